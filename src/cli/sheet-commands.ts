import { type Command, Option } from "commander";
import { type ImportFlags, importCommand, SOURCES } from "./import.ts";
import { type SheetFlags, sheet } from "./sheet.ts";

const PREFIX = ["--prefix <text>", "put this before the names on a sheet (default: integration.prefix)"] as const;

export function sheetCommands(program: Command): void {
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
    .action(async (name: string | undefined, base: string | undefined, flags: SheetFlags) => {
      process.exitCode = await sheet(name, base, flags);
    });
  program
    .command("import")
    .description("add a sheet, a hand-made branch or a topic list to .metabranch.yaml")
    .argument("<source>", "a file, the name of a sheet, or a branch")
    .addOption(new Option("--from <kind>", "what the source is, if the guess is wrong").choices(SOURCES))
    .option("--name <name>", "the metabranch to define; by default the source's own branch")
    .option("--base <ref>", "what to build on; by default the source's base, or the default branch")
    .option(...PREFIX)
    .option("--print", "print the entry, and leave the file alone")
    .action(async (source: string, flags: ImportFlags) => {
      process.exitCode = await importCommand(source, flags);
    });
}
