import type { Need } from '../policy/need.ts';
import type { Release } from '../policy/version.ts';
import type { Kubectl } from '../store/kubectl.ts';
import { list } from './list.ts';
import { obtain } from './obtain.ts';
import type { Supply } from './supply.ts';

/** What was chosen. In both lists, the one to call `kubectl` comes first. */
export interface Choice {
  releases: Release[];
  /** Empty in matrix mode. */
  kubectls: Kubectl[];
}

/** Meets one need: with a kubectl, or in matrix mode with every release that would do. */
export async function meet(need: Need, supply: Supply): Promise<Choice> {
  if (supply.settings.mode === 'matrix') return { releases: await list(need, supply), kubectls: [] };
  return choiceOf(await obtain(need, supply), supply);
}

export function choiceOf(kubectl: Kubectl, { settings }: Supply): Choice {
  return { releases: [kubectl.release], kubectls: settings.mode === 'matrix' ? [] : [kubectl] };
}
