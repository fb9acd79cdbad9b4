import { type Api, hasProblem } from "./api.ts";
import type { Comment, Thread } from "./comments.ts";
import { tokenUser } from "./people.ts";

interface Wanted {
  marker: string;
  body: string;
  /** Our comment, if it is known. */
  id: number | undefined;
  mayCreate: boolean;
}

interface Put {
  comment: Comment;
  created: boolean;
}

function isMarked({ body }: Comment, marker: string): boolean {
  return body.replaceAll("\r\n", "\n").startsWith(marker);
}

/** Keeps exactly one comment of ours in a thread. */
export class StickyComments {
  constructor(private readonly api: Api) {}

  /**
   * Ours, oldest first: they start with the marker, and one of our bots or this token's user wrote them. Any person or
   * bot can type the marker. `knownId` is one that a record vouches for, whichever token wrote it.
   */
  async ours<Found extends Comment>(comments: readonly Found[], marker: string, knownId?: number): Promise<Found[]> {
    const marked = comments.filter((comment) => isMarked(comment, marker));
    const isVouched = ({ id, author }: Found): boolean => id === knownId || this.api.logins.has(author);
    const user = marked.every((comment) => comment.byBot || isVouched(comment)) ? undefined : await tokenUser(this.api);
    return marked.filter((comment) => isVouched(comment) || comment.author === user).sort((a, b) => a.id - b.id);
  }

  /** Whether a bot wrote it that is not known to be ours. It may be this token all the same. */
  mayBeOurs(comment: Comment, marker: string): boolean {
    return comment.byBot && !this.api.logins.has(comment.author) && isMarked(comment, marker);
  }

  /** As `put`, with a second look that keeps only the oldest, should a racing run have created one too. */
  async putAlone(thread: Thread, wanted: Wanted): Promise<Put | undefined> {
    const first = await this.put(thread, wanted);
    return first?.created ? this.put(thread, { ...wanted, id: undefined }) : first;
  }

  /**
   * Puts a new comment in the place of `old`, since only a new one notifies anybody. The old one goes last, so the thread
   * is never without one, and a run that finds both knows that people have been notified.
   */
  async replace(thread: Thread, old: number, wanted: Wanted, notice: string): Promise<Put | undefined> {
    const [newer] = (await this.ours(await thread.list(), wanted.marker)).filter(({ id }) => id > old);
    // Should the conversation be locked, the old one can at least be brought up to date.
    const comment =
      newer ??
      (await thread
        .create(notice)
        .catch((error: unknown) => (hasProblem(error, "locked") ? undefined : Promise.reject(error))));
    if (!comment) return this.put(thread, { ...wanted, id: old });
    await thread.remove(old);
    return newer ? this.put(thread, { ...wanted, id: undefined }) : { comment, created: true };
  }

  /** Makes our comment say `body`. Returns it, or `undefined` when there is none and none was to be created. */
  async put(thread: Thread, wanted: Wanted): Promise<Put | undefined> {
    const { marker, body, id, mayCreate } = wanted;
    const edited = id === undefined ? undefined : await thread.edit(id, body);
    if (edited) {
      this.api.logins.add([edited.author]);
      return { comment: edited, created: false };
    }
    for (let tries = 2; ; tries--) {
      const listed = await thread.list();
      const found = await this.keepOldest(thread, listed, wanted);
      if (found) return { comment: found, created: false };
      // What an unknown bot wrote may be ours and out of date, and only a new comment shows the token's login.
      const isInDoubt =
        this.api.logins.current === undefined && listed.some((comment) => this.mayBeOurs(comment, marker));
      if (!mayCreate && !isInDoubt) return undefined;
      const created = await thread.create(body).catch((error: unknown) => {
        // The comment may have been made although the answer was lost, so look before trying again.
        if (tries === 0 || !hasProblem(error, "unavailable")) throw error;
      });
      if (!created) continue;
      // Only now may an App's token know its login, and with it an older comment of its own.
      const older = listed.filter((comment) => comment.author === created.author && isMarked(comment, marker));
      const kept = older.length > 0 ? await this.keepOldest(thread, [...older, created], wanted) : undefined;
      if (kept || mayCreate) return { comment: kept ?? created, created: true };
      await thread.remove(created.id);
      return undefined;
    }
  }

  private async keepOldest(
    thread: Thread,
    comments: readonly Comment[],
    { marker, body }: Wanted,
  ): Promise<Comment | undefined> {
    const [oldest, ...duplicates] = await this.ours(comments, marker);
    for (const duplicate of duplicates) await thread.remove(duplicate.id);
    return oldest && (oldest.body === body ? oldest : thread.edit(oldest.id, body));
  }
}
