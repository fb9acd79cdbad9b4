import { notTestable } from "../points.ts";
import type { Trial } from "../trial.ts";
import { privateAddress, sshSignature } from "./account.ts";
import { day } from "./day.ts";
import { baseSha, reactions, updatedAt } from "./pulls.ts";
import { reviewDate, statusOrder } from "./requirements.ts";
import { classic, pushRule, refLimit, ruleset, signatureRule } from "./rules.ts";
import { workflow } from "./workflow.ts";

const previews: Trial = {
  points: ["previews"],
  async *run() {
    yield notTestable("previews", "It takes an account with a preview host, and a site for it to build.");
  },
};

/** The push rule comes last, since it binds every branch for as long as it stands. */
export const TRIALS: readonly Trial[] = [
  day,
  updatedAt,
  reviewDate,
  statusOrder,
  reactions,
  baseSha,
  workflow,
  sshSignature,
  privateAddress,
  refLimit,
  ruleset,
  classic,
  signatureRule,
  pushRule,
  previews,
];
