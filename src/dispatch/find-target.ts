import { failure } from '../errors.ts';
import { loadKubeconfig } from '../kubeconfig/load.ts';
import { hasNamelessCluster } from '../kubeconfig/select-contexts.ts';
import { isPod, sourcesOf } from '../kubeconfig/sources.ts';
import { type Target, targetOf } from '../kubeconfig/target.ts';
import type { Log } from '../log.ts';
import { statOf } from '../system/files.ts';
import type { Host } from '../system/host.ts';
import type { Call } from './read-call.ts';

/**
 * The cluster that kubectl will go to. Gives nothing if there is none: with no kubeconfig, no context or an unknown
 * context, kubectl itself reports the error. Fails if we cannot tell.
 */
export async function findTarget({ kubeconfig }: Call, host: Host, log: Log): Promise<Target | undefined> {
  if (!kubeconfig?.files.every(statOf)) return undefined;
  const { files, flags } = kubeconfig;
  const pipe = files.find(isPipe);
  if (pipe) {
    throw failure(
      'kubeconfig',
      `Cannot check the cluster's version: the kubeconfig ${pipe} is a pipe, which only kubectl may read.`,
      'Write the kubeconfig to a file.',
    );
  }

  const { overrides } = flags;
  const sources = files.map((path) => ({ path }));
  const config = await loadKubeconfig(sources, host, log);
  const context = flags.context ?? config.currentContext;
  if (context) return config.context.has(context) ? targetOf(config, context, log, overrides) : undefined;
  if (overrides.clusterName || overrides.cluster?.server || hasNamelessCluster(config)) {
    return targetOf(config, '', log, overrides);
  }
  if (!isPod(host)) return undefined;
  const inCluster = await loadKubeconfig(sourcesOf('in-cluster', host), host, log);
  return targetOf(inCluster, inCluster.currentContext, log, overrides);
}

/** A pipe or a device such as /dev/stdin can be read only once. */
function isPipe(path: string): boolean {
  const stats = statOf(path);
  return !stats?.isFile() && !stats?.isDirectory() && path !== '/dev/null';
}
