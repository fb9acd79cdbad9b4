import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { projectFile } from "../world/process.ts";
import { withCopy } from "./copy.ts";
import type { Feature } from "./features.ts";
import type { Finding } from "./findings.ts";
import { type Batch, runBatch } from "./pool.ts";

export interface PlantedFault {
  name: string;
  file: string;
  from: string;
  to: string;
  /** The check that has to fail. Any other failure proves nothing about this fault. */
  symptom: RegExp;
  /** Where the fault needs something that few teams do. */
  focus?: Feature[];
}

const AUDIT = /^The audit stepped in/;

export const PLANTED: readonly PlantedFault[] = [
  {
    name: "pushes have no lease",
    file: "src/git/remote.ts",
    from: "...updates.map(({ ref, from }) => `--force-with-lease",
    to: '"--force", ...[].map(({ ref, from }) => `--force-with-lease',
    symptom: /^No ref reaches/,
  },
  {
    name: "a stray is carried once and then forgotten",
    file: "src/run/publishing/recording.ts",
    from: "build: carried.tip, strays: carried.strays }",
    to: "build: carried.tip, strays: [] }",
    symptom: AUDIT,
  },
  {
    name: "audit: commits are left behind and not named",
    file: "src/engine/step.ts",
    from: "merge.leftBehind.length > 0 ? merge.leftBehind : undefined",
    to: "undefined",
    symptom: AUDIT,
    focus: ["stacks"],
  },
  {
    name: "audit: landed commits are left behind although git's merge is clean",
    file: "src/engine/merging.ts",
    from: "if (!landing || merged.conflicts.length === 0) return merged;",
    to: `if (!landing) return merged;
      if (merged.conflicts.length === 0)
        return without([{ reason: "landed", commit: landing.work, count: 1, successor: landing.build ?? landing.work, landedAt: landing.at }]);`,
    symptom: AUDIT,
    focus: ["reverts"],
  },
  {
    name: "audit: work that was reverted counts as landed",
    file: "src/engine/landing/landing.ts",
    from: "const isDone = work === head && !proposed.has(head);",
    to: "const isDone = work === head;",
    symptom: AUDIT,
  },
  {
    name: "audit: a conflict is committed with its markers",
    file: "src/engine/step.ts",
    from: "if (merge.open.length === 0) {",
    to: "if (merge.open.length < 2) {",
    symptom: AUDIT,
  },
  {
    name: "audit: a commit that came with a hand merge is forgotten",
    file: "src/run/building/stray-search.ts",
    from: "else if (inspection) await this.takeUnpushed({ ...inspection, tip: merge.side }, member);",
    to: "",
    symptom: AUDIT,
    focus: ["hotfixes"],
  },
  {
    name: "audit: a stray is said to be carried, and is not put on the branch",
    file: "src/engine/strays/carry.ts",
    from: "this.tip = isUnmoved ? stray.sha : await this.copy(",
    to: "if (isUnmoved) this.tip = stray.sha; else await this.copy(",
    symptom: AUDIT,
  },
  {
    name: "a duplicate comment is not removed",
    file: "src/github/sticky.ts",
    from: "await thread.remove(duplicate.id);",
    to: "void duplicate;",
    symptom: /comments from metabranch/,
  },
  {
    name: "a comment that a slow run overwrote is trusted as noted",
    file: "src/run/notifying/pull-comments.ts",
    from: "if (!known) return wanted?.digest !== snapshot.record(record.name)?.posts[pr]?.digest;",
    to: "if (!known?.written && !known?.hasDuplicates) return wanted?.digest !== snapshot.record(record.name)?.posts[pr]?.digest;",
    symptom: /its comment says/,
  },
  {
    name: "a tip that a person made gets no kept ref",
    file: "src/run/publishing/publish.ts",
    from: "keep && !ids.has(keptRef(name, keep))",
    to: "false",
    symptom: /^No ref reaches/,
  },
  {
    name: "a run is idle although someone has pushed to the branch",
    file: "src/run/planning/inputs.ts",
    from: "record.seen === pinned.tip &&",
    to: "",
    symptom: /has work that is no member's|differs from what git merge gives|its author reads/,
  },
  {
    name: "members are merged by number, whoever was in first",
    file: "src/run/planning/plan.ts",
    from: "inMergeOrder(membership, onBranch,",
    to: "inMergeOrder(membership, [],",
    symptom: /was pushed out/,
  },
  {
    name: "requirements: checks that cannot be read count as passed",
    file: "src/run/requiring/admitting.ts",
    from: 'read === "unread" ? UNREAD :',
    to: 'read === "unread" ? undefined :',
    // The run that guessed may be an earlier one than that which is judged.
    symptom: /#\d+ should be .* in \S+, and is at /,
    focus: ["requirements"],
  },
  {
    name: "requirements: a member that drops out has its comment edited",
    file: "src/run/notifying/pull-comments.ts",
    from: "notice && current !== undefined",
    to: "false",
    symptom: /but got no new comment/,
    focus: ["requirements"],
  },
];

/** The text of the fault's file with the fault in it. */
export function patched({ name, file, from, to }: PlantedFault): string {
  const parts = readFileSync(projectFile(file), "utf8").split(from);
  assert.equal(parts.length, 2, `The patch for "${name}" no longer fits exactly one place in ${file}.`);
  return parts.join(to);
}

/** Simulates a copy of the project that has the fault. Returns the first finding that shows it, if any does. */
export function hunt(fault: PlantedFault, batch: Omit<Batch, "project">) {
  return withCopy(projectFile(""), async (project) => {
    let caught: (Finding & { seed: number }) | undefined;
    writeFileSync(join(project, fault.file), patched(fault));
    await runBatch({ ...batch, focus: batch.focus ?? fault.focus, project }, ({ seed, findings }) => {
      const finding = findings.find(({ message }) => fault.symptom.test(message));
      caught ??= finding && { ...finding, seed };
      return caught ? "stop" : "go on";
    });
    return caught;
  });
}
