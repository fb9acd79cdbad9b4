import { type Finding, notTestable, observed } from "../points.ts";
import { eventually, listedDate, nextSecond, openPull, type Trial } from "../trial.ts";

export const reviewDate: Trial = {
  points: ["review-date", "dismissal-date"],
  async *run(scratch) {
    const { api, where, settings } = scratch;
    yield notTestable(
      "dismissal-date",
      "Only an approval or a request for changes can be dismissed, and a pull request's author can give neither.",
    );
    const { number } = await openPull(scratch, "live/review", { "review.txt": "review\n" });
    const date = (): Promise<string> => listedDate(scratch, number);
    await nextSecond();
    const before = await eventually(settings.settle, date);
    await api.pulls.createReview({ ...where, pull_number: number, event: "COMMENT", body: "A review." });
    const hasMoved = await eventually(settings.settle, async () => (await date()) > before);
    yield observed("review-date", hasMoved, `${before} before a review that only comments, ${await date()} after`);
  },
};

/** `ids` are those of attempts under one name, in the order in which they were made. */
export function rising(point: "status-order" | "check-order", ids: readonly bigint[]): Finding {
  const holds = ids.every((id, at) => ids.slice(0, at).every((earlier) => earlier < id));
  return observed(point, holds, ids.join(", then "));
}

export const statusOrder: Trial = {
  points: ["status-order"],
  async *run({ api, git, where, start }) {
    const sha = git.commit(start, { "status.txt": "status\n" });
    git.push({ "live/status": sha });
    const ids: bigint[] = [];
    for (const state of ["failure", "success"] as const) {
      const { data } = await api.repos.createCommitStatus({ ...where, sha, state, context: "live" });
      ids.push(BigInt(data.id));
    }
    yield rising("status-order", ids);
  },
};
