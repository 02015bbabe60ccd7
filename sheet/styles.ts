// The look of a cell in a file, and its style in Univer.
import { BorderStyleTypes, ColorKit, HorizontalAlign, VerticalAlign, WrapStrategy } from "@univerjs/presets";
import type { IBorderStyleData, IColorStyle, IStyleData, Nullable } from "@univerjs/presets";
import type { Style } from "../files/xlsx/layout";

const ALIGN = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };
const VALIGN = { top: VerticalAlign.TOP, middle: VerticalAlign.MIDDLE, bottom: VerticalAlign.BOTTOM };
/** In pixels: the padding of a cell, and one step of indent. */
const [PADDING, INDENT] = [2, 8];

const withoutBlanks = <T extends object>(object: T): T =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value)) as T;

/** It has only what the look gives. */
export function styleOf(look: Style): IStyleData {
  const { color, fill, align, valign, indent, format, lines } = look;
  const line = (rgb?: string) => (rgb ? { s: BorderStyleTypes.THIN, cl: { rgb } } : undefined);
  return withoutBlanks<IStyleData>({
    bl: Number(look.bold),
    it: Number(look.italic),
    ul: look.underline ? { s: 1 } : undefined,
    st: look.strike ? { s: 1 } : undefined,
    ff: look.font,
    fs: look.size,
    cl: color ? { rgb: color } : undefined,
    bg: fill ? { rgb: fill } : undefined,
    tb: look.wrap ? WrapStrategy.WRAP : undefined,
    ht: align && ALIGN[align],
    vt: valign && VALIGN[valign],
    pd: indent ? { [align === "right" ? "r" : "l"]: PADDING + indent * INDENT } : undefined,
    n: format && format !== "General" ? { pattern: format } : undefined,
    bd:
      lines && withoutBlanks({ l: line(lines.left), r: line(lines.right), t: line(lines.top), b: line(lines.bottom) }),
  });
}

export const hexOf = (colour: Nullable<IColorStyle>): string | undefined =>
  colour?.rgb ? new ColorKit(colour.rgb).toHexString().slice(0, 7) : undefined;

const lineOf = (border: Nullable<IBorderStyleData>): string | undefined =>
  border && border.s !== BorderStyleTypes.NONE ? (hexOf(border.cl) ?? "#000000") : undefined;

const nameOf = <Name extends string>(names: Record<Name, number>, value: Nullable<number>): Name | undefined =>
  (Object.keys(names) as Name[]).find((name) => names[name] === value);

export const lookOf = ({ bl, it, ul, st, ff, fs, cl, bg, tb, ht, vt, pd, n, bd }: IStyleData): Style =>
  withoutBlanks<Style>({
    bold: Boolean(bl),
    italic: Boolean(it),
    underline: Boolean(ul?.s),
    strike: Boolean(st?.s),
    font: ff ?? undefined,
    size: fs,
    color: hexOf(cl),
    fill: hexOf(bg),
    wrap: tb === WrapStrategy.WRAP,
    align: nameOf(ALIGN, ht),
    valign: nameOf(VALIGN, vt),
    indent: Math.floor(Math.max(pd?.l ?? 0, pd?.r ?? 0) / INDENT),
    format: n?.pattern,
    lines: bd ? { left: lineOf(bd.l), right: lineOf(bd.r), top: lineOf(bd.t), bottom: lineOf(bd.b) } : undefined,
  });
