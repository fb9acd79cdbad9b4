import { memberForPull } from "../../model/status.ts";
import { code, compareUrl, paragraphs } from "../../report/markdown.ts";
import { webBranchNames, webPairs } from "../../state/web-branches.ts";
import type { Bot, CommandRequest, CommandResponse, CommentCommand } from "../command.ts";
import { chooseName } from "../names.ts";
import { openPull, pushBranches, undescribed } from "../throw-away.ts";

export const resolve: CommentCommand = {
  argument: "[<name>]",
  does: "Opens this pull request's conflict in GitHub's web editor.",
  waitsForBuilds: true,
  async respond(request: CommandRequest, bot: Bot): Promise<CommandResponse> {
    const { snapshot, pull } = request;
    const { api } = bot;
    const conflicting = snapshot
      .records()
      .filter(({ members }) => members.some(({ pr, outcome }) => pr === pull.number && outcome.state === "conflict"));
    const [first] = conflicting;
    if (!first) return { refusal: "This pull request has no conflict to resolve." };
    // A resolution serves every metabranch, so any one with the conflict will do.
    const name = chooseName(request, [first.name]);
    if (typeof name !== "string") return name;
    const record = conflicting.find((candidate) => candidate.name === name);
    const { sha, outcome } = memberForPull(record, pull.number) ?? {};
    const build = record?.resolveOn ? snapshot.refs.ids.get(record.resolveOn) : record?.published?.build;
    if (!sha || !build || outcome?.state !== "conflict")
      return { refusal: `This pull request has no conflict in ${code(name)}.` };
    const other = outcome.conflicts.files.find(({ hunkCount }) => hunkCount === 0);
    if (other) {
      return {
        refusal: `GitHub's editor resolves only competing lines, and ${code(other.path)} is a ${other.kind} conflict. Use the commands in the report above.`,
      };
    }

    // Someone may be at work in a pair that was made for an earlier build.
    const open = webPairs(snapshot).find(
      ({ pr, began, branches }) => pr === pull.number && sha.startsWith(began.member) && branches.length === 2,
    );
    const copy = open ? build : await undescribed(bot, name, { build, base: record?.base?.sha });
    const [base, head] =
      open?.branches.map((branch) => branch.name) ?? Object.values(webBranchNames(pull.number, copy, sha));
    if (!base || !head) throw new Error("a pair has two branches");
    const pushed = open
      ? snapshot
      : await pushBranches(bot, snapshot, [
          [base, copy],
          [head, sha],
        ]);
    const body = `Resolve the conflicts here and commit the merge. metabranch then remembers the resolution and removes both branches, which closes this pull request. It is not to be merged.`;
    const title = `Resolve the conflict of #${pull.number} in ${name}`;
    const { number, snapshot: opened } = await openPull(bot, pushed, { base, head, title, body });
    return {
      snapshot: opened,
      reply: paragraphs(
        number === undefined
          ? `[Open this throw-away pull request](${compareUrl(api.webUrl, base, head)}), then choose **Resolve conflicts** on it.`
          : `[Resolve the conflict in the web editor](${api.webUrl}/pull/${number}/conflicts), then choose **Commit merge**.`,
        "It works on copies, so your branch is not changed. The resolution is remembered for everyone.",
      ),
    };
  },
};
