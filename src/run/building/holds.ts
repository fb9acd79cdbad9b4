import type { Carried } from "../../engine/strays/carry.ts";
import { shortId } from "../../model/ids.ts";
import { memberName } from "../../model/member.ts";
import type { Problem } from "../../model/problem.ts";
import { counted, series } from "../../report/markdown.ts";
import type { MergedMembers } from "./built.ts";
import { isTooMany } from "./strays.ts";

/** Why the branch must be left as it is, if it must. */
export function holdOf(
  { pinned, ownership, members }: Pick<MergedMembers, "pinned" | "ownership" | "members">,
  carried: Carried,
): Problem | undefined {
  const { recipe, frozenBy } = pinned;
  const name = `"${recipe.name}"`;
  const dropAdvice = "drop it with `/metabranch drop <sha>` or with `git revert` on the branch";
  if (ownership.kind === "foreign") {
    return {
      reason: "not-adopted",
      message: `The branch ${name} exists, and was not built by metabranch. It was left as it is.`,
      advice:
        "To hand it over, set `adopt: true` in its entry in .metabranch.yaml; its present tip is kept under refs/metabranch/kept/. Or delete the branch, or choose another name.",
    };
  }
  if (frozenBy !== undefined) {
    return {
      reason: "frozen",
      message: `${name} was frozen by ${frozenBy}, and is left as it is.`,
      advice: `Comment \`/metabranch thaw ${recipe.name}\` to let it move.`,
    };
  }
  if (isTooMany(carried.strays)) {
    return {
      reason: "too-many-strays",
      message: `${counted(carried.strays.length, "commit")} were pushed straight onto ${name}, which is too many to carry. It was left as it is.`,
      advice:
        "Delete the branch, and the next run builds it afresh; its present tip is kept under refs/metabranch/kept/.",
    };
  }
  if (carried.blocked) {
    const paths = carried.blocked.conflicts.files.map(({ path }) => path);
    return {
      reason: "stray-conflict",
      message: `Commit ${shortId(carried.blocked.sha)} was pushed straight onto ${name}, and now conflicts in ${series(paths, 3)}. The branch was left as it is.`,
      advice: `Move its change to a pull request, then ${dropAdvice}.`,
    };
  }
  if (recipe.strays === "hold" && carried.strays.length > 0) {
    return {
      reason: "strays-held",
      message: `${series(carried.strays.map(({ sha }) => shortId(sha)))} was pushed straight onto ${name}, whose entry says \`strays: hold\`. The branch was left as it is.`,
      advice: `Put the change into the base or a member, or ${dropAdvice}.`,
    };
  }
  const conflicting = members.filter(({ outcome }) => outcome.state === "conflict");
  if (recipe.onConflict === "fail" && conflicting.length > 0) {
    return {
      reason: "member-conflict",
      message: `${series(conflicting.map(memberName))} cannot be merged into ${name}, whose entry says \`on-conflict: fail\`. The branch was left as it is.`,
      advice: "Resolve the conflict, or take the member out.",
    };
  }
  return undefined;
}
