import type { Command } from "commander";
import { Failure } from "../../failure.ts";
import { checkout, createMetabranch } from "../../local/metabranches/checkout.ts";
import { performing } from "../context.ts";
import { BASE, MEMBERS } from "../options.ts";

export function defineCheckout(program: Command): void {
  program
    .command("checkout")
    .description("switch to a metabranch, or make one with -b")
    .argument("<name>")
    .argument("[branch...]", `its members: ${MEMBERS}`)
    .option("-b", "make it")
    .option(...BASE)
    .action(
      performing((workspace, name: string, members: string[], { b, base }: { b?: boolean; base?: string }) => {
        if (b) return createMetabranch(workspace, name, { members, base, switches: true });
        if (members.length === 0 && base === undefined) return checkout(workspace, name);
        throw new Failure(
          "usage",
          "Members and --base go with -b.",
          `Run \`metabranch checkout -b ${name} <branch>...\`.`,
        );
      }),
    );
}
