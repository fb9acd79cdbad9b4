import type { PullRequest } from "../../world/pull-request.ts";
import { cannotBeCheckedOut, failsVerify, hasFile, resolveText, SHARED_FILE } from "../content.ts";
import type { Merge } from "../merges.ts";
import { below, exclusionOf, outdated, standsAlone } from "../stacks.ts";
import { type Metabranch, short, type Team } from "../team.ts";
import { waits } from "./admission.ts";
import type { MemberClaims } from "./claims.ts";
import { type Inheritance, inheritances, objectionTo, squashedPart } from "./departures.ts";
import { hasSurelyLanded, mayHaveLanded, restHasLanded } from "./landed.ts";

export interface Member extends MemberClaims {
  pull: PullRequest;
  commit: string;
  /** Of one that is left out, the files in which git finds its conflict. */
  conflicts?: string[];
}

interface Step extends Merge {
  /** `conflicts` is empty then, and the tree has the answers. */
  isResolved: boolean;
}

export function isIn({ state }: MemberClaims): boolean {
  return state === "included" || state === "resolved";
}

/**
 * Merges the members again with git, and checks what `result` says of each. The order is the one thing that is taken
 * on trust, since it depends on which runs got through.
 */
export class Remake {
  /** The members that are in, merged. */
  readonly tip: string;
  usedAnswers = false;
  readonly #inside: PullRequest[];
  readonly #tipsBefore = new Map<Member, string>();

  constructor(
    private readonly team: Team,
    private readonly metabranch: Metabranch,
    private readonly members: readonly Member[],
  ) {
    this.#inside = members.filter(isIn).map(({ pull }) => pull);
    const tried = members.filter((member) => !waits(metabranch, member) && this.#checkIsTried(member));
    let tip = team.main;
    for (const member of tried) {
      this.#tipsBefore.set(member, tip);
      if (isIn(member)) tip = this.#checkIn(member, tip);
    }
    this.tip = tip;
    for (const member of tried) if (!isIn(member)) this.#checkOut(member);
  }

  #step(onto: string, commit: string, leftBehind: readonly string[]): Step {
    const { objects, merges, taught } = this.team;
    const merge = merges.merge(onto, commit, objects.newest(leftBehind));
    if (merge.conflicts.join() !== SHARED_FILE) return { ...merge, isResolved: false };
    const { text, answers } = resolveText(objects.text(merge.tree, SHARED_FILE));
    if (!answers.every((answer) => taught.has(answer))) return { ...merge, isResolved: false };
    return { tree: objects.edit(merge.tree, { [SHARED_FILE]: text }), conflicts: [], isResolved: true };
  }

