import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { stage, stagingWorld } from "../world/scenario.ts";
import type { World } from "../world/world.ts";

const failed = (words: string) => ({ receipt: "confused", reply: expect.stringContaining(words) });

/** An environment whose git says this and fails, whenever its arguments contain `words`. */
function withFailingGit(world: World, words: string, says: string) {
  const folder = world.folder("bin");
  const git = execFileSync("sh", ["-c", "command -v git"], { encoding: "utf8" }).trim();
  const script = `#!/bin/sh\ncase "$*" in *"${words}"*) echo "${says}" >&2; exit 128;; esac\nexec "${git}" "$@"\n`;
  writeFileSync(join(folder, "git"), script, { mode: 0o755 });
  return { PATH: folder + delimiter + process.env.PATH };
}

test("a command that meets a bug, or whose push is refused, is told so and stops nobody", async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  await world.build();
  const stray = world.commit("staging", { "hotfix.txt": "h\n" });
  await world.build();
  world.github.protections.set("search", "locked");
  // An answer without a pull request in it, which no code expects.
  world.github.intercept({ when: "before", match: "POST /pulls", times: 9, fault: { status: 201 } });
  const joining = world.openPull("joining", { files: { "joining.txt": "new\n" } });
  const [route, land] = [pull.say(`/metabranch route ${stray}`), pull.say("/metabranch land staging")];
  const later = [joining.say("/metabranch add staging"), joining.say("/metabranch status")];

  await world.build();
  expect([pull.answerTo(route), pull.answerTo(land)]).toEqual([failed("GH006"), failed("bug in metabranch")]);
  expect(pull.answerTo(land).reply).not.toContain("action.js");
  expect(later.map((comment) => joining.answerTo(comment).receipt)).toEqual(["rocket", "rocket"]);
  expect(world.merged("staging")).toEqual([pull.sha, joining.sha]);
  expect((await world.build()).traffic.writes).toEqual([]);
});

test("a command waits for an outage to pass, but not for git to stop failing", { tags: "variant" }, async () => {
  const world = await stagingWorld("forks: approved");
  const [own, fork] = [stage(world, "own"), stage(world, "outsider:typo")];
  const reviewed = fork.sha;
  fork.push({ "typo.txt": "again\n" });
  const [approve, rebuild] = [fork.say(`/metabranch approve ${reviewed}`), fork.say("/metabranch rebuild")];
  const buildWhile = async (says: string) => {
    await world.build({ env: withFailingGit(world, `--is-ancestor ${reviewed}`, says) });
    return [fork.answerTo(approve), fork.answerTo(rebuild).receipt];
  };

  for (const outage of ["fatal: The requested URL returned error: 503", "fatal: No space left on device"])
    expect(await buildWhile(outage)).toEqual([{ receipt: "", reply: undefined }, ""]);
  expect(world.merged("staging")).toEqual([own.sha]);
  expect(await buildWhile("fatal: bad object")).toEqual([failed("bad object"), "rocket"]);
});

test("an outage while the bot reads the repository again fails no build", async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  pull.say("/metabranch rebuild");
  const run = () => world.github.intercept({ when: "before", match: "GET /pulls", fault: { status: 404 } });
  world.github.intercept({ when: "after", match: "GET /issues/comments", run });

  expect((await world.build()).annotated("warning")).toContain("404");
  expect(world.merged("staging")).toEqual([pull.sha]);
});
