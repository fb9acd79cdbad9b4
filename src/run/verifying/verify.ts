import type { Built, PlanAndBuild } from "../building/built.ts";
import type { RunContext } from "../options.ts";
import type { PinnedRecipe } from "../planning/pinning.ts";
import type { Round } from "../round.ts";
import { byCommand } from "./by-command.ts";
import { byVerdict } from "./by-verdict.ts";

/** Gives a build that has been verified, by the command or by a verdict, if the run has either. */
export function verify(
  context: RunContext,
  pinned: PinnedRecipe,
  planAndBuild: PlanAndBuild,
  round: Round,
): Promise<Built> {
  const { verify: command, verdict } = context.options;
  if (verdict) return byVerdict(context, pinned, { verdict, planAndBuild }, round);
  return command
    ? byCommand(context, pinned, { command, planAndBuild }, round)
    : planAndBuild(round.leftOut, round.earlier);
}
