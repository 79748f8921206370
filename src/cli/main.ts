#!/usr/bin/env node
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { once } from '../collections.ts';
import { dispatch } from '../dispatch/dispatch.ts';
import { UsageFailure } from '../failure.ts';
import { terminalLog } from '../report/terminal.ts';
import { readSettings } from '../settings/settings.ts';
import { runProgram } from '../system/exit.ts';
import { currentHost } from '../system/host.ts';
import { helpText } from './help.ts';
import { parseInvocation } from './parse.ts';

const loudness = { quiet: false, verbose: false };
const log = terminalLog(loudness);

async function main(): Promise<string[]> {
  const [, program = '', ...args] = process.argv;
  const invocation = parseInvocation(program, args);
  const { command, flags, operands } = invocation;
  if (command === 'help') return [helpText()];
  if (command === 'own-version') return [manifest.version];

  loudness.quiet = command === 'kubectl';
  loudness.verbose = flags.verbose === 'true';
  const host = currentHost();
  const settings = await readSettings(flags, host, log);
  if (command !== 'kubectl')
    return (await import('./commands.ts')).commands[command](invocation, settings, host, log);

  const fallback = once(
    async () => (await (await import('../choose/any.ts')).anyKubectl(settings, host, log)).path,
  );
  return dispatch(
    operands,
    { settings, memoryDir: join(settings.cacheDir, 'kubectl-skew-memory'), fallback },
    host,
    log,
  );
}

runProgram(
  log,
  async () => void process.stdout.write((await main()).map((line) => `${line}\n`).join('')),
  (error) => (error instanceof UsageFailure ? 2 : 1),
);
