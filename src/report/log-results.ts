import type { Log } from '../log.ts';
import type { Verified } from '../policy/kubectl.ts';
import type { Plan } from '../policy/step/plan.ts';
import { formatVersion } from '../policy/versions/version.ts';
import { isKnown, type ProbeResult } from '../policy/versions/window.ts';
import type { Settings } from '../settings/settings.ts';
import { quote } from '../text.ts';
import { versionsOf } from './outputs.ts';

const SHOWN_CLUSTERS = 10;

/** Logs each cluster's version. After the first few clusters, the lines go only to the debug log. */
export function logClusters(clusters: ProbeResult[], log: Log): void {
  const known = clusters.filter(isKnown);
  known.forEach(({ context, version, reported, stated }, index) => {
    const normal = formatVersion(version);
    const as = [normal, normal.slice(1)].includes(reported) ? '' : `${reported}, `;
    const from = stated ? '{cluster-version}' : context ? `context ${quote(context)}` : 'the kubeconfig';
    const line = `Cluster version: ${normal} (${as}from ${from}).`;
    (index < SHOWN_CLUSTERS ? log.info : log.debug)(line);
  });
  if (known.length > SHOWN_CLUSTERS) log.info(`There are ${known.length - SHOWN_CLUSTERS} more clusters.`);
}

/** Says what was chosen, and why. */
export function logPlan(plan: Plan, settings: Settings, log: Log): void {
  const { kubectls } = plan;
  for (const kubectl of kubectls) {
    const { release, path, mirror, verified = 'none' } = kubectl;
    const origin = mirror ? `downloaded from ${mirror}` : 'on this machine already';
    log.info(`Using kubectl ${formatVersion(release)}, ${origin}: ${path}`);
    log.info(`Verified: ${verified} (${describeVerification(verified, settings)}).`);
  }
  if (kubectls.length === 0) log.info(`The matrix has kubectl ${versionsOf(plan).join(', ')}.`);
  else warnIfUnverified(settings, log);
}

export function warnIfUnverified({ checksum }: Settings, log: Log): void {
  if (checksum !== 'skip') return;
  log.warn({
    code: 'usage',
    cause: '{checksum} is skip, so downloads are not verified.',
    remedy: 'Remove it, or give the digest.',
  });
}

function describeVerification(verified: Verified, { signer }: Settings): string {
  return {
    signature: `by ${signer.identity}`,
    digest: 'the file has the pinned digest',
    checksum: "the mirror's own; no signature was checked",
    none: 'nothing proves where this file came from',
  }[verified];
}
