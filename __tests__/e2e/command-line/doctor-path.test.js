// What `doctor` says of this machine, on the packed command line.
import { cpSync, existsSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect } from 'vitest';
import { officialPath } from '../../support/binaries.js';
import { laptop } from '../../support/laptop.js';
import { test } from '../../support/test.js';

/** Runs doctor for a cluster at 1.33, with `first` at the front of PATH. */
async function doctor(shell, { first = '/nowhere', args = '', env } = {}) {
  const run = (more) =>
    shell(`kubectl-skew doctor --cluster-version 1.33 ${args} ${more}`, {
      env: { PATH: `${first}:${shell.PATH}`, ...env },
    });
  const [text, data] = [await run(''), await run('--json')];
  expect(data.code).toBe(text.code);
  return { code: text.code, text: text.stdout, ...JSON.parse(data.stdout) };
}

test('shows our script, a link to us, or that there is no kubectl', async ({ scene }) => {
  const shell = await laptop(scene);
  expect(await doctor(shell)).toMatchObject({ code: 0, onPath: null });
  symlinkSync(scene.at('npm/bin/kubectl-skew'), scene.at('bin/kubectl'));
  expect(await doctor(shell)).toMatchObject({
    code: 0,
    onPath: { kind: 'link' },
    text: expect.stringContaining('a link to kubectl-skew'),
  });
  await shell('kubectl-skew link');
  expect(await doctor(shell)).toMatchObject({
    code: 0,
    onPath: { kind: 'script' },
    text: expect.stringContaining('is our script'),
  });
});

test.for([
  ['v1.31.9', true, 1],
  ['v1.31.9', false, 0],
  ['v1.33.9', true, 0],
])(
  'with a real kubectl %s that hides our script (%s), exits with %d',
  async ([version, hides, code], { scene }) => {
    const shell = await laptop(scene);
    if (hides) await shell('kubectl-skew link');
    const report = await doctor(shell, { first: dirname(officialPath(version)) });
    expect(report).toMatchObject({ code, onPath: { kind: 'kubectl', version } });
    expect(code ? report.problems : report.notes).toContainEqual(
      expect.stringContaining(`"kubectl" runs ${officialPath(version)}`),
    );
  },
);

test('names a wrapper without running it, a dangling link and a cache that cannot be written', async ({
  scene,
}) => {
  const shell = await laptop(scene);
  await shell('kubectl-skew link');
  const path = scene.write('shims/kubectl', `#!/bin/sh\necho > ${scene.at('ran')}\n`);
  symlinkSync('gone', scene.at('bin/kubectl'));
  const report = await doctor(shell, {
    first: dirname(path),
    env: { XDG_CACHE_HOME: scene.write('a-file', '') },
  });
  expect(report).toMatchObject({ code: 0, onPath: { path, kind: 'wrapper' } });
  expect(report.text).toMatch(/bin\/kubectl is on PATH, but is a link.*the wrapper.*cannot be written/s);
  expect(existsSync(scene.at('ran'))).toBe(false);
});

test('notes a script of another installation, and a kubectl in a relative entry of PATH', async ({
  scene,
}) => {
  const shell = await laptop(scene);
  await scene.cli(['link']);
  scene.write('work/tools/kubectl', '#!/bin/sh\n');
  expect((await doctor(shell, { first: 'tools' })).text).toMatch(
    /A shell may run \S+tools\/kubectl.*another installation/s,
  );
  await shell('kubectl-skew link');
  expect((await doctor(shell)).text).not.toContain('another installation');
});

test('knows its own script when the path of the installation has a quote', async ({ scene }) => {
  const shell = await laptop(scene);
  cpSync(dirname(shell.cli), scene.at("o'clock"), { recursive: true });
  const { stdout } = await shell('node "$CLI" link && node "$CLI" doctor', {
    env: { CLI: scene.at("o'clock/cli.js") },
  });
  expect(stdout).toContain('.local/bin/kubectl');
  expect(stdout).not.toContain('another installation');
});

test('after a setting that is not valid, shows only that problem, and keeps the keys of --json', async ({
  scene,
}) => {
  const shell = await laptop(scene);
  const report = await doctor(shell, { args: '--max-skew 5' });
  expect([report.code, report.text]).toEqual([1, 'Problems\n  --max-skew "5" is not valid. Use 0 or 1.\n']);
  expect(Object.keys(report)).toEqual(Object.keys(await doctor(shell)));
});
