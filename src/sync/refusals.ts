import type { Build } from "../build/build.ts";
import { type ObjectId, pathFromText } from "../git/ids.ts";
import type { Refusal } from "../git/refusal.ts";
import type { Repository } from "../git/repository.ts";
import { entriesAt } from "../git/tree.ts";
import type { Problem } from "../report/standing.ts";

/**
 * The member to leave out when GitHub refuses a workflow file. Content that a merge made exists on no branch, which
 * is what GitHub objects to; failing that, it is the last member to change the file.
 */
export async function workflowCulprit(
  repository: Repository,
  base: ObjectId,
  build: Build,
  file: string,
): Promise<string | undefined> {
  const path = pathFromText(file);
  const merges = build.steps.flatMap(({ key, tip, merged }) => (merged ? [{ key, tip, merged }] : []));
  await repository.expectTreesOf([base, ...merges.flatMap(({ tip, merged }) => [tip, merged])]);
  const contentIn = async (commit: ObjectId): Promise<ObjectId | undefined> => {
    const { tree } = await repository.objects.commit(commit);
    return (await entriesAt(repository.objects, tree, [path])).get(path)?.id;
  };
  let before = await contentIn(base);
  let last: string | undefined;
  for (const { key, tip, merged } of merges) {
    const after = await contentIn(tip);
    if (after !== before && after !== (await contentIn(merged))) return key;
    if (after !== before) last = key;
    before = after;
  }
  return last;
}

const ADVICE: Record<Refusal["kind"], string> = {
  denied: "Give the token `contents: write`, or push with credentials that can write.",
  "workflow-file":
    "No member causes this. Use a GitHub App token with the `workflows` permission, or a personal access token with the `workflow` scope.",
  "no-force-push":
    "Allow force-pushes to this branch in its rule, or set `history: append`, which only moves the branch forward.",
  protected:
    "Exempt the branch from that rule, or let the token bypass it. If the rule is against force-pushes, `history: append` needs none.",
  "name-clash": "Git cannot have both a branch `a` and a branch `a/b`. Rename or delete one.",
  declined: "The server's message says which rule or hook declined it.",
};

export function refusalProblem(what: string, { kind, text }: Refusal): Problem {
  // Of an atomic push's refs, all but one fail only because that one did.
  const said = text
    .split("\n")
    .filter((line) => !/atomic (push|transaction) fail|^(To |Done|error: failed to push)/.test(line));
  return {
    reason: `push-${kind}`,
    message: `The push of ${what} was refused:\n${said.join("\n")}`,
    advice: ADVICE[kind],
  };
}
