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
function splitList(text, separator) {
  return text.split(separator).map((item) => item.trim()).filter(Boolean);
}
function isOn(value) {
  return /^(1|t|true)$/i.test(value ?? "");
}
var init_text = __esm({
  "src/text.ts"() {
    "use strict";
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
  const version2 = parseVersion(text);
  if (version2?.patch === void 0) return void 0;
  return parseRelease(text) ?? { minor: version2.minor, patch: version2.patch };
}
function formatVersion({ minor, patch, pre }) {
  return `v1.${minor}${patch === void 0 ? "" : `.${patch}`}${pre ? `-${pre}` : ""}`;
}
function looksLikePreRelease(text) {
  return /^[v\d.]+-(alpha|beta|rc)/i.test(text);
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

// src/policy/versions/constraint.ts
function position(minor, patch) {
  return minor > MAX_MINOR ? END : minor * PATCHES + Math.min(patch, PATCHES - 1);
}
function exactly(release, text) {
  const at = position(release.minor, release.patch);
  return { text, exact: release, spans: [[at, at + 1]] };
}
function subtract(spans, [holeFrom, holeTo]) {
  return spans.flatMap(
    ([from, to]) => holeFrom >= to || holeTo <= from ? [[from, to]] : [
      [from, holeFrom],
      [holeTo, to]
    ]
  );
}
var PATCHES, END, ANY;
var init_constraint = __esm({
  "src/policy/versions/constraint.ts"() {
    "use strict";
    init_text();
    init_version();
    PATCHES = 1e5;
    END = (MAX_MINOR + 1) * PATCHES;
    ANY = { text: "", spans: [[0, END]] };
  }
});

// src/policy/versions/parse-constraint.ts
var parse_constraint_exports = {};
__export(parse_constraint_exports, {
  parseConstraint: () => parseConstraint
});
function parseConstraint(text) {
  if (/^latest$/i.test(text)) return { ...ANY, text, latest: true };
  const exact = /^=*\s*([\w.+-]+)$/.exec(text)?.[1];
  if (exact && /^v?[\d.]+-v?1\.\d|^v?\d+(\.\d+){2}[^-+\d]/i.test(exact)) return void 0;
  if (exact && looksLikePreRelease(exact) && !parseRelease(exact)) return void 0;
  const release = exact && releaseOfBuild(exact);
  if (release) return exactly(release, text);
  try {
    return { text, spans: merge(text.split(/\|\|?/).flatMap(spansOfAlternative)) };
  } catch {
    return void 0;
  }
}
function spansOfAlternative(alternative) {
  if (!/[^\s,]/.test(alternative)) throw new SyntaxError("empty alternative");
  const excluded = [];
  const range = alternative.toLowerCase().replaceAll(",", " ").replaceAll("==", "=").replace(/!=\s*(\S+)/g, (_, version2) => {
    excluded.push(version2);
    return "";
  }).replace(/~>\s*v?(\d+\.\d+)(?=\s|$)/g, "^$1");
  return excluded.map(spanOfRange).reduce(subtract, [spanOfRange(range)]);
}
function spanOfRange(range) {
  let [from, to] = [0, END];
  for (const { operator, value, semver } of new import_range.default(range).set[0] ?? []) {
    if (value === "") continue;
    const at = semver.major === 1 ? position(semver.minor, semver.patch) : semver.major < 1 ? 0 : END;
    const after = semver.major === 1 && semver.prerelease.length === 0 ? at + 1 : at;
    if (!operator.startsWith("<")) from = Math.max(from, operator === ">" ? after : at);
    if (!operator.startsWith(">")) to = Math.min(to, operator === "<" ? at : after);
  }
  return [from, to];
}
function merge(spans) {
  const merged = [];
  for (const [from, to] of spans.filter(([from2, to2]) => from2 < to2).sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else merged.push([from, to]);
  }
  return merged;
}
var import_range;
var init_parse_constraint = __esm({
  "src/policy/versions/parse-constraint.ts"() {
    "use strict";
    import_range = __toESM(require("./vendor/semver.js"), 1);
    init_constraint();
    init_version();
  }
});

// src/dispatch/index.ts
var import_errors29 = require("./errors.js");

// src/report/terminal.ts
var import_node_fs = require("node:fs");
var import_errors = require("./errors.js");

// src/render.ts
var QUOTED_OR_SETTING = /"(?:[^"\\]|\\.)*"|(?<![^\s(])\{([a-z-]+)\}(?![^\s.,:;)])/g;
function spellSettings(text, { nameOf }) {
  return text.replace(
    QUOTED_OR_SETTING,
    (match, setting) => setting ? nameOf(setting) ?? setting : match
  );
}
function render(problem, wording) {
  const { cause, outcome, remedy, workflowHint, override, details, output, related = [] } = problem;
  const canBeFollowed = (sentence) => [...sentence.matchAll(QUOTED_OR_SETTING)].every(([, setting]) => !setting || wording.nameOf(setting));
  const advice = remedy.split(/(?<=[.?]) (?=[A-Z{])/).filter(canBeFollowed);
  const sentences = [cause, outcome, ...advice, wording.isWorkflow && workflowHint, override, details].filter(
    Boolean
  );
  const text = spellSettings(sentences.join(" "), wording);
  const others = related.map((other) => render(other, wording));
  return [output ? `${text} The plugin said:
${output}` : text, ...others].join("\n");
}

// src/log.ts
init_text();
function createLog(output) {
  const secrets = /* @__PURE__ */ new Set();
  const redact = (text) => hide(text, secrets);
  let origins = {};
  const wording = {
    isWorkflow: output.isWorkflow,
    nameOf(setting) {
      const origin = origins[setting]?.origin;
      return origin && origin !== `{${setting}}` ? origin : output.nameOf(setting);
    }
  };
  function format(message) {
    const text = typeof message === "string" ? spellSettings(message, wording) : render(message, wording);
    return redact(escapeCommands(redact(text)));
  }
  return {
    debug: (message) => output.debug(format(message)),
    info: (message) => output.info(format(message)),
    notice: (message) => output.notice(format(message)),
    warn: (problem) => output.warn(format(problem)),
    error: (problem) => output.error(format(problem)),
    format,
    progress: output.progress,
    redact,
    nameSettings(given) {
      origins = given;
    },
    secret(value) {
      for (const line of splitList(value, /[\r\n]/)) {
        if (!isMaskable(line) || secrets.has(line)) continue;
        secrets.add(line);
        output.mask(line);
      }
    }
  };
}
function hide(text, secrets) {
  return [...secrets].filter((secret) => text.includes(secret)).sort((a, b) => b.length - a.length).reduce((rest, secret) => rest.replaceAll(secret, "***"), text);
}
function isMaskable(text) {
  return text.length >= 8 && !/^[A-Za-z][a-z]{0,9}$/.test(text) && !text.startsWith("-----");
}
function escapeCommands(text) {
  return withoutControlCharacters(text).replace(/^([^\S\n]*):(?=:)/gm, "$1: ").replace(/##(?=\w{0,12}\[)/g, "## ");
}
function withoutControlCharacters(text) {
  return text.replace(new RegExp("\\p{Cc}\\[[\\d;]*m", "gu"), "").replace(/\r\n?|[\u0085\u2028\u2029]/g, "\n").replace(/(?![\n\t])[\p{Cc}\p{Cf}]/gu, "?");
}

// src/limits.ts
var MIB = 1024 * 1024;
var LIMITS = {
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
function overLimit(bytes) {
  return `larger than the limit of ${bytes / MIB} MiB`;
}

// src/report/progress.ts
var LINE_EVERY_MS = 5e3;
function describeProgress({ label, bytes, total }) {
  const mib = (size) => (size / MIB).toFixed(1);
  return `Downloading ${label}: ${mib(bytes)}${total ? ` of ${mib(total)}` : ""} MiB`;
}
function progressLines(write) {
  let written = 0;
  return (progress) => {
    const due = Math.floor(progress.elapsedMs / LINE_EVERY_MS);
    if (!progress.done && due > written) write(describeProgress(progress));
    written = progress.done ? 0 : due;
  };
}

// src/report/terminal.ts
var BAR_WIDTH = 20;
var CLEAR_LINE = "\r\x1B[K";
function terminalLog(options2) {
  let drawn = false;
  const write = (text) => void (0, import_errors.bestEffort)(() => (0, import_node_fs.writeSync)(2, drawn ? CLEAR_LINE + text : text));
  const line = (prefix) => (message) => {
    if (options2.silent) return;
    write(`${prefix}${message}
`);
    drawn = false;
  };
  const bar = (progress) => {
    const share = Math.min(progress.bytes / (progress.total || Number.POSITIVE_INFINITY), 1);
    const filled = "#".repeat(Math.round(BAR_WIDTH * share)).padEnd(BAR_WIDTH, ".");
    write(progress.done ? "" : `[${filled}] ${describeProgress(progress)}`);
    drawn = !progress.done;
  };
  const lines2 = progressLines(line(""));
  const isTerminal = () => process.env.TERM !== "dumb" && (0, import_node_fs.fstatSync)(2).isCharacterDevice() && process.stderr.isTTY;
  return createLog({
    debug: (message) => options2.verbose && line("")(message),
    info: (message) => (options2.verbose || !options2.quiet) && line("")(message),
    notice: line(""),
    warn: line("kubectl-skew: warning: "),
    error: line("kubectl-skew: error: "),
    mask: () => {
    },
    isWorkflow: options2.isWorkflow,
    nameOf: (setting) => options2.nameOf(setting),
    progress(progress) {
      const when = options2.verbose ? void 0 : options2.progress;
      if (when !== "never" && isTerminal()) bar(progress);
      else if (!when) lines2(progress);
    }
  });
}

// src/settings/mirror-address.ts
var import_node_path4 = require("node:path");
var import_node_url = require("node:url");
var import_errors7 = require("./errors.js");

// src/net/url.ts
var import_errors2 = require("./errors.js");
function parseUrl(text, base) {
  return (0, import_errors2.bestEffort)(() => new URL(text, base));
}
function hostOf(url) {
  return url.hostname.replace(/^\[|\]$/g, "");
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
function hideCredentials(text) {
  return text.replace(/^([a-z][a-z0-9+.-]*:\/\/)?.*@/is, "$1***@").replace(/\?.*/s, "");
}
function decode(text) {
  return (0, import_errors2.bestEffort)(() => decodeURIComponent(text)) ?? text;
}
function basicAuthorization(user, password, log2) {
  const encoded = Buffer.from(`${user}:${password}`).toString("base64");
  log2.secret(password);
  log2.secret(encoded);
  return `Basic ${encoded}`;
}
function authorizationOfUrl({ username, password }, log2) {
  if (!username && !password) return void 0;
  log2.secret(password || username);
  return basicAuthorization(decode(username), decode(password), log2);
}
function isHeaderValue(text) {
  return /^[\t\x20-\x7e]*$/.test(text);
}

// src/system/files.ts
var import_node_fs3 = __toESM(require("node:fs"), 1);
var import_node_os = require("node:os");
var import_node_path2 = require("node:path");

// src/collections.ts
var import_errors3 = require("./errors.js");
function isFields(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function parseJsonObject(text) {
  const value = (0, import_errors3.bestEffort)(() => JSON.parse(text));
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

// src/system/files.ts
var import_errors5 = require("./errors.js");

// src/system/owner.ts
var import_node_fs2 = require("node:fs");
var import_node_path = require("node:path");
var import_errors4 = require("./errors.js");
var STICKY = 512;
function giveToOwner(path2) {
  const uid = process.getuid?.();
  if (uid === void 0) return;
  (0, import_errors4.bestEffort)(() => {
    if (uid !== 0) return letRunnerDelete(path2, uid);
    const folder = (0, import_node_fs2.statSync)((0, import_node_path.dirname)(path2));
    if (folder.uid !== 0) (0, import_node_fs2.lchownSync)(path2, folder.uid, folder.gid);
  });
}
function letRunnerDelete(path2, uid) {
  const temp = process.env.RUNNER_TEMP && (0, import_node_path.resolve)(process.env.RUNNER_TEMP);
  if (!temp || !path2.startsWith(temp + import_node_path.sep) || !(0, import_node_fs2.lstatSync)(path2).isDirectory()) return;
  const owner = (0, import_node_fs2.statSync)(temp);
  if (owner.uid === uid || owner.mode & STICKY) return;
  const sameGroup = (0, import_errors4.succeeds)(() => (0, import_node_fs2.lchownSync)(path2, -1, owner.gid));
  if (sameGroup || owner.mode & 2) (0, import_node_fs2.chmodSync)(path2, owner.mode & 511 | 448);
}

// src/system/files.ts
function* chunksOf(path2, start) {
  const buffer = Buffer.allocUnsafe(256 * 1024);
  const fd = import_node_fs3.default.openSync(path2, "r");
  try {
    for (let done = 0; ; ) {
      const length = import_node_fs3.default.readSync(fd, buffer, 0, buffer.length, start === void 0 ? null : start + done);
      if (length === 0) return;
      yield buffer.subarray(0, length);
      done += length;
    }
  } finally {
    import_node_fs3.default.closeSync(fd);
  }
}
function sleepSync(ms) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
function statOf(path2) {
  return (0, import_errors5.bestEffort)(() => import_node_fs3.default.statSync(path2, { throwIfNoEntry: false }));
}
function isNotUtf8(path2) {
  return path2.includes("\uFFFD");
}
function refuseUnreadable(path2, what) {
  const refuse = (fault, remedy) => (0, import_errors5.failure)("only-for-kubectl", `Cannot check the cluster's version: ${fault}.`, remedy);
  if (isNotUtf8(path2)) throw refuse(`the path of ${what} is not UTF-8`, "Rename the file or its folder.");
  const stats = statOf(path2);
  if (stats && !stats.isFile() && !stats.isDirectory() && path2 !== import_node_os.devNull) {
    throw refuse(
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
    return Boolean(import_node_fs3.default.statSync(path2, { throwIfNoEntry: false }));
  } catch (error) {
    return ["EACCES", "EPERM"].includes((0, import_errors5.codeOf)(error));
  }
}
function isAllowed(path2, mode) {
  return (0, import_errors5.succeeds)(() => import_node_fs3.default.accessSync(path2, mode));
}
function makeDirectory(path2) {
  if (statOf(path2)?.isDirectory()) return;
  if ((0, import_node_path2.dirname)(path2) !== path2) makeDirectory((0, import_node_path2.dirname)(path2));
  import_node_fs3.default.mkdirSync(path2, { recursive: true });
  giveToOwner(path2);
}
function isFile(path2) {
  return statOf(path2)?.isFile() ?? false;
}
function readJson(path2) {
  return parseJsonObject((0, import_errors5.bestEffort)(() => import_node_fs3.default.readFileSync(path2, "utf8")) ?? "");
}

// src/system/host.ts
var import_node_fs4 = require("node:fs");
var import_node_os2 = require("node:os");
var import_node_path3 = require("node:path");
var import_errors6 = require("./errors.js");

// src/policy/versions/platform.ts
var GO_ARCHITECTURES = {
  x64: "amd64",
  arm64: "arm64",
  arm: "arm",
  ia32: "386",
  ppc64: "ppc64le",
  s390x: "s390x"
};
var ALIASES = { x86: "ia32", x86_64: "x64", aarch64: "arm64" };
var ARCHITECTURES = Object.values(GO_ARCHITECTURES);
function goOs(nodePlatform) {
  return nodePlatform === "win32" ? "windows" : nodePlatform;
}
function parseArchitecture(text) {
  const name = text.toLowerCase();
  return Object.entries(GO_ARCHITECTURES).find(
    ([node, go]) => [name, ALIASES[name]].includes(node) || go === name
  )?.[0];
}

// src/system/host.ts
function currentHost() {
  const cwd = (0, import_errors6.bestEffort)(() => process.cwd()) ?? "/";
  return { os: goOs(process.platform), arch: process.arch, env: process.env, cwd, mayBeAttended: true };
}
function homeOf({ os, env }) {
  if (os !== "windows") return env.HOME || void 0;
  const drive = env.HOMEDRIVE && env.HOMEPATH && env.HOMEDRIVE + env.HOMEPATH;
  const homes = [env.HOME, env.USERPROFILE, drive];
  return [env.HOME, drive, env.USERPROFILE].find((home) => home && (0, import_node_fs4.existsSync)((0, import_node_path3.join)(home, ".kube", "config"))) ?? homes.find((home) => home && (0, import_node_fs4.existsSync)(home)) ?? homes.find(Boolean);
}
function splitPaths(list, { os }) {
  const entries = os === "windows" ? list.match(/(?:"[^"]*"?|[^;"])+/g)?.map((entry) => entry.replaceAll('"', "")) : list.split(":");
  return entries?.filter(Boolean) ?? [];
}
function resolvePath(typed, host) {
  const path2 = host.os === "windows" ? typed.replaceAll('"', "") : typed;
  const home = /^~([/\\]|$)/.test(path2) && homeOf(host);
  return (0, import_node_path3.resolve)(host.cwd, home ? (0, import_node_path3.join)(home, path2.slice(2)) : path2);
}
function pathAsOpened(path2, { os, env: { PWD }, cwd }) {
  if (os === "windows" && /(^|[/\\])nul[:. ]*$/i.test(path2)) return import_node_os2.devNull;
  if (os === "windows") return (0, import_node_path3.resolve)(cwd, path2).replace(/[. ]+$/, "");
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
  const directory = (0, import_node_fs4.mkdtempSync)((0, import_node_path3.join)(parent, "kubectl-skew-"));
  giveToOwner(directory);
  return directory;
}

// src/settings/mirror-address.ts
init_text();
var DEFAULT_MIRROR = "https://dl.k8s.io";
var REPOSITORY = /^[a-z0-9][a-z0-9._-]*(\/[a-z0-9][a-z0-9._-]*)*$/;
var STARTS_WITH_HOST = /^(\*{3}@)?[\w-]+(\.[\w-]+)+(:\d+)?(\/|$)/;
var mirrors = (value) => {
  const lines2 = splitList(value.text, /[\r\n]/);
  return lines2.map((text) => mirror({ ...value, text }, lines2.length === 1));
};
function mirrorDirectory(path2) {
  return (0, import_node_path4.basename)(path2) === "release" ? (0, import_node_path4.dirname)(path2) : path2;
}
function secretsInQuery({ searchParams }) {
  return [...searchParams].flatMap(([name, value]) => /sig|token|key/i.test(name) ? value : []);
}
function mirror({ text, host, log: log2, ...value }, isOnlyOne) {
  const refuse = (fault, remedy) => value.refuse(fault, remedy, hideCredentials(text));
  if (/^[^?]*[\s,](https?|oci|file):\/\//i.test(text)) {
    throw refuse("has several mirrors on one line", "Put each on a line of its own.");
  }
  const scheme = /^([a-z][a-z0-9+.-]+):/i.exec(text)?.[1]?.toLowerCase();
  if (!scheme || scheme === "file") {
    const given = scheme ? (0, import_errors7.bestEffort)(() => (0, import_node_url.fileURLToPath)(text)) : resolvePath(text, host);
    if (!given) throw refuse("is not a file: URL of this machine", "Write it as file:///srv/mirror.");
    const path2 = mirrorDirectory(given);
    if (mayExist(path2)) return { kind: "directory", path: path2, label: path2 };
    if (isOnlyOne && !scheme && STARTS_WITH_HOST.test(hideCredentials(text))) {
      throw refuse("is not a directory on this machine", "Name one, or start a URL with https:// or oci://.");
    }
    return { kind: "directory", path: path2, label: hideCredentials(text) };
  }
  const url = parseUrl(text);
  if (!url?.host || !["http", "https", "oci"].includes(scheme) || (url.pathname + url.hash).includes("@")) {
    const hint = text.includes("@sha") ? " Leave the digest out." : text.includes("@") ? " A password goes after https://, and is percent-encoded." : "";
    throw refuse(
      "is not valid",
      `Give an http(s) URL, a directory, a file: URL or oci://host/repository.${hint}`
    );
  }
  const mirrorToken2 = authorizationOfUrl(url, log2);
  if (scheme === "oci") {
    const repository = url.pathname.replace(/^\/|\/+$/g, "");
    if (!REPOSITORY.test(repository) || !parseUrl(`https://${url.host}`)) {
      throw refuse(
        "does not name a repository",
        "Give it in lower case and with no tag, as in oci://registry.k8s.io/kubectl."
      );
    }
    return { kind: "oci", host: url.host.toLowerCase(), repository, label: displayUrl(url), mirrorToken: mirrorToken2 };
  }
  secretsInQuery(url).forEach(log2.secret);
  const base = url.origin + url.pathname.replace(/\/+$/, "").replace(/\/release$/, "");
  const hasReleaseFolder = base === DEFAULT_MIRROR || /\/release\/*$/.test(url.pathname);
  return { kind: "http", base, query: url.search, hasReleaseFolder, label: base, mirrorToken: mirrorToken2 };
}

// src/policy/verification/signature.ts
var KUBERNETES_SIGNER = {
  identity: "krel-staging@k8s-releng-prod.iam.gserviceaccount.com",
  issuer: "https://accounts.google.com"
};

// src/settings/parsers.ts
init_version();
init_text();
function oneOf(...words) {
  return ({ text, refuse }) => {
    const word = words.find((candidate) => candidate === text.toLowerCase());
    if (!word) throw refuse("is not valid", `Use ${words.slice(0, -1).join(", ")} or ${words.at(-1)}.`);
    return word;
  };
}
var boolean = (value) => oneOf("true", "false")(value) === "true";
var skew = (value) => Number(oneOf("0", "1")(value));
var path = ({ text, host }) => resolvePath(text, host);
var lines = ({ text }) => splitList(text, /[\r\n]/);
var directories = ({ text, host }) => splitList(text, /[\r\n,]/).flatMap((list) => splitPaths(list, host)).map((directory) => resolvePath(directory, host));
var kubeconfig = ({ text }) => text.trim().toLowerCase() === "auto" ? void 0 : text;
var durationOrZero = ({ text, refuse }) => {
  if (/^\d*\.?\d+$/.test(text) && Number(text) <= LIMITS.seconds) return Number(text) * 1e3;
  throw refuse("is not valid", `Give a number of seconds, up to ${LIMITS.seconds}.`);
};
var duration = (value) => {
  const ms = durationOrZero(value);
  if (ms === 0) throw value.refuse("is not valid", "Give a number of seconds above 0.");
  return ms;
};
var architecture = ({ text, refuse }) => {
  const arch = parseArchitecture(text);
  if (!arch) {
    throw refuse("is not valid", `Use one of ${ARCHITECTURES.join(", ")}, or Node's name for it.`);
  }
  return arch;
};
var checksum = ({ text, refuse }) => {
  const hex = /^(?:sha256:|sha512:)?(\S*)/.exec(text.toLowerCase())?.[1] ?? "";
  if (text.toLowerCase() === "skip") return "skip";
  if (/^([0-9a-f]{64}){1,2}$/.test(hex)) return { algorithm: hex.length === 64 ? "sha256" : "sha512", hex };
  throw refuse("is not valid", "Give a SHA-256 or SHA-512 digest (64 or 128 hex digits), or skip.");
};
var signer = ({ text, refuse }) => {
  const [identity, issuer, ...rest] = text.split(/\s+/);
  if (identity && issuer && rest.length === 0) return { identity, issuer };
  const { identity: example, issuer: exampleIssuer } = KUBERNETES_SIGNER;
  throw refuse(
    "is not valid",
    `Give an identity and an issuer, separated by a space, as in "${example} ${exampleIssuer}".`
  );
};
var mirrorToken = ({ text, log: log2, refuse }) => {
  const [, scheme, credential = text] = /^([A-Za-z][\w-]*) +(\S.*)$/.exec(text) ?? [];
  log2.secret(credential);
  if (!isHeaderValue(text)) {
    throw refuse(
      "has a line break or a character that HTTP cannot carry",
      "Give the token alone, or a scheme and the token.",
      "***"
    );
  }
  return scheme ? text : `Bearer ${text}`;
};
var version = (value) => {
  const { text, refuse } = value;
  refuseLostZero(value);
  const parsed = parseVersion(text);
  if (parsed) return parsed;
  throw refuse(
    "is not a Kubernetes version",
    `Give one such as 1.33 or v1.33.5-eks-113cf36.${distributionHint(text)}`,
    text
  );
};
var stableVersion = (value) => {
  if (looksLikePreRelease(value.text)) {
    throw value.refuse("is a pre-release", "Name a minor or a stable release.");
  }
  return version(value);
};
var clusterVersions = (value) => {
  const items = splitList(value.text.replace(/^\[(.*)\]$/s, "$1"), /[\s,]/).map(
    (item) => item.replace(/^(["'])(.*)\1$/, "$2")
  );
  if (items.length === 0) throw value.refuse("lists no version", "Give one such as 1.33, or leave it empty.");
  return unique(items).map((text) => ({
    context: "",
    version: version({ ...value, text }),
    reported: text,
    stated: true
  }));
};
var LONGEST_CONSTRAINT = 1e3;
var constraint = async (value) => {
  const { text, refuse } = value;
  const examples = 'Examples: v1.33.2, 1.33, latest, ">=1.30 <1.33", "~1.31.2", "~> 1.30, !=1.32".';
  refuseLostZero(value);
  if (text.length > LONGEST_CONSTRAINT) {
    throw refuse(`is longer than the limit of ${LONGEST_CONSTRAINT} characters`, examples);
  }
  const parsed = (await Promise.resolve().then(() => (init_parse_constraint(), parse_constraint_exports))).parseConstraint(text);
  if (!parsed) throw refuse("is not a version or a constraint", examples);
  if (parsed.spans.length === 0) {
    throw refuse("allows no Kubernetes release", examples + distributionHint(text));
  }
  return parsed;
};
function refuseLostZero({ text, refuse }) {
  if (!/^1\.[1-4]$/.test(text)) return;
  throw refuse(
    `is probably ${text}0: YAML turns an unquoted ${text}0 into ${text}`,
    `Write ${text}0, and in YAML put it in quotes: '${text}0'.`,
    text
  );
}
function distributionHint(text) {
  return /^v?[34]\.\d/i.test(text) ? ' OpenShift has its own numbers: use the "Kubernetes Version" that `oc version` prints.' : "";
}

// src/settings/definitions.ts
var DEFINITIONS = {
  kubeconfig: { argument: "PATH", default: "auto", parse: kubeconfig, verbatim: true },
  context: { argument: "NAMES", parse: lines },
  "cluster-version": { argument: "VERSIONS", parse: clusterVersions },
  version: { argument: "CONSTRAINT", variable: true, parse: constraint },
  "version-file": { argument: "PATH", variable: true, parse: path },
  "max-skew": { argument: "N", default: "1", variable: true, parse: skew },
  patch: { argument: "RULE", default: "latest", variable: true, parse: oneOf("latest", "cluster", "zero") },
  "check-latest": { default: "false", variable: true, parse: boolean },
  mirror: { argument: "URL", default: DEFAULT_MIRROR, kuberlr: "KubeMirrorUrl", azure: "downloadBaseURL", variable: true, parse: mirrors },
  "mirror-token": { argument: "TOKEN", azure: "downloadAuthToken", variable: true, parse: mirrorToken },
  checksum: { argument: "DIGEST", variable: true, parse: checksum },
  signature: { argument: "RULE", default: "auto", variable: true, parse: oneOf("auto", "require", "skip") },
  signer: { argument: "'IDENTITY ISSUER'", variable: true, parse: signer },
  "allow-download": { default: "true", kuberlr: "AllowDownload", variable: true, parse: boolean },
  "allow-unsupported": { default: "false", kuberlr: "UseLatestIfNoCompatible", variable: true, parse: boolean },
  "system-path": { argument: "DIRS", default: "/usr/bin", kuberlr: "SystemPath", variable: true, parse: directories },
  architecture: { argument: "ARCH", parse: architecture },
  mode: { default: "install", actionOnly: true, parse: oneOf("install", "matrix", "fleet") },
  fallback: { argument: "RULE", default: "matrix", parse: oneOf("matrix", "fail") },
  strict: { default: "false", variable: true, parse: boolean },
  "upgrade-to": { argument: "VERSION", parse: stableVersion },
  timeout: { argument: "SECONDS", default: "10", kuberlr: "Timeout", variable: true, parse: duration },
  wait: { argument: "SECONDS", default: "0", parse: durationOrZero },
  "download-timeout": { argument: "SECONDS", default: "300", variable: true, parse: duration },
  "export-kubeconfig": { actionOnly: true, parse: boolean },
  dispatch: { actionOnly: true, parse: boolean },
  "cache-dir": { argument: "DIR", notAnInput: true, variable: true, parse: path },
  verbose: { default: "false", notAnInput: true, variable: true, parse: boolean }
};
var SETTINGS = Object.entries(DEFINITIONS);
function variableOf(setting) {
  const hasOne = SETTINGS.some(([name, { variable }]) => name === setting && variable);
  return hasOne ? `KUBECTL_SKEW_${setting.toUpperCase().replaceAll("-", "_")}` : void 0;
}

// src/dispatch/index.ts
var import_exit3 = require("./exit.js");

// src/dispatch/arguments/read-call.ts
var import_errors15 = require("./errors.js");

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

// src/kubeconfig/kuberc.ts
var import_node_path6 = require("node:path");
var import_errors11 = require("./errors.js");

// src/policy/call/kuberc.ts
init_text();

// src/policy/call/kind.ts
init_text();
var READS = [
  "get",
  "describe",
  "logs",
  "events",
  "top",
  "wait",
  "explain",
  "version",
  "cluster-info",
  "api-resources",
  "api-versions",
  "auth can-i",
  "auth whoami",
  "rollout status",
  "rollout history"
];
var NEED_NO_CLUSTER = ["config", "completion", "kustomize", "plugin", "kuberc", "alpha kuberc"];
var GROUPS = ["", "alpha", "auth", "certificate", "create secret", "create service", "rollout", "set", "top"];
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
function kindOf(line) {
  const { command, flags, defaultedFlags } = line;
  const isOneOf = (names) => names.some((name) => `${command} `.startsWith(`${name} `));
  const has = (flag) => isOn(flags.get(flag));
  if (isHelp(line) || command === "version" && has("client")) return "no-request";
  if (isOneOf(NEED_NO_CLUSTER)) return "no-cluster";
  if (isOneOf(READS)) return "read";
  if (defaultedFlags.includes("local") || defaultedFlags.includes("dry-run")) return "write";
  if (isOneOf(["annotate", "label", "patch"]) && has("local")) return "no-request";
  if (isOneOf(["set"]) && has("local")) {
    const asksServer2 = command === "set env" && (has("list") && has("resolve") || has("match-server-version"));
    return asksServer2 ? "write" : "set-local";
  }
  const isClientDryRun = flags.get("dry-run") === "client" || has("dry-run");
  const asksServer = Boolean(flags.get("from")) || has("match-server-version");
  return isOneOf(CREATE_WITHOUT_REQUEST) && isClientDryRun && !asksServer ? "no-request" : "write";
}
function isHelp({ command, nextWord, flags }) {
  if (GROUPS.includes(command) && !nextWord) return true;
  return ["help", "options"].includes(command) || isOn(flags.get("help"));
}
function usesCluster(kind) {
  return kind === "read" || kind === "write";
}

// src/policy/call/kuberc.ts
var FIRST_KUBERC_MINORS = /* @__PURE__ */ new Map([
  ["v1alpha1", 34],
  ["v1beta1", 34],
  ["v1", 38]
]);
var MINOR_THAT_IGNORES_VARIABLE = 34;
var REDIRECTING = ["kubeconfig", "context", "cluster", "server", "user", "namespace", "all-namespaces"];
function kubercLimitOf({ meant, withoutKuberc, withHomeFile }, file) {
  const isAffected = (line) => line.isAlias || line.defaultedFlags.length > 0 && !isHelp(line);
  const isUnused = (flag) => flag === "namespace" && isOn(meant.flags.get("all-namespaces"));
  const differs = (other) => REDIRECTING.some((flag) => meant.flags.get(flag) !== other.flags.get(flag) && !isUnused(flag));
  if (file.firstMinor && (isAffected(meant) || file.isFromFlag)) {
    const firstMinor = Math.max(file.firstMinor, withHomeFile ? MINOR_THAT_IGNORES_VARIABLE + 1 : 0);
    return { firstMinor, redirects: differs(withoutKuberc) || differs(withHomeFile ?? meant) };
  }
  if (!withHomeFile || !isAffected(withHomeFile)) return void 0;
  return { firstMinor: 0, wrongMinor: MINOR_THAT_IGNORES_VARIABLE, redirects: differs(withHomeFile) };
}

// src/system/read-text.ts
var import_node_fs5 = __toESM(require("node:fs"), 1);

// node_modules/@exodus/bytes/fallback/platform.native.js
var { Buffer: Buffer2 } = globalThis;
var haveNativeBuffer = Buffer2 && !Buffer2.TYPED_ARRAY_SUPPORT;
var nativeBuffer = haveNativeBuffer ? Buffer2 : null;
var isHermes = /* @__PURE__ */ (() => !!globalThis.HermesInternal)();
var isDeno = /* @__PURE__ */ (() => !!globalThis.Deno)();
var isLE = /* @__PURE__ */ (() => new Uint8Array(Uint16Array.of(258).buffer)[0] === 2)();
var isNative = (x) => x && (haveNativeBuffer || `${x}`.includes("[native code]"));
if (!haveNativeBuffer && isNative(() => {
})) isNative = () => false;
var nativeDecoder = /* @__PURE__ */ (() => isNative(globalThis.TextDecoder) ? new TextDecoder("utf-8", { ignoreBOM: true }) : null)();
var nativeDecoderLatin1 = /* @__PURE__ */ (() => {
  if (nativeDecoder) {
    try {
      return new TextDecoder("latin1", { ignoreBOM: true });
    } catch {
    }
  }
  return null;
})();
function decodePartAddition(a, start, end, m) {
  let o = "";
  let i = start;
  for (const last3 = end - 3; i < last3; i += 4) {
    const x0 = a[i];
    const x1 = a[i + 1];
    const x2 = a[i + 2];
    const x3 = a[i + 3];
    o += m[x0];
    o += m[x1];
    o += m[x2];
    o += m[x3];
  }
  while (i < end) o += m[a[i++]];
  return o;
}
function decodePartTemplates(a, start, end, m) {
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
    o += `${m[x0]}${m[x1]}${m[x2]}${m[x3]}${m[x4]}${m[x5]}${m[x6]}${m[x7]}${m[x8]}${m[x9]}${m[x10]}${m[x11]}${m[x12]}${m[x13]}${m[x14]}${m[x15]}`;
  }
  while (i < end) o += m[a[i++]];
  return o;
}
var decodePart = isHermes ? decodePartTemplates : decodePartAddition;
function decode2string(arr, start, end, m) {
  if (end - start > 3e4) {
    const concat = [];
    for (let i = start; i < end; ) {
      const step = i + 500;
      const iNext = step > end ? end : step;
      concat.push(decodePart(arr, i, iNext, m));
      i = iNext;
    }
    const res = concat.join("");
    concat.length = 0;
    return res;
  }
  return decodePart(arr, start, end, m);
}

// node_modules/@exodus/bytes/fallback/_utils.js
var Buffer3 = /* @__PURE__ */ (() => globalThis.Buffer)();
function assertU8(arg) {
  if (arg && arg instanceof Uint8Array) return;
  throw new TypeError("Expected an Uint8Array");
}
var toBuf = (x) => x.byteLength <= 64 && x.BYTES_PER_ELEMENT === 1 ? Buffer3.from(x) : Buffer3.from(x.buffer, x.byteOffset, x.byteLength);

// node_modules/@exodus/bytes/fallback/latin1.js
var atob = /* @__PURE__ */ (() => globalThis.atob)();
var web64 = /* @__PURE__ */ (() => Uint8Array.prototype.toBase64)();
var maxFunctionArgs = 8192;
var useLatin1atob = web64 && atob;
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
      const d = u32[i + 3];
      if (a & 2155905152 || b & 2155905152 || c & 2155905152 || d & 2155905152) break;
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
var decodeAscii = nativeBuffer ? (a) => (
  // Buffer is faster on Node.js (but only for long enough data), if we know that output is ascii
  a.byteLength >= 768 && !isDeno ? nativeBuffer.from(a.buffer, a.byteOffset, a.byteLength).latin1Slice(0, a.byteLength) : nativeDecoder.decode(a)
) : nativeDecoderLatin1 ? (a) => nativeDecoderLatin1.decode(a) : (a) => decodeLatin1(
  a instanceof Uint8Array ? a : new Uint8Array(a.buffer, a.byteOffset, a.byteLength)
);

// node_modules/@exodus/bytes/fallback/utf16.js
var E_STRICT = "Input is not well-formed utf16";
var fatalLE = nativeDecoder ? new TextDecoder("utf-16le", { ignoreBOM: true, fatal: true }) : null;
var looseLE = nativeDecoder ? new TextDecoder("utf-16le", { ignoreBOM: true }) : null;
var fatalBE = nativeDecoder ? new TextDecoder("utf-16be", { ignoreBOM: true, fatal: true }) : null;
var looseBE = nativeDecoder ? new TextDecoder("utf-16be", { ignoreBOM: true }) : null;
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

// node_modules/@exodus/bytes/utf16.node.js
if (Buffer.TYPED_ARRAY_SUPPORT) throw new Error("Unexpected Buffer polyfill");
var { isWellFormed, toWellFormed } = String.prototype;
var swapped = (x, swap) => {
  const b = Buffer.from(x.buffer, x.byteOffset, x.byteLength);
  return swap ? Buffer.from(b).swap16() : b;
};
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
var decode2 = isDeno ? decodeApiDecoders : decodeNode;
var utf16toStringLoose = (arr, format = "uint16") => decode2(arr, true, format);

// node_modules/@exodus/bytes/fallback/utf8.js
var E_STRICT2 = "Input is not well-formed utf8";
var { decodeURIComponent: decodeURIComponent2, escape } = globalThis;

// node_modules/@exodus/bytes/utf8.node.js
var import_node_buffer = require("node:buffer");
if (Buffer.TYPED_ARRAY_SUPPORT) throw new Error("Unexpected Buffer polyfill");
var decoderFatal;
var decoderLoose = new TextDecoder("utf-8", { ignoreBOM: true });
var { isWellFormed: isWellFormed2 } = String.prototype;
var isDeno2 = !!globalThis.Deno;
try {
  decoderFatal = new TextDecoder("utf-8", { ignoreBOM: true, fatal: true });
} catch {
}
function decode3(arr, loose = false) {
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
var utf8toStringLoose = (arr) => decode3(arr, true);

// node_modules/@exodus/bytes/single-byte.node.js
var import_node_buffer2 = require("node:buffer");

// node_modules/@exodus/bytes/fallback/single-byte.encodings.js
var r = 65533;
var i2 = [189, 148, 0, 0, 63, 0, 116, 64, 0, 68, 0, 78, 0, 78, 0, 0, 63, 64, 114, 117, 0, 0, 123, 0, 0, 128, 149, 0, 149, 0, 0, 132, 0, 117, 0, 0, 32, 0, 85, 33, 0, 37, 0, 47, 0, 47, 0, 0, 32, 33, 83, 86, 0, 0, 92, 0, 0, 97, 118, 0, 118, 0, 0, 101, 474];
var iB = [[58, 3424], [4, r], [29, 3424], [4, r]];
var i9 = [[47], 78, [12], 83, 128, [17], 47, [12], 52, 97];
var w1 = [8236, 0, 8088, 0, 8090, 8097, 8090, 8090, 0, 8103];
var w2 = [8236, 0, 8088, 271, 8090, 8097, 8090, 8090, 574, 8103];
var w7 = [64, 0, 157, [4], 39, 68, 109, 62, 67, 0, 0, 82, 75, 68, 0, 175, 75, 86, 105, 92, 108, 144, 114, 115, 0, 120, [3], 154, 104, 128, 143, 0, 158, 159, 0, 37, 78, 31, 36, 0, 0, 51, 44, 37, 0, 144, 44, 55, 74, 61, 77, 113, 83, 84, 0, 89, [3], 123, 73, 97, 112, 0, 127, 128];
var w8 = [8071, 8071, 8073, 8073, 8077, 8061, 8061];
var k8b = [-22, 910, 879, 879, 899, 880, 880, 894, 876, 893, [8, 879], 894, [4, 878], 864, 859, 884, 882, 861, 877, 881, 876, 873, 875, 846, 815, 815, 835, 816, 816, 830, 812, 829, [8, 815], 830, [4, 814], 800, 795, 820, 818, 797, 813, 817, 812, 809, 811];
var k8a = [9344, 9345, 9354, 9357, 9360, 9363, 9366, 9373, 9380, 9387, 9394, 9461, 9464, 9467, 9470, [4, 9473], 8845, 9484, 8580, 8580, 8625, 8652, 8652, 6, 8838, 20, 21, 25, 88, [3, 9392], 942];
var maps = {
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
].forEach((m, i) => {
  maps[`windows-${i + 1250}`] = m;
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
].forEach((m, i) => {
  if (m) maps[`iso-8859-${i + 1}`] = [[33], ...m];
});
var single_byte_encodings_default = maps;

// node_modules/@exodus/bytes/fallback/single-byte.js
var E_STRICT3 = "Input is not well-formed for this encoding";
var xUserDefined = "x-user-defined";
var iso8i = "iso-8859-8-i";
var assertEncoding = (encoding) => {
  if (Object.hasOwn(single_byte_encodings_default, encoding) || encoding === xUserDefined || encoding === iso8i) return;
  throw new RangeError("Unsupported encoding");
};
var r2 = 65533;
function getEncoding(encoding) {
  assertEncoding(encoding);
  if (encoding === xUserDefined) return Array.from({ length: 128 }, (_, i) => 63360 + i);
  if (encoding === iso8i) encoding = "iso-8859-8";
  const enc = single_byte_encodings_default[encoding];
  const deltas = enc.flatMap((x) => Array.isArray(x) ? new Array(x[0]).fill(x[1] ?? 0) : x);
  return deltas.map((x, i) => x === r2 ? x : x + 128 + i);
}
var mappers = /* @__PURE__ */ new Map();
var decoders = /* @__PURE__ */ new Map();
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

// node_modules/@exodus/bytes/fallback/encoding.labels.js
var labels = {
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
var encoding_labels_default = labels;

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

// node_modules/@exodus/bytes/fallback/encoding.js
var E_ENCODING = "Unknown encoding";
var E_MULTI = "import '@exodus/bytes/encoding.js' for legacy multi-byte encodings support";
var replacementChar = "\uFFFD";
var multibyteSet = /* @__PURE__ */ new Set(["big5", "euc-kr", "euc-jp", "iso-2022-jp", "shift_jis", "gbk", "gb18030"]);
var createMultibyteDecoder;
var labelsMap;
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
var isMultibyte = (enc) => multibyteSet.has(enc);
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

// src/system/read-text.ts
var import_errors8 = require("./errors.js");
function decodeText(bytes) {
  return legacyHookDecode(bytes).split(/\r\n?/).join("\n");
}
var UTF_16_WITHOUT_BOM = ["it seems to be UTF-16 with no BOM", "Save it as UTF-8."];
function isUtf16WithoutBom(decoded) {
  return decoded.slice(0, 2).includes("\0");
}
var READ_ERRORS = {
  ENOENT: ["there is no such file", "Check the path, and that the file is created first."],
  EISDIR: ["it is a directory", "Name a file."],
  EAGAIN: [
    `it is a pipe that gave no complete content in ${LIMITS.pipeSeconds} s`,
    "Check the program that writes to it."
  ],
  EACCES: ["permission is denied", "Let this user read it, and enter its folders."]
};
function readText(path2, what, limit = LIMITS.textBytes) {
  const refuse = (cause, remedy) => (0, import_errors8.failure)("file", `Cannot read ${what} ${path2}: ${cause}.`, remedy);
  const chunks = [];
  let size = 0;
  try {
    for (const chunk of statOf(path2)?.isFIFO() ? chunksOfPipe(path2) : chunksOf(path2)) {
      chunks.push(Buffer.from(chunk));
      size += chunk.length;
      if (size > limit) break;
    }
  } catch (error) {
    throw refuse(...READ_ERRORS[(0, import_errors8.codeOf)(error)] ?? [(0, import_errors8.codeOf)(error), "Check the path."]);
  }
  if (size > limit) throw refuse(`it is ${overLimit(limit)}`, "Check that it is the right file, or trim it.");
  const text = decodeText(Buffer.concat(chunks));
  if (isUtf16WithoutBom(text)) throw refuse(...UTF_16_WITHOUT_BOM);
  return text;
}
function* chunksOfPipe(path2) {
  const buffer = Buffer.allocUnsafe(64 * 1024);
  const fd = import_node_fs5.default.openSync(path2, import_node_fs5.default.constants.O_RDONLY | import_node_fs5.default.constants.O_NONBLOCK);
  try {
    let hasBegun = false;
    for (const end = Date.now() + LIMITS.pipeSeconds * 1e3; Date.now() < end; ) {
      const length = (0, import_errors8.bestEffort)(() => import_node_fs5.default.readSync(fd, buffer));
      if (length === 0 && hasBegun) return;
      hasBegun ||= length !== 0;
      if (length) yield buffer.subarray(0, length);
      else sleepSync(5);
    }
    throw Object.assign(new Error("timed out"), { code: "EAGAIN" });
  } finally {
    import_node_fs5.default.closeSync(fd);
  }
}

// src/system/which.ts
var import_node_path5 = require("node:path");
function findPrograms(command, host) {
  const windows = host.os === "windows";
  const extensions = windows ? splitPaths((host.env.PATHEXT || ".COM;.EXE;.BAT;.CMD").toLowerCase(), host) : [""];
  const complete = extensions.some((extension) => command.toLowerCase().endsWith(extension));
  const names = complete ? [command] : extensions.map((extension) => command + extension);
  const directories2 = (windows ? /[/\\]/ : /\//).test(command) ? [host.cwd] : splitPaths(host.env.PATH ?? "", host).filter((directory) => /^([a-z]:)?[/\\]/i.test(directory));
  return directories2.flatMap((directory) => names.map((name) => (0, import_node_path5.resolve)(directory, name))).filter((path2) => {
    const stats = statOf(path2);
    return stats?.isFile() && (windows || (stats.mode & 73) !== 0);
  });
}

// src/system/yaml.ts
var import_errors9 = require("./errors.js");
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
  const refuse = (detail) => (0, import_errors9.failure)(
    "file",
    `Cannot read ${what}: it is not valid YAML (${detail}).`,
    "Check its indentation and quotes, and that its line breaks were kept."
  );
  const overLimit2 = (limit) => (0, import_errors9.failure)(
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
    throw refuse(`${FAULTS[error.code] ?? "unexpected text"} at line ${line}`);
  }
  try {
    return document.toJS({ maxAliasCount: 2e4 });
  } catch {
    throw refuse("an alias or merge key cannot be resolved, or expands too far");
  }
}
function exceeds(pieces, counted, limit) {
  let count = 0;
  for (const piece of pieces) if (counted.includes(piece) && ++count > limit) return true;
  return false;
}

// src/kubeconfig/kuberc.ts
init_text();

// src/kubeconfig/entry-reader.ts
var import_errors10 = require("./errors.js");
var isText = (value) => typeof value === "string";
var isTexts = (value) => Array.isArray(value) && value.every(isText);
var isEntries = (value) => Array.isArray(value) && value.every(isFields);
function readerOf(raw, owner, within = "") {
  const refuse = (cause, remedy) => (0, import_errors10.failure)("kubeconfig", `The kubeconfig's ${owner} cannot be used: ${cause}.`, remedy);
  function typed(field, is, remedy) {
    const value = raw[field] ?? void 0;
    if (value === void 0 || is(value)) return value;
    throw refuse(`${within}${field} has the wrong type`, remedy);
  }
  const text = (field) => typed(field, isText, "Put it in quotes.") || void 0;
  function file(field) {
    const path2 = text(field);
    return path2 && readText(path2, `the ${field} of ${owner},`);
  }
  function refuseRedacted(field) {
    if (!["REDACTED", "DATA+OMITTED"].includes(text(field) ?? "")) return;
    throw refuse(`\`kubectl config view\` has hidden its ${field}`, "Run that command again with --raw.");
  }
  return {
    raw,
    refuse,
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
      if (text(field)) throw refuse(`it has both ${field} and ${field}-data`, `Remove one.`);
      if (!/^[A-Za-z0-9+/]*={0,2}$/.test(data) || data.length % 4 !== 0) {
        throw refuse(`${field}-data is not base64`, "Copy it again, whole.");
      }
      return decodeText(Buffer.from(data, "base64"));
    }
  };
}

// src/kubeconfig/kuberc.ts
var GROUP = "kubectl.config.k8s.io/";
var LIMITING_POLICY = /^[^#\n]*credentialPluginPolicy\W+(DenyAll|Allowlist)/m;
function findKuberc(home, host, flag) {
  const { KUBERC, KUBECTL_KUBERC } = host.env;
  if (KUBERC === "off" || KUBECTL_KUBERC?.toLowerCase() === "false") return void 0;
  const named = flag || KUBERC;
  if (named) return { path: resolveNamed(named, host), isNamed: true };
  return kubercInHome(home, host);
}
function kubercInHome(home, host) {
  const path2 = home && pathAsOpened((0, import_node_path6.join)(home, ".kube", "kuberc"), host);
  return path2 && isFile(path2) ? { path: path2, isNamed: false } : void 0;
}
function resolveNamed(path2, host) {
  return path2.startsWith("~") ? resolvePath(path2, host) : pathAsOpened(path2, host);
}
async function readKuberc(file, log2) {
  if (!file) return void 0;
  const { path: path2, isNamed } = file;
  try {
    refuseUnreadable(path2, "the kuberc");
    const texts = readText(path2, "the kuberc").split(/^---.*$/m);
    const documents = await Promise.all(
      texts.map((text) => parseYaml(text, `the kuberc ${path2}`).catch(() => void 0))
    );
    const preferences = documents.map(
      (document) => isFields(document) ? (0, import_errors11.bestEffort)(() => preferenceOf(document, path2)) : void 0
    );
    for (const [index, kuberc] of preferences.entries()) {
      if (kuberc)
        return { ...kuberc, policyMinor: kuberc.firstMinor, firstMinor: firstMinorFor(kuberc, preferences) };
      if (LIMITING_POLICY.test(texts[index] ?? ""))
        return { path: path2, defaults: [], aliases: [], fault: faultOf([documents[index]]) };
    }
    if (!texts.some((text) => /^\s*[^\s#]/m.test(text))) return void 0;
    const [reason, remedy] = faultOf(documents);
    throw (0, import_errors11.failure)("file", `The kuberc ${path2} ${reason}.`, `${remedy} Or set KUBERC to off.`);
  } catch (error) {
    if (isNamed) throw error;
    log2.warn((0, import_errors11.problemOf)(error));
  }
}
function faultOf(documents) {
  const unknown = documents.map((document) => isFields(document) ? String(document.apiVersion) : "").find(
    (apiVersion) => apiVersion.startsWith(GROUP) && !FIRST_KUBERC_MINORS.has(apiVersion.slice(GROUP.length))
  );
  if (!unknown) return ["holds no valid Preference", "Check its indentation, quotes and lists."];
  return [
    `has the apiVersion ${quote(unknown)}, which this tool does not know`,
    `Update this tool, or use ${GROUP}v1.`
  ];
}
function firstMinorFor(kuberc, all) {
  const meaning = (each) => JSON.stringify([each?.defaults, each?.aliases]);
  return Math.min(
    ...all.flatMap((other) => meaning(other) === meaning(kuberc) ? other?.firstMinor ?? [] : [])
  );
}
function preferenceOf(document, path2) {
  const apiVersion = String(document.apiVersion);
  const version2 = apiVersion.startsWith(GROUP) ? apiVersion.slice(GROUP.length) : "";
  const firstMinor = FIRST_KUBERC_MINORS.get(version2);
  if (!firstMinor || document.kind !== "Preference") return void 0;
  const file = readerOf(document, path2);
  const commands = (field) => file.children(field).map((entry) => ({
    name: entry.text("name") ?? "",
    command: entry.text("command") ?? "",
    options: entry.children(version2 === "v1alpha1" ? "flags" : "options").map((option) => [option.text("name") ?? "", option.text("default") ?? ""]),
    prependArgs: entry.texts("prependArgs"),
    appendArgs: entry.texts("appendArgs")
  }));
  const aliases = commands("aliases");
  if (version2 === "v1alpha1") {
    return { path: path2, firstMinor, aliases, defaults: commands("overrides"), pluginPolicy: "AllowAll" };
  }
  const entries = file.children("credentialPluginAllowlist").map((entry) => ({
    command: entry.text("command"),
    name: version2 === "v1" ? void 0 : entry.text("name")
  }));
  if (entries.some(({ command, name }) => command && name && command !== name)) return void 0;
  const allowlist = entries.map(({ command, name }) => command ?? name ?? "");
  return {
    path: path2,
    firstMinor,
    aliases,
    defaults: commands("defaults"),
    pluginPolicy: file.text("credentialPluginPolicy") ?? "AllowAll",
    pluginAllowlist: document.credentialPluginAllowlist ? allowlist : void 0
  };
}

// src/kubeconfig/secrets.ts
init_text();
var SECRET_NAME = /(secret|token|pass(word|wd|phrase)?|(access|api|private|secret)[-_]?key|key-?data)$/i;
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

// src/kubeconfig/sources.ts
var import_node_path7 = require("node:path");
var import_errors13 = require("./errors.js");
init_text();

// src/kubeconfig/parse.ts
var import_errors12 = require("./errors.js");

// src/kubeconfig/sources.ts
function filesOfKubectl(host) {
  const home = homeOf(host) ?? ".";
  const inHome = (name) => pathAsOpened((0, import_node_path7.join)(home, ".kube", name), host);
  return defaultPaths(home, host).map((path2) => !mayExist(path2) && path2 === inHome("config") ? inHome(".kubeconfig") : path2).filter((path2) => mayExist(path2) || isNotUtf8(path2));
}
function defaultPaths(home, host) {
  const { KUBECONFIG } = host.env;
  const paths = KUBECONFIG ? splitPaths(KUBECONFIG, host) : home ? [(0, import_node_path7.join)(home, ".kube", "config")] : [];
  return unique(paths.map((path2) => pathAsOpened(path2, host)));
}

// src/policy/call/messages.ts
var import_errors14 = require("./errors.js");
init_text();
init_constraint();

// src/policy/versions/messages.ts
init_text();
init_constraint();
init_version();

// src/policy/versions/window.ts
init_constraint();

// src/policy/call/messages.ts
init_version();
function unknownFlags(flags) {
  return {
    code: "usage",
    cause: "Cannot tell whether this call uses a cluster, or which one: that depends on whether a flag that we do not know takes a value.",
    remedy: "Write that flag as --flag=value, or a switch as --flag=true.",
    details: `Unknown flags: ${listOf(flags.map(quote))}.`
  };
}
function unknownCommand(word = "") {
  return {
    code: "usage",
    cause: "Cannot tell which cluster this call uses: it has --server or --cluster, and its command is neither one that we know nor a plugin on PATH.",
    remedy: "Check the command's name, or select the cluster with --context.",
    details: `Unknown word: ${quote(word)}.`
  };
}

// src/dispatch/arguments/read-call.ts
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
var ROOT = "";
function subcommandOf(parent, word) {
  const prefix = parent === ROOT ? "" : `${parent} `;
  if (ROWS.has(prefix + word) && !word.includes(" ")) return prefix + word;
  for (const [command, { aliases }] of ROWS) {
    if (wordsOf(aliases).includes(word) && command.replace(/\S+$/, "") === prefix) return command;
  }
}
function flagsOf(command) {
  const flags = /* @__PURE__ */ new Map();
  for (const owner of [ROOT, command]) {
    for (const field of ["switches", "values"]) {
      for (const word of wordsOf(ROWS.get(owner)?.[field])) {
        const [name = "", letter] = word.split("/");
        const flag = { name, letter, isSwitch: field === "switches", isGlobal: owner === ROOT };
        flags.set(`--${name}`, flag);
        if (letter) flags.set(`-${letter}`, flag);
      }
    }
  }
  return flags;
}
function isOwnDefault(command, { name, isSwitch }, value) {
  const entry = wordsOf(ROWS.get(command)?.defaults).find((word) => word.startsWith(`${name}=`));
  const spelt = /^(0|f|false)$/i.test(value) ? "false" : isOn(value) ? "true" : value;
  return isSwitch && `${name}=${spelt}` === (entry ?? `${name}=false`);
}
function wordsOf(list) {
  return list?.split(" ") ?? [];
}

// src/dispatch/arguments/parse-arguments.ts
var HELP = { name: "help", isSwitch: true, isGlobal: true };
function findCommand(parent, args, assumed) {
  const at = indexOfFirstWord(args, flagsOf(parent), assumed);
  const nextWord = args[at];
  const command = nextWord && subcommandOf(parent, nextWord);
  if (!command) return { command: parent, rest: args, nextWord };
  return findCommand(command, args.toSpliced(at, 1), assumed);
}
function indexOfFirstWord(args, flags, assumed) {
  for (let index = 0; index < args.length && args[index] !== "--"; index++) {
    const arg = args[index];
    if (arg && !arg.startsWith("-")) return index;
    if (!/^(--[^=]+|-[^=])$/.test(arg)) continue;
    const spelling = normalize2(arg);
    if (!(flags.get(spelling)?.isSwitch ?? assumed.has(spelling))) index++;
  }
  return -1;
}
function parseFlags({ command, rest }, assumed) {
  const flags = flagsOf(command).set("--help", HELP).set("-h", HELP);
  const parsed = { values: /* @__PURE__ */ new Map(), unknown: /* @__PURE__ */ new Set() };
  for (let index = 0; index < rest.length && rest[index] !== "--"; index++) {
    for (const { spelling, afterEquals, attached } of flagsIn(rest[index])) {
      const flag = flags.get(spelling);
      if (!flag && afterEquals === void 0) parsed.unknown.add(spelling);
      const standsAlone = afterEquals === void 0 && (flag?.isSwitch ?? assumed.has(spelling));
      const value = standsAlone ? "true" : afterEquals ?? attached ?? rest[++index] ?? "";
      if (flag) parsed.values.set(flag, value);
      if (!standsAlone) break;
    }
  }
  return parsed;
}
function* flagsIn(arg) {
  const [, long, afterEquals] = /^(--[^=]*)(?:=(.*))?$/s.exec(arg) ?? [];
  if (long) yield { spelling: normalize2(long), afterEquals };
  if (long || !arg.startsWith("-")) return;
  for (let at = 1; at < arg.length; at++) {
    const [spelling, after] = [`-${arg[at]}`, arg.slice(at + 1)];
    const hasEquals = after.length > 1 && after.startsWith("=");
    yield hasEquals ? { spelling, afterEquals: after.slice(1) } : { spelling, attached: after || void 0 };
  }
}
function normalize2(longFlag) {
  return longFlag.replaceAll("_", "-");
}

// src/dispatch/arguments/kubectl-command.ts
var NONE = /* @__PURE__ */ new Set();
var MOST_READINGS = 64;
function readCommand(args, kuberc, assumed = NONE) {
  const found = expandAlias(args, kuberc?.aliases ?? [], assumed);
  const { command, rest, nextWord, alias } = found;
  const defaults = command === alias?.command ? [] : defaultsFor(found, kuberc?.defaults ?? []);
  const { values, unknown } = parseFlags(found, assumed);
  const all = [...alias?.values ?? [], ...defaults, ...values];
  const byName = (list) => new Map(list.map(([{ name }, value]) => [name, value]));
  const changesDefault = ([name, value]) => !defaults.some(([flag]) => flag.name === name && isOwnDefault(command, flag, value));
  return {
    command,
    nextWord,
    // `create` is the only built-in command under which kubectl looks for plugins.
    isUnknown: nextWord !== void 0 && (command === ROOT || command === "create" && rest[0] === nextWord),
    flags: byName(all),
    globalFlags: byName(all.filter(([{ isGlobal }]) => isGlobal)),
    unknownFlags: [...unknown],
    isAlias: alias !== void 0,
    defaultedFlags: [...byName(defaults)].filter(changesDefault).map(([name]) => name)
  };
}
function allReadings(args, kuberc) {
  const assumptions = /* @__PURE__ */ new Map([["", NONE]]);
  const readings = [];
  for (const assumed of assumptions.values()) {
    const reading = readCommand(args, kuberc, assumed);
    readings.push(reading);
    for (const flag of reading.unknownFlags) {
      const more = new Set([...assumed, flag].sort());
      assumptions.set([...more].join(" "), more);
      if (assumptions.size > MOST_READINGS) return void 0;
    }
  }
  return readings;
}
function expandAlias(args, aliases, assumed) {
  const found = findCommand(ROOT, args, assumed);
  const at = args.findIndex((arg) => !arg.startsWith("-"));
  const name = found.command === ROOT && found.nextWord === args[at] ? found.nextWord : void 0;
  const alias = aliases.find((each) => each.name === name);
  const command = alias && commandNamedBy(alias);
  if (!command) return { ...found, args };
  const expanded = [...args.slice(0, at), ...alias.prependArgs, ...args.slice(at + 1), ...alias.appendArgs];
  const below = findCommand(command, expanded, assumed);
  const values = valuesOf(alias, command, args).filter(
    ([flag]) => flag.isGlobal || below.command === command
  );
  return { ...below, args: expanded, alias: { command, values } };
}
function defaultsFor({ command, args }, defaults) {
  const lastWord = (name) => name.split(" ").at(-1);
  return defaults.filter((entry) => command !== ROOT && lastWord(commandNamedBy(entry)) === lastWord(command)).flatMap((entry) => valuesOf(entry, command, args));
}
function commandNamedBy({ command }) {
  return findCommand(ROOT, command.split(/\s+/), NONE).command;
}
function valuesOf({ options: options2 }, command, args) {
  const flags = flagsOf(command);
  return options2.flatMap(([name, value]) => {
    const flag = flags.get(normalize2(`--${name}`)) ?? { name, isSwitch: false, isGlobal: false };
    return args.some((arg) => mentions(arg, flag)) ? [] : [[flag, value]];
  });
}
function mentions(arg, { name, letter }) {
  if (arg === `--${name}` || arg.startsWith(`--${name}=`)) return true;
  if (!letter) return false;
  return arg.startsWith(`-${letter}`) || /^-[a-zA-Z]+$/.test(arg) && arg.includes(letter);
}
function kubercFlag(args) {
  const at = args.findIndex((arg) => /^--(kuberc(=.*)?)?$/s.test(arg));
  return args[at] === "--kuberc" ? args[at + 1] : args[at]?.split("=")[1];
}

// src/dispatch/arguments/read-call.ts
var LONGEST_NAME = 255;
function isCompletion([first]) {
  return first === "__complete" || first === "__completeNoDesc";
}
async function readCall(args, host, log2) {
  const execInfo = host.env.KUBERNETES_EXEC_INFO;
  if (execInfo && parseJsonObject(execInfo)?.kind === "ExecCredential") return { kind: "no-cluster" };
  secretsInArgs(args).forEach(log2.secret);
  const words = isCompletion(args) ? args.slice(1, -1) : args;
  const home = homeOf(host) ?? ".";
  const isFromFlag = Boolean(kubercFlag(words));
  const file = findKuberc(home, host, kubercFlag(words));
  const read = await (0, import_errors15.orFailure)(readKuberc(file, log2));
  const kuberc = read instanceof import_errors15.Failure ? void 0 : read;
  const line = readCommand(words, kuberc);
  const homeFile = kubercInHome(home, host);
  const isFromVariable = file && !isFromFlag && file.path !== homeFile?.path;
  const inHome = isFromVariable ? await readKuberc(homeFile, { ...log2, warn: () => {
  } }) : void 0;
  const withHomeFile = isFromVariable ? readCommand(words, inHome) : void 0;
  const readings = file && { meant: line, withoutKuberc: readCommand(words), withHomeFile };
  const kubercLimit = readings && kubercLimitOf(readings, { firstMinor: kuberc?.firstMinor, isFromFlag });
  const { kind, doubt, problem } = isCompletion(args) ? { kind: "completion" } : line.isUnknown && isPluginOnPath(args, host) ? { kind: "plugin" } : compareReadings(line, words, kuberc, host);
  if (kind === "no-cluster") return { kind, kubercLimit };
  return {
    kind,
    kubercLimit,
    lookup: lookUp(clusterFlagsOf(line, host), host),
    doubt,
    problem: read instanceof import_errors15.Failure ? read.problem : problem,
    kuberc,
    kubercFlag: isFromFlag ? file?.path : void 0,
    namespace: isOn(line.flags.get("all-namespaces")) ? "*" : line.globalFlags.get("namespace") || void 0
  };
}
function lookUp(flags, host) {
  const files = flags.kubeconfig ? [flags.kubeconfig] : filesOfKubectl(host);
  return { flags, files, stamps: files.map(stampOf) };
}
function clusterFlagsOf({ isUnknown, globalFlags }, host) {
  const names = isUnknown ? ["kubeconfig", "context", "request-timeout"] : CLUSTER_FLAGS;
  const flags = {};
  for (const name of names) flags[name] = globalFlags.get(name) || void 0;
  for (const name of FILE_FLAGS) flags[name] &&= pathAsOpened(flags[name], host);
  return flags;
}
function isPluginOnPath(args, host) {
  let name = "kubectl";
  for (const word of args) {
    name += `-${word.replaceAll("-", "_")}`;
    if (word.startsWith("-") || /[/\\]/.test(word) || name.length > LONGEST_NAME) return false;
    if (name !== "kubectl-create" && findPrograms(name, host).length > 0) return true;
  }
  return false;
}
function compareReadings(line, args, kuberc, host) {
  if (line.unknownFlags.length === 0 && !line.isUnknown) return { kind: kindOf(line) };
  const problem = unknownFlags(line.unknownFlags);
  const readings = allReadings(args, kuberc);
  if (!readings) return { kind: "write", problem };
  const kinds = readings.map(kindOf);
  if (!kinds.some(usesCluster)) return { kind: kinds.includes("set-local") ? "set-local" : kindOf(line) };
  const kind = kinds.includes("write") ? "write" : "read";
  if (!kinds.every(usesCluster)) return { kind, problem };
  const selectsCluster = ({ isUnknown, globalFlags }) => isUnknown && (globalFlags.has("server") || globalFlags.has("cluster"));
  if (readings.some(selectsCluster))
    return { kind, problem: readings.length > 1 ? problem : unknownCommand(line.nextWord) };
  const own = JSON.stringify(clusterFlagsOf(line, host));
  const others = readings.map((each) => clusterFlagsOf(each, host)).filter((each) => JSON.stringify(each) !== own);
  const lookups = others.map((flags) => lookUp(flags, host));
  return { kind, doubt: lookups.length > 0 ? { lookups, problem } : void 0 };
}

// src/dispatch/choose-kubectl.ts
init_version();
init_text();

// src/policy/call/call.ts
function servesCall(decision, { kind }) {
  return decision.result !== "refused" && (kind === "read" || decision.serves === "all");
}

// src/dispatch/memory/memory.ts
var import_node_path10 = require("node:path");
var import_errors19 = require("./errors.js");

// src/system/cache-dir.ts
var import_node_fs6 = require("node:fs");
var import_node_os3 = require("node:os");
var import_node_path8 = require("node:path");
var import_errors16 = require("./errors.js");
var SET_CACHE_DIR = "Set KUBECTL_SKEW_CACHE_DIR to a folder that this user can write to.";
function locateCache(named, host) {
  const lasting = named ?? defaultCacheDir(host);
  return { cacheDir: lasting ?? makeTemporaryCacheDir(host), cacheIsTemporary: !lasting };
}
function defaultCacheDir(host) {
  const { os, env } = host;
  if (env.RUNNER_TOOL_CACHE) return (0, import_node_path8.resolve)(host.cwd, env.RUNNER_TOOL_CACHE);
  const named = os === "windows" ? env.LOCALAPPDATA : env.XDG_CACHE_HOME;
  if (named) return (0, import_node_path8.resolve)(host.cwd, named, "kubectl-skew");
  const home = homeOf(host);
  if (!home) return void 0;
  return (0, import_node_path8.resolve)(host.cwd, home, os === "darwin" ? "Library/Caches" : ".cache", "kubectl-skew");
}
function fallbackCacheDir(host) {
  const temp = runnerTemp(host);
  if (temp) return (0, import_node_path8.resolve)(temp, "kubectl-skew-cache");
  const path2 = userTempFolder(host);
  const stats = (0, import_errors16.bestEffort)(() => (0, import_node_fs6.lstatSync)(path2, { throwIfNoEntry: false }));
  const isPrivate = stats?.isDirectory() && stats.uid === process.getuid?.() && (stats.mode & 63) === 0;
  return isPrivate ? path2 : void 0;
}
function makeFallbackCacheDir(host) {
  if (!runnerTemp(host) && process.getuid) (0, import_errors16.bestEffort)(() => (0, import_node_fs6.mkdirSync)(userTempFolder(host), 448));
  return fallbackCacheDir(host);
}
function makeTemporaryCacheDir(host) {
  try {
    return makeFallbackCacheDir(host) ?? makeTempDir(host);
  } catch (error) {
    throw (0, import_errors16.failure)(
      "file",
      `Neither the cache nor the temporary folder can be written (${(0, import_errors16.codeOf)(error)}).`,
      SET_CACHE_DIR
    );
  }
}
function userTempFolder({ cwd }) {
  return (0, import_node_path8.resolve)(cwd, (0, import_node_os3.tmpdir)(), `kubectl-skew-cache-${process.getuid?.()}`);
}

// src/system/digest.ts
var import_node_crypto = require("node:crypto");
var import_errors17 = require("./errors.js");
function digestOf(value) {
  return (0, import_node_crypto.createHash)("sha256").update(JSON.stringify(value)).digest("hex");
}

// src/system/replace-file.ts
var import_node_fs7 = require("node:fs");
var import_node_os4 = require("node:os");
var import_node_path9 = require("node:path");
var import_errors18 = require("./errors.js");
var WINDOWS = process.platform === "win32";
var HELD_MS = 5e3;
var PAUSE_MS = 50;
var ABANDONED_MS = 60 * 60 * 1e3;
var processSpace = once(
  () => digestOf([(0, import_node_os4.hostname)(), (0, import_errors18.bestEffort)(() => (0, import_node_fs7.readlinkSync)("/proc/self/ns/pid"))]).slice(0, 12)
);
function tempPath(directory, name) {
  const random = Math.random().toString(36).slice(2);
  return (0, import_node_path9.join)(directory, `.draft-${processSpace()}-${process.pid}-${random}-${name}`);
}
function replaceFile(path2, create) {
  const temp = tempPath((0, import_node_path9.dirname)(path2), (0, import_node_path9.basename)(path2));
  try {
    create(temp);
    giveToOwner(temp);
    whileHeld(() => renameOver(temp, path2, (0, import_node_path9.dirname)(path2)));
  } finally {
    (0, import_errors18.bestEffort)(() => (0, import_node_fs7.rmSync)(temp, { force: true }));
  }
}
function renameOver(temp, path2, aside) {
  try {
    (0, import_node_fs7.renameSync)(temp, path2);
  } catch (error) {
    if (!WINDOWS || !path2.endsWith(".exe") || !isFile(path2)) throw error;
    moveAway(path2, aside);
    (0, import_node_fs7.renameSync)(temp, path2);
  }
}
function moveAway(path2, aside) {
  const moved = tempPath(aside, "removed");
  (0, import_node_fs7.renameSync)(path2, moved);
  (0, import_errors18.bestEffort)(() => (0, import_node_fs7.rmSync)(moved));
}
function whileHeld(work) {
  for (const end = Date.now() + HELD_MS; ; ) {
    try {
      return work();
    } catch (error) {
      if (!WINDOWS || !["EPERM", "EBUSY", "EACCES"].includes((0, import_errors18.codeOf)(error)) || Date.now() > end) throw error;
      sleepSync(PAUSE_MS);
    }
  }
}
function writeJson(path2, value, mode = 420) {
  replaceFile(
    path2,
    (temp) => (0, import_node_fs7.writeFileSync)(temp, `${JSON.stringify(value, null, 2)}
`, { mode, flag: "wx" })
  );
}

// src/dispatch/memory/memory.ts
var VERSION_MS = 5 * 6e4;
var LAST_KNOWN_MS = 365 * 24 * 60 * 6e4;
var FOLDER_NAME = "kubectl-skew-memory";
function guestMemory(host) {
  return { folder: (0, import_node_path10.join)(makeTemporaryCacheDir(host), FOLDER_NAME) };
}
function isCurrent({ until }) {
  const leftMs = until - Date.now();
  return leftMs > 0 && leftMs <= VERSION_MS;
}
function readEntry({ folder }, key) {
  const entry = readJson((0, import_node_path10.join)(folder, fileNameOf(key)));
  return entry && isCurrent(entry) ? entry : void 0;
}
function fileNameOf(key) {
  return `${digestOf(key)}.json`;
}
function proxyVariables({ env }) {
  return ["HTTPS_PROXY", "HTTP_PROXY", "NO_PROXY"].map((name) => env[name] || env[name.toLowerCase()]);
}

// src/dispatch/memory/remembered-choice.ts
function recallChoice(call, dispatcher) {
  const { outcome, stamps = {} } = readEntry(dispatcher.memory, keyOf(call, dispatcher)) ?? {};
  if (!outcome || !servesCall(outcome, call)) return void 0;
  const isUnchanged = Object.entries(stamps).every(([path2, stamp]) => stampOf(path2) === stamp);
  return isUnchanged ? { ...outcome, isRemembered: true } : void 0;
}
function keyOf({ namespace, kind, ...call }, { settings, host }) {
  const { KUBERNETES_MASTER, KUBERNETES_SERVICE_HOST, KUBERNETES_SERVICE_PORT } = host.env;
  const servers = [KUBERNETES_MASTER, KUBERNETES_SERVICE_HOST, KUBERNETES_SERVICE_PORT];
  return ["choice", usesCluster(kind) || kind, call, settings, proxyVariables(host), servers];
}

// src/dispatch/choose-kubectl.ts
async function chooseKubectl(call, dispatcher) {
  const outcome = recallChoice(call, dispatcher) ?? await (await Promise.resolve().then(() => __toESM(require("./decide-anew.js"), 1))).decideAnew(call, dispatcher);
  if (dispatcher.settings.verbose && outcome.result !== "refused") {
    const { kubectl, context, isRedirected, server, version: version2 } = outcome;
    const where = context && !isRedirected ? `context ${quote(context)}` : server ?? "a cluster";
    const reason = context || version2 ? `for ${where} at ${version2 ?? "an unknown version"}` : "for no known cluster";
    dispatcher.log.debug(`Running kubectl ${formatVersion(kubectl.release)} ${reason}: ${kubectl.path}`);
  }
  return outcome;
}

// src/dispatch/job/job-folder.ts
var import_node_path11 = require("node:path");
function jobFolder(root) {
  return {
    bin: (0, import_node_path11.join)(root, "bin"),
    stepFile: (0, import_node_path11.join)(root, "dispatch.json"),
    guestFile: (0, import_node_path11.join)(root, "guest.json"),
    memory: (0, import_node_path11.join)(root, "memory"),
    notes: (0, import_node_path11.join)(root, "calls"),
    replaced: (0, import_node_path11.join)(root, "replaced")
  };
}

// src/dispatch/job/notes.ts
var import_node_path12 = require("node:path");
var import_errors20 = require("./errors.js");
init_version();
function noteCall(folder, call, outcome, warnings2, log2) {
  const { result, context, isRedirected, server, version: version2 } = outcome;
  const hasRow = usesCluster(call.kind) && result !== "unchecked";
  const problems = outcome.result === "refused" ? [...warnings2, { outcome: "Refusing to run kubectl.", ...outcome.problem }] : warnings2;
  if (problems.length === 0 && (!hasRow || outcome.isRemembered)) return true;
  const typed = typedValues(call, server);
  const note = {
    result,
    context: context && log2.redact(context),
    isRedirected,
    server: server && hide(server, typed),
    version: version2,
    problems: problems.map((problem) => hide(log2.format(withoutDetails(problem)), typed)),
    hasRow,
    readWithoutVersion: call.kind === "read" && result === "warned" && outcome.isLastKnown
  };
  if (outcome.result !== "refused") {
    const { release, path: path2, source, verified } = outcome.kubectl;
    note.kubectl = { version: formatVersion(release), path: path2, source, verified };
  }
  return (0, import_errors20.succeeds)(() => writeJson((0, import_node_path12.join)(folder, fileNameOf(note)), { ...note, at: Date.now() }, 384));
}
function typedValues({ lookup, kubercFlag: kubercFlag2 }, server) {
  const { context, cluster, user, ...flags } = lookup?.flags ?? {};
  const values = [...Object.values(flags), kubercFlag2, flags.server && server];
  return values.filter(
    (value) => value !== void 0 && value.length > 3 && value !== "true"
  );
}
function withoutDetails({ details, output, related, ...problem }) {
  return { ...problem, related: related?.map(withoutDetails) };
}

// src/dispatch/job/step-file.ts
var import_node_fs8 = require("node:fs");

// src/settings/check.ts
var import_errors21 = require("./errors.js");

// src/settings/settings.ts
init_constraint();
function settingsOf(values, host) {
  const { origins, trustedRoot, mode, architecture: architecture2 = host.arch } = values;
  const constraint2 = values.version ?? ANY;
  return {
    kubeconfig: values.kubeconfig,
    contexts: values.context ?? [],
    statedClusters: values["cluster-version"],
    constraint: constraint2,
    maxSkew: values["max-skew"],
    patch: values.patch,
    checkLatest: values["check-latest"] || constraint2.latest === true,
    mirrors: withMirrorToken(values),
    checksum: values.checksum,
    signature: values.signature,
    signer: values.signer ?? KUBERNETES_SIGNER,
    signerIsSet: values.signer !== void 0,
    trustedRoot,
    allowDownload: values["allow-download"],
    allowUnsupported: values["allow-unsupported"],
    // On Windows the default would be \usr\bin, which any user can create.
    systemPath: host.os === "windows" && !origins["system-path"] ? [] : values["system-path"],
    platform: { os: host.os, arch: architecture2 },
    ...locateCache(values["cache-dir"], host),
    mode,
    fallback: values.fallback,
    strict: values.strict,
    upgradeTo: values["upgrade-to"],
    timeoutMs: values.timeout,
    waitMs: values.wait,
    downloadTimeoutMs: values["download-timeout"],
    exportKubeconfig: values["export-kubeconfig"],
    // A kubectl for another architecture is meant for another machine, where our script would not work.
    dispatch: mode === "install" && (values.dispatch ?? architecture2 === host.arch),
    verbose: values.verbose
  };
}
function withMirrorToken({ mirror: mirrors2, "mirror-token": mirrorToken2 }) {
  const [first, ...others] = mirrors2;
  if (!mirrorToken2 || !first || first.label === DEFAULT_MIRROR) return mirrors2;
  return [{ ...first, mirrorToken: mirrorToken2 }, ...others];
}

// src/settings/check.ts
function checkedSettings(values, host, log2) {
  const settings = settingsOf(values, host);
  if (values["mirror-token"] && settings.mirrors[0]?.label === DEFAULT_MIRROR) {
    log2.warn({
      code: "usage",
      cause: `{mirror-token} is not sent to ${DEFAULT_MIRROR}.`,
      remedy: "Put your own mirror first in {mirror}, or remove the token."
    });
  }
  checkCombinations(settings);
  if (values.dispatch && settings.mode !== "install")
    log2.warn(conflict(`{dispatch} has no effect in ${settings.mode} mode.`).problem);
  if (settings.allowDownload) checkPlainHttp(values, settings, log2);
  logOrigins(values, settings, log2);
  return settings;
}
function conflict(cause) {
  return (0, import_errors21.failure)("usage", cause, "Remove one of the two.");
}
function checkCombinations({ upgradeTo, allowDownload, checksum: checksum2, signature }) {
  if (upgradeTo && !allowDownload) {
    throw conflict("{upgrade-to} asks the mirror which releases exist, and {allow-download} is false.");
  }
  if (checksum2 === "skip" && signature === "require") {
    throw conflict("{checksum} is skip, which turns every check off, and {signature} is require.");
  }
}
function checkPlainHttp(values, { mirrors: mirrors2 }, log2) {
  for (const [index, { label, mirrorToken: mirrorToken2 }] of mirrors2.entries()) {
    if (!mirrorToken2 || !label.startsWith("http:") || !isInTheClear(new URL(label))) continue;
    const isToken = index === 0 && values["mirror-token"];
    const cause = `The mirror ${label} is plain http, so anyone on the way can read ${isToken ? "{mirror-token}" : "the login in its URL"}.`;
    const problem = { code: "usage", cause, remedy: "Use the mirror's https address." };
    if (isToken) throw new import_errors21.Failure({ ...problem, outcome: "Nothing was sent." });
    log2.warn(problem);
  }
}
function logOrigins({ origins: { mirror: mirror2, ...others } }, { mirrors: mirrors2, allowDownload }, log2) {
  if (mirror2 && allowDownload) {
    const source = mirror2.source === "input" ? "" : ` (from ${mirror2.origin})`;
    log2.info(`Mirror: ${mirrors2.map(({ label }) => label).join(", then ")}${source}`);
  }
  const variables = Object.values(others).flatMap((each) => each?.source === "variable" ? each.origin : []);
  if (variables.length > 0) log2.info(`Settings from the environment: ${variables.join(", ")}.`);
}

// src/settings/values.ts
var import_errors25 = require("./errors.js");
init_text();

// src/settings/kuberlr.ts
var import_node_path13 = require("node:path");
var import_errors23 = require("./errors.js");

// src/system/toml.ts
var import_errors22 = require("./errors.js");
async function readToml(path2, what) {
  const text = readText(path2, what);
  const { parse, TomlError } = await Promise.resolve().then(() => __toESM(require("./vendor/smol-toml.js"), 1));
  try {
    return parse(text);
  } catch (error) {
    const where = error instanceof TomlError ? ` at line ${error.line}, column ${error.column}` : "";
    throw (0, import_errors22.failure)(
      "file",
      `Cannot read ${what} ${path2}: it is not valid TOML${where}.`,
      "Correct it. Text values need quotes."
    );
  }
}

// src/settings/kuberlr.ts
var WHAT = "kuberlr's settings file";
async function readKuberlr(host) {
  const { env } = host;
  const home = homeOf(host);
  const usual = host.os === "windows" ? [env.APPDATA, env.PROGRAMDATA].flatMap(
    (folder) => folder ? (0, import_node_path13.join)(folder, "kuberlr", "kuberlr.conf") : []
  ) : ["/usr/etc/kuberlr.conf", "/etc/kuberlr.conf"];
  if (home) usual.push((0, import_node_path13.join)(home, ".kuberlr", "kuberlr.conf"));
  const named = env.KUBERLR_CFG ? [resolvePath(env.KUBERLR_CFG, host)] : [];
  const paths = [...usual.filter(statOf), ...named.filter(mayExist)];
  const files = await Promise.all(paths.map(async (path2) => ({ path: path2, table: await readToml(path2, WHAT) })));
  const found = {};
  for (const [name, { kuberlr: key, argument }] of SETTINGS) {
    if (!key) continue;
    const offer = (text, origin) => {
      if (text.trim()) found[name] = { text: argument ? text : goBoolean(text), origin, source: "kuberlr" };
      if (name === "timeout" && text.trim() === "0")
        found[name] = { text: String(LIMITS.seconds), origin, source: "kuberlr" };
    };
    for (const { path: path2, table } of files) {
      const value = Object.entries(table).find(([other]) => other.toLowerCase() === key.toLowerCase())?.[1] ?? "";
      if (typeof value === "object") {
        throw (0, import_errors23.failure)("file", `${key} in ${path2} is a list or a table.`, "Give it a single value.");
      }
      offer(String(value), `${key} in ${path2}`);
    }
    const variable = `KUBERLR_${key.toUpperCase()}`;
    offer(env[variable] ?? "", variable);
  }
  return found;
}
function goBoolean(text) {
  return /^\s*[1t]\s*$/i.test(text) ? "true" : /^\s*[0f]\s*$/i.test(text) ? "false" : text;
}

// node_modules/leven/index.js
var array = [];
var characterCodeCache = [];
function leven(first, second, options2) {
  if (first === second) {
    return 0;
  }
  const maxDistance = options2?.maxDistance;
  const swap = first;
  if (first.length > second.length) {
    first = second;
    second = swap;
  }
  let firstLength = first.length;
  let secondLength = second.length;
  while (firstLength > 0 && first.charCodeAt(~-firstLength) === second.charCodeAt(~-secondLength)) {
    firstLength--;
    secondLength--;
  }
  let start = 0;
  while (start < firstLength && first.charCodeAt(start) === second.charCodeAt(start)) {
    start++;
  }
  firstLength -= start;
  secondLength -= start;
  if (maxDistance !== void 0 && secondLength - firstLength > maxDistance) {
    return maxDistance;
  }
  if (firstLength === 0) {
    return maxDistance !== void 0 && secondLength > maxDistance ? maxDistance : secondLength;
  }
  let bCharacterCode;
  let result;
  let temporary;
  let temporary2;
  let index = 0;
  let index2 = 0;
  while (index < firstLength) {
    characterCodeCache[index] = first.charCodeAt(start + index);
    array[index] = ++index;
  }
  while (index2 < secondLength) {
    bCharacterCode = second.charCodeAt(start + index2);
    temporary = index2++;
    result = index2;
    for (index = 0; index < firstLength; index++) {
      temporary2 = bCharacterCode === characterCodeCache[index] ? temporary : temporary + 1;
      temporary = array[index];
      result = array[index] = temporary > result ? temporary2 > result ? result + 1 : temporary2 : temporary2 > temporary ? temporary + 1 : temporary2;
    }
    if (maxDistance !== void 0) {
      let rowMinimum = result;
      for (index = 0; index < firstLength; index++) {
        if (array[index] < rowMinimum) {
          rowMinimum = array[index];
        }
      }
      if (rowMinimum > maxDistance) {
        return maxDistance;
      }
    }
  }
  array.length = firstLength;
  characterCodeCache.length = firstLength;
  return maxDistance !== void 0 && result > maxDistance ? maxDistance : result;
}

// src/suggest.ts
init_text();
function didYouMean(word, known) {
  const [best] = known.map((candidate) => ({
    candidate,
    distance: leven(truncate(word).toLowerCase(), candidate.toLowerCase())
  })).filter(({ distance }) => distance <= (word.length > 3 ? 2 : 1)).sort((a, b) => a.distance - b.distance);
  return best ? `Did you mean ${best.candidate}? ` : "";
}

// src/settings/variables.ts
init_text();
var PREFIX = "KUBECTL_SKEW_";
function ourVariables({ env, os }) {
  const names = Object.keys(env).map((name) => os === "windows" ? name.toUpperCase() : name);
  const ours = names.filter((name) => name.startsWith(PREFIX) && env[name]?.trim());
  return Object.fromEntries(ours.sort().map((name) => [name, env[name]]));
}
function givenByVariables(variables, origins, mirrors2, only) {
  const isInput = (name) => origins[name]?.source === "input";
  const applies = (name) => {
    if (isInput(name) || only && !only.includes(name)) return false;
    if (name === "version") return !isInput("version-file");
    const own = variables.KUBECTL_SKEW_MIRROR ?? mirrors2.own;
    return name !== "mirror-token" || !isInput("mirror") || !own || firstHost(mirrors2.named) === firstHost(own);
  };
  const given = {};
  for (const [name] of SETTINGS) {
    const origin = variableOf(name);
    const text = origin && variables[origin];
    if (text && applies(name)) given[name] = { text, origin, source: "variable" };
  }
  return given;
}
function firstHost(mirrors2 = "") {
  return parseUrl(mirrors2.trim().split(/\s/)[0] ?? "")?.host;
}
function warnOfUnknownVariables(variables, log2) {
  const known = [...SETTINGS.flatMap(([name]) => variableOf(name) ?? []), `${PREFIX}TRUSTED_ROOT`];
  for (const name of Object.keys(variables).filter((variable) => !known.includes(variable))) {
    log2.warn({
      code: "usage",
      cause: `The variable ${quote(name)} is not one that we read.`,
      outcome: "It is ignored.",
      remedy: `${didYouMean(name, known)}Correct its name, or unset it.`
    });
  }
}

// src/settings/version-file.ts
var import_node_path14 = require("node:path");
var import_errors24 = require("./errors.js");
init_text();
var WHAT2 = "{version-file}";
var TOOL = /^(kubectl|(asdf|aqua|vfox):([\w./-]+\/)?(asdf-)?kubectl)$/i;
var FORMATS = "The formats that are read are .tool-versions, mise.toml, mise.lock, aqua.yaml, and a file that holds only the version.";
var ADDITIONS = [
  [/tool-versions$/i, 'Add the line "kubectl 1.33.2".'],
  [/mise.*\.toml$/i, 'Add kubectl = "1.33.2" under [tools].'],
  [/mise.*\.lock$/i, 'Add kubectl to mise.toml, and run "mise lock".'],
  [/aqua.*\.ya?ml$/i, 'Add "- name: kubernetes/kubectl@v1.33.2" under packages; imports are not followed.']
];
async function readVersionFile(path2) {
  const name = (0, import_node_path14.basename)(path2);
  const found = await versionIn(path2);
  if (!found) {
    const remedy = ADDITIONS.find(([pattern]) => pattern.test(name))?.[1] ?? `${FORMATS} Name one of those, or set {version}.`;
    throw (0, import_errors24.failure)("file", `${WHAT2} ${path2} names no kubectl version that can be read.`, remedy);
  }
  return { text: found.replace(/^(latest|prefix):/i, ""), origin: `the version in ${path2}` };
}
async function versionIn(path2) {
  if (/(\.toml|mise[/\\]?[^/\\]*\.lock)$/i.test(path2)) return fromMise(path2);
  return /\.ya?ml$/i.test(path2) ? fromAqua(path2) : fromLines(path2);
}
async function fromMise(path2) {
  const { tools } = await readToml(path2, WHAT2);
  const entry = Object.entries(isFields(tools) ? tools : {}).find(([name]) => TOOL.test(name))?.[1];
  const first = Array.isArray(entry) ? entry[0] : entry;
  const version2 = isFields(first) ? first.version ?? first.prefix : first;
  return quotedVersion(version2, path2);
}
async function fromAqua(path2) {
  const text = readText(path2, WHAT2);
  if (!/\b(packages|name)["']?\s*:/.test(text)) return fromLines(path2);
  const file = await parseYaml(text, `${WHAT2} ${path2}`);
  const list = isFields(file) ? file.packages : file;
  const packages = Array.isArray(list) ? list.filter(isFields) : [];
  for (const { name, version: version2 } of packages) {
    const [tool = "", pinned] = String(name).split("@");
    if (/^kubernetes\/(kubernetes\/)?kubectl$/i.test(tool)) return pinned ?? quotedVersion(version2, path2);
  }
}
function quotedVersion(version2, path2) {
  if (typeof version2 !== "number") return typeof version2 === "string" ? version2 : void 0;
  throw (0, import_errors24.failure)(
    "file",
    `The kubectl version in ${path2} is a number, and an unquoted 1.30 is read as 1.3.`,
    "Put it in quotes."
  );
}
function fromLines(path2) {
  const lines2 = splitList(readText(path2, WHAT2).replace(/#.*/g, ""), "\n");
  const listed = lines2.map((line) => line.split(/\s+/)).find(([tool = ""]) => TOOL.test(tool));
  if (listed && /= ?["']/.test(listed.join(" "))) return void 0;
  if (listed) return /[<>=~^!|,]| - /.test(listed.join(" ")) ? listed.slice(1).join(" ") : listed[1];
  const isOtherFormat = /[{}]|^(?!v\d|latest|prefix:)[a-z_][\w.-]*([ =]|: )/i.test(lines2[0] ?? "");
  const plain = lines2.length === 1 && !isOtherFormat && !/tool-versions$/i.test((0, import_node_path14.basename)(path2));
  return plain ? lines2[0]?.replace(/^(["'])(.*)\1$/, "$2") : void 0;
}

// src/settings/values.ts
async function parseValues(given, host, log2, earlier) {
  const origins = { ...earlier?.origins };
  const values = { ...earlier, origins };
  for (const [name, { parse, default: byDefault, verbatim }] of SETTINGS) {
    const own = given[name];
    if (own) origins[name] = { source: own.source, origin: own.origin };
    const text = own?.text.trim() ? own.text : earlier ? void 0 : byDefault;
    if (text === void 0) continue;
    const trimmed = { text: verbatim ? text : text.trim(), origin: own?.origin ?? name };
    values[name] = await parse(toValue(trimmed, host, log2));
  }
  log2.nameSettings(origins);
  if (given["version-file"] && !origins.version) {
    const found = await readVersionFile(values["version-file"]);
    values.version = { ...await constraint(toValue(found, host, log2)), isFromFile: true };
  }
  const trustedRoot = host.env.KUBECTL_SKEW_TRUSTED_ROOT;
  if (trustedRoot) values.trustedRoot = resolvePath(trustedRoot, host);
  if (given.kubeconfig?.text.trim() === "") values.kubeconfig = "";
  return values;
}
async function withLaterVariables(ofStep, variablesOfStep, later, host, log2) {
  const variables = { ...variablesOfStep, ...later };
  const names = SETTINGS.map(([name]) => name).filter((name) => later[variableOf(name) ?? ""]);
  const mirror2 = ofStep.mirror[0]?.label;
  const own = names.includes("mirror-token") ? (await readKuberlr(host)).mirror?.text : void 0;
  const mirrors2 = { named: mirror2, own };
  const laterMirror = givenByVariables(variables, ofStep.origins, mirrors2, names).mirror;
  const keepsToken = !laterMirror || firstHost(laterMirror.text) === firstHost(mirror2);
  const earlier = keepsToken ? ofStep : { ...ofStep, "mirror-token": void 0, origins: { ...ofStep.origins, "mirror-token": void 0 } };
  return parseValues(givenByVariables(variables, earlier.origins, mirrors2, names), host, log2, earlier);
}
function toValue({ text, origin }, host, log2) {
  const refuse = (fault, remedy, shown = text) => (0, import_errors25.failure)("usage", `${origin} ${quote(log2.redact(shown))} ${fault}.`, remedy);
  return { text, host, log: log2, refuse };
}

// src/dispatch/job/step-file.ts
async function loadStep(folder, own, log2) {
  const host = { ...own, isGuest: !isAllowed(folder.stepFile, import_node_fs8.constants.R_OK) };
  const file = JSON.parse((0, import_node_fs8.readFileSync)(host.isGuest ? folder.guestFile : folder.stepFile, "utf8"));
  log2.nameSettings(file.settings.origins);
  const memory = host.isGuest ? guestMemory(host) : { folder: folder.memory };
  const dispatcher = { memory, stepKubectl: file.kubectl, host, log: log2 };
  const later = Object.fromEntries(
    Object.entries(ourVariables(host)).filter(([name, value]) => file.variables[name] !== value)
  );
  if (Object.keys(later).length === 0) return { ...dispatcher, settings: settingsOf(file.settings, host) };
  warnOfUnknownVariables(later, log2);
  const atStep = { ...host, cwd: file.cwd };
  const values = await withLaterVariables(file.settings, file.variables, later, atStep, log2);
  return { ...dispatcher, settings: checkedSettings(values, host, log2) };
}

// src/dispatch/script/script-call.ts
var import_node_fs10 = require("node:fs");
var import_errors28 = require("./errors.js");
var import_exit2 = require("./exit.js");

// src/dispatch/script/exec.ts
var import_node_fs9 = require("node:fs");
var import_errors27 = require("./errors.js");
var import_exit = require("./exit.js");

// src/system/terminal-mode.ts
var import_errors26 = require("./errors.js");
function useDefaultAction(signal) {
  (0, import_errors26.bestEffort)(() => process.on(signal, () => {
  }).removeAllListeners(signal));
}

// src/dispatch/script/exec.ts
var FORWARDED = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];
async function execKubectl(program, args) {
  delete process.env.KUBECTL_SKEW_MIRROR_TOKEN;
  try {
    (0, import_node_fs9.accessSync)(program, import_node_fs9.constants.X_OK);
    (0, import_exit.makeOutputBlocking)();
    const descriptors = namedDescriptors(args);
    if (process.platform !== "win32" && descriptors.length === 0) {
      process.execve?.(program, [program, ...args], process.env);
    }
    return await runAsChild(program, args, descriptors);
  } catch (error) {
    throw (0, import_errors27.failure)(
      "file",
      `Cannot run ${program} (${(0, import_errors27.codeOf)(error)}).`,
      "If it was removed, set kubectl up again."
    );
  }
}
function namedDescriptors(args) {
  const text = [...args, process.env.KUBECONFIG].join(" ");
  const named = [...text.matchAll(/\/(?:dev|proc\/self)\/fd\/(\d+)/g)].map((match) => Number(match[1]));
  return named.filter((fd) => fd > 2 && (0, import_errors27.bestEffort)(() => (0, import_node_fs9.fstatSync)(fd)));
}
async function runAsChild(program, args, descriptors) {
  const { spawn } = await Promise.resolve().then(() => __toESM(require("node:child_process"), 1));
  const stdio = Array.from(
    { length: Math.max(2, ...descriptors) + 1 },
    (_, fd) => fd < 3 || descriptors.includes(fd) ? fd : "ignore"
  );
  for (const signal2 of FORWARDED) {
    process.on(signal2, () => process.platform === "win32" || child.kill(signal2));
  }
  const child = spawn(program, args, { stdio });
  const [code, signal] = await new Promise((resolve5, reject) => {
    child.on("error", reject).on("exit", (...status) => resolve5(status));
  });
  if (!signal) {
    process.exitCode = code;
    return;
  }
  useDefaultAction(signal);
  process.exitCode = 128 + (await Promise.resolve().then(() => __toESM(require("node:os"), 1))).constants.signals[signal];
  process.kill(process.pid, signal);
}

// src/dispatch/script/script-call.ts
var PRINT_PATH = "__which";
var NODE_VARIABLES = [
  "NODE_OPTIONS",
  "NODE_DEBUG",
  "NODE_DEBUG_NATIVE",
  "NODE_CHANNEL_FD",
  "NODE_V8_COVERAGE",
  "NODE_COMPILE_CACHE",
  "NODE_EXTRA_CA_CERTS",
  "NODE_USE_ENV_PROXY",
  "NODE_USE_SYSTEM_CA",
  "OPENSSL_CONF"
];
var WATCH_MS = 200;
function takeScriptVariables({ env }) {
  function take(name) {
    const value = env[`KUBECTL_SKEW_${name}`];
    delete env[`KUBECTL_SKEW_${name}`];
    return value;
  }
  for (const name of NODE_VARIABLES) {
    const value = take(name);
    if (value) env[name] = value;
  }
  return { path: take("SCRIPT"), pid: Number(take("SCRIPT_PID")) || void 0, stored: take("STORED") };
}
function followScript(request, { pid = process.ppid }) {
  if (request !== PRINT_PATH || process.platform === "win32") return;
  (0, import_exit2.ignoreHangUp)();
  setInterval(() => process.ppid === pid || process.kill(process.pid, "SIGTERM"), WATCH_MS).unref();
}
async function answerScript(request, outcome, args) {
  if (outcome.result === "refused") throw new import_errors28.Failure({ ...outcome.problem, code: "refused" });
  if (request === PRINT_PATH) (0, import_errors28.bestEffort)(() => (0, import_node_fs10.writeSync)(1, outcome.kubectl.path));
  else await execKubectl(outcome.kubectl.path, args);
}

// src/dispatch/index.ts
var options = {
  quiet: true,
  progress: "never",
  isWorkflow: true,
  // Messages name only the inputs that apply to a call. Those are the inputs that also have a variable.
  nameOf: (setting) => variableOf(setting) && `the input ${setting}`
};
var terminal = terminalLog(options);
var warnings = [];
var log = { ...terminal, warn: (problem) => void warnings.push(problem) };
async function main() {
  const [request = "", root = "", ...args] = process.argv.slice(2);
  options.silent = isCompletion(args);
  const host = currentHost();
  const folder = jobFolder(root);
  followScript(request, takeScriptVariables(host));
  const call = await readCall(args, host, log);
  const chosen = await (0, import_errors29.orFailure)(
    loadStep(folder, host, log).then((dispatcher) => {
      options.verbose = dispatcher.settings.verbose;
      return chooseKubectl(call, dispatcher);
    })
  );
  const outcome = chosen instanceof import_errors29.Failure ? { result: "refused", problem: chosen.problem } : chosen;
  if (outcome.result !== "refused") warnings.push(...outcome.warnings);
  const isNoted = noteCall(folder.notes, call, outcome, warnings, log);
  if (!isNoted || options.verbose || outcome.result === "refused") warnings.forEach(terminal.warn);
  await answerScript(request, outcome, args);
}
(0, import_exit3.runProgram)(log, main);
