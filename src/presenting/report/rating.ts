// The steps from a source's tables to a rating and a tension, for each rating method.
import { show } from "../../base/format";
import type { GridPlace } from "../../engineering/rating/grid";
import type { HtdWorkings } from "../../engineering/rating/htd";
import type { PolyurethaneWorkings } from "../../engineering/rating/polyurethane";
import type { TensionRule, Workings } from "../../engineering/rating/section";
import type { SynchrobeltWorkings } from "../../engineering/rating/synchrobelt";
import { correctedNote } from "../../parts/table";
import { figureStep, step, type Step } from "../steps";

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
    step("Power rating of the table's width", "P_N", power, "kW", fitted),
    step("Width factor", "c5", width.value, "", widthBasis.filter(Boolean).join(". ")),
    figureStep("Teeth in mesh factor", "c1", mesh, ""),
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
    step("Specific tooth force", "F_Uspez", force.value, "N/cm", basis),
    step("Teeth in mesh that count", "z_e", counted.value, "", `Whole teeth, ${mostInMesh} at most. ${counted.basis}`),
    figureStep("Allowable tensile load", "F_zul", member, "N"),
  ];
}

const htdSteps = ({ rated, mesh, length }: HtdWorkings): Step[] => [
  ...rated.map(({ width, power, place, factor }) => {
    const basis = factor
      ? `Derived: ${factor.value} × ${placeText(place)}. Borrowed: the factor, from ${factor.basis}`
      : placeText(place);
    return step(`Rated power of the ${width} mm belt`, "P_N", power, "kW", basis);
  }),
  figureStep("Teeth in mesh factor", "c1", mesh, ""),
  figureStep("Length factor", "c7", length, ""),
];

/** The steps, and the formula that joins them. */
export function ratingMethodSteps(workings: Workings): { steps: Step[]; formula: string } {
  switch (workings.method) {
    case "synchrobelt":
      return { steps: synchrobeltSteps(workings), formula: "P_N · c5 · c1" };
    case "polyurethane":
      return { steps: polyurethaneSteps(workings), formula: "v · the lower of F_Uspez · z_e · b and F_zul" };
    case "htd":
      return { steps: htdSteps(workings), formula: "P_N · c1 · c7, with P_N linear between rated widths" };
  }
}

export function tensionBasis(it: TensionRule): string {
  switch (it.rule) {
    case "halfPull":
      return "F_u / 2";
    case "shareOfPull":
      return `${it.fraction.join("/")} of the greater of running and starting pull. ${it.source}`;
    case "shaftLoad":
      return `${it.perPull} · F_u / (2·sin(β/2)). ${it.source}`;
  }
}
