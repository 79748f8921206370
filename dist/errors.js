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

// src/errors.ts
var errors_exports = {};
__export(errors_exports, {
  Failure: () => Failure,
  bestEffort: () => bestEffort,
  codeOf: () => codeOf,
  failure: () => failure,
  hasCode: () => hasCode,
  isDiskFull: () => isDiskFull,
  messageOf: () => messageOf,
  orFailure: () => orFailure,
  problemOf: () => problemOf,
  succeeds: () => succeeds,
  withLead: () => withLead,
  withOutcome: () => withOutcome,
  withRelated: () => withRelated
});
module.exports = __toCommonJS(errors_exports);

// src/text.ts
function because(lead, reason) {
  return `${lead}: ${reason.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase())}`;
}

// src/errors.ts
var Failure = class extends Error {
  problem;
  constructor(problem) {
    super(problem.cause);
    this.problem = problem;
  }
};
function failure(code, cause, remedy) {
  return new Failure({ code, cause, remedy });
}
function hasCode(error, ...codes) {
  return error instanceof Failure && codes.includes(error.problem.code);
}
function orFailure(work) {
  return work.catch((error) => error instanceof Failure ? error : Promise.reject(error));
}
function withLead(lead, problem) {
  return { ...problem, cause: because(lead, problem.cause) };
}
function withOutcome(problem, sentence) {
  return { ...problem, outcome: problem.outcome ? `${problem.outcome} ${sentence}` : sentence };
}
function withRelated(problem, other) {
  return other ? { ...problem, related: [...problem.related ?? [], other] } : problem;
}
function problemOf(error) {
  if (error instanceof Failure) return error.problem;
  const message = messageOf(error);
  return codeOf(error) ? { code: "file", cause: `${message}.`, remedy: "Check that the directory can be written, and has room." } : { code: "unexpected", cause: `Unexpected error: ${message}.`, remedy: "Please report this as a bug." };
}
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
function codeOf(error) {
  const code = error?.code;
  return typeof code === "string" ? code : "";
}
function isDiskFull(error) {
  return ["ENOSPC", "EDQUOT"].includes(codeOf(error));
}
function bestEffort(work) {
  try {
    return work();
  } catch {
    return void 0;
  }
}
function succeeds(work) {
  return bestEffort(() => [work()]) !== void 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  Failure,
  bestEffort,
  codeOf,
  failure,
  hasCode,
  isDiskFull,
  messageOf,
  orFailure,
  problemOf,
  succeeds,
  withLead,
  withOutcome,
  withRelated
});
