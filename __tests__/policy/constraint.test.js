import fc from 'fast-check';
import semver from 'semver';
import { expect, test } from 'vitest';
import { allows } from '../../src/policy/versions/constraint.ts';
import { parseConstraint } from '../../src/policy/versions/parse-constraint.ts';
import { holds, minor, patch, UNIVERSE } from '../support/property.js';

const version = fc
  .tuple(
    minor,
    fc.oneof(
      patch.map((n) => `.${n}`),
      fc.constantFrom('', '.x'),
    ),
  )
  .map(([m, rest]) => `1.${m}${rest}`);
const comparator = fc
  .tuple(fc.constantFrom('', '=', '>', '>=', '<', '<=', '~', '^'), version)
  .map((parts) => parts.join(''));
const alternative = fc.oneof(
  fc.array(comparator, { minLength: 1, maxLength: 3 }).map((all) => all.join(' ')),
  fc.tuple(version, version).map((ends) => ends.join(' - ')),
);
const range = fc.array(alternative, { minLength: 1, maxLength: 3 }).map((all) => all.join(' || '));

const NPM_UNIVERSE = UNIVERSE.map((release) => semver.parse(`1.${release.minor}.${release.patch}`));
const allowed = (text) => {
  const constraint = parseConstraint(text);
  return UNIVERSE.filter((release) => allows(constraint, release));
};
const allowedByNpm = (text) => {
  const npmRange = new semver.Range(text);
  return UNIVERSE.filter((_, index) => npmRange.test(NPM_UNIVERSE[index]));
};

test("an npm range allows what npm's semver allows", () => {
  holds(range, (text) => void expect(allowed(text)).toEqual(allowedByNpm(text)));
});

test("Go's spelling of a range means the same", () => {
  holds(range, (text) => {
    const asGo = text
      .replace(/(?<=[\dx]) (?=[<>=~^\d])/g, ', ')
      .replaceAll('||', '|')
      .replace(/([<>=~^]*)1\.(?=\d\d)/g, '$1 v1.');
    expect(allowed(asGo.trim())).toEqual(allowedByNpm(text));
  });
});

test('!= takes out just what = would allow', () => {
  holds(comparator, version, (kept, excluded) => {
    const hole = allowedByNpm(excluded);
    expect(allowed(`${kept}, != ${excluded}`)).toEqual(
      allowedByNpm(kept).filter((release) => !hole.includes(release)),
    );
  });
});

test.for([
  ['~> 1.22', '>=1.22.0'],
  ['~>1.22', '>=1.22.0'],
  ['~>1.22.2', '>=1.22.2 <1.23.0'],
  ['~> v1.22, < 1.25', '>=1.22.0 <1.25.0'],
  ['V1.22', '1.22.x'],
  ['1.22.x', '>=1.22.0 <1.23.0'],
  ['>=1.20, <1.23', '>=1.20.0 <1.23.0'],
  ['~1.21.2', '>=1.21.2 <1.22.0'],
  ['^1.20', '>=1.20.0'],
  ['!=1.22', '<1.22.0 || >=1.23.0'],
  ['!=1.23.4', '<1.23.4 || >1.23.4'],
  ['1.20 | 1.23', '1.20.x || 1.23.x'],
  ['== 1.22', '1.22.x'],
  ['==  1.22.3-eks-1', '1.22.3'],
  ['~> 1.22.10', '>=1.22.10 <1.23.0'],
  ['>0.9 <2.1', '*'],
  ['>1.22.3-rc.1', '>=1.22.3'],
  ['Latest', '*'],
  ['v1.22.3-eks-1', '1.22.3'],
])('%s means %s', ([text, meaning]) => {
  expect(allowed(text)).toEqual(allowedByNpm(meaning));
});

test('a range allows no pre-release, and a pin allows just that one', () => {
  const candidate = { minor: 22, patch: 0, pre: 'rc.1' };
  expect(
    ['>=1.20', '1.22', '1.22.0', 'v1.22.0-rc.1'].map((text) => allows(parseConstraint(text), candidate)),
  ).toEqual([false, false, false, true]);
  expect(allowed('v1.22.0-rc.1')).toEqual([]);
});

test.for([
  'stable',
  '1.30 ||',
  '>=',
  '!=',
  '1.30.0-1.32.0',
  '1.30.2.1',
  'v1.30.12.1',
  'v1.30.0-v1.32',
  '1.30.0-rc1',
  'latest-1',
  'my latest',
  '1.30 || ,',
  '../1.30',
])('%j is unreadable', (text) => {
  expect(parseConstraint(text)).toBeUndefined();
});

test.for(['1.20 || 1.21', '1.20 - 1.21 || 1.21.3'])('%s is joined into one span', (text) => {
  expect(parseConstraint(text).spans).toEqual(parseConstraint('1.20 - 1.21').spans);
});

test('no text makes the parser throw, or give spans out of order', () => {
  holds(fc.string({ unit: fc.constantFrom(...'1.30 x*v~^<>=!|,-'.split(''), '1.3', 'latest') }), (text) => {
    const ends = parseConstraint(text)?.spans.flat() ?? [];
    expect(ends).toEqual([...new Set(ends)].sort((a, b) => a - b));
  });
});
