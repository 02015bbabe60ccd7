// What a whole list comes to, for a manager: counts, utilisation, the worst drives, unread rows and spares.
import type { Finding } from "../engineering/checks";
import { governing, utilisationOf, type Verdict } from "../engineering/finding";
import { namesOf } from "./spares";
import type { Cell, ResultTable } from "./table";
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
  kind: "check" | "design";
  counts: Record<Status, number>;
  bands: Band[];
  /** Failures first, then warnings, each by falling utilisation. At most `MOST_RANKED`. */
  worst: Ranked[];
  /** The commonest cause first. */
  unread: Unread[];
  spares?: ResultTable;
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

  overview(kind: Overview["kind"], counts: Overview["counts"], spares?: ResultTable): Overview {
    const bands = BANDS.map((end, index): Band => ({
      label: bandName(end, index),
      count: this.bands[index] ?? 0,
      status: end > 100 ? "FAIL" : "OK",
    }));
    if (this.others > 0)
      bands.push({ label: kind === "check" ? "Past a limit" : "No drive", count: this.others, status: "FAIL" });
    const unread = [...this.unread.values()].sort((a, b) => b.count - a.count);
    return { kind, counts: { ...counts }, bands, worst: [...this.worst], unread, spares };
  }
}

export interface SummaryPart {
  name: "counts" | "bands" | "worst" | "unread" | "spares";
  title: string;
  /** With its headings. */
  table: ResultTable;
  note?: string;
}

const MEANINGS: Record<Overview["kind"], Record<Status, string>> = {
  check: {
    OK: "Every check holds",
    WARN: "Carries its load, with a warning",
    FAIL: "Overloaded, or past a limit",
    ERROR: "Could not be read or rated",
  },
  design: {
    OK: "A drive was found",
    WARN: "The best drive has a warning",
    FAIL: "No drive fits",
    ERROR: "Could not be read",
  },
};

function worstPart({ kind, counts, worst }: Overview): SummaryPart {
  const rated = counts.OK + counts.WARN + counts.FAIL;
  const hasFixes = kind === "check";
  const rows = worst.map(({ status, tag, row, belt, utilisation, check, reason, fix }): Cell[] => [
    status,
    tag,
    row,
    belt,
    utilisation === undefined ? "" : shownPerCent(utilisation),
    check,
    reason,
    ...(hasFixes ? [fix] : []),
  ]);
  const headings = ["Status", "Tag", "Row", "Belt", "Utilisation (%)", "Governing check", "Reason"];
  return {
    name: "worst",
    title: "The worst drives first",
    table: [hasFixes ? [...headings, "Fix"] : headings, ...rows],
    note: rated > worst.length ? `The first ${worst.length} of ${rated}. The results have them all.` : undefined,
  };
}

/** In whole per cent, and never 100 for a load that is above it. */
export const shownPerCent = (utilisation: number): number =>
  utilisation > 100 + 1e-9 ? Math.max(101, Math.round(utilisation)) : Math.round(utilisation);

/** An overview as the tables of a summary sheet. Those with nothing in them are left out. */
export function summaryParts(overview: Overview): SummaryPart[] {
  const { kind, counts, bands, worst, unread, spares = [] } = overview;
  const parts: SummaryPart[] = [
    {
      name: "counts",
      title: "Verdicts",
      table: [
        ["Status", "Drives", "Meaning"],
        ...STATUSES.map((status) => [status, counts[status], MEANINGS[kind][status]]),
      ],
    },
    {
      name: "bands",
      title: "Utilisation",
      table: [["Utilisation", "Drives"], ...(worst.length > 0 ? bands : []).map(({ label, count }) => [label, count])],
      note: "The load, with its service factor, as a share of what the belt may carry.",
    },
    worstPart(overview),
    {
      name: "unread",
      title: "Rows that could not be read",
      table: [
        ["Cause", "Rows", "Tags", "First message"],
        ...unread.map(({ cause, count, rows, message }) => [
          cause,
          count,
          namesOf([{ rows: count, named: rows }], MOST_NAMED),
          message,
        ]),
      ],
    },
    { name: "spares", title: "Belts to keep as spares", table: spares },
  ];
  return parts.filter(({ table }) => table.length > 1);
}
