// Options and words that several commands share.

export const REMOTE = [
  "--remote <name|url>",
  "a remote's name, a URL or a path; without an origin, the clone's own",
  "origin",
] as const;
export const CONFIG = ["--config <path>", "the file's path on the default branch"] as const;
export const BASE = ["--base <ref>", "what to build on; by default the branch that is checked out"] as const;
export const AUTOSTASH = ["--autostash", "keep uncommitted changes, instead of refusing to run"] as const;
export const NO_AUTOSTASH = ["--no-autostash", "refuse, although rebase.autoStash is set"] as const;
export const MEMBERS = "local branches, remote ones, globs or #numbers";

export const PREFIX = [
  "--prefix <text>",
  "put this before the names on a sheet (default: integration.prefix)",
] as const;

/** For an option that may be repeated. */
export function collect(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}
