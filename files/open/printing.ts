// How a sheet of an xlsx workbook is printed.
import { decodeXML } from "entities";
import type { SheetPlan, Span } from "../plan/plan";
import { placeAt, regionAt } from "../xlsx/address";
import { attribute, find, findAll } from "../xlsx/xml";
import { isOn } from "./styles";

/** `names` are the workbook's defined names that belong to the sheet. A plan knows only pages that are fitted. */
export function printingOf(xml: string, names: readonly string[]): Pick<SheetPlan, "page" | "printArea"> {
  if (!isOn(attribute(find(xml, "pageSetUpPr") ?? "", "fitToPage"))) return {};
  const setup = find(xml, "pageSetup") ?? "";
  const named = (name: string): string =>
    decodeXML(/>([^<]*)</.exec(names.find((entry) => attribute(entry, "name") === `_xlnm.${name}`) ?? "")?.[1] ?? "");
  const area = /!(\$[A-Z]+\$\d+:\$[A-Z]+\$\d+)$/.exec(named("Print_Area"))?.[1];
  const repeated = (pattern: RegExp, index: (end: string) => number): Span | undefined => {
    const [, first, last] = pattern.exec(named("Print_Titles")) ?? [];
    return first && last ? [index(first), index(last)] : undefined;
  };
  return {
    printArea: area ? regionAt(area) : undefined,
    page: {
      paper: attribute(setup, "paperSize") === "1" ? "Letter" : "A4",
      landscape: attribute(setup, "orientation") === "landscape",
      long: (attribute(setup, "fitToHeight") ?? "1") !== "1",
      across: Number(attribute(setup, "fitToWidth")) || undefined,
      repeat: {
        rows: repeated(/!\$(\d+):\$(\d+)/, (row) => Number(row) - 1),
        columns: repeated(/!\$([A-Z]+):\$([A-Z]+)/, (column) => placeAt(column).column),
      },
      breaks: findAll(find(xml, "rowBreaks") ?? "", "brk").map((mark) => Number(attribute(mark, "id"))),
      open: !area,
    },
  };
}
