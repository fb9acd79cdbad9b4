import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  parseTOML
} from "./chunk-eslint-visitor-keys.js";
import {
  PUNCTUATION
} from "./chunk-engine.10.js";
import {
  AUTOMATIC_LIMITS,
  mapVersions,
  markOf,
  prevailing,
  withoutMark
} from "./chunk-engine.11.js";
import {
  require_picomatch
} from "./chunk-picomatch.js";
import {
  require_dist
} from "./chunk-yaml.js";
import {
  __commonJS,
  __toESM
} from "./chunk-runtime.js";

// node_modules/semver/internal/lrucache.js
var require_lrucache = __commonJS({
  "node_modules/semver/internal/lrucache.js"(exports, module) {
    "use strict";
    var LRUCache = class {
      constructor() {
        this.max = 1e3;
        this.map = /* @__PURE__ */ new Map();
      }
      get(key) {
        const value = this.map.get(key);
        if (value === void 0) {
          return void 0;
        } else {
          this.map.delete(key);
          this.map.set(key, value);
          return value;
        }
      }
      delete(key) {
        return this.map.delete(key);
      }
      set(key, value) {
        const deleted = this.delete(key);
        if (!deleted && value !== void 0) {
          if (this.map.size >= this.max) {
            const firstKey = this.map.keys().next().value;
            this.delete(firstKey);
          }
          this.map.set(key, value);
        }
        return this;
      }
    };
    module.exports = LRUCache;
  }
});

// node_modules/semver/internal/parse-options.js
var require_parse_options = __commonJS({
  "node_modules/semver/internal/parse-options.js"(exports, module) {
    "use strict";
    var looseOption = Object.freeze({ loose: true });
    var emptyOpts = Object.freeze({});
    var parseOptions = (options) => {
      if (!options) {
        return emptyOpts;
      }
      if (typeof options !== "object") {
        return looseOption;
      }
      return options;
    };
    module.exports = parseOptions;
  }
});

// node_modules/semver/internal/constants.js
var require_constants = __commonJS({
  "node_modules/semver/internal/constants.js"(exports, module) {
    "use strict";
    var SEMVER_SPEC_VERSION = "2.0.0";
    var MAX_LENGTH = 256;
    var MAX_SAFE_INTEGER = Number.MAX_SAFE_INTEGER || /* istanbul ignore next */
    9007199254740991;
    var MAX_SAFE_COMPONENT_LENGTH = 16;
    var MAX_SAFE_BUILD_LENGTH = MAX_LENGTH - 6;
    var WHITESPACE_CHARACTERS = [
      "	",
      "\n",
      "\v",
      "\f",
      "\r",
      " ",
      "\xA0",
      "\u1680",
      "\u2000",
      "\u2001",
      "\u2002",
      "\u2003",
      "\u2004",
      "\u2005",
      "\u2006",
      "\u2007",
      "\u2008",
      "\u2009",
      "\u200A",
      "\u2028",
      "\u2029",
      "\u202F",
      "\u205F",
      "\u3000",
      "\uFEFF"
    ];
    var RELEASE_TYPES = [
      "major",
      "premajor",
      "minor",
      "preminor",
      "patch",
      "prepatch",
      "prerelease"
    ];
    module.exports = {
      MAX_LENGTH,
      MAX_SAFE_COMPONENT_LENGTH,
      MAX_SAFE_BUILD_LENGTH,
      MAX_SAFE_INTEGER,
      WHITESPACE_CHARACTERS,
      RELEASE_TYPES,
      SEMVER_SPEC_VERSION,
      FLAG_INCLUDE_PRERELEASE: 1,
      FLAG_LOOSE: 2
    };
  }
});

// node_modules/semver/internal/debug.js
var require_debug = __commonJS({
  "node_modules/semver/internal/debug.js"(exports, module) {
    "use strict";
    var debug = typeof process === "object" && process.env && process.env.NODE_DEBUG && /\bsemver\b/i.test(process.env.NODE_DEBUG) ? (...args) => console.error("SEMVER", ...args) : () => {
    };
    module.exports = debug;
  }
});

