import fc from 'fast-check';
import semver from 'semver';
import { expect, test } from 'vitest';
import {
  compareVersions,
  formatVersion,
  parseRelease,
  parseVersion,
  versionOfReply,
} from '../../src/policy/version.ts';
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
    expect(versionOfReply({ gitVersion, major: '1', minor: '99' })).toEqual(numbers);
  });
});

test('only a lower emulated minor replaces the version', () => {
  holds(release, minor, (numbers, emulated) => {
    const reply = { gitVersion: formatVersion(numbers), emulationMinor: String(emulated) };
    expect(versionOfReply(reply)).toEqual(emulated < numbers.minor ? { minor: emulated } : numbers);
  });
});

test('a reply of any shape gives a plain version, or none', () => {
  const field = fc.oneof(fc.jsonValue(), fc.constantFrom('1', '33+', 'v1.33.1'));
  holds(fc.record({ gitVersion: field, major: field, minor: field, emulationMinor: field }), (reply) => {
    const version = versionOfReply(reply);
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
