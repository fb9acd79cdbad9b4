import { builtFor } from "../engine/commits.ts";
import { descriptionBrought, withoutDescription } from "../engine/undescribed.ts";
import { Failure } from "../failure.ts";
import type { RefUpdate } from "../git/remote.ts";
import { hasProblem } from "../github/api.ts";
import { createPull, describePull, type NewPull } from "../github/pulls.ts";
import { BOT } from "../model/identity.ts";
import type { ObjectId } from "../model/ids.ts";
import { DESCRIPTION_PATH } from "../recipe/description.ts";
import { LANDING_PREFIX } from "../recipe/refs.ts";
import { code, compareUrl, fenced, paragraphs } from "../report/markdown.ts";
import { landingBody } from "../report/replies.ts";
import { branchRef } from "../sync/reading/live.ts";
import { refusalProblem } from "../sync/refusals.ts";
import { webBranchNames, webPairs } from "../sync/web-branches.ts";
import { type Answer, chooseName, type Request } from "./request.ts";
import { Outrun } from "./trouble.ts";

// The two commands that make throw-away branches of a build, and a pull request for them.

export async function resolve(request: Request): Promise<Answer> {
  const { snapshot, pull, api } = request;
  const { live } = snapshot;
  const conflicting = live
    .records()
    .filter(({ members }) => members.some(({ pr, outcome }) => pr === pull.number && outcome.state === "conflict"));
  if (conflicting.length === 0) return { refusal: "This pull request has no conflict to resolve." };
  // An answer serves every metabranch, so any one with the conflict will do.
  const name = chooseName(
    request,
    conflicting.slice(0, 1).map((record) => record.name),
  );
  if (typeof name !== "string") return name;
  const record = conflicting.find((candidate) => candidate.name === name);
  const { sha, outcome } = record?.members.find(({ pr }) => pr === pull.number) ?? {};
  const build = record?.resolveOn ? live.refs.ids.get(record.resolveOn) : record?.published?.build;
  if (!sha || !build || outcome?.state !== "conflict")
    return { refusal: `This pull request has no conflict in ${code(name)}.` };
  const other = outcome.conflicts.files.find(({ hunkCount }) => hunkCount === 0);
  if (other) {
    return {
      refusal: `GitHub's editor resolves only competing lines, and ${code(other.path)} is a ${other.kind} conflict. Use the commands in the report above.`,
    };
  }

  // Someone may be at work in a pair that was made for an earlier build.
  const open = webPairs(live).find(
    ({ pr, began, branches }) => pr === pull.number && sha.startsWith(began.member) && branches.length === 2,
  );
  const copy = open ? build : await undescribed(request, name, { build, base: record?.base?.sha });
  const [base, head] =
    open?.branches.map((branch) => branch.name) ?? Object.values(webBranchNames(pull.number, copy, sha));
  if (!base || !head) throw new Error("a pair has two branches");
  if (!open)
    await pushBranches(request, [
      [base, copy],
      [head, sha],
    ]);
  const body = `Resolve the conflicts here and commit the merge. metabranch then remembers the answer and removes both branches, which closes this pull request. It is not to be merged.`;
  const number = await openPull(request, {
    base,
    head,
    title: `Resolve the conflict of #${pull.number} in ${name}`,
    body,
  });
  return {
    reply: paragraphs(
      number === undefined
        ? `[Open this throw-away pull request](${compareUrl(api.webUrl, base, head)}), then choose **Resolve conflicts** on it.`
        : `[Resolve the conflict in the web editor](${api.webUrl}/pull/${number}/conflicts), then choose **Commit merge**.`,
      "It works on copies, so your branch is not changed. The answer is remembered for everyone.",
    ),
  };
}

