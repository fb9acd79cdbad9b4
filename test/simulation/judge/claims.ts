import { z } from "zod";

// The `result` output, as far as it is judged. Every claim in it is checked against git or the team's knowledge.

const memberSchema = z.object({
  pr: z.number(),
  sha: z.string().nullable(),
  state: z.string(),
  reason: z.string(),
  leftBehind: z.array(z.object({ commit: z.string(), reason: z.string(), pr: z.number().nullable() })).default([]),
  bringsAlong: z.array(z.number()).default([]),
  restackOn: z.array(z.number()).default([]),
  fixups: z.array(z.object({ state: z.string(), paths: z.array(z.string()) })).default([]),
});

const metabranchSchema = z.object({
  name: z.string(),
  outcome: z.string(),
  /** Of a hold or a failure. */
  reason: z.string().optional(),
  message: z.string().optional(),
  members: z.array(memberSchema),
  strays: z.array(z.object({ sha: z.string(), state: z.string(), waitsFor: z.array(z.string()).default([]) })),
});

export const claimsSchema = z.object({
  metabranches: z.array(metabranchSchema),
  errors: z.array(z.object({ message: z.string() })),
});

export type Claims = z.infer<typeof claimsSchema>;
export type MetabranchClaims = z.infer<typeof metabranchSchema>;
export type MemberClaims = z.infer<typeof memberSchema>;
