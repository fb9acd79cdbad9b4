import type { PullRequest } from "../../world/pull-request.ts";
import { reportsOn, sectionOf } from "../reading.ts";
import { below, exclusionOf, isMergedIntoMain, outdated, ownCommits, sharedWith, standsAlone } from "../stacks.ts";
import { type Metabranch, short, type Team } from "../team.ts";
import { admittedCommit, waits } from "./admission.ts";
import { canBeKnown } from "./departures.ts";
import { isIn, type Member } from "./members.ts";

export function checkOneCommentEach(team: Team): void {
  for (const pull of team.pulls) {
    const { length } = reportsOn(pull);
    team.findings.expect(length <= 1, "several comments", `#${pull.number} has ${length} comments from metabranch.`);
  }
}

/** `members` is `undefined` while the branch is on hold. */
export function checkCommentsAreTrue(team: Team, metabranch: Metabranch, members: Member[] | undefined): void {
  const called = team.calledInto(metabranch);
  for (const pull of team.pulls) {
    const section = new Section(team, metabranch, pull);
    const member = members?.find((it) => it.pull === pull);
    if (!called.includes(pull)) section.checkFarewell(members === undefined);
    else if (members && member) section.checkMember(member, members);
    else section.checkHeld();
  }
}

/** What one pull request's comment says of one metabranch. */
class Section {
  readonly #heading: string;
  readonly #text: string;
  readonly #name: string;

  constructor(
    private readonly team: Team,
    private readonly metabranch: Metabranch,
    private readonly pull: PullRequest,
  ) {
    const section = sectionOf(pull, metabranch.name);
    this.#heading = section?.heading ?? "";
    this.#text = section?.text ?? "";
    this.#name = `\`${metabranch.name}\``;
  }

  checkFarewell(isHeld: boolean): void {
    const { team, pull } = this;
    const heading = this.#heading;
    this.#expect(/^$|^No longer |^Merged/.test(heading) || (isHeld && heading.startsWith("Leaving ")), "is no member");
    if (!heading.startsWith("Merged")) return;
    this.#expect(pull.data.merged !== null, "is not merged");
    const into = team.story(pull).on;
    if (isMergedIntoMain(pull) || !into) this.#expect(heading.startsWith("Merged, "), "is merged into main");
    else {
      // One that has itself been merged or closed since is no place to point to, and its branch is named.
      const byBranch = into.data.state !== "open" && heading.startsWith(`Merged into \`${into.branch}\``);
      const names = byBranch || new RegExp(`^Merged into #${into.number}\\b`).test(heading);
      this.#expect(names, `is merged into #${into.number}`, "merged, though only into the one below");
    }
  }

  checkHeld(): void {
    const { team, metabranch, pull } = this;
    const commit = admittedCommit(team, metabranch, pull);
    const heading = this.#heading;
    this.#expect(!/^$|^No longer|^Merged|^Leaving/.test(heading), "is a member");
    if (
      exclusionOf(team, metabranch, pull) ||
      /^Landed|^Waiting to join/.test(heading) ||
      heading === `Not in ${this.#name}`
    )
      return;
    this.#expect(this.#text.includes(short(commit)), `is at ${short(commit)}`);
    const isThere = metabranch.isRewound || team.objects.contains(team.world.sha(metabranch.name), commit);
    this.#expect(!heading.startsWith("In ") || isThere, "is not on the held branch");
  }

  checkMember(member: Member, members: readonly Member[]): void {
    if (waits(this.metabranch, member)) return;
    const { state, commit } = member;
    const heading = this.#heading;
    if (isIn(member)) {
      this.#expect(heading === `In ${this.#name} at ${short(commit)}`, `is in at ${short(commit)}`);
      this.#checkDepartures(member);
      this.#checkCompany(member, members);
    } else if (state === "landed") this.#expect(heading.startsWith("Landed"), "has landed");
    else if (state === "conflict") this.#checkConflict(member, members);
    else this.#expect(heading.startsWith(`Not in ${this.#name}`) && !heading.includes("conflicts"), `is ${state}`);
    if (isIn(member) || state === "conflict") this.#checkRestacking(member);
  }

