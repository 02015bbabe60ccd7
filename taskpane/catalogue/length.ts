import { drawnLength } from "../../src/api/pulleys";
import { useUnits } from "../widgets/units";

/** Puts mm in the pane's units, as a drawing's bare number. */
export function useLength(): (mm: number) => string {
  const { system } = useUnits();
  return (mm) => drawnLength(mm, system);
}
