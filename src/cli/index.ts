#!/usr/bin/env node
import { basename } from 'node:path';
import { PRINT_PATH, RUN_KUBECTL, refuseCall } from '../dispatch/script/script-call.ts';
import { type TerminalOptions, terminalLog } from '../report/terminal.ts';
import { variableOf } from '../settings/definitions.ts';
import { runProgram } from '../system/exit.ts';
import { runKubectl } from './run-kubectl.ts';

const WRONG_USAGE = 2;

// In a kubectl call all flags are kubectl's, so a message names our settings by their variables.
const options: TerminalOptions = { quiet: true, nameOf: variableOf };
const log = terminalLog(options);

async function main(): Promise<void> {
  const [, program = '', ...args] = process.argv;
  if (/^kubectl(\.\w+)?$/i.test(basename(program))) return runKubectl({ args }, options, log);
  const [scriptRequest, ...rest] = args;
  if (scriptRequest === PRINT_PATH || scriptRequest === RUN_KUBECTL) {
    return runKubectl({ args: rest, scriptRequest }, options, log).catch(refuseCall);
  }
  if (args.length === 0) process.exitCode = WRONG_USAGE;
  // Imported only here, so that a kubectl call does not pay for commander and the help.
  return (await import('./own-commands.ts')).runOwnCommand(args, options, log);
}

runProgram(log, main, WRONG_USAGE);
