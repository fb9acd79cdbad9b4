import nock from "nock";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { classifyRefusal } from "../../src/git/refusal.ts";
import { Api } from "../../src/github/api.ts";
import { pullThread } from "../../src/github/comments.ts";
import { recentIssues } from "../../src/github/issues.ts";
import { removeLabel } from "../../src/github/labels.ts";
import { setStatus } from "../../src/github/statuses.ts";
import { objectId } from "../../src/model/ids.ts";

const waits = vi.hoisted((): number[] => []);
vi.mock("node:timers/promises", () => ({ setTimeout: async (ms: number) => void waits.push(ms) }));

const SERVER = "http://127.0.0.1:1";
const COMMENTS = "/issues/1/comments";
const NEXT = { link: `<${SERVER}>; rel="next"` };
const comment = (id: number) => ({ id, number: id, body: "", user: null, created_at: "", updated_at: "" });
const github = () => nock(`${SERVER}/repos/acme/shop`);
const listing = () => github().get(COMMENTS).query(true);
const api = (patienceMs = 60_000) =>
  new Api({ apiUrl: SERVER, serverUrl: SERVER, owner: "acme", repo: "shop", token: "secret", patienceMs });
const thread = (patienceMs?: number) => pullThread(api(patienceMs), 1);

beforeEach(() => nock.disableNetConnect());
afterEach(() => {
  nock.abortPendingRequests();
  nock.cleanAll();
  waits.length = 0;
});

test("a read is tried four times, and GitHub's error page is not quoted", async () => {
  listing().times(4).reply(502, "<!DOCTYPE html><title>Unicorn!</title>", { "content-type": "text/html" });

  await expect(thread().list()).rejects.toThrow("Could not read the comments on #1: Bad Gateway (502).");
  expect(waits).toEqual([500, 2000, 6000]);
});

test("a server that never answers is given up on, and not called a 500", async () => {
  listing().times(4).delay(60_000).reply(200, []);

  await expect(thread(20).list()).rejects.toThrow("Could not read the comments on #1: no answer in time.");
});

test("a creation is not repeated after a 502, but is after a rate limit", async () => {
  github().post(COMMENTS).reply(429, {}, { "retry-after": "7" }).post(COMMENTS).reply(502);
  const unused = github().post(COMMENTS).reply(201, comment(1));

  await expect(thread().create("text")).rejects.toMatchObject({ problem: "unavailable" });
  expect([waits, unused.isDone()]).toEqual([[7000], false]);
});

const primary = (reset: number) => ({
  date: new Date(1_000_000).toUTCString(),
  "x-ratelimit-remaining": "0",
  "x-ratelimit-reset": String(1000 + reset),
});

test.each([
  ["a primary limit that ends soon", "API rate limit exceeded", primary(89), [90_000, 90_000]],
  ["a primary limit that ends late", "API rate limit exceeded", primary(3000), []],
  ["a secondary limit with a time", "You have exceeded a secondary rate limit", { "retry-after": "100" }, [100_000]],
  ["a secondary limit without one", "You have exceeded a secondary rate limit", {}, [60_000, 60_000, 60_000]],
])("%s is waited for, up to three minutes in all", async (_limit, message, headers, expected) => {
  listing().times(9).reply(403, { message }, headers);

  await expect(thread().list()).rejects.toMatchObject({ problem: "rate-limited" });
  expect(waits).toEqual(expected);
});

test("the 76th write of a minute waits", async () => {
  github().post(COMMENTS).times(76).reply(201, comment(1));
  const one = thread();

  for (let count = 0; count < 76; count++) await one.create("text");
  expect(waits).toHaveLength(1);
});

test.each([
  ["a sign-in page", 200, "<html>Sign in</html>", { "content-type": "text/html" }],
  ["JSON that breaks off", 200, '[{"id":', { "content-type": "application/json" }],
  ["nothing", 200, "", {}],
  ["a redirect to another server", 302, "", { location: "http://127.0.0.1:2/" }],
])("%s is no answer", async (_what, status, body, headers) => {
  listing().reply(status, body, headers).post(COMMENTS).reply(status, body, headers);

  await expect(thread().list()).rejects.toThrow("not from GitHub's API");
  await expect(thread().create("text")).rejects.toThrow("not from GitHub's API");
});

test("an item that slides onto the next page is listed once, and pages that repeat end", async () => {
  github()
    .get("/issues")
    .query(true)
    .reply(200, [comment(1), comment(2)], NEXT);
  github()
    .get("/issues")
    .query(true)
    .reply(200, [comment(2), comment(3)]);
  listing()
    .times(50)
    .reply(200, [comment(1)], NEXT);

  expect((await recentIssues(api())).map(({ id }) => id)).toEqual([1, 2, 3]);
  await expect(thread().list()).rejects.toThrow("the pages repeat");
});

test.each([
  [401, "Bad credentials", "forbidden", /valid/],
  [403, "Resource not accessible by integration", "forbidden", /pull-requests: write/],
  [403, "Unable to create comment because issue is locked.", "locked", /Unlock/],
  [407, "Proxy Authentication Required", "unavailable", /proxy/],
  [410, "Issues are disabled for this repo", "not-found", /exists/],
  [422, "No ref found for: locked/rate limit", "invalid", /message/],
])("%i %s is %s", async (status, message, problem, advice) => {
  github().post(COMMENTS).reply(status, { message });

  await expect(thread().create("text")).rejects.toMatchObject({ problem, advice: expect.stringMatching(advice) });
});

test("a label's name stays one part of the address", async () => {
  const scope = github().delete("/issues/1/labels/a%2Fb%3F%23%20%25%7Bx%7D%3A%F0%9F%9A%80").reply(200, []);

  await removeLabel(api(), 1, "a/b?# %{x}:🚀");
  expect(scope.isDone()).toBe(true);
  await expect(removeLabel(api(), 1, ".")).rejects.toThrow("cannot be removed");
});

test("a status has no emoji and at most 140 characters", async () => {
  const sha = objectId("a".repeat(40));
  const scope = github()
    .post(`/statuses/${sha}`, { state: "failure", context: "?", description: `${"?".repeat(139)}…` })
    .reply(201, {});

  await setStatus(api(), sha, { context: "🚀", state: "failure", description: "🚀".repeat(200) });
  expect(scope.isDone()).toBe(true);
});

test.each([
  ["staging", "[remote rejected] (Internal Server Error)", undefined],
  ["staging", "[remote rejected] (failure)\nremote: fatal error in commit_refs", undefined],
  ["staging", "[remote rejected] (non-fast-forward)", "no-force-push"],
  ["GH013-non-fast-forward", "[remote rejected] (pre-receive hook declined)", "declined"],
])("a push of %s that gets %j is read as %s", (branch, said, kind) => {
  expect(classifyRefusal(`!\tabc:refs/heads/${branch}\t${said}`)?.kind).toBe(kind);
});
