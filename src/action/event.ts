import * as z from "zod";
import type { Labelling } from "../bot/command.ts";
import { objectIdSchema } from "../model/ids.ts";
import type { Trigger } from "../run/concern.ts";
import type { RunOptions } from "../run/options.ts";
import type { Workflow } from "./runner.ts";

const labeledSchema = z.object({
  action: z.literal("labeled"),
  label: z.object({ name: z.string() }),
  sender: z.object({ login: z.string() }),
  pull_request: z.object({ number: z.number(), head: z.object({ sha: objectIdSchema }) }),
});

/** The one thing that a build takes from the event. Everything else is read from the repository as it is now. */
export function readLabelling(payload: unknown): Labelling | undefined {
  const event = labeledSchema.safeParse(payload).data;
  return (
    event && {
      pr: event.pull_request.number,
      sha: event.pull_request.head.sha,
      label: event.label.name,
      by: event.sender.login,
    }
  );
}

const repositorySchema = z.object({ full_name: z.string() }).nullish();
const triggerSchema = z.object({
  ref: z.string().optional().catch(undefined),
  repository: z.object({ default_branch: z.string() }).optional().catch(undefined),
  pull_request: z
    .object({ number: z.number().optional(), head: z.object({ repo: repositorySchema }).optional() })
    .optional()
    .catch(undefined),
});

const FOR_ALL = ["schedule", "workflow_dispatch", "repository_dispatch", undefined];
const DEPENDABOT = "dependabot[bot]";

/** It decides whose check turns red, and never what is built. */
export function readTrigger({ eventName, payload, actor, repo }: Workflow): Trigger {
  const { ref, repository, pull_request: pull } = triggerSchema.parse(payload);
  const branch = eventName === "push" ? /^refs\/heads\/(.+)/.exec(ref ?? "")?.[1] : undefined;
  const isFromHere = pull?.head?.repo?.full_name.toLowerCase() === `${repo.owner}/${repo.repo}`.toLowerCase();
  const isOfFork = /^pull_request(?!_target)/.test(eventName) && !isFromHere;
  const isForAll = FOR_ALL.includes(eventName);
  return {
    isForAll,
    branch,
    isDefaultBranch: branch !== undefined && branch === (repository?.default_branch ?? branch),
    pr: pull?.number,
    isUnprivileged: isOfFork || (actor === DEPENDABOT && !isForAll),
  };
}

const ofCommit = z.object({ head_sha: z.string() }).optional().catch(undefined);
const hintSchema = z.object({
  check_run: ofCommit,
  check_suite: ofCommit,
  workflow_run: ofCommit,
  sha: z.string().optional().catch(undefined),
  review: z.unknown().optional(),
  pull_request: z.object({ number: z.number() }).optional().catch(undefined),
});

/** Only where to look again. What is found there comes from the API. */
export function readHint(payload: unknown): RunOptions["hint"] {
  const event = hintSchema.parse(payload);
  const sha = (event.check_run ?? event.check_suite ?? event.workflow_run)?.head_sha ?? event.sha;
  return { sha, pr: event.review ? event.pull_request?.number : undefined };
}
