import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { projectFile } from "../../world/process.ts";
import { newWorld, stage, stagingWorld } from "../../world/scenario.ts";
import { GitHub } from "../github.ts";
import { type Call, Description } from "./description.ts";
import { DESCRIPTION_FILE } from "./file.ts";
import { Witness } from "./witness.ts";

const REPOSITORY = "/repos/acme/shop";

// CI always has the file. Elsewhere `npm run description` gets it.
describe.runIf(existsSync(DESCRIPTION_FILE))("against GitHub's description", () => {
  let loaded: Description | undefined;
  const description = () => (loaded ??= new Description());
  const reaction = { id: 1, node_id: "a", user: null, content: "eyes", created_at: "2026-01-05T09:00:00Z" };
  const sound: Call = {
    method: "POST",
    path: `${REPOSITORY}/issues/comments/7/reactions`,
    query: new URLSearchParams(),
    body: '{"content":"eyes"}',
    status: 201,
    answer: JSON.stringify(reaction),
  };
  const listing = { method: "GET", path: `${REPOSITORY}/pulls`, body: "", status: 200, answer: "[]" };

  test("a sound call passes", () => {
    expect(description().judge(sound)).toEqual({
      operation: "POST /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions",
      mismatches: [],
    });
  });

  test.each<[Partial<Call>, string]>([
    [{ method: "PUT" }, "no such operation"],
    [{ path: `${REPOSITORY}/issues/comments/undefined/reactions` }, "path/comment_id must be integer"],
    [{ ...listing, query: new URLSearchParams("state=merged") }, "query/state must be equal to one of"],
    [{ ...listing, query: new URLSearchParams("labels=qa") }, "query must NOT have additional properties"],
    [{ ...listing, body: "{}" }, "takes no body"],
    [{ body: "" }, "needs a body"],
    [{ body: '{"content":"tick"}' }, "request/content must be equal to one of"],
    [{ body: '{"content":"eyes","colour":"red"}' }, "request must NOT have unevaluated properties"],
    [{ status: 202 }, "the status 202 is not described"],
    [{ answer: JSON.stringify({ ...reaction, user: { id: 1 } }) }, "answer(201)/user must have required property"],
    [{ answer: JSON.stringify({ ...reaction, created_at: "today" }) }, 'must match format "date-time"'],
    [{ status: 422, answer: '{"message":"No"}' }, "documentation_url"],
  ])("%j does not", (change, mismatch) => {
    expect(
      description()
        .judge({ ...sound, ...change })
        .mismatches.join(),
    ).toContain(mismatch);
  });

  test("a mismatch fails the scenario, and only the product's calls count as covered", async () => {
    const world = await stagingWorld();
    const log = join(world.folder("log"), "traffic");
    const witness = new Witness(description(), log);
    stage(world, "a");
    world.github.witness = witness;
    await world.build();

    const github = await GitHub.start({ private: false });
    github.witness = witness;
    await fetch(`${github.repositoryUrl}/deployments`);
    await fetch(`${github.repositoryUrl}/pulls?sort=size`);
    await expect(github.stop()).rejects.toThrow("GET /repos/{owner}/{repo}/pulls departs from");
    expect(readFileSync(log, "utf8")).toContain("POST /repos/{owner}/{repo}/issues/{issue_number}/comments\n");
    expect(readFileSync(log, "utf8")).not.toContain("deployments");
  });
});

test("the check of coverage names each call that no traffic has covered, and each that it overlooked", async () => {
  const folder = (await newWorld()).folder("source");
  mkdirSync(join(folder, "github"));
  const calls = 'rest.pulls.list(); rest.checks\n  .listForRef(); request("GET /rate_limit"); graphql("{}");';
  writeFileSync(join(folder, "github/calls.ts"), calls);
  writeFileSync(join(folder, "elsewhere.ts"), "snapshot.pulls.get(1); rest.pulls.listReviews();");
  writeFileSync(join(folder, "log"), "GET /repos/{owner}/{repo}/pulls\nGET /user\n");

  const args = ["--import", "tsx", ".ci/operations.ts", join(folder, "log"), folder];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: projectFile("."), encoding: "utf8" });
  expect(stderr.match(/(GET|POST) [^,]+/g)?.sort()).toEqual([
    "GET /rate_limit",
    "GET /repos/{owner}/{repo}/commits/{ref}/check-runs",
    "GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews",
    "GET /user",
    "POST /graphql",
  ]);
  expect(status).toBe(1);
});
