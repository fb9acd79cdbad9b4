import { type GitPath, type ObjectId, readable } from "../git/ids.ts";
import { type Favour, type Merge, mergeTexts } from "../git/merge.ts";
import type { TreeEntry } from "../git/objects.ts";
import type { Repository } from "../git/repository.ts";
import { editTree } from "../git/tree.ts";
import { standingAnswerFinder } from "../recipe/patterns.ts";
import type { StandingAnswers } from "../recipe/recipe.ts";
import { type Conflict, conflictsOf } from "../resolutions/conflict.ts";
import type { AnswerUse } from "./outcome.ts";

export interface Settled {
  /** Fit to publish only when nothing is `open`. */
  tree: ObjectId;
  open: Conflict[];
  answers: AnswerUse[];
}

/** Answers those conflicts of a merge that have an answer. */
export class Settler {
  private readonly repository: Repository;
  private readonly standingAnswer: (path: string) => Favour | undefined;

  constructor(repository: Repository, paths: StandingAnswers) {
    this.repository = repository;
    this.standingAnswer = standingAnswerFinder(paths);
  }

  async settle(merge: Merge): Promise<Settled> {
    const { objects } = this.repository;
    const edits = new Map<GitPath, TreeEntry | undefined>();
    const open: Conflict[] = [];
    const answers: AnswerUse[] = [];
    for (const conflict of await conflictsOf(objects, merge)) {
      const path = readable(conflict.name);
      const standing = this.standingAnswer(path);
      const answer = standing && (await this.favour(conflict, standing));
      if (standing && answer) {
        edits.set(conflict.path, answer.entry);
        answers.push({ path, standing });
      } else open.push(conflict);
    }
    return { tree: edits.size === 0 ? merge.tree : await editTree(objects, merge.tree, edits), open, answers };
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
