// The dispatcher that the action's script starts for each call: dispatch.js which|run STEP_FILE ARGS...
import { writeSync } from 'node:fs';
import { type TerminalOptions, terminalLog } from '../report/terminal.ts';
import { variableOf } from '../settings/definitions.ts';
import { runProgram } from '../system/exit.ts';
import { currentHost } from '../system/host.ts';
import { isCompletion } from './call-kind.ts';
import { chooseKubectl } from './choose-kubectl.ts';
import { execKubectl } from './exec.ts';
import { refuseCall } from './script.ts';
import { loadStep } from './step-file.ts';

// A message names only the inputs that apply to a call, which are those that have a variable too.
const options: TerminalOptions = { quiet: true, nameOf: (setting) => variableOf(setting) && setting };
const log = terminalLog(options);

async function main(): Promise<void> {
  const [verb, stepFile = '', ...args] = process.argv.slice(2);
  options.silent = isCompletion(args);
  const dispatcher = await loadStep(stepFile, currentHost(), log);
  options.verbose = dispatcher.settings.verbose;
  const path = await chooseKubectl(args, dispatcher);
  if (verb === 'run') await execKubectl(path, args);
  else writeSync(1, path);
}

runProgram(log, () => main().catch(refuseCall));
