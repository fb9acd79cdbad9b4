import { readFileSync } from "node:fs";
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";

/** These replace modules and the network, so they cannot share a process with other tests. */
const MOCKING = ["test/github/client.test.ts"];

/** Slow by nature. `npm test` leaves them to `npm run test:all`, as it does the tests that are tagged `variant`. */
const SLOW = [
  "test/{runs/stress,simulation,demo,bench,live}/*.test.ts",
  "test/package/{install,bundle}.test.ts",
  "test/automatic/lockfiles/installs/*.test.ts",
];

function project(name: string, include: string[], exclude: string[] = []): TestProjectInlineConfiguration {
  return {
    plugins: [
      {
        // The parser's source maps point to files that it does not ship, and Vite would warn about each one.
        name: "workflow-parser-without-source-maps",
        load: (id) => (/@actions\/workflow-parser\/.*\.js$/.test(id) ? readFileSync(id, "utf8") : undefined),
      },
    ],
    test: {
      name,
      include,
      exclude,
      setupFiles: "test/world/setup-worker.ts",
      // Loading src/ anew for each file would cost more than many files do.
      isolate: include === MOCKING,
      tags: [{ name: "variant", description: "A rarer turn of a scenario whose main course `npm test` runs." }],
      // Tests run real git and real processes; the limits only catch a hang, even on a busy two-core machine.
      testTimeout: 120_000,
      hookTimeout: 120_000,
      // The parser imports JSON without the attribute that Node demands, so Vite has to load it.
      server: { deps: { inline: ["@actions/workflow-parser"] } },
    },
  };
}

export default defineConfig({
  test: {
    // Runs spend part of their time waiting, so two cores keep three workers busy.
    maxWorkers: 3,
    globalSetup: "test/world/setup-bundle.ts",
    projects: [
      project("quick", ["test/**/*.test.ts"], [...MOCKING, ...SLOW]),
      project("mocking", MOCKING),
      project("slow", SLOW),
    ],
  },
});
