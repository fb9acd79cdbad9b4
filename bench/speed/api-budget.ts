import { tally } from "../../test/github/traffic.ts";
import type { Row } from "../page.ts";
import { membersIn, pushTo, type Subject } from "./subject.ts";

const PUSHES_PER_HOUR = 100;
const SAMPLED_PUSHES = 10;

/** What an hour of pushes costs, projected from pushes to members all along the branch, each with its own run. */
export async function measureApiBudget({ world, token, targets: [target] }: Subject): Promise<Row[]> {
  const { github } = world;
  const first = await world.build({ token });
  const inside = membersIn(world, target);
  const sample = inside.filter((_, index) => index % Math.ceil(inside.length / SAMPLED_PUSHES) === 0);
  const start = github.requests.length;
  for (const pull of sample) {
    pushTo(world, pull);
    await world.build({ ...pull.event("synchronize"), token });
  }

  const row = (what: string, requests: typeof first.requests, times = 1): Row => {
    const { apiCalls, writes } = tally(requests.filter(({ kind }) => kind === "api"));
    return { What: what, "API calls": Math.ceil(apiCalls * times), "API writes": Math.ceil(writes.length * times) };
  };
  const pushed = github.requests.slice(start);
  const { workflowRequestsPerHour, creationsPerHour } = github.limits;
  return [
    row("the first build", first.requests),
    row(`${sample.length} pushes`, pushed),
    row(`${PUSHES_PER_HOUR} pushes, projected`, pushed, PUSHES_PER_HOUR / sample.length),
    { What: "the workflow token's hour", "API calls": workflowRequestsPerHour, "API writes": creationsPerHour },
  ];
}
