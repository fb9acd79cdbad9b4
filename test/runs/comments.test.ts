import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { expect, test } from "vitest";
import { COMMENT_MARKER } from "../world/pull-request.ts";
import { lines, stage, stagingWorld, throughBundle } from "../world/scenario.ts";

function render(markdown: string): string {
  return micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
}

test("a push to one member edits one comment, and a push to the base none", async () => {
  const world = await stagingWorld();
  const [moves] = [stage(world, "a"), stage(world, "b"), stage(world, "c")];
  await world.build();
  const apiWrites = async () => (await world.build()).traffic.writes.filter((name) => name !== "push");

  moves.push({ "a.txt": "again\n" });
  expect(await apiWrites()).toEqual(["PATCH /issues/comments/{comment_id}"]);
  expect(moves.report()).toContain(moves.sha.slice(0, 7));

  world.commit("main", { "later.txt": "l\n" });
  expect(await apiWrites()).toEqual([]);
});

test("somebody else's comment with our marker is left alone", async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  const copied = `${COMMENT_MARKER}\nI pasted this.`;
  pull.say(copied);

  await world.build();
  expect(pull.comments()).toMatchObject([{ body: copied }, { user: { login: "github-actions[bot]" } }]);
});

test("ours is found again behind a hundred others, without the record", { tags: "variant" }, async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  for (let i = 0; i < 105; i++) pull.say(`Remark ${i}`);
  await world.build();
  world.deleteRef("refs/metabranch/records/staging");
  pull.push({ "search.txt": "again\n" });

  await world.build();
  expect(pull.report()).toContain(pull.sha.slice(0, 7));
});

test("a deleted comment is posted again when there is news, and a locked thread stops nobody", async () => {
  const world = await stagingWorld();
  const [locked, tidied] = [stage(world, "locked"), stage(world, "tidied")];
  locked.data.locked = true;
  await world.build();
  world.github.comments.clear();
  tidied.push({ "tidied.txt": "again\n" });

  await world.build();
  expect(tidied.report()).toContain(tidied.sha.slice(0, 7));
  expect(world.merged("staging")).toEqual([locked.sha, tidied.sha]);
});

test("titles, names, paths and hunks stay inert text", async () => {
  throughBundle();
  const world = await stagingWorld();
  const markup = "<img src=x> [link](x) @maintainer | ##[error]injected";
  const path = `docs/\`${markup}\n::error::injected.md`;
  const content = (side: string) =>
    `${side}\n\`\`\`\n\`\`\`\`\n</details></pre>${markup}\n::error::injected\n${side}\n`;
  const open = (branch: string, side: string) =>
    world.openPull(branch, { title: `\`${markup}`, labels: ["staging"], files: { [path]: content(side) } });
  const pulls = [open("<img/src=x>`@maintainer|", "left"), open("$(id>ran)'\"<img>", "right")] as const;
  const stray = { message: `::error::injected ${markup}` };
  await world.build();
  const hotfix = world.commit("staging", { "app.txt": lines({ 2: "hotfix" }) }, stray);
  world.commit("main", { "later.txt": "l\n" });

  const run = await world.build();
  expect(run.member(pulls[1]).conflicts).toMatchObject([{ path }]);
  expect(run.annotated("error")).toBe("");
  for (const text of [...pulls.map((pull) => pull.report()), ...world.commitComments(hotfix), run.summary]) {
    const outsideCode = render(text).replace(/<code[^>]*>.*?<\/code>/gs, "");
    expect(outsideCode).not.toMatch(/<img|href="x"|(^|[\s>])@maintainer/);
  }

  const commands = [...pulls[1].report().matchAll(/^(`{3,})(?:sh|bash|shell)\n(.*?)^\1$/gms)].map((match) => match[2]);
  expect(commands).not.toEqual([]);
  const clone = await world.clone();
  for (const script of commands) await clone.shell(script ?? "");
  expect(await clone.git("ls-files", "--others")).toBe("");
});
