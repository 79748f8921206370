import { readdirSync, realpathSync, symlinkSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { official, officialPath, standIn } from '../../support/binaries.js';
import { answer } from '../../support/listen.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const AT_33 = { 'cluster-version': 'v1.33.5' };

test.for([
  ['cache/kubectl/1.33.2/x64/kubectl', 'v1.33.2', 'tool-cache'],
  ['system/kubectl1.32.2', 'v1.32.2', 'system'],
  ['system/kubectl1.34', 'v1.34.0', 'system'],
  ['system/kubectl.1.33', 'v1.33.0', 'system'],
  ['home/.kuberlr/linux-amd64/kubectl1.33.1', 'v1.33.1', 'system'],
])('reuses %s with no request, and puts nothing else on PATH', async ([file, version, source], { scene }) => {
  const mirror = await scene.mirror();
  scene.write(file, standIn(version));
  scene.write(file.replace(/[^/]+$/, 'helm'), '#!/bin/sh\n');
  scene.write('cache/kubectl/1.33.2/x64.complete', '');
  for (const dispatch of [true, false]) {
    const result = await scene.action({ ...AT_33, dispatch });
    expectSuccess(result, {
      'kubectl-version': version,
      source,
      'kubectl-path': expect.stringMatching(/\/kubectl$/),
    });
    expect(result.path.flatMap((directory) => readdirSync(directory))).toEqual(['kubectl']);
    expect(realpathSync(result.outputs['kubectl-path'])).toBe(scene.at(file));
  }
  expect(mirror.requests).toEqual([]);
});

test('takes the best-ranked minor, then the newest patch, from several directories', async ({ scene }) => {
  for (const version of ['1.31.9', '1.32.9', '1.33.2', '1.34.9']) {
    scene.write(`system/kubectl${version}`, standIn(`v${version}`));
  }
  scene.write('home/bin/kubectl1.33.10', standIn('v1.33.10'));
  expectSuccess(await scene.action({ ...AT_33, 'system-path': `${scene.at('system')}\n~/bin` }), {
    'kubectl-version': 'v1.33.10',
  });
  expectSuccess(await scene.action({ ...AT_33, version: '!=1.33' }), { 'kubectl-version': 'v1.34.9' });
});

test('passes over what is unfinished, broken, or not what its name says', async ({ scene }) => {
  scene.write('cache/kubectl/1.33.2/x64/kubectl', standIn('v1.33.2'));
  scene.write('system/kubectl1.33.3', '#!/bin/sh\nexit 1\n');
  scene.write('system/kubectl1.33.4', standIn('v1.28.0'));
  scene.write('system/kubectl1.33.6', 'not a program');
  const result = await scene.action(AT_33);
  expectSuccess(result, { 'kubectl-version': 'v1.33.9', source: 'download' });
  expect(result.log).toMatch(/kubectl1.33.4. It is really v1.28.0/);
});

describe('the kubectl on PATH', () => {
  test('is reused if it is in the window', async ({ scene }) => {
    symlinkSync(officialPath('v1.31.9'), scene.at('bin/kubectl'));
    expectSuccess(await scene.action({ 'cluster-version': '1.32' }), {
      'kubectl-version': 'v1.31.9',
      source: 'system',
    });
    expectSuccess(await scene.action(AT_33), { 'kubectl-version': 'v1.33.9', source: 'download' });
  });

  test("is not reused if it leads to another cache's unverified download", async ({ scene }) => {
    await scene.mirror({ 'v1.33.9': official('v1.33.9') });
    const after = await scene.action(
      { ...AT_33, checksum: 'skip' },
      { env: { RUNNER_TOOL_CACHE: scene.at('other') } },
    );
    expectSuccess(await scene.action(AT_33, { after }), { source: 'download', verified: 'checksum' });
  });

  test('is not even run if it is a wrapper', async ({ scene }) => {
    scene.write(
      'bin/kubectl',
      `#!/bin/sh\n: > ${scene.at('home/ran')}\nexec ${officialPath('v1.33.9')} "$@"\n`,
    );
    expectSuccess(await scene.action(AT_33), { source: 'download' });
    expect(scene.files('home')).toEqual([]);
  });
});

test('a local kubectl that hangs is given up on', async ({ scene }) => {
  scene.write('system/kubectl1.33', '#!/bin/sh\nsleep 600\n');
  expectSuccess(await scene.action(AT_33), { source: 'download' });
});

describe('check-latest', () => {
  const inputs = { ...AT_33, 'check-latest': 'True' };

  test('reuses only the release that a download would give', async ({ scene }) => {
    const mirror = await scene.mirror();
    scene.write('system/kubectl1.33.8', standIn('v1.33.8'));
    expectSuccess(await scene.action(inputs), { 'kubectl-version': 'v1.33.9', source: 'download' });
    expectSuccess(await scene.action(inputs), { 'kubectl-version': 'v1.33.9', source: 'tool-cache' });
    expect(mirror.downloads()).toHaveLength(1);
  });

  test('falls back to a local one in the window when the mirror fails', async ({ scene }) => {
    await scene.mirror([], { intercept: (_, response) => answer(response, 403) });
    scene.write('system/kubectl1.32.1', standIn('v1.32.1'));
    expectSuccess(
      await scene.action(inputs),
      { 'kubectl-version': 'v1.32.1', supported: 'true' },
      /403.*local kubectl v1.32.1/,
    );
  });
});

describe('when the window has nothing', () => {
  const offline = { ...AT_33, 'allow-download': false };

  test('the error tells the window and what is local, and the mirror is left alone', async ({ scene }) => {
    const mirror = await scene.mirror();
    scene.write('system/kubectl1.29.1', standIn('v1.29.1'));
    expectFailure(
      await scene.action(offline),
      /1.32, 1.33 or 1.34/,
      /allow-download is false/,
      /only v1.29.1/,
    );
    expect(mirror.requests).toEqual([]);
  });

  test('allow-unsupported takes the newest local kubectl', async ({ scene }) => {
    for (const version of ['1.28.9', '1.29.1']) {
      scene.write(`system/kubectl${version}`, standIn(`v${version}`));
    }
    const result = await scene.action({ ...offline, 'allow-unsupported': true });
    expectSuccess(
      result,
      { 'kubectl-version': 'v1.29.1', supported: 'false' },
      /unsupported kubectl v1.29.1/,
    );
    expect(result.summary).toContain('v1.29.1 (unsupported)');
  });

  test('allow-unsupported takes a pin outside the window', async ({ scene }) => {
    const result = await scene.action({ ...AT_33, version: '1.29', 'allow-unsupported': true });
    expectSuccess(
      result,
      { 'kubectl-version': 'v1.29.15', supported: 'false' },
      /1.32, 1.33 or 1.34.*unsupported kubectl/,
    );
  });

  test('allow-unsupported cannot help with nothing local', async ({ scene }) => {
    expectFailure(
      await scene.action({ ...offline, 'allow-unsupported': true }),
      /has no kubectl(?!.*, only v)/,
    );
  });
});

test.for([
  ['', 'v1.33.8', 'system'],
  ['v1.33.8', 'v1.33.8', 'system'],
  ['v1.33.0', 'v1.33.0', 'download'],
  ['!=1.33.8', 'v1.33.9', 'download'],
])(
  'with a kubectl1.33 that is really v1.33.8, version "%s" gives %s',
  async ([version, expected, source], { scene }) => {
    scene.write('system/kubectl1.33', standIn('v1.33.8'));
    expectSuccess(await scene.action({ 'cluster-version': '1.33', version }), {
      'kubectl-version': expected,
      source,
    });
  },
);