// node_modules/semver/internal/re.js
var require_re = __commonJS({
  "node_modules/semver/internal/re.js"(exports, module) {
    "use strict";
    var {
      MAX_SAFE_COMPONENT_LENGTH,
      MAX_SAFE_BUILD_LENGTH,
      MAX_LENGTH
    } = require_constants();
    var debug = require_debug();
    exports = module.exports = {};
    var re = exports.re = [];
    var safeRe = exports.safeRe = [];
    var src = exports.src = [];
    var safeSrc = exports.safeSrc = [];
    var t = exports.t = {};
    var R = 0;
    var LETTERDASHNUMBER = "[a-zA-Z0-9-]";
    var safeRegexReplacements = [
      ["\\s", 1],
      ["\\d", MAX_LENGTH],
      [LETTERDASHNUMBER, MAX_SAFE_BUILD_LENGTH]
    ];
    var makeSafeRegex = (value) => {
      for (const [token, max] of safeRegexReplacements) {
        value = value.split(`${token}*`).join(`${token}{0,${max}}`).split(`${token}+`).join(`${token}{1,${max}}`);
      }
      return value;
    };
    var createToken = (name, value, isGlobal) => {
      const safe = makeSafeRegex(value);
      const index = R++;
      debug(name, index, value);
      t[name] = index;
      src[index] = value;
      safeSrc[index] = safe;
      re[index] = new RegExp(value, isGlobal ? "g" : void 0);
      safeRe[index] = new RegExp(safe, isGlobal ? "g" : void 0);
    };
    createToken("NUMERICIDENTIFIER", "0|[1-9]\\d*");
    createToken("NUMERICIDENTIFIERLOOSE", "\\d+");
    createToken("NONNUMERICIDENTIFIER", `\\d*[a-zA-Z-]${LETTERDASHNUMBER}*`);
    createToken("MAINVERSION", `(${src[t.NUMERICIDENTIFIER]})\\.(${src[t.NUMERICIDENTIFIER]})\\.(${src[t.NUMERICIDENTIFIER]})`);
    createToken("MAINVERSIONLOOSE", `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.(${src[t.NUMERICIDENTIFIERLOOSE]})\\.(${src[t.NUMERICIDENTIFIERLOOSE]})`);
    createToken("PRERELEASEIDENTIFIER", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIER]})`);
    createToken("PRERELEASEIDENTIFIERLOOSE", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIERLOOSE]})`);
    createToken("PRERELEASE", `(?:-(${src[t.PRERELEASEIDENTIFIER]}(?:\\.${src[t.PRERELEASEIDENTIFIER]})*))`);
    createToken("PRERELEASELOOSE", `(?:-?(${src[t.PRERELEASEIDENTIFIERLOOSE]}(?:\\.${src[t.PRERELEASEIDENTIFIERLOOSE]})*))`);
    createToken("BUILDIDENTIFIER", `${LETTERDASHNUMBER}+`);
    createToken("BUILD", `(?:\\+(${src[t.BUILDIDENTIFIER]}(?:\\.${src[t.BUILDIDENTIFIER]})*))`);
    createToken("FULLPLAIN", `v?${src[t.MAINVERSION]}${src[t.PRERELEASE]}?${src[t.BUILD]}?`);
    createToken("FULL", `^${src[t.FULLPLAIN]}$`);
    createToken("LOOSEPLAIN", `[v=\\s]*${src[t.MAINVERSIONLOOSE]}${src[t.PRERELEASELOOSE]}?${src[t.BUILD]}?`);
    createToken("LOOSE", `^${src[t.LOOSEPLAIN]}$`);
    createToken("GTLT", "((?:<|>)?=?)");
    createToken("XRANGEIDENTIFIERLOOSE", `${src[t.NUMERICIDENTIFIERLOOSE]}|x|X|\\*`);
    createToken("XRANGEIDENTIFIER", `${src[t.NUMERICIDENTIFIER]}|x|X|\\*`);
    createToken("XRANGEPLAIN", `[v=\\s]*(${src[t.XRANGEIDENTIFIER]})(?:\\.(${src[t.XRANGEIDENTIFIER]})(?:\\.(${src[t.XRANGEIDENTIFIER]})(?:${src[t.PRERELEASE]})?${src[t.BUILD]}?)?)?`);
    createToken("XRANGEPLAINLOOSE", `[v=\\s]*(${src[t.XRANGEIDENTIFIERLOOSE]})(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})(?:${src[t.PRERELEASELOOSE]})?${src[t.BUILD]}?)?)?`);
    createToken("XRANGE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAIN]}$`);
    createToken("XRANGELOOSE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAINLOOSE]}$`);
    createToken("COERCEPLAIN", `${"(^|[^\\d])(\\d{1,"}${MAX_SAFE_COMPONENT_LENGTH}})(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?`);
    createToken("COERCE", `${src[t.COERCEPLAIN]}(?:$|[^\\d])`);
    createToken("COERCEFULL", src[t.COERCEPLAIN] + `(?:${src[t.PRERELEASE]})?(?:${src[t.BUILD]})?(?:$|[^\\d])`);
    createToken("COERCERTL", src[t.COERCE], true);
    createToken("COERCERTLFULL", src[t.COERCEFULL], true);
    createToken("LONETILDE", "(?:~>?)");
    createToken("TILDETRIM", `(\\s*)${src[t.LONETILDE]}\\s+`, true);
    exports.tildeTrimReplace = "$1~";
    createToken("TILDE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAIN]}$`);
    createToken("TILDELOOSE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAINLOOSE]}$`);
    createToken("LONECARET", "(?:\\^)");
    createToken("CARETTRIM", `(\\s*)${src[t.LONECARET]}\\s+`, true);
    exports.caretTrimReplace = "$1^";
    createToken("CARET", `^${src[t.LONECARET]}${src[t.XRANGEPLAIN]}$`);
    createToken("CARETLOOSE", `^${src[t.LONECARET]}${src[t.XRANGEPLAINLOOSE]}$`);
    createToken("COMPARATORLOOSE", `^${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]})$|^$`);
    createToken("COMPARATOR", `^${src[t.GTLT]}\\s*(${src[t.FULLPLAIN]})$|^$`);
    createToken("COMPARATORTRIM", `(\\s*)${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]}|${src[t.XRANGEPLAIN]})`, true);
    exports.comparatorTrimReplace = "$1$2$3";
    createToken("HYPHENRANGE", `^\\s*(${src[t.XRANGEPLAIN]})\\s+-\\s+(${src[t.XRANGEPLAIN]})\\s*$`);
    createToken("HYPHENRANGELOOSE", `^\\s*(${src[t.XRANGEPLAINLOOSE]})\\s+-\\s+(${src[t.XRANGEPLAINLOOSE]})\\s*$`);
    createToken("STAR", "(<|>)?=?\\s*\\*");
    createToken("GTE0", "^\\s*>=\\s*0\\.0\\.0\\s*$");
    createToken("GTE0PRE", "^\\s*>=\\s*0\\.0\\.0-0\\s*$");
  }
});

// node_modules/semver/internal/identifiers.js
var require_identifiers = __commonJS({
  "node_modules/semver/internal/identifiers.js"(exports, module) {
    "use strict";
    var numeric = /^[0-9]+$/;
    var compareIdentifiers = (a, b) => {
      if (typeof a === "number" && typeof b === "number") {
        return a === b ? 0 : a < b ? -1 : 1;
      }
      const anum = numeric.test(a);
      const bnum = numeric.test(b);
      if (anum && bnum) {
        a = +a;
        b = +b;
      }
      return a === b ? 0 : anum && !bnum ? -1 : bnum && !anum ? 1 : a < b ? -1 : 1;
    };
    var rcompareIdentifiers = (a, b) => compareIdentifiers(b, a);
    module.exports = {
      compareIdentifiers,
      rcompareIdentifiers
    };
  }
});

// node_modules/semver/classes/semver.js
var require_semver = __commonJS({
  "node_modules/semver/classes/semver.js"(exports, module) {
    "use strict";
    var debug = require_debug();
    var { MAX_LENGTH, MAX_SAFE_INTEGER } = require_constants();
    var { safeRe: re, t } = require_re();
    var parseOptions = require_parse_options();
    var { compareIdentifiers } = require_identifiers();
    var isPrereleaseIdentifier = (prerelease, identifier) => {
      const identifiers = identifier.split(".");
      if (identifiers.length > prerelease.length) {
        return false;
      }
      for (let i = 0; i < identifiers.length; i++) {
        if (compareIdentifiers(prerelease[i], identifiers[i]) !== 0) {
          return false;
        }
      }
      return true;
    };
    var SemVer = class _SemVer {
      constructor(version, options) {
        options = parseOptions(options);
        if (version instanceof _SemVer) {
          if (version.loose === !!options.loose && version.includePrerelease === !!options.includePrerelease) {
            return version;
          } else {
            version = version.version;
          }
        } else if (typeof version !== "string") {
          throw new TypeError(`Invalid version. Must be a string. Got type "${typeof version}".`);
        }
        if (version.length > MAX_LENGTH) {
          throw new TypeError(
            `version is longer than ${MAX_LENGTH} characters`
          );
        }
        debug("SemVer", version, options);
        this.options = options;
        this.loose = !!options.loose;
        this.includePrerelease = !!options.includePrerelease;
        const m = version.trim().match(options.loose ? re[t.LOOSE] : re[t.FULL]);
        if (!m) {
          throw new TypeError(`Invalid Version: ${version}`);
        }
        this.raw = version;
        this.major = +m[1];
        this.minor = +m[2];
        this.patch = +m[3];
        if (this.major > MAX_SAFE_INTEGER || this.major < 0) {
          throw new TypeError("Invalid major version");
        }
        if (this.minor > MAX_SAFE_INTEGER || this.minor < 0) {
          throw new TypeError("Invalid minor version");
        }
        if (this.patch > MAX_SAFE_INTEGER || this.patch < 0) {
          throw new TypeError("Invalid patch version");
        }
        if (!m[4]) {
          this.prerelease = [];
        } else {
          this.prerelease = m[4].split(".").map((id) => {
            if (/^[0-9]+$/.test(id)) {
              const num = +id;
              if (num >= 0 && num < MAX_SAFE_INTEGER) {
                return num;
              }
            }
            return id;
          });
        }
        this.build = m[5] ? m[5].split(".") : [];
        this.format();
      }
      format() {
        this.version = `${this.major}.${this.minor}.${this.patch}`;
        if (this.prerelease.length) {
          this.version += `-${this.prerelease.join(".")}`;
        }
        return this.version;
      }
      toString() {
        return this.version;
      }
      compare(other) {
        debug("SemVer.compare", this.version, this.options, other);
        if (!(other instanceof _SemVer)) {
          if (typeof other === "string" && other === this.version) {
            return 0;
          }
          other = new _SemVer(other, this.options);
        }
        if (other.version === this.version) {
          return 0;
        }
        return this.compareMain(other) || this.comparePre(other);
      }
      compareMain(other) {
        if (!(other instanceof _SemVer)) {
          other = new _SemVer(other, this.options);
        }
        if (this.major < other.major) {
          return -1;
        }
        if (this.major > other.major) {
          return 1;
        }
        if (this.minor < other.minor) {
          return -1;
        }
        if (this.minor > other.minor) {
          return 1;
        }
        if (this.patch < other.patch) {
          return -1;
        }
        if (this.patch > other.patch) {
          return 1;
        }
        return 0;
      }
      comparePre(other) {
        if (!(other instanceof _SemVer)) {
          other = new _SemVer(other, this.options);
        }
        if (this.prerelease.length && !other.prerelease.length) {
          return -1;
        } else if (!this.prerelease.length && other.prerelease.length) {
          return 1;
        } else if (!this.prerelease.length && !other.prerelease.length) {
          return 0;
        }
        let i = 0;
        do {
          const a = this.prerelease[i];
          const b = other.prerelease[i];
          debug("prerelease compare", i, a, b);
          if (a === void 0 && b === void 0) {
            return 0;
          } else if (b === void 0) {
            return 1;
          } else if (a === void 0) {
            return -1;
          } else if (a === b) {
            continue;
          } else {
            return compareIdentifiers(a, b);
          }
        } while (++i);
      }
      compareBuild(other) {
        if (!(other instanceof _SemVer)) {
          other = new _SemVer(other, this.options);
        }
        let i = 0;
        do {
          const a = this.build[i];
          const b = other.build[i];
          debug("build compare", i, a, b);
          if (a === void 0 && b === void 0) {
            return 0;
          } else if (b === void 0) {
            return 1;
          } else if (a === void 0) {
            return -1;
          } else if (a === b) {
            continue;
          } else {
            return compareIdentifiers(a, b);
          }
        } while (++i);
      }
      // preminor will bump the version up to the next minor release, and immediately
      // down to pre-release. premajor and prepatch work the same way.
      inc(release, identifier, identifierBase) {
        if (release.startsWith("pre")) {
          if (!identifier && identifierBase === false) {
            throw new Error("invalid increment argument: identifier is empty");
          }
          if (identifier) {
            const match = `-${identifier}`.match(this.options.loose ? re[t.PRERELEASELOOSE] : re[t.PRERELEASE]);
            if (!match || match[1] !== identifier) {
              throw new Error(`invalid identifier: ${identifier}`);
            }
          }
        }
        switch (release) {
          case "premajor":
            this.prerelease.length = 0;
            this.patch = 0;
            this.minor = 0;
            this.major++;
            this.inc("pre", identifier, identifierBase);
            break;
          case "preminor":
            this.prerelease.length = 0;
            this.patch = 0;
            this.minor++;
            this.inc("pre", identifier, identifierBase);
            break;
          case "prepatch":
            this.prerelease.length = 0;
            this.inc("patch", identifier, identifierBase);
            this.inc("pre", identifier, identifierBase);
            break;
          // If the input is a non-prerelease version, this acts the same as
          // prepatch.
          case "prerelease":
            if (this.prerelease.length === 0) {
              this.inc("patch", identifier, identifierBase);
            }
            this.inc("pre", identifier, identifierBase);
            break;
          case "release":
            if (this.prerelease.length === 0) {
              throw new Error(`version ${this.raw} is not a prerelease`);
            }
            this.prerelease.length = 0;
            break;
          case "major":
            if (this.minor !== 0 || this.patch !== 0 || this.prerelease.length === 0) {
              this.major++;
            }
            this.minor = 0;
            this.patch = 0;
            this.prerelease = [];
            break;
          case "minor":
            if (this.patch !== 0 || this.prerelease.length === 0) {
              this.minor++;
            }
            this.patch = 0;
            this.prerelease = [];
            break;
          case "patch":
            if (this.prerelease.length === 0) {
              this.patch++;
            }
            this.prerelease = [];
            break;
          // This probably shouldn't be used publicly.
          // 1.0.0 'pre' would become 1.0.0-0 which is the wrong direction.
          case "pre": {
            const base = Number(identifierBase) ? 1 : 0;
            if (this.prerelease.length === 0) {
              this.prerelease = [base];
            } else {
              let i = this.prerelease.length;
              while (--i >= 0) {
                if (typeof this.prerelease[i] === "number") {
                  this.prerelease[i]++;
                  i = -2;
                }
              }
              if (i === -1) {
                if (identifier === this.prerelease.join(".") && identifierBase === false) {
                  throw new Error("invalid increment argument: identifier already exists");
                }
                this.prerelease.push(base);
              }
            }
            if (identifier) {
              let prerelease = [identifier, base];
              if (identifierBase === false) {
                prerelease = [identifier];
              }
              if (isPrereleaseIdentifier(this.prerelease, identifier)) {
                const prereleaseBase = this.prerelease[identifier.split(".").length];
                if (isNaN(prereleaseBase)) {
                  this.prerelease = prerelease;
                }
              } else {
                this.prerelease = prerelease;
              }
            }
            break;
          }
          default:
            throw new Error(`invalid increment argument: ${release}`);
        }
        this.raw = this.format();
        if (this.build.length) {
          this.raw += `+${this.build.join(".")}`;
        }
        return this;
      }
    };
    module.exports = SemVer;
  }
});

// node_modules/semver/functions/compare.js
var require_compare = __commonJS({
  "node_modules/semver/functions/compare.js"(exports, module) {
    "use strict";
    var SemVer = require_semver();
    var compare = (a, b, loose) => new SemVer(a, loose).compare(new SemVer(b, loose));
    module.exports = compare;
  }
});

// node_modules/semver/functions/eq.js
var require_eq = __commonJS({
  "node_modules/semver/functions/eq.js"(exports, module) {
    "use strict";
    var compare = require_compare();
    var eq = (a, b, loose) => compare(a, b, loose) === 0;
    module.exports = eq;
  }
});

// node_modules/semver/functions/neq.js
var require_neq = __commonJS({
  "node_modules/semver/functions/neq.js"(exports, module) {
    "use strict";
    var compare = require_compare();
    var neq = (a, b, loose) => compare(a, b, loose) !== 0;
    module.exports = neq;
  }
});

// node_modules/semver/functions/gt.js
var require_gt = __commonJS({
  "node_modules/semver/functions/gt.js"(exports, module) {
    "use strict";
    var compare = require_compare();
    var gt = (a, b, loose) => compare(a, b, loose) > 0;
    module.exports = gt;
  }
});

// node_modules/semver/functions/gte.js
var require_gte = __commonJS({
  "node_modules/semver/functions/gte.js"(exports, module) {
    "use strict";
    var compare = require_compare();
    var gte = (a, b, loose) => compare(a, b, loose) >= 0;
    module.exports = gte;
  }
});

// node_modules/semver/functions/lt.js
var require_lt = __commonJS({
  "node_modules/semver/functions/lt.js"(exports, module) {
    "use strict";
    var compare = require_compare();
    var lt = (a, b, loose) => compare(a, b, loose) < 0;
    module.exports = lt;
  }
});

// node_modules/semver/functions/lte.js
var require_lte = __commonJS({
  "node_modules/semver/functions/lte.js"(exports, module) {
    "use strict";
    var compare = require_compare();
    var lte = (a, b, loose) => compare(a, b, loose) <= 0;
    module.exports = lte;
  }
});

// node_modules/semver/functions/cmp.js
var require_cmp = __commonJS({
  "node_modules/semver/functions/cmp.js"(exports, module) {
    "use strict";
    var eq = require_eq();
    var neq = require_neq();
    var gt = require_gt();
    var gte = require_gte();
    var lt = require_lt();
    var lte = require_lte();
    var cmp = (a, op, b, loose) => {
      switch (op) {
        case "===":
          if (typeof a === "object") {
            a = a.version;
          }
          if (typeof b === "object") {
            b = b.version;
          }
          return a === b;
        case "!==":
          if (typeof a === "object") {
            a = a.version;
          }
          if (typeof b === "object") {
            b = b.version;
          }
          return a !== b;
        case "":
        case "=":
        case "==":
          return eq(a, b, loose);
        case "!=":
          return neq(a, b, loose);
        case ">":
          return gt(a, b, loose);
        case ">=":
          return gte(a, b, loose);
        case "<":
          return lt(a, b, loose);
        case "<=":
          return lte(a, b, loose);
        default:
          throw new TypeError(`Invalid operator: ${op}`);
      }
    };
    module.exports = cmp;
  }
});

// node_modules/semver/classes/comparator.js
var require_comparator = __commonJS({
  "node_modules/semver/classes/comparator.js"(exports, module) {
    "use strict";
    var ANY = /* @__PURE__ */ Symbol("SemVer ANY");
    var Comparator = class _Comparator {
      static get ANY() {
        return ANY;
      }
      constructor(comp, options) {
        options = parseOptions(options);
        if (comp instanceof _Comparator) {
          if (comp.loose === !!options.loose) {
            return comp;
          } else {
            comp = comp.value;
          }
        }
        comp = comp.trim().split(/\s+/).join(" ");
        debug("comparator", comp, options);
        this.options = options;
        this.loose = !!options.loose;
        this.parse(comp);
        if (this.semver === ANY) {
          this.value = "";
        } else {
          this.value = this.operator + this.semver.version;
        }
        debug("comp", this);
      }
      parse(comp) {
        const r = this.options.loose ? re[t.COMPARATORLOOSE] : re[t.COMPARATOR];
        const m = comp.match(r);
        if (!m) {
          throw new TypeError(`Invalid comparator: ${comp}`);
        }
        this.operator = m[1] !== void 0 ? m[1] : "";
        if (this.operator === "=") {
          this.operator = "";
        }
        if (!m[2]) {
          this.semver = ANY;
        } else {
          this.semver = new SemVer(m[2], this.options.loose);
        }
      }
      toString() {
        return this.value;
      }
      test(version) {
        debug("Comparator.test", version, this.options.loose);
        if (this.semver === ANY || version === ANY) {
          return true;
        }
        if (typeof version === "string") {
          try {
            version = new SemVer(version, this.options);
          } catch (er) {
            return false;
          }
        }
        return cmp(version, this.operator, this.semver, this.options);
      }
      intersects(comp, options) {
        if (!(comp instanceof _Comparator)) {
          throw new TypeError("a Comparator is required");
        }
        if (this.operator === "") {
          if (this.value === "") {
            return true;
          }
          return new Range2(comp.value, options).test(this.value);
        } else if (comp.operator === "") {
          if (comp.value === "") {
            return true;
          }
          return new Range2(this.value, options).test(comp.semver);
        }
        options = parseOptions(options);
        if (options.includePrerelease && (this.value === "<0.0.0-0" || comp.value === "<0.0.0-0")) {
          return false;
        }
        if (!options.includePrerelease && (this.value.startsWith("<0.0.0") || comp.value.startsWith("<0.0.0"))) {
          return false;
        }
        if (this.operator.startsWith(">") && comp.operator.startsWith(">")) {
          return true;
        }
        if (this.operator.startsWith("<") && comp.operator.startsWith("<")) {
          return true;
        }
        if (this.semver.version === comp.semver.version && this.operator.includes("=") && comp.operator.includes("=")) {
          return true;
        }
        if (cmp(this.semver, "<", comp.semver, options) && this.operator.startsWith(">") && comp.operator.startsWith("<")) {
          return true;
        }
        if (cmp(this.semver, ">", comp.semver, options) && this.operator.startsWith("<") && comp.operator.startsWith(">")) {
          return true;
        }
        return false;
      }
    };
    module.exports = Comparator;
    var parseOptions = require_parse_options();
    var { safeRe: re, t } = require_re();
    var cmp = require_cmp();
    var debug = require_debug();
    var SemVer = require_semver();
    var Range2 = require_range();
  }
});

// node_modules/semver/internal/trim-comparator-whitespace.js
var require_trim_comparator_whitespace = __commonJS({
  "node_modules/semver/internal/trim-comparator-whitespace.js"(exports, module) {
    "use strict";
    var {
      MAX_LENGTH,
      MAX_SAFE_BUILD_LENGTH,
      WHITESPACE_CHARACTERS
    } = require_constants();
    var whitespace = new Uint8Array(65536);
    for (const char of WHITESPACE_CHARACTERS) {
      whitespace[char.charCodeAt(0)] = 1;
    }
    var isWhitespace = (char) => char !== void 0 && whitespace[char.charCodeAt(0)] === 1;
    var isVersionPrefix = (char) => char === "v" || char === "=" || isWhitespace(char);
    var isDigit = (char) => char !== void 0 && char >= "0" && char <= "9";
    var isLetter = (char) => char !== void 0 && (char >= "a" && char <= "z" || char >= "A" && char <= "Z");
    var isIdentifierCharacter = (char) => isDigit(char) || isLetter(char) || char === "-";
    var isVersionStart = (char) => isDigit(char) || char === "x" || char === "X" || char === "*";
    var findDigitsEndIndex = (range, start, limit, digitRuns) => {
      if (!isDigit(range[start])) {
        return start;
      }
      if (start >= digitRuns.start && start < digitRuns.end) {
        return Math.min(start + limit, digitRuns.end);
      }
      if (start >= digitRuns.previousStart && start < digitRuns.previousEnd) {
        return Math.min(start + limit, digitRuns.previousEnd);
      }
      let end = start + 1;
      while (isDigit(range[end])) {
        end++;
      }
      digitRuns.previousStart = digitRuns.start;
      digitRuns.previousEnd = digitRuns.end;
      digitRuns.start = start;
      digitRuns.end = end;
      return Math.min(start + limit, end);
    };
    var findVersionNumberEndIndex = (range, start, loose, digitRuns) => {
      if (!loose && range[start] === "0") {
        return start + 1;
      }
      return findDigitsEndIndex(range, start, loose ? MAX_LENGTH : MAX_LENGTH + 1, digitRuns);
    };
    var findPrereleaseIdentifierEndIndex = (range, start, loose, digitRuns) => {
      const digitsEnd = findDigitsEndIndex(range, start, MAX_LENGTH, digitRuns);
      if (isLetter(range[digitsEnd]) || range[digitsEnd] === "-") {
        let end = digitsEnd + 1;
        const limit = end + MAX_SAFE_BUILD_LENGTH;
        while (end < limit && isIdentifierCharacter(range[end])) {
          end++;
        }
        return end;
      }
      return findVersionNumberEndIndex(range, start, loose, digitRuns);
    };
    var findPrereleaseEndIndex = (range, start, loose, digitRuns) => {
      const hyphen = range[start] === "-";
      if (!loose && !hyphen) {
        return start;
      }
      const identifierStart = start + (hyphen ? 1 : 0);
      let end = findPrereleaseIdentifierEndIndex(range, identifierStart, loose, digitRuns);
      if (end === identifierStart) {
        if (!loose || !hyphen) {
          return start;
        }
        end = findPrereleaseIdentifierEndIndex(range, start, loose, digitRuns);
      }
      while (range[end] === ".") {
        const next = findPrereleaseIdentifierEndIndex(range, end + 1, loose, digitRuns);
        if (next === end + 1) {
          break;
        }
        end = next;
      }
      return end;
    };
    var findBuildIdentifierEndIndex = (range, start) => {
      let end = start;
      while (end - start < MAX_SAFE_BUILD_LENGTH && isIdentifierCharacter(range[end])) {
        end++;
      }
      return end;
    };
    var findBuildEndIndex = (range, start) => {
      if (range[start] !== "+") {
        return start;
      }
      let end = findBuildIdentifierEndIndex(range, start + 1);
      if (end === start + 1) {
        return start;
      }
      while (range[end] === ".") {
        const next = findBuildIdentifierEndIndex(range, end + 1);
        if (next === end + 1) {
          break;
        }
        end = next;
      }
      return end;
    };
    var findLooseFullVersionEndIndex = (range, start, digitRuns) => {
      let end = start;
      for (let component = 0; component < 3; component++) {
        const next = findVersionNumberEndIndex(range, end, true, digitRuns);
        if (next === end) {
          return start;
        }
        end = next;
        if (component < 2) {
          if (range[end] !== ".") {
            return start;
          }
          end++;
        }
      }
      const prereleaseEnd = findPrereleaseEndIndex(range, end, true, digitRuns);
      return findBuildEndIndex(range, prereleaseEnd);
    };
    var findPartialVersionComponentEndIndex = (range, start, digitRuns) => {
      if (isDigit(range[start])) {
        return findVersionNumberEndIndex(range, start, false, digitRuns);
      }
      return isVersionStart(range[start]) ? start + 1 : start;
    };
    var findPartialVersionEndIndex = (range, start, digitRuns) => {
      let end = findPartialVersionComponentEndIndex(range, start, digitRuns);
      for (let component = 0; component < 2; component++) {
        if (range[end] !== ".") {
          return end;
        }
        const next = findPartialVersionComponentEndIndex(range, end + 1, digitRuns);
        if (next === end + 1) {
          return end;
        }
        end = next;
      }
      const prereleaseEnd = findPrereleaseEndIndex(range, end, false, digitRuns);
      return findBuildEndIndex(range, prereleaseEnd);
    };
    var findVersionEndIndex = (range, start, digitRuns) => {
      const fullVersionEnd = findLooseFullVersionEndIndex(range, start, digitRuns);
      return fullVersionEnd !== start ? fullVersionEnd : findPartialVersionEndIndex(range, start, digitRuns);
    };
    var findRemovableWhitespaceIndex = (range, matchStart) => {
      let position = matchStart;
      if (isWhitespace(range[position])) {
        position++;
      }
      if (range[position] === "<" || range[position] === ">") {
        position++;
      }
      if (range[position] === "=") {
        position++;
      }
      return isWhitespace(range[position]) ? position : -1;
    };
    var trimComparatorWhitespace = (range) => {
      let result = "";
      let copyFrom = 0;
      let cursor = 0;
      const digitRuns = { start: -1, end: -1, previousStart: -1, previousEnd: -1 };
      while (cursor < range.length) {
        const matchStart = cursor;
        if (range[cursor] === "<" || range[cursor] === ">") {
          cursor++;
        } else if (!isVersionPrefix(range[cursor]) && !isVersionStart(range[cursor])) {
          cursor++;
          continue;
        }
        while (cursor < range.length && isVersionPrefix(range[cursor])) {
          cursor++;
        }
        if (!isVersionStart(range[cursor])) {
          continue;
        }
        const whitespacePosition = findRemovableWhitespaceIndex(range, matchStart);
        if (whitespacePosition !== -1) {
          result += range.slice(copyFrom, whitespacePosition);
          copyFrom = whitespacePosition + 1;
        }
        cursor = findVersionEndIndex(range, cursor, digitRuns);
      }
      return result + range.slice(copyFrom);
    };
    module.exports = trimComparatorWhitespace;
  }
});

// node_modules/semver/classes/range.js
var require_range = __commonJS({
  "node_modules/semver/classes/range.js"(exports, module) {
    "use strict";
    var SPACE_CHARACTERS = /\s+/g;
    var Range2 = class _Range {
      constructor(range, options) {
        options = parseOptions(options);
        if (range instanceof _Range) {
          if (range.loose === !!options.loose && range.includePrerelease === !!options.includePrerelease) {
            return range;
          } else {
            return new _Range(range.raw, options);
          }
        }
        if (range instanceof Comparator) {
          this.raw = range.value;
          this.set = [[range]];
          this.formatted = void 0;
          return this;
        }
        this.options = options;
        this.loose = !!options.loose;
        this.includePrerelease = !!options.includePrerelease;
        this.raw = range.trim().replace(SPACE_CHARACTERS, " ");
        this.set = this.raw.split("||").map((r) => this.parseRange(r.trim())).filter((c) => c.length);
        if (!this.set.length) {
          throw new TypeError(`Invalid SemVer Range: ${this.raw}`);
        }
        if (this.set.length > 1) {
          const first = this.set[0];
          this.set = this.set.filter((c) => !isNullSet(c[0]));
          if (this.set.length === 0) {
            this.set = [first];
          } else if (this.set.length > 1) {
            for (const c of this.set) {
              if (c.length === 1 && isAny(c[0])) {
                this.set = [c];
                break;
              }
            }
          }
        }
        this.formatted = void 0;
      }
      get range() {
        if (this.formatted === void 0) {
          this.formatted = "";
          for (let i = 0; i < this.set.length; i++) {
            if (i > 0) {
              this.formatted += "||";
            }
            const comps = this.set[i];
            for (let k = 0; k < comps.length; k++) {
              if (k > 0) {
                this.formatted += " ";
              }
              this.formatted += comps[k].toString().trim();
            }
          }
        }
        return this.formatted;
      }
      format() {
        return this.range;
      }
      toString() {
        return this.range;
      }
      parseRange(range) {
        range = range.replace(BUILDSTRIPRE, "");
        const memoOpts = (this.options.includePrerelease && FLAG_INCLUDE_PRERELEASE) | (this.options.loose && FLAG_LOOSE);
        const memoKey = memoOpts + ":" + range;
        const cached = cache.get(memoKey);
        if (cached) {
          return cached;
        }
        const loose = this.options.loose;
        const hr = loose ? re[t.HYPHENRANGELOOSE] : re[t.HYPHENRANGE];
        range = range.replace(hr, hyphenReplace(this.options.includePrerelease));
        debug("hyphen replace", range);
        range = trimComparatorWhitespace(range);
        debug("comparator trim", range);
        range = range.replace(re[t.TILDETRIM], tildeTrimReplace);
        debug("tilde trim", range);
        range = range.replace(re[t.CARETTRIM], caretTrimReplace);
        debug("caret trim", range);
        let rangeList = range.split(" ").map((comp) => parseComparator(comp, this.options)).join(" ").split(/\s+/).map((comp) => replaceGTE0(comp, this.options));
        if (loose) {
          rangeList = rangeList.filter((comp) => {
            debug("loose invalid filter", comp, this.options);
            return !!comp.match(re[t.COMPARATORLOOSE]);
          });
        }
        debug("range list", rangeList);
        const rangeMap = /* @__PURE__ */ new Map();
        const comparators = rangeList.map((comp) => new Comparator(comp, this.options));
        for (const comp of comparators) {
          if (isNullSet(comp)) {
            return [comp];
          }
          rangeMap.set(comp.value, comp);
        }
        if (rangeMap.size > 1 && rangeMap.has("")) {
          rangeMap.delete("");
        }
        const result = [...rangeMap.values()];
        cache.set(memoKey, result);
        return result;
      }
      intersects(range, options) {
        if (!(range instanceof _Range)) {
          throw new TypeError("a Range is required");
        }
        return this.set.some((thisComparators) => {
          return isSatisfiable(thisComparators, options) && range.set.some((rangeComparators) => {
            return isSatisfiable(rangeComparators, options) && thisComparators.every((thisComparator) => {
              return rangeComparators.every((rangeComparator) => {
                return thisComparator.intersects(rangeComparator, options);
              });
            });
          });
        });
      }
      // if ANY of the sets match ALL of its comparators, then pass
      test(version) {
        if (!version) {
          return false;
        }
        if (typeof version === "string") {
          try {
            version = new SemVer(version, this.options);
          } catch (er) {
            return false;
          }
        }
        for (let i = 0; i < this.set.length; i++) {
          if (testSet(this.set[i], version, this.options)) {
            return true;
          }
        }
        return false;
      }
    };
    module.exports = Range2;
    var LRU = require_lrucache();
    var cache = new LRU();
    var parseOptions = require_parse_options();
    var Comparator = require_comparator();
    var debug = require_debug();
    var SemVer = require_semver();
    var trimComparatorWhitespace = require_trim_comparator_whitespace();
    var {
      safeRe: re,
      src,
      t,
      tildeTrimReplace,
      caretTrimReplace
    } = require_re();
    var { FLAG_INCLUDE_PRERELEASE, FLAG_LOOSE } = require_constants();
    var BUILDSTRIPRE = new RegExp(src[t.BUILD], "g");
    var isNullSet = (c) => c.value === "<0.0.0-0";
    var isAny = (c) => c.value === "";
    var isSatisfiable = (comparators, options) => {
      let result = true;
      const remainingComparators = comparators.slice();
      let testComparator = remainingComparators.pop();
      while (result && remainingComparators.length) {
        result = remainingComparators.every((otherComparator) => {
          return testComparator.intersects(otherComparator, options);
        });
        testComparator = remainingComparators.pop();
      }
      return result;
    };
    var parseComparator = (comp, options) => {
      comp = comp.replace(re[t.BUILD], "");
      debug("comp", comp, options);
      comp = replaceCarets(comp, options);
      debug("caret", comp);
      comp = replaceTildes(comp, options);
      debug("tildes", comp);
      comp = replaceXRanges(comp, options);
      debug("xrange", comp);
      comp = replaceStars(comp, options);
      debug("stars", comp);
      return comp;
    };
    var isX = (id) => !id || id.toLowerCase() === "x" || id === "*";
    var invalidXRangeOrder = (M, m, p) => isX(M) && !isX(m) || isX(m) && p && !isX(p);
    var replaceTildes = (comp, options) => {
      return comp.trim().split(/\s+/).map((c) => replaceTilde(c, options)).join(" ");
    };
    var replaceTilde = (comp, options) => {
      const r = options.loose ? re[t.TILDELOOSE] : re[t.TILDE];
      const z = options.includePrerelease ? "-0" : "";
      return comp.replace(r, (_, M, m, p, pr) => {
        debug("tilde", comp, _, M, m, p, pr);
        let ret;
        if (isX(M)) {
          ret = "";
        } else if (isX(m)) {
          ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`;
        } else if (isX(p)) {
          ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`;
        } else if (pr) {
          debug("replaceTilde pr", pr);
          ret = `>=${M}.${m}.${p}-${pr} <${M}.${+m + 1}.0-0`;
        } else {
          ret = `>=${M}.${m}.${p} <${M}.${+m + 1}.0-0`;
        }
        debug("tilde return", ret);
        return ret;
      });
    };
    var replaceCarets = (comp, options) => {
      return comp.trim().split(/\s+/).map((c) => replaceCaret(c, options)).join(" ");
    };
    var replaceCaret = (comp, options) => {
      debug("caret", comp, options);
      const r = options.loose ? re[t.CARETLOOSE] : re[t.CARET];
      const z = options.includePrerelease ? "-0" : "";
      return comp.replace(r, (_, M, m, p, pr) => {
        debug("caret", comp, _, M, m, p, pr);
        let ret;
        if (isX(M)) {
          ret = "";
        } else if (isX(m)) {
          ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`;
        } else if (isX(p)) {
          if (M === "0") {
            ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`;
          } else {
            ret = `>=${M}.${m}.0${z} <${+M + 1}.0.0-0`;
          }
        } else if (pr) {
          debug("replaceCaret pr", pr);
          if (M === "0") {
            if (m === "0") {
              ret = `>=${M}.${m}.${p}-${pr} <${M}.${m}.${+p + 1}-0`;
            } else {
              ret = `>=${M}.${m}.${p}-${pr} <${M}.${+m + 1}.0-0`;
            }
          } else {
            ret = `>=${M}.${m}.${p}-${pr} <${+M + 1}.0.0-0`;
          }
        } else {
          debug("no pr");
          if (M === "0") {
            if (m === "0") {
              ret = `>=${M}.${m}.${p} <${M}.${m}.${+p + 1}-0`;
            } else {
              ret = `>=${M}.${m}.${p} <${M}.${+m + 1}.0-0`;
            }
          } else {
            ret = `>=${M}.${m}.${p} <${+M + 1}.0.0-0`;
          }
        }
        debug("caret return", ret);
        return ret;
      });
    };
    var replaceXRanges = (comp, options) => {
      debug("replaceXRanges", comp, options);
      return comp.split(/\s+/).map((c) => replaceXRange(c, options)).join(" ");
    };
    var replaceXRange = (comp, options) => {
      comp = comp.trim();
      const r = options.loose ? re[t.XRANGELOOSE] : re[t.XRANGE];
      return comp.replace(r, (ret, gtlt, M, m, p, pr) => {
        debug("xRange", comp, ret, gtlt, M, m, p, pr);
        if (invalidXRangeOrder(M, m, p)) {
          return comp;
        }
        const xM = isX(M);
        const xm = xM || isX(m);
        const xp = xm || isX(p);
        const anyX = xp;
        if (gtlt === "=" && anyX) {
          gtlt = "";
        }
        pr = options.includePrerelease ? "-0" : "";
        if (xM) {
          if (gtlt === ">" || gtlt === "<") {
            ret = "<0.0.0-0";
          } else {
            ret = "*";
          }
        } else if (gtlt && anyX) {
          if (xm) {
            m = 0;
          }
          p = 0;
          if (gtlt === ">") {
            gtlt = ">=";
            if (xm) {
              M = +M + 1;
              m = 0;
              p = 0;
            } else {
              m = +m + 1;
              p = 0;
            }
          } else if (gtlt === "<=") {
            gtlt = "<";
            if (xm) {
              M = +M + 1;
            } else {
              m = +m + 1;
            }
          }
          if (gtlt === "<") {
            pr = "-0";
          }
          ret = `${gtlt + M}.${m}.${p}${pr}`;
        } else if (xm) {
          ret = `>=${M}.0.0${pr} <${+M + 1}.0.0-0`;
        } else if (xp) {
          ret = `>=${M}.${m}.0${pr} <${M}.${+m + 1}.0-0`;
        }
        debug("xRange return", ret);
        return ret;
      });
    };
    var replaceStars = (comp, options) => {
      debug("replaceStars", comp, options);
      return comp.trim().replace(re[t.STAR], "");
    };
    var replaceGTE0 = (comp, options) => {
      debug("replaceGTE0", comp, options);
      return comp.trim().replace(re[options.includePrerelease ? t.GTE0PRE : t.GTE0], "");
    };
    var hyphenReplace = (incPr) => ($0, from, fM, fm, fp, fpr, fb, to, tM, tm, tp, tpr) => {
      if (isX(fM)) {
        from = "";
      } else if (isX(fm)) {
        from = `>=${fM}.0.0${incPr ? "-0" : ""}`;
      } else if (isX(fp)) {
        from = `>=${fM}.${fm}.0${incPr ? "-0" : ""}`;
      } else if (fpr) {
        from = `>=${from}`;
      } else {
        from = `>=${from}${incPr ? "-0" : ""}`;
      }
      if (isX(tM)) {
        to = "";
      } else if (isX(tm)) {
        to = `<${+tM + 1}.0.0-0`;
      } else if (isX(tp)) {
        to = `<${tM}.${+tm + 1}.0-0`;
      } else if (tpr) {
        to = `<=${tM}.${tm}.${tp}-${tpr}`;
      } else if (incPr) {
        to = `<${tM}.${tm}.${+tp + 1}-0`;
      } else {
        to = `<=${to}`;
      }
      return `${from} ${to}`.trim();
    };
    var testSet = (set, version, options) => {
      for (let i = 0; i < set.length; i++) {
        if (!set[i].test(version)) {
          return false;
        }
      }
      if (version.prerelease.length && !options.includePrerelease) {
        for (let i = 0; i < set.length; i++) {
          debug(set[i].semver);
          if (set[i].semver === Comparator.ANY) {
            continue;
          }
          if (set[i].semver.prerelease.length > 0) {
            const allowed = set[i].semver;
            if (allowed.major === version.major && allowed.minor === version.minor && allowed.patch === version.patch) {
              return true;
            }
          }
        }
        return false;
      }
      return true;
    };
  }
});

