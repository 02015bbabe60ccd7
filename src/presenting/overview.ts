// What a whole list comes to, for a manager: counts, utilisation, the worst drives, unread rows and spares.
import type { UnitSystem } from "../base/units";
import type { Finding } from "../engineering/checks";
import type { Roll } from "../engineering/spares/plant";
import { governing, utilisationOf, type Verdict } from "../engineering/finding";
import type { ListWords } from "./lists";
import { Columns, columnsOf, type Cell, type Column, type ResultTable } from "./table";
import { checkName } from "./wording/findings";

export const STATUSES = ["OK", "WARN", "FAIL", "ERROR"] as const;
export type Status = (typeof STATUSES)[number];

/** A row of the list, by its index in the grid and by its name, which is "Row 7" where it has none. */
export interface Named {
  index: number;
  tag: string;
}

export interface Ranked extends Named {
  /** As its user counts rows. */
  row: number;
  status: Verdict;
  /** Of the check that governs, in per cent. */
  utilisation?: number;
  check: string;
  belt: string;
  reason: string;
  fix: string;
}

export interface Band {
  label: string;
  count: number;
  status: Verdict;
}

export interface Unread {
  cause: string;
  count: number;
  /** The message of its first row. */
  message: string;
  /** The first few. */
  rows: Named[];
}

export interface Overview {
  counts: Record<Status, number>;
  /** How many of the errors are V-belts, chains and the like. */
  replaceable: number;
  bands: Band[];
  /** Failures first, then warnings, each by falling utilisation. At most `MOST_RANKED`. */
  worst: Ranked[];
  /** The commonest cause first. */
  unread: Unread[];
}

export interface SummaryPart {
  name: string;
  title: string;
  /** With the units that the table is in. */
  columns: readonly Column[];
  /** With its headings. */
  table: ResultTable;
  /** Sentences above the table. A part that has some may have no rows. */
  text?: string[];
  note?: string;
  /** Its last row is a total. */
  total?: boolean;
  /** Number formats, by column. */
  formats?: Record<number, string>;
  /** Of its last column against its first. `statuses` colour the bars. */
  chart?: { title: string; statuses?: Status[] };
}

export interface Summary extends Overview {
  title: string;
  headline: string;
  /** None of them is empty. */
  parts: SummaryPart[];
}

export const MOST_RANKED = 100;
export const MOST_NAMED = 20;

/** The upper ends of the bands, in per cent of what is allowed. */
const BANDS = [50, 70, 85, 100, 125, 150, Infinity];
const bandName = (end: number, index: number): string =>
  index === 0 ? `Up to ${end} %` : end === Infinity ? `Over ${BANDS[index - 1]} %` : `${BANDS[index - 1]} to ${end} %`;

const URGENCY = { FAIL: 2, WARN: 1, OK: 0 };
type Rankable = Pick<Ranked, "status" | "utilisation">;
/** A failure that has no figure comes first. */
const worseFirst = (a: Rankable, b: Rankable): number =>
  URGENCY[b.status] - URGENCY[a.status] || (b.utilisation ?? 1e300) - (a.utilisation ?? 1e300);

/** Takes a list's rows one by one, and holds no more than an overview shows. */
export class Digest {
  private readonly bands = BANDS.map(() => 0);
  /** Drives that fail by something other than load. */
  private others = 0;
  private readonly worst: Ranked[] = [];
  private readonly unread = new Map<string, Unread>();

  /** `findings` is empty for a duty that has no drive. `describe` is called only for a row that is among the worst. */
  addDrive(
    status: Verdict,
    findings: readonly Finding[],
    describe: () => Omit<Ranked, keyof Rankable | "check">,
  ): void {
    const finding = governing(findings);
    const share = finding && utilisationOf(finding);
    const utilisation = share !== undefined && Number.isFinite(share) ? 100 * share : undefined;
    if (utilisation === undefined || !finding?.bearsLoad) this.others++;
    else {
      // A load that equals its limit passes, whatever its last bit says.
      const band = BANDS.findIndex((end) => utilisation <= end * (1 + 1e-12));
      this.bands[band] = (this.bands[band] ?? 0) + 1;
    }

    const { worst } = this;
    const rank = { status, utilisation };
    let place = worst.length;
    while (place > 0 && worseFirst(rank, worst[place - 1] as Ranked) < 0) place--;
    if (place === MOST_RANKED) return;
    worst.splice(place, 0, { ...describe(), ...rank, check: finding ? checkName(finding) : "" });
    worst.length = Math.min(worst.length, MOST_RANKED);
  }

  addUnread(row: Named, cause: string, message: string): void {
    const group = this.unread.get(cause) ?? { cause, count: 0, message, rows: [] };
    if (group.count++ < MOST_NAMED) group.rows.push(row);
    this.unread.set(cause, group);
  }

  overview(counts: Overview["counts"], replaceable: number, words: ListWords): Overview {
    const bands = BANDS.map((end, index): Band => ({
      label: bandName(end, index),
      count: this.bands[index] ?? 0,
      status: end > 100 ? "FAIL" : "OK",
    }));
    if (this.others > 0) bands.push({ label: words.others, count: this.others, status: "FAIL" });
    const unread = [...this.unread.values()].sort((a, b) => b.count - a.count);
    return { counts: { ...counts }, replaceable, bands, worst: [...this.worst], unread };
  }
}

