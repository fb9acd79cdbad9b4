import { type Command, Option } from "commander";
import { type ImportFlags, importDefinition, SOURCES } from "../../local/sheets/import-command.ts";
import type { Imported } from "../../local/sheets/import-entry.ts";
import { formatEntry } from "../../recipe/entry.ts";
import { counted, printable, shellWord } from "../../report/markdown.ts";
import { inClone } from "../context.ts";
import { PREFIX } from "../options.ts";
import { print, remark, showProblem } from "../terminal.ts";

export function defineImport(program: Command): void {
  program
    .command("import")
    .description("write an entry in .metabranch.yaml from a hand-made branch or another tool's list")
    .argument("<source>", "a branch, the name of a git-reintegrate sheet, or a file with a sheet or a topic list")
    .addOption(new Option("--from <kind>", "what the source is, if the guess is wrong").choices(SOURCES))
    .option("--name <name>", "the metabranch to define; by default the source's own branch")
    .option("--base <ref>", "what to build on; by default the source's base, or the default branch")
    .option(...PREFIX)
    .option("--print", "print the entry, and leave the file alone")
    .action(
      inClone(async ({ workspace }, typed: string, flags: ImportFlags) =>
        show(await importDefinition(workspace, typed, flags)),
      ),
    );
}

function show({ entry, remarks, commands, path }: Imported & { path?: string }): undefined {
  // With --print, standard output is the YAML alone.
  const say = path === undefined ? remark : print;
  const members = entry.lines.filter((line) => typeof line !== "string");
  if (path) print(printable(`Added ${entry.name} to ${path}: ${entry.base} and ${counted(members.length, "member")}.`));
  else process.stdout.write(formatEntry(entry));
  for (const problem of remarks) showProblem("warning", problem);
  if (members.some(({ at }) => at))
    say("A member with `at` stays at that commit. Remove the line to follow its branch.");
  if (entry.adopt)
    say(
      `With \`adopt: true\` the first build replaces ${printable(entry.name)}. What the remote had is kept under a ref, and its merges are learned from.`,
    );
  if (commands.length > 0) say("For the Action to build the same tree, run:");
  for (const command of commands) say(`  ${printable(command.map(wordOf).join(" "))}`);
  say(
    `Commit ${path ?? "the entry"} to the default branch. Once that is pushed, \`metabranch build\` shows the result.`,
  );
}

/** No name starts with a dash, so such a word is an option of our own. */
function wordOf(word: string): string {
  return /^--[a-z]+$/.test(word) ? word : shellWord(word);
}
