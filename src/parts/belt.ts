import type { Range } from "../../catalog/types";
import { tidy } from "../base/format";
import { codeOfWidth, lengthCode } from "./codes";
import type { Profile } from "./profiles";

/** An endless belt. */
export interface Belt {
  profile: Profile;
  /** Pitch length in mm. */
  length: number;
  /** In mm, where it is known. */
  width?: number;
  /** 2 for a double-sided belt. */
  sides: number;
  /** Its designation says that it is made of polyurethane. */
  polyurethane?: boolean;
  /** The range that it belongs to, where its designation or its drive says so. */
  range?: Range;
  /** A Poly Chain Carbon belt. No ratings of its own are at hand, so it is rated as Poly Chain GT2. */
  carbon?: true;
}

/** The stronger grades of a profile, by range, with the mark that a belt of each bears. */
export const GRADES: Readonly<Record<string, string>> = {
  "omega-hp": "HP",
  "omega-hl": "HL",
  gen3: "GEN III",
  gt3: "GT3",
};

/** The first four ranges. Their designations name no range, and workbooks rely on that. */
export const isUnmarked = ({ name }: Range): boolean => ["synchrobelt", "synchroflex", "pu22052", "htd"].includes(name);

const isPlain = (range: Range, profile: Profile): boolean =>
  isUnmarked(range) || range.defaultFor.includes(profile.name);
const isPolyChain = (range?: Range): boolean => range?.name === "polychain";

/**
 * Whether a belt may be rated in a range of its profile. It is never taken for a stronger grade than it is marked, nor
 * for rubber if it is marked as polyurethane. A stronger grade may stand in for the plain one.
 */
export function suits(belt: Pick<Belt, "profile" | "polyurethane" | "range">, range: Range): boolean {
  if (belt.range) return belt.range.name === range.name || (belt.range.name in GRADES && isPlain(range, belt.profile));
  if (belt.polyurethane && range.material !== "polyurethane") return false;
  return isPlain(range, belt.profile) || !(range.name in GRADES || isPolyChain(range));
}

export const teethOf = ({ profile, length }: Belt): number => Math.round(length / profile.pitch);

const inchWidth = (width: number): string => codeOfWidth(width) ?? `${tidy(width)} mm`;

/**
 * A belt as its catalogue or standard writes it, with what it takes to read it back to its range. A belt of a bare
 * pitch has only its teeth, as in "113T".
 */
export function designationOf(belt: Belt): string {
  const { profile, length, width, range } = belt;
  const name = belt.sides === 2 ? `D${profile.written}` : profile.written;
  if (!range || isPlain(range, profile)) return sizeOf(belt, name);
  if (!isPolyChain(range)) return `${sizeOf(belt, name)} ${GRADES[range.name] ?? `[${range.name}]`}`;
  const mark = belt.carbon ? " Carbon" : width ? "" : " Poly Chain";
  return `${name}-${length}${width ? `-${tidy(width)}` : ""}${mark}`;
}

function sizeOf(belt: Belt, name: string): string {
  const { profile, length, width } = belt;
  switch (profile.style) {
    case "inch":
      return `${lengthCode(profile.name, length)} ${name}${width ? ` ${inchWidth(width)}` : ""}`;
    case "metric":
      return `${width ? `${tidy(width)} ` : ""}${name}-${length}`;
    case "curvilinear":
      return `${length}-${name}${width ? `-${tidy(width)}` : ""}`;
    case "isoS":
      return `${width ? `${tidy(width * 10)}-` : ""}${name}-${length}`;
    case "bare":
      return `${teethOf(belt)}T`;
  }
}

/** "P 28 H 100" as ContiTech writes it, or "P30-H14M-40" and "P30-S14M-0400" as ISO 13050 does. */
export function pulleyDesignation(profile: Profile, teeth: number, width?: number): string {
  if (profile.style === "bare") return `${teeth} teeth, ${profile.name}`;
  if (profile.style === "inch") return `P ${teeth} ${profile.name}${width ? ` ${inchWidth(width)}` : ""}`;
  const size = width && (profile.style === "isoS" ? String(tidy(width * 10)).padStart(4, "0") : tidy(width));
  return `P${teeth}-${profile.written}${size ? `-${size}` : ""}`;
}
