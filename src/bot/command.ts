import { nearest } from "../recipe/patterns.ts";
import { code } from "../report/markdown.ts";

/** `argument` is `<required>`, `[optional]` or absent. */
export const COMMANDS = {
  add: { argument: "<name>", does: "Adds this pull request to a metabranch." },
  remove: { argument: "<name>", does: "Takes it out." },
  rebuild: { argument: "[<name>]", does: "Builds and verifies again from nothing." },
  approve: { argument: "<sha>", does: "Lets exactly this commit of a fork in." },
  resolve: { argument: "[<name>]", does: "Sets its conflict up in GitHub's web editor." },
  forget: { does: "Drops the remembered answers of this pull request." },
  drop: { argument: "<sha>", does: "Drops a commit that was pushed straight onto a metabranch." },
  route: { argument: "<sha>", does: "Sends such a commit home to this pull request's branch." },
  freeze: { argument: "<name>", does: "Holds a metabranch still." },
  thaw: { argument: "<name>", does: "Lets it move again." },
  land: { argument: "<name>", does: "Opens one pull request that lands all its members together." },
  status: { does: "Shows every metabranch." },
  help: { does: "Shows this list." },
} as const satisfies Record<string, { argument?: string; does: string }>;

export type Verb = keyof typeof COMMANDS;

export interface Command {
  verb: Verb;
  argument: string | undefined;
}

function isVerb(word: string): word is Verb {
  return Object.hasOwn(COMMANDS, word);
}

export function usageOf(verb: Verb): string {
  const command = COMMANDS[verb];
  return "argument" in command ? `${verb} ${command.argument}` : verb;
}

export const VERBS: readonly Verb[] = Object.keys(COMMANDS).filter(isVerb);

/**
 * Reads a comment. Only its very first line counts, and only from its first character, so that nothing quoted, fenced
 * or indented is a command. `undefined` when it is not meant for us; a `mistake` is a reply in Markdown.
 */
export function parseCommand(body: string): Command | { mistake: string } | undefined {
  const [line = ""] = body.split(/\r|\n/, 1);
  if (!/^\/metabranch(\s|$)/i.test(line)) return undefined;
  const [, typed = "help", argument, ...more] = line.trim().split(/\s+/);
  const verb = typed.toLowerCase();
  if (!isVerb(verb)) {
    const meant = nearest(verb, VERBS);
    const hint =
      meant && isVerb(meant)
        ? `Did you mean ${code(`/metabranch ${usageOf(meant)}`)}?`
        : "`/metabranch help` lists the commands.";
    return { mistake: `There is no command ${code(typed)}. ${hint}` };
  }
  const usage = usageOf(verb);
  // A name may be left out where only one metabranch can be meant, and its handler knows whether that is so.
  const fits = argument === undefined ? !usage.endsWith("<sha>") : usage !== verb && more.length === 0;
  if (!fits) return { mistake: `Write it as ${code(`/metabranch ${usage}`)}, with nothing else on that line.` };
  return { verb, argument: argument?.replace(/^`(.+)`$/, "$1") };
}
