// Writes docs/reference.md from the product itself. With --check, fails if the file is stale.
import { readFileSync, writeFileSync } from "node:fs";
import type { Command } from "commander";
import { parse } from "yaml";
import * as z from "zod";
import { COMMANDS, usageOf, VERBS } from "../src/bot/verbs.ts";
import { createProgram } from "../src/cli/program.ts";
import { outcomeSchema } from "../src/model/outcome.ts";
import { entrySchema, fileSchema, LIMITS, memberSchema } from "../src/recipe/schema.ts";
import { code, paragraphs, table } from "../src/report/markdown.ts";

const page = new URL("../docs/reference.md", import.meta.url);

const described = z.record(z.string(), z.object({ description: z.string(), default: z.string().optional() }));
const manifest = z
  .object({ inputs: described, outputs: described })
  .parse(parse(readFileSync(new URL("../action.yml", import.meta.url), "utf8")));

/** Angle brackets outside code would be taken for HTML. */
const text = (plain: string): string => plain.replace(/`[^`]*`|</g, (found) => (found === "<" ? "&lt;" : found));

function keys(shape: Record<string, z.ZodType>): string {
  const rows = Object.entries(shape).flatMap(([key, schema]) => {
    const json = z.toJSONSchema(schema, { io: "input" });
    const values = json.type === "boolean" ? ["false", "true"] : (json.enum ?? []);
    return schema.description
      ? [[code(key), values.map((value) => code(String(value))).join(", "), text(schema.description)]]
      : [];
  });
  return table(["Key", "Values, the default first", "Meaning"], rows);
}

/** What `--help` prints below the options. Commander has no getter for it. */
function afterHelp(command: Command): string {
  const printed: string[] = [];
  command.configureOutput({ writeOut: (part) => printed.push(part) }).outputHelp();
  return printed.slice(1).join("").trim();
}

function commandSection(command: Command, parents: string): string[] {
  const help = command.createHelp();
  const name = `${parents} ${command.name()}`;
  const children = help.visibleCommands(command).filter((child) => child.name() !== "help");
  if (children.length > 0) return children.flatMap((child) => commandSection(child, name));
  const rows = [
    ...help
      .visibleArguments(command)
      .map((argument) => [code(argument.name()), text(help.argumentDescription(argument))]),
    ...command.options
      .filter(({ hidden }) => !hidden)
      .map((option) => [code(option.flags), text(help.optionDescription(option))]),
  ].filter(([, meaning]) => meaning !== "");
  const usage = `${name.trim()} ${command.usage().replace("[options]", "").trim()}`.trim();
  const summary = command.description().replace(/^./, (first) => first.toUpperCase());
  const more = afterHelp(command);
  return [
    paragraphs(
      `### ${code(usage)}`,
      `${text(summary)}.`,
      rows.length > 0 && table(["Argument or option", "Meaning"], rows),
      more !== "" && `\`\`\`text\n${more}\n\`\`\``,
    ),
  ];
}

const content = `${paragraphs(
  "# Reference",
  "Generated from the product by `npm run reference`.",
  "## `.metabranch.yaml`",
  "[Configuration](configuration.md) has examples. At the top, beside `metabranches`:",
  keys(fileSchema.shape),
  "Under each metabranch's name:",
  keys(entrySchema.shape),
  'An entry of `branches` is a branch, a glob, `"#12"`, or a map with:',
  keys(memberSchema.shape),
  `The file may have ${LIMITS.fileBytes / 1024} KiB, ${LIMITS.metabranches} metabranches, ${LIMITS.aliases} uses of an alias and ${LIMITS.nesting} levels of nesting. A metabranch may have ${LIMITS.members.toLocaleString("en-US")} members.`,
  "## The Action",
  table(
    ["Input", "Default", "Meaning"],
    Object.entries(manifest.inputs).map(([name, input]) => [
      code(name),
      input.default ? code(input.default) : "",
      text(input.description),
    ]),
  ),
  table(
    ["Output", "Meaning"],
    Object.entries(manifest.outputs).map(([name, output]) => [code(name), text(output.description)]),
  ),
  "[Workflows](workflows.md#use-the-result-in-a-later-step) shows `result`. A member's `reason` is `waiting` while the branch is held without its commit, and otherwise one of:",
  table(
    ["State", "Reasons"],
    outcomeSchema.options.map(({ shape }) => [code(shape.state.value), shape.reason.options.map(code).join(", ")]),
  ),
  "## Comment commands",
  "See [The bot](bot.md).",
  table(
    ["Command", "What it does"],
    VERBS.map((verb) => [code(`/metabranch ${usageOf(verb)}`), COMMANDS[verb].does]),
  ),
  "## The command line",
  "Also installed as `git metabranch`. Exit status: 0 done, 1 stopped for a person or refused, 2 bad usage or configuration. `--no-color` and `NO_COLOR` switch colours off. `METABRANCH_TIMEOUT` sets how many seconds a server may stay silent, here and in the Action.",
  ...commandSection(createProgram(), ""),
)}\n`;

if (!process.argv.includes("--check")) writeFileSync(page, content);
else if (readFileSync(page, "utf8") !== content) {
  console.error("docs/reference.md is stale. Run `npm run reference` and commit it.");
  process.exitCode = 1;
}
