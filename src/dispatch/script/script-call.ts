// How a script calls its dispatcher. A laptop's script outlives an upgrade of the command line, so the words and the
// variables here must keep their meaning.
import { writeSync } from 'node:fs';
import { bestEffort, Failure, problemOf } from '../../errors.ts';
import { ignoreHangUp } from '../../system/exit.ts';
import type { Host } from '../../system/host.ts';
import type { Outcome } from '../dispatcher.ts';
import { execKubectl } from './exec.ts';

/** The first argument, to print the kubectl's path. The sh script or the launcher then runs that kubectl itself. */
export const PRINT_PATH = '__which';
/** The first argument, to run the kubectl. The kubectl.cmd of an earlier release asks for this. */
export const RUN_KUBECTL = '__run';

/** These variables could make our Node print, write files or fail. So a script moves each to `KUBECTL_SKEW_<NAME>`. */
export const NODE_VARIABLES = [
  'NODE_OPTIONS',
  'NODE_DEBUG',
  'NODE_DEBUG_NATIVE',
  'NODE_CHANNEL_FD',
  'NODE_V8_COVERAGE',
  'NODE_COMPILE_CACHE',
  'NODE_EXTRA_CA_CERTS',
  'NODE_USE_ENV_PROXY',
  'NODE_USE_SYSTEM_CA',
  'OPENSSL_CONF',
];

const WATCH_MS = 200;

/** What a script says about itself. The scripts of earlier releases say nothing. */
interface CallingScript {
  path?: string;
  /** Set if the script's process is our parent. */
  pid?: number;
  /** The settings that `link` stored, as JSON. */
  stored?: string;
}

/** Takes the script's own variables out of the environment, and moves Node's back for credential plugins and kubectl. */
export function takeScriptVariables({ env }: Host): CallingScript {
  function take(name: string): string | undefined {
    const value = env[`KUBECTL_SKEW_${name}`];
    delete env[`KUBECTL_SKEW_${name}`];
    return value;
  }
  for (const name of NODE_VARIABLES) {
    const value = take(name);
    if (value) env[name] = value;
  }
  return { path: take('SCRIPT'), pid: Number(take('SCRIPT_PID')) || undefined, stored: take('STORED') };
}

/**
 * Makes this process live exactly as long as the sh script that waits for its answer. A caller's SIGTERM reaches only
 * the script. And under nohup the script ignores SIGHUP, but Node does not inherit that.
 */
export function followScript(request: string | undefined, { pid = process.ppid }: CallingScript): void {
  // Windows keeps the id of a parent that has ended. There, the launcher's job object ends us.
  if (request !== PRINT_PATH || process.platform === 'win32') return;
  ignoreHangUp();
  // When the script ends, we get another parent. SIGTERM lets us end a plugin and delete a partial download.
  setInterval(() => process.ppid === pid || process.kill(process.pid, 'SIGTERM'), WATCH_MS).unref();
}

/** Prints the path of the chosen kubectl or runs it, as `request` says. Fails if the call is refused. */
export async function answerScript(request: string, outcome: Outcome, args: string[]): Promise<void> {
  if (outcome.result === 'refused') throw new Failure({ ...outcome.problem, code: 'refused' });
  // The script may have been killed meanwhile, which is no error of ours.
  if (request === PRINT_PATH) bestEffort(() => writeSync(1, outcome.kubectl.path));
  else await execKubectl(outcome.kubectl.path, args);
}

/** For `catch`: turns an error into a refusal. On its exit code, 2, the script prints nothing and runs no kubectl. */
export function refuseCall(error: unknown): never {
  throw new Failure({ ...problemOf(error), code: 'refused' });
}
