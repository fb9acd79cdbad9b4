import type { Command } from "commander";
import { misuse } from "../../failure.ts";
import { statusOf, type Unfinished } from "../../local/metabranches/status.ts";
import { didYouMean } from "../../recipe/patterns.ts";
import { printable } from "../../report/markdown.ts";
import { drawOverview, type Overview } from "../../report/overview.ts";
import { inClone } from "../context.ts";
import { paintFor, print, printJson } from "../terminal.ts";

type Flags = { files?: boolean; json?: boolean };

export function defineStatus(program: Command): void {
  program
    .command("status", { isDefault: true })
    .description("show the members, their commits and your changes (the default)")
    .option("-f, --files", "show each commit's files")
    .option("--json", "print it as JSON")
    // As the default command it gets every mistyped one, too.
    .allowExcessArguments()
    .hook("preAction", ({ args: [typed] }) => {
      if (typed === undefined) return;
      const known = program.commands.map((command) => command.name());
      throw misuse(`There is no command "${typed}".`, `${didYouMean(typed, known)}\`metabranch --help\` lists them.`);
    })
    .action(
      inClone(async ({ workspace }, { files = false, json = false }: Flags) =>
        show(await statusOf(workspace, files), json),
      ),
    );
}

function show(status: Overview | Unfinished, json: boolean): undefined {
  if (json) printJson(status);
  else if ("stopped" in status) {
    const { command, at, conflicts } = status.stopped;
    print(
      `\`metabranch ${printable(command)}\` ${at === null ? "was interrupted" : `is stopped at ${printable(at)}`}.`,
      ...conflicts.map((path) => `  ${printable(path)}`),
      "Run `metabranch resume` or `metabranch abort`.",
    );
  } else print(...drawOverview(status, paintFor(process.stdout)));
}
