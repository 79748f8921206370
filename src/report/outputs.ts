import type { Plan } from '../policy/step/plan.ts';
import { weakest } from '../policy/verification/verification.ts';
import { compareVersions, formatVersion, type Release } from '../policy/versions/version.ts';
import { isKnown } from '../policy/versions/window.ts';

/** The outputs, by their public names. `path` is where the front end has put the chosen kubectl. */
export function outputsOf(plan: Plan, path: string): Record<string, unknown> {
  const { clusters, releases, kubectls, upgradePath } = plan;
  const [first] = clusters;
  return {
    'kubectl-version': formatVersion(releases[0] as Release),
    'kubectl-path': path,
    'cluster-version': first && isKnown(first) ? formatVersion(first.version) : '',
    supported: plan.supported,
    source: kubectls[0]?.source ?? '',
    verified: weakest(kubectls.map(({ verified = 'none' }) => verified)) ?? '',
    'kubectl-versions': versionsOf(plan),
    matrix: { include: plan.rows },
    ...(upgradePath && { 'upgrade-path': upgradePath.map(formatVersion) }),
  };
}

export function versionsOf({ releases }: Plan): string[] {
  return releases.toSorted(compareVersions).map(formatVersion);
}
