import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  require_undici
} from "./chunk-undici.2.js";
import "./chunk-runtime.js";
export default require_undici();
