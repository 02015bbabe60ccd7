// The motor's speed and torque over a cycle, one above the other.
import { unitIn } from "../../base/units";
import type { Voice } from "../../base/voice";
import { moveTime, type Motion } from "../../engineering/motion/motor";
import { label, PICTURE, type Picture } from "../axis/picture";
import { figureText, roundedIn } from "../precision";

const PLOT = { left: -108, right: 136 };
const SPEED = { top: -66, bottom: -34 };
const TORQUE = { top: -10, bottom: 56 };

/** Undefined unless the move has a known length. */
export function cycleChart(motion: Motion, { system }: Voice): Picture | undefined {
  const { rpm, ramp, run, steadyTorque, rampTorque, peakTorque, holdingTorque, rmsTorque } = motion;
  if (run === undefined || ramp + run === 0) return undefined;
  const move = moveTime(motion);
  const end = Math.max(move, motion.cycle ?? 0);
  const least = Math.min(0, steadyTorque - rampTorque);
  const x = (time: number): number => PLOT.left + ((PLOT.right - PLOT.left) * time) / end;
  const y = (torque: number): number =>
    TORQUE.bottom - ((TORQUE.bottom - TORQUE.top) * (torque - least)) / (peakTorque - least);
  const line = (points: [time: number, y: number][]): string =>
    `M${points.map(([time, at]) => `${x(time).toFixed(1)} ${at.toFixed(1)}`).join("L")}`;
  const across = (at: number): string => `M${PLOT.left} ${at.toFixed(1)}H${PLOT.right}`;

  const phases = [
    [0, ramp, peakTorque],
    [ramp, ramp + run, steadyTorque],
    [ramp + run, move, steadyTorque - rampTorque],
    [move, end, holdingTorque],
  ] as const;
  const torques = phases.flatMap(([from, to, torque]): [number, number][] =>
    to > from
      ? [
          [from, y(torque)],
          [to, y(torque)],
        ]
      : [],
  );
  const speeds = line([
    [0, SPEED.bottom],
    [ramp, SPEED.top],
    [ramp + run, SPEED.top],
    [move, SPEED.bottom],
    [end, SPEED.bottom],
  ]);

  const edge = -PICTURE.width / 2;
  const tick = (at: number, value: number, unit: string) =>
    label(PLOT.left - 5, at + 3, roundedIn(system, value, unit), "end");
  const rms = rmsTorque === undefined ? "" : `RMS ${figureText(system, rmsTorque, "Nm")}`;
  const peak = `Peak ${figureText(system, peakTorque, "Nm")}`;
  return {
    description: `The motor's speed and torque over the ${motion.cycle ? "cycle" : "move"}`,
    paths: [
      ["thin", across(SPEED.bottom) + across(y(0))],
      ["belt", speeds + line(torques)],
    ],
    turn: 0,
    labels: [
      label(edge, SPEED.top - 9, "Motor speed (rpm)", "start"),
      tick(SPEED.top, rpm, "rpm"),
      tick(SPEED.bottom, 0, "rpm"),
      label(edge, TORQUE.top - 9, `Torque (${unitIn(system, "Nm")[0]})`, "start"),
      label(PLOT.right, TORQUE.top - 9, rms ? `${peak}, ${rms}` : peak, "end"),
      tick(TORQUE.top, peakTorque, "Nm"),
      tick(y(0), 0, "Nm"),
      // A label too near the zero line would overprint its label.
      ...(TORQUE.bottom - y(0) > 11 ? [tick(TORQUE.bottom, least, "Nm")] : []),
      ...[0, 0.5, 1].map((share) => label(x(share * end), TORQUE.bottom + 14, roundedIn(system, share * end, "s"))),
      label(x(end / 2), TORQUE.bottom + 26, "Time (s)"),
    ],
  };
}
