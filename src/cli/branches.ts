import { Failure } from "../failure.ts";
import { knownDefaultBranch } from "../git/clone.ts";
import { shortId } from "../git/ids.ts";
import { Draft } from "../local/draft.ts";
import { fetchAll, seenRef } from "../local/exchange.ts";
import { readJournal } from "../local/journal.ts";
import { baseFromArgument, fetchPulls, memberFromArgument } from "../local/members.ts";
import { currentMetabranch, type LocalMetabranch, readMetabranch } from "../local/metabranch.ts";
import { branchOfRef } from "../local/moves.ts";
import { perform, requireReady } from "../local/operation.ts";
import { overviewOf } from "../local/overview.ts";
import { absorbHandMerges } from "../local/routing.ts";
import type { Script } from "../local/script.ts";
import { shortIdsOf } from "../local/short-ids.ts";
import { openPaths } from "../local/stopping.ts";
import type { Workspace } from "../local/workspace.ts";
import { nameOfListed } from "../recipe/description.ts";
import { didYouMean } from "../recipe/patterns.ts";
import { printable, series } from "../report/markdown.ts";
import { drawOverview } from "../report/overview.ts";
import { checkedBranch } from "../sync/settings.ts";
import { inWorkspace } from "./context.ts";
import { onDraft, tell } from "./performing.ts";
import { EXIT, type ExitStatus, paintFor, print, printJson } from "./terminal.ts";

export function status(flags: { files?: boolean; json?: boolean }): Promise<ExitStatus> {
  return inWorkspace(async (workspace) => {
    const { operation } = await readJournal(workspace);
    if (operation) {
      const { script, stop } = operation;
      const open = await openPaths(workspace);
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
    const script = flags.b
      ? await creation(workspace, name, branches, flags.base)
      : await switching(workspace, checkedBranch("The name", name));
    return tell(
      await perform(workspace, { ...script, head: `refs/heads/${checkedBranch("The name", name)}` }, position),
    );
  });
}

export function branch(
  name: string | undefined,
  branches: readonly string[],
  flags: { base?: string; json?: boolean },
): Promise<ExitStatus> {
  return inWorkspace(async (workspace) => {
    if (name !== undefined) {
      const position = await requireReady(workspace, "any");
      return tell(await perform(workspace, await creation(workspace, name, branches, flags.base), position));
    }
    const current = await workspace.currentRef();
    const found = [];
    for (const [ref, tip] of await workspace.refs("refs/heads/")) {
      const { base, listed, kind } = (await readMetabranch(workspace, branchOfRef(ref), tip)) ?? {};
      if (listed)
        found.push({
          name: branchOfRef(ref),
          sha: tip,
          kind,
          base,
          members: listed.map(nameOfListed),
          isCurrent: ref === current,
        });
    }
    const paint = paintFor(process.stdout);
    if (flags.json) printJson({ version: 1, metabranches: found });
    else
      print(
        ...found.map(
          (entry) =>
            `${entry.isCurrent ? "*" : " "} ${(entry.isCurrent ? paint.green : String)(printable(entry.name))} ${paint.dim(printable(`${shortId(entry.sha)} ${[entry.base, ...entry.members].join(" + ")}`))}`,
        ),
      );
    return EXIT.done;
  });
}

async function creation(
  workspace: Workspace,
  typed: string,
  branches: readonly string[],
  typedBase: string | undefined,
): Promise<Script> {
  const name = checkedBranch("The name", typed);
  const remote = await workspace.remoteOf(name);
  if ((await workspace.refs(`refs/heads/${name}`, `refs/remotes/${remote}/${name}`)).size > 0) {
    throw new Failure(
      "refused",
      `A branch ${name} exists already, here or on ${remote}, and is never turned into a metabranch.`,
      `Choose another name. If it is a metabranch, run \`metabranch checkout ${name}\`.`,
    );
  }
  const { name: baseName, sha } = await baseFromArgument(workspace, typedBase ?? "HEAD");
  // Started from a metabranch, the new one shares its base: what a metabranch holds is not there to be built on.
  const sibling = baseName === undefined ? undefined : await readMetabranch(workspace, baseName, sha);
  const base = sibling?.base ?? baseName ?? (await knownDefaultBranch(workspace.git));
  if (base === undefined)
    throw new Failure("usage", "HEAD is not on a branch, so the base has no name.", "Name it with --base.");
  const baseCommit = sibling?.baseCommit ?? sha;
  const listed = [];
  for (const member of branches) listed.push(await memberFromArgument(workspace, member, { name, remote }));
  const unique = [...new Map(listed.map((entry) => [nameOfListed(entry), entry])).values()];
  const empty: LocalMetabranch = {
    kind: "described",
    name: "",
    base,
    listed: unique,
    tip: baseCommit,
    baseCommit,
    buildTip: baseCommit,
    built: [],
    loose: [],
    paths: [],
    remote,
  };
  const draft = await Draft.of(workspace, empty);
  draft.name = name;
  return draft.script(`checkout -b ${name}`);
}

async function switching(workspace: Workspace, name: string): Promise<Script> {
  const [ref, remote] = [`refs/heads/${name}`, await workspace.remoteOf(name)];
  const local = await workspace.commitOf(ref);
  if (!local) await fetchAll(workspace, { remote, listed: [] });
  const tip = local ?? (await workspace.commitOf(`refs/remotes/${remote}/${name}`));
  if (!tip)
    throw new Failure(
      "usage",
      `There is no metabranch ${name}, here or on ${remote}.`,
      `Make it with \`metabranch checkout -b ${name} <branch>...\`.`,
    );
  const metabranch = await readMetabranch(workspace, name, tip);
  if (!metabranch)
    throw new Failure(
      "refused",
      `${name} is a plain branch, and is never turned into a metabranch.`,
      `Use \`git switch ${name}\`.`,
    );
  const title = `checkout ${name}`;
  if (local) return { title, steps: [], refs: [] };
  if (metabranch.kind === "described") await fetchPulls(workspace, remote, metabranch.listed);
  const seen = { ref: seenRef(name), from: await workspace.commitOf(seenRef(name)), to: tip };
  return {
    title,
    steps: [],
    refs: [{ ref, to: tip }, seen],
    settings: [
      [`branch.${name}.remote`, remote],
      [`branch.${name}.merge`, ref],
    ],
  };
}

export function requireOwnList({ metabranch }: Draft): void {
  if (metabranch.kind === "described") return;
  throw new Failure(
    "refused",
    `The members of ${metabranch.name} come from labels and the default branch's file.`,
    "Change them there, or make a metabranch of your own with `metabranch checkout -b`.",
  );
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
    await absorbHandMerges(draft);
    return tell(await perform(draft.workspace, await draft.script(`add ${branches.join(" ")}`), position));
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
    await draft.loadMembers();
    return tell(await perform(draft.workspace, await draft.script(`remove ${branches.join(" ")}`), position));
  });
}
