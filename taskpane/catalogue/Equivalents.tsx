// The belts that run on the pulleys of the one searched for, with their ratings on a drive.
import { Button, Field, Input } from "@fluentui/react-components";
import { useMemo } from "react";
import { tableBlock } from "../../files/plan/table";
import { equivalentsTable } from "../../src/api/equivalents";
import { designationSought, type Query } from "../../src/api/lookups";
import { attempt, Problem, type ResultTable } from "../../src/api/values";
import { useStock } from "../purchasing/StockProvider";
import { Notice } from "../widgets/Notice";
import { cellText, useUnits } from "../widgets/units";
import { useWork } from "../widgets/useWork";
import { writeAtSelection } from "../workbook/write";

const LABELS = { z1: "Driver teeth", z2: "Driven teeth", rpm: "Speed (rpm)" };
export type Running = Record<keyof typeof LABELS, string>;
export const USUAL_RUNNING: Running = { z1: "32", z2: "32", rpm: "1450" };

function Belts({ table: [headings = [], ...rows] }: { table: ResultTable }) {
  const currency = useStock().list?.goods.currency ?? "";
  const unit = /\((.*)\)/.exec(String(headings[2]))?.[1];
  return (
    <dl className="steps" aria-label="Equivalent belts">
      {rows.map(([belt = "", kind = "", rating, share, price, basis = ""], index) => (
        <div key={index}>
          <dt>
            <strong>{cellText(belt)}</strong>
            <br />
            {cellText(kind)}
          </dt>
          <dd className="value">
            {typeof rating === "number" && <div>{`${Number(rating.toPrecision(3))}\u00a0${unit}`}</div>}
            {typeof share === "number" && <div>{`${Math.round(share)}\u00a0%`}</div>}
            {typeof price === "number" && <div>{`${currency || "Price"}\u00a0${price.toFixed(2)}`}</div>}
          </dd>
          <dd className="basis">{cellText(basis)}</dd>
        </div>
      ))}
    </dl>
  );
}

interface EquivalentsProps {
  query: Query;
  running: [Running, (running: Running) => void];
}

export function Equivalents({ query, running: [running, setRunning] }: EquivalentsProps) {
  const { system, say } = useUnits();
  const { list: stock } = useStock();
  const table = useMemo(() => {
    const settings = { options: `units=${system}`, stock, plain: true, labels: LABELS };
    return attempt(() => equivalentsTable(query.catalogue, { ...running, belt: designationSought(query) }, settings));
  }, [query, running, system, stock]);
  const work = useWork(table);
  const insert = (cells: ResultTable): void =>
    work.run(async (task) => `Written to ${await writeAtSelection(task, tableBlock(cells))}.`);

  return (
    <>
      <div className="triples">
        {Object.entries(LABELS).map(([name, label]) => (
          <Field key={name} label={label}>
            <Input
              value={running[name as keyof Running]}
              autoComplete="off"
              onChange={(_, { value }) => setRunning({ ...running, [name]: value })}
            />
          </Field>
        ))}
      </div>
      {table instanceof Problem ? (
        <Notice intent="info">{table.in(say)}</Notice>
      ) : (
        <>
          <small>Strongest first, each with its rating on these pulleys and that as a share of your belt's.</small>
          <Belts table={table} />
          <div className="row">
            <Button disabledFocusable={work.busy} onClick={() => insert(table)}>
              Insert the table
            </Button>
          </div>
        </>
      )}
      {work.status}
    </>
  );
}
