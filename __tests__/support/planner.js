// Runs the policy against a machine, a mirror and clusters that exist only as data.
import { Failure } from '../../src/errors.ts';
import { askingOnce } from '../../src/install/world.ts';
import { planInstall } from '../../src/policy/step/install.ts';
import { planFleet, planMatrix } from '../../src/policy/step/list.ts';
import { ANY } from '../../src/policy/versions/constraint.ts';
import { parseConstraint } from '../../src/policy/versions/parse-constraint.ts';
import {
  formatVersion,
  parseRelease,
  parseVersion,
  stableReleases,
} from '../../src/policy/versions/version.ts';

const PUBLISHED =
  '1.22.17 1.23.17 1.29.0 1.29.15 1.30.14 1.31.0 1.31.9 1.32.0 1.32.3 1.33.0 1.33.5 1.33.7 1.33.8 1.33.9 1.34.0 1.34.5 1.35.0 1.35.2';

const words = (text = '') => text.split(' ').filter(Boolean);
const short = (release) => formatVersion(release).slice(1);
export const problem = (code, about) => ({
  code,
  cause: `<cause of ${about}>`,
  remedy: `<remedy for ${about}>`,
});

/**
 * Runs `decide(found, rules, world)`, by default the planner for `mode`. Returns its `value` or its `problem`, what it
 * logged, and the `steps` that it took in the world.
 *
 * - `clusters`: versions; `down` is a failed probe, and `1.24.3:v1alpha1` has such a plugin.
 *   `1.33.4+1.34.3` has a second server, which only further probes see. `1.32:1.34` is a 1.34 that emulates 1.32.
 * - `local`, `path`: the named kubectls, and the one on PATH. `1.33.2:broken` is not usable, and `1.33:1.33.9` is
 *   a kubectl1.33 that is really 1.33.9.
 * - `mirror`: its releases. `stable` replaces what its stable*.txt files say, and `listed` has it list them instead.
 * - `faults`: the code of the problem that a step ends in, by the start of the step's name.
 * - `directory`: the mirror is a directory at this path.
 * - `found`: the clusters are the machine's current context, and the user has not named them.
 * - `missing`: why no cluster was found: a `file` that may come later, or a `mistake`.
 * - The rest are settings.
 */
export async function simulate(situation, decide) {
  const {
    clusters,
    local,
    path,
    mirror = PUBLISHED,
    stable = mirror,
    faults = {},
    listed,
    directory,
    ...rest
  } = situation;
  const { mode = 'install', version, upgradeTo, found: isFound, missing, ...settings } = rest;
  const constraint = version ? parseConstraint(version) : ANY;
  const rules = {
    constraint,
    maxSkew: 1,
    patch: 'latest',
    checkLatest: constraint.latest === true,
    allowDownload: true,
    allowUnsupported: false,
    platform: { os: 'linux', arch: 'x64' },
    fallback: 'matrix',
    contexts: clusters && !isFound ? ['*'] : [],
    upgradeTo: upgradeTo && parseVersion(upgradeTo),
    ...settings,
  };
  const told = { steps: [], notes: [], notices: [], warnings: [] };
  const { probeAgain, ...found } = clustersOf(words(clusters), told.steps);
  found.missingCluster = missing && {
    problem: problem('no-cluster', missing),
    mayComeLater: missing === 'file',
  };
  const world = askingOnce({
    local: machineOf(words(local), words(path), told.steps),
    mirror: mirrorOf(
      { published: words(mirror), stable: words(stable), listed, faults, directory },
      told.steps,
    ),
    probeAgain,
    log: {
      info: (text) => told.notes.push(text),
      notice: (text) => told.notices.push(text),
      warn: (warning) => told.warnings.push(warning),
    },
  });

  try {
    const planner = decide ?? { install: planInstall, matrix: planMatrix, fleet: planFleet }[mode];
    return { ...told, value: await planner(found, rules, world) };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { ...told, problem: error.problem };
  }
}

function clustersOf(texts, steps) {
  const serversIn = (text) =>
    text.split('+').map((server) => {
      const [number, note = ''] = server.split(':');
      return { version: parseVersion(number), reported: number, binaryMinor: parseVersion(note)?.minor };
    });
  return {
    clusters: texts.map((text, index) => {
      const context = `c${index}`;
      if (text === 'down') return { context, problem: problem('probe', context) };
      return { context, ...serversIn(text)[0], legacyPlugin: text.endsWith(':v1alpha1') };
    }),
    async probeAgain(context) {
      steps.push(`probe ${context}`);
      return serversIn(texts[context.slice(1)]);
    },
  };
}

export function kubectlOf(source, text) {
  const { minor, patch } = parseVersion(text.split(':')[0]);
  return {
    release: parseRelease(text.split(':')[0]) ?? { minor, patch: 0 },
    patchIsUnknown: patch === undefined,
    path: `/${source}/${text}`,
    source,
    verified: 'checksum',
  };
}

function machineOf(named, onPath, steps) {
  return {
    named: () => named.map((text) => kubectlOf('tool-cache', text)),
    async onPath() {
      steps.push('PATH');
      return onPath.map((text) => kubectlOf('system', text));
    },
    async check(kubectl) {
      steps.push(`check ${short(kubectl.release)}`);
      const [, really = short(kubectl.release)] = kubectl.path.split(':');
      if (really === 'broken') return { whyUnusable: 'It is broken.' };
      return { ...kubectl, release: parseRelease(really), patchIsUnknown: false };
    },
  };
}

function mirrorOf({ published, stable, listed, faults, directory }, steps) {
  const known = stableReleases(stable);
  const has = (release) => published.includes(short(release));
  async function answer(name, value) {
    steps.push(name);
    const code = Object.entries(faults).find(([start]) => name.startsWith(start))?.[1];
    if (code || value === null) throw new Failure(problem(code ?? 'mirror', name));
    return value;
  }
  return {
    name: '<mirror>',
    directory: () => directory && { path: directory, releases: stableReleases(published) },
    latest: (isNeeded) =>
      answer(isNeeded ? 'latest again' : 'latest', known[0] ? { ...known[0], listed } : null),
    releases(minor) {
      const newest = known.find((release) => release.minor === minor)?.patch ?? -1;
      const releases = Array.from({ length: newest + 1 }, (_, back) => ({ minor, patch: newest - back }));
      return answer(`list 1.${minor}`, releases);
    },
    has: (release) => answer(`has ${short(release)}`, has(release)),
    download: (release) =>
      answer(`get ${short(release)}`, has(release) ? kubectlOf('download', short(release)) : undefined),
  };
}

/** A plan's end in a few words: each release with its source, or the error's code, and then each warning's code. */
export function outcomeOf({ value, problem, warnings, notices }) {
  const chosen = value?.releases.map((release, index) =>
    `${short(release)} ${value.kubectls[index]?.source ?? ''}`.trim(),
  );
  return [
    chosen?.join(', ') ?? `error ${problem.code}`,
    ...warnings.map(({ code }) => `warning ${code}`),
    ...notices.map(() => 'notice'),
  ].join('; ');
}
