// What a move asks of its motor, as the figures of a document.
import type { Figure } from "../document/model";
import type { Report } from "../document/report";
import { MOTION_LINES as LINES } from "./steps";

const SHOWN = [
  LINES.motorSpeed,
  LINES.motorPeakTorque,
  LINES.motorRmsTorque,
  LINES.motorLoadInertia,
  LINES.inertiaRatio,
];

/** None, where the report has no motor. */
export const motionFigures = (report: Report): Figure[] => SHOWN.flatMap((line) => report.figureIf(line));
