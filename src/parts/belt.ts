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
}

export const teethOf = ({ profile, length }: Belt): number => Math.round(length / profile.pitch);

const inchWidth = (width: number): string => codeOfWidth(width) ?? `${tidy(width)} mm`;

/** A belt as its catalogue or standard writes it. A belt of a bare pitch has only its teeth, as in "113T". */
export function designationOf(belt: Belt): string {
  const { profile, length, width } = belt;
  const name = belt.sides === 2 ? `D${profile.written}` : profile.written;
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
