import type { Feature } from "../features.ts";
import type { Change, Team } from "../team.ts";
import * as base from "./base.ts";
import * as commands from "./commands.ts";
import * as handwork from "./handwork.ts";
import * as mending from "./mending.ts";
import * as pulls from "./pulls.ts";
import * as reviewing from "./reviewing.ts";
import * as stacking from "./stacking.ts";

/** A change that is not possible just now is drawn again, so those that seldom are weigh more. */
export type Habits = readonly (readonly [weight: number, change: Change])[];

const EVERYDAY: Habits = [
  [12, pulls.open],
  [9, pulls.push],
  [5, pulls.forcePush],
  [7, pulls.label],
  [5, pulls.unlabel],
  [3, pulls.close],
  [2, pulls.reopen],
  [5, base.land],
  [6, base.commitToBase],
  [4, commands.addOrRemove],
  [1, commands.freeze],
  [25, commands.thaw],
  [2, commands.harmlessCommand],
  [9, handwork.pushStray],
  [3, handwork.mergeOutsider],
  [12, handwork.mergeMember],
  [12, handwork.resolveAsTold],
  [6, handwork.pullWhenStale],
  [2, handwork.forceOldBuild],
  [9, handwork.dropStray],
  [3, handwork.landStray],
];

const SPECIAL: Record<Feature, Habits> = {
  stacks: [
    [24, stacking.stack],
    [22, stacking.amend],
    [12, stacking.rebaseParent],
    [6, stacking.restack],
    [5, stacking.mergeIntoParent],
    [9, base.landParent],
  ],
  reverts: [
    [10, base.land],
    [5, base.takeOut],
    [4, base.cherryPick],
    [16, base.revert],
    [12, base.proposeAgain],
    [9, base.improve],
  ],
  promotion: [
    [20, handwork.openRival],
    [25, base.promote],
    [4, base.improve],
  ],
  forks: [[40, commands.approve]],
  names: [
    [4, pulls.close],
    [15, pulls.reuseName],
  ],
  fixups: [
    [8, mending.fixUpInMerge],
    [8, mending.fixUpByTrailer],
  ],
  hotfixes: [
    [30, mending.hotfix],
    [25, pulls.leaveOrReturn],
    [6, mending.mergeUnpushed],
    [4, mending.copyStrayToMember],
  ],
  verify: [
    [10, pulls.breakPull],
    [25, pulls.mendPull],
  ],
  flood: [[3, commands.flood]],
  requirements: [
    [12, reviewing.catchUp],
    [5, reviewing.runCheck],
    [8, reviewing.flap],
    [10, reviewing.pushClash],
    [1, reviewing.ownCheck],
    [3, reviewing.review],
    [2, reviewing.dismiss],
    [1, reviewing.toggleDraft],
    [3, reviewing.clashOnBase],
    [2, pulls.push],
  ],
};

/** A team with strong habits gets into corners that an even mix hardly ever reaches. */
export function habitsOf({ random, features }: Team, isFocused: boolean): Habits {
  const vary = (habits: Habits, factors: number[]): Habits =>
    habits.map(([weight, change]) => [weight * (random.pick(factors) ?? 1), change]);
  const special = [...features].flatMap((feature) => SPECIAL[feature]);
  return [...vary(EVERYDAY, [0.2, 1, 1, 5]), ...vary(special, isFocused ? [6, 12] : [1, 2, 2, 5])];
}
