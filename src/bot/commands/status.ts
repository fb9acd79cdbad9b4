import { describeProblem } from "../../recipe/recipe.ts";
import { code, paragraphs } from "../../report/markdown.ts";
import { statusReply } from "../../report/replies.ts";
import type { CommandRequest, CommandResponse, CommentCommand } from "../command.ts";

export const status: CommentCommand = {
  does: "Shows every metabranch with its hotfixes, and whether this pull request is in it.",
  waitsForBuilds: true,
  isOpenToAll: true,
  respond({ snapshot, pull }: CommandRequest): CommandResponse {
    const active = snapshot.records().filter((record) => record.status === "active");
    const { problems, bad } = snapshot.config;
    const [mistake] = [...problems, ...bad.flatMap((entry) => entry.problems)];
    const warning =
      mistake && `⚠️ The configuration has a mistake, so this may be out of date: ${code(describeProblem(mistake))}`;
    return { reply: paragraphs(warning, statusReply(active, pull.number)) };
  },
};
