// Puts GitHub's API description where the loopback GitHub looks for it, under node_modules/.
// Usage: npm run description
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { DESCRIPTION_FILE, PACKAGE } from "../test/github/description/file.ts";

if (!existsSync(DESCRIPTION_FILE)) {
  mkdirSync(dirname(DESCRIPTION_FILE), { recursive: true });
  const cwd = mkdtempSync(`${DESCRIPTION_FILE}-`);
  try {
    const name = execFileSync("npm", ["pack", "--silent", PACKAGE.spec], { cwd, encoding: "utf8" }).trim();
    const digest = createHash("sha512")
      .update(readFileSync(join(cwd, name)))
      .digest("base64");
    if (`sha512-${digest}` !== PACKAGE.integrity) {
      throw new Error(
        `${PACKAGE.spec} has the digest sha512-${digest}. If you raised its version, put that beside it.`,
      );
    }
    execFileSync("tar", ["xzf", name, PACKAGE.file], { cwd });
    renameSync(join(cwd, PACKAGE.file), DESCRIPTION_FILE);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
console.log(DESCRIPTION_FILE);
