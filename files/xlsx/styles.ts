// Adds looks to a workbook's styles, after those that it has.
import type { Colours } from "../plan/plan";
import type { Style } from "./layout";
import {
  attribute,
  DECLARATION,
  edit,
  element,
  elementPattern,
  find,
  findAll,
  insert,
  SPREADSHEET,
  withAttributes,
  withChildren,
} from "./xml";

/** The lists that a look adds to, in the schema's order, with the name of an entry and the entries that must be there. */
const LISTS = {
  numFmts: ["numFmt", ""],
  // As wide as Calibri at 11 points, but every system has it or its equal, so a page breaks alike everywhere.
  fonts: ["font", '<font><sz val="10"/><name val="Arial"/><family val="2"/></font>'],
  fills: ["fill", '<fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>'],
  borders: ["border", "<border><left/><right/><top/><bottom/><diagonal/></border>"],
  cellStyleXfs: ["xf", '<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'],
  cellXfs: ["xf", '<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>'],
  cellStyles: ["cellStyle", '<cellStyle name="Normal" xfId="0" builtinId="0"/>'],
  dxfs: ["dxf", ""],
} as const;
type List = keyof typeof LISTS;
const ORDER = Object.keys(LISTS) as List[];

/** Lower numbers are Excel's built-in formats. */
const FIRST_OWN_FORMAT = 164;

const colour = (name: string, rgb?: string): string =>
  rgb ? element(name, { rgb: `FF${rgb.slice(1).toUpperCase()}` }) : "";

function borderOf(borders: NonNullable<Style["lines"]>): string {
  const sides = (["left", "right", "top", "bottom"] as const).map((side) =>
    element(side, { style: borders[side] && "thin" }, colour("color", borders[side])),
  );
  return element("border", {}, ...sides, "<diagonal/>");
}

export class Styles {
  private readonly had = {} as Record<List, string[]>;
  private readonly added = {} as Record<List, Map<string, number>>;
  private readonly formats = new Map<string, number>();
  private readonly known = new WeakMap<Style, number>();
  private readonly xml: string;
  private readonly firstFormat: number;

  constructor(xml: string) {
    this.xml = edit(xml || DECLARATION + element("styleSheet", { xmlns: SPREADSHEET }), "styleSheet", (sheet) =>
      withChildren(sheet, ""),
    );
    for (const list of ORDER) {
      const [entry, needed] = LISTS[list];
      // An entry may be there twice, once for the programs that know an extension.
      const entries = (find(this.xml, list) ?? "").replace(elementPattern("mc:Choice", "g"), "");
      this.had[list] = findAll(entries, entry);
      this.added[list] = new Map();
      for (const missing of findAll(needed, entry).slice(this.had[list].length)) this.place(list, missing);
    }
    const ids = findAll(this.xml, "numFmt").map((format) => Number(attribute(format, "numFmtId")) + 1);
    this.firstFormat = Math.max(FIRST_OWN_FORMAT, ...ids);
  }

  private place(list: List, entry: string): number {
    const added = this.added[list];
    if (!added.has(entry)) added.set(entry, this.had[list].length + added.size);
    return added.get(entry) ?? 0;
  }

  private formatId(formatCode = "General"): number {
    if (formatCode === "General") return 0;
    const numFmtId = this.formats.get(formatCode) ?? this.firstFormat + this.formats.size;
    this.formats.set(formatCode, numFmtId);
    this.place("numFmts", element("numFmt", { numFmtId, formatCode }));
    return numFmtId;
  }

  /** In the typeface of the workbook's first font, which is its default. */
  private fontId({ bold, italic, strike, underline, size, color, font }: Style): number {
    if (!bold && !italic && !strike && !underline && !font && !size && !color) return 0;
    const usual = this.had.fonts[0] ?? LISTS.fonts[1];
    const marks = [bold && "<b/>", italic && "<i/>", strike && "<strike/>", underline && "<u/>"].map(
      (mark) => mark || "",
    );
    const points = size ? element("sz", { val: size }) : (find(usual, "sz") ?? "");
    return this.place(
      "fonts",
      element(
        "font",
        {},
        ...marks,
        points,
        colour("color", color),
        font ? element("name", { val: font }) : (find(usual, "name") ?? ""),
      ),
    );
  }

  /** What a cell's `s` is for a look. */
  indexOf(look: Style): number {
    const known = this.known.get(look);
    if (known !== undefined) return known;
    const { fill, lines, wrap, align, valign, indent } = look;
    const solid = element("fill", {}, element("patternFill", { patternType: "solid" }, colour("fgColor", fill)));
    const alignment = { horizontal: align, vertical: valign === "middle" ? "center" : valign, wrapText: wrap, indent };
    const ids = {
      numFmtId: this.formatId(look.format),
      fontId: this.fontId(look),
      fillId: fill ? this.place("fills", solid) : 0,
      borderId: lines ? this.place("borders", borderOf(lines)) : 0,
      xfId: 0,
    };
    const applied = { applyNumberFormat: 1, applyFont: 1, applyFill: 1, applyBorder: 1, applyAlignment: 1 };
    const index = this.place("cellXfs", element("xf", { ...ids, ...applied }, element("alignment", alignment)));
    this.known.set(look, index);
    return index;
  }

  /** What a conditional format's `dxfId` is for its colours. */
  overlayOf({ color, fill }: Colours): number {
    const font = color ? element("font", {}, colour("color", color)) : "";
    const shade = fill ? element("fill", {}, element("patternFill", {}, colour("bgColor", fill))) : "";
    return this.place("dxfs", element("dxf", {}, font, shade));
  }

  toXml(): string {
    return ORDER.reduce((xml, list, position) => {
      const added = [...this.added[list].keys()];
      if (added.length === 0) return xml;
      const whole = find(xml, list) ? xml : insert(xml, element(list), "styleSheet", ORDER.slice(0, position));
      const count = this.had[list].length + added.length;
      return edit(whole, list, (found) => withChildren(withAttributes(found, { count }), added.join("")));
    }, this.xml);
  }
}
