import { cycleChart, type Motion } from "../../src/api/axisDocuments";
import { useUnits } from "../widgets/units";
import { Picture } from "./Picture";

/** The motor's speed and torque over the cycle of an axis or a rotary drive. Nothing without a move of known length. */
export function CycleChart({ motion }: { motion?: Motion }) {
  const { say } = useUnits();
  const chart = motion && cycleChart(motion, say);
  return chart ? <Picture picture={chart} /> : null;
}
