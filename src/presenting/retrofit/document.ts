// The document of a replacement: that of its new drive, with the old one beside it and the saving.
import { plainVoice } from "../../base/voice";
import type { Gain } from "../../engineering/retrofit/gain";
import type { Job, Replacement } from "../../engineering/retrofit/replace";
import { literal, type CalculationDocument, type Figure, type Formula } from "../document/model";
import { verdictWith } from "../document/verdicts";
import { reasonsOf, sentencesOf } from "../wording/findings";
import { oldAndNew } from "./drawing";
import { gainFacts, gainTexts } from "./reasons";
import { oldDriveText } from "./wording";

/** A report knows nothing of the old drive, so a live sheet keeps what is said of that in a working of this name. */
const OWN = "replacement";

const blank: Formula = () => '""';

const FASTER = "With these pulleys the machine runs faster than it did, and draws more power.";

/** What a live sheet warns of: the replacement's own warnings, and a fan that other pulleys would speed up. */
function liveWarnings({ old, driven, request }: Job, { speedChange }: Replacement): Formula {
  const written: Formula = (cells) => `INDEX(${cells.range(OWN)},1,1)&""`;
  if (!driven.neverFaster || speedChange > 0) return written;
  const most = (old.speed.value / request.load.rpm + 1e-9).toFixed(10);
  return (cells) =>
    `${written(cells)}&IF(IFERROR(${cells.of("z1")}/${cells.of("z2")},0)>${most},${literal(` ${FASTER}`)},"")`;
}

const warnedBy = (warnings: string, live: Formula): CalculationDocument["verdict"] => ({
  status: { value: warnings ? "WARN" : "OK", formula: (cells) => `IF(${live(cells)}="","OK","WARN")` },
  reasons: { value: warnings, formula: live },
});

const EFFICIENCY_SOURCES = ["doe-2012", "eu-fans", "doe-earlier"];

/** `it` is the document of the new drive alone. */
export function withOldDrive(it: CalculationDocument, job: Job, found: Replacement, gain: Gain): CalculationDocument {
  const { old } = job;
  const say = plainVoice(it.system);
  const known = (name: string, { measured }: Job["old"]["speed"]): string =>
    `${name}, ${measured ? "measured" : "calculated"}`;
  const oldFigures: Figure[] = [
    { label: "As fitted", value: oldDriveText(old, say), wide: true },
    { label: known("Driven speed", old.speed), value: old.speed.value, unit: "rpm" },
    { label: known("Centre", old.centre), value: old.centre.value, unit: "mm" },
  ];
  const facts = gainFacts(found, gain).map(([label, value]) => ({ label, value, asWritten: true }));
  const warnings = reasonsOf(found.ownFindings, say).join(" ");
  const cited = gain.saving ? EFFICIENCY_SOURCES : [];
  const notes = [...gainTexts(found, gain, say), ...sentencesOf(found.ownFindings, "note", say)];
  return {
    ...it,
    verdict: verdictWith(it.verdict, warnedBy(warnings, liveWarnings(job, found))),
    notes: [...notes, ...(it.notes ?? [])],
    liveNotes: (cells) => `INDEX(${cells.range(OWN)},2,1)&" "&${(it.liveNotes ?? blank)(cells)}`,
    sources: [...it.sources, ...cited.flatMap((id) => job.request.catalogue.sources[id]?.citation ?? [])],
    workings: [
      { name: OWN, title: "Of the replacement, as it was written", rows: [[warnings], [notes.join(" ")]] },
      ...(it.workings ?? []),
    ],
    heading: `Timing belt in place of a ${old.belt.kind}`,
    given: [{ title: "Old drive", figures: oldFigures }, ...(it.given ?? [])],
    drawing: oldAndNew(old, found.drive, say),
    results: [...(it.results ?? []), { title: "Against the old drive", figures: facts }],
  };
}
