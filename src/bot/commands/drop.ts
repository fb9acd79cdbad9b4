import type { Bot, CommandRequest, CommandResponse, CommentCommand } from "../command.ts";
import { strayNamed } from "../stray-names.ts";

const DROPS_KEPT = 200;

export const drop: CommentCommand = {
  argument: "<sha>",
  does: "Removes a commit that was pushed straight onto a metabranch.",
  async respond(request: CommandRequest, bot: Bot): Promise<CommandResponse> {
    const found = await strayNamed(request, bot);
    if ("refusal" in found) return found;
    const { orders } = request.snapshot;
    const droppedStrays = [...orders.droppedStrays, found.stray.sha].slice(-DROPS_KEPT);
    return { change: { orders: { ...orders, droppedStrays } } };
  },
};
