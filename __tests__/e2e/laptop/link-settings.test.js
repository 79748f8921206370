// `kubectl-skew link` stores its flags in the script, so that they hold where no profile is read.
import { existsSync, readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { standIn } from '../../support/binaries.js';
import { DISPATCHERS, expectRefusal } from '../../support/dispatch.js';
import { mirrorFiles } from '../../support/mirror.js';
import { DIST } from '../../support/paths.js';
import { expectFailure, test } from '../../support/test.js';

const SCRIPT = 'home/.local/bin/kubectl';

async function arrange(scene) {
  scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, 'home/.kube/config');
  scene.write('bin/kubectl-skew', `#!/bin/sh\nexec node ${DIST}/cli.js "$@"\n`);
  const PATH = `${scene.at('home/.local/bin')}:${scene.env.PATH}`;
  return (script, env) => scene.cli(['--norc', '-c', script], { program: ['bash'], env: { PATH, ...env } });
}

test("stored settings win over kuberlr's, and a variable wins over them", async ({ scene }) => {
  const [shell, usual, own] = [await arrange(scene), await scene.mirror(), await scene.mirror(['v1.30.2'])];
  const linked = await shell(`kubectl-skew link --strict --mirror ${own.url} --version 1.29`);
  expect(linked.stderr).toContain('Stored in the script: --version, --mirror, --strict.');
  expectRefusal(await shell('kubectl get'), `because --strict (stored in ${scene.at(SCRIPT)}) is set`);
  scene.write('work/version', '1.30');
  for (const variable of ['KUBECTL_SKEW_VERSION=1.30', 'KUBECTL_SKEW_VERSION_FILE=version']) {
    expect(await shell(`${variable} kubectl get`)).toMatchObject({ stdout: 'v1.30.2 get\n', stderr: '' });
  }
  expect(usual.requests).toEqual([]);
  expect(
    (await shell('KUBECTL_SKEW_STRICT=false KUBECTL_SKEW_VERSION=1.30.5 kubectl get')).stderr,
  ).not.toContain('strict');
});

test('paths are stored as absolute paths, and values stay text', async ({ scene }) => {
  const shell = await arrange(scene);
  const odd = `it's "odd" $(: >ran) \`: >ran\` \\`;
  for (const [path, content] of mirrorFiles({ 'v1.31.0': standIn('v1.31.0', { otherwise: 'env' }) }))
    scene.write(`work/${odd}/mirror${path}`, content);
  scene.write(`work/${odd}/version`, '1.31');
  const flags =
    '--mirror "$ODD/mirror" --cache-dir "$ODD/cache" --version-file "$ODD/version" --system-path "$ODD/none"';
  expect((await shell(`kubectl-skew link ${flags}`, { ODD: odd })).code).toBe(0);
  const { stdout, stderr } = await shell('cd ~ && kubectl get');
  expect([stdout, stderr]).toEqual([expect.stringContaining('HOME='), '']);
  expect(stdout).not.toMatch(/KUBECTL_SKEW|skew_/);
  expect(scene.files(`work/${odd}/cache`)).toContain('kubectl-linux/1.31.0/x64/kubectl');
  expect([existsSync(scene.at('home/ran')), existsSync(scene.at('work/ran'))]).toEqual([false, false]);
  expect(JSON.parse((await shell('kubectl-skew doctor --json')).stdout).kubectls).toMatchObject([
    { version: 'v1.31.0' },
  ]);
});

test.for([
  ['--mirror-token hunter2-secret', /no place for a secret/],
  ['--mirror https://me:hunter2-secret@127.0.0.1:1', /no place for a secret/],
  ['--mirror ./first --mirror oci://me:hunter2-secret@127.0.0.1:1/kubectl', /no place for a secret/],
  ['--mirror https://127.0.0.1:1/?sig=hunter2-secret', /no place for a secret/],
  ['--max-skew 5', /--max-skew "5" is not valid/],
  ['--checksum skip --signature require', /Remove one of the two/],
  ['--context prod', /does not apply to link/],
])('link %s is wrong usage, and leaves the script as it was', async ([flags, cause], { scene }) => {
  const shell = await arrange(scene);
  await shell('kubectl-skew link --strict');
  const before = readFileSync(scene.at(SCRIPT), 'utf8');
  const { code, stderr } = await shell(`kubectl-skew link ${flags}`);
  expect([code, stderr]).toEqual([2, expect.stringMatching(cause)]);
  expect(stderr).not.toContain('hunter2');
  expect(readFileSync(scene.at(SCRIPT), 'utf8')).toBe(before);
});

test('doctor shows the stored settings, and link says which it drops', async ({ scene }) => {
  const shell = await arrange(scene);
  await shell('kubectl-skew link --strict --max-skew 0 --patch zero');
  const { stdout } = await shell('kubectl-skew doctor --patch cluster');
  expect(stdout).toContain(`max-skew: 0 (from --max-skew (stored in ${scene.at(SCRIPT)}))`);
  expect(stdout).toContain('patch: cluster (from --patch)');
  expect(stdout).toMatch(/best first: 1.30\.\n/);
  expect((await shell('kubectl-skew link --max-skew 1')).stderr).toMatch(/Dropped .*: --patch, --strict\.\n/);
  expect((await shell('kubectl-skew link --max-skew 0')).stderr).not.toContain('Dropped');
});

test.for(DISPATCHERS)('%s names a setting where the user set it', async ([, start], { scene }) => {
  scene.write('system/kubectl1.35.2', standIn('v1.35.2'));
  const path = scene.write('home/.kuberlr/kuberlr.conf', 'AllowDownload = false');
  const shell = await start(scene);
  scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, 'home/.kube/config');
  expect((await shell('kubectl apply')).stderr).toContain(`because AllowDownload in ${path} is false`);
  expect((await shell('KUBECTL_SKEW_ALLOW_DOWNLOAD=false kubectl apply')).stderr).toContain(
    'because KUBECTL_SKEW_ALLOW_DOWNLOAD is false',
  );
  scene.write('work/version', '1.35');
  expect((await shell('KUBECTL_SKEW_VERSION_FILE=version kubectl apply')).stderr).toContain(
    'version "1.35" from KUBECTL_SKEW_VERSION_FILE does not fit',
  );
});

test('the step and the command line name a setting where the user set it', async ({ scene }) => {
  const env = { KUBERLR_ALLOWDOWNLOAD: 'false' };
  expectFailure(await scene.action({ version: '1.30' }, { env }), /because KUBERLR_ALLOWDOWNLOAD is false/);
  expect((await scene.cli(['install', '1.30'], { env })).stderr).toContain(
    'because KUBERLR_ALLOWDOWNLOAD is false',
  );
  expect((await scene.cli(['install', '1.30', '--no-allow-download'])).stderr).toContain(
    'because --allow-download is false',
  );
});
