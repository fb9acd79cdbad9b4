import { cpSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { projectFile } from "../world/process.ts";

/** Lends a throw-away project that has the src/ of the checkout `source`, and the tests of this one. */
export async function withCopy<T>(source: string, use: (project: string) => Promise<T>): Promise<T> {
  const project = mkdtempSync(join(tmpdir(), "metabranch-copy-"));
  try {
    cpSync(join(source, "src"), join(project, "src"), { recursive: true });
    for (const part of ["package.json", "tsconfig.json", "test"])
      cpSync(projectFile(part), join(project, part), { recursive: true });
    symlinkSync(projectFile("node_modules"), join(project, "node_modules"), "junction");
    return await use(project);
  } finally {
    rmSync(project, { recursive: true, force: true });
  }
}
