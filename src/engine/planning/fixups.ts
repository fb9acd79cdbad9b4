import { isAncestor } from "../../git/history.ts";
import type { Repository } from "../../git/repository.ts";
import { changesBetween } from "../../git/tree.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { MemberHead } from "../../model/member.ts";
import type { PlannedFixup, RecipeMember } from "../../model/plan.ts";
import type { Store } from "../../model/resolution.ts";
import { namedPartners, partnerNamed } from "../../resolutions/learning.ts";
import { fixupsIn } from "../../resolutions/store.ts";

export interface FixupSources {
  store: Store;
  /** Those that the caller has read already. */
  givenFixups?: readonly PlannedFixup[];
  /** These tell what has become of a partner that is no member. A clone has neither. */
  findPull?(number: number): Promise<{ state: string; sha: ObjectId; isFork: boolean } | undefined>;
  findBranch?(name: string): ObjectId | undefined;
}

/** The fix-ups that concern these members: the remembered ones, then those that the recipe or a ref names. */
export async function fixupsFor(
  repository: Repository,
  members: readonly RecipeMember[],
  sources: FixupSources,
): Promise<PlannedFixup[]> {
  const wanted: (Omit<PlannedFixup, "partners"> & { partners: readonly MemberHead[] })[] = [...fixupsIn(sources.store)];
  for (const { fixup, branch = "", pr, outcome } of members) {
    if (!fixup || outcome) continue;
    const [target] = await repository.has(fixup.sha ? [fixup.sha] : []);
    const sha = target && (await repository.objects.peel(target));
    const commit = sha && (await repository.objects.commit(sha));
    const parent = commit?.parents[0];
    wanted.push({
      id: `${fixup.ref} ${sha ?? ""}`,
      ref: fixup.ref,
      by: commit?.author.name ?? "",
      isMissing: !commit || !parent,
      changes: commit && parent ? await changesBetween(repository, parent, commit.id) : [],
      partners: [{ branch, pr }, ...(commit ? namedPartners(commit).map(partnerNamed) : [])],
    });
  }

  const fixups: PlannedFixup[] = [];
  const mayBe = ({ branch, pr }: MemberHead): RecipeMember[] =>
    members.filter((member) => !member.outcome && (member.branch === branch || (pr !== undefined && member.pr === pr)));
  for (const fixup of wanted.filter(({ partners }) => partners.some((partner) => mayBe(partner).length > 0))) {
    const partners: PlannedFixup["partners"][number][] = [];
    for (const partner of fixup.partners) {
      const member = await memberFor(repository, sources, partner, mayBe(partner));
      partners.push({ key: member?.key, sha: member ? member.sha : await lastCommitOf(sources, partner) });
    }
    if (partners.some(({ key }) => key !== undefined)) fixups.push({ ...fixup, partners });
  }
  const commits = fixups.flatMap(({ partners }) => partners.flatMap(({ sha }) => sha ?? []));
  const gone = new Set(await repository.fetchCommits(commits, "no-wait"));
  return [
    ...fixups.filter(({ partners }) => partners.every(({ sha }) => sha && !gone.has(sha))),
    ...(sources.givenFixups ?? []),
  ];
}

/** A pull request is known by its number. A branch's name is reused, by forks above all, and needs more to go with it. */
async function memberFor(
  repository: Repository,
  sources: FixupSources,
  partner: MemberHead,
  namesakes: readonly RecipeMember[],
): Promise<RecipeMember | undefined> {
  const { pr, sha } = partner;
  const byNumber = pr === undefined ? undefined : namesakes.find((member) => member.pr === pr);
  if (byNumber || namesakes.length === 0) return byNumber;
  const pull = partner.pr === undefined ? undefined : await sources.findPull?.(partner.pr);
  const [commit] = await repository.has(sha ? [sha] : []);
  for (const member of namesakes) {
    const hasCommit = async (): Promise<boolean> =>
      commit !== undefined && member.sha !== undefined && isAncestor(repository, commit, member.sha);
    if (pr === undefined) {
      if (!member.isFork || (await hasCommit())) return member;
    } else if (!member.isFork && !pull?.isFork && pull?.state !== "merged") {
      // A listed branch outlives its pull request, and one that is proposed anew still has the very commit.
      if (member.pr === undefined || (await hasCommit())) return member;
    }
  }
  return undefined;
}

/** The commit by which to tell whether a partner that is no member has landed. */
async function lastCommitOf(sources: FixupSources, partner: MemberHead): Promise<ObjectId | undefined> {
  const pull = partner.pr === undefined ? undefined : await sources.findPull?.(partner.pr);
  return pull?.state === "merged" ? pull.sha : (partner.sha ?? pull?.sha ?? sources.findBranch?.(partner.branch));
}
