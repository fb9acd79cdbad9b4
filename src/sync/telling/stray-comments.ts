import { digest, isObjectId } from "../../git/ids.ts";
import { commitThread } from "../../github/comments.ts";
import { copyComment, settledStrayComment, strayComment, strayMarker } from "../../report/comment.ts";
import type { MetabranchRecord, Post } from "../record.ts";
import type { CommentContext } from "./comments.ts";
import type { Note } from "./signals.ts";

/** Tells the authors of a record's strays where they stand. */
export async function tellStrayAuthors(
  { api, outbox, sticky }: CommentContext,
  record: MetabranchRecord,
): Promise<Note[]> {
  const notes = new Map<string, Post | undefined>();
  const marker = strayMarker(record.name);
  for (const sha of new Set([
    ...record.strays.map((stray) => stray.sha),
    ...Object.keys(record.strayPosts).filter(isObjectId),
  ])) {
    const stray = record.strays.find((candidate) => candidate.sha === sha);
    const body = stray ? strayComment(record, stray, record.label) : settledStrayComment(record.name);
    const post = record.strayPosts[sha];
    if (post?.digest === digest(body)) continue;
    const wanted = { marker, body, id: post?.id, mayCreate: stray !== undefined };
    const put = await outbox.send("commit comments", () => sticky.putAlone(commitThread(api, sha), wanted));
    if (put !== "failed")
      notes.set(sha, stray && { id: put === "hopeless" ? undefined : put?.comment.id, digest: digest(body) });
  }
  const { droppedCopy: copy } = record;
  if (copy) {
    const wanted = { marker, body: copyComment(record.name), id: undefined, mayCreate: true };
    if ((await outbox.send("commit comments", () => sticky.putAlone(commitThread(api, copy), wanted))) !== "failed")
      notes.set(copy, undefined);
  }
  return [(current) => withStrayNotes(current, notes)];
}

function withStrayNotes(record: MetabranchRecord, notes: ReadonlyMap<string, Post | undefined>): MetabranchRecord {
  const posts = [...new Map([...Object.entries(record.strayPosts), ...notes])];
  const droppedCopy = record.droppedCopy && notes.has(record.droppedCopy) ? undefined : record.droppedCopy;
  return {
    ...record,
    droppedCopy,
    strayPosts: Object.fromEntries(posts.flatMap(([sha, post]) => (post ? [[sha, post]] : []))),
  };
}
