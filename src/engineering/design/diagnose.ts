// Why nothing fits. Each limit is lifted in turn, and every value offered has been tried and found to work.
import type { Belt } from "../../parts/belt";
import type { Finding } from "../checks";
import { beltOf, evaluate, type Drive } from "../drive";
import { governing } from "../finding";
import type { Load } from "../load";
import type { Section } from "../rating/section";
import { defaultSections } from "../rating/sections";
import { atSpeeds, firstDrive, fits, mostPower, mostSpeed, mostStartTorque, TRACE } from "./capacity";
import { LIMITS, unlimited, type LimitChange } from "./limits";
import { RANKINGS, type Candidate } from "./ranking";
import { advisedSections, changed, everySection, loaded, type Request } from "./request";
import { search } from "./search";
import { fitsInTwoStages, isSteep } from "./stages";

/** A change to a request. */
export type Remedy =
  | LimitChange
  | { change: "power"; value: number; now: number }
  | { change: "free"; name: "z1" | "z2" }
  | { change: "stock"; belt: Belt; pulleys?: [z1: number, z2: number] }
  | { change: "section" | "everyRange"; section: Section }
  | { change: "parts" };

export type Diagnosis =
  /** Any one of the remedies would do, the least drastic first; or they are all needed. */
  | { found: "any" | "all"; remedies: Remedy[] }
  /** Two stages would do, and so would any one of the remedies. */
  | { found: "steep"; ratio: number; remedies: Remedy[] }
  /** A drive that fits in every other way fails this check. */
  | { found: "check"; finding: Finding; remedies: Remedy[] }
  /** `most` is what a drive carries within the limits or, if they are `lifted`, without them. */
  | { found: "overload"; of: "power" | "startTorque"; most: number; lifted: boolean }
  | { found: "tooFast"; rpm: number }
  | { found: "ratio"; ratio: number }
  /** The given shafts that are in the way. */
  | { found: "shafts"; shafts: Pick<Load, "shaft1" | "shaft2"> }
  | { found: "secondCentre"; centre: number }
  | { found: "bothLoads" | "power" | "noBelts" | "onlyOneStage" };

export interface DesignCauses {
  noDrive: { diagnosis: Diagnosis };
}

/** The drive that the user would get first. */
const bestDrive = (request: Request): Drive | undefined =>
  fits(request) ? search(request)[0]?.evaluation.drive : undefined;

/** Our measure of how much a remedy asks. Other parts leave the machine as it is, and a lighter load is another machine. */
function drasticness(remedy: Remedy, { centre }: Request): number {
  if (remedy.change === "centre") return 1 + Math.abs(Math.log(remedy.value / centre));
  if (remedy.change !== "limit" && remedy.change !== "power")
    return { parts: 0, stock: 0.001, everyRange: 0.002, section: 0.2, free: 0.3 }[remedy.change];
  const { value, now } = remedy;
  if (remedy.change === "power" || remedy.name === "startTorque") return 1 + Math.log(now / value);
  if (remedy.name === "speedTol") return 0.01 + (4 * (value - now)) / 100;
  if (remedy.name === "centreTol") return 0.01 + (2 * (value - now)) / (remedy.unit === "%" ? 100 : centre);
  return 0.01 + (remedy.unit === "rpm" ? 4 : 1) * Math.abs(Math.log(value / now));
}

/** Our figure: a machine may be run at this share of its load, but less is no advice. */
const LEAST_SHARE = 0.5;

function lighterLoads(request: Request): Remedy[] {
  const { power, startTorque: now = 0 } = request.load;
  const [most, value] = [mostPower(request, LEAST_SHARE), mostStartTorque(request, LEAST_SHARE)];
  return [
    ...(most ? [{ change: "power", value: most, now: power } as const] : []),
    ...(value ? [{ change: "limit", name: "startTorque", unit: "Nm", value, now } as const] : []),
  ];
}

function moreStock(request: Request): Remedy[] {
  const bought = request.stock && bestDrive(changed(request, { stock: undefined }));
  if (!bought) return [];
  const { z1, z2 } = bought.geometry;
  return [{ change: "stock", belt: beltOf(bought), pulleys: request.stock?.pulleyTeeth(bought.section) && [z1, z2] }];
}

function otherSections(request: Request): Remedy[] {
  const { catalogue, sections, material } = request;
  const among = (others: readonly Section[]): Drive | undefined =>
    bestDrive(
      changed(request, { sections: material ? others.filter(({ range }) => range.material === material) : others }),
    );
  if (sections === everySection(catalogue) || sections === advisedSections(catalogue)) return [];
  const other = among(everySection(catalogue));
  const usual = other && sections !== defaultSections(catalogue) && among(defaultSections(catalogue));
  return other ? [{ change: usual ? "section" : "everyRange", section: (usual || other).section }] : [];
}

/** Every single change that would let a drive through. */
function remediesFor(request: Request): Remedy[] {
  const remedies = [...moreStock(request), ...otherSections(request)];
  if (request.parts === "stock" && fits(changed(request, { parts: "any" }))) remedies.push({ change: "parts" });
  for (const name of ["z1", "z2"] as const)
    if (request[name] && fits(changed(request, { [name]: undefined }))) remedies.push({ change: "free", name });
  for (const limit of LIMITS) {
    const lifted = limit.lifted(request);
    const found = lifted && firstDrive(lifted, limit.ranking(request));
    const change = found && limit.changeFor(found, request);
    if (change) remedies.push(change);
  }
  return remedies;
}

