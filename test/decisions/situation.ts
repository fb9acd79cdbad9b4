import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import type { Pull } from "../../src/github/pulls.ts";
import { type ObjectId, objectId } from "../../src/model/ids.ts";
import type { Outcome } from "../../src/model/outcome.ts";
import { emptyStatus } from "../../src/model/status.ts";
import type { Stray } from "../../src/model/stray.ts";
import { parseConfig } from "../../src/recipe/config.ts";
import type { RunOptions } from "../../src/run/options.ts";
import { inputsOf } from "../../src/run/planning/inputs.ts";
import { membersOf, type PinnedRecipe, pinNamed } from "../../src/run/planning/pinning.ts";
import { NO_ORDERS, type Orders } from "../../src/state/orders.ts";
import { type MetabranchRecord, recordRef } from "../../src/state/record.ts";
import type { Contents } from "../../src/state/snapshot/contents.ts";
import { Pulls } from "../../src/state/snapshot/pulls.ts";
import { type Snapshot, snapshotOf } from "../../src/state/snapshot/snapshot.ts";
import { stagingConfig } from "../world/scenario.ts";

/** A repository in a few words. It has `main`, and a branch for each pull request's head and base and each record. */
export interface Situation {
  /** Default: `stagingConfig()`. */
  config?: string;
  branches?: readonly string[];
  /** By full name, laid over the rest. */
  refs?: Record<string, ObjectId>;
  /** Numbered from 1. `unread` as without a token. */
  pulls?: readonly Proposal[] | "unread";
  records?: readonly MetabranchRecord[];
  orders?: Partial<Orders>;
  contents?: Partial<Contents>;
}

/** A fork's branch is written `owner:branch`. */
export type Proposal = Partial<Pull> & { branch: string };

export const MERGED: Outcome = { state: "included", reason: "merged" };

export const OPTIONS: RunOptions = {
  remote: { url: "unused", config: [] },
  github: "absent",
  dryRun: false,
  whenReadOnly: "carry-on",
  env: {},
  tempFolder: "unused",
  borrow: [],
  progress: { step() {}, detail() {}, output() {} },
};

/** A commit id that stands for a name. A branch is at the id of its own name. */
export function id(name: string): ObjectId {
  return objectId(createHash("sha1").update(name).digest("hex"));
}

/** A pull request with the label `staging`. */
export function staged(branch: string, more: Partial<Pull> = {}): Proposal {
  return { branch, labels: ["staging"], ...more };
}

export function stray(name: string, more: Partial<Stray> = {}): Stray {
  return { sha: id(name), kind: "commit", mainlineNumber: 1, author: "author", subject: name, ...more };
}

/** Of a metabranch that was published with no members. */
export function recordOf(name: string, more: Partial<MetabranchRecord> = {}): MetabranchRecord {
  const tip = id(name);
  return {
    ...emptyStatus(name),
    version: 1,
    source: { kind: "file", path: ".metabranch.yaml" },
    status: "active",
    base: { ref: "main", sha: id("main") },
    trunk: "main",
    seen: tip,
    published: { tip, build: tip, strays: [] },
    tips: [tip],
    statusPosts: [],
    settled: [],
    posts: {},
    strayPosts: {},
    ...more,
  };
}

export function snapshotIn(situation: Situation): Snapshot {
  const { config = stagingConfig(), branches = [], records = [], pulls: proposals = [] } = situation;
  const pulls = proposals === "unread" ? [] : proposals.map((proposal, index) => pullOf(proposal, index + 1));
  const names = ["main", ...branches, ...pulls.map(({ base }) => base), ...records.map(({ name }) => name)];
  const ids = new Map([
    ...names.map((name) => [`refs/heads/${name}`, id(name)] as const),
    ...pulls.flatMap(({ branch, sha, isFork }) => (isFork ? [] : [[`refs/heads/${branch}`, sha] as const])),
    ...Object.entries(situation.refs ?? {}),
  ]);
  const byNumber = new Map(pulls.map((pull) => [pull.number, pull]));
  return snapshotOf({
    selection: {},
    refs: { defaultBranch: "main", ids },
    config: parseConfig(Buffer.from(config), ".metabranch.yaml"),
    configBlobs: [],
    described: new Map(),
    storedRecords: new Map(
      records.map((value) => [recordRef(value.name), { id: id("record"), state: "sound", value }]),
    ),
    storedResolutions: undefined,
    storedOrders: { state: "sound", value: { ...NO_ORDERS, ...situation.orders } },
    orphans: [],
    index: undefined,
    pulls: proposals === "unread" ? undefined : new Pulls(byNumber, { at: 0, isWhole: true }),
    ...situation.contents,
  });
}

export function pinnedIn(situation: Situation, name = "staging"): PinnedRecipe {
  const pinned = pinNamed(snapshotIn(situation), name, OPTIONS);
  assert(pinned && !Array.isArray(pinned), `${name} cannot be built: ${JSON.stringify(pinned)}`);
  return pinned;
}

/** The record of `staging` after a run in which nothing conflicted. */
export function recordAfter(situation: Situation, more: Partial<MetabranchRecord> = {}): MetabranchRecord {
  const pinned = pinnedIn({ ...situation, records: [...(situation.records ?? []), recordOf("staging")] });
  const called = membersOf(pinned);
  return recordOf("staging", {
    inputs: inputsOf(pinned),
    members: called.map(({ key, branch, pr, sha, outcome = MERGED }) => ({ key, branch, pr, sha, outcome })),
    onBranch: called.flatMap(({ key, branch, pr, sha, outcome }) => (sha && !outcome ? { key, branch, pr, sha } : [])),
    ...more,
  });
}

function pullOf({ branch, ...given }: Proposal, number: number): Pull {
  const plain = { state: "open", title: `Work on ${branch}`, base: "main", updatedAt: 0 } as const;
  const name = branch.slice(branch.indexOf(":") + 1);
  return { ...plain, number, labels: [], branch: name, sha: id(branch), isFork: name !== branch, ...given };
}
