import type { ProfileData } from "./data.ts";
import { EU, EU_1973, RO } from "./eu.ts";
import { OIML } from "./oiml.ts";
import { Profile } from "./profile.ts";
import { SI } from "./si.ts";

const DATA: ReadonlyMap<string, ProfileData | undefined> = new Map([
  ["general", undefined],
  ["si", SI],
  ["eu", EU],
  // Turkey's regulation transposes the Annex.
  ["tr", EU],
  ["eu-1973", EU_1973],
  ["oiml", OIML],
  ["ro", RO],
]);

export const PROFILE_NAMES: readonly string[] = [...DATA.keys()];

/** The regulations, each once. */
export const REGULATIONS: readonly string[] = PROFILE_NAMES.filter((name) => DATA.get(name)?.name === name);

const loaded = new Map<ProfileData | undefined, Profile>();

export function builtInProfile(name: string): Profile | undefined {
  if (!DATA.has(name)) return undefined;
  const data = DATA.get(name);
  const profile = loaded.get(data) ?? new Profile(data, data?.extends ? builtInProfile(data.extends) : undefined);
  loaded.set(data, profile);
  return profile;
}
