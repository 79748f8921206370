// The program that the action's script starts for each call: dispatch.js __which JOB_FOLDER ARGS...
import { Failure, orFailure, type Problem } from '../errors.ts';
import type { Log } from '../log.ts';
import { type TerminalOptions, terminalLog } from '../report/terminal.ts';
import { variableOf } from '../settings/definitions.ts';
import { runProgram } from '../system/exit.ts';
import { currentHost } from '../system/host.ts';
import { isCompletion, readCall } from './arguments/read-call.ts';
import { chooseKubectl } from './choose-kubectl.ts';
import type { Outcome } from './dispatcher.ts';
import { jobFolder } from './job/job-folder.ts';
import { noteCall } from './job/notes.ts';
import { loadStep } from './job/step-file.ts';
import { answerScript, followScript, takeScriptVariables } from './script/script-call.ts';

const options: TerminalOptions = {
  quiet: true,
  progress: 'never',
  isWorkflow: true,
  // Messages name only the inputs that apply to a call. Those are the inputs that also have a variable.
  nameOf: (setting) => variableOf(setting) && `the input ${setting}`,
};
const terminal = terminalLog(options);
// Other tools take any text on kubectl's stderr for an error, or parse it as JSON. So warnings go into the job's report.
const warnings: Problem[] = [];
const log: Log = { ...terminal, warn: (problem) => void warnings.push(problem) };

async function main(): Promise<void> {
  const [request = '', root = '', ...args] = process.argv.slice(2);
  options.silent = isCompletion(args);
  const host = currentHost();
  const folder = jobFolder(root);
  followScript(request, takeScriptVariables(host));
  const call = await readCall(args, host, log);

  // A Failure, such as a variable that is not valid, refuses the call. Any other error exits with 1, and the script
  // then decides.
  const chosen = await orFailure(
    loadStep(folder, host, log).then((dispatcher) => {
      options.verbose = dispatcher.settings.verbose;
      return chooseKubectl(call, dispatcher);
    }),
  );
  const outcome: Outcome =
    chosen instanceof Failure ? { result: 'refused', problem: chosen.problem } : chosen;
  if (outcome.result !== 'refused') warnings.push(...outcome.warnings);

  const isNoted = noteCall(folder.notes, call, outcome, warnings, log);
  if (!isNoted || options.verbose || outcome.result === 'refused') warnings.forEach(terminal.warn);
  await answerScript(request, outcome, args);
}

runProgram(log, main);
