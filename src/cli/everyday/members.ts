import type { Command } from "commander";
import { addMembers, removeMembers } from "../../local/metabranches/membership.ts";
import { performing, userAt } from "../context.ts";
import { MEMBERS } from "../options.ts";

export function defineAdd(program: Command): void {
  program
    .command("add")
    .description("add members, and rebuild")
    .argument("<branch...>", MEMBERS)
    .action(performing((workspace, branches: string[]) => addMembers(workspace, branches, userAt(workspace))));
}

export function defineRemove(program: Command): void {
  program
    .command("remove")
    .description("remove members, and rebuild")
    .argument("<branch...>", "names or short ids")
    .action(performing(removeMembers));
}
