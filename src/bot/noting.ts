import { Failure } from "../failure.ts";
import type { Refusal } from "../git/refusal.ts";
import type { Connection } from "../sync/connection.ts";
import type { Publication, Publisher } from "../sync/publisher.ts";
import type { Orders } from "../sync/reading/orders.ts";
import { Outrun } from "./trouble.ts";

export const MOST_TRIES = 5;

/** Writes the orders. */
export class Noting {
  private readonly connection: Connection;
  private readonly publisher: Publisher;
  private mayPush: boolean | undefined;

  constructor(connection: Connection, publisher: Publisher) {
    this.connection = connection;
    this.publisher = publisher;
  }

  /** A run that cannot note a command must not begin on it, or every such run would carry it out again. */
  async isPossible(): Promise<boolean> {
    const { connection, publisher } = this;
    if (publisher.writes()) {
      this.mayPush ??= await connection.remote.mayPush(await connection.shallow());
      publisher.readOnly = !this.mayPush;
    }
    return !publisher.readOnly;
  }

  /** Our logins go along, so that they outlive a lost record. */
  publish(change: Publication & { orders: Orders }): Promise<Refusal | "raced" | undefined> {
    const logins = this.connection.api?.logins.toStore() ?? change.orders.logins;
    return this.publisher.publish({ ...change, orders: { ...change.orders, logins } }, "Noting an order");
  }

  /** Whether the orders were changed. `amended` is asked again after a lost race. */
  async amend(amended: () => Orders | undefined | Promise<Orders | undefined>): Promise<boolean> {
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const orders = await amended();
      if (!orders) return false;
      const refusal = await this.publish({ orders });
      if (refusal !== "raced") return this.wentThrough(refusal);
    }
    throw new Outrun("Other runs kept changing the orders.");
  }

  /** A read-only token is no error. */
  wentThrough(refusal: Refusal | undefined): boolean {
    if (!refusal || this.publisher.readOnly) return !refusal;
    throw new Failure(
      "refused",
      `Could not note a command: ${refusal.text}`,
      "Let the token push to refs/metabranch/.",
    );
  }
}
