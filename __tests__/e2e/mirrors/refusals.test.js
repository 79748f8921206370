import { describe, expect } from 'vitest';
import { standIn } from '../../support/binaries.js';
import { answer } from '../../support/listen.js';
import { binaryUrl, digest } from '../../support/mirror.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const AT_33 = { 'cluster-version': 'v1.33.5' };

describe('a mirror that answers 403 for a missing file', () => {
  async function likeS3(scene, ...missing) {
    const mirror = await scene.mirror();
    for (const path of missing) mirror.files.delete(path);
    mirror.intercept = ({ url }, response) => !mirror.files.has(url) && answer(response, 403);
    return mirror;
  }

  test('is quiet about stable*.txt files, checksums and signatures', async ({ scene }) => {
    const { files } = await likeS3(scene, '/release/stable-1.33.txt', `${binaryUrl('v1.33.5')}.sha256`);
    files.set(`${binaryUrl('v1.33.5')}.sha512`, digest(standIn('v1.33.5'), 'sha512'));
    expectSuccess(await scene.action(AT_33), { 'kubectl-version': 'v1.33.5', verified: 'checksum' });
  });

  test.for(['install', 'matrix'])(
    'warns in %s mode of a release that was passed over',
    async (mode, { scene }) => {
      await likeS3(scene, binaryUrl('v1.33.9'));
      expectSuccess(await scene.action({ ...AT_33, mode }), { 'kubectl-version': 'v1.33.8' }, /v1.33.9.*403/);
    },
  );

  test.for([{ 'cluster-version': '1.40.1' }, {}])(
    'gives both readings if nothing is found for %j',
    async (inputs, { scene }) => {
      await likeS3(scene, '/release/stable.txt');
      expectFailure(await scene.action(inputs), /403.*missing.*mirror-token/);
    },
  );
});

test.for(['http', 'oci'])(
  'a 401 from an %s mirror says that the token went as Bearer, and how to give Basic',
  async (scheme, { scene }) => {
    const challenge = { 'www-authenticate': 'Basic realm="Nexus"' };
    const { url } = await scene.mirror([], {
      intercept: (_, response) => answer(response, 401, '', challenge),
    });
    const inputs = { mirror: `${url.replace('http', scheme)}/kubectl`, version: 'v1.33.9' };
    const result = await scene.action({ ...inputs, 'mirror-token': 'deploy:a-password' });
    expectFailure(result, /401.*as a Bearer token.*"Basic " and the base64/);
    expect(result.log).not.toContain('a-password');
    expectFailure(
      await scene.action({ ...inputs, 'mirror-token': 'Basic ZGVwbG95Om9sZA==' }),
      /401.*Check that the login/,
    );
  },
);
