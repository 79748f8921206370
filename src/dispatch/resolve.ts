import { problemOf, withContext } from '../errors.ts';
import { createExecutor } from '../install/execute.ts';
import { type Connection, connectionOf } from '../kubeconfig/connection.ts';
import type { Kuberc } from '../kubeconfig/kuberc.ts';
import { loadKubeconfig } from '../kubeconfig/load.ts';
import { hasNamelessCluster } from '../kubeconfig/select.ts';
import type { Log } from '../log.ts';
import { isKnown } from '../policy/facts.ts';
import { plan } from '../policy/plan.ts';
import type { Server } from '../policy/window.ts';
import { probeCluster } from '../probe/clusters.ts';
import { createProbe, sampleServers } from '../probe/probe.ts';
import type { Host } from '../system/host.ts';
import type { ClusterFlags } from './arguments.ts';
import { type Dispatcher, USING_DEFAULT } from './dispatcher.ts';
import { type Expiring, FAILURE_MS, readCached, VERSION_MS, writeCached } from './version-cache.ts';

/** One kubectl command, as far as it affects the choice. */
interface Call {
  flags: ClusterFlags;
  /** Its kubeconfig files. */
  files: readonly string[];
  kuberc: Kuberc | undefined;
  /** Without kuberc, it would mean something else. */
  needsKuberc: boolean;
}

interface CachedVersion extends Expiring {
  /** Absent if the probe failed. */
  version?: Server;
}

/** Finds the kubectl for a call, and how long that holds. With no path, the fallback is to run. Never fails. */
export async function resolveCall(
  { flags, files, kuberc, needsKuberc }: Call,
  { settings, versionCacheDir: cache, fallback }: Dispatcher,
  host: Host,
  log: Log,
): Promise<Expiring & { path?: string }> {
  const probe = createProbe({
    host,
    log,
    timeoutMs: settings.timeoutMs,
    kuberc: async () => kuberc,
    anyKubectl: fallback,
  });

  async function versionOf(context: string, connection: Connection): Promise<CachedVersion> {
    // A version holds for all of a server's users. A failure may be one user's.
    const server = [connection.server, connection.trust, connection.proxy];
    const user = [connection, kuberc];
    const cached = readCached<CachedVersion>(cache, server) ?? readCached<CachedVersion>(cache, user);
    if (cached) return cached;
    const cluster = await probeCluster(context, connection, probe);
    const version = isKnown(cluster) ? cluster : undefined;
    if (!isKnown(cluster)) log.warn(withContext(USING_DEFAULT, cluster.problem));
    const result = { version, until: Date.now() + (version ? VERSION_MS : FAILURE_MS) };
    writeCached(cache, version ? server : user, result);
    return result;
  }

  try {
    const sources = files.map((path) => ({ path }));
    const config = await loadKubeconfig(sources, host, log);
    const context = flags.context ?? config.currentContext;
    const { clusterName, cluster } = flags.overrides;
    // No cluster is named, or kubectl is about to say that the context does not exist.
    if (
      context ? !config.context.has(context) : !clusterName && !cluster?.server && !hasNamelessCluster(config)
    ) {
      return { until: Date.now() + VERSION_MS };
    }

    const connection = connectionOf(config, context, log, flags.overrides);
    const { version, until } = await versionOf(context, connection);
    if (!version) return { until };
    const clusters = [{ ...version, context, legacyPlugin: connection.legacyPlugin, needsKuberc }];
    const { kubectls } = await createExecutor(settings, host, log).execute(plan, {
      clusters,
      probeAgain: () => sampleServers(probe, connection),
    });
    return { until, path: kubectls[0]?.path };
  } catch (error) {
    log.warn(withContext(USING_DEFAULT, problemOf(error)));
    return { until: Date.now() + FAILURE_MS };
  }
}
