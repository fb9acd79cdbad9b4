import nock from "nock";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { classifyRefusal } from "../../src/git/refusal.ts";
import { Api } from "../../src/github/api.ts";
import { pullThread } from "../../src/github/comments.ts";
import { recentIssues } from "../../src/github/issues.ts";
import { removeLabel } from "../../src/github/pulls.ts";
import { setStatus } from "../../src/github/statuses.ts";
import { objectId } from "../../src/model/ids.ts";

const waits = vi.hoisted((): number[] => []);
vi.mock("node:timers/promises", () => ({ setTimeout: async (ms: number) => void waits.push(ms) }));

/** Octokit's plugins wait with the global timer. */
function skipWaits(): void {
  const { setTimeout: real } = globalThis;
  vi.stubGlobal("setTimeout", (action: () => void, ms = 0) => {
    if (ms < 500 || ms === NEVER) return real(action, ms);
    waits.push(ms);
    return real(action, 0);
  });
}

const SERVER = "http://127.0.0.1:1";
const NEVER = 999_999;
const COMMENTS = "/issues/1/comments";
const next = (path: string, server = SERVER) => ({ link: `<${server}/repos/acme/shop${path}?page=2>; rel="next"` });
const comment = (id: number) => ({ id, number: id, body: "", user: null, created_at: "", updated_at: "" });
const github = () => nock(`${SERVER}/repos/acme/shop`);
const listing = () => github().get(COMMENTS).query(true);
const api = (patienceMs = 60_000) =>
  new Api({ apiUrl: SERVER, serverUrl: SERVER, owner: "acme", repo: "shop", token: "secret", patienceMs });
const thread = (patienceMs?: number) => pullThread(api(patienceMs), 1);

beforeEach(() => {
  nock.disableNetConnect();
  skipWaits();
  // Only the date stands still, so that a wait is the same at any moment of a second.
  vi.setSystemTime(5_000_000);
});
afterEach(() => {
  nock.abortPendingRequests();
  nock.cleanAll();
  waits.length = 0;
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

test("a read is tried four times, and GitHub's error page is not quoted", async () => {
  listing().times(4).reply(502, "<!DOCTYPE html><title>Unicorn!</title>", { "content-type": "text/html" });

  await expect(thread().list()).rejects.toThrow("Could not read the comments on #1: Bad Gateway (502).");
  expect(waits).toEqual([500, 2000, 4500]);
});

test("a server that never answers is given up on, and not called a 500", async () => {
  listing().times(4).delay(NEVER).reply(200, []);

  await expect(thread(20).list()).rejects.toThrow("Could not read the comments on #1: no answer in time.");
});

test("a creation is not repeated after a 502, but is after a rate limit", async () => {
  github().post(COMMENTS).reply(429, {}, { "retry-after": "7" }).post(COMMENTS).reply(502);
  const unused = github().post(COMMENTS).reply(201, comment(1));

  await expect(thread().create("text")).rejects.toMatchObject({ problem: "unavailable" });
  expect([waits, unused.isDone()]).toEqual([[8000], false]);
});

test("a creation is not repeated when the connection breaks, and the next read still is", async () => {
  github().post(COMMENTS).replyWithError("socket hang up");
  const unused = github().post(COMMENTS).reply(201, comment(1));
  listing().reply(502).get(COMMENTS).query(true).reply(200, []);
  const one = thread();

  await expect(one.create("text")).rejects.toThrow("Could not comment on #1: socket hang up.");
  expect(await one.list()).toEqual([]);
  expect([waits, unused.isDone()]).toEqual([[500], false]);
});

test("the time is GitHub's", async () => {
  listing().reply(200, [], { date: new Date(1_000_000).toUTCString() });
  const one = api();

  await pullThread(one, 1).list();
  expect(one.now()).toBe(1_000_000);
});

test.each([301, 307])("a %i for a renamed repository is followed with the method, body and token", async (status) => {
  github()
    .post(COMMENTS)
    .reply(status, "", { location: `${SERVER}/repositories/7${COMMENTS}` });
  nock(SERVER, { reqheaders: { authorization: "token secret" } })
    .post(`/repositories/7${COMMENTS}`, { body: "text" })
    .reply(201, comment(5));

  expect(await thread().create("text")).toMatchObject({ id: 5 });
});

test("a next page is asked of the same server, whichever the link names", async () => {
  listing().reply(200, [comment(1)], next(COMMENTS, "http://127.0.0.1:2"));
  github()
    .get(COMMENTS)
    .query({ page: 2 })
    .reply(200, [comment(2)]);

  expect(await thread().list()).toMatchObject([{ id: 1 }, { id: 2 }]);
});

test("a 409 is not an empty list, and is not repeated", async () => {
  listing().reply(409, { message: "Conflict" });

  await expect(thread().list()).rejects.toThrow("Could not read the comments on #1: Conflict (409).");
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

test("the 76th write of a minute waits, and no other, nor one of another run", async () => {
  github().post(COMMENTS).times(77).reply(201, comment(1));
  const one = thread();

  for (let count = 0; count < 76; count++) await one.create("text");
  await thread().create("text");
  expect(waits).toEqual([60_000]);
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
    .reply(200, [comment(1), comment(2)], next("/issues"));
  github()
    .get("/issues")
    .query(true)
    .reply(200, [comment(2), comment(3)]);
  listing()
    .times(50)
    .reply(200, [comment(1)], next(COMMENTS));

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
  expect(classifyRefusal(`!\tabc:refs/heads/${branch}\t${said}`, false)?.kind).toBe(kind);
});
