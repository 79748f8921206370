import { describe, expect } from 'vitest';
import { standIn } from '../../support/binaries.js';
import { answer, freePort, silent } from '../../support/listen.js';
import { binaryUrl } from '../../support/mirror.js';
import { addSignature, mintSigstore } from '../../support/signing.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const AT_33 = { 'cluster-version': 'v1.33.5' };
const GOT = { 'kubectl-version': 'v1.33.9', source: 'download' };

describe('several mirrors', () => {
  const failing = (scene, status) =>
    scene.mirror([], { intercept: (_, response) => answer(response, status) });
  const run = (scene, mirrors, inputs, options) =>
    scene.action({ ...AT_33, mirror: mirrors.map(({ url }) => url).join('\r\n'), ...inputs }, options);

  test('the second gets no request while the first serves', async ({ scene }) => {
    const mirrors = await Promise.all([scene.mirror(), scene.mirror()]);
    expectSuccess(await run(scene, mirrors), GOT);
    expect(mirrors[1].requests).toEqual([]);
  });

  test.for([
    ['is unreachable', async () => ({ url: `http://127.0.0.1:${await freePort()}` })],
    ['is silent', (scene) => scene.own(silent('http'))],
    ['refuses', (scene) => failing(scene, 401)],
    ['is empty', (scene) => scene.mirror([])],
  ])('the second serves, without the token, if the first %s', async ([, start], { scene }) => {
    const mirrors = await Promise.all([start(scene), scene.mirror()]);
    for (const version of ['', 'v1.33.8']) {
      const result = await run(scene, mirrors, {
        version,
        'mirror-token': 'mirror-secret',
        'download-timeout': 6,
      });
      expectSuccess(result, { 'kubectl-version': version || 'v1.33.9' });
      expect(result.log).toContain(`downloaded from ${mirrors[1].url}`);
    }
    expect(mirrors[1].requests.filter(({ headers }) => headers.authorization)).toEqual([]);
    expect((mirrors[0].requests ?? []).filter(({ headers }) => !headers.authorization)).toEqual([]);
  });

  test('the second is asked for the same release before any older one', async ({ scene }) => {
    const mirrors = await Promise.all([scene.mirror(), scene.mirror()]);
    mirrors[0].files.delete(binaryUrl('v1.33.9'));
    expectSuccess(await run(scene, mirrors), GOT);
    expect(mirrors.map((mirror) => mirror.downloads().map(({ url }) => url))).toEqual([
      [binaryUrl('v1.33.9')],
      [binaryUrl('v1.33.9')],
    ]);
  });

  test('one that is down costs its retries once', async ({ scene }) => {
    const mirrors = await Promise.all([failing(scene, 503), scene.mirror()]);
    mirrors[1].files.delete(binaryUrl('v1.33.9'));
    const result = await run(scene, mirrors, { 'cluster-version': '1.33 1.29' });
    expectSuccess(result, { 'kubectl-versions': '["v1.29.15","v1.33.8"]' }, /503.*may have been missed/);
    expect(mirrors[0].requests).toHaveLength(5);
  });

  test('the second is asked if the first cannot serve a required signature now', async ({ scene }) => {
    const [sigstore, ...mirrors] = await Promise.all([mintSigstore(), scene.mirror(), scene.mirror()]);
    await sigstore.signMirror(mirrors[1].files);
    mirrors[0].intercept = ({ url }, response) =>
      url.endsWith('.sig') && answer(response, 503, '', { 'retry-after': '60' });
    const env = { KUBECTL_SKEW_TRUSTED_ROOT: scene.write('root.json', sigstore.trustedRoot) };
    expectSuccess(await run(scene, mirrors, { signature: 'require' }, { env }), {
      ...GOT,
      verified: 'signature',
    });
  });

  test('the second is not told to use mirror-token', async ({ scene }) => {
    expectFailure(
      await run(scene, await Promise.all([scene.mirror([]), failing(scene, 401)])),
      /401.*user:password@ into this mirror's URL/,
    );
  });

  test.for([' ', ','])('on one line, separated by %j, are refused', async (separator, { scene }) => {
    const { url } = await scene.mirror();
    expectFailure(await scene.action({ mirror: `${url}/a${separator}${url}` }), /a line of its own/);
  });

  test('if all fail, the error names each', async ({ scene }) => {
    expectFailure(
      await run(scene, await Promise.all([failing(scene, 401), failing(scene, 400)])),
      /401.*400/s,
    );
  });

  test.for(['checksum', 'signature'])('a wrong %s never moves on', async (wrong, { scene }) => {
    const [sigstore, ...mirrors] = await Promise.all([mintSigstore(), scene.mirror(), scene.mirror()]);
    if (wrong === 'checksum') mirrors[0].files.set(binaryUrl('v1.33.9'), standIn('v1.33.9', { size: 999 }));
    else addSignature(mirrors[0].files, binaryUrl('v1.33.9'), await sigstore.sign(Buffer.from('other')));
    const env = { KUBECTL_SKEW_TRUSTED_ROOT: scene.write('root.json', sigstore.trustedRoot) };
    expectFailure(await run(scene, mirrors, {}, { env }), wrong);
    expect(mirrors[1].requests).toEqual([]);
  });

  test('are a repeated flag, and a missing directory among them only warns', async ({ scene }) => {
    const { url } = await scene.mirror();
    const { code, stderr } = await scene.cli(['install', '1.33', '--mirror', 'gone', '--mirror', url]);
    expect([code, stderr]).toEqual([
      0,
      expect.stringMatching(/warning: --mirror "gone".*downloaded from http/s),
    ]);
  });
});
