import { misuse, refused } from "../../failure.ts";
import { tidied } from "../../git/clone/committing.ts";
import { formatSheet, parseSheet } from "../../recipe/sheet.ts";
import { decodeText } from "../../recipe/text.ts";
import { perform, requireReady } from "../operation/operation.ts";
import type { Script } from "../operation/script.ts";
import type { User } from "../user.ts";
import { generateSheet, requireCommit } from "./hand-made.ts";
import {
  defaultBase,
  findSheet,
  instructionsOf,
  prefixed,
  requireNoProblems,
  requireSheet,
  type StoredSheet,
  savingOf,
} from "./sheets.ts";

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

export interface SheetRequest extends User {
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

/** Creating, generating, adding and editing make one version of the sheet, and one operation to undo. */
export async function writeSheet(request: SheetRequest, typedBase: string | undefined): Promise<void> {
  const { workspace, name, prefix, flags, remark } = request;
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
        throw refused(`${name} ${old ? "has a sheet" : "exists"} already.`, advice);
      }
      script.refs.push({ ref: script.head, to: await requireCommit(workspace, prefixed(prefix, base)) });
      text = formatSheet([{ kind: "base", revision: base, message: "" }]);
    } else {
      text = formatSheet(await generateSheet(request, base));
    }
  }
  for (const revision of flags.add ?? []) text = await withMerge(request, text, revision);
  if (flags.edit) text = await edited(request, text);
  script.refs.push(...(await savingOf(workspace, name, text, old)));
  // Read again, since the user may have worked on while the editor was open.
  if (script.refs.length > 0) await perform(workspace, script, await requireReady(workspace, "any"));
  const news = script.refs.length > 0 ? `Saved the sheet of ${name}` : `The sheet of ${name} is unchanged`;
  remark(flags.create ? `Created ${name} and its sheet, and switched to it` : news);
  // Only after saving, so that a typo does not cost the rest of the edit.
  instructionsOf(await requireSheet(workspace, name));
}

function textOf({ content, ref }: StoredSheet): string {
  const text = decodeText(content, ref);
  // In the editor, bytes that are not text show as marks that the user can replace.
  return typeof text === "string" ? text : content.toString();
}

async function withMerge({ workspace, prefix, remark }: SheetRequest, text: string, revision: string): Promise<string> {
  const line = formatSheet([{ kind: "merge", revision, options: [], message: "" }]);
  requireNoProblems(parseSheet(Buffer.from(line), "--add").problems, "Nothing was changed.");
  await requireCommit(workspace, prefixed(prefix, revision));
  const { instructions } = parseSheet(Buffer.from(text), "");
  if (!instructions.some((other) => other.kind === "merge" && other.revision === revision))
    return `${text}${/[^\n]$/.test(text) ? "\n" : ""}${line}`;
  remark(`${revision} is on the sheet already.`);
  return text;
}

async function edited({ workspace, editor }: SheetRequest, text: string): Promise<string> {
  if (!editor) throw misuse("--edit needs a terminal.", "Name an editor in GIT_EDITOR, or use --add.");
  const saved = await editor.editText("SHEET", text + EDITING_HELP);
  // git-reintegrate cannot read a stored sheet that has comments.
  const tidy = await tidied(workspace.git, saved.replace(/^#.*\n?/gm, ""));
  if (tidy === "") throw refused("The sheet is empty.", "Nothing was changed.");
  return `${tidy}\n`;
}

export async function deleteSheet({ workspace, name, say }: SheetRequest): Promise<void> {
  const position = await requireReady(workspace, "any");
  const { ref, commit } = await requireSheet(workspace, name);
  await perform(workspace, { title: `sheet --delete ${name}`, steps: [], refs: [{ ref, from: commit }] }, position);
  say(`Deleted the sheet of ${name}. The branch is as it was.`);
}
