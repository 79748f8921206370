import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { terminalLog } from '../report/terminal.ts';
import { runProgram } from '../system/exit.ts';
import { currentHost } from '../system/host.ts';
import { dispatch } from './dispatch.ts';
import type { Handover } from './shim.ts';

const log = terminalLog({ quiet: true });

runProgram(log, async () => {
  const [path = '', ...args] = process.argv.slice(2);
  const { settings, kubectl } = JSON.parse(readFileSync(path, 'utf8')) as Handover;
  const dispatcher = { settings, memoryDir: join(dirname(path), 'memory'), fallback: async () => kubectl };
  await dispatch(args, dispatcher, currentHost(), log);
});
