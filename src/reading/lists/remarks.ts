// What a row's free text says that its verdict should have taken in. These rules are ours.
import type { Evaluation } from "../../engineering/drive";
import { torqueOf } from "../../engineering/mechanics";
import { parseNumber } from "../number";
import { unitFactor } from "../units";
import { LOADS_AGREE, sameSpeed } from "./repeats";

/** What a remark may tell of. */
export type Topic = "gearbox" | "temperature" | "oil" | "antistatic" | "peak" | "hours";

const DEGREES = /(-?\d{1,4})\s?(?:[°º]|deg(?:rees)?\.?\s?)\s?([CF])\b/i;

/** In °C. Every belt runs between them. */
const [COLD, HOT] = [-10, 70];

const TOPICS: [Topic, RegExp][] = [
  ["gearbox", /gear[ -]?(?:box|motor|head|unit)|\bgeared\b|\breducer|getriebe(?!n)|r[eé]ducteur|reductor|riduttore/i],
  ["temperature", DEGREES],
  // Without a word of heat before it, "182C" is a motor's frame.
  ["temperature", /(?:oven|kiln|dryer|furnace|temp\w*|heat|hot|ambient)\D{0,20}?(-?\d{2,3})\s?([CF])\b/i],
  [
    "temperature",
    /very hot|^hot\b(?! \w)|high temp\w*|radiant heat|(?:in|inside) (?:the |an? )?(?:oven|furnace|kiln|freezer)/i,
  ],
  ["oil", /oil[ -](?:mist|spray|soaked)|\boily\b/i],
  ["antistatic", /atex zone|\bexplosive\b|explosion (?:risk|hazard)/i],
  [
    "peak",
    /shock[ -]load\w*|heavy shock|\brevers(?:ing|es|als)\b|(?:start\w*|dol)\W+(?:(?:under|on|at) )?(?:full )?load|\bjams\b|\bstalls\b/i,
  ],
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

/** In "1200-8M-30 HP" no figure is a power. */
const FIGURES = /(?<![\w.,/-]|\dM[ x])(\d+(?:[.,]\d+)?)\s?(kW|hp|Nm|rpm)\b/gi;

function goesBeyond(value: number, unit: string, { load, drive }: Evaluation): boolean {
  const ratio = drive.geometry.z2 / drive.geometry.z1;
  if (unitFactor("rpm", unit)) return !sameSpeed(value, load.rpm) && !sameSpeed(value, load.rpm / ratio);
  const inKilowatts = unitFactor("power", unit);
  const torque = Math.max(load.startTorque ?? 0, torqueOf(load.power, load.rpm) * Math.max(1, ratio));
  return value * (inKilowatts ?? 1) > (1 + LOADS_AGREE) * (inKilowatts ? load.power : torque);
}

/** A figure in a cell's text that is a greater load or another speed than the drive was judged for. */
export function figureBeyond(cell: unknown, evaluation: Evaluation): string | undefined {
  if (typeof cell !== "string" || !/kW|hp|Nm|rpm/i.test(cell)) return undefined;
  return [...cell.matchAll(FIGURES)].find(([, figure = "", unit = ""]) => {
    const { withPoint = 0, withComma = 0 } = parseNumber(figure) ?? {};
    return [withPoint, withComma].every((value) => goesBeyond(value, unit, evaluation));
  })?.[0];
}
