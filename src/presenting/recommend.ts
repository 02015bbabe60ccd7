// A recommendation as a table to read, and why its first drive is first.
import { at, last } from "../base/lookup";
import type { Voice } from "../base/voice";
import type { Design } from "../engineering/design/design";
import type { Offer, Recommendation } from "../engineering/design/recommend";
import { wishesOf } from "../engineering/design/ranking";
import { DEFAULT_RESERVE, type Request } from "../engineering/design/request";
import { missedIn, type Wish } from "../engineering/design/wishes";
import { beltOf } from "../engineering/drive";
import { designationOf, kindOfBelt } from "../parts/belt";
import { pulleyName } from "../parts/pulleys";
import { priceNote, stockNotes } from "./purchasing/price";
import { Columns, columnsOf, type Cell, type ResultTable } from "./table";
import { governingCells, isRoutine, sentencesOf } from "./wording/findings";

const COLUMNS = columnsOf({
  rank: "Rank",
  stage: "Stage",
  status: "Status",
  belt: "Belt",
  kind: "Kind of belt",
  z1: "z1",
  z2: "z2",
  driverPulley: "Driver pulley",
  drivenPulley: "Driven pulley",
  centre: ["Centre", "mm"],
  outputSpeed: ["Output speed", "rpm"],
  utilisation: ["Utilisation", "%"],
  shaftLoad: ["Shaft load", "N"],
  costIndex: "Cost index",
  price: "Price",
  warnings: "Warnings",
  notes: "Notes",
});

export const LAYSHAFT_NOTE = "The layshaft between the stages and its bearings are not sized.";

const listed = (items: readonly string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${last(items)}` : items.join("");

/** Why the first offer is first, in a sentence or two. */
export function whyFirst({ request, offers, needsTwoStages }: Recommendation): string {
  const { stages, misses, price } = at(offers, 0);
  const { reserve = DEFAULT_RESERVE, parts } = request;
  const virtues: [Wish["name"], string | false][] = [
    ["sound", "has no warning"],
    ["listed", parts === "stock" && "runs on stock pulleys"],
    ["bearable", "keeps its shaft load within what the driver should bear"],
    ["reserve", reserve > 0 && `leaves ${reserve} % of its rating in reserve`],
  ];
  const those = (missed: boolean): string[] =>
    virtues.flatMap(([name, words]) => (words && misses.includes(name) === missed ? words : []));
  const [met, missed] = [those(false), those(true)];
  const metric = misses.includes("metric") ? "" : "metric ";
  const drive = stages.length > 1 ? `${metric}drive of two stages` : `${metric}drive`;
  const by = price === undefined ? "By our estimate" : "At your prices";
  return [
    needsTwoStages && "No single stage runs on stock pulleys without a warning.",
    `${by}, the first is the cheapest ${drive} that ${listed(met) || "fits"}.`,
    missed.length > 0 && `Within your limits, none that does so also ${missed.join(", or ")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** A stage's own notes. Its routine assumptions are left out, unless they differ from those already `said`. */
function notesOn({ findings, ordering, price }: Design, said: Set<string>, say: Voice): string[] {
  const routine = findings.filter((finding) => isRoutine(finding) && !said.has(finding.check));
  for (const { check } of routine) said.add(check);
  const own = findings.filter((finding) => !isRoutine(finding));
  const priced = price && priceNote(price, say);
  return [
    ...sentencesOf([...own, ...ordering], "note", say),
    ...(priced ? [priced] : []),
    ...sentencesOf(routine, "note", say),
  ];
}

/** The wishes that a stage misses, and of which no finding tells. */
function shortfalls({ grade }: Design, request: Request): string[] {
  const misses = missedIn(wishesOf(request), grade);
  return [
    ...(misses.includes("reserve") ? [`It has less than ${request.reserve ?? DEFAULT_RESERVE} % in reserve.`] : []),
    ...(misses.includes("metric") ? ["An inch pitch is mainly for replacements."] : []),
  ];
}

function stageCells(design: Design): Cell[] {
  const { drive, findings } = design;
  const { section, geometry, width } = drive;
  return [
    design.verdict,
    designationOf(beltOf(drive)),
    kindOfBelt(section.range, drive),
    geometry.z1,
    geometry.z2,
    pulleyName(section, geometry.z1, width),
    pulleyName(section, geometry.z2, width),
    geometry.centre,
    design.outputSpeed,
    governingCells(findings)[1],
    design.runningShaftLoad,
  ];
}

/** A row for each stage. Its cost index is the whole offer's, and its price is its own. */
export function recommendationTable(
  { request, offers }: Pick<Recommendation, "request" | "offers">,
  say: Voice,
): ResultTable {
  const said = new Set<string>();
  const rowsOf = ({ stages, costIndex }: Offer, rank: number): Cell[][] =>
    stages.map((design, stage) => [
      rank + 1,
      stage + 1,
      ...stageCells(design),
      costIndex ?? "",
      design.price?.total ?? "",
      sentencesOf(design.findings, "warn", say).join(" "),
      [
        ...(stage === 0 && stages.length > 1 ? [LAYSHAFT_NOTE] : []),
        ...shortfalls(design, request),
        ...notesOn(design, said, say),
        ...(rank + stage === 0 ? stockNotes(request.stock) : []),
      ].join(" "),
    ]);
  return new Columns(COLUMNS, say.system).table(offers.flatMap(rowsOf));
}
