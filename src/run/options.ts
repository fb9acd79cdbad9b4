import type { Labelling } from "../bot/command.ts";
import { Outbox } from "../github/outbox.ts";
import type { Identity } from "../model/identity.ts";
import type { ObjectId } from "../model/ids.ts";
import type { Problem } from "../model/problem.ts";
import type { TreeVerdict, Verdict } from "../model/verdict.ts";
import { Server, type ServerOptions } from "../state/server.ts";
import type { VerifyCommand } from "../verify/command.ts";
import type { OwnJob } from "./requiring/green.ts";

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
export interface RunOptions extends ServerOptions {
  /** Set where comment commands are carried out. */
  commands?: { labelling: Labelling | undefined } | undefined;
  verify?: VerifyCommand | undefined;
  verdict?: Verdict | undefined;
  job?: Job | undefined;
  ownJob?: OwnJob | undefined;
  /** The commit whose checks, or the pull request whose reviews, the event says have changed. */
  hint?: { sha?: string | undefined; pr?: number | undefined } | undefined;
  /** Refuse to publish, unverified, a metabranch whose last build was verified. */
  keepsVerified?: boolean;
  previewLink?: HandedLink | undefined;
  committer?: Identity | undefined;
}

/** What the stages of one run work with. What they know of the repository is in the snapshot that each is given. */
export interface RunContext {
  options: RunOptions;
  server: Server;
  outbox: Outbox;
  /** What the verify command has made of each tree. Metabranches may come to the same one. */
  verdicts: Map<ObjectId, TreeVerdict>;
  /** Set once the server has refused the resolutions. The run goes on with those that it has. */
  unlearned?: Problem;
}

export function withContext<T>(options: RunOptions, work: (context: RunContext) => Promise<T>): Promise<T> {
  return Server.use(options, (server) => work({ options, server, outbox: new Outbox(), verdicts: new Map() }));
}
