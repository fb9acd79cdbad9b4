import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { resolvedCart, SHOP } from "../demo/sample.ts";
import { projectFile } from "../world/process.ts";
import type { PullRequest } from "../world/pull-request.ts";
import { newWorld } from "../world/scenario.ts";
import { commandsIn, finishAsTold, startAsTold } from "../world/teaching.ts";

const page = readFileSync(projectFile("docs/first-steps.md"), "utf8");

/** The comment that one of the page's pictures shows. `.ci/pictures.ts` asks for a copy, and draws it. */
function pictured(name: string, pull: PullRequest): string {
  expect(page).toContain(`(first-steps-${name}.png)`);
  const folder = process.env.METABRANCH_TEST_COMMENTS;
  if (folder) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `${name}.md`), pull.report());
  }
  return pull.report();
}

test("the manual's first steps go as it says", { tags: "variant" }, async () => {
  const [label, branch, path] = ["metabranch:qa", "metabranch/qa", "src/cart.js"];
  const cart = String(SHOP[path]);
  const withGoods = (more: string) => ({
    [path]: cart.replace("subtotal(cart.items);", `subtotal(cart.items) ${more};`),
  });
  const world = await newWorld({ files: { [path]: cart } });
  const open = (number: number, name: string, files: Record<string, string>) => world.openPull(name, { number, files });
  const coupons = open(11, "coupons", withGoods("- cart.coupon.value"));
  const search = open(12, "search", { "src/search.js": "search\n" });
  const wrap = open(14, "gift-wrap", withGoods("+ (cart.giftWrap ? 300 : 0)"));
  await world.build();
  expect(world.tip(branch)).toBeUndefined();

  coupons.label(label);
  search.label(label);
  await world.build();
  expect(pictured("in", coupons)).toContain(`In \`${branch}\` at ${coupons.sha.slice(0, 7)}`);

  wrap.label(label);
  await world.build();
  expect(world.merged(branch)).toEqual([coupons.sha, search.sha]);
  const conflict = pictured("conflict", wrap);
  expect(conflict).toContain("conflicts with #11");
  expect(commandsIn(conflict)).toHaveLength(2);
  for (const block of commandsIn(conflict)) expect(page).toContain(block);

  const clone = await world.clone({ login: "maintainer" });
  await startAsTold(clone, conflict);
  const both = resolvedCart(clone.read(path));
  expect(both).toContain(/```js\n(.+)\n```/.exec(page)?.[1]);
  await finishAsTold(clone, conflict, { [path]: both });
  await world.build();
  expect(world.merged(branch)).toEqual([coupons.sha, search.sha, wrap.sha]);
  expect(world.refs("refs/heads/metabranch-resolve/")).toEqual({});
  expect(pictured("resolved", wrap)).toContain("as maintainer resolved it");

  search.unlabel(label);
  coupons.squash();
  await world.build();
  expect([world.merged(branch), world.read(branch, path)]).toEqual([[wrap.sha], both]);
  expect(pictured("update", wrap)).toContain("`/metabranch update`");

  wrap.say("/metabranch update");
  await world.build();
  expect(world.read("gift-wrap", path)).toBe(both);

  wrap.squash();
  await world.build();
  expect(world.tip(branch)).toBeUndefined();
});