// node_modules/semver/functions/parse.js
var require_parse = __commonJS({
  "node_modules/semver/functions/parse.js"(exports, module) {
    "use strict";
    var SemVer = require_semver();
    var parse3 = (version, options, throwErrors = false) => {
      if (version instanceof SemVer) {
        return version;
      }
      try {
        return new SemVer(version, options);
      } catch (er) {
        if (!throwErrors) {
          return null;
        }
        throw er;
      }
    };
    module.exports = parse3;
  }
});

// src/resolutions/automatic/lockfiles/merge.ts
import { posix as posix2 } from "node:path";

// src/resolutions/automatic/lockfiles/format.ts
var Doubt = class extends Error {
};
function doubt(reason) {
  throw new Doubt(reason);
}
function failure(sentence) {
  return { key: sentence, failure: sentence };
}
function misgiving(...facts) {
  return { key: facts.join("\0") };
}

// src/resolutions/automatic/lockfiles/graph.ts
function reach(roots, next) {
  const reached = new Set(roots);
  for (const node of reached) for (const target of next(node)) if (target !== void 0) reached.add(target);
  return reached;
}
function fewPeers(peers) {
  return peers.size > 200 ? doubt("A package has too many peers.") : peers;
}
function doubledNames(packages) {
  const first = /* @__PURE__ */ new Map();
  const doubled = /* @__PURE__ */ new Set();
  for (const { name, version } of packages) {
    if ((first.get(name) ?? version) !== version) doubled.add(name);
    first.set(name, version);
  }
  return [...doubled];
}
function doubledPeers(packages, peers) {
  return doubledNames(packages).flatMap((name) => peers.has(name) ? misgiving("two versions", name) : []);
}

// src/resolutions/automatic/lockfiles/three-way.ts
function refuse() {
  doubt("The sides have changed one thing in two ways.");
}
function pick(ancestor, ours, theirs, settle = refuse, identity = (value) => value) {
  const [was, mine, other] = [ancestor, ours, theirs].map((value) => value === void 0 ? value : identity(value));
  if (mine === other || other === was) return ours;
  return mine === was ? theirs : settle(ancestor, ours, theirs);
}
function orSurvivor(settle) {
  return (ancestor, ours, theirs) => ours === void 0 || theirs === void 0 ? ours ?? theirs : settle(ancestor, ours, theirs);
}
function mergeMaps(ancestor, ours, theirs, merge2) {
  const following = /* @__PURE__ */ new Map();
  let last;
  for (const key of theirs.keys()) {
    if (ours.has(key)) last = key;
    else addTo(following, last, key);
  }
  const merged = /* @__PURE__ */ new Map();
  const add = (key) => {
    const value = merge2(ancestor?.get(key), ours.get(key), theirs.get(key), key);
    if (value !== void 0) merged.set(key, value);
  };
  following.get(void 0)?.forEach(add);
  for (const key of ours.keys()) {
    add(key);
    following.get(key)?.forEach(add);
  }
  return merged;
}
function mergeSets(ancestor, ours, theirs) {
  const asMap = (items = []) => new Map([...items].map((item) => [item, true]));
  return new Set(mergeMaps(asMap(ancestor), asMap(ours), asMap(theirs), (a, o, t) => pick(a, o, t)).keys());
}
function addTo(lists, key, value) {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
function byText(a, b) {
  return a < b ? -1 : Number(a > b);
}
function sortedByKey(map, compare = byText) {
  return [...map].sort(([a], [b]) => compare(a, b));
}
function isPresent(value) {
  return value !== void 0;
}

// src/resolutions/automatic/lockfiles/versions.ts
var import_range = __toESM(require_range(), 1);
var import_parse = __toESM(require_parse(), 1);
var LONGEST_RANGE = 512;
var MOST_ANSWERS = 5e4;
var answers = /* @__PURE__ */ new Map();
function satisfies(version, range, includePrerelease = false) {
  if (range === version || range === "*" || range === "") return true;
  const question = `${version}\0${range}\0${includePrerelease}`;
  if (!answers.has(question)) {
    if (answers.size > MOST_ANSWERS) answers.clear();
    const parsed = (0, import_parse.default)(version, { loose: true });
    answers.set(question, parsed ? rangeOf(range, includePrerelease)?.test(parsed) : void 0);
  }
  return answers.get(question);
}
function rangeOf(range, includePrerelease) {
  if (range.length > LONGEST_RANGE || /[:/#]/.test(range)) return void 0;
  try {
    return new import_range.default(range, { loose: true, includePrerelease });
  } catch {
    return void 0;
  }
}
var compareVersions = (a, b) => {
  const [first, second] = [(0, import_parse.default)(a, { loose: true }), (0, import_parse.default)(b, { loose: true })];
  return first && second ? first.compare(second) : void 0;
};
function higher(ancestor, ours, theirs, versionOf2, compare = compareVersions) {
  const order = compare(versionOf2(ours), versionOf2(theirs)) || doubt("Neither version is the higher one.");
  const [low, high] = order < 0 ? [ours, theirs] : [theirs, ours];
  const step = (value) => ancestor === void 0 ? 0 : compare(versionOf2(value), versionOf2(ancestor)) ?? 0;
  return step(low) < 0 && step(high) >= 0 ? doubt("One side has lowered a version, and the other has not.") : high;
}

// src/resolutions/automatic/lockfiles/bundler/lock.ts
var KEYS = /* @__PURE__ */ new Map([
  ["PLATFORMS", /\S+/],
  ["DEPENDENCIES", /[^\s!]+/],
  ["CHECKSUMS", /(?<= )\S+ \S+/]
]);
function parseGemLock(text) {
  const sources = [];
  const gems = /* @__PURE__ */ new Map();
  const sections = /* @__PURE__ */ new Map();
  for (const section of text.split(/\n(?=\S)/).map((it) => it.trimEnd())) {
    const [title = "", ...lines] = section.split("\n");
    if (!/^[A-Z ]+$/.test(title) || sections.has(title)) doubt("It has a section that Bundler does not write.");
    const specs = section.indexOf("\n  specs:");
    const key = KEYS.get(title);
    if (specs < 0) {
      sections.set(
        title,
        new Map(key ? lines.map((line) => [key.exec(line)?.[0] ?? "", line]) : [["", lines.join("\n")]])
      );
      continue;
    }
    const source = section.slice(0, specs);
    sources.push(source);
    for (const spec of section.slice(specs).split(/\n(?= {4}\S)/).slice(1)) {
      const [, build = "", name = "", version = ""] = /^ {4}((\S+) \(([^-)]+)(?:-[^)]*)?\))/.exec(spec) ?? doubt("It has a line that is no gem.");
      const gem = gems.get(name) ?? { source, version, builds: /* @__PURE__ */ new Map() };
      if (gem.source !== source || gem.version !== version) doubt(`It has ${name} twice.`);
      gem.builds.set(build, spec);
      gems.set(name, gem);
    }
  }
  return sections.has("DEPENDENCIES") ? { sources, gems, sections } : doubt("It has no DEPENDENCIES.");
}
function writeGemLock({ sources, gems, sections }) {
  const specs = /* @__PURE__ */ new Map();
  for (const { source, builds } of gems.values()) for (const build of builds) addTo(specs, source, build);
  const texts = (lines) => sortedByKey(lines, byFullName).map(([, text]) => text);
  const ofSources = sources.map((source) => [source, "  specs:", ...texts(specs.get(source) ?? [])]);
  const others = [...sections].map(([title, lines]) => [title, ...texts(lines)]);
  return `${[...ofSources, ...others].map((lines) => lines.join("\n")).join("\n\n")}
`;
}
function byFullName(a, b) {
  return byText(a.replace(" (", "-").replace(")", ""), b.replace(" (", "-").replace(")", ""));
}
function requirementsIn(lines) {
  return [...lines].map((line) => [/[^\s!]+/.exec(line)?.[0] ?? "", /\(([^()]*)\)/.exec(line)?.[1] ?? ""]);
}
function requirementsOf(gem) {
  return requirementsIn([...gem?.builds.values() ?? []].flatMap((text) => text.split("\n").slice(1)));
}

// src/resolutions/automatic/lockfiles/bundler/versions.ts
function segmentsOf(version) {
  return version.match(/\d+|[a-z]+/gi) ?? [];
}
function compareGemVersions(a, b) {
  const [first, second] = [segmentsOf(a), segmentsOf(b)];
  for (let at = 0; at < Math.max(first.length, second.length); at++) {
    const [x, y] = [first[at] ?? "0", second[at] ?? "0"];
    const [isNumber, isOtherNumber] = [/\d/.test(x), /\d/.test(y)];
    const order = isNumber && isOtherNumber ? Number(x) - Number(y) : Number(isNumber) - Number(isOtherNumber) || byText(x, y);
    if (order) return order;
  }
  return 0;
}
function meets(version, requirements) {
  return requirements.split(", ").every((requirement) => {
    const [operator = "", bound = ""] = requirement.split(" ");
    const order = compareGemVersions(version, bound);
    if (operator === "~>") {
      const numbers = segmentsOf(bound.replace(/[a-z].*/is, ""));
      const [fixed, own] = [numbers.slice(0, Math.max(numbers.length - 1, 1)), segmentsOf(version)];
      return order >= 0 && fixed.every((segment, index) => Number(segment) === Number(own[index] ?? 0));
    }
    if (operator === "!=") return order !== 0;
    return requirement === "" || operator.includes(order < 0 ? "<" : order > 0 ? ">" : "=");
  });
}

// src/resolutions/automatic/lockfiles/bundler/format.ts
var NONE = /* @__PURE__ */ new Map();
var SETTLED = /* @__PURE__ */ new Map([
  ["BUNDLED WITH", orSurvivor((_, ours, theirs) => higher(void 0, ours, theirs, String, compareGemVersions))],
  // Mending takes the line that the Gemfile asks for.
  ["DEPENDENCIES", orSurvivor((_, ours, theirs) => [ours, theirs].sort()[0])]
]);
var bundler = {
  parse: parseGemLock,
  write: writeGemLock,
  async project(folder) {
    const text = await folder.read("Gemfile") ?? doubt("There is no Gemfile.");
    if (/^<{7} /m.test(text)) doubt("The Gemfile has a conflict.");
    const gemfile = /* @__PURE__ */ new Map();
    const lines = text.split("\n").map(
      (line) => line.replace(/(^|\s)#.*/, "").trim().replaceAll("'", '"')
    );
    for (const line of lines.join("\n").replaceAll(",\n", ",").split("\n")) {
      const [, name, rest = ""] = /^gem[ (]+"([^"]+)"(.*)/.exec(line) ?? [];
      const words = rest.replaceAll(" ", "").replace(/,:?(require|groups?)(:|=>)(\[[^[\]]*\]|%[wi]\[[^[\]]*\]|[^,]*)/g, "");
      if (name) addTo(gemfile, name, words);
    }
    return gemfile;
  },
  flaws({ gems, sections }, gemfile) {
    const flaws = [];
    const listed = sections.get("DEPENDENCIES") ?? NONE;
    for (const name of /* @__PURE__ */ new Set([...listed.keys(), ...gemfile.keys()])) {
      const isPinned = listed.get(name)?.endsWith("!");
      flaws.push(
        misgiving("Gemfile", name, wordsOn(gemfile, name), listed.get(name), isPinned ? gems.get(name)?.source : "")
      );
    }
    const checksums = sections.get("CHECKSUMS");
    const check2 = (who, [name, requirements]) => {
      const [gem, needs] = [gems.get(name), `${who} needs ${name} ${requirements}`.trim()];
      if (!gem && name !== "bundler")
        flaws.push({ ...failure(`${needs}, which has no entry.`), excuse: name }, { key: name });
      if (gem && !meets(gem.version, requirements)) flaws.push(failure(`${needs}, but gets ${gem.version}.`));
      return gem && name;
    };
    reach(
      requirementsIn(listed.values()).map((it) => check2("The Gemfile", it)).filter(isPresent),
      (name) => {
        const gem = gems.get(name);
        for (const build of gem?.builds.keys() ?? [])
          if (checksums && !checksums.has(build)) flaws.push(misgiving("checksum", build));
        return requirementsOf(gem).map((it) => check2(`${name} ${gem?.version}`, it));
      }
    );
    return flaws;
  },
  draft(ancestor, ours, theirs) {
    const sections = mergeMaps(ancestor?.sections, ours.sections, theirs.sections, (a, o, t, title) => {
      if (!o || !t) return pick(a, o, t, void 0, (lines) => [...lines.values()].join("\n"));
      return mergeMaps(a, o, t, (was, mine, other) => pick(was, mine, other, SETTLED.get(title)));
    });
    const identity = ({ source, builds }) => [source, ...builds.values()].join("\n");
    const gems = mergeMaps(
      ancestor?.gems,
      ours.gems,
      theirs.gems,
      (a, o, t) => pick(a, o, t, orSurvivor(mergeGem), identity)
    );
    return { sources: [...mergeSets(void 0, ours.sources, theirs.sources)], gems, sections };
  },
  mend(draft, { project, sides }) {
    const locks = sides.map(({ lock }) => lock);
    const pool = new Map([...locks, draft].flatMap(({ gems: gems2 }) => [...gems2]));
    const listed = new Map(draft.sections.get("DEPENDENCIES"));
    for (const name of /* @__PURE__ */ new Set([...listed.keys(), ...project.keys()])) {
      const [only, second] = sides.filter((side) => wordsOn(side.project, name) === wordsOn(project, name));
      if (!only || second) continue;
      const line = only.lock.sections.get("DEPENDENCIES")?.get(name);
      if (line === void 0) listed.delete(name);
      else listed.set(name, line);
    }
    const needed = reach(listed.keys(), (name) => requirementsOf(pool.get(name)).map(([it]) => it));
    const gems = new Map([...pool].filter(([name]) => needed.has(name)));
    checkPlatforms(draft, gems, locks);
    const used = new Set([...gems.values()].map(({ source }) => source));
    const isIdle = (source) => locks.every((lock) => lock.sources.includes(source)) && source.startsWith("GEM");
    const sources = [.../* @__PURE__ */ new Set([...draft.sources, ...used])].filter((source) => used.has(source) || isIdle(source));
    if (new Set(sources.map((source) => source.replace(/\n {2}revision: .*/, ""))).size < sources.length)
      doubt("A repository has two revisions.");
    const sections = new Map(draft.sections).set("DEPENDENCIES", listed);
    const noted = sections.get("CHECKSUMS");
    if (noted) {
      const builds = new Set([...gems.values()].flatMap((gem) => [...gem.builds.keys()]));
      const all = [...locks, draft].flatMap((lock) => [...lock.sections.get("CHECKSUMS") ?? []]);
      sections.set(
        "CHECKSUMS",
        new Map(all.filter(([build]) => builds.has(build) || build.startsWith("bundler ") && noted.has(build)))
      );
    }
    return { sources, gems, sections };
  }
};
function wordsOn(gemfile, name) {
  return [...new Set(gemfile.get(name))].sort().map((words) => `gem${words}`).join("\n");
}
function mergeGem(ancestor, ours, theirs) {
  if (ours.source !== theirs.source) doubt("A gem has two sources.");
  if (ours.version !== theirs.version)
    return higher(ancestor, ours, theirs, ({ version }) => version, compareGemVersions);
  return { ...ours, builds: mergeMaps(ancestor?.builds, ours.builds, theirs.builds, (a, o, t) => pick(a, o, t)) };
}
function checkPlatforms(draft, gems, sides) {
  const platformsOf = ({ sections }) => [...sections.get("PLATFORMS")?.keys() ?? []].sort().join();
  const buildsOf = (gem) => [...gem?.builds.keys() ?? []].sort().join();
  const fitting = sides.filter((side) => platformsOf(side) === platformsOf(draft));
  for (const [name, gem] of fitting.length < sides.length ? gems : []) {
    const isNative = [...gem.builds.keys()].some((build) => build !== `${name} (${gem.version})`);
    const hasBuilds = (side) => buildsOf(side.gems.get(name)) === buildsOf(gem);
    const isUnion = sides.every((side) => side.gems.get(name)?.version === gem.version);
    if (isNative && !isUnion && !fitting.some(hasBuilds)) doubt(`${name} may lack a build for a platform.`);
  }
}

// src/resolutions/automatic/lockfiles/cargo/lock.ts
var CRATE = /^(name = "(.+)"\nversion = "(.+)"(?:\nsource = "(.+)")?(?:\nchecksum = ".+")?)(?:\ndependencies = \[\n([^\]]*)\])?$/;
function parseCargoLock(text) {
  const end = text.search(/\n\[(?!\[package\]\])/);
  const [header = "", ...blocks] = (end < 0 ? text : text.slice(0, end)).split(/^\[\[package\]\]\n/m);
  const tail = end < 0 ? "" : text.slice(end);
  if (blocks.length === 0 || tail.includes("[metadata]") || tail.includes("[[package]]"))
    doubt("It is not in a form that Cargo writes today.");
  const crates = /* @__PURE__ */ new Map();
  const ids = /* @__PURE__ */ new Map();
  for (const block of blocks) {
    const [, head = "", name = "", version = "", source = "", list = ""] = CRATE.exec(block.trimEnd()) ?? doubt("It has a damaged entry.");
    const id = source ? `${name} ${version} ${source}` : `${name} (here)`;
    if (crates.has(id)) doubt(`It has ${name} ${version} twice.`);
    crates.set(id, { name, version, source, head, dependencies: new Set(list.match(/(?<=^ ").*(?=",$)/gm)) });
    for (const spelling of spellings({ name, version, source })) addTo(ids, spelling, id);
  }
  const idOf2 = (spelling) => {
    const found = ids.get(spelling) ?? [];
    const meant = found.length > 1 && spelling.includes(" ") ? found.filter((id) => id.endsWith(" (here)")) : found;
    return meant.length === 1 ? meant[0] ?? spelling : spelling;
  };
  for (const crate of crates.values()) crate.dependencies = new Set([...crate.dependencies].map(idOf2));
  return { header, crates, tail };
}
function spellings({ name, version, source }) {
  return [name, `${name} ${version}`, ...source ? [`${name} ${version} (${source.replace(/#.*/, "")})`] : []];
}
function writeCargoLock({ header, crates, tail }) {
  const counts = /* @__PURE__ */ new Map();
  for (const spelling of [...crates.values()].flatMap(spellings)) counts.set(spelling, (counts.get(spelling) ?? 0) + 1);
  const spelled = (id) => {
    const crate = crates.get(id);
    const all = crate ? spellings(crate) : [];
    return all.find((spelling) => counts.get(spelling) === 1) ?? all.at(-1) ?? id;
  };
  const blocks = [...crates.values()].sort((a, b) => byText(a.name, b.name) || compareVersions(a.version, b.version) || byText(a.source, b.source)).map(({ head, dependencies }) => {
    const lines = [...dependencies].map(spelled).sort().map((it) => ` "${it}",
`);
    return `[[package]]
${head}
${lines.length > 0 ? `dependencies = [
${lines.join("")}]
` : ""}`;
  });
  return header + blocks.join("\n") + tail;
}

// src/resolutions/automatic/lockfiles/json.ts
function isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function objectOf(value) {
  return isObject(value) ? value : {};
}
function textOf(value) {
  return typeof value === "string" ? value : "";
}
function listOf(value) {
  return Array.isArray(value) ? value : [];
}
function fieldsOf(value) {
  return new Map(Object.entries(objectOf(value)));
}
function textsOf(value) {
  return new Map(Object.entries(objectOf(value)).map(([key, text]) => [key, textOf(text)]));
}
function parseObject(text) {
  let value;
  try {
    value = JSON.parse(text ?? "");
  } catch {
    doubt("It is no longer valid JSON.");
  }
  checkDepth(value);
  return isObject(value) ? value : doubt("It is no longer a JSON object.");
}
function checkDepth(value, depth = 0) {
  if (typeof value !== "object" || value === null) return;
  if (depth > AUTOMATIC_LIMITS.depth) doubt("It is nested too deeply.");
  for (const child of Object.values(value)) checkDepth(child, depth + 1);
}
function layoutOf(text) {
  return { indent: /^\{\n([ \t]+)/.exec(text)?.[1] ?? "", end: text.endsWith("\n") ? "\n" : "" };
}
function mergeLayouts(ancestor, ours, theirs) {
  return pick(ancestor, ours, theirs, void 0, JSON.stringify) ?? ours;
}
function stringify(value, { indent, end }) {
  return JSON.stringify(value, void 0, indent) + end;
}
function mergeObjects(ancestor, ours, theirs, settle = (_a, _o, _t, key) => doubt(`${key} has two values.`)) {
  const merged = mergeMaps(fieldsOf(ancestor), fieldsOf(ours), fieldsOf(theirs), (was, mine, other, key) => {
    const deeper = () => isObject(mine) && isObject(other) ? mergeObjects(was, mine, other, settle) : settle(was, mine, other, key);
    return pick(was, mine, other, deeper, JSON.stringify);
  });
  return Object.fromEntries(merged);
}
function without(object, ...keys) {
  return Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)));
}

