import type { CommandRequest, CommandResponse, CommentCommand } from "../command.ts";
import { chooseName, metabranchNames, namesOfPull } from "../names.ts";

export const rebuild: CommentCommand = {
  argument: "[<name>]",
  does: "Builds a metabranch again, and reuses no earlier merge or test result.",
  respond(request: CommandRequest): CommandResponse {
    const { snapshot, comment, argument } = request;
    const named = argument === undefined ? undefined : chooseName(request);
    if (typeof named === "object") return named;
    const own = namesOfPull(request);
    const all = metabranchNames(snapshot);
    const names = named === undefined ? (own.length > 0 ? own : all) : [named];
    const { orders } = snapshot;
    const others = orders.rebuilds.filter(({ name }) => all.includes(name) && !names.includes(name));
    const rebuilds = [...others, ...names.map((name) => ({ name, comment }))];
    return { change: { orders: { ...orders, rebuilds } } };
  },
};
