import assert from "node:assert/strict";
import type { Pull } from "../github/model.ts";
import type { World } from "./world.ts";

/** What "Resolve conflicts" does on GitHub: it merges the base into the head, and commits to the head. */
export async function resolveInBrowser(
  world: World,
  { head, base }: Pick<Pull, "head" | "base">,
  files: Record<string, string>,
): Promise<void> {
  const editor = await world.clone({ branch: head });
  const merge = await editor.tryGit("merge", `origin/${base}`);
  assert.match(merge.log, /CONFLICT/, `${head} has no conflict with ${base}.`);
  await editor.commit(files, `Merge branch '${base}' into ${head}`);
  await editor.git("push", "--quiet", "origin", head);
}
