// Polyurethane belts, by tooth shear and tension member: the Synchroflex handbook and the 22052 sheet.
import { citeFor, correctedNote, rangeTable, type Table } from "../../parts/table";
import { show } from "../../base/format";
import { at, interpolate, last, position, SLACK } from "../../base/lookup";
import { beltSpeed } from "../mechanics";
import { step } from "../../presenting/steps";
import { NO_REMARKS, type Limit, type Loading, type Point, type RatingMethod, type Remark } from "./section";

/** Specific force in N per tooth and cm of width, at each speed: the force column, or else from the torque column. */
function specificForces(ratings: Table, pitch: number) {
  if (ratings.columns.includes("Force (N/cm)")) {
    return { forces: ratings.numbers("Force (N/cm)"), column: "Force (N/cm)", derivation: [] };
  }
  return {
    forces: ratings.numbers("Torque (Ncm/cm)").map((torque) => (torque * 20 * Math.PI) / pitch),
    column: "Torque (Ncm/cm)",
    derivation: ["Derived: M_spez · 20π / t"],
  };
}

export const polyurethane: RatingMethod = (range, profile) => {
  const name = `${range.name} ${profile.name}`;
  const ratings = rangeTable(range, `ratings.${profile.name}`);
  const speeds = ratings.numbers("Speed (rpm)");
  const { forces, column, derivation } = specificForces(ratings, profile.pitch);
  const rules = rangeTable(range, "rules");
  const mostInMesh = rules.rule("Most teeth in mesh");

  const member = rangeTable(range, `tensionMember.${profile.name}`);
  const memberRows = member.rows.filter((row) => row.optional("Load (N)"));
  const widths = memberRows.map((row) => row.number("Width (mm)"));
  const memberErratum = at(memberRows, 0).corrections.get("Load (N)");
  const tensionMember: Limit = {
    name: "Tension member",
    load: "running",
    factored: true,
    scale: 1,
    curve: memberRows.map((row) => row.number("Load (N)")),
    basis: citeFor(range, member) + (memberErratum ? `. ${correctedNote(memberErratum)}` : ""),
  };
  const memberAtStart: Limit = { ...tensionMember, name: "Tension member at start", load: "starting" };

  const section = rangeTable(range, "limits").row("Profile", profile.name);
  const maxRpm = Math.min(section.number("Speed (rpm)"), last(speeds));
  const maxBeltSpeed = section.number("Belt speed (m/s)");
  const maxPower = section.number("Power (kW)");
  const flexibility = rangeTable(range, "flexibility").row("Profile", profile.name);
  const minTeeth = flexibility.number("Teeth");

  const pretension = rangeTable(range, "pretension");
  const fractions = pretension.rows.map((row) => [row.number("Numerator"), row.number("Denominator")] as const);
  const middleFrom = at(pretension.rows, 1).number("Belt teeth from");
  const middleTo = at(pretension.rows, 1).number("Belt teeth to");
  const tensionFraction = ({ beltTeeth, shafts }: Loading): readonly [number, number] =>
    shafts > 2 ? [1, 1] : at(fractions, beltTeeth < middleFrom ? 0 : beltTeeth <= middleTo ? 1 : 2);

  function pastLimit({ teeth, rpm, teethInMesh }: Point): Remark | undefined {
    if (teeth < minTeeth) return () => `The small pulley has ${teeth} teeth, but ${name} needs at least ${minTeeth}.`;
    if (rpm > maxRpm * (1 + SLACK)) {
      return () => `The small pulley turns at ${show(rpm)} rpm, but ${name} is rated up to ${maxRpm} rpm.`;
    }
    const speed = beltSpeed(profile.pitch, teeth, rpm);
    if (speed > maxBeltSpeed + SLACK) {
      return () => `The belt runs at ${show(speed)} m/s, but the limit of ${name} is ${maxBeltSpeed} m/s.`;
    }
    return teethInMesh < 1 ? () => "Not one whole tooth is in mesh." : undefined;
  }

  /** F_U = F_Uspez · z_e · b, with b in cm. */
  const toothShear = (point: Point, load: Limit["load"]): Limit => ({
    name: load === "running" ? "Tooth shear" : "Tooth shear at start",
    load,
    factored: true,
    scale:
      (interpolate(speeds, forces, load === "running" ? point.rpm : 0) * Math.min(point.teethInMesh, mostInMesh)) / 10,
    curve: widths,
    basis: ratings.cite,
  });

  return {
    ratedWidths: widths,
    stockWidths: widths,
    widthsBasis: citeFor(range, member),
    pullCeilings: tensionMember.curve,
    minTeeth,
    ratingBasis: "v · the lower of F_Uspez · z_e · b and F_zul",
    bending: {
      binding: true,
      teethWithReverseBending: flexibility.number("Teeth with reverse bending"),
      insideIdler: flexibility.number("Inside idler (mm)"),
      backIdler: flexibility.number("Back idler (mm)"),
      basis: citeFor(range, flexibility.table),
    },

    limits(point, starting) {
      const refusal = pastLimit(point);
      if (refusal) return refusal;
      const shear = toothShear(point, "running");
      return starting ? [shear, tensionMember, toothShear(point, "starting"), memberAtStart] : [shear, tensionMember];
    },

    warnings: (_teeth, _rpm, power) =>
      power > maxPower
        ? [() => `${show(power)} kW is above the ${maxPower} kW given for ${profile.name}.`]
        : NO_REMARKS,

    notes: () => [],

    tension(loading) {
      const [numerator, denominator] = tensionFraction(loading);
      return (Math.max(loading.pull, loading.startPull) * numerator) / denominator;
    },

    tensionBasis: (loading) =>
      `${tensionFraction(loading).join("/")} of the greater of running and starting pull. ${citeFor(range, pretension)}`,

    explain(point, width) {
      const index = position(speeds, point.rpm);
      const errata = [Math.floor(index), Math.ceil(index)].flatMap((row) =>
        [column, "Speed (rpm)"].flatMap((heading) => at(ratings.rows, row).corrections.get(heading) ?? []),
      );
      const place = `${ratings.cite}, at ${show(point.rpm)} rpm`;
      const basis = [place, ...derivation, ...[...new Set(errata)].map(correctedNote)].join(". ");
      const counted = Math.min(point.teethInMesh, mostInMesh);
      return [
        step("Specific tooth force", "F_Uspez", interpolate(speeds, forces, point.rpm), "N/cm", basis),
        step("Teeth in mesh that count", "z_e", counted, "", `Whole teeth, ${mostInMesh} at most. ${rules.cite}`),
        step(
          "Allowable tensile load",
          "F_zul",
          interpolate(widths, tensionMember.curve, width),
          "N",
          tensionMember.basis,
        ),
      ];
    },
  };
};
