import { z } from "zod";
import { FEATURES } from "./features.ts";
import { simulate } from "./simulation.ts";

const orderSchema = z.object({
  seed: z.number(),
  sequences: z.number(),
  focus: z.array(z.enum(FEATURES)).optional(),
  goesOn: z.boolean().optional(),
});

process.on("message", async (message) => {
  process.send?.(await simulate(orderSchema.parse(message)));
});
