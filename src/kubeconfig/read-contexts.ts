import { Failure } from '../errors.ts';
import type { Log } from '../log.ts';
import type { MissingCluster } from '../policy/facts.ts';
import {
  EMPTY_KUBECONFIG,
  skipsClosedFolder,
  skipsDamagedKubeconfig,
  useInsteadOfEmpty,
} from '../policy/step/kubeconfig.ts';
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
  /** The kubeconfig was given as text, so later steps have no file with it. */
  isContent: boolean;
}

interface Contexts {
  /** The contexts to probe. All are validated before the first probe, so a mistake fails the run before any request. */
  toProbe: Target[];
  kubeconfig?: ChosenKubeconfig;
  missingCluster?: MissingCluster;
}

/** Reads the kubeconfig that the settings name, and picks their contexts from it. */
export async function readContexts(settings: Settings, host: Host, log: Log): Promise<Contexts> {
  const closed = settings.kubeconfig === undefined && closedFolder(host);
  if (closed) {
    if (!skipsClosedFolder(settings, Boolean(host.env.KUBECONFIG))) throw new Failure(closed);
    return { toProbe: [], missingCluster: { problem: closed, mayComeLater: false } };
  }
  try {
    return await pickContexts(settings, host, log);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const { problem } = error;
    if (skipsDamagedKubeconfig(settings))
      return { toProbe: [], missingCluster: { problem, mayComeLater: false } };
    if (!settings.kubeconfigIsEmpty || problem.code === 'no-cluster') throw error;
    // The default kubeconfig was read only because the `kubeconfig` input is empty, so name the empty input first.
    throw new Failure({ ...EMPTY_KUBECONFIG, remedy: 'Check its value.', related: [problem] });
  }
}

async function pickContexts(settings: Settings, host: Host, log: Log): Promise<Contexts> {
  const named = settings.kubeconfig !== undefined;
  const sources = sourcesOf(settings.kubeconfig, host);
  const config = await loadKubeconfig(sources, host, log);
  if (!named && !settings.exportKubeconfig && config.repaired.length > 0) {
    log.warn({
      code: 'kubeconfig',
      cause: `kubectl cannot read ${listOf(config.repaired)}: it is wrapped in a heredoc, a fence or quotes, or has no-break spaces.`,
      remedy: 'Write the plain YAML to it. Or set {export-kubeconfig}, which writes a clean copy.',
    });
  }
  const whyNone = (): MissingCluster | undefined =>
    named
      ? undefined
      : whyNoCluster(settings.kubeconfigIsEmpty, config.cluster.size + config.context.size > 0, host);
  const missing = config.context.size === 0 && settings.contexts.length > 0 && whyNone();
  if (missing) throw new Failure(missing.problem);

  const contexts = selectContexts(config, settings.contexts, named);
  const [first] = contexts;
  if (first === undefined) return { toProbe: [], missingCluster: whyNone() };
  if (settings.kubeconfigIsEmpty) {
    const verdict = useInsteadOfEmpty(first, settings);
    if (verdict.status === 'failed') throw new Failure(verdict.problem);
    log.warn(verdict.value);
  }
  const toProbe = settings.statedClusters ? [] : contexts.map((context) => targetOf(config, context, log));
  const isContent = sources.some((source) => 'isContent' in source);
  return { toProbe, kubeconfig: { config, contexts, isContent } };
}
