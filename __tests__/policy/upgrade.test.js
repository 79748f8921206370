import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatVersion } from '../../src/policy/versions/version.ts';
import { simulate } from '../support/planner.js';
import { holdsAsync, minor, release, UNIVERSE } from '../support/property.js';

const NEWEST = UNIVERSE.filter(({ patch }) => patch === 5);
const names = (releases) => releases.map((each) => formatVersion(each).slice(1)).join(' ');
const upgrade = (clusters, goal, published) =>
  simulate({ clusters: names(clusters), upgradeTo: `1.${goal}`, mirror: names(published), mode: 'matrix' });

test('an upgrade goes only up, skips no minor, and ends at its goal', async () => {
  await holdsAsync(fc.array(release, { minLength: 1, maxLength: 3 }), minor, async (clusters, goal) => {
    const { value, problem } = await upgrade(clusters, goal, NEWEST);
    if (clusters.some((cluster) => cluster.minor > goal)) {
      return void expect(problem.cause).toMatch(/cannot be downgraded/);
    }
    const [oldest] = clusters.toSorted((a, b) => a.minor - b.minor || a.patch - b.patch);
    const isNewer = (each) => (each.minor - oldest.minor || each.patch - oldest.patch) > 0;
    expect(value.upgradePath).toEqual(NEWEST.filter((each) => each.minor <= goal && isNewer(each)));
  });
});

test.for([21, 22, 23, 24, 25])('1.%d missing on the way is an error, not a jump', async (missing) => {
  const published = NEWEST.filter((each) => each.minor !== missing);
  expect((await upgrade([{ minor: 20, patch: 1 }], 25, published)).problem.cause).toContain(
    `no release of 1.${missing}`,
  );
});
