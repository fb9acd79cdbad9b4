import { refusalFailure } from "../report/problems.ts";
import type { RemoteChange } from "../state/change.ts";
import { withLoginsOf } from "../state/logins.ts";
import type { Orders } from "../state/orders.ts";
import type { Snapshot } from "../state/snapshot/snapshot.ts";
import { type Transacted, transact } from "../state/transact.ts";
import type { Bot } from "./command.ts";
import { Outrun } from "./trouble.ts";

/** A change of the orders, with whatever else a command changes. */
export function withOrders({ api }: Bot, orders: Orders, change?: RemoteChange): RemoteChange {
  return { ...change, step: "Recording a command", orders: withLoginsOf(api, orders) };
}

/** Pushes the orders that `amend` gives, if it gives any. */
export async function amendOrders(
  bot: Bot,
  seen: Snapshot,
  amend: (snapshot: Snapshot) => Orders | undefined | Promise<Orders | undefined>,
): Promise<Transacted<Snapshot, never>> {
  const done = await transact(bot.server, seen, async (snapshot) => {
    const orders = await amend(snapshot);
    return { change: orders && withOrders(bot, orders) };
  });
  if (done.kind === "outrun") throw new Outrun("Other runs kept changing the orders.");
  requireNoted(bot, done);
  return done;
}

/** A token that cannot push at all is reported once, for the whole run. */
export function requireNoted({ server }: Bot, done: Transacted<Snapshot, unknown>): void {
  if (done.kind !== "refused" || server.denial) return;
  throw refusalFailure("the note of a command", done.refusal);
}
