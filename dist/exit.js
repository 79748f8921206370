"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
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
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/system/exit.ts
var exit_exports = {};
__export(exit_exports, {
  REFUSED_EXIT_CODE: () => REFUSED_EXIT_CODE,
  ignoreHangUp: () => ignoreHangUp,
  isNodeTooOld: () => isNodeTooOld,
  makeOutputBlocking: () => makeOutputBlocking,
  onProcessEnd: () => onProcessEnd,
  runProgram: () => runProgram
});
module.exports = __toCommonJS(exit_exports);
var import_node_fs2 = require("node:fs");
var import_errors2 = require("./errors.js");

// src/system/terminal-mode.ts
var import_node_fs = require("node:fs");
var import_errors = require("./errors.js");
function leaveTerminalModeAlone() {
  if (process.platform === "win32") return;
  process.on("exit", () => {
    for (const fd of [0, 1, 2]) {
      if (!(0, import_errors.bestEffort)(() => (0, import_node_fs.fstatSync)(fd).isCharacterDevice())) continue;
      (0, import_node_fs.closeSync)(fd);
      (0, import_errors.bestEffort)(() => (0, import_node_fs.openSync)("/dev/null", "r+"));
    }
  });
  useDefaultAction("SIGINT");
  useDefaultAction("SIGTERM");
}
function useDefaultAction(signal) {
  (0, import_errors.bestEffort)(() => process.on(signal, () => {
  }).removeAllListeners(signal));
}

// src/system/exit.ts
function isNodeTooOld(version) {
  const [major = 0, minor = 0] = version.match(/\d+/g)?.map(Number) ?? [];
  return major < 20 || major === 20 && minor < 3;
}
var LINGER_MS = 100;
var REFUSED_EXIT_CODE = 2;
var SHELL = "/bin/sh";
function runProgram(log, work, usageExitCode = 1) {
  let state = "working";
  function fail(error) {
    if (state === "failed") return;
    state = "failed";
    log.error((0, import_errors2.problemOf)(error));
    if ((0, import_errors2.hasCode)(error, "refused")) process.exitCode = REFUSED_EXIT_CODE;
    else process.exitCode = (0, import_errors2.hasCode)(error, "usage") ? usageExitCode : 1;
    exitSoon();
  }
  leaveTerminalModeAlone();
  process.removeAllListeners("warning");
  process.on("uncaughtException", fail);
  process.on("beforeExit", () => {
    if (state === "working") fail(new Error("it was waiting for something that can no longer happen"));
  });
  if (isNodeTooOld(process.versions.node)) {
    const remedy = "Put a newer node on PATH. With act, Gitea or Forgejo, use a runner image that has one.";
    fail(
      (0, import_errors2.failure)("install", `Node ${process.versions.node} is too old: this needs Node 20.3 or later.`, remedy)
    );
    return;
  }
  work().then(() => {
    if (state === "working") state = "done";
    exitSoon();
  }, fail);
}
function exitSoon() {
  setTimeout(forceExit, LINGER_MS).unref();
}
async function forceExit() {
  const streams = [process.stdout, process.stderr];
  await Promise.all(streams.map((stream) => new Promise((done) => stream.write("", done))));
  if (process.execve && process.platform !== "win32" && (0, import_node_fs2.existsSync)(SHELL)) {
    const code = Number(process.exitCode ?? 0);
    process.emit("exit", code);
    makeOutputBlocking();
    process.execve(SHELL, [SHELL, "-c", `exit ${code}`], {});
  }
  process.exit();
}
function makeOutputBlocking() {
  for (const stream of [process.stdout, process.stderr]) stream._handle?.setBlocking?.(true);
}
var ENDING_SIGNALS = /* @__PURE__ */ new Set(["SIGINT", "SIGTERM", "SIGHUP"]);
function ignoreHangUp() {
  ENDING_SIGNALS.delete("SIGHUP");
  process.on("SIGHUP", () => {
  });
}
function onProcessEnd(cleanUp) {
  const listen = (method) => {
    process.setMaxListeners(0)[method]("exit", cleanUp);
    for (const signal of ENDING_SIGNALS) process[method](signal, onSignal);
  };
  const onSignal = (signal) => {
    cleanUp();
    listen("off");
    process.kill(process.pid, signal);
  };
  listen("on");
  return () => listen("off");
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  REFUSED_EXIT_CODE,
  ignoreHangUp,
  isNodeTooOld,
  makeOutputBlocking,
  onProcessEnd,
  runProgram
});
