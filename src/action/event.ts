import * as z from "zod";
import type { Labelling } from "../bot/command.ts";
import { objectIdSchema } from "../model/ids.ts";

const labeledSchema = z.object({
  action: z.literal("labeled"),
  label: z.object({ name: z.string() }),
  sender: z.object({ login: z.string() }),
  pull_request: z.object({ number: z.number(), head: z.object({ sha: objectIdSchema }) }),
});

/** The one thing that is taken from the event. Everything else is read from the repository as it is now. */
export function readLabelling(payload: unknown): Labelling | undefined {
  const event = labeledSchema.safeParse(payload).data;
  return (
    event && {
      pr: event.pull_request.number,
      sha: event.pull_request.head.sha,
      label: event.label.name,
      by: event.sender.login,
    }
  );
}
