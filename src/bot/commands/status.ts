import { statusReply } from "../../report/replies.ts";
import type { CommandRequest, CommandResponse, CommentCommand } from "../command.ts";

export const status: CommentCommand = {
  does: "Shows every metabranch.",
  waitsForBuilds: true,
  isOpenToAll: true,
  respond({ snapshot, pull }: CommandRequest): CommandResponse {
    const active = snapshot.records().filter((record) => record.status === "active");
    return { reply: statusReply(active, pull.number) };
  },
};
