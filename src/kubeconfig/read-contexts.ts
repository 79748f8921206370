import { Failure, orFailure } from '../errors.ts';
import type { Log } from '../log.ts';
import { EMPTY_KUBECONFIG } from '../policy/step/messages.ts';
import { type MissingCluster, skipsDefaultKubeconfig } from '../policy/step/rules.ts';
import type { Settings } from '../settings/settings.ts';
import type { Host } from '../system/host.ts';
import { listOf } from '../text.ts';
import { type Kubeconfig, loadKubeconfig } from './load.ts';
import { selectContexts } from './select-contexts.ts';
import { closedFolder, sourcesOf, whyNoCluster } from './sources.ts';
import { type Target, targetOf } from './target.ts';

export interface ChosenKubeconfig {
  config: Kubeconfig;
  /** The names of the chosen contexts. Never empty. */
  contexts: string[];
}

interface Contexts {
  /** The contexts to probe. All are validated before the first probe, so a mistake fails the run before any request. */
  toProbe: Target[];
  kubeconfig?: ChosenKubeconfig;
  missingCluster?: MissingCluster;
}

/** Reads the kubeconfig that the settings name, and picks their contexts from it. */
export async function readContexts(settings: Settings, host: Host, log: Log): Promise<Contexts> {
  if (settings.kubeconfig === '') throw new Failure(EMPTY_KUBECONFIG);
  const closed = settings.kubeconfig === undefined && closedFolder(host);
  const read = closed ? new Failure(closed) : await orFailure(pickContexts(settings, host, log));
  if (!(read instanceof Failure)) return read;
  if (!skipsDefaultKubeconfig(settings, closed ? 'closed' : 'damaged')) throw read;
  return { toProbe: [], missingCluster: { problem: read.problem, mayComeLater: false } };
}

async function pickContexts(settings: Settings, host: Host, log: Log): Promise<Contexts> {
  const named = settings.kubeconfig !== undefined;
  const config = await loadKubeconfig(sourcesOf(settings.kubeconfig, host), host, log);
  if (!named && !settings.exportKubeconfig && config.repaired.length > 0) {
    log.warn({
      code: 'kubeconfig',
      cause: `kubectl cannot read ${listOf(config.repaired)}: it is wrapped in a heredoc, a fence or quotes, or has no-break spaces.`,
      remedy: 'Write the plain YAML to it. Or set {export-kubeconfig}, which writes a clean copy.',
    });
  }
  const whyNone = (): MissingCluster | undefined =>
    named ? undefined : whyNoCluster(config.cluster.size + config.context.size > 0, host);
  const missing = config.context.size === 0 && settings.contexts.length > 0 && whyNone();
  if (missing) throw new Failure(missing.problem);

  const contexts = selectContexts(config, settings.contexts, named);
  const [first] = contexts;
  if (first === undefined) return { toProbe: [], missingCluster: whyNone() };
  const toProbe = settings.statedClusters ? [] : contexts.map((context) => targetOf(config, context, log));
  return { toProbe, kubeconfig: { config, contexts } };
}
