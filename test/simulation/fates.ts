import type { Blindness } from "./requirements.ts";
import type { Point } from "./run.ts";
import type { Team } from "./team.ts";

// What may befall a run, drawn at random.

export function someWrite({ random }: Team): Point {
  const nth = Math.min(random.between(1, 4), random.between(1, 8)) + (random.chance(0.15) ? random.between(1, 4) : 0);
  return { when: random.chance(0.5) ? "before" : "after", request: "write", nth };
}

export function somePause(team: Team): Point {
  const { random } = team;
  return random.weighted<Point>([
    [3, { when: "before", request: "push's handshake", nth: random.chance(0.7) ? 1 : 2 }],
    [2, { when: random.chance(0.5) ? "before" : "after", request: "read", nth: random.between(1, 5) }],
    [2, { when: "before", request: "comment", nth: random.between(1, 2) }],
    [2, someWrite(team)],
  ]);
}

export function someBlindness({ features, random }: Team): Blindness | undefined {
  const isBlind = features.has("requirements") && random.chance(0.2);
  return isBlind ? random.pick(["check-runs", "status", "reviews"]) : undefined;
}
