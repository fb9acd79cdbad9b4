import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Environment } from "../../test/world/environment.ts";

// On Linux, maxRSS starts at the size of the process that forked, which here holds a whole GitHub.
const PROBE = `const fs = require("node:fs");
process.on("SIGTERM", () => process.exit(143));
process.on("exit", () => {
  const status = fs.existsSync("/proc/self/status") ? fs.readFileSync("/proc/self/status", "utf8") : "";
  fs.writeFileSync(__dirname + "/peak", /VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? String(process.resourceUsage().maxRSS));
});
`;

/** A Node process that is started with `env` notes its peak resident size as it ends, on SIGTERM too. */
export function memoryProbe(folder: string): { env: Environment; bytes(): number | undefined } {
  const [probe, peak] = [join(folder, "probe.cjs"), join(folder, "peak")];
  writeFileSync(probe, PROBE);
  return {
    env: { NODE_OPTIONS: `--require ${JSON.stringify(probe)}` },
    bytes: () => (existsSync(peak) ? Number(readFileSync(peak, "utf8")) * 1024 : undefined),
  };
}
