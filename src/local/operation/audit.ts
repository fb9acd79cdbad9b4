import { Failure } from "../../failure.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { subjectOf } from "../../git/commit.ts";
import { listCommits } from "../../git/history.ts";
import { shortId } from "../../model/ids.ts";
import type { Change } from "./journal.ts";
import type { Script } from "./script.ts";

/**
 * Refuses moves after which a commit would be on no branch, unless a step has made it again or the script leaves it
 * out by name. It asks git what is reachable, and knows nothing of how the script came about.
 */
export async function auditMoves(workspace: Workspace, script: Script, moves: Change["moves"]): Promise<void> {
  const { account, steps } = script;
  const branches = moves.filter(({ ref }) => ref.startsWith("refs/heads/"));
  if (!account || branches.length === 0) return;
  const after = await workspace.refs("refs/heads/", "refs/remotes/");
  for (const { ref } of branches) after.delete(ref);
  const not = [...after.values(), ...branches.flatMap(({ to }) => to ?? [])];
  const members = branches.flatMap(({ ref, from }) => (ref === account.ref ? [] : (from ?? [])));
  const leaving = [
    ...(await listCommits(workspace.repository, { tips: members, not })),
    // Below its loose commits a metabranch has only its build, which is thrown away by design.
    ...(await listCommits(workspace.repository, { tips: account.loose, not })).filter(({ id }) =>
      account.loose.includes(id),
    ),
  ];
  const accounted = new Set([...account.leftOut, ...steps.map((step) => step.kind === "pick" && step.original)]);
  const lost = leaving.find(({ id }) => !accounted.has(id));
  if (lost)
    throw new Failure(
      "refused",
      `The audit has stopped this: ${shortId(lost.id)} "${subjectOf(lost)}" would be on no branch.`,
      "No branch was moved. This is a bug in metabranch. Please report it.",
    );
}
