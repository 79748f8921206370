// No command replaces or deletes a binary, unless that binary is its own, or is damaged by the checksum beside it.
import { readFileSync, symlinkSync } from 'node:fs';
import { expect } from 'vitest';
import { standIn } from '../../support/binaries.js';
import { binaryUrl, digest } from '../../support/mirror.js';
import { test } from '../../support/test.js';

const OFFICIAL = standIn('v1.33.9');
const OWN_BUILD = standIn('v1.33.9', { otherwise: 'echo patched' });
const IN_MIRROR = `www${binaryUrl('v1.33.9')}`;

const sync = (scene, ...flags) => scene.cli(['sync', scene.at('www'), '--version', '1.33.9', ...flags]);

function expectKept(scene, path, { code, stderr }) {
  expect([code, stderr]).toEqual([1, expect.stringContaining(scene.at(path))]);
  expect(readFileSync(scene.at(path))).toEqual(OWN_BUILD);
}

test.for([
  ['no .sha256', undefined, []],
  ['no .sha256, under --checksum', undefined, ['--checksum', digest(OFFICIAL)]],
  ['a .sha256 that holds no digest', 'to do', []],
  ['its own .sha256, under --checksum', digest(OWN_BUILD), ['--checksum', digest(OFFICIAL)]],
])("sync refuses to replace the user's build that has %s", async ([, checksum, flags], { scene }) => {
  scene.write(IN_MIRROR, OWN_BUILD);
  if (checksum) scene.write(`${IN_MIRROR}.sha256`, checksum);
  const before = scene.files('www');
  expectKept(scene, IN_MIRROR, await sync(scene, ...flags));
  expect(scene.files('www')).toEqual(before);
});

test.for([
  ["the mirror's own bytes with no .sha256", (scene) => scene.write(IN_MIRROR, OFFICIAL)],
  [
    'a binary that its .sha256 shows to be damaged',
    (scene) =>
      scene.write(IN_MIRROR, OFFICIAL.subarray(0, 50)) &&
      scene.write(`${IN_MIRROR}.sha256`, digest(OFFICIAL)),
  ],
  [
    'a symbolic link',
    (scene) =>
      scene.write(`${IN_MIRROR}.sig`, '') &&
      symlinkSync(scene.write('build', OWN_BUILD), scene.at(IN_MIRROR)),
  ],
])('sync replaces %s', async ([, arrange], { scene }) => {
  arrange(scene);
  const { code, stderr } = await sync(scene);
  expect(code, stderr).toBe(0);
  expect(readFileSync(scene.at(IN_MIRROR))).toEqual(OFFICIAL);
  expect(readFileSync(scene.at(`${IN_MIRROR}.sha256`), 'utf8')).toBe(digest(OFFICIAL));
});

test.for([
  ['link', 'bin/kubectl', (scene) => ['link', scene.at('bin')]],
  ['install --link', 'bin/kubectl', (scene) => ['install', '1.30', '--link', scene.at('bin')]],
  [
    'install --link',
    'bin/kubectl1.30',
    (scene) => ['install', '--cluster-version', '1.30,1.35', '--link', scene.at('bin')],
  ],
  ['remove', 'cache/kubectl-linux/1.33.9/x64/kubectl', () => ['remove', 'v1.33.9']],
])("%s refuses to lose the user's %s", async ([, path, argsOf], { scene }) => {
  scene.write(path, OWN_BUILD);
  expectKept(scene, path, await scene.cli(argsOf(scene)));
});

test("install leaves the user's build in the cache, and remove leaves a file beside our own", async ({
  scene,
}) => {
  const [build, plugin] = ['1.33.9/x64/kubectl', '1.30.14/x64/kubectl-ctx'].map((path) =>
    scene.write(`cache/kubectl-linux/${path}`, OWN_BUILD),
  );
  expect(readFileSync((await scene.cli(['install', '1.33.9'])).stdout.trim())).toEqual(OFFICIAL);
  await scene.cli(['install', '1.30.14']);
  expect((await scene.cli(['remove', 'v1.30.14'])).code).toBe(0);
  expect([readFileSync(build), readFileSync(plugin)]).toEqual([OWN_BUILD, OWN_BUILD]);
});
