// Ranked axes or, when none fits, the changes that would let one through. Every value that it names has been tried.
import { Fault } from "../checks";
import type { Axis } from "./axis";
import { withNotes } from "./evaluate";
import { moveFault, type MoveCauses } from "./move";
import { withUsualShaft } from "./ranking";
import { searchAxes, type AxisRequest } from "./search";

const [UP, DOWN, EITHER] = [[1], [-1], [1, -1]];

/** What the user may change, with its unit and the way in which it eases the search. */
const SETTINGS = {
  maxWidth: ["mm", UP],
  maxDia: ["mm", UP],
  minFrequency: ["Hz", DOWN],
  maxDeflection: ["mm", UP],
  shaft1: ["mm", DOWN],
  peakTorque: ["Nm", EITHER],
  motorPeak: ["Nm", EITHER],
  motorTorque: ["Nm", UP],
  tension: ["N", EITHER],
  ratio: ["", EITHER],
  belts: ["", UP],
  mass: ["kg", DOWN],
  force: ["N", DOWN],
  acceleration: ["m/s²", DOWN],
  speed: ["m/s", DOWN],
  centre: ["mm", EITHER],
} as const;
type Setting = keyof typeof SETTINGS;

/** What can be left out, in the order in which it is given back. */
const LIMITS = [
  "shaft1",
  "peakTorque",
  "motorPeak",
  "motorTorque",
  "tension",
  "maxDia",
  "maxWidth",
  "minFrequency",
  "maxDeflection",
] as const;
const CHOICES = ["teeth", "profile"] as const;
const LOADS = ["belts", "mass", "force", "acceleration", "speed", "centre", "ratio"] as const;

type Name = Setting | (typeof CHOICES)[number];

/** Without a value, the setting is to be left out. */
export type AxisRemedy = { name: Name; unit: string; value: number; now: number } | { name: Name; value?: undefined };

export interface AxisCauses extends MoveCauses {
  /** Any one of the remedies would do, or they are all needed. */
  noAxis: { remedies: AxisRemedy[]; together: boolean };
}

export const MOST_BELTS = 100;
/** More belts than this side by side are no advice. */
const MOST_ADVISED = 4;
const MOST_REMEDIES = 4;
/** A load that is cut by more than this factor is another machine's. It is named only when no limit is to blame. */
const MODEST = 3;

/** A change that leaves no room for the stroke, or no time for it in the cycle, is no remedy. */
const bestFor = (request: AxisRequest): Axis | undefined =>
  moveFault(request) ? undefined : searchAxes({ ...request, count: 1 })[0];
const fits = (request: AxisRequest): boolean => bestFor(request) !== undefined;
const changed = (request: AxisRequest, { name, value }: AxisRemedy): AxisRequest => ({ ...request, [name]: value });

/** The factors by which a setting is moved until something fits. */
const REACHES = [1.5, MODEST, 10, 100, 1e4, 1e8];
const threeDigits = (value: number): number => Number(value.toPrecision(3));

/** From the first of `tried` for which `works` holds, as near to `now` as three digits go. */
function nearestWorking(now: number, tried: readonly number[], works: (value: number) => boolean): number | undefined {
  let [good, bad] = [tried.map(threeDigits).find(works), now];
  while (good !== undefined) {
    const middle = threeDigits(Math.sqrt(good * bad));
    if ((middle - good) * (middle - bad) >= 0) break;
    if (works(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

/** These can be too much for the belt or too little for the load, so their search starts from what an axis needs. */
const JUST_ENOUGH: Partial<Record<Setting, (axis: Axis) => number>> = {
  peakTorque: ({ torque }) => torque,
  motorPeak: ({ motion }) => motion?.peakTorque ?? NaN,
  tension: ({ wantedTension }) => wantedTension,
};

function workingValue(name: Setting, now: number, request: AxisRequest, reach: number): number | undefined {
  const works = (value: number): boolean => fits({ ...request, [name]: value });
  if (name === "belts")
    return Array.from({ length: Math.max(0, MOST_ADVISED - now) }, (_, more) => now + more + 1).find(works);
  const between = JUST_ENOUGH[name];
  if (between) {
    const free = bestFor({ ...request, ratio: request.ratio ?? 1, [name]: undefined });
    return free && nearestWorking(now, [1.005 * between(free)], works);
  }
  const [, ways] = SETTINGS[name];
  const tried = REACHES.filter((factor) => factor <= reach).flatMap((factor) => ways.map((way) => now * factor ** way));
  return nearestWorking(now, tried, works);
}

function remedyBy(name: Name, request: AxisRequest, reach = Infinity): AxisRemedy | undefined {
  if (name === "profile" || name === "teeth")
    return request[name] && fits(changed(request, { name })) ? { name } : undefined;
  const now = request[name];
  const value = now && workingValue(name, now, request, reach);
  return now && value ? { name, unit: SETTINGS[name][0], value, now } : undefined;
}

const remediesBy = (names: readonly Name[], request: AxisRequest, reach?: number): AxisRemedy[] =>
  names.flatMap((name) => remedyBy(name, request, reach) ?? []);

/** From a request that fits, gives each of some settings back as nearly as it can, and lists what is left changed. */
function givenBack(names: readonly Name[], request: AxisRequest, eased: AxisRequest): AxisRemedy[] {
  const [name, ...rest] = names;
  if (!name) return [];
  const restored = { ...eased, [name]: request[name] };
  if (fits(restored)) return givenBack(rest, request, restored);
  const remedy = remedyBy(name, restored) ?? (eased[name] === undefined && { name });
  if (!remedy) throw new Fault("unavailable", { cause: "noAxis", remedies: [], together: true });
  return [remedy, ...givenBack(rest, request, changed(restored, remedy))];
}

/** A duty that any belt carries. */
const GENTLE = { mass: 1e-3, force: 0, acceleration: 0.01, speed: 0.01, centre: 1000 };

/** The user's move and geometry stay while they can: a gentler one would not fit the cycle. */
const gentled = (request: AxisRequest): AxisRequest =>
  request.stroke || request.carriage ? { ...request, mass: GENTLE.mass, force: 0 } : { ...request, ...GENTLE };

/** Lifts every limit, eases one load or else all that it must, and then gives the limits back. */
function jointRemedies(request: AxisRequest): AxisRemedy[] {
  const limits = [...LIMITS, ...CHOICES];
  const free = limits.reduce((rest, name) => ({ ...rest, [name]: undefined }), request);
  const loads = fits(free) ? [] : remediesBy(LOADS, free).slice(0, 1);
  if (loads.length === 0)
    loads.push(...givenBack(["centre", "speed", "mass", "force", "acceleration"], free, gentled(free)));
  return [...loads, ...givenBack(limits, request, loads.reduce(changed, free))];
}

/** The axes that meet a request, best first. When nothing fits it throws what would. */
export function designAxes(request: AxisRequest): Axis[] {
  const axes = searchAxes(request);
  if (axes.length > 0) return axes.map((axis) => withUsualShaft(withNotes(axis), request));
  const single = [...remediesBy([...CHOICES, ...LIMITS], request), ...remediesBy(LOADS, request, MODEST)];
  const remedies = single.length > 0 ? single.slice(0, MOST_REMEDIES) : jointRemedies(request);
  throw new Fault("unavailable", { cause: "noAxis", remedies, together: single.length === 0 && remedies.length > 1 });
}
