import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Tests run real git and real processes; the limits only catch a hang, even on a busy two-core machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    // The parser imports JSON without the attribute that Node demands, so Vite has to load it.
    server: { deps: { inline: ["@actions/workflow-parser"] } },
  },
});
