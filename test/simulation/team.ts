import assert from "node:assert/strict";
import type { IssueComment } from "../github/model.ts";
import { gitDate } from "../world/environment.ts";
import type { PullRequest } from "../world/pull-request.ts";
import { World } from "../world/world.ts";
import { FIRST_FILES, NOTE_LINES } from "./content.ts";
import type { Feature } from "./features.ts";
import type { Findings } from "./findings.ts";
import { Merges } from "./merges.ts";
import { Objects } from "./objects.ts";
import { Desk } from "./people/desk.ts";
import type { Random } from "./random.ts";
import { drawRules, Evidence, keysOf, type Rules } from "./requirements.ts";

export interface Stray {
  /** The commit that makes its change. */
  commit: string;
  /** Where its author is told: that commit, its rebased copy, or the merge that brought it onto the branch. */
  pushedAs: string;
  path: string;
  /** The member whose work it changes. */
  mends?: PullRequest;
  /** The pull request that has since been given the same change. */
  copiedTo?: PullRequest;
}

export interface Metabranch {
  name: string;
  label: string;
  history: "rebuild" | "append";
  takesForks: boolean;
  rules: Rules;
  /** Under `require`, each way in which a run may have left a pull request. judge/admission.ts keeps it. */
  standings: Map<PullRequest, Set<string>>;
  /** Where its author was last notified that a member had dropped out, and whether it has been left alone since. */
  notified: Map<PullRequest, { head: string; isSure: boolean }>;
  /** Every tip that it had after a run's push. */
  published: Set<string>;
  /** Those that a run took off it at the commit that was still their head, and that have not been back. */
  unmoved: Set<PullRequest>;
  /** Made by a label alone, and so deleted when nothing is left on it. */
  isBare: boolean;
  isFrozen: boolean;
  /** Those that should be carried, oldest first. */
  strays: Stray[];
  /** Strays that have ended, with the true reason, until their comments have been checked. */
  ended: { stray: Stray; reason: string }[];
  /** Members' merges that were pushed onto it, until their comments have been checked. */
  handMerges: string[];
  /** For each member, the commits that a run has seen it share with a pull request below it. */
  seenBelow: Map<PullRequest, Set<string>>;
  /** Where somebody's clone may have last seen it. */
  pastTips: string[];
  /** What the last check found, unless the branch was on hold. */
  settled?: { tip: string; base: string; heads: Map<PullRequest, string>; usedAnswers: boolean } | undefined;
  /** Somebody has force-pushed an old build since then. */
  isRewound: boolean;
}

/** What people remember of a pull request. */
export interface Story {
  /** Every head that it has had, and those of the pull requests that were merged into it. */
  heads: string[];
  /** The pull request whose branch it targets. */
  on: PullRequest | undefined;
  /** That one, and those that it targeted before. */
  wasOn: Set<PullRequest>;
  /** Of a fork, the commit that was approved last. */
  approved?: string;
}

/** Work that reached main, which went from `before` to `after` by it. */
export interface Landing {
  how: "squash" | "rebase" | "merge" | "cherry-pick" | "promotion";
  before: string;
  after: string;
  heads: Map<PullRequest, string>;
}

/** It adds one file, by which it shows in a tree. */
export interface Fixup {
  path: string;
  text: string;
  /** With the commits at which they were when it was taught. */
  partners: Map<PullRequest, string>;
}

/** What has happened since the last check. */
export class Lately {
  /** Pull requests that were pushed to, or whose labels or state changed. */
  readonly touched = new Set<PullRequest>();
  /**
   * Members that were merged by hand, named in a fix-up or approved. Were one to leave or be rewritten before a run
   * has looked, either outcome would be right.
   */
  readonly reliedOn = new Set<PullRequest>();
  /** Those that must get a receipt. */
  readonly commands: IssueComment[] = [];
  /** What `add` and `remove` should come to. Of two wishes for one pull request, a race may let either win. */
  readonly wishes = new Map<PullRequest, { label: string; wanted: boolean } | "contested">();
  /** The heads that runs may have seen. */
  readonly seenHeads = new Set<string>();
  /** Those that `require` may have let in, left out, or moved to another commit. */
  readonly wavered = new Set<PullRequest>();
  /** Those that it may have moved. */
  readonly advanced = new Set<PullRequest>();
  /** New comments that mention the author, with what each says of the metabranch that it is about. */
  readonly notices: { id: number; pull: PullRequest; name: string; mention: string; text: string }[] = [];
  hasSlowRun = false;
  changes = 0;
}

/** A repository, and what its people have done and so expect. None of it is read from metabranch's own state. */
export class Team {
  readonly objects: Objects;
  readonly merges: Merges;
  /** The answers to conflicts that have been taught. */
  readonly taught = new Set<string>();
  /** Commits that people pushed to a metabranch or for teaching. */
  readonly pushed: string[] = [];
  readonly evidence = new Evidence();
  readonly landings: Landing[] = [];
  readonly fixups: Fixup[] = [];
  readonly freeNoteLines = [...NOTE_LINES];
  /** How likely a piece of work is to change each line that others change too. */
  readonly friction: number;
  wasFlooded = false;
  lately = new Lately();
  readonly #stories = new Map<PullRequest, Story>();
  #desk: Desk | undefined;
  #serial = 0;

