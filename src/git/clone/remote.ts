import { gitFailure, withoutNoise } from "../process.ts";
import type { RefUpdate } from "../remote.ts";
import { type TransferOptions, transfer } from "../transfer.ts";
import type { RememberingGit } from "./remembering.ts";

// All that a developer's clone says to a remote. `git` is the user's own, with their settings, credentials and hooks.

interface FetchOptions {
  /** Deletes the refs that a refspec's pattern no longer finds on the remote. */
  prune?: boolean;
  /** For a fetch that nobody has asked for: it waits no longer than this, and asks for no password. */
  patienceMs?: number | undefined;
}

/** Fetches exactly these refspecs or commits. */
export async function fetchRefs(
  git: RememberingGit,
  remote: string,
  refspecs: readonly string[],
  { prune, patienceMs }: FetchOptions = {},
): Promise<void> {
  if (refspecs.length === 0) return;
  const options = ["--verbose", "--no-tags", "--no-write-fetch-head", "--no-recurse-submodules"];
  const fetching = patienceMs === undefined ? git : git.with({ env: { GIT_TERMINAL_PROMPT: "0" } });
  await ask(fetching, ["fetch", ...options, ...(prune ? ["--prune"] : []), "--stdin", "--", remote], {
    input: `${refspecs.join("\n")}\n`,
    silenceMs: patienceMs,
  });
}

/** Fetches what the clone is set up to follow, and forgets the branches that are gone. */
export async function fetchFollowed(git: RememberingGit, remote: string): Promise<void> {
  await ask(git, ["fetch", "--verbose", "--prune", "--no-prune-tags", "--", remote]);
}

export async function listRemoteBranches(git: RememberingGit, remote: string): Promise<string[]> {
  const lines = (await ask(git, ["ls-remote", "--heads", "--", remote])).split("\n").slice(0, -1);
  return lines.map((line) => line.replace(/^\S+\trefs\/heads\//, ""));
}

async function ask(git: RememberingGit, args: readonly string[], options?: TransferOptions): Promise<string> {
  const { status, stdout, stderr } = await transfer(git, args, options).finally(git.forget);
  if (status === 0) return stdout.toString();
  // What `--verbose` says of the refs that did arrive would bury the reason.
  throw gitFailure(args, stderr.replace(/^(From |POST git-| [ =*+t-] \S).*/gm, ""));
}

export interface LeasedPush {
  /** Each is refused unless the remote's ref is still at `from`. */
  updates: readonly RefUpdate[];
  /** Refs of our own that go along, whatever they are at. */
  forced?: readonly Omit<RefUpdate, "from">[];
  /**
   * Set when the updates are the user's branches. They go all or none, each becomes its branch's upstream, and git
   * speaks for itself, so that the user sees what hooks print, here and on the server, as they run.
   */
  branches?: { runsHooks: boolean };
}

/** When it is refused, `words` has what git said, unless the user has seen that already. */
export async function pushLeased(
  git: RememberingGit,
  remote: string,
  { updates, forced = [], branches }: LeasedPush,
): Promise<{ isPushed: boolean; words: string }> {
  const args = [
    ...["push", "--no-follow-tags"],
    ...(branches ? ["--quiet", "--atomic", "--set-upstream"] : ["--recurse-submodules=no"]),
    ...(branches?.runsHooks ? [] : ["--no-verify"]),
    ...updates.map(({ ref, from }) => `--force-with-lease=${ref}:${from ?? ""}`),
    ...["--", remote],
    // A branch goes by name, which `--set-upstream` and the pre-push hook need.
    ...updates.map(({ ref, to }) => `${branches ? ref : (to ?? "")}:${ref}`),
    ...forced.map(({ ref, to }) => `+${to ?? ""}:${ref}`),
  ];
  if (updates.length + forced.length === 0) return { isPushed: true, words: "" };
  if (!branches) {
    const { status, stderr } = await transfer(git, args).finally(git.forget);
    return { isPushed: status === 0, words: withoutNoise(stderr) };
  }
  // A clone of a single branch would not note where the others went.
  const noting = git.with({ config: [[`remote.${remote}.fetch`, `+refs/heads/*:refs/remotes/${remote}/*`]] });
  return { isPushed: (await noting.interact(args)) === 0, words: "" };
}

/** Sends a branch to Gerrit for review. Gerrit answers with the links to the changes, so git speaks for itself. */
export async function pushToGerrit(
  git: RememberingGit,
  remote: string,
  { branch, base, runsHooks }: { branch: string; base: string; runsHooks: boolean },
): Promise<boolean> {
  const options = ["--no-follow-tags", ...(runsHooks ? [] : ["--no-verify"]), `--push-option=topic=${branch}`];
  return (await git.interact(["push", ...options, "--", remote, `refs/heads/${branch}:refs/for/${base}`])) === 0;
}
