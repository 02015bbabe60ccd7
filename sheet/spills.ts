// Formulas and the cells that they spill over, which Univer does not store with the others.
import {
  FormulaDataModel,
  INTERCEPTOR_POINT,
  SheetInterceptorService,
  type FWorksheet,
} from "@univerjs/preset-sheets-core";
import { InterceptorEffectEnum, type ICellData, type Nullable, type Univer } from "@univerjs/presets";
import type { Region } from "../files/plan/plan";
import { cellText } from "../taskpane/widgets/units";

interface Shown extends ICellData {
  isInArrayFormulaRange?: Nullable<boolean>;
  exact?: number;
}

/** By the row and the column of their formulas. */
export const spillsOn = (univer: Univer, sheet: FWorksheet) =>
  univer.__getInjector().get(FormulaDataModel).getArrayFormulaRange()[sheet.getSheet().getUnitId()]?.[
    sheet.getSheetId()
  ] ?? {};

export function formulasOn(univer: Univer, sheet: FWorksheet): (Region & { formula: string })[] {
  const [model, spills] = [univer.__getInjector().get(FormulaDataModel), spillsOn(univer, sheet)];
  const [cells, book] = [sheet.getSheet().getCellMatrix(), sheet.getSheet().getUnitId()];
  const found: ReturnType<typeof formulasOn> = [];
  cells.forValue((row, column, cell) => {
    const formula = cell?.f || (cell?.si && model.getFormulaStringByCell(row, column, sheet.getSheetId(), book));
    // What stands in the way of a spill is the user's own.
    const { endRow = row, endColumn = column } = (cell?.v !== "#SPILL!" && spills[row]?.[column]) || {};
    if (formula) found.push({ row, column, rows: endRow - row + 1, columns: endColumn - column + 1, formula });
  });
  return found;
}

/** Univer gives spilled cells no number format, and shows a long decimal as 1.0667E+03. This rounds them for the eye. */
export function roundSpillsForDisplay(univer: Univer): void {
  univer
    .__getInjector()
    .get(SheetInterceptorService)
    .intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
      // After a number format of the user's own, which leaves text in `v`.
      priority: 1,
      effect: InterceptorEffectEnum.Value,
      handler(cell, _, next) {
        const { v, isInArrayFormulaRange } = (cell ?? {}) as Shown;
        if (!isInArrayFormulaRange || typeof v !== "number") return next(cell);
        const shown: Shown = { ...cell, v: Number(cellText(v)), exact: v };
        return next(shown);
      },
    });
}

/** The value behind a displayed cell. */
export const exactValue = (cell: Nullable<Shown>): ICellData["v"] => cell?.exact ?? cell?.v;
