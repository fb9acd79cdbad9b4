import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { asFailure } from "../failure.ts";
import { VERIFY_MINUTES } from "../sync/settings.ts";
import { type BuildFlags, build } from "./build.ts";
import { check } from "./check.ts";
import { init } from "./init.ts";
import {
  exportCache,
  forgetResolutions,
  importCache,
  learn,
  listResolutions,
  type MemoryFlags,
  pushResolutions,
  showResolution,
} from "./resolutions.ts";
import { type ResolveFlags, resolve } from "./resolve.ts";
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
  .option("--verify <command>", "test each build with this command, and leave out the members that break it")
  .option("--verify-timeout <minutes>", `the limit for one run of it (default: ${VERIFY_MINUTES})`)
  .option("--no-verify", "publish unverified, although the last build was verified")
  .option("--push", "publish the result; without this nothing is written")
  .option("--json", "print the result as JSON")
  .action(async (name: string | undefined, branches: string[], flags: BuildFlags) =>
    exitWith(await build(name, branches, flags)),
  );

const REMOTE = ["--remote <name|url>", "a remote's name, a URL or a path", "origin"] as const;

program
  .command("resolve")
  .description("resolve a member's conflict in a scratch work tree, and share the answer")
  .argument("[name]", "the metabranch")
  .argument("[member]", "a branch or a pull request's number; by default the first with a conflict")
  .option(...REMOTE)
  .option("--config <path>", "the file's path on the default branch")
  .option("--tool <name>", "the mergetool to use")
  .option("--no-push", "keep the answer in this clone")
  .option("--continue", "go on after resolving the files")
  .option("--abort", "give up, and remove the scratch work tree")
  .action(async (name: string | undefined, member: string | undefined, flags: ResolveFlags) =>
    exitWith(await resolve(name, member, flags)),
  );

program
  .command("learn")
  .description("learn resolutions and fix-ups from existing merges")
  .argument("<range...>", "the commits, such as main..staging")
  .option(...REMOTE)
  .option("--push", "share what was learned")
  .action(async (range: string[], flags: MemoryFlags) => exitWith(await learn(range, flags)));

const resolutions = program
  .command("resolutions")
  .description("list, show, forget, share, import and export resolutions");
const onResolutions = (name: string, description: string, isDefault = false): Command =>
  resolutions
    .command(name, { isDefault })
    .description(description)
    .option(...REMOTE);
onResolutions("list", "list the remembered resolutions", true)
  .option("--json", "print them as JSON")
  .action(async (flags: MemoryFlags) => exitWith(await listResolutions(flags)));
onResolutions("show", "show what a resolution does")
  .argument("<which>", "an id, a path or a member's branch")
  .action(async (which: string, flags: MemoryFlags) => exitWith(await showResolution(which, flags)));
onResolutions("forget", "remove resolutions, for the whole team")
  .argument("<which...>", "ids, paths or members' branches")
  .action(async (which: string[], flags: MemoryFlags) => exitWith(await forgetResolutions(which, flags)));
onResolutions("push", "share what was learned in this clone").action(async (flags: MemoryFlags) =>
  exitWith(await pushResolutions(flags)),
);
onResolutions("import", "learn the resolutions in .git/rr-cache")
  .option("--push", "share them")
  .action(async (flags: MemoryFlags) => exitWith(await importCache(flags)));
onResolutions("export", "write the resolutions to .git/rr-cache, for git rerere").action(async (flags: MemoryFlags) =>
  exitWith(await exportCache(flags)),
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
