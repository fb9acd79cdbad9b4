import { describe, expect, test } from "vitest";
import { newWorld, stage, stagingConfig, stagingWorld, throughBundle } from "../world/scenario.ts";

const DONE = { receipt: "rocket", reply: undefined };
const IGNORED = { receipt: "", reply: undefined };

function refusal(reason: string | RegExp) {
  return { receipt: "confused", reply: expect.stringMatching(reason) };
}

test("add and remove take effect in the same run, whatever its event, and a re-run repeats neither", async () => {
  const world = await stagingWorld();
  const leaving = stage(world, "leaving");
  const joining = world.openPull("joining", { files: { "joining.txt": "new\n" } });
  const add = joining.say("/metabranch add staging\r\nPlease have a look.");
  const remove = leaving.say("/Metabranch REMOVE Staging");

  const dry = await world.build({ inputs: { "dry-run": true } });
  expect([dry.standings(), dry.traffic.writes]).toEqual([["joining included"], []]);

  await world.build({ event: "schedule" });
  expect(world.merged("staging")).toEqual([joining.sha]);
  expect([joining.data.labels, leaving.data.labels]).toEqual([["staging"], []]);
  expect([joining.answerTo(add), leaving.answerTo(remove)]).toEqual([DONE, DONE]);

  const payload = { action: "created", issue: { number: joining.number }, comment: { id: add.id, body: add.body } };
  const rerun = () => world.build({ event: "issue_comment", payload, env: { GITHUB_RUN_ATTEMPT: "2" } });
  expect((await rerun()).traffic.writes).toEqual([]);

  // With the note of it lost, the receipt still shows that the command was carried out.
  joining.unlabel("staging");
  world.deleteRef("refs/metabranch/orders");
  await rerun();
  expect([joining.data.labels, world.merged("staging")]).toEqual([[], []]);
});

test("a mistyped or impossible command gets a reply that says what is wrong", async () => {
  const world = await newWorld({ config: `${stagingConfig()}  demo:\n` });
  const pull = stage(world, "search");
  const cases: [string, RegExp][] = [
    ["ad staging", /Did you mean `\/metabranch add <name>`/],
    ["add stagign", /Did you mean `staging`/],
    ["add", /Name the metabranch.*`demo` and `staging`/],
    ["add staging demo", /Write it as `\/metabranch add <name>`/],
    ["add @everyone<b>", /called `@everyone<b>`/],
    ["remove demo", /not a member of `demo`/],
    ["thaw staging", /not frozen/],
    ["drop 1234567", /does not name one commit/],
    ["forget", /Nothing is remembered/],
    ["resolve", /no conflict/],
    ["land demo", /no members/],
    [`approve ${pull.sha}`, /not from a fork/],
  ];
  const comments = cases.map(([text]) => pull.say(`/metabranch ${text}`));

  await world.build();
  expect(comments.map((comment) => pull.answerTo(comment))).toEqual(cases.map(([, reason]) => refusal(reason)));
  expect(pull.data.labels).toEqual(["staging"]);
});

test("commands need write access, but anyone may ask for status and help", async () => {
  throughBundle();
  const world = await newWorld({ private: false, config: stagingConfig("preview: https://{slug}.example.com") });
  const { accounts } = world.github;
  accounts.user("triager").role = "triage";
  accounts.user("keeper").role = "maintain";
  const pull = stage(world, "search");
  const other = world.openPull("other", { files: { "other.txt": "new\n" } });
  const refused = ["outsider", "triager"].map((login) => pull.say("/metabranch remove staging", login));
  const allowed = other.say("/metabranch add staging", "keeper");
  const [status, help] = [pull.say("/metabranch status", "outsider"), pull.say("/metabranch help", "outsider")];

  await world.build();
  expect(world.merged("staging")).toEqual([pull.sha, other.sha]);
  for (const comment of refused) expect(pull.answerTo(comment)).toEqual(refusal("needs write access"));
  expect(other.answerTo(allowed)).toEqual(DONE);
  expect(pull.answerTo(status)).toEqual({
    receipt: "rocket",
    reply: expect.stringMatching(/`staging` \| ✅ included \|.* 2 members .*staging\.example\.com/),
  });
  for (const verb of "add remove rebuild approve resolve forget drop freeze thaw land status help".split(" "))
    expect(pull.answerTo(help).reply).toContain(`\`/metabranch ${verb}`);
});

