import { Button, Field, Input, Select } from "@fluentui/react-components";
import { useMemo, useState } from "react";
import { tableBlock } from "../../files/plan/table";
import { comparisonFor, type Comparison } from "../../src/api/comparison";
import {
  pulleySearch,
  pulleySteps,
  rangesTable,
  readQuery,
  shelvesFor,
  tableFor,
  toleranceSteps,
  withBeltWidth,
  type SoughtPulley,
  type Query,
  type Shelf,
} from "../../src/api/lookups";
import { at, attempt, Problem, stepTable, type ResultTable, type Step, type UnitSystem } from "../../src/api/values";
import { useCards } from "../widgets/cards";
import { optionsOf, type Choices } from "../widgets/fields";
import { Notice } from "../widgets/Notice";
import { RatingChart } from "../widgets/RatingChart";
import { DataTable, StepList } from "../widgets/tables";
import { useUnits } from "../widgets/units";
import { useWork } from "../widgets/useWork";
import { writeAtSelection } from "../workbook/write";
import "./catalogue.css";
import { Equivalents, USUAL_RUNNING } from "./Equivalents";
import { useLength } from "./length";
import { LengthField, withUnit, type Typed } from "./LengthField";
import { PLAIN, PulleyPage, type Making } from "./PulleyPage";

const TOPICS: Choices = [
  ["lengths", "Belts"],
  ["widths", "Widths"],
  ["tolerances", "Belt tolerances"],
  ["pulleys", "Pulleys"],
  ["ratings", "Ratings"],
  ["compare", "Ranges compared"],
  ["equivalents", "Equivalent belts"],
  ["ranges", "Ranges"],
  ["profiles", "Profiles"],
  ["machines", "Machines"],
  ["errata", "Errata"],
  ["sources", "Sources"],
  ["printed", "The sources' own tables"],
];

interface Page {
  table: ResultTable;
  steps?: Step[];
  comparison?: Comparison;
  pulley?: SoughtPulley;
}

function pageFor(topic: string, query: Query, system: UnitSystem): Page {
  if (topic === "compare") {
    const comparison = comparisonFor(query, system);
    return { table: comparison.table, comparison };
  }
  if (topic === "ranges") return { table: rangesTable(query) };
  const { pulley } = query;
  if (topic === "pulleys" && pulley) {
    const steps = pulleySteps(query, system);
    return { table: stepTable(steps, system), steps, pulley };
  }
  const steps = topic === "tolerances" ? toleranceSteps(query) : undefined;
  return { table: steps ? stepTable(steps, system) : tableFor(topic, query, system), steps };
}

function Compared({ comparison: { drives, fastest } }: { comparison: Comparison }) {
  const { figure } = useUnits();
  const [first] = drives;
  if (!first) return null;
  return (
    <>
      <small>
        {first.section.profile.name}, {figure(first.width, "mm")} wide, on two pulleys of {first.geometry.z1} teeth.
        {drives.length === 1 && " Only one range rates this profile."}
      </small>
      <RatingChart drives={drives} fastest={fastest} />
    </>
  );
}

/** A search for another kind of part takes the view with it. A comparison suits both kinds. */
function topicAfter(topic: string, { belt, length, teeth, pulley, topic: asked }: Query): string {
  if (asked) return pulley && topic === "compare" ? topic : asked;
  return topic === "pulleys" && (belt || (length && !teeth)) ? "lengths" : topic;
}

interface ShelvesProps {
  shelves: Shelf[];
  shelf: Shelf;
  id: string;
  onChoose(id: string): void;
}

function TableChooser({ shelves, shelf, id, onChoose }: ShelvesProps) {
  const firstTables: Choices = shelves.map(({ source, tables }) => [at(tables, 0)[0], source]);
  return (
    <>
      <Field label="Source">
        <Select value={at(shelf.tables, 0)[0]} onChange={(_, { value }) => onChoose(value)}>
          {optionsOf(firstTables)}
        </Select>
      </Field>
      <Field label="Table">
        <Select value={id} onChange={(_, { value }) => onChoose(value)}>
          {optionsOf(shelf.tables)}
        </Select>
      </Field>
    </>
  );
}

/** The table that was chosen, or the first when the search has left that one out. */
function shelved(shelves: Shelf[], chosen: string): { shelf: Shelf; id: string } {
  const shelf = shelves.find(({ tables }) => tables.some(([id]) => id === chosen));
  return shelf ? { shelf, id: chosen } : { shelf: at(shelves, 0), id: at(at(shelves, 0).tables, 0)[0] };
}

