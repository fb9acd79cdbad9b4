import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The folder of the package that a bundled file comes from, or nothing for our own source. */
export function packageFolder(input: string): string | undefined {
  return /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0];
}

/** The licence text of every package that `inputs`, given relative to `root`, come from. */
export function notices(root: string, inputs: string[]): string {
  const folders = new Set(inputs.flatMap((input) => packageFolder(input) ?? []));
  const sections = new Set([...folders].map((folder) => notice(join(root, folder))));
  const heading = "The files in this folder include the packages below, each under its own licence.";
  return `${[heading, ...[...sections].sort()].join(`\n\n${"=".repeat(80)}\n`)}\n`;
}

function notice(folder: string): string {
  const manifest: { name: string; version: string } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder)
    .filter((name) => /^(licen[cs]e|copying|notice)/i.test(name))
    .sort()
    .map((name) => readFileSync(join(folder, name), "utf8").replaceAll("\r\n", "\n").trim());
  // A package with no such file may have the whole text at the end of its README.
  const readme = join(folder, "README.md");
  const section = /^#+ Licen[cs]e\s+([^#]*Permission is hereby granted[^#]*)/m;
  const inReadme = texts.length === 0 && existsSync(readme) && section.exec(readFileSync(readme, "utf8"))?.[1];
  if (inReadme) texts.push(inReadme.trim());
  if (texts.length === 0) throw new Error(`${manifest.name} ships no licence text, so it cannot be bundled.`);
  return [`${manifest.name} ${manifest.version}`, ...texts].join("\n\n");
}
