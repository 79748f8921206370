// The dispatcher that the action's script starts for each call: dispatch.js __which|__run STEP_FILE ARGS...
import { Failure } from '../errors.ts';
import { type TerminalOptions, terminalLog } from '../report/terminal.ts';
import { variableOf } from '../settings/definitions.ts';
import { runProgram } from '../system/exit.ts';
import { currentHost } from '../system/host.ts';
import { isCompletion } from './call-kind.ts';
import { chooseKubectl } from './choose-kubectl.ts';
import { answerScript, followScript, refuseCall, takeScriptVariables } from './script-call.ts';
import { loadStep } from './step-file.ts';

// Messages name only the inputs that apply to a call. Those are the inputs that also have a variable.
const options: TerminalOptions = { quiet: true, nameOf: (setting) => variableOf(setting) && setting };
const log = terminalLog(options);

async function main(): Promise<void> {
  const [request = '', stepFile = '', ...args] = process.argv.slice(2);
  options.silent = isCompletion(args);
  const host = currentHost();
  followScript(request, takeScriptVariables(host));
  const dispatcher = await loadStep(stepFile, host, log);
  options.verbose = dispatcher.settings.verbose;
  await answerScript(request, await chooseKubectl(args, dispatcher), args);
}

// A Failure refuses the call. Any other error exits with 1, and the script then warns and runs the default kubectl.
runProgram(log, () =>
  main().catch((error: unknown) => (error instanceof Failure ? refuseCall(error) : Promise.reject(error))),
);
