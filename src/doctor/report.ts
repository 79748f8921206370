// What `kubectl-skew doctor` found, as the plain data that --json prints.
import { bestEffort } from '../errors.ts';
import { mayHoldSecret, missingFiles, sourcesOf } from '../kubeconfig/sources.ts';
import type { EntryOrigin, Target } from '../kubeconfig/target.ts';
import { proxyFromEnv } from '../net/proxy-rules.ts';
import { displayUrl, hideCredentials } from '../net/url.ts';
import { formatVersion } from '../policy/versions/version.ts';
import { isKnown, type ProbeResult, reportedVersions } from '../policy/versions/window.ts';
import { type GivenSettings, SETTINGS, type SettingName } from '../settings/definitions.ts';
import type { Settings } from '../settings/settings.ts';
import type { Host } from '../system/host.ts';
import { splitList, truncate } from '../text.ts';
import type { Findings } from './examine.ts';
import type { KubectlOnPath } from './kubectl-on-path.ts';

export interface Report extends Pick<Findings, 'local' | 'mirrors'> {
  settings: { name: string; value: string; from: string }[];
  kubeconfigs: string[];
  /** The files in KUBECONFIG that do not exist. */
  missingKubeconfigs: string[];
  contexts: ContextReport[];
  /** What typing `kubectl` runs. Null if PATH has none. */
  onPath: KubectlOnPath | null;
  /** What is worth knowing, but is no problem. */
  notes: string[];
  /** The kubectls that an install would use. A kubectl that has to be downloaded has a `mirror` and no `path`. */
  kubectls: { version: string; source: string; path?: string; mirror?: string }[];
  problems: string[];
}

export interface ContextReport extends Record<'context' | 'cluster' | 'user', EntryOrigin> {
  server: string;
  proxy: string;
  ca: string;
  credential: string;
  probe: string;
}

export function reportSettings(given: GivenSettings): Report['settings'] {
  function shown(name: SettingName, text: string): string {
    if (name === 'mirror-token' || (name === 'kubeconfig' && mayHoldSecret(text))) return '***';
    const lines = splitList(text, /[\r\n]/);
    return truncate((name === 'mirror' ? lines.map(hideCredentials) : lines).join(', '));
  }
  return SETTINGS.flatMap(([name, definition]) => {
    const { text, origin = '' } = given[name] ?? {};
    if (text === undefined || text.trim() === definition.default) return [];
    return { name, value: shown(name, text), from: origin };
  });
}

export function reportFindings(
  { found, plan, local, onPath, mirrors }: Findings,
  settings: Settings,
  host: Host,
): Omit<Report, 'settings' | 'notes' | 'problems'> {
  const clusters = plan?.clusters ?? found.clusters;
  return {
    kubeconfigs: found.kubeconfig?.config.files ?? filesThatWouldBeRead(settings, host),
    missingKubeconfigs:
      settings.kubeconfig || mayHoldSecret(host.env.KUBECONFIG ?? '') ? [] : missingFiles(host),
    contexts: (found.targets ?? []).map((target, index) =>
      reportContext(target, clusters[index] as ProbeResult, host),
    ),
    local,
    onPath: onPath ?? null,
    mirrors,
    kubectls: (plan?.kubectls ?? []).map(({ release, source, path, mirror }) => ({
      version: formatVersion(release),
      source,
      ...(mirror ? { mirror } : { path }),
    })),
  };
}

/** The kubeconfig files to show when no context was found in them, or they could not be loaded. */
function filesThatWouldBeRead({ kubeconfig, statedClusters, asksNoCluster }: Settings, host: Host): string[] {
  const sources =
    statedClusters || asksNoCluster ? [] : (bestEffort(() => sourcesOf(kubeconfig, host)) ?? []);
  return sources.flatMap((source) => ('path' in source ? source.path : []));
}

function reportContext(
  { connection, origins, credential, caSource }: Target,
  result: ProbeResult,
  { env }: Host,
): ContextReport {
  // If HTTPS_PROXY is not valid, the probe has reported that already.
  const proxy = connection.proxy ?? bestEffort(() => proxyFromEnv(connection.server, env));
  return {
    ...origins,
    server: displayUrl(connection.server),
    proxy: proxy
      ? `${displayUrl(proxy)}, from ${connection.proxy ? 'proxy-url' : 'the environment'}`
      : 'none',
    ca: caSource ?? 'none: the server is not verified',
    credential: credential ?? 'none',
    probe: describeProbe(result, connection.needsOidcRefresh),
  };
}

function describeProbe(result: ProbeResult, needsOidcRefresh: boolean): string {
  if (!isKnown(result)) return `failed. ${result.problem.cause}`;
  const versions = reportedVersions(result).join(', ');
  if (result.refusedCredentials && needsOidcRefresh)
    return `${versions}, read anonymously. kubectl will renew the expired id-token.`;
  return result.refusedCredentials
    ? `${versions}, but only without the credentials, which got a 401`
    : versions;
}
