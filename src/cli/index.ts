#!/usr/bin/env node
import manifest from '../../package.json' with { type: 'json' };
import { isCompletion } from '../dispatch/arguments/call-kind.ts';
import { readCall } from '../dispatch/arguments/read-call.ts';
import { chooseKubectl } from '../dispatch/choose-kubectl.ts';
import { commandLineMemory } from '../dispatch/memory/memory.ts';
import {
  answerScript,
  followScript,
  RUN_KUBECTL,
  refuseCall,
  takeScriptVariables,
} from '../dispatch/script/script-call.ts';
import { codeOf } from '../errors.ts';
import type { Log } from '../log.ts';
import { type TerminalOptions, terminalLog } from '../report/terminal.ts';
import { checkSettings } from '../settings/check.ts';
import { type GivenSettings, variableOf } from '../settings/definitions.ts';
import { gatherSettings } from '../settings/gather.ts';
import { type Settings, settingsOf } from '../settings/settings.ts';
import { fromStored } from '../settings/stored.ts';
import { parseValues } from '../settings/values.ts';
import { runProgram } from '../system/exit.ts';
import { currentHost } from '../system/host.ts';
import { COMMANDS } from './flags.ts';
import { helpText, shortHelp } from './help.ts';
import { parseInvocation } from './parse-invocation.ts';

const WRONG_USAGE = 2;

const options: TerminalOptions = { quiet: false, nameOf: (setting) => `--${setting}` };
const log = terminalLog(options);

async function main(): Promise<string[]> {
  const [, program = '', ...args] = process.argv;
  const invocation = parseInvocation(program, args);
  const { command, flags, operands, isLinked, scriptRequest } = invocation;
  if (command === 'none') {
    process.exitCode = WRONG_USAGE;
    return [shortHelp()];
  }
  if (command === 'help') return [await helpText(operands[0])];
  if (command === 'own-version') return [manifest.version];

  const taken: readonly string[] = COMMANDS[command].flags;
  options.nameOf = isLinked
    ? variableOf
    : (setting) => (taken.includes(setting) ? `--${setting}` : undefined);
  options.quiet = command === 'kubectl' || command === 'doctor';
  options.silent = command === 'kubectl' && isCompletion(operands);
  const host = currentHost();
  if (command === 'link') return [await (await import('./link.ts')).linkScript(invocation, host, log)];

  async function readSettings(
    to: Log,
    stored?: GivenSettings,
  ): Promise<{ given: GivenSettings; settings: Settings }> {
    const given = await gatherSettings(flags, host, to, { only: taken, stored });
    // sync exists to download, so it ignores kuberlr's AllowDownload. Our own variable is not read for sync.
    if (command === 'sync') delete given['allow-download'];
    const values = await parseValues(given, host, to);
    const settings = settingsOf(values, host);
    checkSettings(values, settings, to);
    options.verbose = settings.verbose;
    return { given, settings };
  }

  if (command === 'doctor') return (await import('./doctor.ts')).doctor(invocation, readSettings, host, log);
  if (command !== 'kubectl') {
    const { settings } = await readSettings(log);
    return (await import('./run-command.ts')).commands[command](invocation, settings, host, log);
  }

  async function runKubectl(): Promise<void> {
    const script = takeScriptVariables(host);
    followScript(scriptRequest, script);
    const { settings } = await readSettings(log, fromStored(script));
    const memory = commandLineMemory(settings.cacheDir, host);
    const outcome = await chooseKubectl(await readCall(operands, host, log), { settings, memory, host, log });
    await answerScript(scriptRequest ?? RUN_KUBECTL, outcome, operands);
  }
  await (scriptRequest ? runKubectl().catch(refuseCall) : runKubectl());
  return [];
}

function print(lines: readonly string[]): void {
  if (lines.length === 0) return;
  // EPIPE is no failure: the reader of our output has stopped reading, as `head` does.
  process.stdout.on('error', (error) => {
    if (codeOf(error) !== 'EPIPE') throw error;
  });
  process.stdout.write(lines.map((line) => `${line}\n`).join(''));
}

runProgram(log, () => main().then(print), WRONG_USAGE);
