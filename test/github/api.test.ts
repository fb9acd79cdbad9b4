import { Octokit } from "@octokit/rest";
import { expect, test } from "vitest";
import { newWorld } from "../world/scenario.ts";
import type { World } from "../world/world.ts";

const repo = { owner: "acme", repo: "shop" };
const quiet = { debug() {}, info() {}, warn() {}, error() {} };

function client(world: World, token = world.github.token("workflow")): Octokit {
  return new Octokit({ baseUrl: world.github.apiUrl, auth: token.secret, log: quiet });
}

test("pages pull requests, and sorts them by their last change", async () => {
  const world = await newWorld();
  world.commit("topic", { a: "a\n" });
  const pulls = Array.from({ length: 130 }, () => world.openPull("topic"));
  pulls[4]?.label("staging");
  pulls[9]?.close();
  const api = client(world);

  expect(await api.paginate(api.pulls.list, { ...repo, per_page: 500 })).toHaveLength(129);
  expect(world.github.requests.map(({ name }) => name)).toEqual(["GET /pulls", "GET /pulls"]);
  const { data } = await api.pulls.list({ ...repo, state: "all", sort: "updated", direction: "desc" });
  expect(data.slice(0, 3).map(({ number }) => number)).toEqual([10, 5, 130]);
  expect(data).toHaveLength(30);
});

test("keeps comments within GitHub's permissions and limits", async () => {
  const world = await newWorld();
  const pull = world.openPull("topic", { files: { a: "a\n" } });
  const post = (api: Octokit, body: string) => api.issues.createComment({ ...repo, issue_number: pull.number, body });
  const api = client(world);

  const { data } = await post(api, "First");
  await api.issues.updateComment({ ...repo, comment_id: data.id, body: "Second" });
  expect((await api.issues.listCommentsForRepo(repo)).data).toMatchObject([
    { body: "Second", user: { login: "github-actions[bot]", type: "Bot" } },
  ]);
  await expect(post(api, "x".repeat(65_537))).rejects.toThrow("Body is too long");
  await expect(post(client(world, world.github.token("read-only")), "No")).rejects.toThrow(
    "Resource not accessible by integration",
  );
  pull.data.locked = true;
  await expect(post(api, "No")).rejects.toThrow("locked");
  world.github.limits.creationsPerMinute = 1;
  await expect(post(api, "No")).rejects.toThrow("secondary rate limit");
});

test("tells only a personal token who it is, and anyone who wrote a commit", async () => {
  const world = await newWorld();
  const personal = client(world, world.github.token("pat"));
  expect((await personal.users.getAuthenticated()).data.login).toBe("maintainer");
  await expect(client(world).users.getAuthenticated()).rejects.toMatchObject({ status: 403 });
  const { data } = await client(world).repos.getCommit({ ...repo, ref: world.sha("main") });
  expect(data.author?.login).toBe("maintainer");
});

test("a fault before a request prevents it, and one after it only hides the answer", async () => {
  const world = await newWorld();
  const pull = world.openPull("topic", { files: { a: "a\n" } });
  const match = "POST /issues/{issue_number}/comments";
  const post = (body: string) => client(world).issues.createComment({ ...repo, issue_number: pull.number, body });

  world.github.intercept({ when: "before", match, fault: "reset" });
  await expect(post("Lost")).rejects.toThrow();
  world.github.intercept({ when: "after", match, fault: { status: 502 } });
  await expect(post("Hidden")).rejects.toMatchObject({ status: 502 });
  await post("Plain");
  expect(pull.comments().map(({ body }) => body)).toEqual(["Hidden", "Plain"]);
});

test("only a token that may write issues creates a label by adding it", async () => {
  const world = await newWorld();
  world.github.guardsNewLabels = true;
  const pull = world.openPull("topic", { files: { a: "a\n" } });
  const add = (api: Octokit) => api.issues.addLabels({ ...repo, issue_number: pull.number, labels: ["qa"] });

  await expect(add(client(world))).rejects.toThrow("You do not have permission to create labels on this repository.");
  await add(client(world, world.github.token("app")));
  pull.unlabel("qa");
  await add(client(world));
  expect(pull.data.labels).toEqual(["qa"]);
});

test("lists the latest attempt of a check in each suite, and leaves the pull request's date alone", async () => {
  const world = await newWorld();
  const pull = world.openPull("topic", { files: { a: "a\n" } });
  const before = pull.data.updatedAt;
  pull.check("test", "failure");
  const again = pull.check("test", "in_progress");
  const job = pull.check("test", "skipped", { runId: 7 });
  pull.check("test", "success", { sha: world.sha("main") });
  const api = client(world);
  const target = { ...repo, ref: pull.sha.slice(0, 12), per_page: 1 };

  expect(await api.paginate(api.checks.listForRef, target)).toMatchObject([
    { conclusion: "skipped", details_url: `${world.github.serverUrl}/acme/shop/actions/runs/7/job/${job.id}` },
    { status: "in_progress", conclusion: null, html_url: again.url, head_sha: pull.sha },
  ]);
  expect((await api.checks.listForRef({ ...target, filter: "all" })).data.total_count).toBe(3);
  expect(pull.data.updatedAt).toBe(before);
  const weak = client(world, world.github.token("read-only"));
  await expect(weak.checks.listForRef(target)).rejects.toMatchObject({ status: 403 });
  await expect(api.checks.listForRef({ ...repo, ref: "1".repeat(40) })).rejects.toMatchObject({ status: 422 });
});

test("combines the latest status of each context", async () => {
  const world = await newWorld();
  const pull = world.openPull("topic", { files: { a: "a\n" } });
  const combined = async (page = 1, api = client(world)) =>
    (await api.repos.getCombinedStatusForRef({ ...repo, ref: pull.sha, per_page: 1, page })).data;

  expect(await combined()).toMatchObject({ state: "pending", total_count: 0 });
  pull.setStatus("lint", "success");
  pull.setStatus("test", "error");
  expect(await combined()).toMatchObject({ state: "failure", total_count: 2, statuses: [{ context: "lint" }] });
  pull.setStatus("Test", "success", { url: "https://ci.invalid/1" });
  expect(await combined(2)).toMatchObject({ state: "success", statuses: [{ target_url: "https://ci.invalid/1" }] });
  await expect(combined(1, client(world, world.github.token("read-only")))).rejects.toMatchObject({ status: 403 });
});

test("a review, a dismissal, a change of draft and a comment each change the pull request's date", async () => {
  const world = await newWorld();
  const pull = world.openPull("topic", { files: { a: "a\n" }, draft: true });
  const api = client(world);
  const dates = new Set([pull.data.updatedAt]);
  const first = pull.review("maintainer", "CHANGES_REQUESTED");
  dates.add(pull.data.updatedAt);
  const changes = [first.dismiss, () => pull.review("author", "COMMENTED"), () => pull.setDraft(false)];
  for (const change of [...changes, () => pull.say("Ready")]) {
    change();
    dates.add(pull.data.updatedAt);
  }

  expect(dates.size).toBe(6);
  expect((await api.pulls.list(repo)).data).toMatchObject([{ draft: false }]);
  expect(await api.paginate(api.pulls.listReviews, { ...repo, pull_number: pull.number, per_page: 1 })).toMatchObject([
    { state: "DISMISSED", user: { login: "maintainer" }, commit_id: pull.sha },
    { state: "COMMENTED", user: { login: "author" } },
  ]);
});
