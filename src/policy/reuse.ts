import { reuseOrder } from './candidates.ts';
import type { LocalFacts } from './facts.ts';
import type { Kubectl } from './kubectl.ts';
import type { Requirement } from './requirement.ts';
import { all, done, map, pending, type Result } from './result.ts';
import { compareVersions } from './version.ts';

/** The best-ranked kubectl on this machine that meets the requirement and is usable. */
export function findLocal(
  { minors, constraint }: Pick<Requirement, 'minors' | 'constraint'>,
  local: LocalFacts,
): Result<Kubectl | undefined> {
  const best = (kubectls: readonly Kubectl[]): Result<Kubectl | undefined> => {
    const [first] = reuseOrder(asChecked(kubectls, local), minors, constraint);
    return first ? whenChecked(first, local) : done(undefined);
  };
  // Asking the kubectl on PATH costs more than all the rest of a warm run, so it is asked only if it could win.
  const named = best(local.named);
  if (named.status !== 'done' || named.value?.release.minor === minors[0]) return named;
  if (!local.onPath) return pending({ action: 'check-path' });
  return best([...local.named, ...local.onPath]);
}

/** This one kubectl, if it is usable. */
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

/** Leaves out those that proved unusable. Once a kubectl has told its version, that counts, and its name does not. */
function asChecked(kubectls: readonly Kubectl[], { checked }: LocalFacts): Kubectl[] {
  return kubectls.flatMap((kubectl) => {
    const check = checked[kubectl.path] ?? kubectl;
    return 'whyUnusable' in check ? [] : check;
  });
}

function whenChecked(kubectl: Kubectl, { checked }: LocalFacts): Result<Kubectl> {
  return checked[kubectl.path] ? done(kubectl) : pending({ action: 'check-local', kubectl });
}

/** A kubectl that was downloaded for one cluster is local for the next. */
export function withDownloads(local: LocalFacts, kubectls: readonly Kubectl[]): LocalFacts {
  const downloads = kubectls.filter(({ source }) => source === 'download');
  const checked = Object.fromEntries(downloads.map((kubectl) => [kubectl.path, kubectl]));
  return { ...local, named: [...downloads, ...local.named], checked: { ...local.checked, ...checked } };
}
