// Univer gives spilled cells no number format, and shows a long decimal as 1.0667E+03. This rounds them for the eye only.
import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/preset-sheets-core";
import { InterceptorEffectEnum, type ICellData, type Nullable, type Univer } from "@univerjs/presets";
import { cellText } from "../taskpane/widgets/units";

interface Shown extends ICellData {
  isInArrayFormulaRange?: Nullable<boolean>;
  exact?: number;
}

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
