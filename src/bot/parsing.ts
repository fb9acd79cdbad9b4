import { nearest } from "../recipe/patterns.ts";
import { code } from "../report/markdown.ts";
import { isVerb, usageOf, VERBS, type Verb } from "./verbs.ts";

export interface ParsedCommand {
  verb: Verb;
  argument: string | undefined;
}

/**
 * Reads a comment. Only its very first line counts, and only from its first character, so that nothing quoted, fenced
 * or indented is a command. `undefined` when it is not meant for us; a `mistake` is a reply in Markdown.
 */
export function parseCommand(body: string): ParsedCommand | { mistake: string } | undefined {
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
  const fits = argument === undefined ? !/<(?!name>)\w+>$/.test(usage) : usage !== verb && more.length === 0;
  if (!fits) return { mistake: `Write it as ${code(`/metabranch ${usage}`)}, with nothing else on that line.` };
  return { verb, argument: argument?.replace(/^`(.+)`$/, "$1") };
}
