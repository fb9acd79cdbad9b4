import { addLabel, removeLabel } from "../../github/pulls.ts";
import { asItLooks, labelKey } from "../../recipe/labels.ts";
import { coveredRecords, type Snapshot } from "../../state/snapshot/snapshot.ts";
import { marksDue } from "../publishing/recording.ts";
import type { Note } from "./notes.ts";
import type { CommentContext } from "./pull-comments.ts";

/** Puts each `conflict-label` on the members with a conflict, and takes it off those that had one. */
export async function labelConflicts({ api, outbox }: CommentContext, snapshot: Snapshot): Promise<Note> {
  const keyOf = ({ pr, label }: { pr: number; label: string }): string => `${pr} ${labelKey(label)}`;
  // Metabranches may share a label, which then stays for as long as any of them has a conflict.
  const due = new Set(snapshot.records().flatMap(marksDue).map(keyOf));
  const marks = new Map(
    coveredRecords(snapshot)
      .flatMap((record) => record.marks ?? [])
      .sort((a, b) => Number(b.isOff ?? false) - Number(a.isOff ?? false))
      .map((mark) => [keyOf(mark), mark]),
  );
  const settled = new Set<string>();
  for (const [key, { pr, label, isOff }] of marks) {
    const pull = snapshot.pulls?.get(pr);
    const present = pull ? pull.labels.find((other) => labelKey(other) === labelKey(label)) : label;
    const change = due.has(key)
      ? present === undefined && ((): Promise<void> => addLabel(api, pr, asItLooks(label)))
      : // Another run may have put it on since this one read the pull request.
        (!isOff || present !== undefined) && ((): Promise<void> => removeLabel(api, pr, present ?? asItLooks(label)));
    if (!change || (await outbox.send("labels", change)) !== "failed") settled.add(key);
  }
  return (record) => {
    const own = new Set(marksDue(record).map(keyOf));
    const kept = record.marks?.flatMap((mark) => {
      if (own.has(keyOf(mark)) || !settled.has(keyOf(mark))) return [mark];
      // A slow run may yet put the label on again, and be killed before it can tell.
      return snapshot.pulls?.isOpen(mark.pr) ? [{ ...mark, isOff: true }] : [];
    });
    return record.marks ? { ...record, marks: kept?.length ? kept : undefined } : record;
  };
}
