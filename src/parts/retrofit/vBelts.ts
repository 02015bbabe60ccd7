// V-belts and their sheaves, as far as the centre and the speed of a drive need them.
import { INCH } from "../../base/units";
import { perCatalogue, type Catalogue } from "../catalogue";

export interface VSection {
  /** Of the plain belt. */
  name: string;
  /** A classical belt is named by its inside length, a wedge by its datum length and a narrow one by its outside. */
  family: "classical" | "wedge" | "narrow";
  /** The name of its notched kind, where there is one. */
  notched?: string;
  /** Sections with the same groove run in each other's sheaves. */
  groove: string;
  /** Datum less inside length, outside less datum length, and a metric sheave's outside less datum diameter. */
  overInside: number;
  underOutside: number;
  rim: number;
}

/** A sheave, a sprocket or a plain pulley. All are diameters in mm. */
export interface Wheel {
  /** Where the belt's length is measured. It gives the centre distance. */
  datum: number;
  /** Where the cords run. It gives the speed. */
  pitch: number;
  outside: number;
  teeth?: number;
}

export const plainWheel = (diameter: number): Wheel => ({ datum: diameter, pitch: diameter, outside: diameter });

const NARROW_GROOVES: Partial<Record<string, string>> = { "3V": "Z", "5V": "B", "8V": "8V" };

export const vSections = perCatalogue((catalogue): VSection[] =>
  catalogue.table("retrofit.sections").rows.map((row) => {
    const name = row.text("Section");
    const narrow = NARROW_GROOVES[name];
    return {
      name,
      family: narrow ? "narrow" : name.startsWith("SP") ? "wedge" : "classical",
      notched: row.text("Notched") || undefined,
      groove: narrow ?? name.slice(-1),
      overInside: row.optional("Ld − Li (mm)") ?? 0,
      underOutside: row.optional("La − Ld (mm)") ?? 0,
      rim: row.optional("Outside − datum diameter (mm)") ?? 0,
    };
  }),
);

const inchLengths = (catalogue: Catalogue, { name }: VSection) =>
  catalogue.table("retrofit.classicalLengths").where("Section", name)[0];

/** From this number on, a classical belt's number is nearly its datum length. */
const LONG_BELTS = 225;

/** The datum length of a classical belt by its number, such as the 85 of B85. */
export function classicalLength(catalogue: Catalogue, section: VSection, number: number): number {
  const row = inchLengths(catalogue, section);
  if (!row) return number * INCH + section.overInside;
  const long = number >= LONG_BELTS ? row.optional("Datum, from 225 (in)") : undefined;
  return (number + (long ?? row.number("Datum, up to 210 (in)"))) * INCH;
}

/** The datum length of a light-duty belt, which is named by its outside length in inches: 4L400 is A38. */
export function lightLength(catalogue: Catalogue, section: VSection, outside: number): number {
  const row = inchLengths(catalogue, section);
  if (!row) return outside * INCH - section.underOutside;
  return classicalLength(catalogue, section, outside - row.number("Outside, up to 210 (in)"));
}

/** How far the datum and pitch diameters lie under the outside one. */
export interface Groove {
  datum: number;
  pitch: number;
}

/** Optibelt takes the datum diameter for the pitch one, and works narrow belts on the outside. */
export const metricGroove = ({ rim }: VSection): Groove => ({ datum: rim, pitch: rim });

/** In a US sheave a classical belt's cords run near the rim. `name` is a section, or "A in A/B groove". */
export function usGroove(catalogue: Catalogue, name: string): Groove | undefined {
  const [row] = catalogue.table("retrofit.grooves").where("Section", name);
  if (!row) return undefined;
  const pitch = row.optional("Outside − pitch diameter (in)") ?? 0;
  return { datum: row.number("Outside − datum diameter (in)") * INCH, pitch: pitch * INCH };
}

export const sheaveOf = (outside: number, { datum, pitch }: Groove): Wheel => ({
  datum: outside - datum,
  pitch: outside - pitch,
  outside,
});
