import { z } from "zod";
import { simulate } from "./simulation.ts";

const orderSchema = z.object({ seed: z.number(), sequences: z.number() });

process.on("message", async (message) => {
  const { seed, sequences } = orderSchema.parse(message);
  process.send?.(await simulate(seed, sequences));
});
