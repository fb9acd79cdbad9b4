import { posix, relative, resolve, sep } from "node:path";
import { misuse } from "../../failure.ts";
import { type LocalChange, localChanges } from "../../git/clone/staging.ts";
import { type GitPath, type ObjectId, pathFromText, readable } from "../../model/ids.ts";
import { pullOfKey } from "../../model/member.ts";
import { didYouMean } from "../../recipe/patterns.ts";
import type { Draft, DraftMember } from "./draft.ts";
import { fromLatest, isFromHead } from "./latest.ts";

/** Stands for all uncommitted changes. */
const WORK_TREE = "zz";

/** Whatever can be named on the command line. */
export type Target =
  | { kind: "member"; member: DraftMember }
  | { kind: "commit"; commit: ObjectId }
  | { kind: "file"; path: GitPath }
  | { kind: "commit-file"; commit: ObjectId; index: number }
  | { kind: "work-tree" };

export async function shortIdsOf(draft: Draft): Promise<ShortIds> {
  return new ShortIds(draft, await localChanges(draft.workspace.git));
}

/** The ids that `status` shows, and every command takes. Names come from initials, so they outlast a rebuild. */
export class ShortIds {
  private readonly named = new Map<string, Target>([[WORK_TREE, { kind: "work-tree" }]]);
  private readonly ids = new Map<DraftMember | GitPath, string>();
  private readonly commits: ObjectId[];

  constructor(
    private readonly draft: Draft,
    readonly changes: readonly LocalChange[],
  ) {
    this.commits = [...draft.graph.commits.keys(), ...draft.metabranch.loose.map(({ id }) => id)];
    for (const member of draft.members) this.give(member.branch, { kind: "member", member });
    for (const { path } of changes) this.give(posix.basename(readable(path)), { kind: "file", path });
  }

  /** The id of a member or a changed file. */
  of(named: DraftMember | GitPath): string {
    return this.ids.get(named) ?? "";
  }

  ofCommit(commit: ObjectId): string {
    for (let length = 2; ; length++) {
      const id = commit.slice(0, length);
      const isShared = this.commits.some((other) => other !== commit && other.startsWith(id));
      if (!isShared && !this.named.has(id) && !this.draft.member(id)) return id;
    }
  }

  /** Names win over ids: a member's, then a changed file's as seen from where it was typed. Last comes anything that git understands. */
  async find(typed: string): Promise<Target> {
    const { draft } = this;
    const member = this.memberCalled(typed);
    if (member) return { kind: "member", member };
    const path = pathFromText(relative(draft.workspace.root, resolve(draft.workspace.cwd, typed)).replaceAll(sep, "/"));
    const isChanged = this.changes.some(
      (change) => change.path === path || change.path.startsWith(path === "" ? "" : `${path}/`),
    );
    const target = typed !== WORK_TREE && isChanged ? { kind: "file" as const, path } : this.named.get(typed);
    if (target) return target;

    const [, revision = typed, index] = /^(.+):(\d+)$/.exec(typed) ?? [];
    const matches = /^[0-9a-f]{2,}$/.test(revision) ? this.commits.filter((id) => id.startsWith(revision)) : [];
    const commit =
      matches.length === 1
        ? matches[0]
        : ((await fromLatest(draft, revision)) ?? (await draft.workspace.commitOf(revision)));
    if (commit && this.commits.includes(commit))
      return index === undefined ? { kind: "commit", commit } : { kind: "commit-file", commit, index: Number(index) };
    let problem = `"${typed}" is not a member, a commit or a changed file.`;
    if (isFromHead(revision)) problem = `${typed} counts back from your latest commit, and there are not that many.`;
    else if (commit) problem = `${typed} is neither a member's commit nor a loose one.`;
    else if (matches.length > 1) problem = `Several commits start with ${revision}.`;
    const names = draft.members.map(({ branch }) => branch);
    throw misuse(problem, `${didYouMean(typed, names)}\`metabranch status\` shows them, with their ids.`);
  }

  /** The changed files that the arguments name. `zz` is all of them. */
  async paths(typed: readonly string[]): Promise<GitPath[]> {
    const paths: GitPath[] = [];
    for (const argument of typed) {
      const target = await this.find(argument);
      if (target.kind !== "file" && target.kind !== "work-tree")
        throw misuse(`${argument} is not a changed file.`, "`metabranch status` lists them.");
      const folder = target.kind === "file" && target.path !== "" ? `${target.path}/` : "";
      paths.push(...this.changes.map(({ path }) => path).filter((path) => `${path}/`.startsWith(folder)));
    }
    return [...new Set(paths)];
  }

  /** The commit that an argument names. A member stands for its newest. */
  async commit(typed: string): Promise<ObjectId> {
    const target = await this.find(typed);
    const commit = target.kind === "commit" ? target.commit : target.kind === "member" ? target.member.sha : undefined;
    if (commit) return commit;
    throw misuse(`${typed} is not a commit or a member.`, "`metabranch status` shows them.");
  }

  /** The member that a name or a short id stands for, if any. */
  member(typed: string): DraftMember | undefined {
    const target = this.named.get(typed);
    return this.memberCalled(typed) ?? (target?.kind === "member" ? target.member : undefined);
  }

  /** A pull request goes by its number also where its branch is known. */
  private memberCalled(typed: string): DraftMember | undefined {
    const number = typed.replace(/^#/, "");
    return this.draft.member(typed) ?? this.draft.members.find(({ key }) => pullOfKey(key)?.toString() === number);
  }

  private give(name: string, target: Extract<Target, { kind: "member" | "file" }>): void {
    const words = name.toLowerCase().match(/[a-z0-9]+/g) ?? ["x"];
    const [first = "x", last = first] = [words[0], words.at(-1)];
    const stems = [...(words.length > 1 ? last : first.slice(1)), ...words.join("").slice(1)].map(
      (letter) => first.charAt(0) + letter,
    );
    let id = stems.find((stem) => !this.named.has(stem) && !this.draft.member(stem));
    for (let number = 1; id === undefined; number++)
      if (!this.named.has(first.charAt(0) + number)) id = first.charAt(0) + number;
    this.named.set(id, target);
    this.ids.set(target.kind === "member" ? target.member : target.path, id);
  }
}
