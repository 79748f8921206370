import { type LocalKubectls, localKubectls } from '../cache/local-kubectls.ts';
import { limiter } from '../collections.ts';
import { Failure } from '../errors.ts';
import type { Log } from '../log.ts';
import { type Mirrors, openMirrors } from '../mirror/ask-in-order.ts';
import type { Mirror } from '../mirror/mirror.ts';
import { withServers } from '../policy/choice/probe-again.ts';
import { type Facts, isKnown } from '../policy/facts.ts';
import type { Kubectl } from '../policy/kubectl.ts';
import type { Plan, Step } from '../policy/result.ts';
import { formatVersion, type Release } from '../policy/versions/version.ts';
import type { FoundClusters } from '../probe/clusters.ts';
import type { Settings } from '../settings/settings.ts';
import type { Host } from '../system/host.ts';

export interface Executor {
  /** Starts asking the kubectl on PATH for its version, so that the wait overlaps with the probe. */
  checkPathEarly(): void;
  /**
   * Calls `plan`, takes the steps that it asks for, and calls it again with their results, until it is done or has
   * failed.
   */
  execute<T>(plan: (facts: Facts) => Plan<T>, found?: FoundClusters): Promise<T>;
}

/** Steps that do not depend on each other run side by side, this many at a time. */
const CONCURRENCY = 8;

/** The I/O that the steps of a plan use. Tests, doctor and dispatch replace parts of it. */
export interface Sources {
  machine: LocalKubectls;
  mirrors: Mirrors;
  /** Gives nothing if the mirror does not have the release. */
  download(release: Release, from: Mirror): Promise<Kubectl | undefined>;
}

/** `connectMs` is the time limit for connecting to a mirror. */
export function openSources(settings: Settings, host: Host, log: Log, connectMs?: number): Sources {
  return {
    machine: localKubectls(settings, host, log),
    mirrors: openMirrors(settings, host, log, connectMs),
    download: async (release, from) =>
      (await import('./download-kubectl.ts')).downloadKubectl(release, from, settings, host, log),
  };
}

export function createExecutor(
  settings: Settings,
  host: Host,
  log: Log,
  { machine, mirrors: { ask }, download } = openSources(settings, host, log),
): Executor {
  /** Takes one step, and adds its result to the facts. */
  async function take(step: Step, facts: Facts, { probeAgain }: FoundClusters): Promise<void> {
    const { local, mirror } = facts;
    switch (step.action) {
      case 'probe-again':
        await Promise.all(
          step.contexts.map(async (context) => {
            const servers = (await probeAgain?.(context)) ?? [];
            facts.clusters = facts.clusters.map((cluster) =>
              isKnown(cluster) && cluster.context === context ? withServers(cluster, servers) : cluster,
            );
          }),
        );
        return;
      case 'check-local':
        local.checked[step.kubectl.path] = await machine.check(step.kubectl);
        return;
      case 'check-path':
        local.onPath = await machine.onPath();
        return;
      case 'read-latest':
        mirror.latest = await ask('list', (from) => from.latest(step.isNeeded));
        mirror.waitedForLatest = step.isNeeded;
        return;
      case 'list-releases':
        mirror.releases[step.minor] = await ask('list', (from) => from.releases(step.minor));
        return;
      case 'look-up':
        mirror.has[formatVersion(step.release)] = await ask('release', (from) => from.has(step.release));
        return;
      case 'download': {
        for (const release of step.releases) {
          const result = await ask('release', (from) => download(release, from));
          mirror.downloads[formatVersion(release)] = result;
          if (result.status !== 'done' || result.value) return;
        }
      }
    }
  }

  async function execute<T>(
    plan: (facts: Facts) => Plan<T>,
    found: FoundClusters = { clusters: [] },
  ): Promise<T> {
    const name = settings.mirrors.map(({ label }) => label).join(', then ');
    const facts: Facts = {
      clusters: found.clusters,
      missingCluster: found.missingCluster,
      settings,
      local: { named: machine.named(), checked: {} },
      mirror: { name, releases: {}, has: {}, downloads: {} },
    };
    // Each round of planning repeats the earlier messages, and may list a step twice. Log and do each only once.
    const seen = new Set<string>();
    function isNew(item: unknown): boolean {
      const key = JSON.stringify(item);
      if (seen.has(key)) return false;
      seen.add(key);
      return true;
    }
    const limit = limiter(CONCURRENCY);
    for (;;) {
      const next = plan(facts);
      next.notes.filter(isNew).forEach(log.info);
      next.warnings.filter(isNew).forEach(log.warn);
      if (next.status === 'done') return next.value;
      if (next.status === 'failed') throw new Failure(next.problem);
      const steps = next.steps.filter(isNew);
      if (steps.length === 0) throw new Error('the plan makes no progress');
      await Promise.all(steps.map((step) => limit(() => take(step, facts, found))));
    }
  }

  function checkPathEarly(): void {
    // If the cache or `system-path` has a kubectl, the kubectl on PATH is rarely needed.
    if (settings.mode !== 'install' || machine.named().length > 0) return;
    machine.onPath().catch(() => {});
  }

  return { execute, checkPathEarly };
}
