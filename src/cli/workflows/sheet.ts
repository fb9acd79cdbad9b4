import type { Command } from "commander";
import { misuse } from "../../failure.ts";
import { abort } from "../../local/operation/operation.ts";
import { sheet } from "../../local/sheets/sheet-command.ts";
import type { SheetFlags } from "../../local/sheets/sheet-editing.ts";
import type { SheetStatus } from "../../local/sheets/sheet-status.ts";
import type { User } from "../../local/user.ts";
import { printable } from "../../report/markdown.ts";
import { inClone } from "../context.ts";
import { collect, PREFIX } from "../options.ts";
import { showAborted, showPerformed } from "../performed.ts";
import { EXIT, paintFor, print } from "../terminal.ts";

export function defineSheet(program: Command): void {
  program
    .command("sheet")
    .description("build a branch from an instruction sheet, as git-reintegrate does")
    .argument("[name]", "the integration branch; by default the one that is checked out")
    .argument("[base]", "with --create or --generate, what it is built on")
    .option("-c, --create", "make the branch and its sheet, and switch to it")
    .option("-g, --generate", "write the sheet from the branch's merges")
    .option("-a, --add <branch>", "add a `merge` line; may be repeated", collect)
    .option("-e, --edit", "edit the sheet")
    .option("--cat", "print the sheet")
    .option("-r, --rebuild", "build the branch anew from its sheet")
    .option("--no-rebuild", "do not rebuild, even if integration.autorebuild is set")
    .option("--apply", "merge the sheet's branches into the branch that is checked out, where it lacks them")
    .option("-s, --status", "show where each branch on the sheet stands")
    .option("--autocontinue", "go on when remembered resolutions cover a whole conflict")
    .option("--no-autocontinue", "stop at such a conflict, even if integration.autocontinue is set")
    .option(...PREFIX)
    .option("--continue", "go on after a conflict or a pause")
    .option("--abort", "put everything back as it was before the rebuild")
    .option("-l, --list", "list the branches that have a sheet")
    .option("-d, --delete", "delete the sheet, and keep the branch")
    .action(
      inClone(async (user, name: string | undefined, base: string | undefined, flags: SheetFlags) => {
        checkUsage(name, base, flags);
        if (flags.abort) return showAborted(await abort(user.workspace));
        const show: User["show"] = (performed) => showPerformed(performed, { command: "sheet" });
        const result = await sheet({ ...user, show }, { name, base }, flags);
        return typeof result === "string" ? EXIT[result] : showStatus(result);
      }),
    );
}

function checkUsage(name: string | undefined, base: string | undefined, flags: SheetFlags): void {
  const refuse = (message: string): never => {
    throw misuse(message, "`metabranch sheet --help` lists the options.");
  };
  const given = Object.keys(flags);
  const alone = given.find((flag) => ["continue", "abort", "list", "delete"].includes(flag));
  if (alone && given.length > 1) refuse(`--${alone} goes with no other option.`);
  if (alone && alone !== "delete" && name !== undefined) refuse(`--${alone} takes no name.`);
  if (flags.create && flags.generate) refuse("--create is for a new branch, and --generate for one that exists.");
  if (flags.create && name === undefined) refuse("--create needs the new branch's name.");
  if (base !== undefined && !flags.create && !flags.generate) refuse("A base goes with --create or --generate.");
  if (!Object.entries(flags).some(([flag, value]) => value && flag !== "prefix" && flag !== "autocontinue"))
    refuse("Say what to do, such as --rebuild or --status.");
}

function showStatus({ base, lines }: SheetStatus): undefined {
  const paint = paintFor(process.stdout);
  const looks = {
    missing: [".", "branch not found", paint.red],
    landed: ["+", `merged to ${base}`, paint.cyan],
    current: ["*", "up-to-date", paint.green],
    changed: ["-", "branch changed", paint.yellow],
  } as const;
  const width = Math.max(0, ...lines.map((line) => (line.state === "other" ? 0 : line.revision.length)));
  for (const line of lines) {
    if (line.state === "other") print(paint.dim(printable(line.text)));
    else {
      const [symbol, words, colour] = looks[line.state];
      print(colour(printable(`${symbol} ${line.revision.padEnd(width)} (${words})`)));
      print(...line.commits.map((commit) => `  ${printable(commit)}`));
    }
  }
}
