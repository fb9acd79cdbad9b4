import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { signerOf } from "../../src/git/signing.ts";
import { scratchFolder } from "../package/project.ts";
import { newWorld, stage, stagingConfig, stagingWorld } from "../world/scenario.ts";

const committer = "Release bot <release@example.com>";

function newKey(...options: string[]) {
  const file = join(scratchFolder(), "key");
  execFileSync("ssh-keygen", ["-q", "-N", "", "-f", file, ...(options.length > 0 ? options : ["-t", "ed25519"])]);
  return { file, text: readFileSync(file, "utf8"), publicText: readFileSync(`${file}.pub`, "utf8") };
}

test.each([["-t ed25519"], ["-t rsa -b 2048"], ["-t rsa -b 2048 -m PEM"], ["-t ecdsa"], ["-t ecdsa -b 521"]])(
  "OpenSSH accepts what a key made with %s signs",
  async (options) => {
    const { file, text } = newKey(...options.split(" "));
    const signer = await signerOf("The key", text);
    const check = (input: string) =>
      execFileSync("ssh-keygen", ["-Y", "check-novalidate", "-n", "git", "-s", `${file}.sig`], {
        input,
        stdio: "pipe",
      });
    // Each of these signatures is random, and every other one has a number that is a byte short.
    for (let left = options.includes("521") ? 10 : 1; left > 0; left--) {
      writeFileSync(`${file}.sig`, `${signer.sign(Buffer.from("a commit"))}\n`);
      expect(check("a commit").toString()).toContain("Good");
    }
    expect(() => check("another commit")).toThrow();
  },
);

test("a key is read however it was pasted, and what is no key is named and never quoted", async () => {
  const { text, publicText } = newKey();
  const { id } = await signerOf("The key", text);
  for (const pasted of [
    text.trim(),
    text.replaceAll("\n", "\r\n"),
    text.replace(/^/gm, "  "),
    text.replaceAll("\n", "\\n"),
  ])
    expect((await signerOf("The key", pasted)).id).toBe(id);

  const messageFor = (bad: string) => signerOf("The key", bad).catch((error: Error) => error.message);
  expect(await messageFor(publicText)).toBe("The key is a public key, and signing takes the private one.");
  expect(await messageFor(newKey("-t", "ed25519", "-N", "secret").text)).toBe("The key is protected by a passphrase.");
  expect(await messageFor(text.slice(0, 200))).toBe("The key is not a private SSH key.");
});

test("a rule that wants signatures is met with a key, and the ids stay the same", async () => {
  const world = await stagingWorld();
  const key = newKey();
  world.github.pushRules.signedBranches.set("staging", "new");
  const pull = stage(world, "search");
  const inputs = { committer, "signing-key": key.text };

  expect((await world.runAction()).annotated("error")).toContain("`signing-key`");
  expect(pull.report()).toContain("`signing-key`");
  expect((await world.runAction({ inputs })).annotated("error")).toMatch(/public key.*release@example\.com/);

  world.github.pushRules.signingKeys.set("release@example.com", key.publicText);
  const run = await world.build({ inputs: { ...inputs, verify: "env; exit 1" }, env: { COPY: key.text } });
  expect(world.merged("staging")).toEqual([pull.sha]);
  expect(run.log).toContain("PATH=");
  expect(run.stdout + run.summary + pull.report()).not.toContain(key.text.split("\n")[3]);

  const tip = world.sha("staging");
  pull.say("/metabranch rebuild");
  await world.build({ inputs });
  expect(world.sha("staging")).toBe(tip);

  // Dependabot's run can write, but its secrets are empty.
  pull.push({ "search.txt": "again\n" });
  const keyless = await world.build({ event: "push", env: { GITHUB_ACTOR: "dependabot[bot]" }, inputs: { committer } });
  expect([keyless.traffic.writes, keyless.annotated("notice")]).toEqual([[], expect.stringContaining("`signing-key`")]);
});

test("where the rule looks at members' commits too, an unsigned member is left out", { tags: "variant" }, async () => {
  const world = await stagingWorld();
  const key = newKey();
  const inputs = { committer, "signing-key": key.text };
  await world.build({ inputs });
  world.github.pushRules.signedBranches.set("staging", "range");
  world.github.pushRules.signingKeys.set("release@example.com", key.publicText);
  const pull = stage(world, "search");

  expect((await world.build({ inputs })).member(pull).reason).toBe("push-refused");
  expect(pull.report()).toMatch(/verified signatures.*Sign this branch/s);
});

test("only the publishing job needs the key, even for a metabranch on another", { tags: "variant" }, async () => {
  const world = await newWorld({ config: `${stagingConfig()}  demo: { base: staging, label: staging }\n` });
  stage(world, "search");
  const { verdict = "" } = (await world.build({ inputs: { "dry-run": true, verify: "true" } })).outputs;

  await world.build({ inputs: { verdict, "signing-key": newKey().text } });
  expect(world.git("cat-file", "commit", "demo")).toContain("BEGIN SSH SIGNATURE");
});

test("a commit that a command makes passes from the job without the key to the one with it", {
  tags: "variant",
}, async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  const key = newKey().text;
  await world.build({ inputs: { "signing-key": key } });
  const stray = world.commit("staging", { "search.txt": "fixed\n" });
  await world.build({ inputs: { "signing-key": key } });
  pull.say(`/metabranch route ${stray}`);

  const { verdict = "" } = (await world.build({ inputs: { "dry-run": true, verify: "true" } })).outputs;
  expect((await world.build({ inputs: { verdict, "signing-key": key } })).metabranch().outcome).toBe("updated");
  expect(world.merged("staging")).toEqual([pull.sha]);
});
