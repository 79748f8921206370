"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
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

// src/action/post.ts
var import_node_fs4 = require("node:fs");

// node_modules/@actions/core/lib/command.js
var os = __toESM(require("os"));

// node_modules/@actions/core/lib/utils.js
function toCommandValue(input) {
  if (input === null || input === void 0) {
    return "";
  } else if (typeof input === "string" || input instanceof String) {
    return input;
  }
  return JSON.stringify(input);
}
function toCommandProperties(annotationProperties) {
  if (!Object.keys(annotationProperties).length) {
    return {};
  }
  return {
    title: annotationProperties.title,
    file: annotationProperties.file,
    line: annotationProperties.startLine,
    endLine: annotationProperties.endLine,
    col: annotationProperties.startColumn,
    endColumn: annotationProperties.endColumn
  };
}

// node_modules/@actions/core/lib/command.js
function issueCommand(command, properties, message) {
  const cmd = new Command(command, properties, message);
  process.stdout.write(cmd.toString() + os.EOL);
}
var CMD_STRING = "::";
var Command = class {
  constructor(command, properties, message) {
    if (!command) {
      command = "missing.command";
    }
    this.command = command;
    this.properties = properties;
    this.message = message;
  }
  toString() {
    let cmdStr = CMD_STRING + this.command;
    if (this.properties && Object.keys(this.properties).length > 0) {
      cmdStr += " ";
      let first = true;
      for (const key in this.properties) {
        if (this.properties.hasOwnProperty(key)) {
          const val = this.properties[key];
          if (val) {
            if (first) {
              first = false;
            } else {
              cmdStr += ",";
            }
            cmdStr += `${key}=${escapeProperty(val)}`;
          }
        }
      }
    }
    cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
    return cmdStr;
  }
};
function escapeData(s) {
  return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A");
}
function escapeProperty(s) {
  return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A").replace(/:/g, "%3A").replace(/,/g, "%2C");
}

