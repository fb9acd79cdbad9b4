import type { CommandRequest, CommandResponse, CommentCommand } from "../command.ts";
import { strayNamed } from "../names.ts";

const DROPS_KEPT = 200;

export const drop: CommentCommand = {
  argument: "<sha>",
  does: "Removes a commit that was pushed straight onto a metabranch.",
  respond(request: CommandRequest): CommandResponse {
    const found = strayNamed(request);
    if ("refusal" in found) return found;
    const { orders } = request.snapshot;
    const droppedStrays = [...orders.droppedStrays, found.stray.sha].slice(-DROPS_KEPT);
    return { change: { orders: { ...orders, droppedStrays } } };
  },
};
