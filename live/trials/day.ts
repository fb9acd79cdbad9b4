import { spawnSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inheritedVariables } from "../git.ts";
import { observed } from "../points.ts";
import { ifAvailable, type Scratch } from "../scratch.ts";
import { eventually, type Opened, openPull, type Trial } from "../trial.ts";

export const LABEL = "metabranch:live";
const BRANCH = "metabranch/live";

/** Starts the bundled Action on this machine, as a runner would for a manual run. */
function runAction({ settings, folder }: Scratch): { isGreen: boolean; log: string } {
  const cwd = mkdtempSync(join(folder, "runner-"));
  const file = (name: string): string => {
    writeFileSync(join(cwd, name), "");
    return join(cwd, name);
  };
  const env = {
    ...inheritedVariables(),
    INPUT_TOKEN: settings.token,
    GITHUB_SERVER_URL: settings.server,
    GITHUB_API_URL: settings.apiUrl,
    GITHUB_REPOSITORY: settings.repository,
    GITHUB_EVENT_NAME: "workflow_dispatch",
    GITHUB_OUTPUT: file("output"),
    GITHUB_STEP_SUMMARY: file("summary"),
    RUNNER_TEMP: cwd,
  };
  const options = { cwd, env, timeout: settings.patience * 1000, encoding: "utf8" } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(settings.bundle, "action.js")], options);
  return { isGreen: status === 0, log: `${stdout}${stderr}`.replace(/^::add-mask::.*\n/gm, "") };
}

/** Plays each step of the day, and yields what the next run should bring about. */
async function* steps(scratch: Scratch): AsyncIterable<[expected: string, isSo: () => Promise<boolean> | boolean]> {
  const { api, git, where } = scratch;
  const member = async (name: string, files: Record<string, string>): Promise<Opened> => {
    const pull = await openPull(scratch, `live/${name}`, files);
    await api.issues.addLabels({ ...where, issue_number: pull.number, labels: [LABEL] });
    return pull;
  };
  const has = (files: Record<string, string>): boolean => {
    const tip = git.fetch(BRANCH);
    return tip !== undefined && Object.entries(files).every(([path, text]) => git.read(tip, path) === text);
  };
  const reports = async ({ number }: Opened): Promise<string[]> => {
    const { data } = await api.issues.listComments({ ...where, issue_number: number });
    return data.map(({ body = "" }) => body).filter((body) => body.startsWith("<!-- metabranch -->"));
  };

  const [a, b] = [await member("a", { "a.txt": "a\n" }), await member("b", { "b.txt": "b\n" })];
  yield ["two labelled pull requests are on the branch", () => has({ "a.txt": "a\n", "b.txt": "b\n" })];

  const tip = git.fetch(BRANCH);
  yield [
    "a second run leaves the same commit and one comment each",
    async () => git.fetch(BRANCH) === tip && (await reports(a)).length === 1 && (await reports(b)).length === 1,
  ];

  const rival = await member("rival", { "a.txt": "rival\n" });
  git.push({ "live/b": git.commit(b.sha, { "b.txt": "more\n" }) });
  yield [
    "a push arrives, and a conflicting pull request is left out and told",
    async () => has({ "a.txt": "a\n", "b.txt": "more\n" }) && /conflict/i.test((await reports(rival)).join()),
  ];

  await api.issues.removeLabel({ ...where, issue_number: a.number, name: LABEL });
  yield ["without its label the first is gone, and its rival is in", () => has({ "a.txt": "rival\n" })];

  // An App's token has no user, and the Action takes no commands from bots.
  if (!(await ifAvailable(api.users.getAuthenticated()))) return;
  await api.issues.createComment({ ...where, issue_number: rival.number, body: "/metabranch remove live" });
  yield ["a comment removes a member", () => has({ "b.txt": "more\n" }) && !has({ "a.txt": "rival\n" })];
}

export const day: Trial = {
  points: ["day"],
  async *run(scratch) {
    const seen: string[] = [];
    for await (const [expected, isSo] of steps(scratch)) {
      let last = { isGreen: false, log: "" };
      // The server's lists may lag behind a change, which a later run makes up for. A red run is not forgiven.
      const hasEnded = await eventually(scratch.settings.settle, () => {
        last = runAction(scratch);
        return !last.isGreen || isSo();
      });
      if (!hasEnded || !last.isGreen) {
        yield observed("day", false, `Expected: ${expected}. The run ${last.isGreen ? "said" : "failed"}: ${last.log}`);
        return;
      }
      seen.push(expected);
    }
    yield observed("day", true, seen.join("; "));
  },
};
