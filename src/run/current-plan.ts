import { misuse } from "../failure.ts";
import type { Resolvable } from "../local/resolutions/scratch-tree.ts";
import { badRecipeProblem } from "../report/problems.ts";
import { type RunOptions, withContext } from "./options.ts";
import { fetchPinned } from "./planning/fetching.ts";
import { pinNamed } from "./planning/pinning.ts";
import { plan } from "./planning/plan.ts";
import { problemsOfSelection } from "./result.ts";

/** The plan that a run would build now, for building elsewhere. Nothing is written. */
export function currentPlan(options: RunOptions, name: string): Promise<Resolvable> {
  return withContext({ ...options, only: [name] }, async (context) => {
    options.progress.step("Reading the repository");
    const snapshot = await context.server.readFirst();
    const pinned = pinNamed(snapshot, name, options);
    if (!pinned || Array.isArray(pinned)) {
      const { message, advice } = (pinned ? badRecipeProblem(pinned) : problemsOfSelection(snapshot)[0]) ?? {
        message: `"${name}" is not defined by the file or by a label.`,
        advice: "Check the name with `metabranch build`.",
      };
      throw misuse(message, advice);
    }
    const planned = await plan(context, await fetchPinned(context, pinned), new Map());
    return {
      plan: planned.plan,
      known: planned.members.flatMap(({ branch, pr, sha }) => (branch === undefined ? [] : [{ branch, pr, sha }])),
      alsoNeeds: planned.members.flatMap(({ fixup }) => fixup?.sha ?? []),
    };
  });
}
