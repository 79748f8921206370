import fc from 'fast-check';
import semver from 'semver';
import { expect, test } from 'vitest';
import {
  compareVersions,
  formatVersion,
  parseRelease,
  parseVersion,
  stableReleases,
  versionOfReply,
} from '../../src/policy/versions/version.ts';
import { holds, minor, release } from '../support/property.js';

const suffix = fc.oneof(
  fc.constant(''),
  fc.tuple(fc.constantFrom('-', '+', '_'), fc.string()).map((parts) => parts.join('')),
);
const pre = fc.option(
  fc.tuple(fc.constantFrom('alpha', 'beta', 'rc'), fc.nat(12)).map((parts) => parts.join('.')),
  { nil: undefined },
);
const anyRelease = fc
  .tuple(release, pre)
  .map(([numbers, name]) => (name ? { ...numbers, pre: name } : numbers));

test("any vendor's suffix is dropped", () => {
  holds(release, fc.constantFrom('', 'v', 'V'), suffix, (numbers, prefix, rest) => {
    const gitVersion = `${prefix}1.${numbers.minor}.${numbers.patch}${rest}`;
    expect(parseVersion(gitVersion)).toEqual(numbers);
    expect(versionOfReply({ gitVersion, major: '1', minor: '99' })).toEqual({ version: numbers });
  });
});

test('only a lower emulated minor replaces the version', () => {
  holds(release, minor, (numbers, emulated) => {
    const reply = { gitVersion: formatVersion(numbers), emulationMinor: String(emulated) };
    expect(versionOfReply(reply)).toEqual(
      emulated < numbers.minor
        ? { version: { minor: emulated }, binaryMinor: numbers.minor }
        : { version: numbers },
    );
  });
});

test('a reply of any shape gives a plain version, or none', () => {
  const field = fc.oneof(fc.jsonValue(), fc.constantFrom('1', '33+', 'v1.33.1'));
  holds(fc.record({ gitVersion: field, major: field, minor: field, emulationMinor: field }), (reply) => {
    const version = versionOfReply(reply)?.version;
    expect(version ? formatVersion(version) : 'v1.0').toMatch(/^v1\.\d+(\.\d+)?$/);
  });
});

test('a release is read back as it is written, and with anything after it is not one', () => {
  holds(anyRelease, fc.constantFrom('/', '/../x', '?a', '\n', ' x', '+k3s1'), (one, junk) => {
    expect(parseRelease(formatVersion(one))).toEqual(one);
    expect(parseRelease(formatVersion(one) + junk)).toBeUndefined();
  });
});

test("the order is semver's", () => {
  holds(anyRelease, anyRelease, pre, (a, b, name) => {
    for (const other of [b, { ...a, pre: name }]) {
      expect(Math.sign(compareVersions(a, other))).toBe(
        semver.compare(formatVersion(a), formatVersion(other)),
      );
    }
  });
});

test.for([
  [{ gitVersion: 'v1.33.5-eks-113cf36' }, 'v1.33.5'],
  [{ gitVersion: 'v1.33.15+k3s1' }, 'v1.33.15'],
  [{ gitVersion: 'v1.33.15.gke' }, 'v1.33.15'],
  [{ gitVersion: 'v1.33', major: '1', minor: '32+' }, 'v1.32'],
  [{ gitVersion: 'v0.0.0-master', major: 1, minor: 33 }, 'v1.33'],
  [{ gitVersion: 'v1.33.5', emulationMinor: '32' }, 'v1.32'],
  [{ gitVersion: 'x-v1.33.5', major: '2', minor: '33' }, undefined],
  [{ gitVersion: ['v1.33.5'], major: '1', minor: ['33'] }, undefined],
  [{ major: '1', minor: 'x33' }, undefined],
  [{ major: '1', minor: '1000' }, undefined],
])("a cluster's version in %j is %s", ([reply, expected]) => {
  const version = versionOfReply(reply)?.version;
  expect(version && formatVersion(version)).toBe(expected);
});

test('a list of names gives its stable releases, newest first', () => {
  const names = ['v1.9.11', 'latest', 'xv1.35.0', '1.33.10', 'v1.34.0-rc.1', 'v1.033.1', 'v1.33.9'];
  expect(stableReleases(names).map(formatVersion)).toEqual(['v1.33.10', 'v1.33.9', 'v1.9.11']);
});
