// The default kubectl, which a call runs if it needs no cluster, or if there is no better kubectl.
import { Failure, hasCode, orFailure, type Problem, problemOf } from '../../errors.ts';
import { findAnyKubectl } from '../choice/fallback.ts';
import { newestLocal, reuseOrDownload } from '../choice/find-kubectl.ts';
import { forMinors } from '../choice/requirement.ts';
import { ifUsable } from '../choice/reuse.ts';
import type { Kubectl } from '../kubectl.ts';
import { withoutDownloads } from '../rules.ts';
import { exactly } from '../versions/constraint.ts';
import { formatVersion } from '../versions/version.ts';
import type { Call, CallRules, CallWorld } from './call.ts';
import { isQuick } from './kind.ts';
import { NO_KUBECTL_FOR_QUICK_CALL, stepKubectlLost } from './messages.ts';

export interface FoundKubectl {
  kubectl: Kubectl;
  warnings: Problem[];
}

/** The step's own kubectl, or on the command line the newest local one. It is downloaded if need be. */
export async function findDefault({ kind }: Call, rules: CallRules, world: CallWorld): Promise<FoundKubectl> {
  if (!isQuick(kind)) return findOrReplace(rules, world);
  return findOrReplace(withoutDownloads(rules), world).catch(() => {
    throw new Failure(NO_KUBECTL_FOR_QUICK_CALL);
  });
}

/** If the step's kubectl is no longer usable: the same release again, else any kubectl. */
async function findOrReplace(rules: CallRules, world: CallWorld): Promise<FoundKubectl> {
  const { stepKubectl } = rules;
  if (!stepKubectl) return { kubectl: await findAnyKubectl(rules, world), warnings: [] };
  const own = await ifUsable(stepKubectl, world);
  if (own) return { kubectl: own, warnings: [] };

  const { release } = stepKubectl;
  const sameRelease = { ...rules, constraint: exactly(release, formatVersion(release)), checkLatest: false };
  const hasOther = (await newestLocal(rules, world)) !== undefined;
  const again = await orFailure(
    rememberingFailure('default', hasOther, sameRelease, world, (limited) =>
      reuseOrDownload(forMinors([release.minor], limited), limited, world),
    ),
  );
  if (!(again instanceof Failure)) return { kubectl: again, warnings: [] };
  const other = await findAnyKubectl(rules, world).catch(() => Promise.reject(again));
  return { kubectl: other, warnings: [stepKubectlLost(release, again.problem)] };
}

/** Runs `find`. If the same `download` failed in the last 30 s, a call that `mayGoOn` looks only at local kubectls. */
export async function rememberingFailure(
  download: string,
  mayGoOn: boolean,
  rules: CallRules,
  world: CallWorld,
  find: (rules: CallRules) => Promise<Kubectl>,
): Promise<Kubectl> {
  const earlier = mayGoOn ? world.recallFailure(download) : undefined;
  try {
    return await find(earlier ? withoutDownloads(rules) : rules);
  } catch (error) {
    if (hasCode(error, 'empty-window') || !rules.allowDownload) throw error;
    if (earlier) throw new Failure(earlier);
    world.rememberFailure(download, problemOf(error));
    throw error;
  }
}
