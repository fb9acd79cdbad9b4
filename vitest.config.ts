import { readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";

/** These replace modules and the network, so they cannot share a process with other tests. */
const MOCKING = ["test/github/client.test.ts"];

export default defineConfig({
  test: {
    // Runs spend part of their time waiting, so two cores keep three workers busy.
    maxWorkers: 3,
    globalSetup: "test/world/setup-bundle.ts",
    projects: [
      { test: { name: "mocking", include: MOCKING, testTimeout: 120_000 } },
      {
        plugins: [
          {
            // The parser's source maps point to files that it does not ship, and Vite would warn about each one.
            name: "workflow-parser-without-source-maps",
            load: (id) => (/@actions\/workflow-parser\/.*\.js$/.test(id) ? readFileSync(id, "utf8") : undefined),
          },
        ],
        test: {
          name: "main",
          include: ["test/**/*.test.ts"],
          exclude: MOCKING,
          setupFiles: "test/world/setup-worker.ts",
          // Loading src/ anew for each file would cost more than many files do.
          isolate: false,
          // Tests run real git and real processes; the limits only catch a hang, even on a busy two-core machine.
          testTimeout: 120_000,
          hookTimeout: 120_000,
          // The parser imports JSON without the attribute that Node demands, so Vite has to load it.
          server: { deps: { inline: ["@actions/workflow-parser"] } },
        },
      },
    ],
  },
});
