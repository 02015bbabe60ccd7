import { Button, Field, Input } from "@fluentui/react-components";
import { useEffect, useMemo, useRef, useState } from "react";
import { overlapOf } from "../../files/plan/cells";
import { tableBlock } from "../../files/plan/table";
import { ownColumns } from "../../files/survey/results";
import { CHECK, listKinds, type ListKind, type ListSettings } from "../../src/api/lists";
import { RETROFIT } from "../../src/api/retrofit";
import { attempt, Problem, spoken } from "../../src/api/values";
import { StockPanel } from "../purchasing/StockPanel";
import { useStock } from "../purchasing/StockProvider";
import { useCards } from "../widgets/cards";
import { Radios } from "../widgets/fields";
import { Fold } from "../widgets/Fold";
import { Notice } from "../widgets/Notice";
import { useUnits } from "../widgets/units";
import { useWork } from "../widgets/useWork";
import type { Task } from "../workbook/task";
import { addressOf } from "../workbook/workbook";
import { writeAtSelection } from "../workbook/write";
import { ColumnMap } from "./ColumnMap";
import { Findings } from "./Findings";
import { readList, runOf } from "./list";
import { MOST_LIVE_ROWS } from "./liveStatus";
import { PANE_OPTIONS, withDefaults } from "./options";
import { RetrofitOffer, useOldDrives } from "./RetrofitOffer";
import { IN_PANE, runList, shownAnew, type Finished, type Order, type Shown } from "./running";
import { selectedSpot } from "./spot";
import "./lists.css";

const usesOf = (shown?: Shown): string => JSON.stringify([...(shown?.assign ?? [])]);

export function ListsView() {
  const { catalogue, ratings } = useCards();
  const { list: stock, address: stockAt } = useStock();
  const { system } = useUnits();
  const work = useWork();
  const kinds = listKinds().filter(({ gives }) => gives === "rows");
  const [kind, setKind] = useState<ListKind>(CHECK);
  const [shown, setShown] = useState<Shown>();
  const [options, setOptions] = useState("");
  const [place, setPlace] = useState<Order["place"]>("beside");
  const [copy, setCopy] = useState<Order["copy"]>();
  const [finished, setFinished] = useState<Finished & { settings: ListSettings }>();
  const findings = useRef<HTMLDivElement>(null);
  useEffect(() => {
    findings.current?.scrollIntoView({ block: "start" });
  }, [finished]);

  const settings = useMemo(
    () => ({ catalogue, stock, options: withDefaults(options, kind, system) }),
    [catalogue, stock, options, system, kind],
  );
  const planned = useMemo(
    () => shown && attempt(() => runOf(shown.list, kind, { ...settings, assign: shown.assign })),
    [shown, kind, settings],
  );
  const survey = planned instanceof Problem ? undefined : planned?.survey;
  const hasOldDrives = useOldDrives(kind === CHECK ? shown : undefined, catalogue);

  async function readSelection(task: Task): Promise<undefined> {
    const list = await readList(task, await selectedSpot(task, kind), kind);
    const isSame = list.spot.sheetId === shown?.list.spot.sheetId && overlapOf(list.area, shown.list.area);
    setCopy(copy && isSame ? { ...copy, isChosenAnew: true } : undefined);
    if (ownColumns(runOf(list, kind, {})).length > 0) setPlace("beside");
    setFinished(undefined);
    setShown(isSame ? shownAnew(shown, list, kind, {}) : { list });
  }

  /** The list is read again, since the results of one kind may be what another reads. */
  function chooseKind(chosen: ListKind): void {
    setKind(chosen);
    setCopy(undefined);
    setFinished(undefined);
    if (!shown) return;
    const { spot } = (chosen.schema.readsDesigns && finished?.copy) || shown.list;
    work.run(async (task) => void setShown(shownAnew(shown, await readList(task, spot, chosen), chosen, {})));
  }

  async function run(task: Task, before: Shown) {
    const done = await runList(task, { ...before, kind, settings, place, copy }, setShown);
    setFinished({ ...done, settings });
    setCopy(done.copy);
    if (!done.copy) setPlace("beside");
    return done.notices.length > 0 ? { warning: [done.message, ...done.notices].join(" ") } : done.message;
  }

  const insertTemplate = async (task: Task): Promise<string> =>
    `The template is at ${await writeAtSelection(task, tableBlock([kind.words.template]))}.`;

  const offer = <RetrofitOffer busy={work.busy} onAccept={() => chooseKind(RETROFIT)} />;

  const runButton = (label: string, primary: boolean) => (
    <Button
      appearance={primary ? "primary" : "secondary"}
      disabledFocusable={work.busy || survey?.doubts.length !== 0}
      onClick={() => shown && work.run((task) => run(task, shown))}
    >
      {label}
    </Button>
  );

  return (
    <>
      <div className="list-kinds">
        <Radios
          label="Kind of list"
          value={kind.name}
          choices={kinds.map(({ name, words }) => [name, words.choice])}
          onChange={(value) => work.busy || chooseKind(kinds.find(({ name }) => name === value) ?? kind)}
        />
      </div>
      <p>Select a list, a table or one cell in it. It needs {kind.words.needs}.</p>
      <div className="row">
        <Button
          appearance={shown ? "secondary" : "primary"}
          disabledFocusable={work.busy}
          onClick={() => work.run(readSelection)}
        >
          Read the selection
        </Button>
        <Button disabledFocusable={work.busy} onClick={() => work.run(insertTemplate)}>
          Insert a template
        </Button>
      </div>
      {shown && (
        <>
          {hasOldDrives && !finished && offer}
          <section>
            <h2>Columns of {addressOf(shown.list.area)}</h2>
            {survey && (
              <ColumnMap
                survey={survey}
                firstColumn={shown.list.area.column}
                onAssign={(index, choice) => setShown({ ...shown, assign: new Map(shown.assign).set(index, choice) })}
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
            hint={PANE_OPTIONS[kind.name]?.hint}
            validationMessage={planned instanceof Problem ? planned.message : undefined}
          >
            <Input value={options} placeholder={kind.words.example} onChange={(_, { value }) => setOptions(value)} />
          </Field>
          {ratings && <small>Your rating cards at {ratings} are in use. The option or column Range names one.</small>}
          <Fold title="Your price list">
            <StockPanel />
          </Fold>
          {stock && kind.takesStock && <small>Only the parts in your price list at {stockAt} are used.</small>}
          <Radios
            label="Where to write"
            value={place}
            onChange={(value) => setPlace(value as Order["place"])}
            choices={[
              ["beside", "Beside the list"],
              ["sheet", "On a new sheet"],
            ]}
          />
          {(shown.list.area.rows > MOST_LIVE_ROWS || (shown.list.spot.bounds === "table" && place === "beside")) && (
            <small>
              In a table, or a list of over {MOST_LIVE_ROWS} rows, only this pane shows when results are stale.
            </small>
          )}
          {runButton(kind.words.action, !finished)}
        </>
      )}
      {finished && (
        <div ref={findings}>
          <Findings
            finished={finished}
            settings={settings}
            resettled={finished.settings !== settings || usesOf(finished) !== usesOf(shown)}
            work={work}
            again={runButton("Run it again", true)}
            offer={finished.run.replaceable > 0 && offer}
          />
        </div>
      )}
      {work.status}
    </>
  );
}
