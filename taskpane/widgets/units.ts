import { createContext, useContext } from "react";
import { decimalsOf, figureText } from "../../src/api/documents";
import { plainVoice, Problem, show, type Cell, type UnitSystem } from "../../src/api/values";

export const UnitsContext = createContext<UnitSystem>("metric");

/** The catalogues print three decimals at most, so a figure with more is a calculated one. */
const asPrinted = (value: number): string | undefined =>
  Math.abs(Math.round(value * 1000) / 1000 - value) < 1e-9 ? String(Math.round(value * 1000) / 1000) : undefined;

/** A cell for the screen. Catalogue figures keep their third decimal; calculated ones are rounded. */
export function cellText(cell: Cell): string {
  if (cell instanceof Problem) return "n/a";
  return typeof cell === "string" ? cell : (asPrinted(cell) ?? show(cell));
}

/** The same where the unit is known. Diameters are made to a hundredth of a millimetre, so lengths keep that. */
export const stepNumber = (value: number, unit: string): string =>
  unit === "mm" ? cellText(value) : (asPrinted(value) ?? String(Number(value.toFixed(decimalsOf(value, unit)))));

/** Puts metric quantities in the pane's units. `say` does the same for sentences. */
export function useUnits() {
  const system = useContext(UnitsContext);
  return {
    system,
    figure: (value: number, metric?: string): string => figureText(system, value, metric),
    say: plainVoice(system),
  };
}
