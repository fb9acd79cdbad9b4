import type { Screening } from "../build/screening.ts";
import { Workbench } from "../build/workbench.ts";
import { Failure, present } from "../failure.ts";
import { subjectOf } from "../git/commit.ts";
import { isAncestor, listCommits } from "../git/history.ts";
import { isObjectId, type ObjectId } from "../git/ids.ts";
import { BOT } from "../git/state.ts";
import { printable } from "../report/markdown.ts";
import type { Draft, DraftMember } from "./draft.ts";
import type { Editor } from "./editor.ts";
import type { PickStep } from "./script.ts";

/** What the engine finds of each member against a base: whether it has landed, whole or in part. */
export async function screen({ workspace, members, name }: Draft, base: ObjectId): Promise<Map<ObjectId, Screening>> {
  const screenings = new Map<ObjectId, Screening>();
  const present = members.flatMap(({ key, branch, sha }) => (sha ? [{ key, branch, sha }] : []));
  const plan = { name, base, members: present, paths: [], committer: BOT, answers: [], fixups: [] };
  await Workbench.prepare(workspace.repository, { plan, pending: [], tip: base }, screenings);
  return screenings;
}

/** Moves the local members onto the draft's base, as `git rebase` would. Stacks stay stacked, and work that has landed goes. */
export async function rebaseMembers(draft: Draft): Promise<void> {
  const { repository } = draft.workspace;
  const { baseCommit } = draft;
  const screenings = await screen(draft, baseCommit);
  for (const member of draft.members.filter(isOwn)) {
    const { tip, sha } = member;
    const history = draft.history(member);
    if (history.length === 0 && isObjectId(tip) && (await isAncestor(repository, tip, baseCommit)))
      member.tip = baseCommit;
    const { outcome, landed = outcome?.state === "landed" ? sha : undefined } = (sha && screenings.get(sha)) || {};
    for (const step of landed ? draft.history({ tip: landed }) : []) draft.take(step.label);
    for (const step of history) {
      const [first, ...merged] = step.parents;
      // A merge of the base has done its job.
      if (merged.length > 0 && merged.every((parent) => !draft.picks.has(parent))) draft.take(step.label);
      if (first !== undefined && first !== baseCommit && !draft.picks.has(first))
        draft.edit(step.label).parents[0] = baseCommit;
    }
  }
}

function isOwn({ local, isWritable }: DraftMember): boolean {
  return local !== undefined && isWritable;
}

/** Puts a member's unpushed commits on top of what its remote branch has become. `fork` is where they start. */
export async function rebaseOntoRemote(
  draft: Draft,
  member: DraftMember,
  fork: ObjectId,
  remote: ObjectId,
): Promise<void> {
  const own = await listCommits(draft.workspace.repository, {
    tips: [present(member.local, member.branch)],
    not: [fork, remote],
    firstParent: true,
  });
  const steps = own.reverse().filter(({ id }) => draft.picks.has(id));
  for (const { id, parents } of steps) if (parents.length > 1) draft.take(id);
  if (steps[0]) draft.edit(steps[0].id).parents[0] = remote;
  else member.tip = remote;
}

const HELP = [
  "",
  "# p, pick    keep the commit            r, reword  change its message",
  "# s, squash  fold it into the one above f, fixup   the same, without its message",
  "# e, edit    stop to amend it           d, drop    leave it out, as does removing its line",
  "#",
  '# Lines may be reordered, and moved under another "branch" line. Remove everything to stop.',
];
const ACTIONS = ["pick", "reword", "squash", "fixup", "edit", "drop"] as const;

/** Lets the user edit members' commits as with `git rebase -i`: all in one list, or in one list for each member. */
export async function editInteractively(draft: Draft, editor: Editor, lists: "one" | "each"): Promise<void> {
  // Of members at one commit, the first speaks for all.
  const members = draft.members.filter(
    (member, index) =>
      isOwn(member) &&
      draft.members.findIndex(
        (other) => isOwn(other) && other.tip === member.tip && draft.picks.has(other.tip ?? ""),
      ) >= (draft.picks.has(member.tip ?? "") ? index : -1),
  );
  for (const group of lists === "one" ? [members] : members.map((member) => [member])) {
    const sections = group.map((member) => ({ member, steps: draft.ownHistory(member) }));
    const listed = sections.flatMap(({ steps }) => steps.filter(({ patches }) => patches.length > 0));
    if (listed.length === 0) continue;
    const merge = listed.find(({ parents }) => parents.length > 1);
    if (merge)
      throw new Failure(
        "refused",
        `"${subjectOf(merge)}" is a merge, which the list cannot show.`,
        "Straighten the member first, with `metabranch rebase -r <base>`.",
      );
    const idOf = (step: PickStep): string => (step.original ?? step.label).slice(0, 10);
    const lines = sections.flatMap(({ member, steps }) => [
      `${lists === "one" ? "" : "# "}branch ${member.branch}`,
      ...steps
        .filter((step) => listed.includes(step))
        .map((step) => `pick ${idOf(step)} ${printable(subjectOf(step))}`),
    ]);
    // In a list for one member, its name goes under the commits, so that line 1 is a commit as it is with git.
    const todo = await editor.edit(
      "git-rebase-todo",
      lists === "one" ? [...lines, ...HELP] : [...lines.slice(1), "", lines[0] ?? "", ...HELP],
      "sequence",
    );
    if (todo.length === 0) throw new Failure("refused", "The list is empty.", "Nothing was changed.");

    const wanted = new Map(sections.map(({ member }): [DraftMember, PickStep[]] => [member, []]));
    let current = lists === "each" ? wanted.get(present(group[0], "a member")) : undefined;
    for (const [index, line] of todo.entries()) {
      const [word = "", argument = ""] = line.trim().split(/\s+/);
      const bad = (problem: string): Failure => new Failure("usage", `"${line}" ${problem}.`, "Nothing was changed.");
      if (word === "branch") {
        current = [...wanted].find(([{ branch }]) => branch === argument)?.[1];
        if (!current) throw bad("names no member of this list");
        continue;
      }
      const action = ACTIONS.find((known) => known === word || known[0] === word);
      const source =
        argument.length >= 4 ? listed.find((step) => (step.original ?? step.label).startsWith(argument)) : undefined;
      if (!action || !source || !current)
        throw bad(
          !action
            ? `does not start with one of ${ACTIONS.join(", ")}`
            : source
              ? "is under no branch"
              : "names no commit of this list",
        );
      const step = { ...source, label: `line ${index} ${source.label}`, patches: [...source.patches] };
      const above = current.at(-1);
      if (action === "squash" || action === "fixup") {
        if (!above) throw bad("has no commit above it");
        above.patches.push(...step.patches);
        if (action === "squash") above.message = await editor.message(`${above.message.trimEnd()}\n\n${step.message}`);
      } else if (action !== "drop")
        current.push(action === "reword" ? { ...step, message: await editor.message(step.message) } : step);
      if (action === "edit") draft.pauses.add(step.label);
    }
    for (const { member, steps } of sections) {
      const twins = draft.members.filter(
        (other) => other !== member && isOwn(other) && other.tip === member.tip && steps.length > 0,
      );
      for (const { label } of steps) draft.take(label);
      for (const step of wanted.get(member) ?? []) draft.append(member, step, twins);
    }
  }
}
