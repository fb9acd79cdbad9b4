import { newBranchName } from "../draft/naming.ts";
import type { Performed } from "../operation/performance.ts";
import type { User } from "../user.ts";
import { conserve, openHistory } from "./editing.ts";

/** Makes a member of the loose commits up to the one that is typed, or of a member's commits up to it. */
export async function weave(user: User, name: string, typed: string | undefined): Promise<Performed> {
  const { draft, ids, position } = await openHistory(user);
  const last = typed === undefined ? undefined : await ids.commit(typed);
  const member = draft.newMember(await newBranchName(draft, name));
  if (last && draft.picks.has(last)) member.tip = last;
  const count = last === undefined ? draft.loose.length : draft.loose.findIndex(({ label }) => label === last) + 1;
  const steps = draft.loose.slice(0, count).map(({ label }) => draft.take(label));
  for (const step of steps) draft.append(member, step);
  return conserve(draft, `weave ${name}`, position);
}
