import { Button, Field, Input } from "@fluentui/react-components";
import { useState } from "react";
import { useWork, type Work } from "../widgets/useWork";
import { writeAtSelection } from "../workbook/write";
import { EXAMPLES } from "./examples";
import { SelfTest } from "./SelfTest";

const FUNCTIONS = FUNCTION_METADATA;

function Entry({ entry: { id, description, parameters }, work }: { entry: FunctionMetadata; work: Work }) {
  const insert = (formula: string): void =>
    work.run(async (task) => `Written to ${await writeAtSelection(task, { values: [[{ formula }]] })}.`);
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
        {EXAMPLES[id]?.map(({ formula, expect, cell, source }) => (
          <div key={formula} className="card stack">
            <code>{formula}</code>
            <small>
              Gives {cell && "a table with "}
              {expect}. Source: {source}.
            </small>
            <Button size="small" disabledFocusable={work.busy} onClick={() => insert(formula)}>
              Insert this example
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
  const words = text.toLowerCase().split(/\s+/);
  const fits = (haystack: string): boolean => words.every((word) => haystack.toLowerCase().includes(word));
  const byName = FUNCTIONS.filter(({ id }) => fits(`BELT.${id}`));
  const found = [...new Set([...byName, ...FUNCTIONS.filter(({ id, description }) => fits(`${id} ${description}`))])];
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
      <div>
        {found.map((entry) => (
          <Entry key={entry.id} entry={entry} work={work} />
        ))}
      </div>
      <SelfTest work={work} />
      {work.status}
    </>
  );
}
