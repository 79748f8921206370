"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// left-out:@actions/core
var require_core = __commonJS({
  "left-out:@actions/core"(exports2) {
    exports2.debug = () => {
    };
  }
});

// node_modules/semver/internal/constants.js
var require_constants = __commonJS({
  "node_modules/semver/internal/constants.js"(exports2, module2) {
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
    module2.exports = {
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
  "node_modules/semver/internal/debug.js"(exports2, module2) {
    "use strict";
    var debug2 = typeof process === "object" && process.env && process.env.NODE_DEBUG && /\bsemver\b/i.test(process.env.NODE_DEBUG) ? (...args) => console.error("SEMVER", ...args) : () => {
    };
    module2.exports = debug2;
  }
});

// node_modules/semver/internal/re.js
var require_re = __commonJS({
  "node_modules/semver/internal/re.js"(exports2, module2) {
    "use strict";
    var {
      MAX_SAFE_COMPONENT_LENGTH,
      MAX_SAFE_BUILD_LENGTH,
      MAX_LENGTH
    } = require_constants();
    var debug2 = require_debug();
    exports2 = module2.exports = {};
    var re = exports2.re = [];
    var safeRe = exports2.safeRe = [];
    var src = exports2.src = [];
    var safeSrc = exports2.safeSrc = [];
    var t = exports2.t = {};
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
      debug2(name, index, value);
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
    exports2.tildeTrimReplace = "$1~";
    createToken("TILDE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAIN]}$`);
    createToken("TILDELOOSE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAINLOOSE]}$`);
    createToken("LONECARET", "(?:\\^)");
    createToken("CARETTRIM", `(\\s*)${src[t.LONECARET]}\\s+`, true);
    exports2.caretTrimReplace = "$1^";
    createToken("CARET", `^${src[t.LONECARET]}${src[t.XRANGEPLAIN]}$`);
    createToken("CARETLOOSE", `^${src[t.LONECARET]}${src[t.XRANGEPLAINLOOSE]}$`);
    createToken("COMPARATORLOOSE", `^${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]})$|^$`);
    createToken("COMPARATOR", `^${src[t.GTLT]}\\s*(${src[t.FULLPLAIN]})$|^$`);
    createToken("COMPARATORTRIM", `(\\s*)${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]}|${src[t.XRANGEPLAIN]})`, true);
    exports2.comparatorTrimReplace = "$1$2$3";
    createToken("HYPHENRANGE", `^\\s*(${src[t.XRANGEPLAIN]})\\s+-\\s+(${src[t.XRANGEPLAIN]})\\s*$`);
    createToken("HYPHENRANGELOOSE", `^\\s*(${src[t.XRANGEPLAINLOOSE]})\\s+-\\s+(${src[t.XRANGEPLAINLOOSE]})\\s*$`);
    createToken("STAR", "(<|>)?=?\\s*\\*");
    createToken("GTE0", "^\\s*>=\\s*0\\.0\\.0\\s*$");
    createToken("GTE0PRE", "^\\s*>=\\s*0\\.0\\.0-0\\s*$");
  }
});

// node_modules/semver/internal/parse-options.js
var require_parse_options = __commonJS({
  "node_modules/semver/internal/parse-options.js"(exports2, module2) {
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
    module2.exports = parseOptions;
  }
});

// node_modules/semver/internal/identifiers.js
var require_identifiers = __commonJS({
  "node_modules/semver/internal/identifiers.js"(exports2, module2) {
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
    module2.exports = {
      compareIdentifiers,
      rcompareIdentifiers
    };
  }
});

// node_modules/semver/classes/semver.js
var require_semver = __commonJS({
  "node_modules/semver/classes/semver.js"(exports2, module2) {
    "use strict";
    var debug2 = require_debug();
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
        debug2("SemVer", version, options);
        this.options = options;
        this.loose = !!options.loose;
        this.includePrerelease = !!options.includePrerelease;
        const m2 = version.trim().match(options.loose ? re[t.LOOSE] : re[t.FULL]);
        if (!m2) {
          throw new TypeError(`Invalid Version: ${version}`);
        }
        this.raw = version;
        this.major = +m2[1];
        this.minor = +m2[2];
        this.patch = +m2[3];
        if (this.major > MAX_SAFE_INTEGER || this.major < 0) {
          throw new TypeError("Invalid major version");
        }
        if (this.minor > MAX_SAFE_INTEGER || this.minor < 0) {
          throw new TypeError("Invalid minor version");
        }
        if (this.patch > MAX_SAFE_INTEGER || this.patch < 0) {
          throw new TypeError("Invalid patch version");
        }
        if (!m2[4]) {
          this.prerelease = [];
        } else {
          this.prerelease = m2[4].split(".").map((id) => {
            if (/^[0-9]+$/.test(id)) {
              const num = +id;
              if (num >= 0 && num < MAX_SAFE_INTEGER) {
                return num;
              }
            }
            return id;
          });
        }
        this.build = m2[5] ? m2[5].split(".") : [];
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
        debug2("SemVer.compare", this.version, this.options, other);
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
          debug2("prerelease compare", i, a, b);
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
          debug2("build compare", i, a, b);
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
    module2.exports = SemVer;
  }
});

// node_modules/semver/functions/parse.js
var require_parse = __commonJS({
  "node_modules/semver/functions/parse.js"(exports2, module2) {
    "use strict";
    var SemVer = require_semver();
    var parse2 = (version, options, throwErrors = false) => {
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
    module2.exports = parse2;
  }
});

// node_modules/semver/functions/valid.js
var require_valid = __commonJS({
  "node_modules/semver/functions/valid.js"(exports2, module2) {
    "use strict";
    var parse2 = require_parse();
    var valid2 = (version, options) => {
      const v = parse2(version, options);
      return v ? v.version : null;
    };
    module2.exports = valid2;
  }
});

// node_modules/semver/functions/clean.js
var require_clean = __commonJS({
  "node_modules/semver/functions/clean.js"(exports2, module2) {
    "use strict";
    var parse2 = require_parse();
    var clean2 = (version, options) => {
      const s = parse2(version.trim().replace(/^[=v]+/, ""), options);
      return s ? s.version : null;
    };
    module2.exports = clean2;
  }
});

// node_modules/semver/functions/inc.js
var require_inc = __commonJS({
  "node_modules/semver/functions/inc.js"(exports2, module2) {
    "use strict";
    var SemVer = require_semver();
    var inc = (version, release, options, identifier, identifierBase) => {
      if (typeof options === "string") {
        identifierBase = identifier;
        identifier = options;
        options = void 0;
      }
      try {
        return new SemVer(
          version instanceof SemVer ? version.version : version,
          options
        ).inc(release, identifier, identifierBase).version;
      } catch (er) {
        return null;
      }
    };
    module2.exports = inc;
  }
});

// node_modules/semver/functions/diff.js
var require_diff = __commonJS({
  "node_modules/semver/functions/diff.js"(exports2, module2) {
    "use strict";
    var parse2 = require_parse();
    var diff = (version1, version2) => {
      const v1 = parse2(version1, null, true);
      const v2 = parse2(version2, null, true);
      const comparison = v1.compare(v2);
      if (comparison === 0) {
        return null;
      }
      const v1Higher = comparison > 0;
      const highVersion = v1Higher ? v1 : v2;
      const lowVersion = v1Higher ? v2 : v1;
      const highHasPre = !!highVersion.prerelease.length;
      const lowHasPre = !!lowVersion.prerelease.length;
      if (lowHasPre && !highHasPre) {
        if (!lowVersion.patch && !lowVersion.minor) {
          return "major";
        }
        if (lowVersion.compareMain(highVersion) === 0) {
          if (lowVersion.minor && !lowVersion.patch) {
            return "minor";
          }
          return "patch";
        }
      }
      const prefix = highHasPre ? "pre" : "";
      if (v1.major !== v2.major) {
        return prefix + "major";
      }
      if (v1.minor !== v2.minor) {
        return prefix + "minor";
      }
      if (v1.patch !== v2.patch) {
        return prefix + "patch";
      }
      return "prerelease";
    };
    module2.exports = diff;
  }
});

// node_modules/semver/functions/major.js
var require_major = __commonJS({
  "node_modules/semver/functions/major.js"(exports2, module2) {
    "use strict";
    var SemVer = require_semver();
    var major = (a, loose) => new SemVer(a, loose).major;
    module2.exports = major;
  }
});

// node_modules/semver/functions/minor.js
var require_minor = __commonJS({
  "node_modules/semver/functions/minor.js"(exports2, module2) {
    "use strict";
    var SemVer = require_semver();
    var minor = (a, loose) => new SemVer(a, loose).minor;
    module2.exports = minor;
  }
});

// node_modules/semver/functions/patch.js
var require_patch = __commonJS({
  "node_modules/semver/functions/patch.js"(exports2, module2) {
    "use strict";
    var SemVer = require_semver();
    var patch = (a, loose) => new SemVer(a, loose).patch;
    module2.exports = patch;
  }
});

// node_modules/semver/functions/prerelease.js
var require_prerelease = __commonJS({
  "node_modules/semver/functions/prerelease.js"(exports2, module2) {
    "use strict";
    var parse2 = require_parse();
    var prerelease = (version, options) => {
      const parsed = parse2(version, options);
      return parsed && parsed.prerelease.length ? parsed.prerelease : null;
    };
    module2.exports = prerelease;
  }
});

// node_modules/semver/functions/compare.js
var require_compare = __commonJS({
  "node_modules/semver/functions/compare.js"(exports2, module2) {
    "use strict";
    var SemVer = require_semver();
    var compare = (a, b, loose) => new SemVer(a, loose).compare(new SemVer(b, loose));
    module2.exports = compare;
  }
});

// node_modules/semver/functions/rcompare.js
var require_rcompare = __commonJS({
  "node_modules/semver/functions/rcompare.js"(exports2, module2) {
    "use strict";
    var compare = require_compare();
    var rcompare = (a, b, loose) => compare(b, a, loose);
    module2.exports = rcompare;
  }
});

// node_modules/semver/functions/compare-loose.js
var require_compare_loose = __commonJS({
  "node_modules/semver/functions/compare-loose.js"(exports2, module2) {
    "use strict";
    var compare = require_compare();
    var compareLoose = (a, b) => compare(a, b, true);
    module2.exports = compareLoose;
  }
});

// node_modules/semver/functions/compare-build.js
var require_compare_build = __commonJS({
  "node_modules/semver/functions/compare-build.js"(exports2, module2) {
    "use strict";
    var SemVer = require_semver();
    var compareBuild = (a, b, loose) => {
      const versionA = new SemVer(a, loose);
      const versionB = new SemVer(b, loose);
      return versionA.compare(versionB) || versionA.compareBuild(versionB);
    };
    module2.exports = compareBuild;
  }
});

// node_modules/semver/functions/sort.js
var require_sort = __commonJS({
  "node_modules/semver/functions/sort.js"(exports2, module2) {
    "use strict";
    var compareBuild = require_compare_build();
    var sort = (list, loose) => list.sort((a, b) => compareBuild(a, b, loose));
    module2.exports = sort;
  }
});

// node_modules/semver/functions/rsort.js
var require_rsort = __commonJS({
  "node_modules/semver/functions/rsort.js"(exports2, module2) {
    "use strict";
    var compareBuild = require_compare_build();
    var rsort = (list, loose) => list.sort((a, b) => compareBuild(b, a, loose));
    module2.exports = rsort;
  }
});

// node_modules/semver/functions/gt.js
var require_gt = __commonJS({
  "node_modules/semver/functions/gt.js"(exports2, module2) {
    "use strict";
    var compare = require_compare();
    var gt2 = (a, b, loose) => compare(a, b, loose) > 0;
    module2.exports = gt2;
  }
});

// node_modules/semver/functions/lt.js
var require_lt = __commonJS({
  "node_modules/semver/functions/lt.js"(exports2, module2) {
    "use strict";
    var compare = require_compare();
    var lt = (a, b, loose) => compare(a, b, loose) < 0;
    module2.exports = lt;
  }
});

// node_modules/semver/functions/eq.js
var require_eq = __commonJS({
  "node_modules/semver/functions/eq.js"(exports2, module2) {
    "use strict";
    var compare = require_compare();
    var eq = (a, b, loose) => compare(a, b, loose) === 0;
    module2.exports = eq;
  }
});

// node_modules/semver/functions/neq.js
var require_neq = __commonJS({
  "node_modules/semver/functions/neq.js"(exports2, module2) {
    "use strict";
    var compare = require_compare();
    var neq = (a, b, loose) => compare(a, b, loose) !== 0;
    module2.exports = neq;
  }
});

// node_modules/semver/functions/gte.js
var require_gte = __commonJS({
  "node_modules/semver/functions/gte.js"(exports2, module2) {
    "use strict";
    var compare = require_compare();
    var gte = (a, b, loose) => compare(a, b, loose) >= 0;
    module2.exports = gte;
  }
});

// node_modules/semver/functions/lte.js
var require_lte = __commonJS({
  "node_modules/semver/functions/lte.js"(exports2, module2) {
    "use strict";
    var compare = require_compare();
    var lte = (a, b, loose) => compare(a, b, loose) <= 0;
    module2.exports = lte;
  }
});

// node_modules/semver/functions/cmp.js
var require_cmp = __commonJS({
  "node_modules/semver/functions/cmp.js"(exports2, module2) {
    "use strict";
    var eq = require_eq();
    var neq = require_neq();
    var gt2 = require_gt();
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
          return gt2(a, b, loose);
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
    module2.exports = cmp;
  }
});

// node_modules/semver/functions/coerce.js
var require_coerce = __commonJS({
  "node_modules/semver/functions/coerce.js"(exports2, module2) {
    "use strict";
    var SemVer = require_semver();
    var parse2 = require_parse();
    var { safeRe: re, t } = require_re();
    var coerce = (version, options) => {
      if (version instanceof SemVer) {
        return version;
      }
      if (typeof version === "number") {
        version = String(version);
      }
      if (typeof version !== "string") {
        return null;
      }
      options = options || {};
      let match = null;
      if (!options.rtl) {
        match = version.match(options.includePrerelease ? re[t.COERCEFULL] : re[t.COERCE]);
      } else {
        const coerceRtlRegex = options.includePrerelease ? re[t.COERCERTLFULL] : re[t.COERCERTL];
        let next;
        while ((next = coerceRtlRegex.exec(version)) && (!match || match.index + match[0].length !== version.length)) {
          if (!match || next.index + next[0].length !== match.index + match[0].length) {
            match = next;
          }
          coerceRtlRegex.lastIndex = next.index + next[1].length + next[2].length;
        }
        coerceRtlRegex.lastIndex = -1;
      }
      if (match === null) {
        return null;
      }
      const major = match[2];
      const minor = match[3] || "0";
      const patch = match[4] || "0";
      const prerelease = options.includePrerelease && match[5] ? `-${match[5]}` : "";
      const build = options.includePrerelease && match[6] ? `+${match[6]}` : "";
      return parse2(`${major}.${minor}.${patch}${prerelease}${build}`, options);
    };
    module2.exports = coerce;
  }
});

// node_modules/semver/functions/truncate.js
var require_truncate = __commonJS({
  "node_modules/semver/functions/truncate.js"(exports2, module2) {
    "use strict";
    var parse2 = require_parse();
    var constants3 = require_constants();
    var SemVer = require_semver();
    var truncate2 = (version, truncation, options) => {
      if (!constants3.RELEASE_TYPES.includes(truncation)) {
        return null;
      }
      const clonedVersion = cloneInputVersion(version, options);
      return clonedVersion && doTruncation(clonedVersion, truncation);
    };
    var cloneInputVersion = (version, options) => {
      const versionStringToParse = version instanceof SemVer ? version.version : version;
      return parse2(versionStringToParse, options);
    };
    var doTruncation = (version, truncation) => {
      if (isPrerelease(truncation)) {
        return version.version;
      }
      version.prerelease = [];
      switch (truncation) {
        case "major":
          version.minor = 0;
          version.patch = 0;
          break;
        case "minor":
          version.patch = 0;
          break;
      }
      return version.format();
    };
    var isPrerelease = (type) => {
      return type.startsWith("pre");
    };
    module2.exports = truncate2;
  }
});

// node_modules/semver/internal/lrucache.js
var require_lrucache = __commonJS({
  "node_modules/semver/internal/lrucache.js"(exports2, module2) {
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
    module2.exports = LRUCache;
  }
});

// node_modules/semver/internal/trim-comparator-whitespace.js
var require_trim_comparator_whitespace = __commonJS({
  "node_modules/semver/internal/trim-comparator-whitespace.js"(exports2, module2) {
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
      let position2 = matchStart;
      if (isWhitespace(range[position2])) {
        position2++;
      }
      if (range[position2] === "<" || range[position2] === ">") {
        position2++;
      }
      if (range[position2] === "=") {
        position2++;
      }
      return isWhitespace(range[position2]) ? position2 : -1;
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
    module2.exports = trimComparatorWhitespace;
  }
});

// node_modules/semver/classes/range.js
var require_range = __commonJS({
  "node_modules/semver/classes/range.js"(exports2, module2) {
    "use strict";
    var SPACE_CHARACTERS = /\s+/g;
    var Range = class _Range {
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
        this.set = this.raw.split("||").map((r3) => this.parseRange(r3.trim())).filter((c) => c.length);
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
        debug2("hyphen replace", range);
        range = trimComparatorWhitespace(range);
        debug2("comparator trim", range);
        range = range.replace(re[t.TILDETRIM], tildeTrimReplace);
        debug2("tilde trim", range);
        range = range.replace(re[t.CARETTRIM], caretTrimReplace);
        debug2("caret trim", range);
        let rangeList = range.split(" ").map((comp) => parseComparator(comp, this.options)).join(" ").split(/\s+/).map((comp) => replaceGTE0(comp, this.options));
        if (loose) {
          rangeList = rangeList.filter((comp) => {
            debug2("loose invalid filter", comp, this.options);
            return !!comp.match(re[t.COMPARATORLOOSE]);
          });
        }
        debug2("range list", rangeList);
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
    module2.exports = Range;
    var LRU = require_lrucache();
    var cache = new LRU();
    var parseOptions = require_parse_options();
    var Comparator = require_comparator();
    var debug2 = require_debug();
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
      debug2("comp", comp, options);
      comp = replaceCarets(comp, options);
      debug2("caret", comp);
      comp = replaceTildes(comp, options);
      debug2("tildes", comp);
      comp = replaceXRanges(comp, options);
      debug2("xrange", comp);
      comp = replaceStars(comp, options);
      debug2("stars", comp);
      return comp;
    };
    var isX = (id) => !id || id.toLowerCase() === "x" || id === "*";
    var invalidXRangeOrder = (M, m2, p) => isX(M) && !isX(m2) || isX(m2) && p && !isX(p);
    var replaceTildes = (comp, options) => {
      return comp.trim().split(/\s+/).map((c) => replaceTilde(c, options)).join(" ");
    };
    var replaceTilde = (comp, options) => {
      const r3 = options.loose ? re[t.TILDELOOSE] : re[t.TILDE];
      const z = options.includePrerelease ? "-0" : "";
      return comp.replace(r3, (_, M, m2, p, pr) => {
        debug2("tilde", comp, _, M, m2, p, pr);
        let ret;
        if (isX(M)) {
          ret = "";
        } else if (isX(m2)) {
          ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`;
        } else if (isX(p)) {
          ret = `>=${M}.${m2}.0${z} <${M}.${+m2 + 1}.0-0`;
        } else if (pr) {
          debug2("replaceTilde pr", pr);
          ret = `>=${M}.${m2}.${p}-${pr} <${M}.${+m2 + 1}.0-0`;
        } else {
          ret = `>=${M}.${m2}.${p} <${M}.${+m2 + 1}.0-0`;
        }
        debug2("tilde return", ret);
        return ret;
      });
    };
    var replaceCarets = (comp, options) => {
      return comp.trim().split(/\s+/).map((c) => replaceCaret(c, options)).join(" ");
    };
    var replaceCaret = (comp, options) => {
      debug2("caret", comp, options);
      const r3 = options.loose ? re[t.CARETLOOSE] : re[t.CARET];
      const z = options.includePrerelease ? "-0" : "";
      return comp.replace(r3, (_, M, m2, p, pr) => {
        debug2("caret", comp, _, M, m2, p, pr);
        let ret;
        if (isX(M)) {
          ret = "";
        } else if (isX(m2)) {
          ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`;
        } else if (isX(p)) {
          if (M === "0") {
            ret = `>=${M}.${m2}.0${z} <${M}.${+m2 + 1}.0-0`;
          } else {
            ret = `>=${M}.${m2}.0${z} <${+M + 1}.0.0-0`;
          }
        } else if (pr) {
          debug2("replaceCaret pr", pr);
          if (M === "0") {
            if (m2 === "0") {
              ret = `>=${M}.${m2}.${p}-${pr} <${M}.${m2}.${+p + 1}-0`;
            } else {
              ret = `>=${M}.${m2}.${p}-${pr} <${M}.${+m2 + 1}.0-0`;
            }
          } else {
            ret = `>=${M}.${m2}.${p}-${pr} <${+M + 1}.0.0-0`;
          }
        } else {
          debug2("no pr");
          if (M === "0") {
            if (m2 === "0") {
              ret = `>=${M}.${m2}.${p} <${M}.${m2}.${+p + 1}-0`;
            } else {
              ret = `>=${M}.${m2}.${p} <${M}.${+m2 + 1}.0-0`;
            }
          } else {
            ret = `>=${M}.${m2}.${p} <${+M + 1}.0.0-0`;
          }
        }
        debug2("caret return", ret);
        return ret;
      });
    };
    var replaceXRanges = (comp, options) => {
      debug2("replaceXRanges", comp, options);
      return comp.split(/\s+/).map((c) => replaceXRange(c, options)).join(" ");
    };
    var replaceXRange = (comp, options) => {
      comp = comp.trim();
      const r3 = options.loose ? re[t.XRANGELOOSE] : re[t.XRANGE];
      return comp.replace(r3, (ret, gtlt, M, m2, p, pr) => {
        debug2("xRange", comp, ret, gtlt, M, m2, p, pr);
        if (invalidXRangeOrder(M, m2, p)) {
          return comp;
        }
        const xM = isX(M);
        const xm = xM || isX(m2);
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
            m2 = 0;
          }
          p = 0;
          if (gtlt === ">") {
            gtlt = ">=";
            if (xm) {
              M = +M + 1;
              m2 = 0;
              p = 0;
            } else {
              m2 = +m2 + 1;
              p = 0;
            }
          } else if (gtlt === "<=") {
            gtlt = "<";
            if (xm) {
              M = +M + 1;
            } else {
              m2 = +m2 + 1;
            }
          }
          if (gtlt === "<") {
            pr = "-0";
          }
          ret = `${gtlt + M}.${m2}.${p}${pr}`;
        } else if (xm) {
          ret = `>=${M}.0.0${pr} <${+M + 1}.0.0-0`;
        } else if (xp) {
          ret = `>=${M}.${m2}.0${pr} <${M}.${+m2 + 1}.0-0`;
        }
        debug2("xRange return", ret);
        return ret;
      });
    };
    var replaceStars = (comp, options) => {
      debug2("replaceStars", comp, options);
      return comp.trim().replace(re[t.STAR], "");
    };
    var replaceGTE0 = (comp, options) => {
      debug2("replaceGTE0", comp, options);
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
          debug2(set[i].semver);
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

// node_modules/semver/classes/comparator.js
var require_comparator = __commonJS({
  "node_modules/semver/classes/comparator.js"(exports2, module2) {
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
        debug2("comparator", comp, options);
        this.options = options;
        this.loose = !!options.loose;
        this.parse(comp);
        if (this.semver === ANY) {
          this.value = "";
        } else {
          this.value = this.operator + this.semver.version;
        }
        debug2("comp", this);
      }
      parse(comp) {
        const r3 = this.options.loose ? re[t.COMPARATORLOOSE] : re[t.COMPARATOR];
        const m2 = comp.match(r3);
        if (!m2) {
          throw new TypeError(`Invalid comparator: ${comp}`);
        }
        this.operator = m2[1] !== void 0 ? m2[1] : "";
        if (this.operator === "=") {
          this.operator = "";
        }
        if (!m2[2]) {
          this.semver = ANY;
        } else {
          this.semver = new SemVer(m2[2], this.options.loose);
        }
      }
      toString() {
        return this.value;
      }
      test(version) {
        debug2("Comparator.test", version, this.options.loose);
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
          return new Range(comp.value, options).test(this.value);
        } else if (comp.operator === "") {
          if (comp.value === "") {
            return true;
          }
          return new Range(this.value, options).test(comp.semver);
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
    module2.exports = Comparator;
    var parseOptions = require_parse_options();
    var { safeRe: re, t } = require_re();
    var cmp = require_cmp();
    var debug2 = require_debug();
    var SemVer = require_semver();
    var Range = require_range();
  }
});

// node_modules/semver/functions/satisfies.js
var require_satisfies = __commonJS({
  "node_modules/semver/functions/satisfies.js"(exports2, module2) {
    "use strict";
    var Range = require_range();
    var satisfies2 = (version, range, options) => {
      try {
        range = new Range(range, options);
      } catch (er) {
        return false;
      }
      return range.test(version);
    };
    module2.exports = satisfies2;
  }
});

// node_modules/semver/ranges/to-comparators.js
var require_to_comparators = __commonJS({
  "node_modules/semver/ranges/to-comparators.js"(exports2, module2) {
    "use strict";
    var Range = require_range();
    var toComparators = (range, options) => new Range(range, options).set.map((comp) => comp.map((c) => c.value).join(" ").trim().split(" "));
    module2.exports = toComparators;
  }
});

// node_modules/semver/ranges/max-satisfying.js
var require_max_satisfying = __commonJS({
  "node_modules/semver/ranges/max-satisfying.js"(exports2, module2) {
    "use strict";
    var SemVer = require_semver();
    var Range = require_range();
    var maxSatisfying = (versions2, range, options) => {
      let max = null;
      let maxSV = null;
      let rangeObj = null;
      try {
        rangeObj = new Range(range, options);
      } catch (er) {
        return null;
      }
      versions2.forEach((v) => {
        if (rangeObj.test(v)) {
          if (!max || maxSV.compare(v) === -1) {
            max = v;
            maxSV = new SemVer(max, options);
          }
        }
      });
      return max;
    };
    module2.exports = maxSatisfying;
  }
});

// node_modules/semver/ranges/min-satisfying.js
var require_min_satisfying = __commonJS({
  "node_modules/semver/ranges/min-satisfying.js"(exports2, module2) {
    "use strict";
    var SemVer = require_semver();
    var Range = require_range();
    var minSatisfying = (versions2, range, options) => {
      let min = null;
      let minSV = null;
      let rangeObj = null;
      try {
        rangeObj = new Range(range, options);
      } catch (er) {
        return null;
      }
      versions2.forEach((v) => {
        if (rangeObj.test(v)) {
          if (!min || minSV.compare(v) === 1) {
            min = v;
            minSV = new SemVer(min, options);
          }
        }
      });
      return min;
    };
    module2.exports = minSatisfying;
  }
});

// node_modules/semver/ranges/min-version.js
var require_min_version = __commonJS({
  "node_modules/semver/ranges/min-version.js"(exports2, module2) {
    "use strict";
    var SemVer = require_semver();
    var Range = require_range();
    var gt2 = require_gt();
    var minVersion = (range, loose) => {
      range = new Range(range, loose);
      let minver = new SemVer("0.0.0");
      if (range.test(minver)) {
        return minver;
      }
      minver = new SemVer("0.0.0-0");
      if (range.test(minver)) {
        return minver;
      }
      minver = null;
      for (let i = 0; i < range.set.length; ++i) {
        const comparators = range.set[i];
        let setMin = null;
        comparators.forEach((comparator) => {
          const compver = new SemVer(comparator.semver.version);
          switch (comparator.operator) {
            case ">":
              if (compver.prerelease.length === 0) {
                compver.patch++;
              } else {
                compver.prerelease.push(0);
              }
              compver.raw = compver.format();
            /* fallthrough */
            case "":
            case ">=":
              if (!setMin || gt2(compver, setMin)) {
                setMin = compver;
              }
              break;
            case "<":
            case "<=":
              break;
            /* istanbul ignore next */
            default:
              throw new Error(`Unexpected operation: ${comparator.operator}`);
          }
        });
        if (setMin && (!minver || gt2(minver, setMin))) {
          minver = setMin;
        }
      }
      if (minver && range.test(minver)) {
        return minver;
      }
      return null;
    };
    module2.exports = minVersion;
  }
});

// node_modules/semver/ranges/valid.js
var require_valid2 = __commonJS({
  "node_modules/semver/ranges/valid.js"(exports2, module2) {
    "use strict";
    var Range = require_range();
    var validRange = (range, options) => {
      try {
        return new Range(range, options).range || "*";
      } catch (er) {
        return null;
      }
    };
    module2.exports = validRange;
  }
});

// node_modules/semver/ranges/outside.js
var require_outside = __commonJS({
  "node_modules/semver/ranges/outside.js"(exports2, module2) {
    "use strict";
    var SemVer = require_semver();
    var Comparator = require_comparator();
    var { ANY } = Comparator;
    var Range = require_range();
    var satisfies2 = require_satisfies();
    var gt2 = require_gt();
    var lt = require_lt();
    var lte = require_lte();
    var gte = require_gte();
    var outside = (version, range, hilo, options) => {
      version = new SemVer(version, options);
      range = new Range(range, options);
      let gtfn, ltefn, ltfn, comp, ecomp;
      switch (hilo) {
        case ">":
          gtfn = gt2;
          ltefn = lte;
          ltfn = lt;
          comp = ">";
          ecomp = ">=";
          break;
        case "<":
          gtfn = lt;
          ltefn = gte;
          ltfn = gt2;
          comp = "<";
          ecomp = "<=";
          break;
        default:
          throw new TypeError('Must provide a hilo val of "<" or ">"');
      }
      if (satisfies2(version, range, options)) {
        return false;
      }
      for (let i = 0; i < range.set.length; ++i) {
        const comparators = range.set[i];
        let high = null;
        let low = null;
        comparators.forEach((comparator) => {
          if (comparator.semver === ANY) {
            comparator = new Comparator(">=0.0.0");
          }
          high = high || comparator;
          low = low || comparator;
          if (gtfn(comparator.semver, high.semver, options)) {
            high = comparator;
          } else if (ltfn(comparator.semver, low.semver, options)) {
            low = comparator;
          }
        });
        if (high.operator === comp || high.operator === ecomp) {
          return false;
        }
        if ((!low.operator || low.operator === comp) && ltefn(version, low.semver)) {
          return false;
        } else if (low.operator === ecomp && ltfn(version, low.semver)) {
          return false;
        }
      }
      return true;
    };
    module2.exports = outside;
  }
});

// node_modules/semver/ranges/gtr.js
var require_gtr = __commonJS({
  "node_modules/semver/ranges/gtr.js"(exports2, module2) {
    "use strict";
    var outside = require_outside();
    var gtr = (version, range, options) => outside(version, range, ">", options);
    module2.exports = gtr;
  }
});

// node_modules/semver/ranges/ltr.js
var require_ltr = __commonJS({
  "node_modules/semver/ranges/ltr.js"(exports2, module2) {
    "use strict";
    var outside = require_outside();
    var ltr = (version, range, options) => outside(version, range, "<", options);
    module2.exports = ltr;
  }
});

// node_modules/semver/ranges/intersects.js
var require_intersects = __commonJS({
  "node_modules/semver/ranges/intersects.js"(exports2, module2) {
    "use strict";
    var Range = require_range();
    var intersects = (r1, r22, options) => {
      r1 = new Range(r1, options);
      r22 = new Range(r22, options);
      return r1.intersects(r22, options);
    };
    module2.exports = intersects;
  }
});

// node_modules/semver/ranges/simplify.js
var require_simplify = __commonJS({
  "node_modules/semver/ranges/simplify.js"(exports2, module2) {
    "use strict";
    var satisfies2 = require_satisfies();
    var compare = require_compare();
    module2.exports = (versions2, range, options) => {
      const set = [];
      let first = null;
      let prev = null;
      const v = versions2.sort((a, b) => compare(a, b, options));
      for (const version of v) {
        const included = satisfies2(version, range, options);
        if (included) {
          prev = version;
          if (!first) {
            first = version;
          }
        } else {
          if (prev) {
            set.push([first, prev]);
          }
          prev = null;
          first = null;
        }
      }
      if (first) {
        set.push([first, null]);
      }
      const ranges = [];
      for (const [min, max] of set) {
        if (min === max) {
          ranges.push(min);
        } else if (!max && min === v[0]) {
          ranges.push("*");
        } else if (!max) {
          ranges.push(`>=${min}`);
        } else if (min === v[0]) {
          ranges.push(`<=${max}`);
        } else {
          ranges.push(`${min} - ${max}`);
        }
      }
      const simplified = ranges.join(" || ");
      const original = typeof range.raw === "string" ? range.raw : String(range);
      return simplified.length < original.length ? simplified : range;
    };
  }
});

// node_modules/semver/ranges/subset.js
var require_subset = __commonJS({
  "node_modules/semver/ranges/subset.js"(exports2, module2) {
    "use strict";
    var Range = require_range();
    var Comparator = require_comparator();
    var { ANY } = Comparator;
    var satisfies2 = require_satisfies();
    var compare = require_compare();
    var subset = (sub, dom, options = {}) => {
      if (sub === dom) {
        return true;
      }
      sub = new Range(sub, options);
      dom = new Range(dom, options);
      let sawNonNull = false;
      OUTER: for (const simpleSub of sub.set) {
        for (const simpleDom of dom.set) {
          const isSub = simpleSubset(simpleSub, simpleDom, options);
          sawNonNull = sawNonNull || isSub !== null;
          if (isSub) {
            continue OUTER;
          }
        }
        if (sawNonNull) {
          return false;
        }
      }
      return true;
    };
    var minimumVersionWithPreRelease = [new Comparator(">=0.0.0-0")];
    var minimumVersion = [new Comparator(">=0.0.0")];
    var simpleSubset = (sub, dom, options) => {
      if (sub === dom) {
        return true;
      }
      if (sub.length === 1 && sub[0].semver === ANY) {
        if (dom.length === 1 && dom[0].semver === ANY) {
          return true;
        } else if (options.includePrerelease) {
          sub = minimumVersionWithPreRelease;
        } else {
          sub = minimumVersion;
        }
      }
      if (dom.length === 1 && dom[0].semver === ANY) {
        if (options.includePrerelease) {
          return true;
        } else {
          dom = minimumVersion;
        }
      }
      const eqSet = /* @__PURE__ */ new Set();
      let gt2, lt;
      for (const c of sub) {
        if (c.operator === ">" || c.operator === ">=") {
          gt2 = higherGT(gt2, c, options);
        } else if (c.operator === "<" || c.operator === "<=") {
          lt = lowerLT(lt, c, options);
        } else {
          eqSet.add(c.semver);
        }
      }
      if (eqSet.size > 1) {
        return null;
      }
      let gtltComp;
      if (gt2 && lt) {
        gtltComp = compare(gt2.semver, lt.semver, options);
        if (gtltComp > 0) {
          return null;
        } else if (gtltComp === 0 && (gt2.operator !== ">=" || lt.operator !== "<=")) {
          return null;
        }
      }
      for (const eq of eqSet) {
        if (gt2 && !satisfies2(eq, String(gt2), options)) {
          return null;
        }
        if (lt && !satisfies2(eq, String(lt), options)) {
          return null;
        }
        for (const c of dom) {
          if (!satisfies2(eq, String(c), options)) {
            return false;
          }
        }
        return true;
      }
      let higher, lower;
      let hasDomLT, hasDomGT;
      let needDomLTPre = lt && !options.includePrerelease && lt.semver.prerelease.length ? lt.semver : false;
      let needDomGTPre = gt2 && !options.includePrerelease && gt2.semver.prerelease.length ? gt2.semver : false;
      if (needDomLTPre && needDomLTPre.prerelease.length === 1 && lt.operator === "<" && needDomLTPre.prerelease[0] === 0) {
        needDomLTPre = false;
      }
      for (const c of dom) {
        hasDomGT = hasDomGT || c.operator === ">" || c.operator === ">=";
        hasDomLT = hasDomLT || c.operator === "<" || c.operator === "<=";
        if (gt2) {
          if (needDomGTPre) {
            if (c.semver.prerelease && c.semver.prerelease.length && c.semver.major === needDomGTPre.major && c.semver.minor === needDomGTPre.minor && c.semver.patch === needDomGTPre.patch) {
              needDomGTPre = false;
            }
          }
          if (c.operator === ">" || c.operator === ">=") {
            higher = higherGT(gt2, c, options);
            if (higher === c && higher !== gt2) {
              return false;
            }
          } else if (gt2.operator === ">=" && !c.test(gt2.semver)) {
            return false;
          }
        }
        if (lt) {
          if (needDomLTPre) {
            if (c.semver.prerelease && c.semver.prerelease.length && c.semver.major === needDomLTPre.major && c.semver.minor === needDomLTPre.minor && c.semver.patch === needDomLTPre.patch) {
              needDomLTPre = false;
            }
          }
          if (c.operator === "<" || c.operator === "<=") {
            lower = lowerLT(lt, c, options);
            if (lower === c && lower !== lt) {
              return false;
            }
          } else if (lt.operator === "<=" && !c.test(lt.semver)) {
            return false;
          }
        }
        if (!c.operator && (lt || gt2) && gtltComp !== 0) {
          return false;
        }
      }
      if (gt2 && hasDomLT && !lt && gtltComp !== 0) {
        return false;
      }
      if (lt && hasDomGT && !gt2 && gtltComp !== 0) {
        return false;
      }
      if (needDomGTPre || needDomLTPre) {
        return false;
      }
      return true;
    };
    var higherGT = (a, b, options) => {
      if (!a) {
        return b;
      }
      const comp = compare(a.semver, b.semver, options);
      return comp > 0 ? a : comp < 0 ? b : b.operator === ">" && a.operator === ">=" ? b : a;
    };
    var lowerLT = (a, b, options) => {
      if (!a) {
        return b;
      }
      const comp = compare(a.semver, b.semver, options);
      return comp < 0 ? a : comp > 0 ? b : b.operator === "<" && a.operator === "<=" ? b : a;
    };
    module2.exports = subset;
  }
});

// node_modules/semver/index.js
var require_semver2 = __commonJS({
  "node_modules/semver/index.js"(exports2, module2) {
    "use strict";
    var internalRe = require_re();
    var constants3 = require_constants();
    var SemVer = require_semver();
    var identifiers = require_identifiers();
    var parse2 = require_parse();
    var valid2 = require_valid();
    var clean2 = require_clean();
    var inc = require_inc();
    var diff = require_diff();
    var major = require_major();
    var minor = require_minor();
    var patch = require_patch();
    var prerelease = require_prerelease();
    var compare = require_compare();
    var rcompare = require_rcompare();
    var compareLoose = require_compare_loose();
    var compareBuild = require_compare_build();
    var sort = require_sort();
    var rsort = require_rsort();
    var gt2 = require_gt();
    var lt = require_lt();
    var eq = require_eq();
    var neq = require_neq();
    var gte = require_gte();
    var lte = require_lte();
    var cmp = require_cmp();
    var coerce = require_coerce();
    var truncate2 = require_truncate();
    var Comparator = require_comparator();
    var Range = require_range();
    var satisfies2 = require_satisfies();
    var toComparators = require_to_comparators();
    var maxSatisfying = require_max_satisfying();
    var minSatisfying = require_min_satisfying();
    var minVersion = require_min_version();
    var validRange = require_valid2();
    var outside = require_outside();
    var gtr = require_gtr();
    var ltr = require_ltr();
    var intersects = require_intersects();
    var simplifyRange = require_simplify();
    var subset = require_subset();
    module2.exports = {
      parse: parse2,
      valid: valid2,
      clean: clean2,
      inc,
      diff,
      major,
      minor,
      patch,
      prerelease,
      compare,
      rcompare,
      compareLoose,
      compareBuild,
      sort,
      rsort,
      gt: gt2,
      lt,
      eq,
      neq,
      gte,
      lte,
      cmp,
      coerce,
      truncate: truncate2,
      Comparator,
      Range,
      satisfies: satisfies2,
      toComparators,
      maxSatisfying,
      minSatisfying,
      minVersion,
      validRange,
      outside,
      gtr,
      ltr,
      intersects,
      simplifyRange,
      subset,
      SemVer,
      re: internalRe.re,
      src: internalRe.src,
      tokens: internalRe.t,
      SEMVER_SPEC_VERSION: constants3.SEMVER_SPEC_VERSION,
      RELEASE_TYPES: constants3.RELEASE_TYPES,
      compareIdentifiers: identifiers.compareIdentifiers,
      rcompareIdentifiers: identifiers.rcompareIdentifiers
    };
  }
});

// node_modules/@actions/http-client/lib/proxy.js
function getProxyUrl(reqUrl) {
  const usingSsl = reqUrl.protocol === "https:";
  if (checkBypass(reqUrl)) {
    return void 0;
  }
  const proxyVar = (() => {
    if (usingSsl) {
      return process.env["https_proxy"] || process.env["HTTPS_PROXY"];
    } else {
      return process.env["http_proxy"] || process.env["HTTP_PROXY"];
    }
  })();
  if (proxyVar) {
    try {
      return new DecodedURL(proxyVar);
    } catch (_a) {
      if (!proxyVar.startsWith("http://") && !proxyVar.startsWith("https://"))
        return new DecodedURL(`http://${proxyVar}`);
    }
  } else {
    return void 0;
  }
}
function checkBypass(reqUrl) {
  if (!reqUrl.hostname) {
    return false;
  }
  const reqHost = reqUrl.hostname;
  if (isLoopbackAddress(reqHost)) {
    return true;
  }
  const noProxy = process.env["no_proxy"] || process.env["NO_PROXY"] || "";
  if (!noProxy) {
    return false;
  }
  let reqPort;
  if (reqUrl.port) {
    reqPort = Number(reqUrl.port);
  } else if (reqUrl.protocol === "http:") {
    reqPort = 80;
  } else if (reqUrl.protocol === "https:") {
    reqPort = 443;
  }
  const upperReqHosts = [reqUrl.hostname.toUpperCase()];
  if (typeof reqPort === "number") {
    upperReqHosts.push(`${upperReqHosts[0]}:${reqPort}`);
  }
  for (const upperNoProxyItem of noProxy.split(",").map((x) => x.trim().toUpperCase()).filter((x) => x)) {
    if (upperNoProxyItem === "*" || upperReqHosts.some((x) => x === upperNoProxyItem || x.endsWith(`.${upperNoProxyItem}`) || upperNoProxyItem.startsWith(".") && x.endsWith(`${upperNoProxyItem}`))) {
      return true;
    }
  }
  return false;
}
function isLoopbackAddress(host) {
  const hostLower = host.toLowerCase();
  return hostLower === "localhost" || hostLower.startsWith("127.") || hostLower.startsWith("[::1]") || hostLower.startsWith("[0:0:0:0:0:0:0:1]");
}
var DecodedURL;
var init_proxy = __esm({
  "node_modules/@actions/http-client/lib/proxy.js"() {
    DecodedURL = class extends URL {
      constructor(url, base) {
        super(url, base);
        this._decodedUsername = decodeURIComponent(super.username);
        this._decodedPassword = decodeURIComponent(super.password);
      }
      get username() {
        return this._decodedUsername;
      }
      get password() {
        return this._decodedPassword;
      }
    };
  }
});

// left-out:tunnel
var require_tunnel = __commonJS({
  "left-out:tunnel"(exports2, module2) {
    module2.exports = {};
  }
});

// left-out:undici
var ProxyAgent;
var init_undici = __esm({
  "left-out:undici"() {
    ProxyAgent = void 0;
  }
});

// node_modules/@actions/http-client/lib/index.js
var http, https, tunnel, __awaiter, HttpCodes, Headers, MediaTypes, HttpRedirectCodes, HttpResponseRetryCodes, RetryableHttpVerbs, ExponentialBackoffCeiling, ExponentialBackoffTimeSlice, HttpClientError, HttpClientResponse, HttpClient, lowercaseKeys;
var init_lib = __esm({
  "node_modules/@actions/http-client/lib/index.js"() {
    http = __toESM(require("http"));
    https = __toESM(require("https"));
    init_proxy();
    tunnel = __toESM(require_tunnel());
    init_undici();
    __awaiter = function(thisArg, _arguments, P, generator) {
      function adopt(value) {
        return value instanceof P ? value : new P(function(resolve6) {
          resolve6(value);
        });
      }
      return new (P || (P = Promise))(function(resolve6, reject) {
        function fulfilled(value) {
          try {
            step(generator.next(value));
          } catch (e) {
            reject(e);
          }
        }
        function rejected(value) {
          try {
            step(generator["throw"](value));
          } catch (e) {
            reject(e);
          }
        }
        function step(result) {
          result.done ? resolve6(result.value) : adopt(result.value).then(fulfilled, rejected);
        }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
      });
    };
    (function(HttpCodes2) {
      HttpCodes2[HttpCodes2["OK"] = 200] = "OK";
      HttpCodes2[HttpCodes2["MultipleChoices"] = 300] = "MultipleChoices";
      HttpCodes2[HttpCodes2["MovedPermanently"] = 301] = "MovedPermanently";
      HttpCodes2[HttpCodes2["ResourceMoved"] = 302] = "ResourceMoved";
      HttpCodes2[HttpCodes2["SeeOther"] = 303] = "SeeOther";
      HttpCodes2[HttpCodes2["NotModified"] = 304] = "NotModified";
      HttpCodes2[HttpCodes2["UseProxy"] = 305] = "UseProxy";
      HttpCodes2[HttpCodes2["SwitchProxy"] = 306] = "SwitchProxy";
      HttpCodes2[HttpCodes2["TemporaryRedirect"] = 307] = "TemporaryRedirect";
      HttpCodes2[HttpCodes2["PermanentRedirect"] = 308] = "PermanentRedirect";
      HttpCodes2[HttpCodes2["BadRequest"] = 400] = "BadRequest";
      HttpCodes2[HttpCodes2["Unauthorized"] = 401] = "Unauthorized";
      HttpCodes2[HttpCodes2["PaymentRequired"] = 402] = "PaymentRequired";
      HttpCodes2[HttpCodes2["Forbidden"] = 403] = "Forbidden";
      HttpCodes2[HttpCodes2["NotFound"] = 404] = "NotFound";
      HttpCodes2[HttpCodes2["MethodNotAllowed"] = 405] = "MethodNotAllowed";
      HttpCodes2[HttpCodes2["NotAcceptable"] = 406] = "NotAcceptable";
      HttpCodes2[HttpCodes2["ProxyAuthenticationRequired"] = 407] = "ProxyAuthenticationRequired";
      HttpCodes2[HttpCodes2["RequestTimeout"] = 408] = "RequestTimeout";
      HttpCodes2[HttpCodes2["Conflict"] = 409] = "Conflict";
      HttpCodes2[HttpCodes2["Gone"] = 410] = "Gone";
      HttpCodes2[HttpCodes2["TooManyRequests"] = 429] = "TooManyRequests";
      HttpCodes2[HttpCodes2["InternalServerError"] = 500] = "InternalServerError";
      HttpCodes2[HttpCodes2["NotImplemented"] = 501] = "NotImplemented";
      HttpCodes2[HttpCodes2["BadGateway"] = 502] = "BadGateway";
      HttpCodes2[HttpCodes2["ServiceUnavailable"] = 503] = "ServiceUnavailable";
      HttpCodes2[HttpCodes2["GatewayTimeout"] = 504] = "GatewayTimeout";
    })(HttpCodes || (HttpCodes = {}));
    (function(Headers2) {
      Headers2["Accept"] = "accept";
      Headers2["ContentType"] = "content-type";
    })(Headers || (Headers = {}));
    (function(MediaTypes2) {
      MediaTypes2["ApplicationJson"] = "application/json";
    })(MediaTypes || (MediaTypes = {}));
    HttpRedirectCodes = [
      HttpCodes.MovedPermanently,
      HttpCodes.ResourceMoved,
      HttpCodes.SeeOther,
      HttpCodes.TemporaryRedirect,
      HttpCodes.PermanentRedirect
    ];
    HttpResponseRetryCodes = [
      HttpCodes.BadGateway,
      HttpCodes.ServiceUnavailable,
      HttpCodes.GatewayTimeout
    ];
    RetryableHttpVerbs = ["OPTIONS", "GET", "DELETE", "HEAD"];
    ExponentialBackoffCeiling = 10;
    ExponentialBackoffTimeSlice = 5;
    HttpClientError = class _HttpClientError extends Error {
      constructor(message, statusCode) {
        super(message);
        this.name = "HttpClientError";
        this.statusCode = statusCode;
        Object.setPrototypeOf(this, _HttpClientError.prototype);
      }
    };
    HttpClientResponse = class {
      constructor(message) {
        this.message = message;
      }
      readBody() {
        return __awaiter(this, void 0, void 0, function* () {
          return new Promise((resolve6) => __awaiter(this, void 0, void 0, function* () {
            let output = Buffer.alloc(0);
            this.message.on("data", (chunk) => {
              output = Buffer.concat([output, chunk]);
            });
            this.message.on("end", () => {
              resolve6(output.toString());
            });
          }));
        });
      }
      readBodyBuffer() {
        return __awaiter(this, void 0, void 0, function* () {
          return new Promise((resolve6) => __awaiter(this, void 0, void 0, function* () {
            const chunks = [];
            this.message.on("data", (chunk) => {
              chunks.push(chunk);
            });
            this.message.on("end", () => {
              resolve6(Buffer.concat(chunks));
            });
          }));
        });
      }
    };
    HttpClient = class {
      constructor(userAgent, handlers, requestOptions) {
        this._ignoreSslError = false;
        this._allowRedirects = true;
        this._allowRedirectDowngrade = false;
        this._maxRedirects = 50;
        this._allowRetries = false;
        this._maxRetries = 1;
        this._keepAlive = false;
        this._disposed = false;
        this.userAgent = this._getUserAgentWithOrchestrationId(userAgent);
        this.handlers = handlers || [];
        this.requestOptions = requestOptions;
        if (requestOptions) {
          if (requestOptions.ignoreSslError != null) {
            this._ignoreSslError = requestOptions.ignoreSslError;
          }
          this._socketTimeout = requestOptions.socketTimeout;
          if (requestOptions.allowRedirects != null) {
            this._allowRedirects = requestOptions.allowRedirects;
          }
          if (requestOptions.allowRedirectDowngrade != null) {
            this._allowRedirectDowngrade = requestOptions.allowRedirectDowngrade;
          }
          if (requestOptions.maxRedirects != null) {
            this._maxRedirects = Math.max(requestOptions.maxRedirects, 0);
          }
          if (requestOptions.keepAlive != null) {
            this._keepAlive = requestOptions.keepAlive;
          }
          if (requestOptions.allowRetries != null) {
            this._allowRetries = requestOptions.allowRetries;
          }
          if (requestOptions.maxRetries != null) {
            this._maxRetries = requestOptions.maxRetries;
          }
        }
      }
      options(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
          return this.request("OPTIONS", requestUrl, null, additionalHeaders || {});
        });
      }
      get(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
          return this.request("GET", requestUrl, null, additionalHeaders || {});
        });
      }
      del(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
          return this.request("DELETE", requestUrl, null, additionalHeaders || {});
        });
      }
      post(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
          return this.request("POST", requestUrl, data, additionalHeaders || {});
        });
      }
      patch(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
          return this.request("PATCH", requestUrl, data, additionalHeaders || {});
        });
      }
      put(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
          return this.request("PUT", requestUrl, data, additionalHeaders || {});
        });
      }
      head(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
          return this.request("HEAD", requestUrl, null, additionalHeaders || {});
        });
      }
      sendStream(verb, requestUrl, stream, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
          return this.request(verb, requestUrl, stream, additionalHeaders);
        });
      }
      /**
       * Gets a typed object from an endpoint
       * Be aware that not found returns a null.  Other errors (4xx, 5xx) reject the promise
       */
      getJson(requestUrl_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, additionalHeaders = {}) {
          additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
          const res = yield this.get(requestUrl, additionalHeaders);
          return this._processResponse(res, this.requestOptions);
        });
      }
      postJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
          const data = JSON.stringify(obj, null, 2);
          additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
          additionalHeaders[Headers.ContentType] = this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
          const res = yield this.post(requestUrl, data, additionalHeaders);
          return this._processResponse(res, this.requestOptions);
        });
      }
      putJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
          const data = JSON.stringify(obj, null, 2);
          additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
          additionalHeaders[Headers.ContentType] = this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
          const res = yield this.put(requestUrl, data, additionalHeaders);
          return this._processResponse(res, this.requestOptions);
        });
      }
      patchJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
          const data = JSON.stringify(obj, null, 2);
          additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
          additionalHeaders[Headers.ContentType] = this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
          const res = yield this.patch(requestUrl, data, additionalHeaders);
          return this._processResponse(res, this.requestOptions);
        });
      }
      /**
       * Makes a raw http request.
       * All other methods such as get, post, patch, and request ultimately call this.
       * Prefer get, del, post and patch
       */
      request(verb, requestUrl, data, headers) {
        return __awaiter(this, void 0, void 0, function* () {
          if (this._disposed) {
            throw new Error("Client has already been disposed.");
          }
          const parsedUrl = new URL(requestUrl);
          let info = this._prepareRequest(verb, parsedUrl, headers);
          const maxTries = this._allowRetries && RetryableHttpVerbs.includes(verb) ? this._maxRetries + 1 : 1;
          let numTries = 0;
          let response;
          do {
            response = yield this.requestRaw(info, data);
            if (response && response.message && response.message.statusCode === HttpCodes.Unauthorized) {
              let authenticationHandler;
              for (const handler of this.handlers) {
                if (handler.canHandleAuthentication(response)) {
                  authenticationHandler = handler;
                  break;
                }
              }
              if (authenticationHandler) {
                return authenticationHandler.handleAuthentication(this, info, data);
              } else {
                return response;
              }
            }
            let redirectsRemaining = this._maxRedirects;
            while (response.message.statusCode && HttpRedirectCodes.includes(response.message.statusCode) && this._allowRedirects && redirectsRemaining > 0) {
              const redirectUrl = response.message.headers["location"];
              if (!redirectUrl) {
                break;
              }
              const parsedRedirectUrl = new URL(redirectUrl);
              if (parsedUrl.protocol === "https:" && parsedUrl.protocol !== parsedRedirectUrl.protocol && !this._allowRedirectDowngrade) {
                throw new Error("Redirect from HTTPS to HTTP protocol. This downgrade is not allowed for security reasons. If you want to allow this behavior, set the allowRedirectDowngrade option to true.");
              }
              yield response.readBody();
              if (parsedRedirectUrl.hostname !== parsedUrl.hostname) {
                for (const header in headers) {
                  if (header.toLowerCase() === "authorization") {
                    delete headers[header];
                  }
                }
              }
              info = this._prepareRequest(verb, parsedRedirectUrl, headers);
              response = yield this.requestRaw(info, data);
              redirectsRemaining--;
            }
            if (!response.message.statusCode || !HttpResponseRetryCodes.includes(response.message.statusCode)) {
              return response;
            }
            numTries += 1;
            if (numTries < maxTries) {
              yield response.readBody();
              yield this._performExponentialBackoff(numTries);
            }
          } while (numTries < maxTries);
          return response;
        });
      }
      /**
       * Needs to be called if keepAlive is set to true in request options.
       */
      dispose() {
        if (this._agent) {
          this._agent.destroy();
        }
        this._disposed = true;
      }
      /**
       * Raw request.
       * @param info
       * @param data
       */
      requestRaw(info, data) {
        return __awaiter(this, void 0, void 0, function* () {
          return new Promise((resolve6, reject) => {
            function callbackForResult(err, res) {
              if (err) {
                reject(err);
              } else if (!res) {
                reject(new Error("Unknown error"));
              } else {
                resolve6(res);
              }
            }
            this.requestRawWithCallback(info, data, callbackForResult);
          });
        });
      }
      /**
       * Raw request with callback.
       * @param info
       * @param data
       * @param onResult
       */
      requestRawWithCallback(info, data, onResult) {
        if (typeof data === "string") {
          if (!info.options.headers) {
            info.options.headers = {};
          }
          info.options.headers["Content-Length"] = Buffer.byteLength(data, "utf8");
        }
        let callbackCalled = false;
        function handleResult(err, res) {
          if (!callbackCalled) {
            callbackCalled = true;
            onResult(err, res);
          }
        }
        const req = info.httpModule.request(info.options, (msg) => {
          const res = new HttpClientResponse(msg);
          handleResult(void 0, res);
        });
        let socket;
        req.on("socket", (sock) => {
          socket = sock;
        });
        req.setTimeout(this._socketTimeout || 3 * 6e4, () => {
          if (socket) {
            socket.end();
          }
          handleResult(new Error(`Request timeout: ${info.options.path}`));
        });
        req.on("error", function(err) {
          handleResult(err);
        });
        if (data && typeof data === "string") {
          req.write(data, "utf8");
        }
        if (data && typeof data !== "string") {
          data.on("close", function() {
            req.end();
          });
          data.pipe(req);
        } else {
          req.end();
        }
      }
      /**
       * Gets an http agent. This function is useful when you need an http agent that handles
       * routing through a proxy server - depending upon the url and proxy environment variables.
       * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
       */
      getAgent(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        return this._getAgent(parsedUrl);
      }
      getAgentDispatcher(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        const proxyUrl = getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (!useProxy) {
          return;
        }
        return this._getProxyAgentDispatcher(parsedUrl, proxyUrl);
      }
      _prepareRequest(method, requestUrl, headers) {
        const info = {};
        info.parsedUrl = requestUrl;
        const usingSsl = info.parsedUrl.protocol === "https:";
        info.httpModule = usingSsl ? https : http;
        const defaultPort = usingSsl ? 443 : 80;
        info.options = {};
        info.options.host = info.parsedUrl.hostname;
        info.options.port = info.parsedUrl.port ? parseInt(info.parsedUrl.port) : defaultPort;
        info.options.path = (info.parsedUrl.pathname || "") + (info.parsedUrl.search || "");
        info.options.method = method;
        info.options.headers = this._mergeHeaders(headers);
        if (this.userAgent != null) {
          info.options.headers["user-agent"] = this.userAgent;
        }
        info.options.agent = this._getAgent(info.parsedUrl);
        if (this.handlers) {
          for (const handler of this.handlers) {
            handler.prepareRequest(info.options);
          }
        }
        return info;
      }
      _mergeHeaders(headers) {
        if (this.requestOptions && this.requestOptions.headers) {
          return Object.assign({}, lowercaseKeys(this.requestOptions.headers), lowercaseKeys(headers || {}));
        }
        return lowercaseKeys(headers || {});
      }
      /**
       * Gets an existing header value or returns a default.
       * Handles converting number header values to strings since HTTP headers must be strings.
       * Note: This returns string | string[] since some headers can have multiple values.
       * For headers that must always be a single string (like Content-Type), use the
       * specialized _getExistingOrDefaultContentTypeHeader method instead.
       */
      _getExistingOrDefaultHeader(additionalHeaders, header, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
          const headerValue = lowercaseKeys(this.requestOptions.headers)[header];
          if (headerValue) {
            clientHeader = typeof headerValue === "number" ? headerValue.toString() : headerValue;
          }
        }
        const additionalValue = additionalHeaders[header];
        if (additionalValue !== void 0) {
          return typeof additionalValue === "number" ? additionalValue.toString() : additionalValue;
        }
        if (clientHeader !== void 0) {
          return clientHeader;
        }
        return _default;
      }
      /**
       * Specialized version of _getExistingOrDefaultHeader for Content-Type header.
       * Always returns a single string (not an array) since Content-Type should be a single value.
       * Converts arrays to comma-separated strings and numbers to strings to ensure type safety.
       * This was split from _getExistingOrDefaultHeader to provide stricter typing for callers
       * that assign the result to places expecting a string (e.g., additionalHeaders[Headers.ContentType]).
       */
      _getExistingOrDefaultContentTypeHeader(additionalHeaders, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
          const headerValue = lowercaseKeys(this.requestOptions.headers)[Headers.ContentType];
          if (headerValue) {
            if (typeof headerValue === "number") {
              clientHeader = String(headerValue);
            } else if (Array.isArray(headerValue)) {
              clientHeader = headerValue.join(", ");
            } else {
              clientHeader = headerValue;
            }
          }
        }
        const additionalValue = additionalHeaders[Headers.ContentType];
        if (additionalValue !== void 0) {
          if (typeof additionalValue === "number") {
            return String(additionalValue);
          } else if (Array.isArray(additionalValue)) {
            return additionalValue.join(", ");
          } else {
            return additionalValue;
          }
        }
        if (clientHeader !== void 0) {
          return clientHeader;
        }
        return _default;
      }
      _getAgent(parsedUrl) {
        let agent;
        const proxyUrl = getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (this._keepAlive && useProxy) {
          agent = this._proxyAgent;
        }
        if (!useProxy) {
          agent = this._agent;
        }
        if (agent) {
          return agent;
        }
        const usingSsl = parsedUrl.protocol === "https:";
        let maxSockets = 100;
        if (this.requestOptions) {
          maxSockets = this.requestOptions.maxSockets || http.globalAgent.maxSockets;
        }
        if (proxyUrl && proxyUrl.hostname) {
          const agentOptions = {
            maxSockets,
            keepAlive: this._keepAlive,
            proxy: Object.assign(Object.assign({}, (proxyUrl.username || proxyUrl.password) && {
              proxyAuth: `${proxyUrl.username}:${proxyUrl.password}`
            }), { host: proxyUrl.hostname, port: proxyUrl.port })
          };
          let tunnelAgent;
          const overHttps = proxyUrl.protocol === "https:";
          if (usingSsl) {
            tunnelAgent = overHttps ? tunnel.httpsOverHttps : tunnel.httpsOverHttp;
          } else {
            tunnelAgent = overHttps ? tunnel.httpOverHttps : tunnel.httpOverHttp;
          }
          agent = tunnelAgent(agentOptions);
          this._proxyAgent = agent;
        }
        if (!agent) {
          const options = { keepAlive: this._keepAlive, maxSockets };
          agent = usingSsl ? new https.Agent(options) : new http.Agent(options);
          this._agent = agent;
        }
        if (usingSsl && this._ignoreSslError) {
          agent.options = Object.assign(agent.options || {}, {
            rejectUnauthorized: false
          });
        }
        return agent;
      }
      _getProxyAgentDispatcher(parsedUrl, proxyUrl) {
        let proxyAgent;
        if (this._keepAlive) {
          proxyAgent = this._proxyAgentDispatcher;
        }
        if (proxyAgent) {
          return proxyAgent;
        }
        const usingSsl = parsedUrl.protocol === "https:";
        proxyAgent = new ProxyAgent(Object.assign({ uri: proxyUrl.href, pipelining: !this._keepAlive ? 0 : 1 }, (proxyUrl.username || proxyUrl.password) && {
          token: `Basic ${Buffer.from(`${proxyUrl.username}:${proxyUrl.password}`).toString("base64")}`
        }));
        this._proxyAgentDispatcher = proxyAgent;
        if (usingSsl && this._ignoreSslError) {
          proxyAgent.options = Object.assign(proxyAgent.options.requestTls || {}, {
            rejectUnauthorized: false
          });
        }
        return proxyAgent;
      }
      _getUserAgentWithOrchestrationId(userAgent) {
        const baseUserAgent = userAgent || "actions/http-client";
        const orchId = process.env["ACTIONS_ORCHESTRATION_ID"];
        if (orchId) {
          const sanitizedId = orchId.replace(/[^a-z0-9_.-]/gi, "_");
          return `${baseUserAgent} actions_orchestration_id/${sanitizedId}`;
        }
        return baseUserAgent;
      }
      _performExponentialBackoff(retryNumber) {
        return __awaiter(this, void 0, void 0, function* () {
          retryNumber = Math.min(ExponentialBackoffCeiling, retryNumber);
          const ms = ExponentialBackoffTimeSlice * Math.pow(2, retryNumber);
          return new Promise((resolve6) => setTimeout(() => resolve6(), ms));
        });
      }
      _processResponse(res, options) {
        return __awaiter(this, void 0, void 0, function* () {
          return new Promise((resolve6, reject) => __awaiter(this, void 0, void 0, function* () {
            const statusCode = res.message.statusCode || 0;
            const response = {
              statusCode,
              result: null,
              headers: {}
            };
            if (statusCode === HttpCodes.NotFound) {
              resolve6(response);
            }
            function dateTimeDeserializer(key, value) {
              if (typeof value === "string") {
                const a = new Date(value);
                if (!isNaN(a.valueOf())) {
                  return a;
                }
              }
              return value;
            }
            let obj;
            let contents;
            try {
              contents = yield res.readBody();
              if (contents && contents.length > 0) {
                if (options && options.deserializeDates) {
                  obj = JSON.parse(contents, dateTimeDeserializer);
                } else {
                  obj = JSON.parse(contents);
                }
                response.result = obj;
              }
              response.headers = res.message.headers;
            } catch (err) {
            }
            if (statusCode > 299) {
              let msg;
              if (obj && obj.message) {
                msg = obj.message;
              } else if (contents && contents.length > 0) {
                msg = contents;
              } else {
                msg = `Failed request: (${statusCode})`;
              }
              const err = new HttpClientError(msg, statusCode);
              err.result = response.result;
              reject(err);
            } else {
              resolve6(response);
            }
          }));
        });
      }
    };
    lowercaseKeys = (obj) => Object.keys(obj).reduce((c, k) => (c[k.toLowerCase()] = obj[k], c), {});
  }
});

// src/collections.ts
function isFields(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function parseJsonObject(text) {
  const value = (0, import_errors.bestEffort)(() => JSON.parse(text));
  return isFields(value) ? value : void 0;
}
function unique(items) {
  return [...new Set(items)];
}
function memo(cache, key, make) {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key);
}
function once(make) {
  const cache = /* @__PURE__ */ new Map();
  return () => memo(cache, null, make);
}
var import_errors;
var init_collections = __esm({
  "src/collections.ts"() {
    "use strict";
    import_errors = require("./errors.js");
  }
});

// src/policy/versions/platform.ts
function goArch({ arch: arch2 }) {
  return GO_ARCHITECTURES[arch2] ?? arch2;
}
function formatPlatform(platform) {
  return `${platform.os}/${goArch(platform)}`;
}
function executableName(name, { os: os2 }) {
  return os2 === "windows" ? `${name}.exe` : name;
}
function firstBuild({ os: os2, arch: arch2 }) {
  return FIRST_BUILDS[os2]?.[arch2] ?? Number.POSITIVE_INFINITY;
}
var GO_ARCHITECTURES, FIRST_BUILDS, ARCHITECTURES;
var init_platform = __esm({
  "src/policy/versions/platform.ts"() {
    "use strict";
    GO_ARCHITECTURES = {
      x64: "amd64",
      arm64: "arm64",
      arm: "arm",
      ia32: "386",
      ppc64: "ppc64le",
      s390x: "s390x"
    };
    FIRST_BUILDS = {
      linux: { x64: 0, arm64: 0, arm: 0, ia32: 0, ppc64: 0, s390x: 0 },
      darwin: { x64: 0, arm64: 21 },
      windows: { x64: 0, ia32: 0, arm64: 23 }
    };
    ARCHITECTURES = Object.values(GO_ARCHITECTURES);
  }
});

// src/policy/versions/version.ts
function parseVersion(text) {
  const [, minor, patch] = VENDOR_VERSION.exec(text) ?? [];
  if (minor === void 0) return void 0;
  return patch === void 0 ? { minor: Number(minor) } : { minor: Number(minor), patch: Number(patch) };
}
function parseRelease(text) {
  const [, minor, patch, pre] = RELEASE.exec(text) ?? [];
  if (minor === void 0) return void 0;
  return { minor: Number(minor), patch: Number(patch), ...pre && { pre: pre.toLowerCase() } };
}
function releaseOfBuild(text) {
  const version = parseVersion(text);
  if (version?.patch === void 0) return void 0;
  return parseRelease(text) ?? { minor: version.minor, patch: version.patch };
}
function versionOfReply(reply) {
  const stamped = typeof reply.gitVersion === "string" ? parseVersion(reply.gitVersion) : void 0;
  const minor = digits(reply.major) === 1 ? digits(reply.minor) : void 0;
  const binary = stamped?.patch !== void 0 ? stamped : minor === void 0 ? void 0 : { minor };
  if (!binary) return void 0;
  const emulated = digits(reply.emulationMinor);
  if (emulated === void 0 || emulated >= binary.minor) return { version: binary };
  return { version: { minor: emulated }, binaryMinor: binary.minor };
}
function digits(field) {
  if (typeof field !== "string" && typeof field !== "number") return void 0;
  const match = /^\d{1,3}(?!\d)/.exec(String(field));
  return match ? Number(match[0]) : void 0;
}
function formatVersion({ minor, patch, pre }) {
  return `v1.${minor}${patch === void 0 ? "" : `.${patch}`}${pre ? `-${pre}` : ""}`;
}
function formatMinor(minor) {
  return `1.${minor}`;
}
function formatMinors(minors) {
  return minors.toSorted((a, b) => a - b).map(formatMinor).join(", ");
}
function compareVersions(a, b) {
  const byNumbers = a.minor - b.minor || (a.patch ?? -1) - (b.patch ?? -1);
  if (byNumbers !== 0 || a.pre === b.pre) return byNumbers;
  if (!a.pre || !b.pre) return a.pre ? -1 : 1;
  return a.pre.localeCompare(b.pre, "en", { numeric: true });
}
function newestFirst(releases) {
  return releases.toSorted((a, b) => compareVersions(b, a));
}
function stableReleases(names) {
  return newestFirst(names.flatMap((name) => parseRelease(name) ?? []).filter(({ pre }) => !pre));
}
var MAX_MINOR, VENDOR_VERSION, RELEASE;
var init_version = __esm({
  "src/policy/versions/version.ts"() {
    "use strict";
    MAX_MINOR = 999;
    VENDOR_VERSION = /^v?1\.(\d{1,3})(?:\.(\d{1,4}))?(?:$|[-+_~]|(?<=\.\d+\.\d+)\D)/i;
    RELEASE = /^v?1\.(0|[1-9]\d{0,2})\.(0|[1-9]\d{0,3})(?:-((?:alpha|beta|rc)\.\d{1,3}))?$/i;
  }
});

// src/system/owner.ts
function giveToOwner(path2) {
  const uid = process.getuid?.();
  if (uid === void 0) return;
  (0, import_errors2.bestEffort)(() => {
    if (uid !== 0) return letRunnerDelete(path2, uid);
    const folder = (0, import_node_fs.statSync)((0, import_node_path.dirname)(path2));
    if (folder.uid !== 0) (0, import_node_fs.lchownSync)(path2, folder.uid, folder.gid);
  });
}
function letRunnerDelete(path2, uid) {
  const temp = process.env.RUNNER_TEMP && (0, import_node_path.resolve)(process.env.RUNNER_TEMP);
  if (!temp || !path2.startsWith(temp + import_node_path.sep) || !(0, import_node_fs.lstatSync)(path2).isDirectory()) return;
  const owner = (0, import_node_fs.statSync)(temp);
  if (owner.uid === uid || owner.mode & STICKY) return;
  const sameGroup = (0, import_errors2.succeeds)(() => (0, import_node_fs.lchownSync)(path2, -1, owner.gid));
  if (sameGroup || owner.mode & 2) (0, import_node_fs.chmodSync)(path2, owner.mode & 511 | 448);
}
var import_node_fs, import_node_path, import_errors2, STICKY;
var init_owner = __esm({
  "src/system/owner.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path = require("node:path");
    import_errors2 = require("./errors.js");
    STICKY = 512;
  }
});

// src/system/files.ts
function* chunksOf(path2, start) {
  const buffer = Buffer.allocUnsafe(256 * 1024);
  const fd = import_node_fs2.default.openSync(path2, "r");
  try {
    for (let done = 0; ; ) {
      const length = import_node_fs2.default.readSync(fd, buffer, 0, buffer.length, start === void 0 ? null : start + done);
      if (length === 0) return;
      yield buffer.subarray(0, length);
      done += length;
    }
  } finally {
    import_node_fs2.default.closeSync(fd);
  }
}
function startOf(path2) {
  const [start = ""] = chunksOf(path2);
  return String(start.slice(0, 512));
}
function sleepSync(ms) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
function statOf(path2) {
  return (0, import_errors3.bestEffort)(() => import_node_fs2.default.statSync(path2, { throwIfNoEntry: false }));
}
function isNotUtf8(path2) {
  return path2.includes("\uFFFD");
}
function refuseUnreadable(path2, what) {
  const refuse2 = (fault, remedy2) => (0, import_errors3.failure)("only-for-kubectl", `Cannot check the cluster's version: ${fault}.`, remedy2);
  if (isNotUtf8(path2)) throw refuse2(`the path of ${what} is not UTF-8`, "Rename the file or its folder.");
  const stats = statOf(path2);
  if (stats && !stats.isFile() && !stats.isDirectory() && path2 !== import_node_os.devNull) {
    throw refuse2(
      `${what} ${path2} is a pipe or stdin, which only kubectl may read`,
      "Write it to a real file, and name that."
    );
  }
}
function stampOf(path2) {
  const stats = statOf(path2);
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
}
function mayExist(path2) {
  try {
    return Boolean(import_node_fs2.default.statSync(path2, { throwIfNoEntry: false }));
  } catch (error) {
    return ["EACCES", "EPERM"].includes((0, import_errors3.codeOf)(error));
  }
}
function isAllowed(path2, mode) {
  return (0, import_errors3.succeeds)(() => import_node_fs2.default.accessSync(path2, mode));
}
function mayWriteTo(path2) {
  const stats = statOf(path2);
  if (stats) return stats.isDirectory() && isAllowed(path2, import_node_fs2.default.constants.W_OK);
  return (0, import_node_path2.dirname)(path2) !== path2 && mayWriteTo((0, import_node_path2.dirname)(path2));
}
function makeDirectory(path2) {
  if (statOf(path2)?.isDirectory()) return;
  if ((0, import_node_path2.dirname)(path2) !== path2) makeDirectory((0, import_node_path2.dirname)(path2));
  import_node_fs2.default.mkdirSync(path2, { recursive: true });
  giveToOwner(path2);
}
function isFile(path2) {
  return statOf(path2)?.isFile() ?? false;
}
function namesIn(directory) {
  return (0, import_errors3.bestEffort)(() => import_node_fs2.default.readdirSync(directory)) ?? [];
}
function readJson(path2) {
  return parseJsonObject((0, import_errors3.bestEffort)(() => import_node_fs2.default.readFileSync(path2, "utf8")) ?? "");
}
var import_node_fs2, import_node_os, import_node_path2, import_errors3;
var init_files = __esm({
  "src/system/files.ts"() {
    "use strict";
    import_node_fs2 = __toESM(require("node:fs"), 1);
    import_node_os = require("node:os");
    import_node_path2 = require("node:path");
    init_collections();
    import_errors3 = require("./errors.js");
    init_owner();
  }
});

// src/system/host.ts
function homeOf({ os: os2, env }) {
  if (os2 !== "windows") return env.HOME || void 0;
  const drive = env.HOMEDRIVE && env.HOMEPATH && env.HOMEDRIVE + env.HOMEPATH;
  const homes = [env.HOME, env.USERPROFILE, drive];
  return [env.HOME, drive, env.USERPROFILE].find((home) => home && (0, import_node_fs3.existsSync)((0, import_node_path3.join)(home, ".kube", "config"))) ?? homes.find((home) => home && (0, import_node_fs3.existsSync)(home)) ?? homes.find(Boolean);
}
function splitPaths(list, { os: os2 }) {
  const entries = os2 === "windows" ? list.match(/(?:"[^"]*"?|[^;"])+/g)?.map((entry) => entry.replaceAll('"', "")) : list.split(":");
  return entries?.filter(Boolean) ?? [];
}
function resolvePath(typed, host) {
  const path2 = host.os === "windows" ? typed.replaceAll('"', "") : typed;
  const home = /^~([/\\]|$)/.test(path2) && homeOf(host);
  return (0, import_node_path3.resolve)(host.cwd, home ? (0, import_node_path3.join)(home, path2.slice(2)) : path2);
}
function pathAsOpened(path2, { os: os2, env: { PWD }, cwd }) {
  if (os2 === "windows" && /(^|[/\\])nul[:. ]*$/i.test(path2)) return import_node_os2.devNull;
  if (os2 === "windows") return (0, import_node_path3.resolve)(cwd, path2).replace(/[. ]+$/, "");
  const base = PWD && (0, import_node_path3.isAbsolute)(PWD) && stampOf(PWD) === stampOf(cwd) ? PWD : cwd;
  if (!path2.split("/").includes("..")) return (0, import_node_path3.resolve)(base, path2);
  return (0, import_node_path3.isAbsolute)(path2) ? path2 : `${base}/${path2}`;
}
function runnerTemp({ env, cwd, isGuest }) {
  return env.RUNNER_TEMP && !isGuest ? (0, import_node_path3.resolve)(cwd, env.RUNNER_TEMP) : void 0;
}
function makeTempDir(host) {
  const parent = runnerTemp(host) ?? (0, import_node_path3.resolve)(host.cwd, (0, import_node_os2.tmpdir)());
  makeDirectory(parent);
  const directory = (0, import_node_fs3.mkdtempSync)((0, import_node_path3.join)(parent, "kubectl-skew-"));
  giveToOwner(directory);
  return directory;
}
var import_node_fs3, import_node_os2, import_node_path3, import_errors4;
var init_host = __esm({
  "src/system/host.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_os2 = require("node:os");
    import_node_path3 = require("node:path");
    import_errors4 = require("./errors.js");
    init_platform();
    init_files();
    init_owner();
  }
});

// src/system/digest.ts
function digestOf(value) {
  return (0, import_node_crypto.createHash)("sha256").update(JSON.stringify(value)).digest("hex");
}
function hashFile(path2, algorithm) {
  const hash = (0, import_node_crypto.createHash)(algorithm);
  updateFromFile(hash, path2);
  return hash.digest("hex");
}
function updateFromFile(hash, path2, start = 0) {
  let size = 0;
  for (const chunk of chunksOf(path2, start)) {
    hash.update(chunk);
    size += chunk.length;
  }
  return size;
}
function corrupt(cause) {
  return (0, import_errors6.failure)("corrupt", cause, "Check the mirror, and any proxy that may answer with a login page.");
}
function checkDigest(expected, actual, what = "The file") {
  if (actual === expected.hex) return;
  const name = expected.algorithm.replace("sha", "SHA-");
  throw corrupt(`${what} has the ${name} checksum ${actual}, where ${expected.hex} was expected.`);
}
var import_node_crypto, import_errors6;
var init_digest = __esm({
  "src/system/digest.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    import_errors6 = require("./errors.js");
    init_files();
  }
});

// node_modules/@exodus/bytes/fallback/platform.native.js
function decodePartAddition(a, start, end, m2) {
  let o = "";
  let i = start;
  for (const last3 = end - 3; i < last3; i += 4) {
    const x0 = a[i];
    const x1 = a[i + 1];
    const x2 = a[i + 2];
    const x3 = a[i + 3];
    o += m2[x0];
    o += m2[x1];
    o += m2[x2];
    o += m2[x3];
  }
  while (i < end) o += m2[a[i++]];
  return o;
}
function decodePartTemplates(a, start, end, m2) {
  let o = "";
  let i = start;
  for (const last15 = end - 15; i < last15; i += 16) {
    const x0 = a[i];
    const x1 = a[i + 1];
    const x2 = a[i + 2];
    const x3 = a[i + 3];
    const x4 = a[i + 4];
    const x5 = a[i + 5];
    const x6 = a[i + 6];
    const x7 = a[i + 7];
    const x8 = a[i + 8];
    const x9 = a[i + 9];
    const x10 = a[i + 10];
    const x11 = a[i + 11];
    const x12 = a[i + 12];
    const x13 = a[i + 13];
    const x14 = a[i + 14];
    const x15 = a[i + 15];
    o += `${m2[x0]}${m2[x1]}${m2[x2]}${m2[x3]}${m2[x4]}${m2[x5]}${m2[x6]}${m2[x7]}${m2[x8]}${m2[x9]}${m2[x10]}${m2[x11]}${m2[x12]}${m2[x13]}${m2[x14]}${m2[x15]}`;
  }
  while (i < end) o += m2[a[i++]];
  return o;
}
function decode2string(arr, start, end, m2) {
  if (end - start > 3e4) {
    const concat = [];
    for (let i = start; i < end; ) {
      const step = i + 500;
      const iNext = step > end ? end : step;
      concat.push(decodePart(arr, i, iNext, m2));
      i = iNext;
    }
    const res = concat.join("");
    concat.length = 0;
    return res;
  }
  return decodePart(arr, start, end, m2);
}
var Buffer2, haveNativeBuffer, nativeBuffer, isHermes, isDeno, isLE, isNative, nativeDecoder, nativeDecoderLatin1, decodePart;
var init_platform_native = __esm({
  "node_modules/@exodus/bytes/fallback/platform.native.js"() {
    ({ Buffer: Buffer2 } = globalThis);
    haveNativeBuffer = Buffer2 && !Buffer2.TYPED_ARRAY_SUPPORT;
    nativeBuffer = haveNativeBuffer ? Buffer2 : null;
    isHermes = /* @__PURE__ */ (() => !!globalThis.HermesInternal)();
    isDeno = /* @__PURE__ */ (() => !!globalThis.Deno)();
    isLE = /* @__PURE__ */ (() => new Uint8Array(Uint16Array.of(258).buffer)[0] === 2)();
    isNative = (x) => x && (haveNativeBuffer || `${x}`.includes("[native code]"));
    if (!haveNativeBuffer && isNative(() => {
    })) isNative = () => false;
    nativeDecoder = /* @__PURE__ */ (() => isNative(globalThis.TextDecoder) ? new TextDecoder("utf-8", { ignoreBOM: true }) : null)();
    nativeDecoderLatin1 = /* @__PURE__ */ (() => {
      if (nativeDecoder) {
        try {
          return new TextDecoder("latin1", { ignoreBOM: true });
        } catch {
        }
      }
      return null;
    })();
    decodePart = isHermes ? decodePartTemplates : decodePartAddition;
  }
});

// node_modules/@exodus/bytes/fallback/platform.js
var init_platform2 = __esm({
  "node_modules/@exodus/bytes/fallback/platform.js"() {
    init_platform_native();
  }
});

// node_modules/@exodus/bytes/fallback/_utils.js
function assertU8(arg) {
  if (arg && arg instanceof Uint8Array) return;
  throw new TypeError("Expected an Uint8Array");
}
var Buffer3, toBuf;
var init_utils = __esm({
  "node_modules/@exodus/bytes/fallback/_utils.js"() {
    init_platform2();
    Buffer3 = /* @__PURE__ */ (() => globalThis.Buffer)();
    toBuf = (x) => x.byteLength <= 64 && x.BYTES_PER_ELEMENT === 1 ? Buffer3.from(x) : Buffer3.from(x.buffer, x.byteOffset, x.byteLength);
  }
});

// node_modules/@exodus/bytes/fallback/latin1.js
function asciiPrefix(arr) {
  let p = 0;
  const length = arr.length;
  if (length > 64) {
    const u32start = (4 - (arr.byteOffset & 3)) % 4;
    for (; p < u32start; p++) if (arr[p] >= 128) return p;
    const u32length = (arr.byteLength - u32start) / 4 | 0;
    const u32 = new Uint32Array(arr.buffer, arr.byteOffset + u32start, u32length);
    let i = 0;
    for (const last3 = u32length - 3; ; p += 16, i += 4) {
      if (i >= last3) break;
      const a = u32[i];
      const b = u32[i + 1];
      const c = u32[i + 2];
      const d2 = u32[i + 3];
      if (a & 2155905152 || b & 2155905152 || c & 2155905152 || d2 & 2155905152) break;
    }
    for (; i < u32length; p += 4, i++) if (u32[i] & 2155905152) break;
  }
  for (; p < length; p++) if (arr[p] >= 128) return p;
  return length;
}
function decodeLatin1(arr, start = 0, stop = arr.length) {
  start |= 0;
  stop |= 0;
  const total = stop - start;
  if (total === 0) return "";
  if (useLatin1atob && total >= 256 && total < 1e8 && arr.toBase64 === web64 && arr.BYTES_PER_ELEMENT === 1) {
    const sliced2 = start === 0 && stop === arr.length ? arr : arr.subarray(start, stop);
    return atob(sliced2.toBase64());
  }
  if (total > maxFunctionArgs) {
    let prefix = "";
    for (let i = start; i < stop; ) {
      const i1 = Math.min(stop, i + maxFunctionArgs);
      prefix += String.fromCharCode.apply(String, arr.subarray(i, i1));
      i = i1;
    }
    return prefix;
  }
  const sliced = start === 0 && stop === arr.length ? arr : arr.subarray(start, stop);
  return String.fromCharCode.apply(String, sliced);
}
var atob, web64, maxFunctionArgs, useLatin1atob, decodeAscii;
var init_latin1 = __esm({
  "node_modules/@exodus/bytes/fallback/latin1.js"() {
    init_platform2();
    atob = /* @__PURE__ */ (() => globalThis.atob)();
    web64 = /* @__PURE__ */ (() => Uint8Array.prototype.toBase64)();
    maxFunctionArgs = 8192;
    useLatin1atob = web64 && atob;
    decodeAscii = nativeBuffer ? (a) => (
      // Buffer is faster on Node.js (but only for long enough data), if we know that output is ascii
      a.byteLength >= 768 && !isDeno ? nativeBuffer.from(a.buffer, a.byteOffset, a.byteLength).latin1Slice(0, a.byteLength) : nativeDecoder.decode(a)
    ) : nativeDecoderLatin1 ? (a) => nativeDecoderLatin1.decode(a) : (a) => decodeLatin1(
      a instanceof Uint8Array ? a : new Uint8Array(a.buffer, a.byteOffset, a.byteLength)
    );
  }
});

// node_modules/@exodus/bytes/fallback/utf16.js
function decodeApiDecoders(input, loose, format) {
  if (format === "uint16") {
    if (!(input instanceof Uint16Array)) throw new TypeError("Expected an Uint16Array");
  } else if (format === "uint8-le" || format === "uint8-be") {
    assertU8(input);
    if (input.byteLength % 2 !== 0) throw new TypeError("Expected even number of bytes");
  } else {
    throw new TypeError("Unknown format");
  }
  const le = format === "uint8-le" || format === "uint16" && isLE;
  return (le ? loose ? looseLE : fatalLE : loose ? looseBE : fatalBE).decode(input);
}
var E_STRICT, fatalLE, looseLE, fatalBE, looseBE;
var init_utf16 = __esm({
  "node_modules/@exodus/bytes/fallback/utf16.js"() {
    init_utils();
    init_platform2();
    E_STRICT = "Input is not well-formed utf16";
    fatalLE = nativeDecoder ? new TextDecoder("utf-16le", { ignoreBOM: true, fatal: true }) : null;
    looseLE = nativeDecoder ? new TextDecoder("utf-16le", { ignoreBOM: true }) : null;
    fatalBE = nativeDecoder ? new TextDecoder("utf-16be", { ignoreBOM: true, fatal: true }) : null;
    looseBE = nativeDecoder ? new TextDecoder("utf-16be", { ignoreBOM: true }) : null;
  }
});

// node_modules/@exodus/bytes/utf16.node.js
function decodeNode(input, loose = false, format = "uint16") {
  let ble;
  if (format === "uint16") {
    if (!(input instanceof Uint16Array)) throw new TypeError("Expected an Uint16Array");
    ble = swapped(input, !isLE);
  } else if (format === "uint8-le" || format === "uint8-be") {
    assertU8(input);
    if (input.byteLength % 2 !== 0) throw new TypeError("Expected even number of bytes");
    ble = swapped(input, format === "uint8-be");
  } else {
    throw new TypeError("Unknown format");
  }
  const str = ble.ucs2Slice(0, ble.byteLength);
  if (loose) return toWellFormed.call(str);
  if (isWellFormed.call(str)) return str;
  throw new TypeError(E_STRICT);
}
var isWellFormed, toWellFormed, swapped, decode, utf16toStringLoose;
var init_utf16_node = __esm({
  "node_modules/@exodus/bytes/utf16.node.js"() {
    init_utils();
    init_platform2();
    init_utf16();
    if (Buffer.TYPED_ARRAY_SUPPORT) throw new Error("Unexpected Buffer polyfill");
    ({ isWellFormed, toWellFormed } = String.prototype);
    swapped = (x, swap) => {
      const b = Buffer.from(x.buffer, x.byteOffset, x.byteLength);
      return swap ? Buffer.from(b).swap16() : b;
    };
    decode = isDeno ? decodeApiDecoders : decodeNode;
    utf16toStringLoose = (arr, format = "uint16") => decode(arr, true, format);
  }
});

// node_modules/@exodus/bytes/fallback/utf8.js
var E_STRICT2, decodeURIComponent2, escape;
var init_utf8 = __esm({
  "node_modules/@exodus/bytes/fallback/utf8.js"() {
    E_STRICT2 = "Input is not well-formed utf8";
    ({ decodeURIComponent: decodeURIComponent2, escape } = globalThis);
  }
});

// node_modules/@exodus/bytes/utf8.node.js
function decode2(arr, loose = false) {
  assertU8(arr);
  const byteLength = arr.byteLength;
  if (byteLength === 0) return "";
  if (byteLength > 1536 && !(isDeno2 && loose) && (0, import_node_buffer.isAscii)(arr)) {
    const buf = Buffer.from(arr.buffer, arr.byteOffset, arr.byteLength);
    if (isDeno2) return buf.toString();
    return buf.latin1Slice(0, arr.byteLength);
  }
  if (loose) return decoderLoose.decode(arr);
  if (decoderFatal) return decoderFatal.decode(arr);
  const str = decoderLoose.decode(arr);
  if (str.includes("\uFFFD") && !Buffer.from(str).equals(arr)) throw new TypeError(E_STRICT2);
  return str;
}
var import_node_buffer, decoderFatal, decoderLoose, isWellFormed2, isDeno2, utf8toStringLoose;
var init_utf8_node = __esm({
  "node_modules/@exodus/bytes/utf8.node.js"() {
    init_utils();
    init_utf8();
    import_node_buffer = require("node:buffer");
    if (Buffer.TYPED_ARRAY_SUPPORT) throw new Error("Unexpected Buffer polyfill");
    decoderLoose = new TextDecoder("utf-8", { ignoreBOM: true });
    ({ isWellFormed: isWellFormed2 } = String.prototype);
    isDeno2 = !!globalThis.Deno;
    try {
      decoderFatal = new TextDecoder("utf-8", { ignoreBOM: true, fatal: true });
    } catch {
    }
    utf8toStringLoose = (arr) => decode2(arr, true);
  }
});

// node_modules/@exodus/bytes/fallback/single-byte.encodings.js
var r, i2, iB, i9, w1, w2, w7, w8, k8b, k8a, maps, single_byte_encodings_default;
var init_single_byte_encodings = __esm({
  "node_modules/@exodus/bytes/fallback/single-byte.encodings.js"() {
    r = 65533;
    i2 = [189, 148, 0, 0, 63, 0, 116, 64, 0, 68, 0, 78, 0, 78, 0, 0, 63, 64, 114, 117, 0, 0, 123, 0, 0, 128, 149, 0, 149, 0, 0, 132, 0, 117, 0, 0, 32, 0, 85, 33, 0, 37, 0, 47, 0, 47, 0, 0, 32, 33, 83, 86, 0, 0, 92, 0, 0, 97, 118, 0, 118, 0, 0, 101, 474];
    iB = [[58, 3424], [4, r], [29, 3424], [4, r]];
    i9 = [[47], 78, [12], 83, 128, [17], 47, [12], 52, 97];
    w1 = [8236, 0, 8088, 0, 8090, 8097, 8090, 8090, 0, 8103];
    w2 = [8236, 0, 8088, 271, 8090, 8097, 8090, 8090, 574, 8103];
    w7 = [64, 0, 157, [4], 39, 68, 109, 62, 67, 0, 0, 82, 75, 68, 0, 175, 75, 86, 105, 92, 108, 144, 114, 115, 0, 120, [3], 154, 104, 128, 143, 0, 158, 159, 0, 37, 78, 31, 36, 0, 0, 51, 44, 37, 0, 144, 44, 55, 74, 61, 77, 113, 83, 84, 0, 89, [3], 123, 73, 97, 112, 0, 127, 128];
    w8 = [8071, 8071, 8073, 8073, 8077, 8061, 8061];
    k8b = [-22, 910, 879, 879, 899, 880, 880, 894, 876, 893, [8, 879], 894, [4, 878], 864, 859, 884, 882, 861, 877, 881, 876, 873, 875, 846, 815, 815, 835, 816, 816, 830, 812, 829, [8, 815], 830, [4, 814], 800, 795, 820, 818, 797, 813, 817, 812, 809, 811];
    k8a = [9344, 9345, 9354, 9357, 9360, 9363, 9366, 9373, 9380, 9387, 9394, 9461, 9464, 9467, 9470, [4, 9473], 8845, 9484, 8580, 8580, 8625, 8652, 8652, 6, 8838, 20, 21, 25, 88, [3, 9392], 942];
    maps = {
      ibm866: [[48, 912], [3, 9441], ...[29, 62, 122, 122, 109, 107, 120, 101, 106, 111, 109, 107, 31, 34, 65, 56, 39, 10, 69, 102, 102, 96, 89, 109, 105, 98, 81, 108, 102, 102, 97, 97, 84, 82, 75, 75, 98, 96, 13, 0, 123, 118, 125, 128, 111].map((x) => x + 9266), [16, 864], 785, 864, 786, 865, 787, 866, 792, 871, -72, 8480, -67, 8479, 8218, -89, 9378, -95],
      "koi8-u": [...k8a, 944, 9391, 944, 944, [5, 9391], 996, 944, [4, 9391], 846, 848, 9390, 848, 848, [5, 9390], 979, 848, ...k8b],
      "koi8-r": [...k8a, [15, 9391], 846, [11, 9390], ...k8b],
      macintosh: [68, 68, 69, 70, 77, 81, 86, 90, 88, 89, 90, 88, 89, 90, 91, 89, 90, 90, 91, 89, 90, 90, 91, 92, 90, 91, 92, 90, 94, 92, 93, 93, 8064, 15, 0, 0, 3, 8061, 16, 56, 6, 0, 8312, 9, -4, 8627, 24, 41, 8558, 0, 8626, 8626, -15, 0, 8524, 8538, 8535, 775, 8561, -17, -2, 748, 40, 57, -1, -32, -22, 8535, 206, 8579, 8512, -28, -13, 8029, -42, -11, -9, 8, 132, 132, 8003, 8003, 8010, 8010, 8004, 8004, 33, 9459, 39, 159, 8042, 8145, 8029, 8029, 64035, 64035, 8001, -42, 7992, 7995, 8012, -35, -28, -38, -29, -33, [3, -29], -33, -27, -27, 63503, -31, -24, -24, -27, 60, 464, 485, -73, [3, 479], -68, 480, 477, 456],
      "x-mac-cyrillic": [[32, 912], 8064, 15, 1006, 0, 3, 8061, 16, 863, 6, 0, 8312, 855, 934, 8627, 853, 932, 8558, 0, 8626, 8626, 930, 0, 987, 849, 844, 923, 845, 924, 845, 924, 844, 923, 920, 836, -22, 8535, 206, 8579, 8512, -28, -13, 8029, -42, 832, 911, 831, 910, 902, 8003, 8003, 8010, 8010, 8004, 8004, 33, 8007, 822, 901, 821, 900, 8250, 804, 883, 880, [31, 848], 8109],
      "windows-874": [8236, [4], 8097, [11], ...w8, [9], ...iB]
    };
    [
      [...w1, 214, 8110, 206, 215, 239, 234, 0, ...w8, 0, 8329, 199, 8095, 191, 200, 224, 219, 0, 550, 566, 158, 0, 95, [4], 180, [4], 204, 0, 0, 553, 143, [5], 76, 165, 0, 129, 544, 128, ...i2],
      [898, 898, 8088, 976, 8090, 8097, 8090, 8090, 8228, 8103, 895, 8110, 894, 895, 893, 896, 962, ...w8, 0, 8329, 959, 8095, 958, 959, 957, 960, 0, 877, 956, 869, 0, 1003, 0, 0, 857, 0, 858, [4], 856, 0, 0, 852, 931, 989, [3], 921, 8285, 922, 0, 924, 840, 919, 920, [64, 848]],
      [...w2, 214, 8110, 198, 0, 239, 0, 0, ...w8, 580, 8329, 199, 8095, 183, 0, 224, 217],
      [8236, 0, 8088, 271, 8090, 8097, 8090, 8090, 0, 8103, 0, 8110, [5], ...w8, 0, 8329, 0, 8095, [5], 740, 740, [7], r, [4], 8038, [4], 720, [3], [3, 720], 0, 720, 0, [20, 720], r, [44, 720], r],
      [...w2, 214, 8110, 198, [4], ...w8, 580, 8329, 199, 8095, 183, 0, 0, 217, 0, ...i9],
      [...w2, 0, 8110, [5], ...w8, 580, 8329, 0, 8095, [8], 8198, [5], 45, [15], 61, [5], [20, 1264], [5, 1308], [7, r], [27, 1264], r, r, 7953, 7953, r],
      [8236, 1533, 8088, 271, 8090, 8097, 8090, 8090, 574, 8103, 1519, 8110, 198, 1529, 1546, 1529, 1567, ...w8, 1553, 8329, 1527, 8095, 183, 8047, 8047, 1563, 0, 1387, [8], 1556, [15], 1377, [4], 1376, 1537, [22, 1376], 0, [4, 1375], [4, 1380], 0, 1379, 0, [4, 1378], [5], 1373, 1373, 0, 0, [4, 1371], 0, 1370, 1370, 0, 1369, 0, 1368, 0, 0, 7953, 7953, 1491],
      [...w1, 0, 8110, 0, 27, 569, 41, 0, ...w8, 0, 8329, 0, 8095, 0, 18, 573, 0, 0, r, [3], r, 0, 0, 48, 0, 172, [4], 23, [8], ...w7, 474],
      [...w2, 0, 8110, 198, [4], ...w8, 580, 8329, 0, 8095, 183, 0, 0, 217, [35], 63, [8], 564, [3], 64, 0, 567, 0, 0, 203, [7], 210, 549, [4], 32, [8], 533, [3], 33, 0, 561, 0, 0, 172, [7], 179, 8109]
    ].forEach((m2, i) => {
      maps[`windows-${i + 1250}`] = m2;
    });
    [
      [],
      // Actual Latin1 / Unicode subset, non-WHATWG, which maps iso-8859-1 to windows-1252
      [99, 566, 158, 0, 152, 180, 0, 0, 183, 180, 185, 205, 0, 207, 204, 0, 84, 553, 143, 0, 137, 165, 528, 0, 168, 165, 170, 190, 544, 192, ...i2],
      [133, 566, 0, 0, r, 126, 0, 0, 135, 180, 115, 136, 0, r, 204, 0, 118, [4], 111, 0, 0, 120, 165, 100, 121, 0, r, 189, [3], r, 0, 69, 66, [9], r, [4], 75, 0, 0, 68, [4], 143, 126, [4], r, 0, 38, 35, [9], r, [4], 44, 0, 0, 37, [4], 112, 95, 474],
      [99, 150, 179, 0, 131, 149, 0, 0, 183, 104, 119, 186, 0, 207, 0, 0, 84, 553, 164, 0, 116, 134, 528, 0, 168, 89, 104, 171, 141, 192, 140, 64, [6], 103, 68, 0, 78, 0, 74, 0, 0, 91, 64, 116, 122, 99, [5], 153, [3], 139, 140, 0, 33, [6], 72, 37, 0, 47, 0, 43, 0, 0, 60, 33, 85, 91, 68, [5], 122, [3], 108, 109, 474],
      [[12, 864], 0, [66, 864], 8230, [12, 864], -86, 864, 864],
      [[3, r], 0, [7, r], 1376, 0, [13, r], 1376, [3, r], 1376, r, [26, 1376], [5, r], [19, 1376], [13, r]],
      [8055, 8055, 0, 8200, 8202, [4], 720, [3], r, 8038, [4], [3, 720], 0, [3, 720], 0, 720, 0, [20, 720], r, [44, 720], r],
      [r, [8], 45, [15], 61, [4], [32, r], 7992, [27, 1264], r, r, 7953, 7953, r],
      i9,
      // non-WHATWG, which maps iso-8859-9 to windows-1254
      [99, 112, 127, 134, 131, 144, 0, 147, 103, 182, 187, 209, 0, 188, 155, 0, 84, 97, 112, 119, 116, 129, 0, 132, 88, 167, 172, 194, 8024, 173, 140, 64, [6], 103, 68, 0, 78, 0, 74, [4], 116, 122, [4], 145, 0, 153, [6], 33, [6], 72, 37, 0, 47, 0, 43, [4], 85, 91, [4], 114, 0, 122, [5], 57],
      iB,
      // non-WHATWG, which maps iso-8859-11 to windows-874
      null,
      // no 12
      [8060, [3], 8057, 0, 0, 48, 0, 172, [4], 23, [4], 8040, [3], ...w7, 7962],
      [7521, 7521, 0, 102, 102, 7524, 0, 7640, 0, 7640, 7520, 7750, 0, 0, 201, 7534, 7534, 110, 110, 7564, 7564, 0, 7583, 7625, 7582, 7625, 7589, 7735, 7623, 7623, 7586, [16], 164, [6], 7571, [6], 152, [17], 133, [6], 7540, [6], 121],
      [[3], 8200, 0, 186, 0, 185, [11], 201, [3], 198, [3], 150, 150, 186],
      [99, 99, 158, 8200, 8057, 186, 0, 185, 0, 366, 0, 205, 0, 204, 204, 0, 0, 90, 143, 201, 8040, 0, 0, 198, 84, 351, 0, 150, 150, 186, 189, [3], 63, 0, 65, [10], 64, 114, [3], 123, 0, 131, 152, [4], 59, 316, [4], 32, 0, 34, [10], 33, 83, [3], 92, 0, 100, 121, [4], 28, 285]
    ].forEach((m2, i) => {
      if (m2) maps[`iso-8859-${i + 1}`] = [[33], ...m2];
    });
    single_byte_encodings_default = maps;
  }
});

// node_modules/@exodus/bytes/fallback/single-byte.js
function getEncoding(encoding) {
  assertEncoding(encoding);
  if (encoding === xUserDefined) return Array.from({ length: 128 }, (_, i) => 63360 + i);
  if (encoding === iso8i) encoding = "iso-8859-8";
  const enc = single_byte_encodings_default[encoding];
  const deltas = enc.flatMap((x) => Array.isArray(x) ? new Array(x[0]).fill(x[1] ?? 0) : x);
  return deltas.map((x, i) => x === r2 ? x : x + 128 + i);
}
function encodingMapper(encoding) {
  const cached = mappers.get(encoding);
  if (cached) return cached;
  const codes = getEncoding(encoding);
  const incomplete = codes.includes(r2);
  let map;
  const mapper = (arr, start = 0) => {
    if (!map) {
      map = new Uint16Array(256).map((_, i3) => i3);
      map.set(Uint16Array.from(codes), 128);
    }
    const o = Uint16Array.from(start === 0 ? arr : arr.subarray(start));
    let i = 0;
    for (const end7 = o.length - 7; i < end7; i += 8) {
      o[i] = map[o[i]];
      o[i + 1] = map[o[i + 1]];
      o[i + 2] = map[o[i + 2]];
      o[i + 3] = map[o[i + 3]];
      o[i + 4] = map[o[i + 4]];
      o[i + 5] = map[o[i + 5]];
      o[i + 6] = map[o[i + 6]];
      o[i + 7] = map[o[i + 7]];
    }
    for (const end = o.length; i < end; i++) o[i] = map[o[i]];
    return o;
  };
  mappers.set(encoding, { mapper, incomplete });
  return { mapper, incomplete };
}
function encodingDecoder(encoding) {
  const cached = decoders.get(encoding);
  if (cached) return cached;
  const isLatin1 = encoding === "iso-8859-1";
  if (isLatin1 && !nativeDecoder) return (arr, loose = false) => decodeLatin1(arr);
  let strings;
  const codes = getEncoding(encoding);
  const incomplete = codes.includes(r2);
  const decoder = (arr, loose = false) => {
    if (!strings) {
      const allCodes = Array.from({ length: 128 }, (_, i) => i).concat(codes);
      while (allCodes.length < 256) allCodes.push(allCodes.length);
      strings = allCodes.map((c) => String.fromCharCode(c));
    }
    const prefixLen = asciiPrefix(arr);
    if (prefixLen === arr.length) return decodeAscii(arr);
    if (isLatin1) return decodeLatin1(arr);
    const prefix = decodeLatin1(arr, 0, prefixLen);
    const suffix = decode2string(arr, prefix.length, arr.length, strings);
    if (!loose && incomplete && suffix.includes("\uFFFD")) throw new TypeError(E_STRICT3);
    return prefix + suffix;
  };
  decoders.set(encoding, decoder);
  return decoder;
}
var E_STRICT3, xUserDefined, iso8i, assertEncoding, r2, mappers, decoders;
var init_single_byte = __esm({
  "node_modules/@exodus/bytes/fallback/single-byte.js"() {
    init_latin1();
    init_single_byte_encodings();
    init_platform2();
    E_STRICT3 = "Input is not well-formed for this encoding";
    xUserDefined = "x-user-defined";
    iso8i = "iso-8859-8-i";
    assertEncoding = (encoding) => {
      if (Object.hasOwn(single_byte_encodings_default, encoding) || encoding === xUserDefined || encoding === iso8i) return;
      throw new RangeError("Unsupported encoding");
    };
    r2 = 65533;
    mappers = /* @__PURE__ */ new Map();
    decoders = /* @__PURE__ */ new Map();
  }
});

// node_modules/@exodus/bytes/single-byte.node.js
function latin1Prefix(arr, start) {
  let p = start | 0;
  const length = arr.length;
  for (const len3 = length - 3; p < len3; p += 4) {
    if ((arr[p] & 224) === 128) return p;
    if ((arr[p + 1] & 224) === 128) return p + 1;
    if ((arr[p + 2] & 224) === 128) return p + 2;
    if ((arr[p + 3] & 224) === 128) return p + 3;
  }
  for (; p < length; p++) {
    if ((arr[p] & 224) === 128) return p;
  }
  return length;
}
function createSinglebyteDecoder(encoding, loose = false) {
  if (typeof loose !== "boolean") throw new TypeError("loose option should be boolean");
  if (isDeno) {
    const jsDecoder = encodingDecoder(encoding);
    return (arr) => {
      assertU8(arr);
      if (arr.byteLength === 0) return "";
      if ((0, import_node_buffer2.isAscii)(arr)) return toBuf(arr).toString();
      return jsDecoder(arr, loose);
    };
  }
  const isLatin1 = encoding === "iso-8859-1";
  const latin1path = encoding === "windows-1252";
  const { incomplete, mapper } = encodingMapper(encoding);
  return (arr) => {
    assertU8(arr);
    if (arr.byteLength === 0) return "";
    if (isLatin1 || (0, import_node_buffer2.isAscii)(arr)) return toBuf(arr).latin1Slice(0, arr.byteLength);
    let prefixBytes = asciiPrefix(arr);
    let prefix = "";
    if (latin1path) prefixBytes = latin1Prefix(arr, prefixBytes);
    if (prefixBytes > 64 || prefixBytes === arr.length) {
      prefix = toBuf(arr).latin1Slice(0, prefixBytes);
      if (prefixBytes === arr.length) return prefix;
    }
    const b = toBuf(mapper(arr, prefix.length));
    if (!isLE) b.swap16();
    const suffix = b.ucs2Slice(0, b.byteLength);
    if (!loose && incomplete && suffix.includes("\uFFFD")) throw new TypeError(E_STRICT3);
    return prefix + suffix;
  };
}
var import_node_buffer2;
var init_single_byte_node = __esm({
  "node_modules/@exodus/bytes/single-byte.node.js"() {
    import_node_buffer2 = require("node:buffer");
    init_utils();
    init_platform2();
    init_latin1();
    init_single_byte();
  }
});

// node_modules/@exodus/bytes/fallback/encoding.labels.js
var labels, encoding_labels_default;
var init_encoding_labels = __esm({
  "node_modules/@exodus/bytes/fallback/encoding.labels.js"() {
    labels = {
      "utf-8": ["unicode-1-1-utf-8", "unicode11utf8", "unicode20utf8", "utf8", "x-unicode20utf8"],
      "utf-16be": ["unicodefffe"],
      "utf-16le": ["csunicode", "iso-10646-ucs-2", "ucs-2", "unicode", "unicodefeff", "utf-16"],
      "iso-8859-2": ["iso-ir-101"],
      "iso-8859-3": ["iso-ir-109"],
      "iso-8859-4": ["iso-ir-110"],
      "iso-8859-5": ["csisolatincyrillic", "cyrillic", "iso-ir-144"],
      "iso-8859-6": ["arabic", "asmo-708", "csiso88596e", "csiso88596i", "csisolatinarabic", "ecma-114", "iso-8859-6-e", "iso-8859-6-i", "iso-ir-127"],
      "iso-8859-7": ["csisolatingreek", "ecma-118", "elot_928", "greek", "greek8", "iso-ir-126", "sun_eu_greek"],
      "iso-8859-8": ["csiso88598e", "csisolatinhebrew", "hebrew", "iso-8859-8-e", "iso-ir-138", "visual"],
      "iso-8859-8-i": ["csiso88598i", "logical"],
      "iso-8859-16": [],
      "koi8-r": ["cskoi8r", "koi", "koi8", "koi8_r"],
      "koi8-u": ["koi8-ru"],
      "windows-874": ["dos-874", "iso-8859-11", "iso8859-11", "iso885911", "tis-620"],
      ibm866: ["866", "cp866", "csibm866"],
      "x-mac-cyrillic": ["x-mac-ukrainian"],
      macintosh: ["csmacintosh", "mac", "x-mac-roman"],
      gbk: ["chinese", "csgb2312", "csiso58gb231280", "gb2312", "gb_2312", "gb_2312-80", "iso-ir-58", "x-gbk"],
      gb18030: [],
      big5: ["big5-hkscs", "cn-big5", "csbig5", "x-x-big5"],
      "euc-jp": ["cseucpkdfmtjapanese", "x-euc-jp"],
      shift_jis: ["csshiftjis", "ms932", "ms_kanji", "shift-jis", "sjis", "windows-31j", "x-sjis"],
      "euc-kr": ["cseuckr", "csksc56011987", "iso-ir-149", "korean", "ks_c_5601-1987", "ks_c_5601-1989", "ksc5601", "ksc_5601", "windows-949"],
      "iso-2022-jp": ["csiso2022jp"],
      replacement: ["csiso2022kr", "hz-gb-2312", "iso-2022-cn", "iso-2022-cn-ext", "iso-2022-kr"],
      "x-user-defined": []
    };
    for (const i of [10, 13, 14, 15]) labels[`iso-8859-${i}`] = [`iso8859-${i}`, `iso8859${i}`];
    for (const i of [2, 6, 7]) labels[`iso-8859-${i}`].push(`iso_8859-${i}:1987`);
    for (const i of [3, 4, 5, 8]) labels[`iso-8859-${i}`].push(`iso_8859-${i}:1988`);
    for (let i = 2; i < 9; i++) labels[`iso-8859-${i}`].push(`iso8859-${i}`, `iso8859${i}`, `iso_8859-${i}`);
    for (let i = 2; i < 5; i++) labels[`iso-8859-${i}`].push(`csisolatin${i}`, `l${i}`, `latin${i}`);
    for (let i = 0; i < 9; i++) labels[`windows-125${i}`] = [`cp125${i}`, `x-cp125${i}`];
    labels["windows-1252"].push("ansi_x3.4-1968", "ascii", "cp819", "csisolatin1", "ibm819", "iso-8859-1", "iso-ir-100", "iso8859-1", "iso88591", "iso_8859-1", "iso_8859-1:1987", "l1", "latin1", "us-ascii");
    labels["windows-1254"].push("csisolatin5", "iso-8859-9", "iso-ir-148", "iso8859-9", "iso88599", "iso_8859-9", "iso_8859-9:1989", "l5", "latin5");
    labels["iso-8859-10"].push("csisolatin6", "iso-ir-157", "l6", "latin6");
    labels["iso-8859-15"].push("csisolatin9", "iso_8859-15", "l9");
    encoding_labels_default = labels;
  }
});

// node_modules/@exodus/bytes/fallback/encoding.api.js
function isAnyArrayBuffer(x) {
  if (x instanceof ArrayBuffer) return true;
  if (globalThis.SharedArrayBuffer && x instanceof SharedArrayBuffer) return true;
  if (!x || typeof x.byteLength !== "number") return false;
  const s = Object.prototype.toString.call(x);
  return s === "[object ArrayBuffer]" || s === "[object SharedArrayBuffer]";
}
function fromSource(x) {
  if (x instanceof Uint8Array) return x;
  if (ArrayBuffer.isView(x)) return new Uint8Array(x.buffer, x.byteOffset, x.byteLength);
  if (isAnyArrayBuffer(x)) {
    if ("detached" in x) return x.detached === true ? new Uint8Array() : new Uint8Array(x);
    try {
      return new Uint8Array(x);
    } catch {
      return new Uint8Array();
    }
  }
  throw new TypeError("Argument must be a SharedArrayBuffer, ArrayBuffer or ArrayBufferView");
}
function getBOMEncoding(input) {
  const u8 = fromSource(input);
  if (u8.length >= 3 && u8[0] === 239 && u8[1] === 187 && u8[2] === 191) return "utf-8";
  if (u8.length < 2) return null;
  if (u8[0] === 255 && u8[1] === 254) return "utf-16le";
  if (u8[0] === 254 && u8[1] === 255) return "utf-16be";
  return null;
}
var init_encoding_api = __esm({
  "node_modules/@exodus/bytes/fallback/encoding.api.js"() {
  }
});

// node_modules/@exodus/bytes/fallback/encoding.util.js
function unfinishedBytes(u, len, enc) {
  switch (enc) {
    case "utf-8": {
      let p = 0;
      while (p < 2 && p < len && (u[len - p - 1] & 192) === 128) p++;
      if (p === len) return 0;
      const l = u[len - p - 1];
      if (l < 194 || l > 244) return 0;
      if (p === 0) return 1;
      if (l < 224 || l < 240 && p >= 2) return 0;
      const lower = l === 240 ? 144 : l === 224 ? 160 : 128;
      const upper = l === 244 ? 143 : l === 237 ? 159 : 191;
      const n = u[len - p];
      return n >= lower && n <= upper ? p + 1 : 0;
    }
    case "utf-16le":
    case "utf-16be": {
      const p = len % 2;
      if (len < 2) return p;
      const l = len - p - 1;
      const last = enc === "utf-16le" ? u[l] << 8 ^ u[l - 1] : u[l - 1] << 8 ^ u[l];
      return last >= 55296 && last < 56320 ? p + 2 : p;
    }
  }
  throw new Error("Unsupported encoding");
}
var init_encoding_util = __esm({
  "node_modules/@exodus/bytes/fallback/encoding.util.js"() {
  }
});

// node_modules/@exodus/bytes/fallback/encoding.js
function normalizeEncoding(label) {
  if (label === "utf-8" || label === "utf8" || label === "UTF-8" || label === "UTF8") return "utf-8";
  if (label === "windows-1252" || label === "ascii" || label === "latin1") return "windows-1252";
  if (/[^\w\t\n\f\r .:-]/i.test(label)) return null;
  const low = `${label}`.trim().toLowerCase();
  if (Object.hasOwn(encoding_labels_default, low)) return low;
  if (!labelsMap) {
    labelsMap = /* @__PURE__ */ new Map();
    for (const [name, aliases] of Object.entries(encoding_labels_default)) {
      for (const alias of aliases) labelsMap.set(alias, name);
    }
  }
  const mapped = labelsMap.get(low);
  if (mapped) return mapped;
  return null;
}
function legacyHookDecode(input, fallbackEncoding = "utf-8") {
  let u8 = fromSource(input);
  const bomEncoding = getBOMEncoding(u8);
  if (bomEncoding) u8 = u8.subarray(bomEncoding === "utf-8" ? 3 : 2);
  const enc = bomEncoding ?? normalizeEncoding(fallbackEncoding);
  if (enc === "utf-8") return utf8toStringLoose(u8);
  if (enc === "utf-16le" || enc === "utf-16be") {
    let suffix = "";
    if (u8.byteLength % 2 !== 0) {
      suffix = replacementChar;
      u8 = u8.subarray(0, -unfinishedBytes(u8, u8.byteLength, enc));
    }
    return utf16toStringLoose(u8, enc === "utf-16le" ? "uint8-le" : "uint8-be") + suffix;
  }
  if (!Object.hasOwn(encoding_labels_default, enc)) throw new RangeError(E_ENCODING);
  if (isMultibyte(enc)) {
    if (!createMultibyteDecoder) throw new Error(E_MULTI);
    return createMultibyteDecoder(enc, true)(u8);
  }
  if (enc === "replacement") return input.byteLength > 0 ? replacementChar : "";
  return createSinglebyteDecoder(enc, true)(u8);
}
var E_ENCODING, E_MULTI, replacementChar, multibyteSet, createMultibyteDecoder, labelsMap, isMultibyte;
var init_encoding = __esm({
  "node_modules/@exodus/bytes/fallback/encoding.js"() {
    init_utf16_node();
    init_utf8_node();
    init_single_byte_node();
    init_encoding_labels();
    init_encoding_api();
    init_encoding_util();
    E_ENCODING = "Unknown encoding";
    E_MULTI = "import '@exodus/bytes/encoding.js' for legacy multi-byte encodings support";
    replacementChar = "\uFFFD";
    multibyteSet = /* @__PURE__ */ new Set(["big5", "euc-kr", "euc-jp", "iso-2022-jp", "shift_jis", "gbk", "gb18030"]);
    isMultibyte = (enc) => multibyteSet.has(enc);
  }
});

// node_modules/@exodus/bytes/encoding-lite.js
var init_encoding_lite = __esm({
  "node_modules/@exodus/bytes/encoding-lite.js"() {
    init_encoding();
  }
});

// src/limits.ts
function overLimit(bytes) {
  return `larger than the limit of ${bytes / MIB} MiB`;
}
var MIB, LIMITS;
var init_limits = __esm({
  "src/limits.ts"() {
    "use strict";
    MIB = 1024 * 1024;
    LIMITS = {
      kubeconfigBytes: 16 * MIB,
      yamlLines: 5e5,
      /** Fields and list items. */
      yamlItems: 1e6,
      yamlDepth: 100,
      contexts: 1e3,
      /** A /version reply, a stable*.txt, a checksum file, a plugin's output, a settings file. */
      textBytes: MIB,
      /** A registry's manifest, image configuration or page of tags. */
      manifestBytes: 4 * MIB,
      tagPages: 200,
      binaryBytes: 512 * MIB,
      redirects: 10,
      /** How long to wait for the content of a file that is a pipe. */
      pipeSeconds: 30,
      seconds: 86400,
      matrixRows: 256
    };
  }
});

// src/system/read-text.ts
function decodeText(bytes) {
  return legacyHookDecode(bytes).split(/\r\n?/).join("\n");
}
function isUtf16WithoutBom(decoded) {
  return decoded.slice(0, 2).includes("\0");
}
function readText(path2, what, limit = LIMITS.textBytes) {
  const refuse2 = (cause, remedy2) => (0, import_errors10.failure)("file", `Cannot read ${what} ${path2}: ${cause}.`, remedy2);
  const chunks = [];
  let size = 0;
  try {
    for (const chunk of statOf(path2)?.isFIFO() ? chunksOfPipe(path2) : chunksOf(path2)) {
      chunks.push(Buffer.from(chunk));
      size += chunk.length;
      if (size > limit) break;
    }
  } catch (error) {
    throw refuse2(...READ_ERRORS[(0, import_errors10.codeOf)(error)] ?? [(0, import_errors10.codeOf)(error), "Check the path."]);
  }
  if (size > limit) throw refuse2(`it is ${overLimit(limit)}`, "Check that it is the right file, or trim it.");
  const text = decodeText(Buffer.concat(chunks));
  if (isUtf16WithoutBom(text)) throw refuse2(...UTF_16_WITHOUT_BOM);
  return text;
}
function* chunksOfPipe(path2) {
  const buffer = Buffer.allocUnsafe(64 * 1024);
  const fd = import_node_fs8.default.openSync(path2, import_node_fs8.default.constants.O_RDONLY | import_node_fs8.default.constants.O_NONBLOCK);
  try {
    let hasBegun = false;
    for (const end = Date.now() + LIMITS.pipeSeconds * 1e3; Date.now() < end; ) {
      const length = (0, import_errors10.bestEffort)(() => import_node_fs8.default.readSync(fd, buffer));
      if (length === 0 && hasBegun) return;
      hasBegun ||= length !== 0;
      if (length) yield buffer.subarray(0, length);
      else sleepSync(5);
    }
    throw Object.assign(new Error("timed out"), { code: "EAGAIN" });
  } finally {
    import_node_fs8.default.closeSync(fd);
  }
}
var import_node_fs8, import_errors10, UTF_16_WITHOUT_BOM, READ_ERRORS;
var init_read_text = __esm({
  "src/system/read-text.ts"() {
    "use strict";
    import_node_fs8 = __toESM(require("node:fs"), 1);
    init_encoding_lite();
    import_errors10 = require("./errors.js");
    init_limits();
    init_files();
    UTF_16_WITHOUT_BOM = ["it seems to be UTF-16 with no BOM", "Save it as UTF-8."];
    READ_ERRORS = {
      ENOENT: ["there is no such file", "Check the path, and that the file is created first."],
      EISDIR: ["it is a directory", "Name a file."],
      EAGAIN: [
        `it is a pipe that gave no complete content in ${LIMITS.pipeSeconds} s`,
        "Check the program that writes to it."
      ],
      EACCES: ["permission is denied", "Let this user read it, and enter its folders."]
    };
  }
});

// src/text.ts
function truncate(text, most = 200) {
  return text.length > most ? `${text.slice(0, most)}\u2026` : text;
}
function quote(text) {
  return JSON.stringify(truncate(text));
}
function listOf(items, most = 12) {
  const shown = items.slice(0, most).join(", ");
  return items.length > most ? `${shown} and ${items.length - most} more` : shown || "none";
}
function seconds(ms) {
  return `${Math.round(ms) / 1e3} s`;
}
function splitList(text, separator) {
  return text.split(separator).map((item) => item.trim()).filter(Boolean);
}
function because(lead, reason) {
  return `${lead}: ${reason.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase())}`;
}
function looksLikePage(text) {
  return /^\s*([<{]|$)/.test(text);
}
function isOn(value) {
  return /^(1|t|true)$/i.test(value ?? "");
}
var init_text = __esm({
  "src/text.ts"() {
    "use strict";
  }
});

// src/net/error.ts
function hasStatus(error, ...statuses) {
  return error instanceof NetError && error.kind === "status" && statuses.includes(error.status);
}
function ifMissing(error) {
  if (!hasStatus(error, 404, 410)) throw error;
}
function toNetError(error) {
  if (error instanceof NetError) return error;
  const notTls = /wrong version number|packet length too long/.test((0, import_errors11.messageOf)(error));
  const code = notTls ? "ERR_SSL_WRONG_VERSION_NUMBER" : (0, import_errors11.codeOf)(error);
  const [, kind, cause] = CAUSES.find(([pattern]) => pattern.test(code)) ?? [];
  return new NetError(kind ?? "other", cause ?? `The request failed (${truncate((0, import_errors11.messageOf)(error))}).`);
}
var import_errors11, NetError, CAUSES;
var init_error = __esm({
  "src/net/error.ts"() {
    "use strict";
    import_errors11 = require("./errors.js");
    init_text();
    NetError = class extends Error {
      kind;
      status;
      headers;
      /** The failure came after at least one redirect. */
      redirected = false;
      /** A redirect led to another origin, so the failed request had no credentials. */
      elsewhere = false;
      /** The proxy that the request went through, as it may be shown. */
      proxy;
      constructor(kind, message, status = 0, headers = {}) {
        super(message);
        this.kind = kind;
        this.status = status;
        this.headers = headers;
      }
    };
    CAUSES = [
      [
        /^EAI_AGAIN/,
        "dns-failed",
        "The host name was not found, because the DNS server failed or did not answer."
      ],
      [/^(ENOTFOUND|EAI_)/, "name-not-found", "The host name was not found."],
      [/^ECONNREFUSED/, "refused", "The connection was refused."],
      [/^(EHOSTUNREACH|ENETUNREACH|EADDRNOTAVAIL)/, "refused", "There is no route to the host."],
      [/^ETIMEDOUT/, "timeout", "The connection timed out."],
      [
        /^(ECONNRESET|EPIPE|ECONNABORTED|ERR_STREAM_PREMATURE)/,
        "reset",
        "The connection was cut before the reply was complete."
      ],
      [/^CERT_HAS_EXPIRED/, "expired", "The certificate has expired."],
      [/^CERT_NOT_YET_VALID/, "expired", "The certificate is not valid yet."],
      [
        /^INVALID_PURPOSE/,
        "wrong-purpose",
        "The certificate's stated purpose (nsCertType, keyUsage or extendedKeyUsage) is not that of a server."
      ],
      [/SELF_SIGNED|^UNABLE_TO_|^CERT_|^INVALID_CA/, "untrusted", "The certificate is not trusted."],
      [/WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG/, "not-tls", "The server does not speak TLS."],
      [/^(ERR_SSL_|EPROTO)/, "handshake", "The server refused the TLS handshake."],
      [/^HPE_/, "content", "The reply is not valid HTTP."]
    ];
  }
});

// src/net/url.ts
function parseUrl(text, base) {
  return (0, import_errors12.bestEffort)(() => new URL(text, base));
}
function hostOf(url) {
  return url.hostname.replace(/^\[|\]$/g, "");
}
function portOf(url) {
  return Number(url.port) || (url.protocol === "https:" ? 443 : 80);
}
function isLoopback(url) {
  return /^(localhost|127(\.\d+){3}|::1)$/i.test(hostOf(url));
}
function isInTheClear(url) {
  return url.protocol === "http:" && !isLoopback(url);
}
function displayUrl(url) {
  return `${url.protocol}//${url.host}${url.pathname.replace(/\/+$/, "").replace(/.*@/, "/***@")}`;
}
function decode3(text) {
  return (0, import_errors12.bestEffort)(() => decodeURIComponent(text)) ?? text;
}
function basicAuthorization(user, password, log) {
  const encoded = Buffer.from(`${user}:${password}`).toString("base64");
  log.secret(password);
  log.secret(encoded);
  return `Basic ${encoded}`;
}
function authorizationOfUrl({ username, password }, log) {
  if (!username && !password) return void 0;
  log.secret(password || username);
  return basicAuthorization(decode3(username), decode3(password), log);
}
function isHeaderValue(text) {
  return /^[\t\x20-\x7e]*$/.test(text);
}
var import_errors12;
var init_url = __esm({
  "src/net/url.ts"() {
    "use strict";
    import_errors12 = require("./errors.js");
  }
});

// src/net/proxy-rules.ts
function parseProxy(text, schemes) {
  const url = parseUrl(text);
  const readable = url?.hostname && !/%(?![0-9a-f]{2})/i.test(url.username + url.password);
  return readable && schemes.includes(url.protocol.slice(0, -1)) ? url : void 0;
}
function proxyFromEnv(target, env) {
  const name = target.protocol === "https:" ? "HTTPS_PROXY" : "HTTP_PROXY";
  const value = (env[name] || env[name.toLowerCase()])?.trim();
  if (!value || isLoopback(target)) return void 0;
  const exemptions = (env.NO_PROXY || env.no_proxy || "").toLowerCase().split(",");
  if (exemptions.some((entry) => exempts(entry.trim(), target))) return void 0;
  const url = value.includes("://") ? value : `http://${value}`;
  const proxy = parseProxy(url, ["http", "https", "socks5", "socks5h"]);
  if (!proxy) {
    throw new NetError(
      "proxy",
      `${name} is not an http, https or socks5 URL with percent-encoded credentials.`
    );
  }
  return proxy;
}
function exempts(entry, target) {
  if (entry === "*") return true;
  const host = hostOf(target);
  const [, network, bits] = /^(.+)\/(\d+)$/.exec(entry) ?? [];
  if (network) return inSubnet(host, network, Number(bits));
  const [, name = entry, port] = (0, import_node_net.isIP)(entry) ? [] : /^\[?(.*?)\]?(?::(\d+))?$/.exec(entry) ?? [];
  if (!name || port && Number(port) !== portOf(target)) return false;
  if ((0, import_node_net.isIP)(name) || (0, import_node_net.isIP)(host)) return inSubnet(host, name, (0, import_node_net.isIP)(name) === 4 ? 32 : 128);
  const domain = name.replace(/^\*\./, ".").replace(/[^.].*/, (labels2) => (0, import_node_url.domainToASCII)(labels2) || labels2);
  return domain.startsWith(".") ? host.endsWith(domain) : host === domain || host.endsWith(`.${domain}`);
}
function inSubnet(host, network, bits) {
  const family = (0, import_node_net.isIP)(network);
  if (family === 0 || family !== (0, import_node_net.isIP)(host) || bits > (family === 4 ? 32 : 128)) return false;
  const type = family === 4 ? "ipv4" : "ipv6";
  const subnet = new import_node_net.BlockList();
  subnet.addSubnet(network, bits, type);
  return subnet.check(host, type);
}
var import_node_net, import_node_url;
var init_proxy_rules = __esm({
  "src/net/proxy-rules.ts"() {
    "use strict";
    import_node_net = require("node:net");
    import_node_url = require("node:url");
    init_error();
    init_url();
  }
});

// src/net/tls.ts
function secureContext(ca, identity, { env }) {
  const postQuantum = env.GODEBUG?.split(",").findLast((setting) => /^tls(mlkem|kyber)=/.test(setting));
  return memo(
    contexts,
    `${ca}\0${identity?.cert}\0${identity?.key}`,
    () => (
      // allowPartialTrustChain: Go trusts any certificate that is given as a CA, even an intermediate or the server's
      // own.
      import_node_tls.default.createSecureContext({
        ca,
        ...identity,
        allowPartialTrustChain: true,
        minVersion: "TLSv1.2",
        secureOptions: WITHOUT_RENEGOTIATION,
        ecdhCurve: postQuantum?.endsWith("=0") ? CLASSIC_CURVES : void 0
      })
    )
  );
}
function tlsOptions(hostName, trust, identity, host) {
  const name = trust.serverName ?? hostName;
  return {
    // If the server is not verified, pass a blank CA. Node then does not spend time on loading its root
    // certificates.
    secureContext: secureContext(trust.insecure ? " " : trust.ca, identity, host),
    servername: (0, import_node_net2.isIP)(name) ? "" : name,
    // Always set this option, so that NODE_TLS_REJECT_UNAUTHORIZED cannot turn verification off.
    rejectUnauthorized: !trust.insecure,
    checkServerIdentity: (_, peer) => checkName(name, new import_node_crypto2.X509Certificate(peer.raw))
  };
}
function checkName(name, certificate) {
  const matches = (0, import_node_net2.isIP)(name) ? certificate.checkIP(name) : certificate.checkHost(name.replace(/\.$/, ""), { subject: "never", partialWildcards: false });
  if (matches) return void 0;
  const names = truncate(certificate.subjectAltName ?? "no alternative name");
  return new NetError(
    "wrong-name",
    `The certificate has the wrong name: it is for ${names}, not for ${name}.`
  );
}
function certificatesIn(pem) {
  const blocks = pem.match(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g) ?? [];
  return blocks.filter((block) => (0, import_errors13.bestEffort)(() => new import_node_crypto2.X509Certificate(block)));
}
function systemRoots(host) {
  const { SSL_CERT_FILE, SSL_CERT_DIR = "", NODE_EXTRA_CA_CERTS } = host.env;
  const files = [
    ...SSL_CERT_FILE ? [SSL_CERT_FILE] : host.os === "windows" ? [] : BUNDLES,
    ...NODE_EXTRA_CA_CERTS ? [NODE_EXTRA_CA_CERTS] : [],
    ...splitPaths(SSL_CERT_DIR, host).flatMap(
      (directory) => namesIn(directory).map((name) => (0, import_node_path8.join)(directory, name))
    )
  ];
  return unique(
    [
      ...files.flatMap((file) => certificatesIn((0, import_errors13.bestEffort)(() => (0, import_node_fs9.readFileSync)(file, "latin1")) ?? "")),
      ...import_node_tls.default.getCACertificates?.("system") ?? [],
      ...import_node_tls.default.rootCertificates
    ].map((pem) => pem.trim())
  ).join("\n");
}
function identityOf(cert, keyPem) {
  const base64 = /-----BEGIN (?:[\w ]+ )?PRIVATE KEY-----([^-]+)-----END/.exec(keyPem)?.[1] ?? "";
  const der = { key: Buffer.from(base64, "base64"), format: "der", passphrase: "" };
  for (const type of ["pkcs8", "pkcs1", "sec1"]) {
    const key = (0, import_errors13.bestEffort)(() => (0, import_node_crypto2.createPrivateKey)({ ...der, type }));
    if (key && (0, import_errors13.bestEffort)(() => new import_node_crypto2.X509Certificate(cert).checkPrivateKey(key))) {
      return { cert, key: String(key.export({ type: "pkcs8", format: "pem" })) };
    }
  }
}
var import_node_crypto2, import_node_fs9, import_node_net2, import_node_path8, import_node_tls, import_errors13, WITHOUT_RENEGOTIATION, CLASSIC_CURVES, contexts, BUNDLES;
var init_tls = __esm({
  "src/net/tls.ts"() {
    "use strict";
    import_node_crypto2 = require("node:crypto");
    import_node_fs9 = require("node:fs");
    import_node_net2 = require("node:net");
    import_node_path8 = require("node:path");
    import_node_tls = __toESM(require("node:tls"), 1);
    init_collections();
    import_errors13 = require("./errors.js");
    init_files();
    init_host();
    init_text();
    init_error();
    WITHOUT_RENEGOTIATION = import_node_crypto2.constants.SSL_OP_LEGACY_SERVER_CONNECT | import_node_crypto2.constants.SSL_OP_NO_RENEGOTIATION;
    CLASSIC_CURVES = "X25519:P-256:P-384:P-521";
    contexts = /* @__PURE__ */ new Map();
    BUNDLES = [
      "/etc/ssl/certs/ca-certificates.crt",
      "/etc/pki/tls/certs/ca-bundle.crt",
      "/etc/ssl/cert.pem"
    ];
  }
});

// src/net/deadline.ts
function deadlineIn(ms, { within, statedMs = ms } = {}) {
  const controller = new AbortController();
  const end = Date.now() + ms;
  const cancel = (reason) => controller.abort(
    reason ?? new NetError("timeout", `The request timed out, with no complete answer in ${seconds(statedMs)}.`)
  );
  setTimeout(cancel, Math.max(ms, 0)).unref();
  const signal = within ? AbortSignal.any([controller.signal, within.signal]) : controller.signal;
  (0, import_node_events.setMaxListeners)(0, signal);
  return {
    signal,
    cancel,
    remainingMs: () => signal.aborted ? 0 : Math.min(end - Date.now(), within?.remainingMs() ?? ms)
  };
}
function onExpiry({ signal }, react) {
  const listener = () => react(signal.reason);
  if (signal.aborted) queueMicrotask(listener);
  else signal.addEventListener("abort", listener, { once: true });
  return () => signal.removeEventListener("abort", listener);
}
var import_node_events;
var init_deadline = __esm({
  "src/net/deadline.ts"() {
    "use strict";
    import_node_events = require("node:events");
    init_text();
    init_error();
  }
});

// src/mirror/time-limits.ts
function shortDeadline(overall) {
  return deadlineIn(SHORT_WAIT_MS, { within: overall });
}
var IDLE_MS, SHORT_WAIT_MS;
var init_time_limits = __esm({
  "src/mirror/time-limits.ts"() {
    "use strict";
    init_deadline();
    IDLE_MS = 200;
    SHORT_WAIT_MS = 1e4;
  }
});

// src/net/body.ts
function consume(body, deadline, take) {
  return new Promise((resolve6, reject) => {
    const settle = (error) => {
      clearTimeout(stall);
      stopWatching();
      body.off("data", onData);
      if (error) reject(error);
      else resolve6();
      if (!body.complete) body.destroy();
    };
    const onData = (chunk) => {
      stall.refresh();
      try {
        if (take(chunk)) settle();
      } catch (error) {
        settle(error);
      }
    };
    const stall = setTimeout(
      () => settle(new NetError("reset", `The reply stalled for ${seconds(STALL_MS)}.`)),
      STALL_MS
    );
    const stopWatching = onExpiry(deadline, settle);
    (0, import_node_stream.finished)(body, (error) => settle(error && (deadline.signal.reason ?? toNetError(error))));
    body.on("data", onData);
  });
}
function lengthOf(body) {
  const length = body.headers["content-length"];
  return length === void 0 ? void 0 : Number(length);
}
function tooLarge(limit) {
  return new NetError("too-large", `The reply is ${overLimit(limit)}.`);
}
async function readBody(body, deadline, limit) {
  if ((lengthOf(body) ?? 0) > limit) {
    body.destroy();
    throw tooLarge(limit);
  }
  const chunks = [];
  let size = 0;
  await consume(body, deadline, (chunk) => {
    size += chunk.length;
    if (size > limit) throw tooLarge(limit);
    chunks.push(chunk);
    return false;
  });
  return Buffer.concat(chunks);
}
async function readStart(body, deadline) {
  let start = Buffer.alloc(0);
  await consume(body, deadline, (chunk) => {
    start = Buffer.concat([start, chunk]);
    return start.length >= 16;
  });
  return start;
}
async function streamBody(body, deadline, take) {
  const { socket } = body;
  const freeParsed = (chunk) => void (body.complete || free(chunk));
  socket?.on("data", freeParsed);
  try {
    await consume(body, deadline, (chunk) => {
      const done = take(chunk);
      free(chunk);
      return done;
    });
  } finally {
    socket?.off("data", freeParsed);
  }
}
function free({ buffer, length }) {
  if (length === buffer.byteLength) buffer.transfer?.(0);
}
var import_node_stream, STALL_MS;
var init_body = __esm({
  "src/net/body.ts"() {
    "use strict";
    import_node_stream = require("node:stream");
    init_limits();
    init_text();
    init_deadline();
    init_error();
    STALL_MS = 15e3;
  }
});

// src/net/agent.ts
function closingIdle(agent, idleMs) {
  const timers = /* @__PURE__ */ new WeakMap();
  return agent.on("free", (socket) => {
    const isIdle = () => Object.values(agent.freeSockets).flat().includes(socket);
    clearTimeout(timers.get(socket));
    timers.set(socket, setTimeout(() => isIdle() && socket.destroy(), idleMs).unref());
  });
}
async function createAgent(target, proxy, { tls: tls2, idleMs = 0 }) {
  (0, import_node_dns.setDefaultResultOrder)("ipv4first");
  (0, import_node_net3.setDefaultAutoSelectFamilyAttemptTimeout)(ATTEMPT_MS);
  const secure = target.protocol === "https:";
  if (!proxy) {
    return closingIdle(new (secure ? import_node_https.default : import_node_http.default).Agent({ ...tls2, keepAlive: idleMs > 0, lookup }), idleMs);
  }
  if (proxy.url.protocol.startsWith("socks")) {
    const { SocksProxyAgent } = await Promise.resolve().then(() => __toESM(require("./vendor/socks-proxy-agent.js"), 1));
    const agent = new SocksProxyAgent(proxy.url.href.replace(/^socks5:/, "socks5h:"), {
      socketOptions: { lookup }
    });
    agent.proxy.host = agent.proxy.host?.replace(/^\[|\]$/g, "");
    return agent;
  }
  const options = { ...proxy.tls, lookup };
  return secure ? new (await Promise.resolve().then(() => __toESM(require("./vendor/https-proxy-agent.js"), 1))).HttpsProxyAgent(proxy.url, options) : new (await Promise.resolve().then(() => __toESM(require("./vendor/http-proxy-agent.js"), 1))).HttpProxyAgent(proxy.url, options);
}
var import_node_dns, import_node_http, import_node_https, import_node_net3, LONGEST_IDLE_MS, ATTEMPT_MS, THREADS, lookup;
var init_agent = __esm({
  "src/net/agent.ts"() {
    "use strict";
    import_node_dns = require("node:dns");
    import_node_http = __toESM(require("node:http"), 1);
    import_node_https = __toESM(require("node:https"), 1);
    import_node_net3 = require("node:net");
    LONGEST_IDLE_MS = 1500;
    ATTEMPT_MS = 2e3;
    THREADS = 72;
    lookup = (name, options, callback) => {
      const ours = process.env.UV_THREADPOOL_SIZE === void 0;
      if (ours) process.env.UV_THREADPOOL_SIZE = String(THREADS);
      (0, import_node_dns.lookup)(name, options, callback);
      if (ours) delete process.env.UV_THREADPOOL_SIZE;
    };
  }
});

// src/net/transport.ts
function sendRequest(url, options, answerBy, connectMs) {
  return new Promise((resolve6, reject) => {
    function startRequest(_, onReply) {
      const request = (url.protocol === "https:" ? import_node_https2.default : import_node_http2.default).request(options, onReply);
      if (connectMs && !answerBy.signal.aborted) limitConnecting(request, connectMs, answerBy, reject);
      return request.on("upgrade", (body, socket) => {
        socket.destroy();
        onReply(body);
      });
    }
    transport.requestRaw({ options, parsedUrl: url, httpModule: { request: startRequest } }, null).then(({ message }) => answerBy.signal.aborted ? message.destroy() : resolve6(message), reject).finally(onExpiry(answerBy, reject));
  });
}
function limitConnecting(request, connectMs, answerBy, fail) {
  const limitMs = Math.min(connectMs, Math.ceil(answerBy.remainingMs() / 100) * 100);
  const timer = setTimeout(giveUp, connectMs).unref();
  const stopWatching = onExpiry(answerBy, giveUp);
  function giveUp() {
    fail(
      new NetError("connect-timeout", `The request timed out, with no connection in ${seconds(limitMs)}.`)
    );
    request.destroy();
  }
  request.once("finish", () => {
    clearTimeout(timer);
    stopWatching();
  });
}
var import_node_http2, import_node_https2, LONGEST_TIMER_MS, transport;
var init_transport = __esm({
  "src/net/transport.ts"() {
    "use strict";
    import_node_http2 = __toESM(require("node:http"), 1);
    import_node_https2 = __toESM(require("node:https"), 1);
    init_lib();
    init_text();
    init_deadline();
    init_error();
    LONGEST_TIMER_MS = 2 ** 31 - 1;
    transport = new HttpClient(void 0, [], { socketTimeout: LONGEST_TIMER_MS });
  }
});

// src/net/client.ts
function credentialsFor({ origin }, authorization) {
  return authorization ? { origin, headers: { authorization } } : void 0;
}
function cacheHeaders(fresh) {
  return fresh ? { "cache-control": "no-cache" } : {};
}
function createClient(own, host, log) {
  const agents = /* @__PURE__ */ new Map();
  let trust = own.trust ?? {};
  const tlsTo = (peer, identity) => peer.protocol === "https:" ? tlsOptions(hostOf(peer), trust, identity, host) : void 0;
  const proxyFor = (url) => own.proxy ?? proxyFromEnv(url, host.env);
  function agentFor(url, proxy, identity) {
    return memo(
      agents,
      `${url.origin} ${identity?.cert}`,
      () => createAgent(url, proxy && { url: proxy, tls: tlsTo(proxy, identity) }, {
        tls: tlsTo(url, identity),
        idleMs: own.idleMs
      })
    );
  }
  async function exchange(url, request) {
    const { deadline, answerMs = own.answerMs, method = "GET" } = request;
    const credentials = request.credentials?.origin === url.origin ? request.credentials : void 0;
    const secure = url.protocol === "https:";
    const proxy = proxyFor(url);
    if (proxy) authorizationOfUrl(proxy, log);
    const isAnonymous = !credentials?.identity && !credentials?.headers.authorization;
    const description = `${method} ${displayUrl(url)}${proxy ? ` through ${displayUrl(proxy)}` : ""}${isAnonymous ? " (anonymous)" : ""}`;
    log.debug(description);
    const agent = await agentFor(url, proxy, credentials?.identity);
    const options = {
      // Pass TLS options with the request only when there is a proxy. A direct agent has them already, and Node
      // would not reuse the connection of a request that has its own checkServerIdentity.
      ...proxy && tlsTo(url, credentials?.identity),
      method,
      agent,
      host: hostOf(url),
      port: portOf(url),
      path: url.pathname + url.search,
      headers: {
        host: url.host,
        "user-agent": "setup-kubectl-skew",
        ...request.headers,
        ...credentials?.headers
      },
      signal: deadline.signal,
      maxHeaderSize: LIMITS.textBytes
    };
    const answerBy = answerMs ? deadlineIn(answerMs, { within: deadline }) : deadline;
    const body = await sendRequest(url, options, answerBy, own.connectMs).catch((cause) => {
      const error = proxy ? viaProxy(cause, proxy) : toNetError(cause);
      log.debug(because(description, error.message));
      throw error;
    });
    log.debug(`${description}: ${statusLine(body)}`);
    body.on("error", () => {
    });
    if (proxy && (body.statusCode === 407 || secure && !body.socket.encrypted)) {
      body.destroy();
      const { statusCode = 0 } = body;
      if (statusCode >= 500) throw notReached(proxy, statusLine(body));
      throw new NetError("proxy", `The proxy ${displayUrl(proxy)} answered ${statusLine(body)}.`, statusCode);
    }
    return body;
  }
  async function exchangeWithRoots(url, request) {
    const tried = trust;
    try {
      return await exchange(url, request);
    } catch (error) {
      if (tried.ca !== void 0 || toNetError(error).kind !== "untrusted") throw error;
      if (trust === tried) trust = { ...trust, ca: systemRoots(host) };
      agents.clear();
      return exchange(url, request);
    }
  }
  async function send(request) {
    const sentAt = performance.now();
    let { url } = request;
    try {
      for (let hops = 0; ; hops++) {
        const body = await exchangeWithRoots(url, request);
        const { statusCode = 0, headers } = body;
        if (statusCode >= 200 && statusCode < 300) return { url, body, sentAt };
        discard(body);
        if (request.noRedirects || !REDIRECTS.includes(statusCode) || !headers.location) {
          throw new NetError("status", `The server answered ${statusLine(body)}.`, statusCode, headers);
        }
        url = redirectTarget(url, headers.location, hops);
      }
    } catch (error) {
      const proxy = (0, import_errors46.bestEffort)(() => proxyFor(url));
      throw Object.assign(toNetError(error), {
        proxy: proxy && displayUrl(proxy),
        redirected: url !== request.url,
        elsewhere: url.origin !== request.url.origin
      });
    }
  }
  return { send };
}
function discard(body) {
  if (body.complete || Number(body.headers["content-length"]) <= SHORT_BODY_BYTES) body.resume();
  else body.destroy();
}
function statusLine({ statusCode = 0 }) {
  return `${statusCode} ${import_node_http3.default.STATUS_CODES[statusCode] ?? ""}`.trim();
}
function redirectTarget(from, location, hops) {
  const to = parseUrl(location, from);
  if (hops >= LIMITS.redirects) {
    throw new NetError("redirect", `The server passed the limit of ${LIMITS.redirects} redirects.`);
  }
  if (!to || !/^https?:$/.test(to.protocol)) {
    throw new NetError("redirect", "The server redirects to something that is not an http(s) URL.");
  }
  if (from.protocol === "https:" && to.protocol === "http:") {
    throw new NetError(
      "redirect",
      `The server redirects from https to plain http (${to.host}), which is never followed.`
    );
  }
  return to;
}
function notReached(proxy, answer) {
  return new NetError(
    "behind-proxy",
    `The server cannot be reached through the proxy ${displayUrl(proxy)}, which answered ${answer}.`
  );
}
function viaProxy(error, proxy) {
  const socksAnswer = /rejected connection - (\w*(?:Refused|Unreachable|Expired|Failure))/.exec(
    (0, import_errors46.messageOf)(error)
  )?.[1];
  if (socksAnswer) return notReached(proxy, socksAnswer);
  const { kind, message } = toNetError(error);
  return ["name-not-found", "dns-failed", "refused", "other"].includes(kind) ? new NetError("proxy", because(`The proxy ${displayUrl(proxy)} cannot be reached`, message)) : new NetError(kind, `${message.replace(/\.$/, "")}, at or behind the proxy ${displayUrl(proxy)}.`);
}
var import_node_http3, import_errors46, REDIRECTS, SHORT_BODY_BYTES;
var init_client = __esm({
  "src/net/client.ts"() {
    "use strict";
    import_node_http3 = __toESM(require("node:http"), 1);
    init_collections();
    import_errors46 = require("./errors.js");
    init_limits();
    init_text();
    init_agent();
    init_deadline();
    init_error();
    init_proxy_rules();
    init_tls();
    init_transport();
    init_url();
    REDIRECTS = [301, 302, 303, 307, 308];
    SHORT_BODY_BYTES = 64 * 1024;
  }
});

// src/net/retry.ts
async function retrying(policy, deadline, attempt) {
  for (let failures = 1; ; failures++) {
    try {
      return await attempt();
    } catch (error) {
      const wait = error instanceof NetError ? policy(error, failures) : void 0;
      if (wait === void 0 || wait >= deadline.remainingMs()) throw error;
      await (0, import_promises3.setTimeout)(wait);
    }
  }
}
function isBusy({ kind, status }) {
  return kind === "status" && (status === 429 || status >= 500);
}
function retryAfterMs({ headers }) {
  const value = headers["retry-after"] ?? "";
  const date = value.endsWith("GMT") ? Date.parse(value) : Number.NaN;
  const ms = /^\d+$/.test(value) ? Number(value) * 1e3 : date - Date.now();
  return Number.isNaN(ms) ? void 0 : Math.max(ms, 0);
}
var import_promises3;
var init_retry = __esm({
  "src/net/retry.ts"() {
    "use strict";
    import_promises3 = require("node:timers/promises");
    init_error();
  }
});

// src/mirror/backoff.ts
function isTemporary(error) {
  return ["reset", "dns-failed", "behind-proxy"].includes(error.kind) || isBusy(error) || error.status === 408;
}
var RETRIES, FIRST_WAIT_MS, withBackoff;
var init_backoff = __esm({
  "src/mirror/backoff.ts"() {
    "use strict";
    init_retry();
    RETRIES = 4;
    FIRST_WAIT_MS = 200;
    withBackoff = (error, failures) => {
      if (!isTemporary(error) || failures > RETRIES) return void 0;
      const backoff = FIRST_WAIT_MS * 2 ** (failures - 1) * (0.5 + Math.random() / 2);
      return Math.max(backoff, retryAfterMs(error) ?? 0);
    };
  }
});

// src/mirror/kept-parts.ts
function restoreParts(folder, size, file) {
  const kept = namesIn(folder).filter((name) => name.startsWith(`${size}-`)).map((name) => ({ path: (0, import_node_path17.join)(folder, name), start: Number(name.split("-")[1]) })).sort((a, b) => a.start - b.start);
  const missing = [];
  let next = 0;
  for (const { path: path2, start } of kept) {
    if (start > next) missing.push({ next, end: start });
    next = Math.max(next, start);
    (0, import_errors47.bestEffort)(() => {
      for (const chunk of chunksOf(path2, next - start)) {
        file.write(chunk, next);
        next += chunk.length;
      }
    });
  }
  return next < size ? [...missing, { next, end: size }] : missing;
}
function keepingParts(folder, size, file) {
  const paths = /* @__PURE__ */ new Map();
  return (chunk, position2) => {
    file.write(chunk, position2);
    (0, import_errors47.bestEffort)(() => {
      const started = paths.get(position2);
      const path2 = started ?? (0, import_node_path17.join)(folder, `${size}-${position2}-${process.pid}`);
      paths.delete(position2);
      if (!started) makeDirectory(folder);
      (0, import_node_fs12.appendFileSync)(path2, chunk, { flag: started ? "a" : "w" });
      if (!started) giveToOwner(path2);
      paths.set(position2 + chunk.length, path2);
    });
  };
}
var import_node_fs12, import_node_path17, import_errors47;
var init_kept_parts = __esm({
  "src/mirror/kept-parts.ts"() {
    "use strict";
    import_node_fs12 = require("node:fs");
    import_node_path17 = require("node:path");
    import_errors47 = require("./errors.js");
    init_files();
    init_owner();
  }
});

// src/mirror/download-file.ts
async function downloadFile(request, file, overall, { fresh, partsFolder }) {
  const send = (deadline2, headers) => request(deadline2, { ...cacheHeaders(fresh), ...headers });
  const reply = await retrying(withBackoff, overall, () => send(overall, {})).catch(ifMissing);
  if (!reply) return false;
  const { body: first, sentAt } = reply;
  const deadline = deadlineIn(overall.remainingMs() + 1e3, { within: overall });
  const size = lengthOf(first) ?? Number.POSITIVE_INFINITY;
  const offersRanges = first.headers["accept-ranges"] === "bytes" && Number.isFinite(size);
  const keepsIn = offersRanges && !fresh ? partsFolder : void 0;
  const write = keepsIn ? keepingParts(keepsIn, size, file) : file.write;
  const main = { next: 0, end: size };
  let others;
  async function openRange({ next, end }) {
    const { body } = await send(deadline, { range: `bytes=${next}-${end < size ? end - 1 : ""}` });
    const [, from, total] = /^bytes (\d+)-\d+\/(\d+|\*)$/.exec(body.headers["content-range"] ?? "") ?? [];
    const sameFile = total === "*" || !Number.isFinite(size) || Number(total) === size;
    if (body.statusCode === 206 && Number(from) === next && sameFile) return body;
    body.destroy();
  }
  async function resume(part) {
    const range = await openRange(part).catch(
      (error) => hasStatus(error, 416) ? void 0 : Promise.reject(error)
    );
    return range ? writePart(range, part.next, part) : writePart((await send(deadline, {})).body, 0, part);
  }
  async function writePart(body, position2, part) {
    await streamBody(body, deadline, (chunk) => {
      const piece = chunk.subarray(Math.max(part.next - position2, 0), part.end - position2);
      write(piece, part.next);
      part.next += piece.length;
      position2 += chunk.length;
      return part.next >= part.end;
    });
    if (Number.isFinite(part.end) && part.next < part.end) {
      throw new NetError("reset", "The reply ended early.");
    }
  }
  function fill(part, opened) {
    return retrying(withBackoff, deadline, async function attempt() {
      const [start, body] = [part.next, opened];
      opened = void 0;
      if (start >= part.end) return;
      await (body ? writePart(body, start, part) : resume(part)).catch((error) => {
        const cut = error instanceof NetError && error.kind === "reset";
        return cut && part.next - start >= REAL_PROGRESS ? attempt() : Promise.reject(error);
      });
    });
  }
  async function addConnections() {
    const step = Math.ceil((size - main.next) / CONNECTIONS);
    const split = main.next + step;
    const parts = Array.from({ length: CONNECTIONS - 1 }, (_, index) => ({
      next: split + index * step,
      end: Math.min(split + (index + 1) * step, size)
    }));
    const bodies = await Promise.all(parts.map((part) => openRange(part).catch(() => void 0)));
    if (bodies.includes(void 0) || main.next >= split) {
      for (const body of bodies) body?.destroy();
      return;
    }
    main.end = split;
    others = Promise.all(parts.map((part, index) => fill(part, bodies[index])));
    others.catch(deadline.cancel);
  }
  const paceCheck = setTimeout(() => {
    const wholeFileMs = (performance.now() - sentAt) * size / main.next;
    if (offersRanges && wholeFileMs > SLOW.wholeFileMs) void addConnections();
  }, SLOW.measuredAfterMs);
  try {
    if (Number.isFinite(size)) file.expect(size);
    const missing = keepsIn ? restoreParts(keepsIn, size, file) : [main];
    if (missing[0]?.next === 0 && missing[0].end === size) {
      await fill(main, first);
      await others;
    } else {
      clearTimeout(paceCheck);
      first.destroy();
      await Promise.all(missing.map((part) => fill(part)));
    }
    return true;
  } finally {
    clearTimeout(paceCheck);
    deadline.cancel();
    first.destroy();
  }
}
var CONNECTIONS, SLOW, REAL_PROGRESS;
var init_download_file = __esm({
  "src/mirror/download-file.ts"() {
    "use strict";
    init_body();
    init_client();
    init_deadline();
    init_error();
    init_retry();
    init_backoff();
    init_kept_parts();
    CONNECTIONS = 4;
    SLOW = { measuredAfterMs: 50, wholeFileMs: 500 };
    REAL_PROGRESS = 64 * 1024;
  }
});

// src/mirror/explain-failure.ts
function loginRemedy(authorization, isFirst) {
  if (authorization?.startsWith("Bearer ")) {
    return 'We sent {mirror-token} as a Bearer token: check that it is current and may read there. If the mirror wants Basic authentication, as Nexus and many registries do, set {mirror-token} to "Basic " and the base64 of user:password.';
  }
  if (authorization)
    return "Check that the login, from {mirror-token} or the URL, is current and may read there.";
  return isFirst ? 'Set {mirror-token} to a token that may read there, or to "Basic " and the base64 of user:password.' : "Put user:password@ into this mirror's URL, as {mirror-token} goes only to the first mirror.";
}
function mirrorFailure(task, overall, ifRefused) {
  return (error) => {
    if (!(error instanceof NetError)) throw error;
    throw (0, import_errors48.failure)(
      codeFor(error),
      because(`Cannot ${task}`, error.message),
      aboutProxy(error) + remedy(error, overall, ifRefused)
    );
  };
}
function aboutProxy({ proxy, kind }) {
  if (!proxy || kind === "proxy" || kind === "behind-proxy") return "";
  return `The request went through the proxy ${proxy}. If that proxy does not lead to the mirror, list the mirror in NO_PROXY. `;
}
function codeFor(error) {
  if (error.kind === "connect-timeout") return "mirror-unreachable";
  const isDown = isTemporary(error) || ["timeout", "refused", "name-not-found"].includes(error.kind);
  return isDown ? "mirror-down" : "mirror";
}
function remedy(error, overall, ifRefused) {
  if (error.kind === "timeout" && overall.signal.aborted) {
    return "Raise {download-timeout}, or set {mirror} to a nearer one.";
  }
  if (isBusy(error)) {
    const wait = retryAfterMs(error);
    return `${wait ? `It asks for a wait of ${Math.ceil(wait / 1e3)} s. ` : ""}Try again later, or set {mirror} to another one.`;
  }
  if (error.kind === "status" && [401, 403].includes(error.status)) {
    return error.elsewhere ? "That was after a redirect to another origin, where credentials never follow: set {mirror} to that address." : ifRefused();
  }
  return REMEDIES[error.kind] ?? "Check {mirror}, and that this machine can reach it (behind a proxy, set HTTPS_PROXY).";
}
var import_errors48, REMEDIES;
var init_explain_failure = __esm({
  "src/mirror/explain-failure.ts"() {
    "use strict";
    import_errors48 = require("./errors.js");
    init_error();
    init_retry();
    init_text();
    init_backoff();
    REMEDIES = {
      untrusted: "Add the mirror's CA to the system's roots, or name it in NODE_EXTRA_CA_CERTS or SSL_CERT_FILE.",
      "too-large": "Check that the mirror serves kubectl releases.",
      "wrong-name": "Use one of those names in {mirror}.",
      "wrong-purpose": "Issue the mirror's certificate again for server use.",
      expired: "Renew the mirror's certificate, or correct this machine's clock.",
      "behind-proxy": "Check {mirror}. If the proxy has no route to it, list it in NO_PROXY.",
      proxy: "Check HTTPS_PROXY and its credentials, or list the mirror in NO_PROXY."
    };
  }
});

// src/mirror/oci/docker-login.ts
function findLogin({ host: registry, mirrorToken }, { isFirst, host, log }) {
  if (mirrorToken) return { remedy: loginRemedy(mirrorToken, isFirst) };
  const otherwise = `Otherwise: ${loginRemedy(void 0, isFirst)}`;
  const none = { remedy: `Run docker login for ${registry} first. ${otherwise}` };
  const home = homeOf(host);
  const directory = host.env.DOCKER_CONFIG || home && (0, import_node_path18.join)(home, ".docker");
  const path2 = directory && resolvePath((0, import_node_path18.join)(directory, "config.json"), host);
  if (!path2 || !mayExist(path2)) return none;
  const config = parseJsonObject((0, import_errors51.bestEffort)(() => readText(path2, "Docker's settings")) ?? "");
  if (!config) return { remedy: `${path2} cannot be read as JSON. Correct it. ${otherwise}` };
  const dockerLogin = authorizationOf(entryFor(config.auths, registry), log);
  if (dockerLogin) {
    return {
      dockerLogin,
      remedy: `The login in ${path2} was refused. Run docker login again. ${otherwise}`
    };
  }
  const helper = entryFor(config.credHelpers, registry) ?? config.credsStore;
  return typeof helper === "string" && helper ? {
    remedy: `${path2} leaves the login to the credential helper ${quote(helper)}, which is not run. Log in without a helper. ${otherwise}`
  } : none;
}
function entryFor(entries, registry) {
  const hostIn = (key2) => key2.toLowerCase().replace(/^https?:\/\/|\/.*/g, "").replace(/^(index|registry-1)\.docker\.io$/, "docker.io");
  if (!isFields(entries)) return void 0;
  const key = Object.hasOwn(entries, registry) ? registry : Object.keys(entries).find((each) => hostIn(each) === hostIn(registry));
  return key && entries[key];
}
function authorizationOf(entry, log) {
  const text = (field) => isFields(entry) && typeof entry[field] === "string" ? entry[field] : "";
  const [, user = text("username"), password = text("password")] = /^([^:]*):(.*)$/s.exec(String(Buffer.from(text("auth"), "base64"))) ?? [];
  const secret = text("identitytoken") || password;
  return secret ? basicAuthorization(user, secret, log) : void 0;
}
var import_node_path18, import_errors51;
var init_docker_login = __esm({
  "src/mirror/oci/docker-login.ts"() {
    "use strict";
    import_node_path18 = require("node:path");
    init_collections();
    import_errors51 = require("./errors.js");
    init_url();
    init_files();
    init_host();
    init_read_text();
    init_text();
    init_explain_failure();
  }
});

// src/mirror/oci/layer.ts
function absolute(name) {
  return import_node_path19.posix.resolve("/", name);
}
async function scanLayer(layerPath, wanted, destination, { signal }) {
  const archive = (0, import_tar_stream.extract)();
  (0, import_node_stream2.pipeline)(
    (0, import_node_fs13.createReadStream)(layerPath, { signal }),
    decompressorFor(layerPath),
    archive,
    () => {
    }
  );
  const scan = { entries: /* @__PURE__ */ new Map() };
  try {
    for await (const content of archive) {
      const { name, type, linkname, size } = content.header;
      const path2 = absolute(name);
      scan.entries.set(path2, { type, linkname });
      if (type === "directory") continue;
      const rank = wanted.indexOf(path2);
      const isBestSoFar = type === "file" && rank >= 0 && (!scan.taken || rank <= wanted.indexOf(scan.taken));
      if (isBestSoFar) {
        scan.taken = path2;
        destination.reset();
        destination.expect(size);
      }
      let position2 = 0;
      for await (const chunk of content) {
        signal.throwIfAborted();
        if (isBestSoFar) destination.write(chunk, position2);
        position2 += chunk.length;
      }
    }
  } catch (error) {
    signal.throwIfAborted();
    throw error instanceof import_errors52.Failure ? error : corrupt("A layer is not a tar archive.");
  }
  return scan;
}
function decompressorFor(layerPath) {
  const [start] = chunksOf(layerPath);
  if (start?.[0] === GZIP) return import_node_zlib.default.createGunzip();
  if (start?.[0] !== ZSTD) return new import_node_stream2.PassThrough();
  if (!import_node_zlib.default.createZstdDecompress) {
    throw (0, import_errors52.failure)(
      "install",
      "The image's layers are compressed with zstd, which this Node cannot read.",
      "Use Node 24."
    );
  }
  return import_node_zlib.default.createZstdDecompress();
}
var import_node_fs13, import_node_path19, import_node_stream2, import_node_zlib, import_tar_stream, import_errors52, GZIP, ZSTD;
var init_layer = __esm({
  "src/mirror/oci/layer.ts"() {
    "use strict";
    import_node_fs13 = require("node:fs");
    import_node_path19 = require("node:path");
    import_node_stream2 = require("node:stream");
    import_node_zlib = __toESM(require("node:zlib"), 1);
    import_tar_stream = require("./vendor/tar-stream.js");
    import_errors52 = require("./errors.js");
    init_digest();
    init_files();
    [GZIP, ZSTD] = [31, 40];
  }
});

// src/mirror/oci/find-kubectl.ts
async function takeKubectl(image, scanLayer2) {
  const inFolders = (name) => unique([...image.path, ...USUAL_FOLDERS].map((folder) => absolute(import_node_path20.posix.join(folder, name))));
  const program = image.command.find((word) => KUBECTL.test(word));
  const started = !program ? [] : program.includes("/") ? [import_node_path20.posix.resolve("/", image.workingDir, program)] : inFolders(program);
  const usual = inFolders("kubectl");
  const seen = /* @__PURE__ */ new Map();
  let held;
  async function scan(layer, wanted) {
    const { entries, taken } = await scanLayer2(layer, wanted);
    seen.set(layer, entries);
    if (taken) held = { layer, path: taken };
    return entries;
  }
  async function take(layer, path2) {
    const isHeld2 = () => held?.layer === layer && held.path === path2;
    if (!isHeld2()) await scan(layer, [path2]);
    return isHeld2();
  }
  async function find(paths, links) {
    let visible = links > MAX_LINKS ? [] : paths;
    for (const layer of image.layers) {
      if (visible.length === 0) break;
      const entries = seen.get(layer) ?? await scan(layer, unique([...visible, ...usual]));
      for (const path2 of visible) {
        const entry = entries.get(path2);
        if (entry?.type === "file") return take(layer, path2);
        if (entry?.type === "link") return take(layer, absolute(entry.linkname));
        const target = throughSymlink(path2, entries);
        if (target && await find([target], links + 1)) return true;
      }
      visible = visible.filter((path2) => !hides(entries, path2));
    }
    return false;
  }
  return await find(started, 0) || find(usual, 0);
}
function prefixesOf(path2) {
  return path2 === "/" ? [] : [...prefixesOf(import_node_path20.posix.dirname(path2)), path2];
}
function throughSymlink(path2, entries) {
  const link = prefixesOf(path2).find((prefix) => entries.get(prefix)?.type === "symlink");
  return link && import_node_path20.posix.resolve(import_node_path20.posix.dirname(link), entries.get(link)?.linkname ?? "", `.${path2.slice(link.length)}`);
}
function hides(entries, path2) {
  return prefixesOf(path2).some((prefix) => {
    const { dir, base } = import_node_path20.posix.parse(prefix);
    const entry = entries.get(prefix);
    const replaced = entry !== void 0 && (entry.type !== "directory" || prefix === path2);
    return replaced || [`.wh.${base}`, ".wh..wh..opq"].some((whiteout) => entries.has(import_node_path20.posix.join(dir, whiteout)));
  });
}
var import_node_path20, USUAL_FOLDERS, KUBECTL, MAX_LINKS;
var init_find_kubectl = __esm({
  "src/mirror/oci/find-kubectl.ts"() {
    "use strict";
    import_node_path20 = require("node:path");
    init_collections();
    init_layer();
    USUAL_FOLDERS = [
      "/usr/local/bin",
      "/usr/bin",
      "/bin",
      "/usr/local/sbin",
      "/usr/sbin",
      "/sbin",
      "/opt/bitnami/kubectl/bin",
      "/"
    ];
    KUBECTL = /(^|\/)kubectl([-_.]?v?\d[\d.]*)?([-_]linux[-_]\w+)?$/;
    MAX_LINKS = 8;
  }
});

// src/mirror/oci/image.ts
async function resolveImage(registry, tag, platform, deadline) {
  const wanted = formatPlatform(platform);
  const read = (kind, reference) => retrying(withBackoff, deadline, async () => {
    const byTag = typeof reference === "string";
    const { body } = await registry(`${kind}/${byTag ? reference : formatDigest(reference)}`, {
      deadline,
      headers: { accept: ACCEPT }
    });
    const bytes = await readBody(body, deadline, LIMITS.manifestBytes);
    const expected = byTag ? parseDigest(body.headers["docker-content-digest"]) : reference;
    const what = kind === "blobs" ? "The image's configuration" : "The image's manifest";
    if (expected) checkDigest(expected, (0, import_node_crypto4.createHash)(expected.algorithm).update(bytes).digest("hex"), what);
    return parseJsonObject(String(bytes)) ?? malformed();
  });
  let manifest = await read("manifests", tag).catch(ifMissing);
  let namedPlatform = "";
  for (let depth = 0; manifest?.manifests !== void 0; depth++) {
    if (depth === MAX_INDEX_DEPTH) malformed();
    const entries = arrayOf(manifest.manifests).filter(isFields);
    const entry = entries.find((item) => platformOf(item.platform) === wanted) ?? entries.find((item) => !platformOf(item.platform));
    if (!entry) {
      const platforms = entries.map((item) => platformOf(item.platform));
      return { platforms: platforms.filter((name) => name !== "unknown/unknown") };
    }
    namedPlatform ||= platformOf(entry.platform);
    manifest = await read("manifests", blobOf(entry).digest);
  }
  if (!manifest) return void 0;
  const configBlob = blobOf(manifest.config);
  const config = configBlob.size > "{}".length ? await read("blobs", configBlob.digest) : {};
  namedPlatform = platformOf(config) || namedPlatform;
  if (namedPlatform && namedPlatform !== wanted) return { platforms: [namedPlatform] };
  const layers = arrayOf(manifest.layers);
  const file = layers.find((layer) => fileNameOf(layer) === executableName("kubectl", platform));
  const archives = namedPlatform ? layers : layers.filter((layer) => fileNameOf(layer) === void 0);
  const { Entrypoint, Cmd, Env, WorkingDir } = isFields(config.config) ? config.config : {};
  const command = [...arrayOf(Entrypoint), ...arrayOf(Cmd)].join(" ").split(/\s+/);
  const path2 = arrayOf(Env).map(String).findLast((variable) => variable.startsWith("PATH="));
  return {
    hasNoPlatform: !namedPlatform,
    file: file === void 0 ? void 0 : blobOf(file),
    layers: archives.map(blobOf).reverse(),
    command,
    workingDir: String(WorkingDir ?? ""),
    path: path2?.slice("PATH=".length).split(":") ?? []
  };
}
function formatDigest({ algorithm, hex }) {
  return `${algorithm}:${hex}`;
}
function parseDigest(value) {
  if (typeof value !== "string" || !/^(sha256:[0-9a-f]{64}|sha512:[0-9a-f]{128})$/.test(value)) {
    return void 0;
  }
  const [algorithm, hex] = value.split(":");
  return { algorithm, hex };
}
function blobOf(descriptor) {
  if (!isFields(descriptor) || typeof descriptor.size !== "number") malformed();
  return { digest: parseDigest(descriptor.digest) ?? malformed(), size: descriptor.size };
}
function fileNameOf(layer) {
  const annotations = isFields(layer) && isFields(layer.annotations) ? layer.annotations : {};
  const title = annotations["org.opencontainers.image.title"];
  if (typeof title !== "string" || annotations["io.deis.oras.content.unpack"] === "true") return void 0;
  return /\.(tar|tgz|gz|zst)$/.test(title) ? void 0 : title.split("/").at(-1);
}
function platformOf(value) {
  return isFields(value) && value.os && value.architecture ? truncate(`${value.os}/${value.architecture}`, 40) : "";
}
function arrayOf(value) {
  return Array.isArray(value) ? value : [];
}
function malformed() {
  throw new NetError("content", "The reply is not an OCI or Docker image.");
}
var import_node_crypto4, ACCEPT, MAX_INDEX_DEPTH;
var init_image = __esm({
  "src/mirror/oci/image.ts"() {
    "use strict";
    import_node_crypto4 = require("node:crypto");
    init_collections();
    init_limits();
    init_body();
    init_error();
    init_retry();
    init_platform();
    init_digest();
    init_text();
    init_backoff();
    ACCEPT = [
      "application/vnd.oci.image.index.v1+json",
      "application/vnd.oci.image.manifest.v1+json",
      "application/vnd.docker.distribution.manifest.list.v2+json",
      "application/vnd.docker.distribution.manifest.v2+json"
    ].join(", ");
    MAX_INDEX_DEPTH = 3;
  }
});

// src/mirror/oci/token.ts
function tokenUrl(challenge, registry, repository) {
  const field = (name) => new RegExp(`\\b${name}="?([^",]*)`, "i").exec(challenge)?.[1] ?? "";
  const url = parseUrl(field("realm"));
  const local = url?.protocol === "http:" && isLoopback(url) && isLoopback(registry);
  if (!url || !(url.protocol === "https:" || local)) {
    throw new NetError("redirect", "The registry's token service is not an https URL.");
  }
  if (field("service")) url.searchParams.set("service", field("service"));
  url.searchParams.set("scope", `repository:${repository}:pull`);
  return url;
}
async function fetchToken(client, request) {
  const { body } = await client.send(request).catch((error) => {
    throw hasStatus(error, 404, 410) ? new NetError("content", "The registry's token service was not found.") : error;
  });
  const reply = parseJsonObject(String(await readBody(body, request.deadline, LIMITS.textBytes)));
  const token = reply?.token || reply?.access_token;
  if (typeof token === "string" && isHeaderValue(token)) return token;
  throw new NetError("content", "The registry's token service gave no token.");
}
var init_token = __esm({
  "src/mirror/oci/token.ts"() {
    "use strict";
    init_collections();
    init_limits();
    init_body();
    init_error();
    init_url();
  }
});

// src/mirror/oci/registry-client.ts
function connectRegistry({ host: registryHost, repository, mirrorToken }, login, { answerMs, connectMs, host, log }) {
  const client = createClient({ idleMs: IDLE_MS, answerMs, connectMs }, host, log);
  const apiHost = registryHost === "docker.io" ? "registry-1.docker.io" : registryHost;
  let base = new URL(`https://${apiHost}/v2/${repository}/`);
  let accepted;
  async function get(target, request, authorization) {
    const url = new URL(target, base);
    try {
      return await client.send({ ...request, url, credentials: credentialsFor(base, authorization) });
    } catch (error) {
      const isPlainHttp = error instanceof NetError && error.kind === "not-tls" && !error.redirected;
      if (!isPlainHttp || typeof target !== "string" || url.protocol === "http:") throw error;
      if (!isLoopback(base)) {
        throw new NetError(
          "not-tls",
          "The registry does not speak TLS, and plain http is only for a loopback registry."
        );
      }
      base = new URL(`http://${apiHost}${base.pathname}`);
      return get(target, request, authorization);
    }
  }
  function waysToLogIn({ status, headers }, deadline) {
    const asItIs = (authorization) => async () => authorization;
    if (status !== 401) return mirrorToken ? [asItIs(mirrorToken)] : [];
    const { dockerLogin } = login();
    const challenge = /\bBearer\s.*/i.exec(headers["www-authenticate"] ?? "")?.[0];
    if (!challenge) return [mirrorToken, dockerLogin].filter((value) => value !== void 0).map(asItIs);
    const exchanged = (authorization) => async () => {
      const url = tokenUrl(challenge, base, repository);
      const token = await fetchToken(client, {
        url,
        credentials: credentialsFor(url, authorization),
        deadline
      });
      log.secret(token);
      return `Bearer ${token}`;
    };
    if (mirrorToken?.startsWith("Bearer ")) return [asItIs(mirrorToken), exchanged(mirrorToken)];
    if (mirrorToken) return [exchanged(mirrorToken), asItIs(mirrorToken)];
    if (dockerLogin) return [exchanged(dockerLogin), exchanged()];
    return [exchanged()];
  }
  async function getAfterLogin(target, request, refusal3) {
    for (const logIn of waysToLogIn(refusal3, request.deadline)) {
      try {
        const authorization = await logIn();
        const reply = await get(target, request, authorization);
        accepted = authorization;
        return reply;
      } catch (error) {
        if (!hasStatus(error, 401, 403)) throw error;
      }
    }
    throw refusal3;
  }
  return async (target, request) => {
    const sent = accepted;
    try {
      return await get(target, request, sent);
    } catch (error) {
      if (!hasStatus(error, ...sent ? [401] : [401, 403, 404])) throw error;
      if (error.elsewhere || new URL(target, base).origin !== base.origin) throw error;
      return getAfterLogin(target, request, error);
    }
  };
}
var init_registry_client = __esm({
  "src/mirror/oci/registry-client.ts"() {
    "use strict";
    init_client();
    init_error();
    init_url();
    init_time_limits();
    init_token();
  }
});

// src/mirror/oci/tags.ts
async function listTags(registry, overall) {
  const pages = [];
  for (let page = "tags/list"; page; ) {
    if (pages.length >= LIMITS.tagPages) {
      throw new NetError("too-large", `The list is longer than the limit of ${LIMITS.tagPages} pages.`);
    }
    const target = page;
    const deadline = shortDeadline(overall);
    page = await retrying(withBackoff, deadline, async () => {
      const { url, body } = await registry(target, { deadline });
      const reply = parseJsonObject(String(await readBody(body, deadline, LIMITS.manifestBytes)));
      if (!reply) throw new NetError("content", "The reply is not a list of tags.");
      pages.push(reply.tags);
      return nextPage(String(body.headers.link ?? ""), url);
    });
  }
  return pages.flat().filter((tag) => typeof tag === "string");
}
function nextPage(header, current) {
  const link = /<([^>]*)>[^,<]*\brel="?next\b/i.exec(header)?.[1];
  if (link === void 0) return void 0;
  const next = parseUrl(link, current);
  if (!next || ![current.protocol, "https:"].includes(next.protocol)) {
    throw new NetError("redirect", "The link to its next page is not an https URL.");
  }
  return next;
}
var init_tags = __esm({
  "src/mirror/oci/tags.ts"() {
    "use strict";
    init_collections();
    init_limits();
    init_body();
    init_error();
    init_retry();
    init_url();
    init_backoff();
    init_time_limits();
  }
});

// src/mirror/oci/registry-mirror.ts
var registry_mirror_exports = {};
__export(registry_mirror_exports, {
  ociMirror: () => ociMirror
});
function ociMirror(address, options) {
  const { platform } = options;
  const deadline = options.deadline();
  const { label } = address;
  const login = once(() => findLogin(address, options));
  const registry = connectRegistry(address, login, options);
  const failureTo = (task) => mirrorFailure(task, deadline, () => login().remedy);
  const nameOf = (release) => `${label}:${formatVersion(release)}`;
  const published = once(async () => {
    const tags = await listTags(registry, deadline).catch((error) => {
      if (!hasStatus(error, 404)) throw error;
      throw (0, import_errors53.failure)("mirror", `The registry has no repository ${label}.`, "Check the name in {mirror}.");
    }).catch(failureTo(`list the tags of ${label}`));
    return stableReleases(unique(tags.map((tag) => tag.replace(/^v/, ""))));
  });
  async function imageOf(release) {
    const tag = formatVersion(release);
    const image = await resolveImage(registry, tag, platform, deadline) ?? await resolveImage(registry, tag.slice(1), platform, deadline);
    if (!image) return void 0;
    if ("layers" in image) {
      if (!image.hasNoPlatform || formatPlatform(platform) === formatPlatform(options.host)) return image;
      throw (0, import_errors53.failure)(
        "release-skipped",
        `${nameOf(release)} names no platform, and a kubectl for ${formatPlatform(platform)} cannot be run here to check it.`,
        "Push it with its platform, as `oras push --artifact-platform` does."
      );
    }
    throw (0, import_errors53.failure)(
      "release-skipped",
      `${nameOf(release)} has no image for ${formatPlatform(platform)}, only for ${listOf(unique(image.platforms))}.`,
      "Use an http(s) or directory mirror on this platform."
    );
  }
  async function pull({ digest, size }, file, how) {
    if (size > LIMITS.binaryBytes) throw tooLarge(LIMITS.binaryBytes);
    const send = (deadline2, headers) => registry(`blobs/${formatDigest(digest)}`, { deadline: deadline2, headers });
    if (!await downloadFile(send, file, deadline, how))
      throw new NetError("content", "A layer of the image is missing.");
    file.check(digest, "A layer");
  }
  return {
    label,
    trust: () => "own",
    signature: async () => ({ status: "absent", reason: "A registry has no signature files." }),
    async latest() {
      const [release] = await published();
      if (!release) {
        throw (0, import_errors53.failure)(
          "mirror",
          `${label} has no tag that names a stable release.`,
          "Push one such as v1.33.2."
        );
      }
      return { ...release, listed: true };
    },
    releases: async (minor) => (await published()).filter((release) => release.minor === minor),
    has: (release) => imageOf(release).then(Boolean, failureTo(`look for ${nameOf(release)}`)),
    async fetch(release, file, how) {
      const explain = failureTo(`pull ${nameOf(release)}`);
      const image = await imageOf(release).catch(explain);
      if (!image) return false;
      if (image.file) {
        await pull(image.file, file, how).catch(explain);
        return true;
      }
      const found = await takeKubectl(image, async (layer, wanted) => {
        const archive = file.createArchive();
        try {
          await pull(layer, archive, how);
          return await scanLayer(archive.path, wanted, file, deadline);
        } finally {
          archive.discard();
        }
      }).catch(explain);
      if (found) return true;
      throw (0, import_errors53.failure)(
        "install",
        `The image ${nameOf(release)} has no kubectl, neither as its entrypoint nor in the usual bin folders.`,
        "Set {mirror} to a copy of registry.k8s.io/kubectl. With oras, push a file that is named kubectl."
      );
    }
  };
}
var import_errors53;
var init_registry_mirror = __esm({
  "src/mirror/oci/registry-mirror.ts"() {
    "use strict";
    init_collections();
    import_errors53 = require("./errors.js");
    init_limits();
    init_body();
    init_error();
    init_platform();
    init_version();
    init_text();
    init_download_file();
    init_explain_failure();
    init_docker_login();
    init_find_kubectl();
    init_image();
    init_layer();
    init_registry_client();
    init_tags();
  }
});

// src/dispatch/decide-anew.ts
var decide_anew_exports = {};
__export(decide_anew_exports, {
  decideAnew: () => decideAnew
});
module.exports = __toCommonJS(decide_anew_exports);

// src/cache/cache.ts
var import_node_fs7 = __toESM(require("node:fs"), 1);
var import_node_path7 = require("node:path");

// node_modules/@actions/tool-cache/lib/tool-cache.js
var core = __toESM(require_core());
var fs = __toESM(require("fs"));
var os = __toESM(require("os"));
var path = __toESM(require("path"));
var semver = __toESM(require_semver2());
var import_assert = require("assert");
var IS_WINDOWS = process.platform === "win32";
var IS_MAC = process.platform === "darwin";
function findAllVersions(toolName, arch2) {
  const versions2 = [];
  arch2 = arch2 || os.arch();
  const toolPath = path.join(_getCacheDirectory(), toolName);
  if (fs.existsSync(toolPath)) {
    const children = fs.readdirSync(toolPath);
    for (const child of children) {
      if (isExplicitVersion(child)) {
        const fullPath = path.join(toolPath, child, arch2 || "");
        if (fs.existsSync(fullPath) && fs.existsSync(`${fullPath}.complete`)) {
          versions2.push(child);
        }
      }
    }
  }
  return versions2;
}
function isExplicitVersion(versionSpec) {
  const c = semver.clean(versionSpec) || "";
  core.debug(`isExplicit: ${c}`);
  const valid2 = semver.valid(c) != null;
  core.debug(`explicit? ${valid2}`);
  return valid2;
}
function _getCacheDirectory() {
  const cacheDirectory = process.env["RUNNER_TOOL_CACHE"] || "";
  (0, import_assert.ok)(cacheDirectory, "Expected RUNNER_TOOL_CACHE to be defined");
  return cacheDirectory;
}

// src/cache/cache.ts
init_collections();
var import_errors9 = require("./errors.js");
init_platform();
init_version();

// src/system/cache-dir.ts
var import_node_fs4 = require("node:fs");
var import_node_os3 = require("node:os");
var import_node_path4 = require("node:path");
var import_errors5 = require("./errors.js");
init_files();
init_host();
var SET_CACHE_DIR = "Set KUBECTL_SKEW_CACHE_DIR to a folder that this user can write to.";
function fallbackCacheDir(host) {
  const temp = runnerTemp(host);
  if (temp) return (0, import_node_path4.resolve)(temp, "kubectl-skew-cache");
  const path2 = userTempFolder(host);
  const stats = (0, import_errors5.bestEffort)(() => (0, import_node_fs4.lstatSync)(path2, { throwIfNoEntry: false }));
  const isPrivate = stats?.isDirectory() && stats.uid === process.getuid?.() && (stats.mode & 63) === 0;
  return isPrivate ? path2 : void 0;
}
function makeFallbackCacheDir(host) {
  if (!runnerTemp(host) && process.getuid) (0, import_errors5.bestEffort)(() => (0, import_node_fs4.mkdirSync)(userTempFolder(host), 448));
  return fallbackCacheDir(host);
}
function makeTemporaryCacheDir(host) {
  try {
    return makeFallbackCacheDir(host) ?? makeTempDir(host);
  } catch (error) {
    throw (0, import_errors5.failure)(
      "file",
      `Neither the cache nor the temporary folder can be written (${(0, import_errors5.codeOf)(error)}).`,
      SET_CACHE_DIR
    );
  }
}
function noLastingCache({ cacheDir, cacheIsTemporary }, host) {
  const reason = cacheIsTemporary ? "HOME is not set" : `The cache ${cacheDir} cannot be written`;
  const folder = fallbackCacheDir(host) ?? userTempFolder(host);
  if (!mayWriteTo((0, import_node_path4.dirname)(folder))) {
    return {
      code: "file",
      cause: `${reason}, and ${(0, import_node_path4.dirname)(folder)} cannot be written, so downloads fail.`,
      remedy: SET_CACHE_DIR
    };
  }
  const isUsable = fallbackCacheDir(host) || process.getuid && !mayExist(folder);
  const outcome = isUsable ? `Downloads go to ${folder}.` : `Each run downloads again, as ${folder} is not known to be a folder of this user's with mode 0700.`;
  return { code: "file", cause: `${reason}.`, outcome, remedy: SET_CACHE_DIR };
}
function userTempFolder({ cwd }) {
  return (0, import_node_path4.resolve)(cwd, (0, import_node_os3.tmpdir)(), `kubectl-skew-cache-${process.getuid?.()}`);
}

// src/cache/cache.ts
init_digest();
init_files();

// src/system/replace-file.ts
var import_node_fs5 = require("node:fs");
var import_node_os4 = require("node:os");
var import_node_path5 = require("node:path");
init_collections();
var import_errors7 = require("./errors.js");
init_digest();
init_files();
init_owner();
var WINDOWS = process.platform === "win32";
var HELD_MS = 5e3;
var PAUSE_MS = 50;
var TEMP_NAME = /^\.draft-([0-9a-f]+)-(\d+)-/;
var ABANDONED_MS = 60 * 60 * 1e3;
var processSpace = once(
  () => digestOf([(0, import_node_os4.hostname)(), (0, import_errors7.bestEffort)(() => (0, import_node_fs5.readlinkSync)("/proc/self/ns/pid"))]).slice(0, 12)
);
function tempPath(directory, name) {
  const random = Math.random().toString(36).slice(2);
  return (0, import_node_path5.join)(directory, `.draft-${processSpace()}-${process.pid}-${random}-${name}`);
}
function replaceFile(path2, create) {
  const temp = tempPath((0, import_node_path5.dirname)(path2), (0, import_node_path5.basename)(path2));
  try {
    create(temp);
    giveToOwner(temp);
    whileHeld(() => renameOver(temp, path2, (0, import_node_path5.dirname)(path2)));
  } finally {
    (0, import_errors7.bestEffort)(() => (0, import_node_fs5.rmSync)(temp, { force: true }));
  }
}
function renameOver(temp, path2, aside) {
  try {
    (0, import_node_fs5.renameSync)(temp, path2);
  } catch (error) {
    if (!WINDOWS || !path2.endsWith(".exe") || !isFile(path2)) throw error;
    moveAway(path2, aside);
    (0, import_node_fs5.renameSync)(temp, path2);
  }
}
function moveAway(path2, aside) {
  const moved = tempPath(aside, "removed");
  (0, import_node_fs5.renameSync)(path2, moved);
  (0, import_errors7.bestEffort)(() => (0, import_node_fs5.rmSync)(moved));
}
function whileHeld(work) {
  for (const end = Date.now() + HELD_MS; ; ) {
    try {
      return work();
    } catch (error) {
      if (!WINDOWS || !["EPERM", "EBUSY", "EACCES"].includes((0, import_errors7.codeOf)(error)) || Date.now() > end) throw error;
      sleepSync(PAUSE_MS);
    }
  }
}
function writeJson(path2, value, mode = 420) {
  replaceFile(
    path2,
    (temp) => (0, import_node_fs5.writeFileSync)(temp, `${JSON.stringify(value, null, 2)}
`, { mode, flag: "wx" })
  );
}
function removeAbandonedFiles(directory) {
  for (const name of namesIn(directory)) {
    const [, space, pid] = TEMP_NAME.exec(name) ?? [];
    if (!space) continue;
    const path2 = (0, import_node_path5.join)(directory, name);
    const old = Date.now() - (statOf(path2)?.mtimeMs ?? 0) > ABANDONED_MS;
    if (old || space === processSpace() && !isAlive(Number(pid))) (0, import_errors7.bestEffort)(() => (0, import_node_fs5.rmSync)(path2));
  }
}
function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (0, import_errors7.codeOf)(error) === "EPERM";
  }
}

// src/cache/record.ts
var import_node_fs6 = require("node:fs");
var import_node_path6 = require("node:path");
var import_errors8 = require("./errors.js");
init_digest();
init_files();
function recordPath(binary) {
  return `${(0, import_node_path6.dirname)(binary)}.json`;
}
function readRecord(binary) {
  const record = readJson(recordPath(binary));
  return typeof record?.sha256 === "string" ? record : void 0;
}
function writeRecord(binary, { sha256, verified, signer, reported }) {
  const { size, mtimeMs } = (0, import_node_fs6.statSync)(binary);
  const record = { format: 1, sha256, size, mtimeMs, verified, signer, reported };
  writeJson(recordPath(binary), record);
}
function matchesRecord(binary, record) {
  const stats = statOf(binary);
  if (stats?.size === record.size && stats.mtimeMs === record.mtimeMs) return true;
  if ((0, import_errors8.bestEffort)(() => hashFile(binary, "sha256")) !== record.sha256) return false;
  (0, import_errors8.bestEffort)(() => writeRecord(binary, record));
  return true;
}
function unverifiedFile(link) {
  return `${link}.unverified`;
}
function isUnverifiedLink(path2) {
  return isFile(unverifiedFile(path2)) || readRecord((0, import_errors8.bestEffort)(() => (0, import_node_fs6.realpathSync)(path2)) ?? path2)?.verified === false;
}

// src/cache/cache.ts
function ourCache(root, platform) {
  return { root, tool: `kubectl-${platform.os}`, platform };
}
function ourCaches(root, platform, host) {
  return unique([root, fallbackCacheDir(host) ?? root]).map((each) => ourCache(each, platform));
}
function cachePath({ root, tool }) {
  return (0, import_node_path7.join)(root, tool);
}
function entryPath(cache, release, sha256) {
  const { platform } = cache;
  const version = formatVersion(release).slice(1);
  const folder = sha256 ? `${platform.arch}-${sha256.slice(0, 16)}` : platform.arch;
  return (0, import_node_path7.join)(cachePath(cache), version, folder, executableName("kubectl", platform));
}
function listEntries(cache) {
  const saved = process.env.RUNNER_TOOL_CACHE;
  process.env.RUNNER_TOOL_CACHE = cache.root;
  const versions2 = (0, import_errors9.bestEffort)(() => findAllVersions(cache.tool, cache.platform.arch)) ?? [];
  if (saved === void 0) delete process.env.RUNNER_TOOL_CACHE;
  else process.env.RUNNER_TOOL_CACHE = saved;
  const inOurCache = cache.tool !== "kubectl";
  const entry = (version, sha256) => {
    const release = parseRelease(version);
    if (!release) return [];
    const path2 = entryPath(cache, release, sha256);
    return isFile(path2) ? [{ release, path: path2, source: "tool-cache", inOurCache }] : [];
  };
  const furtherBuild = new RegExp(`^${cache.platform.arch}-([0-9a-f]+)\\.complete$`);
  const furtherBuilds = (version) => namesIn((0, import_node_path7.join)(cachePath(cache), version)).flatMap((name) => {
    const sha256 = furtherBuild.exec(name)?.[1];
    return sha256 ? entry(version, sha256) : [];
  });
  return [
    ...versions2.flatMap((version) => entry(version)),
    ...namesIn(cachePath(cache)).flatMap(furtherBuilds)
  ];
}
function canStore(cache, release) {
  const folder = (0, import_node_path7.dirname)(entryPath(cache, release));
  try {
    makeDirectory(cachePath(cache));
    for (const directory of [cachePath(cache), (0, import_node_path7.dirname)(folder), folder].filter(statOf)) {
      const trial = tempPath(directory, "trial");
      import_node_fs7.default.writeFileSync(trial, "");
      (0, import_errors9.bestEffort)(() => whileHeld(() => import_node_fs7.default.rmSync(trial)));
    }
    return true;
  } catch (error) {
    return (0, import_errors9.isDiskFull)(error);
  }
}
function storeEntry(cache, release, temp, facts) {
  let path2 = entryPath(cache, release);
  makeDirectory((0, import_node_path7.dirname)(path2));
  const isThere = () => (0, import_errors9.bestEffort)(() => hashFile(path2, "sha256")) === facts.sha256;
  if (!whileHeld(() => createUnlessTaken(temp, path2) || isThere())) {
    const theirs = readRecord(path2);
    if (!theirs || matchesRecord(path2, theirs)) path2 = entryPath(cache, release, facts.sha256);
    makeDirectory((0, import_node_path7.dirname)(path2));
    whileHeld(() => isThere() || renameOver(temp, path2, cachePath(cache)));
  }
  (0, import_errors9.bestEffort)(() => import_node_fs7.default.chmodSync(path2, 493));
  const record = readRecord(path2);
  const earlier = record?.sha256 === facts.sha256 ? record : facts;
  writeRecord(path2, {
    ...facts,
    verified: facts.verified || earlier.verified,
    signer: facts.signer ?? earlier.signer
  });
  if (!isFile(completeFile(path2))) replaceFile(completeFile(path2), (empty) => import_node_fs7.default.writeFileSync(empty, ""));
  return path2;
}
function createUnlessTaken(temp, path2) {
  if ((0, import_errors9.succeeds)(() => import_node_fs7.default.linkSync(temp, path2))) return true;
  if (statOf(path2)) return false;
  import_node_fs7.default.renameSync(temp, path2);
  return true;
}
function hideEntry(binary) {
  (0, import_errors9.bestEffort)(() => whileHeld(() => import_node_fs7.default.rmSync(completeFile(binary))));
}
function completeFile(binary) {
  return `${(0, import_node_path7.dirname)(binary)}.complete`;
}

// src/kubeconfig/route.ts
var import_node_crypto3 = require("node:crypto");
init_collections();
var import_errors21 = require("./errors.js");
init_files();
init_read_text();

// src/kubeconfig/cluster-flags.ts
init_text();
var FILE_FLAGS = [
  "kubeconfig",
  "certificate-authority",
  "client-certificate",
  "client-key"
];
var CLUSTER_FLAGS = [
  ...FILE_FLAGS,
  "context",
  "cluster",
  "user",
  "server",
  "tls-server-name",
  "insecure-skip-tls-verify",
  "proxy-url",
  "token",
  "username",
  "password",
  "as",
  "as-group",
  "as-uid",
  "disable-compression",
  "request-timeout"
];
function overridesOf(flags) {
  const given = (...names) => Object.fromEntries(names.filter((name) => flags[name]).map((name) => [name, flags[name]]));
  const file = (name) => flags[name] ? { [name]: flags[name], [`${name}-data`]: void 0 } : {};
  const insecure = {
    "insecure-skip-tls-verify": true,
    "certificate-authority": void 0,
    "certificate-authority-data": void 0
  };
  return {
    clusterName: flags.cluster,
    userName: flags.user,
    cluster: {
      ...flags.server && { "tls-server-name": void 0 },
      ...given("server", "tls-server-name", "proxy-url"),
      ...flags["certificate-authority"] && { "insecure-skip-tls-verify": false },
      ...file("certificate-authority"),
      ...isOn(flags["insecure-skip-tls-verify"]) && insecure
    },
    user: {
      ...flags.token && { tokenFile: void 0 },
      ...given("token", "username", "password"),
      ...file("client-certificate"),
      ...file("client-key")
    }
  };
}
function changesRequests(flags) {
  return Boolean(flags.as) || isOn(flags["disable-compression"]) || /[1-9]/.test(flags["request-timeout"] ?? "");
}

// src/kubeconfig/connection.ts
var import_errors16 = require("./errors.js");
init_proxy_rules();
init_tls();
init_url();
init_text();

// src/kubeconfig/entry-reader.ts
init_collections();
var import_errors14 = require("./errors.js");
init_read_text();
var isText = (value) => typeof value === "string";
var isTexts = (value) => Array.isArray(value) && value.every(isText);
var isEntries = (value) => Array.isArray(value) && value.every(isFields);
function readerOf(raw, owner, within = "") {
  const refuse2 = (cause, remedy2) => (0, import_errors14.failure)("kubeconfig", `The kubeconfig's ${owner} cannot be used: ${cause}.`, remedy2);
  function typed(field, is, remedy2) {
    const value = raw[field] ?? void 0;
    if (value === void 0 || is(value)) return value;
    throw refuse2(`${within}${field} has the wrong type`, remedy2);
  }
  const text = (field) => typed(field, isText, "Put it in quotes.") || void 0;
  function file(field) {
    const path2 = text(field);
    return path2 && readText(path2, `the ${field} of ${owner},`);
  }
  function refuseRedacted(field) {
    if (!["REDACTED", "DATA+OMITTED"].includes(text(field) ?? "")) return;
    throw refuse2(`\`kubectl config view\` has hidden its ${field}`, "Run that command again with --raw.");
  }
  return {
    raw,
    refuse: refuse2,
    refuseRedacted,
    text,
    file,
    flag: (field) => typed(field, (value) => typeof value === "boolean", "Write true or false, with no quotes.") ?? false,
    texts: (field) => typed(field, isTexts, "Give a list, and put numbers, yes and no in quotes.") ?? [],
    child(field) {
      const fields = typed(field, isFields, "Give it fields.");
      return fields && readerOf(fields, owner, `${within}${field}.`);
    },
    children: (field) => (typed(field, isEntries, "Give a list of entries.") ?? []).map(
      (item, index) => readerOf(item, owner, `${within}${field}[${index}].`)
    ),
    pem(field) {
      const data = text(`${field}-data`)?.replace(/[\r\n]/g, "");
      if (data === void 0) return file(field);
      refuseRedacted(`${field}-data`);
      if (text(field)) throw refuse2(`it has both ${field} and ${field}-data`, `Remove one.`);
      if (!/^[A-Za-z0-9+/]*={0,2}$/.test(data) || data.length % 4 !== 0) {
        throw refuse2(`${field}-data is not base64`, "Copy it again, whole.");
      }
      return decodeText(Buffer.from(data, "base64"));
    }
  };
}

// src/kubeconfig/user.ts
init_collections();
var import_errors15 = require("./errors.js");
init_tls();
init_url();
var EXEC_GROUP = "client.authentication.k8s.io";
var LEGACY_EXEC_VERSION = `${EXEC_GROUP}/v1alpha1`;
var EXEC_VERSIONS = [`${EXEC_GROUP}/v1`, `${EXEC_GROUP}/v1beta1`, LEGACY_EXEC_VERSION];
var OIDC_MARGIN_MS = 1e4;
function readUser(user, log) {
  const exec = user.child("exec");
  if (exec && user.child("auth-provider")) {
    throw user.refuse("it has both exec and auth-provider", "Remove auth-provider.");
  }
  return {
    authorization: readAuthorization(user, log),
    identity: readIdentity(user, log),
    plugin: exec && readPlugin(exec),
    impersonation: readImpersonation(user),
    authProvider: user.child("auth-provider")?.text("name"),
    needsOidcRefresh: needsOidcRefresh(user)
  };
}
function oidcConfigOf(user) {
  const provider = user.child("auth-provider");
  return provider?.text("name") === "oidc" ? provider.child("config") : void 0;
}
function needsOidcRefresh(user) {
  const config = oidcConfigOf(user);
  if (!config?.text("refresh-token") || ["token", "tokenFile", "username"].some(user.text)) return false;
  const token = config.text("id-token");
  if (!token) return true;
  const claims = claimsOf(token);
  return claims !== void 0 && Number(claims.exp ?? 0) * 1e3 < Date.now() + OIDC_MARGIN_MS;
}
function claimsOf(token) {
  return parseJsonObject(Buffer.from(token.split(".")[1] ?? "", "base64url").toString());
}
function readAuthorization(user, log) {
  const [inline, username, password] = ["token", "username", "password"].map(user.text);
  if (inline && (username || password)) {
    throw user.refuse("it has both a token and a username or password", "Remove one.");
  }
  user.refuseRedacted("password");
  if (username) return basicAuthorization(username, password ?? "", log);
  const readFile = () => user.file("tokenFile")?.trim();
  const fromFile = inline ? (0, import_errors15.bestEffort)(readFile) : readFile();
  if (fromFile === "" && !inline) throw user.refuse("its tokenFile is empty", "Write the token into it.");
  if (!fromFile) user.refuseRedacted("token");
  const token = fromFile || inline || oidcConfigOf(user)?.text("id-token");
  if (!token) return void 0;
  log.secret(token);
  if (!isHeaderValue(token)) {
    throw user.refuse("its token has a line break or another character that HTTP cannot carry", "Remove it.");
  }
  return `Bearer ${token}`;
}
function readIdentity(user, log) {
  const cert = user.pem("client-certificate");
  if (cert === void 0) return void 0;
  const key = user.pem("client-key");
  if (key === void 0) throw user.refuse("it has a client certificate but no client-key", "Add the key.");
  log.secret(key);
  const identity = identityOf(cert, key);
  if (!identity) {
    throw user.refuse(
      "its client certificate and key are not a matching, unencrypted PEM pair",
      "Get the kubeconfig again."
    );
  }
  return identity;
}
function readPlugin(exec) {
  const [apiVersion = "", command, mode] = ["apiVersion", "command", "interactiveMode"].map(exec.text);
  if (!command) throw exec.refuse("its exec has no command", "Name the credential plugin.");
  if (!EXEC_VERSIONS.includes(apiVersion)) {
    throw exec.refuse(`its exec apiVersion is missing or unknown`, `Use ${EXEC_VERSIONS[1]} or /v1.`);
  }
  if (mode ? !["Never", "IfAvailable", "Always"].includes(mode) : apiVersion === EXEC_VERSIONS[0]) {
    throw exec.refuse("its exec interactiveMode is missing or unknown", "Set it to Never or IfAvailable.");
  }
  const env = exec.children("env").map((variable) => [variable.text("name"), variable.text("value") ?? ""]);
  if (env.some(([name]) => !name)) throw exec.refuse("an entry of its exec env has no name", "Give it one.");
  return {
    apiVersion,
    command,
    args: exec.texts("args"),
    env: Object.fromEntries(env),
    installHint: exec.text("installHint"),
    interactiveMode: mode ?? "IfAvailable",
    provideClusterInfo: exec.flag("provideClusterInfo")
  };
}
function readImpersonation(user) {
  const headers = {};
  const add = (name, values) => {
    const encoded = values.flatMap((value) => value ? Buffer.from(value).toString("latin1") : []);
    if (encoded.length > 0) headers[`impersonate-${name}`] = encoded;
  };
  add("user", [user.text("as")]);
  add("uid", [user.text("as-uid")]);
  add("group", user.texts("as-groups"));
  const extra = user.child("as-user-extra");
  for (const key of Object.keys(extra?.raw ?? {})) {
    const name = encodeURIComponent(key).replaceAll("(", "%28").replaceAll(")", "%29");
    add(`extra-${name}`, extra?.texts(key) ?? []);
  }
  if (Object.keys(headers).length > 0 && !user.text("as")) {
    throw user.refuse("it has as-uid, as-groups or as-user-extra without as", "Add as.");
  }
  return headers;
}

// src/kubeconfig/connection.ts
function namesOf(config, name, overrides = {}) {
  const context = readerOf(config.context.get(name) ?? {}, `context ${quote(name)}`);
  return {
    clusterName: overrides.clusterName ?? context.text("cluster") ?? "",
    userName: overrides.userName ?? context.text("user") ?? ""
  };
}
function connectionOf(config, name, log, overrides = {}) {
  const label = `context ${quote(name)}`;
  const { clusterName, userName } = namesOf(config, name, overrides);
  if (!config.cluster.has(clusterName) && !overrides.cluster?.server) {
    throw (0, import_errors16.failure)(
      "kubeconfig",
      `The kubeconfig's ${label} uses the cluster ${quote(clusterName)}, which it does not define.`,
      `Add it, or correct the name. Known clusters: ${listOf([...config.cluster.keys()].map(quote))}.`
    );
  }
  const cluster = readerOf(
    { ...config.cluster.get(clusterName), ...overrides.cluster },
    `cluster ${quote(clusterName)} of ${label}`
  );
  const user = readUser(
    readerOf({ ...config.user.get(userName), ...overrides.user }, `user ${quote(userName)} of ${label}`),
    log
  );
  const url = readServer(cluster);
  const server = baseOf(url);
  const secure = server.protocol === "https:";
  const trust = readTrust(cluster, secure);
  const { authorization, identity } = secure ? user : {};
  const plugin = secure && !authorization && !identity ? user.plugin : void 0;
  return {
    server,
    trust,
    proxy: readProxy(cluster),
    authorization: authorizationOfUrl(url, log) ?? authorization,
    identity,
    plugin,
    impersonation: user.impersonation,
    authProvider: user.authProvider,
    needsOidcRefresh: secure && user.needsOidcRefresh,
    userExists: config.user.has(userName),
    clusterInfo: plugin?.provideClusterInfo ? clusterInfo(cluster, trust) : void 0,
    legacyPlugin: secure && user.plugin?.apiVersion === LEGACY_EXEC_VERSION
  };
}
function baseOf({ origin, pathname }) {
  return new URL(origin + pathname.replace(/\/+/g, "/").replace(/\/$/, ""));
}
function readServer(cluster) {
  const text = cluster.text("server");
  if (!text) throw cluster.refuse("it has no server", "Add its URL.");
  const url = parseServer(text);
  if (!url) throw cluster.refuse("its server is not a URL", "Write it as https://host:port.");
  return url;
}
function parseServer(text) {
  const bare = !text.includes("://");
  const url = parseUrl(bare ? `http://${text}` : text);
  return url && /^https?:$/.test(url.protocol) && (!bare || url.pathname === "/") ? url : void 0;
}
function readTrust(cluster, secure) {
  const pem = cluster.pem("certificate-authority");
  const insecure = cluster.flag("insecure-skip-tls-verify");
  const ca = pem ? certificatesIn(pem).join("\n") : void 0;
  if (secure && pem !== void 0 && insecure) {
    throw cluster.refuse("it has both a certificate authority and insecure-skip-tls-verify", "Remove one.");
  }
  if (secure && ca === "") {
    throw cluster.refuse("its certificate authority holds no PEM certificate", "Get the kubeconfig again.");
  }
  return { ca: ca || void 0, insecure, serverName: cluster.text("tls-server-name") };
}
function readProxy(cluster) {
  const text = cluster.text("proxy-url");
  const proxy = text ? parseProxy(text, ["http", "https", "socks5"]) : void 0;
  if (text && !proxy) {
    throw cluster.refuse(
      "its proxy-url is not valid",
      "Use http://, https:// or socks5://, and percent-encode a password."
    );
  }
  return proxy;
}
function clusterInfo(cluster, { ca, insecure, serverName }) {
  const extension = cluster.children("extensions").find((item) => item.raw.name === "client.authentication.k8s.io/exec");
  return {
    server: cluster.text("server"),
    "tls-server-name": serverName,
    "insecure-skip-tls-verify": insecure || void 0,
    "certificate-authority-data": ca && Buffer.from(cluster.pem("certificate-authority") ?? "").toString("base64"),
    "proxy-url": cluster.text("proxy-url"),
    "disable-compression": cluster.flag("disable-compression") || void 0,
    config: extension?.raw.extension ?? null
  };
}

// src/kubeconfig/load.ts
var import_node_path9 = require("node:path");
init_collections();
var import_errors19 = require("./errors.js");
init_limits();
init_read_text();
init_text();

// src/kubeconfig/parse.ts
var import_errors18 = require("./errors.js");

// src/system/yaml.ts
init_collections();
var import_errors17 = require("./errors.js");
init_limits();
var BOOLEANS = {
  tag: "tag:yaml.org,2002:bool",
  default: true,
  test: /^(?:[yYnN]|[Yy]es|YES|[Nn]o|NO|[Oo]n|ON|[Oo]ff|OFF)$/,
  resolve: (text) => /^(y|on)/i.test(text)
};
var FAULTS = {
  BAD_INDENT: "wrong indentation",
  TAB_AS_INDENT: "a tab as indentation",
  MISSING_CHAR: "a missing colon, quote or bracket",
  BLOCK_AS_IMPLICIT_KEY: "several fields on one line"
};
async function parseYaml(text, what) {
  const json = parseJsonObject(text);
  if (json) return json;
  const refuse2 = (detail) => (0, import_errors17.failure)(
    "file",
    `Cannot read ${what}: it is not valid YAML (${detail}).`,
    "Check its indentation and quotes, and that its line breaks were kept."
  );
  const overLimit2 = (limit) => (0, import_errors17.failure)(
    "limit",
    `Cannot read ${what}: it has more than the limit of ${limit}.`,
    "Check that it is the right file, or trim it."
  );
  const { Composer, Lexer, Parser } = await Promise.resolve().then(() => __toESM(require("./vendor/yaml.js"), 1));
  if (text.length > LIMITS.yamlLines) {
    if (exceeds(text, ["\n"], LIMITS.yamlLines)) throw overLimit2(`${LIMITS.yamlLines} lines`);
    if (exceeds(new Lexer().lex(text), [",", "-", ":", "?"], LIMITS.yamlItems)) {
      throw overLimit2(`${LIMITS.yamlItems} fields and list items`);
    }
  }
  function* tokens() {
    const parser = new Parser();
    for (const lexeme of new Lexer().lex(text)) {
      yield* parser.next(lexeme);
      if (parser.stack.length - 2 > LIMITS.yamlDepth) {
        throw overLimit2(`${LIMITS.yamlDepth} levels of nesting`);
      }
    }
    yield* parser.end();
  }
  const customTags = (tags) => [...tags, BOOLEANS];
  const composer = new Composer({ customTags, merge: true, uniqueKeys: false, logLevel: "error" });
  const [document] = composer.compose(tokens());
  if (!document) return null;
  const error = document.errors.find(({ message }) => !message.startsWith("Comments must be separated"));
  if (error) {
    const line = text.slice(0, error.pos[0]).split("\n").length;
    throw refuse2(`${FAULTS[error.code] ?? "unexpected text"} at line ${line}`);
  }
  try {
    return document.toJS({ maxAliasCount: 2e4 });
  } catch {
    throw refuse2("an alias or merge key cannot be resolved, or expands too far");
  }
}
function exceeds(pieces, counted, limit) {
  let count = 0;
  for (const piece of pieces) if (counted.includes(piece) && ++count > limit) return true;
  return false;
}

// src/kubeconfig/parse.ts
var KEY = /(^|\\n|\{)[\t\p{Zs}]*\\?["']?(apiVersion|kind|clusters|contexts|users|current-context)\\?["']?[ \t]*:([\s"[]|\\[rn]|$)/mu;
var WRAPPERS = [
  {
    name: "a heredoc, such as Terraform's <<EOT",
    start: /<<-? ?['"]?\w+/m,
    whole: /<<-? ?['"]?(\w+)[^\n]*\n(?<inside>.*?)^[ \t]*\1[ \t]*$/gms,
    remedy: "Use terraform output -raw NAME."
  },
  {
    name: "a Markdown code fence",
    start: /^ *(```|~~~)/m,
    whole: /^ *(```|~~~)[`~]*[ \w]*\n(?<inside>.*?)\1[`~]* *$/gms,
    remedy: "Keep only the text inside one fence."
  }
];
var MOST_WRAPPERS = 10;
function looksLikeKubeconfig(text) {
  return /^\s*\{/.test(text) || KEY.test(text);
}
async function parseKubeconfig(pasted, what) {
  const text = plainSpaces(pasted);
  const parsed = await parseYaml(text, what).catch((error) => {
    if (!(0, import_errors18.hasCode)(error, "file")) throw error;
    return error;
  });
  const isError = parsed instanceof import_errors18.Failure;
  const inside = isError || typeof parsed === "string" ? unwrap(text, what) : void 0;
  if (inside !== void 0) {
    return { file: await parseYaml(dedent(plainSpaces(inside)), what), isRepaired: true };
  }
  if (isError) throw parsed;
  return { file: parsed, isRepaired: text !== pasted };
}
function unwrap(text, what) {
  const refuse2 = (wrapper, remedy2) => (0, import_errors18.failure)(
    "kubeconfig",
    `Cannot read ${what}: it is in ${wrapper}, but is not one whole kubeconfig there.`,
    remedy2
  );
  for (const { name, start, whole, remedy: remedy2 } of WRAPPERS) {
    const at = text.search(start);
    if (at < 0 || KEY.test(text.slice(0, at))) continue;
    const starts = text.match(new RegExp(start, "gm"))?.length ?? 0;
    const [first, second] = starts > MOST_WRAPPERS ? [] : text.matchAll(whole);
    if (!first || second) throw refuse2(name, remedy2);
    return first.groups?.inside;
  }
  const line = text.trim().replace(/^[\w.-]+ = (?=")/, "");
  if (line.includes("\n")) {
    return /^(["'])(.*)\1$/s.exec(line)?.[2] ?? /^(.*\n)(EO[TF]|```|~~~)$/s.exec(line)?.[1];
  }
  if (!/\\n|^"\{/.test(line)) return void 0;
  const inside = line.startsWith('"') ? (0, import_errors18.bestEffort)(() => JSON.parse(line)) : line.replace(/^'(.*)'$/, "$1").replace(/(\\r)?\\n/g, "\n");
  if (inside === void 0)
    throw refuse2(
      "quotes, with \\n for its line breaks",
      "Copy it again, or use terraform output -raw or jq -r."
    );
  return inside.replaceAll("\r\n", "\n");
}
function plainSpaces(text) {
  const startOfLine = new RegExp('^(?=.*[^\\P{Zs} ])[\\p{Zs}-]*(?:"?\\w[\\w-]*"?:\\p{Zs})?', "gmu");
  return text.replace(startOfLine, (start) => start.replace(new RegExp("\\p{Zs}", "gu"), " "));
}
function dedent(text) {
  const indent = /^([ \t]*)[^\s#]/m.exec(text)?.[1] ?? "";
  return indent ? text.replace(new RegExp(`^${indent}`, "gm"), "") : text;
}

// src/kubeconfig/secrets.ts
init_collections();

// src/log.ts
init_text();
function hide(text, secrets) {
  return [...secrets].filter((secret) => text.includes(secret)).sort((a, b) => b.length - a.length).reduce((rest, secret) => rest.replaceAll(secret, "***"), text);
}

// src/kubeconfig/secrets.ts
init_url();
init_text();
var SECRET_NAME = /(secret|token|pass(word|wd|phrase)?|(access|api|private|secret)[-_]?key|key-?data)$/i;
function maskEntry(entry, log) {
  const { exec, "auth-provider": provider } = entry;
  const secrets = secretsInFields(entry);
  if (isFields(provider) && isFields(provider.config)) secrets.push(...secretsInFields(provider.config));
  if (isFields(exec)) {
    const variables = Array.isArray(exec.env) ? exec.env.filter(isFields) : [];
    secrets.push(...variables.flatMap(({ name, value }) => secretsInFields({ [String(name)]: value })));
    secrets.push(...secretsInArgs(Array.isArray(exec.args) ? exec.args.map(String) : []));
  }
  secrets.forEach(log.secret);
  for (const address of [entry.server, entry["proxy-url"]]) {
    const url = typeof address === "string" && address.includes("@") && parseUrl(address);
    if (url) authorizationOfUrl(url, log);
  }
}
function secretsInFields(fields) {
  return Object.entries(fields).flatMap(
    ([name, value]) => typeof value === "string" && SECRET_NAME.test(name) ? value : []
  );
}
function secretsInArgs(args) {
  return args.flatMap((arg, index) => {
    const [, flag, value = args[index + 1]] = /^(-[^=]+)(?:=(.*))?$/s.exec(arg) ?? [];
    return flag && !value?.startsWith("--") ? secretsInFields({ [flag]: value }) : [];
  });
}
var SHORTEST_SCRUBBED = 4;
var MOST_STDOUT_WORDS = 500;
function scrubStderr({ stdout, stderr }, args, env) {
  const printed = stdout.match(/[^\s"'\\]{12,}/g)?.slice(0, MOST_STDOUT_WORDS) ?? [];
  const secrets = [...secretsInFields(env), ...secretsInArgs(args), ...printed].flatMap((secret) => splitList(secret, "\n")).filter((secret) => secret.length >= SHORTEST_SCRUBBED);
  return hide(stderr, secrets).replace(/(:\/\/)[^\s/]{1,2000}@/g, "$1***@").replace(/((?:token|secret|password|KeyData)\\?"\s?:\s?\\?"|\bBearer (?=\S{12}))[^"\n]+/gi, "$1***");
}

// src/kubeconfig/load.ts
var KINDS = ["cluster", "user", "context"];
var PATH_FIELDS = ["certificate-authority", "client-certificate", "client-key", "tokenFile"];
async function loadKubeconfig(sources, host, log) {
  const merged = {
    cluster: /* @__PURE__ */ new Map(),
    user: /* @__PURE__ */ new Map(),
    context: /* @__PURE__ */ new Map(),
    currentContext: "",
    files: [],
    definedIn: { cluster: /* @__PURE__ */ new Map(), user: /* @__PURE__ */ new Map(), context: /* @__PURE__ */ new Map() },
    repaired: []
  };
  for (const source of sources) {
    const [text, label, directory] = "path" in source ? [readText(source.path, "the kubeconfig", LIMITS.kubeconfigBytes), source.path, (0, import_node_path9.dirname)(source.path)] : [source.text, "given as text", host.cwd];
    const refuse2 = (cause, remedy2) => (0, import_errors19.failure)("kubeconfig", `Cannot read the kubeconfig ${label}: ${cause}.`, remedy2);
    if (isUtf16WithoutBom(text)) throw refuse2(...UTF_16_WITHOUT_BOM);
    const parsed = await parseKubeconfig(text, `the kubeconfig ${label}`);
    if (parsed.isRepaired) merged.repaired.push(label);
    const file = parsed.file ?? {};
    if (!isFields(file) || (file.kind || "Config") !== "Config" || (file.apiVersion || "v1") !== "v1") {
      throw refuse2(
        "it is not a kubeconfig (apiVersion v1, kind Config)",
        "Check that it is the right file, and is not base64."
      );
    }
    const place = "path" in source ? source.path : source.isContent ? "the given kubeconfig" : "this pod";
    merged.files.push(place);
    for (const kind of KINDS) {
      for (const [name, entry] of entriesOf(file, kind, refuse2)) {
        maskEntry(entry, log);
        memo(merged.definedIn[kind], name, () => []).push(place);
        if (!merged[kind].has(name)) merged[kind].set(name, withAbsolutePaths(entry, directory, host));
      }
    }
    const current = file["current-context"] ?? "";
    if (typeof current !== "string") throw refuse2("current-context is not text", "Put it in quotes.");
    merged.currentContext ||= current;
  }
  return merged;
}
function entriesOf(file, kind, refuse2) {
  const list = file[`${kind}s`] ?? [];
  if (!Array.isArray(list)) throw refuse2(`${kind}s is not a list`, `Start each entry with "- ".`);
  const entries = /* @__PURE__ */ new Map();
  for (const item of list.filter((value) => value !== null)) {
    const [name, entry] = isFields(item) ? [item.name ?? "", item[kind] ?? {}] : [""];
    if (!isFields(entry)) {
      throw refuse2(`an entry of ${kind}s is malformed`, `Give it a name and a ${kind} with fields.`);
    }
    if (typeof name !== "string")
      throw refuse2(
        `the name of a ${kind} is not text`,
        "Put it in quotes: YAML reads 123 as a number, and on, off, yes and no as booleans."
      );
    if (entries.has(name)) {
      throw refuse2(`it defines the ${kind} ${quote(name)} twice`, `Remove or rename one.`);
    }
    entries.set(name, entry);
  }
  return entries;
}
function withAbsolutePaths(entry, directory, host) {
  const result = { ...entry };
  for (const field of PATH_FIELDS) {
    const path2 = entry[field];
    if (path2 && typeof path2 === "string" && !(0, import_node_path9.isAbsolute)(path2)) result[field] = (0, import_node_path9.resolve)(directory, path2);
  }
  const { exec } = entry;
  const separator = host.os === "windows" ? "\\" : "/";
  if (isFields(exec) && typeof exec.command === "string" && exec.command.includes(separator)) {
    result.exec = { ...exec, command: (0, import_node_path9.resolve)(directory, exec.command) };
  }
  return result;
}

// src/kubeconfig/sources.ts
var import_node_path10 = require("node:path");
init_collections();
var import_errors20 = require("./errors.js");
init_limits();
init_files();
init_host();
init_read_text();
init_text();
var VARIABLE = /\$[\w{(]|%\w+%/;
var SERVICE_ACCOUNT = "/var/run/secrets/kubernetes.io/serviceaccount";
function defaultFiles(host) {
  return defaultPaths(homeOf(host), host).filter(mayExist);
}
function filesOfKubectl(host) {
  const home = homeOf(host) ?? ".";
  const inHome = (name) => pathAsOpened((0, import_node_path10.join)(home, ".kube", name), host);
  return defaultPaths(home, host).map((path2) => !mayExist(path2) && path2 === inHome("config") ? inHome(".kubeconfig") : path2).filter((path2) => mayExist(path2) || isNotUtf8(path2));
}
function defaultPaths(home, host) {
  const { KUBECONFIG } = host.env;
  const paths = KUBECONFIG ? splitPaths(KUBECONFIG, host) : home ? [(0, import_node_path10.join)(home, ".kube", "config")] : [];
  return unique(paths.map((path2) => pathAsOpened(path2, host)));
}
function sourcesOf(input, host) {
  if (input === void 0) return defaultFiles(host).map((path2) => ({ path: path2 }));
  if (Buffer.byteLength(input) > LIMITS.kubeconfigBytes) {
    throw (0, import_errors20.failure)(
      "limit",
      `{kubeconfig} is ${overLimit(LIMITS.kubeconfigBytes)}.`,
      "Trim it to the contexts in use."
    );
  }
  const value = input.trim();
  if (value.toLowerCase() === "in-cluster") return [{ text: inCluster(host) }];
  const content = contentOf(input);
  if (content !== void 0) return [{ text: content, isContent: true }];
  const exists = (path2) => mayExist(resolvePath(path2, host));
  const paths = splitList(value, /[\r\n]/).flatMap((line) => splitPaths(line, host)).flatMap((path2) => exists(path2) ? [path2] : splitList(path2, ","));
  if (!paths.every(exists) && looksLikeDamagedSecret(value)) {
    throw (0, import_errors20.failure)(
      "kubeconfig",
      "{kubeconfig} is not the path of a file, nor a kubeconfig, nor the base64 of one. Its value is not shown, as it may be secret.",
      "Check that it was copied whole, and encoded no more than once."
    );
  }
  const unexpanded = paths.find((path2) => VARIABLE.test(path2) && !exists(path2));
  if (unexpanded) {
    throw (0, import_errors20.failure)(
      "kubeconfig",
      `{kubeconfig} has ${quote(unexpanded)}, which was not expanded.`,
      "Give the full path, or start it with ~."
    );
  }
  return unique(paths.map((path2) => resolvePath(path2, host))).map((path2) => ({ path: path2 }));
}
function contentOf(value) {
  if (looksLikeKubeconfig(value)) return dedent(decodeText(Buffer.from(value)));
  const packed = value.replace(/^ *```\w*$|[\s"']/gm, "");
  const decoded = /^[\w+/-]+={0,2}$/.test(packed) ? decodeText(Buffer.from(packed, "base64")) : "";
  return looksLikeKubeconfig(decoded.replaceAll("\0", "")) ? dedent(decoded) : void 0;
}
function looksLikeDamagedSecret(value) {
  const withoutCommitIds = /[/\\]/.test(value) ? value.replace(/\b[0-9a-f]{40}\b/g, "") : value;
  return /[A-Za-z0-9+=]{40}|:\s/.test(withoutCommitIds);
}
function isPod({ env }) {
  return Boolean(env.KUBERNETES_SERVICE_HOST && env.KUBERNETES_SERVICE_PORT) && isFile(`${SERVICE_ACCOUNT}/token`);
}
function inCluster({ env }) {
  const { KUBERNETES_SERVICE_HOST: address, KUBERNETES_SERVICE_PORT: port } = env;
  if (!address || !port) {
    throw (0, import_errors20.failure)(
      "kubeconfig",
      "{kubeconfig} is in-cluster, but KUBERNETES_SERVICE_HOST and KUBERNETES_SERVICE_PORT are not set, so this is not a pod.",
      "Run the job in the cluster, or give a kubeconfig."
    );
  }
  const name = "in-cluster";
  const server = `https://${address.includes(":") ? `[${address}]` : address}:${port}`;
  return JSON.stringify({
    "current-context": name,
    contexts: [{ name, context: { cluster: name, user: name } }],
    clusters: [{ name, cluster: { server, "certificate-authority": `${SERVICE_ACCOUNT}/ca.crt` } }],
    users: [{ name, user: { tokenFile: `${SERVICE_ACCOUNT}/token` } }]
  });
}

// src/kubeconfig/route.ts
var LAST_RESORT = "http://localhost:8080";
async function findRoute(files, flags, host, log) {
  for (const path2 of files) refuseUnreadable(path2, "the kubeconfig");
  if (!files.every(statOf)) return void 0;
  const sources = files.map((path2) => ({ path: path2 }));
  const config = await loadKubeconfig(sources, host, log);
  const context = flags.context ?? config.currentContext;
  const lacks = (entries, name = "") => name !== "" && !entries.has(name);
  if (lacks(config.context, context)) return void 0;
  if (lacks(config.cluster, flags.cluster) || lacks(config.user, flags.user)) return void 0;
  const overrides = overridesOf(flags);
  const { cluster, user, namespace } = entriesOf2({ config, context, overrides });
  const defaultServer = host.env.KUBERNETES_MASTER || LAST_RESORT;
  const server = cluster.server || defaultServer;
  const isPlain = !cluster["proxy-url"] && !cluster["disable-compression"] && !user.as && !changesRequests(flags);
  if (server === defaultServer && !/^https:/i.test(defaultServer) && isPlain && isPod(host)) {
    const pod = await loadKubeconfig(sourcesOf("in-cluster", host), host, log);
    const { server: server2, token, "certificate-authority": ca } = flags;
    const taken = overridesOf({ server: server2, token, "certificate-authority": ca });
    return { config: pod, context: pod.currentContext, overrides: taken, namespace };
  }
  const setBy = flags.server ? "--server" : !cluster.server && "KUBERNETES_MASTER";
  if (setBy && !parseServer(String(server))) {
    throw (0, import_errors21.failure)("kubeconfig", `The value of ${setBy} is not a URL.`, "Write it as https://host:port.");
  }
  return {
    config,
    context,
    overrides: { ...overrides, cluster: { ...overrides.cluster, server } },
    isLastResort: !cluster.server && !host.env.KUBERNETES_MASTER
  };
}
function filesOf(route) {
  const { cluster, user } = entriesOf2(route);
  const fields = Object.entries({ ...cluster, ...user });
  return fields.filter(
    (field) => PATH_FIELDS.includes(field[0]) && typeof field[1] === "string"
  );
}
function destinationOf(route) {
  const { cluster, user, userName, namespace } = entriesOf2(route);
  const server = parseServer(String(cluster.server))?.href.replace(/\/$/, "");
  const { command, args, env } = isFields(user.exec) ? user.exec : {};
  const variables = Array.isArray(env) ? env.filter(isFields).map(({ name, value }) => [name, value]) : [];
  return {
    context: route.context,
    server: JSON.stringify([server, cluster["proxy-url"], cluster["tls-server-name"]]),
    user: JSON.stringify([
      userName,
      user.username,
      user.as,
      subjectsOf(user),
      command,
      args ?? [],
      variables
    ]),
    namespace: route.namespace ?? namespace
  };
}
function subjectsOf(user) {
  const inFile = (path2) => typeof path2 === "string" && isFile(path2) ? (0, import_errors21.bestEffort)(() => readText(path2, "the file")) : void 0;
  const cert = inFile(user["client-certificate"]) ?? Buffer.from(String(user["client-certificate-data"]), "base64");
  const provider = user["auth-provider"];
  const token = inFile(user.tokenFile) ?? user.token ?? provider?.config?.["id-token"];
  return [(0, import_errors21.bestEffort)(() => new import_node_crypto3.X509Certificate(cert).subject), claimsOf(String(token))?.sub];
}
function entriesOf2({ config, context, overrides }) {
  const { clusterName, userName } = namesOf(config, context, overrides);
  return {
    cluster: { ...config.cluster.get(clusterName), ...overrides?.cluster },
    user: { ...config.user.get(userName), ...overrides?.user },
    userName,
    namespace: String(config.context.get(context)?.namespace || "default")
  };
}

// src/dispatch/decide-anew.ts
init_url();

// src/policy/call/decide.ts
var import_errors31 = require("./errors.js");

// src/policy/choice/find-kubectl.ts
var import_errors26 = require("./errors.js");

// src/policy/versions/constraint.ts
init_text();
init_version();
var PATCHES = 1e5;
function position(minor, patch) {
  return minor > MAX_MINOR ? END : minor * PATCHES + Math.min(patch, PATCHES - 1);
}
var END = (MAX_MINOR + 1) * PATCHES;
function exactly(release, text) {
  const at = position(release.minor, release.patch);
  return { text, exact: release, spans: [[at, at + 1]] };
}
function allows(constraint, release) {
  if (constraint.exact) return compareVersions(constraint.exact, release) === 0;
  const at = position(release.minor, release.patch);
  return !release.pre && constraint.spans.some(([from, to]) => from <= at && at < to);
}
function patchBounds(constraint, minor) {
  const start = minor * PATCHES;
  const inside = constraint.spans.filter(([from, to]) => from < start + PATCHES && to > start);
  const [first, last] = [inside[0], inside.at(-1)];
  if (!first || !last) return void 0;
  const lowest = Math.max(first[0] - start, 0);
  return last[1] < start + PATCHES ? { lowest, highest: last[1] - start - 1 } : { lowest };
}
function allowedMinors(constraint) {
  const all = Array.from({ length: MAX_MINOR + 1 }, (_, index) => MAX_MINOR - index);
  return all.filter((minor) => patchBounds(constraint, minor));
}
function isLimited(constraint) {
  return constraint.text !== "" && !constraint.latest;
}
function describeConstraint({ text, isFromFile }) {
  return isFromFile ? `version ${quote(text)} from {version-file}` : `{version} ${quote(text)}`;
}
function subtract(spans, [holeFrom, holeTo]) {
  return spans.flatMap(
    ([from, to]) => holeFrom >= to || holeTo <= from ? [[from, to]] : [
      [from, holeFrom],
      [holeTo, to]
    ]
  );
}
function withoutMinors(constraint, minors) {
  const holes = minors.map((minor) => [position(minor, 0), position(minor + 1, 0)]);
  return { ...constraint, spans: holes.reduce(subtract, constraint.spans) };
}

// src/policy/choice/find-kubectl.ts
init_version();

// src/policy/choice/messages.ts
var import_errors22 = require("./errors.js");
init_text();

// src/policy/versions/messages.ts
init_collections();
init_text();
init_version();

// src/policy/versions/window.ts
function isKnown(cluster) {
  return "version" in cluster;
}
var LAST_V1ALPHA1_MINOR = 23;
function serversOf(cluster) {
  return [cluster, ...cluster.otherServers ?? []];
}
function reportedVersions(cluster) {
  return serversOf(cluster).map(({ reported }) => reported);
}
function serverVersions(clusters) {
  return clusters.flatMap(serversOf).map(({ version }) => version);
}
function windowOf(clusters, maxSkew) {
  let [low, high] = [0, Number.POSITIVE_INFINITY];
  for (const cluster of clusters) {
    const minors = serverVersions([cluster]).map(({ minor }) => minor);
    const [oldest, newest] = [Math.min(...minors), Math.max(...minors)];
    const skew = oldest === newest ? maxSkew : 1;
    low = Math.max(low, newest - skew);
    high = Math.min(high, oldest + skew, cluster.legacyPlugin ? LAST_V1ALPHA1_MINOR : high);
  }
  return Array.from({ length: Math.max(high - low + 1, 0) }, (_, index) => low + index);
}
function supports(minor, cluster, maxSkew) {
  return windowOf([cluster], maxSkew).includes(minor);
}
function outlastsUpgrade(minor, cluster, maxSkew) {
  const upgraded = { ...cluster, version: { minor: cluster.version.minor + 1 }, otherServers: [] };
  return supports(minor, cluster, maxSkew) && supports(minor, upgraded, maxSkew);
}
function rankedWindow(clusters, maxSkew, constraint) {
  const servers = clusters.flatMap(serversOf);
  const skewWarnings = (minor) => servers.filter(({ binaryMinor }) => binaryMinor !== void 0 && binaryMinor - minor > 1).length;
  const distance = (minor) => constraint.latest ? 0 : Math.max(...servers.map(({ version }) => Math.abs(version.minor - minor)));
  return windowOf(clusters, maxSkew).filter((minor) => patchBounds(constraint, minor)).sort((a, b) => skewWarnings(a) - skewWarnings(b) || distance(a) - distance(b) || b - a);
}
var MAINTAINED_MINORS = 3;
function maintainedMinors(newest) {
  return [newest - 1, newest, newest - 2].filter((minor) => minor >= 0);
}

// src/policy/versions/messages.ts
var versions = (list) => listOf(unique(list.map(formatVersion)));
function versionsOfClusters(clusters) {
  const stops = clusters.some(({ upgradeStop }) => upgradeStop) ? " (with the upgrade's stops)" : "";
  return versions(serverVersions(clusters)) + stops;
}
function anyMinorOf(minors) {
  return formatMinors(minors).replace(/, ([^,]+)$/, " or $1");
}
function nameOfContext(context) {
  return context ? `context ${quote(context)}` : "the cluster";
}
function aboutWindow({ clusters, minors }, constraint) {
  const limit = constraint.text && ` and ${describeConstraint(constraint)}`;
  return `kubectl minors that fit ${versionsOfClusters(clusters)}${limit}, best first: ${minors.map(formatMinor).join(", ")}.`;
}
function tooFarApart(clusters, maxSkew) {
  return {
    code: "too-far-apart",
    cause: `No single kubectl fits ${versionsOfClusters(clusters)}: they are too far apart for {max-skew} ${maxSkew}.`,
    remedy: ""
  };
}
function emptyWindow(clusters, minors, constraint) {
  if (minors.length > 0) {
    return {
      code: "empty-window",
      cause: `${describeConstraint(constraint)} does not fit ${clusters.length > 1 ? "clusters" : "cluster"} ${versionsOfClusters(clusters)}: kubectl must be ${anyMinorOf(minors)}.`,
      remedy: `Remove or change ${constraint.isFromFile ? "{version-file}" : "{version}"}.`
    };
  }
  if (!clusters.some(({ legacyPlugin }) => legacyPlugin)) {
    return {
      code: "empty-window",
      cause: `No kubectl fits all the servers behind one address, which are ${versionsOfClusters(clusters)}.`,
      remedy: "Check that the load balancer leads to one cluster only. Or set {cluster-version}."
    };
  }
  return {
    code: "empty-window",
    cause: `No kubectl fits ${versionsOfClusters(clusters)}: the credential plugin of context ${listOf(clusters.map(({ context }) => quote(context)))} uses v1alpha1, which ended with kubectl ${formatMinor(LAST_V1ALPHA1_MINOR)}.`,
    remedy: "Update the plugin and write the kubeconfig again, so that its exec apiVersion is v1beta1 or v1."
  };
}

// src/policy/choice/messages.ts
init_platform();
init_version();

// src/policy/choice/candidates.ts
init_collections();
init_version();
function downloadOrder(minor, listed, rules) {
  const { constraint, patch, clusters } = rules;
  const bounds = patchBounds(constraint, minor);
  if (!bounds) return [];
  if (constraint.exact) return [constraint.exact];
  const newest = listed.filter((release) => allows(constraint, release)).slice(0, 3);
  const latest = listed.length > 0 ? newest.map((release) => release.patch) : [bounds.highest];
  const own = clusters.filter((cluster) => cluster.minor === minor).sort((a, b) => compareVersions(b, a)).map((cluster) => cluster.patch);
  const preferred = { latest: [...latest, ...own], cluster: own, zero: [] }[patch];
  return unique([...preferred, bounds.lowest]).flatMap((number) => number === void 0 ? [] : { minor, patch: number }).filter((release) => allows(constraint, release));
}
function reuseOrder(releases, minors, constraint) {
  const rank = ({ release }) => minors.indexOf(release.minor);
  const mayBeAllowed = ({ release, patchIsUnknown }) => patchIsUnknown ? patchBounds(constraint, release.minor) !== void 0 : allows(constraint, release);
  return releases.filter((item) => rank(item) >= 0 && mayBeAllowed(item)).sort((a, b) => rank(a) - rank(b) || compareVersions(b.release, a.release));
}

// src/policy/choice/messages.ts
var NO_DOWNLOADS = {
  code: "mirror",
  cause: "The mirror was not asked, because {allow-download} is false.",
  remedy: "Allow downloads, or put a kubectl into {system-path} or the tool cache."
};
function newestMinors(latest) {
  return latest?.listed ? `the newest minors in the mirror's list of releases, which ends at ${formatVersion(latest)} and may be out of date` : "the three minors that Kubernetes maintains";
}
function neverBuilt(platform) {
  const first = firstBuild(platform);
  return {
    code: "mirror",
    cause: `Kubernetes has no build of kubectl for ${formatPlatform(platform)}${Number.isFinite(first) ? ` before ${formatMinor(first)}` : ""}.`,
    remedy: "Use another machine. Or set {architecture} to amd64, if this one can emulate it."
  };
}
function notOnMirror(tried, reason, mirror, platform) {
  const cause = `The mirror ${mirror} ${reason ? "gave" : "has"} none of these for ${formatPlatform(platform)}: ${versions(tried)}.`;
  const remedy2 = "Check the mirror's address, and that the version is published and has been copied there.";
  if (!reason) return { code: "mirror", cause, remedy: remedy2 };
  return { ...reason, code: "mirror", cause: `${reason.cause} ${cause}` };
}
function withSyncCommand(lack, { path: path2, releases }, { minors: [minor = 0], constraint, openEnded, clusters }, { platform, patch }) {
  const takesNewest = patch === "latest" && patchBounds(constraint, minor)?.highest === void 0;
  const [release] = takesNewest ? [] : downloadOrder(minor, [], { constraint, patch, clusters });
  const best = release ? formatVersion(release) : formatMinor(minor);
  const wanted = openEnded ? constraint.text && quote(constraint.text) : best;
  const flags = `${wanted && ` --version ${wanted}`}${openEnded && patch !== "latest" ? " --patch zero" : ""}`;
  const command = `kubectl-skew sync ${quote(path2)}${flags} --platform ${formatPlatform(platform)}`;
  return {
    ...lack,
    cause: `${lack.cause} The directory has ${versions(releases)}.`,
    remedy: `To add the missing release, run this where an upstream mirror can be reached: ${command}`
  };
}
function noKubectl(requirement, local, reason, { signature }) {
  const needsSignature = signature === "require";
  const signed = needsSignature ? " with the required signature" : "";
  const others = local.length > 0 ? `, only ${versions(local.map(({ release }) => release))}` : "";
  const lack = `This machine has no kubectl${signed}${describe(requirement) || " to use instead"}${others}.`;
  if (reason !== NO_DOWNLOADS) return { ...reason, code: "unavailable", cause: `${reason.cause} ${lack}` };
  const remedy2 = needsSignature ? "Allow downloads, say from a directory that sync has filled, or give a local kubectl's digest as {checksum}." : reason.remedy;
  return { code: "unavailable", cause: `${lack} ${reason.cause}`, remedy: remedy2 };
}
function withFailedFallback(problem, reason) {
  return (0, import_errors22.withRelated)(
    (0, import_errors22.withOutcome)(problem, "There is no kubectl to fall back to."),
    (0, import_errors22.withLead)("The fallback failed", reason)
  );
}
function describe({ clusters, minors, constraint }) {
  const limit = isLimited(constraint) ? ` for ${describeConstraint(constraint)}` : "";
  const fits = clusters.length > 0 && !constraint.exact;
  return fits ? `${limit} that fits cluster ${versions(clusters)} (${anyMinorOf(minors)})` : limit;
}

// src/policy/choice/probe-again.ts
var import_errors24 = require("./errors.js");

// src/policy/versions/groups.ts
var import_errors23 = require("./errors.js");
function groupClusters(clusters, { maxSkew, constraint }) {
  const together = windowOf(clusters, maxSkew).length > 0;
  for (const part of together ? [clusters] : clusters.map((cluster) => [cluster])) {
    if (rankedWindow(part, maxSkew, constraint).length > 0) continue;
    throw new import_errors23.Failure(emptyWindow(part, windowOf(part, maxSkew), constraint));
  }
  let waiting2 = clusters.map((cluster) => ({
    cluster,
    minors: rankedWindow([cluster], maxSkew, constraint)
  }));
  const groups = [];
  while (waiting2.length > 0) {
    const pivot = Math.min(...waiting2.map(({ minors }) => Math.max(...minors)));
    const members = waiting2.filter(({ minors }) => minors.includes(pivot)).map(({ cluster }) => cluster);
    const group2 = { clusters: members, minors: rankedWindow(members, maxSkew, constraint) };
    if (members[0] === clusters[0]) groups.unshift(group2);
    else groups.push(group2);
    waiting2 = waiting2.filter(({ minors }) => !minors.includes(pivot));
  }
  return groups;
}

// src/policy/choice/probe-again.ts
init_version();

// src/policy/choice/requirement.ts
function forGroup({ clusters, minors }, { constraint, checkLatest }) {
  return { minors, constraint, checkLatest, clusters: serverVersions(clusters) };
}
function forVersion({ constraint, checkLatest }) {
  return {
    minors: allowedMinors(constraint),
    constraint,
    checkLatest: checkLatest || !isLimited(constraint),
    clusters: [],
    openEnded: true
  };
}
function forMinors(minors, rules) {
  return forGroup({ clusters: [], minors }, rules);
}

// src/policy/choice/probe-again.ts
async function chooseInWindow(clusters, rules, world, choose) {
  const seen = describeServers(clusters);
  async function findsOtherServers(some) {
    const probedOnce = some.filter(
      ({ stated, upgradeStop, otherServers }) => !stated && !upgradeStop && !otherServers
    );
    await Promise.all(
      probedOnce.map(async (cluster) => addServers(cluster, await world.probeAgain(cluster.context)))
    );
    return describeServers(clusters) !== seen;
  }
  async function confirm(minor) {
    if (!await findsOtherServers(clusters.filter(({ version }) => version.minor !== minor))) return;
    throw (0, import_errors24.failure)("other-servers", "Further probes have found other servers.", "");
  }
  try {
    if (clusters.length > 1 && windowOf(clusters, rules.maxSkew).length === 0) {
      throw new import_errors24.Failure(tooFarApart(clusters, rules.maxSkew));
    }
    const [group2] = groupClusters(clusters, rules);
    world.log.info(aboutWindow(group2, rules.constraint));
    return await choose({ ...forGroup(group2, rules), confirm });
  } catch (error) {
    const mayWiden = rules.maxSkew === 0 && windowOf(clusters, 1).length > 0;
    const startsAgain = (0, import_errors24.hasCode)(error, "empty-window", "unavailable", "too-far-apart") ? mayWiden && await findsOtherServers(clusters) : (0, import_errors24.hasCode)(error, "other-servers");
    if (!startsAgain) throw error;
    return chooseInWindow(clusters, rules, world, choose);
  }
}
function addServers(cluster, answers) {
  if (answers.length === 0) return Object.assign(cluster, { otherServers: [] });
  const servers = cluster.remembered ? answers : [...answers, ...serversOf(cluster)];
  const distinct = new Map(
    servers.map(({ version, reported, binaryMinor }) => [
      keyOf({ version, binaryMinor }),
      { version, reported, binaryMinor }
    ])
  );
  const [oldest, ...otherServers] = [...distinct.values()].sort(
    (a, b) => compareVersions(a.version, b.version)
  );
  return Object.assign(cluster, oldest, { otherServers, remembered: void 0 });
}
function describeServers(clusters) {
  return clusters.flatMap(serversOf).map(keyOf).join();
}
function keyOf({ version, binaryMinor }) {
  return `${formatVersion(version)} ${binaryMinor}`;
}

// src/policy/choice/reuse.ts
init_version();
async function findLocal({ minors, constraint, confirm }, world) {
  async function bestOf(kubectls) {
    const [first] = reuseOrder(kubectls, minors, constraint);
    if (!first) return void 0;
    const checked = await ifUsable(first, world);
    if (checked && !first.patchIsUnknown && compareVersions(checked.release, first.release) === 0)
      return checked;
    return bestOf(kubectls.flatMap((kubectl) => kubectl === first ? checked ?? [] : kubectl));
  }
  const named = world.local.named();
  let best = await bestOf(named);
  if (best?.release.minor !== minors[0]) best = await bestOf([...named, ...await world.local.onPath()]);
  if (best) await confirm?.(best.release.minor);
  return best;
}
async function ifUsable(kubectl, { local }) {
  const checked = await local.check(kubectl);
  return "whyUnusable" in checked ? void 0 : checked;
}
async function listLocal(world) {
  const all = [...world.local.named(), ...await world.local.onPath()];
  const checked = await Promise.all(all.map((kubectl) => ifUsable(kubectl, world)));
  return checked.filter((kubectl) => kubectl !== void 0).sort((a, b) => compareVersions(b.release, a.release));
}

// src/policy/choice/search-mirror.ts
var import_errors25 = require("./errors.js");
init_platform();
init_version();
var FARTHEST_BOUND = 60;
async function downloadBest(requirement, rules, world) {
  const { confirm } = requirement;
  const search = startSearch(requirement, rules, world, async (release) => {
    const copy = await findLocal({ minors: [release.minor], constraint: exactly(release, "") }, world);
    await confirm?.(release.minor);
    return copy ?? world.mirror.download(release);
  });
  const hasLocal = async () => await findLocal(requirement, world) !== void 0;
  const [kubectl] = await search.first(await downloadableMinors(requirement, rules, world, hasLocal));
  return kubectl;
}
async function latestRelease(world, hasAlternative) {
  try {
    return await world.mirror.latest(false);
  } catch (error) {
    if (await hasAlternative?.()) throw error;
    return world.mirror.latest(true);
  }
}
function latestIfKnown({ mirror }) {
  return mirror.latest(false).catch(() => void 0);
}
async function downloadableMinors({ minors, openEnded, constraint }, { platform }, world, hasAlternative) {
  const built = minors.filter((minor) => minor >= firstBuild(platform));
  if (built.length === 0) throw new import_errors25.Failure(neverBuilt(platform));
  if (!openEnded || built.length === 1) return built;
  const isEndless = built.some((minor) => minor > FARTHEST_BOUND);
  const latest = await (isEndless ? latestRelease(world, hasAlternative) : latestIfKnown(world));
  if (latest?.listed) world.log.info(`The choice is among ${newestMinors(latest)}.`);
  const published = built.filter((minor) => !latest || minor <= latest.minor);
  if (published.length === 0) return built.slice(-1);
  return isLimited(constraint) ? published : published.slice(0, MAINTAINED_MINORS);
}
function startSearch(requirement, rules, world, attempt) {
  const { constraint, clusters } = requirement;
  const skipped = [];
  let firstProblem;
  const goOnAfter = (code) => (error) => {
    if (!(0, import_errors25.hasCode)(error, code)) throw error;
    firstProblem ??= error.problem;
    return void 0;
  };
  async function searchMinor(minor) {
    const needsList = rules.patch === "latest" && !constraint.exact;
    const listed = needsList ? await world.mirror.releases(minor).catch(goOnAfter("mirror")) : [];
    for (const release of downloadOrder(minor, listed ?? [], { constraint, patch: rules.patch, clusters })) {
      const found = await attempt(release).catch(goOnAfter("release-skipped"));
      if (found) return [found];
      skipped.push(release);
    }
    return [];
  }
  function finish([best, ...others]) {
    const tried = newestFirst(skipped);
    if (!best) {
      const lack = notOnMirror(tried, firstProblem, world.mirror.name, rules.platform);
      const directory = world.mirror.directory();
      throw new import_errors25.Failure(directory ? withSyncCommand(lack, directory, requirement, rules) : lack);
    }
    if (tried.length > 0) world.log.info(`Not on the mirror: ${versions(tried)}.`);
    if (firstProblem) {
      world.log.warn(
        (0, import_errors25.withOutcome)(firstProblem, "Going on without it, so a newer release may have been missed.")
      );
    }
    return [best, ...others];
  }
  return {
    async first(minors) {
      for (const minor of minors) {
        const found = await searchMinor(minor);
        if (found.length > 0) return finish(found);
      }
      return finish([]);
    },
    each: async (minors) => finish((await Promise.all(minors.map(searchMinor))).flat())
  };
}

// src/policy/choice/find-kubectl.ts
function findKubectl(clusters, rules, world) {
  return chooseInWindow(clusters, rules, world, (requirement) => reuseOrDownload(requirement, rules, world));
}
async function reuseOrDownload(requirement, rules, world) {
  const unavailable = async (reason) => new import_errors26.Failure(noKubectl(requirement, await listLocal(world), reason, rules));
  if (!requirement.checkLatest || !rules.allowDownload) {
    const local = await findLocal(requirement, world);
    if (local) return local;
  }
  if (!rules.allowDownload) throw await unavailable(NO_DOWNLOADS);
  try {
    return await downloadBest(requirement, rules, world);
  } catch (error) {
    if (!(0, import_errors26.hasCode)(error, "mirror")) throw error;
    const local = await findLocal(requirement, world);
    if (!local) throw await unavailable(error.problem);
    const outcome = `Using the local kubectl ${formatVersion(local.release)}, which may not be the latest.`;
    world.log.warn((0, import_errors26.withOutcome)(error.problem, outcome));
    return local;
  }
}
function isLackOfKubectl(error, { constraint }) {
  return (0, import_errors26.hasCode)(error, "empty-window") || (0, import_errors26.hasCode)(error, "unavailable") && !constraint.exact;
}
function findUnsupported(rules, world) {
  return isLimited(rules.constraint) ? reuseOrDownload(forVersion(rules), rules, world) : newestLocal(rules, world);
}
function newestLocal(rules, world) {
  return findLocal(forVersion(rules), world);
}

// src/policy/destination.ts
function differenceOf(one, other) {
  return ["server", "user", "namespace"].find((part) => one?.[part] !== other?.[part]);
}

// src/policy/fit.ts
function judgeFit({ isKnownToFit, isHarmless }, { strict, allowUnsupported }) {
  if (isKnownToFit) return "run";
  if (strict) return "refuse";
  return isHarmless || allowUnsupported ? "warn" : "refuse";
}

// src/policy/rules.ts
function withoutDownloads(rules) {
  return { ...rules, allowDownload: false };
}

// src/policy/call/call.ts
function servesCall(decision, { kind }) {
  return decision.result !== "refused" && (kind === "read" || decision.serves === "all");
}

// src/policy/call/default-kubectl.ts
var import_errors29 = require("./errors.js");

// src/policy/choice/fallback.ts
var import_errors27 = require("./errors.js");
async function forMaintained(rules, world) {
  try {
    if (!rules.allowDownload) throw new import_errors27.Failure(NO_DOWNLOADS);
    const latest = await latestRelease(world, async () => await newestLocal(rules, world) !== void 0);
    return forMinors(maintainedMinors(latest.minor), rules);
  } catch (error) {
    if (!(0, import_errors27.hasCode)(error, "mirror")) throw error;
    const local = await newestLocal(rules, world);
    const problem = local ? error.problem : noKubectl(forVersion(rules), await listLocal(world), error.problem, rules);
    throw new import_errors27.Failure({ ...problem, code: "unavailable" });
  }
}
async function findAnyKubectl(rules, world) {
  const local = await newestLocal(rules, world);
  if (local) return local;
  const requirement = rules.constraint.text ? forVersion(rules) : await forMaintained(rules, world);
  return reuseOrDownload(requirement, rules, world);
}

// src/policy/call/default-kubectl.ts
init_version();

// src/policy/call/kind.ts
init_text();
var CREATE_WITHOUT_REQUEST = [
  "clusterrolebinding",
  "configmap",
  "cronjob",
  "deployment",
  "ingress",
  "job",
  "namespace",
  "poddisruptionbudget",
  "priorityclass",
  "quota",
  "rolebinding",
  "secret",
  "service",
  "serviceaccount"
].map((kind) => `create ${kind}`);
function usesCluster(kind) {
  return kind === "read" || kind === "write";
}
function isQuick(kind) {
  return kind === "completion" || kind === "plugin";
}
function isChecked(kind) {
  return usesCluster(kind) || kind === "set-local";
}

// src/policy/call/messages.ts
var import_errors28 = require("./errors.js");
init_text();
init_version();
function refusal(problem) {
  return { ...problem, outcome: "Refusing to run kubectl." };
}
function refusalOfUnfit(fit, problem, rules) {
  const override = rules.strict ? "There is no override, because {strict} is set." : "To run the command anyway, set {allow-unsupported} to true.";
  return { ...problem, outcome: `Refusing to run kubectl, which ${fit} the cluster.`, override };
}
function orStateTheVersion(problem) {
  return {
    ...problem,
    workflowHint: "Or give the cluster's version, and no other, in the input cluster-version."
  };
}
function runningUnfit(problem, { release }, { cluster, isLastKnown }, { maxSkew }) {
  const running = `Running kubectl ${formatVersion(release)}`;
  const fits = cluster && supports(release.minor, cluster, maxSkew);
  if (!isLastKnown)
    return (0, import_errors28.withOutcome)(problem, `${running}${fits ? " instead" : ", which does not fit the cluster"}.`);
  const guess = fits ? ` It fits the last known version, ${formatVersion(cluster.version)}.` : "";
  return (0, import_errors28.withOutcome)(problem, `${running}, which may not fit the cluster.${guess}`);
}
function kubeconfigChanged(part, before, now) {
  const name = (where) => where?.context ? `context ${quote(where.context)}` : "no context";
  const other = part === "namespace" && before && now ? `the namespace ${quote(now.namespace)} and not ${quote(before.namespace)}` : `another ${part}`;
  return refusal({
    code: "kubeconfig",
    cause: `The kubeconfig changed while a kubectl was being chosen. The command was started with ${name(before)}, and would now use ${other}, with ${name(now)}.`,
    remedy: "Check the current context, and run the command again."
  });
}
var NO_KUBECTL_FOR_QUICK_CALL = {
  code: "unavailable",
  cause: "This machine has no kubectl that may be used, and nothing is downloaded for a plugin or for completion.",
  remedy: 'Run "kubectl version --client" once, which downloads one.'
};
function stepKubectlLost(release, reason) {
  const lead = `The step's kubectl ${formatVersion(release)} is no longer usable, and cannot be replaced`;
  return (0, import_errors28.withOutcome)((0, import_errors28.withLead)(lead, reason), "Another kubectl is the default now.");
}
function noneObeys(cluster, minors, { constraint }) {
  const limit = isLimited(constraint) ? describeConstraint(constraint) : "";
  const cause = cluster ? `For cluster ${versionsOfClusters([cluster])}${limit && ` and ${limit}`}, kubectl must be ${anyMinorOf(minors)}.` : `There is no such kubectl for ${limit}.`;
  return { code: "empty-window", cause, remedy: "" };
}
function kubercNotObeyed({ firstMinor, wrongMinor, redirects }, reason) {
  const need = wrongMinor ? `kubectl ${formatMinor(wrongMinor)} would obey ~/.kube/kuberc in place of the file that KUBERC names.` : `The command relies on kuberc, which kubectl reads only from ${formatMinor(firstMinor)}.`;
  const effect = redirects ? " That file chooses its cluster or namespace, so give those as flags." : "";
  const override = `To run the command without kuberc, set KUBERC=off.${effect}`;
  return { ...reason, cause: `${need} ${reason.cause}`, override };
}

// src/policy/call/default-kubectl.ts
async function findDefault({ kind }, rules, world) {
  if (!isQuick(kind)) return findOrReplace(rules, world);
  return findOrReplace(withoutDownloads(rules), world).catch(() => {
    throw new import_errors29.Failure(NO_KUBECTL_FOR_QUICK_CALL);
  });
}
async function findOrReplace(rules, world) {
  const { stepKubectl } = rules;
  if (!stepKubectl) return { kubectl: await findAnyKubectl(rules, world), warnings: [] };
  const own = await ifUsable(stepKubectl, world);
  if (own) return { kubectl: own, warnings: [] };
  const { release } = stepKubectl;
  const sameRelease = { ...rules, constraint: exactly(release, formatVersion(release)), checkLatest: false };
  const hasOther = await newestLocal(rules, world) !== void 0;
  const again = await (0, import_errors29.orFailure)(
    rememberingFailure(
      "default",
      hasOther,
      sameRelease,
      world,
      (limited) => reuseOrDownload(forMinors([release.minor], limited), limited, world)
    )
  );
  if (!(again instanceof import_errors29.Failure)) return { kubectl: again, warnings: [] };
  const other = await findAnyKubectl(rules, world).catch(() => Promise.reject(again));
  return { kubectl: other, warnings: [stepKubectlLost(release, again.problem)] };
}
async function rememberingFailure(download, mayGoOn, rules, world, find) {
  const earlier = mayGoOn ? world.recallFailure(download) : void 0;
  try {
    return await find(earlier ? withoutDownloads(rules) : rules);
  } catch (error) {
    if ((0, import_errors29.hasCode)(error, "empty-window") || !rules.allowDownload) throw error;
    if (earlier) throw new import_errors29.Failure(earlier);
    world.rememberFailure(download, (0, import_errors29.problemOf)(error));
    throw error;
  }
}

// src/policy/call/find-version.ts
var import_errors30 = require("./errors.js");
async function findVersion(call, server, mayGuess, rules, world) {
  const probed = await (0, import_errors30.orFailure)(server.probe(mayGuess));
  if (!(probed instanceof import_errors30.Failure)) return { cluster: probed };
  const { problem } = probed;
  if (server.isLastResort && problem.code === "probe-refused") return {};
  const [stated, another] = rules.statedClusters ?? [];
  if (problem.code === "probe-forbidden" && stated && !another) return { cluster: stated };
  if (!mayGuess && server.askWith && !server.forbiddenPlugin) {
    const byDefault = await (0, import_errors30.orFailure)(findDefault(call, rules, world.forAnyKubectl()));
    const cluster = byDefault instanceof import_errors30.Failure ? void 0 : await server.askWith(byDefault.kubectl);
    if (cluster) return { cluster };
  }
  if (call.kind === "set-local") return {};
  return { problem: problem.code === "probe-forbidden" ? orStateTheVersion(problem) : problem };
}

// src/policy/call/kuberc.ts
init_text();
var FIRST_PLUGIN_POLICY_MINOR = 35;
function firstMinorForPluginPolicy(kuberc) {
  return Math.max(FIRST_PLUGIN_POLICY_MINOR, kuberc?.policyMinor ?? Number.POSITIVE_INFINITY);
}
function obeys(minor, { firstMinor, wrongMinor }) {
  return minor >= firstMinor && minor !== wrongMinor;
}

// src/policy/call/decide.ts
async function decideCall(call, rules, world) {
  const { server } = world;
  if (!server || !isChecked(call.kind)) return decideFor({}, call, rules, world);
  const cluster = server.lastKnown;
  if (cluster?.remembered) {
    const decision = await decideFor({ cluster }, call, rules, world);
    if (servesCall(decision, call) || !cluster.remembered) return decision;
  }
  const mayGuess = mayRunUnfit(call, rules) && call.kind !== "set-local";
  return decideFor(await findVersion(call, server, mayGuess, rules, world), call, rules, world);
}
async function decideFor(version, call, rules, given) {
  const { lastKnown, forbiddenPlugin } = given.server ?? {};
  const about = { cluster: version.cluster ?? lastKnown, isLastKnown: !version.cluster };
  const refuse2 = (problem2) => ({ ...about, result: "refused", problem: problem2 });
  const world = version.cluster ? given : given.forAnyKubectl();
  const limit = call.kubercLimit;
  if (version.problem && !mayRunUnfit(call, rules)) {
    if (forbiddenPlugin) return refuse2(refusal(forbiddenPlugin.problem));
    return refuse2(refusalOfUnfit("may not fit", version.problem, rules));
  }
  let found = await (0, import_errors31.orFailure)(findObeying(limit, version, call, rules, world));
  const kubercProblem = limit && found instanceof import_errors31.Failure && kubercNotObeyed(limit, found.problem);
  if (kubercProblem && mustObey(limit, call, rules)) return refuse2(refusal(kubercProblem));
  if (kubercProblem) found = await (0, import_errors31.orFailure)(findBest(version, call, rules, world));
  let { problem } = version;
  if (version.cluster && found instanceof import_errors31.Failure) {
    problem = found.problem;
    if (!mayRunUnfit(call, rules)) return refuse2(refusalOfUnfit("does not fit", problem, rules));
    found = await (0, import_errors31.orFailure)(findUnfit(found, call, rules, world));
  }
  if (found instanceof import_errors31.Failure)
    return refuse2(problem ? withFailedFallback(problem, found.problem) : found.problem);
  const { kubectl, warnings } = found;
  const { minor } = kubectl.release;
  const logsIn = usesCluster(call.kind) || call.kind === "completion";
  if (logsIn && forbiddenPlugin && minor < forbiddenPlugin.firstMinor)
    return refuse2(refusal(forbiddenPlugin.problem));
  if (problem) warnings.unshift(runningUnfit(problem, kubectl, about, rules));
  if (kubercProblem && !obeys(minor, limit) && !isQuick(call.kind))
    warnings.push((0, import_errors31.withOutcome)(kubercProblem, "So kuberc is ignored."));
  if (warnings.length > 0) return { ...about, result: "warned", kubectl, warnings, serves: "none" };
  if (version.cluster) {
    const serves = outlastsUpgrade(minor, version.cluster, rules.maxSkew) ? "all" : "reads";
    return { ...about, result: "fitted", kubectl, warnings, serves };
  }
  const isSettled = !isChecked(call.kind) || !given.server;
  return { ...about, result: "unchecked", kubectl, warnings, serves: isSettled ? "all" : "none" };
}
function mayRunUnfit({ kind }, rules) {
  return judgeFit({ isKnownToFit: false, isHarmless: kind === "read" }, rules) === "warn";
}
function mustObey({ redirects }, { kind }, { strict }) {
  return kind === "write" || strict && usesCluster(kind) || redirects && !isQuick(kind);
}
async function findBest({ cluster, problem }, call, rules, world) {
  const findFor = (target, limited) => {
    const download = `${rankedWindow([target], limited.maxSkew, limited.constraint)}`;
    return rememberingFailure(
      download,
      mayRunUnfit(call, rules),
      limited,
      world,
      (each) => findKubectl([target], each, world)
    );
  };
  if (cluster) return { kubectl: await findFor(cluster, rules), warnings: [] };
  const lastKnown = world.server?.lastKnown;
  const guess = lastKnown && await (0, import_errors31.orFailure)(findFor({ otherServers: [], ...lastKnown }, problem ? rules : withoutDownloads(rules)));
  return guess && !(guess instanceof import_errors31.Failure) ? { kubectl: guess, warnings: [] } : findDefault(call, rules, world);
}
async function findObeying(limit, version, call, rules, world) {
  if (!limit) return findBest(version, call, rules, world);
  const { cluster } = version;
  const minors = cluster ? rankedWindow([cluster], rules.maxSkew, rules.constraint) : allowedMinors(rules.constraint);
  const ruledOut = allowedMinors(rules.constraint).filter((minor) => !obeys(minor, limit));
  if (minors.length > 0 && minors.every((minor) => ruledOut.includes(minor))) {
    throw new import_errors31.Failure(noneObeys(cluster, minors, rules));
  }
  const { stepKubectl } = rules;
  const limited = {
    ...rules,
    constraint: withoutMinors(rules.constraint, ruledOut),
    stepKubectl: stepKubectl && obeys(stepKubectl.release.minor, limit) ? stepKubectl : void 0
  };
  return findBest(version, call, limited, world);
}
async function findUnfit(misfit, call, rules, world) {
  const applies = rules.allowUnsupported && isLackOfKubectl(misfit, rules);
  const kubectl = applies ? await findUnsupported(rules, world).catch(() => void 0) : void 0;
  return kubectl ? { kubectl, warnings: [] } : findDefault(call, rules, world);
}
function recheckDestination(decision, before, now) {
  const part = differenceOf(before, now);
  if (!part || decision.result === "refused") return decision;
  const { cluster, isLastKnown } = decision;
  return { cluster, isLastKnown, result: "refused", problem: kubeconfigChanged(part, before, now) };
}

// src/dispatch/arguments/read-call.ts
init_collections();
var import_errors33 = require("./errors.js");

// src/kubeconfig/kuberc.ts
var import_node_path12 = require("node:path");
init_collections();
var import_errors32 = require("./errors.js");
init_files();
init_host();
init_read_text();

// src/system/which.ts
var import_node_path11 = require("node:path");
init_files();
init_host();
function findPrograms(command, host) {
  const windows = host.os === "windows";
  const extensions = windows ? splitPaths((host.env.PATHEXT || ".COM;.EXE;.BAT;.CMD").toLowerCase(), host) : [""];
  const complete = extensions.some((extension) => command.toLowerCase().endsWith(extension));
  const names = complete ? [command] : extensions.map((extension) => command + extension);
  const directories = (windows ? /[/\\]/ : /\//).test(command) ? [host.cwd] : splitPaths(host.env.PATH ?? "", host).filter((directory) => /^([a-z]:)?[/\\]/i.test(directory));
  return directories.flatMap((directory) => names.map((name) => (0, import_node_path11.resolve)(directory, name))).filter((path2) => {
    const stats = statOf(path2);
    return stats?.isFile() && (windows || (stats.mode & 73) !== 0);
  });
}

// src/kubeconfig/kuberc.ts
init_text();
function checkPluginPolicy({ path: path2, fault, pluginPolicy: policy = "", pluginAllowlist: list }, command, host) {
  const refuse2 = (reason, remedy2 = "Correct that file.") => (0, import_errors32.failure)(
    "plugin",
    `The credential plugin ${quote(command)} was not run: the kuberc ${path2} ${reason}.`,
    remedy2
  );
  const askOwner = "Ask the machine's owner to allow it, or use a token or a certificate.";
  if (fault) throw refuse2(`limits plugins, but ${fault[0]}`, fault[1]);
  if (!["AllowAll", "DenyAll", "Allowlist"].includes(policy)) {
    throw refuse2(`has the unknown credentialPluginPolicy ${quote(policy)}`);
  }
  if (policy !== "Allowlist" && list) {
    throw refuse2(`has a credentialPluginAllowlist, but the policy ${policy}`);
  }
  if (policy === "AllowAll") return;
  if (policy === "DenyAll") throw refuse2("denies all plugins", askOwner);
  if (!list?.length) throw refuse2("has the policy Allowlist, but no entry in credentialPluginAllowlist");
  if (list.includes("")) throw refuse2("has an entry with no command in credentialPluginAllowlist");
  const invalid = list.find((entry) => (0, import_node_path12.normalize)(entry) !== entry);
  if (invalid !== void 0) throw refuse2(`allows ${quote(invalid)}, which is not a normalized path`);
  const meanings = (name) => [
    name,
    .../[/\\]/.test(name) ? [] : findPrograms(name, host).slice(0, 1)
  ];
  const allowed = list.flatMap(meanings);
  if (!meanings(command).some((name) => allowed.includes(name))) {
    throw refuse2("does not have it in credentialPluginAllowlist", askOwner);
  }
}

// src/dispatch/arguments/read-call.ts
init_files();
init_host();
init_text();

// src/dispatch/arguments/command-table.ts
init_text();

// src/dispatch/arguments/kubectl-commands.json
var kubectl_commands_default = {
  "": {
    switches: "disable-compression insecure-skip-tls-verify match-server-version warnings-as-errors",
    values: "as as-group as-uid as-user-extra cache-dir certificate-authority client-certificate client-key cluster context kubeconfig kuberc log-flush-frequency namespace/n password profile profile-output proxy-url request-timeout server/s tls-server-name token user username v/v vmodule"
  },
  alpha: {},
  "alpha kuberc": {},
  "alpha kuberc set": {
    switches: "overwrite",
    values: "appendarg command kuberc name option prependarg section"
  },
  "alpha kuberc view": {
    switches: "allow-missing-template-keys show-managed-fields",
    values: "kuberc output/o template",
    defaults: "allow-missing-template-keys=true"
  },
  annotate: {
    switches: "all all-namespaces/A allow-missing-template-keys dry-run list local overwrite record recursive/R show-managed-fields",
    values: "field-manager field-selector filename/f kustomize/k output/o resource-version selector/l template",
    defaults: "allow-missing-template-keys=true dry-run=none"
  },
  "api-resources": {
    switches: "cached namespaced no-headers show-managed-fields",
    values: "api-group categories output/o sort-by verbs",
    defaults: "namespaced=true"
  },
  "api-versions": {},
  apply: {
    switches: "all allow-missing-template-keys cascade dry-run force force-conflicts openapi-patch overwrite prune record recursive/R server-side show-managed-fields validate wait",
    values: "field-manager filename/f grace-period kustomize/k output/o prune-allowlist selector/l subresource template timeout",
    defaults: "allow-missing-template-keys=true cascade=background dry-run=none openapi-patch=true overwrite=true validate=strict"
  },
  "apply edit-last-applied": {
    switches: "allow-missing-template-keys record recursive/R show-managed-fields validate windows-line-endings",
    values: "field-manager filename/f kustomize/k output/o template",
    defaults: "allow-missing-template-keys=true validate=strict"
  },
  "apply set-last-applied": {
    switches: "allow-missing-template-keys create-annotation dry-run show-managed-fields",
    values: "filename/f output/o template",
    defaults: "allow-missing-template-keys=true dry-run=none"
  },
  "apply view-last-applied": {
    switches: "all recursive/R",
    values: "filename/f kustomize/k output/o selector/l"
  },
  attach: {
    switches: "quiet/q stdin/i tty/t",
    values: "container/c detach-keys pod-running-timeout"
  },
  auth: {},
  "auth can-i": {
    switches: "all-namespaces/A list no-headers quiet/q",
    values: "subresource"
  },
  "auth reconcile": {
    switches: "allow-missing-template-keys dry-run recursive/R remove-extra-permissions remove-extra-subjects show-managed-fields",
    values: "filename/f kustomize/k output/o template",
    defaults: "allow-missing-template-keys=true dry-run=none"
  },
  "auth whoami": {
    switches: "allow-missing-template-keys show-managed-fields",
    values: "output/o template",
    defaults: "allow-missing-template-keys=true"
  },
  autoscale: {
    switches: "allow-missing-template-keys dry-run record recursive/R save-config show-managed-fields",
    values: "cpu cpu-percent field-manager filename/f kustomize/k max memory min name output/o template",
    defaults: "allow-missing-template-keys=true dry-run=none"
  },
  certificate: {},
  "certificate approve": {
    switches: "allow-missing-template-keys force recursive/R show-managed-fields",
    values: "filename/f kustomize/k output/o template",
    defaults: "allow-missing-template-keys=true"
  },
  "certificate deny": {
    switches: "allow-missing-template-keys force recursive/R show-managed-fields",
    values: "filename/f kustomize/k output/o template",
    defaults: "allow-missing-template-keys=true"
  },
  "cluster-info": {},
  "cluster-info dump": {
    switches: "all-namespaces/A allow-missing-template-keys show-managed-fields",
    values: "namespaces output-directory output/o pod-running-timeout template",
    defaults: "allow-missing-template-keys=true"
  },
  completion: {},
  config: {},
  "config current-context": {},
  "config delete-cluster": {},
  "config delete-context": {},
  "config delete-user": {},
  "config get-clusters": {},
  "config get-contexts": {
    switches: "no-headers",
    values: "output/o"
  },
  "config get-users": {},
  "config rename-context": {},
  "config set": {
    switches: "set-raw-bytes"
  },
  "config set-cluster": {
    switches: "embed-certs insecure-skip-tls-verify",
    values: "certificate-authority proxy-url server tls-server-name"
  },
  "config set-context": {
    switches: "current",
    values: "cluster namespace namespace/n user"
  },
  "config set-credentials": {
    switches: "embed-certs exec-provide-cluster-info",
    values: "auth-provider auth-provider-arg client-certificate client-key exec-api-version exec-arg exec-command exec-env exec-interactive-mode password token username"
  },
  "config unset": {},
  "config use-context": {
    aliases: "use"
  },
  "config view": {
    switches: "allow-missing-template-keys flatten merge minify raw show-managed-fields",
    values: "output/o template",
    defaults: "allow-missing-template-keys=true merge=true"
  },
  cordon: {
    switches: "dry-run",
    values: "selector/l",
    defaults: "dry-run=none"
  },
  cp: {
    switches: "no-preserve",
    values: "container/c retries"
  },
  create: {
    switches: "allow-missing-template-keys dry-run edit record recursive/R save-config show-managed-fields validate windows-line-endings",
    values: "field-manager filename/f kustomize/k output/o raw selector/l template",
    defaults: "allow-missing-template-keys=true dry-run=none validate=strict"
  },
  "create clusterrole": {
    switches: "allow-missing-template-keys dry-run save-config show-managed-fields validate",
    values: "aggregation-rule field-manager non-resource-url output/o resource resource-name template verb",
    defaults: "allow-missing-template-keys=true dry-run=none validate=strict"
  },
  "create clusterrolebinding": {
    switches: "allow-missing-template-keys dry-run save-config show-managed-fields validate",
    values: "clusterrole field-manager group output/o serviceaccount template user",
    defaults: "allow-missing-template-keys=true dry-run=none validate=strict"
  },
  "create configmap": {
    aliases: "cm",
    switches: "allow-missing-template-keys append-hash dry-run save-config show-managed-fields validate",
    values: "field-manager from-env-file from-file from-literal output/o template",
    defaults: "allow-missing-template-keys=true dry-run=none validate=strict"
  },
  "create cronjob": {
    aliases: "cj",
    switches: "allow-missing-template-keys dry-run save-config show-managed-fields validate",
    values: "field-manager image output/o restart schedule template",
    defaults: "allow-missing-template-keys=true dry-run=none validate=strict"
  },
  "create deployment": {
    aliases: "deploy",
    switches: "allow-missing-template-keys dry-run save-config show-managed-fields validate",
    values: "field-manager image output/o port replicas/r template",
    defaults: "allow-missing-template-keys=true dry-run=none validate=strict"
  },
  "create ingress": {
    aliases: "ing",
    switches: "allow-missing-template-keys dry-run save-config show-managed-fields validate",
    values: "annotation class default-backend field-manager output/o rule template",
    defaults: "allow-missing-template-keys=true dry-run=none validate=strict"
  },
  "create job": {
    switches: "allow-missing-template-keys dry-run save-config show-managed-fields validate",
    values: "field-manager from image output/o template",
    defaults: "allow-missing-template-keys=true dry-run=none validate=strict"
  },
  "create namespace": {
    aliases: "ns",
    switches: "allow-missing-template-keys dry-run save-config show-managed-fields validate",
    values: "field-manager output/o template",
    defaults: "allow-missing-template-keys=true dry-run=none validate=strict"
  },
  "create poddisruptionbudget": {
    aliases: "pdb",
    switches: "allow-missing-template-keys dry-run save-config show-managed-fields validate",
    values: "field-manager max-unavailable min-available output/o selector template",
    defaults: "allow-missing-template-keys=true dry-run=none validate=strict"
  },
  "create priorityclass": {
    aliases: "pc",
    switches: "allow-missing-template-keys dry-run global-default save-config show-managed-fields validate",
    values: "description field-manager output/o preemption-policy template value",
    defaults: "allow-missing-template-keys=true dry-run=none validate=strict"
  },
  "create quota": {
    aliases: "resourcequota",
    switches: "allow-missing-template-keys dry-run save-config show-managed-fields validate",
    values: "field-manager hard output/o scopes template",
    defaults: "allow-missing-template-keys=true dry-run=none validate=strict"
  },
  "create role": {
    switches: "allow-missing-template-keys dry-run save-config show-managed-fields validate",
    values: "field-manager output/o resource resource-name template verb",
    defaults: "allow-missing-template-keys=true dry-run=none validate=strict"
  },
  "create rolebinding": {
    switches: "allow-missing-template-keys dry-run save-config show-managed-fields validate",
    values: "clusterrole field-manager group output/o role serviceaccount template user",
    defaults: "allow-missing-template-keys=true dry-run=none validate=strict"
  },
  "create secret": {},
  "create secret docker-registry": {
    switches: "allow-missing-template-keys append-hash dry-run save-config show-managed-fields validate",
    values: "docker-email docker-password docker-server docker-username field-manager from-file output/o template",
    defaults: "allow-missing-template-keys=true dry-run=none validate=strict"
  },
  "create secret generic": {
    switches: "allow-missing-template-keys append-hash dry-run save-config show-managed-fields validate",
    values: "field-manager from-env-file from-file from-literal output/o template type",
    defaults: "allow-missing-template-keys=true dry-run=none validate=strict"
  },
  "create secret tls": {
    switches: "allow-missing-template-keys append-hash dry-run save-config show-managed-fields validate",
    values: "cert field-manager key output/o template",
    defaults: "allow-missing-template-keys=true dry-run=none validate=strict"
  },
  "create service": {
    aliases: "svc"
  },
  "create service clusterip": {
    switches: "allow-missing-template-keys dry-run save-config show-managed-fields validate",
    values: "clusterip field-manager output/o tcp template",
    defaults: "allow-missing-template-keys=true dry-run=none validate=strict"
  },
  "create service externalname": {
    switches: "allow-missing-template-keys dry-run save-config show-managed-fields validate",
    values: "external-name field-manager output/o tcp template",
    defaults: "allow-missing-template-keys=true dry-run=none validate=strict"
  },
  "create service loadbalancer": {
    switches: "allow-missing-template-keys dry-run save-config show-managed-fields validate",
    values: "field-manager output/o tcp template",
    defaults: "allow-missing-template-keys=true dry-run=none validate=strict"
  },
  "create service nodeport": {
    switches: "allow-missing-template-keys dry-run save-config show-managed-fields validate",
    values: "field-manager node-port output/o tcp template",
    defaults: "allow-missing-template-keys=true dry-run=none validate=strict"
  },
  "create serviceaccount": {
    aliases: "sa",
    switches: "allow-missing-template-keys dry-run save-config show-managed-fields validate",
    values: "field-manager output/o template",
    defaults: "allow-missing-template-keys=true dry-run=none validate=strict"
  },
  "create token": {
    switches: "allow-missing-template-keys show-managed-fields",
    values: "audience bound-object-kind bound-object-name bound-object-uid duration output/o template",
    defaults: "allow-missing-template-keys=true"
  },
  debug: {
    switches: "arguments-only attach keep-annotations keep-init-containers keep-labels keep-liveness keep-readiness keep-startup quiet/q replace same-node share-processes stdin/i tty/t",
    values: "container/c copy-to custom env filename/f image image-pull-policy profile set-image target",
    defaults: "keep-init-containers=true share-processes=true"
  },
  delete: {
    switches: "all all-namespaces/A cascade dry-run force ignore-not-found interactive/i now recursive/R wait",
    values: "field-selector filename/f grace-period kustomize/k output/o raw selector/l timeout",
    defaults: "cascade=background dry-run=none wait=true"
  },
  describe: {
    switches: "all-namespaces/A recursive/R show-events",
    values: "chunk-size filename/f kustomize/k selector/l",
    defaults: "show-events=true"
  },
  diff: {
    switches: "force-conflicts prune recursive/R server-side show-managed-fields show-secrets",
    values: "concurrency field-manager filename/f kustomize/k prune-allowlist selector/l"
  },
  drain: {
    switches: "delete-emptydir-data delete-local-data disable-eviction dry-run force ignore-daemonsets",
    values: "chunk-size grace-period pod-selector selector/l skip-wait-for-delete-timeout timeout",
    defaults: "dry-run=none"
  },
  edit: {
    switches: "allow-missing-template-keys output-patch record recursive/R save-config show-managed-fields validate windows-line-endings",
    values: "field-manager filename/f kustomize/k output/o subresource template",
    defaults: "allow-missing-template-keys=true validate=strict"
  },
  events: {
    switches: "all-namespaces/A allow-missing-template-keys no-headers show-managed-fields watch/w",
    values: "chunk-size for output/o template types",
    defaults: "allow-missing-template-keys=true"
  },
  exec: {
    switches: "quiet/q stdin/i tty/t",
    values: "container/c filename/f pod-running-timeout"
  },
  explain: {
    switches: "recursive recursive/R",
    values: "api-version output output/o"
  },
  expose: {
    switches: "allow-missing-template-keys dry-run record recursive/R save-config show-managed-fields",
    values: "cluster-ip external-ip field-manager filename/f kustomize/k labels/l load-balancer-ip name output/o override-type overrides port protocol selector session-affinity target-port template type",
    defaults: "allow-missing-template-keys=true dry-run=none"
  },
  get: {
    switches: "all-namespaces/A allow-missing-template-keys ignore-not-found no-headers output-watch-events recursive/R server-print show-kind show-labels show-managed-fields watch-only watch/w",
    values: "chunk-size field-selector filename/f kustomize/k label-columns/L output/o raw selector/l sort-by subresource template",
    defaults: "allow-missing-template-keys=true server-print=true"
  },
  help: {},
  kuberc: {},
  "kuberc set": {
    switches: "overwrite",
    values: "allowlist-entry appendarg command kuberc name option policy prependarg section"
  },
  "kuberc view": {
    switches: "allow-missing-template-keys show-managed-fields",
    values: "kuberc output/o template",
    defaults: "allow-missing-template-keys=true"
  },
  kustomize: {
    switches: "as-current-user enable-alpha-plugins enable-helm helm-debug network",
    values: "env/e helm-api-versions helm-command helm-kube-version load-restrictor mount network-name output/o"
  },
  label: {
    switches: "all all-namespaces/A allow-missing-template-keys dry-run list local overwrite record recursive/R show-managed-fields",
    values: "field-manager field-selector filename/f kustomize/k output/o resource-version selector/l template",
    defaults: "allow-missing-template-keys=true dry-run=none"
  },
  logs: {
    switches: "all-containers all-pods follow/f ignore-errors insecure-skip-tls-verify-backend prefix previous/p timestamps",
    values: "container/c limit-bytes max-log-requests pod-running-timeout selector/l since since-time tail"
  },
  options: {},
  patch: {
    switches: "allow-missing-template-keys dry-run local record recursive/R show-managed-fields",
    values: "field-manager filename/f kustomize/k output/o patch-file patch/p subresource template type",
    defaults: "allow-missing-template-keys=true dry-run=none"
  },
  plugin: {},
  "plugin list": {
    switches: "name-only"
  },
  "port-forward": {
    values: "address pod-running-timeout"
  },
  proxy: {
    switches: "append-server-path disable-filter",
    values: "accept-hosts accept-paths address api-prefix keepalive port/p reject-methods reject-paths unix-socket/u www-prefix/P www/w"
  },
  replace: {
    switches: "allow-missing-template-keys cascade dry-run force recursive/R save-config show-managed-fields validate wait",
    values: "field-manager filename/f grace-period kustomize/k output/o raw subresource template timeout",
    defaults: "allow-missing-template-keys=true cascade=background dry-run=none validate=strict"
  },
  rollout: {},
  "rollout history": {
    switches: "allow-missing-template-keys recursive/R show-managed-fields",
    values: "filename/f kustomize/k output/o revision selector/l template",
    defaults: "allow-missing-template-keys=true"
  },
  "rollout pause": {
    switches: "allow-missing-template-keys recursive/R show-managed-fields",
    values: "field-manager filename/f kustomize/k output/o selector/l template",
    defaults: "allow-missing-template-keys=true"
  },
  "rollout restart": {
    switches: "allow-missing-template-keys recursive/R show-managed-fields",
    values: "field-manager filename/f kustomize/k output/o selector/l template",
    defaults: "allow-missing-template-keys=true"
  },
  "rollout resume": {
    switches: "allow-missing-template-keys recursive/R show-managed-fields",
    values: "field-manager filename/f kustomize/k output/o selector/l template",
    defaults: "allow-missing-template-keys=true"
  },
  "rollout status": {
    switches: "recursive/R watch/w",
    values: "filename/f kustomize/k revision selector/l timeout",
    defaults: "watch=true"
  },
  "rollout undo": {
    switches: "allow-missing-template-keys dry-run recursive/R show-managed-fields",
    values: "filename/f kustomize/k output/o selector/l template to-revision",
    defaults: "allow-missing-template-keys=true dry-run=none"
  },
  run: {
    switches: "allow-missing-template-keys attach cascade command dry-run expose force leave-stdin-open privileged quiet/q record recursive/R rm save-config show-managed-fields stdin/i tty/t wait",
    values: "annotations detach-keys env field-manager filename/f grace-period image image-pull-policy kustomize/k labels/l output/o override-type overrides pod-running-timeout port restart template timeout",
    defaults: "allow-missing-template-keys=true cascade=background dry-run=none"
  },
  scale: {
    switches: "all allow-missing-template-keys dry-run record recursive/R show-managed-fields",
    values: "current-replicas filename/f kustomize/k output/o replicas resource-version selector/l template timeout",
    defaults: "allow-missing-template-keys=true dry-run=none"
  },
  set: {},
  "set env": {
    switches: "all allow-missing-template-keys dry-run list local overwrite recursive/R resolve show-managed-fields",
    values: "containers/c env/e field-manager filename/f from keys kustomize/k output/o prefix selector/l template",
    defaults: "allow-missing-template-keys=true dry-run=none overwrite=true"
  },
  "set image": {
    switches: "all allow-missing-template-keys dry-run local record recursive/R show-managed-fields",
    values: "field-manager filename/f kustomize/k output/o selector/l template",
    defaults: "allow-missing-template-keys=true dry-run=none"
  },
  "set resources": {
    switches: "all allow-missing-template-keys dry-run local record recursive/R show-managed-fields",
    values: "containers/c field-manager filename/f kustomize/k limits output/o requests selector/l template",
    defaults: "allow-missing-template-keys=true dry-run=none"
  },
  "set selector": {
    switches: "all allow-missing-template-keys dry-run local record recursive/R show-managed-fields",
    values: "field-manager filename/f output/o resource-version template",
    defaults: "allow-missing-template-keys=true dry-run=none recursive=true"
  },
  "set serviceaccount": {
    aliases: "sa",
    switches: "all allow-missing-template-keys dry-run local record recursive/R show-managed-fields",
    values: "field-manager filename/f kustomize/k output/o template",
    defaults: "allow-missing-template-keys=true dry-run=none"
  },
  "set subject": {
    switches: "all allow-missing-template-keys dry-run local recursive/R show-managed-fields",
    values: "field-manager filename/f group kustomize/k output/o selector/l serviceaccount template user",
    defaults: "allow-missing-template-keys=true dry-run=none"
  },
  taint: {
    switches: "all allow-missing-template-keys dry-run overwrite show-managed-fields validate",
    values: "field-manager output/o selector/l template",
    defaults: "allow-missing-template-keys=true dry-run=none validate=strict"
  },
  top: {},
  "top node": {
    aliases: "no nodes",
    switches: "no-headers show-capacity show-swap use-protocol-buffers",
    values: "selector/l sort-by",
    defaults: "use-protocol-buffers=true"
  },
  "top pod": {
    aliases: "po pods",
    switches: "all-namespaces/A containers no-headers show-swap sum use-protocol-buffers",
    values: "field-selector selector/l sort-by",
    defaults: "use-protocol-buffers=true"
  },
  uncordon: {
    switches: "dry-run",
    values: "selector/l",
    defaults: "dry-run=none"
  },
  version: {
    switches: "client short",
    values: "output/o"
  },
  wait: {
    switches: "all all-namespaces/A allow-missing-template-keys local recursive/R show-managed-fields",
    values: "field-selector filename/f for output/o selector/l template timeout",
    defaults: "allow-missing-template-keys=true recursive=true"
  }
};

// src/dispatch/arguments/command-table.ts
var ROWS = new Map(Object.entries(kubectl_commands_default));

// src/dispatch/arguments/read-call.ts
function lookUp(flags, host) {
  const files = flags.kubeconfig ? [flags.kubeconfig] : filesOfKubectl(host);
  return { flags, files, stamps: files.map(stampOf) };
}

// src/cache/local-kubectls.ts
var import_node_fs11 = require("node:fs");
var import_node_path15 = require("node:path");
init_collections();
var import_errors38 = require("./errors.js");

// src/policy/verification/verification.ts
var import_errors35 = require("./errors.js");
init_platform();
init_version();

// src/policy/verification/messages.ts
var import_errors34 = require("./errors.js");
init_text();
init_version();
var WAYS_OUT = "Or give a digest that you trust as {checksum}. To accept the file with no signature, set {signature} to skip.";
var SIGNATURE_NEEDED = {
  require: "Refusing it, because {signature} is require.",
  signer: "Refusing it, because {signer} is set.",
  official: "Refusing it, because Kubernetes signs each release on dl.k8s.io from 1.26.",
  "plain-http": "Refusing it, because over plain http anyone on the way can change both the file and its checksum."
};
function onlyChecksum(release, reason) {
  return `${because(`kubectl ${formatVersion(release)} has no signature`, reason)} Only the mirror's checksum is checked.`;
}
function signatureNeeded(reason, need) {
  const ownMirror = "Use a mirror that has .sig and .cert, or .sigstore.json, beside the binary.";
  const remedy2 = {
    require: `${ownMirror} Kubernetes signs its releases from 1.26.`,
    signer: `${ownMirror} If the mirror has no signatures, remove {signer}.`,
    official: "Check any proxy on the way.",
    "plain-http": `Use the mirror's https address. ${ownMirror.replace("Use", "Or use")}`
  }[need];
  return {
    code: "signature",
    cause: because("It has no signature", reason),
    outcome: SIGNATURE_NEEDED[need],
    remedy: `${remedy2} ${WAYS_OUT}`
  };
}
function unreadable(problem) {
  return {
    ...(0, import_errors34.withLead)("Its signature could not be read", problem),
    remedy: `${problem.remedy} ${WAYS_OUT}`
  };
}
function notTrusted({ reason }) {
  const [fault, remedy2] = {
    "unknown-ca": [
      "has a certificate from an unknown CA or transparency log",
      "Check the mirror, or update this tool. For a Sigstore of your own, set KUBECTL_SKEW_TRUSTED_ROOT."
    ],
    "other-use": [
      "has a certificate that is not for code signing",
      "Check the mirror, or sign the binary again."
    ],
    "key-pair": ["was made with a plain key pair, which is not supported", "Use cosign's keyless signing."]
  }[reason];
  return { code: "signature", cause: `Its signature ${fault}.`, remedy: `${remedy2} ${WAYS_OUT}` };
}
function otherSigner(signer, expected) {
  const describe2 = ({ identity, issuer }) => `${quote(identity)} (issuer ${quote(issuer)})`;
  return {
    code: "signature",
    cause: `Its signature is by ${describe2(signer)}, not by ${describe2(expected)}.`,
    remedy: `Check the mirror. If you trust that signer, set {signer} to its identity and then its issuer. ${WAYS_OUT}`
  };
}
function signatureMismatch({ identity }) {
  return {
    code: "signature",
    cause: `The signature does not match the file, so this is not what ${identity} signed.`,
    remedy: `Use another mirror, and tell the owner of this one. If upstream's own signature is broken, every mirror has this fault: then set {version} to another release. ${WAYS_OUT}`
  };
}
function wrongVersion(reported, wanted) {
  return {
    code: "install",
    cause: `The mirror's kubectl ${formatVersion(wanted)} says that it is really ${formatVersion(reported)}.`,
    remedy: "Put the right release on the mirror under that version."
  };
}

// src/policy/verification/signature.ts
var FIRST_SIGNED_MINOR = 26;
var KUBERNETES_SIGNER = {
  identity: "krel-staging@k8s-releng-prod.iam.gserviceaccount.com",
  issuer: "https://accounts.google.com"
};
function isSameSigner(a, b) {
  return a.identity === b.identity && a.issuer === b.issuer;
}

// src/policy/verification/verification.ts
var BROKEN_UPSTREAM = "v1.35.0 linux/amd64 a2e984a18a0c063279d692533031c1eff93a262afcc0afdc517375432d060989";
function checksSignature({ checksum, signature }) {
  return checksum === void 0 && signature !== "skip";
}
function checksumForAnyKubectl({ checksum, constraint, platform }, ownArch, stepKubectl) {
  const isPinned = constraint.exact && platform.arch === ownArch || stepKubectl?.verified === "digest";
  return isPinned || checksum === "skip" ? checksum : void 0;
}
function verifyDownload(download, rules) {
  const { release, sha256, signature } = download;
  if (!signature)
    return { verified: verificationOf(release, { sha256, verified: rules.checksum !== "skip" }, rules) };
  if (isBrokenUpstream(release, sha256, rules)) return { verified: "digest" };
  switch (signature.status) {
    case "checked":
      if (!isSameSigner(signature.signer, rules.signer))
        throw new import_errors35.Failure(otherSigner(signature.signer, rules.signer));
      if (!signature.matches) throw new import_errors35.Failure(signatureMismatch(rules.signer));
      return { verified: "signature" };
    case "untrusted":
      throw new import_errors35.Failure(notTrusted(signature));
    case "unreadable":
      throw new import_errors35.Failure(unreadable(signature.problem));
    case "absent": {
      const need = whySignatureIsNeeded(download, rules);
      if (need) throw new import_errors35.Failure(signatureNeeded(signature.reason, need));
      return { verified: "checksum", note: onlyChecksum(release, signature.reason) };
    }
  }
}
function whySignatureIsNeeded({ release, from }, rules) {
  if (rules.signature === "require") return "require";
  if (rules.signerIsSet) return "signer";
  if (from === "plain-http") return from;
  return from === "official" && release.minor >= FIRST_SIGNED_MINOR ? from : void 0;
}
function checkReportedVersion(reported, wanted, verified) {
  if (compareVersions(reported, wanted) === 0) return void 0;
  const problem = wrongVersion(reported, wanted);
  if (verified === "signature" || reported.minor !== wanted.minor) throw new import_errors35.Failure(problem);
  return (0, import_errors35.withOutcome)(problem, "Using it anyway, as it has the right minor.");
}
function verificationOf(release, evidence, rules) {
  if (typeof rules.checksum === "object") return "digest";
  if (!evidence?.verified) return "none";
  if (evidence.signer && isSameSigner(evidence.signer, rules.signer)) return "signature";
  return isBrokenUpstream(release, evidence.sha256, rules) ? "digest" : "checksum";
}
function mayReuseUnverified({ checksum, includeUnverified = false }) {
  return checksum !== void 0 || includeUnverified;
}
function mayReuseSystemKubectl({ checksum, signature }) {
  return signature !== "require" || checksum !== void 0;
}
function whyNotReusable(release, evidence, rules) {
  if (evidence?.verified === false && !mayReuseUnverified(rules))
    return "It was cached without verification.";
  const trusted = ["signature", "digest"].includes(verificationOf(release, evidence, rules));
  return rules.signature === "require" && !trusted ? "{signature} is require, and there is no record that it had the right signature." : void 0;
}
function isBrokenUpstream(release, sha256, { platform, signer }) {
  return isSameSigner(signer, KUBERNETES_SIGNER) && `${formatVersion(release)} ${formatPlatform(platform)} ${sha256}` === BROKEN_UPSTREAM;
}

// src/cache/local-kubectls.ts
init_platform();
init_version();
init_digest();
init_files();
init_host();

// src/cache/identify.ts
var import_node_fs10 = require("node:fs");
var import_node_path14 = require("node:path");
var import_promises = require("node:timers/promises");
init_collections();
var import_errors37 = require("./errors.js");
init_version();
init_files();

// src/system/run.ts
var import_node_path13 = require("node:path");
var import_errors36 = require("./errors.js");
init_limits();
var import_exit = require("./exit.js");
init_read_text();
var WINDOWS2 = process.platform === "win32";
var DRAIN_MS = 500;
var TASKKILL_MS = 1e4;
async function run(program, args, env, timeoutMs, { terminal, showsStderr } = {}) {
  const hasOwnGroup = !WINDOWS2 && !terminal;
  const { spawn, spawnSync } = await Promise.resolve().then(() => __toESM(require("node:child_process"), 1));
  const start = WINDOWS2 ? await windowsSpawn() : spawn;
  const output = { stdout: [], stderr: [] };
  let child;
  let timer;
  const kill = () => void (0, import_errors36.bestEffort)(() => {
    if (hasOwnGroup) return process.kill(-Number(child?.pid), "SIGKILL");
    if (!WINDOWS2) return child?.kill("SIGTERM");
    spawnSync(system32("taskkill.exe"), ["/pid", String(child?.pid), "/t", "/f"], {
      stdio: "ignore",
      timeout: TASKKILL_MS,
      windowsHide: true
    });
    return child?.kill();
  });
  const stopWatching = (0, import_exit.onProcessEnd)(kill);
  const failed = await new Promise((resolve6, reject) => {
    const stop = (how) => {
      child?.stdout?.pause();
      child?.stderr?.pause();
      kill();
      resolve6({ how });
    };
    child = start(program, args, {
      env,
      stdio: [terminal?.stdin ? "inherit" : "ignore", "pipe", showsStderr ? "inherit" : "pipe"],
      detached: hasOwnGroup,
      windowsHide: !terminal
    });
    if (timeoutMs) timer = setTimeout(stop, timeoutMs, "timed-out");
    for (const name of ["stdout", "stderr"]) {
      let size = 0;
      child[name]?.on("data", (chunk) => {
        size += chunk.length;
        if (size > LIMITS.textBytes) stop("too-much-output");
        else output[name].push(chunk);
      });
    }
    child.on("error", reject).on("exit", (code, signal) => {
      const exited = code ? { how: "exited", code } : void 0;
      const ending = signal ? { how: "killed", signal } : exited;
      setTimeout(resolve6, DRAIN_MS, ending).unref();
      child?.on("close", () => resolve6(ending));
    });
  }).catch((error) => ({ how: "not-started", errorCode: (0, import_errors36.codeOf)(error) }));
  clearTimeout(timer);
  stopWatching();
  child?.stdout?.destroy();
  child?.stderr?.destroy();
  const text = (chunks) => decodeText(Buffer.concat(chunks));
  return { stdout: text(output.stdout), stderr: text(output.stderr), failed };
}
async function windowsSpawn() {
  if (!(0, import_node_path13.isAbsolute)(process.env.ComSpec ?? "")) process.env.ComSpec = system32("cmd.exe");
  return (await Promise.resolve().then(() => __toESM(require("./vendor/cross-spawn.js"), 1))).default.spawn;
}
function system32(program) {
  return (0, import_node_path13.join)(process.env.SystemRoot || "C:\\Windows", "System32", program);
}

// src/cache/identify.ts
init_text();
var ARGS = ["version", "--client", "-o", "json"];
var FOUND_MS = 5e3;
var DOWNLOADED_MS = 6e4;
function bareEnv({ env: { PATH, SystemRoot }, os: os2 }) {
  const KUBECONFIG = os2 === "windows" ? "NUL" : "/dev/null";
  return { ...PATH && { PATH }, ...SystemRoot && { SystemRoot }, KUBECONFIG, KUBERC: "off" };
}
function releaseIn(stdout) {
  const client = parseJsonObject(stdout)?.clientVersion;
  const gitVersion = isFields(client) ? String(client.gitVersion) : "";
  return gitVersion.includes("dispatcher") ? void 0 : releaseOfBuild(gitVersion);
}
async function identifyFound(path2, host) {
  const { stdout, failed } = await run(path2, ARGS, bareEnv(host), FOUND_MS);
  return failed ? void 0 : releaseIn(stdout);
}
async function identifyDownloaded(path2, host) {
  const { getExecOutput } = await Promise.resolve().then(() => __toESM(require("./vendor/actions-exec.js"), 1));
  const options = { silent: true, ignoreReturnCode: true, env: bareEnv(host), cwd: (0, import_node_path14.dirname)(path2) };
  const asked = getExecOutput(`"${path2.replaceAll('"', '\\"')}"`, ARGS, options).then(
    ({ stdout, exitCode }) => exitCode === 0 && releaseIn(stdout) || `It does not start as a kubectl (exit code ${exitCode}).`,
    (error) => `It does not start (${(0, import_errors37.codeOf)(error) || /\bE[A-Z]{4,}\b/.exec((0, import_errors37.messageOf)(error))?.[0] || "no program"}).`
  );
  const late = (0, import_promises.setTimeout)(DOWNLOADED_MS, `It does not answer in ${seconds(DOWNLOADED_MS)}.`, { ref: false });
  return Promise.race([asked, late]);
}
var FINGERPRINT = Buffer.from("pkg/cmd/portforward");
async function isKubectlItself(path2) {
  if (!/^kubectl/i.test((0, import_node_path14.basename)((0, import_node_fs10.realpathSync)(path2)))) return false;
  let seam = Buffer.alloc(0);
  for (const chunk of chunksOf(path2)) {
    if (chunk.includes(FINGERPRINT)) return true;
    if (Buffer.concat([seam, chunk.subarray(0, FINGERPRINT.length)]).includes(FINGERPRINT)) return true;
    seam = Buffer.from(chunk.subarray(-FINGERPRINT.length));
    await (0, import_promises.setImmediate)();
  }
  return false;
}

// src/cache/local-kubectls.ts
function localKubectls(settings, host, log) {
  const { cacheDir, platform, checksum } = settings;
  const native = platform.arch === host.arch;
  const home = homeOf(host);
  const caches = ourCaches(cacheDir, platform, host);
  const asked = /* @__PURE__ */ new Map();
  const ask = (path2) => memo(asked, path2, () => identifyFound(path2, host));
  function named() {
    caches.map(cachePath).forEach(removeAbandonedFiles);
    return [
      ...caches.flatMap(listEntries),
      ...listEntries({ root: cacheDir, tool: "kubectl", platform }),
      ...native ? settings.systemPath.flatMap(inDirectory) : [],
      ...home ? inDirectory((0, import_node_path15.join)(home, ".kuberlr", `${platform.os}-${goArch(platform)}`)) : []
    ];
  }
  function inDirectory(directory) {
    const pattern = platform.os === "windows" ? /^kubectl\.?(1\.\d+)(\.\d+)?\.exe$/i : /^kubectl\.?(1\.\d+)(\.\d+)?$/;
    return namesIn(directory).flatMap((name) => {
      const [, minor, patch] = pattern.exec(name) ?? [];
      const release = minor && parseRelease(minor + (patch ?? ".0"));
      const path2 = (0, import_node_path15.join)(directory, name);
      if (!release || !isFile(path2)) return [];
      return [{ release, patchIsUnknown: !patch, path: path2, source: "system", inOurCache: false }];
    });
  }
  const findOnPath = once(async () => {
    if (!native || !mayReuseSystemKubectl(settings)) return void 0;
    for (const path2 of findPrograms("kubectl", host).map((file) => behindLauncher(file, host))) {
      if (await isKubectlItself(path2).catch(() => false)) return path2;
    }
  });
  async function onPath() {
    const path2 = await findOnPath();
    if (!path2) return [];
    const real = (file) => (0, import_errors38.bestEffort)(() => (0, import_node_fs11.realpathSync)(file)) ?? file;
    const target = real(path2);
    const isCached = caches.some((cache) => target.startsWith(real(cachePath(cache)) + import_node_path15.sep));
    if (isCached || named().some((kubectl) => real(kubectl.path) === target)) return [];
    const release = await ask(path2);
    if (!release) log.debug(`${path2} does not tell its version`);
    return release ? [{ release, path: path2, source: "system", inOurCache: false }] : [];
  }
  function whyUnusable({ path: path2, release, inOurCache }, record) {
    const pinned = typeof checksum === "object";
    if (pinned && (0, import_errors38.bestEffort)(() => hashFile(path2, checksum.algorithm)) !== checksum.hex) {
      return "It does not have the given checksum.";
    }
    const forbidden2 = whyNotReusable(release, record, settings);
    if (forbidden2) return forbidden2;
    if (record) {
      if (!matchesRecord(path2, record)) {
        hideEntry(path2);
        return "It has changed since it was cached.";
      }
      if (!isAllowed(path2, import_node_fs11.constants.X_OK)) (0, import_errors38.bestEffort)(() => (0, import_node_fs11.chmodSync)(path2, 493));
      return isAllowed(path2, import_node_fs11.constants.X_OK) ? void 0 : "It is not executable.";
    }
    if (!mayReuseUnverified(settings) && isUnverifiedLink(path2))
      return "It is a link to an unverified download.";
    if (!native && inOurCache && !pinned) return "It has no record, and cannot be run on this machine.";
  }
  async function check(kubectl) {
    const skip = (reason2) => {
      log.info(`Skipping ${kubectl.path}. ${reason2}`);
      return { whyUnusable: reason2 };
    };
    const record = kubectl.inOurCache ? readRecord(kubectl.path) : void 0;
    const reason = whyUnusable(kubectl, record);
    if (reason) return skip(reason);
    const { reported } = record ?? {};
    const warning = reported && (0, import_errors38.bestEffort)(() => checkReportedVersion(reported, kubectl.release, "none"));
    if (warning) log.warn(warning);
    const release = record || !native ? kubectl.release : await ask(kubectl.path);
    if (!release) return skip("It does not start as a kubectl.");
    if (release.minor !== kubectl.release.minor) return skip(`It is really ${formatVersion(release)}.`);
    const verified = verificationOf(release, record, settings);
    return { ...kubectl, release, patchIsUnknown: false, verified };
  }
  return { named, onPath, check };
}
function behindLauncher(path2, { env: { ChocolateyInstall: root } }) {
  const isLauncher = root && path2.toLowerCase() === (0, import_node_path15.join)(root, "bin", "kubectl.exe").toLowerCase();
  return isLauncher ? (0, import_node_path15.join)(root, "lib/kubernetes-cli/tools/kubernetes/client/bin/kubectl.exe") : path2;
}

// src/dispatch/call-world.ts
init_collections();

// node_modules/yocto-queue/index.js
var Node = class {
  value;
  next;
  constructor(value) {
    this.value = value;
  }
};
var Queue = class {
  #head;
  #tail;
  #size;
  constructor() {
    this.clear();
  }
  enqueue(value) {
    const node = new Node(value);
    if (this.#head) {
      this.#tail.next = node;
      this.#tail = node;
    } else {
      this.#head = node;
      this.#tail = node;
    }
    this.#size++;
  }
  dequeue() {
    const current = this.#head;
    if (!current) {
      return;
    }
    this.#head = this.#head.next;
    this.#size--;
    if (!this.#head) {
      this.#tail = void 0;
    }
    return current.value;
  }
  peek() {
    if (!this.#head) {
      return;
    }
    return this.#head.value;
  }
  clear() {
    this.#head = void 0;
    this.#tail = void 0;
    this.#size = 0;
  }
  get size() {
    return this.#size;
  }
  *[Symbol.iterator]() {
    let current = this.#head;
    while (current) {
      yield current.value;
      current = current.next;
    }
  }
  *drain() {
    while (this.#head) {
      yield this.dequeue();
    }
  }
};

// node_modules/p-limit/index.js
function pLimit(concurrency) {
  let rejectOnClear = false;
  if (typeof concurrency === "object") {
    ({ concurrency, rejectOnClear = false } = concurrency);
  }
  validateConcurrency(concurrency);
  if (typeof rejectOnClear !== "boolean") {
    throw new TypeError("Expected `rejectOnClear` to be a boolean");
  }
  const queue = new Queue();
  let activeCount = 0;
  const resumeNext = () => {
    if (activeCount < concurrency && queue.size > 0) {
      activeCount++;
      queue.dequeue().run();
    }
  };
  const next = () => {
    activeCount--;
    resumeNext();
  };
  const run2 = async (function_, resolve6, arguments_) => {
    const result = (async () => function_(...arguments_))();
    resolve6(result);
    try {
      await result;
    } catch {
    }
    next();
  };
  const enqueue = (function_, resolve6, reject, arguments_) => {
    const queueItem = { reject };
    new Promise((internalResolve) => {
      queueItem.run = internalResolve;
      queue.enqueue(queueItem);
    }).then(run2.bind(void 0, function_, resolve6, arguments_));
    if (activeCount < concurrency) {
      resumeNext();
    }
  };
  const generator = (function_, ...arguments_) => new Promise((resolve6, reject) => {
    enqueue(function_, resolve6, reject, arguments_);
  });
  Object.defineProperties(generator, {
    activeCount: {
      get: () => activeCount
    },
    pendingCount: {
      get: () => queue.size
    },
    clearQueue: {
      value() {
        if (!rejectOnClear) {
          queue.clear();
          return;
        }
        const abortError = AbortSignal.abort().reason;
        while (queue.size > 0) {
          queue.dequeue().reject(abortError);
        }
      }
    },
    concurrency: {
      get: () => concurrency,
      set(newConcurrency) {
        validateConcurrency(newConcurrency);
        concurrency = newConcurrency;
        queueMicrotask(() => {
          while (activeCount < concurrency && queue.size > 0) {
            resumeNext();
          }
        });
      }
    },
    map: {
      async value(iterable, function_) {
        const promises = [];
        try {
          Array.from(iterable, (value, index) => {
            const promise = generator(function_, value, index);
            promises.push(promise);
            return promise;
          });
        } catch (error) {
          for (const promise of promises) {
            promise.catch(() => {
            });
          }
          throw error;
        }
        return Promise.all(promises);
      }
    }
  });
  return generator;
}
function validateConcurrency(concurrency) {
  if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
    throw new TypeError("Expected `concurrency` to be a number from 1 and up");
  }
}

// src/install/world.ts
init_collections();

// src/mirror/ask-in-order.ts
init_collections();
var import_errors54 = require("./errors.js");
init_deadline();

// src/policy/choice/failover.ts
var import_errors39 = require("./errors.js");
var ABOUT_ONE_RELEASE = ["forbidden", "release-skipped"];
var ABOUT_THE_MIRROR = ["mirror", "mirror-down", "mirror-unreachable"];
function asksNextMirror(answer) {
  if (answer instanceof import_errors39.Failure)
    return [...ABOUT_THE_MIRROR, ...ABOUT_ONE_RELEASE].includes(answer.problem.code);
  return Array.isArray(answer) ? answer.length === 0 : !answer;
}
function combineAnswers(answers, about) {
  const last = answers.at(-1);
  const [first, ...related] = answers.flatMap((answer) => answer instanceof import_errors39.Failure ? answer.problem : []);
  if (!first || !asksNextMirror(last)) return last;
  const triesNextRelease = about === "release" && answers.some(mirrorWorks);
  return new import_errors39.Failure({ ...first, related, code: triesNextRelease ? "release-skipped" : "mirror" });
}
function mirrorWorks(answer) {
  return !(answer instanceof import_errors39.Failure) || ABOUT_ONE_RELEASE.includes(answer.problem.code);
}

// src/mirror/ask-in-order.ts
init_files();
init_text();

// src/mirror/directory-mirror.ts
var import_node_path16 = require("node:path");
var import_errors45 = require("./errors.js");
init_platform();
init_version();
init_files();
init_read_text();

// src/mirror/file-mirror.ts
init_collections();
var import_errors44 = require("./errors.js");
init_version();
init_files();

// src/mirror/checksum-file.ts
var import_errors41 = require("./errors.js");
init_digest();

// src/mirror/release-files.ts
var import_errors40 = require("./errors.js");
init_platform();
init_version();
function oneFolder(folder) {
  return { possible: () => [folder], folderWith: async () => folder };
}
function binaryPath(release, platform) {
  return `${formatVersion(release)}/bin/${formatPlatform(platform)}/${executableName("kubectl", platform)}`;
}
function ifForbidden(error) {
  if (!(0, import_errors40.hasCode)(error, "forbidden")) throw error;
  return error;
}

// src/mirror/checksum-file.ts
async function readChecksum(files, path2, fresh) {
  let garbled;
  for (const [algorithm, digits2] of [
    ["sha256", 64],
    ["sha512", 128]
  ]) {
    const text = await files.read(`${path2}.${algorithm}`, { fresh }).catch(ifForbidden);
    if (typeof text !== "string") continue;
    const hex = /^\s*(?:SHA[\d-]+ ?\(.*\) ?= |sha\d+:)?([0-9a-f]+)(?:\s|$)/i.exec(text)?.[1];
    if (hex?.length === digits2) return { algorithm, hex: hex.toLowerCase() };
    garbled ??= algorithm;
  }
  if (garbled) {
    throw corrupt(`The .${garbled} file holds no digest. It may be a web page.`);
  }
  throw (0, import_errors41.failure)(
    "install",
    `Cannot verify ${files.address(path2)}: there is no .sha256 or .sha512 file beside it that may be read.`,
    "Add one to the mirror, or set {checksum} to the binary's digest."
  );
}

// src/mirror/latest-release.ts
var import_promises2 = require("node:timers/promises");
init_collections();
var import_errors42 = require("./errors.js");
init_text();
init_time_limits();
var SECOND_FILE_AFTER_MS = 2e3;
function latestFromStableFile(read, label) {
  const request = once(async () => {
    const first = read("stable.txt");
    const isSlow = await Promise.race([
      first.then(() => false),
      (0, import_promises2.setTimeout)(SECOND_FILE_AFTER_MS, true, { ref: false })
    ]);
    const second = async () => {
      const named2 = await read("stable-1.txt").catch(() => void 0);
      return named2 && !(named2 instanceof import_errors42.Failure) ? named2 : first;
    };
    const named = await (isSlow ? Promise.race([first, second()]) : first);
    if (named instanceof import_errors42.Failure) throw named;
    return named;
  });
  async function giveUp() {
    await (0, import_promises2.setTimeout)(SHORT_WAIT_MS, void 0, { ref: false });
    throw (0, import_errors42.failure)(
      "mirror",
      `Cannot read stable.txt from ${label}: it timed out, with no answer in ${seconds(SHORT_WAIT_MS)}.`,
      "Check {mirror}, or try again later."
    );
  }
  return (isNeeded) => isNeeded ? request() : Promise.race([request(), giveUp()]);
}

// src/mirror/proof.ts
var import_errors43 = require("./errors.js");
init_version();
init_read_text();
init_text();
var PROGRAM = /^(7f454c46|4d5a|cffaedfe|cefaedfe|cafebabe|2321)/;
function isProgram(start) {
  return PROGRAM.test(start?.toString("hex", 0, 4) ?? "");
}
async function lookFor(path2, folder) {
  if (path2.endsWith(".txt")) {
    const release = parseRelease((await folder.read(path2, { optional: true }))?.trim() ?? "");
    return release && path2 === `stable-${formatMinor(release.minor)}.txt` ? "proof" : "nothing";
  }
  if (await hasChecksum(path2, folder)) return "proof";
  const start = await folder.firstBytes(path2);
  if (isProgram(start)) return "proof";
  return start && looksLikePage(decodeText(start)) ? "page" : "nothing";
}
async function hasChecksum(path2, folder) {
  try {
    await readChecksum(folder, path2, false);
    return true;
  } catch (error) {
    if ((0, import_errors43.hasCode)(error, "corrupt", "install")) return false;
    throw error;
  }
}

// src/mirror/sigstore-bundle.ts
init_collections();
function signatureInBundle(bundle) {
  const { messageSignature, verificationMaterial: material } = parseJsonObject(bundle) ?? {};
  const sig = messageSignature?.signature;
  const cert = (material?.certificate ?? material?.x509CertificateChain?.certificates?.[0])?.rawBytes;
  if (typeof sig === "string" && typeof cert === "string") return { sig, cert, bundle };
  if (material?.publicKey) return { status: "untrusted", reason: "key-pair" };
  return { status: "absent", reason: "Its .sigstore.json holds no signature with a certificate." };
}

// src/mirror/file-mirror.ts
function fileMirror(label, folders, platform, log) {
  let newest;
  const newestPatches = /* @__PURE__ */ new Map();
  async function folderFor(path2) {
    return await folders.folderWith(path2) ?? folders.possible()[0];
  }
  function newestPatchOf(minor) {
    const name = `stable-${formatMinor(minor)}.txt`;
    return memo(
      newestPatches,
      minor,
      () => folderFor(name).then((files) => readStableFile(files, name, minor)).catch(ifForbidden)
    );
  }
  async function readLatest(name) {
    let firstFailure;
    for (const files of folders.possible()) {
      const named = await readStableFile(files, name).catch(ifForbidden);
      if (!(named instanceof import_errors44.Failure)) return named;
      firstFailure ??= named;
    }
    return firstFailure;
  }
  const latest = latestFromStableFile(readLatest, label);
  async function signature(release) {
    const path2 = binaryPath(release, platform);
    const files = await folderFor(path2);
    const read = (suffix) => files.read(path2 + suffix, { optional: true }).catch(
      (error) => (0, import_errors44.hasCode)(error, "mirror-down", "mirror-unreachable") ? files.read(path2 + suffix, { optional: true, fresh: true }) : Promise.reject(error)
    ).catch(ifForbidden);
    const [sig, cert] = await Promise.all([read(".sig"), read(".cert")]);
    const isBase64 = (text) => /^[A-Za-z0-9+/]{64,}=*$/.test(text.replace(/\s/g, ""));
    const hasBoth = typeof sig === "string" && typeof cert === "string";
    if (hasBoth && isBase64(sig) && (isBase64(cert) || cert.includes("-----BEGIN CERTIFICATE")))
      return { sig, cert };
    const bundle = await read(".sigstore.json");
    if (typeof bundle === "string" && /^\s*\{/.test(bundle)) return signatureInBundle(bundle);
    if (hasBoth)
      return { status: "absent", reason: `${label} has a page or other text in place of .sig and .cert.` };
    return { status: "absent", reason: `${label} has neither .sig and .cert nor .sigstore.json.` };
  }
  return {
    label,
    trust: () => "own",
    signature: (release) => signature(release).catch((error) => ({ status: "unreadable", problem: (0, import_errors44.problemOf)(error) })),
    async latest(isNeeded) {
      newest = await latest(isNeeded);
      return newest;
    },
    async releases(minor) {
      const named = newest?.minor === minor ? newest : await newestPatchOf(minor);
      if (!(named instanceof import_errors44.Failure)) {
        return Array.from({ length: named.patch + 1 }, (_, back) => ({ minor, patch: named.patch - back }));
      }
      log.info(`The newest patch of ${formatMinor(minor)} is unknown: ${named.problem.cause}`);
      return [];
    },
    async has(release) {
      const path2 = binaryPath(release, platform);
      return (await folders.folderWith(path2))?.exists(path2) ?? false;
    },
    async fetch(release, file, options) {
      const path2 = binaryPath(release, platform);
      const [likeliest] = folders.possible();
      const download = fetchFrom(likeliest, path2, file, options);
      if (await gaveProgram(download, file)) return true;
      const files = await folderFor(path2);
      if (files === likeliest) return download;
      file.reset();
      return fetchFrom(files, path2, file, options);
    }
  };
}
async function fetchFrom(files, path2, file, options) {
  const copied = files.copy(path2, file, options);
  const expected = options.verify ? readChecksum(files, path2, options.fresh) : void 0;
  expected?.catch(() => {
  });
  if (!await copied) return false;
  if (expected) file.check(await expected);
  return true;
}
async function gaveProgram(download, file) {
  try {
    if (!await download) return false;
    const [start] = chunksOf(file.path);
    return isProgram(start);
  } catch (error) {
    if ((0, import_errors44.hasCode)(error, "forbidden", "corrupt")) return false;
    throw error;
  }
}
async function readStableFile(files, name, minor) {
  const text = await files.read(name, { optional: minor !== void 0 });
  const release = parseRelease(text?.trim() ?? "");
  if (release && !release.pre && release.minor === (minor ?? release.minor)) return release;
  const of = minor === void 0 ? "" : ` of ${formatMinor(minor)}`;
  const fault = text === void 0 ? "is not there" : `does not name a stable release${of}`;
  return (0, import_errors44.failure)(
    "mirror",
    `${files.address(name)} ${fault}.`,
    "Check {mirror}, or set {version} to a minor."
  );
}

// src/mirror/directory-mirror.ts
function releaseFolder(root) {
  const names = namesIn(root);
  const direct = !names.includes("release") && names.some((name) => name.startsWith("v") && parseRelease(name));
  return direct ? root : (0, import_node_path16.join)(root, "release");
}
function releasesIn(root, platform) {
  const folder = releaseFolder(root);
  return stableReleases(namesIn(folder)).filter(
    (release) => isFile((0, import_node_path16.join)(folder, binaryPath(release, platform)))
  );
}
function directoryFiles(folder) {
  const at = (path2) => (0, import_node_path16.join)(folder, path2);
  return {
    address: at,
    read: async (path2) => isFile(at(path2)) ? readText(at(path2), "the mirror's file") : void 0,
    exists: async (path2) => isFile(at(path2)),
    async copy(path2, file) {
      const stats = statOf(at(path2));
      if (!stats?.isFile()) return false;
      file.expect(stats.size);
      let position2 = 0;
      try {
        for (const chunk of chunksOf(at(path2))) {
          file.write(chunk, position2);
          position2 += chunk.length;
        }
      } catch (error) {
        if (error instanceof import_errors45.Failure) throw error;
        throw (0, import_errors45.failure)(
          "mirror",
          `Cannot read ${at(path2)} (${(0, import_errors45.codeOf)(error)}).`,
          "Let this user read the mirror."
        );
      }
      return true;
    }
  };
}
function directoryMirror(root, { platform, log }) {
  const folder = releaseFolder(root);
  const at = (path2) => (0, import_node_path16.join)(folder, path2);
  const byStableFiles = fileMirror(root, oneFolder(directoryFiles(folder)), platform, {
    ...log,
    info: log.debug
  });
  const present = (release) => isFile(at(binaryPath(release, platform)));
  const listed = () => releasesIn(root, platform);
  return {
    ...byStableFiles,
    async latest() {
      const named = await byStableFiles.latest().catch(() => void 0);
      if (named && present(named)) return named;
      const [release] = listed();
      if (!release) {
        throw (0, import_errors45.failure)(
          "mirror",
          `${at("")} holds no release for ${formatPlatform(platform)}.`,
          "Add one, or check {mirror}."
        );
      }
      return { ...release, listed: true };
    },
    async releases(minor) {
      const named = (await byStableFiles.releases(minor)).filter(present);
      return named.length > 0 ? named : listed().filter((release) => release.minor === minor);
    }
  };
}

// src/mirror/http-mirror.ts
init_collections();
var import_errors50 = require("./errors.js");
init_limits();
init_body();
init_client();
init_error();
init_retry();
init_url();
init_read_text();
init_backoff();
init_download_file();
init_explain_failure();

// src/mirror/layout.ts
init_collections();
var import_errors49 = require("./errors.js");
var END_IN_RELEASE = "If the mirror has a release folder, end {mirror} in /release.";
function eitherLayout(candidates) {
  let layout;
  const searches = /* @__PURE__ */ new Map();
  const oneAtATime2 = pLimit(1);
  async function search(path2) {
    try {
      layout ??= await findLayout(path2, candidates);
      return layout && candidates[layout];
    } catch (error) {
      if ((0, import_errors49.hasCode)(error, "release-skipped")) layout = "usual";
      throw error;
    }
  }
  return {
    possible: () => layout ? [candidates[layout]] : [candidates.usual, candidates.flatOnTrial],
    folderWith: (path2) => memo(searches, path2, () => oneAtATime2(() => search(path2)))
  };
}
async function findLayout(path2, { usual, flatOnTrial }) {
  const inUsual = await lookFor(path2, usual).catch(ifForbidden);
  if (inUsual === "proof") return "usual";
  const inFlat = await lookFor(path2, flatOnTrial).catch((error) => failedOutside(path2, error));
  if (inFlat === "proof") return "flat";
  if (inUsual instanceof import_errors49.Failure) throw inUsual;
  if (inUsual === "nothing" && inFlat !== "nothing") throw refusal2(flatOnTrial.address(path2), inFlat);
}
function failedOutside(path2, error) {
  if (!(0, import_errors49.hasCode)(error, "mirror", "mirror-down")) return ifForbidden(error);
  const { cause, remedy: remedy2 } = error.problem;
  throw (0, import_errors49.failure)(path2.endsWith(".txt") ? "mirror" : "release-skipped", cause, `${remedy2} ${END_IN_RELEASE}`);
}
function refusal2(url, found) {
  const cause = found instanceof import_errors49.Failure ? found.problem.cause : `${url} is a web page, such as a login page.`;
  return (0, import_errors49.failure)("forbidden", cause, `Check {mirror} and {mirror-token}. ${END_IN_RELEASE}`);
}

// src/mirror/http-mirror.ts
init_time_limits();
var OUTSIDE_ANSWER_MS = 3e4;
function httpMirror({ base, query, mirrorToken, hasReleaseFolder }, { platform, deadline: overall, answerMs, connectMs, isFirst, host, log }) {
  const client = createClient({ idleMs: IDLE_MS, answerMs, connectMs }, host, log);
  const credentials = credentialsFor(new URL(base), mirrorToken);
  const ifRefused = loginRemedy(mirrorToken, isFirst);
  let trust = trustOf(new URL(base));
  const smallFiles = /* @__PURE__ */ new Map();
  function explain(verb, url) {
    return (error) => {
      if (!hasStatus(error, 403)) return mirrorFailure(`${verb} ${url}`, overall(), () => ifRefused)(error);
      throw (0, import_errors50.failure)(
        "forbidden",
        `${url} gave 403 Forbidden: either the file is missing, as S3 and CloudFront answer then, or access is denied.`,
        `${aboutProxy(error)}If it is missing, copy it to the mirror. Otherwise: ${ifRefused}`
      );
    };
  }
  function folderAt(url, longestAnswerMs) {
    const address = (path2) => `${url}/${path2}`;
    async function send(path2, deadline, request = {}) {
      const target = new URL(address(path2) + query);
      const reply = await client.send({
        url: target,
        deadline,
        credentials,
        answerMs: longestAnswerMs?.(),
        ...request
      });
      if (isInTheClear(reply.url)) trust = "plain-http";
      return reply;
    }
    function ask(verb, path2, deadline, attempt) {
      return retrying(withBackoff, deadline, attempt).catch(ifMissing).catch(explain(verb, address(path2)));
    }
    async function exists(path2) {
      const reply = await ask(
        "look for",
        path2,
        overall(),
        () => send(path2, overall(), { method: "HEAD" }).catch((error) => {
          if (!hasStatus(error, 400, 403, 405, 501)) throw error;
          return send(path2, overall(), { headers: { range: "bytes=0-0" } });
        })
      );
      if (!reply) return false;
      discard(reply.body);
      return !reply.body.headers["content-type"]?.startsWith("text/html");
    }
    function firstBytes(path2) {
      return ask(
        "look for",
        path2,
        overall(),
        async () => readStart((await send(path2, overall())).body, overall())
      );
    }
    function read(path2, { optional, fresh }) {
      const deadline = optional ? shortDeadline(overall()) : overall();
      return ask("read", path2, deadline, async () => {
        const { body } = await send(path2, deadline, { headers: cacheHeaders(fresh) });
        return decodeText(await readBody(body, deadline, LIMITS.textBytes));
      });
    }
    return {
      address,
      exists,
      firstBytes,
      read: (path2, options) => options.fresh ? read(path2, options) : memo(smallFiles, address(path2), () => read(path2, options)),
      copy: (path2, file, options) => downloadFile(
        (deadline, headers) => send(path2, deadline, { headers }),
        file,
        overall(),
        options
      ).catch(explain("download", address(path2)))
    };
  }
  const usual = folderAt(`${base}/release`);
  const trialMs = () => Math.min(answerMs ?? OUTSIDE_ANSWER_MS, overall().remainingMs() / 2);
  const folders = hasReleaseFolder ? oneFolder(usual) : eitherLayout({ usual, flat: folderAt(base), flatOnTrial: folderAt(base, trialMs) });
  return { ...fileMirror(base, folders, platform, log), trust: () => trust };
}
function trustOf(url) {
  if (isInTheClear(url)) return "plain-http";
  return /(^|\.)dl\.k8s\.io\.?$/.test(url.hostname) ? "official" : "own";
}

// src/mirror/ask-in-order.ts
var ANSWER_MS = 1e4;
var outages = /* @__PURE__ */ new WeakMap();
function openMirrors(settings, host, log, connectMs) {
  const { mirrors: addresses, platform, downloadTimeoutMs } = settings;
  const deadline = once(() => deadlineIn(downloadTimeoutMs));
  const several = addresses.length > 1;
  const mirrors = addresses.map((address) => {
    const answerMs = address === addresses.at(-1) ? void 0 : Math.min(ANSWER_MS, downloadTimeoutMs / addresses.length);
    const options = { platform, deadline, answerMs, connectMs, isFirst: address === addresses[0], host, log };
    return { address, open: once(() => openMirror(address, options)) };
  });
  async function ask(about, question) {
    const answers = [];
    for (const { address, open } of mirrors) {
      const outage = outages.get(address);
      const answer = outage ? new import_errors54.Failure(outage) : await open().then(question).catch((error) => new import_errors54.Failure((0, import_errors54.problemOf)(error)));
      answers.push(answer);
      if (!asksNextMirror(answer)) break;
      if (answer instanceof import_errors54.Failure && !outages.has(address)) noteFailure(address, answer.problem);
    }
    const combined = combineAnswers(answers, about);
    if (combined instanceof import_errors54.Failure) throw combined;
    return combined;
  }
  function noteFailure(address, problem) {
    const isOutage = problem.code === "mirror-unreachable" || several && problem.code === "mirror-down";
    if (isOutage) outages.set(address, problem);
    if (!several) return;
    if (isOutage && address.kind === "directory") log.warn((0, import_errors54.withOutcome)(problem, "Skipping it."));
    else log.info(`Skipping ${address.label}. ${problem.cause}`);
  }
  return ask;
}
async function openMirror(address, options) {
  if (address.kind === "http") return httpMirror(address, options);
  if (address.kind === "oci") return (await Promise.resolve().then(() => (init_registry_mirror(), registry_mirror_exports))).ociMirror(address, options);
  if (statOf(address.path)?.isDirectory()) return directoryMirror(address.path, options);
  throw (0, import_errors54.failure)(
    "mirror-down",
    `{mirror} ${quote(address.label)} is not a directory on this machine.`,
    "Mount it, name another, or start a URL with https:// or oci://."
  );
}

// src/install/world.ts
init_version();
init_files();

// src/cache/temp-file.ts
var import_node_crypto5 = require("node:crypto");
var import_node_fs14 = require("node:fs");
var import_node_path21 = require("node:path");
init_collections();
var import_errors55 = require("./errors.js");
init_limits();
init_digest();
var import_exit2 = require("./exit.js");
init_owner();
function createTempFile(path2) {
  const stopWatching = (0, import_exit2.onProcessEnd)(discard2);
  const fd = (0, import_node_fs14.openSync)(path2, "wx", 384);
  giveToOwner(path2);
  const close = once(() => (0, import_node_fs14.closeSync)(fd));
  let hash = (0, import_node_crypto5.createHash)("sha256");
  let [hashed, bytes] = [0, 0];
  let total;
  let archive;
  function withinLimit(size) {
    if (size > LIMITS.binaryBytes) {
      throw (0, import_errors55.failure)(
        "limit",
        `The mirror's kubectl is ${overLimit(LIMITS.binaryBytes)}.`,
        "Check that the mirror serves kubectl releases."
      );
    }
  }
  function discard2() {
    stopWatching();
    (0, import_errors55.bestEffort)(() => close());
    (0, import_errors55.bestEffort)(() => whileHeld(() => (0, import_node_fs14.rmSync)(path2, { force: true })));
  }
  function sha256() {
    hashed += updateFromFile(hash, path2, hashed);
    return hash.copy().digest("hex");
  }
  return {
    path: path2,
    progress: () => archive?.progress() ?? { bytes, total },
    createArchive() {
      archive = createTempFile(`${path2}.archive`);
      return archive;
    },
    expect(size) {
      withinLimit(size);
      total = size;
    },
    write(chunk, position2) {
      withinLimit(position2 + chunk.length);
      try {
        for (let done = 0; done < chunk.length; ) {
          done += (0, import_node_fs14.writeSync)(fd, chunk, done, chunk.length - done, position2 + done);
        }
      } catch (error) {
        const cause = (0, import_errors55.isDiskFull)(error) ? "the disk is full" : "the write failed";
        throw (0, import_errors55.failure)(
          "file",
          `Cannot store kubectl in ${(0, import_node_path21.join)(path2, "..")}: ${cause} (${(0, import_errors55.codeOf)(error)}).`,
          "Free some space there."
        );
      }
      bytes += chunk.length;
      if (position2 !== hashed) return;
      hash.update(chunk);
      hashed += chunk.length;
    },
    reset() {
      if (bytes > 0) (0, import_node_fs14.ftruncateSync)(fd);
      [hash, hashed, bytes, total] = [(0, import_node_crypto5.createHash)("sha256"), 0, 0, void 0];
    },
    check: (expected, what) => checkDigest(
      expected,
      expected.algorithm === "sha256" ? sha256() : hashFile(path2, expected.algorithm),
      what
    ),
    finish() {
      (0, import_node_fs14.fchmodSync)(fd, 493);
      close();
      return sha256();
    },
    discard: discard2
  };
}

// src/install/download-kubectl.ts
init_platform();
init_files();

// src/install/fetch-verified.ts
var import_node_path22 = require("node:path");
var import_errors57 = require("./errors.js");
init_version();
init_digest();
init_files();
init_text();

// src/install/check-signature.ts
var import_node_crypto6 = require("node:crypto");
init_collections();
var import_errors56 = require("./errors.js");
init_digest();
init_read_text();
var HASHES = { secp384r1: ["sha384", "sha256"], secp521r1: ["sha512", "sha256"] };
async function prepareSignatureCheck(files, trustedRootPath) {
  if ("status" in files) return () => files;
  const { checkCertificate, parseTrustedRoot, publicTrustedRoot } = await Promise.resolve().then(() => __toESM(require("./vendor/sigstore.js"), 1));
  const what = "the file in KUBECTL_SKEW_TRUSTED_ROOT,";
  const root = parseTrustedRoot(
    parseJsonObject(trustedRootPath ? readText(trustedRootPath, what) : publicTrustedRoot())
  );
  if (!root) {
    throw (0, import_errors56.failure)(
      "file",
      `Cannot read ${what} ${trustedRootPath}: it names no certificate authority and log.`,
      "Give Sigstore's trusted_root.json, or unset the variable."
    );
  }
  const certificate = checkCertificate(files.cert, root);
  if (certificate.status === "malformed") {
    return () => ({ status: "absent", reason: "The .cert file holds no certificate." });
  }
  if (certificate.status === "untrusted") return () => certificate;
  const { identity, issuer, publicKey } = certificate;
  return (binary) => {
    const isSignedWith = (hash) => {
      const verifier = (0, import_node_crypto6.createVerify)(hash);
      updateFromFile(verifier, binary);
      return (0, import_errors56.bestEffort)(() => verifier.verify(publicKey, Buffer.from(files.sig, "base64"))) ?? false;
    };
    const matches = (HASHES[publicKey.asymmetricKeyDetails?.namedCurve ?? ""] ?? ["sha256"]).some(
      isSignedWith
    );
    return { status: "checked", signer: { identity, issuer }, matches };
  };
}

// src/install/fetch-verified.ts
var PROGRESS_MS = 100;
async function fetchVerified(release, mirror, temp, settings, host, log) {
  const { platform, checksum } = settings;
  const name = `kubectl ${formatVersion(release)}`;
  const refuse2 = (problem) => new import_errors57.Failure((0, import_errors57.withLead)(`Cannot use ${name} from ${mirror.label}`, problem));
  function orRefuse(judge) {
    try {
      return judge();
    } catch (error) {
      throw refuse2((0, import_errors57.problemOf)(error));
    }
  }
  async function fetch(fresh) {
    temp.reset();
    const found = await withProgress(
      name,
      temp,
      log,
      () => mirror.fetch(release, temp, { verify: checksum === void 0, fresh })
    );
    if (found && typeof checksum === "object") temp.check(checksum);
    if (found && looksLikePage(startOf(temp.path))) throw corrupt("The file is empty, or is a web page.");
    return found;
  }
  async function fetchAgain(first) {
    if (!(0, import_errors57.hasCode)(first, "corrupt")) throw first;
    log.info(`The download of ${name} is damaged. ${first.problem.cause} Trying once more.`);
    const second = await fetch(true).catch((error) => error);
    if (second === true) return true;
    const { problem } = (0, import_errors57.hasCode)(second, "corrupt") ? second : first;
    const remedy2 = "Check that {checksum} is the one for this version and platform.";
    throw refuse2(typeof checksum === "object" ? { ...problem, remedy: remedy2 } : problem);
  }
  const download = fetch(false).catch(fetchAgain);
  const signature = checksSignature(settings) ? mirror.signature(release).then((files) => prepareSignatureCheck(files, settings.trustedRoot)) : void 0;
  signature?.catch(() => {
  });
  if (!await download) return void 0;
  const sha256 = temp.finish();
  const check = (await signature)?.(temp.path);
  const { verified, note } = orRefuse(
    () => verifyDownload({ release, sha256, from: mirror.trust(), signature: check }, settings)
  );
  if (note) log.info(note);
  const runsHere = platform.os === host.os && platform.arch === host.arch;
  const actual = runsHere ? await identifyDownloaded(temp.path, host) : release;
  if (typeof actual === "string") {
    const remedy2 = `Check that the mirror has the right file for this platform, and that programs may run from ${(0, import_node_path22.dirname)(temp.path)}.`;
    throw refuse2({ code: "install", cause: actual, remedy: remedy2 });
  }
  const warning = orRefuse(() => checkReportedVersion(actual, release, verified));
  if (warning) log.warn(warning);
  const reported = warning && actual;
  const signer = verified === "signature" ? settings.signer : void 0;
  return { verified, evidence: { sha256, verified: verified !== "none", signer, reported } };
}
async function withProgress(label, temp, log, work) {
  const began = Date.now();
  const report = (done) => log.progress({ label, ...temp.progress(), elapsedMs: Date.now() - began, done });
  const timer = setInterval(report, PROGRESS_MS, false);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    report(true);
  }
}

// src/install/download-kubectl.ts
async function downloadKubectl(release, mirror, settings, host, log) {
  const { cache, temp } = prepareDownload(release, settings, host, log);
  try {
    const fetched = await fetchVerified(release, mirror, temp, settings, host, log);
    if (!fetched) return void 0;
    const { evidence, verified } = fetched;
    const path2 = storeEntry(cache, release, temp.path, evidence);
    return { release, path: path2, source: "download", inOurCache: true, verified, mirror: mirror.label };
  } finally {
    temp.discard();
  }
}
function prepareDownload(release, settings, host, log) {
  const { cacheDir, platform } = settings;
  const isWritable = !host.isGuest && canStore(ourCache(cacheDir, platform), release);
  const root = isWritable ? cacheDir : makeTemporaryCacheDir(host);
  if (!isWritable && (host.env.RUNNER_TEMP || host.isGuest))
    log.info(`The cache ${cacheDir} is read-only, so downloads go to ${root}.`);
  else if (!isWritable || settings.cacheIsTemporary) log.warn(noLastingCache(settings, host));
  const cache = ourCache(root, platform);
  makeDirectory(cachePath(cache));
  removeAbandonedFiles(cachePath(cache));
  return { cache, temp: createTempFile(tempPath(cachePath(cache), executableName("kubectl", platform))) };
}

// src/install/world.ts
var CONCURRENCY = 8;
function openWorld(settings, host, log, parts = {}) {
  const {
    local = localKubectls(settings, host, log),
    mirrors: ask = openMirrors(settings, host, log),
    download = (release, from) => downloadKubectl(release, from, settings, host, log),
    probeAgain = async () => []
  } = parts;
  function directory() {
    const paths = settings.mirrors.flatMap((address) => address.kind === "directory" ? address.path : []);
    const path2 = paths.find(statOf);
    return path2 ? { path: path2, releases: releasesIn(path2, settings.platform) } : void 0;
  }
  return askingOnce({
    local,
    mirror: {
      name: settings.mirrors.map(({ label }) => label).join(", then "),
      latest: (isNeeded) => ask("list", (from) => from.latest(isNeeded)),
      releases: (minor) => ask("list", (from) => from.releases(minor)),
      has: (release) => ask("release", (from) => from.has(release)),
      download: (release) => ask("release", (from) => download(release, from)),
      directory
    },
    probeAgain,
    log
  });
}
function askingOnce({ local, mirror, probeAgain, log }) {
  const limit = pLimit(CONCURRENCY);
  const answers = /* @__PURE__ */ new Map();
  const kept = (question, ask) => memo(answers, question, ask);
  const named = once(local.named);
  const downloads = [];
  async function download(release) {
    const kubectl = await mirror.download(release);
    if (kubectl) {
      downloads.push(kubectl);
      answers.set(`check ${kubectl.path}`, Promise.resolve(kubectl));
    }
    return kubectl;
  }
  return {
    local: {
      named: () => [...downloads, ...named()],
      onPath: once(local.onPath),
      check: (kubectl) => kept(`check ${kubectl.path}`, () => limit(() => local.check(kubectl)))
    },
    mirror: {
      ...mirror,
      // Once we have waited long for the latest release, that answer is the better one.
      latest: (isNeeded) => kept(`latest ${isNeeded || answers.has("latest true")}`, () => mirror.latest(isNeeded)),
      releases: (minor) => kept(`releases ${minor}`, () => limit(() => mirror.releases(minor))),
      has: (release) => kept(`has ${formatVersion(release)}`, () => limit(() => mirror.has(release))),
      download: (release) => kept(`download ${formatVersion(release)}`, () => download(release))
    },
    probeAgain: (context) => kept(`probe ${context}`, () => probeAgain(context)),
    log
  };
}
function checkPathEarly(local) {
  if (local.named().length === 0) local.onPath().catch(() => {
  });
}
function anyKubectl(settings, host, log) {
  const checksum = checksumForAnyKubectl(settings, host.arch);
  const here = { ...settings, checksum, platform: { ...settings.platform, arch: host.arch } };
  return findAnyKubectl(here, openWorld(here, host, log));
}

// src/dispatch/memory/memory.ts
var import_node_fs15 = require("node:fs");
var import_node_path23 = require("node:path");
var import_errors58 = require("./errors.js");
init_digest();
init_files();
var VERSION_MS = 5 * 6e4;
var LAST_KNOWN_MS = 365 * 24 * 60 * 6e4;
var FAILURE_MS = 3e4;
var SERVER_PREFIX = "server-";
function isCurrent({ until }) {
  const leftMs = until - Date.now();
  return leftMs > 0 && leftMs <= VERSION_MS;
}
function readEntry({ folder }, key) {
  const entry = readJson((0, import_node_path23.join)(folder, fileNameOf2(key)));
  return entry && isCurrent(entry) ? entry : void 0;
}
function writeEntry({ folder }, key, entry) {
  save((0, import_node_path23.join)(folder, fileNameOf2(key)), entry);
  removeOldFiles(folder);
}
function recallFailure(memory, key) {
  return readEntry(memory, key)?.problem;
}
function rememberFailure(memory, key, problem) {
  writeEntry(memory, key, { until: Date.now() + FAILURE_MS, problem });
}
function serverFile(folder, { server, trust, proxy }) {
  return (0, import_node_path23.join)(folder, SERVER_PREFIX + fileNameOf2([server, trust, proxy]));
}
function readServer2({ folder, readOnlyFolder = folder }, connection) {
  const stored = readJson(serverFile(folder, connection)) ?? readJson(serverFile(readOnlyFolder, connection));
  const known = stored;
  return typeof known?.cluster?.version?.minor === "number" ? known : void 0;
}
function rememberVersion({ folder }, connection, cluster, host, answeredAt = Date.now()) {
  const known = { cluster, until: answeredAt + VERSION_MS, askedWith: loginDigest(connection, host) };
  save(serverFile(folder, connection), known);
  return known;
}
function save(path2, value) {
  (0, import_errors58.bestEffort)(() => {
    makeDirectory((0, import_node_path23.dirname)(path2));
    writeJson(path2, value, 384);
  });
}
function removeOldFiles(folder) {
  for (const name of namesIn(folder)) {
    const ageMs = Date.now() - (statOf((0, import_node_path23.join)(folder, name))?.mtimeMs ?? Date.now());
    const keptMs = name.startsWith(SERVER_PREFIX) ? LAST_KNOWN_MS : VERSION_MS;
    if (ageMs > keptMs) (0, import_errors58.bestEffort)(() => (0, import_node_fs15.rmSync)((0, import_node_path23.join)(folder, name), { recursive: true }));
  }
}
function fileNameOf2(key) {
  return `${digestOf(key)}.json`;
}
function loginDigest({ authorization, identity, plugin, clusterInfo: clusterInfo2 }, host) {
  return digestOf([authorization, identity, plugin, clusterInfo2, proxyVariables(host)]);
}
function proxyVariables({ env }) {
  return ["HTTPS_PROXY", "HTTP_PROXY", "NO_PROXY"].map((name) => env[name] || env[name.toLowerCase()]);
}

// src/dispatch/memory/shared-download.ts
var import_node_fs16 = require("node:fs");
var import_node_path24 = require("node:path");
var import_promises4 = require("node:timers/promises");
var import_errors59 = require("./errors.js");
init_version();
var import_exit3 = require("./exit.js");
init_files();
var NO_PROGRESS_MS = 7e3;
var POLL_MS = 100;
async function sharedDownload(release, from, local, { settings, memory, host, log }) {
  const partsFolder = (0, import_node_path24.join)(memory.folder, `parts-${formatVersion(release)}`);
  const fetch = (wanted, file, options) => from.fetch(wanted, file, { ...options, partsFolder });
  const resuming = settings.checksum === "skip" ? from : { ...from, fetch };
  const removeParts = () => (0, import_errors59.bestEffort)(() => (0, import_node_fs16.rmSync)(partsFolder, { recursive: true }));
  const claimOf = (number) => (0, import_node_path24.join)(memory.folder, `download-${formatVersion(release)}-${number}`);
  let first = 1;
  while (statOf(claimOf(first)) && !isHeld(claimOf(first))) first++;
  for (const claim of [first, first + 1].map(claimOf)) {
    const giveUpClaim = tryToClaim(memory.folder, claim);
    try {
      while (!giveUpClaim && isHeld(claim)) await (0, import_promises4.setTimeout)(POLL_MS);
      const cached = await findCached(release, local);
      if (cached) return cached;
      if (!giveUpClaim) continue;
      const download = downloadKubectl(release, resuming, settings, host, showingProgressIn(claim, log));
      return await download.finally(removeParts);
    } finally {
      giveUpClaim?.();
    }
  }
  return downloadKubectl(release, resuming, settings, host, log).finally(removeParts);
}
async function findCached(release, local) {
  for (const kubectl of local.named()) {
    if (!kubectl.inOurCache || compareVersions(kubectl.release, release) !== 0) continue;
    const check = await local.check(kubectl);
    if (!("whyUnusable" in check)) return check;
  }
}
function tryToClaim(folder, claim) {
  (0, import_errors59.bestEffort)(() => makeDirectory(folder));
  if (!(0, import_errors59.succeeds)(() => (0, import_node_fs16.writeFileSync)(claim, "", { flag: "wx" }))) return void 0;
  (0, import_errors59.bestEffort)(() => (0, import_node_fs16.writeFileSync)(claim, JSON.stringify({ pid: process.pid })));
  const remove = () => (0, import_errors59.bestEffort)(() => (0, import_node_fs16.rmSync)(claim));
  const stopWatching = (0, import_exit3.onProcessEnd)(remove);
  return () => {
    stopWatching();
    remove();
  };
}
function showingProgressIn(claim, log) {
  let bytes = 0;
  return {
    ...log,
    progress(progress) {
      if (progress.bytes !== bytes) (0, import_errors59.bestEffort)(() => (0, import_node_fs16.utimesSync)(claim, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date()));
      bytes = progress.bytes;
      log.progress(progress);
    }
  };
}
function isHeld(claim) {
  const idleMs = Math.abs(Date.now() - (statOf(claim)?.mtimeMs ?? 0));
  const pid = Number(readJson(claim)?.pid ?? process.pid);
  return idleMs < NO_PROGRESS_MS && isAlive(pid);
}

// src/dispatch/call-world.ts
function openCallWorld(found, dispatcher) {
  const { settings, stepKubectl, memory, host, log } = dispatcher;
  const machine = localKubectls(settings, host, log);
  const local = { ...machine, named: () => [...stepKubectl ? [stepKubectl] : [], ...machine.named()] };
  const base = openWorld(settings, host, log, {
    local,
    mirrors: openMirrors(settings, host, log, settings.timeoutMs),
    download: (release, from) => sharedDownload(release, from, machine, dispatcher),
    probeAgain: found.probeAgain
  });
  function checkEarly() {
    if (stepKubectl) base.local.check(stepKubectl).catch(() => {
    });
    else checkPathEarly(local);
  }
  const { server } = found;
  const checksum = checksumForAnyKubectl(settings, host.arch, stepKubectl);
  const world = {
    ...base,
    server: server && {
      ...server,
      probe(noRetries) {
        setImmediate(checkEarly);
        return server.probe(noRetries);
      }
    },
    forAnyKubectl: once(
      () => checksum === settings.checksum ? world : openCallWorld(found, { ...dispatcher, settings: { ...settings, checksum } })
    ),
    recallFailure: (download) => recallFailure(memory, [download, settings]),
    rememberFailure: (download, problem) => rememberFailure(memory, [download, settings], problem)
  };
  return world;
}

// src/dispatch/cluster/find-server.ts
init_collections();
var import_errors65 = require("./errors.js");

// src/kubeconfig/target.ts
init_text();
function targetOf(config, context, log, overrides = {}) {
  const connection = connectionOf(config, context, log, overrides);
  const { clusterName, userName } = namesOf(config, context, overrides);
  const originOf = (kind, name) => {
    const [file, ...hiddenIn] = config.definedIn[kind].get(name) ?? [];
    return { name, file, hiddenIn };
  };
  const origins = {
    context: originOf("context", context),
    cluster: originOf("cluster", clusterName),
    user: originOf("user", userName)
  };
  const caFile = { ...config.cluster.get(clusterName), ...overrides.cluster }["certificate-authority"];
  return {
    context,
    connection,
    origins,
    credential: credentialOf(connection, { ...config.user.get(userName), ...overrides.user }, overrides),
    caSource: caSourceOf(connection, caFile, origins.cluster)
  };
}
function describeEntry(kind, { name, file }) {
  return `${kind} ${quote(name)}${file ? ` in ${file}` : ""}`;
}
function credentialOf(connection, user, overrides) {
  const { authorization, identity, plugin, authProvider } = connection;
  if (plugin) return `the credential plugin ${quote(plugin.command)}`;
  const kinds = [];
  if (authorization?.startsWith("Basic ")) kinds.push("the password");
  else if (authorization && overrides.user?.token) kinds.push("the token from --token");
  else if (authorization && user.tokenFile) kinds.push("the token file");
  else if (authorization) kinds.push(authProvider && !user.token ? "the OIDC id-token" : "the token");
  if (identity) kinds.push("the client certificate");
  return kinds.join(" and ") || void 0;
}
function caSourceOf({ server, trust }, caFile, cluster) {
  if (server.protocol === "http:" || trust.insecure) return void 0;
  if (trust.ca === void 0 && !cluster.file) return "this machine's root certificates";
  if (trust.ca === void 0)
    return `this machine's root certificates, as ${describeEntry("cluster", cluster)} names none`;
  return caFile ? `the file ${caFile}` : `certificate-authority-data of ${describeEntry("cluster", cluster)}`;
}

// src/dispatch/cluster/find-server.ts
init_files();

// src/dispatch/cluster/ask-kubectl.ts
init_collections();

// src/probe/plugin.ts
var import_node_fs17 = require("node:fs");
init_collections();
var import_errors60 = require("./errors.js");
init_limits();
init_tls();
init_url();
init_text();
var SHOWN_STDERR = 1500;
var oneAtATime = pLimit(1);
async function runPlugin(plugin, cluster, options) {
  const { host, log } = options;
  const kuberc = await options.kuberc().catch((error) => {
    throw new import_errors60.Failure({ ...(0, import_errors60.problemOf)(error), code: "plugin" });
  });
  if (kuberc) checkPluginPolicy(kuberc, plugin.command, host);
  const terminal = await terminalFor(plugin, host);
  if (plugin.interactiveMode === "Always" && !terminal?.stdin) {
    throw refuse(
      plugin,
      "needs a terminal (interactiveMode: Always)",
      "Use a login that asks nothing, or run this on a terminal."
    );
  }
  const program = await findPlugin(plugin, options);
  const spec = { interactive: terminal?.stdin ?? false, cluster };
  const info = { kind: "ExecCredential", apiVersion: plugin.apiVersion, spec };
  const env = environmentFor({ ...plugin.env, KUBERNETES_EXEC_INFO: JSON.stringify(info) }, host);
  log.debug(`Running the credential plugin ${quote(plugin.command)}`);
  const timeoutMs = 3 * options.timeoutMs;
  const result = await (terminal ? oneAtATime(() => run(program, plugin.args, env, void 0, { terminal, showsStderr: true })) : run(program, plugin.args, env, timeoutMs, { showsStderr: options.showsStderr }));
  const answer = await parseYaml(result.stdout, "the plugin's output").catch(() => void 0);
  if (isFields(answer) && isFields(answer.status)) maskEntry(answer.status, log);
  const login = result.failed ? failureOf(plugin, result.failed, timeoutMs) : loginOf(answer, plugin);
  if (!(login instanceof import_errors60.Failure)) return login;
  const stderr = scrubStderr({ ...result, stderr: log.redact(result.stderr) }, plugin.args, env).trim();
  const output = stderr.length > SHOWN_STDERR ? `\u2026${stderr.slice(-SHOWN_STDERR)}` : stderr;
  throw new import_errors60.Failure({ ...login.problem, output });
}
async function terminalFor({ interactiveMode }, { mayBeAttended }) {
  const { isatty } = await Promise.resolve().then(() => __toESM(require("node:tty"), 1));
  const opensTerminal = () => (0, import_errors60.succeeds)(() => (0, import_node_fs17.closeSync)((0, import_node_fs17.openSync)("/dev/tty", "r")));
  if (!mayBeAttended || !(isatty(0) || isatty(2) || opensTerminal())) return void 0;
  return { stdin: interactiveMode !== "Never" && isatty(0) };
}
function environmentFor(own, { env, os: os2 }) {
  const inherited = Object.entries(env).filter(
    ([name]) => !/^(INPUT_|KUBECTL_SKEW_MIRROR_TOKEN$)/i.test(name)
  );
  if (os2 !== "windows") return { ...Object.fromEntries(inherited), ...own };
  const all = [["NoDefaultCurrentDirectoryInExePath", "1"], ...inherited, ...Object.entries(own)];
  return Object.fromEntries(new Map(all.map((entry) => [entry[0].toUpperCase(), entry])).values());
}
function refuse({ command }, fault, remedy2) {
  return (0, import_errors60.failure)("plugin", `The credential plugin ${quote(command)} ${fault}.`, remedy2);
}
function failureOf(plugin, ending, timeoutMs) {
  const logIn = "Log in to the provider first.";
  const install = "Install its interpreter and the programs that it calls.";
  switch (ending.how) {
    case "exited": {
      const remedy2 = [126, 127].includes(ending.code) ? install : logIn;
      return refuse(plugin, `failed: it exited with code ${ending.code}`, remedy2);
    }
    case "killed":
      return refuse(plugin, `was ended by ${ending.signal}`, logIn);
    case "not-started":
      return refuse(plugin, `could not be started (${ending.errorCode})`, install);
    case "timed-out":
      return refuse(plugin, `did not finish in ${seconds(timeoutMs)}`, logIn);
    case "too-much-output":
      return refuse(plugin, `wrote output ${overLimit(LIMITS.textBytes)}`, "Check its command and args.");
  }
}
function loginOf(answer, plugin) {
  const { kind, apiVersion, status } = isFields(answer) ? answer : {};
  if (!isFields(status) || (kind ?? "ExecCredential") !== "ExecCredential") {
    const remedy2 = "Have it print that and nothing else on stdout.";
    return refuse(plugin, "did not print an ExecCredential with a status", remedy2);
  }
  if (apiVersion !== plugin.apiVersion) {
    const remedy2 = "Update the plugin and write the kubeconfig again.";
    return refuse(plugin, `did not answer in ${plugin.apiVersion}, as the kubeconfig asks`, remedy2);
  }
  const text = (field) => typeof status[field] === "string" ? status[field] : "";
  const [token, cert, key] = [text("token"), text("clientCertificateData"), text("clientKeyData")];
  const flawed = (flaw) => refuse(plugin, `returned ${flaw}`, "Run it by hand to see why.");
  if (!token && !cert && !key) return flawed("neither a token nor a certificate");
  if (!isHeaderValue(token)) return flawed("a token that HTTP cannot carry");
  const identity = identityOf(cert, key);
  if ((cert || key) && !identity) {
    return flawed("a certificate and key that are not a matching PEM pair");
  }
  return { authorization: token ? `Bearer ${token}` : void 0, identity };
}
async function findPlugin(plugin, { host, anyKubectl: anyKubectl2 }) {
  const { command, installHint } = plugin;
  const [program] = findPrograms(command, host);
  if (program) return program;
  if (/^kubectl(\.exe)?$/i.test(command)) {
    const kubectl = await anyKubectl2().catch((error) => {
      const { cause, remedy: remedy2 } = (0, import_errors60.problemOf)(error);
      throw (0, import_errors60.failure)("plugin", `The credential plugin is kubectl itself, which is missing. ${cause}`, remedy2);
    });
    return kubectl.path;
  }
  if (/[/\\]/.test(command)) {
    throw refuse(plugin, "is missing, or is not executable", "Install it there first.");
  }
  const hint = installHint ? ` The kubeconfig says:
${truncate(installHint.trim(), SHOWN_STDERR)}` : "";
  throw refuse(plugin, "is missing: it was not found on PATH", `Install it first.${hint}`);
}

// src/probe/probe.ts
init_collections();
init_limits();
init_agent();
init_body();
init_client();
init_deadline();
init_error();
init_retry();
init_version();
init_read_text();
init_text();
var likeKubectl = (error, failures) => {
  if (failures > 10) return void 0;
  return error.kind === "reset" ? 1e3 : isBusy(error) ? retryAfterMs(error) : void 0;
};
var LOGIN_MS = 5 * 6e4;
function createProbe(options, timeoutMs = options.timeoutMs) {
  const { host, log } = options;
  const began = Date.now();
  const logins = /* @__PURE__ */ new Map();
  function ask(client, connection, login, deadline, noRetries) {
    const { server, impersonation } = connection;
    const url = new URL(`${server.href.replace(/\/$/, "")}/version`);
    const credentials = login && {
      origin: server.origin,
      headers: { ...impersonation, ...login.authorization && { authorization: login.authorization } },
      identity: login.identity
    };
    const noRedirects = connection.plugin !== void 0 && !login;
    return retrying(noRedirects || noRetries ? () => void 0 : likeKubectl, deadline, async () => {
      const headers = { accept: "application/json, */*" };
      const { body } = await client.send({ url, deadline, credentials, noRedirects, headers });
      const reply = parseJsonObject(decodeText(await readBody(body, deadline, LIMITS.textBytes)));
      if (!reply) throw new NetError("content", "The reply is not a version, but a page or other text.");
      const answer = serverOf(reply, log);
      if (!answer) throw new NetError("content", "The reply names no Kubernetes version.");
      return answer;
    });
  }
  return async (connection, noRetries) => {
    const { plugin, clusterInfo: clusterInfo2, trust, proxy } = connection;
    const client = createClient({ trust, proxy, idleMs: plugin && LONGEST_IDLE_MS }, host, log);
    const deadline = deadlineIn(timeoutMs);
    const login = connection.authorization || connection.identity ? connection : void 0;
    try {
      return await ask(client, connection, login, deadline, noRetries);
    } catch (error) {
      if (plugin && reachedServer(error)) {
        const remainingMs = deadline.remainingMs();
        const age = Math.floor((Date.now() - began) / LOGIN_MS);
        const fresh = await memo(
          logins,
          JSON.stringify([plugin, clusterInfo2, age]),
          () => runPlugin(plugin, clusterInfo2, options)
        );
        return ask(client, connection, fresh, deadlineIn(remainingMs, { statedMs: timeoutMs }), noRetries);
      }
      if (!login || !hasStatus(error, 401)) throw error;
      const answer = await ask(client, connection, void 0, deadline, noRetries).catch(
        () => Promise.reject(error)
      );
      return { ...answer, refusedCredentials: true };
    }
  };
}
function serverOf(reply, log) {
  const found = versionOfReply(reply);
  if (!found) return void 0;
  const { gitVersion } = reply;
  const reported = gitVersion && typeof gitVersion === "string" ? gitVersion : formatVersion(found.version);
  return { ...found, reported: truncate(log.redact(reported).replace(/\s+/g, " "), 80) };
}
var SAMPLE_SIZE = 8;
async function sampleServers(probe, connection) {
  const answers = await Promise.allSettled(
    Array.from({ length: SAMPLE_SIZE }, () => probe(connection, true))
  );
  return answers.flatMap((answer) => answer.status === "fulfilled" ? answer.value : []);
}
function reachedServer(error) {
  return error instanceof NetError && ["status", "content", "too-large", "handshake", "reset"].includes(error.kind);
}

// src/dispatch/cluster/ask-kubectl.ts
var DESCRIPTOR = /^\/(dev\/fd|proc\/self)\//;
async function askKubectl({ path: path2 }, { flags, files }, plugin, { settings, host, log }) {
  if (files.some((file) => DESCRIPTOR.test(file))) return void 0;
  const args = Object.entries(flags).flatMap(([name, value]) => value ? `--${name}=${value}` : []);
  const env = environmentFor({ KUBERC: "off" }, host);
  const timeoutMs = settings.timeoutMs * (plugin ? 4 : 1);
  const terminal = plugin && await terminalFor(plugin, host);
  log.debug(`Asking ${path2} for the cluster's version.`);
  const { stdout } = await run(path2, ["version", "-o", "json", ...args], env, timeoutMs, { terminal });
  const reply = parseJsonObject(stdout)?.serverVersion;
  return isFields(reply) ? serverOf(reply, log) : void 0;
}

// node_modules/parse-duration/locale/en.js
var unit = /* @__PURE__ */ Object.create(null);
var m = 6e4;
var h = m * 60;
var d = h * 24;
var y = d * 365.25;
unit.year = unit.yr = unit.y = y;
unit.month = unit.mo = unit.mth = y / 12;
unit.week = unit.wk = unit.w = d * 7;
unit.day = unit.d = d;
unit.hour = unit.hr = unit.h = h;
unit.minute = unit.min = unit.m = m;
unit.second = unit.sec = unit.s = 1e3;
unit.millisecond = unit.millisec = unit.ms = 1;
unit.microsecond = unit.microsec = unit.us = unit.\u00B5s = 1e-3;
unit.nanosecond = unit.nanosec = unit.ns = 1e-6;
unit.group = ",";
unit.decimal = ".";
unit.placeholder = " _";
var en_default = unit;

// node_modules/parse-duration/index.js
var durationRE = /(\d+(?::\d+){1,2}(?:\.\d*)?|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?)\s*([\p{L}]{0,14})/gu;
parse.unit = en_default;
var groupRE;
var placeholder = null;
var group;
var lookupUnit = (unit2, name) => {
  name = String(name).toLowerCase();
  return unit2[name] ?? (name.endsWith("s") ? unit2[name.slice(0, -1)] : void 0);
};
var smaller = (unit2, v) => {
  for (const u in unit2) if (unit2[u] < v) return unit2[u];
};
function parse(str = "", format = "ms") {
  let result = null, prev, unit2 = parse.unit;
  if (unit2.placeholder !== placeholder || unit2.group !== group)
    groupRE = new RegExp(`(\\d)[${(placeholder = unit2.placeholder) ?? ""}${(group = unit2.group) ?? ""}](?=\\d)`, "g");
  str = String(str);
  let s = str.replace(groupRE, "$1");
  if (unit2.decimal !== ".") s = s.replaceAll(unit2.decimal, ".");
  durationRE.lastIndex = 0;
  for (let m2; m2 = durationRE.exec(s); ) {
    const segs = m2[1].split(":");
    let v = m2[2] ? lookupUnit(unit2, m2[2]) : segs.length > 1 ? 1e3 * 60 ** (segs.length - 1) : prev ? smaller(unit2, prev) : lookupUnit(unit2, format);
    for (const seg of segs) {
      if (typeof v == "number") result = (result || 0) + seg * v;
      prev = v, v = smaller(unit2, v);
    }
  }
  return result && result / (lookupUnit(unit2, format) || 1) * (str.trimStart()[0] === "-" ? -1 : 1);
}

// src/probe/clusters.ts
init_collections();

// src/kubeconfig/read-contexts.ts
var import_errors63 = require("./errors.js");

// src/policy/step/messages.ts
var import_errors61 = require("./errors.js");
init_limits();
init_version();

// src/kubeconfig/read-contexts.ts
init_text();

// src/kubeconfig/select-contexts.ts
init_collections();
var import_errors62 = require("./errors.js");
init_limits();
init_text();

// src/probe/clusters.ts
init_host();

// src/probe/diagnosis.ts
var import_errors64 = require("./errors.js");
init_error();
init_retry();
init_url();
init_text();
var CHECK_SERVER = "Check that the kubeconfig's server is the API server itself.";
var RENEW = "The credentials are wrong or have expired: renew them.";
var REMEDIES2 = {
  "name-not-found": "Check the server's name. If only a private network knows it, connect first.",
  "dns-failed": "Check this machine's network and DNS. If only a private network knows the name, connect first.",
  "behind-proxy": "Check that the cluster is running, and that the proxy has a route to it. If it is still starting, set or raise {wait}.",
  refused: "Check that the cluster is running, and that its address and port are right from here. If it is still starting, set or raise {wait}.",
  timeout: "If the cluster is private, connect first. If it is slow, raise {timeout}.",
  reset: "Check any proxy or firewall on the way.",
  untrusted: "Put the cluster's current CA into certificate-authority-data, or get the kubeconfig again.",
  "wrong-name": "Use one of those names as the server, or set tls-server-name to one.",
  "wrong-purpose": "kubectl may accept it, but OpenSSL does not. Issue it again for server use.",
  expired: "Renew the server's certificate or its CA's, or correct this machine's clock.",
  handshake: "It may want a client certificate, or another tls-server-name.",
  "not-tls": "Check the server's scheme and port.",
  proxy: "Check HTTPS_PROXY and its credentials, or list the server in NO_PROXY."
};
var CERTIFICATE_ERRORS = ["untrusted", "wrong-name", "expired"];
function diagnose(target, error) {
  const { context, connection, credential, caSource } = target;
  const lead = `Cannot read the version of ${nameOfContext(context)} (${displayUrl(connection.server)})`;
  const details = describeLogin(target);
  if ((0, import_errors64.hasCode)(error, "plugin")) return { ...(0, import_errors64.withLead)(lead, error.problem), details };
  if (!(error instanceof NetError)) throw error;
  if (connection.needsOidcRefresh && hasStatus(error, 401, 403) && !error.redirected) {
    return {
      code: "probe",
      cause: `${lead}: the OIDC id-token of ${describeEntry("user", target.origins.user)} has expired or is missing, so the server answered ${error.status}.`,
      remedy: "kubectl renews the token when it uses that cluster. If that fails, log in again."
    };
  }
  const remedy2 = remedyFor(connection, error);
  const code = codeFor2(error);
  if (credential && hasStatus(error, 401, 403) && !error.redirected) {
    return { code, cause: because(lead, describeRefusal(target, error.status)), remedy: remedy2 };
  }
  return {
    code,
    cause: because(error.redirected ? `${lead} after a redirect` : lead, error.message),
    remedy: remedy2,
    details: caSource && CERTIFICATE_ERRORS.includes(error.kind) ? `The CA is from ${caSource}. ${details}` : details
  };
}
function codeFor2(error) {
  if (error.kind === "timeout") return "probe-timeout";
  if (error.kind === "refused") return "probe-refused";
  return error.status === 403 && error.kind === "status" && !error.redirected ? "probe-forbidden" : "probe";
}
function describeRefusal({ origins: { user }, credential }, status) {
  const answer = status === 401 ? "401 Unauthorized" : "403 Forbidden";
  const hides2 = user.hiddenIn.length > 0 ? ` That user hides the one of the same name in ${listOf(user.hiddenIn)}.` : "";
  return `The server refused ${credential} of ${describeEntry("user", user)} with ${answer}.${hides2}`;
}
function describeLogin({ origins: { user, context }, credential }) {
  if (credential) return `This context logs in with ${credential} of ${describeEntry("user", user)}.`;
  if (user.file) return `No credentials were sent for ${describeEntry("user", user)}.`;
  return context.file ? `The user ${quote(user.name)} of ${describeEntry("context", context)} is not defined.` : "";
}
function remedyFor(connection, error) {
  const { kind, status, elsewhere } = error;
  const { server, proxy, authorization, identity, plugin, authProvider, userExists } = connection;
  const plainHttp = server.protocol === "http:";
  if (kind === "proxy" && proxy) return "Check the cluster's proxy-url and its credentials.";
  if (kind !== "status") return REMEDIES2[kind] ?? CHECK_SERVER;
  if (isBusy(error))
    return "The server is busy or failing: try again later. If it is still starting, set or raise {wait}.";
  if (status === 400 && plainHttp) return "If it speaks TLS, start the server with https://.";
  if (status !== 401 && status !== 403) return CHECK_SERVER;
  if (elsewhere) {
    return "Credentials never follow a redirect to another origin: make that address the server.";
  }
  const impersonated = connection.impersonation["impersonate-user"];
  if (status === 403 && impersonated && (authorization || identity || plugin)) {
    const name = Buffer.from(String(impersonated), "latin1").toString();
    return `The user impersonates ${quote(name)}: give it the right to impersonate, or remove "as" from the kubeconfig.`;
  }
  if (authorization || identity || plugin) {
    return status === 401 ? RENEW : "Allow this user to GET /version (the role system:public-info-viewer). If the cluster is still starting, set or raise {wait}.";
  }
  if (plainHttp) return "Credentials are never sent over plain http: use an https server.";
  if (!userExists) return "The context's user is not defined in the kubeconfig: correct its name.";
  if (!authProvider) return "The user has no credentials: give it a token, a certificate or an exec plugin.";
  return authProvider === "oidc" ? "The user has no OIDC id-token, and one is never fetched: log in first." : "The user's auth-provider was dropped in 1.26: get the kubeconfig again, with an exec plugin.";
}

// src/probe/wait.ts
init_error();
init_retry();
init_url();

// src/probe/clusters.ts
async function probeCluster(target, probe) {
  const { context, connection } = target;
  try {
    return { context, ...await probe(connection), legacyPlugin: connection.legacyPlugin };
  } catch (error) {
    return { context, problem: diagnose(target, error) };
  }
}

// src/dispatch/cluster/probe-for-call.ts
var RAISE_REQUEST_TIMEOUT = "If the cluster is private, connect first. If it is slow, raise --request-timeout.";
function probeForCall(target, { kuberc, lookup: lookup2 }, { settings, host, log }) {
  const requestMs = parse(lookup2?.flags["request-timeout"]?.replace(/^\+?\d+$/, "$&s") ?? "") ?? 0;
  const isShorter = requestMs > 0 && requestMs < settings.timeoutMs;
  const probe = createProbe(
    {
      host,
      log,
      timeoutMs: settings.timeoutMs,
      showsStderr: true,
      kuberc: async () => kuberc,
      anyKubectl: () => anyKubectl(settings, host, log)
    },
    isShorter ? requestMs : void 0
  );
  return {
    async probe(noRetries) {
      const result = await probeCluster(target, (connection) => probe(connection, noRetries));
      if (isKnown(result) || !isShorter || result.problem.code !== "probe-timeout") return result;
      return { ...result, problem: { ...result.problem, remedy: RAISE_REQUEST_TIMEOUT } };
    },
    sample: () => sampleServers(probe, target.connection)
  };
}

// src/dispatch/cluster/find-server.ts
async function findServer(call, dispatcher) {
  const { lookup: lookup2, problem, doubt } = call;
  const { host, log } = dispatcher;
  if (!lookup2) return {};
  const routeOf = ({ files, flags }) => findRoute(files, flags, host, log);
  function targetFor(route2) {
    if (!route2) return void 0;
    for (const [field, path2] of filesOf(route2)) refuseUnreadable(path2, `the ${field}`);
    return targetOf(route2.config, route2.context, log, route2.overrides);
  }
  let route;
  try {
    route = await routeOf(lookup2);
    if (problem) throw new import_errors65.Failure(problem);
    const target = targetFor(route);
    for (const other of doubt?.lookups ?? []) {
      const isSame = JSON.stringify(targetFor(await routeOf(other))?.connection) === JSON.stringify(target?.connection);
      if (doubt && !isSame) throw new import_errors65.Failure(doubt.problem);
    }
    return target ? { route, target, ...reachable(target, call, dispatcher, route) } : {};
  } catch (error) {
    const mayAsk = !problem && !doubt && !(0, import_errors65.hasCode)(error, "only-for-kubectl");
    const server = {
      forbiddenPlugin: possiblyForbidden((0, import_errors65.problemOf)(error), call),
      probe: () => Promise.reject(new import_errors65.Failure((0, import_errors65.problemOf)(error))),
      askWith: mayAsk ? (kubectl) => askKubectl(kubectl, lookup2, void 0, dispatcher).then(withoutContext) : void 0
    };
    return { route, server };
  }
}
function withoutContext(server) {
  return server && { ...server, context: "" };
}
function reachable(target, call, dispatcher, route) {
  const { settings, memory, host } = dispatcher;
  const { context, connection } = target;
  const own = { context, legacyPlugin: connection.legacyPlugin };
  let known = readServer2(memory, connection);
  const askedWith = loginDigest(connection, host);
  const isRecent = known && isCurrent(known) && (known.askedWith ?? askedWith) === askedWith;
  const prober = once(() => probeForCall(target, call, dispatcher));
  function remember(server2) {
    const cluster = { ...server2, ...own };
    known = rememberVersion(memory, connection, cluster, host);
    return cluster;
  }
  async function probe(noRetries) {
    const requestTimeout = call.lookup?.flags["request-timeout"];
    const key = ["probe", context, connection, proxyVariables(host), requestTimeout, settings];
    const earlier = noRetries ? recallFailure(memory, key) : void 0;
    const result = earlier ? { context, problem: earlier } : await prober().probe(noRetries);
    if (isKnown(result)) return remember(result);
    if (!earlier && result.problem.code === "probe-timeout") rememberFailure(memory, key, result.problem);
    throw new import_errors65.Failure(result.problem);
  }
  async function probeAgain() {
    const servers = await prober().sample();
    if (known && servers.length > 0) {
      const cluster = addServers({ ...known.cluster, remembered: known.cluster === stored }, servers);
      rememberVersion(memory, connection, cluster, host);
    }
    return servers;
  }
  const stored = known?.cluster;
  const server = {
    // The stored version may come from another context of the same server, so fill in this context's own fields.
    lastKnown: stored && { ...stored, ...own, remembered: isRecent },
    isLastResort: route?.isLastResort,
    forbiddenPlugin: forbidden(connection, call, host),
    probe,
    async askWith(kubectl) {
      const answer = await askKubectl(kubectl, call.lookup, connection.plugin, dispatcher);
      return answer && remember(answer);
    }
  };
  return { server, probeAgain };
}
function forbidden({ plugin }, { kuberc }, host) {
  try {
    if (plugin && kuberc) checkPluginPolicy(kuberc, plugin.command, host);
  } catch (error) {
    return { problem: (0, import_errors65.problemOf)(error), firstMinor: firstMinorForPluginPolicy(kuberc) };
  }
}
function possiblyForbidden(problem, { kuberc }) {
  if (!kuberc || kuberc.pluginPolicy === "AllowAll") return void 0;
  const lead = "kuberc limits credential plugins, and we cannot tell whether this call would run one";
  return { problem: (0, import_errors65.withLead)(lead, problem), firstMinor: firstMinorForPluginPolicy(kuberc) };
}

// src/dispatch/memory/remembered-choice.ts
init_files();
function rememberChoice(call, { outcome, until, dependsOn }, dispatcher) {
  const stamps = Object.fromEntries(dependsOn.map((file) => [file, stampOf(file)]));
  writeEntry(dispatcher.memory, keyOf2(call, dispatcher), { until, outcome, stamps });
}
function keyOf2({ namespace, kind, ...call }, { settings, host }) {
  const { KUBERNETES_MASTER, KUBERNETES_SERVICE_HOST, KUBERNETES_SERVICE_PORT } = host.env;
  const servers = [KUBERNETES_MASTER, KUBERNETES_SERVICE_HOST, KUBERNETES_SERVICE_PORT];
  return ["choice", usesCluster(kind) || kind, call, settings, proxyVariables(host), servers];
}

// src/dispatch/decide-anew.ts
async function decideAnew(call, dispatcher) {
  const { settings, stepKubectl, memory, host } = dispatcher;
  const found = await findServer(call, dispatcher);
  const { route, target } = found;
  const decided = await decideCall(call, { ...settings, stepKubectl }, openCallWorld(found, dispatcher));
  const decision = await recheckKubeconfig(decided, call, route, dispatcher);
  const { cluster, isLastKnown } = decision;
  const outcome = {
    ...decision,
    context: route?.context,
    isRedirected: Boolean(call.lookup?.flags.cluster || call.lookup?.flags.server),
    server: target && displayUrl(target.connection.server),
    version: cluster && reportedVersions(cluster).join(", ") + (isLastKnown ? " (last known)" : "")
  };
  if (outcome.result === "refused" || outcome.serves === "none") return outcome;
  const caches = ourCaches(settings.cacheDir, settings.platform, host);
  const dependsOn = [outcome.kubectl.path, ...caches.flatMap((cache) => [cache.root, cachePath(cache)])];
  if (target) dependsOn.push(serverFile(memory.folder, target.connection));
  if (route && usesCluster(call.kind)) dependsOn.push(...filesOf(route).map(([, path2]) => path2));
  const known = target && readServer2(memory, target.connection);
  const until = known && isCurrent(known) ? known.until : Date.now() + VERSION_MS;
  rememberChoice(call, { outcome, until, dependsOn }, dispatcher);
  return outcome;
}
async function recheckKubeconfig(decision, { kind, lookup: lookup2, namespace }, before, { host, log }) {
  if (!usesCluster(kind) || !lookup2) return decision;
  const { files, flags, stamps } = lookUp(lookup2.flags, host);
  if (stamps.join() === lookup2.stamps.join()) return decision;
  const now = await findRoute(files, flags, host, log).catch(() => void 0);
  const withFlag = (route) => route && { ...destinationOf(route), ...namespace && { namespace } };
  return recheckDestination(decision, withFlag(before), withFlag(now));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  decideAnew
});
