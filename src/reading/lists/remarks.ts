// What a row's free text says that its verdict should have taken in. These rules are ours.

/** What a remark may tell of. */
export type Topic = "gearbox" | "temperature" | "oil" | "peak" | "hours";

const DEGREES = /(-?\d{1,4})\s?(?:[°º]|deg(?:rees)?\.?\s?)\s?([CF])\b/i;

/** In °C. Every belt runs between them. */
const [COLD, HOT] = [-10, 70];

const TOPICS: [Topic, RegExp][] = [
  ["gearbox", /gear[ -]?(?:box|motor|head|unit)|\bgeared\b|\breducer|getriebe(?!n)|r[eé]ducteur|reductor|riduttore/i],
  ["temperature", DEGREES],
  [
    "temperature",
    /very hot|^hot\b(?! \w)|high temp\w*|radiant heat|(?:in|inside) (?:the |an? )?(?:oven|furnace|kiln|freezer)/i,
  ],
  ["oil", /oil[ -](?:mist|spray|soaked)|\boily\b/i],
  ["peak", /shock[ -]load\w*|heavy shock|\breversing\b|\bjams\b|\bstalls\b/i],
  [
    "hours",
    /\b24\s?[/x]\s?7\b(?![/.]\d)|^continuous$|continuous (?:duty|operation|running)|round the clock|\b(?:[23]|two|three)[ -]shifts?\b/i,
  ],
];

const ANY = new RegExp(TOPICS.map(([, { source }]) => source).join("|"), "i");
const DENIED = /\b(no|non|not|without|kein\w*|ohne|sans)[ -]$/i;

function isMild([, figure, scale = ""]: RegExpExecArray): boolean {
  const celsius = /f/i.test(scale) ? (Number(figure) - 32) / 1.8 : Number(figure);
  return celsius >= COLD && celsius <= HOT;
}

/** The words by which a cell tells of a topic that `matters`. */
export function toldIn(cell: unknown, matters: (topic: Topic) => boolean): string | undefined {
  if (typeof cell !== "string" || !ANY.test(cell)) return undefined;
  for (const [topic, pattern] of TOPICS) {
    const match = pattern.exec(cell);
    if (match && !DENIED.test(cell.slice(0, match.index)) && !isMild(match) && matters(topic)) return match[0];
  }
  return undefined;
}
