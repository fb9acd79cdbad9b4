import { code } from "../../report/markdown.ts";
import type { CommandRequest, CommandResponse, CommentCommand } from "../command.ts";
import { chooseName } from "../names.ts";

export const thaw: CommentCommand = {
  argument: "<name>",
  does: "Lets a frozen metabranch be rebuilt again.",
  respond(request: CommandRequest): CommandResponse {
    const { orders } = request.snapshot;
    const frozenNames = orders.freezes.map(({ name }) => name);
    const name = chooseName(request, frozenNames);
    if (typeof name !== "string") return name;
    const freezes = orders.freezes.filter((frozen) => frozen.name !== name);
    return freezes.length < orders.freezes.length
      ? { change: { orders: { ...orders, freezes } } }
      : { refusal: `${code(name)} is not frozen.` };
  },
};
