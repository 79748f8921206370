import fc from 'fast-check';
import { expect, test } from 'vitest';
import { simulate } from '../support/planner.js';
import { holdsAsync } from '../support/property.js';

const minor = fc.integer({ min: 29, max: 34 });
const release = fc.tuple(minor, fc.constantFrom(0, 3)).map((numbers) => `1.${numbers.join('.')}`);
const inMidUpgrade = fc
  .tuple(minor, fc.constantFrom(-1, 1))
  .map(([seen, step]) => `1.${seen}.0+1.${seen + step}.0`);
const ALL = [28, 29, 30, 31, 32, 33, 34, 35].flatMap((each) => [`1.${each}.0`, `1.${each}.3`]);
const listOf = (item, limits) => fc.array(item, limits).map((items) => items.join(' '));
const sometimes = (arbitrary, otherwise) =>
  fc.oneof({ arbitrary: fc.constant(otherwise), weight: 3 }, { arbitrary, weight: 1 });

const situation = fc.record({
  clusters: listOf(fc.oneof({ arbitrary: release, weight: 6 }, fc.constant('down'), inMidUpgrade), {
    minLength: 1,
    maxLength: 3,
  }),
  local: listOf(
    fc.oneof(
      release,
      release.map((text) => `${text}:broken`),
    ),
    { maxLength: 3 },
  ),
  path: listOf(release, { maxLength: 1 }),
  mirror: fc.oneof(fc.constant(ALL), fc.subarray(ALL)).map((items) => items.join(' ')),
  faults: sometimes(
    fc.constantFrom('', 'list', 'get', 'latest').map((step) => ({ [step]: 'mirror' })),
    {},
  ),
  version: sometimes(
    fc.oneof(
      release,
      fc.constant('latest'),
      fc.tuple(fc.constantFrom('', '>=', '<', '!='), minor).map((parts) => parts.join('1.')),
    ),
  ),
  upgradeTo: sometimes(fc.constantFrom('1.34', '1.35')),
  maxSkew: sometimes(fc.constant(0), 1),
  patch: fc.constantFrom('latest', 'cluster', 'zero'),
  checkLatest: fc.boolean(),
  allowDownload: sometimes(fc.constant(false), true),
  allowUnsupported: fc.boolean(),
  mode: fc.constantFrom('install', 'matrix', 'fleet'),
  fallback: sometimes(fc.constant('fail'), 'matrix'),
});

test("no plan ends green outside a named cluster's window without a warning", async () => {
  const ends = { quiet: 0, warned: 0 };
  await holdsAsync(fc.array(situation, { minLength: 4, maxLength: 4 }), async (situations) => {
    for (const given of situations) {
      const { value, warnings } = await simulate(given);
      if (!value) continue;
      ends[warnings.length > 0 ? 'warned' : 'quiet']++;
      if (warnings.length > 0) continue;
      // A failed probe has no minor, so this fails for it too.
      given.clusters.split(' ').forEach((cluster, index) => {
        const kubectl =
          given.mode === 'fleet'
            ? value.rows[index]['kubectl-version'].split('.')[1]
            : value.releases[0].minor;
        const skews = cluster.split('+').map((server) => Math.abs(kubectl - server.split('.')[1]));
        expect(Math.max(...skews)).toBeLessThanOrEqual(1);
        expect(Math.min(...skews)).toBeLessThanOrEqual(given.maxSkew);
      });
    }
  });
  expect(Math.min(ends.quiet, ends.warned)).toBeGreaterThan(200);
});

test('under strict, a plan passes only with `supported` true, and one that fits is not changed', async () => {
  const ends = { passed: 0, stopped: 0 };
  await holdsAsync(situation, async (given) => {
    const [lenient, strict] = [
      await simulate({ ...given, allowUnsupported: false }),
      await simulate({ ...given, strict: true }),
    ];
    const fits = lenient.value?.supported === 'true';
    ends[fits ? 'passed' : 'stopped']++;
    if (fits) expect(strict.value).toEqual(lenient.value);
    if (strict.value) expect(strict.value.supported).toBe('true');
  });
  expect(Math.min(ends.passed, ends.stopped)).toBeGreaterThan(100);
});