// node_modules/@actions/core/lib/core.js
var os2 = __toESM(require("os"));
var ExitCode;
(function(ExitCode2) {
  ExitCode2[ExitCode2["Success"] = 0] = "Success";
  ExitCode2[ExitCode2["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
function warning(message, properties = {}) {
  issueCommand("warning", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function info(message) {
  process.stdout.write(message + os2.EOL);
}
function getState(name) {
  return process.env[`STATE_${name}`] || "";
}

// src/dispatch/job/job-folder.ts
var import_node_path = require("node:path");
function jobFolder(root) {
  return {
    bin: (0, import_node_path.join)(root, "bin"),
    stepFile: (0, import_node_path.join)(root, "dispatch.json"),
    guestFile: (0, import_node_path.join)(root, "guest.json"),
    memory: (0, import_node_path.join)(root, "memory"),
    notes: (0, import_node_path.join)(root, "calls"),
    replaced: (0, import_node_path.join)(root, "replaced")
  };
}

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

// src/errors.ts
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
function bestEffort(work) {
  try {
    return work();
  } catch {
    return void 0;
  }
}

// src/install/own-kubectl.ts
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");

// src/system/files.ts
var import_node_fs = __toESM(require("node:fs"), 1);

// src/collections.ts
function isFields(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function parseJsonObject(text) {
  const value = bestEffort(() => JSON.parse(text));
  return isFields(value) ? value : void 0;
}
function unique(items) {
  return [...new Set(items)];
}

// src/system/files.ts
function* chunksOf(path, start) {
  const buffer = Buffer.allocUnsafe(256 * 1024);
  const fd = import_node_fs.default.openSync(path, "r");
  try {
    for (let done = 0; ; ) {
      const length = import_node_fs.default.readSync(fd, buffer, 0, buffer.length, start === void 0 ? null : start + done);
      if (length === 0) return;
      yield buffer.subarray(0, length);
      done += length;
    }
  } finally {
    import_node_fs.default.closeSync(fd);
  }
}
function statOf(path) {
  return bestEffort(() => import_node_fs.default.statSync(path, { throwIfNoEntry: false }));
}
function isFile(path) {
  return statOf(path)?.isFile() ?? false;
}
function namesIn(directory) {
  return bestEffort(() => import_node_fs.default.readdirSync(directory)) ?? [];
}
function readJson(path) {
  return parseJsonObject(bestEffort(() => import_node_fs.default.readFileSync(path, "utf8")) ?? "");
}

// src/install/own-kubectl.ts
var SCRIPT_MARK = "Written by setup-kubectl-skew.";
var SCRIPT_STARTS = [`#!/bin/sh
# ${SCRIPT_MARK}`, `@rem ${SCRIPT_MARK}`, "MZ"];
function kindOfOwnKubectl(path) {
  if (!isFile(path)) return void 0;
  return bestEffort(() => {
    const [chunk] = chunksOf(path);
    const start = chunk?.toString("latin1") ?? "";
    if (SCRIPT_STARTS.some((text) => start.startsWith(text)) && start.includes(SCRIPT_MARK)) return "script";
    const target = (0, import_node_fs2.realpathSync)(path);
    return (0, import_node_path2.basename)(target) === "cli.js" && (0, import_node_fs2.readFileSync)(target).includes("KUBECTL_SKEW_") ? "link" : void 0;
  });
}

// src/log.ts
function escapeCommands(text) {
  return withoutControlCharacters(text).replace(/^([^\S\n]*):(?=:)/gm, "$1: ").replace(/##(?=\w{0,12}\[)/g, "## ");
}
function withoutControlCharacters(text) {
  return text.replace(new RegExp("\\p{Cc}\\[[\\d;]*m", "gu"), "").replace(/\r\n?|[\u0085\u2028\u2029]/g, "\n").replace(/(?![\n\t])[\p{Cc}\p{Cf}]/gu, "?");
}

// src/policy/versions/platform.ts
var GO_ARCHITECTURES = {
  x64: "amd64",
  arm64: "arm64",
  arm: "arm",
  ia32: "386",
  ppc64: "ppc64le",
  s390x: "s390x"
};
var ARCHITECTURES = Object.values(GO_ARCHITECTURES);
function goOs(nodePlatform) {
  return nodePlatform === "win32" ? "windows" : nodePlatform;
}

// src/system/host.ts
function currentHost() {
  const cwd = bestEffort(() => process.cwd()) ?? "/";
  return { os: goOs(process.platform), arch: process.arch, env: process.env, cwd, mayBeAttended: true };
}
function splitPaths(list, { os: os3 }) {
  const entries = os3 === "windows" ? list.match(/(?:"[^"]*"?|[^;"])+/g)?.map((entry) => entry.replaceAll('"', "")) : list.split(":");
  return entries?.filter(Boolean) ?? [];
}

// src/system/which.ts
var import_node_path3 = require("node:path");
function findPrograms(command, host) {
  const windows = host.os === "windows";
  const extensions = windows ? splitPaths((host.env.PATHEXT || ".COM;.EXE;.BAT;.CMD").toLowerCase(), host) : [""];
  const complete = extensions.some((extension) => command.toLowerCase().endsWith(extension));
  const names = complete ? [command] : extensions.map((extension) => command + extension);
  const directories = (windows ? /[/\\]/ : /\//).test(command) ? [host.cwd] : splitPaths(host.env.PATH ?? "", host).filter((directory) => /^([a-z]:)?[/\\]/i.test(directory));
  return directories.flatMap((directory) => names.map((name) => (0, import_node_path3.resolve)(directory, name))).filter((path) => {
    const stats = statOf(path);
    return stats?.isFile() && (windows || (stats.mode & 73) !== 0);
  });
}

// src/action/html.ts
var import_node_fs3 = require("node:fs");
var SHOWN_ROWS = 100;
var SHOWN_MESSAGES = 10;
var LONGEST_CELL = 600;
var LONGEST_MESSAGE = 4e3;
function table(columns, rows) {
  const row = (cells, tag = "td") => `<tr>${cells.map((text) => `<${tag}>${escapeHtml(truncate(text, LONGEST_CELL))}</${tag}>`).join("")}</tr>`;
  const more = rows.length > SHOWN_ROWS ? [[`and ${rows.length - SHOWN_ROWS} more`]] : [];
  const body = [...rows.slice(0, SHOWN_ROWS), ...more].map((cells) => row(cells)).join("");
  return `<table>${row(columns, "th")}${body}</table>`;
}
function writeSummary(html) {
  bestEffort(() => (0, import_node_fs3.appendFileSync)(process.env.GITHUB_STEP_SUMMARY ?? "", `${html}

`));
}
function paragraphs(annotations) {
  const shown = annotations.slice(0, SHOWN_MESSAGES).map(({ level, text }) => {
    const lines = truncate(text, LONGEST_MESSAGE).split("\n");
    return `<p><strong>${level}:</strong> ${lines.map(escapeHtml).join("<br>")}</p>`;
  });
  const more = annotations.length - SHOWN_MESSAGES;
  return shown.join("") + (more > 0 ? `<p>The log has ${more} more.</p>` : "");
}
function escapeHtml(text) {
  const names = { "&": "amp", "<": "lt", ">": "gt", '"': "quot" };
  return text.replace(/[&<>"'`|[\]\p{Cc}]/gu, (char) => `&${names[char] ?? `#${char.codePointAt(0)}`};`);
}

// src/action/report-calls.ts
var import_node_path4 = require("node:path");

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

// src/action/report-calls.ts
var COLUMNS = ["Context", "Cluster", "kubectl", "Source", "Verified", "Result"];
function readReport(folder) {
  const notes = namesIn(folder).flatMap((name) => readNote(folder, name) ?? []);
  const withRows = notes.filter(({ hasRow }) => hasRow);
  const rows = unique(withRows.map((note) => JSON.stringify(rowOf(note, withRows))));
  const problemsOf = (some) => some.flatMap(({ problems: problems2 }) => problems2).sort();
  const lasting = notes.filter((note) => !hasPassed(note, notes));
  const problems = unique([
    ...problemsOf(notes.filter(({ result }) => result === "refused")),
    ...problemsOf(lasting)
  ]);
  return {
    rows: rows.sort().map((row) => JSON.parse(row)),
    problems: problems.map((problem) => withContexts(problem, lasting)),
    passed: unique(problemsOf(notes)).filter((problem) => !problems.includes(problem))
  };
}
function hasPassed({ readWithoutVersion, context, server, at = 0 }, all) {
  const fittedLater = (other) => other.result === "fitted" && other.context === context && other.server === server && (other.at ?? 0) > at;
  return Boolean(readWithoutVersion) && all.some(fittedLater);
}
function readNote(folder, name) {
  const [, problem] = Object.entries(NO_ANSWER).find(([file]) => file === name) ?? [];
  if (problem)
    return { result: name.endsWith("refused") ? "refused" : "warned", problems: [problem], hasRow: true };
  const note = readJson((0, import_node_path4.join)(folder, name));
  return Array.isArray(note?.problems) ? note : void 0;
}
function rowOf(note, all) {
  const { result, version: cluster = "unknown", kubectl } = note;
  if (!kubectl)
    return [nameOf(note, all), cluster, result === "refused" ? "none" : "the default", "", "", result];
  const isDownload = all.some(
    (other) => other.kubectl?.path === kubectl.path && other.kubectl.source === "download"
  );
  const source = isDownload ? "download" : kubectl.source;
  return [nameOf(note, all), cluster, kubectl.version, source, kubectl.verified ?? "none", result];
}
function nameOf({ context, isRedirected, server }, all) {
  const name = context === void 0 ? "unknown" : context ? quote(context) : "none";
  const namesakes = all.filter((other) => other.context === context && other.isRedirected === isRedirected);
  const isAmbiguous = server && namesakes.some((other) => other.server && other.server !== server);
  return `${name}${isRedirected ? ", with --cluster or --server" : ""}${isAmbiguous ? ` at ${server}` : ""}`;
}
function withContexts(problem, notes) {
  const names = notes.flatMap(
    ({ context, problems }) => context && problems.includes(problem) ? quote(context) : []
  );
  const contexts = unique(names).sort();
  return contexts.every((name) => problem.includes(name)) ? problem : `${problem} Contexts: ${listOf(contexts)}.`;
}
function inColumns(rows) {
  const all = [COLUMNS, ...rows];
  const widths = COLUMNS.map((_, column) => Math.max(...all.map((row) => row[column]?.length ?? 0)));
  return all.map(
    (row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  ").trimEnd()
  );
}

// src/action/post.ts
var SHOWN_PROBLEMS = 9;
var info2 = (text) => info(escapeCommands(text));
function reportCalls(folder) {
  if (!(0, import_node_fs4.existsSync)(folder.notes)) {
    info2(`The calls of kubectl cannot be reported, because ${folder.notes} is gone.`);
    return;
  }
  const { rows, problems, passed } = readReport(folder.notes);
  problems.unshift(...hiddenByAnother(folder));
  if (rows.length + problems.length === 0) return;
  if (rows.length > 0) inColumns(rows).forEach(info2);
  for (const text of passed) info2(`Before its cluster answered, a read had this problem: ${text}`);
  const shown = problems.slice(0, SHOWN_PROBLEMS);
  const leftOut = problems.slice(SHOWN_PROBLEMS);
  if (leftOut.length > 0)
    shown.push(
      `Problems of kubectl calls that are left out here: ${leftOut.length}. This step's log has them.`
    );
  for (const text of shown) warning(escapeCommands(truncate(text, LONGEST_MESSAGE)));
  leftOut.forEach(info2);
  const annotations = shown.map((text) => ({ level: "Warning", text }));
  writeSummary(
    `<h3>kubectl calls</h3>${paragraphs(annotations)}${rows.length > 0 ? table(COLUMNS, rows) : ""}`
  );
}
function hiddenByAnother({ replaced }) {
  const [first] = findPrograms("kubectl", currentHost());
  if (!first || kindOfOwnKubectl(first) || (0, import_node_fs4.existsSync)(replaced)) return [];
  return [
    `Another kubectl hid ours: a later step put ${first} first on PATH. Unless that file is a wrapper for our kubectl, later calls of kubectl were not checked, and are not in this report. Move the setup-kubectl-skew step after that step.`
  ];
}
try {
  const root = getState("folder");
  if (root) reportCalls(jobFolder(root));
} catch (error) {
  info2(`The calls of kubectl cannot be reported: ${messageOf(error)}.`);
}
