// What a run found: the counts, the worst drives, the rows that could not be read, and the spares.
import { Badge, Button, Link } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { SUMMARY } from "../../files/survey/sheets";
import { shownPerCent, STATUSES, type ListRun, type Named, type Overview, type Ranked } from "../../src/api/lists";
import type { Catalogue } from "../../src/api/values";
import { useOpenDrive } from "../design/useOpenDrive";
import { Notice, StatusBadge } from "../widgets/Notice";
import type { Work } from "../widgets/useWork";
import { addressOf } from "../workbook/workbook";
import { writeSheet } from "../workbook/write";
import { useChanges } from "./changes";
import { designFields } from "./designFields";
import type { List } from "./list";

export interface Finished {
  list: List;
  run: ListRun;
  overview: Overview;
  catalogue: Catalogue;
  when: Date;
}

interface FindingsProps {
  finished: Finished;
  /** The columns, options or rating cards are no longer those of the run. */
  resettled: boolean;
  work: Work;
  again: ReactNode;
}

const DRIVES_AT_FIRST = 5;
const DRIVES_MORE = 20;

function headline({ kind, counts }: Overview): string {
  const total = STATUSES.reduce((sum, status) => sum + counts[status], 0);
  const of = (count: number, things: string): string => `${count} of ${total} ${things}`;
  if (counts.FAIL > 0 && kind === "design") return `No drive fits ${of(counts.FAIL, total === 1 ? "duty" : "duties")}`;
  if (counts.FAIL > 0)
    return `${of(counts.FAIL, total === 1 ? "drive" : "drives")} ${counts.FAIL === 1 ? "fails" : "fail"}`;
  if (counts.ERROR > 0) return `${of(counts.ERROR, total === 1 ? "row" : "rows")} could not be read`;
  if (total === 0) return "The list has no drives";
  return kind === "check" ? "No drive fails" : "Every duty has a drive";
}

function Bands({ bands }: Pick<Overview, "bands">) {
  const most = Math.max(1, ...bands.map(({ count }) => count));
  return (
    <dl className="bands">
      {bands.map(({ label, count, status }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>
            <span className={`tint ${status}`} style={{ width: `${(85 * count) / most}%` }} /> {count}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function WorstDrive({ drive, stale, show, open }: { drive: Ranked; stale: boolean; show(): void; open(): void }) {
  const { status, tag, row, belt, utilisation, reason, fix } = drive;
  return (
    <li className={stale ? "card stale" : "card"}>
      <div className="row">
        {stale ? (
          <Badge color="informative" shape="rounded" className="fixed">
            STALE
          </Badge>
        ) : (
          <StatusBadge status={status} />
        )}
        <Link className="grow" title={`Go to row ${row}`} onClick={show}>
          <strong>{tag}</strong>
        </Link>
        {utilisation !== undefined && <strong title="Utilisation">{shownPerCent(utilisation)} %</strong>}
      </div>
      <p>
        {belt && <strong>{belt}. </strong>}
        {reason}
      </p>
      {fix && (
        <p>
          <strong>Fix:</strong> {fix}
        </p>
      )}
      {!stale && (
        <Link aria-label={`Open in Design: ${tag}`} onClick={open}>
          Open in Design
        </Link>
      )}
    </li>
  );
}

function Spares({ rows }: { rows: NonNullable<Overview["spares"]> }) {
  return (
    <dl className="steps">
      {rows.map(([belt, drives, tags, replaces, notes], index) => (
        <div key={index}>
          <dt>{String(belt)}</dt>
          <dd className="value">{drives === 1 ? "1 drive" : `${drives} drives`}</dd>
          <dd className="basis">{[`${tags}.`, replaces && `Replaces ${replaces}.`, notes].join(" ")}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Findings({ finished, resettled, work, again }: FindingsProps) {
  const { list, run, overview, catalogue, when } = finished;
  const { counts, bands, worst, unread, spares } = overview;
  const changes = useChanges(list, run.survey);
  const openDrive = useOpenDrive();
  const [shown, setShown] = useState(DRIVES_AT_FIRST);
  const stale = resettled || changes.count > 0;

  const show = ({ index }: Named): void =>
    work.run(async ({ workbook }) => {
      await workbook.show({ ...list.area, row: list.area.row + (changes.placeOf(index) ?? index), rows: 1 });
      return undefined;
    });
  const open = ({ index, tag }: Named): void => {
    const fields = designFields(run.outcome(index) ?? {}, catalogue);
    if (fields) openDrive(tag, fields);
  };
  const writeSummary = (): void =>
    work.run(async (task) => {
      const about = `Of ${addressOf(list.area)}, as it stood on ${when.toLocaleString(undefined, { dateStyle: "long", timeStyle: "short" })}.`;
      const plan = SUMMARY.plan(run, about);
      return plan && `Written to the new sheet ${(await writeSheet(task, plan)).sheet}.`;
    });

  return (
    <div className="findings">
      <section className={stale ? "stale" : undefined}>
        <h2 className="headline">{headline(overview)}</h2>
        <div className="shares" aria-hidden>
          {STATUSES.map(
            (status) =>
              counts[status] > 0 && (
                <span key={status} className={`tint ${status}`} style={{ flexGrow: counts[status] }} />
              ),
          )}
        </div>
        <small>{run.summary()}</small>
        {stale && (
          <Notice intent="warning">
            These results are stale:{" "}
            {changes.count > 0
              ? `${changes.count === 1 ? "a row has" : `${changes.count} rows have`} changed since.`
              : "the columns, options or ratings have changed since."}
            <div className="row">{again}</div>
          </Notice>
        )}
        <Button disabledFocusable={work.busy || stale} onClick={writeSummary}>
          Write a summary sheet
        </Button>
      </section>
      {worst.length > 0 && (
        <section>
          <h2>The worst first</h2>
          <ol className="worst">
            {worst.slice(0, shown).map((drive) => (
              <WorstDrive
                key={drive.index}
                drive={drive}
                stale={resettled || changes.placeOf(drive.index) === undefined}
                show={() => show(drive)}
                open={() => open(drive)}
              />
            ))}
          </ol>
          {worst.length > shown && <Button onClick={() => setShown(shown + DRIVES_MORE)}>Show more drives</Button>}
        </section>
      )}
      {unread.length > 0 && (
        <section>
          <h2>Could not be read</h2>
          {unread.map(({ cause, count, message, rows }) => (
            <div key={cause} className="cause">
              <strong>
                {cause} ({count})
              </strong>
              <small>{message}</small>
              <div className="row">
                {rows.map((row) => (
                  <Link key={row.index} onClick={() => show(row)}>
                    {row.tag}
                  </Link>
                ))}
                {count > rows.length && <small>and {count - rows.length} more</small>}
              </div>
            </div>
          ))}
        </section>
      )}
      {worst.length > 0 && (
        <details>
          <summary>Utilisation</summary>
          <Bands bands={bands} />
        </details>
      )}
      {spares && spares.length > 1 && (
        <details>
          <summary>Belts to keep as spares</summary>
          <Spares rows={spares.slice(1)} />
          <small>
            Drives share a belt where their centres can move: give the option adjust=10, or the columns Min centre and
            Max centre.
          </small>
        </details>
      )}
    </div>
  );
}
