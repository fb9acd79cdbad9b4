import { readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";

export default defineConfig({
  plugins: [
    {
      // The parser's source maps point to files that it does not ship, and Vite would warn about each one.
      name: "workflow-parser-without-source-maps",
      load: (id) => (/@actions\/workflow-parser\/.*\.js$/.test(id) ? readFileSync(id, "utf8") : undefined),
    },
  ],
  test: {
    include: ["test/**/*.test.ts"],
    // Tests run real git and real processes; the limits only catch a hang, even on a busy two-core machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Runs spend part of their time waiting, so two cores keep three workers busy.
    maxWorkers: 3,
    // The parser imports JSON without the attribute that Node demands, so Vite has to load it.
    server: { deps: { inline: ["@actions/workflow-parser"] } },
  },
});
