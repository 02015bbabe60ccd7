// The looks that an xlsx workbook's styles stand for.
import { decodeXML } from "entities";
import type { Colours, Look } from "../plan/plan";
import type { Style } from "../xlsx/layout";
import { attribute, elementPattern, find, findAll } from "../xlsx/xml";

/** The colours that a style may give by their number, from 8 on. The first eight repeat the next. ECMA-376, 18.8.27. */
const PALETTE = `000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF 800000 008000 000080 808000 800080 008080
  C0C0C0 808080 9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF 000080 FF00FF FFFF00 00FFFF
  800080 800000 008080 0000FF 00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99 3366FF 33CCCC
  99CC00 FFCC00 FF9900 FF6600 666699 969696 003366 339966 003300 333300 993300 993366 333399 333333`.split(/\s+/);

/** A theme's colours, in the order in which a style counts them. */
const THEMED = ["lt1", "dk1", "lt2", "dk2", ...[1, 2, 3, 4, 5, 6].map((n) => `accent${n}`), "hlink", "folHlink"];

const ALIGN: Record<string, Look["align"]> = {
  left: "left",
  center: "center",
  centerContinuous: "center",
  right: "right",
};
const VALIGN: Record<string, Look["valign"]> = { top: "top", center: "middle" };

export const isOn = (value: string | undefined): boolean => value === "1" || value === "true";

/** Towards white, or below 0 towards black. */
function tinted(rgb: string, tint: number): string {
  const channels = (rgb.match(/../g) ?? []).map((hex) => parseInt(hex, 16));
  const moved = channels.map((channel) => Math.round(channel + tint * (tint < 0 ? channel : 255 - channel)));
  return `#${moved.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

export class FiledStyles {
  private readonly theme: (string | undefined)[];
  private readonly palette: string[];
  /** By a cell's `s`. Undefined is the workbook's usual look. Built-in formats of numbers come with the values. */
  readonly cells: (Style | undefined)[];
  /** By a conditional format's `dxfId`. */
  readonly overlays: Colours[];

  constructor(xml: string, theme: string) {
    const scheme = find(theme, "clrScheme") ?? "";
    this.theme = THEMED.map((name) => /(?:lastClr|srgbClr val)="(\w{6})"/.exec(find(scheme, name) ?? "")?.[1]);
    const own = findAll(xml, "rgbColor").map((colour) => attribute(colour, "rgb") ?? "");
    this.palette = own.length > 0 ? own : [...PALETTE.slice(0, 8), ...PALETTE];

    const listed = (list: string, entry: string): string[] =>
      findAll((find(xml, list) ?? "").replace(elementPattern("mc:Choice", "g"), ""), entry);
    const lists = { font: listed("fonts", "font"), fill: listed("fills", "fill"), border: listed("borders", "border") };
    const formats = new Map(
      listed("numFmts", "numFmt").map((it) => [attribute(it, "numFmtId"), attribute(it, "formatCode")]),
    );
    const usual = this.fontOf(lists.font[0] ?? "");
    this.cells = listed("cellXfs", "xf").map((xf) => {
      const its = (part: keyof typeof lists): string => lists[part][Number(attribute(xf, `${part}Id`) ?? 0)] ?? "";
      const font = this.fontOf(its("font"));
      const style: Style = {
        ...font,
        font: font.font === usual.font ? undefined : font.font,
        size: font.size === usual.size ? undefined : font.size,
        fill: /patternType="solid"/.test(its("fill")) ? this.colourIn(its("fill"), "fgColor") : undefined,
        format: formatOf(attribute(xf, "numFmtId"), formats),
        lines: this.linesOf(its("border")),
        ...alignmentOf(find(xf, "alignment") ?? ""),
      };
      const given = Object.entries(style).filter(([, value]) => value);
      return given.length > 0 ? Object.fromEntries(given) : undefined;
    });
    this.overlays = listed("dxfs", "dxf").map((dxf) => ({
      color: this.colourIn(find(dxf, "font") ?? "", "color"),
      fill: this.colourIn(dxf, "bgColor"),
    }));
  }

  private colourIn(xml: string, name: string): string | undefined {
    const colour = find(xml, name) ?? "";
    const number = (key: string): number => Number(attribute(colour, key));
    const rgb = (attribute(colour, "rgb") ?? this.theme[number("theme")] ?? this.palette[number("indexed")])?.slice(-6);
    return rgb && /^[\da-f]{6}$/i.test(rgb) ? tinted(rgb, Math.max(-1, Math.min(1, number("tint") || 0))) : undefined;
  }

  private fontOf(xml: string): Look {
    const valueOf = (name: string): string | undefined => {
      const mark = find(xml, name);
      return mark && (attribute(mark, "val") ?? "1");
    };
    const color = this.colourIn(xml, "color");
    return {
      bold: isOn(valueOf("b")),
      italic: isOn(valueOf("i")),
      strike: isOn(valueOf("strike")),
      underline: (valueOf("u") ?? "none") !== "none",
      size: Number(valueOf("sz")) || undefined,
      font: decodeXML(valueOf("name") ?? ""),
      color: color === "#000000" ? undefined : color,
    };
  }

  private linesOf(xml: string): Style["lines"] {
    const lines = ["left", "right", "top", "bottom"].flatMap((side) => {
      const line = find(xml, side) ?? "";
      return (attribute(line, "style") ?? "none") === "none" ? [] : [[side, this.colourIn(line, "color") ?? "#000000"]];
    });
    return lines.length > 0 ? Object.fromEntries(lines) : undefined;
  }
}

/** The number of the built-in format for text. */
const TEXT_FORMAT = "49";

function formatOf(id: string | undefined, own: Map<string | undefined, string | undefined>): string | undefined {
  const format = id === TEXT_FORMAT ? "@" : decodeXML(own.get(id) ?? "");
  return /^general$/i.test(format) ? undefined : format;
}

function alignmentOf(xml: string): Look {
  const wrap = isOn(attribute(xml, "wrapText"));
  return {
    wrap,
    align: ALIGN[attribute(xml, "horizontal") ?? ""],
    valign: VALIGN[attribute(xml, "vertical") ?? ""] ?? (wrap ? "bottom" : undefined),
    indent: Number(attribute(xml, "indent")),
  };
}
