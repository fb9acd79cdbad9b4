import { Random } from "./random.ts";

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
  requirements: 0.15,
};

export type Feature = keyof typeof SHARES;

export const FEATURES = Object.keys(SHARES).filter((name): name is Feature => name in SHARES);

/** What is not simulated together. Where a seed draws both, the first stays. */
export const APART: readonly (readonly [Feature, Feature])[] = [
  // The judge of these takes a member to be at the same commit in every metabranch.
  ...(["stacks", "reverts", "promotion", "forks", "fixups", "hotfixes"] as const).map(
    (other) => ["requirements", other] as const,
  ),
  // A job that can write never verifies a fork, and two jobs are not simulated.
  ["verify", "forks"],
];

export function drawFeatures(random: Random, seed: number): Set<Feature> {
  // A draw of its own, so that the seeds which tests and the manual name tell the same story without this feature.
  const source = (feature: Feature): Random => (feature === "requirements" ? new Random(-seed) : random);
  const features = new Set(FEATURES.filter((feature) => source(feature).chance(SHARES[feature])));
  for (const [stays, goes] of APART) if (features.has(stays)) features.delete(goes);
  return features;
}
