// The words round a search of the catalogue: what it asks to see, and the maker's range that it names.
import type { Range } from "../../../catalog/types";
import { squeeze } from "../../base/format";
import type { Catalogue } from "../../parts/catalogue";

/** Each is the name of a table. */
const TOPICS = {
  equivalents: /\b(equivalents?|alternatives?|replacements?)\b/i,
  tolerances: /\b(belt )?tolerances?\b/i,
  ratings: /\b(power )?ratings?\b/i,
  widths: /\b(belt )?widths\b/i,
  pulleys: /\b(pulleys|sprockets)\b|\b(pulley|sprocket)\s*$/i,
  lengths: /\b(belt )?(lengths|sizes|belts)\b|\bbelt\s*$/i,
};
export type Topic = keyof typeof TOPICS;

const FILLER = /\b(stock|standard|available|all|list|show|of|for|to|the|timing)\b/gi;

/** What "T10 stock lengths" asks to see, and the rest of it. */
export function topicIn(text: string): { topic?: Topic; rest: string } {
  const topic = (Object.keys(TOPICS) as Topic[]).find((name) => TOPICS[name].test(text));
  return { topic, rest: topic ? text.replace(TOPICS[topic], " ").replace(FILLER, " ").trim() : text };
}

/** The range whose title starts a text, and the rest. The maker's name may be left out where no size follows. */
export function rangeIn({ ranges }: Catalogue, text: string): { range: Range; rest: string } | undefined {
  const words = text.split(/\s+/);
  for (let count = words.length; count > 0; count--) {
    const [start, rest] = [squeeze(words.slice(0, count).join("")), words.slice(count).join(" ")];
    const isTitle = ({ title, profiles }: Range): boolean =>
      squeeze(title) === start ||
      (squeeze(title.replace(/^\S+/, "")) === start && (rest === "" || profiles.includes(rest.toUpperCase())));
    const range = ranges.find(isTitle);
    if (range) return { range, rest };
  }
  return undefined;
}

/** Whether a text counts teeth and does not call its part a belt, so that it may as well be a pulley. */
export const mayBePulley = (text: string): boolean =>
  /\d\s*-?(t|teeth|tooth)\b/i.test(text) && (!/\bbelt\b/i.test(text) || /\bfor\b.*\bbelt\b/i.test(text));
