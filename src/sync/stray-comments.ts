import { digest, isObjectId } from "../git/ids.ts";
import { commitThread } from "../github/comments.ts";
import { settledStrayComment, strayComment, strayMarker } from "../report/comment.ts";
import type { CommentContext } from "./comments.ts";
import type { MetabranchRecord, Post } from "./record.ts";

/** Tells the authors of a record's strays where they stand. Returns what to note; `undefined` ends a post. */
export async function tellStrayAuthors(
  { api, outbox, sticky }: CommentContext,
  record: MetabranchRecord,
): Promise<Map<string, Post | undefined>> {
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
    const thread = commitThread(api, sha);
    const put = await outbox.send("commit comments", async () => {
      const wanted = { marker, body, id: post?.id, mayCreate: stray !== undefined };
      const first = await sticky.put(thread, wanted);
      // A second look keeps only the oldest, should a racing run have created one too.
      return first?.created ? sticky.put(thread, { ...wanted, id: undefined }) : first;
    });
    if (put !== "failed")
      notes.set(sha, stray && { id: put === "hopeless" ? undefined : put?.comment.id, digest: digest(body) });
  }
  return notes;
}

export function withStrayNotes(
  record: MetabranchRecord,
  notes: ReadonlyMap<string, Post | undefined> | undefined,
): MetabranchRecord {
  const posts = [...new Map([...Object.entries(record.strayPosts), ...(notes ?? [])])];
  return { ...record, strayPosts: Object.fromEntries(posts.flatMap(([sha, post]) => (post ? [[sha, post]] : []))) };
}
