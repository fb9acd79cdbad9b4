import { getInput } from "@actions/core";
import * as z from "zod";
import { misuse, refused } from "../failure.ts";
import { type Signer, signerOf } from "../git/signing.ts";
import { checkedBranch, isObjectId } from "../model/ids.ts";
import type { Given } from "../model/recipe.ts";
import type { Verdict } from "../model/verdict.ts";
import { webLink } from "../recipe/preview.ts";
import type { Trigger } from "../run/concern.ts";
import type { RunOptions } from "../run/options.ts";
import { checkedCommitter, checkedConfigPath, checkedVerify } from "../run/settings.ts";
import { parseJson } from "../state/versioned.ts";
import { unpackVerdict } from "../verify/packed-verdict.ts";

export type Inputs = Pick<
  RunOptions,
  "configPath" | "given" | "only" | "dryRun" | "committer" | "verify" | "verdict" | "previewLink"
>;

function input(name: string): string | undefined {
  return getInput(name) || undefined;
}

/** `undefined` in a run that is meant to have no secrets. */
export function readToken({ isUnprivileged }: Trigger): string | undefined {
  const token = input("token");
  if (token || isUnprivileged) return token;
  throw misuse(
    "The input `token` is empty.",
    "Leave it out to use the workflow's token, or check that its secret is available to this run.",
  );
}

export async function readSigner(): Promise<Signer | undefined> {
  const key = input("signing-key");
  return key === undefined ? undefined : signerOf("The input `signing-key`", key);
}

export function readInputs(): Inputs {
  return {
    configPath: checkedConfigPath("The input `config`", input("config")),
    given: readGiven(),
    only: readOnly(),
    dryRun: readFlag("dry-run"),
    committer: checkedCommitter("The input `committer`", input("committer")),
    ...readVerification(),
    previewLink: readPreviewLink(),
  };
}

/** The default of `verdict`. An empty one comes from a verifying job that broke, and must not pass for none. */
const NO_VERDICT = "none";

export function readVerify(): Inputs["verify"] {
  return checkedVerify("The input `verify-timeout`", input("verify"), input("verify-timeout"));
}

function readVerification(): Pick<Inputs, "verify" | "verdict"> {
  const verify = readVerify();
  const verdict = process.env.INPUT_VERDICT?.trim() ?? NO_VERDICT;
  if (verdict === NO_VERDICT) return { verify };
  if (!verify) return { verdict: parseVerdict(verdict) };
  throw misuse(
    "The inputs `verify` and `verdict` are both set.",
    "Give `verify` to the read-only job, and `verdict` to the one that publishes.",
  );
}

function parseVerdict(text: string): Verdict {
  const verdict = unpackVerdict(text);
  if (verdict) return verdict;
  const problem =
    text === "" ? "is empty, so the job that verifies did not finish" : "is not a verdict that this release can read";
  throw refused(
    `The input \`verdict\` ${problem}. Nothing was published.`,
    "Pass the `verdict` output of a step with `verify`, from the same release.",
  );
}

function readPreviewLink(): Inputs["previewLink"] {
  const text = input("preview-url");
  if (text === undefined) return undefined;
  const url = webLink(text);
  if (!url)
    throw misuse(
      "The input `preview-url` is not an http or https link.",
      "Pass the address of the preview, without a password in it.",
    );
  const { GITHUB_REF: ref, GITHUB_SHA: sha } = process.env;
  return { url, branch: /^refs\/heads\/(.+)/.exec(ref ?? "")?.[1], sha: isObjectId(sha) ? sha : undefined };
}

function readGiven(): Given | undefined {
  const [branch, label, base] = [input("branch"), input("label"), input("base")];
  if (branch !== undefined) {
    return {
      name: checkedBranch("The input `branch`", branch),
      base: base && checkedBranch("The input `base`", base),
      labels: label
        ?.split("\n")
        .map((line) => line.trim())
        .filter((line) => line !== ""),
    };
  }
  if (label === undefined && base === undefined) return undefined;
  const stray = label === undefined ? "base" : "label";
  throw misuse(
    `The input \`${stray}\` is set without \`branch\`.`,
    `Add \`branch\`, or move \`${stray}\` to .metabranch.yaml.`,
  );
}

function readOnly(): string[] | undefined {
  const text = input("only");
  if (text === undefined) return undefined;
  if (!text.startsWith("[")) return text.split(/[\s,]+/).filter((name) => name !== "");
  const names = z.array(z.string()).safeParse(parseJson(text)).data;
  if (names) return names;
  throw misuse(
    "The input `only` starts like JSON, but is not an array of names.",
    'Write it as `["staging", "qa"]` or as `staging, qa`.',
  );
}

function readFlag(name: string): boolean {
  const text = input(name)?.toLowerCase() ?? "false";
  if (text === "true" || text === "false") return text === "true";
  throw misuse(`The input \`${name}\` is "${text}".`, "Use `true` or `false`.");
}
