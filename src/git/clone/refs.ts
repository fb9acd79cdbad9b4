import { isObjectId, type ObjectId } from "../../model/ids.ts";
import { type Git, type GitResult, withoutNoise } from "../process.ts";
import type { RefUpdate } from "../remote.ts";

export function branchOfRef(ref: string): string {
  return ref.replace(/^refs\/heads\//, "");
}

/** The commit that a name or an expression stands for. */
export async function commitOf(git: Git, revision: string): Promise<ObjectId | undefined> {
  // All that follows `:/` is text to search for, and what it finds is a commit.
  return objectOf(git, revision.startsWith(":/") ? revision : `${revision}^{commit}`);
}

export async function objectOf(git: Git, revision: string): Promise<ObjectId | undefined> {
  const id = await git.tryText(["rev-parse", "--verify", "--quiet", "--end-of-options", revision]);
  return isObjectId(id) ? id : undefined;
}

/** What the remote would call the branch or tag that a revision is, if it is one. */
export async function plainNameOf(git: Git, revision: string): Promise<string | undefined> {
  const options = ["--symbolic-full-name", "--verify", "--quiet", "--end-of-options"];
  const ref = await git.tryText(["rev-parse", ...options, revision]);
  return /^refs\/(?:heads|tags|remotes\/[^/]+)\/(.+)/.exec(ref ?? "")?.[1];
}

/** The objects at the two ends of a range such as `main..staging`. There are no tips if git has `words` against it. */
export async function endsOfRange(
  git: Git,
  range: readonly string[],
): Promise<{ tips: ObjectId[]; not: ObjectId[]; words: string }> {
  const args = ["rev-parse", "--revs-only", "--end-of-options", ...range, "--"];
  const { status, stdout, stderr } = await git.run(args, { allow: "any" });
  const lines = status === 0 ? stdout.toString().split("\n") : [];
  const not = lines.flatMap((line) => (line.startsWith("^") ? line.slice(1) : []));
  return { tips: lines.filter(isObjectId), not: not.filter(isObjectId), words: withoutNoise(stderr) };
}

/** A commit as it is reached from a ref, such as `topic~1`, if that has it. */
export function nameFrom(git: Git, ref: string, commit: ObjectId): Promise<string | undefined> {
  return git.tryText(["name-rev", "--name-only", "--no-undefined", `--refs=${ref}`, commit]);
}

/** The ref of the branch that is checked out, unless HEAD is detached. */
export async function currentRef(git: Git): Promise<string | undefined> {
  // A branch without commits is in no listing.
  return (await listRefs(git)).head ?? git.tryText(["symbolic-ref", "--quiet", "HEAD"]);
}

/** A clone can have a great many refs, so an answer that git remembers is not parsed again. */
const listings = new WeakMap<GitResult, { refs: Map<string, ObjectId>; head?: string }>();

/** All refs by full name, and the one that is checked out. */
export async function listRefs(git: Git): Promise<{ refs: ReadonlyMap<string, ObjectId>; head?: string }> {
  const answer = await git.run(["for-each-ref", "--format=%(objectname) %(refname) %(HEAD)"]);
  const listing = listings.get(answer) ?? { refs: new Map<string, ObjectId>() };
  for (const line of listings.has(answer) ? [] : answer.stdout.toString().split("\n")) {
    const [id, ref, mark] = line.split(" ");
    if (ref && isObjectId(id)) listing.refs.set(ref, id);
    if (mark === "*") listing.head = ref;
  }
  listings.set(answer, listing);
  return listing;
}

/** The local branches and those of every remote, without the remote's name. */
export async function allBranches(git: Git): Promise<{ branch: string; sha: ObjectId }[]> {
  return [...(await listRefs(git)).refs].flatMap(([ref, sha]) => {
    const branch = /^refs\/(?:heads|remotes(?:\/[^/]+)?)\/(.+)/.exec(ref)?.[1] ?? "HEAD";
    return branch === "HEAD" ? [] : { branch, sha };
  });
}

/** Moves or deletes a ref, wherever it is now. */
export async function setRef(git: Git, ref: string, to: ObjectId | undefined): Promise<void> {
  await git.run(["update-ref", ...(to ? [ref, to] : ["-d", ref])]);
}

/** All or none, and each only from where it is expected to be. */
export async function moveRefs(git: Git, moves: readonly Partial<RefUpdate>[], title: string): Promise<void> {
  if (moves.length === 0) return;
  const commands = moves.map(({ ref, from, to }) =>
    !to ? `delete ${ref}\0${from ?? ""}\0` : from ? `update ${ref}\0${to}\0${from}\0` : `create ${ref}\0${to}\0`,
  );
  await git.run(["update-ref", "-m", `metabranch ${title}`, "--stdin", "-z"], { input: commands.join("") });
}

/** A switch `from` another branch is logged in git's own words, which `git switch -` reads. */
export async function pointHead(
  git: Git,
  { branch, commit }: { branch?: string | undefined; commit: ObjectId },
  title: string,
  from?: string,
): Promise<void> {
  const moving = from && branch && `checkout: moving from ${branchOfRef(from)} to ${branchOfRef(branch)}`;
  const reason = ["-m", moving || `metabranch ${title}`];
  await git.run(
    branch ? ["symbolic-ref", ...reason, "HEAD", branch] : ["update-ref", ...reason, "--no-deref", "HEAD", commit],
  );
}
