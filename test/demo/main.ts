import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import colors from "picocolors";
import type { PullRequest } from "../world/pull-request.ts";
import { World } from "../world/world.ts";
import { openPullRequests, SHOP } from "./sample.ts";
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

async function play(world: World): Promise<void> {
  indented(colors.dim("\nThe shipped Action, run against a stand-in for GitHub on this machine."));
  const pulls = openPullRequests(world);
  const { coupons, giftWrap } = pulls;

  heading("1. Four pull requests get the label staging");
  indented(
    Object.values(pulls)
      .map(({ number, branch, data }) => `#${number}  ${colors.cyan(branch.padEnd(14))} ${data.title}`)
      .join("\n"),
  );

  heading("2. The Action builds the branch, and tells each of them where it stands");
  const first = await world.build(giftWrap.event("labeled", { label: { name: "staging" } }));
  showGraph(world);
  for (const pull of Object.values(pulls)) showComment(pull);
  save("summary", first.summary);

  heading(`3. #${coupons.number} loses its label, which makes room for #${giftWrap.number}`);
  coupons.unlabel("staging");
  const second = await world.build(coupons.event("unlabeled", { label: { name: "staging" } }));
  showGraph(world);
  for (const pull of [coupons, giftWrap]) showComment(pull, "-later");
  save("summary-later", second.summary);

  heading("4. The Action runs again with nothing new");
  const idle = await world.build({ event: "schedule" });
  const { apiCalls, writes } = idle.traffic;
  indented(`staging is ${idle.metabranch().outcome}. API calls: ${apiCalls}. Pushes and comments: ${writes.length}.`);
  if (out) indented(`The comments and the job summaries are saved in ${out}.`);
}

const world = await World.create({ files: SHOP });
try {
  await play(world);
} finally {
  await world.stop();
}
