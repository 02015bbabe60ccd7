// One table of a list's summary, folded away in the pane.
import { numberFormatOf, sheetValueOf } from "../../files/plan/cells";
import { dressColumn } from "../../files/plan/table";
import type { SummaryPart } from "../../src/api/lists";
import type { Cell, ResultTable } from "../../src/api/values";
import { Fold } from "../widgets/Fold";
import { DataTable } from "../widgets/tables";

function Spares({ table }: Pick<SummaryPart, "table">) {
  return (
    <>
      <dl className="steps">
        {table.slice(1).map(([belt, drives, tags, replaces, notes], index) => (
          <div key={index}>
            <dt>{String(belt)}</dt>
            <dd className="value">{drives === 1 ? "1 drive" : `${drives} drives`}</dd>
            <dd className="basis">{[`${tags}.`, replaces && `Replaces ${replaces}.`, notes].join(" ")}</dd>
          </div>
        ))}
      </dl>
      <small>
        Drives share a belt where their centres can move: give the option adjust=10, or the columns Min centre and Max
        centre.
      </small>
    </>
  );
}

/** With the figures that its sheet would show. */
function rounded({ table: [headings = [], ...rows], formats }: SummaryPart): ResultTable {
  const columns = headings.map((heading, at) =>
    dressColumn(
      String(heading),
      rows.map((row) => row[at]),
      formats?.[at],
    ),
  );
  const shown = (cell: Cell, at: number): Cell => {
    if (typeof cell !== "number") return cell;
    const format = numberFormatOf(sheetValueOf(columns[at]?.cell(cell)));
    return Number(cell.toFixed(/\.(0+)/.exec(format)?.[1]?.length ?? 0));
  };
  return [headings, ...rows.map((row) => row.map(shown))];
}

export function PartView({ part, open }: { part: SummaryPart; open: boolean }) {
  const { name, title, text = [], table, note } = part;
  return (
    <Fold title={title} open={open}>
      {text.map((sentence) => (
        <p key={sentence}>{sentence}</p>
      ))}
      {name === "spares" ? (
        <Spares table={table} />
      ) : (
        table.length > 1 && <DataTable label={title} table={rounded(part)} />
      )}
      {note && <small>{note}</small>}
    </Fold>
  );
}
