import type { IssueComment } from "../github/comments.ts";
import { canWrite } from "../github/people.ts";
import type { Orders } from "../state/orders.ts";
import type { Bot } from "./command.ts";
import { answerTo, type Pending } from "./inbox.ts";
import { didNotWork, isPassing } from "./trouble.ts";

/**
 * Of authors who look like outsiders. The rest wait for the next run, oldest first. A run reads 2,000 comments at most,
 * so twenty runs reach any of them, and each command starts a run of its own.
 */
const MOST_LOOKUPS = 100;

export interface Sorted {
  /** With those that were answered, whose receipt may still be owed. */
  writers: Pending[];
  strangers: Pending[];
}

/** Who among the authors of commands can write. Each is looked up once. */
export class Access {
  private readonly known = new Map<string, boolean>();
  private readonly refusals = new Map<string, string>();
  private lookups = 0;

  constructor(private readonly bot: Bot) {}

  /** A command whose author could not be looked up in this run is in neither list. */
  async sort(orders: Orders, all: readonly Pending[]): Promise<Sorted> {
    const sorted: Sorted = { writers: [], strangers: [] };
    // An outage ends it here, so that no later command overtakes one that may be a writer's.
    await this.bot.outbox.send("commands", async () => {
      for (const pending of all) {
        const earlier = answerTo(orders, pending);
        if (earlier?.isFinal) continue;
        const isWriter = earlier !== undefined || (await this.isWriter(pending.comment));
        if (isWriter !== undefined) (isWriter ? sorted.writers : sorted.strangers).push(pending);
      }
    });
    return sorted;
  }

  /** The reply to a stranger's command that only a writer may give. */
  refusal(login: string, verb: string): string {
    return this.refusals.get(login) ?? `\`/metabranch ${verb}\` needs write access to this repository.`;
  }

  private async isWriter({ author, byInsider }: IssueComment): Promise<boolean | undefined> {
    if (!this.known.has(author) && (byInsider || this.lookups++ < MOST_LOOKUPS)) {
      const may = await canWrite(this.bot.api, author).catch((error: unknown) => {
        if (isPassing(error)) throw error;
        this.refusals.set(author, didNotWork(this.bot.outbox, error).refusal);
        return false;
      });
      this.known.set(author, may);
    }
    return this.known.get(author);
  }
}
