import { Button, Field, Input, Select } from "@fluentui/react-components";
import { useMemo, useState } from "react";
import { comparisonFor, type Comparison } from "../../src/api/comparison";
import { pulleySteps, readQuery, tableFor, toleranceSteps, type Query } from "../../src/api/lookups";
import {
  attempt,
  BUILT_IN,
  Problem,
  stepTable,
  type ResultTable,
  type Step,
  type UnitSystem,
} from "../../src/api/values";
import { optionsOf, type Choices } from "../widgets/fields";
import { Notice } from "../widgets/Notice";
import { RatingChart } from "../widgets/RatingChart";
import { DataTable, StepList } from "../widgets/tables";
import { useUnits } from "../widgets/units";
import { useWork } from "../widgets/useWork";
import { tableBlock, writeAtSelection } from "../workbook/write";

const TOPICS: Choices = [
  ["lengths", "Belts"],
  ["widths", "Widths"],
  ["tolerances", "Belt tolerances"],
  ["pulleys", "Pulleys"],
  ["pulley", "Pulley data sheet"],
  ["ratings", "Ratings"],
  ["compare", "Ranges compared"],
  ["profiles", "Profiles"],
  ["machines", "Machines"],
  ["errata", "Errata"],
  ["sources", "Sources"],
];

interface Page {
  table: ResultTable;
  steps?: Step[];
  comparison?: Comparison;
}

function pageFor(topic: string, query: Query, system: UnitSystem): Page {
  if (topic === "compare") {
    const comparison = comparisonFor(query, system);
    return { table: comparison.table, comparison };
  }
  const steps = topic === "tolerances" ? toleranceSteps(query) : topic === "pulley" ? pulleySteps(query) : undefined;
  return { table: steps ? stepTable(steps, system) : tableFor(topic, query, system), steps };
}

function Compared({ comparison: { drives, fastest } }: { comparison: Comparison }) {
  const { quantity } = useUnits();
  const [first] = drives;
  if (!first) return null;
  return (
    <>
      <small>
        {first.section.profile.name}, {quantity(first.width, "mm")} wide, on two pulleys of {first.geometry.z1} teeth.
        {drives.length === 1 && " Only one range rates this profile."}
      </small>
      <RatingChart drives={drives} fastest={fastest} />
    </>
  );
}

export function CatalogueView() {
  const { system } = useUnits();
  const work = useWork();
  const [text, setText] = useState("T10");
  const [topic, setTopic] = useState("lengths");
  const [choice, setChoice] = useState<{ page: Page; row: number }>();
  const query = useMemo(() => attempt(() => readQuery(BUILT_IN, text)), [text]);
  const page = useMemo(
    () => (query instanceof Problem ? undefined : attempt(() => pageFor(topic, query, system))),
    [query, topic, system],
  );
  const sourceTables = useMemo(
    () =>
      BUILT_IN.tableIds.map((id) => [id, `${id.replace(/\..*/, "")}: ${BUILT_IN.table(id).printed.title}`] as const),
    [],
  );
  const row = choice && choice.page === page ? choice.row : undefined;
  const insert = (table: ResultTable): void =>
    work.run(async (task) => `Written to ${await writeAtSelection(task, tableBlock(table))}.`);

  function search(typed: string): void {
    setText(typed);
    if (/^\s*P\s*\d/i.test(typed) && topic === "lengths") setTopic("pulley");
  }

  return (
    <>
      <Field
        label="Search"
        hint="A belt (1200-8M-30), a profile (AT10), a pulley (P30-8M) or a size (1200 mm, 200T)"
        validationMessage={query instanceof Problem ? query.message : undefined}
      >
        <Input type="search" value={text} onChange={(_, { value }) => search(value)} />
      </Field>
      <Field label="Show">
        <Select value={topic} onChange={(_, { value }) => setTopic(value)}>
          {optionsOf(TOPICS)}
          <optgroup label="The sources' own tables">{optionsOf(sourceTables)}</optgroup>
        </Select>
      </Field>
      {page instanceof Problem && <Notice intent="info">{page.message}</Notice>}
      {page && !(page instanceof Problem) && (
        <>
          {page.comparison && <Compared comparison={page.comparison} />}
          {page.steps ? (
            <StepList steps={page.steps} />
          ) : (
            <DataTable
              label="Catalogue table"
              table={page.table}
              chosen={row}
              onChoose={(chosen) => setChoice({ page, row: chosen })}
            />
          )}
          <div className="row">
            {!page.steps && (
              <Button
                disabledFocusable={work.busy || row === undefined}
                onClick={() => insert(page.table.filter((_, index) => index === 0 || index - 1 === row))}
              >
                Insert the row
              </Button>
            )}
            <Button disabledFocusable={work.busy} onClick={() => insert(page.table)}>
              Insert the table
            </Button>
          </div>
        </>
      )}
      {work.status}
    </>
  );
}
