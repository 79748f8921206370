import { readFileSync, writeSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { terminalLog } from '../report/terminal.ts';
import { runProgram } from '../system/exit.ts';
import { currentHost } from '../system/host.ts';
import { become } from './become.ts';
import { kubectlFor } from './dispatch.ts';
import type { Handover } from './shim.ts';

const log = terminalLog({ quiet: true });

// dispatch.js which|run HANDOVER ARGS...
runProgram(log, async () => {
  const [verb, path = '', ...args] = process.argv.slice(2);
  const { settings, kubectl } = JSON.parse(readFileSync(path, 'utf8')) as Handover;
  const dispatcher = { settings, memoryDir: join(dirname(path), 'memory'), fallback: async () => kubectl };
  const chosen = await kubectlFor(args, dispatcher, currentHost(), log);
  if (verb === 'run') await become(chosen, args);
  writeSync(1, chosen);
});