export const counted = (count: number, thing: string, things = `${thing}s`): string =>
  `${count} ${count === 1 ? thing : things}`;

/** A cell of Excel holds 32,767 characters. */
const LONGEST_LIST = 30_000;

/** The names of the first `most` rows in the order of the list, and a count of the others. */
export function namesOf(rolls: readonly Pick<Roll, "rows" | "named">[], most: number): string {
  const named = rolls.flatMap((roll) => roll.named).sort((a, b) => a.index - b.index);
  const tags: string[] = [];
  let length = 0;
  for (const { tag } of named.slice(0, most)) if ((length += tag.length + 2) < LONGEST_LIST) tags.push(tag);
  const others = rolls.reduce((sum, { rows }) => sum + rows, 0) - tags.length;
  return tags.join(", ") + (others > 0 ? ` and ${others} more` : "");
}

const totalOf = (counts: Overview["counts"]): number => STATUSES.reduce((sum, status) => sum + counts[status], 0);

const forRetrofit = (count: number): string =>
  count === 1 ? "1 V-belt or chain, which RETROFIT replaces" : `${count} V-belts or chains, which RETROFIT replaces`;

export function tallyLine(counts: Overview["counts"], replaceable: number): string {
  const tally = STATUSES.map((status) => `${counts[status]} ${status}`).join(", ");
  return `${counted(totalOf(counts), "drive")}: ${tally}${replaceable > 0 ? ` (${forRetrofit(replaceable)})` : ""}`;
}

function verdictsLine(counts: Overview["counts"], words: ListWords): string {
  const total = totalOf(counts);
  if (counts.FAIL > 0) return words.failing(counts.FAIL, total);
  if (counts.ERROR > 0) return `${counts.ERROR} of ${counted(total, "row")} could not be read`;
  return total === 0 ? "The list has no drives" : words.passing;
}

export function headlineOf({ counts, replaceable }: Overview, words: ListWords): string {
  const ours = { ...counts, ERROR: counts.ERROR - replaceable };
  if (replaceable === 0) return verdictsLine(ours, words);
  return totalOf(ours) === 0
    ? `The list has only ${forRetrofit(replaceable)}`
    : `${verdictsLine(ours, words)}. The list also has ${forRetrofit(replaceable)}`;
}

/** In whole per cent, and never 100 for a load that is above it. */
export const shownPerCent = (utilisation: number): number =>
  utilisation > 100 + 1e-9 ? Math.max(101, Math.round(utilisation)) : Math.round(utilisation);

/** One table of a summary, from metric rows. */
export function summaryPart(
  name: string,
  title: string,
  declared: readonly Column[],
  rows: Cell[][],
  system?: UnitSystem,
): SummaryPart {
  const columns = new Columns(declared, system);
  return { name, title, columns: columns.shown, table: columns.table(rows) };
}

const countsPart = ({ counts, replaceable }: Overview, { meanings }: ListWords): SummaryPart =>
  summaryPart("counts", "Verdicts", columnsOf({ status: "Status", drives: "Drives", meaning: "Meaning" }), [
    ...STATUSES.map((status) => [status, counts[status] - (status === "ERROR" ? replaceable : 0), meanings[status]]),
    ...(replaceable > 0 ? [["Other drives", replaceable, "V-belts or chains, which RETROFIT replaces"]] : []),
  ]);

const bandsPart = ({ bands, worst }: Overview): SummaryPart => ({
  ...summaryPart(
    "bands",
    "Utilisation",
    columnsOf({ band: "Utilisation", drives: "Drives" }),
    (worst.length > 0 ? bands : []).map(({ label, count }) => [label, count]),
  ),
  note: "The load, with its service factor, as a share of what the belt may carry.",
  chart: { title: "Drives by utilisation", statuses: bands.map(({ status }) => status) },
});

const WORST_COLUMNS = columnsOf({
  status: "Status",
  tag: "Tag",
  row: "Row",
  belt: "Belt",
  utilisation: ["Utilisation", "%"],
  check: "Governing check",
  reason: "Reason",
  fix: "Fix",
});

function worstPart({ counts, worst }: Overview): SummaryPart {
  const rated = counts.OK + counts.WARN + counts.FAIL;
  const columns = worst.some(({ fix }) => fix) ? WORST_COLUMNS : WORST_COLUMNS.slice(0, -1);
  const rows = worst.map(({ status, tag, row, belt, utilisation, check, reason, fix }) => {
    const share = utilisation === undefined ? "" : shownPerCent(utilisation);
    return [status, tag, row, belt, share, check, reason, fix].slice(0, columns.length);
  });
  return {
    ...summaryPart("worst", "The worst drives first", columns, rows),
    note: rated > worst.length ? `The first ${worst.length} of ${rated}. The results have them all.` : undefined,
  };
}

export const unreadPart = ({ unread }: Overview): SummaryPart =>
  summaryPart(
    "unread",
    "Rows that could not be read",
    columnsOf({ cause: "Cause", rows: "Rows", tags: "Tags", message: "First message" }),
    unread.map(({ cause, count, rows, message }) => [
      cause,
      count,
      namesOf([{ rows: count, named: rows }], MOST_NAMED),
      message,
    ]),
  );

/** The summary of a list whose rows are drives. */
export const driveParts = (overview: Overview, words: ListWords): SummaryPart[] => [
  countsPart(overview, words),
  bandsPart(overview),
  worstPart(overview),
  unreadPart(overview),
];
