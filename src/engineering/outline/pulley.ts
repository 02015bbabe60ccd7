// A pulley to be made: its outline, and the bore, face and flanges that go with it. Lengths are mm.
import { at, last } from "../../base/lookup";
import type { Construction } from "../../parts/catalogue";
import { outsideDiameter, valueOf } from "../../parts/figures";
import { grooveBand, grooveBands, type GrooveBand } from "../../parts/grooves";
import { keyFor, type Key } from "../../parts/keys";
import { pitchDiameter } from "../../parts/profiles";
import { pulleyVariants } from "../../parts/pulleys";
import { faceWidth, flangeThickness } from "../../parts/pulleyTables";
import { Fault } from "../checks";
import { greatestClearance, outlineOf, rootRadiusOf, type Outline } from "./outline";
import { reachOf, type Bore, type Flange, type Plan } from "./solid";

/** Far beyond any listed pulley. It bounds the size of a file. */
const MOST_TEETH = 1000;
/** Less than this between bore and grooves counts as no metal. */
const LEAST_WALL = 0.5;

export interface PulleyWish {
  teeth: number;
  clearance?: number;
  /** Of the belt. */
  width?: number;
  face?: number;
  bore?: number;
  keyway?: boolean;
  flanges?: boolean;
}

export interface PulleyShape extends Plan {
  band: GrooveBand;
  clearance: number;
  pitchDiameter: number;
  rootDiameter: number;
  /** Undefined when neither it nor the belt's width was given. */
  face?: number;
  key?: Key;
  /** The least metal between the bore, or its keyway, and the root circle. */
  wall?: number;
  /** Where each size comes from; undefined where no source has it, and a proportion of our own stands in. */
  bases: { face?: string; flangeDiameter?: string; flangeThickness?: string };
}

function bandFor(construction: Construction, teeth: number): GrooveBand {
  const { profile } = construction;
  const [band, bands] = [grooveBand(construction, teeth), grooveBands(construction)];
  if (band) return band;
  if (bands.length === 0) throw new Fault("unavailable", { cause: "noGroove", profile });
  const [{ least }, { most }] = [at(bands, 0), last(bands)];
  throw new Fault("unavailable", { cause: "teethOutsideGrooves", profile, teeth, least, most });
}

export function toothedOutline(construction: Construction, teeth: number, clearance = 0): Outline {
  const { groove } = bandFor(construction, teeth);
  const blank = { teeth, outsideRadius: valueOf(outsideDiameter(construction, teeth)) / 2 };
  const outline = outlineOf(groove, blank, clearance);
  if (outline) return outline;
  throw new Fault("input", { cause: "noToothLeft", clearance, most: greatestClearance(groove, blank) });
}

function boreFor(diameter: number, key: Key | undefined, rootDiameter: number): Bore {
  const bore = { diameter, keyway: key && { width: key.width, depth: key.overKeyway - diameter } };
  const room = rootDiameter / 2 - LEAST_WALL;
  if (reachOf(bore) <= room) return bore;
  const by = diameter / 2 > room ? "bore" : "keyway";
  throw new Fault("input", { cause: "noMetalLeft", bore: diameter, by, rootDiameter, leastWall: LEAST_WALL });
}

/** A size, with its basis when a source gives it. */
interface Size {
  value: number;
  basis?: string;
}

/** Without a table, the margins are near to those of ISO 13050 and ContiTech at like pitches. */
function faceFor(construction: Construction, { width, face, flanges = false }: PulleyWish): Size | undefined {
  if (face && width && face < width) throw new Fault("input", { cause: "faceTooNarrow", face, width });
  if (face || !width) return face ? { value: face } : undefined;
  const { pitch } = construction.profile;
  const margin = flanges ? Math.max(1, pitch / 4) : Math.max(2, pitch);
  return faceWidth(construction, width, flanges) ?? { value: width + margin };
}

/** Without a table, a flange stands one and a half grooves above the pitch line, which clears a belt's back. */
function flangeFor(
  construction: Construction,
  { teeth, width = 0 }: PulleyWish,
  depth: number,
): Record<keyof Flange, Size> {
  const { pitch } = construction.profile;
  const listed = pulleyVariants(construction, teeth, width).find(({ flangeDiameter }) => flangeDiameter);
  return {
    diameter: listed?.flangeDiameter
      ? { value: listed.flangeDiameter, basis: listed.basis }
      : { value: Math.ceil(pitchDiameter(pitch, teeth) + 3 * depth) },
    thickness: flangeThickness(construction) ?? { value: Math.max(1, pitch / 5) },
  };
}

export function shapePulley(construction: Construction, wish: PulleyWish): PulleyShape {
  const { teeth, clearance = 0, keyway = true } = wish;
  const band = bandFor(construction, teeth);
  if (teeth > MOST_TEETH) throw new Fault("input", { cause: "tooManyTeethToDraw", teeth, most: MOST_TEETH });
  const outline = toothedOutline(construction, teeth, clearance);
  const rootDiameter = 2 * rootRadiusOf(outline);
  const key = wish.bore && keyway ? keyFor(construction.catalogue, wish.bore) : undefined;
  const bore = wish.bore ? boreFor(wish.bore, key, rootDiameter) : undefined;
  const face = faceFor(construction, wish);
  const flange = wish.flanges ? flangeFor(construction, wish, band.groove.depth) : undefined;
  return {
    outline,
    band,
    clearance,
    pitchDiameter: pitchDiameter(construction.profile.pitch, teeth),
    rootDiameter,
    face: face?.value,
    bore,
    key,
    wall: bore && rootDiameter / 2 - reachOf(bore),
    flange: flange && { diameter: flange.diameter.value, thickness: flange.thickness.value },
    bases: { face: face?.basis, flangeDiameter: flange?.diameter.basis, flangeThickness: flange?.thickness.basis },
  };
}
