import { PROFILES } from "../../catalog/profiles";
import type { ProfileEntry } from "../../catalog/types";

/** A tooth form. */
export interface Profile extends Omit<ProfileEntry, "style"> {
  /** "bare" is a pitch given as a number, with no tooth form. */
  style: ProfileEntry["style"] | "bare";
  /** The name as designations carry it: "H8M" for 8M when the user wrote ISO's name. */
  written: string;
}

export const profiles: readonly Profile[] = PROFILES.map((entry) => ({ ...entry, written: entry.name }));

const byName = new Map<string, Profile>();
for (const profile of profiles) {
  if (profile.iso) byName.set(profile.iso, { ...profile, written: profile.iso });
  byName.set(profile.name, profile);
}

/** A profile by its exact catalogue or ISO name. */
export const findProfile = (name: string): Profile | undefined => byName.get(name);

export function profileNamed(name: string): Profile {
  const profile = findProfile(name);
  if (!profile) throw new Error(`The catalogue has no profile ${name}`);
  return profile;
}

export function barePitch(pitch: number): Profile {
  const name = `${pitch} mm pitch`;
  return { name, written: name, pitch, style: "bare", source: "The pitch given" };
}

/** The id of the ISO 13050 table of that name for a profile's tooth system, H, R or S. */
export const isoTableId = (profile: Profile, name: string): string => `iso.${name}.${profile.iso?.charAt(0)}`;
