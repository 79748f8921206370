import { expect, test } from 'vitest';
import {
  ARCHITECTURES,
  executableName,
  firstBuild,
  formatPlatform,
  goOs,
  parseArchitecture,
  parsePlatform,
} from '../../src/policy/versions/platform.ts';

test.for([
  ['amd64', 'x64 X64 x86_64'],
  ['arm64', 'AArch64'],
  ['arm', 'ARM'],
  ['386', 'ia32 x86'],
  ['ppc64le', 'ppc64'],
  ['s390x', 'S390X'],
])('%s is also written %s', ([name, others]) => {
  expect(ARCHITECTURES).toContain(name);
  for (const text of [name, ...others.split(' ')]) {
    expect(formatPlatform({ os: 'linux', arch: parseArchitecture(text) })).toBe(`linux/${name}`);
  }
});

test('any other architecture is unknown', () => expect(parseArchitecture('mips')).toBeUndefined());

test.for([
  ['linux', 's390x', 'linux/s390x', 'kubectl', 0],
  ['darwin', 'arm64', 'darwin/arm64', 'kubectl', 21],
  ['win32', 'ia32', 'windows/386', 'kubectl.exe', 0],
  ['win32', 'arm64', 'windows/arm64', 'kubectl.exe', 23],
  ['linux', 'riscv64', 'linux/riscv64', 'kubectl', Number.POSITIVE_INFINITY],
])('%s on %s is %s, with %s from minor %d', ([os, arch, ...expected]) => {
  const platform = { os: goOs(os), arch };
  expect([formatPlatform(platform), executableName('kubectl', platform), firstBuild(platform)]).toEqual(
    expected,
  );
});

test.for([
  ['Linux/AMD64', { os: 'linux', arch: 'x64' }],
  ['win32/x64', { os: 'windows', arch: 'x64' }],
  ...['linux', 'linux/mips', 'darwin/s390x', 'linux/arm/v7', '../amd64', 'constructor/amd64'].map((text) => [
    text,
    undefined,
  ]),
])('the platform %s is %j', ([text, expected]) => expect(parsePlatform(text)).toEqual(expected));
