import type { Command } from "commander";
import { update } from "../../local/rewriting/rebase.ts";
import { inClone, userAt } from "../context.ts";
import { EXIT } from "../terminal.ts";

export function defineUpdate(program: Command): void {
  program
    .command("update")
    .description("fetch, and rebase the members onto the base's latest commit")
    .action(inClone(async (workspace) => ((await update(workspace, userAt(workspace))) ? EXIT.done : EXIT.stopped)));
}
