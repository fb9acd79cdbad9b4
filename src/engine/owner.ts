import { lineOrigins } from "../git/blame.ts";
import { type Commit, subjectOf } from "../git/commit.ts";
import { isFile } from "../git/objects.ts";
import type { Repository } from "../git/repository.ts";
import { changedLines, changesBetween } from "../git/tree.ts";
import type { GitPath, ObjectId } from "../model/ids.ts";
import type { Change } from "../model/tree.ts";
import { parseTag } from "../recipe/topics.ts";
import { Survey } from "./survey.ts";

export interface Candidate {
  branch: string;
  sha: ObjectId;
}

export interface Owner {
  branch: string;
  by: "tag" | "message" | "lines" | "files";
}

const FIXUP = /^((fixup|squash|amend)! )+/;

function theOnly(members: readonly Candidate[]): Candidate | undefined {
  return new Set(members).size === 1 ? members[0] : undefined;
}

/** Tells which member a commit made on the metabranch belongs to. It says nothing rather than guess. */
export class Owners {
  /** In a stack, a commit is the lowest member's that has it. Members at the very same commit share it. */
  private readonly byCommit = new Map<ObjectId, Candidate[]>();
  private readonly byPath = new Map<GitPath, Set<Candidate>>();

  private constructor(
    private readonly repository: Repository,
    private readonly survey: Survey,
    private readonly members: readonly Candidate[],
  ) {}

  static async of(repository: Repository, base: ObjectId, members: readonly Candidate[]): Promise<Owners> {
    const heads = members.map(({ sha }) => sha);
    const survey = await Survey.of(repository, base, heads);
    const owners = new Owners(repository, survey, members);
    const inside = ({ sha }: Candidate): Commit[] => survey.reach(sha).inside;
    for (const member of members.toSorted((a, b) => inside(a).length - inside(b).length)) {
      for (const { id } of inside(member)) {
        const [first] = owners.byCommit.get(id) ?? [];
        if (!first || first.sha === member.sha) owners.byCommit.set(id, [...(owners.byCommit.get(id) ?? []), member]);
      }
    }
    const plain = [...survey.graph.commits.values()].filter(({ parents }) => parents.length === 1);
    for (const [id, changes] of await survey.changesOfCommits(plain))
      owners.notePaths(changes, owners.byCommit.get(id) ?? []);
    return owners;
  }

  async ownerOf(commit: Commit): Promise<Owner | undefined> {
    const tagged = this.byTag(commit);
    if (tagged) return { branch: tagged.branch, by: "tag" };
    const [parent] = commit.parents;
    if (!parent) return undefined;
    const changes = await changesBetween(this.repository, parent, commit.id);
    const ofFiles = new Set(changes.flatMap(({ path }) => [...(this.byPath.get(path) ?? [])]));

    const namesake = this.byMessage(commit);
    if (namesake) {
      // A subject such as "wip" matches by chance, so it does not outweigh files that are all someone else's.
      const isMeant = FIXUP.test(subjectOf(commit)) || ofFiles.size === 0 || ofFiles.has(namesake);
      return isMeant ? { branch: namesake.branch, by: "message" } : undefined;
    }
    const byLines = this.topOf(await this.ofLines(parent, changes));
    // Another member's file in the same commit is reason enough to ask.
    if (byLines && changes.every(({ path }) => this.mayChange(byLines, path)))
      return { branch: byLines.branch, by: "lines" };
    const byFiles = this.topOf(ofFiles);
    return byFiles && { branch: byFiles.branch, by: "files" };
  }

  private byTag({ message }: Commit): Candidate | undefined {
    const topic = parseTag(message)?.topic;
    if (topic === undefined) return undefined;
    const exact = this.members.filter(({ branch }) => branch === topic);
    return theOnly(exact.length > 0 ? exact : this.members.filter(({ branch }) => branch.endsWith(`/${topic}`)));
  }

  private byMessage(commit: Commit): Candidate | undefined {
    const subject = subjectOf(commit).replace(FIXUP, "");
    const namesakes = [...this.survey.graph.commits.values()].filter((other) => subjectOf(other) === subject);
    return theOnly(namesakes.flatMap(({ id }) => this.byCommit.get(id) ?? []));
  }

  /** Whether the file is nobody's, or changed by this member or by one that it is stacked on. */
  private mayChange(member: Candidate, path: GitPath): boolean {
    return [...(this.byPath.get(path) ?? [member])].some((other) => this.contains(member, other));
  }

  private async ofLines(parent: ObjectId, changes: readonly Change[]): Promise<Set<Candidate>> {
    const ofLines = new Set<Candidate>();
    for (const { path, before, after } of changes) {
      const edited =
        isFile(before) && isFile(after) && this.byPath.has(path)
          ? await changedLines(this.repository, before.id, after.id)
          : [];
      const origins = await lineOrigins(this.repository, { base: this.survey.base, at: parent, path }, edited);
      for (const member of origins.flatMap((id) => this.byCommit.get(id) ?? [])) ofLines.add(member);
    }
    return ofLines;
  }

  /** Takes note of where a commit has gone, for the commits that follow it. */
  async assign(commit: Commit, branch: string): Promise<void> {
    const members = this.members.filter((member) => member.branch === branch);
    this.byCommit.set(commit.id, members);
    this.notePaths(await changesBetween(this.repository, commit.parents[0] ?? commit.id, commit.id), members);
  }

  private notePaths(changes: readonly Change[], members: readonly Candidate[]): void {
    for (const { path } of changes) this.byPath.set(path, new Set([...(this.byPath.get(path) ?? []), ...members]));
  }

  /** The one that is stacked on all the others. */
  private topOf(members: ReadonlySet<Candidate>): Candidate | undefined {
    return [...members].find((member) => [...members].every((other) => this.contains(member, other)));
  }

  private contains(member: Candidate, other: Candidate): boolean {
    return member === other || (member.sha !== other.sha && this.survey.contains(member.sha, other.sha));
  }
}
