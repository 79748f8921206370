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
var import_node_fs3 = require("node:fs");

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

// src/log.ts
function escapeCommands(text) {
  return withoutControlCharacters(text).replace(/^([^\S\n]*):(?=:)/gm, "$1: ").replace(/##(?=\w{0,12}\[)/g, "## ");
}
function withoutControlCharacters(text) {
  return text.replace(new RegExp("\\p{Cc}\\[[\\d;]*m", "gu"), "").replace(/\r\n?|[\u0085\u2028\u2029]/g, "\n").replace(/(?![\n\t])[\p{Cc}\p{Cf}]/gu, "?");
}

// src/action/html.ts
var import_node_fs = require("node:fs");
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
  bestEffort(() => (0, import_node_fs.appendFileSync)(process.env.GITHUB_STEP_SUMMARY ?? "", `${html}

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
var import_node_path = require("node:path");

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

// src/policy/versions/version.ts
var MAX_MINOR = 999;

// src/policy/versions/constraint.ts
var PATCHES = 1e5;
var END = (MAX_MINOR + 1) * PATCHES;

// src/policy/call/messages.ts
var RUNNING_DEFAULT = "Running the default kubectl, which may not fit the cluster.";

// src/dispatch/script/no-answer.ts
var NO_ANSWER = {
  cause: "The dispatcher, which chooses the kubectl, was killed or cannot start",
  remedy: "Check that the runner's Node and the action's folder are still there, and that memory is not short.",
  warned: { file: "no-answer-warned", outcome: RUNNING_DEFAULT },
  refused: { file: "no-answer-refused", outcome: "Refusing to run kubectl, because strict is set." }
};

// src/system/files.ts
var import_node_fs2 = __toESM(require("node:fs"), 1);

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

// src/system/files.ts
var READ_ERRORS = {
  ENOENT: ["there is no such file", "Check the path, and that the file is created first."],
  EISDIR: ["it is a directory", "Name a file."],
  EAGAIN: [
    `it is a pipe that gave no complete content in ${LIMITS.pipeSeconds} s`,
    "Check the program that writes to it."
  ],
  EACCES: ["permission is denied", "Let this user read it, and enter its folders."]
};
function namesIn(directory) {
  return bestEffort(() => import_node_fs2.default.readdirSync(directory)) ?? [];
}
function readJson(path) {
  return parseJsonObject(bestEffort(() => import_node_fs2.default.readFileSync(path, "utf8")) ?? "");
}

// src/action/report-calls.ts
var COLUMNS = ["Context", "Cluster", "kubectl", "Source", "Verified", "Result"];
function readReport(folder) {
  const notes = namesIn(folder).flatMap((name) => readNote(folder, name) ?? []);
  const rows = unique(notes.map((note) => JSON.stringify(rowOf(note, notes))));
  const problemsOf = (some) => some.flatMap(({ problems: problems2 }) => problems2).sort();
  const problems = unique([
    ...problemsOf(notes.filter(({ result }) => result === "refused")),
    ...problemsOf(notes)
  ]);
  return {
    rows: rows.sort().map((row) => JSON.parse(row)),
    problems: problems.map((problem) => withContexts(problem, notes))
  };
}
function readNote(folder, name) {
  const result = ["warned", "refused"].find((each) => NO_ANSWER[each].file === name);
  if (result)
    return { result, problems: [`${NO_ANSWER.cause}. ${NO_ANSWER[result].outcome} ${NO_ANSWER.remedy}`] };
  const note = readJson((0, import_node_path.join)(folder, name));
  return Array.isArray(note?.problems) ? note : void 0;
}
function rowOf(note, all) {
  const { result, cluster = "unknown", kubectl } = note;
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
function linesOf(rows) {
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
  if (!(0, import_node_fs3.existsSync)(folder)) info2(`The calls of kubectl cannot be reported, because ${folder} is gone.`);
  const { rows, problems } = readReport(folder);
  if (rows.length === 0) return;
  linesOf(rows).forEach(info2);
  const shown = problems.slice(0, SHOWN_PROBLEMS);
  const leftOut = problems.slice(SHOWN_PROBLEMS);
  if (leftOut.length > 0)
    shown.push(
      `Problems of kubectl calls that are left out here: ${leftOut.length}. This step's log has them.`
    );
  for (const text of shown) warning(escapeCommands(truncate(text, LONGEST_MESSAGE)));
  leftOut.forEach(info2);
  const annotations = shown.map((text) => ({ level: "Warning", text }));
  writeSummary(`<h3>kubectl calls</h3>${paragraphs(annotations)}${table(COLUMNS, rows)}`);
}
try {
  const folder = getState("notes");
  if (folder) reportCalls(folder);
} catch (error) {
  info2(`The calls of kubectl cannot be reported: ${messageOf(error)}.`);
}
