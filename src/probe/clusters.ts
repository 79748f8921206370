import pLimit from 'p-limit';
import { memo, once } from '../collections.ts';
import type { Connection } from '../kubeconfig/connection.ts';
import { findKuberc, readKuberc } from '../kubeconfig/kuberc.ts';
import { type ChosenKubeconfig, readContexts } from '../kubeconfig/read-contexts.ts';
import type { Target } from '../kubeconfig/target.ts';
import type { Log } from '../log.ts';
import type { Clusters } from '../policy/step/rules.ts';
import { isKnown, type ProbeResult, type Server } from '../policy/versions/window.ts';
import type { Settings } from '../settings/settings.ts';
import { type Host, homeOf } from '../system/host.ts';
import { diagnose, refusedCredentials } from './diagnosis.ts';
import type { ProbeOptions } from './plugin.ts';
import { createProbe, type Probe, SAMPLE_SIZE, sampleServers } from './probe.ts';
import { waiting } from './wait.ts';

export interface FoundClusters extends Clusters {
  /** The kubeconfig, if it was read and has a chosen context. */
  kubeconfig?: ChosenKubeconfig;
  /** How each probed context was reached. */
  targets?: Target[];
  /** When the first probe was answered, in milliseconds since the epoch. */
  answeredAt?: number;
  /** Probes a context several more times, and returns the servers that answered. Never fails. */
  probeAgain?(context: string): Promise<Server[]>;
}

/** The most connections that probes have open at a time. */
const CONNECTIONS = 32;

/** Finds the clusters that the settings name, and their versions. */
export async function findClusters(
  settings: Settings,
  host: Host,
  log: Log,
  { anyKubectl, whileProbing }: Pick<ProbeOptions, 'anyKubectl'> & { whileProbing?(): void },
): Promise<FoundClusters> {
  if (settings.asksNoCluster) return { clusters: [] };
  const { statedClusters } = settings;
  if (statedClusters && !settings.exportKubeconfig) return { clusters: statedClusters };
  const { toProbe, kubeconfig, missingCluster } = await readContexts(settings, host, log);
  if (statedClusters) return { clusters: statedClusters, kubeconfig };
  if (!kubeconfig) return { clusters: [], missingCluster };

  const kuberc = once(() => readKuberc(findKuberc(homeOf(host), host), log));
  const probe = createProbe({ host, log, timeoutMs: settings.timeoutMs, kuberc, anyKubectl });
  const limit = pLimit(CONNECTIONS);
  const probeOnce = shared(waiting((connection) => limit(() => probe(connection)), settings.waitMs, log));
  const limitSamples = pLimit(CONNECTIONS / SAMPLE_SIZE);
  const sampleOnce = shared((connection) => limitSamples(() => sampleServers(probe, connection)));

  const probes = toProbe.map((target) => probeCluster(target, probeOnce));
  // Start the other work only after the probes have sent their first packets.
  if (whileProbing) setImmediate(whileProbing);
  const connections = new Map(toProbe.map(({ context, connection }) => [context, connection]));
  await Promise.race(probes);
  const answeredAt = Date.now();
  const clusters = await Promise.all(probes);
  for (const [index, cluster] of clusters.entries()) {
    const target = toProbe[index] as Target;
    const wasRefused = isKnown(cluster) && cluster.refusedCredentials;
    if (wasRefused && !target.connection.needsOidcRefresh) log.warn(refusedCredentials(target));
  }
  return {
    clusters,
    kubeconfig,
    targets: toProbe,
    answeredAt,
    probeAgain: (context) => sampleOnce(connections.get(context) as Connection),
  };
}

/** Lets contexts with the same server and user share one answer. */
function shared<T>(ask: (connection: Connection) => T): (connection: Connection) => T {
  const answers = new Map<string, T>();
  return (connection) => memo(answers, JSON.stringify(connection), () => ask(connection));
}

/** One context's version, or why it is unknown. */
export async function probeCluster(target: Target, probe: Probe): Promise<ProbeResult> {
  const { context, connection } = target;
  try {
    return { context, ...(await probe(connection)), legacyPlugin: connection.legacyPlugin };
  } catch (error) {
    return { context, problem: diagnose(target, error) };
  }
}
