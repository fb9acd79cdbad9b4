import assert from "node:assert/strict";
import type { TestContext } from "vitest";
import type { PullRequest } from "./pull-request.ts";
import { stagingConfig } from "./scenario.ts";
import { World, type WorldOptions } from "./world.ts";

/** As `newWorld`, for `test.concurrent`, where only the context knows which test is running. Its runs are processes. */
export async function worldOf(context: TestContext, options: WorldOptions = {}): Promise<World> {
  const world = await World.create({ config: stagingConfig(), ...options });
  context.onTestFinished(() => world.stop());
  return world;
}

/** `staging` has exactly these members at their heads, and each has one comment that says so. */
export function assertStaged(world: World, pulls: readonly PullRequest[]): void {
  assert.deepEqual(world.merged("staging").sort(), pulls.map(({ sha }) => sha).sort());
  for (const pull of pulls) assert.match(pull.report(), new RegExp(`In \`staging\` at ${pull.sha.slice(0, 7)}`));
}
