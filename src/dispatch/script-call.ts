// How a script calls its dispatcher: the first argument says what to do with the chosen kubectl.
// A script on a laptop outlives an upgrade of the command line, so these words must not change.
import { writeSync } from 'node:fs';
import { Failure, problemOf } from '../errors.ts';
import type { Host } from '../system/host.ts';
import { execKubectl } from './exec.ts';

/** From the sh script, which then becomes that kubectl. */
export const PRINT_PATH = '__which';
/** From kubectl.cmd. */
export const RUN_KUBECTL = '__run';

/** Does what `request` asks with the kubectl at `path`. */
export async function answerScript(request: string, path: string, args: string[]): Promise<void> {
  if (request === PRINT_PATH) writeSync(1, path);
  else await execKubectl(path, args);
}

/** For `catch`: the exit code of a refusal tells the script that the error has been reported, and that nothing may run. */
export function refuseCall(error: unknown): never {
  throw new Failure({ ...problemOf(error), code: 'refused' });
}

/** A script hides NODE_OPTIONS from our Node in another variable. Credential plugins and kubectl get it back. */
export function restoreNodeOptions({ env }: Host): void {
  if (env.KUBECTL_SKEW_NODE_OPTIONS) env.NODE_OPTIONS = env.KUBECTL_SKEW_NODE_OPTIONS;
  delete env.KUBECTL_SKEW_NODE_OPTIONS;
}
