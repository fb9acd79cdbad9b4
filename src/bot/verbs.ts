import { accept } from "./commands/accept.ts";
import { add } from "./commands/add.ts";
import { approve } from "./commands/approve.ts";
import { drop } from "./commands/drop.ts";
import { forget } from "./commands/forget.ts";
import { freeze } from "./commands/freeze.ts";
import { help } from "./commands/help.ts";
import { land } from "./commands/land.ts";
import { rebuild } from "./commands/rebuild.ts";
import { remove } from "./commands/remove.ts";
import { resolve } from "./commands/resolve.ts";
import { route } from "./commands/route.ts";
import { status } from "./commands/status.ts";
import { thaw } from "./commands/thaw.ts";
import { update } from "./commands/update.ts";

/** In the order of `/metabranch help`. */
export const COMMANDS = {
  add,
  remove,
  rebuild,
  approve,
  accept,
  resolve,
  update,
  forget,
  drop,
  route,
  freeze,
  thaw,
  land,
  status,
  help,
};

export type Verb = keyof typeof COMMANDS;

export function isVerb(word: string): word is Verb {
  return Object.hasOwn(COMMANDS, word);
}

export function usageOf(verb: Verb): string {
  const { argument } = COMMANDS[verb];
  return argument === undefined ? verb : `${verb} ${argument}`;
}

export const VERBS: readonly Verb[] = Object.keys(COMMANDS).filter(isVerb);