/** What a load may say that can fail every drive, whatever its size. */
const CONDITIONS: readonly (keyof Load)[][] = [["temperature"], ["motorTorque", "motorPeak"], ["inertia", "accelTime"]];

const without = (request: Request, names: readonly (keyof Load)[]): Request =>
  loaded(request, Object.fromEntries(names.map((name) => [name, undefined])));

/** What fails the best drive that there would be without one of those conditions, or without several. */
function failedCheck(request: Request): Finding | undefined {
  let easier = request;
  for (const names of CONDITIONS.filter((names) => names.some((name) => request.load[name] !== undefined))) {
    easier = without(easier, names);
    const drive = bestDrive(easier);
    if (drive) return governing(evaluate(drive, request.load).findings);
  }
  return undefined;
}

/** Names the given shaft, or both, without which a drive would fit. */
function shaftsInTheWay(request: Request): Diagnosis | undefined {
  const { shaft1, shaft2 } = request.load;
  if (!shaft1 && !shaft2) return undefined;
  if (!fits(loaded(request, { shaft1: undefined, shaft2: undefined }))) return undefined;
  if (!shaft2 || (shaft1 && fits(loaded(request, { shaft1: undefined }))))
    return { found: "shafts", shafts: { shaft1 } };
  if (!shaft1 || fits(loaded(request, { shaft2: undefined }))) return { found: "shafts", shafts: { shaft2 } };
  return { found: "shafts", shafts: { shaft1, shaft2 } };
}

/** Every change that a request needs for a drive that was found without its limits. */
function allChanges(drive: Candidate, request: Request, parts: Request["parts"]): Diagnosis {
  const freed = (["z1", "z2"] as const).filter((name) => request[name] && request[name] !== drive[name]);
  const remedies: Remedy[] = [
    ...(parts === request.parts ? [] : [{ change: "parts" } as const]),
    ...LIMITS.flatMap((limit) => limit.changeFor(drive, request) ?? []),
    ...freed.map((name) => ({ change: "free", name }) as const),
  ];
  return { found: "all", remedies };
}

/** Several limits that are in the way together, with some parts. The output speed is the last to give. */
function severalLimits(request: Request, open: Request, parts: Request["parts"]): Diagnosis | undefined {
  const { speedTol, minRpm2, maxRpm2 } = request;
  const loose = changed(open, { parts });
  if (!fits(loose)) return undefined;
  const onSpeed = firstDrive(changed(loose, { speedTol, minRpm2, maxRpm2 }), RANKINGS.centre);
  const drive = onSpeed ?? firstDrive(loose, RANKINGS.speed);
  return drive && allChanges(drive, request, parts);
}

function overload(request: Request, lifted: boolean): Diagnosis | undefined {
  const power = mostPower(request);
  if (power) return { found: "overload", of: "power", most: power, lifted };
  const torque = mostStartTorque(request);
  return torque ? { found: "overload", of: "startTorque", most: torque, lifted } : undefined;
}

/** Why no drive fits with no limit, any parts and next to no load; or else that it is the load. */
function lastCause(open: Request): Diagnosis {
  const idle = loaded(changed(open, { parts: "any" }), { power: TRACE / 1000, startTorque: undefined });
  if (fits(idle)) return { found: open.load.startTorque ? "bothLoads" : "power" };
  const shafts = shaftsInTheWay(idle);
  if (shafts) return shafts;
  const bare = loaded(idle, { shaft1: undefined, shaft2: undefined });
  const rpm = mostSpeed(bare);
  if (rpm) return { found: "tooFast", rpm };
  return fits(atSpeeds(bare, 1, 1)) ? { found: "ratio", ratio: open.load.rpm / open.rpm2 } : { found: "noBelts" };
}

/** Says, for a request that no drive meets, what is in the way and what would let a drive through. */
export function diagnose(asked: Request): Diagnosis {
  const request = changed(asked, { count: 1, per: undefined });
  const mildest = (remedies: Remedy[], count: number): Remedy[] =>
    remedies.sort((a, b) => drasticness(a, request) - drasticness(b, request)).slice(0, count);
  const remedies = remediesFor(request);
  const finding = failedCheck(request);
  if (finding) return { found: "check", finding, remedies: mildest(remedies, 2) };
  if (isSteep(request) && fitsInTwoStages(request))
    return { found: "steep", ratio: request.load.rpm / request.rpm2, remedies: mildest(remedies, 2) };
  if (!remedies.some(({ change }) => change === "limit")) remedies.push(...lighterLoads(request));
  if (remedies.length > 0) return { found: "any", remedies: mildest(remedies, 3) };
  const open = unlimited(request);
  const several = severalLimits(request, open, request.parts);
  const check = !several && failedCheck(open);
  if (check) return { found: "check", finding: check, remedies: [] };
  // Nothing fits without the conditions either, so they are not the cause.
  const [plain, plainOpen] = [without(request, CONDITIONS.flat()), without(open, CONDITIONS.flat())];
  return (
    several ??
    overload(plain, false) ??
    shaftsInTheWay(plainOpen) ??
    severalLimits(request, open, "any") ??
    overload(plainOpen, true) ??
    overload(changed(plainOpen, { parts: "any" }), true) ??
    lastCause(plainOpen)
  );
}
