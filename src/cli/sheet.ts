import { Failure } from "../failure.ts";
import { tidied } from "../git/clone/committing.ts";
import { branchOfRef, currentRef, setRef } from "../git/clone/refs.ts";
import type { Workspace } from "../git/clone/workspace.ts";
import { perform, requireReady, resume } from "../local/operation/operation.ts";
import type { Performed } from "../local/operation/performance.ts";
import type { Script } from "../local/operation/script.ts";
import { generateSheet, requireCommit } from "../local/sheets/hand-made.ts";
import { type SheetRun, scriptOfSheet } from "../local/sheets/sheet-script.ts";
import { statusOfSheet } from "../local/sheets/sheet-status.ts";
import {
  defaultBase,
  findSheet,
  instructionsOf,
  prefixed,
  prefixOf,
  requireNoFaults,
  requireSheet,
  type StoredSheet,
  savingOf,
  sheetNames,
} from "../local/sheets/sheets.ts";
import { checkedBranch } from "../model/ids.ts";
import { formatSheet, headOf, parseSheet } from "../recipe/sheet.ts";
import { decodeText } from "../recipe/text.ts";
import { printable } from "../report/markdown.ts";
import { inWorkspace } from "./context.ts";
import { abortCommand, editorFor, tell } from "./performing.ts";
import { complain, EXIT, type ExitStatus, paintFor, print, remark } from "./terminal.ts";

export interface SheetFlags {
  create?: boolean;
  generate?: boolean;
  add?: string[];
  edit?: boolean;
  cat?: boolean;
  rebuild?: boolean;
  apply?: boolean;
  status?: boolean;
  autocontinue?: boolean;
  prefix?: string;
  continue?: boolean;
  abort?: boolean;
  list?: boolean;
  delete?: boolean;
}

interface Request {
  workspace: Workspace;
  name: string;
  prefix: string;
  flags: SheetFlags;
}

const EDITING_HELP = `
# base <branch>             start from here
# merge <branch> [-X...]    merge it; indented text below goes into the message
# fixup <commit>            fold its change into the merge above
# commit                    make an empty commit, with the indented text as its message
# pause                     stop, until \`metabranch sheet --continue\`
# . <anything>              do nothing: sets a line and its text aside
#
# Lines that start with # are not saved.
`;

/** The flags combine, and take effect in the order of `--help` whatever order they were typed in. */
export function sheet(typed: string | undefined, base: string | undefined, flags: SheetFlags): Promise<ExitStatus> {
  checkUsage(typed, base, flags);
  if (flags.abort) return abortCommand();
  return inWorkspace(async (workspace) => {
    if (flags.continue) return conclude(workspace, await resume(workspace));
    if (flags.list) {
      print(...(await sheetNames(workspace)).map(printable));
      return EXIT.done;
    }
    const name = typed === undefined ? await currentBranch(workspace) : checkedBranch("The name", typed);
    if (flags.delete) return deleteSheet(workspace, name);
    const request = { workspace, name, flags, prefix: await prefixOf(workspace, flags.prefix) };
    if (flags.create || flags.generate || flags.add || flags.edit) await write(request, base);
    const stored = await requireSheet(workspace, name);
    if (flags.cat) process.stdout.write(stored.content);
    const mayRebuild = Boolean(flags.create || flags.add || flags.edit);
    const rebuilds = flags.rebuild ?? (mayRebuild && (await isSet(workspace, "autorebuild")));
    // Applying goes to the branch that the user was on, although a rebuild leaves another checked out.
    const here = flags.apply ? await currentBranch(workspace) : undefined;
    if (rebuilds && (await run(request, stored, "rebuild", name)) !== EXIT.done) return EXIT.stopped;
    if (here && (await run(request, stored, "apply", here)) !== EXIT.done) return EXIT.stopped;
    if (flags.status) await showStatus(request, stored);
    return EXIT.done;
  });
}

