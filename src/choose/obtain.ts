import { MirrorFailure } from '../mirror/mirror.ts';
import { exactly } from '../policy/constraint.ts';
import { type Need, narrowed } from '../policy/need.ts';
import { formatVersion } from '../policy/version.ts';
import type { Kubectl } from '../store/kubectl.ts';
import { reuse } from './reuse.ts';
import { downloadableMinors, startSearch } from './search.ts';
import type { Supply } from './supply.ts';
import { NO_DOWNLOADS, unavailable } from './unavailable.ts';

/** A kubectl that meets `need`: a local one, else a download. Throws Unavailable if there is neither. */
export async function obtain(need: Need, supply: Supply): Promise<Kubectl> {
  const { settings, locals, log } = supply;
  const local = need.checkLatest && settings.allowDownload ? undefined : await reuse(need, locals);
  if (local) return local;
  if (!settings.allowDownload) throw await unavailable(need, NO_DOWNLOADS, supply);

  try {
    return await download(need, supply);
  } catch (error) {
    if (!(error instanceof MirrorFailure)) throw error;
    const standIn = await reuse(need, locals);
    if (!standIn) throw await unavailable(need, error.message, supply);
    log.warn(
      `Using the local kubectl ${formatVersion(standIn.release)}, which may not be the latest. ${error.message}`,
    );
    return standIn;
  }
}

async function download(need: Need, supply: Supply): Promise<Kubectl> {
  const { settings, host, log, locals } = supply;
  const { install } = await import('../store/install.ts');
  const search = startSearch(need, supply);
  const found = await search.first(await downloadableMinors(need, supply), async (release) => {
    const same = { ...narrowed(need, [release.minor]), constraint: exactly(release, '') };
    return (await reuse(same, locals)) ?? install(release, await supply.mirror(), settings, host, log);
  });
  if (!found) throw search.failure();
  search.report();
  return found;
}
