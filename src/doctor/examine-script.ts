// Checks the script that `kubectl-skew link` wrote, without running it.
import { readLinkedScript } from '../dispatch/script/write-script.ts';
import type { Log } from '../log.ts';
import { isNodeTooOld } from '../system/exit.ts';
import { isFile, isSameFile } from '../system/files.ts';
import type { Host } from '../system/host.ts';
import { run } from '../system/run.ts';
import { findPrograms } from '../system/which.ts';

const LINK_AGAIN = 'Run "kubectl-skew link" again.';
const START_MS = 10_000;

/** A script that cannot start is a problem. All else is a note. */
export async function examineScript(path: string, host: Host, log: Log): Promise<void> {
  const script = readLinkedScript(path);
  if (!script) return;
  const { nodes, dispatcher, isCurrent } = script;
  if (!isFile(dispatcher)) return cannotStart(path, `${dispatcher} is gone`, log);

  // `nodes` is empty for a script whose form we do not read.
  if (nodes.length > 0 && !(await anyStarts(nodes, host))) {
    const reason = `its Node, ${nodes[0]}, is gone or does not start`;
    if (!(await anyStarts(findPrograms('node', host).slice(0, 1), host)))
      return cannotStart(path, reason, log);
    log.info(`The script ${path} depends on the node on PATH, which cron may lack: ${reason}. ${LINK_AGAIN}`);
  }
  if (!isCurrent)
    log.info(`The script ${path} was written by an earlier release, or was edited. ${LINK_AGAIN}`);
  if (!isSameFile(dispatcher, process.argv[1] as string)) {
    log.info(
      `${path} starts another installation of kubectl-skew. If that one is old, run "kubectl-skew link" again.`,
    );
  }
}

export function cannotStart(script: string, reason: string, log: Log): void {
  log.warn({ code: 'file', cause: `The script ${script} cannot start: ${reason}.`, remedy: LINK_AGAIN });
}

async function anyStarts(nodes: readonly string[], { env }: Host): Promise<boolean> {
  const results = await Promise.all(nodes.map((node) => run(node, ['--version'], env, START_MS)));
  return results.some(({ stdout }) => !isNodeTooOld(stdout));
}
