// What a text names, if it is no endless timing belt.
import { lineOf, tokensOf } from "./tokens";

export type OtherKind = "pulley" | "open-length belt" | "V-belt" | "ribbed belt" | "flat belt" | "round belt" | "chain";

/** Said outright, whatever else the text holds. */
const STATED: [OtherKind, RegExp][] = [
  ["pulley", /^ P \d|PULLEY|SPROCKET|SCHEIBE| MX \d+ S /],
  ["open-length belt", / (OPEN|LL|\d+(\.\d+)? MET(RES|ERS)) | A?T \d+(\.5)? (\d+ )?M $/],
];

/** Asked only of a text that is no timing belt, since their codes are short. */
const OTHER_DRIVES: [OtherKind, RegExp][] = [
  ["ribbed belt", / (POLY|MICRO|MULTI) V | (RIBBED|\w*RIPPEN\w*) | \d+ (P[HJKLM]|J) (\d|$)| P[HJKLM] \d/],
  [
    "V-belt",
    / (V BELTS?|VEE|WEDGE|\w*KEILRIEMEN|V (RIEM|SNAAR)|TRAPEZ[OI]\w+) | [SX]P[ZABC]X? | [358] VX? \d|^ [2-5] L \d{3,4} $|(^|BELT) (\d X )?(AVX|[A-EZ]X?) \d{2,4}(\.5)? (?!\d+ M)/,
  ],
  ["flat belt", / (FLAT|FLACHRIEMEN) /],
  ["round belt", / (ROUND BELT|RUNDRIEMEN) /],
  [
    "chain",
    / (CHAINE?|\w*KETTE|KETTING|CADENA|CATENA) |^ (ISO |BS |DIN )?\d\d [AB]( [123])? |^ (ANSI|ASA|RS) \d{2,3} |^ (25|35|4[01]|[568]0|1[0246]0) (H )?[123] $/,
  ],
];

const kindBy = (kinds: [OtherKind, RegExp][], text: string): OtherKind | undefined => {
  const line = lineOf(tokensOf(text));
  return kinds.find(([, pattern]) => pattern.test(line))?.[0];
};

export const statedKind = (text: string): OtherKind | undefined => kindBy(STATED, text);

export const otherDrive = (text: string): OtherKind | undefined =>
  /клинов|三角带/i.test(text) ? "V-belt" : /цепь|链条/i.test(text) ? "chain" : kindBy(OTHER_DRIVES, text);
