import { execFileSync } from "node:child_process";
import { cpus, totalmem } from "node:os";
import type { Command } from "commander";

export type Row = Record<string, string | number | undefined>;

/** Prints a Markdown table that also lines up in a terminal. Columns that no row fills are left out. */
export function printTable(rows: readonly Row[]): void {
  const names = [...new Set(rows.flatMap(Object.keys))].filter((name) => rows.some((row) => row[name] !== undefined));
  const columns = names.map((name) => {
    const cells = rows.map((row) => String(row[name] ?? ""));
    const width = Math.max(3, name.length, ...cells.map((cell) => cell.length));
    return [name, "-".repeat(width), ...cells].map((cell) => cell.padEnd(width));
  });
  for (let line = 0; line < rows.length + 2; line++) {
    console.log(`| ${columns.map((column) => column[line]).join(" | ")} |`);
  }
  console.log();
}

export function describeMachine(): string {
  const git = execFileSync("git", ["version"]).toString().trim().replace("version ", "");
  const node = execFileSync(process.env.METABRANCH_TEST_NODE || process.execPath, ["--version"]).toString();
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${cpus().length} x ${cpus()[0]?.model}, ${memory} GiB, ${process.platform}, Node ${node.trim()}, ${git}`;
}

export async function runProgram(program: Command): Promise<void> {
  try {
    await program.parseAsync();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 2;
  }
}
