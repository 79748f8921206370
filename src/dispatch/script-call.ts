// The first argument with which a script calls its dispatcher. It says what to do with the chosen kubectl. A
// laptop's script outlives an upgrade of the command line, so these words must not change.
import { writeSync } from 'node:fs';
import { Failure, problemOf } from '../errors.ts';
import type { Host } from '../system/host.ts';
import { execKubectl } from './exec.ts';

/** Print the kubectl's path. The sh script then runs that kubectl itself. */
export const PRINT_PATH = '__which';
/** Run the kubectl. kubectl.cmd asks for this. */
export const RUN_KUBECTL = '__run';

/** Prints `path` or runs that kubectl, as `request` says. */
export async function answerScript(request: string, path: string, args: string[]): Promise<void> {
  if (request === PRINT_PATH) writeSync(1, path);
  else await execKubectl(path, args);
}

/**
 * For `catch`: turns an error into a refusal. Exit code 2 tells the script that the error has been reported, and
 * that no kubectl may run.
 */
export function refuseCall(error: unknown): never {
  throw new Failure({ ...problemOf(error), code: 'refused' });
}

/**
 * Our scripts move NODE_OPTIONS to another variable, so that our Node does not obey it. This moves it back, for
 * credential plugins and kubectl.
 */
export function restoreNodeOptions({ env }: Host): void {
  if (env.KUBECTL_SKEW_NODE_OPTIONS) env.NODE_OPTIONS = env.KUBECTL_SKEW_NODE_OPTIONS;
  delete env.KUBECTL_SKEW_NODE_OPTIONS;
}
