import type { CommitStatus } from "../github/statuses.ts";
import type { MemberStatus, Status } from "../model/status.ts";
import { printable } from "./markdown.ts";
import { explain, inPlainText, type Mood, moodOf } from "./wording.ts";

const STATES: Record<Mood, CommitStatus["state"]> = {
  good: "success",
  done: "success",
  waiting: "pending",
  bad: "failure",
  out: "error",
};

function contextOf(name: string): string {
  return `metabranch: ${printable(name)}`;
}

export function commitStatusOf(status: Status, member: MemberStatus): CommitStatus {
  const mood = moodOf(status, member);
  const why = explain(status, member, inPlainText);
  return {
    context: contextOf(status.name),
    state: STATES[mood],
    description: mood === "good" ? `In ${printable(status.name)}` : why.charAt(0).toUpperCase() + why.slice(1),
    url: mood === "good" ? status.preview?.url : undefined,
  };
}

export function leftStatus(name: string): CommitStatus {
  return { context: contextOf(name), state: "success", description: `Not a member of ${printable(name)}` };
}
