import { Survey } from "../../engine/survey.ts";
import { type Refusal, serversWords } from "../../git/refusal.ts";
import type { Repository } from "../../git/repository.ts";
import { entriesAt } from "../../git/tree.ts";
import type { Build } from "../../model/build.ts";
import { type ObjectId, pathFromText, readable } from "../../model/ids.ts";
import { type Culprit, excludedFor } from "../../model/outcome.ts";
import type { Change } from "../../model/tree.ts";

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
  if (refusal.kind === "workflow-file") {
    const key = await workflowCulprit({ repository, base, merges }, refusal.path);
    return key === undefined
      ? undefined
      : { key, outcome: { state: "excluded", reason: "workflow-file", detail: refusal.path } };
  }
  // A rule about signatures names one commit after another, and ours are unsigned too.
  if ((refusal.kind !== "protected" && refusal.kind !== "declined") || /verified signatures/.test(refusal.text))
    return undefined;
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
 * is what GitHub objects to; failing that, it is the last member to change the file.
 */
async function workflowCulprit({ repository, base, merges }: RefusedBuild, file: string): Promise<string | undefined> {
  const path = pathFromText(file);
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
