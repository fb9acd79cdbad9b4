import type { Random } from "./random.ts";

/** What a team may do besides the everyday, and the share of teams that do. */
const SHARES = {
  stacks: 0.5,
  reverts: 0.4,
  promotion: 0.3,
  forks: 0.25,
  names: 0.25,
  fixups: 0.3,
  hotfixes: 0.35,
  verify: 0.12,
  flood: 0.08,
};

export type Feature = keyof typeof SHARES;

export const FEATURES = Object.keys(SHARES).filter((name): name is Feature => name in SHARES);

export function drawFeatures(random: Random): Set<Feature> {
  const features = new Set(FEATURES.filter((feature) => random.chance(SHARES[feature])));
  // A job that can write never verifies a fork, and two jobs are not simulated.
  if (features.has("verify")) features.delete("forks");
  return features;
}
