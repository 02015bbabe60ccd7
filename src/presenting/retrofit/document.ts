// The document of a replacement: that of its new drive, with the old one beside it and the saving.
import { plainVoice } from "../../base/voice";
import type { Gain } from "../../engineering/retrofit/gain";
import type { Job, Replacement } from "../../engineering/retrofit/replace";
import type { CalculationDocument, Cells, Figure, Formula } from "../document/model";
import { reasonsOf, sentencesOf } from "../wording/findings";
import { oldAndNew } from "./drawing";
import { gainFacts, gainTexts } from "./reasons";
import { oldDriveText } from "./wording";

const OWN = "replacement";

/** A report knows nothing of the old drive, so on a live sheet what is said of that stays as it was written. */
function withOwnWords(it: CalculationDocument, warnings: string, notes: string[]): Partial<CalculationDocument> {
  const { verdict, liveNotes, workings = [] } = it;
  const { status, reasons } = verdict;
  const own = (cells: Cells, row: number): string => `INDEX(${cells.range(OWN)},${row},1)`;
  const live = (formula: Formula | undefined, cells: Cells): string => formula?.(cells) ?? '""';
  const ifSound = (cells: Cells, sound: string, otherwise: string): string =>
    `IF(${live(status.formula, cells)}="OK",${sound},${otherwise})`;
  const warned: CalculationDocument["verdict"] = {
    status: {
      value: status.value === "OK" ? "WARN" : status.value,
      formula: (cells) => ifSound(cells, '"WARN"', live(status.formula, cells)),
    },
    reasons: {
      value: status.value === "OK" ? warnings : `${String(reasons.value)} ${warnings}`,
      formula: (cells) => `${ifSound(cells, '""', `${live(reasons.formula, cells)}&" "`)}&${own(cells, 1)}`,
    },
  };
  return {
    verdict: warnings ? warned : verdict,
    notes: [...notes, ...(it.notes ?? [])],
    liveNotes: (cells) => `${own(cells, 2)}&" "&${live(liveNotes, cells)}`,
    workings: [
      { name: OWN, title: "Of the replacement, as it was written", rows: [[warnings], [notes.join(" ")]] },
      ...workings,
    ],
  };
}

/** `it` is the document of the new drive alone. */
export function withOldDrive(it: CalculationDocument, job: Job, found: Replacement, gain: Gain): CalculationDocument {
  const { old } = job;
  const say = plainVoice(it.system);
  const known = (name: string, { measured }: Job["old"]["speed"]): string =>
    `${name}, ${measured ? "measured" : "calculated"}`;
  const oldFigures: Figure[] = [
    { label: "Belt and pulleys", value: oldDriveText(old, say), wide: true },
    { label: known("Driven speed", old.speed), value: old.speed.value, unit: "rpm" },
    { label: known("Centre", old.centre), value: old.centre.value, unit: "mm" },
  ];
  const facts = gainFacts(found, gain).map(([label, value]) => ({ label, value, asWritten: true }));
  const notes = [...gainTexts(job, found, gain, say), ...sentencesOf(found.ownFindings, "note", say)];
  return {
    ...it,
    ...withOwnWords(it, reasonsOf(found.ownFindings, say).join(" "), notes),
    heading: `Timing belt in place of a ${old.belt.kind}`,
    given: [{ title: "Old drive", figures: oldFigures }, ...(it.given ?? [])],
    drawing: oldAndNew(old, found.drive, say),
    results: [...(it.results ?? []), { title: "Against the old drive", figures: facts }],
  };
}
