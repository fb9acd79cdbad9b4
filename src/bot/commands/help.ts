import { helpReply } from "../../report/replies.ts";
import type { CommandRequest, CommandResponse, CommentCommand } from "../command.ts";

export const help: CommentCommand = {
  does: "Shows this list.",
  waitsForBuilds: true,
  isOpenToAll: true,
  respond({ usages }: CommandRequest): CommandResponse {
    return { reply: helpReply(usages) };
  },
};
