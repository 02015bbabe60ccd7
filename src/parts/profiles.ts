import type { ProfileEntry } from "../../catalog/types";

/** A tooth form. */
export interface Profile extends Omit<ProfileEntry, "style"> {
  /** "bare" is a pitch given as a number, with no tooth form. */
  style: ProfileEntry["style"] | "bare";
  /** The name as designations carry it: "H8M" for 8M when the user wrote ISO's name. */
  written: string;
}

export function barePitch(pitch: number): Profile {
  const name = `${pitch} mm pitch`;
  return { name, written: name, pitch, style: "bare", source: "The pitch given" };
}

/** The id of the ISO 13050 table of that name for a profile's tooth system, H, R or S. */
export const isoTableId = (profile: Profile, name: string): string => `iso.${name}.${profile.iso?.charAt(0)}`;

/** d = z·t/π. */
export const pitchDiameter = (pitch: number, teeth: number): number => (teeth * pitch) / Math.PI;

/** Its inverse, which need not be whole. */
export const teethAt = (pitch: number, diameter: number): number => (diameter * Math.PI) / pitch;
