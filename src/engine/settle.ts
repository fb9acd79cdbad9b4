import { type Favour, type Merge, type Merger, mergeTexts } from "../git/merge.ts";
import type { TreeEntry } from "../git/objects.ts";
import type { Repository } from "../git/repository.ts";
import { editTree } from "../git/tree.ts";
import { type GitPath, type ObjectId, readable } from "../model/ids.ts";
import { standingAnswerFinder } from "../recipe/patterns.ts";
import { type Conflict, conflictsOf } from "../resolutions/conflict.ts";
import { Recall } from "../resolutions/recall.ts";
import type { Answer } from "../resolutions/store.ts";
import type { AnswerUse, RememberedUse } from "./outcome.ts";
import type { Plan } from "./plan.ts";

export interface Settled {
  /** Fit to publish only when nothing is `open`. */
  tree: ObjectId;
  /** Every conflict that git had, answered or not. */
  conflicts: Conflict[];
  open: Conflict[];
  answers: AnswerUse[];
  /** The remembered answers that once settled the open conflicts of `member` with those `present`. */
  outdated(member: string, present: ReadonlySet<string>): RememberedUse[];
}

/** Answers those conflicts of a merge that have an answer. */
export class Settler {
  private readonly repository: Repository;
  private readonly standingAnswer: (path: string) => Favour | undefined;

  private readonly recall: Recall;

  constructor(merger: Merger, { paths, answers }: Pick<Plan, "paths" | "answers">) {
    this.repository = merger.repository;
    this.standingAnswer = standingAnswerFinder(paths);
    this.recall = new Recall(merger, answers);
  }

  async settle(merge: Merge): Promise<Settled> {
    const { objects } = this.repository;
    const edits = new Map<GitPath, TreeEntry | undefined>();
    const unsettled: { conflict: Conflict; used: Answer[]; text: Conflict["text"] }[] = [];
    const answers: AnswerUse[] = [];
    const conflicts = await conflictsOf(objects, merge);
    for (const conflict of conflicts) {
      const path = readable(conflict.name);
      const standing = this.standingAnswer(path);
      const favoured = standing && (await this.favour(conflict, standing));
      if (standing && favoured) {
        edits.set(conflict.path, favoured.entry);
        answers.push({ path, standing });
        continue;
      }
      const recalled = await this.recall.answer(conflict);
      if (recalled.settled) {
        edits.set(conflict.path, undefined).set(conflict.name, recalled.entry);
        answers.push(...recalled.used.map(({ id, by }) => ({ path, id, by })));
      } else unsettled.push({ conflict, ...recalled });
    }
    return {
      tree: edits.size === 0 ? merge.tree : await editTree(objects, merge.tree, edits),
      conflicts,
      open: unsettled.map(({ conflict, text }) => ({ ...conflict, text })),
      answers,
      outdated: (member, present) =>
        unsettled.flatMap(({ conflict, used }) => {
          const answer = this.recall.outdated(conflict, used, member, present);
          return answer ? [{ path: readable(conflict.name), id: answer.id, by: answer.by }] : [];
        }),
    };
  }

  /** In text only the clashing lines are decided, so the rest of both sides' work stays. */
  private async favour(conflict: Conflict, side: Favour): Promise<{ entry: TreeEntry | undefined } | undefined> {
    const { objects } = this.repository;
    const { kind, left, ancestor, ours, theirs } = conflict;
    // These span several paths, and one side's version of a single path is no answer to them.
    if (kind === "rename" || kind === "file/directory" || !left) return undefined;
    if (!ours || !theirs || (kind !== "content" && kind !== "add/add")) {
      const spansPaths = conflict.related.length > 0 && kind === "mode";
      return side === "union" || spansPaths ? undefined : { entry: conflict[side] };
    }
    const texts = {
      ancestor: ancestor ? await objects.blob(ancestor.id) : Buffer.alloc(0),
      ours: await objects.blob(ours.id),
      theirs: await objects.blob(theirs.id),
    };
    const merged = await mergeTexts(this.repository, texts, side);
    return merged && { entry: { mode: left.mode, id: await objects.writeBlob(merged) } };
  }
}
