import type { Decision } from '../choose/choose.ts';
import { isKnown } from '../cluster/survey.ts';
import { compareVersions, formatVersion, type Release } from '../policy/version.ts';
import { supports } from '../policy/window.ts';

export interface MatrixRow {
  'kubectl-version': string;
  'cluster-version': string;
  context: string;
}

/** The outputs, by their public names. */
export interface Outputs {
  'kubectl-version': string;
  'kubectl-path': string;
  'cluster-version': string;
  supported: 'true' | 'false' | 'unknown';
  source: string;
  'kubectl-versions': string[];
  matrix: { include: MatrixRow[] };
  'upgrade-path'?: string[];
}

/** `path` is where the front end has put the chosen kubectl. */
export function outputsOf(decision: Decision, maxSkew: number, path: string): Outputs {
  const { clusters, releases, kubectls, upgradePath } = decision;
  const [first] = clusters;
  const chosen = releases[0] as Release;
  const known = clusters.filter(isKnown);
  const fits = known.every((target) => supports(chosen.minor, target, maxSkew));
  return {
    'kubectl-version': formatVersion(chosen),
    'kubectl-path': path,
    'cluster-version': first && isKnown(first) ? formatVersion(first.version) : '',
    // A failed probe always shows here, since its cluster has no row in the matrix.
    supported: known.length > 0 && known.length === clusters.length ? `${fits}` : 'unknown',
    source: kubectls[0]?.source ?? '',
    'kubectl-versions': versionsOf(decision),
    matrix: { include: matrixRows(decision, maxSkew) },
    ...(upgradePath && { 'upgrade-path': upgradePath.map(formatVersion) }),
  };
}

export function versionsOf({ releases }: Decision): string[] {
  return releases.toSorted(compareVersions).map(formatVersion);
}

export function matrixRows({ clusters, releases }: Decision, maxSkew: number): MatrixRow[] {
  const ascending = releases.toSorted(compareVersions);
  const row = (release: Release, cluster = '', context = ''): MatrixRow => ({
    'kubectl-version': formatVersion(release),
    'cluster-version': cluster,
    context,
  });
  const known = clusters.filter(isKnown);
  if (known.length === 0) return ascending.map((release) => row(release));
  return known.flatMap((target) => {
    const fitting = ascending.filter(({ minor }) => supports(minor, target, maxSkew));
    // Under allow-unsupported a cluster may have none, and a deploy must not pass it over.
    const paired = fitting.length > 0 ? fitting : releases.slice(0, 1);
    return paired.map((release) => row(release, formatVersion(target.version), target.context));
  });
}
