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

// src/system/owner.ts
function giveToOwner(path3) {
  const uid = process.getuid?.();
  if (uid === void 0) return;
  (0, import_errors2.bestEffort)(() => {
    if (uid !== 0) return letRunnerDelete(path3, uid);
    const folder = (0, import_node_fs.statSync)((0, import_node_path.dirname)(path3));
    if (folder.uid !== 0) (0, import_node_fs.lchownSync)(path3, folder.uid, folder.gid);
  });
}
function letRunnerDelete(path3, uid) {
  const temp = process.env.RUNNER_TEMP && (0, import_node_path.resolve)(process.env.RUNNER_TEMP);
  if (!temp || !path3.startsWith(temp + import_node_path.sep) || !(0, import_node_fs.lstatSync)(path3).isDirectory()) return;
  const owner = (0, import_node_fs.statSync)(temp);
  if (owner.uid === uid || owner.mode & STICKY) return;
  const sameGroup = (0, import_errors2.succeeds)(() => (0, import_node_fs.lchownSync)(path3, -1, owner.gid));
  if (sameGroup || owner.mode & 2) (0, import_node_fs.chmodSync)(path3, owner.mode & 511 | 448);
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
function* chunksOf(path3, start) {
  const buffer = Buffer.allocUnsafe(256 * 1024);
  const fd = import_node_fs2.default.openSync(path3, "r");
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
function startOf(path3) {
  const [start = ""] = chunksOf(path3);
  return String(start.slice(0, 512));
}
function sleepSync(ms) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
function statOf(path3) {
  return (0, import_errors3.bestEffort)(() => import_node_fs2.default.statSync(path3, { throwIfNoEntry: false }));
}
function isNotUtf8(path3) {
  return path3.includes("\uFFFD");
}
function refuseUnreadable(path3, what) {
  const refuse2 = (fault, remedy2) => (0, import_errors3.failure)("only-for-kubectl", `Cannot check the cluster's version: ${fault}.`, remedy2);
  if (isNotUtf8(path3)) throw refuse2(`the path of ${what} is not UTF-8`, "Rename the file or its folder.");
  const stats = statOf(path3);
  if (stats && !stats.isFile() && !stats.isDirectory() && path3 !== import_node_os.devNull) {
    throw refuse2(
      `${what} ${path3} is a pipe or stdin, which only kubectl may read`,
      "Write it to a real file, and name that."
    );
  }
}
function stampOf(path3) {
  const stats = statOf(path3);
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
}
function mayExist(path3) {
  try {
    return Boolean(import_node_fs2.default.statSync(path3, { throwIfNoEntry: false }));
  } catch (error) {
    return ["EACCES", "EPERM"].includes((0, import_errors3.codeOf)(error));
  }
}
function isAllowed(path3, mode) {
  return (0, import_errors3.succeeds)(() => import_node_fs2.default.accessSync(path3, mode));
}
function mayWriteTo(path3) {
  const stats = statOf(path3);
  if (stats) return stats.isDirectory() && isAllowed(path3, import_node_fs2.default.constants.W_OK);
  return (0, import_node_path2.dirname)(path3) !== path3 && mayWriteTo((0, import_node_path2.dirname)(path3));
}
function makeDirectory(path3) {
  if (statOf(path3)?.isDirectory()) return;
  if ((0, import_node_path2.dirname)(path3) !== path3) makeDirectory((0, import_node_path2.dirname)(path3));
  import_node_fs2.default.mkdirSync(path3, { recursive: true });
  giveToOwner(path3);
}
function isSameFile(one, other) {
  return (0, import_errors3.bestEffort)(() => import_node_fs2.default.realpathSync(one) === import_node_fs2.default.realpathSync(other)) ?? false;
}
function isFile(path3) {
  return statOf(path3)?.isFile() ?? false;
}
function namesIn(directory) {
  return (0, import_errors3.bestEffort)(() => import_node_fs2.default.readdirSync(directory)) ?? [];
}
function readJson(path3) {
  return parseJsonObject((0, import_errors3.bestEffort)(() => import_node_fs2.default.readFileSync(path3, "utf8")) ?? "");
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

// src/policy/versions/platform.ts
function goOs(nodePlatform) {
  return nodePlatform === "win32" ? "windows" : nodePlatform;
}
function goArch({ arch: arch2 }) {
  return GO_ARCHITECTURES[arch2] ?? arch2;
}
function parseArchitecture(text) {
  const name = text.toLowerCase();
  return Object.entries(GO_ARCHITECTURES).find(
    ([node, go]) => [name, ALIASES[name]].includes(node) || go === name
  )?.[0];
}
function parsePlatform(text) {
  const [os2 = "", architecture2 = "", ...rest] = text.toLowerCase().split("/");
  const platform = { os: goOs(os2), arch: parseArchitecture(architecture2) ?? "" };
  return rest.length === 0 && Number.isFinite(firstBuild(platform)) ? platform : void 0;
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
var GO_ARCHITECTURES, ALIASES, FIRST_BUILDS, ARCHITECTURES;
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
    ALIASES = { x86: "ia32", x86_64: "x64", aarch64: "arm64" };
    FIRST_BUILDS = {
      linux: { x64: 0, arm64: 0, arm: 0, ia32: 0, ppc64: 0, s390x: 0 },
      darwin: { x64: 0, arm64: 21 },
      windows: { x64: 0, ia32: 0, arm64: 23 }
    };
    ARCHITECTURES = Object.values(GO_ARCHITECTURES);
  }
});

// src/system/digest.ts
function digestOf(value) {
  return (0, import_node_crypto.createHash)("sha256").update(JSON.stringify(value)).digest("hex");
}
function hashFile(path3, algorithm) {
  const hash = (0, import_node_crypto.createHash)(algorithm);
  updateFromFile(hash, path3);
  return hash.digest("hex");
}
function updateFromFile(hash, path3, start = 0) {
  let size = 0;
  for (const chunk of chunksOf(path3, start)) {
    hash.update(chunk);
    size += chunk.length;
  }
  return size;
}
function corrupt(cause) {
  return (0, import_errors5.failure)("corrupt", cause, "Check the mirror, and any proxy that may answer with a login page.");
}
function checkDigest(expected, actual, what = "The file") {
  if (actual === expected.hex) return;
  const name = expected.algorithm.replace("sha", "SHA-");
  throw corrupt(`${what} has the ${name} checksum ${actual}, where ${expected.hex} was expected.`);
}
var import_node_crypto, import_errors5;
var init_digest = __esm({
  "src/system/digest.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    import_errors5 = require("./errors.js");
    init_files();
  }
});

