// Whether a drive can be built: its belt on its pulleys, the pulleys beside each other, and on their shafts.
import { memoise, SLACK } from "../base/lookup";
import { Problem } from "../base/problem";
import { perCatalogue, perConstruction, type Construction } from "../parts/catalogue";
import { outsideDiameter, type Sourced } from "../parts/figures";
import type { Motor } from "../parts/motors";
import { pitchDiameter } from "../parts/profiles";
import {
  flangeDiameter,
  listedPulley,
  makeFor,
  pulleyVariants,
  standardBore,
  type ListedPulley,
} from "../parts/pulleys";
import type { Finding } from "./checks";
import type { Drive } from "./drive";
import type { Measure } from "./finding";
import type { Geometry } from "./geometry";
import { assumesShafts, isReal, type Bearing, type DriverEnd, type Mounting, type Shaft } from "./shafts";

export interface FitChecks {
  beltWidth: Measure;
  /** Half the sum of what stands out on the two pulleys, against the centre distance. */
  clearance: Measure & { between: "rims" | "flanges" };
  /** The flanges with which the large pulley is sold would collide, though the drive can do without them. */
  spareFlanges: { teeth: number };
  /** Without a source, what is allowed is our own share of the outside diameter. */
  bore: Measure & { pulley: "driver" | "driven"; given: boolean };
  motorPulley: Measure;
  shaftLoad: Measure;
  /** The running shaft load against what a standard motor bears. */
  motorLoad: Measure & Pick<Bearing, "by">;
  /** It is above what a motor of the same torque bears, and the driver's own figure is not known. */
  driverLoad: { load: number; radialLoad: number };
  assumedShafts: { motor?: Motor; shafts: Shafts };
}

/** The driver's and the driven one. */
export type Shafts = [Shaft | undefined, Shaft | undefined];

/** Our shares of the outside diameter, fitted to the listed pulleys: the usual bore, and the most that leaves metal. */
const BORE_SHARES = { usual: 0.4, small: 1 / 3, most: 0.56 };
/** Pulleys up to this outside diameter, and all T and AT pulleys, have small hubs. */
const SMALL_PULLEY = 25;

/** A pulley for a belt of some width, as its neighbour and its shaft see it. */
export interface Envelope {
  /** The outside diameter, or the pitch diameter where no source gives that. */
  rim: number;
  flange?: Sourced;
  listed?: ListedPulley;
  severalMakes: boolean;
  /** The greatest bore that raises no warning: the listed one, or else the usual one or our share of the rim. */
  bore: number;
  /** Undefined for our share. */
  boreBasis?: string;
}

const envelopes = perConstruction((construction) =>
  memoise((teeth: number) => {
    const { pitch, style } = construction.profile;
    const outside = outsideDiameter(construction, teeth);
    const rim = outside instanceof Problem ? pitchDiameter(pitch, teeth) : outside.value;
    const share = style === "metric" || rim <= SMALL_PULLEY ? BORE_SHARES.small : BORE_SHARES.usual;
    const standard = standardBore(construction, teeth);
    const usual = standard && standard.value > share * rim ? standard : { value: share * rim, basis: undefined };
    return memoise((width: number): Envelope => {
      const listed = listedPulley(construction, teeth, width);
      return {
        rim,
        flange: flangeDiameter(construction, teeth, width),
        listed,
        severalMakes: pulleyVariants(construction, teeth, width).length > 1,
        bore: listed?.largestBore ?? usual.value,
        boreBasis: listed?.largestBore === undefined ? usual.basis : listed.basis,
      };
    });
  }),
);

export const envelopeOf = (construction: Construction, teeth: number, width: number): Envelope =>
  envelopes(construction)(teeth)(width);

const flangeBothFrom = perCatalogue((catalogue) =>
  catalogue.table("synchrobelt.rules").rule("Flange both pulleys from centre / small diameter"),
);

/** Two pulleys for a belt of some width, and how far apart they are. */
type Spaced = Pick<Drive, "section" | "width"> & { geometry: Pick<Geometry, "z1" | "z2" | "centre"> };

/** How many pulleys need flanges: the small one, or both when they are far apart. */
export const flangesNeeded = ({ section, geometry: { z1, z2, centre } }: Spaced): 1 | 2 =>
  centre >= flangeBothFrom(section.catalogue) * pitchDiameter(section.profile.pitch, Math.min(z1, z2)) ? 2 : 1;

const broken = (needed: number, allowed: number): boolean => needed > allowed * (1 + SLACK);

export function widthFinding(pitch: number, teeth: number, width: number): Finding {
  const allowed = pitchDiameter(pitch, teeth);
  return { check: "beltWidth", severity: broken(width, allowed) ? "warn" : "ok", needed: width, allowed, unit: "mm" };
}

