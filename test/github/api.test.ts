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
