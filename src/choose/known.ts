import { Failure } from '../failure.ts';
import { isLimited, withoutMinors } from '../policy/constraint.ts';
import { needOfGroup, needWithoutCluster } from '../policy/need.ts';
import { describeTargets, EmptyWindow, type Group, planGroups, type Rules } from '../policy/plan.ts';
import { formatMinor, formatVersion } from '../policy/version.ts';
import { rankedWindow, type Target } from '../policy/window.ts';
import { quote } from '../words.ts';
import { type Choice, choiceOf, meet } from './choice.ts';
import { reuse } from './reuse.ts';
import type { Supply } from './supply.ts';
import { Unavailable } from './unavailable.ts';

/** Chooses for clusters whose versions are known. */
export async function chooseForKnown(targets: readonly Target[], supply: Supply): Promise<Choice> {
  let groups: Group[];
  try {
    groups = planGroups(targets, supply.settings);
  } catch (error) {
    return unsupported(error, supply);
  }
  const [only] = groups;
  if (!only || groups.length > 1) return cover(targets, supply);
  return serve(only, supply).catch((error: unknown) => unsupported(error, supply));
}

function serve(group: Group, supply: Supply): Promise<Choice> {
  const { settings, log } = supply;
  const limit = settings.constraint.text && ` and version ${quote(settings.constraint.text)}`;
  const window = group.minors.map(formatMinor).join(', ');
  log.info(`The window for ${describeTargets(group.targets)}${limit}, best first: ${window}.`);
  return meet(needOfGroup(group, settings), supply);
}

/** Takes the fewest kubectls that serve all of `targets`. */
async function cover(targets: readonly Target[], supply: Supply): Promise<Choice> {
  const { settings, log } = supply;
  const cause = `No single kubectl fits ${describeTargets(targets)}: they are too far apart for max-skew ${settings.maxSkew}.`;
  if (settings.fallback === 'fail') {
    throw new Failure(`${cause} Take fewer of them in one step, or set fallback to matrix.`);
  }

  const choice: Choice = { releases: [], kubectls: [] };
  for (const { releases, kubectls } of await serveEach(targets, settings, supply)) {
    if (choice.releases.some(({ minor }) => minor === releases[0]?.minor)) continue;
    choice.releases.push(...releases.slice(0, 1));
    choice.kubectls.push(...kubectls);
  }
  const names = choice.kubectls.map(({ release }) => `kubectl${formatMinor(release.minor)}`);
  const usage =
    names.length > 1 ? ` Call them as ${names.join(', ')}; plain kubectl is the first cluster's.` : '';
  log.warn(`${cause} Taking ${choice.releases.map(formatVersion).join(', ')} for them.${usage}`);
  return choice;
}

/** If a group's minors cannot be had, the targets are grouped again without them. */
async function serveEach(targets: readonly Target[], rules: Rules, supply: Supply): Promise<Choice[]> {
  const { maxSkew } = rules;
  const choices: Choice[] = [];
  for (const group of planGroups(targets, rules)) {
    try {
      choices.push(await serve(group, supply));
    } catch (error) {
      const constraint = withoutMinors(rules.constraint, group.minors);
      const possible = targets.every((target) => rankedWindow([target], maxSkew, constraint).length > 0);
      if (error instanceof Unavailable && possible) {
        return serveEach(targets, { maxSkew, constraint }, supply);
      }
      choices.push(await unsupported(error, supply));
    }
  }
  return choices;
}

/** What allow-unsupported takes when the window has nothing: `version`, else the newest local kubectl. */
async function unsupported(error: unknown, supply: Supply): Promise<Choice> {
  const { settings, locals, log } = supply;
  const { allowUnsupported, constraint } = settings;
  // An exact version inside the window has been looked for already, and is never replaced.
  const retry = error instanceof EmptyWindow || (error instanceof Unavailable && !constraint.exact);
  if (!allowUnsupported || !retry) throw error;

  const need = needWithoutCluster(settings);
  const local = isLimited(constraint) ? undefined : await reuse(need, locals);
  if (!local && !isLimited(constraint)) throw error;
  const choice = local ? choiceOf(local, supply) : await meet(need, supply);
  const taken = choice.releases.map(formatVersion).join(', ');
  const cause = error instanceof EmptyWindow ? error.reason : error.message;
  log.warn(`Taking kubectl ${taken} outside the window, as allow-unsupported is set. ${cause}`);
  return choice;
}
