// Options and words that several commands share.

export const REMOTE = [
  "--remote <name|url>",
  "a remote's name, a URL or a path; a clone with no origin uses the remote that it has",
  "origin",
] as const;
export const CONFIG = [
  "--config <path>",
  "the configuration file's path on the default branch, if not .metabranch.yaml",
] as const;
export const BASE = [
  "--base <ref>",
  "the branch or tag to start from; by default the one that is checked out",
] as const;
export const AUTOSTASH = ["--autostash", "keep uncommitted changes, instead of refusing to run"] as const;
export const NO_AUTOSTASH = [
  "--no-autostash",
  "refuse to run with uncommitted changes, even if rebase.autoStash is set",
] as const;
export const MEMBERS =
  "branches, origin/<branch> to only read one, patterns such as 'team/*', or pull requests such as '#12'";

export const PREFIX = [
  "--prefix <text>",
  "put this before each branch name on an instruction sheet (default: integration.prefix)",
] as const;

/** For an option that may be repeated. */
export function collect(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}
