// Takes the steps of an install without its download, and notes what each one found.

import { cachePath, ourCache } from '../cache/cache.ts';
import { localKubectls } from '../cache/local-kubectls.ts';
import { commandLineMemory, readServer } from '../dispatch/memory/memory.ts';
import { Failure, orFailure, problemOf } from '../errors.ts';
import { kindOfOwnKubectl } from '../install/own-kubectl.ts';
import { anyKubectl, openWorld } from '../install/world.ts';
import { isPod } from '../kubeconfig/sources.ts';
import type { Log } from '../log.ts';
import { openMirrors } from '../mirror/ask-in-order.ts';
import type { Mirror } from '../mirror/mirror.ts';
import type { Kubectl } from '../policy/kubectl.ts';
import { planInstall } from '../policy/step/install.ts';
import type { Plan } from '../policy/step/plan.ts';
import { namesClusters } from '../policy/step/rules.ts';
import { whyPassedOver } from '../policy/step/why-passed-over.ts';
import { nameOfContext } from '../policy/versions/messages.ts';
import { formatVersion, type Release } from '../policy/versions/version.ts';
import { isKnown, type ProbeResult } from '../policy/versions/window.ts';
import { type FoundClusters, findClusters } from '../probe/clusters.ts';
import type { MirrorAddress } from '../settings/mirror-address.ts';
import type { Settings } from '../settings/settings.ts';
import { noLastingCache } from '../system/cache-dir.ts';
import { mayWriteTo } from '../system/files.ts';
import type { Host } from '../system/host.ts';
import { findPrograms } from '../system/which.ts';
import { examinePath, type KubectlOnPath } from './kubectl-on-path.ts';

export interface Findings {
  found: FoundClusters;
  /** Absent if an install would fail. */
  plan?: Plan;
  local: { version: string; path: string; taken: boolean; reason: string }[];
  onPath?: KubectlOnPath;
  /** `answers` is absent for a mirror that was not asked. */
  mirrors: { mirror: string; answers?: boolean; detail: string }[];
}

/** Logs each problem, and still examines everything else. */
export async function examine(settings: Settings, host: Host, log: Log): Promise<Findings> {
  const logged = (error: unknown): undefined => {
    if (!(error instanceof Failure)) throw error;
    log.error(problemOf(error));
  };
  const localOnly = (): Promise<Kubectl> => anyKubectl({ ...settings, allowDownload: false }, host, log);
  // A credential plugin may call our linked kubectl. Keep that call from downloading too.
  const forPlugins = { ...host, env: { ...host.env, KUBECTL_SKEW_ALLOW_DOWNLOAD: 'false' } };
  const found = await findClusters(settings, forPlugins, log, { anyKubectl: localOnly }).catch(logged);
  if (found) compareWithKubectl(found, settings, host, log);

  const quiet = { ...log, info: log.debug };
  const world = openWorld(settings, host, log, {
    local: localKubectls(settings, host, quiet),
    mirrors: openMirrors(settings, host, quiet),
    download: pretendToDownload,
    probeAgain: found?.probeAgain,
  });
  // List these before the plan, which adds the downloads that we only pretend.
  const named = world.local.named();
  // Behind our script each call gets its own kubectl, so the named clusters may be any distance apart.
  const dispatch =
    namesClusters(settings) && kindOfOwnKubectl(findPrograms('kubectl', host)[0] ?? '') !== undefined;
  const plan = found && (await planInstall(found, { ...settings, dispatch }, world).catch(logged));
  const outcome = plan ?? { clusters: found?.clusters ?? [], releases: [], kubectls: [] };

  async function judge(kubectl: Kubectl): Promise<Findings['local'][number]> {
    const check = await world.local.check(kubectl);
    const { path } = kubectl;
    if ('whyUnusable' in check) {
      return { version: formatVersion(kubectl.release), path, taken: false, reason: check.whyUnusable };
    }
    const taken = outcome.kubectls.some((chosen) => chosen.path === path);
    const reason = taken
      ? 'It ranks first of those that may be used.'
      : whyPassedOver(check, outcome, settings);
    return { version: formatVersion(check.release), path, taken, reason };
  }

  const kubectls = [...named, ...(await world.local.onPath())];
  const onPath = await examinePath(outcome.clusters.filter(isKnown), settings.maxSkew, host, log);
  const { cacheDir, platform } = settings;
  if (!mayWriteTo(cachePath(ourCache(cacheDir, platform))) || settings.cacheIsTemporary) {
    log.info(log.format(noLastingCache(settings, host)));
  }
  return {
    onPath,
    found: found ?? { clusters: [] },
    plan,
    local: await Promise.all(kubectls.map(judge)),
    mirrors: await Promise.all(
      settings.mirrors.map((address) => tryMirror(address, outcome.releases[0], settings, host, log)),
    ),
  };
}

/** Says where a linked kubectl would differ from an install. */
function compareWithKubectl(
  { clusters, targets = [] }: FoundClusters,
  settings: Settings,
  host: Host,
  log: Log,
): void {
  targets.forEach((target, index) => {
    const cluster = clusters[index] as ProbeResult;
    if (isKnown(cluster)) return;
    const known = readServer(commandLineMemory(settings.cacheDir, host), target.connection)?.cluster.version;
    if (!known) return;
    log.info(
      `For a read, a linked kubectl goes by the last known version of ${nameOfContext(target.context)}: ${formatVersion(known)}.`,
    );
  });
  if (clusters.length === 0 && isPod(host)) {
    log.info(
      "Unlike install, a linked kubectl goes to this pod's own cluster. To examine that, set {kubeconfig} to in-cluster.",
    );
  }
}

/** Only asks the mirror whether it has the release. */
async function pretendToDownload(release: Release, from: Mirror): Promise<Kubectl | undefined> {
  if (!(await from.has(release))) return undefined;
  return { release, path: formatVersion(release), source: 'download', inOurCache: true, mirror: from.label };
}

/** Asks one mirror whether it has `release`. If no release was chosen, asks for the mirror's latest release. */
async function tryMirror(
  address: MirrorAddress,
  release: Release | undefined,
  settings: Settings,
  host: Host,
  log: Log,
): Promise<Findings['mirrors'][number]> {
  const mirror = address.label;
  if (!settings.allowDownload) return { mirror, detail: '{allow-download} is false.' };
  const ask = openMirrors({ ...settings, mirrors: [address] }, host, log);
  const answer = await orFailure(
    ask('list', async (from) => {
      if (!release) return `Its latest release is ${formatVersion(await from.latest())}.`;
      return `It ${(await from.has(release)) ? 'has' : 'does not have'} ${formatVersion(release)}.`;
    }),
  );
  if (!(answer instanceof Failure)) return { mirror, answers: true, detail: answer };
  log.warn(answer.problem);
  return { mirror, answers: false, detail: answer.problem.cause };
}
