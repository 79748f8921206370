// The dispatcher that the action's script starts for each call: dispatch.js __which|__run STEP_FILE ARGS...
import { Failure, type Problem } from '../errors.ts';
import type { Log } from '../log.ts';
import { type TerminalOptions, terminalLog } from '../report/terminal.ts';
import { variableOf } from '../settings/definitions.ts';
import { runProgram } from '../system/exit.ts';
import { currentHost } from '../system/host.ts';
import { isCompletion } from './arguments/call-kind.ts';
import { readCall } from './arguments/read-call.ts';
import { chooseKubectl } from './choose-kubectl.ts';
import { notesFolder, writeNote } from './job/notes.ts';
import { loadStep } from './job/step-file.ts';
import type { Outcome } from './outcome.ts';
import { answerScript, followScript, refuseCall, takeScriptVariables } from './script/script-call.ts';

// Messages name only the inputs that apply to a call. Those are the inputs that also have a variable.
const options: TerminalOptions = { quiet: true, nameOf: (setting) => variableOf(setting) && setting };
const terminal = terminalLog(options);
const warnings: Problem[] = [];
const log: Log = {
  ...terminal,
  warn(problem) {
    terminal.warn(problem);
    warnings.push(problem);
  },
};

async function main(): Promise<void> {
  const [request = '', stepFile = '', ...args] = process.argv.slice(2);
  options.silent = isCompletion(args);
  const host = currentHost();
  followScript(request, takeScriptVariables(host));
  const call = await readCall(args, host, log);

  async function choose(): Promise<Outcome & { isRemembered?: boolean }> {
    try {
      const dispatcher = await loadStep(stepFile, host, log);
      options.verbose = dispatcher.settings.verbose;
      return await chooseKubectl(call, dispatcher);
    } catch (error) {
      // A Failure, such as a variable that is not valid, refuses the call. Any other error exits with 1, and the
      // script then warns and runs the default kubectl.
      if (!(error instanceof Failure)) throw error;
      return { result: 'refused', problem: error.problem };
    }
  }

  const outcome = await choose();
  // The call that made a remembered choice has noted it already.
  const isNew = !outcome.isRemembered || warnings.length > 0;
  if (call.kind === 'uses-cluster' && outcome.result !== 'unchecked' && isNew) {
    writeNote(notesFolder(stepFile), call, outcome, warnings, log);
  }
  await answerScript(request, outcome, args).catch(refuseCall);
}

runProgram(log, main);
