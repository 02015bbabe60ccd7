// What every entry of the front door does on the way out.
import { attempt, Problem } from "../base/problem";
import type { UnitSystem } from "../base/units";
import { Voice, voiceOf } from "../base/voice";
import { Fault } from "../engineering/checks";
import { problemOf } from "../presenting/wording/faults";

/** The same entry, with each Fault of the engineering layer thrown as a Problem. */
export const entry =
  <Args extends unknown[], T>(work: (...args: Args) => T) =>
  (...args: Args): T => {
    try {
      return work(...args);
    } catch (error) {
      throw error instanceof Fault ? problemOf(error) : error;
    }
  };

/** Runs `work` for a user of some units, in which any Problem then has its message. */
export function inUnits<T>(system: UnitSystem | undefined, work: (say: Voice) => T): T {
  const say = voiceOf(system);
  const result = attempt(() => entry(work)(say));
  if (result instanceof Problem) throw system === "inch" ? new Problem(result.kind, result.in(say)) : result;
  return result;
}
