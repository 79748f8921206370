import type { Decision } from '../choose/choose.ts';
import { isKnown, type Survey } from '../cluster/survey.ts';
import { LIMITS } from '../limits.ts';
import type { Log } from '../log.ts';
import { formatVersion } from '../policy/version.ts';
import type { Settings } from '../settings/settings.ts';
import type { Kubectl } from '../store/kubectl.ts';
import { quote } from '../words.ts';
import { matrixRows, versionsOf } from './outputs.ts';

const SHOWN_CLUSTERS = 10;

/** Says what was found. Past the first few clusters, only the debug log has them. */
export function tellClusters(clusters: Survey['clusters'], log: Log): void {
  const known = clusters.filter(isKnown);
  known.forEach(({ context, version, reported }, index) => {
    const normal = formatVersion(version);
    const as = [normal, normal.slice(1)].includes(reported) ? '' : ` (${reported})`;
    const line = `${context ? `Context ${quote(context)}` : 'A stated cluster'} is at ${normal}${as}.`;
    (index < SHOWN_CLUSTERS ? log.info : log.debug)(line);
  });
  if (known.length > SHOWN_CLUSTERS) log.info(`There are ${known.length - SHOWN_CLUSTERS} more clusters.`);
}

/** Says what was chosen, and why. */
export function tellChoice(decision: Decision, settings: Settings, log: Log): void {
  const { kubectls } = decision;
  for (const kubectl of kubectls) {
    log.info(`Using kubectl ${formatVersion(kubectl.release)}: ${reasonFor(kubectl, settings)}.`);
  }
  if (kubectls.length === 0) log.info(`The matrix has kubectl ${versionsOf(decision).join(', ')}.`);
  else if (settings.checksum === 'skip') {
    log.warn('checksum is skip, so downloads are not verified. Remove it, or give the digest.');
  }

  const rows = matrixRows(decision, settings.maxSkew).length;
  if (rows > LIMITS.matrixRows) {
    log.warn(
      `The matrix has ${rows} rows, and GitHub runs at most ${LIMITS.matrixRows} jobs from one. Name fewer ` +
        'contexts, or use kubectl-versions.',
    );
  }
}

function reasonFor({ source, path }: Kubectl, { mirror, checksum }: Settings): string {
  if (source !== 'download') return `the best fit that is on this machine already, at ${path}`;
  return `the best fit on ${mirror.label}, downloaded${checksum === 'skip' ? '' : ' and verified'} to ${path}`;
}
