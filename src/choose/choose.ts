import { isKnown, type Survey, type Unknown } from '../cluster/survey.ts';
import { Failure } from '../failure.ts';
import { formatVersion, type Release } from '../policy/version.ts';
import type { Target } from '../policy/window.ts';
import type { Choice } from './choice.ts';
import { chooseForKnown } from './known.ts';
import type { Supply } from './supply.ts';
import { chooseWithoutCluster, guess } from './unknown.ts';
import { planUpgrade } from './upgrade.ts';

export interface Decision extends Choice {
  /** The surveyed clusters, then the stops of the upgrade. */
  clusters: Survey['clusters'];
  upgradePath?: Release[];
}

const SHOWN_CAUSES = 5;

/** Chooses by what is known of the clusters, and warns of every fallback. */
export async function choose(clusters: Survey['clusters'], supply: Supply): Promise<Decision> {
  const { settings, log } = supply;
  const known = clusters.filter(isKnown);
  const failed = clusters.filter((cluster): cluster is Unknown => !isKnown(cluster));
  const causes = describeFailures(failed);
  if (failed.length > 0 && (settings.fallback === 'fail' || (settings.upgradeTo && known.length === 0))) {
    throw new Failure(causes);
  }

  const upgradePath = settings.upgradeTo && (await planUpgrade(known, settings.upgradeTo, supply));
  const stops = (upgradePath ?? []).map(
    (version): Target => ({ context: '', version, reported: formatVersion(version), planned: true }),
  );
  const decided = (choice: Choice): Decision => ({
    ...choice,
    clusters: [...clusters, ...stops],
    upgradePath,
  });

  if (clusters.length === 0) return decided(await chooseWithoutCluster(supply));
  if (known.length === 0) {
    const { how, ...choice } = await guess(supply).catch((error: unknown) => {
      throw error instanceof Failure
        ? new Failure(`${causes}\nThe fallback failed too. ${error.message}`)
        : error;
    });
    log.warn(`No cluster told its version. ${how}\n${causes}`);
    return decided(choice);
  }
  if (failed.length > 0) {
    log.warn(`Going on with the ${known.length} of ${clusters.length} clusters that answered.\n${causes}`);
  }
  return decided(await chooseForKnown([...known, ...stops], supply));
}

function describeFailures(failed: readonly Unknown[]): string {
  const more = failed.length > SHOWN_CAUSES ? [`${failed.length - SHOWN_CAUSES} more contexts failed.`] : [];
  return [...failed.slice(0, SHOWN_CAUSES).map(({ cause }) => cause), ...more].join('\n');
}