// src/resolutions/automatic/lockfiles/workspaces.ts
var import_picomatch = __toESM(require_picomatch(), 1);
import { posix } from "node:path";
var MOST_FOLDERS = 5e3;
async function foldersMatching(folder, patterns) {
  const found = /* @__PURE__ */ new Set();
  let steps = 0;
  const inside = async (path) => {
    if (++steps > MOST_FOLDERS) doubt("There are too many folders to search for workspaces.");
    const names = await folder.foldersIn(path);
    return names.filter((name) => name !== "node_modules" && !name.startsWith(".")).map((name) => posix.join(path, name));
  };
  for (const pattern of patterns) {
    let paths = /* @__PURE__ */ new Set([""]);
    for (const part of pattern.replace(/^!/, "").split("/")) {
      if (/[()]/.test(part) || part.split(/[*{[]/).length > 4) doubt("A pattern for workspaces is too intricate.");
      const isMatch = /[*?[{]/.test(part) && (0, import_picomatch.default)(part);
      const next = part === "**" ? paths : /* @__PURE__ */ new Set();
      for (const path of paths) {
        if (!isMatch) next.add(folderPath(path, part));
        else for (const child of await inside(path)) if (isMatch(posix.basename(child))) next.add(child);
      }
      paths = next;
    }
    for (const path of paths) pattern.startsWith("!") ? found.delete(path) : found.add(path);
  }
  return [...found];
}
async function rootManifest(folder) {
  return parseObject(await folder.read("package.json") ?? doubt("There is no package.json."));
}
function workspacesOf(folder, { workspaces }) {
  return foldersMatching(folder, listOf(objectOf(workspaces).packages ?? workspaces).map(textOf));
}
function folderPath(...parts) {
  return posix.join(...parts).replace(/\/$/, "").replace(/^\.$/, "");
}
async function manifestsIn(folder, paths) {
  const manifests = /* @__PURE__ */ new Map();
  const all = [.../* @__PURE__ */ new Set(["", ...paths])].sort();
  if (all.length > MOST_FOLDERS) doubt("There are too many workspaces.");
  for (const path of all) {
    const text = await folder.read(posix.join(path, "package.json"));
    if (text !== void 0) manifests.set(path, parseObject(text));
  }
  return manifests.size > 0 ? manifests : doubt("There is no package.json.");
}

// src/resolutions/automatic/lockfiles/cargo/project.ts
var SECTIONS = ["dependencies", "dev-dependencies", "build-dependencies", "dev_dependencies", "build_dependencies"];
async function cargoProject(folder) {
  const read = async (path) => {
    const text = await folder.read(folderPath(path, "Cargo.toml"));
    return text === void 0 ? void 0 : parseManifest(text);
  };
  const root = await read("") ?? doubt("There is no Cargo.toml.");
  const workspace = objectOf(root.workspace);
  const inherited = fieldsOf(workspace.dependencies);
  const excluded = listOf(workspace.exclude).map((path) => folderPath(textOf(path)));
  const paths = /* @__PURE__ */ new Set(["", ...await foldersMatching(folder, listOf(workspace.members).map(textOf))]);
  const members = /* @__PURE__ */ new Map();
  for (const path of paths) {
    if (paths.size > 5e3) doubt("The workspace has too many members.");
    const manifest = path === "" ? root : await read(path);
    const { name, version } = objectOf(manifest?.package);
    if (!manifest || typeof name !== "string") continue;
    const tables = [manifest, ...fieldsOf(manifest.target).values()].flatMap(
      (it) => SECTIONS.map((section) => objectOf(it)[section])
    );
    const forwarded = /* @__PURE__ */ new Map();
    for (const feature of [...fieldsOf(manifest.features).values()].flatMap(listOf).map(textOf)) {
      const [key = "", wanted] = feature.split(/\??\//);
      if (wanted) addTo(forwarded, key, wanted);
    }
    const demands = tables.flatMap((table) => [...fieldsOf(table)]).map(([key, written]) => {
      const own2 = detailsOf(written);
      const shared = own2.workspace === true ? detailsOf(inherited.get(key)) : {};
      const all = { ...own2, ...shared };
      const place = all.path === void 0 ? void 0 : folderPath(shared.path ? "" : path, textOf(all.path));
      if (place !== void 0 && root.workspace && !place.startsWith("..") && !excluded.some((it) => `${place}/`.startsWith(`${it}/`)))
        paths.add(place);
      const features = [...listOf(own2.features), ...listOf(shared.features), ...forwarded.get(key) ?? []].map(
        textOf
      );
      const hasDefaults = (it) => it["default-features"] ?? it.default_features;
      if (hasDefaults(own2) === true || hasDefaults(own2.workspace ? shared : own2) !== false) features.push("default");
      const terms = JSON.stringify([
        [...new Set(features)].sort(),
        all.git,
        all.branch,
        all.tag,
        all.rev,
        all.registry
      ]);
      return { name: textOf(all.package) || key, requirement: textOf(all.version), terms };
    });
    const own = typeof version === "object" ? objectOf(workspace.package).version : version;
    members.set(`${name} (here)`, { version: textOf(own) || "0.0.0", demands });
  }
  if (root.replace) doubt("Cargo.toml has [replace].");
  const patches = /* @__PURE__ */ new Map();
  for (const [source, table] of fieldsOf(root.patch))
    for (const [key, patch] of fieldsOf(table))
      addTo(patches, textOf(objectOf(patch).package) || key, JSON.stringify([source, patch]));
  return { members, patches };
}
function detailsOf(dependency) {
  return typeof dependency === "string" ? { version: dependency } : objectOf(dependency);
}
function parseManifest(text) {
  let program;
  try {
    program = parseTOML(text);
  } catch {
    doubt("A Cargo.toml cannot be read.");
  }
  return tableOf(program.body[0].body);
}
function tableOf(body, table = /* @__PURE__ */ Object.create(null)) {
  const descend = (keys) => keys.reduce((parent, key) => {
    const child = isObject(parent[key]) ? parent[key] : /* @__PURE__ */ Object.create(null);
    parent[key] = child;
    return child;
  }, table);
  const contentOf = (node) => {
    if (node.type === "TOMLValue") return typeof node.value === "boolean" ? node.value : String(node.value);
    return node.type === "TOMLArray" ? node.elements.map(contentOf) : tableOf(node.body);
  };
  for (const node of body) {
    const keys = node.key.keys.map((key) => key.type === "TOMLBare" ? key.name : key.value);
    if (node.type === "TOMLTable") tableOf(node.body, descend(node.resolvedKey));
    else descend(keys.slice(0, -1))[keys.at(-1) ?? ""] = contentOf(node.value);
  }
  return table;
}
function isAllowed(version, requirement) {
  const terms = requirement.split(",").map((term) => term.trim().replace(/^(?=\d[^*]*$)/, "^"));
  return satisfies(version, terms.join(" ")) !== false;
}

// src/resolutions/automatic/lockfiles/cargo/format.ts
var cargo = {
  parse: parseCargoLock,
  write: writeCargoLock,
  project: cargoProject,
  flaws({ crates }, { members }) {
    const flaws = [];
    for (const [id, { version, demands }] of members) {
      const crate = crates.get(id);
      if (crate?.version !== version) flaws.push(failure(`${id.split(" ")[0]} ${version} has no entry.`));
      if (!crate) continue;
      const offers = byName(crates, crate.dependencies);
      const used = new Set(
        demands.flatMap((demand) => {
          const found = serving(crates, offers, demand);
          if (found.length === 0)
            flaws.push(
              failure(
                `${crate.name} needs ${demand.name} ${demand.requirement}`.trim().concat(", which its entry lacks.")
              )
            );
          return found;
        })
      );
      for (const other of crate.dependencies)
        if (!used.has(other) && crates.has(other))
          flaws.push(failure(`The entry of ${crate.name} has ${crates.get(other)?.name}, which it does not ask for.`));
    }
    const needed = closure(crates, members.keys());
    const lines = /* @__PURE__ */ new Map();
    for (const [id, { name, version, source, dependencies }] of crates) {
      if (!needed.has(id)) flaws.push(failure(`Nothing needs ${name} ${version}, which has an entry.`));
      for (const other of dependencies)
        if (!crates.has(other))
          flaws.push(failure(`${name} ${version} needs ${other}, for which there is no single entry.`));
      const line = lineOf({ name, version, source });
      if (lines.has(line))
        flaws.push(failure(`${name} has the versions ${lines.get(line)} and ${version}, of which Cargo allows one.`));
      lines.set(line, version);
    }
    for (const [id, { source }] of crates) if (!source && !members.has(id)) flaws.push(misgiving("no member", id));
    return flaws;
  },
  draft(ancestor, ours, theirs) {
    const crates = mergeMaps(ancestor?.crates, ours.crates, theirs.crates, (a, o, t) => {
      if (!o || !t) return a ? void 0 : o ?? t;
      const dependencies = mergeSets(a?.dependencies, o.dependencies, t.dependencies);
      return { ...pick(a, o, t, void 0, ({ head }) => head) ?? o, dependencies };
    });
    return {
      header: pick(ancestor?.header, ours.header, theirs.header) ?? "",
      crates,
      tail: pick(ancestor?.tail, ours.tail, theirs.tail) ?? ""
    };
  },
  mend(draft, mending) {
    const { project, sides } = mending;
    const [ours, theirs] = sides;
    if (ours.lock.header !== theirs.lock.header && [...draft.crates.values()].some(({ source }) => source.includes("?")))
      doubt("Versions of the format spell a git source differently.");
    const pool = pooled(draft, mending);
    const needed = closure(pool, project.members.keys());
    const crates = new Map([...pool].filter(([id]) => needed.has(id)));
    const merged = { lock: { ...draft, crates }, project };
    checkPatches(merged, ours, theirs);
    checkPatches(merged, theirs, ours);
    checkNothingLacks(merged, ours, theirs);
    checkNothingLacks(merged, theirs, ours);
    checkNothingIsSpare(merged, sides);
    return merged.lock;
  }
};
function lineOf({ name, version, source }) {
  return `${name} ${/^(0\.){0,2}\d+/.exec(version)?.[0]} ${source}`;
}
function closure(crates, roots) {
  return reach(roots, (id) => crates.get(id)?.dependencies ?? []);
}
function byName(crates, ids) {
  const names = /* @__PURE__ */ new Map();
  for (const id of new Set(ids)) addTo(names, crates.get(id)?.name ?? "", id);
  return names;
}
function serving(crates, offers, { name, requirement }) {
  const versionOf2 = (id) => crates.get(id)?.version ?? "";
  const named = offers.get(name) ?? [];
  if (named.length > 64) doubt(`${name} has too many versions.`);
  return named.filter((id) => isAllowed(versionOf2(id), requirement)).sort((a, b) => compareVersions(versionOf2(b), versionOf2(a)) ?? 0);
}
function pooled(draft, { project, sides }) {
  const pool = new Map([...sides.map(({ lock }) => lock), draft].flatMap(({ crates }) => [...crates]));
  for (const id of pool.keys()) if (!sides.some(({ lock }) => lock.crates.has(id))) pool.delete(id);
  const onSides = (id) => sides.flatMap(({ lock }) => [...lock.crates.get(id)?.dependencies ?? []]);
  const ofMembers = byName(
    pool,
    [...project.members.keys()].flatMap((id) => [...draft.crates.get(id)?.dependencies ?? []])
  );
  for (const [id, crate] of pool) {
    const demands = project.members.get(id)?.demands;
    const earlier = byName(pool, onSides(id));
    const meant = (spelling) => {
      const [name = "", version] = spelling.split(" ");
      const found = pool.has(spelling) ? [] : (earlier.get(name) ?? []).filter((it) => !version || pool.get(it)?.version === version);
      const surviving = found.length > 1 ? found.filter((it) => draft.crates.has(it)) : found;
      return surviving.length === 1 ? surviving[0] ?? spelling : spelling;
    };
    const listed = [...crate.dependencies].map(meant);
    const offers = [byName(pool, listed), earlier, ofMembers];
    const chosen = demands?.map((demand) => {
      const found = offers.flatMap((it) => serving(pool, it, demand));
      return found.find((it) => draft.crates.has(it)) ?? found[0];
    });
    pool.set(id, { ...crate, dependencies: new Set(chosen?.filter(isPresent) ?? listed) });
  }
  return pool;
}
function usesOf({ lock: { crates }, project }) {
  const uses = /* @__PURE__ */ new Map();
  for (const [id, { demands }] of project.members) {
    const offers = byName(crates, crates.get(id)?.dependencies ?? []);
    for (const demand of demands) {
      const [target] = serving(crates, offers, demand);
      if (target && !project.members.has(target)) uses.set(`${target} ${demand.terms}`, target);
    }
  }
  return uses;
}
function beyond(one, other) {
  const known = usesOf(other);
  const used = [...usesOf(one)].filter(([use]) => !known.has(use)).map(([, id]) => id);
  return [
    ...used,
    ...[...one.lock.crates.keys()].filter((id) => !other.lock.crates.has(id) && !one.project.members.has(id))
  ];
}
function checkPatches({ lock, project }, side, other) {
  const names = byName(lock.crates, lock.crates.keys());
  for (const name of /* @__PURE__ */ new Set([...project.patches.keys(), ...side.project.patches.keys()])) {
    const [patch, ids] = [project.patches.get(name)?.join(), names.get(name) ?? []];
    if (patch !== side.project.patches.get(name)?.join() && ids.some((id) => !other.lock.crates.has(id)))
      doubt(`${name} was locked under another patch.`);
    const isListed = lock.tail.includes(`name = "${name}"`);
    const isUsed = ids.some((id) => !lock.crates.get(id)?.source.startsWith("registry+"));
    if (patch && isListed === isUsed) doubt(`The patch of ${name} may have changed between used and unused.`);
  }
}
function checkNothingLacks(merged, side, other) {
  const [own, others] = [usesOf(side), usesOf(other)];
  for (const use of usesOf(merged).keys()) if (!own.has(use) && !others.has(use)) doubt(`No side has locked ${use}.`);
  for (const id of closure(side.lock.crates, beyond(merged, other))) {
    const now = merged.lock.crates.get(id)?.dependencies;
    for (const dependency of merged.project.members.has(id) ? [] : side.lock.crates.get(id)?.dependencies ?? [])
      if (!now?.has(dependency)) doubt(`${id} may need ${dependency}.`);
  }
}
function checkNothingIsSpare(merged, sides) {
  const witnesses = sides.map((side) => ({
    crates: side.lock.crates,
    touched: closure(side.lock.crates, beyond(side, merged))
  }));
  for (const [id, { dependencies }] of merged.lock.crates)
    for (const dependency of merged.project.members.has(id) ? [] : dependencies)
      if (!witnesses.some(({ crates, touched }) => !touched.has(id) && crates.get(id)?.dependencies.has(dependency)))
        doubt(`${id} may no longer need ${dependency}.`);
}

// src/resolutions/automatic/lockfiles/composer.ts
import { createHash } from "node:crypto";
var composer = {
  parse(text) {
    const top = parseObject(text);
    if (!Array.isArray(top.packages)) doubt("It has no packages.");
    const packages = /* @__PURE__ */ new Map();
    for (const entry of [...top.packages, ...listOf(top["packages-dev"])].map(objectOf)) {
      if (packages.has(nameOf(entry))) doubt(`It has ${nameOf(entry)} twice.`);
      packages.set(nameOf(entry), entry);
    }
    const development = new Set(listOf(top["packages-dev"]).map((entry) => nameOf(objectOf(entry))));
    return { top: { ...top, packages: null, "packages-dev": null }, layout: layoutOf(text), packages, development };
  },
  write({ top, layout, packages, development }) {
    const list = (isDev) => sortedByKey(packages).filter(([name]) => development.has(name) === isDev).map(([, entry]) => entry);
    return stringify({ ...top, packages: list(false), "packages-dev": list(true) }, layout);
  },
  project: async (folder) => parseObject(await folder.read("composer.json")),
  flaws({ top, packages, development }, manifest) {
    const flaws = [];
    if (top["content-hash"] !== contentHash(manifest))
      flaws.push(misgiving("hash", textOf(top["content-hash"]), contentHash(manifest)));
    const offers = offersOf([manifest, ...packages.values()]);
    const php = textOf(objectOf(objectOf(manifest.config).platform).php);
    for (const entry of [manifest, ...packages.values()]) {
      const who = entry === manifest ? "composer.json" : `${nameOf(entry)} ${textOf(entry.version)}`;
      for (const [name, constraint] of [
        ...linksOf(entry.require),
        ...entry === manifest ? linksOf(entry["require-dev"]) : []
      ]) {
        const [needs, found] = [`${who} needs ${name} ${constraint}`, packages.get(name)];
        if (name === "php" && php && allows(constraint, php) === false) flaws.push(misgiving(needs, php));
        if (!name.includes("/")) continue;
        const verdict = found && allows(constraint, textOf(found.version));
        const others = (offers.get(name) ?? []).filter((other) => other !== found);
        const standsIn = (other) => textOf(objectOf(other.replace)[name] ?? objectOf(other.provide)[name]).replace("self.version", () => textOf(other.version)).split(/\|\|?/, 16).some((version) => allows(constraint, version.trim()));
        if (verdict || others.some(standsIn)) continue;
        if (others.length > 0 || found && verdict === void 0)
          flaws.push(misgiving(name, constraint, ...[found, ...others].map((it) => textOf(it?.version))));
        else
          flaws.push(failure(found ? `${needs}, but gets ${textOf(found.version)}.` : `${needs}, which has no entry.`));
      }
      for (const [name, constraint] of [
        ...linksOf(entry.conflict),
        ...linksOf(entry.replace).map(([it]) => [it, "*"])
      ]) {
        const version = textOf(packages.get(name)?.version);
        const verdict = version !== "" && allows(constraint, version);
        if (verdict !== false)
          flaws.push(verdict ? failure(`${who} conflicts with ${name} ${version}.`) : misgiving(who, name, version));
      }
    }
    const production = neededBy(packages, manifest, ["require"]);
    for (const name of development) if (production.has(name)) flaws.push(misgiving("development", name));
    return flaws;
  },
  draft(ancestor, ours, theirs) {
    const top = mergeObjects(ancestor?.top, ours.top, theirs.top, (_, mine, other, key) => {
      if (key === "content-hash") return mine;
      if (key === "plugin-api-version") return higher(void 0, textOf(mine), textOf(other), String);
      return doubt(`${key} has two values.`);
    });
    const raised = orSurvivor(
      (a, o, t) => o.version === t.version ? mergeObjects(a?.version === o.version ? a : void 0, o, t) : higher(a, o, t, ({ version }) => textOf(version))
    );
    const packages = mergeMaps(
      ancestor?.packages,
      ours.packages,
      theirs.packages,
      (a, o, t) => pick(a, o, t, raised, JSON.stringify)
    );
    return {
      top,
      layout: mergeLayouts(ancestor?.layout, ours.layout, theirs.layout),
      packages,
      development: /* @__PURE__ */ new Set()
    };
  },
  mend(draft, { project, sides }) {
    if (sides.some((side) => side.lock.top["content-hash"] !== contentHash(side.project)))
      doubt("A side's content-hash is stale.");
    const pool = new Map([...sides.flatMap(({ lock }) => [...lock.packages]), ...draft.packages]);
    const needed = neededBy(pool, project, ["require", "require-dev"], (offers, wanted) => {
      const drafted = offers.filter((name) => draft.packages.has(name));
      return drafted.length > 0 || !wanted.includes("/") ? drafted : offers;
    });
    const packages = new Map([...pool].filter(([name]) => needed.has(name)));
    const production = neededBy(packages, project, ["require"]);
    const reached = sides.map((side) => neededBy(side.lock.packages, side.project, ["require"]));
    const isDev = (name) => !production.has(name) || sides.every(({ lock }, index) => lock.development.has(name) && reached[index]?.has(name));
    return {
      ...draft,
      top: { ...draft.top, "content-hash": contentHash(project) },
      packages,
      development: new Set([...packages.keys()].filter(isDev))
    };
  }
};
function nameOf(entry) {
  return textOf(entry.name).toLowerCase();
}
function linksOf(links2) {
  return [...textsOf(links2)].map(([name, constraint]) => [name.toLowerCase(), constraint]);
}
function offersOf(packages) {
  const offers = /* @__PURE__ */ new Map();
  for (const entry of packages)
    for (const name of [nameOf(entry), ...[...linksOf(entry.provide), ...linksOf(entry.replace)].map(([it]) => it)])
      if ((offers.get(name)?.length ?? 0) < 64) addTo(offers, name, entry);
  return offers;
}
function neededBy(packages, manifest, sections, choose = (offers) => offers) {
  const offers = offersOf(packages.values());
  const replaced = new Set(linksOf(manifest.replace).map(([name]) => name));
  const targets = (links2) => linksOf(links2).flatMap(([name]) => replaced.has(name) ? [] : choose((offers.get(name) ?? []).map(nameOf), name));
  return reach(
    sections.flatMap((section) => targets(manifest[section])),
    (name) => targets(packages.get(name)?.require)
  );
}
var HASHED = [
  "name",
  "version",
  "require",
  "require-dev",
  "conflict",
  "replace",
  "provide",
  "minimum-stability",
  "prefer-stable",
  "repositories",
  "extra"
];
function contentHash(manifest) {
  const { platform } = objectOf(manifest.config);
  const relevant = Object.entries(manifest).filter(([key]) => HASHED.includes(key));
  if (isPresent(platform)) relevant.push(["config", { platform }]);
  const json = JSON.stringify(
    Object.fromEntries(sortedByKey(relevant)),
    (_, value) => isObject(value) && Object.keys(value).length === 0 ? [] : value
  );
  const escaped = json.replaceAll("/", "\\/").replace(/[\u0080-\uffff]/g, (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return createHash("md5").update(escaped).digest("hex");
}
function allows(constraint, written) {
  if (constraint === "*" || constraint === written) return true;
  const version = /^v?\d+\.\d+$/.test(written) ? `${written}.0` : written;
  if (!/^v?\d+\.\d+\.\d+$/.test(version) || constraint.length > 512) return void 0;
  const holds = (term) => {
    const [, operator = "", numbers = ""] = /^(\^|~|[<>!=]?=?)v?(\d+(?:\.\d+){0,2}(?:\.[*x])?)(?:@\w+)?$/.exec(term) ?? [];
    const parts = numbers.split(".");
    const full = [...parts, "0", "0"].slice(0, 3).join(".");
    if (!numbers) return void 0;
    if (/[*x]/.test(numbers)) return operator ? void 0 : satisfies(version, numbers);
    if (operator === "^") return satisfies(version, `^${numbers}`);
    if (operator === "~")
      return satisfies(version, parts.length === 3 ? `~${full}` : `>=${full} <${Number(parts[0]) + 1}.0.0`);
    if (operator.startsWith("!")) return compareVersions(version, full) !== 0;
    return satisfies(version, operator.replace("==", "=") + full);
  };
  const verdicts = constraint.split(/\|\|?/).map((alternative) => {
    if (/ - | as /.test(alternative)) return void 0;
    const terms = alternative.trim().replace(/(?<=[<>=]) +/g, "").split(/[ ,]+/).map(holds);
    return terms.includes(false) ? false : terms.every(Boolean) || void 0;
  });
  return verdicts.includes(true) || (verdicts.includes(void 0) ? void 0 : false);
}

// src/resolutions/automatic/lockfiles/go.ts
var goSum = {
  parse(text) {
    const sums = /* @__PURE__ */ new Map();
    for (const line of text.split("\n").filter(Boolean)) {
      const [, key = "", hash = ""] = /^(\S+ v\S+) (\S+)$/.exec(line) ?? doubt("It has a line that is no checksum.");
      if ((sums.get(key) ?? hash) !== hash) doubt(`${key} has two checksums.`);
      sums.set(key, hash);
    }
    return sums;
  },
  write: (sums) => sortedByKey(sums, inGoOrder).map(([key, hash]) => `${key} ${hash}
`).join(""),
  async project(folder) {
    const text = await folder.read("go.mod") ?? doubt("There is no go.mod.");
    return { required: requiredBy(text), isComplete: Number(/^go 1\.(\d+)/m.exec(text)?.[1]) >= 17 };
  },
  flaws: (sums, { required }) => [...required].flatMap(([module, version]) => {
    const key = `${module} ${version}`;
    if (!sums.has(`${key}/go.mod`))
      return [{ ...failure(`go.mod needs ${key}, which has no checksum.`), excuse: key }, { key }];
    return sums.has(key) ? [] : [misgiving(key, "code")];
  }),
  draft: (ancestor, ours, theirs) => mergeMaps(ancestor, ours, theirs, (a, o, t) => o && t ? pick(void 0, o, t) : pick(a, o, t)),
  // What a module needs in turn is written only in that module, so a line that one side has dropped may be one that the
  // other side's new module needs. Those lines come back, since Go takes no offence at a spare one. From Go 1.17, go.mod
  // lists all that is built, so raising a module needs no more than the lines of what go.mod requires.
  mend(draft, { project, sides }) {
    const sums = new Map(draft);
    const [ours, theirs] = sides;
    for (const [{ lock }, other] of [
      [ours, theirs],
      [theirs, ours]
    ]) {
      const isWary = !project.isComplete || [...project.required.keys()].some((module) => !other.project.required.has(module));
      for (const [key, hash] of lock) {
        const [module = "", version = ""] = key.split(" ");
        const required = project.required.get(module);
        const mayBeNeeded = isWary && (required === void 0 || version.endsWith("/go.mod"));
        if (!sums.has(key) && (mayBeNeeded || version.replace("/go.mod", "") === required)) sums.set(key, hash);
      }
    }
    return sums;
  }
};
function inGoOrder(a, b) {
  const [[first = "", x = ""], [second = "", y = ""]] = [a.split(" "), b.split(" ")];
  return byText(first, second) || compareVersions(x.replace("/go.mod", ""), y.replace("/go.mod", "")) || byText(x, y);
}
function requiredBy(goMod) {
  const required = /* @__PURE__ */ new Map();
  const replacements = /* @__PURE__ */ new Map();
  let block;
  for (const line of goMod.split("\n")) {
    const words = line.split("//")[0]?.match(/[()]|[^\s"()]+/g) ?? [];
    if (/^(<{7}|>{7})/.test(line)) doubt("go.mod has a conflict.");
    if (words.at(-1) === "(" || words[0] === ")") {
      block = words[0] === ")" ? void 0 : words[0];
      continue;
    }
    const [verb, module, version] = block ? [block, ...words] : words;
    if (verb === "require" && module && version && (compareVersions(version, required.get(module) ?? version) ?? 0) >= 0)
      required.set(module, version);
    if (verb === "replace" && module)
      replacements.set(version === "=>" ? module : `${module} ${version}`, words.slice(words.indexOf("=>") + 1));
  }
  return new Map(
    [...required].flatMap(([name, own]) => {
      const [module, version] = replacements.get(`${name} ${own}`) ?? replacements.get(name) ?? [name, own];
      return module && version ? [[module, version]] : [];
    })
  );
}

// src/resolutions/automatic/lockfiles/npm/lock.ts
var MODULES = "node_modules/";
function locationIn(parent, name) {
  return parent === "" ? MODULES + name : `${parent}/${MODULES}${name}`;
}
function checkLocation(location) {
  if (location.length > 1024 || location.split("/").length > AUTOMATIC_LIMITS.depth) doubt("It is nested too deeply.");
}
function isInstalled(location) {
  return location.startsWith(MODULES) || location.includes(`/${MODULES}`);
}
function nameAt(location) {
  return isInstalled(location) ? location.slice(location.lastIndexOf(MODULES) + MODULES.length) : location;
}
function parentOf(location) {
  return location.slice(
    0,
    Math.max(0, isInstalled(location) ? location.lastIndexOf(MODULES) - 1 : location.lastIndexOf("/"))
  );
}
function locate(entries, from, name) {
  for (let parent = from; ; parent = parentOf(parent)) {
    if (entries.has(locationIn(parent, name))) return locationIn(parent, name);
    if (parent === "") return void 0;
  }
}
function linkTarget(entry) {
  return entry?.data.link === true ? textOf(entry.data.resolved) : void 0;
}
function childrenByParent(entries) {
  const children = /* @__PURE__ */ new Map();
  for (const location of entries.keys()) if (isInstalled(location)) addTo(children, parentOf(location), location);
  return children;
}
function parseNpmLock(text) {
  const top = parseObject(text);
  const version = top.lockfileVersion;
  if (version !== 1 && version !== 2 && version !== 3) doubt("Its lockfileVersion is unknown.");
  const entries = new Map(version === 1 ? [["", { data: {} }]] : []);
  for (const [location, data] of version === 1 ? [] : fieldsOf(top.packages))
    entries.set(location, { data: isObject(data) ? data : doubt("It has an odd entry.") });
  for (const location of entries.keys()) checkLocation(location);
  const readTree = (parent, tree) => {
    for (const [name, node] of fieldsOf(tree)) {
      const [location, copy] = [locationIn(parent, name), without(objectOf(node), "dependencies")];
      checkLocation(location);
      const entry = entries.get(location);
      if (version === 1) entries.set(location, { data: copy });
      else if (entry) entry.copy = copy;
      readTree(linkTarget(entry) ?? location, objectOf(node).dependencies);
    }
  };
  if (version < 3) readTree("", top.dependencies);
  const emptied = { ...version > 1 && { packages: null }, ...version < 3 && { dependencies: null } };
  return { version, top: { ...top, ...emptied }, layout: layoutOf(text), entries };
}
function writeNpmLock({ version, top, layout, entries }) {
  const sorted = new Map(sortedByKey(entries, byEnglish));
  const children = childrenByParent(sorted);
  const written = /* @__PURE__ */ new Set();
  const tree = (parent) => {
    if (written.has(parent)) return void 0;
    written.add(parent);
    const nodes = (children.get(parent) ?? []).flatMap((location) => {
      const entry = entries.get(location);
      const copy = version === 1 ? entry?.data : entry?.copy;
      return copy ? [[nameAt(location), { ...copy, dependencies: tree(linkTarget(entry) ?? location) }]] : [];
    });
    return nodes.length > 0 ? Object.fromEntries(nodes) : void 0;
  };
  const packages = version > 1 && { packages: Object.fromEntries([...sorted].map(([at, { data }]) => [at, data])) };
  return stringify({ ...top, ...packages, ...version < 3 && { dependencies: tree("") } }, layout);
}
var ENGLISH = `${PUNCTUATION}0123456789abcdefghijklmnopqrstuvwxyz`;
var RANKS = Array.from({ length: 128 }, (_, code) => ENGLISH.indexOf(String.fromCharCode(code).toLowerCase()));
function byEnglish(a, b) {
  for (let at = 0; at < a.length && at < b.length; at++) {
    const [x, y] = [a.charCodeAt(at), b.charCodeAt(at)];
    const order = (RANKS[x] ?? x) - (RANKS[y] ?? y);
    if (order !== 0) return order;
  }
  return a.length - b.length || byText(b, a);
}
var FIRST_KEYS = ["name", "version", "resolved", "integrity", "requires", "dependencies"];
function inNpmOrder(data) {
  const rank = ([key, value]) => (isObject(value) ? 100 : 0) + (FIRST_KEYS.indexOf(key) + 1 || 99);
  return Object.fromEntries(Object.entries(data).sort((a, b) => rank(a) - rank(b) || byEnglish(a[0], b[0])));
}

// src/resolutions/automatic/lockfiles/npm/edges.ts
var SECTIONS2 = ["peerDependencies", "dependencies", "optionalDependencies", "devDependencies"];
function overridesOf(manifest) {
  const own = new Map(SECTIONS2.flatMap((section) => [...textsOf(manifest[section])]));
  const overrides = /* @__PURE__ */ new Map();
  const collect = (rules, within) => {
    for (const [key, rule] of fieldsOf(rules)) {
      const name = key.replace(/(?<=.)@.*/s, "");
      const written = textOf(isObject(rule) ? rule["."] : rule);
      const range = written.startsWith("$") ? own.get(written.slice(1)) ?? written : written;
      if (key !== "." && range)
        addTo(overrides, name, { range, condition: within || key !== name ? within + key : "" });
      collect(rule, `${within}${key.slice(0, 256)} > `);
    }
  };
  collect(manifest.overrides, "");
  return overrides;
}
function edgesAt({ version, entries }, { manifests }, location) {
  const data = manifests.get(location) ?? entries.get(location)?.data ?? {};
  const edges = /* @__PURE__ */ new Map();
  const optionalPeers = fieldsOf(data.peerDependenciesMeta);
  for (const section of version === 1 && location !== "" ? ["requires"] : SECTIONS2) {
    const [isDev, isPeer] = [section === "devDependencies", section === "peerDependencies"];
    if (isDev && isInstalled(location) || isPeer && version === 1 || !data[section]) continue;
    for (const [name, range] of textsOf(data[section])) {
      const isOptional = isPeer ? objectOf(optionalPeers.get(name)).optional === true : section === "optionalDependencies";
      edges.set(name, { name, range, isDev, isOptional, isPeer });
    }
  }
  return [...edges.values()];
}
function targetOf({ entries }, location, { name, isPeer }) {
  return locate(entries, isPeer && isInstalled(location) ? parentOf(location) : location, name);
}
function identityOf({ entries }, name, entry) {
  const target = linkTarget(entry);
  const data = (target === void 0 ? entry : entries.get(target))?.data;
  const alias = aliasOf(textOf(data?.version));
  return { name: alias?.name ?? (textOf(data?.name) || name), version: alias?.range ?? textOf(data?.version) };
}
function aliasOf(range) {
  const match = range.startsWith("npm:") ? /^npm:(@?[^@]+)@?(.*)$/s.exec(range) : void 0;
  return match ? { name: match[1] ?? "", range: match[2] ?? "" } : void 0;
}
function flawOf(tree, project, location, edge, target) {
  const { data = {} } = tree.entries.get(location) ?? {};
  const who = isInstalled(location) ? `${nameAt(location)} ${textOf(data.version)}` : `${location}/package.json`.replace(/^\//, "");
  const needs = `${who} needs ${edge.name} ${edge.range}`;
  const isBundled = () => Boolean(data.inBundle || data.bundled) || isInstalled(location) && listOf(data.bundleDependencies).includes(edge.name);
  const isLenient = () => isBundled() || !(location === "" || isInstalled(location) || project.workspaces.has(location));
  if (!target) {
    if (edge.isPeer && edge.isOptional) return void 0;
    if (edge.isPeer)
      return { ...failure(`${needs} as a peer, which has no entry.`), key: `peer\0${who}\0${edge.name}` };
    return edge.isOptional || isLenient() ? misgiving(needs) : failure(`${needs}, which has no entry.`);
  }
  const found = identityOf(tree, edge.name, target);
  const fits = (range) => {
    const alias = aliasOf(range);
    return alias ? alias.name === found.name && satisfies(found.version, alias.range) : satisfies(found.version, range);
  };
  const overrides = project.overrides.get(edge.name) ?? [];
  const general = overrides.find(({ condition }) => !condition);
  const verdicts = [general?.range ?? edge.range, ...overrides.slice(0, 64).map(({ range }) => range)].map(fits);
  if (verdicts.every((verdict) => verdict)) return void 0;
  if (!verdicts.every((verdict) => verdict === false) || isLenient()) {
    const source = textOf(target.data.resolved);
    return misgiving(
      edge.name,
      edge.range,
      overrides.length > 0 ? who : "",
      found.version,
      source,
      JSON.stringify(overrides.slice(0, 64))
    );
  }
  const wanted = general ? `${who} needs ${edge.name} ${general.range} by an override` : needs;
  if (!edge.isPeer) return failure(`${wanted}, but gets ${found.version}.`);
  return { ...failure(`${wanted} as a peer, but gets ${found.version}.`), key: `peer\0${who}\0${edge.name}` };
}

// src/resolutions/automatic/lockfiles/npm/flags.ts
var FLAGS = ["dev", "devOptional", "optional", "peer"];
function flagsByLocation(tree, project) {
  const steps = /* @__PURE__ */ new Map();
  const workspaceLinks = [...tree.entries].filter(([, entry]) => project.workspaces.has(linkTarget(entry) ?? "/"));
  const roots = ["", ...workspaceLinks.map(([location]) => location)];
  const all = reach(roots, (location) => {
    const edges = edgesAt(tree, project, location).map((edge) => ({ edge, to: targetOf(tree, location, edge) }));
    const next = [...edges, { to: linkTarget(tree.entries.get(location)) }];
    steps.set(location, next);
    return next.map(({ to }) => to);
  });
  const avoiding = (isAvoided) => reach(
    roots,
    (location) => (steps.get(location) ?? []).map(({ edge, to }) => edge && isAvoided(edge) ? void 0 : to)
  );
  const production = avoiding((edge) => edge.isDev);
  const required = avoiding((edge) => edge.isOptional);
  const both = avoiding((edge) => edge.isDev || edge.isOptional);
  const unshared = avoiding((edge) => edge.isPeer);
  const flagsAt = (at) => {
    const [dev, optional] = [!production.has(at), !required.has(at)];
    const flags = tree.version === 1 ? [dev] : [dev, !dev && !optional && !both.has(at), optional, !unshared.has(at)];
    return FLAGS.filter((_, index) => flags[index]).join(" ");
  };
  return new Map([...all].map((location) => [location, flagsAt(location)]));
}
function writtenFlags({ version }, { data }) {
  return FLAGS.filter((flag) => data[flag] === true && (version > 1 || flag === "dev")).join(" ");
}
function withFlags({ version }, { data, copy }, flags) {
  const set = Object.fromEntries(flags.split(" ").flatMap((flag) => flag ? [[flag, true]] : []));
  const flagged = (object) => inNpmOrder({ ...without(object, ...version === 1 ? ["dev"] : FLAGS), ...set });
  return { data: flagged(data), copy: copy && flagged(copy) };
}

// src/resolutions/automatic/lockfiles/npm/mend.ts
function isSamePackage({ data: a }, { data: b }) {
  return a.version === b.version && a.name === b.name && a.link === b.link && (a.resolved === b.resolved || isFromRegistry(a));
}
function isFromRegistry({ resolved, link }) {
  return !link && (resolved === void 0 || /^https?:.*\.tgz$/.test(textOf(resolved)));
}
function mendNpmLock(draft, mending) {
  const top = withVersionOf(mending.project.manifests.get("") ?? {}, draft.top);
  return { ...draft, top, entries: new Layout(draft, mending).finished() };
}
var Layout = class {
  version;
  entries = /* @__PURE__ */ new Map();
  #origins = /* @__PURE__ */ new Map();
  #children;
  #sources;
  #mending;
  /** Packages that need each other in other versions could be nested for ever. */
  #room;
  constructor(draft, mending) {
    this.version = draft.version;
    this.#mending = mending;
    this.#children = childrenByParent(draft.entries);
    this.#sources = mending.sides.map(({ lock, project }) => ({
      lock,
      children: childrenByParent(lock.entries),
      flags: flagsByLocation(lock, project)
    }));
    this.#room = 2 * this.#sources.reduce((sum, { lock }) => sum + lock.entries.size, 0);
    for (const [location, entry] of draft.entries) {
      const origins = this.#sources.flatMap((source) => {
        const there = source.lock.entries.get(location);
        return there && (!isInstalled(location) || isSamePackage(there, entry)) ? [{ source, location }] : [];
      });
      if (origins.length === 0) continue;
      const manifest = this.version > 1 ? mending.project.manifests.get(location) : void 0;
      this.entries.set(location, manifest ? fitted(entry, manifest) : entry);
      this.#origins.set(location, origins);
    }
  }
  finished() {
    const { project } = this.#mending;
    const walked = /* @__PURE__ */ new Set(["", ...[...project.workspaces].sort()]);
    for (const location of walked) {
      for (const edge of edgesAt(this, project, location)) {
        const target = this.#supply(location, edge);
        if (target !== void 0) walked.add(target);
      }
      const linked = linkTarget(this.entries.get(location));
      if (linked !== void 0) walked.add(linked);
    }
    const flags = flagsByLocation(this, project);
    const kept = /* @__PURE__ */ new Map();
    for (const [location, entry] of sortedByKey(this.entries)) {
      const [origins, wanted] = [this.#origins.get(location) ?? [], flags.get(location)];
      const model = origins.filter((origin) => origin.source.flags.get(origin.location) === wanted).map((origin) => writtenFlags(this, entryOf(origin))).sort();
      const isHoused = !isInstalled(location) || kept.has(parentOf(location)) || !isInstalled(parentOf(location));
      if (!isHoused || wanted === void 0 && model.length === 0) continue;
      const isRight = model.includes(writtenFlags(this, entry)) || linkTarget(entry) !== void 0;
      kept.set(location, isRight ? entry : withFlags(this, entry, model[0] ?? wanted ?? ""));
    }
    return kept;
  }
  /** Where the edge leads, after placing a package for it if need be. */
  #supply(location, edge) {
    const { project, isInherited } = this.#mending;
    const serves = (entry) => {
      const flaw = flawOf(this, project, location, edge, entry);
      return !flaw || isInherited(flaw);
    };
    const found = targetOf(this, location, edge);
    if (serves(found === void 0 ? found : this.entries.get(found))) return found;
    const isShared = edge.isPeer && isInstalled(location);
    if (isShared && found !== void 0) return found;
    const [supplier] = this.#suppliers(location, edge).filter((origin) => serves(entryOf(origin)));
    if (!supplier) return found;
    const isOverridden = project.overrides.get(edge.name)?.every(({ condition }) => !condition);
    const home = isOverridden && found !== void 0 ? parentOf(found) : parentOf(supplier.location);
    const isAbove = home === "" || location.startsWith(`${home}/`);
    const place = locationIn(
      (found === void 0 || isOverridden) && isAbove ? home : isShared ? parentOf(location) : location,
      edge.name
    );
    this.#remove(place);
    this.#place(place, supplier);
    return place;
  }
  /** What the same package got on the sides, highest first. */
  #suppliers(location, edge) {
    const everywhere = this.#sources.map((source) => ({ source, location }));
    const forced = this.#mending.project.overrides.has(edge.name) ? everywhere : [];
    const origins = isInstalled(location) ? [...this.#origins.get(location) ?? [], ...forced] : everywhere;
    const versionOf2 = (origin) => identityOf(origin.source.lock, edge.name, entryOf(origin)).version;
    return origins.map(({ source, location: from }) => {
      const target = targetOf(source.lock, from, edge);
      return target === void 0 ? void 0 : { source, location: target };
    }).filter(isPresent).sort(
      (a, b) => compareVersions(versionOf2(b), versionOf2(a)) || byText(a.location + JSON.stringify(entryOf(a)), b.location + JSON.stringify(entryOf(b)))
    );
  }
  #remove(location) {
    this.entries.delete(location);
    for (const child of this.#children.get(location) ?? []) this.#remove(child);
    this.#children.delete(location);
  }
  #place(location, origin) {
    checkLocation(location);
    if (this.#room-- < 0) doubt("Nesting does not come to an end.");
    this.entries.set(location, entryOf(origin));
    this.#origins.set(location, [origin]);
    const places = (origin.source.children.get(origin.location) ?? []).map((child) => {
      const place = locationIn(location, nameAt(child));
      this.#place(place, { source: origin.source, location: child });
      return place;
    });
    this.#children.set(location, places);
  }
};
function entryOf({ source, location }) {
  return source.lock.entries.get(location) ?? doubt(`${location} has no entry.`);
}
function withVersionOf({ version }, data) {
  return typeof version === "string" && data.version !== void 0 ? { ...data, version } : data;
}
function fitted(entry, manifest) {
  let data = withVersionOf(manifest, entry.data);
  const optional = textsOf(manifest.optionalDependencies);
  for (const section of SECTIONS2) {
    const listed = textsOf(data[section]);
    const wanted = [...textsOf(manifest[section])].filter(
      ([name]) => section !== "dependencies" || !optional.has(name) || listed.has(name)
    );
    const ranges = Object.fromEntries(sortedByKey(wanted, byEnglish));
    if (wanted.length === 0) data = without(data, section);
    else data = isObject(data[section]) ? { ...data, [section]: ranges } : inNpmOrder({ ...data, [section]: ranges });
  }
  return { ...entry, data };
}

// src/resolutions/automatic/lockfiles/npm/format.ts
var UNMET_PEERS = "unmet peers";
var npm = {
  parse: parseNpmLock,
  write: writeNpmLock,
  async project(folder, locks) {
    const folders = locks.flatMap(({ entries }) => [...entries.keys()].filter((location) => !isInstalled(location)));
    const root = await rootManifest(folder);
    const matching = locks[0]?.version === 1 ? [] : await workspacesOf(folder, root);
    const manifests = await manifestsIn(folder, [...folders, ...matching]);
    return {
      manifests,
      workspaces: new Set(matching.filter((path) => path !== "" && manifests.has(path))),
      overrides: overridesOf(root),
      ignoresPeers: /^[ \t]*(legacy-peer-deps|force)[ \t]*=[ \t]*"?true/m.test(await folder.read(".npmrc") ?? "")
    };
  },
  flaws(lock, project) {
    const flaws = [];
    const peerFlaws = [];
    const peers = /* @__PURE__ */ new Set();
    const flags = flagsByLocation(lock, project);
    for (const [location, wanted] of flags) {
      const entry = lock.entries.get(location);
      if (!entry) flaws.push(misgiving("no entry", location));
      else if (writtenFlags(lock, entry) !== wanted && linkTarget(entry) === void 0)
        flaws.push(misgiving("flags", nameAt(location), writtenFlags(lock, entry), wanted));
      for (const edge of edgesAt(lock, project, location)) {
        const flaw = flawOf(lock, project, location, edge, lock.entries.get(targetOf(lock, location, edge) ?? "/"));
        if (flaw) (edge.isPeer ? peerFlaws : flaws).push(flaw);
        if (edge.isPeer && !edge.isOptional) peers.add(edge.name);
      }
    }
    for (const path of project.workspaces) {
      const name = textOf(project.manifests.get(path)?.name) || path.replace(/^(.*\/)?(?=@)|^[^@]*\//, "");
      if (linkTarget(lock.entries.get(locationIn("", name))) !== path)
        flaws.push(failure(`The workspace ${name} has no entry.`));
    }
    const installed = [...flags.keys()].filter(isInstalled).map((at) => identityOf(lock, nameAt(at), lock.entries.get(at)));
    const mark = peerFlaws.some((flaw) => flaw.failure) ? [{ key: UNMET_PEERS }] : [];
    const judged = peerFlaws.map(({ key, failure: sentence }) => ({
      key,
      failure: project.ignoresPeers ? void 0 : sentence,
      excuse: UNMET_PEERS
    }));
    return [...flaws, ...judged, ...mark, ...doubledPeers(installed, peers)];
  },
  draft(ancestor, ours, theirs) {
    const version = pick(ancestor?.version, ours.version, theirs.version) ?? ours.version;
    if (ours.version !== theirs.version && (version !== 3 || Math.min(ours.version, theirs.version) === 1))
      doubt("The sides have different versions of the format.");
    const comparable = (lock) => lock.version === 2 && version === 3 ? new Map([...lock.entries].map(([at, { data }]) => [at, { data }])) : lock.entries;
    const was = ancestor && ancestor.version === 1 === (version === 1) ? comparable(ancestor) : void 0;
    const entries = mergeMaps(was, comparable(ours), comparable(theirs), (a, o, t, location) => {
      if (!isInstalled(location)) return pick(a, o, t, orSurvivor(mergeWorkspace), JSON.stringify);
      return isDropped(a, o, t) ? void 0 : pick(a, o, t, orSurvivor(mergePackage), JSON.stringify);
    });
    const top = mergeObjects(ancestor?.top, ours.top, theirs.top, eitherVersion);
    return { version, top, layout: mergeLayouts(ancestor?.layout, ours.layout, theirs.layout), entries };
  },
  mend: mendNpmLock
};
function isDropped(ancestor, ours, theirs) {
  const kept = ours && theirs ? void 0 : ours ?? theirs;
  return ancestor !== void 0 && kept !== void 0 && isSamePackage(ancestor, kept);
}
function mergePackage(ancestor, ours, theirs) {
  if (!isSamePackage(ours, theirs)) {
    if (ancestor && isSamePackage(ancestor, ours)) return theirs;
    if (ancestor && isSamePackage(ancestor, theirs)) return ours;
    const majors = new Set([ancestor, ours, theirs].map((entry) => textOf(entry?.data.version).split(".")[0]));
    return higher(majors.size === 1 ? ancestor : void 0, ours, theirs, ({ data }) => textOf(data.version));
  }
  const was = ancestor && isSamePackage(ancestor, ours) ? ancestor : void 0;
  return {
    data: inNpmOrder(mergeObjects(was?.data, ours.data, theirs.data)),
    copy: ours.copy && inNpmOrder(mergeObjects(was?.copy, ours.copy, theirs.copy))
  };
}
function eitherVersion(_ancestor, ours, theirs, key) {
  return key === "version" ? [ours, theirs].sort()[0] : doubt(`${key} has two values.`);
}
function mergeWorkspace(ancestor, ours, theirs) {
  const [was, mine, other] = [ancestor, ours, theirs].map((entry) => without(entry?.data ?? {}, ...SECTIONS2));
  return { data: inNpmOrder(mergeObjects(was, mine, other, eitherVersion)) };
}

// src/resolutions/automatic/lockfiles/blocks.ts
var KEY = /^ *('(?:[^'\n]|'')*'|"[^"\\\n]*"|[^\s'"?#[{&*!|>%-][^\n]*?):(?= |\n|$)/;
function blocksOf(text) {
  const blocks = /* @__PURE__ */ new Map();
  let [start, depth] = [-1, -1];
  const close = (end) => {
    const block = text.slice(start, end).trimEnd();
    const key = unquoted(KEY.exec(block)?.[1] ?? doubt("It has a line that its package manager does not write."));
    if (blocks.has(key)) doubt(`It has ${key} twice.`);
    blocks.set(key, block);
  };
  for (let at = 0; at < text.length; at = text.indexOf("\n", at) + 1 || text.length) {
    let indent = 0;
    while (text[at + indent] === " ") indent++;
    if ((text[at + indent] ?? "\n") === "\n" || start >= 0 && indent > depth) continue;
    if (indent < depth || indent > AUTOMATIC_LIMITS.depth) doubt("It has a line that is indented wrongly.");
    if (start >= 0) close(at);
    [start, depth] = [at, indent];
  }
  if (start >= 0) close(text.length);
  return blocks;
}
function headOf(block) {
  return block.slice(0, (block.indexOf("\n") + 1 || block.length + 1) - 1);
}
function bodyOf(block) {
  return block?.slice(headOf(block).length + 1) ?? "";
}
function childrenOf(block) {
  return blocksOf(bodyOf(block));
}
function scalarOf(block) {
  return unquoted(block?.slice(KEY.exec(block)?.[0].length).trim() ?? "");
}
function scalarsOf(block) {
  const scalars = childrenOf(block);
  for (const [key, child] of scalars) scalars.set(key, scalarOf(child));
  return scalars;
}
function unquoted(text) {
  if (text.startsWith("'")) return text.slice(1, -1).replaceAll("''", "'");
  return text.startsWith('"') ? text.slice(1, -1) : text;
}
function optionalIn(meta) {
  return new Set([...childrenOf(meta)].filter(([, block]) => /\boptional: true/.test(block)).map(([name]) => name));
}
function mergeBlock(ancestor, ours, theirs) {
  return pick(ancestor, ours, theirs, () => {
    const head = headOf(ours ?? theirs ?? "");
    if (![ours, theirs].every((block) => block === void 0 || headOf(block).endsWith(":")))
      doubt(`${head.trim()} has another value on the other side.`);
    const children = mergeMaps(childrenOf(ancestor), childrenOf(ours), childrenOf(theirs), mergeBlock);
    return children.size > 0 ? [head, ...children.values()].join("\n") : void 0;
  });
}

// src/resolutions/automatic/lockfiles/pnpm/keys.ts
var LONGEST_KEY = 1020;
function baseOf(key) {
  const at = key.indexOf("(");
  if (at < 0) return key;
  return key.slice(0, key.startsWith("(patch_hash=", at) ? key.indexOf(")", at) + 1 || key.length : at);
}
function idOf(key) {
  const at = key.indexOf("(");
  return at < 0 ? key : key.slice(0, at);
}
function nameOf2(key) {
  const at = key.indexOf("@", 1);
  return at < 0 ? key : key.slice(0, at);
}
function versionOf(key) {
  return idOf(key).slice(nameOf2(key).length + 1);
}
function peersIn(key) {
  const peers = [];
  let [depth, start] = [0, 0];
  for (let at = baseOf(key).length; at < key.length; at++) {
    if (key[at] === "(" && depth++ === 0) start = at + 1;
    if (key[at] === ")" && --depth === 0) peers.push(key.slice(start, at));
    if (depth > AUTOMATIC_LIMITS.depth) doubt("Its peers are nested too deeply.");
  }
  return peers;
}
function withPeers(key, peers) {
  const changed = baseOf(key) + peers.map((peer) => `(${peer})`).join("");
  return changed.length > LONGEST_KEY && changed !== key ? doubt(`The peers of ${nameOf2(key)} are too many.`) : changed;
}
function isLink(key) {
  return key.startsWith("link:");
}
function keyOf(format, name, reference) {
  if (isLink(reference)) return reference;
  const id = idOf(reference);
  if (format === 6) return /^file:|\//.test(id) ? reference.replace(/^\//, "") : `${name}@${reference}`;
  return /^[^:]*@/.test(id) ? reference : `${name}@${reference}`;
}
function referenceTo(format, name, key) {
  return key.startsWith(`${name}@`) ? key.slice(name.length + 1) : writtenKey(format, key);
}
function writtenKey(format, key) {
  return format === 6 && /^(@[^/]+\/)?[^/@:]+@\d/.test(key) ? `/${key}` : key;
}

// src/resolutions/automatic/lockfiles/pnpm/lock.ts
var SECTIONS3 = ["dependencies", "optionalDependencies", "devDependencies"];
var IMPORTER_FIELDS = [...SECTIONS3, "dependenciesMeta", "publishDirectory"];
function parsePnpmLock(text) {
  const header = blocksOf(text);
  const format = Number(/^[69](?=\.\d$)/.exec(scalarOf(header.get("lockfileVersion")))?.[0]);
  if (format !== 6 && format !== 9) doubt("Its lockfileVersion is unknown.");
  const take = (key) => {
    const children = childrenOf(header.get(key));
    header.delete(key);
    return children;
  };
  const isFlat = format === 6 && !header.has("importers");
  const importers = new Map(
    [...take("importers")].map(([path, block]) => [path, importerOf(format, childrenOf(block))])
  );
  if (isFlat) {
    importers.set(".", importerOf(format, new Map([...header].filter(([key]) => IMPORTER_FIELDS.includes(key)))));
    for (const key of IMPORTER_FIELDS) header.delete(key);
  }
  const packages = take("packages");
  if (format === 9) return { format, header, isFlat, importers, packages, snapshots: take("snapshots") };
  const snapshots = new Map([...packages].map(([key, block]) => [key.replace(/^\//, ""), block]));
  return { format, header, isFlat, importers, packages: /* @__PURE__ */ new Map(), snapshots };
}
function importerOf(format, rest) {
  const dependencies = /* @__PURE__ */ new Map();
  for (const section of SECTIONS3) {
    for (const [name, block] of childrenOf(rest.get(section))) {
      const fields = scalarsOf(block);
      dependencies.set(name, {
        section,
        key: keyOf(format, name, fields.get("version") ?? ""),
        specifier: fields.get("specifier") ?? ""
      });
    }
    rest.delete(section);
  }
  return { dependencies, rest };
}
function writePnpmLock({ format, header, isFlat, importers, packages, snapshots }) {
  const section = (name, blocks) => {
    const texts = sortedByKey(blocks).map(([, text]) => text);
    return texts.length > 0 ? [`${name}:`, ...texts] : [];
  };
  const fieldsOf2 = ({ dependencies, rest }, indent) => [
    ...SECTIONS3.flatMap((name) => sectionText(format, name, dependencies, indent) ?? []),
    ...rest.values()
  ];
  const ofImporters = isFlat ? [...importers.values()].flatMap((importer) => fieldsOf2(importer, "")) : section(
    "importers",
    [...importers].map(([path, importer]) => [path, entryText(path, fieldsOf2(importer, "    "))])
  );
  const ofPackages = format === 9 ? [...section("packages", packages), ...section("snapshots", snapshots)] : section(
    "packages",
    [...snapshots].map(([key, text]) => [writtenKey(format, key), text])
  );
  const [above, time] = [
    [...header].filter(([key]) => key !== "time").map(([, text]) => text),
    header.get("time") ?? []
  ];
  return `${above.concat(ofImporters, ofPackages, time).join("\n\n")}
`;
}
function entryText(key, fields) {
  return [`  ${quoted(key)}:${fields.length > 0 ? "" : " {}"}`, ...fields].join("\n");
}
function sectionText(format, section, dependencies, indent) {
  const lines = sortedByKey(dependencies).flatMap(([name, { section: its, key, specifier }]) => {
    if (its !== section) return [];
    const [start, version] = [`${indent}  ${quoted(name)}:`, quoted(referenceTo(format, name, key))];
    if (specifier === void 0) return [`${start} ${version}`];
    return [start, `${indent}    specifier: ${quoted(specifier)}`, `${indent}    version: ${version}`];
  });
  return lines.length > 0 ? [`${indent}${section}:`, ...lines].join("\n") : void 0;
}
function quoted(text) {
  const isPlain = !/^$|^[-?:,[\]{}#&*!|=>'"%@`\s]|: | #|[:\s]$|^(\d+(\.\d*)?(e[-+]?\d+)?|true|false|null|~|y|n|yes|no|on|off)$/i.test(
    text
  );
  return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}
function snapshotOf(format, text) {
  const fields = childrenOf(text);
  const dependencies = /* @__PURE__ */ new Map();
  for (const section of SECTIONS3)
    for (const [name, reference] of scalarsOf(fields.get(section)))
      dependencies.set(name, { section, key: keyOf(format, name, reference) });
  const flags = ["dev", "optional"].flatMap((flag) => fields.get(flag)?.trim() ?? []).join("\n");
  return {
    dependencies,
    flags,
    passedOn: bodyOf(fields.get("transitivePeerDependencies")).match(/(?<=- '?)[^'\s]+/g) ?? []
  };
}
var LAST_FIELDS = [
  "dependencies",
  "optionalDependencies",
  "transitivePeerDependencies",
  "dev",
  "optional",
  "patched"
];
function snapshotText(format, model, key, dependencies, flags) {
  const fields = childrenOf(model);
  const last = LAST_FIELDS.flatMap((field) => {
    if (field === "dependencies" || field === "optionalDependencies")
      return sectionText(format, field, dependencies, "    ") ?? [];
    if (field !== "dev" && field !== "optional") return fields.get(field) ?? [];
    return flags.split("\n").flatMap((flag) => flag.startsWith(field) ? `    ${flag}` : []);
  });
  const first = [...fields].filter(([field]) => !LAST_FIELDS.includes(field)).map(([, block]) => block);
  const slash = format === 6 && /^ *'?\//.test(headOf(model)) ? "/" : "";
  return entryText(slash + key, [...first, ...last]);
}
function publishedOf({ format, packages, snapshots }, key) {
  const text = format === 9 ? packages.get(idOf(key)) : snapshots.get(key);
  if (text === void 0) return void 0;
  const fields = /\n {4}(peerDependencies|version):/.test(text) ? childrenOf(text) : void 0;
  return {
    name: scalarOf(fields?.get("name")) || nameOf2(key),
    version: scalarOf(fields?.get("version")) || versionOf(key),
    peers: fewPeers(scalarsOf(fields?.get("peerDependencies"))),
    optionalPeers: optionalIn(fields?.get("peerDependenciesMeta"))
  };
}

// src/resolutions/automatic/lockfiles/pnpm/draft.ts
function counterparts({ snapshots }) {
  const byBase = new Map([...snapshots].map(([key, text]) => [baseOf(key), text]));
  return (key) => snapshots.get(key) ?? byBase.get(baseOf(key));
}
function draftPnpmLock(older, ours, theirs) {
  const { format, isFlat } = ours;
  if (theirs.format !== format || theirs.isFlat !== isFlat) doubt("The sides have different versions of the format.");
  const ancestor = older?.format === format ? older : void 0;
  const [inAncestor, inOurs, inTheirs] = [ancestor && counterparts(ancestor), counterparts(ours), counterparts(theirs)];
  const mergeSnapshot = (was, mine, other, key) => {
    const model = pick(
      was,
      mine,
      other,
      orSurvivor((_, o2, t2) => [o2, t2].sort()[0])
    );
    const texts = [inAncestor?.(key), inOurs(key), inTheirs(key)];
    if (model === void 0 || !texts[1] || !texts[2] || texts[1] === texts[2]) return model;
    const isOnBoth = mine !== void 0 && other !== void 0;
    if (isOnBoth && (was === mine || was === other)) return model;
    const [a, o = /* @__PURE__ */ new Map(), t = /* @__PURE__ */ new Map()] = texts.map(
      (text) => text ? snapshotOf(format, text).dependencies : void 0
    );
    const own = snapshotOf(format, model);
    if (isOnBoth) {
      if (format === 6 && resolutionOf(mine) !== resolutionOf(other)) doubt(`${key} has two sources.`);
      return snapshotText(format, model, key, mergeMaps(a, o, t, mergeDependency), own.flags);
    }
    const peers = publishedOf(mine ? ours : theirs, key)?.peers;
    const dependencies = new Map(own.dependencies);
    for (const [name, dependency] of own.dependencies) {
      const [before, raised] = [a?.get(name), (mine ? t : o).get(name)];
      if (before && raised && !peers?.has(name) && baseOf(raised.key) !== baseOf(before.key))
        dependencies.set(name, mergeDependency(before, dependency, raised) ?? dependency);
    }
    return snapshotText(format, model, key, dependencies, own.flags);
  };
  return {
    format,
    isFlat,
    header: mergeMaps(
      older?.header,
      ours.header,
      theirs.header,
      (a, o, t, key) => key === "catalogs" ? o ?? t : mergeBlock(a, o, t)
    ),
    importers: mergeMaps(
      ancestor?.importers,
      ours.importers,
      theirs.importers,
      (a, o, t) => o && t ? mergeImporter(a, o, t) : a ? void 0 : o ?? t
    ),
    packages: mergeMaps(
      ancestor?.packages,
      ours.packages,
      theirs.packages,
      (a, o, t) => pick(a, o, t, orSurvivor(mergeBlock))
    ),
    snapshots: mergeMaps(ancestor?.snapshots, ours.snapshots, theirs.snapshots, mergeSnapshot)
  };
}
function resolutionOf(snapshot) {
  return /\n {4}resolution:.*/.exec(snapshot)?.[0];
}
function mergeImporter(ancestor, ours, theirs) {
  const dependencies = mergeMaps(
    ancestor?.dependencies,
    ours.dependencies,
    theirs.dependencies,
    mergeDependency
  );
  return { dependencies, rest: mergeMaps(ancestor?.rest, ours.rest, theirs.rest, mergeBlock) };
}
function mergeDependency(ancestor, ours, theirs) {
  const base = ({ key }) => baseOf(key);
  if (!ours || !theirs || base(ours) !== base(theirs))
    return pick(
      ancestor,
      ours,
      theirs,
      orSurvivor((a, o, t) => higher(a, o, t, ({ key }) => versionOf(key))),
      base
    );
  const news = ({ key, section, specifier }) => {
    const names = (of) => peersIn(of).map(nameOf2).join();
    if (!ancestor) return peersIn(key).length;
    const changes = [
      names(key) !== names(ancestor.key),
      key !== ancestor.key,
      section !== ancestor.section || specifier !== ancestor.specifier
    ];
    return changes.reduce((sum, isChanged) => 2 * sum + Number(isChanged), 0);
  };
  return (news(ours) - news(theirs) || byText(JSON.stringify(ours), JSON.stringify(theirs))) < 0 ? theirs : ours;
}

// src/resolutions/automatic/lockfiles/pnpm/project.ts
var import_yaml = __toESM(require_dist(), 1);
async function pnpmProject(folder, locks) {
  const found = await manifestsIn(
    folder,
    locks.flatMap(({ importers }) => [...importers.keys()].map((path) => folderPath(path)))
  );
  const workspace = settingsIn(await folder.read("pnpm-workspace.yaml") ?? "");
  const catalogs = new Map([...fieldsOf(workspace.catalogs)].map(([name, ranges]) => [name, textsOf(ranges)]));
  if (workspace.catalog) catalogs.set("default", textsOf(workspace.catalog));
  const root = found.get("") ?? {};
  return {
    manifests: new Map([...found].map(([path, manifest]) => [path || ".", manifest])),
    catalogs,
    overrides: new Map(
      [root.resolutions, objectOf(root.pnpm).overrides, workspace.overrides].flatMap((it) => [...textsOf(it)])
    )
  };
}
function settingsIn(text) {
  try {
    return objectOf((0, import_yaml.parse)(text, { schema: "failsafe", logLevel: "error", uniqueKeys: false }));
  } catch {
    doubt("pnpm-workspace.yaml cannot be read.");
  }
}
function wantedBy(manifest, { header }) {
  const installsPeers = /autoInstallPeers: true/.test(header.get("settings") ?? "");
  const wanted = /* @__PURE__ */ new Map();
  if (installsPeers)
    for (const [name, specifier] of textsOf(manifest.peerDependencies))
      wanted.set(name, { section: "dependencies", specifier });
  for (const section of ["devDependencies", "dependencies", "optionalDependencies"])
    for (const [name, specifier] of textsOf(manifest[section])) wanted.set(name, { section, specifier });
  return wanted;
}
function catalogOf(specifier) {
  return specifier?.startsWith("catalog:") ? specifier.slice("catalog:".length).trim() || "default" : void 0;
}
function overridesIn({ header }) {
  const overrides = /* @__PURE__ */ new Map();
  for (const [selector, range] of scalarsOf(header.get("overrides"))) {
    const [first = "", second] = selector.split(/(?<=[^ |@])>/);
    const target = second ?? first;
    addTo(overrides, nameOf2(target), { selector, parent: second && nameOf2(first), limit: versionOf(target), range });
    if ((overrides.get(nameOf2(target))?.length ?? 0) > 64) doubt("It has too many overrides.");
  }
  return overrides;
}
function isWanted(name, listed, { specifier }, { catalogs }, overrides = []) {
  const general = overrides.find(({ parent, limit }) => !parent && !limit);
  if (listed.specifier !== (general?.range ?? specifier))
    return overrides.some(({ range: range2 }) => range2 === listed.specifier || /^(\$|link:|file:|catalog:)/.test(range2)) ? void 0 : false;
  const catalog = catalogOf(listed.specifier);
  const range = catalog === void 0 ? listed.specifier : catalogs.get(catalog)?.get(name);
  return range === void 0 ? void 0 : satisfies(versionOf(listed.key), textOf(range)) !== false;
}

// src/resolutions/automatic/lockfiles/pnpm/flaws.ts
function flagsByKey({ format, importers }, dependenciesOf) {
  const avoiding = (isAvoided) => {
    const keys = (dependencies, isDirect) => [...dependencies?.values() ?? []].filter((it) => !isLink(it.key) && !isAvoided(it.section, isDirect)).map((it) => it.key);
    const roots = [...importers.values()].flatMap(({ dependencies }) => keys(dependencies, true));
    return reach(roots, (key) => keys(dependenciesOf(key), false));
  };
  const required = avoiding((section) => section === "optionalDependencies");
  const production = format === 6 ? avoiding((section) => section === "devDependencies") : void 0;
  const development = format === 6 ? avoiding((section, isDirect) => isDirect && section !== "devDependencies") : void 0;
  const flagsOf = (key) => [
    ...production?.has(key) === development?.has(key) ? [] : [`dev: ${development?.has(key)}`],
    ...required.has(key) ? [] : ["optional: true"]
  ];
  return new Map([...avoiding(() => false)].map((key) => [key, flagsOf(key).join("\n")]));
}
function pnpmFlaws(lock, project) {
  const snapshots = new Map([...lock.snapshots].map(([key, text]) => [key, snapshotOf(lock.format, text)]));
  const needed = flagsByKey(lock, (key) => snapshots.get(key)?.dependencies);
  const published = /* @__PURE__ */ new Map();
  for (const key of needed.keys()) {
    const found = snapshots.has(key) && publishedOf(lock, key);
    if (found) published.set(key, found);
  }
  const flaws = importerFlaws(lock, project);
  const overrides = overridesIn(lock);
  const patches = childrenOf(lock.header.get("patchedDependencies"));
  const shared = /* @__PURE__ */ new Set();
  const checkDependencies = (who, dependencies, own) => {
    for (const [name, { key }] of dependencies) {
      if (isLink(key)) continue;
      const target = published.get(key);
      if (!target) flaws.push(failure(`${who} needs ${key}, which has no entry.`));
      for (const { selector, parent, limit, range } of own && target ? overrides.get(name) ?? [] : []) {
        const applies = (!parent || parent === own?.name) && satisfies(versionOf(key), limit) !== false;
        if (applies && !own?.peers.has(name) && !satisfies(versionOf(key), range))
          flaws.push(misgiving(selector, range, idOf(key)));
      }
      for (const peer of target?.peers.keys() ?? []) {
        const [given, got] = [dependencies.get(peer)?.key, snapshots.get(key)?.dependencies.get(peer)?.key];
        if (given && got && given !== got && !isLink(given))
          flaws.push(misgiving("another peer", nameOf2(key), peer, String(baseOf(given) === baseOf(got))));
      }
    }
  };
  for (const [path, { dependencies }] of lock.importers) checkDependencies(manifestOf(path), dependencies, void 0);
  for (const [key, own] of published) {
    const { dependencies, flags } = snapshots.get(key) ?? snapshotOf(lock.format, "");
    checkDependencies(idOf(key), dependencies, own);
    if (flags !== needed.get(key)) flaws.push(misgiving("flags", idOf(key), flags, needed.get(key)));
    const patch = patches.get(idOf(key)) ?? patches.get(own.name);
    const hash = /\(patch_hash=(\w+)\)/.exec(baseOf(key))?.[1];
    if (hash ? !patch?.includes(hash) : patch) flaws.push(misgiving("patch", baseOf(key), patch));
    for (const [name, range] of own.peers) {
      const [got, isRequired] = [dependencies.get(name)?.key, !own.optionalPeers.has(name)];
      if (isRequired) shared.add(name);
      const version = got && published.get(got)?.version;
      if (got ? version && satisfies(version, range, true) === false : isRequired)
        flaws.push(misgiving("peer", idOf(key), name));
    }
  }
  return [...flaws, ...doubledPeers(published.values(), shared)];
}
function manifestOf(path) {
  return folderPath(path, "package.json");
}
function importerFlaws(lock, project) {
  const flaws = [];
  const overrides = overridesIn(lock);
  const catalogs = new Map(
    [...childrenOf(lock.header.get("catalogs"))].map(([name, block]) => [name, childrenOf(block)])
  );
  for (const [path, manifest] of project.manifests) {
    const importer = lock.importers.get(path);
    const wanted = wantedBy(manifest, lock);
    if (!importer) flaws.push(misgiving("no importer", path));
    for (const [name, want] of importer ? wanted : []) {
      const listed = importer?.dependencies.get(name);
      const needs = `${manifestOf(path)} needs ${name} ${want.specifier}`;
      const verdict = listed && isWanted(name, listed, want, project, overrides.get(name));
      if (!listed)
        flaws.push(
          overrides.has(name) || isLink(want.specifier) ? misgiving(needs) : failure(`${needs}, which has no entry.`)
        );
      else if (verdict === false)
        flaws.push(failure(`${needs}, but the entry is ${idOf(listed.key)}, for ${listed.specifier}.`));
      else if (!verdict || listed.section !== want.section)
        flaws.push(misgiving(needs, want.section, listed.section, listed.specifier));
      if (listed && isLink(listed.key)) {
        const linked = project.manifests.get(folderPath(path, listed.key.slice("link:".length)) || ".");
        const range = want.specifier.replace(/^workspace:[\^~]?$|^workspace:/, "");
        if (!linked || satisfies(String(linked.version), range) === false) flaws.push(misgiving(needs, listed.key));
      }
      const catalog = catalogOf(listed?.specifier);
      if (catalog === void 0) continue;
      const noted2 = scalarsOf(catalogs.get(catalog)?.get(name));
      if (noted2.get("specifier") !== project.catalogs.get(catalog)?.get(name) || noted2.get("version") !== versionOf(listed?.key ?? ""))
        flaws.push(misgiving("catalog", catalog, name, path));
    }
    for (const name of importer?.dependencies.keys() ?? [])
      if (!wanted.has(name))
        flaws.push({
          ...failure(`${name} is listed for ${manifestOf(path)}, which does not ask for it.`),
          excuse: "hooks"
        });
  }
  const noted = scalarsOf(lock.header.get("overrides"));
  for (const selector of /* @__PURE__ */ new Set([...noted.keys(), ...project.overrides.keys()]))
    if (noted.get(selector) !== project.overrides.get(selector))
      flaws.push(misgiving("override", selector, project.overrides.get(selector), noted.get(selector)));
  if (lock.header.has("pnpmfileChecksum") || lock.header.has("packageExtensionsChecksum")) flaws.push({ key: "hooks" });
  return flaws;
}

// src/resolutions/automatic/lockfiles/pnpm/peers.ts
var PeerWalk = class {
  #locks;
  #counterparts;
  #format;
  #successors;
  #forced;
  /** By final key, what is still to be walked. */
  #jobs = /* @__PURE__ */ new Map();
  #room;
  constructor(draft, sides) {
    this.#locks = [draft, ...sides];
    this.#counterparts = this.#locks.map(counterparts);
    this.#format = draft.format;
    this.#successors = successors(draft, sides);
    this.#forced = forcedKeys(draft);
    this.#room = this.#locks.reduce((sum, { snapshots }) => sum + snapshots.size, 0);
  }
  /** The dependencies with their peers put right, and the scope that they offer. `homes` are their lists on the sides. */
  follow(dependencies, homes, outer, peers) {
    const providers = /* @__PURE__ */ new Map();
    const scope = (name) => providers.get(name) ?? outer(name);
    for (const [name, { key }] of dependencies) {
      if (peers?.has(name) || isLink(key)) continue;
      let final;
      const seen = homes.map((home) => home.get(name)?.key).filter(isPresent);
      providers.set(name, {
        seen,
        isNew: seen.length < homes.length,
        drafted: key,
        final: () => {
          if (final !== void 0) return final;
          final = baseOf(key);
          final = this.#rewritten(key, scope);
          return final;
        }
      });
    }
    const followed = [...dependencies].map(([name, dependency]) => {
      const given = peers?.has(name) ? offered(outer(name), dependency.key) : void 0;
      if (given) return [name, { ...dependency, key: given.final() }];
      const from = peers?.has(name) && this.#successor(dependency.key) || dependency.key;
      const key = providers.get(name)?.final() ?? this.#rewritten(from, scope);
      if (!isLink(key) && !this.#jobs.has(key)) this.#jobs.set(key, { from, scope });
      return [name, { ...dependency, key }];
    });
    return [new Map(followed), scope];
  }
  /** Every snapshot that the importers lead to. Call it after following those. */
  instances() {
    const instances = /* @__PURE__ */ new Map();
    for (const [key, { from, scope }] of this.#jobs) {
      if (instances.size > this.#room) doubt("Its peers multiply without end.");
      const source = this.#locks.some(({ snapshots }) => snapshots.has(key)) ? key : from;
      const model = this.#locks.find(({ snapshots }) => snapshots.has(source))?.snapshots.get(source);
      if (model === void 0) continue;
      const { dependencies: listed, passedOn } = snapshotOf(this.#format, model);
      const dependencies = new Map(
        [...listed].map(([name, it]) => [name, { ...it, key: this.#forced.get(it.key) ?? it.key }])
      );
      const peers = this.#locks.map((lock) => publishedOf(lock, source)).find(isPresent)?.peers;
      const texts = new Set(this.#counterparts.map((find) => find(source)).filter((text) => text && text !== model));
      const homes = [dependencies, ...[...texts].map((text) => snapshotOf(this.#format, text).dependencies)];
      const names = [...peers?.keys() ?? [], ...passedOn, ...key.split("(").slice(1).map(nameOf2)];
      const outer = new Map(names.map((name) => [name, scope(name)]));
      outer.set(nameOf2(key), { seen: [from, source], drafted: key, final: () => key });
      instances.set(key, {
        model,
        dependencies: this.follow(dependencies, homes, (name) => outer.get(name), peers)[0]
      });
    }
    return instances;
  }
  #rewritten(key, scope) {
    if (!key.includes("(") || isLink(key)) return key;
    const peers = peersIn(key).map((peer) => {
      const provider = offered(scope(nameOf2(peer)), peer);
      if (!provider) {
        const successor = this.#successor(peer) ?? peer;
        return this.#format === 6 ? baseOf(successor) : this.#rewritten(successor, scope);
      }
      const isShortened = this.#format === 6 || peer === baseOf(peer) && provider.seen.some((it) => it !== peer && baseOf(it) === peer);
      return isShortened ? baseOf(provider.drafted) : provider.final();
    });
    return withPeers(key, peers);
  }
  #successor(key) {
    return this.#successors.get(baseOf(key));
  }
};
function offered(provider, key) {
  if (!provider || isLink(key)) return void 0;
  const isSeen = provider.seen.some((it) => it === key || baseOf(it) === key);
  return isSeen || provider.isNew && baseOf(provider.drafted) !== baseOf(key) ? provider : void 0;
}
function forcedKeys(draft) {
  const overrides = overridesIn(draft);
  const [meeting, breaking] = [/* @__PURE__ */ new Map(), []];
  for (const key of [...draft.snapshots.keys()].sort()) {
    const [only, second] = overrides.get(nameOf2(key)) ?? [];
    if (!only || second || only.parent || only.limit || key !== baseOf(key)) continue;
    const verdict = satisfies(versionOf(key), only.range);
    if (verdict) meeting.set(nameOf2(key), key);
    else if (verdict === false) breaking.push(key);
  }
  return new Map(breaking.map((key) => [key, meeting.get(nameOf2(key)) ?? key]));
}
function successors(draft, sides) {
  const [ours, theirs] = sides.map(({ snapshots }) => {
    const only = /* @__PURE__ */ new Map();
    for (const key of snapshots.keys()) {
      const name = nameOf2(key);
      only.set(name, only.has(name) && baseOf(only.get(name) ?? "") !== baseOf(key) ? void 0 : key);
    }
    return only;
  });
  const drafted = new Set([...draft.snapshots.keys()].map(baseOf));
  const found = /* @__PURE__ */ new Map();
  for (const [name, mine] of ours ?? []) {
    const other = theirs?.get(name);
    if (!mine || !other || baseOf(mine) === baseOf(other)) continue;
    const order = Number(drafted.has(baseOf(mine))) - Number(drafted.has(baseOf(other))) || compareVersions(versionOf(mine), versionOf(other));
    const [loser, winner] = (order ?? 0) < 0 ? [mine, other] : [other, mine];
    if (order) found.set(baseOf(loser), winner);
  }
  return found;
}

// src/resolutions/automatic/lockfiles/pnpm/format.ts
var SHAPING = ["settings", "packageExtensionsChecksum", "pnpmfileChecksum", "ignoredOptionalDependencies"];
var pnpm = {
  parse: parsePnpmLock,
  write: writePnpmLock,
  project: pnpmProject,
  flaws: pnpmFlaws,
  draft: draftPnpmLock,
  mend(draft, mending) {
    const sides = mending.sides.map(({ lock }) => lock);
    for (const key of SHAPING)
      if (new Set(sides.map(({ header: header2 }) => header2.get(key))).size > 1) doubt(`The sides differ in ${key}.`);
    const walk = new PeerWalk(draft, sides);
    const importers = /* @__PURE__ */ new Map();
    let ofRoot = () => void 0;
    for (const [path, { importer, homes }] of fittedImporters(draft, mending)) {
      const [dependencies, scope] = walk.follow(importer.dependencies, homes, ofRoot);
      if (path === ".") ofRoot = scope;
      importers.set(path, { ...importer, dependencies });
    }
    const instances = walk.instances();
    const flags = flagsByKey({ format: draft.format, importers }, (key) => instances.get(key)?.dependencies);
    const [snapshots, packages] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
    for (const [key, { model, dependencies }] of instances) {
      const wanted = flags.get(key);
      if (wanted === void 0) continue;
      snapshots.set(key, snapshotText(draft.format, model, key, dependencies, wanted));
      const published = [draft, ...sides].map((lock) => lock.packages.get(idOf(key))).find(isPresent);
      if (published) packages.set(idOf(key), published);
    }
    const header = new Map(draft.header);
    const catalogs = catalogsText(importers, sides, mending.project);
    if (catalogs) header.set("catalogs", catalogs);
    else header.delete("catalogs");
    return { ...draft, header, importers, packages, snapshots };
  }
};
function fittedImporters(draft, { project, sides }) {
  const overrides = overridesIn(draft);
  const offers = /* @__PURE__ */ new Map();
  for (const { lock } of sides)
    for (const { dependencies: home } of lock.importers.values())
      for (const [name, dependency] of home) if (!isLink(dependency.key)) addTo(offers, name, { dependency, home });
  const highestFirst = (a, b) => compareVersions(versionOf(b.key), versionOf(a.key)) || byText(a.key, b.key);
  for (const list of offers.values()) list.sort((a, b) => highestFirst(a.dependency, b.dependency)).splice(64);
  return sortedByKey(draft.importers, (a, b) => Number(b === ".") - Number(a === ".") || byText(a, b)).map(
    ([path, importer]) => {
      const homes = sides.map(({ lock }) => lock.importers.get(path)?.dependencies).filter(isPresent);
      const manifest = project.manifests.get(path);
      if (!manifest) return [path, { importer, homes }];
      const own = [...homes];
      const dependencies = /* @__PURE__ */ new Map();
      for (const [name, want] of wantedBy(manifest, draft)) {
        const fits = (dependency) => isWanted(name, dependency, want, project, overrides.get(name)) !== false;
        const drafted = importer.dependencies.get(name);
        const listed = own.map((home) => home.get(name)).filter(isPresent).sort(highestFirst);
        const isRange = compareVersions(versionOf(drafted?.key ?? ""), "0.0.0") !== void 0 && /^[\^~>\d]/.test(want.specifier);
        const restated = drafted && isRange && !overrides.has(name) && /^[\^~>\d]/.test(drafted.specifier ?? "") ? { ...drafted, ...want } : drafted;
        let chosen = [restated, ...listed].filter(isPresent).find(fits);
        if (!chosen) {
          const offer = offers.get(name)?.find(({ dependency }) => fits(dependency));
          if (offer && !homes.includes(offer.home)) homes.push(offer.home);
          chosen = offer?.dependency;
        }
        if (chosen) dependencies.set(name, { ...chosen, section: want.section });
      }
      return [path, { importer: { ...importer, dependencies }, homes }];
    }
  );
}
function catalogsText(importers, sides, project) {
  const noted = sides.map(
    ({ header }) => new Map(
      [...childrenOf(header.get("catalogs"))].map(([name, block]) => [
        name,
        { head: headOf(block), entries: childrenOf(block) }
      ])
    )
  );
  const used = /* @__PURE__ */ new Map();
  for (const { dependencies } of importers.values()) {
    for (const [name, { key, specifier }] of dependencies) {
      const catalog = catalogOf(specifier);
      if (catalog === void 0) continue;
      for (const { head, entries } of noted.map((it) => it.get(catalog)).filter(isPresent)) {
        const [entry, fields] = [entries.get(name), scalarsOf(entries.get(name))];
        if (!entry || fields.get("specifier") !== project.catalogs.get(catalog)?.get(name) || fields.get("version") !== versionOf(key))
          continue;
        used.set(catalog, { head, entries: (used.get(catalog)?.entries ?? /* @__PURE__ */ new Map()).set(name, entry) });
      }
    }
  }
  const lines = sortedByKey(used).flatMap(([, { head, entries }]) => [
    head,
    ...sortedByKey(entries).map(([, text]) => text)
  ]);
  return lines.length > 0 ? ["catalogs:", ...lines].join("\n") : void 0;
}

// src/resolutions/automatic/lockfiles/yarn/descriptors.ts
function nameOf3(descriptor) {
  return descriptor.slice(0, Math.max(descriptor.indexOf("@", 1), 0)) || descriptor;
}
function rangeOf2(descriptor) {
  return descriptor.slice(nameOf3(descriptor).length + 1);
}
function isInRange(version, range) {
  return satisfies(version, range.replace(/^npm:(@?[^@]+@)?/, ""));
}
function grouped({ entries }) {
  const groups = /* @__PURE__ */ new Map();
  for (const [descriptor, entry] of sortedByKey(entries)) addTo(groups, entry, descriptor);
  return [...groups].map(([{ body }, descriptors]) => ({ descriptors, body }));
}
function draftYarnLock([ancestor, ours, theirs], mergeBody) {
  const byId = (lock) => new Map([...lock?.entries.values() ?? []].map((entry) => [entry.id, entry]));
  const packages = mergeMaps(
    byId(ancestor),
    byId(ours),
    byId(theirs),
    (a, o, t) => o && t ? { ...o, body: pick(a?.body, o.body, t.body, () => mergeBody(a?.body, o.body, t.body)) ?? o.body } : o ?? t
  );
  const raised = orSurvivor((a, o, t) => higher(a, o, t, ({ version }) => version));
  const entries = mergeMaps(ancestor?.entries, ours.entries, theirs.entries, (a, o, t) => {
    const chosen = pick(a, o, t, raised, ({ id }) => id);
    return chosen && packages.get(chosen.id);
  });
  return { header: pick(ancestor?.header, ours.header, theirs.header) ?? "", entries };
}
function pooled2(draft, sides) {
  const pool = /* @__PURE__ */ new Map();
  const byId = /* @__PURE__ */ new Map();
  for (const lock of [draft, ...sides]) {
    for (const [descriptor, entry] of lock.entries) {
      if (!byId.has(entry.id)) byId.set(entry.id, entry);
      const known = pool.get(descriptor);
      const isHigher = known && !draft.entries.has(descriptor) && (compareVersions(entry.version, known.version) ?? 0) > 0;
      if (!known || isHigher) pool.set(descriptor, byId.get(entry.id) ?? entry);
    }
  }
  return pool;
}
function unify(pool, needed, shared, sides) {
  const doubled = new Set(
    sides.flatMap(
      ({ entries }) => doubledNames([...entries].map(([key, { version }]) => ({ name: nameOf3(key), version })))
    )
  );
  const byName2 = /* @__PURE__ */ new Map();
  for (const descriptor of needed) {
    const [name, entry] = [nameOf3(descriptor), pool.get(descriptor)];
    if (entry && shared.has(name) && !doubled.has(name)) addTo(byName2, name, [descriptor, entry]);
  }
  for (const uses of byName2.values()) {
    const highest = uses.map(([, entry]) => entry).reduce((a, b) => (compareVersions(a.version, b.version) ?? 0) < 0 ? b : a);
    const canMove = ([descriptor]) => !rangeOf2(descriptor).includes("@") && isInRange(highest.version, rangeOf2(descriptor)) === true;
    if (uses.every(canMove)) for (const [descriptor] of uses) pool.set(descriptor, highest);
  }
}
async function yarnProject(folder, folders) {
  const root = await rootManifest(folder);
  const resolutions = /* @__PURE__ */ new Map();
  for (const [pattern, range] of textsOf(root.resolutions)) {
    const parts = pattern.match(/(@[^/]*\/)?[^/]+/g)?.filter((part) => part !== "**") ?? [];
    const last = parts.pop() ?? "";
    addTo(resolutions, nameOf3(last), { pattern, parents: parts, limit: rangeOf2(last), range });
    if ((resolutions.get(nameOf3(last))?.length ?? 0) > 64) doubt("It has too many resolutions.");
  }
  return { manifests: await manifestsIn(folder, folders ?? await workspacesOf(folder, root)), resolutions };
}
function rangesIn(manifest) {
  return ["dependencies", "devDependencies", "optionalDependencies"].flatMap((section) => [
    ...textsOf(manifest[section])
  ]);
}

// src/resolutions/automatic/lockfiles/yarn/survey.ts
function workspaceOf({ id }) {
  return rangeOf2(id).startsWith("workspace:") ? folderPath(rangeOf2(id).slice("workspace:".length)) : void 0;
}
function withProtocol(range) {
  return /^[a-z][a-z+]*:|^[^@]*\//i.test(range) ? range : `npm:${range}`;
}
function isSameRange(asked, noted) {
  return asked !== void 0 && noted !== void 0 && withProtocol(asked || "*") === withProtocol(noted || "*");
}
function patched(descriptor) {
  const source = /^patch:([^#]*)#/.exec(rangeOf2(descriptor))?.[1]?.replace(/%(3A|23|25)/g, (code) => decodeURIComponent(code));
  return source && `${nameOf3(source)}@${withProtocol(rangeOf2(source))}`;
}
var links = /* @__PURE__ */ new WeakMap();
function linksOf2(entry) {
  const known = links.get(entry);
  if (known) return known;
  const fields = blocksOf(entry.body);
  const optional = optionalIn(fields.get("peerDependenciesMeta"));
  const peers = [...fewPeers(scalarsOf(fields.get("peerDependencies")))].map(
    ([name, range]) => [name, range, !optional.has(name)]
  );
  const found = { dependencies: scalarsOf(fields.get("dependencies")), peers };
  links.set(entry, found);
  return found;
}
function survey(entries, { manifests, resolutions }, more = []) {
  const [flaws, shared] = [[], /* @__PURE__ */ new Set()];
  const workspaces = [...new Set(entries.values())].filter((entry) => manifests.has(workspaceOf(entry) ?? "/"));
  const root = workspaces.find((entry) => workspaceOf(entry) === "");
  const builtIn = /* @__PURE__ */ new Map();
  for (const descriptor of entries.keys())
    if (descriptor.includes("builtin<")) addTo(builtIn, patched(descriptor), descriptor);
  const descriptorFor = (parent, name, written) => {
    const isFrom = (from) => nameOf3(from) === nameOf3(parent.id) && ["", parent.version, rangeOf2(parent.id)].includes(rangeOf2(from));
    const resolution = resolutions.get(name)?.find(
      ({ parents, limit }) => parents.every(isFrom) && (!limit || withProtocol(limit) === withProtocol(written))
    );
    const range = resolution?.range ?? written;
    const plain2 = `${name}@${withProtocol(range)}`;
    const bound = () => `${plain2}::locator=${encodeURIComponent((resolution && root || parent).id.toWellFormed())}`;
    return entries.has(plain2) ? plain2 : [`${name}@${range}`, bound()].find((it) => entries.has(it)) ?? plain2;
  };
  const walk = (entry) => {
    const listed = linksOf2(entry).dependencies;
    const path = workspaceOf(entry);
    const manifest = manifests.get(path ?? "/");
    const who = path === void 0 ? `${nameOf3(entry.id)} ${entry.version}` : folderPath(path, "package.json");
    if (path !== void 0 && !manifest) flaws.push(misgiving("no manifest", path));
    const wanted = manifest ? new Map(rangesIn(manifest)) : listed;
    for (const name of manifest ? /* @__PURE__ */ new Set([...listed.keys(), ...wanted.keys()]) : []) {
      const [asked, noted] = [wanted.get(name), listed.get(name)];
      if (!isSameRange(asked, noted))
        flaws.push(failure(`${who} has ${name} as ${asked ?? "nothing"}, but its entry has ${noted ?? "nothing"}.`));
    }
    const descriptors = new Map([...listed].map(([name, range]) => [name, descriptorFor(entry, name, range)]));
    const passedOn = new Set(linksOf2(entry).peers.map(([name]) => name));
    for (const [name, descriptor] of descriptors) {
      const target = entries.get(descriptor);
      const needs = `${who} needs ${name} ${rangeOf2(descriptor)}`;
      if (!target)
        flaws.push({
          .../^(npm|workspace):/.test(rangeOf2(descriptor)) && failure(`${needs}, which has no entry.`),
          key: descriptor
        });
      else if (workspaceOf(target) === void 0 && isInRange(target.version, rangeOf2(descriptor)) === false)
        flaws.push(misgiving(descriptor, target.version));
      for (const [peer, range, isRequired] of target ? linksOf2(target).peers : []) {
        if (isRequired) shared.add(peer);
        const given = entries.get(descriptors.get(peer) ?? "");
        const isUnmet = given ? workspaceOf(given) === void 0 && satisfies(given.version, range, true) === false : isRequired && !passedOn.has(peer);
        if (isUnmet) flaws.push(misgiving("peer", target?.id, peer));
      }
    }
    return [...descriptors.values()];
  };
  const [walked, targets] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  const needed = reach([...workspaces.map(({ id }) => id), ...more], (descriptor) => {
    const [entry, source] = [entries.get(descriptor), patched(descriptor)];
    const isNew = entry !== void 0 && !walked.has(entry);
    if (isNew) walked.add(entry);
    if (source && entries.get(source)?.version !== entry?.version) flaws.push(misgiving("patch", descriptor));
    const next = [source, ...builtIn.get(descriptor) ?? [], ...isNew ? walk(entry) : []];
    for (const target of next) targets.add(target);
    return next;
  });
  return { needed, targets, flaws, shared };
}
function unexplainedIn({ entries }, project) {
  const lacking = ({ needed }) => [...entries.keys()].filter((descriptor) => !needed.has(descriptor));
  const all = lacking(survey(entries, project));
  if (all.length === 0) return all;
  const { targets } = survey(entries, project, all);
  const first = all.filter((descriptor) => !targets.has(descriptor));
  return [...first, ...lacking(survey(entries, project, first))];
}

// src/resolutions/automatic/lockfiles/yarn/berry.ts
var yarnBerry = {
  parse(text) {
    const start = text.search(/^__metadata:/m);
    const blocks = blocksOf(start < 0 ? doubt("It has no __metadata.") : text.slice(start));
    const header = text.slice(0, start) + blocks.get("__metadata");
    blocks.delete("__metadata");
    const entries = /* @__PURE__ */ new Map();
    for (const [key, block] of blocks) {
      const fields = childrenOf(block);
      const entry = {
        id: scalarOf(fields.get("resolution")),
        version: scalarOf(fields.get("version")),
        body: bodyOf(block)
      };
      for (const descriptor of key.split(", ")) entries.set(descriptor, entry);
    }
    return { header, entries };
  },
  write(lock) {
    const blocks = sortedBlocks(lock);
    if (blocks.some(([key]) => key.length > 1020)) doubt("An entry has too many descriptors.");
    return `${[lock.header, ...blocks.map(([key, body]) => `"${key}":
${body}`)].join("\n\n")}
`;
  },
  project: (folder, locks) => yarnProject(
    folder,
    locks.flatMap(({ entries }) => [...entries.values()].flatMap((entry) => workspaceOf(entry) ?? []))
  ),
  flaws(lock, project) {
    const unexplained = unexplainedIn(lock, project);
    const { flaws, shared } = survey(lock.entries, project, unexplained);
    for (const descriptor of unexplained) {
      const excuse = `unexplained ${descriptor}`;
      flaws.push({ ...failure(`Nothing needs ${descriptor}, which has an entry.`), excuse }, { key: excuse });
    }
    const entries = new Set(lock.entries.values());
    const ids = /* @__PURE__ */ new Set();
    for (const { id } of entries) {
      if (ids.has(id)) flaws.push(failure(`${id} has two entries.`));
      ids.add(id);
    }
    const order = [...entries].map(({ body }) => body);
    if (sortedBlocks(lock).some(([, body], index) => body !== order[index])) flaws.push(misgiving("out of order"));
    return [
      ...flaws,
      ...doubledPeers(
        [...entries].map(({ id, version }) => ({ name: nameOf3(id), version })),
        shared
      )
    ];
  },
  draft(ancestor, ours, theirs) {
    const block = (body) => `entry:
${/^ {2}resolution: "@?[^@]*@workspace:/m.test(body) ? withDependencies(body, []) : body}`;
    return draftYarnLock(
      [ancestor, ours, theirs],
      (a, o, t) => inYarnOrder(blocksOf(bodyOf(mergeBlock(a && block(a), block(o), block(t)))))
    );
  },
  mend(draft, { project, sides }) {
    const [ours, theirs] = sides;
    if (ours.lock.header !== theirs.lock.header) doubt("The sides were written by different versions of Yarn.");
    const locks = [ours.lock, theirs.lock];
    const pool = pooled2(draft, locks);
    fitWorkspaces(pool, project, locks);
    const unexplained = sides.flatMap((side) => unexplainedIn(side.lock, side.project)).filter((descriptor) => draft.entries.has(descriptor));
    const first = survey(pool, project, unexplained);
    unify(pool, first.needed, first.shared, locks);
    const { needed } = survey(pool, project, unexplained);
    return { ...draft, entries: new Map([...pool].filter(([descriptor]) => needed.has(descriptor))) };
  }
};
function sortedBlocks(lock) {
  return sortedByKey(grouped(lock).map(({ descriptors, body }) => [descriptors.join(", "), body]));
}
var FIELDS = [
  "version",
  "resolution",
  "dependencies",
  "peerDependencies",
  "dependenciesMeta",
  "peerDependenciesMeta",
  "bin",
  "checksum",
  "conditions",
  "languageName",
  "linkType"
];
function inYarnOrder(fields) {
  const sorted = (field, block) => [`  ${field}:`, ...sortedByKey(childrenOf(block)).map(([, text]) => text)].join("\n");
  return sortedByKey(fields, (a, b) => FIELDS.indexOf(a) - FIELDS.indexOf(b)).map(([field, block]) => block.includes("\n") ? sorted(field, block) : block).join("\n");
}
function withDependencies(body, lines) {
  const fields = blocksOf(body);
  if (lines.length > 0) fields.set("dependencies", ["  dependencies:", ...lines].join("\n"));
  else fields.delete("dependencies");
  return inYarnOrder(fields);
}
function fitWorkspaces(pool, { manifests }, sides) {
  const lines = /* @__PURE__ */ new Map();
  for (const entry of new Set(sides.flatMap(({ entries }) => [...entries.values()])))
    for (const [name, line] of workspaceOf(entry) === void 0 ? [] : childrenOf(blocksOf(entry.body).get("dependencies")))
      if ((lines.get(name)?.size ?? 0) < 64) lines.set(name, (lines.get(name) ?? /* @__PURE__ */ new Set()).add(line));
  const fitted2 = /* @__PURE__ */ new Map();
  for (const [descriptor, entry] of pool) {
    const manifest = manifests.get(workspaceOf(entry) ?? "/");
    if (manifest && !fitted2.has(entry)) {
      const wanted = [...new Map(rangesIn(manifest))].flatMap(
        ([name, range]) => [...lines.get(name) ?? []].find((line) => isSameRange(range, scalarOf(line))) ?? []
      );
      fitted2.set(entry, { ...entry, body: withDependencies(entry.body, wanted) });
    }
    pool.set(descriptor, fitted2.get(entry) ?? entry);
  }
}

// src/resolutions/automatic/lockfiles/yarn/classic.ts
var yarnClassic = {
  parse(text) {
    const [header = "", ...blocks] = `
${text}`.split(/\n(?=[^\s#])/);
    if (!header.includes("# yarn lockfile v1")) doubt("It is no lockfile of Yarn 1.");
    const entries = /* @__PURE__ */ new Map();
    const bodies = /* @__PURE__ */ new Map();
    for (const block of blocks) {
      const [head, body] = [headOf(block), bodyOf(block).trimEnd()];
      const version = unquoted(/^ {2}version (.*)/m.exec(body)?.[1] ?? "");
      if (!head.endsWith(":") || !version) doubt(`The entry of ${head} is damaged.`);
      const descriptors = head.slice(0, -1).split(", ").map(unquoted);
      const [first = ""] = descriptors;
      const source = isInRange(version, rangeOf2(first)) === void 0 ? /^ {2}resolved (.*)/m.exec(body)?.[1] : "";
      let id = `${nameOf3(first)}@${version} ${source ?? first}`;
      if (bodies.has(id)) id += first;
      bodies.set(id, body);
      const entry = { id, version, body };
      for (const descriptor of descriptors) entries.set(descriptor, entry);
    }
    return { header: `${header.slice(1).trimEnd()}

`, entries };
  },
  write(lock) {
    const quoted2 = (key) => /^(true|false|[^a-zA-Z])|[:\s\\",[\]]/.test(key) ? `"${key}"` : key;
    const blocks = grouped(lock).map(({ descriptors, body }) => `
${descriptors.map(quoted2).join(", ")}:
${body}
`);
    return lock.header + blocks.join("");
  },
  project: (folder) => yarnProject(folder),
  flaws({ entries }, project) {
    const flaws = [];
    const direct = directDescriptors(project);
    for (const [descriptor, who] of dependents(entries, project)) {
      const [name, range, entry] = [nameOf3(descriptor), rangeOf2(descriptor), entries.get(descriptor)];
      const resolutions = project.resolutions.get(name) ?? [];
      const needs = `${who} needs ${name} ${range}`;
      if (!entry) {
        const isCertain = !/^(file:|link:|\.)/.test(range) && resolutions.length === 0;
        flaws.push({ ...isCertain && failure(`${needs}, which has no entry.`), key: descriptor });
      } else if (resolutions.length === 0) {
        if (isInRange(entry.version, range) === false)
          flaws.push({ ...failure(`${needs}, but gets ${entry.version}.`), key: descriptor + entry.id });
      } else if (!direct.has(descriptor) && !resolutions.every((it) => isInRange(entry.version, it.range))) {
        flaws.push(misgiving(descriptor, entry.version, JSON.stringify(resolutions)));
      }
    }
    return flaws;
  },
  draft: (...locks) => draftYarnLock(locks, () => doubt("One version has two different entries.")),
  mend(draft, { project, sides, isInherited }) {
    const locks = sides.map(({ lock }) => lock);
    const pool = pooled2(draft, locks);
    const direct = directDescriptors(project);
    for (const [descriptor, entry] of pool) {
      const resolutions = project.resolutions.get(nameOf3(descriptor)) ?? [];
      const [only] = resolutions;
      const forced = resolutions.length === 1 && only?.parents.length === 0 && pool.get(`${nameOf3(descriptor)}@${only.range}`);
      if (forced && !direct.has(descriptor) && !isInRange(entry.version, only.range) && !isInherited(misgiving(descriptor, entry.version, JSON.stringify(resolutions))))
        pool.set(descriptor, forced);
    }
    const shared = new Set(
      [...project.manifests.values()].flatMap((manifest) => rangesIn(manifest).map(([name]) => name))
    );
    unify(pool, dependents(pool, project).keys(), shared, locks);
    const needed = dependents(pool, project);
    const explained = sides.map((side) => dependents(side.lock.entries, side.project));
    const isStray = (descriptor) => draft.entries.has(descriptor) && locks.every(({ entries }, index) => !entries.has(descriptor) || !explained[index]?.has(descriptor));
    return {
      ...draft,
      entries: new Map([...pool].filter(([descriptor]) => needed.has(descriptor) || isStray(descriptor)))
    };
  }
};
function directDescriptors({ manifests }) {
  return new Set(rangesIn(manifests.get("") ?? {}).map(([name, range]) => `${name}@${range}`));
}
function dependents(entries, { manifests, resolutions }) {
  const workspaces = new Map(
    [...manifests].filter(([path]) => path !== "").map(([, it]) => [textOf(it.name), textOf(it.version)])
  );
  const found = /* @__PURE__ */ new Map();
  const note = (who, ranges) => [...ranges].flatMap(([name, range]) => {
    const [descriptor, local] = [`${name}@${range}`, workspaces.get(name)];
    if (found.has(descriptor) || local !== void 0 && satisfies(local, range)) return [];
    found.set(descriptor, who);
    return [descriptor];
  });
  for (const [path, manifest] of manifests) note(folderPath(path, "package.json"), onePerName(manifest));
  for (const [name, list] of resolutions)
    note(
      "package.json",
      list.map(({ range }) => [name, range])
    );
  const walked = /* @__PURE__ */ new Set();
  reach([...found.keys()], (descriptor) => {
    const entry = entries.get(descriptor);
    if (!entry || walked.has(entry)) return [];
    walked.add(entry);
    const lines = entry.body.split(/^(?= {2}\S)/m).filter((field) => /^ {2}(optionalD|d)ependencies:/.test(field)).join("\n");
    const ranges = [...lines.matchAll(/^ {4}(\S+) (.*)/gm)].map(
      ([, name = "", range = ""]) => [unquoted(name), unquoted(range)]
    );
    return note(`${nameOf3(descriptor)} ${entry.version}`, ranges);
  });
  return found;
}
function onePerName(manifest) {
  const ranges = /* @__PURE__ */ new Map();
  for (const section of ["optionalDependencies", "dependencies", "devDependencies"])
    for (const [name, range] of textsOf(manifest[section]))
      if ((ranges.get(name) || "*") === "*") ranges.set(name, range);
  return ranges;
}

// src/resolutions/automatic/lockfiles/merge.ts
async function mergeLockfile(file, around) {
  const side = prevailing(file);
  if (!side) return withFormat(file, (format) => merge(format, file, around));
  const merged = file[side];
  const checked = await withFormat(file, (format) => check(format, { ...file, merged }, around));
  if (checked?.state === "mended") return checked.text;
  return checked?.state === "sound" ? merged : void 0;
}
async function checkLockfile(file, around) {
  return await withFormat(file, (format) => check(format, file, around)) ?? { state: "sound" };
}
async function withFormat({ path, ours }, work) {
  try {
    switch (posix2.basename(path)) {
      case "package-lock.json":
      case "npm-shrinkwrap.json":
        return await work(npm);
      case "pnpm-lock.yaml":
        return await work(pnpm);
      case "yarn.lock":
        return await (/^__metadata:/m.test(plain(ours)) ? work(yarnBerry) : work(yarnClassic));
      case "go.sum":
        return await work(goSum);
      case "Cargo.lock":
        return await work(cargo);
      case "Gemfile.lock":
        return await work(bundler);
      case "composer.lock":
        return await work(composer);
      default:
        return void 0;
    }
  } catch (error) {
    return inDoubt(error);
  }
}
function inDoubt(error) {
  if (error instanceof Doubt || error instanceof RangeError) return void 0;
  throw error;
}
async function merge(format, file, around) {
  const [ours, theirs] = [format.parse(plain(file.ours)), format.parse(plain(file.theirs))];
  const draft = format.draft(ancestorOf(format, file), ours, theirs);
  const project = await format.project(folderOf(file, around, "merged"), [draft, ours, theirs]);
  const mending = await mendingOf(format, file, around, { ours, theirs, project });
  const text = mended(format, file, draft, mending, (flaw) => !isFailure(flaw, mending) && mending.isInherited(flaw));
  return dressed(text, file[prevailing(mapVersions(file, dressOf)) ?? "ours"]);
}
function ancestorOf(format, { ancestor }) {
  try {
    return ancestor ? format.parse(plain(ancestor)) : void 0;
  } catch (error) {
    return inDoubt(error);
  }
}
async function check(format, file, around) {
  const [ours, theirs] = [format.parse(plain(file.ours)), format.parse(plain(file.theirs))];
  const merged = plain(file.merged);
  let draft;
  try {
    draft = format.parse(merged);
  } catch (error) {
    if (!(error instanceof Doubt)) throw error;
    const text = await merge(format, { ...file, ancestor: void 0 }, around).catch(inDoubt);
    return text === void 0 ? unsound(error.message) : { state: "mended", text };
  }
  const project = await format.project(folderOf(file, around, "merged"), [draft, ours, theirs]);
  const found = format.flaws(draft, project);
  if (found.length === 0) return { state: "sound" };
  const mending = await mendingOf(format, file, around, { ours, theirs, project });
  const flaws = found.filter((flaw) => !mending.isInherited(flaw));
  if (flaws.length === 0) return { state: "sound" };
  try {
    const text = dressed(mended(format, file, draft, mending, mending.isInherited), file.merged);
    return text === file.merged ? { state: "sound" } : { state: "mended", text };
  } catch (error) {
    inDoubt(error);
    const problem = flaws.find((flaw) => isFailure(flaw, mending))?.failure;
    return problem ? unsound(problem) : { state: "sound" };
  }
}
function unsound(problem) {
  const line = problem.replace(/\s+/g, " ");
  return { state: "unsound", problem: line.length > 300 ? `${line.slice(0, 300)}\u2026` : line };
}
function isFailure({ failure: failure2, excuse }, { isInherited }) {
  return failure2 !== void 0 && !(excuse && isInherited({ key: excuse }));
}
function folderOf({ path }, around, tree) {
  const fromRoot = (name) => folderPath(posix2.dirname(path), name);
  let room = AUTOMATIC_LIMITS.lockfileBytes;
  return {
    read: async (name) => {
      const text = await around[tree](fromRoot(name));
      room -= text?.length ?? 0;
      return room < 0 ? doubt("The manifests are too large.") : text && withoutMark(text);
    },
    foldersIn: async (name) => (await around.foldersIn?.(fromRoot(name)))?.toSorted() ?? doubt("Folders cannot be listed.")
  };
}
async function mendingOf(format, file, around, { ours, theirs, project }) {
  const sides = [
    { lock: ours, project: await format.project(folderOf(file, around, "ours"), [ours]) },
    { lock: theirs, project: await format.project(folderOf(file, around, "theirs"), [theirs]) }
  ];
  let inherited;
  return {
    project,
    sides,
    isInherited: ({ key }) => {
      inherited ??= new Set(sides.flatMap((side) => format.flaws(side.lock, side.project).map((flaw) => flaw.key)));
      return inherited.has(key);
    }
  };
}
function mended(format, file, draft, mending, isTolerated) {
  const [ours, theirs] = mending.sides;
  if (!isSameButForOrder(format.write(ours.lock), plain(file.ours))) doubt("Writing would change our side.");
  if (!isSameButForOrder(format.write(theirs.lock), plain(file.theirs))) doubt("Writing would change their side.");
  const text = format.write(format.mend(draft, mending));
  const flaw = format.flaws(format.parse(text), mending.project).find((it) => !isTolerated(it));
  return flaw ? doubt(flaw.key) : text;
}
function isSameButForOrder(a, b) {
  const lines = (text) => text.replaceAll(",\n", "\n").split("\n").filter(Boolean).sort().join("\n");
  return a === b || lines(a) === lines(b);
}
function plain(text) {
  if (text.length > AUTOMATIC_LIMITS.lockfileBytes) doubt("It is too large to be checked.");
  return withoutMark(text).replaceAll("\r\n", "\n");
}
function dressOf(text) {
  return `${markOf(text)}${text.includes("\r\n")}`;
}
function dressed(text, model) {
  const hasReturns = model.includes("\r\n");
  if (hasReturns && /(?<!\r)\n/.test(model)) doubt("It has line ends of both kinds.");
  return markOf(model) + (hasReturns ? text.replaceAll("\n", "\r\n") : text);
}
export {
  checkLockfile,
  mergeLockfile
};