function checkUsage(name: string | undefined, base: string | undefined, flags: SheetFlags): void {
  const refuse = (message: string): never => {
    throw new Failure("usage", message, "`metabranch sheet --help` lists the options.");
  };
  const given = Object.keys(flags);
  const alone = given.find((flag) => ["continue", "abort", "list", "delete"].includes(flag));
  if (alone && given.length > 1) refuse(`--${alone} goes with no other option.`);
  if (alone && alone !== "delete" && name !== undefined) refuse(`--${alone} takes no name.`);
  if (flags.create && flags.generate) refuse("--create is for a new branch, and --generate for one that exists.");
  if (flags.create && name === undefined) refuse("--create needs the new branch's name.");
  if (base !== undefined && !flags.create && !flags.generate) refuse("A base goes with --create or --generate.");
  if (!Object.entries(flags).some(([flag, value]) => value && flag !== "prefix" && flag !== "autocontinue"))
    refuse("Say what to do, such as --rebuild or --status.");
}

async function isSet(workspace: Workspace, key: "autorebuild" | "autocontinue"): Promise<boolean> {
  return await workspace.isOn(`integration.${key}`);
}

async function currentBranch(workspace: Workspace): Promise<string> {
  const ref = await currentRef(workspace.git);
  if (ref) return branchOfRef(ref);
  // A stopped rebuild is the likely reason, and has advice of its own.
  await requireReady(workspace, "any");
  throw new Failure("usage", "HEAD is not on a branch.", "Switch to one, or name the sheet.");
}

/** Creating, generating, adding and editing make one version of the sheet, and one operation to undo. */
async function write(request: Request, typedBase: string | undefined): Promise<void> {
  const { workspace, name, prefix, flags } = request;
  const isNew = flags.create || flags.generate;
  await requireReady(workspace, "any");
  const old = isNew ? await findSheet(workspace, name) : await requireSheet(workspace, name);
  const verb = flags.create ? "create" : flags.generate ? "generate" : flags.edit ? "edit" : "add";
  const script: Script = { title: `sheet --${verb} ${name}`, steps: [], refs: [] };
  let text = old && !isNew ? textOf(old) : "";
  if (isNew) {
    const base = typedBase ?? (await defaultBase(workspace, prefix));
    if (flags.create) {
      script.head = `refs/heads/${name}`;
      if (old || (await workspace.commitOf(script.head))) {
        const advice = old ? "Change it with --edit." : "Write a sheet from its merges with --generate.";
        throw new Failure("refused", `${name} ${old ? "has a sheet" : "exists"} already.`, advice);
      }
      script.refs.push({ ref: script.head, to: await requireCommit(workspace, prefixed(prefix, base)) });
      text = formatSheet([{ kind: "base", revision: base, message: "" }]);
    } else {
      const { instructions, remarks } = await generateSheet(workspace, { name, base, prefix });
      for (const problem of remarks) complain("warning", problem);
      text = formatSheet(instructions);
    }
  }
  for (const revision of flags.add ?? []) text = await withMerge(request, text, revision);
  if (flags.edit) text = await edited(workspace, text);
  script.refs.push(...(await savingOf(workspace, name, text, old)));
  // Read again, since the user may have worked on while the editor was open.
  if (script.refs.length > 0) await perform(workspace, script, await requireReady(workspace, "any"));
  const news = script.refs.length > 0 ? `Saved the sheet of ${name}` : `The sheet of ${name} is unchanged`;
  remark(printable(flags.create ? `Created ${name} and its sheet, and switched to it` : news));
  // Only after saving, so that a typo does not cost the rest of the edit.
  instructionsOf(await requireSheet(workspace, name));
}

function textOf({ content, ref }: StoredSheet): string {
  const text = decodeText(content, ref);
  // In the editor, bytes that are not text show as marks that the user can replace.
  return typeof text === "string" ? text : content.toString();
}