interface PageProps {
  page: Page;
  making: [Making, (making: Making) => void];
  onOpenPulley?(row: number): void;
}

function PageView({ page, making, onOpenPulley }: PageProps) {
  const work = useWork(page);
  const [choice, setChoice] = useState<{ page: Page; row: number }>();
  const { table, steps, comparison, pulley } = page;
  const row = choice?.page === page ? choice.row : undefined;
  const insert = (cells: ResultTable): void =>
    work.run(async (task) => `Written to ${await writeAtSelection(task, tableBlock(cells))}.`);
  return (
    <>
      {comparison && <Compared comparison={comparison} />}
      {pulley && steps && <PulleyPage named={pulley} steps={steps} making={making} />}
      {!pulley && steps && <StepList steps={steps} />}
      {!steps && (
        <DataTable label="Catalogue table" table={table} chosen={row} onChoose={(row) => setChoice({ page, row })} />
      )}
      <div className="row">
        {onOpenPulley && !pulley && (
          <Button appearance="primary" disabledFocusable={row === undefined} onClick={() => onOpenPulley(row ?? 0)}>
            Show the pulley
          </Button>
        )}
        {!steps && (
          <Button
            disabledFocusable={work.busy || row === undefined}
            onClick={() => insert(table.filter((_, index) => index === 0 || index - 1 === row))}
          >
            Insert the row
          </Button>
        )}
        <Button disabledFocusable={work.busy} onClick={() => insert(table)}>
          {pulley ? "Insert the data sheet" : "Insert the table"}
        </Button>
      </div>
      {work.status}
    </>
  );
}

export function CatalogueView() {
  const { system, say } = useUnits();
  const { catalogue } = useCards();
  const length = useLength();
  const [text, setText] = useState("T10");
  const [topic, setTopic] = useState("lengths");
  const [tableId, setTableId] = useState("");
  // Held here, so that it outlasts a search that is half typed.
  const making = useState(PLAIN);
  const running = useState(USUAL_RUNNING);
  const [width, setWidth] = useState<Typed>();
  const sought = useMemo(() => attempt(() => readQuery(catalogue, text)), [catalogue, text]);
  const sized = useMemo(
    () => (sought instanceof Problem ? sought : attempt(() => withBeltWidth(sought, withUnit(width)))),
    [sought, width],
  );
  const query = sized instanceof Problem ? sought : sized;
  const shelves = useMemo(
    () => (topic === "printed" && !(query instanceof Problem) ? shelvesFor(query) : undefined),
    [query, topic],
  );
  const printed = shelves && shelved(shelves, tableId);
  const shown = printed?.id ?? topic;
  const page = useMemo(
    () =>
      query instanceof Problem || shown === "equivalents" ? undefined : attempt(() => pageFor(shown, query, system)),
    [query, shown, system],
  );

  function search(typed: string): void {
    setText(typed);
    const next = attempt(() => readQuery(catalogue, typed));
    if (next instanceof Problem) return;
    setTopic(topicAfter(topic, next));
    if (next.pulley?.width) setWidth(undefined);
  }

  return (
    <>
      <Field
        label="Search"
        hint="A belt (1200-8M-30), a pulley (P30-8M-30), a profile (AT10) or a size (1200 mm, 200T)"
        validationMessage={query instanceof Problem ? query.in(say) : undefined}
      >
        <Input type="search" value={text} onChange={(_, { value }) => search(value)} />
      </Field>
      <Field label="Show">
        <Select value={topic} onChange={(_, { value }) => setTopic(value)}>
          {optionsOf(TOPICS)}
        </Select>
      </Field>
      {shelves && printed && <TableChooser shelves={shelves} {...printed} onChoose={setTableId} />}
      {topic === "pulleys" && !(sought instanceof Problem) && sought.pulley && (
        <LengthField
          label="Belt width"
          value={width}
          placeholder={sought.pulley.width ? length(sought.pulley.width) : "Any"}
          error={sized instanceof Problem ? sized.in(say) : undefined}
          onChange={setWidth}
        />
      )}
      {topic === "equivalents" && !(query instanceof Problem) && <Equivalents query={query} running={running} />}
      {page instanceof Problem && <Notice intent="info">{page.in(say)}</Notice>}
      {page && !(page instanceof Problem) && !(query instanceof Problem) && (
        <PageView
          page={page}
          making={making}
          onOpenPulley={topic === "pulleys" ? (row) => search(pulleySearch(query, page.table, row)) : undefined}
        />
      )}
    </>
  );
}
