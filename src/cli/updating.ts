import { existsSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../failure.ts";
import { branchOfRef } from "../git/clone/refs.ts";
import { absorbHandMerges, reconcile, treeAfterRouting } from "../local/committing/routing.ts";
import { Draft } from "../local/draft/draft.ts";
import { isFromHead } from "../local/draft/latest.ts";
import { scriptOf } from "../local/draft/scripting.ts";
import { perform, requireReady } from "../local/operation/operation.ts";
import { currentMetabranch } from "../local/reading/metabranch.ts";
import { moveBase, rebaseMembers } from "../local/rewriting/rebase.ts";
import { editHistories } from "../local/rewriting/todo.ts";
import { fetchAll, requireRemote } from "../local/sharing/fetching.ts";
import { followRemote, refreshMembers } from "../local/sharing/pulling.ts";
import { type Pushed, push } from "../local/sharing/pushing.ts";
import { shortId } from "../model/ids.ts";
import { counted, printable, series } from "../report/markdown.ts";
import { inWorkspace } from "./context.ts";
import { abortCommand, editorFor, onDraft, resumeCommand, tell } from "./performing.ts";
import { complain, EXIT, type ExitStatus, print } from "./terminal.ts";

interface RebaseFlags extends PullFlags {
  interactive?: boolean;
  autosquash?: boolean;
  continue?: boolean;
  skip?: boolean;
  abort?: boolean;
}

interface PullFlags {
  recursive?: boolean;
  autostash?: boolean;
}

function treeFor({ autostash }: PullFlags): "clean" | "any" | "as-configured" {
  return autostash === undefined ? "as-configured" : autostash ? "any" : "clean";
}

export function rebase(head: string | undefined, flags: RebaseFlags): Promise<ExitStatus> {
  if (flags.continue || flags.skip || flags.abort) {
    if (head === undefined && Object.keys(flags).length === 1)
      return flags.abort ? abortCommand() : resumeCommand(flags.skip ? "skip" : undefined);
    throw new Failure("usage", "--continue, --skip and --abort go alone.", "Leave the rest out.");
  }
  return onDraft(treeFor(flags), async (draft, position) => {
    const { workspace } = draft;
    const editor = editorFor(workspace);
    if (flags.interactive && !editor)
      throw new Failure("usage", "-i needs a terminal.", "Run it in one, or set GIT_SEQUENCE_EDITOR.");
    // With git, `HEAD~3` says how far back the list is to go. Ours has all the members' commits anyway.
    const editsList = flags.interactive || flags.autosquash;
    if (head !== undefined && !(editsList && isFromHead(head))) await moveBase(draft, head, "as-typed");
    const routes = await reconcile(draft, editor);
    if (flags.recursive) await rebaseMembers(draft);
    if (editsList) {
      const autosquash = flags.autosquash ?? (await workspace.isOn("rebase.autoSquash"));
      const lists = !flags.interactive ? "none" : flags.recursive ? "each" : "one";
      await editHistories(draft, editor, { lists, autosquash });
    }
    // What the user does in the list is meant to change the tree.
    const expected = flags.interactive ? undefined : await treeAfterRouting(draft, routes);
    return tell(await perform(workspace, await scriptOf(draft, "rebase", { expected }), position), { routes });
  });
}

export function pull(head: string | undefined, flags: PullFlags): Promise<ExitStatus> {
  return inWorkspace(async (workspace) => {
    if (head !== undefined && !flags.recursive)
      throw new Failure("usage", "A new base goes with -r.", `Run \`metabranch pull -r ${head}\`.`);
    const position = await requireReady(workspace, treeFor(flags));
    const metabranch = await currentMetabranch(workspace);
    await requireRemote(workspace, metabranch);
    if (!flags.recursive) return tell(await perform(workspace, await followRemote(workspace, metabranch), position));
    const draft = await Draft.of(workspace, metabranch);
    if (head !== undefined) await moveBase(draft, head, "newest");
    await absorbHandMerges(draft);
    await refreshMembers(draft);
    return tell(await perform(workspace, await scriptOf(draft, "pull -r"), position));
  });
}

export function update(): Promise<ExitStatus> {
  return inWorkspace(async (workspace) => {
    const position = await requireReady(workspace, "any");
    const metabranch = await currentMetabranch(workspace);
    await fetchAll(workspace, metabranch);
    const draft = await Draft.of(workspace, metabranch);
    await moveBase(draft, metabranch.base, "newest");
    await absorbHandMerges(draft);
    await rebaseMembers(draft);
    const status = tell(await perform(workspace, await scriptOf(draft, "update"), position));
    if (status !== EXIT.done || !existsSync(join(workspace.root, ".gitmodules"))) return status;
    return (await workspace.git.interact(["submodule", "--quiet", "update", "--init", "--recursive"])) === 0
      ? EXIT.done
      : EXIT.stopped;
  });
}

export function pushAll(flags: { recursive?: boolean; verify: boolean }): Promise<ExitStatus> {
  return inWorkspace(async (workspace) => {
    await requireReady(workspace, "any");
    const metabranch = await currentMetabranch(workspace);
    const self = metabranch.kind === "described";
    if (!self && !flags.recursive) {
      throw new Failure(
        "refused",
        `${metabranch.name} is built on the remote, from its members.`,
        "Push those with `metabranch push -r`.",
      );
    }
    const pushed = await push(workspace, metabranch, {
      self,
      members: () => flags.recursive === true,
      runsHooks: flags.verify,
    });
    tellPushed(pushed);
    if (pushed.unpushed.length > 0) {
      complain("note", {
        message: `${series(pushed.unpushed)} ${pushed.unpushed.length > 1 ? "have" : "has"} commits that are pushed only as part of ${metabranch.name}.`,
        advice: "`metabranch push -r` pushes the members too.",
      });
    }
    if (!self && metabranch.loose.length > 0)
      complain("note", {
        message: "Loose commits are not pushed.",
        advice: "`metabranch rebase` sends them to their members.",
      });
    return EXIT.done;
  });
}

export function tellPushed({ updates, resolutions, notes }: Pushed): void {
  print(
    ...updates.map(
      ({ ref, from, to }) =>
        `Pushed ${printable(branchOfRef(ref))} ${from ? `${shortId(from)} → ` : "at "}${shortId(to ?? "")}`,
    ),
    ...(resolutions > 0 ? [`Shared ${counted(resolutions, "resolution")}`] : []),
    ...(updates.length + resolutions === 0 ? ["Everything is up to date."] : []),
  );
  for (const message of notes) complain("note", { message, advice: "" });
}
