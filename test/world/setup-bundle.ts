import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { projectFile } from "./process.ts";

/** Bundles the source as it is now into a temporary folder, so that no test runs a stale dist/. */
export default function setup(project: TestProject): () => void {
  const folder = mkdtempSync(join(tmpdir(), "metabranch-bundle-"));
  const dist = join(folder, "dist");
  const bundle = () => {
    execFileSync(process.execPath, ["--import", "tsx", ".ci/bundle.ts", "--out", dist], { cwd: projectFile(".") });
  };
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  bundle();
  project.onTestsRerun(bundle);
  process.env.METABRANCH_TEST_DIST = dist;
  return () => rmSync(folder, { recursive: true, force: true });
}
