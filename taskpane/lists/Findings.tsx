// What a run found: the counts, the worst drives, the rows that could not be read, and the rest of its summary.
import { Badge, Button, Link } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { shownPerCent, STATUSES, type ListSettings, type Named, type Ranked, type Summary } from "../../src/api/lists";
import { useOpenDrive } from "../design/useOpenDrive";
import { Fold } from "../widgets/Fold";
import { Notice, StatusBadge } from "../widgets/Notice";
import type { Work } from "../widgets/useWork";
import { useChanges } from "./changes";
import { ListSheets } from "./ListSheets";
import { PartView } from "./PartView";
import type { Finished } from "./running";
import { sheetNameOf } from "./spot";

interface FindingsProps {
  finished: Finished;
  settings: ListSettings;
  /** The columns, options, ratings or stock are no longer those of the run. */
  resettled: boolean;
  work: Work;
  again: ReactNode;
  /** What else might be done with the list. */
  offer: ReactNode;
}

const DRIVES_AT_FIRST = 5;
const DRIVES_MORE = 20;

/** The parts of a summary that the pane shows in a way of its own. */
const SHOWN_APART = ["counts", "bands", "worst", "unread", "columns"];

function staleBecause(count: number): string {
  if (count === Infinity) return "the headings have changed since.";
  if (count > 0) return `${count === 1 ? "a row has" : `${count} rows have`} changed since.`;
  return "the columns, options, ratings or prices have changed since.";
}

function Bands({ bands }: Pick<Summary, "bands">) {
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

export function Findings({ finished, settings, resettled, work, again, offer }: FindingsProps) {
  const { list, run, results, overview, copy } = finished;
  const { headline, counts, bands, unread, parts } = overview;
  const has = (name: string): boolean => parts.some((part) => part.name === name);
  const worst = has("worst") ? overview.worst : [];
  const changes = useChanges(list.spot, list, run);
  const count = Math.max(changes.count, useChanges(copy?.spot, list, run).count);
  const openDrive = useOpenDrive();
  const [shown, setShown] = useState(DRIVES_AT_FIRST);
  const stale = resettled || count > 0;

  const show = ({ index }: Named): void =>
    work.run(async (task) => {
      const row = changes.placeOf(index) ?? { ...list.spot.area, row: list.area.row + index, rows: 1 };
      await task.workbook.show({ ...row, sheet: (await sheetNameOf(task, list.spot.sheetId)) ?? row.sheet });
      return undefined;
    });
  const open = ({ index, tag, status }: Ranked): void =>
    openDrive(tag, run.outcome(index) ?? {}, { status, reason: String(results[index]?.[1]) });

  return (
    <div className="findings">
      <section className={stale ? "stale" : undefined}>
        <h2 className="headline">{headline}</h2>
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
            These results are stale: {staleBecause(count)}
            <div className="answer">{again}</div>
          </Notice>
        )}
        {offer}
        <ListSheets finished={finished} settings={settings} disabled={stale} work={work} />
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
      {has("bands") && (
        <Fold title="Utilisation">
          <Bands bands={bands} />
        </Fold>
      )}
      {parts
        .filter(({ name }) => !SHOWN_APART.includes(name))
        .map((part, index) => (
          <PartView key={part.name} part={part} open={index === 0 && worst.length === 0} />
        ))}
    </div>
  );
}
