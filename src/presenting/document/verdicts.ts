// A document's verdict, where more bears on it than one report knows.
import type { Verdict } from "../../engineering/finding";
import { literal, type CalculationDocument, type Entry, type Formula } from "./model";

type Judged = CalculationDocument["verdict"];

const WORST_FIRST = ["ERROR", "FAIL", "WARN"];

export function worse(statuses: readonly Entry[]): Entry {
  const isEither = (status: string, texts: readonly unknown[]): string =>
    `OR(${texts.map((it) => `${it}="${status}"`).join()})`;
  return {
    value: WORST_FIRST.find((status) => statuses.some(({ value }) => value === status)) ?? "OK",
    formula(cells) {
      const live = statuses.map(({ formula }) => formula?.(cells));
      // It is OK only if each one is.
      const last = `IF(AND(${live.map((it) => `${it}="OK"`).join()}),"OK","ERROR")`;
      return WORST_FIRST.reduceRight((rest, status) => `IF(${isEither(status, live)},"${status}",${rest})`, last);
    },
  };
}

/** The worse of two, with the reasons of both. "Every check holds" does not stand beside a warning. */
export function verdictWith(own: Judged, more: Judged): Judged {
  const live =
    ({ formula }: Entry): Formula =>
    (cells) =>
      formula?.(cells) ?? '""';
  const isAlone: Formula = (cells) => `AND(${live(own.status)(cells)}="OK",${live(more.status)(cells)}<>"OK")`;
  const alone = own.status.value === "OK" && more.status.value !== "OK";
  return {
    status: worse([own.status, more.status]),
    reasons: {
      value: `${alone ? "" : String(own.reasons.value)} ${String(more.reasons.value)}`.trim(),
      formula: (cells) => `TRIM(IF(${isAlone(cells)},"",${live(own.reasons)(cells)})&" "&${live(more.reasons)(cells)})`,
    },
  };
}

/** For a drive whose list knew more of it than its inputs say. A live sheet keeps that as it was written. */
export function withListVerdict(it: CalculationDocument, status: Verdict, reason: string): CalculationDocument {
  const text = `In its list: ${reason}`;
  return {
    ...it,
    verdict: verdictWith(it.verdict, {
      status: { value: status, formula: () => literal(status) },
      reasons: { value: text, formula: (cells) => cells.first("listed") },
    }),
    workings: [{ name: "listed", title: "What its list said", rows: [[text]] }, ...(it.workings ?? [])],
  };
}
