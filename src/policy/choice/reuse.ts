import type { Kubectl } from '../kubectl.ts';
import { compareVersions } from '../versions/version.ts';
import type { World } from '../world.ts';
import { reuseOrder } from './candidates.ts';
import type { Requirement } from './requirement.ts';

/** The best-ranked kubectl on this machine that meets the requirement and is usable. */
export async function findLocal(
  { minors, constraint, confirm }: Pick<Requirement, 'minors' | 'constraint' | 'confirm'>,
  world: World,
): Promise<Kubectl | undefined> {
  async function bestOf(kubectls: readonly Kubectl[]): Promise<Kubectl | undefined> {
    const [first] = reuseOrder(kubectls, minors, constraint);
    if (!first) return undefined;
    const checked = await ifUsable(first, world);
    if (checked && !first.patchIsUnknown && compareVersions(checked.release, first.release) === 0)
      return checked;
    // The kubectl is unusable, or its name did not tell its real version. So rank the kubectls again.
    return bestOf(kubectls.flatMap((kubectl) => (kubectl === first ? (checked ?? []) : kubectl)));
  }

  const named = world.local.named();
  let best = await bestOf(named);
  // Running the kubectl on PATH takes longer than the rest of a warm run. So skip it if another local kubectl has
  // the best minor.
  if (best?.release.minor !== minors[0]) best = await bestOf([...named, ...(await world.local.onPath())]);
  if (best) await confirm?.(best.release.minor);
  return best;
}

/** Returns `kubectl` with its real version, if it is usable. */
export async function ifUsable(kubectl: Kubectl, { local }: World): Promise<Kubectl | undefined> {
  const checked = await local.check(kubectl);
  return 'whyUnusable' in checked ? undefined : checked;
}

/** Every usable kubectl on this machine, newest first. */
export async function listLocal(world: World): Promise<Kubectl[]> {
  const all = [...world.local.named(), ...(await world.local.onPath())];
  const checked = await Promise.all(all.map((kubectl) => ifUsable(kubectl, world)));
  return checked
    .filter((kubectl) => kubectl !== undefined)
    .sort((a, b) => compareVersions(b.release, a.release));
}
