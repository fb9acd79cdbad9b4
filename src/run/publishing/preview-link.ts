import type { ObjectId } from "../../model/ids.ts";
import type { Recipe } from "../../model/recipe.ts";
import type { Preview } from "../../model/status.ts";
import { previewLink } from "../../recipe/preview.ts";
import type { MetabranchRecord } from "../../state/record.ts";

/** The preview that goes out with a build. A link for one tip says nothing of the next. */
export function previewFor(
  recipe: Recipe,
  tip: ObjectId | undefined,
  old: MetabranchRecord | undefined,
): Preview | undefined {
  const kept = old?.published?.tip === tip ? old?.preview : undefined;
  if (tip === undefined) return undefined;
  if (kept?.from === "input") return kept;
  if (recipe.preview === "deployment")
    return kept?.from === "deployment" ? kept : { from: "deployment", state: "pending" };
  const url = recipe.preview && previewLink(recipe.preview, recipe.name, tip);
  return url ? { from: "template", state: "ready", url } : undefined;
}
