import * as z from "zod";
import { RECEIPTS } from "../github/reactions.ts";
import { type ObjectId, objectIdSchema, pathFromText } from "../model/ids.ts";
import { parseVersioned, type Versioned } from "./versioned.ts";

export const ORDERS_REF = "refs/metabranch/orders";
export const ORDERS_FILE = pathFromText("orders.json");
const ORDERS_VERSION = 1;

const answeredSchema = z.object({
  comment: z.number(),
  at: z.number(),
  receipt: z.enum(RECEIPTS),
  /** A stranger's: no later run makes up for a receipt that it did not get. */
  isFinal: z.boolean().optional(),
});
export type Answered = z.infer<typeof answeredSchema>;

/**
 * What people have told the bot, for the whole repository. It is apart from the records because an order can come
 * before its metabranch has one, and so that an order and the note that it was taken are one write.
 */
const ordersSchema = z.object({
  version: z.literal(ORDERS_VERSION),
  /** Comments older than this, in milliseconds since the epoch, have been read. */
  readUpTo: z.number(),
  /** The commands that have been answered, by comment. */
  answered: z.array(answeredSchema),
  /** Commits from forks that a writer has let in, oldest first. */
  approvals: z.array(z.object({ pr: z.number(), sha: objectIdSchema, by: z.string() })),
  freezes: z.array(z.object({ name: z.string(), by: z.string() })),
  /** The comment that last asked for each metabranch to be built from nothing. */
  rebuilds: z.array(z.object({ name: z.string(), comment: z.number() })),
  droppedStrays: z.array(objectIdSchema),
  /** The dashboard's issue. */
  dashboard: z.number().optional(),
  /** The bots that have written for us. The records have them too, so that either can be lost. */
  logins: z.array(z.string()).optional(),
});

export type Orders = z.infer<typeof ordersSchema>;

export const NO_ORDERS: Orders = {
  version: ORDERS_VERSION,
  readUpTo: 0,
  answered: [],
  approvals: [],
  freezes: [],
  rebuilds: [],
  droppedStrays: [],
};

export function parseOrders(content: Buffer | undefined): Versioned<Orders> {
  return parseVersioned(content, ORDERS_VERSION, ordersSchema);
}

/** The head if it is approved, or else the commit that was approved last. */
export function approvedCommit({ approvals }: Orders, pr: number, head: ObjectId): ObjectId | undefined {
  const approved = approvals.filter((approval) => approval.pr === pr).map(({ sha }) => sha);
  return approved.includes(head) ? head : approved.at(-1);
}
