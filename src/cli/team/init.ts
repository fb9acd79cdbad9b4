import type { Command } from "commander";
import { init } from "../../local/setup/init.ts";
import { gitHere } from "../context.ts";
import { exiting, print } from "../terminal.ts";

export function defineInit(program: Command): void {
  program
    .command("init")
    .description("write a ready workflow and a starter .metabranch.yaml")
    .action(
      exiting(async () => {
        const { written, label } = await init(gitHere());
        print(...written.map(({ path, isNew }) => (isNew ? `Wrote ${path}` : `Kept ${path}, which exists already`)));
        if (written.some(({ isNew }) => isNew))
          print("", `Commit this to the default branch, then give a pull request the label "${label}".`);
      }),
    );
}
