import type { CommitStatus } from "../github/statuses.ts";
import { printable } from "./markdown.ts";
import type { MemberStanding, Standing } from "./standing.ts";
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

export function memberStatus(standing: Standing, member: MemberStanding): CommitStatus {
  const mood = moodOf(standing, member);
  const why = explain(standing, member, inPlainText);
  return {
    context: contextOf(standing.name),
    state: STATES[mood],
    description: mood === "good" ? `In ${printable(standing.name)}` : why.charAt(0).toUpperCase() + why.slice(1),
    url: mood === "good" ? standing.preview?.url : undefined,
  };
}

export function leftStatus(name: string): CommitStatus {
  return { context: contextOf(name), state: "success", description: `Not a member of ${printable(name)}` };
}
