import { Failure } from "../../failure.ts";
import { allBranches } from "../../git/clone/refs.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { isBranchName } from "../../model/ids.ts";
import type { Listed } from "../../model/recipe.ts";
import { didYouMean } from "../../recipe/patterns.ts";
import { parseMember } from "../../recipe/recipe.ts";
import { branchRefs } from "../reading/members.ts";
import type { LocalMetabranch } from "../reading/metabranch.ts";
import { readMetabranch } from "../reading/metabranch.ts";
import { fetchBranches, fetchPulls } from "../sharing/fetching.ts";

/** Reads a member as it is typed: a local branch, a remote one, `origin/name`, `#12` or a glob. Fetches what is not here. */
export async function memberFromArgument(
  workspace: Workspace,
  typed: string,
  { name, remote }: Pick<LocalMetabranch, "name" | "remote">,
): Promise<Listed> {
  let refs = await branchRefs(workspace);
  const listed = parseMember(/^\d+$/.test(typed) && !refs.has(`refs/heads/${typed}`) ? `#${typed}` : typed);
  if (listed.kind === "pull") await fetchPulls(workspace, remote, [listed]);
  if (listed.kind !== "branch") return listed;

  const remotes = await workspace.remotes();
  const prefix = remotes.find((known) => listed.name.startsWith(`${known}/`));
  const places = ["refs/heads/", "refs/remotes/", `refs/remotes/${remote}/`];
  let outage = "";
  if (!places.some((place) => refs.has(place + listed.name)) && (prefix || remotes.includes(remote))) {
    const wanted = prefix ? listed.name.slice(prefix.length + 1) : listed.name;
    await fetchBranches(workspace, prefix ?? remote, (branch) => branch === wanted).catch((error: unknown) => {
      if (!(error instanceof Failure)) throw error;
      outage = `, and ${prefix ?? remote} could not be asked. ${error.message}`;
    });
    refs = await branchRefs(workspace);
  }
  const onRemote = refs.has(`refs/remotes/${listed.name}`) ? prefix : undefined;
  const isLocal = refs.has(`refs/heads/${listed.name}`);
  const member: Listed =
    onRemote && !isLocal ? { kind: "branch", name: listed.name.slice(onRemote.length + 1), remote: onRemote } : listed;
  const [sha] = places.flatMap((place) => refs.get(place + listed.name) ?? []);
  if (!sha || !isBranchName(member.name)) {
    const known = (await allBranches(workspace.git)).map(({ branch }) => branch);
    throw new Failure(
      "usage",
      `There is no branch "${typed}" here${outage || ` or on ${remote}.`}`,
      `${didYouMean(typed, known)}Create it with \`git branch ${typed} <base>\`.`,
    );
  }
  if (member.name === name || (await readMetabranch(workspace, member.name, sha))) {
    throw new Failure("refused", `${typed} is a metabranch, and owns no work.`, "Add its members instead.");
  }
  return member;
}
