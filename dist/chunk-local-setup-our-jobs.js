import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  WORKFLOWS,
  isNobodys,
  ourJobs
} from "./chunk-engine.2.js";
import "./chunk-engine.3.js";
import "./chunk-engine.8.js";
import "./chunk-engine.9.js";
import "./chunk-picomatch.js";
import "./chunk-yaml.js";
import "./chunk-runtime.js";
export {
  WORKFLOWS,
  isNobodys,
  ourJobs
};
