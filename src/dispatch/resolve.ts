import { problemOf, withOutcome } from '../errors.ts';
import { createExecutor } from '../install/execute.ts';
import { loadKubeconfig } from '../kubeconfig/load.ts';
import { hasNamelessCluster } from '../kubeconfig/select.ts';
import { isPod, sourcesOf } from '../kubeconfig/sources.ts';
import { type Target, targetOf } from '../kubeconfig/target.ts';
import type { Log } from '../log.ts';
import { plan } from '../policy/plan.ts';
import type { Host } from '../system/host.ts';
import { type Call, type Dispatcher, USING_DEFAULT } from './dispatcher.ts';
import { type Expiring, FAILURE_MS, VERSION_MS } from './memory.ts';
import { versionOfServer } from './server-version.ts';

/** Finds the kubectl for a call, and how long that holds. With no path, the default kubectl is to run. Never fails. */
export async function resolveCall(
  call: Call,
  dispatcher: Dispatcher,
  host: Host,
  log: Log,
): Promise<Expiring & { path?: string }> {
  const { offline, kubercMinor } = call;
  try {
    const target = await findTarget(call, host, log);
    if (!target) return { until: Date.now() + VERSION_MS };
    const { cluster, until, probeAgain } = await versionOfServer(target, call, dispatcher, host, log);
    if (!cluster) return { until };

    const {
      context,
      connection: { legacyPlugin },
    } = target;
    const clusters = [{ ...cluster, context, legacyPlugin, kubercMinor }];
    const settings = offline ? { ...dispatcher.settings, allowDownload: false } : dispatcher.settings;
    const { kubectls } = await createExecutor(settings, host, log).execute(plan, { clusters, probeAgain });
    return { until, path: kubectls[0]?.path };
  } catch (error) {
    // A plugin such as `kubectl ctx` may be about to repair the kubeconfig, or may not use it.
    if (!offline) log.warn(withOutcome(problemOf(error), USING_DEFAULT));
    return { until: Date.now() + FAILURE_MS };
  }
}

/** Where kubectl will go. Nothing if no cluster is named, or if kubectl is about to say that the context does not exist. */
async function findTarget({ flags, files }: Call, host: Host, log: Log): Promise<Target | undefined> {
  const { overrides } = flags;
  const config = await loadKubeconfig(
    files.map((path) => ({ path })),
    host,
    log,
  );
  const context = flags.context ?? config.currentContext;
  if (context) return config.context.has(context) ? targetOf(config, context, log, overrides) : undefined;
  if (overrides.clusterName || overrides.cluster?.server || hasNamelessCluster(config)) {
    return targetOf(config, '', log, overrides);
  }
  if (!isPod(host)) return undefined;
  const inCluster = await loadKubeconfig(sourcesOf('in-cluster', host), host, log);
  return targetOf(inCluster, inCluster.currentContext, log, overrides);
}
