// Words for how a belt is tensioned, and for its surroundings.
import { show } from "../../base/format";
import { Voice } from "../../base/voice";
import type { SurroundingChecks } from "../../engineering/surroundings";
import type { TensionChecks } from "../../engineering/tensioning";
import type { Wording } from "./types";

export const TENSION_WORDING: Wording<TensionChecks> = {
  peakTension: [
    "Tension for the peak",
    ({ tension, forPeak, multiple, reversing }, say) =>
      `The peak, ${show(multiple)} times the running torque, would need a tension of ${say.N(forPeak)}. ` +
      `${say.N(tension)} serves only if peaks are occasional and no tooth jumps` +
      (reversing ? "." : `; if they are frequent, set ${say.setting("reversing")} to yes.`),
  ],
  unknownPeak: [
    "Tension for the peak",
    (_, say) =>
      `The drive reverses, but its peak torque is not known, so the tension follows the running load. ` +
      `Give ${say.setting("startTorque")}.`,
  ],
  measuredTension: [
    ({ scale }) => (scale === "N" ? "Measured tension" : "Measured frequency"),
    ({ measured, wanted, least, most, scale }, say) =>
      `${measured < least ? "The belt is too slack: it" : measured > most ? "The belt is too tight: it" : "The belt"} ` +
      `measures ${say.of(measured, scale)}, where ${say.of(wanted, scale)} is wanted, ` +
      `and ${say.number(least, scale)} to ${say.of(most, scale)} is accepted.`,
  ],
  unweighedBelt: [
    "Measured frequency",
    ({ measured }, say) =>
      `The measured ${say.of(measured, "Hz")} is not judged, since no source gives this belt's mass. ` +
      "Weigh it, and find the tension with BELT.TENSIONAT.",
  ],
};

const degrees = (celsius: number, { system }: Voice): string =>
  system === "inch" ? `${show(1.8 * celsius + 32)} °F` : `${show(celsius)} °C`;

export const SURROUNDING_WORDING: Wording<SurroundingChecks> = {
  temperature: [
    "Temperature",
    ({ severity, temperature, least, most, borrowed, section: { range } }, say) => {
      const limits = `${degrees(least, say)} to ${degrees(most, say)}`;
      const found = `${degrees(temperature, say)} is ${severity === "ok" ? "within" : "outside"}`;
      if (!borrowed) return `${found} the ${limits} that ${range.title} is made for.`;
      const advice = severity === "ok" ? "" : " Ask its maker.";
      return `${found} the ${limits} of other ${range.material} belts; no source gives this one's limits.${advice}`;
    },
  ],
  oil: [
    "Oil",
    ({ severity }) =>
      severity === "ok"
        ? "Polyurethane resists oil."
        : "Lasting oil, even as mist, shortens a rubber belt's life and makes its teeth jump. Use polyurethane, or a guard.",
  ],
  antistatic: [
    "Antistatic",
    ({ severity }) =>
      severity === "warn"
        ? "Its maker does not state that this belt is antistatic to ISO 9563. Even that is no approval for explosive atmospheres."
        : "Its maker states that a new belt is antistatic to ISO 9563: ask for that in the order. It is no approval for explosive atmospheres.",
  ],
  noisy: ["Noise", ({ from }) => `Gates marks this belt as noisy from ${from} rpm.`],
};
