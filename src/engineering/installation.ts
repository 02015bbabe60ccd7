// What the fitter needs, as figures: the deflection test, the recommended centre distance and balancing.
import { stiffnessOf, type Cited, type Stiffness } from "../parts/makers";
import { pitchDiameter } from "../parts/profiles";
import { pulleyVariants } from "../parts/pulleys";
import { isOwn, Table } from "../parts/table";
import type { Drive, Evaluation } from "./drive";
import { flangesNeeded } from "./fit";
import type { Geometry } from "./geometry";
import { beltSpeed } from "./mechanics";
import type { Section } from "./rating/section";
import { travelOf, type Travel } from "./travel";

/** Pressed at the middle of a span by `force` N, a belt at the right tension gives way by `deflection` mm. */
export type DeflectionTest = {
  deflection: number;
  force: number;
  /** The span as a multiple of the deflection. */
  spanRatio: number;
  /** Where that ratio comes from. */
  rules: Cited;
} & (
  | {
      kind: "stretch";
      stiffness: Stiffness;
      /** The force at the greatest tension of a new belt, where the maker gives one. */
      greatest?: { force: number; tension: number };
    }
  | { kind: "shareOfPull"; pullRatio: number }
);

export interface Installation {
  /** Undefined when no source gives the belt's stiffness or a test of its own: the frequency must then serve. */
  test?: DeflectionTest;
  travel: Travel;
  recommendedCentre: Cited & { from: number; to: number };
  /** `both` pulleys need flanges from a centre distance of `multiple` small diameters. */
  flanges: Cited & { both: boolean; multiple: number };
  /** The grade is dynamic `above` a belt speed in m/s. */
  balancing: Cited & { dynamic: boolean; grade: number; above: number };
}

/** Gates gives Y for a deflection of the span over this. */
const GATES_SPAN_RATIO = 64;

/**
 * F = 4·T·δ/L_f + Y·(L_f/L)/16·(64·δ/L_f)³, in N. At δ = L_f/64 this is Gates' formula. The cube is ours: the belt
 * stretches with δ², and the force that this adds at the middle of the span is a further δ/L_f of that.
 */
export function deflectionForce(
  tension: number,
  stiffness: number,
  deflection: number,
  { span, length }: Pick<Geometry, "span" | "length">,
): number {
  const stretch = ((stiffness * (span / length)) / 16) * ((GATES_SPAN_RATIO * deflection) / span) ** 3;
  return (4 * tension * deflection) / span + stretch;
}

/** The rules of a range, or of the one that it borrows from, if they hold that rule. */
function rulesWith({ catalogue, range }: Section, name: string): Table | undefined {
  const rules = catalogue.findRangeTable(range, "rules");
  return rules?.findRule(name) === undefined ? undefined : rules;
}

const cited = ({ range }: Section, rules: Table): Cited => ({ source: rules.cite, borrowed: !isOwn(range, rules) });

function deflectionTest({ drive, demand, tension }: Evaluation): DeflectionTest | undefined {
  const { section, geometry, width } = drive;
  const own = rulesWith(section, "Span / deflection");
  const rules = own ?? section.catalogue.table("htd.rules");
  const spanRatio = rules.rule("Span / deflection");
  const deflection = geometry.span / spanRatio;
  const common = { deflection, spanRatio, rules: cited(section, rules) };
  const stiffness = stiffnessOf(section, width);
  if (stiffness) {
    const forceAt = (perSpan: number): number => deflectionForce(perSpan, stiffness.value, deflection, geometry);
    const reach = rules.findRule("New belt, most");
    const most = reach && (tension * reach) / rules.rule("New belt, least");
    const greatest = most ? { force: forceAt(most), tension: most } : undefined;
    return { ...common, kind: "stretch", force: forceAt(tension), stiffness, greatest };
  }
  const pullRatio = own?.findRule("Pull / test force");
  if (!pullRatio) return undefined;
  return { ...common, kind: "shareOfPull", force: demand.pull / pullRatio, pullRatio };
}

/** The Synchrobelt catalogue has general rules that the other sources lack. */
const generalRules = ({ catalogue }: Section): Table => catalogue.table("synchrobelt.rules");

function recommendedCentre({ section, geometry }: Drive): Installation["recommendedCentre"] {
  const { pitch } = section.profile;
  const teeth = geometry.z1 + geometry.z2;
  const own = rulesWith(section, "Least centre / sum of diameters");
  if (own) {
    const diameters = pitchDiameter(pitch, teeth);
    return {
      from: own.rule("Least centre / sum of diameters") * diameters + own.rule("Least centre, plus"),
      to: own.rule("Greatest centre / sum of diameters") * diameters,
      ...cited(section, own),
    };
  }
  const rules = generalRules(section);
  return {
    from: rules.rule("Least centre / (pitch × sum of teeth)") * pitch * teeth,
    to: rules.rule("Greatest centre / (pitch × sum of teeth)") * pitch * teeth,
    ...cited(section, rules),
  };
}

function flanges(drive: Drive): Installation["flanges"] {
  const rules = generalRules(drive.section);
  const multiple = rules.rule("Flange both pulleys from centre / small diameter");
  return { both: flangesNeeded(drive) === 2, multiple, ...cited(drive.section, rules) };
}

function balancing({ drive, point }: Evaluation): Installation["balancing"] {
  const { section, width } = drive;
  const { pitch } = section.profile;
  const rules = generalRules(section);
  const wide = pitchDiameter(pitch, point.teeth) / width < rules.rule("A pulley is wide below diameter / width");
  const above = rules.rule(wide ? "Dynamic balancing of wide pulleys above" : "Dynamic balancing above");
  const dynamic = beltSpeed(pitch, point.teeth, point.rpm) > above;
  const grade = rules.rule(dynamic ? "Dynamic balancing grade" : "Static balancing grade");
  return { dynamic, grade, above, ...cited(section, rules) };
}

/**
 * Makers put flanges on all their smaller pulleys, needed or not, and the belt has to pass them. Where there is no room
 * for them the pulley is ordered without.
 */
const bothComeFlanged = ({ drive: { section, geometry, width }, findings }: Evaluation): boolean =>
  pulleyVariants(section, Math.max(geometry.z1, geometry.z2), width).some(({ flangeDiameter }) => flangeDiameter) &&
  !findings.some(({ check }) => check === "spareFlanges");

export function installationOf(evaluation: Evaluation): Installation {
  const { drive } = evaluation;
  const needed = flanges(drive);
  return {
    test: deflectionTest(evaluation),
    travel: travelOf(drive, needed.both || bothComeFlanged(evaluation)),
    recommendedCentre: recommendedCentre(drive),
    flanges: needed,
    balancing: balancing(evaluation),
  };
}
