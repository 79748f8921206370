import { defaultFiles } from '../cluster/kubeconfig/sources.ts';
import type { Log } from '../log.ts';
import type { Settings } from '../settings/settings.ts';
import { statOf } from '../system/files.ts';
import type { Host } from '../system/host.ts';
import { parseCall } from './call.ts';
import { openMemory, type Remembered } from './memory.ts';

/** What stays the same from call to call. */
export interface Dispatcher {
  settings: Settings;
  memoryDir: string;
  /** The path of the kubectl to run when there is no cluster to go by. */
  fallback(): Promise<string>;
}

interface Shortcut extends Remembered {
  /** Absent for the fallback. */
  kubectl?: { path: string; stamp: string };
}

/** The path of the kubectl that fits this command line's cluster, or else of the fallback. */
export async function kubectlFor(
  args: string[],
  dispatcher: Dispatcher,
  host: Host,
  log: Log,
): Promise<string> {
  return (await fittingKubectl(args, dispatcher, host, log)) ?? dispatcher.fallback();
}

async function fittingKubectl(
  args: string[],
  dispatcher: Dispatcher,
  host: Host,
  log: Log,
): Promise<string | undefined> {
  // Inside a credential plugin, a probe would run that plugin again, without end.
  const call = host.env.KUBERNETES_EXEC_INFO ? undefined : parseCall(args, host.cwd);
  if (!call) return undefined;
  const files = call.kubeconfig ? [call.kubeconfig] : defaultFiles(host);
  // A pipe can be read only once, and that read is kubectl's. A missing file is for kubectl to report.
  if (!files.every((path) => statOf(path)?.isFile() || path === '/dev/null')) return undefined;

  // While no file has changed, the same flags mean the same cluster, and no YAML needs to be read.
  const memory = openMemory(dispatcher.memoryDir);
  const key = [call, files, files.map(stampOf), dispatcher.settings];
  const known = memory.recall<Shortcut>(key);
  if (known && (!known.kubectl || known.kubectl.stamp === stampOf(known.kubectl.path))) {
    return known.kubectl?.path;
  }

  const { resolveCall } = await import('./resolve.ts');
  const { path, until } = await resolveCall(call, files, dispatcher, memory, host, log);
  memory.keep<Shortcut>(key, {
    until,
    kubectl: path === undefined ? undefined : { path, stamp: stampOf(path) },
  });
  return path;
}

function stampOf(path: string): string {
  const stats = statOf(path);
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
}
