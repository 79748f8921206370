import { chooseForKnown } from '../choose/known.ts';
import { createSupply } from '../choose/supply.ts';
import { type Access, accessOf } from '../cluster/kubeconfig/access.ts';
import { loadKubeconfig } from '../cluster/kubeconfig/load.ts';
import { createProbe } from '../cluster/probe.ts';
import { examine, isKnown } from '../cluster/survey.ts';
import { explain } from '../failure.ts';
import type { Log } from '../log.ts';
import type { Version } from '../policy/version.ts';
import type { Host } from '../system/host.ts';
import type { Call } from './call.ts';
import type { Dispatcher } from './dispatch.ts';
import { FAILURE_MS, type Memory, type Remembered, VERSION_MS } from './memory.ts';

interface Sighting extends Remembered {
  /** Absent if the probe failed. */
  version?: Version;
}

const INSTEAD = 'Running the default kubectl, which may not fit the cluster.';
/** A call always asks its own cluster. */
const NO_REMEDY_HERE = /[,;] or set cluster-version/;

/** Finds the kubectl for a call, and how long that holds. With no path, the fallback is to run. Never fails. */
export async function resolveCall(
  call: Call,
  files: readonly string[],
  dispatcher: Dispatcher,
  memory: Memory,
  host: Host,
  log: Log,
): Promise<Remembered & { path?: string }> {
  const { settings, fallback } = dispatcher;

  async function sight(context: string, access: Access): Promise<Sighting> {
    // A version holds for all of a server's users. A failure may be one user's.
    const [server, visitor] = [[access.server, access.trust, access.proxy], access];
    const known = memory.recall<Sighting>(server) ?? memory.recall<Sighting>(visitor);
    if (known) return known;
    const cluster = await examine(
      context,
      access,
      createProbe({ host, log, timeoutMs: settings.timeoutMs, anyKubectl: fallback }),
    );
    const version = isKnown(cluster) ? cluster.version : undefined;
    if (!isKnown(cluster)) log.warn(`${INSTEAD} ${cluster.cause.replace(NO_REMEDY_HERE, '')}`);
    const sighting = { version, until: Date.now() + (version ? VERSION_MS : FAILURE_MS) };
    memory.keep(version ? server : visitor, sighting);
    return sighting;
  }

  try {
    const config = await loadKubeconfig(
      files.map((path) => ({ path })),
      host,
      log,
    );
    const context = call.context ?? config.currentContext;
    const { clusterName, cluster } = call.overrides;
    // No cluster is named, or kubectl is about to say that the context does not exist.
    if (context ? !config.context.has(context) : !clusterName && !cluster?.server) {
      return { until: Date.now() + VERSION_MS };
    }

    const access = accessOf(config, context, log, call.overrides);
    const { version, until } = await sight(context, access);
    if (!version) return { until };
    const target = { context, version, reported: '', legacyPlugin: access.legacyPlugin };
    const { kubectls } = await chooseForKnown([target], createSupply(settings, host, log));
    return { until, path: kubectls[0]?.path };
  } catch (error) {
    log.warn(`${INSTEAD} ${explain(error)}`);
    return { until: Date.now() + FAILURE_MS };
  }
}
