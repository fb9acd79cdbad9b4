import type { Command } from "commander";
import {
  exportCache,
  forgetResolutions,
  importCache,
  learnRange,
  listResolutions,
  pushResolutions,
} from "../../local/resolutions/managing.ts";
import type { User } from "../../local/user.ts";
import { printable } from "../../report/markdown.ts";
import { inClone } from "../context.ts";
import { REMOTE } from "../options.ts";
import { print, printJson } from "../terminal.ts";

export function defineResolutions(program: Command): void {
  program
    .command("learn")
    .description("remember how existing merge commits resolved their conflicts")
    .argument("<range...>", "the commits to look through, such as main..staging")
    .option(...REMOTE)
    .option("--push", "push the resolutions, for the whole team")
    .action(inClone(learnRange));

  const resolutions = program
    .command("resolutions")
    .description("list, show, forget, push, import or export remembered conflict resolutions");
  const child = (name: string, description: string): Command =>
    resolutions
      .command(name, { isDefault: name === "list" })
      .description(description)
      .option(...REMOTE);
  child("list", "list the remembered resolutions").option("--json", "print them as JSON").action(inClone(list));
  child("show", "show what a resolution does")
    .argument("<which>", "a resolution's id, a file's path or a member's branch")
    .action(inClone(show));
  child("forget", "remove resolutions, for the whole team")
    .argument("<which...>", "resolutions' ids, files' paths or members' branches")
    .action(inClone(forgetResolutions));
  child("push", "push the resolutions that only this clone has").action(inClone(pushResolutions));
  child("import", "remember the resolutions that git rerere has in .git/rr-cache")
    .option("--push", "push them, for the whole team")
    .action(inClone(importCache));
  child("export", "write the resolutions to .git/rr-cache, for git rerere").action(inClone(exportCache));
}

async function list(user: User, { remote, json }: { remote: string; json?: boolean }): Promise<undefined> {
  const resolutions = (await listResolutions(user, remote)).map(({ entry }) => entry);
  if (json) printJson({ version: 1, resolutions });
  else if (resolutions.length === 0) print("No resolutions are remembered.");
  else user.showResolutions(resolutions);
}

async function show(user: User, which: string, { remote }: { remote: string }): Promise<undefined> {
  for (const { entry, content } of await listResolutions(user, remote, which)) {
    user.showResolutions([entry]);
    print(...content.map((line) => line.split("\t").map(printable).join("\t")), "");
  }
}
