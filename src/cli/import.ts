import { existsSync, statSync } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { Failure } from "../failure.ts";
import type { Workspace } from "../git/clone/workspace.ts";
import { type Source, sourceOfBranch, sourceOfSheet, sourceOfTopicList } from "../local/sheets/import-sources.ts";
import { importSource } from "../local/sheets/importing.ts";
import { defaultBase, findSheet, prefixOf, requireNoFaults, requireSheet } from "../local/sheets/sheets.ts";
import { checkedBranch } from "../model/ids.ts";
import { CONFIG_PATHS, parseConfig } from "../recipe/config.ts";
import { type Entry, formatEntry, withEntry } from "../recipe/entry.ts";
import { looksLikeSheet } from "../recipe/sheet.ts";
import { counted, printable, shellWord } from "../report/markdown.ts";
import { inWorkspace } from "./context.ts";
import { complain, EXIT, type ExitStatus, print, remark } from "./terminal.ts";

export const SOURCES = ["sheet", "branch", "topics"] as const;

export interface ImportFlags {
  from?: (typeof SOURCES)[number];
  name?: string;
  base?: string;
  prefix?: string;
  print?: boolean;
}

export function importCommand(typed: string, flags: ImportFlags): Promise<ExitStatus> {
  return inWorkspace(async (workspace) => {
    const fallback = flags.base ?? (await defaultBase(workspace, ""));
    const source = await readSource(workspace, typed, flags, fallback);
    const name = flags.name ?? source.name;
    if (name === undefined)
      throw new Failure("usage", `${typed} does not say which branch it builds.`, "Name that branch with --name.");
    const base = flags.base ?? source.base ?? fallback;
    if (source.lines.every((line) => typeof line === "string"))
      throw new Failure("refused", `${typed} merges nothing onto ${base}.`, "Check the source, and --base.");
    const named = { ...source, name: checkedBranch("The name", name), base };
    const { entry, remarks, commands } = await importSource(workspace, named);

    // With --print, standard output is the YAML alone.
    const say = flags.print ? remark : print;
    const path = flags.print ? undefined : await addToFile(workspace, entry);
    const members = entry.lines.filter((line) => typeof line !== "string");
    if (path)
      print(printable(`Added ${entry.name} to ${path}: ${entry.base} and ${counted(members.length, "member")}.`));
    else process.stdout.write(formatEntry(entry));
    for (const problem of remarks) complain("warning", problem);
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
    return EXIT.done;
  });
}

/** No name starts with a dash, so such a word is an option of our own. */
function wordOf(word: string): string {
  return /^--[a-z]+$/.test(word) ? word : shellWord(word);
}

async function readSource(workspace: Workspace, typed: string, flags: ImportFlags, base: string): Promise<Source> {
  const { from } = flags;
  const prefix = await prefixOf(workspace, flags.prefix);
  if (from !== "branch" && existsSync(typed) && !statSync(typed).isDirectory()) {
    const bytes = await readFile(typed);
    const isSheet = from ? from === "sheet" : looksLikeSheet(bytes);
    return isSheet ? sourceOfSheet(bytes, typed, prefix) : sourceOfTopicList(workspace, bytes, typed);
  }
  if (from === "topics") throw new Failure("usage", `There is no file ${typed}.`, "Check the path.");
  const name = typed.replace(/^refs\/int\//, "");
  const sheet = from === "branch" ? undefined : await (from ? requireSheet : findSheet)(workspace, name);
  return sheet ? { ...sourceOfSheet(sheet.content, sheet.ref, prefix), name } : sourceOfBranch(workspace, typed, base);
}

/** Returns the file's name. */
async function addToFile({ root }: Workspace, entry: Entry): Promise<string> {
  const existing = CONFIG_PATHS.find((name) => existsSync(join(root, name)));
  const path = existing ?? CONFIG_PATHS[0];
  const bytes = existing ? await readFile(join(root, path)) : Buffer.alloc(0);
  const { recipes, faulty } = parseConfig(bytes, path);
  if ([...recipes, ...faulty].some(({ name }) => name === entry.name)) {
    const advice = "Use --print to see the new entry, or --name to give it another name.";
    throw new Failure("refused", `${path} defines ${entry.name} already, and that entry is left as it is.`, advice);
  }
  const text = withEntry(bytes, path, entry);
  if (typeof text === "string") await writeFile(join(root, path), text);
  else requireNoFaults(text, "Nothing was written.");
  return path;
}
