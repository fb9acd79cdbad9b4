import { Failure } from "../failure.ts";
import type { Receipt } from "../github/reactions.ts";
import { refusalProblem } from "../sync/refusals.ts";
import { decide } from "./handlers.ts";
import { answerTo, isAnswered, type Pending, withAnswers } from "./inbox.ts";
import { MOST_TRIES } from "./noting.ts";
import { giveReceipt, hasOurReceipt, reply } from "./receipts.ts";
import type { Answer, BotRun } from "./request.ts";
import { didNotWork, isPassing, Outrun } from "./trouble.ts";

/** In order, and no further than the first that has to wait: `freeze` and then `thaw` must not swap. */
export async function answerWriters(run: BotRun, all: readonly Pending[]): Promise<void> {
  const { connection, publisher } = run;
  for (const pending of all) {
    const earlier = answerTo(publisher.snapshot.live.orders, pending);
    if (earlier && pending.comment.hasReactions) continue;
    const receipt = earlier?.receipt ?? (await connection.outbox.send("commands", () => answer(run, pending)));
    if (receipt === "failed" || publisher.readOnly) return;
    if (receipt && receipt !== "hopeless") await giveReceipt(run, pending.comment.id, receipt);
  }
}

async function answer(run: BotRun, pending: Pending): Promise<Receipt | undefined> {
  const { api, publisher, noting } = run;
  const { comment } = pending;
  if ((await hasOurReceipt(run, comment)) || !(await noting.isPossible())) return undefined;
  let failure: Answer | undefined;
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    if (isAnswered(publisher.snapshot.live.orders, pending)) return undefined;
    const answer: Answer = failure ?? (await decide(run, pending));
    // Deciding may have read the repository again, and found another run's answer.
    if (isAnswered(publisher.snapshot.live.orders, pending)) return undefined;
    const receipt = "refusal" in answer ? "confused" : "rocket";
    const { reply: text, pushedTo, ...change } = "refusal" in answer ? asReply(answer) : answer;
    const isTold = text === undefined || (await reply(run, comment, text));
    // For these the reply is the point. The others cannot wait for it, since their order matters.
    if (!isTold && pending.waitsForBuilds) return undefined;
    const note = { comment: comment.id, at: comment.createdAt, receipt } as const;
    const orders = withAnswers(change.orders ?? publisher.snapshot.live.orders, [note], api.now());
    const pushesMore = change.updates !== undefined || change.store !== undefined;
    try {
      const refusal = await noting.publish({ ...change, orders });
      if (refusal === "raced") continue;
      if (refusal && pushesMore && !publisher.readOnly) {
        const { message, advice } = refusalProblem("this command's change", refusal);
        throw new Failure("refused", message, advice);
      }
      if (!refusal && pushedTo) publisher.assume(pushedTo);
      return noting.wentThrough(refusal) ? receipt : undefined;
    } catch (error) {
      if (!pushesMore || isPassing(error)) throw error;
      // The note then goes out alone, so that the commands behind this one get their turn.
      failure = didNotWork(run.connection.outbox, error);
    }
  }
  throw new Outrun("Other runs kept answering commands.");
}

function asReply({ refusal }: { refusal: string }): Exclude<Answer, { refusal: string }> {
  return { reply: refusal };
}
