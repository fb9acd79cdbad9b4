import { type Command, Option } from "commander";
import { writePatches } from "../../local/topics/patches.ts";
import { pick } from "../../local/topics/picking.ts";
import { split } from "../../local/topics/splitting.ts";
import { inClone } from "../context.ts";

export function defineTopics(program: Command): void {
  program
    .command("split")
    .description("make a branch for each [topic] tag in your commits' subjects")
    .argument("[topic...]", "make only these topics' branches")
    .option("-r, --range <a..b>", "the commits to look at; by default those since the upstream")
    .addOption(
      new Option(
        "-k, --keep-tags [whose]",
        "keep the tags in the subjects of a topic's dependencies, or of all commits",
      )
        .choices(["dependencies", "all"])
        .preset("dependencies"),
    )
    .option("-f, --force", "overwrite branches that were changed, or made in another way")
    .action(inClone(split));

  program
    .command("pick")
    .description("copy a branch's commits here with a [topic] tag, replacing earlier copies")
    .argument("<range>", "a branch, or <base>..<branch>")
    .option("-t, --topic <topic>", "the tag; by default the branch's name")
    .action(inClone(pick));

  program
    .command("format-patch")
    .description("write each member as a series of patches, with a cover letter")
    .usage("[-o <folder>] [member...] [git format-patch options]")
    .argument("[member...]", "write only these members")
    .option("-o, --output-directory <folder>", "where each member gets a folder (default: patches)")
    .allowUnknownOption()
    .action(inClone(writePatches));
}
