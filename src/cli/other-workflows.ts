import { type Command, Option } from "commander";
import { importCommand, SOURCES } from "./import.ts";
import { sheet } from "./sheet.ts";
import { exiting } from "./terminal.ts";
import { formatPatch, pick, split } from "./topics.ts";

const PREFIX = ["--prefix <text>", "put this before the names on a sheet (default: integration.prefix)"] as const;

/** The commands that people bring from other tools. */
export function otherWorkflows(program: Command): void {
  topics(program);
  sheets(program);
}

function topics(program: Command): void {
  program
    .command("split")
    .description("make a branch for each [topic] tag in your commits' subjects")
    .argument("[topic...]", "only these")
    .option("-r, --range <a..b>", "the commits to look at; by default those since the upstream")
    .addOption(
      new Option("-k, --keep-tags [whose]", "leave the tags in the subjects")
        .choices(["dependencies", "all"])
        .preset("dependencies"),
    )
    .option("-f, --force", "overwrite branches that were changed, or made in another way")
    .action(exiting(split));
  program
    .command("pick")
    .description("bring a branch's commits in under a [topic] tag, replacing the earlier round")
    .argument("<range>", "a branch, or <base>..<branch>")
    .option("-t, --topic <topic>", "the tag; by default the branch's name")
    .action(exiting(pick));
  program
    .command("format-patch")
    .description("write each member as a series of patches, with a cover letter")
    .usage("[-o <folder>] [member...] [git format-patch options]")
    .argument("[member...]", "only these")
    .option("-o, --output-directory <folder>", "where each member gets a folder (default: patches)")
    .allowUnknownOption()
    .action(exiting(formatPatch));
}

function sheets(program: Command): void {
  program
    .command("sheet")
    .description("keep a branch by an instruction sheet, as git-reintegrate does")
    .argument("[name]", "the integration branch; by default the one that is checked out")
    .argument("[base]", "with --create or --generate, what it is built on")
    .option("-c, --create", "make the branch and its sheet, and switch to it")
    .option("-g, --generate", "write the sheet from the branch's merges")
    .option("-a, --add <branch>", "add a `merge` line; may be repeated", (branch: string, earlier: string[] = []) => [
      ...earlier,
      branch,
    ])
    .option("-e, --edit", "edit the sheet")
    .option("--cat", "print the sheet")
    .option("-r, --rebuild", "build the branch anew from its sheet")
    .option("--no-rebuild", "do not, although integration.autorebuild is set")
    .option("--apply", "merge what is missing from the sheet into the branch that is checked out")
    .option("-s, --status", "show where each branch on the sheet stands")
    .option("--autocontinue", "go on when remembered resolutions answer a whole conflict")
    .option("--no-autocontinue", "do not, although integration.autocontinue is set")
    .option(...PREFIX)
    .option("--continue", "go on after a conflict or a pause")
    .option("--abort", "put everything back as it was before the rebuild")
    .option("-l, --list", "list the branches that have a sheet")
    .option("-d, --delete", "delete the sheet, and keep the branch")
    .action(exiting(sheet));
  program
    .command("import")
    .description("add a sheet, a hand-made branch or a topic list to .metabranch.yaml")
    .argument("<source>", "a file, the name of a sheet, or a branch")
    .addOption(new Option("--from <kind>", "what the source is, if the guess is wrong").choices(SOURCES))
    .option("--name <name>", "the metabranch to define; by default the source's own branch")
    .option("--base <ref>", "what to build on; by default the source's base, or the default branch")
    .option(...PREFIX)
    .option("--print", "print the entry, and leave the file alone")
    .action(exiting(importCommand));
}
