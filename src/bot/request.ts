import type { Api } from "../github/api.ts";
import type { Pull } from "../github/pulls.ts";
import { LABEL_BRANCH_PREFIX } from "../recipe/labels.ts";
import { nearest } from "../recipe/patterns.ts";
import { code, series } from "../report/markdown.ts";
import type { Connection } from "../sync/connection.ts";
import type { Publication, Publisher } from "../sync/publisher.ts";
import type { Snapshot } from "../sync/reading/snapshot.ts";
import type { Noting } from "./noting.ts";

/** What the bot works with in one run. */
export interface BotRun {
  connection: Connection;
  api: Api;
  publisher: Publisher;
  noting: Noting;
}

/** A command from someone who may give it, with all that carrying it out takes. */
export interface Request {
  connection: Connection;
  api: Api;
  publisher: Publisher;
  snapshot: Snapshot;
  pull: Pull;
  comment: number;
  by: string;
  argument: string | undefined;
}

/**
 * A refusal or a reply is Markdown. What a command changes in the repository goes out in one push with the note that
 * it was answered. What it changes through the API comes first, and must be safe to do twice.
 */
export type Answer =
  | { refusal: string }
  | ({ reply?: string /** The pull request, if `updates` move its branch. */; pushedTo?: Pull } & Omit<
      Publication,
      "record"
    >);

export type Handler = (request: Request) => Answer | Promise<Answer>;

/** The metabranches of this workflow's file and labels, and those that other workflows keep. */
export function metabranchNames({ catalogue, live }: Snapshot): string[] {
  const names = [...catalogue.names(), ...live.records().map(({ name }) => name)];
  return [...new Set(names)].filter((name) => catalogue.isMetabranch(name)).sort();
}

/** The metabranch that a command names, or else the only one of `candidates`. */
export function chooseName(
  { snapshot, argument }: Request,
  candidates = metabranchNames(snapshot),
): string | { refusal: string } {
  const names = metabranchNames(snapshot);
  const listing =
    names.length === 0
      ? "There is none yet."
      : `There ${names.length === 1 ? "is" : "are"} ${series(names.map(code), 20)}.`;
  if (argument === undefined)
    return candidates.length === 1 && candidates[0] ? candidates[0] : { refusal: `Name the metabranch. ${listing}` };
  const typed = argument.replace(/^metabranch:/i, "");
  const spellings = [typed, LABEL_BRANCH_PREFIX + typed].map((spelling) => spelling.toLowerCase());
  const name =
    names.find((known) => known === typed) ??
    spellings.flatMap((spelling) => names.filter((known) => known.toLowerCase() === spelling))[0];
  const meant = nearest(typed, names);
  return (
    name ?? {
      refusal: `There is no metabranch called ${code(typed)}. ${meant ? `Did you mean ${code(meant)}?` : listing}`,
    }
  );
}

/** The metabranches that a pull request is called into. */
export function namesOfPull({ snapshot, pull }: Request): string[] {
  return snapshot.live
    .records()
    .flatMap(({ name, members }) => (members.some(({ pr }) => pr === pull.number) ? [name] : []));
}
