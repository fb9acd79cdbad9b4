import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { projectFile } from "../world/process.ts";

/** The first release has a run under another name. */
const RUN_OF_FIRST_RELEASE = `
import { Bot } from "../bot/bot.ts";
import { sync } from "../sync/sync.ts";
export const run = (options) => sync(options, new Bot(undefined));
`;

/** Lends a throw-away project that has the src/ of the checkout `source`, and the tests of this one. */
export async function withCopy<T>(source: string, use: (project: string) => Promise<T>): Promise<T> {
  const project = mkdtempSync(join(tmpdir(), "metabranch-copy-"));
  try {
    cpSync(join(source, "src"), join(project, "src"), { recursive: true });
    if (!existsSync(join(project, "src/run"))) {
      mkdirSync(join(project, "src/run"));
      writeFileSync(join(project, "src/run/run.ts"), RUN_OF_FIRST_RELEASE);
    }
    for (const part of ["package.json", "tsconfig.json", "test"])
      cpSync(projectFile(part), join(project, part), { recursive: true });
    symlinkSync(projectFile("node_modules"), join(project, "node_modules"), "junction");
    return await use(project);
  } finally {
    rmSync(project, { recursive: true, force: true });
  }
}
