import { existsSync } from "node:fs";
import { join } from "node:path";
import { misuse } from "../../failure.ts";
import { knownDefaultBranch, remoteNames } from "../../git/clone/config.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { isAncestor } from "../../git/history.ts";
import { type ObjectId, shortId } from "../../model/ids.ts";
import type { MemberEntry } from "../../model/recipe.ts";
import type { Entry } from "../../recipe/entry.ts";
import { memberSchema } from "../../recipe/schema.ts";
import { splitRevision } from "../../recipe/topic-list.ts";
import type { Remark } from "../user.ts";
import type { Source, Wanted } from "./import-sources.ts";

export interface Imported {
  entry: Entry;
  /** Where the Action's build will differ, and why. */
  remarks: Remark[];
  /** What to run so that the Action has all that this clone has. */
  commands: string[][];
}

type Member = MemberEntry & { kind: "branch" };

/** Puts a source into the names that the Action sees, going by what was last fetched from the remote. */
export async function importSource(
  workspace: Workspace,
  source: Source & { name: string; base: string },
): Promise<Imported> {
  const { name } = source;
  const remote = await workspace.remoteOf(name);
  const refs = await workspace.refs("refs/heads/", "refs/remotes/", "refs/tags/", "refs/merge-fix/");
  const importer = new Importer(workspace, remote, await remoteNames(workspace.git), refs);
  const base = await importer.base(source.base);
  if (name === base || name === (await knownDefaultBranch(workspace.git))) {
    const message = `${name} is ${name === base ? "the base" : "the default branch"}, and cannot be a metabranch.`;
    throw misuse(message, "Choose another name with --name, or another base with --base.");
  }
  const lines: (Member | string)[] = [];
  for (const line of importer.oncePerBranch(source.lines))
    lines.push(typeof line === "string" ? line : await importer.member(line));

  const [local, published] = [refs.get(`refs/heads/${name}`), refs.get(`refs/remotes/${remote}/${name}`)];
  const { pushes, remarks } = importer;
  const commands = pushes.size > 0 ? [["git", "push", remote, ...pushes]] : [];
  const share = ["--push", ...(remote === "origin" ? [] : ["--remote", remote])];
  // Adopting learns from the merges of the remote's branch, and from no others.
  if (local && local !== published) commands.push(["metabranch", "learn", `${importer.here(base)}..${name}`, ...share]);
  else if (!published && existsSync(join(workspace.commonDir, "rr-cache")))
    commands.push(["metabranch", "resolutions", "import", ...share]);
  const entry = { name, base, adopt: (local ?? published) !== undefined, lines };
  return { entry, remarks: [...source.remarks, ...remarks], commands };
}

class Importer {
  readonly remarks: Remark[] = [];
  /** Refspecs. */
  readonly pushes = new Set<string>();

  constructor(
    private readonly workspace: Workspace,
    private readonly remote: string,
    private readonly remotes: readonly string[],
    private readonly refs: ReadonlyMap<string, ObjectId>,
  ) {}

  async base(revision: string): Promise<string> {
    const [name, suffix] = splitRevision(revision);
    const { ref, branch } = this.lookUp(name);
    const sha = ref && this.refs.get(ref);
    if (!sha || suffix !== "") {
      const message = `The base "${revision}" is not a branch or a tag here.`;
      throw misuse(message, "Fetch it or tag it, and name it with --base.");
    }
    if (ref.startsWith("refs/tags/")) this.pushes.add(ref);
    // The base moves on by itself, and pushing it is nothing to suggest.
    else if (!(await this.isPublished(branch, sha))) {
      const message = `The base has commits here that ${this.remote}/${branch} lacks.`;
      this.remarks.push({ message, advice: "The Action builds without them until they are pushed." });
    }
    return branch;
  }

  /** A name for one of the remote's branches that git understands in this clone. */
  here(branch: string): string {
    return this.lookUp(branch).ref?.startsWith("refs/remotes/") ? `${this.remote}/${branch}` : branch;
  }

  /** A member counts once. Its last merge is the one that brought in all of it. */
  oncePerBranch(lines: Source["lines"]): Source["lines"] {
    const last = new Map<string, Wanted>();
    const repeated = new Set<string>();
    const merged = lines.map((line) => {
      if (typeof line === "string") return line;
      const { branch } = this.lookUp(splitRevision(line.revision)[0]);
      const earlier = last.get(branch);
      if (earlier) repeated.add(branch);
      if (earlier?.fixup && line.fixup && earlier.fixup !== line.fixup) {
        const message = `The fix-up ${earlier.fixup} is not carried over, since a member has only one.`;
        this.remarks.push({ message, advice: `Squash it into ${line.fixup}.` });
      }
      const wanted = { ...line, note: line.note || earlier?.note, fixup: line.fixup ?? earlier?.fixup };
      last.set(branch, wanted);
      return wanted;
    });
    for (const branch of repeated) {
      const message = `${branch} is merged more than once, and is listed at its last place.`;
      this.remarks.push({ message, advice: "" });
    }
    const kept = new Set(last.values());
    return merged.filter((line) => typeof line === "string" || kept.has(line));
  }

