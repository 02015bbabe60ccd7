// The order of axes. A score is width × d², plus a penalty for each fault that outweighs all the lesser ones together.
import { SLACK } from "../../base/lookup";
import type { Finding } from "../checks";
import { governing, utilisationOf } from "../finding";
import { envelopeOf } from "../fit";
import type { Axis } from "./axis";
import type { AxisDuty } from "./duty";
import { peakAtPulley } from "./move";
import type { Stock } from "./stock";

export const AXIS_RANKS = ["size", "best"] as const;

export interface AxisRanking {
  /** `size` knows only warnings and unlisted pulleys. */
  rank: (typeof AXIS_RANKS)[number];
  /** The share of the belt's rating that `best` leaves unused, in per cent. */
  reserve: number;
}

/** An axis meets crashes and retuning that its duty does not name. */
export const AXIS_RESERVE = 30;

/** Gravest first. No size comes near them. */
export const [WARNED, UNLISTED, NO_RESERVE, TRAPEZOIDAL] = [2e10, 1e10, 4.8e9, 2.4e9];

const TRAPEZOIDAL_PROFILES = ["T2.5", "T5", "T10", "T20", "L"];

/** T and L teeth have backlash, which only a conveyor does not mind. */
export const stylePenalty = ({ section }: Stock, { rank, kind }: AxisRanking & AxisDuty): number =>
  rank === "best" && kind !== "conveyor" && TRAPEZOIDAL_PROFILES.includes(section.profile.name) ? TRAPEZOIDAL : 0;

/** Our figures for small motors and gearboxes: 5 mm up to 0.5 Nm, 8 mm up to 2 Nm, and at least 14 mm above. */
function usualShaft({ stock, teeth, belt, duty, torque, shaft }: Axis) {
  const most = Math.max(torque, peakAtPulley(duty) ?? 0);
  const { bore } = envelopeOf(stock.section, teeth, belt.width);
  return { bore, shaft: most <= 0.5 ? 5 : most <= 2 ? 8 : Math.max(14, shaft.diameter) };
}

/** A pulley that cannot take the usual shaft ranks as one that warns. Its verdict stays that of its report. */
export function penaltyOf(axis: Axis, { rank, reserve }: AxisRanking): number {
  const warned = axis.verdict === "WARN";
  if (rank === "size") return warned ? WARNED : 0;
  const { bore, shaft } = usualShaft(axis);
  const worst = governing(axis.findings);
  const used = (worst && utilisationOf(worst)) ?? 0;
  return (
    (warned || (!axis.shaft.given && shaft > bore + SLACK) ? WARNED : 0) +
    (used > 1 - reserve / 100 + SLACK ? NO_RESERVE : 0)
  );
}

/** The same axis, whose notes name the shaft that it was chosen for. */
export function withUsualShaft(axis: Axis, { rank }: AxisRanking): Axis {
  if (rank === "size") return axis;
  const named = (finding: Finding): Finding =>
    finding.check === "assumedShafts" ? { check: "usualShaft", severity: "note", ...usualShaft(axis) } : finding;
  return { ...axis, findings: axis.findings.map(named) };
}
