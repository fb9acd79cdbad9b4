import { type Commit, subjectOf } from "../git/commit.ts";
import { CommitGraph, listCommits } from "../git/history.ts";
import { isFile, sameEntry } from "../git/objects.ts";
import type { Repository } from "../git/repository.ts";
import { editTree } from "../git/tree.ts";
import { type ObjectId, pathFromText } from "../model/ids.ts";
import type { TreeEntry } from "../model/tree.ts";
import { DESCRIPTION_PATH, describedName } from "../recipe/description.ts";
import { readYaml } from "../recipe/document.ts";
import {
  type BuildCommit,
  builtFor,
  type Maker,
  readBuildStep,
  sealedStep,
  strayTrailer,
  writeBuildCommit,
} from "./commits.ts";

// A description has the path of the repository's own file. Wherever else it got to, it would replace that file.

const PATH = pathFromText(DESCRIPTION_PATH);

interface Built {
  build: ObjectId;
  base: ObjectId;
}

/**
 * The build without its own description, in tree and in history. What lies above the description is written anew
 * without any change to that file, and gets the same ids every time.
 */
export async function withoutDescription(repository: Repository, maker: Maker, built: Built): Promise<ObjectId> {
  const { build, base } = built;
  const { objects } = repository;
  const line = new CommitGraph(await listCommits(repository, { tips: [build], not: [base] })).firstParents(build);
  const position = line.findIndex((commit) => describedBy(commit) === maker.name);
  let tip = line[position]?.parents[0];
  if (!tip) return build;

  const above = line.slice(position + 1);
  await repository.expectTreesOf([tip, ...above.map(({ id }) => id)]);
  const file = await fileOf(repository, tip);
  for (const commit of above) {
    const tree = await editTree(objects, commit.tree, new Map([[PATH, file]]));
    const sides = commit.parents.slice(1);
    if (sides.length === 0 && tree === (await objects.commit(tip)).tree) continue;
    tip = await writeBuildCommit(objects, maker, { tree, parents: [tip, ...sides], ...wordsOf(commit) });
  }
  return tip;
}

/** The metabranch whose description a build would bring to its base, in a commit or as a copy of the file. */
export async function descriptionBrought(repository: Repository, { build, base }: Built): Promise<string | undefined> {
  const commits = await listCommits(repository, { tips: [build], not: [base] });
  const inHistory = commits.map(describedBy).find((name) => name !== undefined);
  if (inHistory !== undefined) return inHistory;
  await repository.expectTreesOf([build, base]);
  const file = await fileOf(repository, build);
  return sameEntry(file, await fileOf(repository, base)) ? undefined : describedIn(repository, file);
}

/** The metabranch that a file describes. The repository's own file has no `name`. */
export async function describedIn(repository: Repository, file: TreeEntry | undefined): Promise<string | undefined> {
  if (!isFile(file)) return undefined;
  await repository.expect([file.id]);
  const yaml = readYaml(await repository.objects.blob(file.id), DESCRIPTION_PATH);
  return Array.isArray(yaml) ? undefined : describedName(yaml);
}

function describedBy(commit: Commit): string | undefined {
  return readBuildStep(commit)?.kind === "description" ? builtFor(commit) : undefined;
}

async function fileOf({ objects }: Repository, commit: ObjectId): Promise<TreeEntry | undefined> {
  return (await objects.tree((await objects.commit(commit)).tree)).get(PATH);
}

function wordsOf(commit: Commit): Omit<BuildCommit, "tree" | "parents"> {
  const step = sealedStep(commit);
  const rest = commit.message.trim().split("\n").slice(1).join("\n").trim();
  return {
    author: commit.author,
    subject: subjectOf(commit) || "Carry a stray",
    // The last paragraph of one of our commits is its trailers, whose seal would not fit the copy.
    body: step ? rest.split("\n\n").slice(0, -1).join("\n\n") : rest,
    trailers: [strayTrailer(step?.kind === "stray" ? step.stray : commit.id)],
  };
}
