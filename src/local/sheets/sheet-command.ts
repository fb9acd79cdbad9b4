import { misuse } from "../../failure.ts";
import { branchOfRef, currentRef, setRef } from "../../git/clone/refs.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { checkedBranch } from "../../model/ids.ts";
import { perform, requireReady, resume } from "../operation/operation.ts";
import type { Performed } from "../operation/performance.ts";
import type { User } from "../user.ts";
import { deleteSheet, type SheetFlags, writeSheet } from "./sheet-editing.ts";
import { type SheetRun, scriptOfSheet } from "./sheet-script.ts";
import { type SheetStatus, statusOfSheet } from "./sheet-status.ts";
import { prefixOf, requireSheet, type StoredSheet, sheetNames } from "./sheets.ts";

/** The flags combine, and take effect in the order of `--help` whatever order they were typed in. */
export async function sheet(
  user: User,
  typed: { name: string | undefined; base: string | undefined },
  flags: SheetFlags,
): Promise<"done" | "stopped" | SheetStatus> {
  const { workspace } = user;
  if (flags.continue) return conclude(user, await resume(workspace));
  if (flags.list) {
    for (const name of await sheetNames(workspace)) user.say(name);
    return "done";
  }
  const name = typed.name === undefined ? await currentBranch(workspace) : checkedBranch("The name", typed.name);
  const request = { ...user, name, flags, prefix: await prefixOf(workspace, flags.prefix) };
  if (flags.delete) {
    await deleteSheet(request);
    return "done";
  }
  if (flags.create || flags.generate || flags.add || flags.edit) await writeSheet(request, typed.base);
  const stored = await requireSheet(workspace, name);
  if (flags.cat) user.output(stored.content);
  const mayRebuild = Boolean(flags.create || flags.add || flags.edit);
  const rebuilds = flags.rebuild ?? (mayRebuild && (await workspace.isOn("integration.autorebuild")));
  // Applying goes to the branch that the user was on, although a rebuild leaves another checked out.
  const here = flags.apply ? await currentBranch(workspace) : undefined;
  if (rebuilds && (await run({ ...request, mode: "rebuild", target: name }, stored)) === "stopped") return "stopped";
  if (here && (await run({ ...request, mode: "apply", target: here }, stored)) === "stopped") return "stopped";
  return flags.status ? statusOfSheet(workspace, stored, request.prefix) : "done";
}

async function currentBranch(workspace: Workspace): Promise<string> {
  const ref = await currentRef(workspace.git);
  if (ref) return branchOfRef(ref);
  // A stopped rebuild is the likely reason, and has advice of its own.
  await requireReady(workspace, "any");
  throw misuse("HEAD is not on a branch.", "Switch to one, or name the sheet.");
}

async function run(request: SheetRun, stored: StoredSheet): Promise<Performed["kind"]> {
  const position = await requireReady(request.workspace, "clean");
  return conclude(request, await perform(request.workspace, await scriptOfSheet(request, stored), position));
}

async function conclude({ workspace, say, show }: User, performed: Performed): Promise<Performed["kind"]> {
  if (performed.kind === "done") {
    for (const { step, build } of performed.builds) {
      const isNew = build.steps.some(({ onto, tip }) => onto !== tip);
      const names = step.members.map(({ branch }) => branch).join(", ");
      say(isNew ? `Merged ${names}` : `${names} is in already`);
    }
    const before = performed.change.moves.find(({ ref }) => ref === performed.script.head)?.from;
    if (before) await setRef(workspace.git, "ORIG_HEAD", before);
  }
  show(performed);
  return performed.kind;
}
