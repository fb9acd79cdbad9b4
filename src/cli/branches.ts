import { Failure } from "../failure.ts";
import { branchOfRef, currentRef } from "../git/clone/refs.ts";
import type { Workspace } from "../git/clone/workspace.ts";
import { absorbHandMerges } from "../local/committing/routing.ts";
import { Draft } from "../local/draft/draft.ts";
import { warnOfLeaving } from "../local/draft/leaving.ts";
import { requireOwnList } from "../local/draft/naming.ts";
import { scriptOf } from "../local/draft/scripting.ts";
import { shortIdsOf } from "../local/draft/short-ids.ts";
import { fetchResolutions, newMetabranch, switching } from "../local/metabranches/checkout.ts";
import { memberFromArgument } from "../local/metabranches/membership.ts";
import { overviewOf } from "../local/metabranches/status.ts";
import { openPaths } from "../local/operation/conflicts.ts";
import { readJournal } from "../local/operation/journal.ts";
import { perform, requireReady } from "../local/operation/operation.ts";
import { currentMetabranch, readMetabranch } from "../local/reading/metabranch.ts";
import { checkedBranch, shortId } from "../model/ids.ts";
import { nameOfListed } from "../recipe/description.ts";
import { didYouMean } from "../recipe/patterns.ts";
import { printable, series } from "../report/markdown.ts";
import { drawOverview } from "../report/overview.ts";
import { inWorkspace } from "./context.ts";
import { weave } from "./editing.ts";
import { onDraft, tell } from "./performing.ts";
import { EXIT, type ExitStatus, paintFor, print, printJson, remark } from "./terminal.ts";

export function status(flags: { files?: boolean; json?: boolean }): Promise<ExitStatus> {
  return inWorkspace(async (workspace) => {
    const { operation } = await readJournal(workspace);
    if (operation) {
      const { script, stop } = operation;
      const open = await openPaths(workspace.git);
      if (flags.json)
        printJson({ version: 1, stopped: { command: script.title, at: stop?.what ?? null, conflicts: open } });
      else
        print(
          `\`metabranch ${printable(script.title)}\` ${stop ? `is stopped at ${printable(stop.what)}` : "was interrupted"}.`,
          ...open.map((path) => `  ${printable(path)}`),
          "Run `metabranch resume` or `metabranch abort`.",
        );
      return EXIT.done;
    }
    const overview = await overviewOf(
      await Draft.of(workspace, await currentMetabranch(workspace)),
      flags.files === true,
    );
    if (flags.json) printJson(overview);
    else print(...drawOverview(overview, paintFor(process.stdout)));
    return EXIT.done;
  });
}

export function checkout(
  name: string,
  branches: readonly string[],
  flags: { b?: boolean; base?: string },
): Promise<ExitStatus> {
  return inWorkspace(async (workspace) => {
    if (!flags.b && (branches.length > 0 || flags.base !== undefined))
      throw new Failure(
        "usage",
        "Members and --base go with -b.",
        `Run \`metabranch checkout -b ${name} <branch>...\`.`,
      );
    const position = await requireReady(workspace, "any");
    if (!flags.b)
      return tell(await perform(workspace, await switching(workspace, checkedBranch("The name", name)), position));
    const draft = await newMetabranch(workspace, checkedBranch("The name", name), {
      members: branches,
      base: flags.base,
    });
    const script = await scriptOf(draft, `checkout -b ${draft.name}`);
    return tell(await perform(workspace, { ...script, head: `refs/heads/${draft.name}` }, position));
  });
}

export function branch(
  name: string | undefined,
  branches: readonly string[],
  flags: { base?: string; target?: string; json?: boolean },
): Promise<ExitStatus> {
  if (flags.target !== undefined) {
    if (name !== undefined && branches.length === 0) return weave(name, flags.target);
    throw new Failure("usage", "-t takes one name, and no members.", "Run `metabranch branch <name> -t <commit>`.");
  }
  return inWorkspace(async (workspace) => {
    if (name === undefined) return list(workspace, flags.json === true);
    const position = await requireReady(workspace, "any");
    const draft = await newMetabranch(workspace, checkedBranch("The name", name), {
      members: branches,
      base: flags.base,
    });
    const members = series(draft.listed.map(nameOfListed), 20);
    draft.notes.push(
      `${draft.name} is a new metabranch on ${draft.base}, with ${members || "no members"}. \`metabranch checkout ${draft.name}\` switches to it.`,
      ...(members
        ? []
        : ["For a branch to commit to, use `metabranch commit -b <name>` or `metabranch weave <name>`."]),
    );
    return tell(await perform(workspace, await scriptOf(draft, `branch ${draft.name}`), position));
  });
}

async function list(workspace: Workspace, asJson: boolean): Promise<ExitStatus> {
  const current = await currentRef(workspace.git);
  const metabranches = [];
  for (const [ref, sha] of await workspace.refs("refs/heads/")) {
    const found = await readMetabranch(workspace, branchOfRef(ref), sha);
    if (!found) continue;
    const { name, kind, base, listed } = found;
    metabranches.push({ name, sha, kind, base, members: listed.map(nameOfListed), isCurrent: ref === current });
  }
  const paint = paintFor(process.stdout);
  if (asJson) printJson({ version: 1, metabranches });
  else if (metabranches.length === 0) remark("There is no metabranch here yet. `metabranch checkout -b` makes one.");
  for (const { name, sha, base, members, isCurrent } of asJson ? [] : metabranches) {
    const recipe = paint.dim(printable(`${shortId(sha)} ${[base, ...members].join(" + ")}`));
    print(isCurrent ? `* ${paint.green(printable(name))} ${recipe}` : `  ${printable(name)} ${recipe}`);
  }
  return EXIT.done;
}

export function add(branches: readonly string[]): Promise<ExitStatus> {
  return onDraft("clean", async (draft, position) => {
    requireOwnList(draft);
    for (const typed of branches) {
      const entry = await memberFromArgument(draft.workspace, typed, draft.metabranch);
      if (draft.listed.some((other) => nameOfListed(other) === nameOfListed(entry)))
        print(`${printable(typed)} is a member already.`);
      else draft.listed.push(entry);
    }
    await draft.loadMembers();
    await fetchResolutions(draft);
    await absorbHandMerges(draft);
    return tell(await perform(draft.workspace, await scriptOf(draft, `add ${branches.join(" ")}`), position));
  });
}

export function remove(branches: readonly string[]): Promise<ExitStatus> {
  return onDraft("clean", async (draft, position) => {
    requireOwnList(draft);
    await absorbHandMerges(draft);
    const ids = await shortIdsOf(draft);
    for (const typed of branches) {
      const member = ids.member(typed);
      const entry =
        draft.listed.find((other) => [nameOfListed(other), `${other.remote}/${nameOfListed(other)}`].includes(typed)) ??
        member?.listed;
      const names = draft.listed.map(nameOfListed);
      if (!entry)
        throw new Failure(
          "usage",
          `${typed} is not a member of ${draft.name}.`,
          `${didYouMean(typed, names)}The members are: ${series(names, 20) || "none"}.`,
        );
      if (entry.kind === "glob" && entry.pattern !== typed)
        throw new Failure(
          "refused",
          `${typed} is a member through the glob ${entry.pattern}.`,
          "Remove the glob instead.",
        );
      draft.listed = draft.listed.filter((other) => other !== entry);
    }
    const before = draft.members;
    await draft.loadMembers();
    await warnOfLeaving(draft, before);
    return tell(await perform(draft.workspace, await scriptOf(draft, `remove ${branches.join(" ")}`), position));
  });
}
