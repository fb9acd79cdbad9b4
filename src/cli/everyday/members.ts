import type { Command } from "commander";
import { misuse } from "../../failure.ts";
import { checkout, createMetabranch } from "../../local/metabranches/checkout.ts";
import { addMembers, removeMembers } from "../../local/metabranches/membership.ts";
import { inClone } from "../context.ts";
import { BASE, MEMBERS } from "../options.ts";

export function defineMembers(program: Command): void {
  program
    .command("checkout")
    .description("switch to a metabranch, or make one with -b")
    .argument("<name>", "the metabranch")
    .argument("[branch...]", `with -b, its members: ${MEMBERS}`)
    .option("-b", "make a new metabranch, and switch to it")
    .option(...BASE)
    .action(
      inClone(({ workspace }, name: string, members: string[], { b, base }: { b?: boolean; base?: string }) => {
        if (b) return createMetabranch(workspace, name, { members, base, switches: true });
        if (members.length === 0 && base === undefined) return checkout(workspace, name);
        throw misuse("Members and --base go with -b.", `Run \`metabranch checkout -b ${name} <branch>...\`.`);
      }),
    );

  program
    .command("add")
    .description("merge more branches into this metabranch")
    .argument("<branch...>", MEMBERS)
    .action(inClone(addMembers));

  program
    .command("remove")
    .description("take members out of this metabranch, and keep their branches")
    .argument("<branch...>", "the members' names or short ids")
    .action(inClone(removeMembers));
}
