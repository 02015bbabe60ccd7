// The steps from a source's tables to a rating and a tension, for each rating method.
import { show } from "../../base/format";
import type { GridPlace } from "../../engineering/rating/grid";
import type { PolyurethaneWorkings } from "../../engineering/rating/polyurethane";
import type { TensionRule, Workings } from "../../engineering/rating/section";
import type { SynchrobeltWorkings } from "../../engineering/rating/synchrobelt";
import type { RatedWidth, TableWorkings } from "../../engineering/rating/table";
import type { GatesTension } from "../../engineering/rating/tension";
import { correctedNote } from "../../parts/table";
import { figureStep, line, step, type Step } from "../steps";
import { LINES } from "./lines";

const placeText = ({ source, teeth, rpm, slow, errata }: GridPlace): string =>
  [
    `${source}, at ${teeth} teeth and ${show(rpm)} rpm`,
    ...(slow ? [`Derived: constant torque below ${rpm} rpm`] : []),
    ...errata.map(correctedNote),
  ].join(". ");

function synchrobeltSteps({ power, fit, place, width, betweenWidths, erratum, mesh }: SynchrobeltWorkings): Step[] {
  const fitted = `Derived: (${fit.pull} − ${fit.mass}·v²)·v, our fit to ${placeText(place)}`;
  const widthBasis = [
    width.basis,
    betweenWidths && "Derived: interpolated between widths",
    erratum && correctedNote(erratum),
  ];
  return [
    step(LINES.tableRating, power, fitted),
    step(LINES.widthFactor, width.value, widthBasis.filter(Boolean).join(". ")),
    figureStep(LINES.meshFactor, mesh),
  ];
}

function polyurethaneSteps({
  force,
  rpm,
  fromTorque,
  errata,
  counted,
  mostInMesh,
  member,
}: PolyurethaneWorkings): Step[] {
  const derivation = fromTorque ? ["Derived: M_spez · 20π / t"] : [];
  const basis = [`${force.basis}, at ${show(rpm)} rpm`, ...derivation, ...errata.map(correctedNote)].join(". ");
  return [
    step(LINES.toothForce, force.value, basis),
    step(LINES.countedTeeth, counted.value, `Whole teeth, ${mostInMesh} at most. ${counted.basis}`),
    figureStep(LINES.tensileLoad, member),
  ];
}

function ratedWidthSteps({ width, power, addition, place, factor }: RatedWidth, reduction: number): Step[] {
  const printed = placeText(place);
  const basis = !factor
    ? printed
    : factor.borrowed
      ? `Derived: ${factor.value} × ${printed}. Borrowed: the factor, from ${factor.basis}`
      : `${Number(factor.value.toPrecision(6))} × ${printed}. The width factor is from ${factor.basis}`;
  const rated = step(line("widthRating", `Rated power of the ${show(width)} mm belt`, "kW", "P_N"), power, basis);
  if (addition === undefined) return [rated];
  const ratio = reduction > 1 ? `at a ratio of ${show(reduction)}` : "for speed-down drives of two pulleys only";
  const added = line("ratioAddition", `Addition for the ratio, ${width} mm belt`, "kW", "ΔP");
  return [rated, step(added, addition, `${place.source}, ${ratio}`)];
}

function tableSteps({ rated, reduction, mesh, length, pastLengths }: TableWorkings): Step[] {
  const lengthBasis = pastLengths ? `Derived: that of the longest belt that has one. ${length.basis}` : length.basis;
  return [
    ...rated.flatMap((width) => ratedWidthSteps(width, reduction)),
    figureStep(LINES.meshFactor, mesh),
    step(LINES.lengthFactor, length.value, lengthBasis),
  ];
}

/** The steps, and the formula that joins them. */
export function ratingMethodSteps(workings: Workings): { steps: Step[]; formula: string } {
  switch (workings.method) {
    case "synchrobelt":
      return { steps: synchrobeltSteps(workings), formula: "P_N · c5 · c1" };
    case "polyurethane":
      return { steps: polyurethaneSteps(workings), formula: "v · the lower of F_Uspez · z_e · b and F_zul" };
    case "table": {
      const power = workings.rated[0]?.addition === undefined ? "P_N" : "(P_N + ΔP)";
      return { steps: tableSteps(workings), formula: `${power} · c1 · c7, with P_N linear between rated widths` };
    }
  }
}

const GATES_TERMS: Record<GatesTension["of"], string> = {
  power: "hp / S",
  designPower: "design hp / S",
  designTorque: "design torque / d",
};

/** Gates' base tension, which is a step of its own since a new belt is installed at a multiple of it. */
export function baseTensionSteps(it: TensionRule): Step[] {
  if (it.rule !== "gates") return [];
  const formula = `${it.constant} · ${GATES_TERMS[it.of]} + ${show(it.massFactor)} · S² in lbf, with S in 1000 ft/min`;
  const basis = it.least > it.calculated ? `The least for this width, which is above ${formula}` : formula;
  return [step(LINES.baseTension, Math.max(it.least, it.calculated), `${basis}. ${it.source}`)];
}

/** Only Poly Chain's rule is of the design power. */
const EARLY_EDITION =
  ". It is about twice GT3's, as printed in about 2000; a later edition, seen at second hand, asks for less";

export function tensionBasis(it: TensionRule): string {
  switch (it.rule) {
    case "halfPull":
      return "F_u / 2";
    case "shareOfPull":
      return `${it.fraction.join("/")} of the greater of running and starting pull. ${it.source}`;
    case "shaftLoad":
      return `${it.perPull} · F_u / (2·sin(β/2)). ${it.source}`;
    case "halfShaftLoad":
      return `${it.perPull} · F_u / 2. ${it.source}`;
    case "gates":
      return `${it.newBelt} · T_st, the least for a new belt. ${it.source}${it.of === "designPower" ? EARLY_EDITION : ""}`;
  }
}
