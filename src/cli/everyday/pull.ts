import { type Command, Option } from "commander";
import { pull } from "../../local/sharing/pulling.ts";
import { performing } from "../context.ts";
import { AUTOSTASH, NO_AUTOSTASH } from "../options.ts";

export function definePull(program: Command): void {
  program
    .command("pull")
    .description("follow the remote's metabranch, or with -r its members")
    .argument("[head]", "with -r, a new base")
    .option("-r, --recursive", "refresh the members from their remotes, and rebuild")
    // A habit from git, which asks for what a pull does anyway.
    .addOption(new Option("--rebase").hideHelp())
    .option(...AUTOSTASH)
    .option(...NO_AUTOSTASH)
    .action(performing(pull));
}
