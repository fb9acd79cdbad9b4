import { Argument, type Command } from "commander";
import { allBranches } from "../../git/clone/refs.ts";
import { unlessRejected } from "../../git/process.ts";
import { gitHere } from "../context.ts";
import { print } from "../terminal.ts";

// Each script only hands the words typed so far to `metabranch complete`, so none can fall behind the commands.

const COMPLETION_SCRIPTS = {
  bash: `_metabranch() {
  COMPREPLY=()
  local word
  while IFS= read -r word; do COMPREPLY+=("$(printf %q "$word")"); done \\
    < <(metabranch complete -- "\${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null)
}
complete -o default -F _metabranch metabranch`,
  zsh: `#compdef metabranch
_metabranch() {
  local -a found
  found=(\${(f)"$(metabranch complete -- "\${(@)words[2,CURRENT]}" 2>/dev/null)"})
  if (( \${#found} )); then compadd -a found; else _files; fi
}
if [ "$funcstack[1]" = _metabranch ]; then _metabranch; else compdef _metabranch metabranch; fi`,
  fish: `function __metabranch_complete
  set -l current (commandline -ct)
  metabranch complete -- (commandline -opc)[2..] "$current" 2>/dev/null
end
complete -c metabranch -f -a '(__metabranch_complete)'
complete -c metabranch -F -n '__fish_seen_subcommand_from commit fold absorb check'`,
  // Older PowerShell drops an empty argument, so a space stands for it.
  powershell: `Register-ArgumentCompleter -Native -CommandName metabranch -ScriptBlock {
  param($current, $ast, $cursor)
  $words = @($ast.CommandElements | Select-Object -Skip 1 | Where-Object { $_.Extent.StartOffset -lt $cursor } | ForEach-Object { $_.Extent.Text })
  if ($current -eq '') { $words += ' ' }
  metabranch complete '--' @words 2>$null | ForEach-Object {
    $text = if ($_ -match '^[\\w./-]+$') { $_ } else { "'" + $_.Replace("'", "''") + "'" }
    [System.Management.Automation.CompletionResult]::new($text, $_, 'ParameterValue', $_)
  }
}`,
};

export function defineCompletion(program: Command): void {
  program
    .command("completion")
    .description("print a shell's completion script")
    .addArgument(new Argument("<shell>").choices(Object.keys(COMPLETION_SCRIPTS)))
    .action((name: keyof typeof COMPLETION_SCRIPTS) => print(COMPLETION_SCRIPTS[name]));
  program
    .command("complete", { hidden: true })
    .argument("[words...]")
    .action((words: string[]) => complete(program, words));
}

/** Prints what the last of the words may become. */
async function complete(program: Command, words: readonly string[]): Promise<void> {
  const current = words.at(-1)?.trim() ?? "";
  const command = words
    .slice(0, -1)
    .reduce((parent, word) => parent.commands.find((child) => child.name() === word) ?? parent, program);
  print(...(await candidatesFor(command, words.at(-2), current)).filter((word) => word.startsWith(current)));
}

/** With none, the shell offers file names. */
async function candidatesFor(
  command: Command,
  previous: string | undefined,
  current: string,
): Promise<readonly string[]> {
  const help = command.createHelp();
  if (current.startsWith("-")) return help.visibleOptions(command).flatMap(({ long, short }) => long ?? short ?? []);
  const option = command.options.find(({ long, short }) => previous !== undefined && [long, short].includes(previous));
  if (option?.required) return /<(branch|ref)>/.test(option.flags) ? branchNames() : [];
  if (command.commands.length > 0) return help.visibleCommands(command).map((child) => child.name());
  const [argument] = command.registeredArguments;
  if (!argument || argument.name().startsWith("file")) return [];
  return argument.argChoices ?? branchNames();
}

async function branchNames(): Promise<string[]> {
  const branches = (await unlessRejected(allBranches(gitHere()))) ?? [];
  return [...new Set(branches.map(({ branch }) => branch))].sort();
}
