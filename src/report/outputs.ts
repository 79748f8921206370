import { isKnown } from '../policy/facts.ts';
import type { Decision } from '../policy/step/plan.ts';
import { weakest } from '../policy/verification/verification.ts';
import { compareVersions, formatVersion, type Release } from '../policy/versions/version.ts';

/** The outputs, by their public names. `path` is where the front end has put the chosen kubectl. */
export function outputsOf(decision: Decision, path: string): Record<string, unknown> {
  const { clusters, releases, kubectls, upgradePath } = decision;
  const [first] = clusters;
  return {
    'kubectl-version': formatVersion(releases[0] as Release),
    'kubectl-path': path,
    'cluster-version': first && isKnown(first) ? formatVersion(first.version) : '',
    supported: decision.supported,
    source: kubectls[0]?.source ?? '',
    verified: weakest(kubectls.map(({ verified = 'none' }) => verified)) ?? '',
    'kubectl-versions': versionsOf(decision),
    matrix: { include: decision.rows },
    ...(upgradePath && { 'upgrade-path': upgradePath.map(formatVersion) }),
  };
}

export function versionsOf({ releases }: Decision): string[] {
  return releases.toSorted(compareVersions).map(formatVersion);
}