  /** Checks what is decided before any member is merged. Returns whether that leaves this one to be merged. */
  #checkIsTried({ pull, commit, state, reason, sha }: Member): boolean {
    const { team } = this;
    const { findings, main } = team;
    const says = `#${pull.number} is ${state} (${reason}) in ${this.metabranch.name}`;
    const exclusion = exclusionOf(team, this.metabranch, pull);
    if (exclusion) {
      findings.insist(state === "excluded" && reason === exclusion, "not excluded", `${says}, not ${exclusion}.`);
      return false;
    }
    findings.insist(sha === commit, "wrong commit", `${says} at ${sha}, not at ${short(commit)}.`);
    const { tree, conflicts } = team.merges.merge(main, commit);
    const changesNothing = conflicts.length === 0 && tree === team.objects.treeOf(main);
    if (state === "landed") {
      const isTrue =
        changesNothing || (conflicts.length > 0 && (mayHaveLanded(team, commit) || restHasLanded(team, commit)));
      findings.expect(isTrue, "landed, though its work is not on main", `${says}, but main lacks some of its work.`);
      return false;
    }
    const hasLanded =
      changesNothing || (conflicts.length > 0 && hasSurelyLanded(team, commit, ["squash", "rebase", "promotion"]));
    findings.expect(!hasLanded, "not landed, though its work is on main", `${says}, but all its work has landed.`);
    return true;
  }

  #inheritances({ pull }: Member): Inheritance[] {
    return inheritances(this.team, this.metabranch, pull, this.#inside);
  }

  #checkIn(member: Member, onto: string): string {
    const { team } = this;
    const { findings, merges } = team;
    const { pull, commit, leftBehind, state } = member;
    const isIn = `#${pull.number} is in ${this.metabranch.name}`;
    const inherited = this.#inheritances(member);
    const ofParents = leftBehind.filter(({ reason }) => reason !== "landed").map((it) => it.commit);
    const conflicts = (): boolean => [[], ofParents].some((it) => merges.merge(onto, commit, it).conflicts.length > 0);
    for (const entry of leftBehind) {
      const objection = objectionTo(team, pull, entry, { inherited, conflicts });
      const message = `${isIn} without ${short(entry.commit)} (${entry.reason}), but ${objection}.`;
      findings.expect(!objection, "commits are left behind without evidence", message);
    }

    const named = leftBehind.map((it) => it.commit);
    const step = this.#step(onto, commit, named);
    const unresolved = `${isIn}, with a conflict that nobody has resolved, in ${step.conflicts.join(", ")}.`;
    findings.insist(step.conflicts.length === 0, "in, though git's merge conflicts", unresolved);
    const message = `${isIn} as ${state}, though git's merge ${step.isResolved ? "conflicts" : "is clean"}.`;
    findings.expect(step.isResolved === (state === "resolved"), "resolved, or not, against git", message);
    for (const { parent, commits } of inherited.filter(({ mustGo }) => mustGo)) {
      const { tree, conflicts: without } = this.#step(onto, commit, [...named, ...commits]);
      // It may need what main has since taken back. Nobody is thrown out of a merge that git makes for a merged parent.
      if (parent.data.merged && without.length > 0) continue;
      const kind = `a ${parent.data.merged ? "merged" : "rewritten"} parent's commits are not left behind`;
      findings.expect(tree === step.tree, kind, `${isIn} with ${commits.map(short).join(", ")} of #${parent.number}.`);
    }
    this.usedAnswers ||= step.isResolved;
    return merges.scratch(step.tree, [onto, commit]);
  }

  /** Each merge of this member that the rules allow. */
  #tries(member: Member, onto: string): Step[] {
    const inherited = this.#inheritances(member);
    const required = inherited.flatMap(({ commits, mustGo }) => (mustGo ? commits : []));
    const optional = inherited.flatMap(({ commits, mustGo }) => (mustGo ? [] : commits.map((commit) => [commit])));
    return [[], ...optional, optional.flat()].map((more) => {
      const step = this.#step(onto, member.commit, [...required, ...more]);
      const squashed = step.conflicts.length > 0 ? squashedPart(this.team, member.pull) : [];
      if (squashed.length === 0) return step;
      const without = this.#step(onto, member.commit, [...required, ...more, ...squashed]);
      // Where both merges stop, git's own conflict is as true a reason as the other.
      return without.conflicts.length > 0
        ? { ...without, conflicts: [...without.conflicts, ...step.conflicts] }
        : without;
    });
  }

  #checkOut(member: Member): void {
    const { findings, objects } = this.team;
    const { pull, state, reason } = member;
    const { name } = this.metabranch;
    const atTurn = this.#tries(member, this.#tipsBefore.get(member) ?? this.tip);
    const atEnd = this.#tries(member, this.tip);
    if (state !== "conflict") {
      const isBad = state === "broken" ? failsVerify : reason === "cannot-check-out" ? cannotBeCheckedOut : undefined;
      const trees = [...atTurn, ...atEnd].map(({ tree }) => tree);
      const isTrue = isBad && trees.some((tree) => hasFile(objects, tree, isBad));
      findings.expect(
        isTrue,
        "left out for no reason",
        `#${pull.number} is ${state} (${reason}) in ${name}, for no reason.`,
      );
      return;
    }
    const stops = ({ conflicts }: Step): boolean => conflicts.length > 0;
    // A member is tried again after the others only for the sake of remembered answers.
    // And not after a child that has brought in its old commits, which would then stay under its own tick.
    const isSuperseded = this.#inside.some(
      (child) => below(this.team, child).includes(pull) && outdated(this.team, child, pull).length > 0,
    );
    const isTrue =
      atEnd.some(stops) || (atTurn.some(stops) && (isSuperseded || atEnd.some(({ isResolved }) => !isResolved)));
    findings.expect(isTrue, "left out, though it merges", `#${pull.number} merges, but is not in ${name}.`);
    if (isTrue) member.conflicts = [...atTurn, ...atEnd].flatMap(({ conflicts }) => conflicts);
    this.#checkNotOustedByOldSelf(member);
    findings.expect(
      !this.#hasTenure(member),
      "pushed out",
      `#${pull.number} did nothing, and was pushed out of ${name}.`,
    );
  }

  #checkNotOustedByOldSelf(member: Member): void {
    const { team } = this;
    const isStale = (child: Member): boolean =>
      below(team, child.pull).includes(member.pull) &&
      inheritances(team, this.metabranch, child.pull, [member.pull]).some(
        (it) => it.parent === member.pull && it.mustGo,
      ) &&
      outdated(team, child.pull, member.pull).length > 0;
    const inside = this.members.filter(isIn);
    if (!inside.some(isStale)) return;
    let tip = team.main;
    for (const { commit, leftBehind } of inside.filter((it) => !isStale(it))) {
      const named = leftBehind.map((it) => it.commit);
      const { tree, conflicts } = this.#step(tip, commit, named);
      if (conflicts.length > 0) return;
      tip = team.merges.scratch(tree, [tip, commit]);
    }
    const hasRival = this.#tries(member, tip).some(({ conflicts, isResolved }) => conflicts.length > 0 || isResolved);
    const message = `#${member.pr} is not in ${this.metabranch.name}, and conflicts only with its own old commits.`;
    team.findings.expect(hasRival, "a parent is put out by its own old commits", message);
  }

  /** Whoever pushed or joined takes the conflict. Only the base, a partner in an answer, or its stack can put another out. */
  #hasTenure({ pull, commit }: Member): boolean {
    const { team } = this;
    const { settled } = this.metabranch;
    if (!settled || settled.usedAnswers || settled.base !== team.main || !standsAlone(team, pull)) return false;
    return settled.heads.get(pull) === commit && !team.lately.touched.has(pull) && !team.lately.wavered.has(pull);
  }
}
