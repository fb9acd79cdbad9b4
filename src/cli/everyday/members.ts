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
    .argument("<name>")
    .argument("[branch...]", `its members: ${MEMBERS}`)
    .option("-b", "make it")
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
    .description("add members, and rebuild")
    .argument("<branch...>", MEMBERS)
    .action(inClone(addMembers));

  program
    .command("remove")
    .description("remove members, and rebuild")
    .argument("<branch...>", "names or short ids")
    .action(inClone(removeMembers));
}
