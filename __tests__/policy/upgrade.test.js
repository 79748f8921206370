import fc from 'fast-check';
import { expect, test } from 'vitest';
import { upgradeStops } from '../../src/policy/upgrade.ts';
import { holds, minor, release, UNIVERSE } from '../support/property.js';

const NEWEST = 5;
const published = (wanted) =>
  UNIVERSE.filter((each) => each.minor === wanted && each.patch <= NEWEST).reverse();

test('an upgrade goes only up, skips no minor, and ends at its goal', () => {
  holds(fc.array(release, { minLength: 1, maxLength: 3 }), minor, (clusters, goal) => {
    const stops = () => upgradeStops(clusters, { minor: goal }, published);
    if (clusters.some((cluster) => cluster.minor > goal)) {
      return void expect(stops).toThrow(/cannot be downgraded/);
    }

    const [oldest] = clusters.toSorted((a, b) => a.minor - b.minor || a.patch - b.patch);
    const expected = UNIVERSE.filter(
      ({ minor: each, patch }) =>
        patch === NEWEST &&
        each <= goal &&
        (each > oldest.minor || (each === oldest.minor && patch > oldest.patch)),
    );
    expect(stops()).toEqual(expected);
  });
});

test('a minor that is missing on the way is an error, not a jump', () => {
  holds(fc.integer({ min: 21, max: 25 }), (missing) => {
    const withGap = (wanted) => (wanted === missing ? [] : published(wanted));
    expect(() => upgradeStops([{ minor: 20, patch: 1 }], { minor: 25 }, withGap)).toThrow(
      `no release of 1.${missing}`,
    );
  });
});
