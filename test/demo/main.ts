import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import colors from "picocolors";
import { isPull } from "../github/model.ts";
import type { PullRequest } from "../world/pull-request.ts";
import { World } from "../world/world.ts";
import { openPullRequests, resolvedCart, SHOP } from "./sample.ts";
import { comment, heading, indented } from "./screen.ts";

const { values } = parseArgs({ options: { out: { type: "string" } } });
// npm runs scripts from the package's folder, and notes where the command was typed.
const out = values.out && resolve(process.env.INIT_CWD ?? ".", values.out);

function save(name: string, markdown: string): void {
  if (!out) return;
  mkdirSync(out, { recursive: true });
  writeFileSync(join(out, `${name}.md`), markdown);
}

function showGraph(world: World): void {
  const color = `--color=${colors.isColorSupported ? "always" : "never"}`;
  const format = "--format=%C(auto)%h%d %s";
  indented(world.git("log", "--graph", color, format, "--decorate-refs=refs/heads", "staging"));
}

function showComment(pull: PullRequest, suffix = ""): void {
  comment(`Comment on #${pull.number}, ${pull.data.title}`, pull.report());
  save(`comment-${pull.number}${suffix}`, pull.report());
}

function saveDashboard(world: World, suffix = ""): void {
  const dashboard = [...world.github.issues.values()].find((issue) => !isPull(issue));
  assert(dashboard?.body, "There is no dashboard.");
  save(`dashboard${suffix}`, dashboard.body);
}

async function resolveAsTold(world: World, pull: PullRequest): Promise<void> {
  const [merge = "", push = ""] = pull.pastes();
  const clone = await world.clone();
  await clone.shell(merge);
  clone.write({ "src/cart.js": resolvedCart(clone.read("src/cart.js")) });
  const { status, log } = await clone.shell(`git add src/cart.js\n${push}`);
  assert.equal(status, 0, log);
}

async function play(world: World): Promise<void> {
  indented(colors.dim("\nThe shipped Action, run against a stand-in for GitHub on this machine."));
  const pulls = openPullRequests(world);
  const { coupons, giftWrap } = pulls;
  const grants = { contents: "write", issues: "write", "pull-requests": "write" } as const;
  const token = world.github.token("workflow", { grants });

  heading("1. Four pull requests get the label staging");
  indented(
    Object.values(pulls)
      .map(({ number, branch, data }) => `#${number}  ${colors.cyan(branch.padEnd(14))} ${data.title}`)
      .join("\n"),
  );

  heading("2. The Action builds the branch, and tells each of them where it stands");
  const first = await world.build({ ...giftWrap.event("labeled", { label: { name: "staging" } }), token });
  showGraph(world);
  for (const pull of Object.values(pulls)) showComment(pull);
  save("summary", first.summary);
  saveDashboard(world);

  heading(`3. Someone resolves the conflict of #${giftWrap.number}, with the commands from its comment`);
  await resolveAsTold(world, giftWrap);
  const second = await world.build({ event: "push", token });
  showGraph(world);
  showComment(giftWrap, "-resolved");
  save("summary-resolved", second.summary);
  saveDashboard(world, "-resolved");

  heading(`4. Someone comments /metabranch remove staging on #${coupons.number}`);
  coupons.say("/metabranch remove staging");
  const third = await world.build({ event: "issue_comment", token });
  showGraph(world);
  for (const pull of [coupons, giftWrap]) showComment(pull, "-later");
  save("summary-later", third.summary);

  heading("5. The Action runs again with nothing new");
  const idle = await world.build({ event: "schedule", token });
  const { apiCalls, writes } = idle.traffic;
  indented(`staging is ${idle.metabranch().outcome}. API calls: ${apiCalls}. Pushes and comments: ${writes.length}.`);
  if (out) indented(`The comments, the job summaries and the dashboard are saved in ${out}.`);
}

const world = await World.create({ files: SHOP });
try {
  await play(world);
} finally {
  await world.stop();
}
