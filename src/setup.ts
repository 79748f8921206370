import { once } from './collections.ts';
import { anyKubectl } from './install/any-kubectl.ts';
import { createExecutor } from './install/execute.ts';
import type { Log } from './log.ts';
import type { Kubectl } from './policy/kubectl.ts';
import { type Decision, plan } from './policy/step/plan.ts';
import { type FoundClusters, findClusters } from './probe/clusters.ts';
import { logClusters, logDecision } from './report/log-results.ts';
import type { Settings } from './settings/settings.ts';
import type { Host } from './system/host.ts';

/**
 * The flow that the action and the command line share: from settings to clusters, to a plan, to binaries. It
 * changes nothing but the cache.
 */
export async function setup(
  settings: Settings,
  host: Host,
  log: Log,
): Promise<Decision & Pick<FoundClusters, 'kubeconfig'>> {
  let forPlugin: Kubectl | undefined;
  const kubectlForPlugin = once(async () => {
    forPlugin = await anyKubectl(settings, host, log);
    return forPlugin;
  });
  const { execute, checkPathEarly } = createExecutor(settings, host, log);
  const hooks = { anyKubectl: kubectlForPlugin, whileProbing: checkPathEarly };
  const { kubeconfig, ...found } = await findClusters(settings, host, log, hooks);
  logClusters(found.clusters, log);
  // Before a login there is no probe, so let the check overlap with the request for stable.txt.
  if (settings.dispatch) checkPathEarly();

  const decision = await execute(plan, found);
  // If this run downloaded the chosen kubectl for a credential plugin, report its source as `download`, and not as
  // `tool-cache`.
  decision.kubectls = decision.kubectls.map((kubectl) =>
    kubectl.path === forPlugin?.path ? forPlugin : kubectl,
  );
  logDecision(decision, settings, log);
  return { ...decision, kubeconfig };
}
