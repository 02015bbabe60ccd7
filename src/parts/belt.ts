import type { Range } from "../../catalog/types";
import { tidy } from "../base/format";
import { BUILT_IN } from "./catalogue";
import { codeOfWidth, lengthCode } from "./codes";
import type { Profile } from "./profiles";
import { sameWidth } from "./stock";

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
  /** The mark of a premium grade that has no ratings here, such as "CXP". It is rated as the plain grade. */
  premium?: string;
}

/** What decides the range of a belt. */
export type Make = Pick<Belt, "profile" | "polyurethane" | "range">;

/** What a drive must keep of its belt's marks, besides the range, to judge it and to write it again. */
export type Marks = Pick<Belt, "sides" | "carbon" | "premium">;

export const marksOf = ({ sides, carbon, premium }: Marks): Marks => ({
  sides,
  ...(carbon && { carbon }),
  ...(premium && { premium }),
});

/** The name by which people know a kind of belt, such as "Gates PowerGrip GT3". */
export const kindOfBelt = ({ title }: Range, marks?: Pick<Belt, "carbon">): string =>
  marks?.carbon ? "Gates Poly Chain GT Carbon" : title;

/** The stronger grades of a profile, by range, with the mark that a belt of each bears. */
export const GRADES: Readonly<Record<string, string>> = {
  "omega-hp": "HP",
  "omega-hl": "HL",
  gen3: "GEN III",
  gt3: "GT3",
  "synchrochain-carbon": "Carbon",
};

/** The first four ranges. A belt with no mark may be rated in any of them that has its profile. */
export const isUnmarked = ({ name }: Range): boolean => ["synchrobelt", "synchroflex", "pu22052", "htd"].includes(name);

export const isPlain = (range: Range, profile: Profile): boolean =>
  isUnmarked(range) || range.defaultFor.includes(profile.name);

/** Whether a range rates a premium belt as less than it is. A card, or a stronger grade that was asked for, does not. */
export const isPlainGrade = (range: Range, profile: Profile): boolean =>
  !range.card && (!(range.name in GRADES) || isPlain(range, profile));

const isPolyChain = (range?: Range): boolean => range?.name === "polychain";

/**
 * Whether a belt may be rated in a range of its profile. It is never taken for a stronger grade than it is marked, nor
 * for rubber if it is marked as polyurethane. A stronger grade may stand in for the plain one.
 */
export function suits(belt: Make, range: Range): boolean {
  if (belt.range) return belt.range.name === range.name || (belt.range.name in GRADES && isPlain(range, belt.profile));
  if (belt.polyurethane && range.material !== "polyurethane") return false;
  return isPlain(range, belt.profile) || !(range.name in GRADES || isPolyChain(range));
}

export const teethOf = ({ profile, length }: Belt): number => Math.round(length / profile.pitch);

const inchWidth = (width: number): string => codeOfWidth(width) ?? `${tidy(width)} mm`;

/** Poly Chain is written with the profile first, and only in these widths does that alone tell it from PowerGrip. */
const isPolyChainWidth = ({ profile, width = NaN }: Belt): boolean =>
  BUILT_IN.table("polychain.tension")
    .where("Profile", profile.name)
    .some((row) => sameWidth(row.number("Width (mm)"), width));

/** What follows the size, so that a designation reads back to the range of its belt. */
function rangeMark({ profile, range, polyurethane }: Belt): string | undefined {
  if (profile.style === "inch" && (range ? range.name === "synchroflex" : polyurethane)) return "PU";
  if (!range || range.defaultFor.includes(profile.name)) return undefined;
  return GRADES[range.name] ?? `[${range.name}]`;
}

/**
 * A belt as its catalogue or standard writes it, with what it takes to read it back to its range. A belt of a bare
 * pitch has only its teeth, as in "113T".
 */
export function designationOf(belt: Belt): string {
  const { profile, length, width, range, premium } = belt;
  const name = belt.sides === 2 ? `D${profile.written}` : profile.written;
  if (isPolyChain(range)) {
    const mark = belt.carbon ? " Carbon" : isPolyChainWidth(belt) ? "" : " Poly Chain";
    return `${name}-${length}${width ? `-${tidy(width)}` : ""}${mark}`;
  }
  const mark = rangeMark(belt);
  return `${sizeOf(belt, name)}${premium ? ` ${premium}` : ""}${mark ? ` ${mark}` : ""}`;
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
