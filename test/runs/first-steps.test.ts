import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { projectFile } from "../world/process.ts";
import { lines, newWorld } from "../world/scenario.ts";
import { commandsIn, finishAsTold } from "../world/teaching.ts";

test("the manual's first steps go as it says", { tags: "variant" }, async () => {
  const [label, branch] = ["metabranch:qa", "metabranch/qa"];
  const world = await newWorld({ files: { "cart.txt": lines() } });
  const open = (name: string, files: Record<string, string>) => world.openPull(name, { labels: [label], files });
  const coupons = open("coupons", { "cart.txt": lines({ 2: "coupons" }) });
  const search = open("search", { "search.txt": "search\n" });
  await world.build();
  const wrap = open("gift-wrap", { "cart.txt": lines({ 2: "gift wrap" }) });
  await world.build();
  expect(world.merged(branch)).toEqual([coupons.sha, search.sha]);

  const commands = commandsIn(wrap.report());
  expect(commands).toHaveLength(2);
  for (const block of commands) expect(readFileSync(projectFile("docs/first-steps.md"), "utf8")).toContain(block);
  const clone = await world.clone();
  const both = lines({ 2: "both" });
  await clone.shell(commands[0] ?? "");
  await finishAsTold(clone, wrap.report(), { "cart.txt": both });
  await world.build();
  expect(world.merged(branch)).toEqual([coupons.sha, search.sha, wrap.sha]);

  search.unlabel(label);
  coupons.squash();
  await world.build();
  expect([world.merged(branch), world.read(branch, "cart.txt")]).toEqual([[wrap.sha], both]);

  wrap.say("/metabranch update");
  await world.build();
  expect(world.read("gift-wrap", "cart.txt")).toBe(both);

  wrap.squash();
  await world.build();
  expect(world.git("branch", "--list", branch)).toBe("");
});
