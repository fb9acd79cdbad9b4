import { shortId } from "../model/ids.ts";
import { counted, printable } from "./markdown.ts";
import type { Colours } from "./terminal.ts";

// `metabranch status --json`. Like `result`, it only ever gains fields.

export interface FileView {
  id: string;
  status: string;
  path: string;
}

export interface CommitView {
  id: string;
  sha: string;
  subject: string;
  files?: FileView[] | undefined;
}

export interface MemberView {
  id: string;
  branch: string;
  sha: string | null;
  /** `moved`: the build has another commit of it, or none. `empty`: it has no commits of its own. */
  state: "included" | "moved" | "empty" | "landed" | "missing";
  isLocal: boolean;
  stackedOn: string | null;
  remote: { ahead: number; behind: number } | null;
  /** Its own, newest first. */
  commits: CommitView[];
}

export interface Overview {
  version: 1;
  name: string;
  kind: "described" | "managed";
  sha: string;
  base: { ref: string; sha: string; subject: string; date: string; newCommits: number };
  changes: FileView[];
  /** Newest first. */
  loose: CommitView[];
  members: MemberView[];
}

const STATES: Record<MemberView["state"], string> = {
  included: "",
  moved: "moved since the last rebuild",
  empty: "no commits yet",
  landed: "landed",
  missing: "missing",
};

/** The metabranch as a graph, newest at the top. */
export function drawOverview({ base, changes, loose, members }: Overview, paint: Colours): string[] {
  const id = (text: string): string => paint.blue(paint.underline(text));
  const file = (rail: string, { id: short, status, path }: FileView): string =>
    `${rail}${id(short)} ${status} ${printable(path)}`;
  const commit = (rail: string, { id: short, sha, subject, files = [] }: CommitView): string[] => {
    const rest = paint.dim(shortId(sha).slice(short.length));
    return [
      `${rail}${paint.green("●")}   ${id(short)}${rest} ${printable(subject)}`,
      ...files.map((entry) => file(`${rail}┊     `, entry)),
    ];
  };
  const heading = (corner: string, member: MemberView): string => {
    const { ahead = 0, behind = 0 } = member.remote ?? {};
    const remarks = [
      STATES[member.state],
      !member.isLocal && member.sha && "remote",
      ahead > 0 && `${ahead} to push`,
      behind > 0 && `${behind} to pull`,
    ].filter(Boolean);
    const name = paint.bold(paint.green(printable(member.branch)));
    const remark = remarks.length > 0 ? paint.yellow(` (${remarks.join(", ")})`) : "";
    return `│${corner}─ ${id(member.id)} [${name}]${remark}`;
  };
  const drawStack = (stack: readonly MemberView[]): string[] => {
    const lines: string[] = [];
    for (const [index, member] of stack.entries()) {
      const [above, below] = [stack[index - 1], stack[index + 1]];
      if (above && above.sha !== member.sha) lines.push("││");
      lines.push(heading(above ? "├" : "╭", member));
      // Members at one commit share one list of commits, under the last of them.
      if (below?.sha !== member.sha) lines.push(...member.commits.flatMap((entry) => commit("│", entry)));
    }
    const stackedOn = stack.at(-1)?.stackedOn;
    return [...lines, `├╯${stackedOn ? paint.dim(` on ${printable(stackedOn)}`) : ""}`, "│"];
  };

  const sha = paint.dim(shortId(base.sha));
  const ref = `[${paint.cyan(printable(base.ref))}]`;
  const subject = printable(base.subject);
  return [
    ...(changes.length > 0
      ? [`╭─ ${id("zz")} [local changes]`, ...changes.map((entry) => file("│   ", entry)), "│"]
      : []),
    ...(loose.length > 0 ? [...loose.flatMap((entry) => commit("", entry)), "│"] : []),
    ...stacksOf(members).flatMap(drawStack),
    ...(base.newCommits === 0
      ? [`● ${sha} (upstream) ${ref} ${subject}`]
      : [`│●  ${ref} ⏫ ${counted(base.newCommits, "new commit")}`, `├╯ ${sha} (common base) ${base.date} ${subject}`]),
  ];
}

/** Each from its top down. Where two members stand on one, the later gets it and the other says what it is on. */
function stacksOf(members: readonly MemberView[]): MemberView[][] {
  const left = members.toReversed();
  const stacks: MemberView[][] = [];
  const withTwins = (member: MemberView): MemberView[] =>
    left.filter((other) => other === member || (other.sha === member.sha && other.commits.length > 0));
  const isTop = (member: MemberView): boolean =>
    !left.some((other) => withTwins(member).some(({ branch }) => branch === other.stackedOn));
  for (let top = left.find(isTop); top; top = left.find(isTop)) {
    const stack: MemberView[] = [];
    const next = (): MemberView | undefined => left.find(({ branch }) => branch === stack.at(-1)?.stackedOn);
    for (let member: MemberView | undefined = top; member; member = next()) {
      const level = withTwins(member);
      stack.push(...level);
      for (const drawn of level) left.splice(left.indexOf(drawn), 1);
    }
    stacks.push(stack);
  }
  return stacks;
}
