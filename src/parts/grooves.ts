// The figures of a pulley's groove, under the names that its construction uses. Lengths are mm, and angles degrees.
import { perConstruction, type Construction } from "./catalogue";
import type { Row } from "./table";

interface GrooveSize {
  /** On the groove's axis, from the outside circle. */
  depth: number;
  tipRadius: number;
}

export interface RoundGroove extends GrooveSize {
  form: "round";
  /** The width of the floor's flat part. */
  flat: number;
  radius: number;
  /** From the axis. */
  flankAngle: number;
}

export interface TrapezoidalGroove extends GrooveSize {
  form: "trapezoidal";
  width: number;
  widthAt: "floor" | "top";
  radius: number;
  flankAngle: number;
}

export interface ArcGroove extends GrooveSize {
  form: "arcs";
  /** Between the centres of the two flanks. */
  width: number;
  floorRadius: number;
  cornerRadius: number;
  flankRadius: number;
  pitchLineOffset: number;
}

export interface ParabolicGroove extends GrooveSize {
  form: "parabolic";
  flat: number;
  /** The slope of the parabola's x axis. */
  tilt: number;
  /** K of y = K·x². */
  steepness: number;
}

export interface BeltToothGroove extends GrooveSize {
  form: "beltTooth";
  radius: number;
  flankRadius: number;
  flankOffset: number;
}

export type Groove = RoundGroove | TrapezoidalGroove | ArcGroove | ParabolicGroove | BeltToothGroove;

/** A row's figure by its symbol, in mm unless another unit is named. */
type Read = (symbol: string, unit?: string) => number;

const round = (read: Read) =>
  ({ form: "round", radius: read("R1"), flankAngle: read("φ", "deg"), tipRadius: read("rt") }) as const;

const trapezoidal = (read: Read) =>
  ({ form: "trapezoidal", depth: read("Depth"), flankAngle: read("Angle", "deg") / 2 }) as const;

const printedRadii = (read: Read) => ({ radius: read("Largest bottom radius"), tipRadius: read("Top radius") });

/** The largest radii that AT allows leave almost no land on a small pulley. */
const middleRadius = (read: Read, place: string): number =>
  (read(`Least ${place} radius`) + read(`Largest ${place} radius`)) / 2;

/** By the Form column of the table of outlines. */
const FORMS: Record<string, (read: Read) => Groove> = {
  // In the 1999 edition X is the depth of the floor arc's centre. In later ones it is that centre's sideways offset.
  H: (read) => ({ ...round(read), depth: read("R1") + read("X"), flat: 0 }),
  "H offset": (read) => ({ ...round(read), depth: read("Depth"), flat: 2 * read("X") }),
  R: (read) => ({
    form: "parabolic",
    depth: read("GH"),
    flat: 2 * read("XA"),
    tilt: read("YB") / read("XB"),
    steepness: read("K", ""),
    tipRadius: read("rt"),
  }),
  S: (read) => ({
    form: "arcs",
    depth: read("Hg"),
    width: read("Bg"),
    floorRadius: read("R2"),
    cornerRadius: read("Rb"),
    flankRadius: read("R1"),
    pitchLineOffset: read("a"),
    tipRadius: read("Rt"),
  }),
  inch: (read) => ({ ...trapezoidal(read), ...printedRadii(read), width: read("Root width"), widthAt: "floor" }),
  T: (read) => ({ ...trapezoidal(read), ...printedRadii(read), width: read("Top width"), widthAt: "top" }),
  AT: (read) => ({
    ...trapezoidal(read),
    width: read("Root width"),
    widthAt: "floor",
    radius: middleRadius(read, "bottom"),
    tipRadius: middleRadius(read, "top"),
  }),
  GT: (read) => ({
    form: "beltTooth",
    depth: read("Tooth height"),
    radius: read("Tip radius"),
    flankRadius: read("Flank radius"),
    flankOffset: read("Flank centre offset"),
    tipRadius: read("Land radius"),
  }),
};

/** The grooves of one band of tooth counts, and how sure their source is. */
export interface GrooveBand {
  least: number;
  most: number;
  groove: Groove;
  /** The source's figures. */
  row: Row;
  confidence: string;
  reason: string;
}

/** A profile's grooves, by rising tooth count. None when no source gives them. */
export const grooveBands = perConstruction(({ catalogue, profile }): GrooveBand[] => {
  const [entry] = catalogue.table("grooves.outlines").where("Profile", profile.name);
  const form = entry && FORMS[entry.text("Form")];
  if (!entry || !form) return [];
  return catalogue
    .table(entry.text("Table"))
    .where("Profile", profile.iso ?? profile.name)
    .map((row) => ({
      least: row.optional("Teeth from") ?? entry.number("Least teeth"),
      most: row.optional("Teeth to") ?? Infinity,
      groove: form((symbol, unit = "mm") => row.number(unit ? `${symbol} (${unit})` : symbol)),
      row,
      confidence: entry.text("Confidence"),
      reason: entry.text("Reason"),
    }));
});

export const grooveBand = (construction: Construction, teeth: number): GrooveBand | undefined =>
  grooveBands(construction).find(({ least, most }) => teeth >= least && teeth <= most);