  async member(wanted: Wanted): Promise<Member> {
    const { name, at } = await this.target(wanted);
    const note = memberSchema.shape.note.safeParse(wanted.note).data;
    if (wanted.note && note === undefined)
      this.remarks.push({ message: `The message of ${name} is too long for a note, and is left out.`, advice: "" });
    const options = wanted.options?.length ? wanted.options : undefined;
    return { kind: "branch", name, at, note, options, fixup: await this.fixup(name, wanted.fixup) };
  }

  private async target({ revision, was }: Wanted): Promise<{ name: string; at?: ObjectId }> {
    const { remote, refs } = this;
    const [written, suffix] = splitRevision(revision);
    const { ref, branch } = this.lookUp(written);
    if (!ref || ref.startsWith("refs/tags/")) {
      const named = await this.workspace.commitOf(revision);
      const sha = was ?? named;
      if (!sha) {
        const message = `There is no branch ${branch} here${suffix === "" ? "" : `, so ${revision} is not pinned`}.`;
        this.remarks.push({ message, advice: `It is listed all the same, and is missing until it is on ${remote}.` });
        return { name: branch };
      }
      // Only a branch can be a member, so a tag or a bare commit gets one. A deleted branch comes back.
      const name = named ? `imported/${ref && suffix === "" ? branch : shortId(sha)}` : branch;
      this.pushes.add(`${sha}:refs/heads/${name}`);
      return { name };
    }
    const sha = await this.workspace.commitOf(ref + suffix);
    if (!sha) throw misuse(`There is no commit "${revision}".`, "Correct it. Nothing was written.");
    const published = refs.get(`refs/remotes/${remote}/${branch}`);
    if (!(await this.isPublished(branch, sha)))
      this.pushes.add(ref === `refs/heads/${branch}` ? branch : `${ref}:refs/heads/${branch}`);
    else if (suffix === "" && published !== sha) {
      const message = `${remote}/${branch} is ahead of ${revision}.`;
      this.remarks.push({ message, advice: `The Action merges the newer commits too, unless you add \`at: ${sha}\`.` });
    }
    if (was) {
      const message = `${branch} has been rewritten since ${shortId(was)} was merged.`;
      this.remarks.push({ message, advice: "The Action merges it as it is now." });
    }
    return sha === refs.get(ref) ? { name: branch } : { name: branch, at: sha };
  }

  private async fixup(branch: string, revision: string | undefined): Promise<string | undefined> {
    const usual = `refs/merge-fix/${branch}`;
    if (revision === undefined) {
      const message = `${usual} was not in use, but the Action applies it if it is on ${this.remote}.`;
      if (this.refs.has(usual)) this.remarks.push({ message, advice: "Delete it there if it is out of date." });
      return undefined;
    }
    const sha = await this.workspace.commitOf(revision);
    if (!sha) throw misuse(`There is no fix-up "${revision}".`, "Fetch it. Nothing was written.");
    const ref = this.refs.has(revision) && revision.startsWith("refs/merge-fix/") ? revision : usual;
    this.pushes.add(ref === revision ? ref : `${sha}:${ref}`);
    return ref;
  }

  /** The ref that a name means here, and what it is called on a remote. A fresh clone has only the remote's branches. */
  private lookUp(name: string): { ref: string | undefined; branch: string } {
    const { remote, remotes, refs } = this;
    const places = ["", "refs/", "refs/heads/", "refs/tags/", "refs/remotes/", `refs/remotes/${remote}/`];
    const ref = places.map((place) => place + name).find((candidate) => refs.has(candidate));
    const full = ref ?? `refs/remotes/${name}`;
    const folders = ["heads", "tags", ...remotes.map((other) => `remotes/${other}`)].map((kind) => `refs/${kind}/`);
    const folder = folders.find((candidate) => full.startsWith(candidate));
    return { ref, branch: folder ? full.slice(folder.length) : name.replace(/^refs\/heads\//, "") };
  }

  private async isPublished(branch: string, sha: ObjectId): Promise<boolean> {
    const published = this.refs.get(`refs/remotes/${this.remote}/${branch}`);
    return published !== undefined && isAncestor(this.workspace.repository, sha, published);
  }
}
