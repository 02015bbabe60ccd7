// The codes of inch belts: length in tenths of an inch, and width in hundredths.
import { tidy } from "../base/format";
import { memoise } from "../base/lookup";
import { INCH } from "../base/units";
import { BUILT_IN, perCatalogue } from "./catalogue";
import { sameWidth } from "./stock";

const widthsByCode = perCatalogue(
  (catalogue) =>
    new Map(
      catalogue
        .tablesUnder("synchrobelt.widthFactors")
        .flatMap(({ rows }) => rows.map((row) => [Number(row.text("Code")), row.number("Width (mm)")] as const)),
    ),
);

/** Codes cut fractions short: 037 is 3/8 in. They are a convention of the trade, so no added range changes them. */
const listedWidth = (code: number): number | undefined => widthsByCode(BUILT_IN).get(code);

export const isListedWidthCode = (code: number): boolean => listedWidth(code) !== undefined;

/** The width in mm. A code within 1 of a sixteenth of an inch means that fraction, so 037 and 038 are the same. */
export function widthOfCode(code: number): number {
  const sixteenths = Math.round(code / 6.25) * 6.25;
  const hundredths = Math.abs(sixteenths - code) < 1 ? sixteenths : code;
  return listedWidth(Math.floor(hundredths)) ?? tidy((hundredths * INCH) / 100);
}

/** The three-digit code of a width; undefined when no code means it. */
export const codeOfWidth = memoise((width: number): string | undefined => {
  const hundredths = (width * 100) / INCH;
  const code = [Math.floor(hundredths), Math.ceil(hundredths)].find((near) => sameWidth(widthOfCode(near), width));
  return code ? String(code).padStart(3, "0") : undefined;
});

/** Tenths of an inch, a half rounded down as the catalogue does. MXL keeps a decimal. */
export function lengthCode(profile: string, length: number): string {
  const tenths = (length * 10) / INCH;
  return profile === "MXL" ? tenths.toFixed(1) : String(Math.ceil(tenths - 0.5 - 1e-6));
}
