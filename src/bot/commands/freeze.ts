import { code } from "../../report/markdown.ts";
import type { CommandRequest, CommandResponse, CommentCommand } from "../command.ts";
import { chooseName } from "../names.ts";

export const freeze: CommentCommand = {
  argument: "<name>",
  does: "Keeps a metabranch at its present commit until `thaw`.",
  respond(request: CommandRequest): CommandResponse {
    const { snapshot } = request;
    const name = chooseName(request);
    if (typeof name !== "string") return name;
    if (!snapshot.branch(name))
      return { refusal: `${code(name)} has not been built yet, so there is nothing to hold still.` };
    if (snapshot.orders.freezes.some((frozen) => frozen.name === name)) return {};
    const freezes = [...snapshot.orders.freezes, { name, by: request.by }];
    return { change: { orders: { ...snapshot.orders, freezes } } };
  },
};
