import { z } from "zod";
import { simulateClones } from "./clones/simulation.ts";
import { FEATURES } from "./features.ts";
import { simulate } from "./simulation.ts";

const orderSchema = z.object({
  seed: z.number(),
  sequences: z.number(),
  focus: z.array(z.enum(FEATURES)).optional(),
  goesOn: z.boolean().optional(),
  clones: z.boolean().optional(),
});

process.on("message", async (message) => {
  const order = orderSchema.parse(message);
  process.send?.(await (order.clones ? simulateClones(order) : simulate(order)));
});
