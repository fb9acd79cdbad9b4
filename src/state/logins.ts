import type { Api } from "../github/api.ts";
import type { IssueComment } from "../github/comments.ts";
import type { Orders } from "./orders.ts";
import type { Snapshot } from "./snapshot/snapshot.ts";

/** Takes up the logins that are stored, and the authors of those of `comments` that a record vouches for. */
export function recallLogins({ logins }: Api, snapshot: Snapshot, comments: readonly IssueComment[] = []): void {
  const records = snapshot.records();
  const isVouched = ({ id, number }: IssueComment): boolean => records.some(({ posts }) => posts[number]?.id === id);
  logins.add([snapshot.orders, ...records].flatMap((stored) => stored.logins ?? []));
  logins.add(comments.filter(isVouched).map(({ author }) => author));
}

/** Our logins go along with the orders, so that they outlive a lost record. */
export function withLoginsOf(api: Api | undefined, orders: Orders): Orders {
  return { ...orders, logins: api?.logins.toStore() ?? orders.logins };
}