test("quoted, fenced, edited, old and bot comments are not commands, and nor is one on an issue", async () => {
  const world = await stagingWorld();
  const { github } = world;
  const pull = stage(world, "search");
  const text = "/metabranch remove staging";
  const old = pull.say(text);
  github.clock.advance(25 * 3600);
  github.accounts.user("tool[bot]").role = "write";
  const edited = pull.say("Looks good.");
  const comments = [
    old,
    edited,
    ...[`> ${text}`, `\`\`\`\n${text}\n\`\`\``, `    ${text}`, `Try this:\n${text}`, "/metabranches"].map((body) =>
      pull.say(body),
    ),
    pull.say(text, "tool[bot]"),
    github.addComment(github.openIssue({}), github.accounts.user("maintainer"), text),
  ];
  github.update(edited, { body: text });

  await world.build({ token: github.token("app") });
  expect(comments.map((comment) => pull.answerTo(comment))).toEqual(comments.map(() => IGNORED));
  expect(world.merged("staging")).toEqual([pull.sha]);
});

test("under a personal token, its owner's commands count and its own comments do not", async () => {
  const world = await stagingWorld();
  const token = world.github.token("pat");
  const pull = stage(world, "search");
  const help = pull.say("/metabranch help", token.user.login);
  await world.build({ token });
  expect(pull.answerTo(help).receipt).toBe("rocket");

  world.deleteRef("refs/metabranch/orders");
  expect((await world.build({ token, event: "issue_comment" })).traffic.writes).toEqual([]);
});

describe("no command is lost", () => {
  test("behind more than a page of other comments, or to someone else's reaction", async () => {
    const world = await stagingWorld();
    const pull = world.openPull("search", { files: { "search.txt": "new\n" } });
    const add = pull.say("/metabranch add staging");
    add.reactions.push({ ...world.github.stamp(world.github.accounts.user("outsider")), content: "rocket" });
    for (let count = 0; count < 150; count++) pull.say("Any news?");

    const busy = await world.build();
    expect(world.merged("staging")).toEqual([pull.sha]);
    expect(add.reactions.map(({ user }) => user.login)).toEqual(["outsider", "github-actions[bot]"]);
    expect(busy.annotations).toEqual([]);
  });

  test("to a read-only run, or to a reply that could not be posted", async () => {
    const world = await stagingWorld();
    const pull = world.openPull("search", { files: { "search.txt": "new\n" } });
    const [add, status] = [pull.say("/metabranch add staging"), pull.say("/metabranch status")];
    const readOnly = await world.build({
      event: "push",
      env: { GITHUB_ACTOR: "dependabot[bot]" },
      token: world.github.token("read-only"),
    });
    expect([pull.answerTo(add), readOnly.annotated("warning")]).toEqual([IGNORED, ""]);

    const outage = world.github.intercept({
      when: "before",
      match: ({ body }) => body.includes("metabranch reply"),
      times: Number.POSITIVE_INFINITY,
      fault: { status: 502 },
    });
    await world.build();
    expect([pull.answerTo(add), pull.answerTo(status)]).toEqual([DONE, IGNORED]);
    outage.remove();
    await world.build();
    expect(pull.answerTo(status)).toEqual({ receipt: "rocket", reply: expect.stringContaining("included") });
  });

  test("to a flood from outsiders, which gets only so many replies", async () => {
    const world = await stagingWorld();
    const pull = stage(world, "search");
    const flood = Array.from({ length: 12 }, () => pull.say("/metabranch help", "outsider"));
    const status = pull.say("/metabranch status");

    await world.build();
    expect(flood.filter((comment) => pull.answerTo(comment).reply)).toHaveLength(10);
    expect(pull.answerTo(status).reply).toContain("included");
  });
});

