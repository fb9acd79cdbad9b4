import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { asFailure } from "../failure.ts";
import { type BuildFlags, build } from "./build.ts";
import { check } from "./check.ts";
import { init } from "./init.ts";
import { complain, EXIT, type ExitStatus } from "./terminal.ts";

function exitWith(status: ExitStatus): void {
  process.exitCode = status;
}

const program = new Command("metabranch")
  .description("Builds integration branches from a base and its members.")
  .version(manifest.version)
  .option("--no-color", "print no colours")
  .showHelpAfterError("Run `metabranch --help` for usage.")
  .exitOverride();

program
  .command("build")
  .description("build metabranches from the remote's branches, as the Action does")
  .argument("[name]", "build only this metabranch")
  .argument("[branch...]", "its members, instead of those in the file: branches, globs or #numbers")
  .option("--base <ref>", "the branch or tag to build on")
  .option("--remote <name|url>", "a remote's name, a URL or a path", "origin")
  .option("--config <path>", "the file's path on the default branch")
  .option("--committer <identity>", "`Name <email>` for the merge commits")
  .option("--push", "publish the result; without this nothing is written")
  .option("--json", "print the result as JSON")
  .action(async (name: string | undefined, branches: string[], flags: BuildFlags) =>
    exitWith(await build(name, branches, flags)),
  );

program
  .command("init")
  .description("write a ready workflow and a starter .metabranch.yaml")
  .action(async () => exitWith(await init()));

program
  .command("check")
  .description("validate .metabranch.yaml")
  .argument("[file]", "the file, if not the one at the top of this clone")
  .action(async (file: string | undefined) => exitWith(await check(file)));

// A reader such as `head` may close the pipe early, which is no fault of ours.
process.stdout.on("error", () => undefined);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) exitWith(error.exitCode === 0 ? EXIT.done : EXIT.usage);
  else {
    const failure = asFailure(error);
    complain("error", failure);
    exitWith(failure.kind === "usage" ? EXIT.usage : EXIT.stopped);
  }
}
