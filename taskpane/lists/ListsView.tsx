import { Button, Field, Input } from "@fluentui/react-components";
import { useMemo, useState } from "react";
import { TEMPLATES, type ListKind } from "../../src/api/headings";
import { ListRun, STATUSES, type ListSettings } from "../../src/api/lists";
import { attempt, badInput, Problem, spoken, Voice } from "../../src/api/values";
import { Radios } from "../widgets/fields";
import { Notice, StatusBadge } from "../widgets/Notice";
import { useUnits } from "../widgets/units";
import { useWork } from "../widgets/useWork";
import { readArea } from "../workbook/read";
import { NOTHING_WRITTEN, type Task } from "../workbook/task";
import { addressOf } from "../workbook/workbook";
import { beforeWriting, tableBlock, writeAtSelection } from "../workbook/write";
import { ColumnMap } from "./ColumnMap";
import { evaluateList, writeBeside, writeOnNewSheet, type List } from "./job";

/** Here a column is chosen from a list, and not by an option. */
const IN_PANE = new Voice("metric", {});

export function ListsView() {
  const { system } = useUnits();
  const work = useWork();
  const [kind, setKind] = useState<ListKind>("check");
  const [list, setList] = useState<List>();
  const [assign, setAssign] = useState<ListSettings["assign"]>();
  const [options, setOptions] = useState("");
  const [place, setPlace] = useState("beside");
  const [tally, setTally] = useState<ListRun["tally"]>();

  const settings = useMemo(
    () => ({ assign, options: /\bunits\s*=/i.test(options) ? options : `${options}; units=${system}` }),
    [assign, options, system],
  );
  const planned = useMemo(() => list && attempt(() => new ListRun(list.grid, kind, settings)), [list, kind, settings]);
  const survey = planned instanceof Problem ? undefined : planned?.survey;

  const reset = (): void => {
    setAssign(undefined);
    setTally(undefined);
  };

  async function readSelection(task: Task): Promise<undefined> {
    const area = await task.workbook.selectedList();
    const grid = await readArea(task, area);
    reset();
    setList({ area, grid });
  }

  async function runList(task: Task, { area }: List): Promise<string> {
    setTally(undefined);
    // The cells may have changed since they were shown.
    const fresh = { area, grid: await beforeWriting(readArea(task, area)) };
    setList(fresh);
    const run = new ListRun(fresh.grid, kind, settings).requireClear();
    if (run.survey.headings.join() !== survey?.headings.join() || run.survey.headingRow !== survey.headingRow) {
      reset();
      throw badInput(
        `The headings have changed since the list was read. Look over the columns, and run it again. ${NOTHING_WRITTEN}`,
      );
    }
    const results = await evaluateList(task, run, area.rows);
    const where = await (place === "beside" ? writeBeside : writeOnNewSheet)(task, fresh, run, results);
    setTally(run.tally);
    return `${run.summary()}. Written to ${where}.`;
  }

  const insertTemplate = async (task: Task): Promise<string> =>
    `The template is at ${await writeAtSelection(task, tableBlock([TEMPLATES[kind]]))}.`;

  return (
    <>
      <Radios
        label="Kind of list"
        value={kind}
        choices={[
          ["check", "Check drives"],
          ["design", "Design for duties"],
        ]}
        onChange={(value) => {
          setKind(value as ListKind);
          reset();
        }}
      />
      <p>
        Select a list, a table or one cell in it. It needs{" "}
        {kind === "check"
          ? "each drive's belt, teeth, speed and power, and should have its service factor or machine."
          : "each duty's power, both speeds, centre distance, and service factor or machine."}
      </p>
      <div className="row">
        <Button
          appearance={list ? "secondary" : "primary"}
          disabledFocusable={work.busy}
          onClick={() => work.run(readSelection)}
        >
          Read the selection
        </Button>
        <Button disabledFocusable={work.busy} onClick={() => work.run(insertTemplate)}>
          Insert a template
        </Button>
      </div>
      {list && (
        <>
          <section>
            <h2>Columns of {addressOf(list.area)}</h2>
            {survey && (
              <ColumnMap
                survey={survey}
                firstColumn={list.area.column}
                onAssign={(index, choice) => setAssign(new Map(assign).set(index, choice))}
              />
            )}
            {survey?.decimal && (
              <small>Numbers stored as text have a decimal {survey.decimal === "," ? "comma" : "point"}.</small>
            )}
            {survey?.doubts
              .map((doubt) => spoken(doubt, IN_PANE))
              .map((doubt) => (
                <Notice key={doubt} intent="warning">
                  {doubt}
                </Notice>
              ))}
          </section>
          <Field
            label="Options for every row"
            validationMessage={planned instanceof Problem ? planned.message : undefined}
          >
            <Input
              value={options}
              placeholder="service=1.4; decimal=comma"
              onChange={(_, { value }) => setOptions(value)}
            />
          </Field>
          <Radios
            label="Where to write"
            value={place}
            onChange={setPlace}
            choices={[
              ["beside", "Beside the list"],
              ["sheet", "On a new sheet"],
            ]}
          />
          <Button
            appearance="primary"
            disabledFocusable={work.busy || survey?.doubts.length !== 0}
            onClick={() => work.run((task) => runList(task, list))}
          >
            {kind === "check" ? "Check every row" : "Design every row"}
          </Button>
          {tally && (
            <div className="row">
              {STATUSES.map((status) => (
                <StatusBadge key={status} status={status}>
                  {tally[status]} {status}
                </StatusBadge>
              ))}
            </div>
          )}
        </>
      )}
      {work.status}
    </>
  );
}
