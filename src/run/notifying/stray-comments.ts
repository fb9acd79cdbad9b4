import { commitThread } from "../../github/comments.ts";
import { digest, isObjectId, type ObjectId } from "../../model/ids.ts";
import { accountComment, isAccountComment, strayComment, strayMarker } from "../../report/stray-comment.ts";
import type { MetabranchRecord, Post } from "../../state/record.ts";
import type { Note } from "./notes.ts";
import type { CommentContext } from "./pull-comments.ts";

/** Tells the authors of the commits that were pushed onto a metabranch where each stands. */
export async function tellStrayAuthors(
  { api, outbox, sticky }: CommentContext,
  record: MetabranchRecord,
): Promise<Note[]> {
  const { strays, strayPosts, droppedCopy } = record;
  const accounts = [
    ...(record.accounts ?? []),
    ...(droppedCopy ? [{ sha: droppedCopy, kind: "commit", why: "copy" } as const] : []),
  ];
  const notes = new Map<ObjectId, Post | undefined>();
  const marker = strayMarker(record.name);
  const current = [...strays, ...accounts].map(({ sha }) => sha);
  for (const sha of new Set([...current, ...Object.keys(strayPosts).filter(isObjectId)])) {
    const [stray, account] = [strays.find((entry) => entry.sha === sha), accounts.find((entry) => entry.sha === sha)];
    // Of too many strays the record lists one, and the others are no less there.
    if (!stray && !account && record.hold) continue;
    const body = stray ? strayComment(record, stray, record.label) : accountComment(record, account);
    const post = strayPosts[sha];
    if (post?.digest === digest(body)) continue;
    const wanted = { marker, body, id: post?.id, mayCreate: (stray ?? account) !== undefined };
    const thread = commitThread(api, sha);
    const put = await outbox.send("commit comments", async () => {
      // A slow run can note a comment after a later run has put the reason there, which is then known nowhere else.
      const [told] = stray || account ? [] : await sticky.ours(await thread.list(), marker, post?.id);
      return told && isAccountComment(told.body) ? undefined : sticky.putAlone(thread, wanted);
    });
    if (put !== "failed")
      notes.set(sha, stray && { id: put === "hopeless" ? undefined : put?.comment.id, digest: digest(body) });
  }
  return [(latest) => withStrayNotes(latest, notes)];
}

/** A note without a post says that the commit's account has been told. */
function withStrayNotes(record: MetabranchRecord, notes: ReadonlyMap<ObjectId, Post | undefined>): MetabranchRecord {
  const posts = [...new Map<string, Post | undefined>([...Object.entries(record.strayPosts), ...notes])];
  const isTold = (sha: ObjectId): boolean => notes.has(sha) && notes.get(sha) === undefined;
  const accounts = record.accounts?.filter(({ sha }) => !isTold(sha));
  return {
    ...record,
    accounts: accounts?.length ? accounts : undefined,
    droppedCopy: record.droppedCopy && isTold(record.droppedCopy) ? undefined : record.droppedCopy,
    strayPosts: Object.fromEntries(posts.flatMap(([sha, post]) => (post ? [[sha, post]] : []))),
  };
}
