import { Button } from "@fluentui/react-components";
import { useId, useState } from "react";
import { stepIn, type ResultTable, type Step } from "../../src/api/values";
import { cellText, stepNumber, useUnits } from "./units";

const ROWS_AT_FIRST = 150;

interface DataTableProps {
  label: string;
  table: ResultTable;
  /** With these, each row can be chosen. Rows count from 0, below the heading. */
  chosen?: number;
  onChoose?(row: number): void;
}

/** A table that scrolls within the pane. A source that every row shares is given once, below it. */
export function DataTable({ label, table, chosen, onChoose }: DataTableProps) {
  const group = useId();
  const [all, setAll] = useState(false);
  const [headings = [], ...rows] = table;
  const cited = headings.indexOf("Source");
  const shared = cited > 0 && rows.every((row) => row[cited] === rows[0]?.[cited]) ? rows[0]?.[cited] : undefined;
  const columns = [...headings.keys()].filter((column) => !shared || column !== cited);
  const kindOf = (column: number) => (rows.some((row) => typeof row[column] === "number") ? "number" : undefined);
  const kinds = headings.map((_, column) => kindOf(column));
  return (
    <>
      <div className="scroller" role="region" aria-label={label} tabIndex={0}>
        <table>
          <thead>
            <tr>
              {onChoose && <td />}
              {columns.map((column) => (
                <th key={column} scope="col" className={kinds[column]}>
                  {cellText(headings[column] ?? "")}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, all ? undefined : ROWS_AT_FIRST).map((row, index) => (
              <tr key={index} className={index === chosen ? "chosen" : undefined} onClick={() => onChoose?.(index)}>
                {onChoose && (
                  <td>
                    <input
                      type="radio"
                      name={group}
                      aria-label={row.slice(0, 3).map(cellText).join(" ")}
                      checked={index === chosen}
                      onChange={() => onChoose(index)}
                    />
                  </td>
                )}
                {columns.map((column) => {
                  const text = cellText(row[column] ?? "");
                  return (
                    <td key={column} className={text.length > 40 ? "prose" : kinds[column]}>
                      {text}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {!all && rows.length > ROWS_AT_FIRST && <Button onClick={() => setAll(true)}>Show all {rows.length} rows</Button>}
      {shared && <small>Source: {cellText(shared)}</small>}
    </>
  );
}

/** Lines of a report, each with its basis under it. */
export function StepList({ steps }: { steps: readonly Step[] }) {
  const { system } = useUnits();
  return (
    <dl className="steps">
      {steps.map((metric, index) => {
        const { quantity, value, unit, basis } = stepIn(system, metric);
        return (
          <div key={index}>
            <dt>{quantity}</dt>
            <dd className="value">
              {typeof value === "number" ? `${stepNumber(value, unit)}\u00a0${unit}`.trim() : cellText(value)}
            </dd>
            <dd className="basis">{basis}</dd>
          </div>
        );
      })}
    </dl>
  );
}
