import { expect, test } from "vitest";
import { stage, stagingWorld } from "../world/scenario.ts";

test("approved takes a writer's approval, and no writer's standing objection", async () => {
  const world = await stagingWorld("require: approved");
  const pull = stage(world, "search");
  const reason = async () => (await world.build()).member(pull).waitsFor;

  pull.review("visitor", "APPROVED");
  expect(await reason()).toEqual({ why: "no-approval" });
  pull.review("visitor", "CHANGES_REQUESTED");
  pull.review("maintainer", "APPROVED");
  pull.review("maintainer", "COMMENTED");
  expect(await reason()).toBeUndefined();
  world.github.clock.advance(60);
  const objection = pull.review("author", "CHANGES_REQUESTED");
  expect(await reason()).toMatchObject({ why: "changes-requested", name: "author" });
  objection.dismiss();
  expect(await reason()).toBeUndefined();
});

test("a member that has turned red goes on saying so while reviews cannot be read", { tags: "variant" }, async () => {
  const world = await stagingWorld("require: [green, approved]");
  const pull = stage(world, "search");
  pull.review("maintainer", "APPROVED");
  pull.check("test", "success");
  await world.build();
  const match = "GET /pulls/{pull_number}/reviews";
  world.github.intercept({ when: "before", match, times: Infinity, fault: { status: 403 } });
  pull.check("test", "failure");

  expect((await world.build()).member(pull).reason).toBe("not-green");
  expect((await world.build()).traffic.writes).toEqual([]);
  pull.check("test", "success");
  expect((await world.build()).member(pull)).toMatchObject({ reason: "not-approved", waitsFor: { why: "unread" } });
  expect(pull.report()).toContain("takes only members that have passed their checks and are approved.");
});

test.for(["answers", "fails"])(
  "a lost approval is noticed without its event, when GraphQL %s",
  { tags: "variant" },
  async (how) => {
    const world = await stagingWorld("require: approved");
    const [kept, dismissed, objected, buried] = [
      stage(world, "a"),
      stage(world, "b"),
      stage(world, "c"),
      stage(world, "d"),
    ];
    const approval = dismissed.review("maintainer", "APPROVED");
    for (const pull of [kept, objected, buried]) pull.review("maintainer", "APPROVED");
    await world.build();
    kept.review("visitor", "CHANGES_REQUESTED");
    approval.dismiss();
    for (const login of ["visitor", "approver[bot]"]) dismissed.review(login, "APPROVED");
    for (const pull of [objected, buried]) pull.review("author", "CHANGES_REQUESTED");
    for (let n = 0; n < 100; n++) buried.review("maintainer", "APPROVED");
    if (how === "fails") world.github.intercept({ when: "before", match: "POST /graphql", fault: { status: 502 } });

    expect([(await world.build()).annotations, world.merged("staging")]).toEqual([[], [kept.sha]]);
  },
);

test("ready leaves out drafts, and a glob's branches that have no open pull request", async () => {
  const world = await stagingWorld("require: ready", 'branches: ["bump/**", "!bump/react"]');
  const open = (name: string, draft = false) => world.openPull(`bump/${name}`, { draft, files: { [name]: "1\n" } });
  const [zod, draft, closed] = [open("zod"), open("draft", true), open("closed"), open("react")];
  closed.close();
  const command = zod.say("/metabranch remove staging");

  const run = await world.build();
  expect(run.standings()).toEqual(["bump/closed excluded", "bump/draft excluded", "bump/zod included"]);
  expect([run.member(draft).reason, draft.report()]).toEqual(["not-ready", expect.stringContaining("is a draft")]);
  const again = zod.say("/metabranch remove staging");
  draft.setDraft(false);
  expect((await world.build()).member(draft).state).toBe("included");
  for (const said of [command, again]) expect(zod.answerTo(said).reply).toContain('add `"!bump/zod"` to `branches`');
});
