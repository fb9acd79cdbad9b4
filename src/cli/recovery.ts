import type { Command } from "commander";
import { abort, resume, undo } from "../local/operation/operation.ts";
import { inClone } from "./context.ts";
import { showAborted } from "./performed.ts";

export function defineRecovery(program: Command): void {
  program
    .command("resume")
    .description("go on with the stopped command, once you have resolved its conflict")
    .action(inClone(({ workspace }) => resume(workspace)));

  program
    .command("abort")
    .description("put everything back as it was before the stopped command")
    .action(inClone(async ({ workspace }) => showAborted(await abort(workspace))));

  program
    .command("undo")
    .description("take back the last finished command, but not a push")
    .action(inClone(async ({ workspace, say }) => say(`Undid \`metabranch ${await undo(workspace)}\`.`)));
}
