// What the driven machine asks of a timing belt that takes over from a V-belt or a chain.
import type { Machine } from "../../parts/machines";

export interface Driven {
  /** It is, or may be, a fan, a blower or a centrifugal pump. */
  neverFaster: boolean;
  /** Its power rises with this power of its speed. */
  exponent: 1 | 3;
  /** False where only a factor or a class of duty is given. */
  named: boolean;
  fan: boolean;
  /** Its load pulses, so a heavy sheave may serve as its flywheel. */
  pulsing: boolean;
}

const FANS = "Fans, blowers";
const DISPLACING_BLOWERS = "Blowers";
const CENTRIFUGAL = ["Centrifugal and gear pumps", "Pumps, beaters, pulpers", "Centrifugal compressors"];
const PULSING = [
  "Piston compressors",
  "Reciprocating pumps",
  "Presses, punches and shears",
  "Gyratory, jaw and roll crushers",
  "Hammer mills",
];

/** `machines` are all that a row names. A word that fits several counts as each, and one not named may be a fan. */
export function drivenOf(machines: readonly Machine[]): Driven {
  const meant = machines.flatMap((one) => one.rivals ?? one).filter(({ group }) => group !== "Class of duty");
  const [named, fan] = [meant.length > 0, meant.some(({ group }) => group === FANS)];
  const centrifugal = !named || fan || meant.some(({ name }) => CENTRIFUGAL.includes(name));
  return {
    neverFaster: centrifugal || meant.some(({ group }) => group === DISPLACING_BLOWERS),
    exponent: centrifugal ? 3 : 1,
    named,
    fan,
    pulsing: meant.some(({ name }) => PULSING.includes(name)),
  };
}
