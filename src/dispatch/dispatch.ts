import { problemOf, withOutcome } from '../errors.ts';
import { type Kuberc, kubercPath, readKuberc } from '../kubeconfig/kuberc.ts';
import { defaultFiles } from '../kubeconfig/sources.ts';
import type { Log } from '../log.ts';
import { statOf } from '../system/files.ts';
import type { Host } from '../system/host.ts';
import { kubercFlag, parseArguments } from './arguments.ts';
import { readCommandLine } from './command-line.ts';
import { type Call, type Dispatcher, USING_DEFAULT } from './dispatcher.ts';
import { type Expiring, readCached, writeCached } from './memory.ts';
import { commandBeingCompleted, isCompletion, isPluginOnPath } from './quick-calls.ts';

interface CachedChoice extends Expiring {
  /** Absent for the default kubectl. */
  kubectl?: { path: string; stamp: string };
}

/** The path of the kubectl to run for this command line. */
export async function kubectlFor(
  args: string[],
  dispatcher: Dispatcher,
  host: Host,
  log: Log,
): Promise<string> {
  // Inside a credential plugin, a probe would run that plugin again, without end.
  if (host.env.KUBERNETES_EXEC_INFO) return dispatcher.defaultKubectl(true);
  const command = isCompletion(args) ? commandBeingCompleted(args) : args;
  let kuberc: Kuberc | undefined;
  try {
    kuberc = await readKuberc(kubercPath(host, kubercFlag(command)), host, log);
  } catch (error) {
    log.warn(withOutcome(problemOf(error), USING_DEFAULT));
    return dispatcher.defaultKubectl(!isCompletion(args));
  }
  const offline = isCompletion(args) || isPluginOnPath(args, kuberc, host);
  const fitting = await fittingKubectl(command, { kuberc, offline }, dispatcher, host, log);
  return fitting ?? dispatcher.defaultKubectl(!offline);
}

/** The kubectl for the command's cluster, if it has one. */
async function fittingKubectl(
  args: string[],
  { kuberc, offline }: Pick<Call, 'kuberc' | 'offline'>,
  dispatcher: Dispatcher,
  host: Host,
  log: Log,
): Promise<string | undefined> {
  const flags = parseArguments(args, host.cwd, kuberc);
  if (!flags) return undefined;
  const meaning = (preferences?: Kuberc): string =>
    JSON.stringify([
      readCommandLine(args, preferences)?.command,
      parseArguments(args, host.cwd, preferences),
    ]);
  const kubercMinor = kuberc && meaning(kuberc) !== meaning() ? kuberc.firstMinor : undefined;
  const files = flags.kubeconfig ? [flags.kubeconfig] : defaultFiles(host);
  // A pipe can be read only once, and that read is kubectl's. A missing file is for kubectl to report.
  if (!files.every((path) => statOf(path)?.isFile() || path === '/dev/null')) return undefined;

  // While no file has changed, the same flags mean the same cluster, and no YAML needs to be read.
  const call = { flags, files, kuberc, kubercMinor };
  const key = [call, files.map(stampOf), dispatcher.settings, host.env.KUBERNETES_SERVICE_HOST];
  const known = readCached<CachedChoice>(dispatcher.memoryDir, key);
  if (known && (!known.kubectl || known.kubectl.stamp === stampOf(known.kubectl.path))) {
    return known.kubectl?.path;
  }

  const { resolveCall } = await import('./resolve.ts');
  const { path, until } = await resolveCall({ ...call, offline }, dispatcher, host, log);
  // The next ordinary call may find a better kubectl.
  if (offline) return path;
  const kubectl = path === undefined ? undefined : { path, stamp: stampOf(path) };
  writeCached<CachedChoice>(dispatcher.memoryDir, key, { until, kubectl });
  return path;
}

function stampOf(path: string): string {
  const stats = statOf(path);
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
}
