import { afterAll } from "vitest";
import { launchFromShells, retireShells } from "./launcher.ts";

launchFromShells();
afterAll(retireShells);