export function checkClearance(drive: Spaced, findings: Finding[]): void {
  const { section, geometry, width } = drive;
  const teeth = Math.max(geometry.z1, geometry.z2);
  const { rim, flange } = envelopeOf(section, Math.min(geometry.z1, geometry.z2), width);
  const large = envelopeOf(section, teeth, width);
  const allowed = geometry.centre;
  const rims = (rim + large.rim) / 2;
  if (rims >= allowed || !flange) {
    const severity = rims >= allowed ? "fail" : "ok";
    findings.push({ check: "clearance", severity, needed: rims, allowed, unit: "mm", between: "rims" });
    return;
  }
  const needed = (flange.value + (large.flange && flangesNeeded(drive) === 2 ? large.flange.value : large.rim)) / 2;
  const severity = needed >= allowed ? "warn" : "ok";
  findings.push({
    check: "clearance",
    severity,
    needed,
    allowed,
    unit: "mm",
    source: flange.basis,
    between: "flanges",
  });
  if (severity === "ok" && flange.value + (large.listed?.flangeDiameter ?? 0) >= 2 * allowed)
    findings.push({ check: "spareFlanges", severity: "note", teeth });
}

/** The greatest bore with which a pulley does not fail. It is always less than the pitch diameter. */
export const mostBore = ({ bore, rim }: Envelope): number => Math.max(bore, rim * BORE_SHARES.most);

/** A shaft that is assumed only ever warns. */
export function boreFinding(
  construction: Construction,
  teeth: number,
  width: number,
  shaft: Shaft,
  pulley: "driver" | "driven",
): Finding {
  const { diameter: needed, given } = shaft;
  const envelope = envelopeOf(construction, teeth, width);
  const { bore: usual, boreBasis } = envelope;
  const most = mostBore(envelope);
  const severity = !broken(needed, usual) ? "ok" : given && broken(needed, most) ? "fail" : "warn";
  // The parts list names the make that suits a real shaft, which need not be the one with the greatest bore.
  const make =
    severity === "ok" && envelope.listed && envelope.severalMakes && isReal(shaft)
      ? makeFor(construction, teeth, width, needed)
      : undefined;
  const allowed = severity === "fail" ? most : Math.min(usual, make?.largestBore ?? usual);
  const source = allowed < usual ? make?.basis : allowed === usual ? boreBasis : undefined;
  return { check: "bore", severity, needed, allowed, unit: "mm", source, pulley, given };
}

/** Adds to `findings` what each rule of fit finds. */
export function checkFit(drive: Drive, { leastPulley }: DriverEnd, shafts: Shafts, findings: Finding[]): void {
  const { section, geometry, width } = drive;
  const { z1, z2 } = geometry;
  const { pitch } = section.profile;
  findings.push(widthFinding(pitch, Math.min(z1, z2), width));
  checkClearance(drive, findings);
  const [driver, driven] = shafts;
  if (driver) findings.push(boreFinding(section, z1, width, driver, "driver"));
  if (driven) findings.push(boreFinding(section, z2, width, driven, "driven"));
  if (leastPulley) {
    const [needed, allowed, source] = [leastPulley.value, pitchDiameter(pitch, z1), leastPulley.basis];
    findings.push({
      check: "motorPulley",
      severity: broken(needed, allowed) ? "warn" : "ok",
      needed,
      allowed,
      unit: "mm",
      source,
    });
  }
}

export function checkShaftLoad(needed: number, mounting: Mounting, { bearing }: DriverEnd, findings: Finding[]): void {
  if (mounting.maxShaftLoad) {
    const allowed = mounting.maxShaftLoad;
    const severity = broken(needed, allowed) ? "fail" : "ok";
    findings.push({ check: "shaftLoad", severity, needed, allowed, unit: "N", bearsLoad: true });
  }
  if (!bearing || !broken(needed, bearing.value)) return;
  const { value: allowed, basis: source, by } = bearing;
  if (bearing.warns) findings.push({ check: "motorLoad", severity: "warn", needed, allowed, unit: "N", source, by });
  else if (assumesShafts(mounting))
    findings.push({ check: "driverLoad", severity: "note", load: needed, radialLoad: allowed, source });
}

/** What was assumed of the motor and the shafts, if anything was. */
export function assumptionOf({ motor }: DriverEnd, shafts: Shafts): Finding | undefined {
  const assumed = motor || shafts[0]?.given === false || shafts[1]?.given === false;
  return assumed ? { check: "assumedShafts", severity: "note", motor, shafts } : undefined;
}
