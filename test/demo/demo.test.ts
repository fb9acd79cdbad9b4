import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BUNDLE, projectFile } from "../world/process.ts";
import { newWorld } from "../world/scenario.ts";

test("the demo shows the graph and the comments, and saves them", async () => {
  const world = await newWorld();
  const out = world.folder("out");
  const { status, log } = await world.processes.start(
    process.execPath,
    ["--import", "tsx", "test/demo/main.ts", "--out", out],
    { cwd: projectFile("."), env: { ...world.developerEnvironment(), METABRANCH_TEST_DIST: BUNDLE } },
  );

  expect(status, log).toBe(0);
  expect(log).toMatch(/\* +[0-9a-f]{7} \(staging\)/);
  expect(log).toMatch(/Comment on #14.*conflict.*src\/cart\.js/is);
  expect(log).toContain("https://staging.shop.example.com");
  expect(readFileSync(join(out, "comment-14-resolved.md"), "utf8")).toMatch(/In `staging`.*src\/cart\.js/s);
  expect(readFileSync(join(out, "dashboard.md"), "utf8")).toMatch(/Left out.*#14/s);
  expect(log).toContain("Pushes and comments: 0.");
  expect(readdirSync(out)).toContain("summary.md");
  expect(readFileSync(join(out, "comment-14.md"), "utf8")).toContain("#11");
});
