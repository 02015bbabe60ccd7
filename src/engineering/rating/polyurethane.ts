// Polyurethane belts, by tooth shear and tension member: the Synchroflex handbook and the 22052 sheet.
import type { Erratum } from "../../../catalog/types";
import { at, interpolate, last, position, SLACK } from "../../base/lookup";
import type { Sourced } from "../../parts/figures";
import { citeFor, correctedNote, Table } from "../../parts/table";
import type { Finding } from "../checks";
import { beltSpeed } from "../mechanics";
import { NO_FINDINGS, type Breach, type Limit, type Loading, type Point, type RatingMethod } from "./section";

export interface PolyurethaneWorkings {
  method: "polyurethane";
  /** Specific tooth force at `rpm`, and whether it comes from a torque column. */
  force: Sourced;
  rpm: number;
  fromTorque: boolean;
  errata: Erratum[];
  /** The teeth in mesh that count. */
  counted: Sourced;
  mostInMesh: number;
  member: Sourced;
}

/** Specific force in N per tooth and cm of width, at each speed: the force column, or else from the torque column. */
function specificForces(ratings: Table, pitch: number) {
  if (ratings.columns.includes("Force (N/cm)")) {
    return { forces: ratings.numbers("Force (N/cm)"), column: "Force (N/cm)", fromTorque: false };
  }
  return {
    forces: ratings.numbers("Torque (Ncm/cm)").map((torque) => (torque * 20 * Math.PI) / pitch),
    column: "Torque (Ncm/cm)",
    fromTorque: true,
  };
}

export const polyurethane: RatingMethod = (section) => {
  const { catalogue, range, profile } = section;
  const ratings = catalogue.rangeTable(range, `ratings.${profile.name}`);
  const speeds = ratings.numbers("Speed (rpm)");
  const { forces, column, fromTorque } = specificForces(ratings, profile.pitch);
  const rules = catalogue.rangeTable(range, "rules");
  const mostInMesh = rules.rule("Most teeth in mesh");

  const member = catalogue.rangeTable(range, `tensionMember.${profile.name}`);
  const memberRows = member.rows.filter((row) => row.optional("Load (N)"));
  const widths = memberRows.map((row) => row.number("Width (mm)"));
  const memberErratum = at(memberRows, 0).corrections.get("Load (N)");
  const tensionMember: Limit = {
    check: "tensionMember",
    load: "running",
    factored: true,
    scale: 1,
    curve: memberRows.map((row) => row.number("Load (N)")),
    source: citeFor(range, member) + (memberErratum ? `. ${correctedNote(memberErratum)}` : ""),
  };
  const memberAtStart: Limit = { ...tensionMember, load: "starting" };

  const bounds = catalogue.rangeTable(range, "limits").row("Profile", profile.name);
  const maxRpm = Math.min(bounds.optional("Speed (rpm)") ?? Infinity, last(speeds));
  const maxBeltSpeed = bounds.number("Belt speed (m/s)");
  const maxPower = bounds.optional("Power (kW)") ?? Infinity;
  const askAbove = bounds.optional("Ask the maker above (m/s)") ?? Infinity;
  const flexibility = catalogue.rangeTable(range, "flexibility").row("Profile", profile.name);
  const minTeeth = flexibility.number("Teeth");

  const pretension = catalogue.rangeTable(range, "pretension");
  const fractions = pretension.rows.map((row) => [row.number("Numerator"), row.number("Denominator")] as const);
  const middleFrom = at(pretension.rows, 1).number("Belt teeth from");
  const middleTo = at(pretension.rows, 1).number("Belt teeth to");
  const tensionFraction = ({ beltTeeth, shafts }: Loading): readonly [number, number] =>
    shafts > 2 ? [1, 1] : at(fractions, beltTeeth < middleFrom ? 0 : beltTeeth <= middleTo ? 1 : 2);

  const broken = { severity: "fail", section, source: citeFor(range, bounds.table) } as const;

  function pastLimit({ teeth, rpm, teethInMesh }: Point): Breach | undefined {
    if (teeth < minTeeth) {
      const source = citeFor(range, flexibility.table);
      return () => ({ check: "leastTeeth", ...broken, source, needed: minTeeth, allowed: teeth, unit: "teeth" });
    }
    if (rpm > maxRpm * (1 + SLACK))
      return () => ({ check: "ratedSpeed", ...broken, needed: rpm, allowed: maxRpm, unit: "rpm" });
    const speed = beltSpeed(profile.pitch, teeth, rpm);
    if (speed > maxBeltSpeed + SLACK)
      return () => ({ check: "beltSpeedLimit", ...broken, needed: speed, allowed: maxBeltSpeed, unit: "m/s" });
    if (teethInMesh >= 1) return undefined;
    return () => ({ check: "noToothInMesh", severity: "fail", needed: 1, allowed: teethInMesh, unit: "teeth" });
  }

  /** F_U = F_Uspez · z_e · b, with b in cm. */
  const toothShear = (point: Point, load: Limit["load"]): Limit => ({
    check: "toothShear",
    load,
    factored: true,
    scale:
      (interpolate(speeds, forces, load === "running" ? point.rpm : 0) * Math.min(point.teethInMesh, mostInMesh)) / 10,
    curve: widths,
    source: ratings.cite,
  });

  return {
    ratedWidths: widths,
    stockWidths: widths,
    widthsBasis: citeFor(range, member),
    pullCeilings: tensionMember.curve,
    startCeiling: last(tensionMember.curve),
    minTeeth,
    maxRpm,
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

    warnings(teeth, rpm, power) {
      const speed = beltSpeed(profile.pitch, teeth, rpm);
      if (power <= maxPower && speed <= askAbove) return NO_FINDINGS;
      const advised = { ...broken, severity: "warn" } as const;
      const found: Finding[] = [];
      if (power > maxPower)
        found.push({ check: "recommendedPower", ...advised, needed: power, allowed: maxPower, unit: "kW" });
      if (speed > askAbove)
        found.push({ check: "recommendedBeltSpeed", ...advised, needed: speed, allowed: askAbove, unit: "m/s" });
      return found;
    },

    notes: () => [],

    allowedTension: (width) => ({
      value: interpolate(widths, tensionMember.curve, width),
      basis: tensionMember.source,
    }),

    tension(loading) {
      const [numerator, denominator] = tensionFraction(loading);
      return (Math.max(loading.pull, loading.startPull) * numerator) / denominator;
    },

    tensionRule: (loading) => ({
      rule: "shareOfPull",
      fraction: tensionFraction(loading),
      source: citeFor(range, pretension),
    }),

    workings(point, width) {
      const index = position(speeds, point.rpm);
      const errata = [Math.floor(index), Math.ceil(index)].flatMap((row) =>
        [column, "Speed (rpm)"].flatMap((heading) => at(ratings.rows, row).corrections.get(heading) ?? []),
      );
      return {
        method: "polyurethane",
        force: { value: interpolate(speeds, forces, point.rpm), basis: ratings.cite },
        rpm: point.rpm,
        fromTorque,
        errata: [...new Set(errata)],
        counted: { value: Math.min(point.teethInMesh, mostInMesh), basis: rules.cite },
        mostInMesh,
        member: { value: interpolate(widths, tensionMember.curve, width), basis: tensionMember.source },
      };
    },
  };
};
