import { anyKubectl } from './choose/any.ts';
import { choose, type Decision } from './choose/choose.ts';
import { createSupply } from './choose/supply.ts';
import { type Survey, surveyClusters } from './cluster/survey.ts';
import { once } from './collections.ts';
import type { Log } from './log.ts';
import { ifUnavailable } from './mirror/mirror.ts';
import { tellChoice, tellClusters } from './report/narrate.ts';
import type { Settings } from './settings/settings.ts';
import type { Kubectl } from './store/kubectl.ts';
import type { Host } from './system/host.ts';

export interface Outcome extends Decision, Pick<Survey, 'kubeconfig'> {
  /** The latest stable minor, if matrix mode could learn it. */
  newestMinor?: number;
}

/** The one flow: from settings to clusters, to a choice, to binaries. It changes nothing but the cache. */
export async function setup(settings: Settings, host: Host, log: Log): Promise<Outcome> {
  let borrowed: Kubectl | undefined;
  const kubectlForPlugin = once(async () => {
    borrowed = await anyKubectl(settings, host, log);
    return borrowed.path;
  });
  const { clusters, kubeconfig } = await surveyClusters(settings, host, log, kubectlForPlugin);
  tellClusters(clusters, log);

  const supply = createSupply(settings, host, log);
  const decision = await choose(clusters, supply);
  // One that this run fetched for a plugin is still a download.
  decision.kubectls = decision.kubectls.map((kubectl) =>
    kubectl.path === borrowed?.path ? borrowed : kubectl,
  );
  tellChoice(decision, settings, log);

  const asksMirror = settings.mode === 'matrix' && settings.allowDownload;
  const newest = asksMirror ? await (await supply.mirror()).latest().catch(ifUnavailable) : undefined;
  return { ...decision, kubeconfig, newestMinor: newest?.minor };
}
