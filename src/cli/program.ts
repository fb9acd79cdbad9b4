import { Argument, Command, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { Failure } from "../failure.ts";
import { usualRemote } from "../git/clone/config.ts";
import { usersGit } from "../git/clone/location.ts";
import { didYouMean } from "../recipe/patterns.ts";
import { VERIFY_MINUTES } from "../sync/settings.ts";
import { add, branch, checkout, remove, status } from "./branches.ts";
import { build } from "./build.ts";
import { check } from "./check.ts";
import { defineCommit } from "./commit.ts";
import { COMPLETION_SCRIPTS, complete } from "./completion.ts";
import { absorb, drop, fold, reword, weave } from "./editing.ts";
import { init } from "./init.ts";
import { otherWorkflows } from "./other-workflows.ts";
import { abortCommand, resumeCommand, undoCommand } from "./performing.ts";
import { pushMember } from "./push-member.ts";
import * as memory from "./resolutions.ts";
import { resolve } from "./resolve.ts";
import { EXIT, exiting, print } from "./terminal.ts";
import { pull, pushAll, rebase, update } from "./updating.ts";

const REMOTE = [
  "--remote <name|url>",
  "a remote's name, a URL or a path; without an origin, the clone's own",
  "origin",
] as const;
const CONFIG = ["--config <path>", "the file's path on the default branch"] as const;
const BASE = ["--base <ref>", "what to build on; by default the branch that is checked out"] as const;
const AUTOSTASH = ["--autostash", "keep uncommitted changes, instead of refusing to run"] as const;
const NO_AUTOSTASH = ["--no-autostash", "refuse, although rebase.autoStash is set"] as const;
const MEMBERS = "local branches, remote ones, globs or #numbers";

/** Every command, in the order and the groups of `--help`. */
export function createProgram(): Command {
  const program = new Command("metabranch")
    .description("Try unmerged branches together, on a branch that is rebuilt from them.")
    .version(manifest.version)
    .option("--no-color", "print no colours")
    .showHelpAfterError("Run `metabranch --help` for usage.")
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .exitOverride()
    .hook("preAction", async (_, command) => {
      if (command.getOptionValueSource("remote") === "default")
        command.setOptionValue("remote", await usualRemote(usersGit(process.cwd(), process.env)));
    });
  everyday(program.commandsGroup("Every day:"));
  recovery(program.commandsGroup("When something stops, or was a mistake:"));
  team(program.commandsGroup("For the team's metabranches:"));
  history(program.commandsGroup("Edit the members' history:"));
  otherWorkflows(program.commandsGroup("Other workflows:"));
  shell(program.commandsGroup("More:"));
  return program;
}

function everyday(program: Command): void {
  program
    .command("status", { isDefault: true })
    .description("show the members, their commits and your changes (the default)")
    .option("-f, --files", "show each commit's files")
    .option("--json", "print it as JSON")
    // As the default command it gets every mistyped one, too.
    .allowExcessArguments()
    .action(
      exiting(async (flags: Parameters<typeof status>[0], { args: [typed] }: Command) => {
        if (typed === undefined) return status(flags);
        const known = program.commands.map((command) => command.name());
        throw new Failure(
          "usage",
          `There is no command "${typed}".`,
          `${didYouMean(typed, known)}\`metabranch --help\` lists them.`,
        );
      }),
    );
  program
    .command("checkout")
    .description("switch to a metabranch, or make one with -b")
    .argument("<name>")
    .argument("[branch...]", `its members: ${MEMBERS}`)
    .option("-b", "make it")
    .option(...BASE)
    .action(exiting(checkout));
  program.command("add").description("add members, and rebuild").argument("<branch...>", MEMBERS).action(exiting(add));
  program
    .command("remove")
    .description("remove members, and rebuild")
    .argument("<branch...>", "names or short ids")
    .action(exiting(remove));
  defineCommit(program.command("commit"));
  program
    .command("rebase")
    .description("send loose commits home, and rebuild")
    .argument("[head]", "a new base")
    .option("-r, --recursive", "rebase the members onto the base too")
    .option("-i, --interactive", "edit the members' commits in a list")
    .option("--autosquash", "fold fixup!, squash! and amend! commits into the commits that they name")
    .option("--no-autosquash", "do not, although rebase.autoSquash is set")
    .option(...AUTOSTASH)
    .option(...NO_AUTOSTASH)
    .option("--continue", "the same as `metabranch resume`")
    .option("--skip", "leave out the commit that has stopped at a conflict, and go on")
    .option("--abort", "the same as `metabranch abort`")
    .action(exiting(rebase));
  program
    .command("pull")
    .description("follow the remote's metabranch, or with -r its members")
    .argument("[head]", "with -r, a new base")
    .option("-r, --recursive", "refresh the members from their remotes, and rebuild")
    // A habit from git, which asks for what a pull does anyway.
    .addOption(new Option("--rebase").hideHelp())
    .option(...AUTOSTASH)
    .option(...NO_AUTOSTASH)
    .action(exiting(pull));
  program
    .command("push")
    .description("push the metabranch, with -r its members too, or one member")
    .argument("[member]", "push only this one, for review")
    .option("-r, --recursive", "push the members too")
    .option("--no-verify", "skip the pre-push hook")
    .action(
      exiting((member: string | undefined, flags: Parameters<typeof pushAll>[0]) =>
        member === undefined ? pushAll(flags) : pushMember(member, flags),
      ),
    );
}

function recovery(program: Command): void {
  program
    .command("resume")
    .description("go on after resolving a conflict")
    .action(exiting(() => resumeCommand()));
  program
    .command("abort")
    .description("put everything back as it was before the stopped command")
    .action(exiting(abortCommand));
  program.command("undo").description("take back the last finished command").action(exiting(undoCommand));
}

function team(program: Command): void {
  program.command("init").description("write a ready workflow and a starter .metabranch.yaml").action(exiting(init));
  program
    .command("check")
    .description("validate .metabranch.yaml")
    .argument("[file]", "the file, if not the one at the top of this clone")
    .action(exiting(check));
  program
    .command("build")
    .description("build from the remote's branches, as the Action does")
    .argument("[name]", "build only this metabranch")
    .argument("[branch...]", "its members, instead of those in the file: branches, globs or #numbers")
    .option("--base <ref>", "the branch or tag to build on")
    .option(...REMOTE)
    .option(...CONFIG)
    .option("--committer <identity>", "`Name <email>` for the merge commits")
    .option("--verify <command>", "test each build with this command, and leave out the members that break it")
    .option("--verify-timeout <minutes>", `the limit for one run of it (default: ${VERIFY_MINUTES})`)
    .option("--no-verify", "publish unverified, although the last build was verified")
    .option("--push", "publish the result; without this nothing is written")
    .option("--json", "print the result as JSON")
    .action(exiting(build));
  program
    .command("resolve")
    .description("resolve a conflict in a scratch work tree, and share the answer")
    .argument("[name]", "the metabranch")
    .argument("[member]", "a branch or a pull request's number; by default the first with a conflict")
    .option(...REMOTE)
    .option(...CONFIG)
    .option("--tool <name>", "the mergetool to use")
    .option("--no-push", "keep the answer in this clone")
    .option("--continue", "go on after resolving the files")
    .option("--abort", "give up, and remove the scratch work tree")
    .action(exiting(resolve));
  program
    .command("learn")
    .description("learn resolutions and fix-ups from existing merges")
    .argument("<range...>", "the commits, such as main..staging")
    .option(...REMOTE)
    .option("--push", "share what was learned")
    .action(exiting(memory.learn));

  const resolutions = program
    .command("resolutions")
    .description("list, show, forget, share, import and export resolutions");
  const child = (name: string, description: string): Command =>
    resolutions
      .command(name, { isDefault: name === "list" })
      .description(description)
      .option(...REMOTE);
  child("list", "list the remembered resolutions")
    .option("--json", "print them as JSON")
    .action(exiting(memory.listResolutions));
  child("show", "show what a resolution does")
    .argument("<which>", "an id, a path or a member's branch")
    .action(exiting(memory.showResolution));
  child("forget", "remove resolutions, for the whole team")
    .argument("<which...>", "ids, paths or members' branches")
    .action(exiting(memory.forgetResolutions));
  child("push", "share what was learned in this clone").action(exiting(memory.pushResolutions));
  child("import", "learn the resolutions in .git/rr-cache")
    .option("--push", "share them")
    .action(exiting(memory.importCache));
  child("export", "write the resolutions to .git/rr-cache, for git rerere").action(exiting(memory.exportCache));
}

const FOLD_FORMS = `
Forms:
  fold <file>... <commit>        amend the files into the commit
  fold <commit> <older commit>   squash the first into the second
  fold <commit> <member>         move the commit to that branch
  fold <commit> zz               uncommit it, keeping its changes
  fold <commit>:<n> zz           uncommit its file number n
  fold <commit>:<n> <commit>     move that file's change to another commit`;

function history(program: Command): void {
  program
    .command("fold")
    .description("move changes between files, commits and members")
    .argument("<what...>", "the sources, then the target")
    .addHelpText("after", FOLD_FORMS)
    .action(exiting(fold));
  program
    .command("absorb")
    .description("amend each changed hunk into the commit that wrote those lines")
    .argument("[files...]", "only these")
    .option("-n, --dry-run", "only show where each would go")
    .action(exiting(absorb));
  program
    .command("reword")
    .description("change a commit's message, or rename a member")
    .argument("<target>", "a commit or a member")
    .option("-m, --message <text>", "the new message or name")
    .action(exiting(reword));
  program
    .command("drop")
    .description("delete a commit, or a member's branch with its commits")
    .argument("<target>", "a commit or a member")
    .action(exiting(drop));
  program
    .command("weave")
    .description("make a new member of loose commits")
    .argument("<name>", "the new branch")
    .argument("[commit]", "its last commit; by default all loose ones go")
    .action(exiting(weave));
  program
    .command("update")
    .description("fetch, and rebase the members onto the base's latest commit")
    .action(exiting(update));
}

function shell(program: Command): void {
  program
    .command("branch")
    .description("list the metabranches, or make one without switching to it")
    .argument("[name]")
    .argument("[branch...]", `its members: ${MEMBERS}`)
    .option(...BASE)
    .addOption(
      new Option("-t, --target <commit>", "make a member that ends at this commit instead, as `weave` does").conflicts(
        "base",
      ),
    )
    .option("--json", "print the list as JSON")
    .action(exiting(branch));
  program
    .command("completion")
    .description("print a shell's completion script")
    .addArgument(new Argument("<shell>").choices(Object.keys(COMPLETION_SCRIPTS)))
    .action(
      exiting(async (name: keyof typeof COMPLETION_SCRIPTS) => {
        print(COMPLETION_SCRIPTS[name]);
        return EXIT.done;
      }),
    );
  program
    .command("complete", { hidden: true })
    .argument("[words...]")
    .action(exiting((words: string[]) => complete(program, words)));
  program.helpCommand("help [command]", "show a command's options");
}
