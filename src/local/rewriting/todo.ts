import { type Failure, misuse, refused } from "../../failure.ts";
import { subjectOf } from "../../git/commit.ts";
import { printable } from "../../report/markdown.ts";
import type { Draft, DraftMember } from "../draft/draft.ts";
import type { Editor } from "../editor.ts";
import type { PickStep } from "../operation/script.ts";
import { isOwn } from "../reading/members.ts";
import { autosquashed, withoutAutosquashSubject } from "./autosquash.ts";

const ACTIONS = ["pick", "reword", "squash", "fixup", "edit", "drop"] as const;
const HELP = [
  "",
  "# p, pick    keep the commit             r, reword  change its message",
  "# s, squash  fold it into the one above  f, fixup   the same, without its message",
  "# e, edit    stop to amend it            d, drop    leave it out, as does removing its line",
  "# fixup -C   fold it in, and use its message instead; with -c, edit that",
  "#",
  "# Lines may be reordered. Remove everything to stop.",
];

/** A member's part of the list. */
interface Section {
  member: DraftMember;
  /** Its commits before the edit, oldest first, and what the user has made of them. */
  steps: PickStep[];
  wanted: PickStep[];
}

interface Manner {
  /** What the user is shown: all members in one list, one list for each, or none. */
  lists: "one" | "each" | "none";
  autosquash: boolean;
}

/** Edits the members' commits as `git rebase -i` does. */
export async function editHistories(draft: Draft, { lists, autosquash }: Manner, editor?: Editor): Promise<void> {
  if (autosquash) await autosquashLoose(draft);
  const own = draft.members.filter(isOwn);
  const twinsOf = ({ tip }: DraftMember): DraftMember[] =>
    tip !== undefined && draft.picks.has(tip) ? own.filter((other) => other.tip === tip) : [];
  // Of members at one commit, the first speaks for all.
  const members = own.filter((member) => (twinsOf(member)[0] ?? member) === member);
  for (const group of lists === "one" ? [members] : members.map((member) => [member])) {
    const sections = group.map((member): Section => ({ member, steps: draft.ownHistory(member), wanted: [] }));
    if (sections.flatMap(listedIn).length === 0) continue;
    const isShown = editor && lists !== "none";
    const folds = sections
      .flatMap((section) => autosquashed(listedIn(section)))
      .some(({ action }) => action !== "pick");
    if (!isShown && !folds) continue;
    const lines = formatTodo(sections, autosquash);
    const todo = isShown
      ? await editor.edit("git-rebase-todo", lines, "sequence")
      : lines.filter((line) => /^[^#]/.test(line));
    await readTodo(draft, todo, sections, editor);
    for (const { member, steps, wanted } of sections) {
      const twins = twinsOf(member);
      for (const { label } of steps) draft.take(label);
      for (const step of wanted) draft.append(member, step, twins);
    }
  }
}

/** The lists show only members. A loose commit that is kept has its `fixup!` commits beside it. */
async function autosquashLoose(draft: Draft): Promise<void> {
  let above: PickStep | undefined;
  for (const { action, step } of autosquashed(draft.loose)) {
    if (action === "pick" || !above) above = step;
    else await foldInto(above, draft.take(step.label), action);
  }
}

/** `action` is as the list has it, with its flag. */
async function foldInto(above: PickStep, step: PickStep, action: string, editor?: Editor): Promise<void> {
  above.patches.push(...step.patches);
  const words = withoutAutosquashSubject(step);
  if (action === "squash") above.message = await edited(`${above.message.trimEnd()}\n\n${words}`, editor);
  if (action === "fixup -C" && words !== "") above.message = words;
  if (action === "fixup -c" && words !== "") above.message = await edited(words, editor);
}

async function edited(message: string, editor: Editor | undefined): Promise<string> {
  return editor ? editor.message(message) : message;
}

/** Not those that have been taken out already, because they have landed. */
function listedIn({ steps }: Section): PickStep[] {
  return steps.filter(({ patches }) => patches.length > 0);
}

function idOf({ original, label }: PickStep): string {
  return original ?? label;
}

function formatTodo(sections: readonly Section[], autosquash: boolean): string[] {
  const merge = sections.flatMap(listedIn).find(({ parents }) => parents.length > 1);
  if (merge)
    throw refused(
      `"${subjectOf(merge)}" is a merge, which the list cannot show.`,
      "Straighten the member first, with `metabranch rebase -r <base>`.",
    );
  const picks = (section: Section): string[] =>
    (autosquash ? autosquashed(listedIn(section)) : listedIn(section).map((step) => ({ action: "pick", step }))).map(
      ({ action, step }) => `${action} ${idOf(step).slice(0, 10)} ${printable(subjectOf(step))}`,
    );
  const [only, second] = sections;
  // For one member the name goes under the commits, so that line 1 is a commit as it is with git.
  if (only && !second) return [...picks(only), "", `# branch ${only.member.branch}`, ...HELP];
  return [
    ...sections.flatMap((section) => [`branch ${section.member.branch}`, ...picks(section)]),
    ...HELP,
    '# A commit that is put under another "branch" line moves to that member.',
  ];
}

/** Fills in each section's `wanted`. */
async function readTodo(draft: Draft, todo: string[], sections: readonly Section[], editor?: Editor): Promise<void> {
  if (todo.length === 0) throw refused("The list is empty.", "Nothing was changed.");
  const listed = sections.flatMap(listedIn);
  let section = sections.length === 1 ? sections[0] : undefined;
  for (const [index, line] of todo.entries()) {
    const [, word = "", flag, argument = ""] = /^(\S*)(?:\s+(-[cC])(?=\s))?\s*(\S*)/.exec(line.trim()) ?? [];
    const bad = (problem: string): Failure => misuse(`"${line}" ${problem}.`, "Nothing was changed.");
    if (word === "branch") {
      section = sections.find(({ member }) => member.branch === argument);
      if (!section) throw bad("names no member of this list");
      continue;
    }
    const action = ACTIONS.find((known) => known === word || known[0] === word);
    if (!action) throw bad(`does not start with one of ${ACTIONS.join(", ")}`);
    const source = argument.length >= 4 && listed.find((step) => idOf(step).startsWith(argument));
    if (!source) throw bad("names no commit of this list");
    if (!section) throw bad("is under no branch");
    if (flag && action !== "fixup") throw bad(`has ${flag}, which goes only with fixup`);

    const step = { ...source, label: `line ${index} ${source.label}`, patches: [...source.patches] };
    if (action === "reword") step.message = await edited(step.message, editor);
    if (action === "edit") draft.pauses.add(step.label);
    if (action === "squash" || action === "fixup") {
      const above = section.wanted.at(-1);
      if (!above) throw bad("has no commit above it");
      await foldInto(above, step, flag ? `${action} ${flag}` : action, editor);
    } else if (action !== "drop") section.wanted.push(step);
  }
}
