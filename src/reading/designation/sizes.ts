// The numbers of a designation, with the units and labels that stand beside them.
import { tidy } from "../../base/format";
import { at } from "../../base/lookup";
import { INCH } from "../../base/units";
import { isNumber, type Token } from "./tokens";

export interface WrittenSize {
  /** In mm where it has a unit of length. */
  value: number;
  digits: string;
  unit?: "MM" | "TEETH";
  /** What a word beside it says that it is. */
  role?: "length" | "width" | "pitch" | "other";
  /** How far off it may be, in mm, for having been rounded in inches. */
  rounding: number;
  /** Where it stands among the tokens. */
  place: number;
  /** How it hangs on the profile: by dashes alone, by spaces too, on a repeat of the profile, or not at all. */
  bond?: "joined" | "spaced" | "repeat";
}

const MILLIMETRES = new Map(Object.entries({ MM: 1, CM: 10, INCH, METRES: 1000, METERS: 1000, METRE: 1000 }));

/** Each label, and whether it can only follow its number. */
const LABELS: [RegExp, NonNullable<WrittenSize["role"]>, follows?: true][] = [
  [/^(WIDE|WD|BREIT|W)$/, "width", true],
  [/^(LONG|LG|LANG)$/, "length", true],
  [/^(THICK|THK|PCS?|EA|OFF|STK|KW|RPM)$/, "other", true],
  [/^WIDTH$/, "width"],
  [/^(LENGTH|CIRCUMFERENCE|PERIMETER)$/, "length"],
  [/^PITCH$/, "pitch"],
  [/^(THICKNESS|BORE|BOHRUNG|QTY)$/, "other"],
];

function sizeAt(tokens: readonly Token[], place: number): WrittenSize {
  const [digits, next] = [at(tokens, place).text, tokens[place + 1]?.text ?? ""];
  const size = { value: Number(digits), digits, rounding: 0, place };
  if (next === "TEETH" || next === "T" || next === "Z") return { ...size, unit: "TEETH", role: "length" };
  const factor = MILLIMETRES.get(next);
  if (!factor) return size;
  const rounding = factor === INCH ? (INCH / 2) * 0.1 ** (digits.split(".")[1]?.length ?? 2) : 0;
  return { ...size, value: tidy(size.value * factor), unit: "MM", rounding };
}

const endOf = ({ place, unit }: WrittenSize): number => place + (unit ? 1 : 0);

/** Gives a label's role to the size beside it. Between two, a length is the greater and anything else the less. */
function label(tokens: readonly Token[], sizes: readonly WrittenSize[], place: number): boolean {
  const { text, gap } = at(tokens, place);
  const [, role, follows] = LABELS.find(([pattern]) => pattern.test(text)) ?? [];
  if (!role) return false;
  const before = gap === "apart" ? undefined : sizes.find((size) => endOf(size) === place - 1);
  const after =
    follows || tokens[place + 1]?.gap === "apart" ? undefined : sizes.find((size) => size.place === place + 1);
  const [size] = [before, after]
    .filter((one): one is WrittenSize => one !== undefined && !one.role)
    // "XL pitch 150" gives no pitch, and the 30 of "1200-8M-30 bore 20" is no bore.
    .filter(({ unit, bond }) => unit || (role !== "pitch" && bond !== "joined"))
    .sort((a, b) => (role === "length" ? b.value - a.value : a.value - b.value));
  if (size) size.role = role;
  return size !== undefined;
}

/** Marks the sizes that follow one another from the profile at `from`, in one direction. */
function bond(tokens: readonly Token[], sizes: readonly WrittenSize[], from: number, step: 1 | -1, repeat: boolean) {
  let kind: WrittenSize["bond"] = repeat ? "repeat" : "joined";
  for (let place = from + step; place >= 0 && place < tokens.length; place += step) {
    const { gap } = at(tokens, step > 0 ? place : place + 1);
    if (gap === "apart") return;
    if (gap === "spaced" && !repeat) kind = "spaced";
    const size = sizes.find((one) => one.place <= place && place <= endOf(one));
    if (!size && !/^(X|HP|HL|GT\d|D|UP|BH|CXP|CXA)$/.test(at(tokens, place).text)) return;
    if (size && (!size.bond || (repeat && size.bond === "spaced"))) size.bond = kind;
  }
}

/** The sizes among the tokens, and the places of the tokens that are left. The profile stands at `anchor`. */
export function sizesIn(tokens: readonly Token[], anchor: number, isProfile: (token: Token) => boolean) {
  const places = [...tokens.keys()];
  const sizes = places.filter((place) => isNumber(tokens[place])).map((place) => sizeAt(tokens, place));
  for (const from of [anchor, ...places.filter((place) => place !== anchor && isProfile(at(tokens, place)))])
    for (const step of [-1, 1] as const) bond(tokens, sizes, from, step, from !== anchor);
  const words = places.filter((place) => !sizes.some((size) => size.place <= place && place <= endOf(size)));
  return { sizes, rest: words.filter((place) => !label(tokens, sizes, place)) };
}