async function withMerge({ workspace, prefix }: Request, text: string, revision: string): Promise<string> {
  const line = formatSheet([{ kind: "merge", revision, options: [], message: "" }]);
  requireNoFaults(parseSheet(Buffer.from(line), "--add").faults, "Nothing was changed.");
  await requireCommit(workspace, prefixed(prefix, revision));
  const { instructions } = parseSheet(Buffer.from(text), "");
  if (!instructions.some((other) => other.kind === "merge" && other.revision === revision))
    return `${text}${/[^\n]$/.test(text) ? "\n" : ""}${line}`;
  remark(`${printable(revision)} is on the sheet already.`);
  return text;
}

async function edited(workspace: Workspace, text: string): Promise<string> {
  const editor = editorFor(workspace);
  if (!editor) throw new Failure("usage", "--edit needs a terminal.", "Name an editor in GIT_EDITOR, or use --add.");
  const saved = await editor.editText("SHEET", text + EDITING_HELP);
  // git-reintegrate cannot read a stored sheet that has comments.
  const tidy = await tidied(workspace.git, saved.replace(/^#.*\n?/gm, ""));
  if (tidy === "") throw new Failure("refused", "The sheet is empty.", "Nothing was changed.");
  return `${tidy}\n`;
}

async function deleteSheet(workspace: Workspace, name: string): Promise<ExitStatus> {
  const position = await requireReady(workspace, "any");
  const { ref, commit } = await requireSheet(workspace, name);
  await perform(workspace, { title: `sheet --delete ${name}`, steps: [], refs: [{ ref, from: commit }] }, position);
  print(`Deleted the sheet of ${printable(name)}. The branch is as it was.`);
  return EXIT.done;
}

async function run(request: Request, stored: StoredSheet, mode: SheetRun["mode"], target: string): Promise<ExitStatus> {
  const { workspace, prefix, flags } = request;
  const position = await requireReady(workspace, "clean");
  const trustsRerere = flags.autocontinue ?? (await isSet(workspace, "autocontinue"));
  const { script, skipped } = await scriptOfSheet(workspace, stored, { mode, target, prefix, trustsRerere });
  for (const line of skipped) {
    const why = line.kind === "fixup" ? "with its merge" : `${mode === "apply" ? target : "the base"} has it already`;
    print(printable(`Skipped \`${headOf(line)}\`: ${why}`));
  }
  return conclude(workspace, await perform(workspace, script, position));
}

async function conclude(workspace: Workspace, performed: Performed): Promise<ExitStatus> {
  if (performed.kind === "done") {
    for (const { step, build } of performed.builds) {
      const isNew = build.steps.some(({ onto, tip }) => onto !== tip);
      const names = printable(step.members.map(({ branch }) => branch).join(", "));
      print(isNew ? `Merged ${names}` : `${names} is in already`);
    }
    const before = performed.change.moves.find(({ ref }) => ref === performed.script.head)?.from;
    if (before) await setRef(workspace.git, "ORIG_HEAD", before);
  }
  return tell(performed, { commands: { resume: "metabranch sheet --continue", abort: "metabranch sheet --abort" } });
}

async function showStatus({ workspace, prefix }: Request, stored: StoredSheet): Promise<void> {
  const { base, lines } = await statusOfSheet(workspace, stored, prefix);
  const paint = paintFor(process.stdout);
  const looks = {
    missing: [".", "branch not found", paint.red],
    landed: ["+", `merged to ${base}`, paint.cyan],
    current: ["*", "up-to-date", paint.green],
    changed: ["-", "branch changed", paint.yellow],
  } as const;
  const width = Math.max(0, ...lines.map((line) => (line.state === "other" ? 0 : line.revision.length)));
  for (const line of lines) {
    if (line.state === "other") print(paint.dim(printable(line.text)));
    else {
      const [symbol, words, colour] = looks[line.state];
      print(colour(printable(`${symbol} ${line.revision.padEnd(width)} (${words})`)));
      print(...line.commits.map((commit) => `  ${printable(commit)}`));
    }
  }
}