export async function land(request: Request): Promise<Answer> {
  const { snapshot, connection, api, by } = request;
  const name = chooseName(request);
  if (typeof name !== "string") return name;
  const record = snapshot.live.record(name);
  const base = record?.base?.ref;
  if (!record?.published || record.onBranch.length === 0) return { refusal: `${code(name)} has no members to land.` };
  if (base === undefined || base !== record.trunk)
    return { refusal: `${code(name)} is built on ${code(base ?? "")}, which is not a branch that work lands in.` };

  const head = LANDING_PREFIX + name;
  const onto = snapshot.live.branch(base);
  if (!onto) return { refusal: `There is no branch ${code(base)} to land in.` };
  const build = await undescribed(request, name, { build: record.published.build, base: onto });
  const described = await descriptionBrought(await connection.deep(), { build, base: onto });
  if (described !== undefined) return { refusal: bringsDescription(name, described, base) };

  const old = snapshot.live.branch(head);
  if (old && old !== build && !record.tips.includes(old)) {
    const repository = await connection.shallow();
    await connection.remote.fetchAlone(repository, [old], "commits");
    if (builtFor(await repository.objects.commit(old)) !== name)
      return { refusal: `Someone has pushed to ${code(head)}. Delete that branch to take a new snapshot.` };
  }
  if (old !== build) await pushBranches(request, [[head, build]]);
  const body = landingBody(record, by);
  const number = await openPull(request, { base, head, title: `Land ${name}`, body });
  if (number === undefined) {
    return {
      reply: paragraphs(
        `The snapshot is on ${code(head)}, but this token may not open pull requests. [Open it yourself](${compareUrl(api.webUrl, base, head)}), with this text:`,
        fenced(body),
      ),
    };
  }
  return { reply: `#${number} lands ${code(name)} as it is now.` };
}

async function undescribed(
  { connection }: Request,
  name: string,
  { build, base }: { build: ObjectId; base: ObjectId | undefined },
): Promise<ObjectId> {
  if (!base) return build;
  const repository = await connection.deep();
  await connection.remote.fetchCommits(repository, [build, base]);
  return withoutDescription(repository, { name, committer: connection.options.committer ?? BOT }, { build, base });
}

function bringsDescription(name: string, described: string, base: string): string {
  const remedy =
    described === name
      ? "It comes from a member or a stray that was made from this metabranch. Rebase that member, or drop that stray, and ask again."
      : `Take ${code(described)}, or the member or stray that has its file, out of ${code(name)} and ask again. ${code(`/metabranch land ${described}`)} lands its members without the description.`;
  return `${code(name)} holds the description of ${code(described)}, which would become ${code(DESCRIPTION_PATH)} on ${code(base)} and fail every run. ${remedy}`;
}

async function pushBranches(
  { connection, publisher, snapshot }: Request,
  branches: readonly [string, ObjectId][],
): Promise<void> {
  await connection.remote.fetchCommits(
    await connection.deep(),
    branches.map(([, to]) => to),
  );
  const updates = branches.map(
    ([name, to]): RefUpdate => ({ ref: branchRef(name), from: snapshot.live.branch(name), to }),
  );
  const refusal = await publisher.publish({ updates }, "Pushing throw-away branches");
  if (refusal === undefined) return;
  if (refusal === "raced") throw new Outrun("Another run was making the same branches.");
  const { message, advice } = refusalProblem("the throw-away branches", refusal);
  throw new Failure("refused", message, advice);
}

/** `undefined` when the repository does not let workflows open pull requests, which is GitHub's default. */
async function openPull({ api, publisher }: Request, wanted: NewPull): Promise<number | undefined> {
  const [existing] = publisher.snapshot.pulls?.from(wanted.head) ?? [];
  if (existing) await describePull(api, existing.number, wanted.body);
  try {
    const pull = existing ?? (await createPull(api, wanted));
    publisher.assume(pull);
    return pull.number;
  } catch (error) {
    if (hasProblem(error, "forbidden")) return undefined;
    if (!hasProblem(error, "invalid")) throw error;
    // The jobs of a matrix all see the command, and another may have just opened it.
    await publisher.refresh();
    const [theirs] = publisher.snapshot.pulls?.from(wanted.head) ?? [];
    if (theirs) return theirs.number;
    throw error;
  }
}
