import { INCH } from "../../src/api/values";
import { useUnits } from "../widgets/units";

/** A length as a drawing gives it: a bare number, to a hundredth of a mm or a thousandth of an inch. */
export function useLength(): (mm: number) => string {
  const { system } = useUnits();
  return (mm) => String(Number(system === "inch" ? (mm / INCH).toFixed(3) : mm.toFixed(2)));
}
