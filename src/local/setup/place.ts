import { knownDefaultBranch, readSetting, usualRemote } from "../../git/clone/config.ts";
import { workTreeRoot } from "../../git/clone/location.ts";
import { branchOfRef, commitOf, currentRef } from "../../git/clone/refs.ts";
import type { Git } from "../../git/process.ts";
import { branchRef } from "../../recipe/refs.ts";

/** What a clone knows of its repository without asking the server. */
export interface Place {
  root: string;
  defaultBranch: string;
  isGuess: boolean;
  /** `owner/name`, if the remote's address has the shape of one on GitHub. */
  repository: string | undefined;
}

/** `undefined` outside a clone. */
export async function placeOf(git: Git): Promise<Place | undefined> {
  const root = await workTreeRoot(git);
  if (root === undefined) return undefined;
  const url = (await readSetting(git, `remote.${await usualRemote(git)}.url`)) ?? "";
  const [, repository] = /^(?:\w+:\/\/[^/]+\/|[^/]+@[^/]+:)([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(url) ?? [];
  const known = await knownDefaultBranch(git);
  return { root, repository, defaultBranch: known ?? (await likelyDefaultBranch(git)), isGuess: known === undefined };
}

/** A repository that was pushed from here, and not cloned, remembers no default branch. */
async function likelyDefaultBranch(git: Git): Promise<string> {
  for (const name of ["main", "master", "develop", "trunk"]) if (await commitOf(git, branchRef(name))) return name;
  const current = await currentRef(git);
  return current ? branchOfRef(current) : "main";
}