  static async create(random: Random, features: ReadonlySet<Feature>, findings: Findings): Promise<Team> {
    const history = () => (random.chance(0.35) ? "append" : "rebuild");
    const forks = features.has("forks");
    const second = random.weighted([
      [4, []],
      [1, [metabranch("qa", "qa", history(), forks && random.chance(0.5))]],
      [1, [metabranch("metabranch/qa", "metabranch:qa", "rebuild", false)]],
    ]);
    const metabranches = [metabranch("staging", "staging", history(), forks), ...second];
    const written = metabranches.filter(({ isBare }) => !isBare);
    if (features.has("requirements")) for (const it of written) it.rules = drawRules(random);
    const entries = written.map(({ name, label, history, takesForks, rules }) => {
      const keys = [
        `label: ${label}`,
        `history: ${history}`,
        ...(takesForks ? ["forks: approved"] : []),
        ...keysOf(rules),
      ];
      return [`  ${name}:`, ...keys].join("\n    ");
    });
    const world = await World.create({ files: FIRST_FILES, config: `metabranches:\n${entries.join("\n")}\n` });
    world.git("config", "uploadpack.allowFilter", String(random.chance(0.5)));
    return new Team(world, random, features, findings, metabranches);
  }

  private constructor(
    readonly world: World,
    readonly random: Random,
    readonly features: ReadonlySet<Feature>,
    readonly findings: Findings,
    readonly metabranches: readonly Metabranch[],
  ) {
    this.objects = new Objects(world.github.repository.objects);
    this.merges = new Merges(world.github.repository, this.objects);
    this.friction = random.chance(0.5) || features.has("requirements") ? 0.3 : 0.15;
  }

  get desk(): Desk {
    this.#desk ??= new Desk(this.world);
    return this.#desk;
  }

  get main(): string {
    return this.world.sha("main");
  }

  get pulls(): PullRequest[] {
    return [...this.#stories.keys()];
  }

  /** A word that nobody has written yet, so that no two changes are ever the same by chance. */
  word(prefix: string): string {
    return `${prefix}-${++this.#serial}`;
  }

  /** A person's commit, on no branch yet. An amended or rebased one keeps its `author`. */
  commit(tree: string, parents: string[], message: string, author?: string): string {
    const { clock } = this.world.github;
    clock.advance(60);
    const committer = `author <author@example.com> ${gitDate(clock.scripted())}`;
    return this.objects.writeCommit({ tree, parents, author: author ?? committer, committer, message });
  }

  welcome(pull: PullRequest, on: PullRequest | undefined): void {
    this.#stories.set(pull, { heads: [pull.sha], on, wasOn: new Set(on && [on]) });
    this.lately.touched.add(pull);
  }

  story(pull: PullRequest): Story {
    const story = this.#stories.get(pull);
    assert(story, `Nobody opened #${pull.number}.`);
    return story;
  }

  /** Pushes to a pull request, by force if need be. */
  move(pull: PullRequest, head: string): void {
    this.world.setBranch(pull.branch, head);
    this.story(pull).heads.push(head);
    this.lately.touched.add(pull);
  }

  openPulls(): PullRequest[] {
    return this.pulls.filter(isOpen);
  }

  /** The build alone. With `append`, a tip has all the earlier ones below it too. */
  buildAt({ name, history }: Metabranch, tip: string): string {
    const { message, parents } = this.objects.commit(tip);
    return (history === "append" && message.startsWith(`Rebuild ${name}\n`) && parents[1]) || tip;
  }

  calledInto({ label }: Metabranch): PullRequest[] {
    return this.openPulls().filter(({ data }) => data.labels.includes(label));
  }

  /** The commit that a metabranch would take. */
  commitOf(pull: PullRequest): string {
    return this.story(pull).approved ?? pull.sha;
  }
}

function metabranch(name: string, label: string, history: Metabranch["history"], takesForks: boolean): Metabranch {
  const isBare = label.startsWith("metabranch:");
  const pending = { strays: [], ended: [], handMerges: [], seenBelow: new Map(), pastTips: [] };
  const leaving = { notified: new Map(), published: new Set<string>(), unmoved: new Set<PullRequest>() };
  const admitting = { rules: { require: [] }, standings: new Map(), ...leaving };
  return { name, label, history, takesForks, isBare, isFrozen: false, isRewound: false, ...pending, ...admitting };
}

/** Something that a person does. It says what it did, or nothing when it is not possible just now. */
export type Change = (team: Team, metabranch: Metabranch) => string | undefined;

export function isOpen({ data }: PullRequest): boolean {
  return data.state === "open";
}

export function isFork({ branch }: PullRequest): boolean {
  return branch.includes(":");
}

export function endStray(metabranch: Metabranch, stray: Stray, reason: string): void {
  metabranch.strays = metabranch.strays.filter((other) => other !== stray);
  metabranch.ended.push({ stray, reason });
}

export function short(sha: string): string {
  return sha.slice(0, 7);
}
