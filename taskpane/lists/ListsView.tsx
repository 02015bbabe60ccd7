import { Button, Field, Input } from "@fluentui/react-components";
import { useEffect, useMemo, useRef, useState } from "react";
import { TEMPLATES, type ListKind } from "../../src/api/headings";
import { ListRun, type ListSettings } from "../../src/api/lists";
import { attempt, badInput, Problem, spoken, Voice } from "../../src/api/values";
import { useCards } from "../widgets/cards";
import { Radios } from "../widgets/fields";
import { Notice } from "../widgets/Notice";
import { useUnits } from "../widgets/units";
import { useWork } from "../widgets/useWork";
import { NOTHING_WRITTEN, type Task } from "../workbook/task";
import { addressOf } from "../workbook/workbook";
import { beforeWriting, tableBlock, writeAtSelection } from "../workbook/write";
import { ColumnMap } from "./ColumnMap";
import { Findings, type Finished } from "./Findings";
import { evaluateList, readList, readSelectedList, type List } from "./list";
import { MOST_LIVE_ROWS } from "./liveStatus";
import { writeBeside, writeOnNewSheet } from "./results";
import "./lists.css";

/** Here a column is chosen from a list, and not by an option. */
const IN_PANE = new Voice("metric", {});

/** The options typed, and the pane's own for those that are not among them. */
const withDefaults = (typed: string, defaults: Record<string, string>): string =>
  Object.entries(defaults)
    .filter(([name]) => !new RegExp(`(^|[;,])\\s*${name}\\s*=`, "i").test(typed))
    .reduce((options, [name, value]) => `${options}; ${name}=${value}`, typed);

export function ListsView() {
  const { catalogue, ratings } = useCards();
  const { system } = useUnits();
  const work = useWork();
  const [kind, setKind] = useState<ListKind>("check");
  const [list, setList] = useState<List>();
  const [assign, setAssign] = useState<ListSettings["assign"]>();
  const [options, setOptions] = useState("");
  const [place, setPlace] = useState("beside");
  const [finished, setFinished] = useState<Finished & { settings: ListSettings }>();
  const findings = useRef<HTMLDivElement>(null);
  useEffect(() => {
    findings.current?.scrollIntoView({ block: "start" });
  }, [finished]);

  const settings = useMemo(
    () => ({
      catalogue,
      assign,
      options: withDefaults(options, { units: system, ...(kind === "design" && { range: "all" }) }),
    }),
    [catalogue, assign, options, system, kind],
  );
  const planned = useMemo(() => list && attempt(() => new ListRun(list.grid, kind, settings)), [list, kind, settings]);
  const survey = planned instanceof Problem ? undefined : planned?.survey;

  const reset = (): void => {
    setAssign(undefined);
    setFinished(undefined);
  };

  async function readSelection(task: Task): Promise<undefined> {
    const selected = await readSelectedList(task);
    reset();
    setList(selected);
  }

  async function runList(task: Task, shown: List): Promise<string> {
    // The cells may have changed since they were shown.
    const fresh = await beforeWriting(readList(task, shown));
    setList(fresh);
    const rowNumber = (index: number): number => fresh.area.row + index + 1;
    const run = new ListRun(fresh.grid, kind, { ...settings, summarise: true, plain: true, rowNumber });
    if (run.survey.headings.join() !== survey?.headings.join() || run.survey.headingRow !== survey.headingRow) {
      reset();
      throw badInput(
        `The headings have changed since the list was read. Look over the columns, and run it again. ${NOTHING_WRITTEN}`,
      );
    }
    const [doubt] = run.survey.doubts;
    if (doubt) throw badInput(`${spoken(doubt, IN_PANE)} ${NOTHING_WRITTEN}`);
    const results = await evaluateList(task, run, fresh.area.rows);
    const where = await (place === "beside" ? writeBeside : writeOnNewSheet)(task, fresh, run, results);
    setFinished({ list: fresh, run, overview: run.overview(), catalogue, when: new Date(), settings });
    return `Written to ${where}.`;
  }

  const insertTemplate = async (task: Task): Promise<string> =>
    `The template is at ${await writeAtSelection(task, tableBlock([TEMPLATES[kind]]))}.`;

  const runButton = (label: string, primary: boolean) => (
    <Button
      appearance={primary ? "primary" : "secondary"}
      disabledFocusable={work.busy || survey?.doubts.length !== 0}
      onClick={() => list && work.run((task) => runList(task, list))}
    >
      {label}
    </Button>
  );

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
            hint={kind === "design" ? "Every range is searched, unless range or profile says otherwise." : undefined}
            validationMessage={planned instanceof Problem ? planned.message : undefined}
          >
            <Input
              value={options}
              placeholder={kind === "check" ? "service=1.4; adjust=10" : "service=1.4; maxWidth=50"}
              onChange={(_, { value }) => setOptions(value)}
            />
          </Field>
          {ratings && <small>Your rating cards at {ratings} are in use. The option or column Range names one.</small>}
          <Radios
            label="Where to write"
            value={place}
            onChange={setPlace}
            choices={[
              ["beside", "Beside the list"],
              ["sheet", "On a new sheet"],
            ]}
          />
          {list.area.rows > MOST_LIVE_ROWS && (
            <small>In a list of over {MOST_LIVE_ROWS} rows, only this pane shows when results are stale.</small>
          )}
          {runButton(kind === "check" ? "Check every row" : "Design every row", !finished)}
        </>
      )}
      {finished && (
        <div ref={findings}>
          <Findings
            finished={finished}
            resettled={finished.settings !== settings}
            work={work}
            again={runButton("Run it again", true)}
          />
        </div>
      )}
      {work.status}
    </>
  );
}
