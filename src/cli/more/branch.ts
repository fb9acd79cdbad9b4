import { type Command, Option } from "commander";
import { misuse } from "../../failure.ts";
import { createMetabranch } from "../../local/metabranches/checkout.ts";
import { type Listing, listMetabranches } from "../../local/metabranches/status.ts";
import { weave } from "../../local/rewriting/weave.ts";
import { shortId } from "../../model/ids.ts";
import { printable } from "../../report/markdown.ts";
import { inClone } from "../context.ts";
import { BASE, MEMBERS } from "../options.ts";
import { paintFor, print, printJson, remark } from "../terminal.ts";

interface BranchFlags {
  base?: string;
  target?: string;
  json?: boolean;
}

export function defineBranch(program: Command): void {
  const ending = new Option(
    "-t, --target <commit>",
    "make no metabranch, but a new member that ends at this commit, as `weave` does",
  );
  program
    .command("branch")
    .description("list the metabranches, or make one without switching to it")
    .argument("[name]", "the metabranch to make")
    .argument("[branch...]", `its members: ${MEMBERS}`)
    .option(...BASE)
    .addOption(ending.conflicts("base"))
    .option("--json", "print the list as JSON")
    .action(
      inClone(async (user, name: string | undefined, members: string[], { base, target, json }: BranchFlags) => {
        if (target !== undefined) {
          if (name !== undefined && members.length === 0) return weave(user, name, target);
          throw misuse("-t takes one name, and no members.", "Run `metabranch branch <name> -t <commit>`.");
        }
        if (name === undefined) return showList(await listMetabranches(user.workspace), json);
        return createMetabranch(user.workspace, name, { members, base, switches: false });
      }),
    );
}

function showList(metabranches: readonly Listing[], asJson = false): undefined {
  const paint = paintFor(process.stdout);
  if (asJson) printJson({ version: 1, metabranches });
  else if (metabranches.length === 0) remark("There is no metabranch here yet. `metabranch checkout -b` makes one.");
  for (const { name, sha, base, members, isCurrent } of asJson ? [] : metabranches) {
    const recipe = paint.dim(printable(`${shortId(sha)} ${[base, ...members].join(" + ")}`));
    print(isCurrent ? `* ${paint.green(printable(name))} ${recipe}` : `  ${printable(name)} ${recipe}`);
  }
}
