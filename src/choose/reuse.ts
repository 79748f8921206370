import { unique } from '../collections.ts';
import { reuseOrder } from '../policy/candidates.ts';
import type { Need } from '../policy/need.ts';
import { formatVersion, newestFirst } from '../policy/version.ts';
import type { Kubectl } from '../store/kubectl.ts';
import type { Locals } from '../store/locals.ts';
import { some } from '../words.ts';

/** The best-ranked kubectl on this machine that meets `need` and is fit to run. */
export async function reuse({ minors, constraint }: Need, locals: Locals): Promise<Kubectl | undefined> {
  async function bestOf(kubectls: Kubectl[]): Promise<Kubectl | undefined> {
    for (const kubectl of reuseOrder(kubectls, minors, constraint)) {
      if (await locals.isFit(kubectl)) return kubectl;
    }
    return undefined;
  }
  // Asking the kubectl on PATH costs more than all the rest of a warm run, so it is asked only if it could win.
  const named = await bestOf(locals.named());
  return named && named.release.minor === minors[0] ? named : bestOf(await locals.all());
}

/** The versions of the usable local kubectls, for a message. */
export async function describeLocals(locals: Locals): Promise<string> {
  const usable = [];
  for (const kubectl of await locals.all()) if (await locals.isFit(kubectl)) usable.push(kubectl.release);
  return some(unique(newestFirst(usable).map(formatVersion)));
}