  #expect(isTrue: boolean, fact: string, kind = "a comment is false"): void {
    const says = `of ${this.metabranch.name} its comment says: ${this.#text || "nothing"}`;
    this.team.findings.expect(isTrue, kind, `#${this.pull.number} ${fact}, but ${says}`);
  }

  #hasParagraph(...patterns: RegExp[]): boolean {
    return this.#text.split("\n\n").some((paragraph) => patterns.every((pattern) => pattern.test(paragraph)));
  }

  #checkDepartures({ leftBehind, state, fixups }: Member): void {
    const kind = "a comment does not name a departure";
    for (const { commit } of leftBehind)
      this.#expect(this.#hasParagraph(/^✂️/, new RegExp(short(commit))), `is in without ${short(commit)}`, kind);
    this.#expect(this.#text.includes("were resolved") === (state === "resolved"), `is ${state}`, kind);
    for (const path of fixups.flatMap(({ paths }) => paths))
      this.#expect(this.#text.includes(path), `has a fix-up in ${path}`, kind);
  }

  /** Open pull requests whose commits come in with this member. */
  #checkCompany({ commit, bringsAlong, leftBehind }: Member, members: readonly Member[]): void {
    const { team, pull } = this;
    const { objects } = team;
    const kind = "a pull request comes along unnamed";
    const others = team.openPulls().filter((other) => !members.some((it) => it.pull === other && isIn(it)));
    const isBelow = (other: PullRequest): boolean => below(team, pull).includes(other);
    const isContained = ({ sha }: PullRequest): boolean =>
      sha !== commit && objects.contains(commit, sha) && !objects.contains(team.main, sha);
    const brought = objects.since(commit, team.main, ...leftBehind.map((it) => it.commit));
    for (const other of others) {
      const hasLanded = members.some((it) => it.pull === other && it.state === "landed");
      const isBrought =
        (isBelow(other) || isContained(other)) && ownCommits(team, other).some((it) => brought.includes(it));
      if (isBrought && !hasLanded)
        this.#expect(bringsAlong.includes(other.number), `brings #${other.number} along`, kind);
    }
    for (const number of bringsAlong) {
      const other = others.find((it) => it.number === number);
      const isTrue = other && (isContained(other) || (isBelow(other) && sharedWith(team, pull, other).length > 0));
      this.#expect(isTrue === true, `does not bring #${number} along`);
      this.#expect(this.#hasParagraph(/along/, new RegExp(`#${number}\\b`)), `brings #${number} along`, kind);
    }
  }

  #checkRestacking({ restackOn }: Member): void {
    const { team, metabranch, pull } = this;
    const kind = "a child is not told to restack";
    const stale = below(team, pull).filter((parent) => outdated(team, pull, parent).length > 0);
    for (const number of restackOn)
      this.#expect(
        stale.some((it) => it.number === number),
        `has no old commits of #${number}`,
      );
    const parent = stale.find((it) => it === team.story(pull).on);
    if (parent && canBeKnown(team, metabranch, pull, parent, outdated(team, pull, parent)))
      this.#expect(restackOn.includes(parent.number), `has old commits of #${parent.number}`, kind);
    if (restackOn.length > 0) this.#expect(/restack/i.test(this.#text), "should be restacked", kind);
  }

  #checkConflict({ commit, conflicts }: Member, members: readonly Member[]): void {
    const { team, pull } = this;
    const { merges, main } = team;
    const heading = this.#heading;
    this.#expect(heading.startsWith(`Not in ${this.#name}: conflicts with `), "is left out for a conflict");
    const namesFile = conflicts?.some((path) => this.#text.includes(path)) ?? true;
    this.#expect(this.#text.includes(short(commit)) && namesFile, `conflicts at ${short(commit)}`);
    const clashes = (onto: string): boolean => merges.merge(onto, commit).conflicts.length > 0;
    for (const [name] of heading.matchAll(/#\d+|`main`/g)) {
      const rival = members.find((it) => `#${it.pr}` === name && isIn(it));
      this.#expect(rival !== undefined || name === "`main`", `is not kept out by ${name}`);
      // Commits that are left behind make other conflicts than the plain merge of two heads shows.
      if (heading.includes("several") || !standsAlone(team, pull) || rival?.leftBehind.length) continue;
      const onMain = (it: string): string => merges.scratch(merges.merge(main, it).tree, [main, it]);
      const isTrue = rival ? clashes(rival.commit) || clashes(onMain(rival.commit)) : clashes(main);
      this.#expect(isTrue, `is not kept out by ${name}`);
    }
  }
}
