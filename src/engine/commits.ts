import { type Commit, type CommitContent, type Signature, subjectOf, trailers } from "../git/commit.ts";
import { FILE_MODE, type ObjectStore } from "../git/objects.ts";
import { editTree } from "../git/tree.ts";
import { digest, isObjectId, type ObjectId, pathFromText } from "../model/ids.ts";
import { branchKey, pullKey, pullOfKey } from "../model/member.ts";
import type { Member, Plan } from "../model/plan.ts";
import { DESCRIPTION_PATH } from "../recipe/description.ts";

const NAME = "Metabranch";
const BRANCH = "Metabranch-Branch";
const PULL = "Metabranch-Pull";
const STRAY = "Metabranch-Stray";
const DESCRIPTION = "Metabranch-Description";
const SEAL = "Metabranch-Seal";

export type Maker = Pick<Plan, "name" | "committer">;

export interface BuildCommit extends Pick<CommitContent, "tree" | "parents"> {
  subject: string;
  body?: string | undefined;
  trailers?: readonly (readonly [key: string, value: string])[];
  author?: Signature;
}

/** The identity is fixed and the date comes from the parents, so the same build has the same id anywhere. */
export async function writeBuildCommit(objects: ObjectStore, maker: Maker, commit: BuildCommit): Promise<ObjectId> {
  const { tree, parents } = commit;
  const time = Math.max(...(await objects.commitsOf(parents)).map((parent) => parent.committer.time));
  const committer = { ...maker.committer, time, zone: "+0000" };
  const trailerBlock = [[NAME, maker.name], ...(commit.trailers ?? []), [SEAL, sealOf(commit)]]
    .map(([key, value = ""]) => `${key}: ${encodeTrailer(value)}`)
    .join("\n");
  const prose = [commit.subject, commit.body].filter((part) => part !== undefined && part !== "").join("\n\n");
  const message = `${defuse(prose)}\n\n${trailerBlock}`;
  return objects.writeCommit({ tree, parents, author: commit.author ?? committer, committer, message });
}

export function memberMessage(name: string, member: Member): Pick<BuildCommit, "subject" | "body" | "trailers"> {
  const pull = pullOfKey(member.key);
  return {
    subject: `Merge branch '${member.branch}' into ${name}`,
    body: member.note,
    trailers: [[BRANCH, member.branch], ...(pull === undefined ? [] : [[PULL, String(pull)] as const])],
  };
}

/** Commits a self-described metabranch's own file, by itself, on top of its build. */
export async function writeDescription(
  objects: ObjectStore,
  maker: Maker,
  build: ObjectId,
  blob: ObjectId,
): Promise<ObjectId> {
  const file = new Map([[pathFromText(DESCRIPTION_PATH), { mode: FILE_MODE, id: blob }]]);
  const tree = await editTree(objects, (await objects.commit(build)).tree, file);
  return writeBuildCommit(objects, maker, {
    tree,
    parents: [build],
    subject: `Describe the metabranch ${maker.name}`,
    trailers: [[DESCRIPTION, DESCRIPTION_PATH]],
  });
}

export function strayTrailer(stray: ObjectId): readonly [string, string] {
  return [STRAY, stray];
}

/**
 * The metabranch that a commit was built for. Amending or rebasing copies trailers along with someone's own work,
 * so they count only while the seal still matches the tree and the parents.
 */
export function builtFor(commit: Commit): string | undefined {
  const [name] = trailers(commit, NAME);
  return name !== undefined && trailers(commit, SEAL)[0] === sealOf(commit) ? decodeTrailer(name) : undefined;
}

export type BuildStep =
  | { kind: "member"; key: string; branch: string; sha: ObjectId }
  | { kind: "description" }
  | { kind: "stray"; stray: ObjectId }
  | { kind: "append"; build: ObjectId };

/** What one of our commits did. */
export function readBuildStep(commit: Commit): BuildStep | undefined {
  const [[branch], [pull], [stray]] = [trailers(commit, BRANCH), trailers(commit, PULL), trailers(commit, STRAY)];
  const sha = commit.parents[1];
  if (isObjectId(stray)) return { kind: "stray", stray };
  if (trailers(commit, DESCRIPTION).length > 0) return { kind: "description" };
  if (sha === undefined) return undefined;
  if (branch === undefined) return { kind: "append", build: sha };
  const name = decodeTrailer(branch);
  return { kind: "member", key: pull === undefined ? branchKey(name) : pullKey(Number(pull)), branch: name, sha };
}

/** What any commit did as a step of a build: `undefined` unless it is one of ours. */
export function sealedStep(commit: Commit): BuildStep | undefined {
  return builtFor(commit) === undefined ? undefined : readBuildStep(commit);
}

/** Stays the same when a commit is rebased or amended. */
export function authorship(commit: Commit): string {
  return `${commit.author.email} ${commit.author.time} ${subjectOf(commit)}`;
}

function sealOf({ tree, parents }: Pick<CommitContent, "tree" | "parents">): string {
  return digest([tree, parents]).slice(0, 12);
}

/**
 * Every rebuild pushes its messages anew, so a mention or a reference would notify again, and `[skip ci]` would
 * switch off the branch's checks. An invisible word joiner keeps the text readable and breaks all three.
 */
export function defuse(text: string): string {
  return text.replace(
    /@(?=\w)|#(?=\d)|\bGH-(?=\d)|\/(?:pull|issues)\/(?=\d)|\[(?=skip |no ci|ci skip|actions skip)|^skip(?=-checks)/gim,
    "$&\u2060",
  );
}

function encodeTrailer(value: string): string {
  const percent = (character: string): string => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
  return value.replace(/[%#@]|(?<=\bGH)-(?=\d)/gi, percent).replace(/\s/g, encodeURIComponent);
}

function decodeTrailer(value: string): string {
  return value.replace(/(%[0-9A-F]{2})+/g, (run) => Buffer.from(run.replaceAll("%", ""), "hex").toString());
}
