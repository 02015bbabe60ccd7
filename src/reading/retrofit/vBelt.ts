// V-belt designations as plants write them: SPA 1800, 3 x B85, 4/5VX950, 4L360, 17 x 2160 Li.
import { show } from "../../base/format";
import { INCH } from "../../base/units";
import type { OldBelt } from "../../engineering/retrofit/old";
import { perCatalogue, type Catalogue } from "../../parts/catalogue";
import { classicalLength, lightLength, vSections, type VSection } from "../../parts/retrofit/vBelts";

/** `doubt` names both meanings of a length that has two. It matters only where no centre is measured. */
export type WrittenBelt = OldBelt & { doubt?: string };

interface Spelling {
  section: VSection;
  notched: boolean;
  /** How its number gives the length, where that is not as usual in its family. */
  number?: "light" | "mm";
}

/** No source gives the lengths of 3L, so it is taken as section Z. */
const LIGHT = { "3L": "Z", "4L": "A", "5L": "B" };
const IN_MM = { "9N": "3V", "15N": "5V", "25N": "8V", "9J": "3V", "15J": "5V", "25J": "8V" };
const BANDED = { HA: "A", HB: "B", HC: "C", HD: "D" };
/** Classical sections by their top width. With an X before it they are notched. */
const WIDTHS: Partial<Record<string, string>> = { 10: "Z", 13: "A", 17: "B", 22: "C", 32: "D", 40: "E" };

const spellings = perCatalogue((catalogue) => {
  const known = new Map<string, Spelling>();
  for (const section of vSections(catalogue)) {
    known.set(section.name, { section, notched: false });
    if (section.notched) known.set(section.notched, { section, notched: true });
    if (section.family === "wedge") known.set(`${section.name}X`, { section, notched: true });
  }
  for (const [others, number] of [[LIGHT, "light"], [IN_MM, "mm"], [BANDED]] as const)
    for (const [other, name] of Object.entries(others)) known.set(other, { ...(known.get(name) as Spelling), number });
  return known;
});

const SECTION = String.raw`SP[ZABC]X?|XP[ZABC]|[35]VX|[358]V|(?:9|15|25)[NJ]|[345]L|H[A-D]|[ZABC]X|[ZA-E]`;
const LINE = String.raw`L[DPWIAE]`;
const BELT = new RegExp(
  String.raw`(?:^|\s)(?:(?<count>\d\d?)\s?[X/-]?\s?)??(?<section>${SECTION})[\s-]*(?<before>${LINE})?\s?` +
    String.raw`(?<number>\d{2,5})(?<half>[.,]5|[\s-]1/2)?\s?(?<mm>MM)?\s?(?<line>${LINE})?(?![\dA-WYZ]|[.,]\d)`,
);
const COUNT = /(?:[X/(-]|SET OF|QTY)\s?(\d\d?)(?!\d)|(?<!\d)(\d\d?)\s?(?:X|OFF|PCS?|STK|BELTS|EA)\b/;
const NOTCHED = /\b(COGGED|NOTCHED|GEZAHNT\w*|FORMGEZAHNT|CRANT[EÉ]+)/;

/** A classical belt by its top width, as in "B/17 x 2160" and "X13 x 900", gets its letter. */
const lettered = (text: string): string =>
  text
    .replace(/\b([ZA-E]X?)\/X?(?:10|13|17|22|32|40)\b\s?X?/, "$1 ")
    .replace(
      /(?<![\dA-Z])(X?)(10|13|17|22|32|40)\s?X\s?(?=\d{3,5}\s?L[DPWIA])/,
      (_, x, width) => `${WIDTHS[width]}${x} `,
    );

/** The least number of a classical belt that is a length in mm, and no longer one in inches. */
const leastInMm = ({ name }: VSection): number => ("ZAB".includes(name) ? 400 : 700);

function datumLength({ overInside, underOutside }: VSection, length: number, line = "LD"): number {
  if (line === "LI") return length + overInside;
  return line === "LA" || line === "LE" ? length - underOutside : length;
}

/** The length that goes with the sheaves' datum diameters; undefined for a number that does not say which it is. */
function lengthOf(catalogue: Catalogue, spelling: Spelling, number: number, line?: string): number | undefined {
  const { section } = spelling;
  if (spelling.number === "light") return lightLength(catalogue, section, number / 10);
  if (section.family === "narrow") return spelling.number === "mm" ? number : (number * INCH) / 10;
  if (section.family === "wedge") return datumLength(section, number, line);
  if (number < leastInMm(section)) return classicalLength(catalogue, section, number);
  return line === undefined ? undefined : datumLength(section, number, line);
}

/** The V-belt in a text of capitals; undefined when there is none, or when other numbers stand beside it. */
export function vBeltIn(catalogue: Catalogue, capitals: string): WrittenBelt | undefined {
  const text = lettered(capitals);
  const match = BELT.exec(text);
  if (!match) return sectionAlone(catalogue, text);
  const { count, section: written = "", before, number: digits, half, line = before } = match.groups ?? {};
  const spelling = spellings(catalogue).get(written) as Spelling;
  const rest = text.replace(match[0], " ");
  const beside = COUNT.exec(rest);
  if (/\d/.test(rest.replace(beside?.[0] ?? "", ""))) return undefined;
  const { section } = spelling;
  const number = Number(digits) + (half ? 0.5 : 0);
  const length = lengthOf(catalogue, spelling, number, line);
  const notched = spelling.notched || NOTCHED.test(rest);
  const name = `${written}${/^(SP|XP)|[NJ]$/.test(written) || (number >= 1000 && section.family === "classical") ? " " : ""}${number}`;
  return {
    kind: "V-belt",
    name: `${name}${line ? ` L${line.slice(1).toLowerCase()}` : ""}${notched && !spelling.notched ? ", notched" : ""}`,
    section,
    notched,
    count: Number(count ?? beside?.[1] ?? beside?.[2]) || undefined,
    length,
    doubt:
      length === undefined
        ? `whose ${number} mm could be the datum length, or the inside length of a belt of ` +
          `${show(number + section.overInside)} mm. Write ${name} Ld or ${name} Li, or give the centre distance`
        : undefined,
  };
}

const ALONE = new RegExp(
  String.raw`^(?:(\d\d?)\s?X\s?)?(?:V[\s-]?BELTS?\s)?(${SECTION})(?:[\s-](?:SECTION|V[\s-]?BELTS?|BELTS?))?$`,
);

/** "3 x SPB", with no length. */
function sectionAlone(catalogue: Catalogue, text: string): WrittenBelt | undefined {
  const [, count, name = ""] = ALONE.exec(text) ?? [];
  const spelling = spellings(catalogue).get(name);
  if (!spelling) return undefined;
  return {
    kind: "V-belt",
    name,
    section: spelling.section,
    notched: spelling.notched,
    count: Number(count) || undefined,
  };
}
