import type { Environment } from "../git/process.ts";
import type { RemoteAddress } from "../git/remote.ts";
import type { GitHubOptions } from "../github/api.ts";
import type { Identity } from "../model/identity.ts";
import type { ObjectId } from "../model/ids.ts";
import type { Listed } from "../model/recipe.ts";
import type { Store } from "../model/resolution.ts";
import type { Verdict } from "../model/verdict.ts";
import type { VerifyCommand } from "../verify/command.ts";

/** One metabranch, defined by the caller. What is left out comes from the file's entry of that name, if any. */
export interface Given {
  name: string;
  base?: string | undefined;
  labels?: readonly string[] | undefined;
  listed?: readonly Listed[] | undefined;
}

export interface Progress {
  /** A step begins. */
  step(text: string): void;
  /** How far the current step is. Fit for a line that is overwritten, not for a log. */
  detail(text: string): void;
  /** What the verify command printed. It is members' text. */
  output(text: string): void;
}

/** A preview link from a step of the user's own, and the branch and commit that its workflow runs on. */
export interface HandedLink {
  url: string;
  branch: string | undefined;
  sha: ObjectId | undefined;
}

/** The workflow job that a run is part of, and the file of this repository that defines it. */
export interface Job {
  id: string;
  path: string;
  commit: ObjectId;
}

/** Everything that a run takes from the shell around it. */
export interface SyncOptions {
  remote: RemoteAddress;
  /** `absent`: the remote is not on GitHub. `no-token`: it is, but its pull requests cannot be read. */
  github: Omit<GitHubOptions, "patienceMs" | "onWait"> | "absent" | "no-token";
  /** The file's path on the default branch, when it is not the usual one. */
  configPath?: string | undefined;
  given?: Given | undefined;
  only?: readonly string[] | undefined;
  /** For a dry run, resolutions that the remote does not have yet. Their blobs must be among `borrow`. */
  unshared?: Store | undefined;
  dryRun: boolean;
  verify?: VerifyCommand | undefined;
  verdict?: Verdict | undefined;
  job?: Job | undefined;
  /** Refuse to publish, unverified, a metabranch whose last build was verified. */
  keepsVerified?: boolean;
  previewLink?: HandedLink | undefined;
  /** A token that cannot push is expected in some workflow runs, and a mistake in a terminal. */
  whenReadOnly: "carry-on" | "fail";
  committer?: Identity | undefined;
  env: Environment;
  tempFolder: string;
  /** Object folders on this machine that spare a download. */
  borrow: readonly string[];
  progress: Progress;
}
