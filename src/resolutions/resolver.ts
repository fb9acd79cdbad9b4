import type { Merge } from "../git/merge.ts";
import type { GitPath, ObjectId } from "../model/ids.ts";
import type { RememberedUse, ResolutionUse } from "../model/outcome.ts";
import type { TreeEntry } from "../model/tree.ts";
import type { Conflict } from "./conflict.ts";
import type { MarkedText } from "./markers.ts";

/** What is being merged when a conflict arises. */
export type Occasion = "member" | "stray" | "fixup";

/** One way to resolve conflicts. It sees one path at a time, as git left it. */
export interface Resolver {
  serves: readonly Occasion[];
  /** `undefined` when it has nothing to say about this conflict. */
  resolve(conflict: Conflict, scene: Scene): Promise<Resolved | PartlyResolved | undefined>;
}

/** The merge around one conflict. */
export interface Scene {
  sides: Merge["sides"];
  /** With the conflicts that are resolved so far. Lockfiles come last, so that they see their manifests resolved. */
  tree(): Promise<ObjectId>;
  /** What an earlier resolver has made of this conflict. */
  partly: PartlyResolved | undefined;
}

export interface Resolved {
  /** What to put at each path. `undefined` deletes it. */
  edits: readonly (readonly [GitPath, TreeEntry | undefined])[];
  /** What the comment and `result` will say. The audit rejects an edit to a path that is not named here. */
  uses: ResolutionUse[];
}

export interface PartlyResolved {
  /** The file with those hunks that are still open. */
  rest: MarkedText | undefined;
  /** What has resolved the other hunks. */
  used?: ResolutionUse[];
  /** The remembered resolution that once served `member` with those `present`, and no longer fits. */
  outdated?(member: string, present: ReadonlySet<string>): RememberedUse | undefined;
}
