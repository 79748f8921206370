import { localKubectls } from './cache/local-kubectls.ts';
import { once } from './collections.ts';
import { anyKubectl, checkPathEarly, openWorld } from './install/world.ts';
import type { Log } from './log.ts';
import type { Kubectl } from './policy/kubectl.ts';
import { planInstall } from './policy/step/install.ts';
import { planFleet, planMatrix } from './policy/step/list.ts';
import type { Plan } from './policy/step/plan.ts';
import { type FoundClusters, findClusters } from './probe/clusters.ts';
import { logClusters, logPlan } from './report/log-results.ts';
import type { Settings } from './settings/settings.ts';
import type { Host } from './system/host.ts';

const PLANNERS = { install: planInstall, matrix: planMatrix, fleet: planFleet };

/** The flow of the action and the command line: from settings to clusters, to binaries. It changes only the cache. */
export async function setup(
  settings: Settings,
  host: Host,
  log: Log,
): Promise<{ found: FoundClusters; plan: Plan }> {
  let forPlugin: Kubectl | undefined;
  const kubectlForPlugin = once(async () => {
    forPlugin = await anyKubectl(settings, host, log);
    return forPlugin;
  });
  const local = localKubectls(settings, host, log);
  const whileProbing = settings.mode === 'install' ? () => checkPathEarly(local) : undefined;
  const found = await findClusters(settings, host, log, { anyKubectl: kubectlForPlugin, whileProbing });
  logClusters(found.clusters, log);
  // Before a login there is no probe, so let the check overlap with the request for stable.txt.
  if (settings.dispatch) whileProbing?.();

  const world = openWorld(settings, host, log, { local, probeAgain: found.probeAgain });
  const plan = await PLANNERS[settings.mode](found, settings, world);
  // If this run downloaded the chosen kubectl for a credential plugin, report its source as `download`, and not as
  // `tool-cache`.
  plan.kubectls = plan.kubectls.map((kubectl) => (kubectl.path === forPlugin?.path ? forPlugin : kubectl));
  logPlan(plan, settings, log);
  return { found, plan };
}
