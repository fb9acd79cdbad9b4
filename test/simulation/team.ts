import type { IssueComment } from "../github/model.ts";
import { lines } from "../world/commits.ts";
import type { PullRequest } from "../world/pull-request.ts";
import { World } from "../world/world.ts";
import { Desk, SHARED_FILE } from "./desk.ts";
import type { Random } from "./random.ts";

/** Only strays and the base change this file, so whether a stray still applies does not depend on the members. */
export const HOTFIX_FILE = "hotfix.txt";

export interface Stray {
  /** The commit that makes its change. */
  commit: string;
  /** Where its author is told: that commit, its rebased copy, or the merge that brought it onto the branch. */
  pushedAs: string;
  path: string;
  content: string;
}

export interface Metabranch {
  name: string;
  label: string;
  history: "rebuild" | "append";
  /** Made by a label alone, and so deleted when nothing is left on it. */
  isBare: boolean;
  isFrozen: boolean;
  /** Those that should be carried, oldest first. */
  strays: Stray[];
  /** Where somebody's clone may have last seen it. */
  pastTips: string[];
  /** What the last check found, unless the branch was on hold. */
  settled?: { tip: string; base: string; heads: Map<PullRequest, string>; usedAnswers: boolean } | undefined;
  /** Somebody has force-pushed an old build since then. */
  isRewound: boolean;
}

/** What has happened since the last check. */
export class Lately {
  /** Pull requests that were pushed to, or whose labels or state changed. */
  readonly touched = new Set<PullRequest>();
  /** Members that were merged by hand. Were one to leave before a run has looked, either outcome would be right. */
  readonly handMerged = new Set<PullRequest>();
  readonly commands: IssueComment[] = [];
  /** What `add` and `remove` should come to. Of two wishes for one pull request, a race may let either win. */
  readonly wishes = new Map<PullRequest, { label: string; wanted: boolean } | "contested">();
  changes = 0;
}

/** A repository, and what its people have done and so expect. None of it is read from metabranch's own state. */
export class Team {
  readonly desk: Desk;
  readonly pulls: PullRequest[] = [];
  /** The answers to conflicts that have been taught. */
  readonly taught = new Set<string>();
  /** Commits that people pushed to a metabranch or for teaching. */
  readonly pushed: string[] = [];
  lately = new Lately();
  #serial = 0;

  static async create(random: Random): Promise<Team> {
    const history = () => (random.chance(0.35) ? "append" : "rebuild");
    const second = random.weighted([
      [4, []],
      [1, [metabranch("qa", "qa", history())]],
      [1, [metabranch("metabranch/qa", "metabranch:qa", "rebuild")]],
    ]);
    const metabranches = [metabranch("staging", "staging", history()), ...second];
    const entries = metabranches
      .filter(({ isBare }) => !isBare)
      .map(({ name, label, history }) => `  ${name}:\n    label: ${label}\n    history: ${history}\n`);
    const world = await World.create({
      files: { [SHARED_FILE]: lines(), [HOTFIX_FILE]: "none\n" },
      config: `metabranches:\n${entries.join("")}`,
    });
    world.git("config", "uploadpack.allowFilter", String(random.chance(0.5)));
    return new Team(world, random, metabranches);
  }

  private constructor(
    readonly world: World,
    readonly random: Random,
    readonly metabranches: readonly Metabranch[],
  ) {
    this.desk = new Desk(world);
  }

  /** A word that nobody has written yet, so that no two changes are ever the same by chance. */
  word(prefix: string): string {
    return `${prefix}-${++this.#serial}`;
  }

  openPulls(): PullRequest[] {
    return this.pulls.filter(({ data }) => data.state === "open");
  }

  calledInto({ label }: Metabranch): PullRequest[] {
    return this.openPulls().filter(({ data }) => data.labels.includes(label));
  }
}

function metabranch(name: string, label: string, history: Metabranch["history"]): Metabranch {
  const isBare = label.startsWith("metabranch:");
  return { name, label, history, isBare, isFrozen: false, strays: [], pastTips: [], isRewound: false };
}

/** Something that a person does. It says what it did, or nothing when it is not possible just now. */
export type Change = (team: Team, metabranch: Metabranch) => string | undefined;

export function short(sha: string): string {
  return sha.slice(0, 7);
}
