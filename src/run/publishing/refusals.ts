import { Survey } from "../../engine/survey.ts";
import { type Refusal, refusedWorkflow, serversWords } from "../../git/refusal.ts";
import type { Repository } from "../../git/repository.ts";
import { changesBetween, changesOf, entriesAt } from "../../git/tree.ts";
import type { Build } from "../../model/build.ts";
import { type ObjectId, readable } from "../../model/ids.ts";
import { type Culprit, excludedFor } from "../../model/outcome.ts";
import type { Stray } from "../../model/stray.ts";
import type { Change } from "../../model/tree.ts";

const WORKFLOWS = ".github/workflows/";

/** The merges of a build that the server would not take. */
interface RefusedBuild {
  repository: Repository;
  base: ObjectId;
  merges: readonly { key: string; tip: ObjectId; merged: ObjectId }[];
}

/** The member to leave out so that a refused push may go through. The next push shows whether it was the one. */
export async function refusalCulprit(
  repository: Repository,
  base: ObjectId,
  build: Build,
  refusal: Refusal,
): Promise<Culprit | undefined> {
  const merges = build.steps.flatMap(({ key, tip, merged }) => (merged ? [{ key, tip, merged }] : []));
  if (refusal.kind === "workflow-file" || refusal.kind === "workflow-timeout")
    return workflowCulprit({ repository, base, merges }, refusedWorkflow(refusal));
  // A rule about signatures names one commit after another, so it shows a member only if ours are signed.
  const mayBeMembers =
    refusal.kind === "unsigned" ? repository.objects.signer : /protected|declined/.test(refusal.kind);
  if (!mayBeMembers) return undefined;
  const said = serversWords(refusal.text)
    .filter((line) => line.startsWith("remote:"))
    .join("\n");
  const key = await namedMember({ repository, base, merges }, said);
  return key === undefined ? undefined : { key, outcome: excludedFor("push-refused", said) };
}

/** The first member that brings a commit or a file which the server names. */
async function namedMember({ repository, base, merges }: RefusedBuild, said: string): Promise<string | undefined> {
  const heads = merges.map(({ merged }) => merged);
  const survey = await Survey.of(repository, base, heads);
  const ids = said.match(/\b[0-9a-f]{7,64}\b/g) ?? [];
  const isNamed = (id: ObjectId): boolean => ids.some((hex) => id.startsWith(hex));
  // A rule that our own merges break would have the members leave one by one.
  const byCommit = merges.some(({ tip }) => isNamed(tip))
    ? undefined
    : merges.find(({ merged }) => survey.reach(merged).inside.some(({ id }) => isNamed(id)));
  if (byCommit) return byCommit.key;

  // A file may have been added and removed again, and is in the push all the same.
  const changes = await survey.changesOfCommits(
    [...survey.graph.commits.values()].filter(({ parents }) => parents.length === 1),
  );
  const words = ` ${said.replace(/['"`,]|[.:](?=\s|$)|:\d+/g, " ").replace(/\s+/g, " ")} `;
  const isNamedFile = ({ path, after }: Change): boolean =>
    after !== undefined && ((/[./]/.test(path) && words.includes(` ${readable(path)} `)) || isNamed(after.id));
  return merges.find(({ merged }) => survey.reach(merged).inside.some(({ id }) => changes.get(id)?.some(isNamedFile)))
    ?.key;
}

/**
 * The member to leave out when GitHub refuses a workflow file. Content that a merge made exists on no branch, which
 * is what GitHub objects to; failing that, it is the last member to change the file. A check that timed out names no
 * `file`, and then any workflow counts.
 */
async function workflowCulprit(
  { repository, base, merges }: RefusedBuild,
  file: string | undefined,
): Promise<Culprit | undefined> {
  await repository.expectTreesOf([base, ...merges.flatMap(({ tip, merged }) => [tip, merged])]);
  const steps = await changesOf(
    repository,
    merges.map(({ tip }, index) => [merges[index - 1]?.tip ?? base, tip]),
  );
  const isMeant = ({ path }: Change): boolean =>
    file === undefined ? path.startsWith(WORKFLOWS) : readable(path) === file;
  let last: Culprit | undefined;
  for (const [index, { key, merged }] of merges.entries()) {
    const { tree } = await repository.objects.commit(merged);
    for (const { path, after } of steps[index]?.filter(isMeant) ?? []) {
      const timedOut = file === undefined || undefined;
      last = { key, outcome: { state: "excluded", reason: "workflow-file", detail: readable(path), timedOut } };
      if (after?.id !== (await entriesAt(repository.objects, tree, [path])).get(path)?.id) return last;
    }
  }
  return last;
}

/** The first stray on the branch that changes a workflow. */
export async function workflowStray(repository: Repository, strays: readonly Stray[]): Promise<ObjectId | undefined> {
  for (const { sha, mainline = sha } of strays.filter(({ waitsFor }) => !waitsFor))
    if ((await changesBetween(repository, mainline, sha)).some(({ path }) => path.startsWith(WORKFLOWS))) return sha;
  return undefined;
}
