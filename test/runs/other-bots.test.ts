import { expect, test } from "vitest";
import { COMMENT_MARKER, type PullRequest } from "../world/pull-request.ts";
import { newWorld, stage, stagingConfig, stagingWorld } from "../world/scenario.ts";

const RECORD = "refs/metabranch/records/staging";
const ORDERS = "refs/metabranch/orders";

const by = (login: string, pull: PullRequest) =>
  pull.comments().flatMap(({ user, body, id }) => (user.login === login ? [{ id, body }] : []));

test.each(["workflow", "app"] as const)("another bot's comment, issue and rocket are not the %s's", async (kind) => {
  const world = await newWorld({ config: `${stagingConfig()}dashboard: true\n` });
  const { github } = world;
  const token = github.token(kind, { grants: { contents: "write", "pull-requests": "write", issues: "write" } });
  const pull = world.openPull("search", { files: { "search.txt": "new\n" } });
  const { id, body } = pull.say(`${COMMENT_MARKER}\nAn echo.`, "echo[bot]");
  const issue = github.openIssue({ author: "echo[bot]", body: "<!-- metabranch dashboard -->" });
  const commands = [pull.say("/metabranch thaw staging"), pull.say("/metabranch add staging")];
  for (const { reactions } of commands)
    reactions.push({ ...github.stamp(github.accounts.user("echo[bot]")), content: "rocket" });

  await world.build({ token });
  expect(world.merged("staging")).toEqual([pull.sha]);
  expect(commands.map((comment) => pull.answerTo(comment).receipt)).toEqual(["rocket,confused", "rocket,rocket"]);
  expect(by("echo[bot]", pull)).toEqual([{ id, body }]);
  expect(by(token.user.login, pull).at(-1)?.body).toContain("In `staging`");
  expect(issue).toMatchObject({ state: "open", body: "<!-- metabranch dashboard -->" });
  expect((await world.build({ token })).traffic).toMatchObject({ apiCalls: 3, writes: [] });
});

test("an App that has lost all its state repeats no command, and leaves one true comment on each", {
  tags: "variant",
}, async () => {
  const world = await stagingWorld();
  const token = world.github.token("app");
  const [stays, leaves] = [stage(world, "stays"), stage(world, "leaves")];
  await world.build({ token });
  const ids = () => [stays, leaves].map((pull) => by(token.user.login, pull).map(({ id }) => id));
  const before = ids();

  leaves.unlabel("staging");
  world.deleteRef(RECORD);
  await world.build({ token });
  expect([stays.report(), leaves.report()]).toEqual([
    expect.stringContaining("In `staging`"),
    expect.stringContaining("No longer in"),
  ]);
  expect(ids()).toEqual(before);

  const add = leaves.say("/metabranch add staging");
  await world.build({ token });
  leaves.unlabel("staging");
  for (const ref of [RECORD, ORDERS]) world.deleteRef(ref);
  await world.build({ token });
  expect([leaves.data.labels, leaves.answerTo(add).receipt, ids()]).toEqual([[], "rocket", before]);
  expect(leaves.report()).toContain("No longer in");
  expect((await world.build({ token })).traffic.writes).toEqual([]);
});

test("an App that was stopped before it could note its login still says farewell, and only in its own comment", {
  tags: "variant",
}, async () => {
  const world = await stagingWorld();
  const token = world.github.token("app");
  const pull = stage(world, "search");
  const echo = pull.say(`${COMMENT_MARKER}\nAn echo.`, "echo[bot]");
  let unnoted = "";
  const run = () => {
    unnoted = world.sha(RECORD);
  };
  world.github.intercept({ when: "after", match: "POST /issues/{issue_number}/comments", run });
  await world.build({ token });
  world.setRef(RECORD, unnoted);

  pull.unlabel("staging");
  await world.build({ token });
  expect(by(token.user.login, pull)).toMatchObject([{ body: expect.stringContaining("No longer in") }]);
  expect(by("echo[bot]", pull)).toEqual([{ id: echo.id, body: `${COMMENT_MARKER}\nAn echo.` }]);
});
