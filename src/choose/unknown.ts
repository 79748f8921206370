import { Failure } from '../failure.ts';
import { MirrorFailure } from '../mirror/mirror.ts';
import { narrowed, needWithoutCluster } from '../policy/need.ts';
import { formatVersion, type Release } from '../policy/version.ts';
import { maintainedMinors } from '../policy/window.ts';
import { quote } from '../words.ts';
import { type Choice, choiceOf, meet } from './choice.ts';
import { list } from './list.ts';
import { obtain } from './obtain.ts';
import { reuse } from './reuse.ts';
import type { Supply } from './supply.ts';
import { NO_DOWNLOADS, Unavailable, unavailable } from './unavailable.ts';

/** Chooses when no cluster was named: `version`, else the latest release. */
export async function chooseWithoutCluster(supply: Supply): Promise<Choice> {
  const { settings, log } = supply;
  const { text } = settings.constraint;
  if (!text && settings.fallback === 'fail') {
    throw new Failure(
      'There is no cluster to ask, and fallback is fail. Set kubeconfig (is its secret empty?), cluster-version or version.',
    );
  }
  log.info(
    `There is no cluster to ask, so ${text ? `version ${quote(text)}` : 'the latest stable release'} decides.`,
  );
  return byVersion(supply);
}

async function byVersion(supply: Supply): Promise<Choice> {
  const { settings } = supply;
  const choice = await meet(needWithoutCluster(settings), supply);
  return settings.constraint.latest ? { ...choice, releases: choice.releases.slice(0, 1) } : choice;
}

/** A choice made without the versions of the clusters, and a sentence that says how. */
export interface Guess extends Choice {
  how: string;
}

/** Chooses when no cluster answered: `version`, else by the maintained minors, else the newest local kubectl. */
export async function guess(supply: Supply): Promise<Guess> {
  const { settings, locals } = supply;
  const { text } = settings.constraint;
  if (text) return { ...(await byVersion(supply)), how: `Going by version ${quote(text)}.` };
  try {
    if (!settings.allowDownload) throw new MirrorFailure(NO_DOWNLOADS);
    return await byMaintainedMinors(supply);
  } catch (error) {
    if (!(error instanceof MirrorFailure || error instanceof Unavailable)) throw error;
    const need = needWithoutCluster(settings);
    const local = await reuse(need, locals);
    if (!local) throw error instanceof Unavailable ? error : await unavailable(need, error.message, supply);
    const why = settings.allowDownload ? ` ${error.message}` : '';
    return {
      ...choiceOf(local, supply),
      how: `Taking the newest local kubectl, ${formatVersion(local.release)}.${why}`,
    };
  }
}

async function byMaintainedMinors(supply: Supply): Promise<Guess> {
  const { settings } = supply;
  const { minor: newest } = await (await supply.mirror()).latest();
  const need = {
    ...narrowed(needWithoutCluster(settings), maintainedMinors(newest)),
    checkLatest: settings.checkLatest,
  };
  const [best, ...others] = (await list(need, supply)) as [Release, ...Release[]];
  const kubectls = settings.mode === 'install' ? [await obtain(narrowed(need, [best.minor]), supply)] : [];
  const chosen = kubectls[0]?.release ?? best;
  const how = `Falling back to the maintained minors, and among them to kubectl ${formatVersion(chosen)}.`;
  return { releases: [chosen, ...others], kubectls, how };
}
