import { Failure, misuse, refused } from "../../failure.ts";
import { remoteNames } from "../../git/clone/config.ts";
import { allBranches, listRefs } from "../../git/clone/refs.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { isBranchName } from "../../model/ids.ts";
import type { MemberEntry } from "../../model/recipe.ts";
import { nameOfEntry } from "../../recipe/description.ts";
import { didYouMean } from "../../recipe/patterns.ts";
import { parseMember } from "../../recipe/recipe.ts";
import { series } from "../../report/markdown.ts";
import { absorbHandMerges } from "../committing/routing.ts";
import { type Draft, openDraft } from "../draft/draft.ts";
import { warnOfLeaving } from "../draft/leaving.ts";
import { requireOwnList } from "../draft/naming.ts";
import { rebuild } from "../draft/scripting.ts";
import { shortIdsOf } from "../draft/short-ids.ts";
import type { Performed } from "../operation/performance.ts";
import { type LocalMetabranch, readMetabranch } from "../reading/metabranch.ts";
import { refreshStore } from "../resolutions/stores.ts";
import { fetchBranches, fetchPulls } from "../sharing/fetching.ts";
import type { User } from "../user.ts";

export async function addMembers({ workspace, say }: User, branches: readonly string[]): Promise<Performed> {
  const { draft, position } = await openDraft(workspace, "clean");
  requireOwnList(draft);
  for (const typed of branches) {
    const entry = await memberFromArgument(workspace, typed, draft.metabranch);
    if (draft.listed.some((other) => nameOfEntry(other) === nameOfEntry(entry))) say(`${typed} is a member already.`);
    else draft.listed.push(entry);
  }
  await draft.loadMembers();
  await fetchResolutions(draft);
  await absorbHandMerges(draft);
  return rebuild(draft, `add ${branches.join(" ")}`, position);
}

export async function removeMembers({ workspace }: User, branches: readonly string[]): Promise<Performed> {
  const { draft, position } = await openDraft(workspace, "clean");
  requireOwnList(draft);
  await absorbHandMerges(draft);
  const ids = await shortIdsOf(draft);
  for (const typed of branches) {
    const member = ids.member(typed);
    const entry =
      draft.listed.find((other) => [nameOfEntry(other), `${other.remote}/${nameOfEntry(other)}`].includes(typed)) ??
      member?.listed;
    const names = draft.listed.map(nameOfEntry);
    if (!entry)
      throw misuse(
        `${typed} is not a member of ${draft.name}.`,
        `${didYouMean(typed, names)}The members are: ${series(names, 20) || "none"}.`,
      );
    if (entry.kind === "glob" && entry.pattern !== typed)
      throw refused(`${typed} is a member through the glob ${entry.pattern}.`, "Remove the glob instead.");
    draft.listed = draft.listed.filter((other) => other !== entry);
  }
  const before = draft.members;
  await draft.loadMembers();
  await warnOfLeaving(draft, before);
  return rebuild(draft, `remove ${branches.join(" ")}`, position);
}

/** Members that meet here for the first time may have met in a colleague's clone. */
export async function fetchResolutions(draft: Draft): Promise<void> {
  const { remote } = draft.metabranch;
  if (draft.members.length > 0 && (await refreshStore(draft.workspace, remote)) === "unreachable")
    draft.warnings.push(`${remote} could not be reached, so only the resolutions in this clone were used.`);
}

/** Reads a member as it is typed: a local branch, a remote one, `origin/name`, `#12` or a glob. Fetches what is not here. */
export async function memberFromArgument(
  workspace: Workspace,
  typed: string,
  { name, remote }: Pick<LocalMetabranch, "name" | "remote">,
): Promise<MemberEntry> {
  let { refs } = await listRefs(workspace.git);
  const listed = parseMember(/^\d+$/.test(typed) && !refs.has(`refs/heads/${typed}`) ? `#${typed}` : typed);
  if (listed.kind === "pull") await fetchPulls(workspace, remote, [listed]);
  if (listed.kind !== "branch") return listed;

  const remotes = await remoteNames(workspace.git);
  const prefix = remotes.find((known) => listed.name.startsWith(`${known}/`));
  const places = ["refs/heads/", "refs/remotes/", `refs/remotes/${remote}/`];
  let outage = "";
  if (!places.some((place) => refs.has(place + listed.name)) && (prefix || remotes.includes(remote))) {
    const wanted = prefix ? listed.name.slice(prefix.length + 1) : listed.name;
    await fetchBranches(workspace, prefix ?? remote, (branch) => branch === wanted).catch((error: unknown) => {
      if (!(error instanceof Failure)) throw error;
      outage = `, and ${prefix ?? remote} could not be asked. ${error.message}`;
    });
    ({ refs } = await listRefs(workspace.git));
  }
  const onRemote = refs.has(`refs/remotes/${listed.name}`) ? prefix : undefined;
  const isLocal = refs.has(`refs/heads/${listed.name}`);
  const member: MemberEntry =
    onRemote && !isLocal ? { kind: "branch", name: listed.name.slice(onRemote.length + 1), remote: onRemote } : listed;
  const [sha] = places.flatMap((place) => refs.get(place + listed.name) ?? []);
  if (!sha || !isBranchName(member.name)) {
    const known = (await allBranches(workspace.git)).map(({ branch }) => branch);
    throw misuse(
      `There is no branch "${typed}" here${outage || ` or on ${remote}.`}`,
      `${didYouMean(typed, known)}Create it with \`git branch ${typed} <base>\`.`,
    );
  }
  if (member.name === name || (await readMetabranch(workspace, member.name, sha)))
    throw refused(`${typed} is a metabranch, and owns no work.`, "Add its members instead.");
  return member;
}
