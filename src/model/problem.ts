import * as z from "zod";

export const problemSchema = z.object({ reason: z.string(), message: z.string(), advice: z.string() });

export type Problem = z.infer<typeof problemSchema>;

/** Something wrong with a definition, in words for the person who wrote it. */
export interface RecipeProblem {
  /** `file:line`, when it comes from a file. */
  where: string | undefined;
  problem: string;
  fix: string;
}
