import { limiter, memo } from '../collections.ts';
import type { Log } from '../log.ts';
import type { Target } from '../policy/window.ts';
import type { Settings } from '../settings/settings.ts';
import type { Host } from '../system/host.ts';
import { diagnose } from './diagnosis.ts';
import { type Access, accessOf } from './kubeconfig/access.ts';
import { type Kubeconfig, loadKubeconfig } from './kubeconfig/load.ts';
import { selectContexts } from './kubeconfig/select.ts';
import { sourcesOf } from './kubeconfig/sources.ts';
import { createProbe, type Probe } from './probe.ts';

/** A context whose version could not be read. */
export interface Unknown {
  context: string;
  cause: string;
}

export interface Survey {
  /** In the order in which they were named. */
  clusters: (Target | Unknown)[];
  /** The kubeconfig, if it was read and has a chosen context, and the first of those. */
  kubeconfig?: { config: Kubeconfig; context: string };
}

const SIDE_BY_SIDE = 32;

export function isKnown(cluster: Target | Unknown): cluster is Target {
  return 'version' in cluster;
}

/** Finds the clusters that the settings name, and their versions. */
export async function surveyClusters(
  settings: Settings,
  host: Host,
  log: Log,
  anyKubectl: () => Promise<string>,
): Promise<Survey> {
  const { statedClusters } = settings;
  if (statedClusters && !settings.exportKubeconfig) return { clusters: statedClusters };

  const sources = sourcesOf(settings.kubeconfig, host);
  if (sources.length === 0 && host.env.KUBECONFIG) {
    log.info('KUBECONFIG is set, but names no file that exists.');
  }
  const config = await loadKubeconfig(sources, host, log);
  const contexts = selectContexts(config, settings.contexts, settings.kubeconfig !== undefined);
  const kubeconfig = contexts[0] === undefined ? undefined : { config, context: contexts[0] };
  if (statedClusters) return { clusters: statedClusters, kubeconfig };

  // Every context is checked before the first is probed: a mistake fails the run before any network use.
  const chosen = contexts.map((context) => ({ context, access: accessOf(config, context, log) }));
  const probe = createProbe({ host, log, timeoutMs: settings.timeoutMs, anyKubectl });
  const inTurn = limiter(SIDE_BY_SIDE);
  const answers = new Map<string, ReturnType<Probe>>();
  const probeOnce: Probe = (access) =>
    memo(answers, JSON.stringify(access), () => inTurn(() => probe(access)));
  const clusters = await Promise.all(
    chosen.map(({ context, access }) => examine(context, access, probeOnce)),
  );
  return { clusters, kubeconfig };
}

/** One context's version, or why it is unknown. */
export async function examine(context: string, access: Access, probe: Probe): Promise<Target | Unknown> {
  try {
    return { context, ...(await probe(access)), legacyPlugin: access.legacyPlugin };
  } catch (error) {
    return { context, cause: diagnose(context, access, error) };
  }
}
