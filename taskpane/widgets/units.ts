import { createContext, useContext } from "react";
import { Problem, show, unitIn, voiceOf, type Cell, type UnitSystem } from "../../src/api/values";

export const UnitsContext = createContext<UnitSystem>("metric");

/** A cell for the screen. Catalogue figures keep their third decimal; calculated ones are rounded. */
export function cellText(cell: Cell): string {
  if (cell instanceof Problem) return "n/a";
  if (typeof cell === "string") return cell;
  const printed = Math.round(cell * 1000) / 1000;
  return Math.abs(printed - cell) < 1e-9 ? String(printed) : show(cell);
}

/** Puts metric quantities in the pane's units. `say` does the same for sentences. */
export function useUnits() {
  const system = useContext(UnitsContext);
  return {
    system,
    quantity(value: number, metric: string): string {
      const [unit, size] = unitIn(system, metric);
      return `${show(value / size)}\u00a0${unit}`;
    },
    say: voiceOf(system),
  };
}
