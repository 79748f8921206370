import type { LocalFacts } from '../facts.ts';
import type { Kubectl } from '../kubectl.ts';
import { all, done, map, pending, type Result } from '../result.ts';
import { compareVersions } from '../versions/version.ts';
import { reuseOrder } from './candidates.ts';
import type { Requirement } from './requirement.ts';

/** The best-ranked kubectl on this machine that meets the requirement and is usable. */
export function findLocal(
  { minors, constraint }: Pick<Requirement, 'minors' | 'constraint'>,
  local: LocalFacts,
): Result<Kubectl | undefined> {
  const best = (kubectls: readonly Kubectl[]): Result<Kubectl | undefined> => {
    const [first] = reuseOrder(asChecked(kubectls, local), minors, constraint);
    return first ? whenChecked(first, local) : done(undefined);
  };
  // Running the kubectl on PATH takes longer than the rest of a warm run. So skip it if another local kubectl has
  // the best minor.
  const named = best(local.named);
  if (named.status !== 'done' || named.value?.release.minor === minors[0]) return named;
  if (!local.onPath) return pending({ action: 'check-path' });
  return best([...local.named, ...local.onPath]);
}

/** Gives `kubectl` if it is usable, and else nothing. */
export function ifUsable(kubectl: Kubectl, local: LocalFacts): Result<Kubectl | undefined> {
  const [usable] = asChecked([kubectl], local);
  return usable ? whenChecked(usable, local) : done(undefined);
}

/** Every usable kubectl on this machine, newest first. */
export function listLocal(local: LocalFacts): Result<Kubectl[]> {
  if (!local.onPath) return pending({ action: 'check-path' });
  const kubectls = asChecked([...local.named, ...local.onPath], local);
  return map(all(kubectls.map((kubectl) => whenChecked(kubectl, local))), (usable) =>
    usable.sort((a, b) => compareVersions(b.release, a.release)),
  );
}

/**
 * Drops the kubectls that proved unusable. For a kubectl that has been checked, the version that it reported
 * replaces the version in its name.
 */
function asChecked(kubectls: readonly Kubectl[], { checked }: LocalFacts): Kubectl[] {
  return kubectls.flatMap((kubectl) => {
    const check = checked[kubectl.path] ?? kubectl;
    return 'whyUnusable' in check ? [] : check;
  });
}

function whenChecked(kubectl: Kubectl, { checked }: LocalFacts): Result<Kubectl> {
  return checked[kubectl.path] ? done(kubectl) : pending({ action: 'check-local', kubectl });
}

/** Adds downloads to the local kubectls, so that a kubectl downloaded for one cluster can serve the next cluster. */
export function withDownloads(local: LocalFacts, kubectls: readonly Kubectl[]): LocalFacts {
  const downloads = kubectls.filter(({ source }) => source === 'download');
  const checked = Object.fromEntries(downloads.map((kubectl) => [kubectl.path, kubectl]));
  return { ...local, named: [...downloads, ...local.named], checked: { ...local.checked, ...checked } };
}
