import type { Api } from "../github/api.ts";
import type { Outbox } from "../github/outbox.ts";
import type { Pull } from "../github/pulls.ts";
import type { Identity } from "../model/identity.ts";
import type { ObjectId } from "../model/ids.ts";
import type { RemoteChange } from "../state/change.ts";
import type { Server } from "../state/server.ts";
import type { Snapshot } from "../state/snapshot/snapshot.ts";

/** A comment command. Each has a file under commands/, and a line in verbs.ts. */
export interface CommentCommand {
  /** `<required>` or `[optional]`, as `help` shows it. Only `<name>` may be left out all the same. */
  argument?: string;
  does: string;
  /** It speaks of the build. The others change what is built, and so come first. */
  waitsForBuilds?: boolean;
  /** It needs no write access. */
  isOpenToAll?: boolean;
  /** It may be asked again after a lost race, so whatever it does through `bot` must be safe to do twice. */
  respond(request: CommandRequest, bot: Bot): CommandResponse | Promise<CommandResponse>;
}

/** A command from someone who may give it. */
export interface CommandRequest {
  snapshot: Snapshot;
  pull: Pull;
  comment: number;
  by: string;
  argument: string | undefined;
  /** Every command, for `help`. */
  usages: readonly { usage: string; does: string }[];
}

/** An empty one means done, and gets the 🚀 alone. Both texts are Markdown. */
export interface CommandResponse {
  /** Why not. It gets the 😕. */
  refusal?: string;
  reply?: string;
  /** The reply says that `change` has been pushed, and so must not go out before it has. */
  isReplyAfterPush?: boolean;
  /** It goes out in one push with the note that the command was answered. */
  change?: Pick<RemoteChange, "updates" | "store" | "orders" | "pull">;
  /** The labels that the pull request is to have. They are set before that push. */
  labels?: readonly string[];
  /** Set by a command that has itself read or written, and so holds a newer snapshot. */
  snapshot?: Snapshot;
}

/** A `labeled` event. It is the only record of which commit someone was looking at when they added a label. */
export interface Labelling {
  pr: number;
  sha: ObjectId;
  label: string;
  by: string;
}

/** What the bot works with in one run. */
export interface Bot {
  server: Server;
  api: Api;
  outbox: Outbox;
  committer: Identity;
  labelling: Labelling | undefined;
}
