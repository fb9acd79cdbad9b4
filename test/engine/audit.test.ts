import { expect, test } from "vitest";
import { auditCommits, type Replacement } from "../../src/engine/audit/commits.ts";
import { auditMerges, type Claim, type Claims } from "../../src/engine/audit/merges.ts";
import { strayOf } from "../../src/engine/strays/finding.ts";
import { Merger } from "../../src/git/merge.ts";
import { objectId } from "../../src/model/ids.ts";
import { type Files, lines } from "../world/commits.ts";
import { Engine } from "./engine.ts";

const app = (edits: Record<number, string>): Files => ({ "app.txt": lines(edits) });

test("a merge passes only as git's own, or with its departure named and grounded", async () => {
  const engine = await Engine.start();
  const { world, repository } = engine;
  const landed = objectId(world.commit("topic", { "landed.txt": "l\n" }));
  world.commit("topic", { "topic.txt": "t\n" });
  world.commit("rival", app({ 2: "rival" }));
  const squash = objectId(world.squash("main", landed));
  world.commit("main", { "landed.txt": null, ...app({ 2: "main" }) });
  const base = engine.id("main");

  /** What the audit says of a merge of `branch` that has these files on top of the base. */
  const audit = async (branch: string, files: Files, claim: Partial<Claim> = {}, more: Partial<Claims> = {}) => {
    const sha = engine.id(branch);
    const made = await repository.objects.commit(objectId(world.commit("made", files, { from: "main" })));
    const tip = await repository.objects.writeCommit({ ...made, parents: [base, sha] });
    const members = [{ key: "it", sha, options: [], leftBehind: [], resolved: [], ...claim }];
    const claims = { base, tip, members, fixups: [], landed: [], ...more };
    return (await auditMerges(new Merger(repository), claims)).map(({ what }) => what).join();
  };
  const [cut, plain] = [{ "topic.txt": "t\n" }, { "topic.txt": "t\n", "landed.txt": "l\n" }];
  const entry = { commit: landed, count: 1, successor: landed, landedAt: squash };

  expect(await audit("topic", plain)).toBe("");
  expect(await audit("topic", cut)).toContain("landed.txt is not as git merges it");
  expect(await audit("topic", cut, { leftBehind: [{ ...entry, reason: "parent-merged" }] })).toBe("");
  expect(await audit("topic", cut, { leftBehind: [{ ...entry, reason: "landed" }] })).toContain("without a conflict");
  expect(await audit("topic", cut, { leftBehind: [{ ...entry, reason: "parent-merged", landedAt: base }] })).toContain(
    "nothing stands in its place",
  );
  expect(await audit("topic", { ...plain, glue: "g\n" }, {}, { fixups: [{ members: ["it"], paths: ["glue"] }] })).toBe(
    "",
  );
  expect(
    await audit("topic", { ...plain, glue: "g\n" }, {}, { fixups: [{ members: ["it", "absent"], paths: ["glue"] }] }),
  ).toContain("glue is not as git");
  expect(await audit("topic", plain, {}, { landed: [{ key: "old", sha: landed }] })).toContain("said to have landed");
  expect(await audit("topic", plain, { sha: landed })).toContain("does not merge");
  expect(await audit("rival", app({ 2: "both" }))).toContain("no resolution is named");
  expect(await audit("rival", app({ 2: "both" }), { resolved: ["app.txt"] })).toBe("");
  expect(await audit("rival", app({ 2: "rival" }), { options: ["-Xtheirs"] })).toBe("");
});

test("a tip may be replaced only when each commit on it has a true account", async () => {
  const engine = await Engine.start();
  const { world, repository } = engine;
  const [member, base] = [objectId(world.commit("member", { "member.txt": "m\n" })), engine.id("main")];
  const { tip: build } = await engine.build("member");
  const hotfix = objectId(world.commit("staging", { "hotfix.txt": "h\n" }, { from: build }));
  const unpushed = objectId(world.commit("local", { "fix.txt": "f\n" }, { from: member }));
  const before = objectId(world.merge("staging", "local"));
  const stray = async (sha: typeof base, kind: "commit" | "merge" | "amendment") =>
    strayOf(await repository.objects.commit(sha), kind);
  const [fix, merge] = [await stray(hotfix, "commit"), await stray(before, "merge")];

  const audit = async (more: Partial<Replacement>) => {
    const nothing = { earlier: [], strays: [], accounts: [], dropped: [], learned: [], handMerges: [] };
    const replacement = { name: "staging", base, before, after: build, merges: 1, safe: [member], ...nothing, ...more };
    return (await auditCommits(new Merger(repository), replacement)).map(({ what }) => what).join();
  };
  const waiting = { strays: [fix, merge].map((it) => ({ ...it, waitsFor: ["pull:1"] })) };

  expect(await audit({})).toContain("would leave the branch");
  expect(await audit(waiting)).toBe("");
  expect(
    await audit({ after: hotfix, strays: [fix], accounts: [{ ...merge, why: "dropped" }], dropped: [before] }),
  ).toBe("");
  expect(await audit({ after: hotfix, strays: [fix], accounts: [{ ...merge, why: "dropped" }] })).toContain(
    "said to be dropped",
  );
  expect(
    await audit({ after: hotfix, strays: [fix], accounts: [{ ...merge, kind: "amendment", why: "redundant" }] }),
  ).toContain(`${unpushed.slice(0, 7)} would leave`);
  expect(await audit({ strays: [fix, ...waiting.strays.slice(1)] })).toContain("said to be carried");
  expect(await audit({ strays: waiting.strays.slice(1), accounts: [{ ...fix, why: "redundant" }] })).toContain(
    "said to be redundant",
  );
  expect(
    await audit({ strays: waiting.strays.slice(1), accounts: [{ ...fix, why: "in-base", commit: member }] }),
  ).toContain("said to be in-base");
  expect(await audit({ before: undefined, earlier: [hotfix] })).toContain("would leave the branch");
});
