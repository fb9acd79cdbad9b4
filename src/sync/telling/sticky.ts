import { type Api, hasProblem } from "../../github/api.ts";
import type { Comment, Thread } from "../../github/comments.ts";
import { tokenUser } from "../../github/people.ts";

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

/** Keeps exactly one comment of ours in a thread. */
export class StickyComments {
  private readonly api: Api;
  private user: Promise<string | undefined> | undefined;

  constructor(api: Api) {
    this.api = api;
  }

  /**
   * Ours, oldest first: they start with the marker, and a bot or this token's user wrote them. Anyone can type the
   * marker. `knownId` is one that a record vouches for, whichever token wrote it.
   */
  async ours<Found extends Comment>(comments: readonly Found[], marker: string, knownId?: number): Promise<Found[]> {
    const marked = comments.filter(({ body }) => body.replaceAll("\r\n", "\n").startsWith(marker));
    const isVouched = (comment: Found): boolean => comment.byBot || comment.id === knownId;
    if (!marked.every(isVouched)) this.user ??= tokenUser(this.api);
    const user = await this.user;
    return marked.filter((comment) => isVouched(comment) || comment.author === user).sort((a, b) => a.id - b.id);
  }

  /** As `put`, with a second look that keeps only the oldest, should a racing run have created one too. */
  async putAlone(thread: Thread, wanted: Wanted): Promise<Put | undefined> {
    const first = await this.put(thread, wanted);
    return first?.created ? this.put(thread, { ...wanted, id: undefined }) : first;
  }

  /** Makes our comment say `body`. Returns it, or `undefined` when there is none and none was to be created. */
  async put(thread: Thread, wanted: Wanted): Promise<Put | undefined> {
    const { marker, body, id, mayCreate } = wanted;
    const edited = id === undefined ? undefined : await thread.edit(id, body);
    if (edited) return { comment: edited, created: false };
    for (let tries = 2; ; tries--) {
      const [oldest, ...duplicates] = await this.ours(await thread.list(), marker);
      for (const duplicate of duplicates) await thread.remove(duplicate.id);
      const found = oldest && (oldest.body === body ? oldest : await thread.edit(oldest.id, body));
      if (found) return { comment: found, created: false };
      if (!mayCreate) return undefined;
      try {
        return { comment: await thread.create(body), created: true };
      } catch (error) {
        // The comment may have been made although the answer was lost, so look before trying again.
        if (tries === 0 || !hasProblem(error, "unavailable")) throw error;
      }
    }
  }
}
