// The tension that a belt is set to: under peaks, as a band for the fitter, and against what was measured.
import { SLACK } from "../base/lookup";
import { perConstruction } from "../parts/catalogue";
import { citeFor, type Table } from "../parts/table";
import type { Finding } from "./checks";
import type { Evaluation } from "./drive";
import type { Plain } from "./finding";
import { runningShaftLoadOf, tensionAtFrequency } from "./mechanics";
import type { Loading, Section } from "./rating/section";

export interface TensionChecks {
  /** The tension follows the running load, and the peak, at `multiple` times that, would need more. */
  peakTension: { tension: number; forPeak: number; multiple: number; reversing: boolean };
  /** It reverses, but its peak is not known. */
  unknownPeak: Plain;
  /** `measured` and its limits are in `scale`. */
  measuredTension: { measured: number; wanted: number; least: number; most: number; scale: "N" | "Hz" };
  /** A frequency tells nothing of the tension without the belt's mass. */
  unweighedBelt: { measured: number };
}

/** The peak is the severest load, so it takes no service factor. */
const atPeak = (loading: Loading): Loading => ({ ...loading, pull: loading.startPull, service: 1 });

const tensionForPeak = ({ rater }: Section, loading: Loading): number =>
  loading.startPull > loading.pull ? rater.tension(atPeak(loading)) : 0;

/** What the maker's rule of tension is applied to: the running load, or on a drive that reverses a peak that needs more. */
export const tensionLoading = (section: Section, loading: Loading): Loading =>
  loading.reversing && tensionForPeak(section, loading) > section.rater.tension(loading) ? atPeak(loading) : loading;

/** The static tension of each span, in N. */
export const staticTension = (section: Section, loading: Loading): number =>
  section.rater.tension(tensionLoading(section, loading));

/** Our figure: a peak of up to this many times the running torque may be left out of the tension. */
const OCCASIONAL_PEAK = 3;

/** What there is to say of the `tension` that a belt is set to. */
export function judgeTension(section: Section, loading: Loading, tension: number, findings: Finding[]): void {
  const forPeak = tensionForPeak(section, loading);
  const { reversing = false } = loading;
  if (forPeak > tension * (1 + SLACK) && forPeak > section.rater.tension(loading) * (1 + SLACK)) {
    const multiple = loading.startPull / loading.pull;
    const severity = reversing || multiple > OCCASIONAL_PEAK * (1 + SLACK) ? "warn" : "note";
    findings.push({ check: "peakTension", severity, tension, forPeak, multiple, reversing });
  }
  if (reversing && loading.startPull === 0) findings.push({ check: "unknownPeak", severity: "note" });
}

/** Gates' two spans together, as a multiple of the pull, which is their difference. `factored` is of the design pull. */
export const beltPullOf = perConstruction(({ catalogue, range }) => {
  const row = range?.tension === "gates" ? catalogue.findRangeTable(range, "beltPull")?.rows[0] : undefined;
  if (!row) return undefined;
  const [tight, slack] = [row.number("Tight"), row.number("Slack")];
  return { spans: (tight + slack) / (tight - slack), factored: row.text("Of") === "design power", source: row.cite() };
});

/** The resultant of the two spans under the running load, in N. It is never below the maker's own belt pull. */
export function runningShaftLoadIn(section: Section, { pull, service, wrap }: Loading, tension: number): number {
  const makers = beltPullOf(section);
  const ours = runningShaftLoadOf(tension, pull, wrap);
  if (!makers) return ours;
  const carried = makers.factored ? pull * service : pull;
  return Math.max(ours, runningShaftLoadOf((makers.spans * carried) / 2, carried, wrap));
}

/** From the least to the most that a belt is set to. */
export interface Band {
  /** In N. */
  tension: [least: number, most: number];
  /** In Hz, where the belt's mass is known. */
  frequency?: [least: number, most: number];
  source: string;
}

/** What a fitter sets a belt by. */
export interface TensionSettings {
  /** Where the maker prints one. */
  newBelt?: Band;
  usedBelt?: Band;
  /** The three settings of a sonic meter, where the mass is known: g/m for each mm of width, and two lengths in mm. */
  meter?: { mass: number; width: number; span: number };
}

type Tensioned = Pick<Evaluation, "tension" | "frequency">;

/** The evaluated tension is the least for a new belt, and a maker's band is in multiples of a base tension. */
function bandIn(
  rules: Table,
  belt: "New" | "Used",
  { tension, frequency }: Tensioned,
  source: string,
): Band | undefined {
  const [from, to] = [rules.findRule(`${belt} belt, least`), rules.findRule(`${belt} belt, most`)];
  if (!from || !to) return undefined;
  const [least, most] = [from / rules.rule("New belt, least"), to / rules.rule("New belt, least")];
  return {
    tension: [least * tension, most * tension],
    frequency: frequency ? [Math.sqrt(least) * frequency, Math.sqrt(most) * frequency] : undefined,
    source,
  };
}

export function tensionSettingsOf(evaluation: Evaluation): TensionSettings {
  const { drive, tension, frequency } = evaluation;
  const { section, geometry, width } = drive;
  const { catalogue, range } = section;
  const rules = range.tension === "gates" ? catalogue.rangeTable(range, "rules") : undefined;
  const band = (belt: "New" | "Used") => rules && bandIn(rules, belt, evaluation, citeFor(range, rules));
  const mass = frequency && (1000 * tension) / tensionAtFrequency(frequency, width, geometry.span);
  return {
    newBelt: band("New"),
    usedBelt: band("Used"),
    meter: mass ? { mass, width, span: geometry.span } : undefined,
  };
}

/** The tension in N that a belt in service may have: the maker's band from used to new, or else Gates' for GT3. */
function acceptedTension(evaluation: Evaluation): Band {
  const { newBelt, usedBelt } = tensionSettingsOf(evaluation);
  const gates = evaluation.drive.section.catalogue.table("gt3.rules");
  const borrowed = (belt: "New" | "Used") => bandIn(gates, belt, evaluation, `Borrowed: ${gates.cite}`) as Band;
  const [low, high] = [usedBelt ?? borrowed("Used"), newBelt ?? borrowed("New")];
  return {
    tension: [low.tension[0], high.tension[1]],
    frequency: low.frequency && high.frequency && [low.frequency[0], high.frequency[1]],
    source: low.source,
  };
}

/** A span's measured tension in N, or its frequency in Hz. */
export function measuredFinding(evaluation: Evaluation, measured: number, scale: "N" | "Hz"): Finding {
  const { tension, frequency, source } = acceptedTension(evaluation);
  const [band, wanted] = scale === "N" ? [tension, evaluation.tension] : [frequency, evaluation.frequency];
  if (!band || !wanted) return { check: "unweighedBelt", severity: "warn", measured };
  const [least, most] = band;
  const severity = measured < least * (1 - SLACK) || measured > most * (1 + SLACK) ? "warn" : "ok";
  return { check: "measuredTension", severity, measured, wanted, least, most, scale, source };
}
