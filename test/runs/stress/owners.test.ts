import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lines, stage, stagingWorld } from "../../world/scenario.ts";
import type { World } from "../../world/world.ts";

/** The server turns down a push to `staging` with whatever this command prints about its new commits, `$range`. */
function refuseWith(world: World, command: string): void {
  const hook = `#!/bin/sh
while read -r _ new ref; do
  [ "$ref" = refs/heads/staging ] || continue
  range="main..$new"
  said=$(${command})
  [ -z "$said" ] || { printf 'error: GH013: Repository rule violations found.\\n%s\\n' "$said"; exit 1; }
done
`;
  writeFileSync(join(world.github.repository.path, "hooks/pre-receive"), hook, { mode: 0o755 });
}

test.each([
  ["a file", "git log --format= --name-only $range | grep '\\.pem$' | sed 's/.*/- File path is restricted: &:1/'"],
  ["a commit", "git log --format='- Found a violation in %H' $range -- key.pem"],
])("a push that is refused for %s of one member goes out without it, until the rule is gone", async (_what, rule) => {
  const world = await stagingWorld();
  const [guilty, sound] = [stage(world, "guilty", { "key.pem": "k\n" }), stage(world, "sound")];
  refuseWith(world, rule);

  expect((await world.build()).member(guilty)).toMatchObject({ state: "excluded", reason: "push-refused" });
  expect([world.merged("staging"), guilty.report()]).toEqual([[sound.sha], expect.stringContaining("GH013")]);
  refuseWith(world, "true");
  expect((await world.build()).standings()).toEqual(["sound included", "guilty included"]);
});

test("a rule that our own merges break costs no member its place", async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  await world.build();
  const tip = world.sha("staging");
  pull.push({ "search.txt": "again\n" });
  refuseWith(world, "git log --format='- Commit message must match a pattern: %H' $range");

  const run = await world.runAction();
  expect([run.status, run.metabranch().reason, world.sha("staging")]).toEqual([1, "push-protected", tip]);
});

test("a member whose merge ends in an error is excluded, and the others go out", async () => {
  const long = "n".repeat(300);
  const world = await stagingWorld("branches: [first, {branch: faulty, options: -Xpatience}, last]");
  world.commit("first", { [long]: lines({ 2: "first" }) });
  const faulty = world.openPull("faulty", { files: { [long]: lines({ 2: "faulty" }) } });
  world.commit("last", { "last.txt": "l\n" });

  const run = await world.build();
  expect(run.standings()).toEqual(["first included", "faulty excluded", "last included"]);
  expect(faulty.report()).toContain("File name too long");
});
