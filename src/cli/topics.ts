import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { Failure } from "../failure.ts";
import { type Position, readPosition } from "../git/clone/position.ts";
import { branchOfRef } from "../git/clone/refs.ts";
import { gitsRebase } from "../git/clone/work-trees.ts";
import type { Workspace } from "../git/clone/workspace.ts";
import { withoutNoise } from "../git/process.ts";
import type { Draft, DraftMember } from "../local/draft/draft.ts";
import { shortIdsOf } from "../local/draft/short-ids.ts";
import { readJournal } from "../local/operation/journal.ts";
import { perform, requireReady } from "../local/operation/operation.ts";
import { readMetabranch } from "../local/reading/metabranch.ts";
import { type Series, seriesOf } from "../local/topics/patches.ts";
import { pickScript } from "../local/topics/picking.ts";
import { rangeFromArgument, type TopicRange, upstreamOf } from "../local/topics/ranges.ts";
import { type SplitOptions, splitScript } from "../local/topics/splitting.ts";
import { shortId } from "../model/ids.ts";
import { didYouMean } from "../recipe/patterns.ts";
import { counted, printable } from "../report/markdown.ts";
import { inWorkspace } from "./context.ts";
import { onDraft, tell } from "./performing.ts";
import { complain, EXIT, type ExitStatus, print } from "./terminal.ts";

export function split(
  topics: readonly string[],
  flags: { range?: string; keepTags?: SplitOptions["keepTags"]; force?: boolean },
): Promise<ExitStatus> {
  return inWorkspace(async (workspace) => {
    // It moves neither HEAD nor a file, so it need not wait for a rebase to finish.
    const rebase = (await readJournal(workspace)).operation ? undefined : gitsRebase(workspace);
    const position = rebase ? await readPosition(workspace) : await requireReady(workspace, "any");
    const range =
      flags.range !== undefined
        ? await rangeFromArgument(workspace, flags.range.includes("..") ? flags.range : `${flags.range}..`)
        : rebase
          ? { from: rebase.onto, to: position.commit }
          : await ownCommits(workspace, position);
    const { script, warnings } = await splitScript(workspace, {
      range,
      topics,
      keepTags: flags.keepTags,
      force: flags.force === true,
      current: position.branch ?? rebase?.branch,
    });
    for (const message of warnings) complain("warning", { message, advice: "" });
    if (script.refs.length > 0) return tell(await perform(workspace, script, position));
    print(`No commit since ${shortId(range.from)} has a topic's tag.`);
    return EXIT.done;
  });
}

/** A metabranch's upstream is its own copy on the remote, so its base stands in. */
async function ownCommits(workspace: Workspace, { branch, commit }: Position): Promise<TopicRange> {
  const metabranch = branch && (await readMetabranch(workspace, branchOfRef(branch), commit));
  const from = metabranch ? metabranch.baseCommit : await upstreamOf(workspace);
  if (from) return { from, to: commit };
  throw new Failure(
    "usage",
    "There is no upstream to tell where your commits start.",
    "Set one with `git branch --set-upstream-to`, or pass --range <base>..HEAD.",
  );
}

export function pick(range: string, flags: { topic?: string }): Promise<ExitStatus> {
  return inWorkspace(async (workspace) => {
    const position = await requireReady(workspace, "any");
    const { branch: ref, commit: tip } = position;
    if (!ref)
      throw new Failure("refused", "HEAD is not on a branch.", "Switch to the branch that is to get the commits.");
    if (await readMetabranch(workspace, branchOfRef(ref), tip)) {
      throw new Failure(
        "refused",
        `${branchOfRef(ref)} is a metabranch, and owns no work.`,
        "Make the branch a member with `metabranch add`.",
      );
    }
    const script = await pickScript(workspace, { ref, tip }, { range, topic: flags.topic });
    if (script) return tell(await perform(workspace, script, position));
    print(`${printable(range)} has no commits to pick.`);
    return EXIT.done;
  });
}

/** Everything from the first option that is not ours is git's. */
export function formatPatch(typed: readonly string[], flags: { outputDirectory?: string }): Promise<ExitStatus> {
  const firstOption = typed.findIndex((argument) => argument.startsWith("-"));
  const names = firstOption < 0 ? typed : typed.slice(0, firstOption);
  const options = typed.slice(names.length).filter((argument) => argument !== "--");
  return onDraft("any", async (draft) => {
    const { workspace, metabranch } = draft;
    const parent = flags.outputDirectory ?? (await workspace.setting("format.outputDirectory")) ?? "patches";
    const note = (message: string, advice = ""): void => complain("note", { message, advice });
    for (const member of await namedMembers(draft, names)) {
      const { branch } = member;
      const found = await seriesOf(draft, member);
      if (!found) note(`${branch} has no commits of its own.`);
      else await writeSeries(workspace, found, join(parent, branch.replace(/^#/, "pr-")), options);
      if (found?.isStraightened)
        note(`${branch} has merges, so its series is a straightened copy with the same result.`);
      const below = found && draft.members.find(({ sha }) => sha === found.start && draft.graph.commits.has(sha));
      if (below) note(`The series of ${branch} applies on top of ${below.branch}.`);
    }
    if (metabranch.loose.length > 0)
      note("Loose commits are in no series.", "`metabranch rebase` sends them to their members.");
    return EXIT.done;
  });
}

async function namedMembers(draft: Draft, names: readonly string[]): Promise<DraftMember[]> {
  if (names.length === 0) return draft.members;
  const ids = await shortIdsOf(draft);
  return names.map((name) => {
    const member = ids.member(name);
    if (member) return member;
    const known = draft.members.map(({ branch }) => branch);
    throw new Failure(
      "usage",
      `${name} is not a member.`,
      `${didYouMean(name, known)}\`metabranch status\` shows them.`,
    );
  });
}

async function writeSeries(
  workspace: Workspace,
  { start, end }: Series,
  folder: string,
  options: readonly string[],
): Promise<void> {
  const git = workspace.git.with({
    // Paths in the options are meant from here. These settings would make patches that `git am` cannot apply whole.
    cwd: process.cwd(),
    config: ["diff.relative", "diff.noprefix", "format.noprefix"].map((key) => [key, "false"]),
  });
  const isStreamed = options.includes("--stdout");
  // Without --always, an empty commit becomes an empty file, at which `git am` gives up.
  const defaults = ["--cover-letter", "--always", `--base=${start}`];
  const { status, stdout, stderr } = await git.run(
    [
      ...["format-patch", ...defaults, ...(isStreamed ? [] : ["--output-directory", folder])],
      ...[`${start}..${end}`, ...options, "--"],
    ],
    { allow: "any" },
  );
  if (status !== 0)
    throw new Failure(
      "usage",
      `git format-patch failed: ${withoutNoise(stderr)}`,
      "Name the members first, and git's options last.",
    );
  process.stdout.write(stdout);
  const written = stdout
    .toString()
    .split("\n")
    .map((path) => basename(path));
  if (isStreamed || stdout.length === 0 || !existsSync(folder)) return;
  // They may have been edited by hand, so they are not ours to delete.
  const round = (name: string | undefined): string | undefined => /^(v[^-]+-)?\d{4}-/.exec(name ?? "")?.[1];
  const stale = readdirSync(folder).filter(
    (name) => name.endsWith(".patch") && round(name) === round(written[0]) && !written.includes(name),
  );
  if (stale.length > 0) {
    complain("warning", {
      message: `${folder} also holds ${counted(stale.length, "older file")}, such as ${stale[0]}.`,
      advice: "Remove those before you send or apply the whole folder.",
    });
  }
}
