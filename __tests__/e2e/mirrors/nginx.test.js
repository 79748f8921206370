import { readFileSync, renameSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { official } from '../../support/binaries.js';
import { binaryUrl, digest, mirrorFiles } from '../../support/mirror.js';
import { ca } from '../../support/pki.js';
import { lacks, nginx } from '../../support/services.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const BINARY = binaryUrl('v1.33.9');
const GOT = { 'kubectl-version': 'v1.33.9', source: 'download' };

/** Starts nginx over the official kubectl, and returns a function that runs the action against it. */
async function serving(scene, directives) {
  for (const [path, content] of mirrorFiles({ 'v1.33.9': official('v1.33.9') })) {
    scene.write(`www${path}`, content);
  }
  const { port } = await nginx(scene, directives);
  const env = { NODE_EXTRA_CA_CERTS: scene.write('ca.pem', ca.cert) };
  return (inputs, path = '') =>
    scene.action(
      { 'cluster-version': '1.33', mirror: `https://127.0.0.1:${port}${path}`, ...inputs },
      { env },
    );
}

const statusesOf = (scene) =>
  [...readFileSync(scene.at('nginx/access.log'), 'utf8').matchAll(/^GET \S+kubectl (\d+)$/gm)]
    .map(([, status]) => status)
    .sort();

describe.skipIf(lacks('nginx'))('behind a real nginx', () => {
  test('matrix mode, a download, and a version that is not there', async ({ scene }) => {
    const run = await serving(scene);
    expectSuccess(await run({ mode: 'matrix' }), { 'kubectl-versions': '["v1.33.9"]' });
    expectSuccess(await run(), GOT);
    expectFailure(await run({ version: '1.33.1' }), /has none of these/);
  });

  test.for([
    ['spread over ranges', 'limit_rate 20m;', ['200', '206', '206', '206']],
    ['in one stream where ranges are off', 'limit_rate 40m; max_ranges 0;', ['200']],
  ])('a throttled download is %s', async ([, directives, statuses], { scene }) => {
    expectSuccess(await (await serving(scene, directives))(), GOT);
    await expect.poll(() => statusesOf(scene)).toEqual(statuses);
  });

  test('basic auth and a redirect', async ({ scene }) => {
    const users = scene.write('users', 'me:{PLAIN}mirror-secret\n');
    const run = await serving(
      scene,
      `auth_basic m; auth_basic_user_file ${users}; absolute_redirect off; rewrite ^/old(.*) $1 redirect;`,
    );
    expectFailure(await run({}, '/old'), /401.*mirror-token/);
    expectSuccess(await run({ 'mirror-token': `Basic ${btoa('me:mirror-secret')}` }, '/old'), GOT);
  });

  test('a 503 is retried a few times', async ({ scene }) => {
    expectFailure(await (await serving(scene, 'location ~ kubectl$ { return 503; }'))(), /503/);
    expect(statusesOf(scene)).toHaveLength(5);
  });

  test('a wrong .sha256 fails, and without it the .sha512 is used', async ({ scene }) => {
    const run = await serving(scene);
    const wrong = scene.write(`www${BINARY}.sha256`, digest('other'));
    expectFailure(await run(), digest('other'));
    renameSync(wrong, scene.at('gone'));
    scene.write(`www${BINARY}.sha512`, `${digest(official('v1.33.9'), 'sha512')}  kubectl\r\n`);
    expectSuccess(await run(), GOT);
  });
});
