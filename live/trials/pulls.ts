import { observed } from "../points.ts";
import { eventually, listedDate, nextSecond, openPull, type Trial } from "../trial.ts";

export const PLAIN_LABEL = "live";

export const updatedAt: Trial = {
  points: ["updated-at"],
  async *run(scratch) {
    const { api, git, where, settings } = scratch;
    const { number, sha } = await openPull(scratch, "live/dates", { "dates.txt": "dates\n" });
    const date = (): Promise<string> => listedDate(scratch, number);
    const changes = {
      labelling: () => api.issues.addLabels({ ...where, issue_number: number, labels: [PLAIN_LABEL] }),
      pushing: () => git.push({ "live/dates": git.commit(sha) }),
      closing: () => api.pulls.update({ ...where, pull_number: number, state: "closed" }),
    };
    const seen: { name: string; hasMoved: boolean }[] = [];
    for (const [name, change] of Object.entries(changes)) {
      await nextSecond();
      const before = await eventually(settings.settle, date);
      await change();
      seen.push({
        name,
        hasMoved: await eventually(settings.settle, async () => (await date()) > before),
      });
    }
    const evidence = seen.map(({ name, hasMoved }) => `${name} ${hasMoved ? "changed" : "did not change"} it`);
    yield observed(
      "updated-at",
      seen.every(({ hasMoved }) => hasMoved),
      evidence.join(", "),
    );
  },
};

export const reactions: Trial = {
  points: ["reaction-status", "reaction-date"],
  async *run(scratch) {
    const { api, where } = scratch;
    const { number } = await openPull(scratch, "live/reactions", { "reactions.txt": "reactions\n" });
    const { data: comment } = await api.issues.createComment({ ...where, issue_number: number, body: "A comment." });
    const target = { ...where, comment_id: Number(comment.id) };
    await nextSecond();
    const first = await api.reactions.createForIssueComment({ ...target, content: "eyes" });
    const second = await api.reactions.createForIssueComment({ ...target, content: "eyes" });
    const author = second.data.user?.login;
    const holds = first.status === 201 && second.status === 200 && author === comment.user?.login;
    yield observed("reaction-status", holds, `${first.status}, then ${second.status} by ${author ?? "nobody"}`);

    await nextSecond();
    const after = (await api.issues.getComment(target)).data.updated_at;
    yield observed("reaction-date", after === comment.updated_at, `${comment.updated_at} before, ${after} after`);
  },
};

export const baseSha: Trial = {
  points: ["base-sha"],
  async *run(scratch) {
    const { api, git, where, start } = scratch;
    const base = { branch: "live/base", sha: git.commit(start, { "base.txt": "old\n" }) };
    git.push({ [base.branch]: base.sha });
    const { number } = await openPull(scratch, "live/stacked", { "stacked.txt": "stacked\n" }, base);
    const rewritten = git.commit(start, { "base.txt": "new\n" });
    git.push({ [base.branch]: rewritten });
    // No run can start sooner after a push than this.
    await nextSecond();
    const { sha } = (await api.pulls.get({ ...where, pull_number: number })).data.base;
    yield observed("base-sha", sha === base.sha, `the base went from ${base.sha} to ${rewritten}, and it says ${sha}`);
  },
};
