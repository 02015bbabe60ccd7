import { Button, Field, Input } from "@fluentui/react-components";
import { useState } from "react";
import { Fold } from "../widgets/Fold";
import { useWork, type Work } from "../widgets/useWork";
import type { Task } from "../workbook/task";
import { addressOf } from "../workbook/workbook";
import { writeAtSelection, writeSheet } from "../workbook/write";
import { EXAMPLES, type Example } from "./examples";
import { groupsOf, matching } from "./groups";
import { SelfTest } from "./SelfTest";

const FUNCTIONS = FUNCTION_METADATA;

/** A table's size is not known until it is calculated, so it gets a sheet where nothing is in its way. */
async function written(task: Task, id: string, { formula, cell }: Example): Promise<string> {
  const values = [[{ formula }]];
  if (!cell) return writeAtSelection(task, { values });
  return addressOf(await writeSheet(task, { name: `${id} example`, widths: Array<number>(20).fill(20), values }));
}

function Entry({ entry: { id, description, parameters }, work }: { entry: FunctionMetadata; work: Work }) {
  const insert = (example: Example): void =>
    work.run(async (task) => `Written to ${await written(task, id, example)}.`);
  return (
    <details className="entry">
      <summary>
        BELT.{id}
        <small>{description}</small>
      </summary>
      <div className="stack">
        <dl className="steps">
          {parameters.map(({ name, description: meaning, optional }) => (
            <div key={name}>
              <dt>
                <code>{optional ? `[${name}]` : name}</code>
              </dt>
              <dd className="basis">{meaning}</dd>
            </div>
          ))}
        </dl>
        {EXAMPLES[id]?.map((example) => (
          <div key={example.formula} className="card stack">
            <code>{example.formula}</code>
            <small>
              Gives {example.cell && "a table with "}
              {example.expect}. Source: {example.source}.
            </small>
            <Button size="small" disabledFocusable={work.busy} onClick={() => insert(example)}>
              Insert this example{example.cell && " on a new sheet"}
            </Button>
          </div>
        ))}
      </div>
    </details>
  );
}

export function ReferenceView() {
  const work = useWork();
  const [text, setText] = useState("");
  const found = matching(FUNCTIONS, text);
  const entries = (functions: FunctionMetadata[]) => (
    <div>
      {functions.map((entry) => (
        <Entry key={entry.id} entry={entry} work={work} />
      ))}
    </div>
  );
  return (
    <>
      <Field label="Search the functions" hint={`${found.length} of ${FUNCTIONS.length}`}>
        <Input
          type="search"
          value={text}
          placeholder="centre, tension, width…"
          onChange={(_, { value }) => setText(value)}
        />
      </Field>
      {text.trim()
        ? entries(found)
        : groupsOf(FUNCTIONS).map(([title, functions], index) => (
            <Fold key={title} title={title} open={index === 0}>
              {entries(functions)}
            </Fold>
          ))}
      <SelfTest work={work} />
      {work.status}
    </>
  );
}
