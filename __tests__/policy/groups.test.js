import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bestEffort } from '../../src/errors.ts';
import { downloadOrder, reuseOrder } from '../../src/policy/choice/candidates.ts';
import { ANY, allows } from '../../src/policy/versions/constraint.ts';
import { groupClusters } from '../../src/policy/versions/groups.ts';
import { parseConstraint } from '../../src/policy/versions/parse-constraint.ts';
import { holds, minor, release, UNIVERSE } from '../support/property.js';

const MINORS = [...new Set(UNIVERSE.map((each) => each.minor))];
const cluster = fc.record({
  context: fc.constant('c'),
  version: release,
  legacyPlugin: fc.integer({ min: 0, max: 19 }).map((n) => n === 19),
});
const clusters = fc.array(cluster, { minLength: 1, maxLength: 6 });
const constraint = fc.oneof(
  fc.constant(ANY),
  fc
    .array(minor, { minLength: 1, maxLength: 4 })
    .map((minors) => parseConstraint(minors.map((each) => `!=1.${each}`).join(','))),
  release.map((bound) => parseConstraint(`>1.${bound.minor}.${bound.patch}`)),
);
const rules = fc.record({ maxSkew: fc.constantFrom(0, 1), constraint });

/** The policy as upstream states it, with none of the code under test. */
const fits = (kubectl, { version, legacyPlugin }, maxSkew) =>
  Math.abs(kubectl - version.minor) <= maxSkew && !(legacyPlugin && kubectl > 23);
const permitted = (limit) =>
  MINORS.filter((each) => UNIVERSE.some((one) => one.minor === each && allows(limit, one)));

function fewestByTrying(all, minors, maxSkew) {
  const covers = (size, from, chosen) =>
    size === 0
      ? all.every((each) => chosen.some((kubectl) => fits(kubectl, each, maxSkew)))
      : minors
          .slice(from)
          .some((kubectl, skipped) => covers(size - 1, from + skipped + 1, [...chosen, kubectl]));
  return [1, 2, 3, 4, 5, 6].find((size) => covers(size, 0, []));
}

const plan = (all, given) => bestEffort(() => groupClusters(all, given));

test('a group offers exactly the allowed minors that are in every window, nearest first', () => {
  holds(clusters, rules, (all, given) => {
    const groups = plan(all, given) ?? [];
    for (const group of groups) {
      const fitting = permitted(given.constraint).filter((kubectl) =>
        group.clusters.every((each) => fits(kubectl, each, given.maxSkew)),
      );
      const distance = (kubectl) =>
        Math.max(...group.clusters.map(({ version }) => Math.abs(kubectl - version.minor)));
      expect(fitting).not.toEqual([]);
      expect(group.minors).toEqual(fitting.reverse().sort((a, b) => distance(a) - distance(b)));
    }
    if (groups.length > 0) {
      expect(groups.flatMap((group) => group.clusters.map((each) => all.indexOf(each))).sort()).toEqual([
        ...all.keys(),
      ]);
    }
  });
});

test('the cover is the smallest possible, and is refused only when version is at fault', () => {
  holds(clusters, rules, (all, given) => {
    const fewest = fewestByTrying(all, permitted(given.constraint), given.maxSkew);
    const pinExcludesTheWindow = fewest !== 1 && fewestByTrying(all, MINORS, given.maxSkew) === 1;
    expect(plan(all, given)?.length).toBe(pinExcludesTheWindow ? undefined : fewest);
  });
});

test('the order of the clusters changes only which group is first', () => {
  const shuffled = clusters.chain((all) =>
    fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
  );
  holds(shuffled, rules, (orders, given) => {
    const [one, other] = orders.map((order) => plan(order, given));
    expect(other?.map(({ minors }) => minors).sort()).toEqual(one?.map(({ minors }) => minors).sort());
    if (other) expect(other[0].clusters).toContain(orders[1][0]);
  });
});

test('a download is only ever of the minor that was asked for, is allowed, and is tried once', () => {
  holds(
    release,
    constraint,
    fc.constantFrom('latest', 'cluster', 'zero'),
    fc.array(release),
    (stable, limit, patch, versions) => {
      const listed = Array.from({ length: stable.patch + 1 }, (_, back) => ({
        ...stable,
        patch: stable.patch - back,
      }));
      const order = downloadOrder(stable.minor, listed, { constraint: limit, patch, clusters: versions });
      expect(order.filter((each) => each.minor !== stable.minor || !allows(limit, each))).toEqual([]);
      expect(new Set(order.map((each) => each.patch)).size).toBe(order.length);
      expect(order.length > 0).toBe(permitted(limit).includes(stable.minor));
      if (patch === 'latest' && allows(limit, stable)) expect(order[0]).toEqual(stable);
    },
  );
});

test('reuse prefers the better minor, then the newer patch', () => {
  holds(fc.array(release), fc.uniqueArray(minor), (releases, minors) => {
    const expected = minors.flatMap((each) =>
      releases.filter((one) => one.minor === each).sort((a, b) => b.patch - a.patch),
    );
    expect(
      reuseOrder(
        releases.map((one) => ({ release: one })),
        minors,
        ANY,
      ).map((one) => one.release),
    ).toEqual(expected);
  });
});