test("a frozen branch stays still and green, and members are told that they wait", async () => {
  const world = await stagingWorld();
  const [moving, leaving] = [stage(world, "moving"), stage(world, "leaving")];
  await world.build();
  const [tip, tested] = [world.sha("staging"), moving.sha];

  // The runs of all three were dropped, and their order decides.
  for (const verb of ["freeze", "thaw", "freeze"]) moving.say(`/metabranch ${verb} staging`);
  moving.push({ "moving.txt": "again\n" });
  leaving.unlabel("staging");
  const frozen = await world.build();
  expect(frozen.metabranch()).toMatchObject({ outcome: "unchanged", reason: "frozen", sha: tip });
  expect([world.sha("staging"), frozen.outputs.changed]).toEqual([tip, "[]"]);
  expect(moving.report()).toMatch(new RegExp(`Waiting.*${moving.sha.slice(0, 7)}.*frozen.*${tested.slice(0, 7)}`, "s"));
  expect(leaving.report()).toContain("Leaving");
  expect((await world.build()).traffic.writes).toEqual([]);

  moving.say("/metabranch thaw staging");
  await world.build();
  expect(world.merged("staging")).toEqual([moving.sha]);
  expect(moving.report()).toContain(`In \`staging\` at ${moving.sha.slice(0, 7)}`);
});

test("drop takes a stray off with the command that its comment gives", async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  await world.build();
  const build = world.sha("staging");
  const stray = world.commit("staging", { "debug.txt": "on\n" });
  await world.build();

  const drop = pull.say(/`(\/metabranch drop \w+)`/.exec(world.commitComments(stray).join())?.[1] ?? "");
  await world.build();
  expect([pull.answerTo(drop), world.sha("staging")]).toEqual([DONE, build]);
  expect(world.commitComments(stray)).toEqual([expect.stringContaining("No longer carried")]);
});

test.each(["rebuild", "append"])(
  "route and drop take the id of a hotfix's copy, under history: %s",
  async (history) => {
    const world = await stagingWorld(`history: ${history}`);
    const pull = stage(world, "search");
    await world.build();
    const fix = world.commit("staging", { "fix.txt": "f\n" }, { message: "Stop the crash" }).slice(0, 7);
    const debug = world.commit("staging", { "debug.txt": "on\n" }, { message: "Log more" }).slice(0, 7);
    pull.push({ "search.txt": "again\n" });
    const status = pull.say("/metabranch status");
    await world.build();
    const listed = [`${fix} (\`Stop the crash\`)`, `${debug} (\`Log more\`)`];
    expect(pull.answerTo(status).reply).toContain(listed.map((row) => `- ${row}: carried along`).join("\n"));

    const copyOf = (id: string) => world.git("log", "-1", "--format=%h", `--grep=Metabranch-Stray: ${id}`, "staging");
    const [fixCopy, debugCopy] = [copyOf(fix), copyOf(debug)];
    pull.push({ "search.txt": "and again\n" });
    await world.build();
    const unknown = pull.say(`/metabranch drop ${pull.sha}`);
    const route = pull.say(`/metabranch route ${fixCopy}`);
    pull.say(`/metabranch drop ${debugCopy}`);

    expect((await world.build()).metabranch().strays).toEqual([]);
    expect([world.read("search", "fix.txt"), world.files("staging").includes("debug.txt")]).toEqual(["f\n", false]);
    expect(pull.answerTo(unknown).reply).toContain(`There are ${listed.join(" and ")}.`);
    const { receipt, reply } = pull.answerTo(route);
    expect([receipt, reply]).toEqual(["rocket", expect.stringMatching(/git pull.*own token.*starts no checks/s)]);
    expect(reply).toContain(`Pushed ${pull.sha.slice(0, 7)}, a copy of ${listed[0]}, onto \`search\`.`);
  },
);