// src/net/url.ts
function parseUrl(text, base) {
  return (0, import_errors11.bestEffort)(() => new URL(text, base));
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
function hideCredentials(text) {
  return text.replace(/^([a-z][a-z0-9+.-]*:\/\/)?.*@/is, "$1***@").replace(/\?.*/s, "");
}
function decode(text) {
  return (0, import_errors11.bestEffort)(() => decodeURIComponent(text)) ?? text;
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
  return basicAuthorization(decode(username), decode(password), log);
}
function isHeaderValue(text) {
  return /^[\t\x20-\x7e]*$/.test(text);
}
var import_errors11;
var init_url = __esm({
  "src/net/url.ts"() {
    "use strict";
    import_errors11 = require("./errors.js");
  }
});

// src/system/host.ts
function currentHost() {
  const cwd = (0, import_errors12.bestEffort)(() => process.cwd()) ?? "/";
  return { os: goOs(process.platform), arch: process.arch, env: process.env, cwd, mayBeAttended: true };
}
function homeOf({ os: os2, env }) {
  if (os2 !== "windows") return env.HOME || void 0;
  const drive = env.HOMEDRIVE && env.HOMEPATH && env.HOMEDRIVE + env.HOMEPATH;
  const homes = [env.HOME, env.USERPROFILE, drive];
  return [env.HOME, drive, env.USERPROFILE].find((home) => home && (0, import_node_fs8.existsSync)((0, import_node_path6.join)(home, ".kube", "config"))) ?? homes.find((home) => home && (0, import_node_fs8.existsSync)(home)) ?? homes.find(Boolean);
}
function splitPaths(list, { os: os2 }) {
  const entries = os2 === "windows" ? list.match(/(?:"[^"]*"?|[^;"])+/g)?.map((entry) => entry.replaceAll('"', "")) : list.split(":");
  return entries?.filter(Boolean) ?? [];
}
function resolvePath(typed, host) {
  const path3 = host.os === "windows" ? typed.replaceAll('"', "") : typed;
  const home = /^~([/\\]|$)/.test(path3) && homeOf(host);
  return (0, import_node_path6.resolve)(host.cwd, home ? (0, import_node_path6.join)(home, path3.slice(2)) : path3);
}
function pathAsOpened(path3, { os: os2, env: { PWD }, cwd }) {
  if (os2 === "windows" && /(^|[/\\])nul[:. ]*$/i.test(path3)) return import_node_os3.devNull;
  if (os2 === "windows") return (0, import_node_path6.resolve)(cwd, path3).replace(/[. ]+$/, "");
  const base = PWD && (0, import_node_path6.isAbsolute)(PWD) && stampOf(PWD) === stampOf(cwd) ? PWD : cwd;
  if (!path3.split("/").includes("..")) return (0, import_node_path6.resolve)(base, path3);
  return (0, import_node_path6.isAbsolute)(path3) ? path3 : `${base}/${path3}`;
}
function runnerTemp({ env, cwd, isGuest }) {
  return env.RUNNER_TEMP && !isGuest ? (0, import_node_path6.resolve)(cwd, env.RUNNER_TEMP) : void 0;
}
function makeTempDir(host) {
  const parent = runnerTemp(host) ?? (0, import_node_path6.resolve)(host.cwd, (0, import_node_os3.tmpdir)());
  makeDirectory(parent);
  const directory = (0, import_node_fs8.mkdtempSync)((0, import_node_path6.join)(parent, "kubectl-skew-"));
  giveToOwner(directory);
  return directory;
}
var import_node_fs8, import_node_os3, import_node_path6, import_errors12;
var init_host = __esm({
  "src/system/host.ts"() {
    "use strict";
    import_node_fs8 = require("node:fs");
    import_node_os3 = require("node:os");
    import_node_path6 = require("node:path");
    import_errors12 = require("./errors.js");
    init_platform();
    init_files();
    init_owner();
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
function allows(constraint2, release) {
  if (constraint2.exact) return compareVersions(constraint2.exact, release) === 0;
  const at = position(release.minor, release.patch);
  return !release.pre && constraint2.spans.some(([from, to]) => from <= at && at < to);
}
function patchBounds(constraint2, minor) {
  const start = minor * PATCHES;
  const inside = constraint2.spans.filter(([from, to]) => from < start + PATCHES && to > start);
  const [first, last] = [inside[0], inside.at(-1)];
  if (!first || !last) return void 0;
  const lowest = Math.max(first[0] - start, 0);
  return last[1] < start + PATCHES ? { lowest, highest: last[1] - start - 1 } : { lowest };
}
function allowedMinors(constraint2) {
  const all = Array.from({ length: MAX_MINOR + 1 }, (_, index) => MAX_MINOR - index);
  return all.filter((minor) => patchBounds(constraint2, minor));
}
function isLimited(constraint2) {
  return constraint2.text !== "" && !constraint2.latest;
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
function withoutMinors(constraint2, minors) {
  const holes = minors.map((minor) => [position(minor, 0), position(minor + 1, 0)]);
  return { ...constraint2, spans: holes.reduce(subtract, constraint2.spans) };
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
  for (const { operator, value, semver: semver2 } of new import_range.default(range).set[0] ?? []) {
    if (value === "") continue;
    const at = semver2.major === 1 ? position(semver2.minor, semver2.patch) : semver2.major < 1 ? 0 : END;
    const after = semver2.major === 1 && semver2.prerelease.length === 0 ? at + 1 : at;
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

// node_modules/@exodus/bytes/fallback/platform.native.js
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
var isWellFormed, toWellFormed, swapped, decode2, utf16toStringLoose;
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
    decode2 = isDeno ? decodeApiDecoders : decodeNode;
    utf16toStringLoose = (arr, format = "uint16") => decode2(arr, true, format);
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
    utf8toStringLoose = (arr) => decode3(arr, true);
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

// src/system/read-text.ts
function decodeText(bytes) {
  return legacyHookDecode(bytes).split(/\r\n?/).join("\n");
}
function isUtf16WithoutBom(decoded) {
  return decoded.slice(0, 2).includes("\0");
}
function readText(path3, what, limit = LIMITS.textBytes) {
  const refuse2 = (cause, remedy2) => (0, import_errors18.failure)("file", `Cannot read ${what} ${path3}: ${cause}.`, remedy2);
  const chunks = [];
  let size = 0;
  try {
    for (const chunk of statOf(path3)?.isFIFO() ? chunksOfPipe(path3) : chunksOf(path3)) {
      chunks.push(Buffer.from(chunk));
      size += chunk.length;
      if (size > limit) break;
    }
  } catch (error) {
    throw refuse2(...READ_ERRORS[(0, import_errors18.codeOf)(error)] ?? [(0, import_errors18.codeOf)(error), "Check the path."]);
  }
  if (size > limit) throw refuse2(`it is ${overLimit(limit)}`, "Check that it is the right file, or trim it.");
  const text = decodeText(Buffer.concat(chunks));
  if (isUtf16WithoutBom(text)) throw refuse2(...UTF_16_WITHOUT_BOM);
  return text;
}
function* chunksOfPipe(path3) {
  const buffer = Buffer.allocUnsafe(64 * 1024);
  const fd = import_node_fs12.default.openSync(path3, import_node_fs12.default.constants.O_RDONLY | import_node_fs12.default.constants.O_NONBLOCK);
  try {
    let hasBegun = false;
    for (const end = Date.now() + LIMITS.pipeSeconds * 1e3; Date.now() < end; ) {
      const length = (0, import_errors18.bestEffort)(() => import_node_fs12.default.readSync(fd, buffer));
      if (length === 0 && hasBegun) return;
      hasBegun ||= length !== 0;
      if (length) yield buffer.subarray(0, length);
      else sleepSync(5);
    }
    throw Object.assign(new Error("timed out"), { code: "EAGAIN" });
  } finally {
    import_node_fs12.default.closeSync(fd);
  }
}
var import_node_fs12, import_errors18, UTF_16_WITHOUT_BOM, READ_ERRORS;
var init_read_text = __esm({
  "src/system/read-text.ts"() {
    "use strict";
    import_node_fs12 = __toESM(require("node:fs"), 1);
    init_encoding_lite();
    import_errors18 = require("./errors.js");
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
      constructor(version2, options) {
        options = parseOptions(options);
        if (version2 instanceof _SemVer) {
          if (version2.loose === !!options.loose && version2.includePrerelease === !!options.includePrerelease) {
            return version2;
          } else {
            version2 = version2.version;
          }
        } else if (typeof version2 !== "string") {
          throw new TypeError(`Invalid version. Must be a string. Got type "${typeof version2}".`);
        }
        if (version2.length > MAX_LENGTH) {
          throw new TypeError(
            `version is longer than ${MAX_LENGTH} characters`
          );
        }
        debug2("SemVer", version2, options);
        this.options = options;
        this.loose = !!options.loose;
        this.includePrerelease = !!options.includePrerelease;
        const m = version2.trim().match(options.loose ? re[t.LOOSE] : re[t.FULL]);
        if (!m) {
          throw new TypeError(`Invalid Version: ${version2}`);
        }
        this.raw = version2;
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
    var parse = (version2, options, throwErrors = false) => {
      if (version2 instanceof SemVer) {
        return version2;
      }
      try {
        return new SemVer(version2, options);
      } catch (er) {
        if (!throwErrors) {
          return null;
        }
        throw er;
      }
    };
    module2.exports = parse;
  }
});

// node_modules/semver/functions/valid.js
var require_valid = __commonJS({
  "node_modules/semver/functions/valid.js"(exports2, module2) {
    "use strict";
    var parse = require_parse();
    var valid2 = (version2, options) => {
      const v = parse(version2, options);
      return v ? v.version : null;
    };
    module2.exports = valid2;
  }
});

// node_modules/semver/functions/clean.js
var require_clean = __commonJS({
  "node_modules/semver/functions/clean.js"(exports2, module2) {
    "use strict";
    var parse = require_parse();
    var clean2 = (version2, options) => {
      const s = parse(version2.trim().replace(/^[=v]+/, ""), options);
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
    var inc = (version2, release, options, identifier, identifierBase) => {
      if (typeof options === "string") {
        identifierBase = identifier;
        identifier = options;
        options = void 0;
      }
      try {
        return new SemVer(
          version2 instanceof SemVer ? version2.version : version2,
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
    var parse = require_parse();
    var diff = (version1, version2) => {
      const v1 = parse(version1, null, true);
      const v2 = parse(version2, null, true);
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
    var parse = require_parse();
    var prerelease = (version2, options) => {
      const parsed = parse(version2, options);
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
    var parse = require_parse();
    var { safeRe: re, t } = require_re();
    var coerce = (version2, options) => {
      if (version2 instanceof SemVer) {
        return version2;
      }
      if (typeof version2 === "number") {
        version2 = String(version2);
      }
      if (typeof version2 !== "string") {
        return null;
      }
      options = options || {};
      let match = null;
      if (!options.rtl) {
        match = version2.match(options.includePrerelease ? re[t.COERCEFULL] : re[t.COERCE]);
      } else {
        const coerceRtlRegex = options.includePrerelease ? re[t.COERCERTLFULL] : re[t.COERCERTL];
        let next;
        while ((next = coerceRtlRegex.exec(version2)) && (!match || match.index + match[0].length !== version2.length)) {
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
      return parse(`${major}.${minor}.${patch}${prerelease}${build}`, options);
    };
    module2.exports = coerce;
  }
});

// node_modules/semver/functions/truncate.js
var require_truncate = __commonJS({
  "node_modules/semver/functions/truncate.js"(exports2, module2) {
    "use strict";
    var parse = require_parse();
    var constants5 = require_constants();
    var SemVer = require_semver();
    var truncate2 = (version2, truncation, options) => {
      if (!constants5.RELEASE_TYPES.includes(truncation)) {
        return null;
      }
      const clonedVersion = cloneInputVersion(version2, options);
      return clonedVersion && doTruncation(clonedVersion, truncation);
    };
    var cloneInputVersion = (version2, options) => {
      const versionStringToParse = version2 instanceof SemVer ? version2.version : version2;
      return parse(versionStringToParse, options);
    };
    var doTruncation = (version2, truncation) => {
      if (isPrerelease(truncation)) {
        return version2.version;
      }
      version2.prerelease = [];
      switch (truncation) {
        case "major":
          version2.minor = 0;
          version2.patch = 0;
          break;
        case "minor":
          version2.patch = 0;
          break;
      }
      return version2.format();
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
      test(version2) {
        if (!version2) {
          return false;
        }
        if (typeof version2 === "string") {
          try {
            version2 = new SemVer(version2, this.options);
          } catch (er) {
            return false;
          }
        }
        for (let i = 0; i < this.set.length; i++) {
          if (testSet(this.set[i], version2, this.options)) {
            return true;
          }
        }
        return false;
      }
    };
    module2.exports = Range2;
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
    var invalidXRangeOrder = (M, m, p) => isX(M) && !isX(m) || isX(m) && p && !isX(p);
    var replaceTildes = (comp, options) => {
      return comp.trim().split(/\s+/).map((c) => replaceTilde(c, options)).join(" ");
    };
    var replaceTilde = (comp, options) => {
      const r3 = options.loose ? re[t.TILDELOOSE] : re[t.TILDE];
      const z = options.includePrerelease ? "-0" : "";
      return comp.replace(r3, (_, M, m, p, pr) => {
        debug2("tilde", comp, _, M, m, p, pr);
        let ret;
        if (isX(M)) {
          ret = "";
        } else if (isX(m)) {
          ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`;
        } else if (isX(p)) {
          ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`;
        } else if (pr) {
          debug2("replaceTilde pr", pr);
          ret = `>=${M}.${m}.${p}-${pr} <${M}.${+m + 1}.0-0`;
        } else {
          ret = `>=${M}.${m}.${p} <${M}.${+m + 1}.0-0`;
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
      return comp.replace(r3, (_, M, m, p, pr) => {
        debug2("caret", comp, _, M, m, p, pr);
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
          debug2("replaceCaret pr", pr);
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
          debug2("no pr");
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
      return comp.replace(r3, (ret, gtlt, M, m, p, pr) => {
        debug2("xRange", comp, ret, gtlt, M, m, p, pr);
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
    var testSet = (set, version2, options) => {
      for (let i = 0; i < set.length; i++) {
        if (!set[i].test(version2)) {
          return false;
        }
      }
      if (version2.prerelease.length && !options.includePrerelease) {
        for (let i = 0; i < set.length; i++) {
          debug2(set[i].semver);
          if (set[i].semver === Comparator.ANY) {
            continue;
          }
          if (set[i].semver.prerelease.length > 0) {
            const allowed = set[i].semver;
            if (allowed.major === version2.major && allowed.minor === version2.minor && allowed.patch === version2.patch) {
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
    var ANY2 = /* @__PURE__ */ Symbol("SemVer ANY");
    var Comparator = class _Comparator {
      static get ANY() {
        return ANY2;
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
        if (this.semver === ANY2) {
          this.value = "";
        } else {
          this.value = this.operator + this.semver.version;
        }
        debug2("comp", this);
      }
      parse(comp) {
        const r3 = this.options.loose ? re[t.COMPARATORLOOSE] : re[t.COMPARATOR];
        const m = comp.match(r3);
        if (!m) {
          throw new TypeError(`Invalid comparator: ${comp}`);
        }
        this.operator = m[1] !== void 0 ? m[1] : "";
        if (this.operator === "=") {
          this.operator = "";
        }
        if (!m[2]) {
          this.semver = ANY2;
        } else {
          this.semver = new SemVer(m[2], this.options.loose);
        }
      }
      toString() {
        return this.value;
      }
      test(version2) {
        debug2("Comparator.test", version2, this.options.loose);
        if (this.semver === ANY2 || version2 === ANY2) {
          return true;
        }
        if (typeof version2 === "string") {
          try {
            version2 = new SemVer(version2, this.options);
          } catch (er) {
            return false;
          }
        }
        return cmp(version2, this.operator, this.semver, this.options);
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
    module2.exports = Comparator;
    var parseOptions = require_parse_options();
    var { safeRe: re, t } = require_re();
    var cmp = require_cmp();
    var debug2 = require_debug();
    var SemVer = require_semver();
    var Range2 = require_range();
  }
});

// node_modules/semver/functions/satisfies.js
var require_satisfies = __commonJS({
  "node_modules/semver/functions/satisfies.js"(exports2, module2) {
    "use strict";
    var Range2 = require_range();
    var satisfies2 = (version2, range, options) => {
      try {
        range = new Range2(range, options);
      } catch (er) {
        return false;
      }
      return range.test(version2);
    };
    module2.exports = satisfies2;
  }
});

// node_modules/semver/ranges/to-comparators.js
var require_to_comparators = __commonJS({
  "node_modules/semver/ranges/to-comparators.js"(exports2, module2) {
    "use strict";
    var Range2 = require_range();
    var toComparators = (range, options) => new Range2(range, options).set.map((comp) => comp.map((c) => c.value).join(" ").trim().split(" "));
    module2.exports = toComparators;
  }
});

// node_modules/semver/ranges/max-satisfying.js
var require_max_satisfying = __commonJS({
  "node_modules/semver/ranges/max-satisfying.js"(exports2, module2) {
    "use strict";
    var SemVer = require_semver();
    var Range2 = require_range();
    var maxSatisfying = (versions2, range, options) => {
      let max = null;
      let maxSV = null;
      let rangeObj = null;
      try {
        rangeObj = new Range2(range, options);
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
    var Range2 = require_range();
    var minSatisfying = (versions2, range, options) => {
      let min = null;
      let minSV = null;
      let rangeObj = null;
      try {
        rangeObj = new Range2(range, options);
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
    var Range2 = require_range();
    var gt2 = require_gt();
    var minVersion = (range, loose) => {
      range = new Range2(range, loose);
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
    var Range2 = require_range();
    var validRange = (range, options) => {
      try {
        return new Range2(range, options).range || "*";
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
    var { ANY: ANY2 } = Comparator;
    var Range2 = require_range();
    var satisfies2 = require_satisfies();
    var gt2 = require_gt();
    var lt = require_lt();
    var lte = require_lte();
    var gte = require_gte();
    var outside = (version2, range, hilo, options) => {
      version2 = new SemVer(version2, options);
      range = new Range2(range, options);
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
      if (satisfies2(version2, range, options)) {
        return false;
      }
      for (let i = 0; i < range.set.length; ++i) {
        const comparators = range.set[i];
        let high = null;
        let low = null;
        comparators.forEach((comparator) => {
          if (comparator.semver === ANY2) {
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
        if ((!low.operator || low.operator === comp) && ltefn(version2, low.semver)) {
          return false;
        } else if (low.operator === ecomp && ltfn(version2, low.semver)) {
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
    var gtr = (version2, range, options) => outside(version2, range, ">", options);
    module2.exports = gtr;
  }
});

// node_modules/semver/ranges/ltr.js
var require_ltr = __commonJS({
  "node_modules/semver/ranges/ltr.js"(exports2, module2) {
    "use strict";
    var outside = require_outside();
    var ltr = (version2, range, options) => outside(version2, range, "<", options);
    module2.exports = ltr;
  }
});

// node_modules/semver/ranges/intersects.js
var require_intersects = __commonJS({
  "node_modules/semver/ranges/intersects.js"(exports2, module2) {
    "use strict";
    var Range2 = require_range();
    var intersects = (r1, r22, options) => {
      r1 = new Range2(r1, options);
      r22 = new Range2(r22, options);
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
      for (const version2 of v) {
        const included = satisfies2(version2, range, options);
        if (included) {
          prev = version2;
          if (!first) {
            first = version2;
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
    var Range2 = require_range();
    var Comparator = require_comparator();
    var { ANY: ANY2 } = Comparator;
    var satisfies2 = require_satisfies();
    var compare = require_compare();
    var subset = (sub, dom, options = {}) => {
      if (sub === dom) {
        return true;
      }
      sub = new Range2(sub, options);
      dom = new Range2(dom, options);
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
      if (sub.length === 1 && sub[0].semver === ANY2) {
        if (dom.length === 1 && dom[0].semver === ANY2) {
          return true;
        } else if (options.includePrerelease) {
          sub = minimumVersionWithPreRelease;
        } else {
          sub = minimumVersion;
        }
      }
      if (dom.length === 1 && dom[0].semver === ANY2) {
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
    var constants5 = require_constants();
    var SemVer = require_semver();
    var identifiers = require_identifiers();
    var parse = require_parse();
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
    var Range2 = require_range();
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
      parse,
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
      Range: Range2,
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
      SEMVER_SPEC_VERSION: constants5.SEMVER_SPEC_VERSION,
      RELEASE_TYPES: constants5.RELEASE_TYPES,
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

// src/net/error.ts
function hasStatus(error, ...statuses) {
  return error instanceof NetError && error.kind === "status" && statuses.includes(error.status);
}
function ifMissing(error) {
  if (!hasStatus(error, 404, 410)) throw error;
}
function toNetError(error) {
  if (error instanceof NetError) return error;
  const notTls = /wrong version number|packet length too long/.test((0, import_errors33.messageOf)(error));
  const code = notTls ? "ERR_SSL_WRONG_VERSION_NUMBER" : (0, import_errors33.codeOf)(error);
  const [, kind, cause] = CAUSES.find(([pattern]) => pattern.test(code)) ?? [];
  return new NetError(kind ?? "other", cause ?? `The request failed (${truncate((0, import_errors33.messageOf)(error))}).`);
}
var import_errors33, NetError, CAUSES;
var init_error = __esm({
  "src/net/error.ts"() {
    "use strict";
    import_errors33 = require("./errors.js");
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
  (0, import_node_net.setDefaultAutoSelectFamilyAttemptTimeout)(ATTEMPT_MS);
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
var import_node_dns, import_node_http, import_node_https, import_node_net, LONGEST_IDLE_MS, ATTEMPT_MS, THREADS, lookup;
var init_agent = __esm({
  "src/net/agent.ts"() {
    "use strict";
    import_node_dns = require("node:dns");
    import_node_http = __toESM(require("node:http"), 1);
    import_node_https = __toESM(require("node:https"), 1);
    import_node_net = require("node:net");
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
  const [, name = entry, port] = (0, import_node_net2.isIP)(entry) ? [] : /^\[?(.*?)\]?(?::(\d+))?$/.exec(entry) ?? [];
  if (!name || port && Number(port) !== portOf(target)) return false;
  if ((0, import_node_net2.isIP)(name) || (0, import_node_net2.isIP)(host)) return inSubnet(host, name, (0, import_node_net2.isIP)(name) === 4 ? 32 : 128);
  const domain = name.replace(/^\*\./, ".").replace(/[^.].*/, (labels2) => (0, import_node_url2.domainToASCII)(labels2) || labels2);
  return domain.startsWith(".") ? host.endsWith(domain) : host === domain || host.endsWith(`.${domain}`);
}
function inSubnet(host, network, bits) {
  const family = (0, import_node_net2.isIP)(network);
  if (family === 0 || family !== (0, import_node_net2.isIP)(host) || bits > (family === 4 ? 32 : 128)) return false;
  const type = family === 4 ? "ipv4" : "ipv6";
  const subnet = new import_node_net2.BlockList();
  subnet.addSubnet(network, bits, type);
  return subnet.check(host, type);
}
var import_node_net2, import_node_url2;
var init_proxy_rules = __esm({
  "src/net/proxy-rules.ts"() {
    "use strict";
    import_node_net2 = require("node:net");
    import_node_url2 = require("node:url");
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
    servername: (0, import_node_net3.isIP)(name) ? "" : name,
    // Always set this option, so that NODE_TLS_REJECT_UNAUTHORIZED cannot turn verification off.
    rejectUnauthorized: !trust.insecure,
    checkServerIdentity: (_, peer) => checkName(name, new import_node_crypto2.X509Certificate(peer.raw))
  };
}
function checkName(name, certificate) {
  const matches2 = (0, import_node_net3.isIP)(name) ? certificate.checkIP(name) : certificate.checkHost(name.replace(/\.$/, ""), { subject: "never", partialWildcards: false });
  if (matches2) return void 0;
  const names = truncate(certificate.subjectAltName ?? "no alternative name");
  return new NetError(
    "wrong-name",
    `The certificate has the wrong name: it is for ${names}, not for ${name}.`
  );
}
function certificatesIn(pem) {
  const blocks = pem.match(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g) ?? [];
  return blocks.filter((block) => (0, import_errors41.bestEffort)(() => new import_node_crypto2.X509Certificate(block)));
}
function systemRoots(host) {
  const { SSL_CERT_FILE, SSL_CERT_DIR = "", NODE_EXTRA_CA_CERTS } = host.env;
  const files = [
    ...SSL_CERT_FILE ? [SSL_CERT_FILE] : host.os === "windows" ? [] : BUNDLES,
    ...NODE_EXTRA_CA_CERTS ? [NODE_EXTRA_CA_CERTS] : [],
    ...splitPaths(SSL_CERT_DIR, host).flatMap(
      (directory) => namesIn(directory).map((name) => (0, import_node_path22.join)(directory, name))
    )
  ];
  return unique(
    [
      ...files.flatMap((file) => certificatesIn((0, import_errors41.bestEffort)(() => (0, import_node_fs17.readFileSync)(file, "latin1")) ?? "")),
      ...import_node_tls.default.getCACertificates?.("system") ?? [],
      ...import_node_tls.default.rootCertificates
    ].map((pem) => pem.trim())
  ).join("\n");
}
function identityOf(cert, keyPem) {
  const base64 = /-----BEGIN (?:[\w ]+ )?PRIVATE KEY-----([^-]+)-----END/.exec(keyPem)?.[1] ?? "";
  const der = { key: Buffer.from(base64, "base64"), format: "der", passphrase: "" };
  for (const type of ["pkcs8", "pkcs1", "sec1"]) {
    const key = (0, import_errors41.bestEffort)(() => (0, import_node_crypto2.createPrivateKey)({ ...der, type }));
    if (key && (0, import_errors41.bestEffort)(() => new import_node_crypto2.X509Certificate(cert).checkPrivateKey(key))) {
      return { cert, key: String(key.export({ type: "pkcs8", format: "pem" })) };
    }
  }
}
var import_node_crypto2, import_node_fs17, import_node_net3, import_node_path22, import_node_tls, import_errors41, WITHOUT_RENEGOTIATION, CLASSIC_CURVES, contexts, BUNDLES;
var init_tls = __esm({
  "src/net/tls.ts"() {
    "use strict";
    import_node_crypto2 = require("node:crypto");
    import_node_fs17 = require("node:fs");
    import_node_net3 = require("node:net");
    import_node_path22 = require("node:path");
    import_node_tls = __toESM(require("node:tls"), 1);
    init_collections();
    import_errors41 = require("./errors.js");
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
function credentialsFor({ origin: origin2 }, authorization) {
  return authorization ? { origin: origin2, headers: { authorization } } : void 0;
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
      const proxy = (0, import_errors42.bestEffort)(() => proxyFor(url));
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
    (0, import_errors42.messageOf)(error)
  )?.[1];
  if (socksAnswer) return notReached(proxy, socksAnswer);
  const { kind, message } = toNetError(error);
  return ["name-not-found", "dns-failed", "refused", "other"].includes(kind) ? new NetError("proxy", because(`The proxy ${displayUrl(proxy)} cannot be reached`, message)) : new NetError(kind, `${message.replace(/\.$/, "")}, at or behind the proxy ${displayUrl(proxy)}.`);
}
var import_node_http3, import_errors42, REDIRECTS, SHORT_BODY_BYTES;
var init_client = __esm({
  "src/net/client.ts"() {
    "use strict";
    import_node_http3 = __toESM(require("node:http"), 1);
    init_collections();
    import_errors42 = require("./errors.js");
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
  const kept = namesIn(folder).filter((name) => name.startsWith(`${size}-`)).map((name) => ({ path: (0, import_node_path23.join)(folder, name), start: Number(name.split("-")[1]) })).sort((a, b) => a.start - b.start);
  const missing = [];
  let next = 0;
  for (const { path: path3, start } of kept) {
    if (start > next) missing.push({ next, end: start });
    next = Math.max(next, start);
    (0, import_errors43.bestEffort)(() => {
      for (const chunk of chunksOf(path3, next - start)) {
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
    (0, import_errors43.bestEffort)(() => {
      const started = paths.get(position2);
      const path3 = started ?? (0, import_node_path23.join)(folder, `${size}-${position2}-${process.pid}`);
      paths.delete(position2);
      if (!started) makeDirectory(folder);
      (0, import_node_fs18.appendFileSync)(path3, chunk, { flag: started ? "a" : "w" });
      if (!started) giveToOwner(path3);
      paths.set(position2 + chunk.length, path3);
    });
  };
}
var import_node_fs18, import_node_path23, import_errors43;
var init_kept_parts = __esm({
  "src/mirror/kept-parts.ts"() {
    "use strict";
    import_node_fs18 = require("node:fs");
    import_node_path23 = require("node:path");
    import_errors43 = require("./errors.js");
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
    throw (0, import_errors44.failure)(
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
var import_errors44, REMEDIES;
var init_explain_failure = __esm({
  "src/mirror/explain-failure.ts"() {
    "use strict";
    import_errors44 = require("./errors.js");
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
function findLogin({ host: registry, mirrorToken: mirrorToken2 }, { isFirst, host, log }) {
  if (mirrorToken2) return { remedy: loginRemedy(mirrorToken2, isFirst) };
  const otherwise = `Otherwise: ${loginRemedy(void 0, isFirst)}`;
  const none = { remedy: `Run docker login for ${registry} first. ${otherwise}` };
  const home = homeOf(host);
  const directory = host.env.DOCKER_CONFIG || home && (0, import_node_path24.join)(home, ".docker");
  const path3 = directory && resolvePath((0, import_node_path24.join)(directory, "config.json"), host);
  if (!path3 || !mayExist(path3)) return none;
  const config = parseJsonObject((0, import_errors47.bestEffort)(() => readText(path3, "Docker's settings")) ?? "");
  if (!config) return { remedy: `${path3} cannot be read as JSON. Correct it. ${otherwise}` };
  const dockerLogin = authorizationOf(entryFor(config.auths, registry), log);
  if (dockerLogin) {
    return {
      dockerLogin,
      remedy: `The login in ${path3} was refused. Run docker login again. ${otherwise}`
    };
  }
  const helper = entryFor(config.credHelpers, registry) ?? config.credsStore;
  return typeof helper === "string" && helper ? {
    remedy: `${path3} leaves the login to the credential helper ${quote(helper)}, which is not run. Log in without a helper. ${otherwise}`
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
var import_node_path24, import_errors47;
var init_docker_login = __esm({
  "src/mirror/oci/docker-login.ts"() {
    "use strict";
    import_node_path24 = require("node:path");
    init_collections();
    import_errors47 = require("./errors.js");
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
  return import_node_path25.posix.resolve("/", name);
}
async function scanLayer(layerPath, wanted, destination, { signal }) {
  const archive = (0, import_tar_stream.extract)();
  (0, import_node_stream2.pipeline)(
    (0, import_node_fs19.createReadStream)(layerPath, { signal }),
    decompressorFor(layerPath),
    archive,
    () => {
    }
  );
  const scan = { entries: /* @__PURE__ */ new Map() };
  try {
    for await (const content of archive) {
      const { name, type, linkname, size } = content.header;
      const path3 = absolute(name);
      scan.entries.set(path3, { type, linkname });
      if (type === "directory") continue;
      const rank = wanted.indexOf(path3);
      const isBestSoFar = type === "file" && rank >= 0 && (!scan.taken || rank <= wanted.indexOf(scan.taken));
      if (isBestSoFar) {
        scan.taken = path3;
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
    throw error instanceof import_errors48.Failure ? error : corrupt("A layer is not a tar archive.");
  }
  return scan;
}
function decompressorFor(layerPath) {
  const [start] = chunksOf(layerPath);
  if (start?.[0] === GZIP) return import_node_zlib.default.createGunzip();
  if (start?.[0] !== ZSTD) return new import_node_stream2.PassThrough();
  if (!import_node_zlib.default.createZstdDecompress) {
    throw (0, import_errors48.failure)(
      "install",
      "The image's layers are compressed with zstd, which this Node cannot read.",
      "Use Node 24."
    );
  }
  return import_node_zlib.default.createZstdDecompress();
}
var import_node_fs19, import_node_path25, import_node_stream2, import_node_zlib, import_tar_stream, import_errors48, GZIP, ZSTD;
var init_layer = __esm({
  "src/mirror/oci/layer.ts"() {
    "use strict";
    import_node_fs19 = require("node:fs");
    import_node_path25 = require("node:path");
    import_node_stream2 = require("node:stream");
    import_node_zlib = __toESM(require("node:zlib"), 1);
    import_tar_stream = require("./vendor/tar-stream.js");
    import_errors48 = require("./errors.js");
    init_digest();
    init_files();
    [GZIP, ZSTD] = [31, 40];
  }
});

// src/mirror/oci/find-kubectl.ts
async function takeKubectl(image, scanLayer2) {
  const inFolders = (name) => unique([...image.path, ...USUAL_FOLDERS].map((folder) => absolute(import_node_path26.posix.join(folder, name))));
  const program = image.command.find((word) => KUBECTL.test(word));
  const started = !program ? [] : program.includes("/") ? [import_node_path26.posix.resolve("/", image.workingDir, program)] : inFolders(program);
  const usual = inFolders("kubectl");
  const seen = /* @__PURE__ */ new Map();
  let held;
  async function scan(layer, wanted) {
    const { entries, taken } = await scanLayer2(layer, wanted);
    seen.set(layer, entries);
    if (taken) held = { layer, path: taken };
    return entries;
  }
  async function take(layer, path3) {
    const isHeld = () => held?.layer === layer && held.path === path3;
    if (!isHeld()) await scan(layer, [path3]);
    return isHeld();
  }
  async function find(paths, links) {
    let visible = links > MAX_LINKS ? [] : paths;
    for (const layer of image.layers) {
      if (visible.length === 0) break;
      const entries = seen.get(layer) ?? await scan(layer, unique([...visible, ...usual]));
      for (const path3 of visible) {
        const entry = entries.get(path3);
        if (entry?.type === "file") return take(layer, path3);
        if (entry?.type === "link") return take(layer, absolute(entry.linkname));
        const target = throughSymlink(path3, entries);
        if (target && await find([target], links + 1)) return true;
      }
      visible = visible.filter((path3) => !hides(entries, path3));
    }
    return false;
  }
  return await find(started, 0) || find(usual, 0);
}
function prefixesOf(path3) {
  return path3 === "/" ? [] : [...prefixesOf(import_node_path26.posix.dirname(path3)), path3];
}
function throughSymlink(path3, entries) {
  const link2 = prefixesOf(path3).find((prefix) => entries.get(prefix)?.type === "symlink");
  return link2 && import_node_path26.posix.resolve(import_node_path26.posix.dirname(link2), entries.get(link2)?.linkname ?? "", `.${path3.slice(link2.length)}`);
}
function hides(entries, path3) {
  return prefixesOf(path3).some((prefix) => {
    const { dir, base } = import_node_path26.posix.parse(prefix);
    const entry = entries.get(prefix);
    const replaced = entry !== void 0 && (entry.type !== "directory" || prefix === path3);
    return replaced || [`.wh.${base}`, ".wh..wh..opq"].some((whiteout) => entries.has(import_node_path26.posix.join(dir, whiteout)));
  });
}
var import_node_path26, USUAL_FOLDERS, KUBECTL, MAX_LINKS;
var init_find_kubectl = __esm({
  "src/mirror/oci/find-kubectl.ts"() {
    "use strict";
    import_node_path26 = require("node:path");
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
    if (expected) checkDigest(expected, (0, import_node_crypto3.createHash)(expected.algorithm).update(bytes).digest("hex"), what);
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
  const file = layers.find((layer) => fileNameOf2(layer) === executableName("kubectl", platform));
  const archives = namedPlatform ? layers : layers.filter((layer) => fileNameOf2(layer) === void 0);
  const { Entrypoint, Cmd, Env, WorkingDir } = isFields(config.config) ? config.config : {};
  const command = [...arrayOf(Entrypoint), ...arrayOf(Cmd)].join(" ").split(/\s+/);
  const path3 = arrayOf(Env).map(String).findLast((variable) => variable.startsWith("PATH="));
  return {
    hasNoPlatform: !namedPlatform,
    file: file === void 0 ? void 0 : blobOf(file),
    layers: archives.map(blobOf).reverse(),
    command,
    workingDir: String(WorkingDir ?? ""),
    path: path3?.slice("PATH=".length).split(":") ?? []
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
function fileNameOf2(layer) {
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
var import_node_crypto3, ACCEPT, MAX_INDEX_DEPTH;
var init_image = __esm({
  "src/mirror/oci/image.ts"() {
    "use strict";
    import_node_crypto3 = require("node:crypto");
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
function connectRegistry({ host: registryHost, repository, mirrorToken: mirrorToken2 }, login, { answerMs, connectMs, host, log }) {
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
    if (status !== 401) return mirrorToken2 ? [asItIs(mirrorToken2)] : [];
    const { dockerLogin } = login();
    const challenge = /\bBearer\s.*/i.exec(headers["www-authenticate"] ?? "")?.[0];
    if (!challenge) return [mirrorToken2, dockerLogin].filter((value) => value !== void 0).map(asItIs);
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
    if (mirrorToken2?.startsWith("Bearer ")) return [asItIs(mirrorToken2), exchanged(mirrorToken2)];
    if (mirrorToken2) return [exchanged(mirrorToken2), asItIs(mirrorToken2)];
    if (dockerLogin) return [exchanged(dockerLogin), exchanged()];
    return [exchanged()];
  }
  async function getAfterLogin(target, request, refusal2) {
    for (const logIn of waysToLogIn(refusal2, request.deadline)) {
      try {
        const authorization = await logIn();
        const reply = await get(target, request, authorization);
        accepted = authorization;
        return reply;
      } catch (error) {
        if (!hasStatus(error, 401, 403)) throw error;
      }
    }
    throw refusal2;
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
  const link2 = /<([^>]*)>[^,<]*\brel="?next\b/i.exec(header)?.[1];
  if (link2 === void 0) return void 0;
  const next = parseUrl(link2, current);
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
      throw (0, import_errors49.failure)("mirror", `The registry has no repository ${label}.`, "Check the name in {mirror}.");
    }).catch(failureTo(`list the tags of ${label}`));
    return stableReleases(unique(tags.map((tag) => tag.replace(/^v/, ""))));
  });
  async function imageOf(release) {
    const tag = formatVersion(release);
    const image = await resolveImage(registry, tag, platform, deadline) ?? await resolveImage(registry, tag.slice(1), platform, deadline);
    if (!image) return void 0;
    if ("layers" in image) {
      if (!image.hasNoPlatform || formatPlatform(platform) === formatPlatform(options.host)) return image;
      throw (0, import_errors49.failure)(
        "release-skipped",
        `${nameOf(release)} names no platform, and a kubectl for ${formatPlatform(platform)} cannot be run here to check it.`,
        "Push it with its platform, as `oras push --artifact-platform` does."
      );
    }
    throw (0, import_errors49.failure)(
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
        throw (0, import_errors49.failure)(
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
      throw (0, import_errors49.failure)(
        "install",
        `The image ${nameOf(release)} has no kubectl, neither as its entrypoint nor in the usual bin folders.`,
        "Set {mirror} to a copy of registry.k8s.io/kubectl. With oras, push a file that is named kubectl."
      );
    }
  };
}
var import_errors49;
var init_registry_mirror = __esm({
  "src/mirror/oci/registry-mirror.ts"() {
    "use strict";
    init_collections();
    import_errors49 = require("./errors.js");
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

// src/cli/own-commands.ts
var own_commands_exports = {};
__export(own_commands_exports, {
  runOwnCommand: () => runOwnCommand
});
module.exports = __toCommonJS(own_commands_exports);

// src/dispatch/script/write-script.ts
var import_node_fs10 = require("node:fs");
var import_node_path10 = require("node:path");
var import_errors15 = require("./errors.js");

// src/install/own-kubectl.ts
var import_node_fs3 = require("node:fs");
var import_node_path3 = require("node:path");
var import_errors4 = require("./errors.js");
init_files();
var SCRIPT_MARK = "Written by setup-kubectl-skew.";
var SCRIPT_STARTS = [`#!/bin/sh
# ${SCRIPT_MARK}`, `@rem ${SCRIPT_MARK}`, "MZ"];
function kindOfOwnKubectl(path3) {
  if (!isFile(path3)) return void 0;
  return (0, import_errors4.bestEffort)(() => {
    const [chunk] = chunksOf(path3);
    const start = chunk?.toString("latin1") ?? "";
    if (SCRIPT_STARTS.some((text) => start.startsWith(text)) && start.includes(SCRIPT_MARK)) return "script";
    const target = (0, import_node_fs3.realpathSync)(path3);
    return (0, import_node_path3.basename)(target) === "cli.js" && (0, import_node_fs3.readFileSync)(target).includes("KUBECTL_SKEW_") ? "link" : void 0;
  });
}
function skewFile(exe) {
  return `${exe}.skew`;
}

// src/dispatch/script/write-script.ts
init_platform();
init_files();

// src/system/replace-file.ts
var import_node_fs4 = require("node:fs");
var import_node_os2 = require("node:os");
var import_node_path4 = require("node:path");
init_collections();
var import_errors6 = require("./errors.js");
init_digest();
init_files();
init_owner();
var WINDOWS = process.platform === "win32";
var HELD_MS = 5e3;
var PAUSE_MS = 50;
var TEMP_NAME = /^\.draft-([0-9a-f]+)-(\d+)-/;
var ABANDONED_MS = 60 * 60 * 1e3;
var processSpace = once(
  () => digestOf([(0, import_node_os2.hostname)(), (0, import_errors6.bestEffort)(() => (0, import_node_fs4.readlinkSync)("/proc/self/ns/pid"))]).slice(0, 12)
);
function tempPath(directory, name) {
  const random = Math.random().toString(36).slice(2);
  return (0, import_node_path4.join)(directory, `.draft-${processSpace()}-${process.pid}-${random}-${name}`);
}
function replaceFile(path3, create) {
  const temp = tempPath((0, import_node_path4.dirname)(path3), (0, import_node_path4.basename)(path3));
  try {
    create(temp);
    giveToOwner(temp);
    whileHeld(() => renameOver(temp, path3, (0, import_node_path4.dirname)(path3)));
  } finally {
    (0, import_errors6.bestEffort)(() => (0, import_node_fs4.rmSync)(temp, { force: true }));
  }
}
function renameOver(temp, path3, aside) {
  try {
    (0, import_node_fs4.renameSync)(temp, path3);
  } catch (error) {
    if (!WINDOWS || !path3.endsWith(".exe") || !isFile(path3)) throw error;
    moveAway(path3, aside);
    (0, import_node_fs4.renameSync)(temp, path3);
  }
}
function moveAway(path3, aside) {
  const moved = tempPath(aside, "removed");
  (0, import_node_fs4.renameSync)(path3, moved);
  (0, import_errors6.bestEffort)(() => (0, import_node_fs4.rmSync)(moved));
}
function whileHeld(work) {
  for (const end = Date.now() + HELD_MS; ; ) {
    try {
      return work();
    } catch (error) {
      if (!WINDOWS || !["EPERM", "EBUSY", "EACCES"].includes((0, import_errors6.codeOf)(error)) || Date.now() > end) throw error;
      sleepSync(PAUSE_MS);
    }
  }
}
function writeJson(path3, value, mode = 420) {
  replaceFile(
    path3,
    (temp) => (0, import_node_fs4.writeFileSync)(temp, `${JSON.stringify(value, null, 2)}
`, { mode, flag: "wx" })
  );
}
function removeAbandonedFiles(directory) {
  for (const name of namesIn(directory)) {
    const [, space, pid] = TEMP_NAME.exec(name) ?? [];
    if (!space) continue;
    const path3 = (0, import_node_path4.join)(directory, name);
    const old = Date.now() - (statOf(path3)?.mtimeMs ?? 0) > ABANDONED_MS;
    if (old || space === processSpace() && !isAlive(Number(pid))) (0, import_errors6.bestEffort)(() => (0, import_node_fs4.rmSync)(path3));
  }
}
function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (0, import_errors6.codeOf)(error) === "EPERM";
  }
}

// src/dispatch/script/launcher.ts
var import_node_fs7 = require("node:fs");
var import_node_path5 = require("node:path");
var import_errors10 = require("./errors.js");

// src/dispatch/script/script-call.ts
var import_node_fs6 = require("node:fs");
var import_errors9 = require("./errors.js");
var import_exit2 = require("./exit.js");

// src/dispatch/script/exec.ts
var import_node_fs5 = require("node:fs");
var import_errors8 = require("./errors.js");
var import_exit = require("./exit.js");

// src/system/terminal-mode.ts
var import_errors7 = require("./errors.js");
function useDefaultAction(signal) {
  (0, import_errors7.bestEffort)(() => process.on(signal, () => {
  }).removeAllListeners(signal));
}

// src/dispatch/script/exec.ts
var FORWARDED = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];
async function execKubectl(program, args) {
  delete process.env.KUBECTL_SKEW_MIRROR_TOKEN;
  try {
    (0, import_node_fs5.accessSync)(program, import_node_fs5.constants.X_OK);
    (0, import_exit.makeOutputBlocking)();
    const descriptors = namedDescriptors(args);
    if (process.platform !== "win32" && descriptors.length === 0) {
      process.execve?.(program, [program, ...args], process.env);
    }
    return await runAsChild(program, args, descriptors);
  } catch (error) {
    throw (0, import_errors8.failure)(
      "file",
      `Cannot run ${program} (${(0, import_errors8.codeOf)(error)}).`,
      "If it was removed, set kubectl up again."
    );
  }
}
function namedDescriptors(args) {
  const text = [...args, process.env.KUBECONFIG].join(" ");
  const named = [...text.matchAll(/\/(?:dev|proc\/self)\/fd\/(\d+)/g)].map((match) => Number(match[1]));
  return named.filter((fd) => fd > 2 && (0, import_errors8.bestEffort)(() => (0, import_node_fs5.fstatSync)(fd)));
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
  const [code, signal] = await new Promise((resolve6, reject) => {
    child.on("error", reject).on("exit", (...status) => resolve6(status));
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
var RUN_KUBECTL = "__run";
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
  if (outcome.result === "refused") throw new import_errors9.Failure({ ...outcome.problem, code: "refused" });
  if (request === PRINT_PATH) (0, import_errors9.bestEffort)(() => (0, import_node_fs6.writeSync)(1, outcome.kubectl.path));
  else await execKubectl(outcome.kubectl.path, args);
}

// src/dispatch/script/launcher.ts
function writeLauncher(path3, script) {
  replaceFile(path3, (temp) => (0, import_node_fs7.copyFileSync)(builtLauncher(script), temp));
  replaceFile(skewFile(path3), (temp) => (0, import_node_fs7.writeFileSync)(temp, settingsText(script)));
}
function readLinkedLauncher(path3) {
  const text = (0, import_errors10.bestEffort)(() => (0, import_node_fs7.readFileSync)(skewFile(path3), "utf8")) ?? "";
  const values = (key) => text.match(new RegExp(`(?<=
${key}=)[^\r
]*`, "g")) ?? [];
  if (values("job").length > 0) return void 0;
  const [dispatcher = skewFile(path3)] = values("program");
  const script = { nodes: values("node"), dispatcher, stored: values("stored")[0] };
  const isSameBuild = (0, import_errors10.bestEffort)(() => (0, import_node_fs7.readFileSync)(path3).equals((0, import_node_fs7.readFileSync)(builtLauncher(script))));
  return { ...script, isCurrent: isSameBuild === true && text === settingsText(script) };
}
function builtLauncher({ dispatcher }) {
  return (0, import_node_path5.join)((0, import_node_path5.dirname)((0, import_node_fs7.realpathSync)(dispatcher)), "launcher.exe");
}
function settingsText({ nodes, dispatcher, step, stored }) {
  const keys = {
    node: nodes,
    program: [dispatcher],
    job: [step?.root],
    stored: [stored],
    hide: NODE_VARIABLES
  };
  const lines2 = Object.entries(keys).flatMap(
    ([key, values]) => values.flatMap((value) => value ? `${key}=${value}
` : [])
  );
  return `# ${SCRIPT_MARK}
${lines2.join("")}`;
}

// src/dispatch/script/sh-script.ts
var import_node_fs9 = require("node:fs");
var import_node_path9 = require("node:path");
var import_errors14 = require("./errors.js");

// src/settings/mirror-address.ts
var import_node_path7 = require("node:path");
var import_node_url = require("node:url");
var import_errors13 = require("./errors.js");
init_url();
init_files();
init_host();
init_text();
var DEFAULT_MIRROR = "https://dl.k8s.io";
var REPOSITORY = /^[a-z0-9][a-z0-9._-]*(\/[a-z0-9][a-z0-9._-]*)*$/;
var STARTS_WITH_HOST = /^(\*{3}@)?[\w-]+(\.[\w-]+)+(:\d+)?(\/|$)/;
var mirrors = (value) => {
  const lines2 = splitList(value.text, /[\r\n]/);
  return lines2.map((text) => mirror({ ...value, text }, lines2.length === 1));
};
function mirrorDirectory(path3) {
  return (0, import_node_path7.basename)(path3) === "release" ? (0, import_node_path7.dirname)(path3) : path3;
}
function secretsInQuery({ searchParams }) {
  return [...searchParams].flatMap(([name, value]) => /sig|token|key/i.test(name) ? value : []);
}
function mirror({ text, host, log, ...value }, isOnlyOne) {
  const refuse2 = (fault, remedy2) => value.refuse(fault, remedy2, hideCredentials(text));
  if (/^[^?]*[\s,](https?|oci|file):\/\//i.test(text)) {
    throw refuse2("has several mirrors on one line", "Put each on a line of its own.");
  }
  const scheme = /^([a-z][a-z0-9+.-]+):/i.exec(text)?.[1]?.toLowerCase();
  if (!scheme || scheme === "file") {
    const given = scheme ? (0, import_errors13.bestEffort)(() => (0, import_node_url.fileURLToPath)(text)) : resolvePath(text, host);
    if (!given) throw refuse2("is not a file: URL of this machine", "Write it as file:///srv/mirror.");
    const path3 = mirrorDirectory(given);
    if (mayExist(path3)) return { kind: "directory", path: path3, label: path3 };
    if (isOnlyOne && !scheme && STARTS_WITH_HOST.test(hideCredentials(text))) {
      throw refuse2("is not a directory on this machine", "Name one, or start a URL with https:// or oci://.");
    }
    return { kind: "directory", path: path3, label: hideCredentials(text) };
  }
  const url = parseUrl(text);
  if (!url?.host || !["http", "https", "oci"].includes(scheme) || (url.pathname + url.hash).includes("@")) {
    const hint = text.includes("@sha") ? " Leave the digest out." : text.includes("@") ? " A password goes after https://, and is percent-encoded." : "";
    throw refuse2(
      "is not valid",
      `Give an http(s) URL, a directory, a file: URL or oci://host/repository.${hint}`
    );
  }
  const mirrorToken2 = authorizationOfUrl(url, log);
  if (scheme === "oci") {
    const repository = url.pathname.replace(/^\/|\/+$/g, "");
    if (!REPOSITORY.test(repository) || !parseUrl(`https://${url.host}`)) {
      throw refuse2(
        "does not name a repository",
        "Give it in lower case and with no tag, as in oci://registry.k8s.io/kubectl."
      );
    }
    return { kind: "oci", host: url.host.toLowerCase(), repository, label: displayUrl(url), mirrorToken: mirrorToken2 };
  }
  secretsInQuery(url).forEach(log.secret);
  const base = url.origin + url.pathname.replace(/\/+$/, "").replace(/\/release$/, "");
  const hasReleaseFolder = base === DEFAULT_MIRROR || /\/release\/*$/.test(url.pathname);
  return { kind: "http", base, query: url.search, hasReleaseFolder, label: base, mirrorToken: mirrorToken2 };
}

// src/settings/parsers.ts
init_collections();
init_limits();
init_url();

// src/policy/verification/signature.ts
var FIRST_SIGNED_MINOR = 26;
var KUBERNETES_SIGNER = {
  identity: "krel-staging@k8s-releng-prod.iam.gserviceaccount.com",
  issuer: "https://accounts.google.com"
};
function isSameSigner(a, b) {
  return a.identity === b.identity && a.issuer === b.issuer;
}

// src/settings/parsers.ts
init_platform();
init_version();
init_host();
init_text();
function oneOf(...words) {
  return ({ text, refuse: refuse2 }) => {
    const word = words.find((candidate) => candidate === text.toLowerCase());
    if (!word) throw refuse2("is not valid", `Use ${words.slice(0, -1).join(", ")} or ${words.at(-1)}.`);
    return word;
  };
}
var boolean = (value) => oneOf("true", "false")(value) === "true";
var skew = (value) => Number(oneOf("0", "1")(value));
var path = ({ text, host }) => resolvePath(text, host);
var lines = ({ text }) => splitList(text, /[\r\n]/);
var directories = ({ text, host }) => splitList(text, /[\r\n,]/).flatMap((list) => splitPaths(list, host)).map((directory) => resolvePath(directory, host));
var kubeconfig = ({ text }) => text.trim().toLowerCase() === "auto" ? void 0 : text;
var durationOrZero = ({ text, refuse: refuse2 }) => {
  if (/^\d*\.?\d+$/.test(text) && Number(text) <= LIMITS.seconds) return Number(text) * 1e3;
  throw refuse2("is not valid", `Give a number of seconds, up to ${LIMITS.seconds}.`);
};
var duration = (value) => {
  const ms = durationOrZero(value);
  if (ms === 0) throw value.refuse("is not valid", "Give a number of seconds above 0.");
  return ms;
};
var architecture = ({ text, refuse: refuse2 }) => {
  const arch2 = parseArchitecture(text);
  if (!arch2) {
    throw refuse2("is not valid", `Use one of ${ARCHITECTURES.join(", ")}, or Node's name for it.`);
  }
  return arch2;
};
var checksum = ({ text, refuse: refuse2 }) => {
  const hex = /^(?:sha256:|sha512:)?(\S*)/.exec(text.toLowerCase())?.[1] ?? "";
  if (text.toLowerCase() === "skip") return "skip";
  if (/^([0-9a-f]{64}){1,2}$/.test(hex)) return { algorithm: hex.length === 64 ? "sha256" : "sha512", hex };
  throw refuse2("is not valid", "Give a SHA-256 or SHA-512 digest (64 or 128 hex digits), or skip.");
};
var signer = ({ text, refuse: refuse2 }) => {
  const [identity, issuer, ...rest] = text.split(/\s+/);
  if (identity && issuer && rest.length === 0) return { identity, issuer };
  const { identity: example, issuer: exampleIssuer } = KUBERNETES_SIGNER;
  throw refuse2(
    "is not valid",
    `Give an identity and an issuer, separated by a space, as in "${example} ${exampleIssuer}".`
  );
};
var mirrorToken = ({ text, log, refuse: refuse2 }) => {
  const [, scheme, credential = text] = /^([A-Za-z][\w-]*) +(\S.*)$/.exec(text) ?? [];
  log.secret(credential);
  if (!isHeaderValue(text)) {
    throw refuse2(
      "has a line break or a character that HTTP cannot carry",
      "Give the token alone, or a scheme and the token.",
      "***"
    );
  }
  return scheme ? text : `Bearer ${text}`;
};
var version = (value) => {
  const { text, refuse: refuse2 } = value;
  refuseLostZero(value);
  const parsed = parseVersion(text);
  if (parsed) return parsed;
  throw refuse2(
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
  const { text, refuse: refuse2 } = value;
  const examples = 'Examples: v1.33.2, 1.33, latest, ">=1.30 <1.33", "~1.31.2", "~> 1.30, !=1.32".';
  refuseLostZero(value);
  if (text.length > LONGEST_CONSTRAINT) {
    throw refuse2(`is longer than the limit of ${LONGEST_CONSTRAINT} characters`, examples);
  }
  const parsed = (await Promise.resolve().then(() => (init_parse_constraint(), parse_constraint_exports))).parseConstraint(text);
  if (!parsed) throw refuse2("is not a version or a constraint", examples);
  if (parsed.spans.length === 0) {
    throw refuse2("allows no Kubernetes release", examples + distributionHint(text));
  }
  return parsed;
};
function refuseLostZero({ text, refuse: refuse2 }) {
  if (!/^1\.[1-4]$/.test(text)) return;
  throw refuse2(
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

// src/dispatch/script/sh-script.ts
var import_exit3 = require("./exit.js");

// src/dispatch/job/job-folder.ts
var import_node_path8 = require("node:path");
function jobFolder(root) {
  return {
    bin: (0, import_node_path8.join)(root, "bin"),
    stepFile: (0, import_node_path8.join)(root, "dispatch.json"),
    guestFile: (0, import_node_path8.join)(root, "guest.json"),
    memory: (0, import_node_path8.join)(root, "memory"),
    notes: (0, import_node_path8.join)(root, "calls"),
    replaced: (0, import_node_path8.join)(root, "replaced")
  };
}

// src/dispatch/script/no-answer.ts
var KILLED = "The program that chooses the kubectl was killed or cannot start.";
var ELSEWHERE = "This kubectl is a script that works only in the job that set it up, and that job's files are not here.";
var RUNNING = "Running the default kubectl, which may not fit the cluster.";
var REFUSING = "Refusing to run kubectl.";
var CHECK_MEMORY = "Check that memory is not short.";
var COPY_BINARY = "To use kubectl elsewhere, as in a container, copy the binary in the kubectl-path output, or set dispatch: false.";
var NO_ANSWER = {
  "killed-warned": `${KILLED} ${RUNNING} ${CHECK_MEMORY}`,
  "killed-refused": `${KILLED} ${REFUSING} ${CHECK_MEMORY} Unless strict is set, the input allow-unsupported runs the default kubectl anyway.`,
  "elsewhere-warned": `${ELSEWHERE} ${RUNNING} ${COPY_BINARY}`,
  "elsewhere-refused": `${ELSEWHERE} ${REFUSING} ${COPY_BINARY}`
};

// src/dispatch/script/sh-script.ts
var DISPATCHER_GONE = 'kubectl-skew: error: The kubectl-skew that this script starts is gone. Install it again, and run "kubectl-skew link".';
function shScriptText({ nodes, dispatcher, step, stored }) {
  const args = [dispatcher, PRINT_PATH, ...step ? [step.root] : []].map(quote2).join(" ");
  const check = `[ -f ${quote2(dispatcher)} ] || { echo ${quote2(DISPATCHER_GONE)} >&2; exit ${import_exit3.REFUSED_EXIT_CODE}; }
`;
  return `#!/bin/sh
# ${SCRIPT_MARK} It runs the kubectl that fits each call's cluster.
# Prints the path of that kubectl. This runs in a subshell, so kubectl sees none of its changes.
skew_ask() {${stored ? `
  export KUBECTL_SKEW_SCRIPT="$0" KUBECTL_SKEW_STORED=${quote2(stored)}` : ""}
  # Node ends when its parent, this script, has ended. The node on PATH may be a wrapper, and so have another parent.
  [ "$skew_node" = node ] || export KUBECTL_SKEW_SCRIPT_PID=$$
  # Hide these variables from our Node, which could print or fail. A credential plugin gets them back.
  for skew_name in ${NODE_VARIABLES.join(" ")}; do
    eval "[ -z \\"\\\${$skew_name-}\\" ] || { export KUBECTL_SKEW_$skew_name=\\"\\$$skew_name\\"; unset $skew_name; }"
  done
  # Input from a pipe or a file is for kubectl alone. A credential plugin may need a terminal.
  [ -t 0 ] || exec </dev/null
  exec "$skew_node" -- ${args} "$@"
}
# kubectl would pass the mirror's token on to credential plugins.
skew_run() { unset KUBECTL_SKEW_MIRROR_TOKEN; exec "$@"; }
${step ? "skew_why=elsewhere\n" : check}skew_code=127
for skew_node in ${nodes.map(quote2).join(" ")}${step ? "" : " node"}; do
  command -v "$skew_node" >/dev/null || continue
${step ? checkInJob(dispatcher, step) : ""}  skew_kubectl=$(skew_ask "$@") && skew_code=0 || skew_code=$?
  [ "$skew_code" = 0 ] && [ -n "$skew_kubectl" ] && skew_run "$skew_kubectl" "$@"
  [ "$skew_code" = ${import_exit3.REFUSED_EXIT_CODE} ] && exit ${import_exit3.REFUSED_EXIT_CODE}
done
${step ? fallbackInJob(step) : FAILURE_ON_LAPTOP}
exit ${import_exit3.REFUSED_EXIT_CODE}
`;
}
var FAILURE_ON_LAPTOP = `echo "kubectl-skew: error: The dispatcher, which chooses the kubectl, was killed or cannot start (exit code $skew_code). No kubectl is run. Check that Node 20.3 or later is on PATH, and run kubectl-skew link again." >&2`;
function checkInJob(dispatcher, { root }) {
  return `  [ -r ${quote2(dispatcher)} ] && [ -r ${quote2(jobFolder(root).guestFile)} ] || continue
  skew_why=killed
`;
}
function fallbackInJob({ root, kubectl, values }) {
  const shellTest = (name) => values.origins[name]?.source === "input" ? `${values[name]}` : `skew_is_true "\${${variableOf(name)}:-${values[name]}}"`;
  const tell = (level, result) => `case $skew_why in killed) echo ${quote2(`kubectl-skew: ${level}: ${NO_ANSWER[`killed-${result}`]}`)} ;; *) echo ${quote2(`kubectl-skew: ${level}: ${NO_ANSWER[`elsewhere-${result}`]}`)} ;; esac >&2`;
  return `skew_is_true() { case $1 in *[Tt][Rr][Uu][Ee]*) ;; *) return 1 ;; esac; }
skew_note() { true 2>/dev/null >${quote2(jobFolder(root).notes)}"/$skew_why-$1"; }
if ${shellTest("allow-unsupported")} && ! ${shellTest("strict")} && [ -x ${quote2(kubectl)} ]; then
  skew_note warned && ! ${shellTest("verbose")} || ${tell("warning", "warned")}
  skew_run ${quote2(kubectl)} "$@"
fi
skew_note refused || true
${tell("error", "refused")}`;
}
var QUOTED = String.raw`(?:'[^']*'|\\')+`;
function readShScript(path3) {
  const shScript = path3.endsWith(".cmd") ? (0, import_node_path9.join)((0, import_node_path9.dirname)(path3), "kubectl") : path3;
  const text = (0, import_errors14.bestEffort)(() => (0, import_node_fs9.readFileSync)(shScript, "utf8")) ?? "";
  function wordsAfter(start) {
    const [, words = ""] = new RegExp(`^ *(?:${start})((?:${QUOTED} ?)+)`, "m").exec(text) ?? [];
    return words.match(new RegExp(QUOTED, "g"))?.map(unquote) ?? [];
  }
  const [dispatcher] = wordsAfter(String.raw`\[ -f `);
  const [stored] = wordsAfter(String.raw`export \S+ KUBECTL_SKEW_STORED=`);
  if (!dispatcher) return void 0;
  const script = { nodes: wordsAfter("for skew_node in "), dispatcher, stored };
  return { ...script, isCurrent: path3 === shScript && text === shScriptText(script) };
}
function quote2(word) {
  return `'${word.replaceAll("'", `'\\''`)}'`;
}
function unquote(word) {
  return word.slice(1, -1).replaceAll(`'\\''`, "'");
}

// src/dispatch/script/write-script.ts
function writeScript(directory, script, host) {
  const path3 = (0, import_node_path10.join)(directory, executableName("kubectl", host));
  makeDirectory(directory);
  if (host.os === "windows") writeLauncher(path3, script);
  else writeShScript(path3, script);
}
function writeShScript(path3, script) {
  replaceFile(path3, (temp) => {
    (0, import_node_fs10.writeFileSync)(temp, shScriptText(script));
    (0, import_node_fs10.chmodSync)(temp, 493);
    if (isAllowed(temp, import_node_fs10.constants.X_OK)) return;
    throw (0, import_errors15.failure)(
      "file",
      `The script ${path3} cannot be run, because its file system is mounted noexec.`,
      `Mount it without noexec, or ${script.step ? "set {dispatch} to false" : "name another folder"}.`
    );
  });
}
function readLinkedScript(path3) {
  if (kindOfOwnKubectl(path3) !== "script") return void 0;
  return path3.endsWith(".exe") ? readLinkedLauncher(path3) : readShScript(path3);
}

// src/cli/own-commands.ts
var import_errors91 = require("./errors.js");

// src/settings/check.ts
var import_errors17 = require("./errors.js");
init_url();

// src/settings/settings.ts
init_constraint();

// src/system/cache-dir.ts
var import_node_fs11 = require("node:fs");
var import_node_os4 = require("node:os");
var import_node_path11 = require("node:path");
var import_errors16 = require("./errors.js");
init_files();
init_host();
var SET_CACHE_DIR = "Set KUBECTL_SKEW_CACHE_DIR to a folder that this user can write to.";
function locateCache(named, host) {
  const lasting = named ?? defaultCacheDir(host);
  return { cacheDir: lasting ?? makeTemporaryCacheDir(host), cacheIsTemporary: !lasting };
}
function defaultCacheDir(host) {
  const { os: os2, env } = host;
  if (env.RUNNER_TOOL_CACHE) return (0, import_node_path11.resolve)(host.cwd, env.RUNNER_TOOL_CACHE);
  const named = os2 === "windows" ? env.LOCALAPPDATA : env.XDG_CACHE_HOME;
  if (named) return (0, import_node_path11.resolve)(host.cwd, named, "kubectl-skew");
  const home = homeOf(host);
  if (!home) return void 0;
  return (0, import_node_path11.resolve)(host.cwd, home, os2 === "darwin" ? "Library/Caches" : ".cache", "kubectl-skew");
}
function fallbackCacheDir(host) {
  const temp = runnerTemp(host);
  if (temp) return (0, import_node_path11.resolve)(temp, "kubectl-skew-cache");
  const path3 = userTempFolder(host);
  const stats = (0, import_errors16.bestEffort)(() => (0, import_node_fs11.lstatSync)(path3, { throwIfNoEntry: false }));
  const isPrivate = stats?.isDirectory() && stats.uid === process.getuid?.() && (stats.mode & 63) === 0;
  return isPrivate ? path3 : void 0;
}
function makeFallbackCacheDir(host) {
  if (!runnerTemp(host) && process.getuid) (0, import_errors16.bestEffort)(() => (0, import_node_fs11.mkdirSync)(userTempFolder(host), 448));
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
function noLastingCache({ cacheDir, cacheIsTemporary }, host) {
  const reason = cacheIsTemporary ? "HOME is not set" : `The cache ${cacheDir} cannot be written`;
  const folder = fallbackCacheDir(host) ?? userTempFolder(host);
  if (!mayWriteTo((0, import_node_path11.dirname)(folder))) {
    return {
      code: "file",
      cause: `${reason}, and ${(0, import_node_path11.dirname)(folder)} cannot be written, so downloads fail.`,
      remedy: SET_CACHE_DIR
    };
  }
  const isUsable = fallbackCacheDir(host) || process.getuid && !mayExist(folder);
  const outcome = isUsable ? `Downloads go to ${folder}.` : `Each run downloads again, as ${folder} is not known to be a folder of this user's with mode 0700.`;
  return { code: "file", cause: `${reason}.`, outcome, remedy: SET_CACHE_DIR };
}
function userTempFolder({ cwd }) {
  return (0, import_node_path11.resolve)(cwd, (0, import_node_os4.tmpdir)(), `kubectl-skew-cache-${process.getuid?.()}`);
}

// src/settings/settings.ts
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
function checkedSettings(values, host, log) {
  const settings = settingsOf(values, host);
  if (values["mirror-token"] && settings.mirrors[0]?.label === DEFAULT_MIRROR) {
    log.warn({
      code: "usage",
      cause: `{mirror-token} is not sent to ${DEFAULT_MIRROR}.`,
      remedy: "Put your own mirror first in {mirror}, or remove the token."
    });
  }
  checkCombinations(settings);
  if (values.dispatch && settings.mode !== "install")
    log.warn(conflict(`{dispatch} has no effect in ${settings.mode} mode.`).problem);
  if (settings.allowDownload) checkPlainHttp(values, settings, log);
  logOrigins(values, settings, log);
  return settings;
}
function conflict(cause) {
  return (0, import_errors17.failure)("usage", cause, "Remove one of the two.");
}
function checkCombinations({ upgradeTo, allowDownload, checksum: checksum2, signature }) {
  if (upgradeTo && !allowDownload) {
    throw conflict("{upgrade-to} asks the mirror which releases exist, and {allow-download} is false.");
  }
  if (checksum2 === "skip" && signature === "require") {
    throw conflict("{checksum} is skip, which turns every check off, and {signature} is require.");
  }
}
function checkPlainHttp(values, { mirrors: mirrors2 }, log) {
  for (const [index, { label, mirrorToken: mirrorToken2 }] of mirrors2.entries()) {
    if (!mirrorToken2 || !label.startsWith("http:") || !isInTheClear(new URL(label))) continue;
    const isToken = index === 0 && values["mirror-token"];
    const cause = `The mirror ${label} is plain http, so anyone on the way can read ${isToken ? "{mirror-token}" : "the login in its URL"}.`;
    const problem = { code: "usage", cause, remedy: "Use the mirror's https address." };
    if (isToken) throw new import_errors17.Failure({ ...problem, outcome: "Nothing was sent." });
    log.warn(problem);
  }
}
function logOrigins({ origins: { mirror: mirror2, ...others } }, { mirrors: mirrors2, allowDownload }, log) {
  if (mirror2 && allowDownload) {
    const source = mirror2.source === "input" ? "" : ` (from ${mirror2.origin})`;
    log.info(`Mirror: ${mirrors2.map(({ label }) => label).join(", then ")}${source}`);
  }
  const variables = Object.values(others).flatMap((each) => each?.source === "variable" ? each.origin : []);
  if (variables.length > 0) log.info(`Settings from the environment: ${variables.join(", ")}.`);
}

// src/settings/kuberlr.ts
var import_node_path12 = require("node:path");
var import_errors20 = require("./errors.js");
init_limits();
init_files();
init_host();

// src/system/toml.ts
var import_errors19 = require("./errors.js");
init_read_text();
async function readToml(path3, what) {
  const text = readText(path3, what);
  const { parse, TomlError } = await Promise.resolve().then(() => __toESM(require("./vendor/smol-toml.js"), 1));
  try {
    return parse(text);
  } catch (error) {
    const where = error instanceof TomlError ? ` at line ${error.line}, column ${error.column}` : "";
    throw (0, import_errors19.failure)(
      "file",
      `Cannot read ${what} ${path3}: it is not valid TOML${where}.`,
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
    (folder) => folder ? (0, import_node_path12.join)(folder, "kuberlr", "kuberlr.conf") : []
  ) : ["/usr/etc/kuberlr.conf", "/etc/kuberlr.conf"];
  if (home) usual.push((0, import_node_path12.join)(home, ".kuberlr", "kuberlr.conf"));
  const named = env.KUBERLR_CFG ? [resolvePath(env.KUBERLR_CFG, host)] : [];
  const paths = [...usual.filter(statOf), ...named.filter(mayExist)];
  const files = await Promise.all(paths.map(async (path3) => ({ path: path3, table: await readToml(path3, WHAT) })));
  const found = {};
  for (const [name, { kuberlr: key, argument }] of SETTINGS) {
    if (!key) continue;
    const offer = (text, origin2) => {
      if (text.trim()) found[name] = { text: argument ? text : goBoolean(text), origin: origin2, source: "kuberlr" };
      if (name === "timeout" && text.trim() === "0")
        found[name] = { text: String(LIMITS.seconds), origin: origin2, source: "kuberlr" };
    };
    for (const { path: path3, table } of files) {
      const value = Object.entries(table).find(([other]) => other.toLowerCase() === key.toLowerCase())?.[1] ?? "";
      if (typeof value === "object") {
        throw (0, import_errors20.failure)("file", `${key} in ${path3} is a list or a table.`, "Give it a single value.");
      }
      offer(String(value), `${key} in ${path3}`);
    }
    const variable = `KUBERLR_${key.toUpperCase()}`;
    offer(env[variable] ?? "", variable);
  }
  return found;
}
function goBoolean(text) {
  return /^\s*[1t]\s*$/i.test(text) ? "true" : /^\s*[0f]\s*$/i.test(text) ? "false" : text;
}

// src/settings/variables.ts
init_url();

// node_modules/leven/index.js
var array = [];
var characterCodeCache = [];
function leven(first, second, options) {
  if (first === second) {
    return 0;
  }
  const maxDistance = options?.maxDistance;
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
function ourVariables({ env, os: os2 }) {
  const names = Object.keys(env).map((name) => os2 === "windows" ? name.toUpperCase() : name);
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
    const origin2 = variableOf(name);
    const text = origin2 && variables[origin2];
    if (text && applies(name)) given[name] = { text, origin: origin2, source: "variable" };
  }
  return given;
}
function firstHost(mirrors2 = "") {
  return parseUrl(mirrors2.trim().split(/\s/)[0] ?? "")?.host;
}
function warnOfUnknownVariables(variables, log) {
  const known = [...SETTINGS.flatMap(([name]) => variableOf(name) ?? []), `${PREFIX}TRUSTED_ROOT`];
  for (const name of Object.keys(variables).filter((variable) => !known.includes(variable))) {
    log.warn({
      code: "usage",
      cause: `The variable ${quote(name)} is not one that we read.`,
      outcome: "It is ignored.",
      remedy: `${didYouMean(name, known)}Correct its name, or unset it.`
    });
  }
}

// src/settings/gather.ts
async function gatherSettings(inputs2, host, log, { only, stored, linked } = {}) {
  const byInputs = givenByInputs(inputs2);
  const variables = ourVariables(host);
  log.secret(variables.KUBECTL_SKEW_MIRROR_TOKEN?.trim().split(" ").at(-1) ?? "");
  warnOfUnknownVariables(variables, log);
  const weaker = { ...await readKuberlr(host), ...stored };
  const mirrors2 = { named: byInputs.mirror?.text, own: (linked?.mirror ?? weaker.mirror)?.text };
  const stronger = { ...givenByVariables(variables, byInputs, mirrors2, only), ...byInputs };
  if (variables.KUBECTL_SKEW_MIRROR_TOKEN && byInputs.mirror && !stronger["mirror-token"]) {
    log.info(
      "KUBECTL_SKEW_MIRROR_TOKEN is not sent: it is for this machine's own mirror, and {mirror} names another."
    );
  }
  if (stronger["version-file"]) delete weaker.version;
  return { ...weaker, ...stronger };
}
function givenByInputs(inputs2) {
  const given = {};
  for (const [name, { azure = "" }] of SETTINGS) {
    if (inputs2[azure]?.trim()) given[name] = { text: inputs2[azure], origin: azure, source: "input" };
    const text = inputs2[name];
    const counts = name === "kubeconfig" ? text !== void 0 : text?.trim();
    if (counts) given[name] = { text, origin: `{${name}}`, source: "input" };
  }
  if (isAzureTokenForAnotherMirror(inputs2, given)) delete given["mirror-token"];
  return given;
}
function isAzureTokenForAnotherMirror(inputs2, given) {
  const azureUrl = inputs2.downloadBaseURL?.trim();
  if (!azureUrl || given["mirror-token"]?.origin !== "downloadAuthToken") return false;
  return azureUrl !== given.mirror?.text.trim();
}

// src/settings/stored.ts
init_collections();
var import_errors21 = require("./errors.js");
init_url();
init_text();
var NO_PLACE_FOR_SECRETS = "The script is no place for a secret. Put the token or the login into the variable KUBECTL_SKEW_MIRROR_TOKEN.";
function toStored(given, values) {
  const lines2 = splitList(given.mirror?.text ?? "", /[\r\n]/);
  const mirrors2 = lines2.map((line, index) => {
    const address = values.mirror[index];
    if (address?.kind === "directory") return address.path;
    if (!address?.mirrorToken && secretsInQuery(parseUrl(line)).length === 0) return line;
    throw (0, import_errors21.failure)(
      "usage",
      `The mirror ${address?.label} has a password or a token in its URL.`,
      NO_PLACE_FOR_SECRETS
    );
  });
  const absolute2 = {
    mirror: mirrors2.join("\n"),
    "version-file": values["version-file"],
    "system-path": values["system-path"].join("\n"),
    "cache-dir": values["cache-dir"]
  };
  const entries = SETTINGS.flatMap(
    ([name]) => given[name] ? [[name, absolute2[name] ?? given[name].text.trim()]] : []
  );
  return entries.length > 0 ? JSON.stringify(Object.fromEntries(entries)) : void 0;
}
function fromStored({ stored = "", path: path3 }) {
  const texts = parseJsonObject(stored) ?? {};
  const names = SETTINGS.map(([name]) => name).filter((name) => name in texts);
  return Object.fromEntries(
    names.map((name) => [
      name,
      { text: String(texts[name]), origin: `--${name} (stored in ${path3})`, source: "script" }
    ])
  );
}

// src/settings/values.ts
var import_errors24 = require("./errors.js");
init_host();
init_text();

// src/settings/version-file.ts
var import_node_path13 = require("node:path");
init_collections();
var import_errors23 = require("./errors.js");
init_read_text();

// src/system/yaml.ts
init_collections();
var import_errors22 = require("./errors.js");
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
  const json2 = parseJsonObject(text);
  if (json2) return json2;
  const refuse2 = (detail) => (0, import_errors22.failure)(
    "file",
    `Cannot read ${what}: it is not valid YAML (${detail}).`,
    "Check its indentation and quotes, and that its line breaks were kept."
  );
  const overLimit2 = (limit) => (0, import_errors22.failure)(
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

// src/settings/version-file.ts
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
async function readVersionFile(path3) {
  const name = (0, import_node_path13.basename)(path3);
  const found = await versionIn(path3);
  if (!found) {
    const remedy2 = ADDITIONS.find(([pattern]) => pattern.test(name))?.[1] ?? `${FORMATS} Name one of those, or set {version}.`;
    throw (0, import_errors23.failure)("file", `${WHAT2} ${path3} names no kubectl version that can be read.`, remedy2);
  }
  return { text: found.replace(/^(latest|prefix):/i, ""), origin: `the version in ${path3}` };
}
async function versionIn(path3) {
  if (/(\.toml|mise[/\\]?[^/\\]*\.lock)$/i.test(path3)) return fromMise(path3);
  return /\.ya?ml$/i.test(path3) ? fromAqua(path3) : fromLines(path3);
}
async function fromMise(path3) {
  const { tools } = await readToml(path3, WHAT2);
  const entry = Object.entries(isFields(tools) ? tools : {}).find(([name]) => TOOL.test(name))?.[1];
  const first = Array.isArray(entry) ? entry[0] : entry;
  const version2 = isFields(first) ? first.version ?? first.prefix : first;
  return quotedVersion(version2, path3);
}
async function fromAqua(path3) {
  const text = readText(path3, WHAT2);
  if (!/\b(packages|name)["']?\s*:/.test(text)) return fromLines(path3);
  const file = await parseYaml(text, `${WHAT2} ${path3}`);
  const list = isFields(file) ? file.packages : file;
  const packages = Array.isArray(list) ? list.filter(isFields) : [];
  for (const { name, version: version2 } of packages) {
    const [tool = "", pinned] = String(name).split("@");
    if (/^kubernetes\/(kubernetes\/)?kubectl$/i.test(tool)) return pinned ?? quotedVersion(version2, path3);
  }
}
function quotedVersion(version2, path3) {
  if (typeof version2 !== "number") return typeof version2 === "string" ? version2 : void 0;
  throw (0, import_errors23.failure)(
    "file",
    `The kubectl version in ${path3} is a number, and an unquoted 1.30 is read as 1.3.`,
    "Put it in quotes."
  );
}
function fromLines(path3) {
  const lines2 = splitList(readText(path3, WHAT2).replace(/#.*/g, ""), "\n");
  const listed = lines2.map((line) => line.split(/\s+/)).find(([tool = ""]) => TOOL.test(tool));
  if (listed && /= ?["']/.test(listed.join(" "))) return void 0;
  if (listed) return /[<>=~^!|,]| - /.test(listed.join(" ")) ? listed.slice(1).join(" ") : listed[1];
  const isOtherFormat = /[{}]|^(?!v\d|latest|prefix:)[a-z_][\w.-]*([ =]|: )/i.test(lines2[0] ?? "");
  const plain = lines2.length === 1 && !isOtherFormat && !/tool-versions$/i.test((0, import_node_path13.basename)(path3));
  return plain ? lines2[0]?.replace(/^(["'])(.*)\1$/, "$2") : void 0;
}

// src/settings/values.ts
async function parseValues(given, host, log, earlier) {
  const origins = { ...earlier?.origins };
  const values = { ...earlier, origins };
  for (const [name, { parse, default: byDefault, verbatim }] of SETTINGS) {
    const own = given[name];
    if (own) origins[name] = { source: own.source, origin: own.origin };
    const text = own?.text.trim() ? own.text : earlier ? void 0 : byDefault;
    if (text === void 0) continue;
    const trimmed = { text: verbatim ? text : text.trim(), origin: own?.origin ?? name };
    values[name] = await parse(toValue(trimmed, host, log));
  }
  log.nameSettings(origins);
  if (given["version-file"] && !origins.version) {
    const found = await readVersionFile(values["version-file"]);
    values.version = { ...await constraint(toValue(found, host, log)), isFromFile: true };
  }
  const trustedRoot = host.env.KUBECTL_SKEW_TRUSTED_ROOT;
  if (trustedRoot) values.trustedRoot = resolvePath(trustedRoot, host);
  if (given.kubeconfig?.text.trim() === "") values.kubeconfig = "";
  return values;
}
function toValue({ text, origin: origin2 }, host, log) {
  const refuse2 = (fault, remedy2, shown = text) => (0, import_errors24.failure)("usage", `${origin2} ${quote(log.redact(shown))} ${fault}.`, remedy2);
  return { text, host, log, refuse: refuse2 };
}

// src/cli/own-commands.ts
init_host();

// src/system/which.ts
var import_node_path14 = require("node:path");
init_files();
init_host();
function findPrograms(command, host) {
  const windows = host.os === "windows";
  const extensions = windows ? splitPaths((host.env.PATHEXT || ".COM;.EXE;.BAT;.CMD").toLowerCase(), host) : [""];
  const complete = extensions.some((extension) => command.toLowerCase().endsWith(extension));
  const names = complete ? [command] : extensions.map((extension) => command + extension);
  const directories2 = (windows ? /[/\\]/ : /\//).test(command) ? [host.cwd] : splitPaths(host.env.PATH ?? "", host).filter((directory) => /^([a-z]:)?[/\\]/i.test(directory));
  return directories2.flatMap((directory) => names.map((name) => (0, import_node_path14.resolve)(directory, name))).filter((path3) => {
    const stats = statOf(path3);
    return stats?.isFile() && (windows || (stats.mode & 73) !== 0);
  });
}

// src/cli/doctor.ts
init_collections();

// src/cache/cache.ts
var import_node_fs14 = __toESM(require("node:fs"), 1);
var import_node_path16 = require("node:path");

// node_modules/@actions/tool-cache/lib/tool-cache.js
var core = __toESM(require_core());
var fs3 = __toESM(require("fs"));
var os = __toESM(require("os"));
var path2 = __toESM(require("path"));
var semver = __toESM(require_semver2());
var import_assert = require("assert");
var IS_WINDOWS = process.platform === "win32";
var IS_MAC = process.platform === "darwin";
function findAllVersions(toolName, arch2) {
  const versions2 = [];
  arch2 = arch2 || os.arch();
  const toolPath = path2.join(_getCacheDirectory(), toolName);
  if (fs3.existsSync(toolPath)) {
    const children = fs3.readdirSync(toolPath);
    for (const child of children) {
      if (isExplicitVersion(child)) {
        const fullPath = path2.join(toolPath, child, arch2 || "");
        if (fs3.existsSync(fullPath) && fs3.existsSync(`${fullPath}.complete`)) {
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
var import_errors26 = require("./errors.js");
init_platform();
init_version();
init_digest();
init_files();

// src/cache/record.ts
var import_node_fs13 = require("node:fs");
var import_node_path15 = require("node:path");
var import_errors25 = require("./errors.js");
init_digest();
init_files();
function recordPath(binary) {
  return `${(0, import_node_path15.dirname)(binary)}.json`;
}
function readRecord(binary) {
  const record = readJson(recordPath(binary));
  return typeof record?.sha256 === "string" ? record : void 0;
}
function writeRecord(binary, { sha256, verified, signer: signer2, reported }) {
  const { size, mtimeMs } = (0, import_node_fs13.statSync)(binary);
  const record = { format: 1, sha256, size, mtimeMs, verified, signer: signer2, reported };
  writeJson(recordPath(binary), record);
}
function matchesRecord(binary, record) {
  const stats = statOf(binary);
  if (stats?.size === record.size && stats.mtimeMs === record.mtimeMs) return true;
  if ((0, import_errors25.bestEffort)(() => hashFile(binary, "sha256")) !== record.sha256) return false;
  (0, import_errors25.bestEffort)(() => writeRecord(binary, record));
  return true;
}
function unverifiedFile(link2) {
  return `${link2}.unverified`;
}
function isUnverifiedLink(path3) {
  return isFile(unverifiedFile(path3)) || readRecord((0, import_errors25.bestEffort)(() => (0, import_node_fs13.realpathSync)(path3)) ?? path3)?.verified === false;
}

// src/cache/cache.ts
function ourCache(root, platform) {
  return { root, tool: `kubectl-${platform.os}`, platform };
}
function ourCaches(root, platform, host) {
  return unique([root, fallbackCacheDir(host) ?? root]).map((each) => ourCache(each, platform));
}
function cachePath({ root, tool }) {
  return (0, import_node_path16.join)(root, tool);
}
function entryPath(cache, release, sha256) {
  const { platform } = cache;
  const version2 = formatVersion(release).slice(1);
  const folder = sha256 ? `${platform.arch}-${sha256.slice(0, 16)}` : platform.arch;
  return (0, import_node_path16.join)(cachePath(cache), version2, folder, executableName("kubectl", platform));
}
function listEntries(cache) {
  const saved = process.env.RUNNER_TOOL_CACHE;
  process.env.RUNNER_TOOL_CACHE = cache.root;
  const versions2 = (0, import_errors26.bestEffort)(() => findAllVersions(cache.tool, cache.platform.arch)) ?? [];
  if (saved === void 0) delete process.env.RUNNER_TOOL_CACHE;
  else process.env.RUNNER_TOOL_CACHE = saved;
  const inOurCache = cache.tool !== "kubectl";
  const entry = (version2, sha256) => {
    const release = parseRelease(version2);
    if (!release) return [];
    const path3 = entryPath(cache, release, sha256);
    return isFile(path3) ? [{ release, path: path3, source: "tool-cache", inOurCache }] : [];
  };
  const furtherBuild = new RegExp(`^${cache.platform.arch}-([0-9a-f]+)\\.complete$`);
  const furtherBuilds = (version2) => namesIn((0, import_node_path16.join)(cachePath(cache), version2)).flatMap((name) => {
    const sha256 = furtherBuild.exec(name)?.[1];
    return sha256 ? entry(version2, sha256) : [];
  });
  return [
    ...versions2.flatMap((version2) => entry(version2)),
    ...namesIn(cachePath(cache)).flatMap(furtherBuilds)
  ];
}
function canStore(cache, release) {
  const folder = (0, import_node_path16.dirname)(entryPath(cache, release));
  try {
    makeDirectory(cachePath(cache));
    for (const directory of [cachePath(cache), (0, import_node_path16.dirname)(folder), folder].filter(statOf)) {
      const trial = tempPath(directory, "trial");
      import_node_fs14.default.writeFileSync(trial, "");
      (0, import_errors26.bestEffort)(() => whileHeld(() => import_node_fs14.default.rmSync(trial)));
    }
    return true;
  } catch (error) {
    return (0, import_errors26.isDiskFull)(error);
  }
}
function storeEntry(cache, release, temp, facts) {
  let path3 = entryPath(cache, release);
  makeDirectory((0, import_node_path16.dirname)(path3));
  const isThere = () => (0, import_errors26.bestEffort)(() => hashFile(path3, "sha256")) === facts.sha256;
  if (!whileHeld(() => createUnlessTaken(temp, path3) || isThere())) {
    const theirs = readRecord(path3);
    if (!theirs || matchesRecord(path3, theirs)) path3 = entryPath(cache, release, facts.sha256);
    makeDirectory((0, import_node_path16.dirname)(path3));
    whileHeld(() => isThere() || renameOver(temp, path3, cachePath(cache)));
  }
  (0, import_errors26.bestEffort)(() => import_node_fs14.default.chmodSync(path3, 493));
  const record = readRecord(path3);
  const earlier = record?.sha256 === facts.sha256 ? record : facts;
  writeRecord(path3, {
    ...facts,
    verified: facts.verified || earlier.verified,
    signer: facts.signer ?? earlier.signer
  });
  if (!isFile(completeFile(path3))) replaceFile(completeFile(path3), (empty) => import_node_fs14.default.writeFileSync(empty, ""));
  return path3;
}
function createUnlessTaken(temp, path3) {
  if ((0, import_errors26.succeeds)(() => import_node_fs14.default.linkSync(temp, path3))) return true;
  if (statOf(path3)) return false;
  import_node_fs14.default.renameSync(temp, path3);
  return true;
}
function removeEntry(binary) {
  const version2 = (0, import_node_path16.dirname)((0, import_node_path16.dirname)(binary));
  whileHeld(() => moveAway(binary, (0, import_node_path16.dirname)(version2)));
  for (const path3 of [completeFile(binary), recordPath(binary)])
    whileHeld(() => import_node_fs14.default.rmSync(path3, { force: true }));
  for (const folder of [(0, import_node_path16.dirname)(binary), version2]) (0, import_errors26.bestEffort)(() => import_node_fs14.default.rmdirSync(folder));
}
function hideEntry(binary) {
  (0, import_errors26.bestEffort)(() => whileHeld(() => import_node_fs14.default.rmSync(completeFile(binary))));
}
function completeFile(binary) {
  return `${(0, import_node_path16.dirname)(binary)}.complete`;
}

// src/cache/local-kubectls.ts
var import_node_fs16 = require("node:fs");
var import_node_path19 = require("node:path");
init_collections();
var import_errors31 = require("./errors.js");

// src/policy/verification/verification.ts
var import_errors28 = require("./errors.js");
init_platform();
init_version();

// src/policy/verification/messages.ts
var import_errors27 = require("./errors.js");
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
    ...(0, import_errors27.withLead)("Its signature could not be read", problem),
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
function otherSigner(signer2, expected) {
  const describe2 = ({ identity, issuer }) => `${quote(identity)} (issuer ${quote(issuer)})`;
  return {
    code: "signature",
    cause: `Its signature is by ${describe2(signer2)}, not by ${describe2(expected)}.`,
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

// src/policy/verification/verification.ts
var BROKEN_UPSTREAM = "v1.35.0 linux/amd64 a2e984a18a0c063279d692533031c1eff93a262afcc0afdc517375432d060989";
function checksSignature({ checksum: checksum2, signature }) {
  return checksum2 === void 0 && signature !== "skip";
}
function checksumForAnyKubectl({ checksum: checksum2, constraint: constraint2, platform }, ownArch, stepKubectl) {
  const isPinned = constraint2.exact && platform.arch === ownArch || stepKubectl?.verified === "digest";
  return isPinned || checksum2 === "skip" ? checksum2 : void 0;
}
function verifyDownload(download, rules) {
  const { release, sha256, signature } = download;
  if (!signature)
    return { verified: verificationOf(release, { sha256, verified: rules.checksum !== "skip" }, rules) };
  if (isBrokenUpstream(release, sha256, rules)) return { verified: "digest" };
  switch (signature.status) {
    case "checked":
      if (!isSameSigner(signature.signer, rules.signer))
        throw new import_errors28.Failure(otherSigner(signature.signer, rules.signer));
      if (!signature.matches) throw new import_errors28.Failure(signatureMismatch(rules.signer));
      return { verified: "signature" };
    case "untrusted":
      throw new import_errors28.Failure(notTrusted(signature));
    case "unreadable":
      throw new import_errors28.Failure(unreadable(signature.problem));
    case "absent": {
      const need = whySignatureIsNeeded(download, rules);
      if (need) throw new import_errors28.Failure(signatureNeeded(signature.reason, need));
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
  if (verified === "signature" || reported.minor !== wanted.minor) throw new import_errors28.Failure(problem);
  return (0, import_errors28.withOutcome)(problem, "Using it anyway, as it has the right minor.");
}
function verificationOf(release, evidence, rules) {
  if (typeof rules.checksum === "object") return "digest";
  if (!evidence?.verified) return "none";
  if (evidence.signer && isSameSigner(evidence.signer, rules.signer)) return "signature";
  return isBrokenUpstream(release, evidence.sha256, rules) ? "digest" : "checksum";
}
function mayReuseUnverified({ checksum: checksum2, includeUnverified = false }) {
  return checksum2 !== void 0 || includeUnverified;
}
function mayReuseSystemKubectl({ checksum: checksum2, signature }) {
  return signature !== "require" || checksum2 !== void 0;
}
function whyNotReusable(release, evidence, rules) {
  if (evidence?.verified === false && !mayReuseUnverified(rules))
    return "It was cached without verification.";
  const trusted = ["signature", "digest"].includes(verificationOf(release, evidence, rules));
  return rules.signature === "require" && !trusted ? "{signature} is require, and there is no record that it had the right signature." : void 0;
}
function weakest(all) {
  return ["none", "checksum", "digest", "signature"].find((level) => all.includes(level));
}
function isBrokenUpstream(release, sha256, { platform, signer: signer2 }) {
  return isSameSigner(signer2, KUBERNETES_SIGNER) && `${formatVersion(release)} ${formatPlatform(platform)} ${sha256}` === BROKEN_UPSTREAM;
}

// src/cache/local-kubectls.ts
init_platform();
init_version();
init_digest();
init_files();
init_host();

// src/cache/identify.ts
var import_node_fs15 = require("node:fs");
var import_node_path18 = require("node:path");
var import_promises = require("node:timers/promises");
init_collections();
var import_errors30 = require("./errors.js");
init_version();
init_files();

// src/system/run.ts
var import_node_path17 = require("node:path");
var import_errors29 = require("./errors.js");
init_limits();
var import_exit4 = require("./exit.js");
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
  const kill = () => void (0, import_errors29.bestEffort)(() => {
    if (hasOwnGroup) return process.kill(-Number(child?.pid), "SIGKILL");
    if (!WINDOWS2) return child?.kill("SIGTERM");
    spawnSync(system32("taskkill.exe"), ["/pid", String(child?.pid), "/t", "/f"], {
      stdio: "ignore",
      timeout: TASKKILL_MS,
      windowsHide: true
    });
    return child?.kill();
  });
  const stopWatching = (0, import_exit4.onProcessEnd)(kill);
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
  }).catch((error) => ({ how: "not-started", errorCode: (0, import_errors29.codeOf)(error) }));
  clearTimeout(timer);
  stopWatching();
  child?.stdout?.destroy();
  child?.stderr?.destroy();
  const text = (chunks) => decodeText(Buffer.concat(chunks));
  return { stdout: text(output.stdout), stderr: text(output.stderr), failed };
}
async function windowsSpawn() {
  if (!(0, import_node_path17.isAbsolute)(process.env.ComSpec ?? "")) process.env.ComSpec = system32("cmd.exe");
  return (await Promise.resolve().then(() => __toESM(require("./vendor/cross-spawn.js"), 1))).default.spawn;
}
function system32(program) {
  return (0, import_node_path17.join)(process.env.SystemRoot || "C:\\Windows", "System32", program);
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
async function identifyFound(path3, host) {
  const { stdout, failed } = await run(path3, ARGS, bareEnv(host), FOUND_MS);
  return failed ? void 0 : releaseIn(stdout);
}
async function identifyDownloaded(path3, host) {
  const { getExecOutput } = await Promise.resolve().then(() => __toESM(require("./vendor/actions-exec.js"), 1));
  const options = { silent: true, ignoreReturnCode: true, env: bareEnv(host), cwd: (0, import_node_path18.dirname)(path3) };
  const asked = getExecOutput(`"${path3.replaceAll('"', '\\"')}"`, ARGS, options).then(
    ({ stdout, exitCode }) => exitCode === 0 && releaseIn(stdout) || `It does not start as a kubectl (exit code ${exitCode}).`,
    (error) => `It does not start (${(0, import_errors30.codeOf)(error) || /\bE[A-Z]{4,}\b/.exec((0, import_errors30.messageOf)(error))?.[0] || "no program"}).`
  );
  const late = (0, import_promises.setTimeout)(DOWNLOADED_MS, `It does not answer in ${seconds(DOWNLOADED_MS)}.`, { ref: false });
  return Promise.race([asked, late]);
}
var FINGERPRINT = Buffer.from("pkg/cmd/portforward");
async function isKubectlItself(path3) {
  if (!/^kubectl/i.test((0, import_node_path18.basename)((0, import_node_fs15.realpathSync)(path3)))) return false;
  let seam = Buffer.alloc(0);
  for (const chunk of chunksOf(path3)) {
    if (chunk.includes(FINGERPRINT)) return true;
    if (Buffer.concat([seam, chunk.subarray(0, FINGERPRINT.length)]).includes(FINGERPRINT)) return true;
    seam = Buffer.from(chunk.subarray(-FINGERPRINT.length));
    await (0, import_promises.setImmediate)();
  }
  return false;
}

// src/cache/local-kubectls.ts
function localKubectls(settings, host, log) {
  const { cacheDir, platform, checksum: checksum2 } = settings;
  const native = platform.arch === host.arch;
  const home = homeOf(host);
  const caches = ourCaches(cacheDir, platform, host);
  const asked = /* @__PURE__ */ new Map();
  const ask = (path3) => memo(asked, path3, () => identifyFound(path3, host));
  function named() {
    caches.map(cachePath).forEach(removeAbandonedFiles);
    return [
      ...caches.flatMap(listEntries),
      ...listEntries({ root: cacheDir, tool: "kubectl", platform }),
      ...native ? settings.systemPath.flatMap(inDirectory) : [],
      ...home ? inDirectory((0, import_node_path19.join)(home, ".kuberlr", `${platform.os}-${goArch(platform)}`)) : []
    ];
  }
  function inDirectory(directory) {
    const pattern = platform.os === "windows" ? /^kubectl\.?(1\.\d+)(\.\d+)?\.exe$/i : /^kubectl\.?(1\.\d+)(\.\d+)?$/;
    return namesIn(directory).flatMap((name) => {
      const [, minor, patch] = pattern.exec(name) ?? [];
      const release = minor && parseRelease(minor + (patch ?? ".0"));
      const path3 = (0, import_node_path19.join)(directory, name);
      if (!release || !isFile(path3)) return [];
      return [{ release, patchIsUnknown: !patch, path: path3, source: "system", inOurCache: false }];
    });
  }
  const findOnPath = once(async () => {
    if (!native || !mayReuseSystemKubectl(settings)) return void 0;
    for (const path3 of findPrograms("kubectl", host).map((file) => behindLauncher(file, host))) {
      if (await isKubectlItself(path3).catch(() => false)) return path3;
    }
  });
  async function onPath() {
    const path3 = await findOnPath();
    if (!path3) return [];
    const real = (file) => (0, import_errors31.bestEffort)(() => (0, import_node_fs16.realpathSync)(file)) ?? file;
    const target = real(path3);
    const isCached = caches.some((cache) => target.startsWith(real(cachePath(cache)) + import_node_path19.sep));
    if (isCached || named().some((kubectl) => real(kubectl.path) === target)) return [];
    const release = await ask(path3);
    if (!release) log.debug(`${path3} does not tell its version`);
    return release ? [{ release, path: path3, source: "system", inOurCache: false }] : [];
  }
  function whyUnusable({ path: path3, release, inOurCache }, record) {
    const pinned = typeof checksum2 === "object";
    if (pinned && (0, import_errors31.bestEffort)(() => hashFile(path3, checksum2.algorithm)) !== checksum2.hex) {
      return "It does not have the given checksum.";
    }
    const forbidden = whyNotReusable(release, record, settings);
    if (forbidden) return forbidden;
    if (record) {
      if (!matchesRecord(path3, record)) {
        hideEntry(path3);
        return "It has changed since it was cached.";
      }
      if (!isAllowed(path3, import_node_fs16.constants.X_OK)) (0, import_errors31.bestEffort)(() => (0, import_node_fs16.chmodSync)(path3, 493));
      return isAllowed(path3, import_node_fs16.constants.X_OK) ? void 0 : "It is not executable.";
    }
    if (!mayReuseUnverified(settings) && isUnverifiedLink(path3))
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
    const warning = reported && (0, import_errors31.bestEffort)(() => checkReportedVersion(reported, kubectl.release, "none"));
    if (warning) log.warn(warning);
    const release = record || !native ? kubectl.release : await ask(kubectl.path);
    if (!release) return skip("It does not start as a kubectl.");
    if (release.minor !== kubectl.release.minor) return skip(`It is really ${formatVersion(release)}.`);
    const verified = verificationOf(release, record, settings);
    return { ...kubectl, release, patchIsUnknown: false, verified };
  }
  return { named, onPath, check };
}
function behindLauncher(path3, { env: { ChocolateyInstall: root } }) {
  const isLauncher = root && path3.toLowerCase() === (0, import_node_path19.join)(root, "bin", "kubectl.exe").toLowerCase();
  return isLauncher ? (0, import_node_path19.join)(root, "lib/kubernetes-cli/tools/kubernetes/client/bin/kubectl.exe") : path3;
}

// src/dispatch/memory/memory.ts
var import_node_path20 = require("node:path");
var import_errors32 = require("./errors.js");
init_digest();
init_files();
var VERSION_MS = 5 * 6e4;
var LAST_KNOWN_MS = 365 * 24 * 60 * 6e4;
var FOLDER_NAME = "kubectl-skew-memory";
var SERVER_PREFIX = "server-";
function commandLineMemory(cacheDir, host) {
  const folder = (0, import_node_path20.join)(cacheDir, FOLDER_NAME);
  const fallback = mayWriteTo(folder) ? void 0 : makeFallbackCacheDir(host);
  return fallback ? { folder: (0, import_node_path20.join)(fallback, FOLDER_NAME), readOnlyFolder: folder } : { folder };
}
function isCurrent({ until }) {
  const leftMs = until - Date.now();
  return leftMs > 0 && leftMs <= VERSION_MS;
}
function readEntry({ folder }, key) {
  const entry = readJson((0, import_node_path20.join)(folder, fileNameOf(key)));
  return entry && isCurrent(entry) ? entry : void 0;
}
function serverFile(folder, { server, trust, proxy }) {
  return (0, import_node_path20.join)(folder, SERVER_PREFIX + fileNameOf([server, trust, proxy]));
}
function readServer({ folder, readOnlyFolder = folder }, connection) {
  const stored = readJson(serverFile(folder, connection)) ?? readJson(serverFile(readOnlyFolder, connection));
  const known = stored;
  return typeof known?.cluster?.version?.minor === "number" ? known : void 0;
}
function fileNameOf(key) {
  return `${digestOf(key)}.json`;
}
function proxyVariables({ env }) {
  return ["HTTPS_PROXY", "HTTP_PROXY", "NO_PROXY"].map((name) => env[name] || env[name.toLowerCase()]);
}

// src/doctor/examine.ts
var import_errors79 = require("./errors.js");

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
var import_errors50 = require("./errors.js");
init_deadline();

// src/policy/choice/failover.ts
var import_errors34 = require("./errors.js");
var ABOUT_ONE_RELEASE = ["forbidden", "release-skipped"];
var ABOUT_THE_MIRROR = ["mirror", "mirror-down", "mirror-unreachable"];
function asksNextMirror(answer) {
  if (answer instanceof import_errors34.Failure)
    return [...ABOUT_THE_MIRROR, ...ABOUT_ONE_RELEASE].includes(answer.problem.code);
  return Array.isArray(answer) ? answer.length === 0 : !answer;
}
function combineAnswers(answers, about) {
  const last = answers.at(-1);
  const [first, ...related] = answers.flatMap((answer) => answer instanceof import_errors34.Failure ? answer.problem : []);
  if (!first || !asksNextMirror(last)) return last;
  const triesNextRelease = about === "release" && answers.some(mirrorWorks);
  return new import_errors34.Failure({ ...first, related, code: triesNextRelease ? "release-skipped" : "mirror" });
}
function mirrorWorks(answer) {
  return !(answer instanceof import_errors34.Failure) || ABOUT_ONE_RELEASE.includes(answer.problem.code);
}

// src/mirror/ask-in-order.ts
init_files();
init_text();

// src/mirror/directory-mirror.ts
var import_node_path21 = require("node:path");
var import_errors40 = require("./errors.js");
init_platform();
init_version();
init_files();
init_read_text();

// src/mirror/file-mirror.ts
init_collections();
var import_errors39 = require("./errors.js");
init_version();
init_files();

// src/mirror/checksum-file.ts
var import_errors36 = require("./errors.js");
init_digest();

// src/mirror/release-files.ts
var import_errors35 = require("./errors.js");
init_platform();
init_version();
function oneFolder(folder) {
  return { possible: () => [folder], folderWith: async () => folder };
}
function binaryPath(release, platform) {
  return `${formatVersion(release)}/bin/${formatPlatform(platform)}/${executableName("kubectl", platform)}`;
}
function ifForbidden(error) {
  if (!(0, import_errors35.hasCode)(error, "forbidden")) throw error;
  return error;
}

// src/mirror/checksum-file.ts
async function readChecksum(files, path3, fresh) {
  let garbled;
  for (const [algorithm, digits2] of [
    ["sha256", 64],
    ["sha512", 128]
  ]) {
    const text = await files.read(`${path3}.${algorithm}`, { fresh }).catch(ifForbidden);
    if (typeof text !== "string") continue;
    const hex = /^\s*(?:SHA[\d-]+ ?\(.*\) ?= |sha\d+:)?([0-9a-f]+)(?:\s|$)/i.exec(text)?.[1];
    if (hex?.length === digits2) return { algorithm, hex: hex.toLowerCase() };
    garbled ??= algorithm;
  }
  if (garbled) {
    throw corrupt(`The .${garbled} file holds no digest. It may be a web page.`);
  }
  throw (0, import_errors36.failure)(
    "install",
    `Cannot verify ${files.address(path3)}: there is no .sha256 or .sha512 file beside it that may be read.`,
    "Add one to the mirror, or set {checksum} to the binary's digest."
  );
}

// src/mirror/latest-release.ts
var import_promises2 = require("node:timers/promises");
init_collections();
var import_errors37 = require("./errors.js");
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
      return named2 && !(named2 instanceof import_errors37.Failure) ? named2 : first;
    };
    const named = await (isSlow ? Promise.race([first, second()]) : first);
    if (named instanceof import_errors37.Failure) throw named;
    return named;
  });
  async function giveUp() {
    await (0, import_promises2.setTimeout)(SHORT_WAIT_MS, void 0, { ref: false });
    throw (0, import_errors37.failure)(
      "mirror",
      `Cannot read stable.txt from ${label}: it timed out, with no answer in ${seconds(SHORT_WAIT_MS)}.`,
      "Check {mirror}, or try again later."
    );
  }
  return (isNeeded) => isNeeded ? request() : Promise.race([request(), giveUp()]);
}

// src/mirror/proof.ts
var import_errors38 = require("./errors.js");
init_version();
init_read_text();
init_text();
var PROGRAM = /^(7f454c46|4d5a|cffaedfe|cefaedfe|cafebabe|2321)/;
function isProgram(start) {
  return PROGRAM.test(start?.toString("hex", 0, 4) ?? "");
}
async function lookFor(path3, folder) {
  if (path3.endsWith(".txt")) {
    const release = parseRelease((await folder.read(path3, { optional: true }))?.trim() ?? "");
    return release && path3 === `stable-${formatMinor(release.minor)}.txt` ? "proof" : "nothing";
  }
  if (await hasChecksum(path3, folder)) return "proof";
  const start = await folder.firstBytes(path3);
  if (isProgram(start)) return "proof";
  return start && looksLikePage(decodeText(start)) ? "page" : "nothing";
}
async function hasChecksum(path3, folder) {
  try {
    await readChecksum(folder, path3, false);
    return true;
  } catch (error) {
    if ((0, import_errors38.hasCode)(error, "corrupt", "install")) return false;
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
  async function folderFor(path3) {
    return await folders.folderWith(path3) ?? folders.possible()[0];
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
      if (!(named instanceof import_errors39.Failure)) return named;
      firstFailure ??= named;
    }
    return firstFailure;
  }
  const latest = latestFromStableFile(readLatest, label);
  async function signature(release) {
    const path3 = binaryPath(release, platform);
    const files = await folderFor(path3);
    const read = (suffix) => files.read(path3 + suffix, { optional: true }).catch(
      (error) => (0, import_errors39.hasCode)(error, "mirror-down", "mirror-unreachable") ? files.read(path3 + suffix, { optional: true, fresh: true }) : Promise.reject(error)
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
    signature: (release) => signature(release).catch((error) => ({ status: "unreadable", problem: (0, import_errors39.problemOf)(error) })),
    async latest(isNeeded) {
      newest = await latest(isNeeded);
      return newest;
    },
    async releases(minor) {
      const named = newest?.minor === minor ? newest : await newestPatchOf(minor);
      if (!(named instanceof import_errors39.Failure)) {
        return Array.from({ length: named.patch + 1 }, (_, back) => ({ minor, patch: named.patch - back }));
      }
      log.info(`The newest patch of ${formatMinor(minor)} is unknown: ${named.problem.cause}`);
      return [];
    },
    async has(release) {
      const path3 = binaryPath(release, platform);
      return (await folders.folderWith(path3))?.exists(path3) ?? false;
    },
    async fetch(release, file, options) {
      const path3 = binaryPath(release, platform);
      const [likeliest] = folders.possible();
      const download = fetchFrom(likeliest, path3, file, options);
      if (await gaveProgram(download, file)) return true;
      const files = await folderFor(path3);
      if (files === likeliest) return download;
      file.reset();
      return fetchFrom(files, path3, file, options);
    }
  };
}
async function fetchFrom(files, path3, file, options) {
  const copied = files.copy(path3, file, options);
  const expected = options.verify ? readChecksum(files, path3, options.fresh) : void 0;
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
    if ((0, import_errors39.hasCode)(error, "forbidden", "corrupt")) return false;
    throw error;
  }
}
async function readStableFile(files, name, minor) {
  const text = await files.read(name, { optional: minor !== void 0 });
  const release = parseRelease(text?.trim() ?? "");
  if (release && !release.pre && release.minor === (minor ?? release.minor)) return release;
  const of = minor === void 0 ? "" : ` of ${formatMinor(minor)}`;
  const fault = text === void 0 ? "is not there" : `does not name a stable release${of}`;
  return (0, import_errors39.failure)(
    "mirror",
    `${files.address(name)} ${fault}.`,
    "Check {mirror}, or set {version} to a minor."
  );
}

// src/mirror/directory-mirror.ts
function releaseFolder(root) {
  const names = namesIn(root);
  const direct = !names.includes("release") && names.some((name) => name.startsWith("v") && parseRelease(name));
  return direct ? root : (0, import_node_path21.join)(root, "release");
}
function releasesIn(root, platform) {
  const folder = releaseFolder(root);
  return stableReleases(namesIn(folder)).filter(
    (release) => isFile((0, import_node_path21.join)(folder, binaryPath(release, platform)))
  );
}
function directoryFiles(folder) {
  const at = (path3) => (0, import_node_path21.join)(folder, path3);
  return {
    address: at,
    read: async (path3) => isFile(at(path3)) ? readText(at(path3), "the mirror's file") : void 0,
    exists: async (path3) => isFile(at(path3)),
    async copy(path3, file) {
      const stats = statOf(at(path3));
      if (!stats?.isFile()) return false;
      file.expect(stats.size);
      let position2 = 0;
      try {
        for (const chunk of chunksOf(at(path3))) {
          file.write(chunk, position2);
          position2 += chunk.length;
        }
      } catch (error) {
        if (error instanceof import_errors40.Failure) throw error;
        throw (0, import_errors40.failure)(
          "mirror",
          `Cannot read ${at(path3)} (${(0, import_errors40.codeOf)(error)}).`,
          "Let this user read the mirror."
        );
      }
      return true;
    }
  };
}
function directoryMirror(root, { platform, log }) {
  const folder = releaseFolder(root);
  const at = (path3) => (0, import_node_path21.join)(folder, path3);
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
        throw (0, import_errors40.failure)(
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
var import_errors46 = require("./errors.js");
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
var import_errors45 = require("./errors.js");
var END_IN_RELEASE = "If the mirror has a release folder, end {mirror} in /release.";
function eitherLayout(candidates) {
  let layout;
  const searches = /* @__PURE__ */ new Map();
  const oneAtATime2 = pLimit(1);
  async function search(path3) {
    try {
      layout ??= await findLayout(path3, candidates);
      return layout && candidates[layout];
    } catch (error) {
      if ((0, import_errors45.hasCode)(error, "release-skipped")) layout = "usual";
      throw error;
    }
  }
  return {
    possible: () => layout ? [candidates[layout]] : [candidates.usual, candidates.flatOnTrial],
    folderWith: (path3) => memo(searches, path3, () => oneAtATime2(() => search(path3)))
  };
}
async function findLayout(path3, { usual, flatOnTrial }) {
  const inUsual = await lookFor(path3, usual).catch(ifForbidden);
  if (inUsual === "proof") return "usual";
  const inFlat = await lookFor(path3, flatOnTrial).catch((error) => failedOutside(path3, error));
  if (inFlat === "proof") return "flat";
  if (inUsual instanceof import_errors45.Failure) throw inUsual;
  if (inUsual === "nothing" && inFlat !== "nothing") throw refusal(flatOnTrial.address(path3), inFlat);
}
function failedOutside(path3, error) {
  if (!(0, import_errors45.hasCode)(error, "mirror", "mirror-down")) return ifForbidden(error);
  const { cause, remedy: remedy2 } = error.problem;
  throw (0, import_errors45.failure)(path3.endsWith(".txt") ? "mirror" : "release-skipped", cause, `${remedy2} ${END_IN_RELEASE}`);
}
function refusal(url, found) {
  const cause = found instanceof import_errors45.Failure ? found.problem.cause : `${url} is a web page, such as a login page.`;
  return (0, import_errors45.failure)("forbidden", cause, `Check {mirror} and {mirror-token}. ${END_IN_RELEASE}`);
}

// src/mirror/http-mirror.ts
init_time_limits();
var OUTSIDE_ANSWER_MS = 3e4;
function httpMirror({ base, query, mirrorToken: mirrorToken2, hasReleaseFolder }, { platform, deadline: overall, answerMs, connectMs, isFirst, host, log }) {
  const client = createClient({ idleMs: IDLE_MS, answerMs, connectMs }, host, log);
  const credentials = credentialsFor(new URL(base), mirrorToken2);
  const ifRefused = loginRemedy(mirrorToken2, isFirst);
  let trust = trustOf(new URL(base));
  const smallFiles = /* @__PURE__ */ new Map();
  function explain(verb, url) {
    return (error) => {
      if (!hasStatus(error, 403)) return mirrorFailure(`${verb} ${url}`, overall(), () => ifRefused)(error);
      throw (0, import_errors46.failure)(
        "forbidden",
        `${url} gave 403 Forbidden: either the file is missing, as S3 and CloudFront answer then, or access is denied.`,
        `${aboutProxy(error)}If it is missing, copy it to the mirror. Otherwise: ${ifRefused}`
      );
    };
  }
  function folderAt(url, longestAnswerMs) {
    const address = (path3) => `${url}/${path3}`;
    async function send(path3, deadline, request = {}) {
      const target = new URL(address(path3) + query);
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
    function ask(verb, path3, deadline, attempt) {
      return retrying(withBackoff, deadline, attempt).catch(ifMissing).catch(explain(verb, address(path3)));
    }
    async function exists(path3) {
      const reply = await ask(
        "look for",
        path3,
        overall(),
        () => send(path3, overall(), { method: "HEAD" }).catch((error) => {
          if (!hasStatus(error, 400, 403, 405, 501)) throw error;
          return send(path3, overall(), { headers: { range: "bytes=0-0" } });
        })
      );
      if (!reply) return false;
      discard(reply.body);
      return !reply.body.headers["content-type"]?.startsWith("text/html");
    }
    function firstBytes(path3) {
      return ask(
        "look for",
        path3,
        overall(),
        async () => readStart((await send(path3, overall())).body, overall())
      );
    }
    function read(path3, { optional, fresh }) {
      const deadline = optional ? shortDeadline(overall()) : overall();
      return ask("read", path3, deadline, async () => {
        const { body } = await send(path3, deadline, { headers: cacheHeaders(fresh) });
        return decodeText(await readBody(body, deadline, LIMITS.textBytes));
      });
    }
    return {
      address,
      exists,
      firstBytes,
      read: (path3, options) => options.fresh ? read(path3, options) : memo(smallFiles, address(path3), () => read(path3, options)),
      copy: (path3, file, options) => downloadFile(
        (deadline, headers) => send(path3, deadline, { headers }),
        file,
        overall(),
        options
      ).catch(explain("download", address(path3)))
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
  const mirrors2 = addresses.map((address) => {
    const answerMs = address === addresses.at(-1) ? void 0 : Math.min(ANSWER_MS, downloadTimeoutMs / addresses.length);
    const options = { platform, deadline, answerMs, connectMs, isFirst: address === addresses[0], host, log };
    return { address, open: once(() => openMirror(address, options)) };
  });
  async function ask(about, question) {
    const answers = [];
    for (const { address, open } of mirrors2) {
      const outage = outages.get(address);
      const answer = outage ? new import_errors50.Failure(outage) : await open().then(question).catch((error) => new import_errors50.Failure((0, import_errors50.problemOf)(error)));
      answers.push(answer);
      if (!asksNextMirror(answer)) break;
      if (answer instanceof import_errors50.Failure && !outages.has(address)) noteFailure(address, answer.problem);
    }
    const combined = combineAnswers(answers, about);
    if (combined instanceof import_errors50.Failure) throw combined;
    return combined;
  }
  function noteFailure(address, problem) {
    const isOutage = problem.code === "mirror-unreachable" || several && problem.code === "mirror-down";
    if (isOutage) outages.set(address, problem);
    if (!several) return;
    if (isOutage && address.kind === "directory") log.warn((0, import_errors50.withOutcome)(problem, "Skipping it."));
    else log.info(`Skipping ${address.label}. ${problem.cause}`);
  }
  return ask;
}
async function openMirror(address, options) {
  if (address.kind === "http") return httpMirror(address, options);
  if (address.kind === "oci") return (await Promise.resolve().then(() => (init_registry_mirror(), registry_mirror_exports))).ociMirror(address, options);
  if (statOf(address.path)?.isDirectory()) return directoryMirror(address.path, options);
  throw (0, import_errors50.failure)(
    "mirror-down",
    `{mirror} ${quote(address.label)} is not a directory on this machine.`,
    "Mount it, name another, or start a URL with https:// or oci://."
  );
}

// src/policy/choice/fallback.ts
var import_errors56 = require("./errors.js");

// src/policy/versions/window.ts
init_constraint();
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
  return clusters.flatMap(serversOf).map(({ version: version2 }) => version2);
}
function windowOf(clusters, maxSkew) {
  let [low, high] = [0, Number.POSITIVE_INFINITY];
  for (const cluster of clusters) {
    const minors = serverVersions([cluster]).map(({ minor }) => minor);
    const [oldest, newest] = [Math.min(...minors), Math.max(...minors)];
    const skew2 = oldest === newest ? maxSkew : 1;
    low = Math.max(low, newest - skew2);
    high = Math.min(high, oldest + skew2, cluster.legacyPlugin ? LAST_V1ALPHA1_MINOR : high);
  }
  return Array.from({ length: Math.max(high - low + 1, 0) }, (_, index) => low + index);
}
function supports(minor, cluster, maxSkew) {
  return windowOf([cluster], maxSkew).includes(minor);
}
function rankedWindow(clusters, maxSkew, constraint2) {
  const servers = clusters.flatMap(serversOf);
  const skewWarnings = (minor) => servers.filter(({ binaryMinor }) => binaryMinor !== void 0 && binaryMinor - minor > 1).length;
  const distance = (minor) => constraint2.latest ? 0 : Math.max(...servers.map(({ version: version2 }) => Math.abs(version2.minor - minor)));
  return windowOf(clusters, maxSkew).filter((minor) => patchBounds(constraint2, minor)).sort((a, b) => skewWarnings(a) - skewWarnings(b) || distance(a) - distance(b) || b - a);
}
var MAINTAINED_MINORS = 3;
function maintainedMinors(newest) {
  return [newest - 1, newest, newest - 2].filter((minor) => minor >= 0);
}

// src/policy/choice/find-kubectl.ts
var import_errors55 = require("./errors.js");
init_constraint();
init_version();

// src/policy/choice/messages.ts
var import_errors51 = require("./errors.js");
init_text();
init_constraint();

// src/policy/versions/messages.ts
init_collections();
init_text();
init_constraint();
init_version();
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
function aboutServers(cluster) {
  const name = nameOfContext(cluster.context);
  const notes = [];
  if (cluster.otherServers?.length) {
    const found = listOf(reportedVersions(cluster));
    notes.push(`The servers of ${name} differ, as during an upgrade: ${found}. kubectl must fit them all.`);
  }
  for (const { version: version2, binaryMinor } of serversOf(cluster)) {
    if (binaryMinor === void 0) continue;
    notes.push(
      `The server of ${name} is ${formatMinor(binaryMinor)} and emulates ${formatMinor(version2.minor)}, so it counts as ${formatMinor(version2.minor)}.`
    );
  }
  return notes;
}
function aboutWindow({ clusters, minors }, constraint2) {
  const limit = constraint2.text && ` and ${describeConstraint(constraint2)}`;
  return `kubectl minors that fit ${versionsOfClusters(clusters)}${limit}, best first: ${minors.map(formatMinor).join(", ")}.`;
}
function tooFarApart(clusters, maxSkew) {
  return {
    code: "too-far-apart",
    cause: `No single kubectl fits ${versionsOfClusters(clusters)}: they are too far apart for {max-skew} ${maxSkew}.`,
    remedy: ""
  };
}
function emptyWindow(clusters, minors, constraint2) {
  if (minors.length > 0) {
    return {
      code: "empty-window",
      cause: `${describeConstraint(constraint2)} does not fit ${clusters.length > 1 ? "clusters" : "cluster"} ${versionsOfClusters(clusters)}: kubectl must be ${anyMinorOf(minors)}.`,
      remedy: `Remove or change ${constraint2.isFromFile ? "{version-file}" : "{version}"}.`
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
init_constraint();
init_version();
function downloadOrder(minor, listed, rules) {
  const { constraint: constraint2, patch, clusters } = rules;
  const bounds = patchBounds(constraint2, minor);
  if (!bounds) return [];
  if (constraint2.exact) return [constraint2.exact];
  const newest = listed.filter((release) => allows(constraint2, release)).slice(0, 3);
  const latest = listed.length > 0 ? newest.map((release) => release.patch) : [bounds.highest];
  const own = clusters.filter((cluster) => cluster.minor === minor).sort((a, b) => compareVersions(b, a)).map((cluster) => cluster.patch);
  const preferred = { latest: [...latest, ...own], cluster: own, zero: [] }[patch];
  return unique([...preferred, bounds.lowest]).flatMap((number) => number === void 0 ? [] : { minor, patch: number }).filter((release) => allows(constraint2, release));
}
function reuseOrder(releases, minors, constraint2) {
  const rank = ({ release }) => minors.indexOf(release.minor);
  const mayBeAllowed = ({ release, patchIsUnknown }) => patchIsUnknown ? patchBounds(constraint2, release.minor) !== void 0 : allows(constraint2, release);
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
function notOnMirror(tried, reason, mirror2, platform) {
  const cause = `The mirror ${mirror2} ${reason ? "gave" : "has"} none of these for ${formatPlatform(platform)}: ${versions(tried)}.`;
  const remedy2 = "Check the mirror's address, and that the version is published and has been copied there.";
  if (!reason) return { code: "mirror", cause, remedy: remedy2 };
  return { ...reason, code: "mirror", cause: `${reason.cause} ${cause}` };
}
function withSyncCommand(lack, { path: path3, releases }, { minors: [minor = 0], constraint: constraint2, openEnded, clusters }, { platform, patch }) {
  const takesNewest = patch === "latest" && patchBounds(constraint2, minor)?.highest === void 0;
  const [release] = takesNewest ? [] : downloadOrder(minor, [], { constraint: constraint2, patch, clusters });
  const best = release ? formatVersion(release) : formatMinor(minor);
  const wanted = openEnded ? constraint2.text && quote(constraint2.text) : best;
  const flags = `${wanted && ` --version ${wanted}`}${openEnded && patch !== "latest" ? " --patch zero" : ""}`;
  const command = `kubectl-skew sync ${quote(path3)}${flags} --platform ${formatPlatform(platform)}`;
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
function noRelease(requirement, reason) {
  const need = describe(requirement) && ` A kubectl${describe(requirement)} is needed.`;
  return { ...reason, code: "unavailable", cause: reason.cause + need };
}
function withFailedFallback(problem, reason) {
  return (0, import_errors51.withRelated)(
    (0, import_errors51.withOutcome)(problem, "There is no kubectl to fall back to."),
    (0, import_errors51.withLead)("The fallback failed", reason)
  );
}
function describe({ clusters, minors, constraint: constraint2 }) {
  const limit = isLimited(constraint2) ? ` for ${describeConstraint(constraint2)}` : "";
  const fits = clusters.length > 0 && !constraint2.exact;
  return fits ? `${limit} that fits cluster ${versions(clusters)} (${anyMinorOf(minors)})` : limit;
}

// src/policy/choice/probe-again.ts
var import_errors53 = require("./errors.js");

// src/policy/versions/groups.ts
var import_errors52 = require("./errors.js");
function groupClusters(clusters, { maxSkew, constraint: constraint2 }) {
  const together = windowOf(clusters, maxSkew).length > 0;
  for (const part of together ? [clusters] : clusters.map((cluster) => [cluster])) {
    if (rankedWindow(part, maxSkew, constraint2).length > 0) continue;
    throw new import_errors52.Failure(emptyWindow(part, windowOf(part, maxSkew), constraint2));
  }
  let waiting2 = clusters.map((cluster) => ({
    cluster,
    minors: rankedWindow([cluster], maxSkew, constraint2)
  }));
  const groups = [];
  while (waiting2.length > 0) {
    const pivot = Math.min(...waiting2.map(({ minors }) => Math.max(...minors)));
    const members = waiting2.filter(({ minors }) => minors.includes(pivot)).map(({ cluster }) => cluster);
    const group = { clusters: members, minors: rankedWindow(members, maxSkew, constraint2) };
    if (members[0] === clusters[0]) groups.unshift(group);
    else groups.push(group);
    waiting2 = waiting2.filter(({ minors }) => !minors.includes(pivot));
  }
  return groups;
}

// src/policy/choice/probe-again.ts
init_version();

// src/policy/choice/requirement.ts
init_constraint();
function forGroup({ clusters, minors }, { constraint: constraint2, checkLatest }) {
  return { minors, constraint: constraint2, checkLatest, clusters: serverVersions(clusters) };
}
function forVersion({ constraint: constraint2, checkLatest }) {
  return {
    minors: allowedMinors(constraint2),
    constraint: constraint2,
    checkLatest: checkLatest || !isLimited(constraint2),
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
    if (!await findsOtherServers(clusters.filter(({ version: version2 }) => version2.minor !== minor))) return;
    throw (0, import_errors53.failure)("other-servers", "Further probes have found other servers.", "");
  }
  try {
    if (clusters.length > 1 && windowOf(clusters, rules.maxSkew).length === 0) {
      throw new import_errors53.Failure(tooFarApart(clusters, rules.maxSkew));
    }
    const [group] = groupClusters(clusters, rules);
    world.log.info(aboutWindow(group, rules.constraint));
    return await choose({ ...forGroup(group, rules), confirm });
  } catch (error) {
    const mayWiden = rules.maxSkew === 0 && windowOf(clusters, 1).length > 0;
    const startsAgain = (0, import_errors53.hasCode)(error, "empty-window", "unavailable", "too-far-apart") ? mayWiden && await findsOtherServers(clusters) : (0, import_errors53.hasCode)(error, "other-servers");
    if (!startsAgain) throw error;
    return chooseInWindow(clusters, rules, world, choose);
  }
}
function addServers(cluster, answers) {
  if (answers.length === 0) return Object.assign(cluster, { otherServers: [] });
  const servers = cluster.remembered ? answers : [...answers, ...serversOf(cluster)];
  const distinct2 = new Map(
    servers.map(({ version: version2, reported, binaryMinor }) => [
      keyOf({ version: version2, binaryMinor }),
      { version: version2, reported, binaryMinor }
    ])
  );
  const [oldest, ...otherServers] = [...distinct2.values()].sort(
    (a, b) => compareVersions(a.version, b.version)
  );
  return Object.assign(cluster, oldest, { otherServers, remembered: void 0 });
}
function describeServers(clusters) {
  return clusters.flatMap(serversOf).map(keyOf).join();
}
function keyOf({ version: version2, binaryMinor }) {
  return `${formatVersion(version2)} ${binaryMinor}`;
}

// src/policy/choice/reuse.ts
init_version();
async function findLocal({ minors, constraint: constraint2, confirm }, world) {
  async function bestOf(kubectls) {
    const [first] = reuseOrder(kubectls, minors, constraint2);
    if (!first) return void 0;
    const checked2 = await ifUsable(first, world);
    if (checked2 && !first.patchIsUnknown && compareVersions(checked2.release, first.release) === 0)
      return checked2;
    return bestOf(kubectls.flatMap((kubectl) => kubectl === first ? checked2 ?? [] : kubectl));
  }
  const named = world.local.named();
  let best = await bestOf(named);
  if (best?.release.minor !== minors[0]) best = await bestOf([...named, ...await world.local.onPath()]);
  if (best) await confirm?.(best.release.minor);
  return best;
}
async function ifUsable(kubectl, { local }) {
  const checked2 = await local.check(kubectl);
  return "whyUnusable" in checked2 ? void 0 : checked2;
}
async function listLocal(world) {
  const all = [...world.local.named(), ...await world.local.onPath()];
  const checked2 = await Promise.all(all.map((kubectl) => ifUsable(kubectl, world)));
  return checked2.filter((kubectl) => kubectl !== void 0).sort((a, b) => compareVersions(b.release, a.release));
}

// src/policy/choice/search-mirror.ts
var import_errors54 = require("./errors.js");
init_constraint();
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
async function listPublished(which, requirement, rules, world) {
  const search = startSearch(requirement, rules, world, async (release) => {
    if (!await world.mirror.has(release)) return void 0;
    await requirement.confirm?.(release.minor);
    return release;
  });
  return search[which](await downloadableMinors(requirement, rules, world));
}
async function latestRelease(world, hasAlternative) {
  try {
    return await world.mirror.latest(false);
  } catch (error) {
    if (await hasAlternative?.()) throw error;
    return world.mirror.latest(true);
  }
}
function latestIfKnown({ mirror: mirror2 }) {
  return mirror2.latest(false).catch(() => void 0);
}
async function downloadableMinors({ minors, openEnded, constraint: constraint2 }, { platform }, world, hasAlternative) {
  const built = minors.filter((minor) => minor >= firstBuild(platform));
  if (built.length === 0) throw new import_errors54.Failure(neverBuilt(platform));
  if (!openEnded || built.length === 1) return built;
  const isEndless = built.some((minor) => minor > FARTHEST_BOUND);
  const latest = await (isEndless ? latestRelease(world, hasAlternative) : latestIfKnown(world));
  if (latest?.listed) world.log.info(`The choice is among ${newestMinors(latest)}.`);
  const published = built.filter((minor) => !latest || minor <= latest.minor);
  if (published.length === 0) return built.slice(-1);
  return isLimited(constraint2) ? published : published.slice(0, MAINTAINED_MINORS);
}
function startSearch(requirement, rules, world, attempt) {
  const { constraint: constraint2, clusters } = requirement;
  const skipped = [];
  let firstProblem;
  const goOnAfter = (code) => (error) => {
    if (!(0, import_errors54.hasCode)(error, code)) throw error;
    firstProblem ??= error.problem;
    return void 0;
  };
  async function searchMinor(minor) {
    const needsList = rules.patch === "latest" && !constraint2.exact;
    const listed = needsList ? await world.mirror.releases(minor).catch(goOnAfter("mirror")) : [];
    for (const release of downloadOrder(minor, listed ?? [], { constraint: constraint2, patch: rules.patch, clusters })) {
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
      throw new import_errors54.Failure(directory ? withSyncCommand(lack, directory, requirement, rules) : lack);
    }
    if (tried.length > 0) world.log.info(`Not on the mirror: ${versions(tried)}.`);
    if (firstProblem) {
      world.log.warn(
        (0, import_errors54.withOutcome)(firstProblem, "Going on without it, so a newer release may have been missed.")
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
  const unavailable = async (reason) => new import_errors55.Failure(noKubectl(requirement, await listLocal(world), reason, rules));
  if (!requirement.checkLatest || !rules.allowDownload) {
    const local = await findLocal(requirement, world);
    if (local) return local;
  }
  if (!rules.allowDownload) throw await unavailable(NO_DOWNLOADS);
  try {
    return await downloadBest(requirement, rules, world);
  } catch (error) {
    if (!(0, import_errors55.hasCode)(error, "mirror")) throw error;
    const local = await findLocal(requirement, world);
    if (!local) throw await unavailable(error.problem);
    const outcome = `Using the local kubectl ${formatVersion(local.release)}, which may not be the latest.`;
    world.log.warn((0, import_errors55.withOutcome)(error.problem, outcome));
    return local;
  }
}
function isLackOfKubectl(error, { constraint: constraint2 }) {
  return (0, import_errors55.hasCode)(error, "empty-window") || (0, import_errors55.hasCode)(error, "unavailable") && !constraint2.exact;
}
function findUnsupported(rules, world) {
  return isLimited(rules.constraint) ? reuseOrDownload(forVersion(rules), rules, world) : newestLocal(rules, world);
}
function newestLocal(rules, world) {
  return findLocal(forVersion(rules), world);
}

// src/policy/choice/fallback.ts
async function forMaintained(rules, world) {
  try {
    if (!rules.allowDownload) throw new import_errors56.Failure(NO_DOWNLOADS);
    const latest = await latestRelease(world, async () => await newestLocal(rules, world) !== void 0);
    return forMinors(maintainedMinors(latest.minor), rules);
  } catch (error) {
    if (!(0, import_errors56.hasCode)(error, "mirror")) throw error;
    const local = await newestLocal(rules, world);
    const problem = local ? error.problem : noKubectl(forVersion(rules), await listLocal(world), error.problem, rules);
    throw new import_errors56.Failure({ ...problem, code: "unavailable" });
  }
}
async function findAnyKubectl(rules, world) {
  const local = await newestLocal(rules, world);
  if (local) return local;
  const requirement = rules.constraint.text ? forVersion(rules) : await forMaintained(rules, world);
  return reuseOrDownload(requirement, rules, world);
}

// src/install/world.ts
init_version();
init_files();

// src/cache/temp-file.ts
var import_node_crypto4 = require("node:crypto");
var import_node_fs20 = require("node:fs");
var import_node_path27 = require("node:path");
init_collections();
var import_errors57 = require("./errors.js");
init_limits();
init_digest();
var import_exit5 = require("./exit.js");
init_owner();
function createTempFile(path3) {
  const stopWatching = (0, import_exit5.onProcessEnd)(discard2);
  const fd = (0, import_node_fs20.openSync)(path3, "wx", 384);
  giveToOwner(path3);
  const close = once(() => (0, import_node_fs20.closeSync)(fd));
  let hash = (0, import_node_crypto4.createHash)("sha256");
  let [hashed, bytes] = [0, 0];
  let total;
  let archive;
  function withinLimit(size) {
    if (size > LIMITS.binaryBytes) {
      throw (0, import_errors57.failure)(
        "limit",
        `The mirror's kubectl is ${overLimit(LIMITS.binaryBytes)}.`,
        "Check that the mirror serves kubectl releases."
      );
    }
  }
  function discard2() {
    stopWatching();
    (0, import_errors57.bestEffort)(() => close());
    (0, import_errors57.bestEffort)(() => whileHeld(() => (0, import_node_fs20.rmSync)(path3, { force: true })));
  }
  function sha256() {
    hashed += updateFromFile(hash, path3, hashed);
    return hash.copy().digest("hex");
  }
  return {
    path: path3,
    progress: () => archive?.progress() ?? { bytes, total },
    createArchive() {
      archive = createTempFile(`${path3}.archive`);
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
          done += (0, import_node_fs20.writeSync)(fd, chunk, done, chunk.length - done, position2 + done);
        }
      } catch (error) {
        const cause = (0, import_errors57.isDiskFull)(error) ? "the disk is full" : "the write failed";
        throw (0, import_errors57.failure)(
          "file",
          `Cannot store kubectl in ${(0, import_node_path27.join)(path3, "..")}: ${cause} (${(0, import_errors57.codeOf)(error)}).`,
          "Free some space there."
        );
      }
      bytes += chunk.length;
      if (position2 !== hashed) return;
      hash.update(chunk);
      hashed += chunk.length;
    },
    reset() {
      if (bytes > 0) (0, import_node_fs20.ftruncateSync)(fd);
      [hash, hashed, bytes, total] = [(0, import_node_crypto4.createHash)("sha256"), 0, 0, void 0];
    },
    check: (expected, what) => checkDigest(
      expected,
      expected.algorithm === "sha256" ? sha256() : hashFile(path3, expected.algorithm),
      what
    ),
    finish() {
      (0, import_node_fs20.fchmodSync)(fd, 493);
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
var import_node_path28 = require("node:path");
var import_errors59 = require("./errors.js");
init_version();
init_digest();
init_files();
init_text();

// src/install/check-signature.ts
var import_node_crypto5 = require("node:crypto");
init_collections();
var import_errors58 = require("./errors.js");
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
    throw (0, import_errors58.failure)(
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
      const verifier = (0, import_node_crypto5.createVerify)(hash);
      updateFromFile(verifier, binary);
      return (0, import_errors58.bestEffort)(() => verifier.verify(publicKey, Buffer.from(files.sig, "base64"))) ?? false;
    };
    const matches2 = (HASHES[publicKey.asymmetricKeyDetails?.namedCurve ?? ""] ?? ["sha256"]).some(
      isSignedWith
    );
    return { status: "checked", signer: { identity, issuer }, matches: matches2 };
  };
}

// src/install/fetch-verified.ts
var PROGRESS_MS = 100;
async function fetchVerified(release, mirror2, temp, settings, host, log) {
  const { platform, checksum: checksum2 } = settings;
  const name = `kubectl ${formatVersion(release)}`;
  const refuse2 = (problem) => new import_errors59.Failure((0, import_errors59.withLead)(`Cannot use ${name} from ${mirror2.label}`, problem));
  function orRefuse(judge) {
    try {
      return judge();
    } catch (error) {
      throw refuse2((0, import_errors59.problemOf)(error));
    }
  }
  async function fetch(fresh) {
    temp.reset();
    const found = await withProgress(
      name,
      temp,
      log,
      () => mirror2.fetch(release, temp, { verify: checksum2 === void 0, fresh })
    );
    if (found && typeof checksum2 === "object") temp.check(checksum2);
    if (found && looksLikePage(startOf(temp.path))) throw corrupt("The file is empty, or is a web page.");
    return found;
  }
  async function fetchAgain(first) {
    if (!(0, import_errors59.hasCode)(first, "corrupt")) throw first;
    log.info(`The download of ${name} is damaged. ${first.problem.cause} Trying once more.`);
    const second = await fetch(true).catch((error) => error);
    if (second === true) return true;
    const { problem } = (0, import_errors59.hasCode)(second, "corrupt") ? second : first;
    const remedy2 = "Check that {checksum} is the one for this version and platform.";
    throw refuse2(typeof checksum2 === "object" ? { ...problem, remedy: remedy2 } : problem);
  }
  const download = fetch(false).catch(fetchAgain);
  const signature = checksSignature(settings) ? mirror2.signature(release).then((files) => prepareSignatureCheck(files, settings.trustedRoot)) : void 0;
  signature?.catch(() => {
  });
  if (!await download) return void 0;
  const sha256 = temp.finish();
  const check = (await signature)?.(temp.path);
  const { verified, note } = orRefuse(
    () => verifyDownload({ release, sha256, from: mirror2.trust(), signature: check }, settings)
  );
  if (note) log.info(note);
  const runsHere = platform.os === host.os && platform.arch === host.arch;
  const actual = runsHere ? await identifyDownloaded(temp.path, host) : release;
  if (typeof actual === "string") {
    const remedy2 = `Check that the mirror has the right file for this platform, and that programs may run from ${(0, import_node_path28.dirname)(temp.path)}.`;
    throw refuse2({ code: "install", cause: actual, remedy: remedy2 });
  }
  const warning = orRefuse(() => checkReportedVersion(actual, release, verified));
  if (warning) log.warn(warning);
  const reported = warning && actual;
  const signer2 = verified === "signature" ? settings.signer : void 0;
  return { verified, evidence: { sha256, verified: verified !== "none", signer: signer2, reported } };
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
async function downloadKubectl(release, mirror2, settings, host, log) {
  const { cache, temp } = prepareDownload(release, settings, host, log);
  try {
    const fetched = await fetchVerified(release, mirror2, temp, settings, host, log);
    if (!fetched) return void 0;
    const { evidence, verified } = fetched;
    const path3 = storeEntry(cache, release, temp.path, evidence);
    return { release, path: path3, source: "download", inOurCache: true, verified, mirror: mirror2.label };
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
    const path3 = paths.find(statOf);
    return path3 ? { path: path3, releases: releasesIn(path3, settings.platform) } : void 0;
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
function askingOnce({ local, mirror: mirror2, probeAgain, log }) {
  const limit = pLimit(CONCURRENCY);
  const answers = /* @__PURE__ */ new Map();
  const kept = (question, ask) => memo(answers, question, ask);
  const named = once(local.named);
  const downloads = [];
  async function download(release) {
    const kubectl = await mirror2.download(release);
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
      ...mirror2,
      // Once we have waited long for the latest release, that answer is the better one.
      latest: (isNeeded) => kept(`latest ${isNeeded || answers.has("latest true")}`, () => mirror2.latest(isNeeded)),
      releases: (minor) => kept(`releases ${minor}`, () => limit(() => mirror2.releases(minor))),
      has: (release) => kept(`has ${formatVersion(release)}`, () => limit(() => mirror2.has(release))),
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
  const checksum2 = checksumForAnyKubectl(settings, host.arch);
  const here = { ...settings, checksum: checksum2, platform: { ...settings.platform, arch: host.arch } };
  return findAnyKubectl(here, openWorld(here, host, log));
}

// src/kubeconfig/sources.ts
var import_node_path29 = require("node:path");
init_collections();
var import_errors61 = require("./errors.js");
init_limits();
init_files();
init_host();
init_read_text();
init_text();

// src/kubeconfig/parse.ts
var import_errors60 = require("./errors.js");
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
    if (!(0, import_errors60.hasCode)(error, "file")) throw error;
    return error;
  });
  const isError = parsed instanceof import_errors60.Failure;
  const inside = isError || typeof parsed === "string" ? unwrap(text, what) : void 0;
  if (inside !== void 0) {
    return { file: await parseYaml(dedent(plainSpaces(inside)), what), isRepaired: true };
  }
  if (isError) throw parsed;
  return { file: parsed, isRepaired: text !== pasted };
}
function unwrap(text, what) {
  const refuse2 = (wrapper, remedy2) => (0, import_errors60.failure)(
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
  const inside = line.startsWith('"') ? (0, import_errors60.bestEffort)(() => JSON.parse(line)) : line.replace(/^'(.*)'$/, "$1").replace(/(\\r)?\\n/g, "\n");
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

// src/kubeconfig/sources.ts
var VARIABLE = /\$[\w{(]|%\w+%/;
var SERVICE_ACCOUNT = "/var/run/secrets/kubernetes.io/serviceaccount";
function defaultFiles(host) {
  return defaultPaths(homeOf(host), host).filter(mayExist);
}
function filesOfKubectl(host) {
  const home = homeOf(host) ?? ".";
  const inHome = (name) => pathAsOpened((0, import_node_path29.join)(home, ".kube", name), host);
  return defaultPaths(home, host).map((path3) => !mayExist(path3) && path3 === inHome("config") ? inHome(".kubeconfig") : path3).filter((path3) => mayExist(path3) || isNotUtf8(path3));
}
function defaultPaths(home, host) {
  const { KUBECONFIG } = host.env;
  const paths = KUBECONFIG ? splitPaths(KUBECONFIG, host) : home ? [(0, import_node_path29.join)(home, ".kube", "config")] : [];
  return unique(paths.map((path3) => pathAsOpened(path3, host)));
}
function closedFolder(host) {
  const path3 = defaultFiles(host).find((file) => !statOf(file));
  if (!path3) return void 0;
  const cause = `Cannot look for the kubeconfig ${path3}: permission is denied.`;
  return {
    code: "no-cluster",
    cause,
    remedy: `Let this user enter its folders, or set ${host.env.KUBECONFIG ? "KUBECONFIG" : "HOME"} or {kubeconfig}.`
  };
}
function sourcesOf(input, host) {
  if (input === void 0) return defaultFiles(host).map((path3) => ({ path: path3 }));
  if (Buffer.byteLength(input) > LIMITS.kubeconfigBytes) {
    throw (0, import_errors61.failure)(
      "limit",
      `{kubeconfig} is ${overLimit(LIMITS.kubeconfigBytes)}.`,
      "Trim it to the contexts in use."
    );
  }
  const value = input.trim();
  if (value.toLowerCase() === "in-cluster") return [{ text: inCluster(host) }];
  const content = contentOf(input);
  if (content !== void 0) return [{ text: content, isContent: true }];
  const exists = (path3) => mayExist(resolvePath(path3, host));
  const paths = splitList(value, /[\r\n]/).flatMap((line) => splitPaths(line, host)).flatMap((path3) => exists(path3) ? [path3] : splitList(path3, ","));
  if (!paths.every(exists) && looksLikeDamagedSecret(value)) {
    throw (0, import_errors61.failure)(
      "kubeconfig",
      "{kubeconfig} is not the path of a file, nor a kubeconfig, nor the base64 of one. Its value is not shown, as it may be secret.",
      "Check that it was copied whole, and encoded no more than once."
    );
  }
  const unexpanded = paths.find((path3) => VARIABLE.test(path3) && !exists(path3));
  if (unexpanded) {
    throw (0, import_errors61.failure)(
      "kubeconfig",
      `{kubeconfig} has ${quote(unexpanded)}, which was not expanded.`,
      "Give the full path, or start it with ~."
    );
  }
  return unique(paths.map((path3) => resolvePath(path3, host))).map((path3) => ({ path: path3 }));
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
function mayHoldSecret(value) {
  return contentOf(value) !== void 0 || looksLikeDamagedSecret(value);
}
function missingFiles(host) {
  return splitPaths(host.env.KUBECONFIG ?? "", host).filter((path3) => !mayExist(pathAsOpened(path3, host)));
}
function whyNoCluster(hasClusters, host) {
  const found = (cause2, remedy2, mayComeLater = false) => ({
    problem: { code: "no-cluster", cause: `${cause2}.`, remedy: remedy2 },
    mayComeLater
  });
  const { KUBECONFIG = "" } = host.env;
  const missing = missingFiles(host);
  if (missing.length > 0 && mayHoldSecret(KUBECONFIG)) {
    return found(
      "KUBECONFIG seems to hold the content of a kubeconfig, and not a path",
      "Write it to a file and name that. Or give it as {kubeconfig}."
    );
  }
  const unexpanded = missing.find((path3) => path3.startsWith("~") || VARIABLE.test(path3));
  if (unexpanded) {
    return found(
      `KUBECONFIG has ${quote(unexpanded)}, which was not expanded`,
      "Give the full path: only a shell expands ~ and variables."
    );
  }
  if (hasClusters) {
    return found("The kubeconfig has no current-context", "Set {context}, or make a context current.", true);
  }
  if (!KUBECONFIG) return void 0;
  const cause = missing.length > 0 ? `${listOf(missing.map(quote))}, which does not exist` : "no file that has a cluster";
  return found(`KUBECONFIG names ${cause}`, "Check the path, and log in to the cluster first.", true);
}
function isPod({ env }) {
  return Boolean(env.KUBERNETES_SERVICE_HOST && env.KUBERNETES_SERVICE_PORT) && isFile(`${SERVICE_ACCOUNT}/token`);
}
function inCluster({ env }) {
  const { KUBERNETES_SERVICE_HOST: address, KUBERNETES_SERVICE_PORT: port } = env;
  if (!address || !port) {
    throw (0, import_errors61.failure)(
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

// src/policy/step/install.ts
var import_errors68 = require("./errors.js");

// src/policy/choice/list-releases.ts
var import_errors62 = require("./errors.js");
var RECENT_MINORS = 6;
async function listReleases(which, requirement, rules, world) {
  if (rules.allowDownload) {
    return listPublished(which, requirement, rules, world).catch((error) => {
      throw (0, import_errors62.hasCode)(error, "mirror") ? new import_errors62.Failure(noRelease(requirement, error.problem)) : error;
    });
  }
  const found = await Promise.all(
    requirement.minors.map((minor) => findLocal({ ...requirement, minors: [minor] }, world))
  );
  const [best, ...others] = found.flatMap((kubectl) => kubectl?.release ?? []);
  if (best) return which === "each" ? [best, ...others] : [best];
  throw new import_errors62.Failure(noKubectl(requirement, await listLocal(world), NO_DOWNLOADS, rules));
}
async function listRecentReleases(rules, world) {
  const latest = await latestRelease(world);
  const minors = forVersion(rules).minors.filter((minor) => minor <= latest.minor);
  return listReleases("each", forMinors(minors.slice(0, RECENT_MINORS), rules), rules, world);
}

// src/policy/step/for-clusters.ts
var import_errors64 = require("./errors.js");

// src/policy/fit.ts
function judgeFit({ isKnownToFit, isHarmless }, { strict, allowUnsupported }) {
  if (isKnownToFit) return "run";
  if (strict) return "refuse";
  return isHarmless || allowUnsupported ? "warn" : "refuse";
}

// src/policy/step/for-clusters.ts
init_constraint();

// src/policy/step/messages.ts
var import_errors63 = require("./errors.js");
init_limits();
init_version();
var SHOWN_FAILURES = 5;
var STOPPING = {
  strict: "Stopping, because {strict} is set.",
  fallback: "Stopping, because {fallback} is fail.",
  "upgrade-to": "Stopping, because {upgrade-to} needs that version.",
  install: "Stopping, because nothing would check the calls of a kubectl that may not fit."
};
var versionsOf = (chosen) => versions(chosen.map(({ release }) => release));
var EMPTY_KUBECONFIG = {
  code: "no-cluster",
  cause: "{kubeconfig} is empty, as it is when a secret or a variable is missing or misspelt.",
  remedy: "Correct the name of the secret or variable.",
  workflowHint: (
    // biome-ignore lint/suspicious/noTemplateCurlyInString: It is a workflow's expression.
    "Only a job that is meant to run without that secret, such as a fork's, should write ${{ secrets.KUBECONFIG || 'auto' }}."
  )
};
function noneFits(reason, { strict, allowUnsupported, constraint: constraint2 }) {
  if (strict) return allowUnsupported ? (0, import_errors63.withOutcome)(reason, STOPPING.strict) : reason;
  const isPin = reason.code === "empty-window" && constraint2.text;
  return isPin ? { ...reason, override: "To use it anyway, set {allow-unsupported}." } : reason;
}
function unsupported(chosen, reason) {
  return (0, import_errors63.withOutcome)(
    reason,
    `Using the unsupported kubectl ${versionsOf(chosen)}, because {allow-unsupported} is set.`
  );
}
function defaultDoesNotFit({ release }, clusters, reason) {
  const names = clusters.map(({ context }) => nameOfContext(context)).join(", ");
  return `The default kubectl ${formatVersion(release)} does not fit ${names}, which is current now. ${reason.cause} Each call of plain kubectl is checked against its own cluster, but the binary in the kubectl-path output is not checked.`;
}
function oneKubectlNeeded(clusters, setting, { maxSkew }) {
  const isForUpgrade = setting === "strict" && clusters.some(({ upgradeStop }) => upgradeStop);
  return {
    ...tooFarApart(clusters, maxSkew),
    outcome: STOPPING[setting],
    remedy: isForUpgrade ? "Upgrade in smaller steps, or use {fallback} fail in place of {strict}." : "Name fewer of them at a time."
  };
}
function severalKubectls(clusters, chosen, { maxSkew, dispatch }) {
  const names = chosen.flatMap(({ release, path: path3 }) => path3 ? `kubectl${formatMinor(release.minor)}` : []);
  const howToCall = names.length > 1 ? `Call them as ${names.join(", ")}; plain kubectl is the first cluster's.` : "";
  const remedy2 = dispatch ? "Plain kubectl follows the context." : howToCall;
  return { ...tooFarApart(clusters, maxSkew), outcome: `Using ${versionsOf(chosen)} for them.`, remedy: remedy2 };
}
var EMPTY_FLEET = {
  code: "no-cluster",
  cause: "The fleet has no cluster.",
  remedy: "Set {kubeconfig} and {context}, or {cluster-version}."
};
function clusterNeeded(sign, setting) {
  const noCluster = {
    code: "no-cluster",
    cause: "No kubeconfig names a cluster.",
    remedy: "Set {kubeconfig} or {cluster-version}.",
    workflowHint: "If a later step logs in, move this step after it."
  };
  return (0, import_errors63.withOutcome)(sign ?? noCluster, STOPPING[setting]);
}
function probesFailed(failures, outcome) {
  const [first, ...related] = failures.slice(0, SHOWN_FAILURES);
  const more = failures.length - SHOWN_FAILURES;
  if (more > 0) related.push({ code: "probe", cause: `${more} more contexts failed.`, remedy: "" });
  return { ...(0, import_errors63.withOutcome)(first, outcome), related };
}
function orSkipTheProbe(problem) {
  return { ...problem, remedy: `${problem.remedy} To choose without a probe, set {cluster-version}.` };
}
function answersNeeded(failures, reason) {
  const override = reason === "install" ? "To install the best guess anyway, add {fallback} matrix." : void 0;
  return { ...orSkipTheProbe(probesFailed(failures, STOPPING[reason])), override };
}
function fallbackFailed(failures, reason) {
  return withFailedFallback(orSkipTheProbe(probesFailed(failures, "")), reason);
}
function someProbesFailed(clusters, failures) {
  return probesFailed(
    failures,
    `Continuing with the ${clusters - failures.length} of ${clusters} clusters that answered.`
  );
}
function allProbesFailed(failures, chosen, reason) {
  const count = failures.length > 1 ? ` these ${failures.length} clusters` : "";
  const outcome = `Falling back to kubectl ${versionsOf(chosen.slice(0, 1))}, which may not fit${count}.`;
  const problem = orSkipTheProbe(probesFailed(failures, outcome));
  return { ...problem, details: `${problem.details ?? ""} ${reason}`.trim() };
}
function tooManyRows(rows) {
  return {
    code: "limit",
    cause: `The matrix has ${rows} rows, and GitHub runs at most ${LIMITS.matrixRows} jobs from one.`,
    remedy: "Name fewer contexts, or use kubectl-versions."
  };
}
var UPGRADE_NEEDS_CLUSTER = {
  code: "upgrade",
  cause: "{upgrade-to} needs the version that the cluster has now.",
  remedy: "Set {kubeconfig} or {cluster-version}."
};
function downgrade(cluster, goal) {
  return {
    code: "upgrade",
    cause: `{upgrade-to} ${formatVersion(goal)} is below the cluster's ${formatVersion(cluster)}, and Kubernetes cannot be downgraded.`,
    remedy: "Name a later version, or remove {upgrade-to}."
  };
}
function stopNotPublished(stop, goal) {
  const missing = stop.patch === void 0 ? `release of ${formatMinor(stop.minor)}` : formatVersion(stop);
  return {
    code: "upgrade",
    cause: `Cannot plan the upgrade to ${formatVersion(goal)}: the mirror names no ${missing}.`,
    remedy: "Check that {upgrade-to} is published, that the mirror is up to date, and that its stable-1.X.txt may be read."
  };
}

// src/policy/step/for-clusters.ts
async function chooseForClusters(clusters, rules, world, find) {
  async function takeUnsupported(error) {
    if (!isLackOfKubectl(error, rules)) throw error;
    if (judgeFit({ isKnownToFit: false, isHarmless: false }, rules) === "refuse") {
      throw new import_errors64.Failure(noneFits(error.problem, rules));
    }
    const chosen = await find.unsupported();
    if (chosen.length === 0) throw error;
    world.log.warn(unsupported(chosen, error.problem));
    return chosen;
  }
  async function takeSeveral(constraint2 = rules.constraint) {
    const groups = groupClusters(clusters, { ...rules, constraint: constraint2 });
    stopIfOneIsNeeded(clusters, void 0, rules);
    const chosen = [];
    for (const group of groups) {
      const found = await (0, import_errors64.orFailure)(find.fitting(group.clusters, { ...rules, constraint: constraint2 }));
      if ((0, import_errors64.hasCode)(found, "too-far-apart")) return takeSeveral(constraint2);
      if ((0, import_errors64.hasCode)(found, "unavailable")) {
        const rest = withoutMinors(constraint2, group.minors);
        if ((0, import_errors64.bestEffort)(() => groupClusters(clusters, { ...rules, constraint: rest })))
          return takeSeveral(rest);
      }
      const [best] = found instanceof import_errors64.Failure ? await takeUnsupported(found) : found;
      if (!chosen.some(({ release }) => release.minor === best.release.minor)) chosen.push(best);
    }
    stopIfOneIsNeeded(clusters, chosen[0], rules);
    const several = severalKubectls(clusters, chosen, rules);
    if (!rules.dispatch && !fitsAsTheyAre(clusters, chosen[0], rules)) world.log.warn(several);
    else world.log.info(`${several.cause} ${several.outcome} ${several.remedy}`.trim());
    return chosen;
  }
  return find.fitting(clusters, rules).catch((error) => (0, import_errors64.hasCode)(error, "too-far-apart") ? takeSeveral() : Promise.reject(error)).catch(takeUnsupported);
}
function stopIfOneIsNeeded(clusters, first, rules) {
  if (rules.strict && !rules.dispatch) throw new import_errors64.Failure(oneKubectlNeeded(clusters, "strict", rules));
  if (rules.fallback === "fail" && !fitsAsTheyAre(clusters, first, rules)) {
    throw new import_errors64.Failure(oneKubectlNeeded(clusters, "fallback", rules));
  }
}
function fitsAsTheyAre(clusters, kubectl, { maxSkew }) {
  const window = windowOf(
    clusters.filter(({ upgradeStop }) => !upgradeStop),
    maxSkew
  );
  return kubectl ? window.includes(kubectl.release.minor) : window.length > 0;
}

// src/policy/step/plan.ts
var import_errors67 = require("./errors.js");
init_limits();
init_constraint();
init_version();

// src/policy/step/fall-back.ts
var import_errors65 = require("./errors.js");
init_constraint();
async function fallBack(failures, rules, world, find) {
  async function choose() {
    const { constraint: constraint2 } = rules;
    if (constraint2.text)
      return [await find(forVersion(rules)), `what ${describeConstraint(constraint2)} allows.`];
    try {
      const maintained = await find(await forMaintained(rules, world));
      return [maintained, `the best fit for ${newestMinors(await latestIfKnown(world))}.`];
    } catch (error) {
      const local = (0, import_errors65.hasCode)(error, "unavailable") && await newestLocal(rules, world);
      if (!local) throw error;
      return [[local], `the newest local kubectl. ${(0, import_errors65.problemOf)(error).cause}`];
    }
  }
  const [candidates, reason] = await choose().catch((error) => {
    throw new import_errors65.Failure(fallbackFailed(failures, (0, import_errors65.problemOf)(error)));
  });
  world.log.warn(allProbesFailed(failures, candidates, `The fallback is ${reason}`));
  return candidates;
}

// src/policy/step/matrix.ts
init_version();
function matrixOf(clusters, releases, maxSkew) {
  const first = releases[0];
  const ascending = releases.toSorted(compareVersions);
  const known = clusters.filter(isKnown);
  if (clusters.length === 0)
    return { rows: ascending.map((release) => rowOf(release)), supported: "unknown" };
  const rows = clusters.flatMap((cluster) => {
    const fitting = ascending.filter(
      ({ minor }) => isKnown(cluster) ? supports(minor, cluster, maxSkew) : known.length === 0
    );
    return (fitting.length > 0 ? fitting : [first]).map((release) => rowOf(release, cluster));
  });
  const fits = known.every((cluster) => supports(first.minor, cluster, maxSkew));
  return { rows, supported: known.length === clusters.length ? `${fits}` : "unknown" };
}
function fleetMatrix(clusters, releases, maxSkew) {
  const rows = clusters.map((cluster, index) => {
    const release = releases[index];
    return { ...rowOf(release, cluster), supported: matrixOf([cluster], [release], maxSkew).supported };
  });
  const fits = rows.every(({ supported }) => supported === "true");
  return { rows, supported: clusters.every(isKnown) ? `${fits}` : "unknown" };
}
function rowOf(release, cluster) {
  return {
    "kubectl-version": formatVersion(release),
    "cluster-version": cluster && isKnown(cluster) ? formatVersion(cluster.version) : "",
    context: cluster?.context ?? ""
  };
}

// src/policy/step/rules.ts
function namesClusters({ kubeconfig: kubeconfig2, contexts: contexts2, statedClusters }) {
  return kubeconfig2 !== void 0 || contexts2.length > 0 || statedClusters !== void 0;
}
function callsDecide(rules) {
  return rules.dispatch && !namesClusters(rules) && !rules.upgradeTo;
}
function worksWithoutCluster({ constraint: constraint2, dispatch }) {
  return constraint2.text !== "" || dispatch;
}
function skipsDefaultKubeconfig(rules, fault) {
  const needsAnswer = rules.fallback === "fail" && fault === "damaged";
  return !namesClusters(rules) && worksWithoutCluster(rules) && !needsAnswer;
}

// src/policy/step/upgrade.ts
var import_errors66 = require("./errors.js");
init_version();
async function planUpgrade(clusters, goal, { mirror: mirror2, log }) {
  const newestOf = async (minor2) => (await mirror2.releases(minor2))[0];
  const current = clusters.map(({ version: version2 }) => version2);
  const [oldest] = current.toSorted(compareVersions);
  const { minor, patch } = goal;
  const ahead = current.find(
    (version2) => patch === void 0 ? version2.minor > minor : compareVersions(version2, goal) > 0
  );
  if (ahead) throw new import_errors66.Failure(downgrade(ahead, goal));
  const last = patch === void 0 ? await newestOf(minor) : await mirror2.has({ minor, patch }) && { minor, patch };
  if (!last) throw new import_errors66.Failure(stopNotPublished(goal, goal));
  const minors = Array.from({ length: minor - oldest.minor }, (_, index) => oldest.minor + index);
  const earlier = await Promise.all(minors.map(newestOf));
  const gap = earlier.lastIndexOf(void 0);
  if (gap > 0) throw new import_errors66.Failure(stopNotPublished({ minor: oldest.minor + gap }, goal));
  const stops = [...earlier, last].filter((stop) => stop !== void 0).filter((stop) => compareVersions(stop, oldest) > 0);
  log.info(`The upgrade to ${formatVersion(goal)} stops at: ${versions(stops)}.`);
  return stops;
}

// src/policy/step/plan.ts
async function startPlan(found, rules, world) {
  const { clusters, missingCluster } = found;
  const failures = failuresOf(clusters);
  const known = clusters.filter(isKnown);
  const isStrict = rules.strict && !callsDecide(rules);
  const setting = isStrict ? "strict" : rules.fallback === "fail" ? "fallback" : void 0;
  if (failures.length > 0) {
    const needsVersion = rules.upgradeTo && known.length === 0 ? "upgrade-to" : void 0;
    const reason = setting ?? needsVersion ?? (rules.needsAnswers ? "install" : void 0);
    if (reason) throw new import_errors67.Failure(answersNeeded(failures, reason));
  }
  if (clusters.length === 0 && !rules.asksNoCluster) {
    if (rules.upgradeTo) throw new import_errors67.Failure(missingCluster?.problem ?? UPGRADE_NEEDS_CLUSTER);
    const mayGoOn = !isStrict && worksWithoutCluster(rules);
    if (setting && !mayGoOn) throw new import_errors67.Failure(clusterNeeded(missingCluster?.problem, setting));
  }
  if (!rules.upgradeTo) return { clusters };
  const upgradePath = await planUpgrade(known, rules.upgradeTo, world);
  const stops = upgradePath.map(
    (version2) => ({ context: "", version: version2, reported: formatVersion(version2), upgradeStop: true })
  );
  return { clusters: [...clusters, ...stops], upgradePath };
}
function failuresOf(clusters) {
  return clusters.flatMap((cluster) => isKnown(cluster) ? [] : cluster.problem);
}
async function planWith(choose, found, rules, world) {
  const { clusters, upgradePath } = await startPlan(found, rules, world);
  const [known, failures] = [clusters.filter(isKnown), failuresOf(clusters)];
  let candidates;
  if (known.length > 0) {
    if (failures.length > 0) world.log.warn(someProbesFailed(found.clusters.length, failures));
    candidates = await choose.forClusters(known);
  } else if (failures.length > 0) {
    candidates = await fallBack(failures, rules, world, choose.forFallback);
  } else {
    tellOfNoCluster(found, rules, world);
    candidates = await choose.withoutCluster();
  }
  const releases = candidates.map(({ release }) => release);
  const matrix = matrixOf(clusters, releases, rules.maxSkew);
  const kubectls = candidates.filter((candidate) => "path" in candidate);
  return finishPlan({ clusters, upgradePath, releases, kubectls, ...matrix }, world);
}
function tellOfNoCluster({ missingCluster: missing }, rules, { log }) {
  const wanted = rules.constraint.text ? describeConstraint(rules.constraint) : "the latest release";
  const outcome = `No cluster was found, so ${wanted} decides.`;
  const isExpected = missing?.mayComeLater && worksWithoutCluster(rules);
  if (missing && !isExpected) log.warn((0, import_errors67.withOutcome)(missing.problem, outcome));
  else if (!rules.asksNoCluster) log.info(outcome);
}
function finishPlan(plan, { log }) {
  for (const note of plan.clusters.filter(isKnown).flatMap(aboutServers)) log.info(note);
  if (plan.rows.length > LIMITS.matrixRows) log.warn(tooManyRows(plan.rows.length));
  return plan;
}

// src/policy/step/install.ts
function planInstall(found, rules, world) {
  const install2 = callsDecide(rules) ? installForFound : installForNamed;
  const chooser = {
    forClusters: (known) => install2(known, rules, world),
    forFallback: (requirement) => installGuess(requirement, rules, world),
    withoutCluster: async () => [await installWithoutCluster(rules, world)]
  };
  return planWith(chooser, found, rules, world);
}
function installForNamed(clusters, rules, world) {
  return chooseForClusters(clusters, rules, world, {
    fitting: async (some, limited) => [await findKubectl(some, limited, world)],
    unsupported: () => findUnsupported(rules, world).then((kubectl) => kubectl ? [kubectl] : [])
  });
}
async function installForFound(clusters, rules, world) {
  try {
    return [await findKubectl(clusters, rules, world)];
  } catch (error) {
    if (!(0, import_errors68.hasCode)(error, "empty-window", "unavailable")) throw error;
    const kubectl = await installWithoutCluster(rules, world);
    const fits = clusters.every((cluster) => supports(kubectl.release.minor, cluster, rules.maxSkew));
    if (!fits) world.log.notice(defaultDoesNotFit(kubectl, clusters, error.problem));
    return [kubectl];
  }
}
async function installGuess(requirement, rules, world) {
  if (rules.constraint.text) return [await reuseOrDownload(requirement, rules, world)];
  const [best, ...others] = await listReleases("each", requirement, rules, world);
  const kubectl = await reuseOrDownload(forMinors([best.minor], rules), rules, world);
  return [kubectl, ...others.map((release) => ({ release }))];
}
async function installWithoutCluster(rules, world) {
  const { dispatch, constraint: constraint2, checkLatest, allowDownload } = rules;
  const latest = dispatch && !constraint2.text && !checkLatest && allowDownload && await latestIfKnown(world);
  const local = latest && await findLocal({ minors: [latest.minor, latest.minor + 1, latest.minor - 1], constraint: constraint2 }, world);
  if (!local) return reuseOrDownload(forVersion(rules), rules, world);
  world.log.info(
    "Each call chooses its own kubectl, so a local one will do if it is within one minor of the latest release."
  );
  if (latest.listed) world.log.info(`The choice is among ${newestMinors(latest)}.`);
  return local;
}

// src/policy/step/why-passed-over.ts
init_constraint();
init_version();
function whyPassedOver({ release }, { clusters, releases, kubectls }, { constraint: constraint2, maxSkew, checkLatest }) {
  if (!allows(constraint2, release)) {
    return constraint2.text ? `${describeConstraint(constraint2)} does not allow it.` : "It is a pre-release.";
  }
  const known = clusters.filter(isKnown);
  const unsupported2 = known.find((cluster) => !supports(release.minor, cluster, maxSkew));
  if (unsupported2) {
    return `Cluster ${formatVersion(unsupported2.version)} supports only ${formatMinors(windowOf([unsupported2], maxSkew)) || "other minors"}.`;
  }
  if (kubectls.length === 0) return "No choice was made.";
  const chosen = formatVersion(releases[0]);
  if (checkLatest) return `The mirror's best release was asked for, which is ${chosen}.`;
  if (known.length === 0) return `No cluster's version is known, and then ${chosen} comes first.`;
  return `It fits too, but the chosen ${chosen} ranks before it.`;
}

// src/doctor/examine.ts
init_version();

// src/probe/clusters.ts
init_collections();

// src/kubeconfig/kuberc.ts
var import_node_path30 = require("node:path");
init_collections();
var import_errors70 = require("./errors.js");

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

// src/kubeconfig/kuberc.ts
init_files();
init_host();
init_read_text();
init_text();

// src/kubeconfig/entry-reader.ts
init_collections();
var import_errors69 = require("./errors.js");
init_read_text();
var isText = (value) => typeof value === "string";
var isTexts = (value) => Array.isArray(value) && value.every(isText);
var isEntries = (value) => Array.isArray(value) && value.every(isFields);
function readerOf(raw, owner, within = "") {
  const refuse2 = (cause, remedy2) => (0, import_errors69.failure)("kubeconfig", `The kubeconfig's ${owner} cannot be used: ${cause}.`, remedy2);
  function typed(field, is, remedy2) {
    const value = raw[field] ?? void 0;
    if (value === void 0 || is(value)) return value;
    throw refuse2(`${within}${field} has the wrong type`, remedy2);
  }
  const text = (field) => typed(field, isText, "Put it in quotes.") || void 0;
  function file(field) {
    const path3 = text(field);
    return path3 && readText(path3, `the ${field} of ${owner},`);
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
  const path3 = home && pathAsOpened((0, import_node_path30.join)(home, ".kube", "kuberc"), host);
  return path3 && isFile(path3) ? { path: path3, isNamed: false } : void 0;
}
function resolveNamed(path3, host) {
  return path3.startsWith("~") ? resolvePath(path3, host) : pathAsOpened(path3, host);
}
async function readKuberc(file, log) {
  if (!file) return void 0;
  const { path: path3, isNamed } = file;
  try {
    refuseUnreadable(path3, "the kuberc");
    const texts = readText(path3, "the kuberc").split(/^---.*$/m);
    const documents = await Promise.all(
      texts.map((text) => parseYaml(text, `the kuberc ${path3}`).catch(() => void 0))
    );
    const preferences = documents.map(
      (document) => isFields(document) ? (0, import_errors70.bestEffort)(() => preferenceOf(document, path3)) : void 0
    );
    for (const [index, kuberc] of preferences.entries()) {
      if (kuberc)
        return { ...kuberc, policyMinor: kuberc.firstMinor, firstMinor: firstMinorFor(kuberc, preferences) };
      if (LIMITING_POLICY.test(texts[index] ?? ""))
        return { path: path3, defaults: [], aliases: [], fault: faultOf([documents[index]]) };
    }
    if (!texts.some((text) => /^\s*[^\s#]/m.test(text))) return void 0;
    const [reason, remedy2] = faultOf(documents);
    throw (0, import_errors70.failure)("file", `The kuberc ${path3} ${reason}.`, `${remedy2} Or set KUBERC to off.`);
  } catch (error) {
    if (isNamed) throw error;
    log.warn((0, import_errors70.problemOf)(error));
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
function preferenceOf(document, path3) {
  const apiVersion = String(document.apiVersion);
  const version2 = apiVersion.startsWith(GROUP) ? apiVersion.slice(GROUP.length) : "";
  const firstMinor = FIRST_KUBERC_MINORS.get(version2);
  if (!firstMinor || document.kind !== "Preference") return void 0;
  const file = readerOf(document, path3);
  const commands2 = (field) => file.children(field).map((entry) => ({
    name: entry.text("name") ?? "",
    command: entry.text("command") ?? "",
    options: entry.children(version2 === "v1alpha1" ? "flags" : "options").map((option) => [option.text("name") ?? "", option.text("default") ?? ""]),
    prependArgs: entry.texts("prependArgs"),
    appendArgs: entry.texts("appendArgs")
  }));
  const aliases = commands2("aliases");
  if (version2 === "v1alpha1") {
    return { path: path3, firstMinor, aliases, defaults: commands2("overrides"), pluginPolicy: "AllowAll" };
  }
  const entries = file.children("credentialPluginAllowlist").map((entry) => ({
    command: entry.text("command"),
    name: version2 === "v1" ? void 0 : entry.text("name")
  }));
  if (entries.some(({ command, name }) => command && name && command !== name)) return void 0;
  const allowlist = entries.map(({ command, name }) => command ?? name ?? "");
  return {
    path: path3,
    firstMinor,
    aliases,
    defaults: commands2("defaults"),
    pluginPolicy: file.text("credentialPluginPolicy") ?? "AllowAll",
    pluginAllowlist: document.credentialPluginAllowlist ? allowlist : void 0
  };
}
function checkPluginPolicy({ path: path3, fault, pluginPolicy: policy = "", pluginAllowlist: list }, command, host) {
  const refuse2 = (reason, remedy2 = "Correct that file.") => (0, import_errors70.failure)(
    "plugin",
    `The credential plugin ${quote(command)} was not run: the kuberc ${path3} ${reason}.`,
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
  const invalid = list.find((entry) => (0, import_node_path30.normalize)(entry) !== entry);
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

// src/kubeconfig/read-contexts.ts
var import_errors75 = require("./errors.js");
init_text();

// src/kubeconfig/load.ts
var import_node_path31 = require("node:path");
init_collections();
var import_errors71 = require("./errors.js");
init_limits();
init_read_text();
init_text();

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
    const [text, label, directory] = "path" in source ? [readText(source.path, "the kubeconfig", LIMITS.kubeconfigBytes), source.path, (0, import_node_path31.dirname)(source.path)] : [source.text, "given as text", host.cwd];
    const refuse2 = (cause, remedy2) => (0, import_errors71.failure)("kubeconfig", `Cannot read the kubeconfig ${label}: ${cause}.`, remedy2);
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
    const path3 = entry[field];
    if (path3 && typeof path3 === "string" && !(0, import_node_path31.isAbsolute)(path3)) result[field] = (0, import_node_path31.resolve)(directory, path3);
  }
  const { exec } = entry;
  const separator = host.os === "windows" ? "\\" : "/";
  if (isFields(exec) && typeof exec.command === "string" && exec.command.includes(separator)) {
    result.exec = { ...exec, command: (0, import_node_path31.resolve)(directory, exec.command) };
  }
  return result;
}

// src/kubeconfig/select-contexts.ts
init_collections();
var import_errors72 = require("./errors.js");
init_limits();
init_text();
function selectContexts(config, wanted, named) {
  const known = [...config.context.keys()];
  const refuse2 = (cause, remedy2 = "Set {context}.") => (0, import_errors72.failure)(
    "kubeconfig",
    cause,
    known.length > 0 ? `${remedy2} Known contexts: ${listOf(known.map(quote), 30)}.` : remedy2
  );
  if (wanted.length === 0) {
    const current = config.currentContext;
    if (current && config.context.has(current)) return [current];
    if (!current && named && known.length === 1) return known;
    if (!current && hasNamelessCluster(config)) return [""];
    if (!current && !named) return [];
    if (known.length === 0) {
      throw (0, import_errors72.failure)(
        "kubeconfig",
        "The kubeconfig has no contexts.",
        "Check that it is the right file, and is complete."
      );
    }
    if (current) throw refuse2(`The kubeconfig's current-context ${quote(current)} does not exist.`);
    throw refuse2("The kubeconfig has no current-context.");
  }
  const patterns = wanted.flatMap((line) => config.context.has(line) ? [line] : splitList(line, ","));
  const chosen = unique(
    (patterns.length > 0 ? unique(patterns) : wanted).flatMap((pattern) => {
      const names = config.context.has(pattern) ? [pattern] : known.filter((name) => matches(name, pattern));
      if (names.length > 0) return names;
      const remedy2 = known.length > 0 ? "Set {context} to one that it has." : "Set {kubeconfig}, or log in to the cluster first.";
      throw refuse2(`The kubeconfig has no context ${quote(pattern)}.`, remedy2);
    })
  );
  if (chosen.length > LIMITS.contexts) {
    throw (0, import_errors72.failure)(
      "limit",
      `{context} matches ${chosen.length} contexts, more than the limit of ${LIMITS.contexts}.`,
      "Split them over several runs."
    );
  }
  return chosen;
}
function hasNamelessCluster(config) {
  return config.context.has("") || config.cluster.has("");
}
function matches(name, pattern) {
  const [first = "", ...middle] = pattern.split("*");
  const last = middle.pop();
  if (last === void 0 || !name.startsWith(first)) return false;
  let at = first.length;
  for (const part of middle) {
    const found = name.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return name.slice(at).endsWith(last);
}

// src/kubeconfig/target.ts
init_text();

// src/kubeconfig/connection.ts
var import_errors74 = require("./errors.js");
init_proxy_rules();
init_tls();
init_url();
init_text();

// src/kubeconfig/user.ts
init_collections();
var import_errors73 = require("./errors.js");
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
  const fromFile = inline ? (0, import_errors73.bestEffort)(readFile) : readFile();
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
    throw (0, import_errors74.failure)(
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
  const url = readServer2(cluster);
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
function baseOf({ origin: origin2, pathname }) {
  return new URL(origin2 + pathname.replace(/\/+/g, "/").replace(/\/$/, ""));
}
function readServer2(cluster) {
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

// src/kubeconfig/target.ts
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

// src/kubeconfig/read-contexts.ts
async function readContexts(settings, host, log) {
  if (settings.kubeconfig === "") throw new import_errors75.Failure(EMPTY_KUBECONFIG);
  const closed = settings.kubeconfig === void 0 && closedFolder(host);
  const read = closed ? new import_errors75.Failure(closed) : await (0, import_errors75.orFailure)(pickContexts(settings, host, log));
  if (!(read instanceof import_errors75.Failure)) return read;
  if (!skipsDefaultKubeconfig(settings, closed ? "closed" : "damaged")) throw read;
  return { toProbe: [], missingCluster: { problem: read.problem, mayComeLater: false } };
}
async function pickContexts(settings, host, log) {
  const named = settings.kubeconfig !== void 0;
  const config = await loadKubeconfig(sourcesOf(settings.kubeconfig, host), host, log);
  if (!named && !settings.exportKubeconfig && config.repaired.length > 0) {
    log.warn({
      code: "kubeconfig",
      cause: `kubectl cannot read ${listOf(config.repaired)}: it is wrapped in a heredoc, a fence or quotes, or has no-break spaces.`,
      remedy: "Write the plain YAML to it. Or set {export-kubeconfig}, which writes a clean copy."
    });
  }
  const whyNone = () => named ? void 0 : whyNoCluster(config.cluster.size + config.context.size > 0, host);
  const missing = config.context.size === 0 && settings.contexts.length > 0 && whyNone();
  if (missing) throw new import_errors75.Failure(missing.problem);
  const contexts2 = selectContexts(config, settings.contexts, named);
  const [first] = contexts2;
  if (first === void 0) return { toProbe: [], missingCluster: whyNone() };
  const toProbe = settings.statedClusters ? [] : contexts2.map((context) => targetOf(config, context, log));
  return { toProbe, kubeconfig: { config, contexts: contexts2 } };
}

// src/probe/clusters.ts
init_host();

// src/probe/diagnosis.ts
var import_errors76 = require("./errors.js");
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
  if ((0, import_errors76.hasCode)(error, "plugin")) return { ...(0, import_errors76.withLead)(lead, error.problem), details };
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
function refusedCredentials(target) {
  return {
    code: "probe",
    cause: because(`kubectl cannot log in to ${nameOfContext(target.context)}`, describeRefusal(target, 401)),
    outcome: "The version was read anonymously.",
    remedy: RENEW
  };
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

// src/probe/plugin.ts
var import_node_fs21 = require("node:fs");
init_collections();
var import_errors77 = require("./errors.js");
init_limits();
init_tls();
init_url();
init_text();
var SHOWN_STDERR = 1500;
var oneAtATime = pLimit(1);
async function runPlugin(plugin, cluster, options) {
  const { host, log } = options;
  const kuberc = await options.kuberc().catch((error) => {
    throw new import_errors77.Failure({ ...(0, import_errors77.problemOf)(error), code: "plugin" });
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
  if (!(login instanceof import_errors77.Failure)) return login;
  const stderr = scrubStderr({ ...result, stderr: log.redact(result.stderr) }, plugin.args, env).trim();
  const output = stderr.length > SHOWN_STDERR ? `\u2026${stderr.slice(-SHOWN_STDERR)}` : stderr;
  throw new import_errors77.Failure({ ...login.problem, output });
}
async function terminalFor({ interactiveMode }, { mayBeAttended }) {
  const { isatty } = await Promise.resolve().then(() => __toESM(require("node:tty"), 1));
  const opensTerminal = () => (0, import_errors77.succeeds)(() => (0, import_node_fs21.closeSync)((0, import_node_fs21.openSync)("/dev/tty", "r")));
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
  return (0, import_errors77.failure)("plugin", `The credential plugin ${quote(command)} ${fault}.`, remedy2);
}
function failureOf(plugin, ending, timeoutMs) {
  const logIn = "Log in to the provider first.";
  const install2 = "Install its interpreter and the programs that it calls.";
  switch (ending.how) {
    case "exited": {
      const remedy2 = [126, 127].includes(ending.code) ? install2 : logIn;
      return refuse(plugin, `failed: it exited with code ${ending.code}`, remedy2);
    }
    case "killed":
      return refuse(plugin, `was ended by ${ending.signal}`, logIn);
    case "not-started":
      return refuse(plugin, `could not be started (${ending.errorCode})`, install2);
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
      const { cause, remedy: remedy2 } = (0, import_errors77.problemOf)(error);
      throw (0, import_errors77.failure)("plugin", `The credential plugin is kubectl itself, which is missing. ${cause}`, remedy2);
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

// src/probe/wait.ts
var import_promises4 = require("node:timers/promises");
init_error();
init_retry();
init_url();
var PAUSE_MS2 = 1e3;
var PROGRESS_MS2 = 1e4;
function waiting(probe, waitMs, log) {
  const end = Date.now() + waitMs;
  return async (connection) => {
    let logged = { cause: "", at: 0 };
    for (; ; ) {
      try {
        return await probe(connection);
      } catch (error) {
        const leftMs = end - Date.now();
        if (!(error instanceof NetError && mayBeStarting(error)) || leftMs <= 0) throw error;
        if (error.message !== logged.cause || Date.now() - logged.at > PROGRESS_MS2) {
          log.info(
            `Waiting for ${displayUrl(connection.server)}, up to ${Math.ceil(leftMs / 1e3)} s more. ${error.message}`
          );
          logged = { cause: error.message, at: Date.now() };
        }
        await (0, import_promises4.setTimeout)(Math.min(PAUSE_MS2, leftMs));
      }
    }
  };
}
function mayBeStarting(error) {
  const { kind, status } = error;
  if (kind === "status") return isBusy(error) || [401, 403].includes(status);
  return ["name-not-found", "dns-failed", "refused", "behind-proxy", "reset", "timeout"].includes(kind);
}

// src/probe/clusters.ts
var CONNECTIONS2 = 32;
async function findClusters(settings, host, log, { anyKubectl: anyKubectl2, whileProbing }) {
  if (settings.asksNoCluster) return { clusters: [] };
  const { statedClusters } = settings;
  if (statedClusters && !settings.exportKubeconfig) return { clusters: statedClusters };
  const { toProbe, kubeconfig: kubeconfig2, missingCluster } = await readContexts(settings, host, log);
  if (statedClusters) return { clusters: statedClusters, kubeconfig: kubeconfig2 };
  if (!kubeconfig2) return { clusters: [], missingCluster };
  const kuberc = once(() => readKuberc(findKuberc(homeOf(host), host), log));
  const probe = createProbe({ host, log, timeoutMs: settings.timeoutMs, kuberc, anyKubectl: anyKubectl2 });
  const limit = pLimit(CONNECTIONS2);
  const probeOnce = shared(waiting((connection) => limit(() => probe(connection)), settings.waitMs, log));
  const limitSamples = pLimit(CONNECTIONS2 / SAMPLE_SIZE);
  const sampleOnce = shared((connection) => limitSamples(() => sampleServers(probe, connection)));
  const probes = toProbe.map((target) => probeCluster(target, probeOnce));
  if (whileProbing) setImmediate(whileProbing);
  const connections = new Map(toProbe.map(({ context, connection }) => [context, connection]));
  await Promise.race(probes);
  const answeredAt = Date.now();
  const clusters = await Promise.all(probes);
  for (const [index, cluster] of clusters.entries()) {
    const target = toProbe[index];
    const wasRefused = isKnown(cluster) && cluster.refusedCredentials;
    if (wasRefused && !target.connection.needsOidcRefresh) log.warn(refusedCredentials(target));
  }
  return {
    clusters,
    kubeconfig: kubeconfig2,
    targets: toProbe,
    answeredAt,
    probeAgain: (context) => sampleOnce(connections.get(context))
  };
}
function shared(ask) {
  const answers = /* @__PURE__ */ new Map();
  return (connection) => memo(answers, JSON.stringify(connection), () => ask(connection));
}
async function probeCluster(target, probe) {
  const { context, connection } = target;
  try {
    return { context, ...await probe(connection), legacyPlugin: connection.legacyPlugin };
  } catch (error) {
    return { context, problem: diagnose(target, error) };
  }
}

// src/doctor/examine.ts
init_files();

// src/doctor/kubectl-on-path.ts
var import_node_fs22 = require("node:fs");
var import_node_path32 = require("node:path");
init_collections();
var import_errors78 = require("./errors.js");
init_version();
init_files();
init_host();
init_text();

// src/doctor/examine-script.ts
var import_exit6 = require("./exit.js");
init_files();
var LINK_AGAIN = 'Run "kubectl-skew link" again.';
var START_MS = 1e4;
async function examineScript(path3, host, log) {
  const script = readLinkedScript(path3);
  if (!script) return;
  const { nodes, dispatcher, isCurrent: isCurrent2 } = script;
  if (!isFile(dispatcher)) return cannotStart(path3, `${dispatcher} is gone`, log);
  if (nodes.length > 0 && !await anyStarts(nodes, host)) {
    const reason = `its Node, ${nodes[0]}, is gone or does not start`;
    if (!await anyStarts(findPrograms("node", host).slice(0, 1), host))
      return cannotStart(path3, reason, log);
    log.info(`The script ${path3} depends on the node on PATH, which cron may lack: ${reason}. ${LINK_AGAIN}`);
  }
  if (!isCurrent2)
    log.info(`The script ${path3} was written by an earlier release, or was edited. ${LINK_AGAIN}`);
  if (!isSameFile(dispatcher, process.argv[1])) {
    log.info(
      `${path3} starts another installation of kubectl-skew. If that one is old, run "kubectl-skew link" again.`
    );
  }
}
function cannotStart(script, reason, log) {
  log.warn({ code: "file", cause: `The script ${script} cannot start: ${reason}.`, remedy: LINK_AGAIN });
}
async function anyStarts(nodes, { env }) {
  const results = await Promise.all(nodes.map((node) => run(node, ["--version"], env, START_MS)));
  return results.some(({ stdout }) => !(0, import_exit6.isNodeTooOld)(stdout));
}

// src/doctor/kubectl-on-path.ts
async function examinePath(clusters, maxSkew, host, log) {
  const found = findPrograms("kubectl", host);
  noteSkippedFiles(found, host, log);
  const [path3, ...later] = found;
  if (!path3) return void 0;
  const ownKind = kindOfOwnKubectl(path3);
  if (ownKind === "script") await examineScript(path3, host, log);
  if (ownKind) return { path: path3, kind: ownKind };
  const release = await releaseOf(behindLauncher(path3, host), host);
  const hidden = later.find(kindOfOwnKubectl);
  const hides2 = hidden ? ` It hides ${hidden}, which would choose a kubectl on each call.` : "";
  if (!release) {
    log.info(`"kubectl" runs the wrapper ${path3}, so its version is not known.${hides2}`);
    return { path: path3, kind: "wrapper" };
  }
  const version2 = formatVersion(release);
  const misfit = clusters.find((cluster) => !supports(release.minor, cluster, maxSkew));
  const fit = misfit ? `, and does not fit cluster ${formatVersion(misfit.version)}` : "";
  const cause = `"kubectl" runs ${path3}, which is ${version2}${fit}.${hides2}`;
  if (misfit && hidden)
    log.warn({ code: "file", cause, remedy: `Move ${(0, import_node_path32.dirname)(hidden)} to the front of PATH.` });
  else if (misfit || hidden) log.info(cause);
  return { path: path3, kind: "kubectl", version: version2 };
}
async function releaseOf(path3, host) {
  const isReal = await isKubectlItself(path3).catch(() => false);
  return isReal ? identifyFound(path3, host) : void 0;
}
function noteSkippedFiles(found, host, log) {
  const folders = host.os === "windows" ? [] : unique((host.env.PATH ?? "").split(":"));
  for (const folder of folders) {
    const path3 = (0, import_node_path32.join)(resolvePath(folder, host), "kubectl");
    if (found.includes(path3) || !(0, import_errors78.bestEffort)(() => (0, import_node_fs22.lstatSync)(path3))) continue;
    if (!statOf(path3)) log.info(`${path3} is on PATH, but is a link to a file that does not exist.`);
    else if ((0, import_node_path32.isAbsolute)(folder) && kindOfOwnKubectl(path3) === "script")
      cannotStart(path3, "it is not executable", log);
    else if ((0, import_node_path32.isAbsolute)(folder)) log.info(`${path3} is on PATH, but is not an executable file.`);
    else
      log.info(
        `A shell may run ${path3}, through PATH's entry ${quote(folder)}. We skip entries that are not full paths.`
      );
  }
}

// src/doctor/examine.ts
async function examine(settings, host, log) {
  const logged = (error) => {
    if (!(error instanceof import_errors79.Failure)) throw error;
    log.error((0, import_errors79.problemOf)(error));
  };
  const localOnly = () => anyKubectl({ ...settings, allowDownload: false }, host, log);
  const forPlugins = { ...host, env: { ...host.env, KUBECTL_SKEW_ALLOW_DOWNLOAD: "false" } };
  const found = await findClusters(settings, forPlugins, log, { anyKubectl: localOnly }).catch(logged);
  if (found) compareWithKubectl(found, settings, host, log);
  const quiet = { ...log, info: log.debug };
  const world = openWorld(settings, host, log, {
    local: localKubectls(settings, host, quiet),
    mirrors: openMirrors(settings, host, quiet),
    download: pretendToDownload,
    probeAgain: found?.probeAgain
  });
  const named = world.local.named();
  const dispatch = namesClusters(settings) && kindOfOwnKubectl(findPrograms("kubectl", host)[0] ?? "") !== void 0;
  const plan = found && await planInstall(found, { ...settings, dispatch }, world).catch(logged);
  const outcome = plan ?? { clusters: found?.clusters ?? [], releases: [], kubectls: [] };
  async function judge(kubectl) {
    const check = await world.local.check(kubectl);
    const { path: path3 } = kubectl;
    if ("whyUnusable" in check) {
      return { version: formatVersion(kubectl.release), path: path3, taken: false, reason: check.whyUnusable };
    }
    const taken = outcome.kubectls.some((chosen) => chosen.path === path3);
    const reason = taken ? "It ranks first of those that may be used." : whyPassedOver(check, outcome, settings);
    return { version: formatVersion(check.release), path: path3, taken, reason };
  }
  const kubectls = [...named, ...await world.local.onPath()];
  const onPath = await examinePath(outcome.clusters.filter(isKnown), settings.maxSkew, host, log);
  const { cacheDir, platform } = settings;
  if (!mayWriteTo(cachePath(ourCache(cacheDir, platform))) || settings.cacheIsTemporary) {
    log.info(log.format(noLastingCache(settings, host)));
  }
  return {
    onPath,
    found: found ?? { clusters: [] },
    plan,
    local: await Promise.all(kubectls.map(judge)),
    mirrors: await Promise.all(
      settings.mirrors.map((address) => tryMirror(address, outcome.releases[0], settings, host, log))
    )
  };
}
function compareWithKubectl({ clusters, targets = [] }, settings, host, log) {
  targets.forEach((target, index) => {
    const cluster = clusters[index];
    if (isKnown(cluster)) return;
    const known = readServer(commandLineMemory(settings.cacheDir, host), target.connection)?.cluster.version;
    if (!known) return;
    log.info(
      `For a read, a linked kubectl goes by the last known version of ${nameOfContext(target.context)}: ${formatVersion(known)}.`
    );
  });
  if (clusters.length === 0 && isPod(host)) {
    log.info(
      "Unlike install, a linked kubectl goes to this pod's own cluster. To examine that, set {kubeconfig} to in-cluster."
    );
  }
}
async function pretendToDownload(release, from) {
  if (!await from.has(release)) return void 0;
  return { release, path: formatVersion(release), source: "download", inOurCache: true, mirror: from.label };
}
async function tryMirror(address, release, settings, host, log) {
  const mirror2 = address.label;
  if (!settings.allowDownload) return { mirror: mirror2, detail: "{allow-download} is false." };
  const ask = openMirrors({ ...settings, mirrors: [address] }, host, log);
  const answer = await (0, import_errors79.orFailure)(
    ask("list", async (from) => {
      if (!release) return `Its latest release is ${formatVersion(await from.latest())}.`;
      return `It ${await from.has(release) ? "has" : "does not have"} ${formatVersion(release)}.`;
    })
  );
  if (!(answer instanceof import_errors79.Failure)) return { mirror: mirror2, answers: true, detail: answer };
  log.warn(answer.problem);
  return { mirror: mirror2, answers: false, detail: answer.problem.cause };
}

// src/doctor/report.ts
var import_errors80 = require("./errors.js");
init_proxy_rules();
init_url();
init_version();
init_text();
function reportSettings(given) {
  function shown(name, text) {
    if (name === "mirror-token" || name === "kubeconfig" && mayHoldSecret(text)) return "***";
    const lines2 = splitList(text, /[\r\n]/);
    return truncate((name === "mirror" ? lines2.map(hideCredentials) : lines2).join(", "));
  }
  return SETTINGS.flatMap(([name, definition]) => {
    const { text, origin: origin2 = "" } = given[name] ?? {};
    if (text === void 0 || text.trim() === definition.default) return [];
    return { name, value: shown(name, text), from: origin2 };
  });
}
function reportFindings({ found, plan, local, onPath, mirrors: mirrors2 }, settings, host) {
  const clusters = plan?.clusters ?? found.clusters;
  return {
    kubeconfigs: found.kubeconfig?.config.files ?? filesThatWouldBeRead(settings, host),
    missingKubeconfigs: settings.kubeconfig || mayHoldSecret(host.env.KUBECONFIG ?? "") ? [] : missingFiles(host),
    contexts: (found.targets ?? []).map(
      (target, index) => reportContext(target, clusters[index], host)
    ),
    local,
    onPath: onPath ?? null,
    mirrors: mirrors2,
    kubectls: (plan?.kubectls ?? []).map(({ release, source, path: path3, mirror: mirror2 }) => ({
      version: formatVersion(release),
      source,
      ...mirror2 ? { mirror: mirror2 } : { path: path3 }
    }))
  };
}
function filesThatWouldBeRead({ kubeconfig: kubeconfig2, statedClusters, asksNoCluster }, host) {
  const sources = statedClusters || asksNoCluster ? [] : (0, import_errors80.bestEffort)(() => sourcesOf(kubeconfig2, host)) ?? [];
  return sources.flatMap((source) => "path" in source ? source.path : []);
}
function reportContext({ connection, origins, credential, caSource }, result, { env }) {
  const proxy = connection.proxy ?? (0, import_errors80.bestEffort)(() => proxyFromEnv(connection.server, env));
  return {
    ...origins,
    server: displayUrl(connection.server),
    proxy: proxy ? `${displayUrl(proxy)}, from ${connection.proxy ? "proxy-url" : "the environment"}` : "none",
    ca: caSource ?? "none: the server is not verified",
    credential: credential ?? "none",
    probe: describeProbe(result, connection.needsOidcRefresh)
  };
}
function describeProbe(result, needsOidcRefresh2) {
  if (!isKnown(result)) return `failed. ${result.problem.cause}`;
  const versions2 = reportedVersions(result).join(", ");
  if (result.refusedCredentials && needsOidcRefresh2)
    return `${versions2}, read anonymously. kubectl will renew the expired id-token.`;
  return result.refusedCredentials ? `${versions2}, but only without the credentials, which got a 401` : versions2;
}

// src/doctor/report-as-text.ts
init_text();
function linesOf(report) {
  const { settings, kubeconfigs, missingKubeconfigs, contexts: contexts2, local, onPath, mirrors: mirrors2, kubectls } = report;
  const missing = missingKubeconfigs.map((path3) => `${path3} does not exist, and is skipped`);
  const sections = [
    section("Settings", settings.map(settingLine), "All are at their default."),
    section("Kubeconfig files", [...kubeconfigs, ...missing]),
    ...contexts2.map((context) => section(`Context ${quote(context.context.name)}`, contextLines(context))),
    section("Local kubectls", local.map(localLines)),
    section("kubectl on PATH", onPath ? [describeOnPath(onPath)] : []),
    section("Mirrors", mirrors2.map(mirrorLine)),
    section("Notes", report.notes),
    section("Choice", kubectls.map(choiceLine), "No kubectl would be installed."),
    section("Problems", report.problems, "None found.")
  ];
  return [sections.join("\n\n")];
}
function problemLinesOf({ problems }) {
  return [section("Problems", problems)];
}
var settingLine = ({ name, value, from }) => `${name}: ${value} (from ${from})`;
var localLines = ({ version: version2, path: path3, taken, reason }) => `${version2} ${path3}
  ${taken ? "Taken" : "Passed over"}. ${reason}`;
var mirrorLine = ({ mirror: mirror2, answers, detail }) => `${mirror2} ${answers === void 0 ? "was not asked:" : answers ? "answers." : "fails."} ${detail}`;
var choiceLine = ({ version: version2, path: path3, mirror: mirror2 }) => `kubectl ${version2} would be ${path3 ? `used: ${path3}` : `downloaded from ${mirror2}.`}`;
function describeOnPath({ path: path3, kind, version: version2 }) {
  const descriptions = {
    script: `our ${path3.endsWith(".exe") ? "launcher" : "script"}, which chooses a kubectl on each call`,
    link: "a link to kubectl-skew, which chooses a kubectl on each call",
    kubectl: `a real kubectl, ${version2}`,
    wrapper: "a wrapper or another program, and not kubectl itself"
  };
  return `${path3} is ${descriptions[kind]}.`;
}
function section(heading, lines2, ifEmpty = "None.") {
  return [heading, ...lines2.length > 0 ? lines2 : [ifEmpty]].join("\n").replaceAll("\n", "\n  ");
}
function contextLines(report) {
  const { context, cluster, user, server, proxy, ca, credential, probe } = report;
  const entries = { context: origin(context), cluster: origin(cluster), user: origin(user) };
  return Object.entries({ ...entries, server, proxy, CA: ca, credential, probe }).map(
    ([label, text]) => `${`${label}:`.padEnd(12)}${text}`
  );
}
function origin({ name, file, hiddenIn }) {
  if (!file) return `${quote(name)}, which no file defines`;
  return `${quote(name)} from ${file}${hiddenIn.length > 0 ? `, which hides the one in ${listOf(hiddenIn)}` : ""}`;
}

// src/cli/doctor.ts
var import_errors82 = require("./errors.js");

// src/cli/json.ts
function json(value) {
  return [JSON.stringify(value, null, 2).replaceAll("##", "#\\u0023")];
}

// src/cli/parse-invocation.ts
var import_commander2 = require("./vendor/commander.js");

// package.json
var package_default = {
  name: "setup-kubectl-skew",
  version: "1.1.0",
  description: "Installs the kubectl that fits your cluster, by the Kubernetes version skew policy",
  keywords: [
    "kubectl",
    "kubernetes",
    "github-action",
    "version-skew"
  ],
  license: "MIT",
  type: "module",
  bin: {
    "kubectl-skew": "dist/cli.js"
  },
  files: [
    "dist",
    "!dist/index.js",
    "!dist/post.js",
    "!dist/dispatch.js"
  ],
  engines: {
    node: ">=20.3"
  },
  scripts: {
    predemo: "node scripts/install.js",
    demo: "node scripts/demo.js",
    pretest: "node scripts/install.js",
    test: "vitest run",
    "pretest:unit": "node scripts/install.js",
    "test:unit": "vitest run --config vitest.unit.config.js",
    "pretest:windows": "node scripts/install.js",
    "test:windows": "vitest run --config vitest.windows.config.js",
    "pretest:clusters": "node scripts/install.js && node __tests__/clusters/support/fetch.js",
    "test:clusters": "bash .ci/offline vitest run --config vitest.clusters.config.js",
    prebench: "node scripts/install.js",
    bench: "node bench/run.js",
    "prekubectl-commands": "node scripts/install.js",
    "kubectl-commands": "node scripts/kubectl-commands.js",
    mutate: "stryker run",
    bundle: "node scripts/bundle.js",
    "bundle:check": "node scripts/bundle.js --check",
    launcher: "bash .ci/launcher",
    "launcher:check": "bash .ci/launcher --check",
    lint: "biome check --error-on-warnings",
    "lint:workflows": "bash .ci/workflows",
    format: "biome check --write",
    typecheck: "tsc",
    validate: "node scripts/validate.js"
  },
  devDependencies: {
    "@actions/core": "3.0.1",
    "@actions/exec": "3.0.0",
    "@actions/http-client": "4.0.1",
    "@actions/tool-cache": "4.0.0",
    "@actions/workflow-parser": "0.3.61",
    "@biomejs/biome": "2.6.11",
    "@exodus/bytes": "1.16.0",
    "@peculiar/x509": "3.1.0",
    "@sigstore/core": "3.2.1",
    "@sigstore/protobuf-specs": "0.5.2",
    "@sigstore/tuf": "4.0.2",
    "@sigstore/verify": "3.1.1",
    "@stryker-mutator/core": "9.6.1",
    "@stryker-mutator/vitest-runner": "9.6.1",
    "@types/cross-spawn": "6.0.6",
    "@types/node": "24.19.5",
    "@types/semver": "7.8.0",
    commander: "14.0.3",
    "cross-spawn": "7.1.2",
    esbuild: "0.28.2",
    "fast-check": "4.11.1",
    fflate: "0.8.4",
    "http-proxy-agent": "9.1.0",
    "https-proxy-agent": "9.1.0",
    leven: "4.1.0",
    node: "24.21.0",
    "p-limit": "7.3.3",
    "parse-duration": "2.1.11",
    "reflect-metadata": "0.2.2",
    semver: "7.8.6",
    "smol-toml": "1.9.1",
    "socks-proxy-agent": "10.1.0",
    "tar-stream": "3.3.0",
    typescript: "7.1.2",
    vitest: "4.1.12",
    yaml: "2.9.1"
  },
  allowScripts: {
    node: true,
    esbuild: true
  }
};

// src/cli/parse-invocation.ts
var import_errors81 = require("./errors.js");
init_text();

// src/cli/flags.ts
var OWN_FLAGS = {
  "cache-dir": {
    argument: "DIR",
    description: "The cache. Unset: `RUNNER_TOOL_CACHE`, else the user's cache directory."
  },
  json: { description: "Prints the result as JSON." },
  link: {
    argument: "DIR",
    description: "Also links `DIR/kubectl` to the chosen kubectl, which stays fixed."
  },
  platform: {
    argument: "LIST",
    description: "The platforms, as in `linux/amd64,windows/amd64`. Unset: this machine's."
  },
  remote: { description: "Lists the newest release of recent minors on the mirror." },
  verbose: { description: "Also logs each request, and its status." }
};
var FLAGS = new Map([
  ...SETTINGS.filter(([, { actionOnly, notAnInput }]) => !actionOnly && !notAnInput),
  ...Object.entries(OWN_FLAGS)
]);
var PLACES = ["cache-dir", "system-path", "verbose"];
var MIRROR = ["mirror", "mirror-token", "download-timeout", "allow-download"];
var VERSIONS = ["version", "version-file", "patch", "check-latest"];
var VERIFICATION = ["checksum", "signature", "signer"];
var RULES = [...VERSIONS, ...VERIFICATION, "max-skew", "allow-unsupported", "timeout"];
var CLUSTERS = ["kubeconfig", "context", "cluster-version", "fallback", "upgrade-to", "wait"];
var CALL = [...PLACES, ...MIRROR, ...RULES, "strict"];
var LIST = [...CALL, ...CLUSTERS, "architecture", "json"];
var INSTALL = [...LIST, "link"];
var NOT_FOR_SYNC = [
  "system-path",
  "allow-download",
  "check-latest",
  "strict",
  "upgrade-to",
  "architecture"
];
var COMMANDS = {
  install: {
    operands: "[VERSION]",
    description: "Gets the kubectl that fits the clusters, and prints its path. With VERSION, gets that one, and asks no cluster unless a flag names one.",
    flags: INSTALL,
    examples: [
      ["install --link ~/.local/bin", "the kubectl for the current context"],
      ["install 1.33", "kubectl 1.33, whatever the context"],
      ["install --cluster-version 1.33", "a kubectl for a cluster at 1.33"]
    ]
  },
  link: {
    operands: "[DIR]",
    description: "Writes DIR/kubectl, a script that chooses a kubectl on each call. DIR is ~/.local/bin by default. The flags are stored in the script, in place of any earlier ones. A token is not: set KUBECTL_SKEW_MIRROR_TOKEN.",
    flags: CALL.filter((name) => name !== "mirror-token"),
    examples: [
      ["link", "a kubectl that follows the context"],
      ["link --strict", "the same, which refuses a call that may not fit"]
    ]
  },
  matrix: {
    operands: "",
    description: "Prints the kubectl versions that the clusters support, as JSON. Installs nothing.",
    flags: LIST,
    examples: [["matrix --context prod", 'every kubectl that "prod" supports']]
  },
  fleet: {
    operands: "",
    description: "Prints one row for each context, with its own kubectl version, as JSON. Installs nothing.",
    flags: LIST,
    examples: [["fleet --context 'prod-*'", "a kubectl version for each cluster"]]
  },
  list: {
    operands: "",
    description: "Lists the kubectls on this machine, or with --remote those on the mirror.",
    flags: [...PLACES, ...MIRROR, "architecture", "json", "remote"],
    examples: [["list --remote", "the newest release of recent minors"]]
  },
  remove: {
    operands: "<VERSION>",
    description: "Takes one release out of the cache.",
    flags: [...PLACES, ...MIRROR, "architecture"],
    examples: [["remove v1.33.2", "deletes that release"]]
  },
  sync: {
    operands: "<DIR>",
    description: "Fills or updates a directory that can serve as a mirror in a closed network: with the three maintained minors, with those that --version allows, or with what the named clusters need. It asks no cluster unless a flag names one.",
    flags: [...LIST.filter((name) => !NOT_FOR_SYNC.includes(name)), "platform"],
    examples: [
      ["sync mirror --signature require", "the maintained minors, for this machine"],
      ["sync mirror --cluster-version 1.33", "what a cluster at 1.33 needs"]
    ]
  },
  doctor: {
    operands: "[VERSION]",
    description: "Shows which kubectl install would take and why, and why a probe fails. Downloads no kubectl, and exits with 1 if it finds a problem.",
    flags: INSTALL,
    examples: [["doctor --context prod", 'why this kubectl for "prod"?']]
  },
  kubectl: {
    operands: "[ARGS...]",
    description: 'Chooses a kubectl for this call and runs it. Our own flags go before "kubectl".',
    flags: CALL,
    examples: [["kubectl --context dev get pods", 'one call, with the kubectl for "dev"']]
  }
};

// src/cli/help.ts
var import_commander = require("./vendor/commander.js");

// action.yml
var inputs = { kubeconfig: { description: "A path or list of paths, the YAML or JSON itself, its base64, or `in-cluster`. `auto` reads `KUBECONFIG`, else `~/.kube/config`.", default: "auto" }, context: { description: "A list of context names; `*` is a wildcard. Unset: the current context." }, "cluster-version": { description: "A list of server versions, as any vendor writes them or as `X.Y`. The step then probes no cluster." }, version: { description: "Limits the kubectl: an exact version, `X.Y`, `latest`, or a constraint." }, "version-file": { description: "Reads `version` from `.tool-versions`, `mise.toml`, `mise.lock`, `aqua.yaml`, or a file that holds just that." }, "max-skew": { description: "How many minors kubectl may be from a cluster: `1` or `0`. Unset: `KUBECTL_SKEW_MAX_SKEW`, else `1`." }, patch: { description: "Which patch to download: the `latest` of the minor, the `cluster`'s own, or `zero`. Unset: `KUBECTL_SKEW_PATCH`, else `latest`." }, "check-latest": { description: "Asks the mirror for the best release, even if this machine has a kubectl that fits. Unset: `KUBECTL_SKEW_CHECK_LATEST`, else `false`." }, mirror: { description: "Where releases come from: an http(s) URL, a directory, a `file:` URL, or `oci://host/repository`. Several, one on each line, are tried in order. Unset: `KUBECTL_SKEW_MIRROR`, else kuberlr's `KubeMirrorUrl`, else `https://dl.k8s.io`." }, "mirror-token": { description: "A bearer token for the first mirror, or a whole Authorization value such as `Basic \u2026`." }, checksum: { description: "A SHA-256 or SHA-512 digest that the binary must have, or `skip`. Unset: the mirror's." }, signature: { description: "`auto` needs the release's signature, except from your own mirror over a safe connection. `require` always needs it. `skip` does not look. Unset: `KUBECTL_SKEW_SIGNATURE`, else `auto`." }, signer: { description: "Who must have signed: an identity and an issuer, separated by a space. Unset: Kubernetes' release account." }, "allow-download": { description: "With `false`, only local kubectls are used, and the mirror is not asked. `kubectl-skew sync` ignores this. Unset: `KUBECTL_SKEW_ALLOW_DOWNLOAD`, else kuberlr's `AllowDownload`, else `true`." }, "allow-unsupported": { description: "Warns and goes on with a kubectl that is not known to fit: `version`, else a local one. Without it, such a kubectl may only read. Unset: `KUBECTL_SKEW_ALLOW_UNSUPPORTED`, else kuberlr's `UseLatestIfNoCompatible`, else `false`." }, "system-path": { description: "A list of directories that hold `kubectl1.30.2`, `kubectl1.30` or `kubectl.1.30`. Unset: `KUBECTL_SKEW_SYSTEM_PATH`, else kuberlr's `SystemPath`, else `/usr/bin`." }, architecture: { description: "The architecture to install for, in Node's or Go's spelling. Unset: this machine's." }, mode: { description: "`install`; or only write outputs: `matrix` for every kubectl that fits, `fleet` for one row for each cluster.", default: "install" }, fallback: { description: "What the step does if a cluster does not answer, or no single kubectl fits all the clusters. `matrix` installs the best guess, and lists the candidates in the `matrix` output. `fail` stops the step, but no later call. `kubectl-skew install` stops at a failed probe unless this is given.", default: "matrix" }, strict: { description: "Stops whenever the kubectl is not known to fit the cluster, even for a command that only reads. Unset: `KUBECTL_SKEW_STRICT`, else `false`." }, "upgrade-to": { description: "The minor or release that the cluster is about to be upgraded to." }, timeout: { description: "Seconds for one cluster's whole probe. A credential plugin gets three times this. Unset: `KUBECTL_SKEW_TIMEOUT`, else kuberlr's `Timeout`, else `10`." }, wait: { description: "Seconds to keep probing a cluster that is still starting.", default: "0" }, "download-timeout": { description: "Seconds for all the work with the mirror. Unset: `KUBECTL_SKEW_DOWNLOAD_TIMEOUT`, else `300`." }, "export-kubeconfig": { description: "Gives later steps a `KUBECONFIG` with the same clusters and the first chosen context. Unset: the step fails if plain kubectl in later steps would go elsewhere." }, dispatch: { description: "The `kubectl` on PATH is a script that chooses the binary on every call. With `false`, it is the binary itself. Unset: `true`, except for another `architecture`." }, downloadBaseURL: { description: "Azure/setup-kubectl's name for `mirror`. If both are given, `mirror` is used." }, downloadAuthToken: { description: "Azure/setup-kubectl's name for `mirror-token`. If both are given, `mirror-token` is used." } };

// src/cli/help.ts
var NOTES = `kubectl-skew help COMMAND lists a command's flags, and kubectl-skew --version prints our version.
A switch also takes =true or =false. Repeat a flag to give a list, or several mirrors.
Each flag of the kubectl command can also be a variable, as in KUBECTL_SKEW_MAX_SKEW=0.
Exit codes: 0 done, 1 failed, 2 wrong usage or a refused call. Once kubectl has started, the code is its own.`;
function addHelp(command, flags, examples) {
  const lines2 = examples.map(([line, meaning]) => `  kubectl-skew ${line.padEnd(36)}  ${meaning}`);
  command.addHelpText("after", `
Examples:
${lines2.join("\n")}

${NOTES}`);
  command.configureHelp({ visibleOptions: () => flags.toSorted().map(describeFlag) });
}
function describeFlag(name) {
  const {
    argument,
    default: byDefault,
    description = inputs[name]?.description ?? ""
  } = FLAGS.get(name) ?? {};
  const text = description.replace(
    /`([^`]*)`/g,
    (_, word) => FLAGS.has(word) ? `--${word}` : `"${word}"`
  );
  if (!argument) return new import_commander.Option(`--${name}`, text);
  return new import_commander.Option(`--${name} <${argument}>`, text).default(text.includes("Unset:") ? void 0 : byDefault);
}

// src/cli/parse-invocation.ts
var LISTS = ["kubeconfig", "context", "cluster-version", "system-path", "mirror", "platform"];
var SWITCHES = [...FLAGS].filter(([, { argument }]) => !argument).map(([name]) => name);
var BOOLEAN = /^(true|false)$/i;
var OTHER_NAMES = /* @__PURE__ */ new Map([
  [
    "get",
    "Did you mean install? It does what kuberlr's get does. For kubectl's get, run kubectl-skew kubectl get. "
  ],
  ["bins", "Did you mean list? It does what kuberlr's bins does. "],
  ["uninstall", "Did you mean remove? "]
]);
function parseInvocation(args) {
  if (args.length === 0) return parseInvocation(["--help"]);
  if (args.length === 1 && /^(--version|-V|-v|version)$/.test(args[0] ?? "")) return package_default.version;
  let help = "";
  const flags = {};
  const program = new import_commander2.Command("kubectl-skew").description("Gets the kubectl that fits a cluster, by the Kubernetes version skew policy.").enablePositionalOptions().configureOutput({ writeOut: (text) => help += text, writeErr: () => {
  } });
  const allExamples = Object.values(COMMANDS).flatMap(({ examples }) => examples);
  addHelp(program, [], allExamples);
  readFlags(program, args, flags);
  for (const [name, { operands: operands2, description, flags: taken, examples }] of Object.entries(COMMANDS)) {
    const command2 = program.command(`${name} ${operands2}`).description(description);
    addHelp(command2, taken, examples);
    if (name === "kubectl") command2.helpOption(false).allowUnknownOption();
    else readFlags(command2, args, flags);
  }
  try {
    program.parse(args.map(withSwitchValue), { from: "user" });
  } catch (error) {
    if (help) return help.trimEnd();
    throw error;
  }
  const command = program.args[0];
  const operands = command === "kubectl" ? args.slice(-program.args.length).slice(1) : program.commands.find((each) => each.name() === command).args;
  return checked({ command, flags, operands });
}
function withSwitchValue(arg, index, args) {
  const [, no, name = ""] = /^--(no-)?(.*)/s.exec(arg) ?? [];
  if (!SWITCHES.includes(name) || !no && BOOLEAN.test(args[index + 1] ?? "")) return arg;
  return `--${name}=${!no}`;
}
function readFlags(command, args, flags) {
  command.exitOverride((error) => {
    throw error.exitCode === 0 ? error : usageFailure(error, command, args);
  });
  for (const [name, { argument }] of FLAGS) {
    command.option(`--${name} <${argument ?? "BOOLEAN"}>`).on(`option:${name}`, (value) => {
      if (!argument && !BOOLEAN.test(value)) {
        throw (0, import_errors81.failure)("usage", `--${name} is a switch.`, "Give it true, false or no value.");
      }
      if (/^--[a-z]/.test(value) && !args.includes(`--${name}=${value}`)) {
        throw (0, import_errors81.failure)("usage", `--${name} needs a value.`, `Write --${name} ${argument}.`);
      }
      const earlier = LISTS.includes(name) && flags[name] ? `${flags[name]}
` : "";
      flags[name] = argument ? earlier + value : value.toLowerCase();
    });
  }
}
function usageFailure({ code, message }, command, args) {
  const seeHelp = `See kubectl-skew help${command.parent ? ` ${command.name()}` : ""}.`;
  if (code === "commander.unknownOption") {
    const flag = /--[\w-]*|-./s.exec(message)?.[0] ?? "";
    const known = [...FLAGS.keys(), ...SWITCHES.map((name) => `no-${name}`), "help"].map(
      (name) => `--${name}`
    );
    if (known.includes(flag)) return (0, import_errors81.failure)("usage", `${flag} is not written correctly.`, seeHelp);
    return (0, import_errors81.failure)("usage", `There is no flag ${quote(flag)}.`, didYouMean(flag, known) + seeHelp);
  }
  if (code === "commander.unknownCommand" || code === "commander.help") {
    const names = Object.keys(COMMANDS);
    const useOne = `Use one of ${names.join(", ")}. kubectl's own commands go after "kubectl-skew kubectl". `;
    const place = command.args[0] === "help" ? 1 : 0;
    const word = command.args[place];
    if (word === void 0) return (0, import_errors81.failure)("usage", "A command is missing.", useOne + seeHelp);
    const hint = OTHER_NAMES.get(word) || didYouMean(word, [...names, "help"]) || useOne;
    const mayBeSecret = args.slice(0, place + 1).some((arg) => arg.startsWith("-"));
    const cause = mayBeSecret ? "There is no such command." : `There is no command ${quote(word)}.`;
    return (0, import_errors81.failure)("usage", cause, hint + seeHelp);
  }
  return (0, import_errors81.failure)("usage", `${message.replace(/^error: /, "Wrong usage: ").replace(/\.$/, "")}.`, seeHelp);
}
function checked({ command, flags, operands }) {
  const seeHelp = `See kubectl-skew help ${command}.`;
  const taken = COMMANDS[command].flags;
  const stray = Object.keys(flags).find((name) => !taken.includes(name));
  if (stray) {
    const own = command === "kubectl" ? `Give kubectl's own flags after "kubectl". ` : "";
    const remedy2 = command === "link" && stray === "mirror-token" ? NO_PLACE_FOR_SECRETS : own + seeHelp;
    throw (0, import_errors81.failure)("usage", `--${stray} does not apply to ${command}.`, remedy2);
  }
  if (/^(Bearer|Basic)$/i.test(flags["mirror-token"] ?? "")) {
    throw (0, import_errors81.failure)("usage", "--mirror-token has a scheme, but no token.", "Put both into one pair of quotes.");
  }
  if (command !== "kubectl" && operands[0]?.trim() === "") {
    throw (0, import_errors81.failure)("usage", "The argument is empty.", seeHelp);
  }
  if (COMMANDS[command].operands !== "[VERSION]" || operands.length === 0)
    return { command, flags, operands };
  if (flags.version) {
    throw (0, import_errors81.failure)("usage", "The version is given twice.", "Remove --version, or the argument.");
  }
  return { command, flags: { ...flags, version: operands[0] }, operands };
}
function onlyNamedClusters(flags, settings) {
  const named = ["kubeconfig", "context", "cluster-version", "upgrade-to"].some((name) => name in flags);
  return named ? settings : { ...settings, asksNoCluster: true };
}

// src/cli/doctor.ts
var MIRROR_MS = 2e4;
async function doctor({ flags, operands }, readSettings, host, log) {
  const [notes, problems] = [[], []];
  const addProblem = (problem) => void problems.push(log.format(problem));
  const collecting = { ...log, warn: addProblem, error: addProblem };
  const report = {
    settings: [],
    kubeconfigs: [],
    missingKubeconfigs: [],
    contexts: [],
    local: [],
    onPath: null,
    mirrors: [],
    notes,
    kubectls: [],
    problems
  };
  let toLines = problemLinesOf;
  try {
    const { given, settings } = await readSettings(collecting);
    report.settings = reportSettings(given);
    const examined = {
      ...operands.length > 0 ? onlyNamedClusters(flags, settings) : settings,
      downloadTimeoutMs: given["download-timeout"] ? settings.downloadTimeoutMs : MIRROR_MS
    };
    const findings = await examine(examined, host, { ...collecting, info: (note) => notes.push(note) });
    Object.assign(report, reportFindings(findings, examined, host));
    toLines = linesOf;
  } catch (error) {
    addProblem((0, import_errors82.problemOf)(error));
  }
  report.problems = unique(problems);
  if (problems.length > 0) process.exitCode = 1;
  const safe = JSON.parse(
    JSON.stringify(report),
    (_, value) => typeof value === "string" ? log.format(value) : value
  );
  return flags.json === "true" ? json(safe) : toLines(safe);
}

// src/cli/link.ts
var import_node_fs25 = require("node:fs");
var import_node_path35 = require("node:path");
var import_errors84 = require("./errors.js");

// src/install/links.ts
var import_node_fs23 = __toESM(require("node:fs"), 1);
var import_node_path33 = require("node:path");
var import_errors83 = require("./errors.js");
init_platform();
init_version();
init_digest();
init_files();
init_host();
function link(directory, name, kubectl, host, cacheDir) {
  const path3 = (0, import_node_path33.join)(directory, executableName(name, host));
  const target = import_node_fs23.default.realpathSync(kubectl.path);
  if ((0, import_errors83.bestEffort)(() => import_node_fs23.default.realpathSync(path3)) === target) return path3;
  checkReplaceable(path3, host, cacheDir);
  makeDirectory(directory);
  removeAbandonedFiles(directory);
  const isUnverified = host.os === "windows" && isUnverifiedLink(target);
  if (isUnverified) import_node_fs23.default.writeFileSync(unverifiedFile(path3), "");
  replaceFile(
    path3,
    (temp) => host.os === "windows" ? linkOrCopy(target, temp) : import_node_fs23.default.symlinkSync(target, temp)
  );
  if (host.os === "windows") import_node_fs23.default.writeFileSync(skewFile(path3), `sha256=${hashFile(path3, "sha256")}
`);
  if (!isUnverified) import_node_fs23.default.rmSync(unverifiedFile(path3), { force: true });
  return path3;
}
function checkReplaceable(path3, host, cacheDir) {
  const stats = (0, import_errors83.bestEffort)(() => import_node_fs23.default.lstatSync(path3));
  if (!stats || kindOfOwnKubectl(path3) === "script") return;
  const isWindows = host.os === "windows";
  if (isWindows ? (0, import_errors83.bestEffort)(() => isOurCopy(path3, host, cacheDir)) : stats.isSymbolicLink()) return;
  const fault = isWindows ? "nothing shows that we have put it there" : "it is not our script, and is not a link";
  throw (0, import_errors83.failure)("file", `Cannot replace ${path3}: ${fault}.`, "Move it away, or name another directory.");
}
function isOurCopy(path3, host, cacheDir) {
  const sha256 = hashFile(path3, "sha256");
  if ((0, import_errors83.bestEffort)(() => import_node_fs23.default.readFileSync(skewFile(path3)).includes(`sha256=${sha256}`))) return true;
  const inodeOf = (file) => import_node_fs23.default.lstatSync(file, { bigint: true }).ino;
  const entries = cacheDir ? ourCaches(cacheDir, host, host).flatMap(listEntries) : [];
  return entries.some(
    (entry) => inodeOf(entry.path) === inodeOf(path3) && readRecord(entry.path)?.sha256 === sha256
  );
}
function linkFixed(directory, kubectls, cacheDir, host, log) {
  const [kubectl] = kubectls;
  const script = [executableName("kubectl", host), "kubectl.cmd"].map((name) => (0, import_node_path33.join)(directory, name)).find(kindOfOwnKubectl);
  linkByMinor(directory, kubectls, host, cacheDir);
  const path3 = link(directory, "kubectl", kubectl, host, cacheDir);
  if (host.os === "windows") removeCmdScript(directory);
  if (!script) return path3;
  log.warn({
    code: "file",
    cause: `${script} chose a kubectl on each call.`,
    outcome: `Replacing it with a link to one fixed version, ${formatVersion(kubectl.release)}.`,
    remedy: `To follow the context again, run kubectl-skew link "${directory}".`
  });
  return path3;
}
function removeCmdScript(directory) {
  const scripts = ["kubectl", "kubectl.cmd"].map((name) => (0, import_node_path33.join)(directory, name)).filter(kindOfOwnKubectl);
  if (scripts.length === 0) return;
  for (const path3 of scripts) import_node_fs23.default.rmSync(path3);
  const helpers = (0, import_node_path33.join)(directory, ".kubectl-skew");
  for (const name of ["start.cjs", "node.exe"]) (0, import_errors83.bestEffort)(() => moveAway((0, import_node_path33.join)(helpers, name), directory));
  (0, import_errors83.bestEffort)(() => import_node_fs23.default.rmdirSync(helpers));
}
function warnIfNotOnPath(path3, host, log) {
  const real = (other) => (0, import_errors83.bestEffort)(() => import_node_fs23.default.realpathSync.native(resolvePath(other, host)));
  const directory = (0, import_node_path33.dirname)(path3);
  const [first] = findPrograms("kubectl", host);
  if (!splitPaths(host.env.PATH ?? "", host).some((entry) => real(entry) === real(directory))) {
    log.warn({
      code: "file",
      cause: `${directory} is not on PATH, so "kubectl" does not run ${path3}.`,
      remedy: "Add that folder to the front of PATH."
    });
  } else if (first && real(first) !== real(path3)) {
    log.warn({
      code: "file",
      cause: `${first} comes before ${path3} on PATH, so "kubectl" runs the first of the two.`,
      remedy: `Move ${directory} to the front of PATH.`
    });
  }
}
function warnIfOnlyForRoot(path3, host, log) {
  const isOpenToAll = (file) => Boolean((statOf(file)?.mode ?? 0) & 1) && ((0, import_node_path33.dirname)(file) === file || isOpenToAll((0, import_node_path33.dirname)(file)));
  if (host.os === "windows" || process.getuid?.() !== 0) return;
  const target = import_node_fs23.default.realpathSync(path3);
  if (!isOpenToAll(import_node_fs23.default.realpathSync((0, import_node_path33.dirname)(path3))) || isOpenToAll(target)) return;
  log.warn({
    code: "file",
    cause: `${path3} leads to ${target}, which other users cannot reach. They will get "Permission denied".`,
    remedy: "Install again with a {cache-dir} that all users can read, such as /opt/kubectl-skew."
  });
}
function linkOrCopy(target, path3) {
  if (!(0, import_errors83.succeeds)(() => import_node_fs23.default.linkSync(target, path3))) import_node_fs23.default.copyFileSync(target, path3);
}
function linkByMinor(directory, kubectls, host, cacheDir) {
  if (kubectls.length < 2) return;
  for (const kubectl of kubectls) {
    link(directory, `kubectl${formatMinor(kubectl.release.minor)}`, kubectl, host, cacheDir);
  }
}

// src/cli/link.ts
init_platform();
init_files();
init_host();

// src/cli/lasting-paths.ts
var import_node_fs24 = require("node:fs");
var import_node_path34 = require("node:path");
init_files();
var PER_SHELL = /\/(fnm_multishells|\.nvm\/current|node_modules\/\.bin)\//;
function pathsOfNode(host) {
  const link2 = findPrograms("node", host).find((path3) => isLastingLink(path3, process.execPath, host));
  return link2 ? [link2, process.execPath] : [process.execPath];
}
function pathOfCommandLine(startedAs, host) {
  const file = (0, import_node_fs24.realpathSync)(startedAs);
  const inNodeModules = [];
  for (let folder = (0, import_node_path34.dirname)(file); folder !== (0, import_node_path34.dirname)(folder); folder = (0, import_node_path34.dirname)(folder)) {
    inNodeModules.push((0, import_node_path34.join)(folder, "node_modules", package_default.name, "dist", "cli.js"));
  }
  return [...inNodeModules, startedAs].find((path3) => isLastingLink(path3, file, host)) ?? file;
}
function isLastingLink(path3, target, { env }) {
  const isTemporary2 = [env.TMPDIR, env.XDG_RUNTIME_DIR].some(
    (folder) => folder && path3.startsWith((0, import_node_path34.join)(folder, import_node_path34.sep))
  );
  return path3 !== target && isSameFile(path3, target) && !isTemporary2 && !PER_SHELL.test(path3);
}

// src/cli/link.ts
async function linkScript({ flags, operands }, host, log) {
  const directory = directoryFor(operands[0], host);
  const given = givenByInputs(flags);
  const values = await parseValues(given, host, log);
  const stored = toStored(given, values);
  const { cacheDir } = checkedSettings(values, host, log);
  const script = (0, import_node_path35.join)(directory, executableName("kubectl", host));
  checkReplaceable(script, host, cacheDir);
  const earlierTarget = (0, import_errors84.bestEffort)(() => (0, import_node_fs25.readlinkSync)(script));
  const earlier = readLinkedScript(script) ?? readLinkedScript((0, import_node_path35.join)(directory, "kubectl"));
  const dispatcher = pathOfCommandLine(process.argv[1], host);
  writeScript(directory, { nodes: pathsOfNode(host), dispatcher, stored }, host);
  if (host.os === "windows") removeCmdScript(directory);
  (0, import_node_fs25.rmSync)(unverifiedFile(script), { force: true });
  removeAbandonedFiles(directory);
  if (earlierTarget) log.info(`${script} was a link to ${earlierTarget}.`);
  log.info(`Wrote ${script}, which chooses a kubectl on each call. To undo this, delete it.`);
  logStored(stored, earlier?.stored, log);
  warnIfNotOnPath(script, host, log);
  if (findPrograms("kubectl", host).some((path3) => !isSameFile(path3, script))) {
    log.notice(
      'PATH has another kubectl, which your shell may remember. Run "hash -r", or open a new terminal.'
    );
  }
  return script;
}
function logStored(stored, earlier, log) {
  const flagsIn2 = (json2) => Object.keys(fromStored({ stored: json2 })).map((name) => `--${name}`);
  const kept = flagsIn2(stored);
  const dropped = flagsIn2(earlier).filter((flag) => !kept.includes(flag));
  if (kept.length > 0) log.info(`Stored in the script: ${kept.join(", ")}.`);
  if (dropped.length > 0) log.notice(`Dropped what the earlier script had stored: ${dropped.join(", ")}.`);
}
function directoryFor(typed, host) {
  const folder = typed ?? "~/.local/bin";
  if (folder.startsWith("~") && !homeOf(host)) {
    throw (0, import_errors84.failure)("usage", "HOME is not set.", "Give the full path: kubectl-skew link DIR.");
  }
  const directory = resolvePath(folder, host);
  if ((0, import_node_path35.basename)(directory) === "kubectl" && !statOf(directory)?.isDirectory()) {
    throw (0, import_errors84.failure)(
      "usage",
      `${directory} would be the script itself.`,
      "Name the directory that it goes into."
    );
  }
  if (!mayWriteTo(directory)) {
    throw (0, import_errors84.failure)(
      "file",
      `${directory} is not a directory that this user can write to or create.`,
      "Name another directory."
    );
  }
  return directory;
}

// src/cli/run-command.ts
var import_node_path38 = require("node:path");
init_collections();
var import_errors88 = require("./errors.js");

// src/install/sync.ts
var import_node_fs27 = require("node:fs");
var import_node_path37 = require("node:path");
init_collections();
var import_errors87 = require("./errors.js");

// src/mirror/write-directory.ts
var import_node_fs26 = require("node:fs");
var import_node_path36 = require("node:path");
init_collections();
var import_errors85 = require("./errors.js");
init_platform();
init_version();
init_files();
init_read_text();
init_text();
function listBinaries(root) {
  const folder = releaseFolder(root);
  const releases = newestFirst(namesIn(folder).flatMap((name) => parseRelease(name) ?? []));
  return releases.flatMap((release) => {
    const bin = (0, import_node_path36.join)(folder, formatVersion(release), "bin");
    const platforms = namesIn(bin).flatMap(
      (os2) => namesIn((0, import_node_path36.join)(bin, os2)).flatMap((arch2) => parsePlatform(`${os2}/${arch2}`) ?? [])
    );
    return platforms.flatMap((platform) => {
      const path3 = (0, import_node_path36.join)(folder, binaryPath(release, platform));
      const signed = isFile(`${path3}.sig`) && isFile(`${path3}.cert`) || isFile(`${path3}.sigstore.json`);
      return isFile(path3) ? { release, platform: formatPlatform(platform), path: path3, signed } : [];
    });
  });
}
function writeStableFiles(root) {
  for (const [name, release] of stableFilesFor(listBinaries(root))) {
    writeText((0, import_node_path36.join)(releaseFolder(root), name), formatVersion(release));
  }
}
function stableFilesFor(binaries) {
  const files = /* @__PURE__ */ new Map();
  for (const { release } of binaries.toReversed()) {
    if (!release.pre) {
      files.set(`stable-${formatMinor(release.minor)}.txt`, release).set("stable.txt", release);
    }
  }
  return files;
}
function warnOfGaps(binaries, log) {
  for (const release of unique(stableFilesFor(binaries).values())) {
    const platformsOf = (some) => unique(some.map(({ platform }) => platform));
    const ofMinor = binaries.filter((each) => each.release.minor === release.minor);
    const complete = platformsOf(ofMinor.filter((each) => compareVersions(each.release, release) === 0));
    const lacking = platformsOf(ofMinor).filter((platform) => !complete.includes(platform));
    if (lacking.length === 0) continue;
    log.warn({
      code: "mirror",
      cause: `The stable*.txt files name ${formatVersion(release)}, which the directory lacks for ${listOf(lacking)}. Behind a web server, an older patch may not be found.`,
      remedy: `Sync ${formatVersion(release)} with --platform ${lacking.join(",")}, once a mirror has it.`
    });
  }
}
function writeText(path3, text) {
  if ((0, import_errors85.bestEffort)(() => readText(path3, "the file")) !== text) {
    publish(path3, (to) => (0, import_node_fs26.writeFileSync)(to, text));
  }
}
function publish(path3, write) {
  makeDirectory((0, import_node_path36.dirname)(path3));
  removeAbandonedFiles((0, import_node_path36.dirname)(path3));
  replaceFile(path3, write);
}

// src/policy/step/list.ts
init_collections();
var import_errors86 = require("./errors.js");
init_constraint();
init_version();
async function planMatrix(found, rules, world) {
  return withNewestMinor(await planWith(lister("each", rules, world), found, rules, world), rules, world);
}
async function planFleet(found, rules, world) {
  const { clusters, upgradePath } = await startPlan(found, rules, world);
  const own = await listForEach(found, rules, world);
  const matrix = fleetMatrix(found.clusters, own, rules.maxSkew);
  const plan = finishPlan({ clusters, upgradePath, releases: distinct(own), kubectls: [], ...matrix }, world);
  return withNewestMinor(plan, rules, world);
}
async function planSync(found, rules, world) {
  await startPlan(found, rules, world);
  if (found.clusters.length === 0 && !found.missingCluster) {
    return (await lister("each", rules, world).withoutCluster()).map(({ release }) => release);
  }
  const own = distinct(await listForEach(found, rules, world));
  const clusters = found.clusters.filter(isKnown);
  const minors = clusters.length > 1 ? rankedWindow(clusters, rules.maxSkew, rules.constraint) : [];
  if (minors.length === 0 || own.some(({ minor }) => minors.includes(minor))) return own;
  return [...own, ...await listReleases("first", forGroup({ clusters, minors }, rules), rules, world)];
}
async function listForEach({ clusters, missingCluster }, rules, world) {
  if (clusters.length === 0) throw new import_errors86.Failure(missingCluster?.problem ?? EMPTY_FLEET);
  const quiet = sayingEachThingOnce(world);
  const list = lister("first", rules, quiet);
  const fallback = once(() => fallBack(failuresOf(clusters), rules, quiet, list.forFallback));
  const bestFor = async (cluster) => {
    const [best] = await (isKnown(cluster) ? list.forClusters([cluster]) : fallback());
    return best.release;
  };
  return Promise.all(clusters.map(bestFor));
}
function lister(which, rules, world) {
  async function meeting(requirement) {
    const wantsOne = requirement.openEnded && rules.constraint.latest;
    const releases = await listReleases(wantsOne ? "first" : which, requirement, rules, world);
    return releases.map((release) => ({ release }));
  }
  async function unsupported2() {
    if (isLimited(rules.constraint)) return meeting(forVersion(rules));
    const local = await newestLocal(rules, world);
    return local ? [{ release: local.release }] : [];
  }
  return {
    forFallback: meeting,
    withoutCluster: () => meeting(forVersion(rules)),
    forClusters: (clusters) => chooseForClusters(clusters, rules, world, {
      fitting: (some, limited) => chooseInWindow(some, limited, world, meeting),
      unsupported: unsupported2
    })
  };
}
function sayingEachThingOnce(world) {
  const { log } = world;
  const said = /* @__PURE__ */ new Map();
  return {
    ...world,
    log: {
      ...log,
      info: (text) => memo(said, text, () => log.info(text)),
      warn: (problem) => memo(said, problem.cause, () => log.warn(problem))
    }
  };
}
function distinct(releases) {
  return [...new Map(releases.map((release) => [formatVersion(release), release])).values()];
}
async function withNewestMinor(plan, { allowDownload }, world) {
  return { ...plan, newestMinor: allowDownload ? (await latestIfKnown(world))?.minor : void 0 };
}

// src/install/sync.ts
init_platform();
init_version();
init_digest();
async function syncPlatform(root, clusters, settings, host, log) {
  const { platform } = settings;
  const folder = releaseFolder(root);
  const own = directoryMirror(root, { platform, log });
  const askMirrors = openMirrors(settings, host, log);
  async function copy(release, from) {
    const path3 = (0, import_node_path37.join)(folder, binaryPath(release, platform));
    const { temp } = prepareDownload(release, settings, host, log);
    try {
      const signature = once(() => signatureOf(release, from));
      const fetched = await fetchVerified(release, { ...from, signature }, temp, settings, host, log);
      if (!fetched) return false;
      const isPresent = from === own;
      if (!isPresent)
        await refuseToLose(directoryFiles(folder), binaryPath(release, platform), fetched.evidence.sha256);
      const files = await signature();
      if (fetched.evidence.verified) writeText(`${path3}.sha256`, fetched.evidence.sha256);
      if ("sig" in files && files.bundle) {
        writeText(`${path3}.sigstore.json`, files.bundle);
        for (const suffix of [".sig", ".cert"]) (0, import_node_fs27.rmSync)(path3 + suffix, { force: true });
      } else if ("sig" in files) {
        writeText(`${path3}.sig`, files.sig);
        writeText(`${path3}.cert`, files.cert);
      }
      if (!isPresent) publish(path3, (to) => (0, import_node_fs27.copyFileSync)(temp.path, to));
      const origin2 = isPresent ? "is there already" : `was copied from ${from.label}`;
      log.info(
        `kubectl ${formatVersion(release)} for ${formatPlatform(platform)} ${origin2}. Verified: ${fetched.verified}.`
      );
      return true;
    } finally {
      temp.discard();
    }
  }
  async function signatureOf(release, from) {
    const files = await from.signature(release);
    if ("sig" in files) return files;
    const signed = async (mirror2) => {
      const other = await mirror2.signature(release);
      return "sig" in other && other;
    };
    const found = await (from === own ? askMirrors("release", signed).catch(() => void 0) : signed(own));
    return found || files;
  }
  const world = openWorld(settings, host, log, { mirrors: askMirrors, probeAgain: clusters.probeAgain });
  for (const release of await planSync(clusters, settings, world)) {
    const isWhole = await own.has(release) && await copy(release, own).catch((error) => {
      log.info(`${(0, import_errors87.problemOf)(error).cause} Downloading it.`);
    });
    if (!isWhole && !await askMirrors("release", (mirror2) => copy(release, mirror2))) {
      throw (0, import_errors87.failure)(
        "mirror",
        `The mirror no longer has kubectl ${formatVersion(release)}.`,
        "Run sync again."
      );
    }
    writeStableFiles(root);
  }
}
async function refuseToLose(files, name, sha256) {
  const path3 = files.address(name);
  if (!(0, import_errors87.bestEffort)(() => (0, import_node_fs27.lstatSync)(path3).isFile()) || hashFile(path3, "sha256") === sha256) return;
  const expected = await readChecksum(files, name, false).catch(() => void 0);
  if (expected && hashFile(path3, expected.algorithm) !== expected.hex) return;
  throw (0, import_errors87.failure)(
    "file",
    `${path3} is not the mirror's kubectl, and no checksum beside it shows that it is damaged.`,
    "Move that file away. Keep builds of your own in another directory, which can be a mirror too."
  );
}

// src/cli/run-command.ts
init_platform();
init_version();

// src/report/log-results.ts
init_version();
init_text();

// src/report/outputs.ts
init_version();
function outputsOf(plan, path3) {
  const { clusters, releases, kubectls, upgradePath } = plan;
  const [first] = clusters;
  return {
    "kubectl-version": formatVersion(releases[0]),
    "kubectl-path": path3,
    "cluster-version": first && isKnown(first) ? formatVersion(first.version) : "",
    supported: plan.supported,
    source: kubectls[0]?.source ?? "",
    verified: weakest(kubectls.map(({ verified = "none" }) => verified)) ?? "",
    "kubectl-versions": versionsOf2(plan),
    matrix: { include: plan.rows },
    ...upgradePath && { "upgrade-path": upgradePath.map(formatVersion) }
  };
}
function versionsOf2({ releases }) {
  return releases.toSorted(compareVersions).map(formatVersion);
}

// src/report/log-results.ts
var SHOWN_CLUSTERS = 10;
function logClusters(clusters, log) {
  const known = clusters.filter(isKnown);
  known.forEach(({ context, version: version2, reported, stated }, index) => {
    const normal = formatVersion(version2);
    const as = [normal, normal.slice(1)].includes(reported) ? "" : `${reported}, `;
    const from = stated ? "{cluster-version}" : context ? `context ${quote(context)}` : "the kubeconfig";
    const line = `Cluster version: ${normal} (${as}from ${from}).`;
    (index < SHOWN_CLUSTERS ? log.info : log.debug)(line);
  });
  if (known.length > SHOWN_CLUSTERS) log.info(`There are ${known.length - SHOWN_CLUSTERS} more clusters.`);
}
function logPlan(plan, settings, log) {
  const { kubectls } = plan;
  for (const kubectl of kubectls) {
    const { release, path: path3, mirror: mirror2, verified = "none" } = kubectl;
    const origin2 = mirror2 ? `downloaded from ${mirror2}` : "on this machine already";
    log.info(`Using kubectl ${formatVersion(release)}, ${origin2}: ${path3}`);
    log.info(`Verified: ${verified} (${describeVerification(verified, settings)}).`);
  }
  if (kubectls.length === 0) log.info(`The matrix has kubectl ${versionsOf2(plan).join(", ")}.`);
  else warnIfUnverified(settings, log);
}
function warnIfUnverified({ checksum: checksum2 }, log) {
  if (checksum2 !== "skip") return;
  log.warn({
    code: "usage",
    cause: "{checksum} is skip, so downloads are not verified.",
    remedy: "Remove it, or give the digest."
  });
}
function describeVerification(verified, { signer: signer2 }) {
  return {
    signature: `by ${signer2.identity}`,
    digest: "the file has the pinned digest",
    checksum: "the mirror's own; no signature was checked",
    none: "nothing proves where this file came from"
  }[verified];
}

// src/setup.ts
init_collections();
var PLANNERS = { install: planInstall, matrix: planMatrix, fleet: planFleet };
async function setup(settings, host, log) {
  let forPlugin;
  const kubectlForPlugin = once(async () => {
    forPlugin = await anyKubectl(settings, host, log);
    return forPlugin;
  });
  const local = localKubectls(settings, host, log);
  const whileProbing = settings.mode === "install" ? () => checkPathEarly(local) : void 0;
  const found = await findClusters(settings, host, log, { anyKubectl: kubectlForPlugin, whileProbing });
  logClusters(found.clusters, log);
  if (settings.dispatch) whileProbing?.();
  const world = openWorld(settings, host, log, { local, probeAgain: found.probeAgain });
  const plan = await PLANNERS[settings.mode](found, settings, world);
  plan.kubectls = plan.kubectls.map((kubectl) => kubectl.path === forPlugin?.path ? forPlugin : kubectl);
  logPlan(plan, settings, log);
  return { found, plan };
}

// src/cli/run-command.ts
init_files();
init_host();
init_text();
var install = async ({ flags, operands }, settings, host, log) => {
  const { plan } = await setup(
    operands.length > 0 ? onlyNamedClusters(flags, settings) : settings,
    host,
    log
  );
  const [first] = plan.kubectls;
  if (first && flags.link) {
    const path3 = linkFixed(resolvePath(flags.link, host), plan.kubectls, settings.cacheDir, host, log);
    log.info(`Linked ${path3}.`);
    warnIfNotOnPath(path3, host, log);
    warnIfOnlyForRoot(path3, host, log);
  }
  return first && flags.json !== "true" ? [first.path] : json(outputsOf(plan, first?.path ?? ""));
};
var listKubectls = async ({ flags }, settings, host, log) => {
  const kubectls = await listLocal(openWorld({ ...settings, includeUnverified: true }, host, log));
  const rows = kubectls.map(({ release, source, path: path3 }) => ({
    version: formatVersion(release),
    source,
    path: path3
  }));
  if (rows.length === 0) log.info("There is no kubectl on this machine. Get one with kubectl-skew install.");
  return flags.json === "true" ? json(rows) : rows.map(({ version: version2, source, path: path3 }) => `${version2.padEnd(9)} ${source.padEnd(10)}  ${path3}`);
};
var listRemote = async ({ flags }, settings, host, log) => {
  if (!settings.allowDownload) {
    throw (0, import_errors88.failure)(
      "usage",
      "--remote asks the mirror, and {allow-download} is false.",
      "Add --allow-download."
    );
  }
  const versions2 = (await listRecentReleases(settings, openWorld(settings, host, log))).map(formatVersion);
  return flags.json === "true" ? json(versions2) : versions2;
};
var remove = async ({ operands: [text = ""] }, { cacheDir, platform }, host, log) => {
  const release = parseRelease(text);
  if (!release) {
    throw (0, import_errors88.failure)(
      "usage",
      `${quote(text)} is not a release.`,
      "Give one such as v1.33.2, as kubectl-skew list prints it."
    );
  }
  const caches = ourCaches(cacheDir, platform, host);
  const entries = caches.flatMap(listEntries);
  const builds = entries.filter((entry) => compareVersions(entry.release, release) === 0);
  const usualPaths = caches.map((cache) => entryPath(cache, release));
  const paths = unique([...usualPaths, ...builds.map(({ path: path3 }) => path3)]).filter(isFile);
  if (paths.length === 0) {
    const cached = unique(entries.map((kubectl) => formatVersion(kubectl.release)));
    throw (0, import_errors88.failure)(
      "file",
      `kubectl ${formatVersion(release)} is not in the cache ${cacheDir}.`,
      cached.length > 0 ? `It holds ${listOf(cached)}.` : "It is empty, so there is nothing to remove."
    );
  }
  const foreign = paths.find((path3) => !readRecord(path3));
  if (foreign) {
    throw (0, import_errors88.failure)(
      "file",
      `Cannot remove ${foreign}: there is no record that we have put it there.`,
      "If you do not need that file, delete it yourself."
    );
  }
  const onPath = ["kubectl", `kubectl${formatMinor(release.minor)}`].flatMap(
    (name) => findPrograms(name, host)[0] ?? []
  );
  paths.forEach(removeEntry);
  log.info(`Removed kubectl ${formatVersion(release)}.`);
  for (const dangling of onPath.filter((path3) => !isFile(path3))) {
    log.warn({
      code: "file",
      cause: `${dangling}, the ${(0, import_node_path38.basename)(dangling)} on PATH, led to that release and no longer works.`,
      remedy: `Delete it, or run "kubectl-skew install --link ${(0, import_node_path38.dirname)(dangling)}".`
    });
  }
  return [];
};
var sync = async ({ flags, operands: [directory = ""] }, given, host, log) => {
  const platforms = splitList(flags.platform || formatPlatform(host), /[\s,]/).map((text) => {
    const platform = parsePlatform(text);
    if (platform) return platform;
    throw (0, import_errors88.failure)(
      "usage",
      `--platform ${quote(text)} is not a platform of kubectl.`,
      "Give one such as linux/amd64, darwin/arm64 or windows/amd64."
    );
  });
  const root = mirrorDirectory(resolvePath(directory, host));
  if (isFile(root)) throw (0, import_errors88.failure)("usage", `${root} is a file.`, "Name a directory.");
  const settings = onlyNamedClusters(flags, given);
  const clusters = await findClusters(settings, host, log, {
    anyKubectl: () => anyKubectl(settings, host, log)
  });
  logClusters(clusters.clusters, log);
  warnIfUnverified(settings, log);
  for (const platform of platforms) {
    await syncPlatform(root, clusters, { ...settings, platform }, host, log).catch((error) => {
      throw new import_errors88.Failure((0, import_errors88.withLead)(`Cannot sync ${formatPlatform(platform)}`, (0, import_errors88.problemOf)(error)));
    });
  }
  const binaries = listBinaries(root);
  warnOfGaps(binaries, log);
  const rows = binaries.map(({ release, ...rest }) => ({ version: formatVersion(release), ...rest }));
  return flags.json === "true" ? json(rows) : rows.map(({ version: version2, platform, path: path3 }) => `${version2.padEnd(9)} ${platform.padEnd(13)}  ${path3}`);
};
var commands = {
  install,
  matrix: (invocation, settings, ...rest) => install(invocation, { ...settings, mode: "matrix" }, ...rest),
  fleet: (invocation, settings, ...rest) => install(invocation, { ...settings, mode: "fleet" }, ...rest),
  list: (invocation, ...rest) => (invocation.flags.remote === "true" ? listRemote : listKubectls)(invocation, ...rest),
  remove,
  sync
};

// src/dispatch/arguments/read-call.ts
init_collections();
var import_errors90 = require("./errors.js");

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

// src/policy/call/messages.ts
var import_errors89 = require("./errors.js");
init_text();
init_constraint();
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
function valuesOf({ options }, command, args) {
  const flags = flagsOf(command);
  return options.flatMap(([name, value]) => {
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
async function readCall(args, host, log) {
  const execInfo = host.env.KUBERNETES_EXEC_INFO;
  if (execInfo && parseJsonObject(execInfo)?.kind === "ExecCredential") return { kind: "no-cluster" };
  secretsInArgs(args).forEach(log.secret);
  const words = isCompletion(args) ? args.slice(1, -1) : args;
  const home = homeOf(host) ?? ".";
  const isFromFlag = Boolean(kubercFlag(words));
  const file = findKuberc(home, host, kubercFlag(words));
  const read = await (0, import_errors90.orFailure)(readKuberc(file, log));
  const kuberc = read instanceof import_errors90.Failure ? void 0 : read;
  const line = readCommand(words, kuberc);
  const homeFile = kubercInHome(home, host);
  const isFromVariable = file && !isFromFlag && file.path !== homeFile?.path;
  const inHome = isFromVariable ? await readKuberc(homeFile, { ...log, warn: () => {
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
    problem: read instanceof import_errors90.Failure ? read.problem : problem,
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

// src/dispatch/memory/remembered-choice.ts
init_files();
function recallChoice(call, dispatcher) {
  const { outcome, stamps = {} } = readEntry(dispatcher.memory, keyOf2(call, dispatcher)) ?? {};
  if (!outcome || !servesCall(outcome, call)) return void 0;
  const isUnchanged = Object.entries(stamps).every(([path3, stamp]) => stampOf(path3) === stamp);
  return isUnchanged ? { ...outcome, isRemembered: true } : void 0;
}
function keyOf2({ namespace, kind, ...call }, { settings, host }) {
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

// src/cli/run-kubectl.ts
init_host();
async function runKubectl({ args, flags = {}, scriptRequest }, options, log) {
  options.silent = isCompletion(args);
  options.progress = "on-terminal";
  const host = currentHost();
  const script = takeScriptVariables(host);
  followScript(scriptRequest, script);
  const given = await gatherSettings(flags, host, log, { stored: fromStored(script) });
  const settings = checkedSettings(await parseValues(given, host, log), host, log);
  options.verbose = settings.verbose;
  const memory = commandLineMemory(settings.cacheDir, host);
  const outcome = await chooseKubectl(await readCall(args, host, log), { settings, memory, host, log });
  if (outcome.result !== "refused") outcome.warnings.forEach(log.warn);
  await answerScript(scriptRequest ?? RUN_KUBECTL, outcome, args);
}

// src/cli/own-commands.ts
async function runOwnCommand(args, options, log) {
  const invocation = parseInvocation(args);
  if (typeof invocation === "string") return print([invocation]);
  const { command, flags, operands } = invocation;
  const taken = COMMANDS[command].flags;
  options.nameOf = (setting) => taken.includes(setting) ? `--${setting}` : void 0;
  options.quiet = command === "kubectl" || command === "doctor";
  if (command === "kubectl") return runKubectl({ args: operands, flags }, options, log);
  const host = currentHost();
  if (command === "link") return print([await linkScript(invocation, host, log)]);
  async function readSettings(to) {
    const [path3 = ""] = findPrograms("kubectl", host);
    const linked = fromStored({ ...readLinkedScript(path3), path: path3 });
    const stored = command === "doctor" ? linked : {};
    const given = await gatherSettings(flags, host, to, { only: taken, stored, linked });
    if (command === "sync") delete given["allow-download"];
    const settings2 = checkedSettings(await parseValues(given, host, to), host, to);
    const needsAnswers = ["install", "doctor"].includes(command) && !given.fallback;
    options.verbose = settings2.verbose;
    return { given, settings: { ...settings2, dispatch: false, needsAnswers } };
  }
  if (command === "doctor") return print(await doctor(invocation, readSettings, host, log));
  const { settings } = await readSettings(log);
  print(await commands[command](invocation, settings, host, log));
}
function print(lines2) {
  if (lines2.length === 0) return;
  process.stdout.on("error", (error) => {
    if ((0, import_errors91.codeOf)(error) !== "EPIPE") throw error;
  });
  process.stdout.write(lines2.map((line) => `${line}
`).join(""));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  runOwnCommand
});
