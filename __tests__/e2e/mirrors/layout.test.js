import { describe, expect } from 'vitest';
import { standIn } from '../../support/binaries.js';
import { answer } from '../../support/listen.js';
import { binaryUrl, digest, mirrorFiles } from '../../support/mirror.js';
import { until } from '../../support/process.js';
import { mintSigstore } from '../../support/signing.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const AT_33 = { 'cluster-version': 'v1.33.5' };
const GOT = { 'kubectl-version': 'v1.33.9', source: 'download' };
const urlsOf = ({ requests }) => requests.map(({ url }) => url);

describe('a mirror with no release folder', () => {
  const moved = (path) => path.replace('/release', '/kubernetes/kubectl');

  test.for([{}, { version: 'v1.33.9' }, { mode: 'matrix' }, { 'cluster-version': '', version: '<1.34' }])(
    'is found with %j, on a server and in a directory',
    async (inputs, { scene }) => {
      const { files, url } = await scene.mirror([]);
      for (const [path, content] of mirrorFiles()) {
        files.set(moved(path), content);
        scene.write(`disk${moved(path)}`, content);
      }
      for (const root of [url, scene.at('disk')]) {
        const env = { RUNNER_TOOL_CACHE: scene.at(`cache-${root.length}`) };
        const result = await scene.action(
          { ...AT_33, mirror: `${root}/kubernetes/kubectl`, ...inputs },
          { env },
        );
        expectSuccess(result, { 'kubectl-version': 'v1.33.9', source: inputs.mode ? '' : 'download' });
      }
    },
  );

  /** The mirror has these files, and answers late where `delayOf` returns a time. */
  async function flatMirror(scene, files = mirrorFiles(), delayOf = () => 0) {
    const mirror = await scene.mirror([]);
    for (const [path, content] of files) mirror.files.set(moved(path), content);
    mirror.intercept = ({ url }, response) =>
      delayOf(url) &&
      setTimeout(
        () => answer(response, mirror.files.has(url) ? 200 : 404, mirror.files.get(url)),
        delayOf(url),
      );
    return [mirror, { mirror: `${mirror.url}/kubernetes/kubectl` }];
  }

  test('is found on a server that answers every other path with a page', async ({ scene }) => {
    const [mirror, inputs] = await flatMirror(scene);
    mirror.intercept = ({ url }, response) =>
      !mirror.files.has(url) && answer(response, 200, '<html>', { 'content-type': 'text/html' });
    expectSuccess(await scene.action({ version: 'v1.33.9', ...inputs }), GOT);
  });

  test.for([
    ['hangs', () => true],
    ['gives 403', (response) => answer(response, 403)],
    ['is missing', (response) => answer(response, 404)],
  ])('is found although stable.txt %s, and HEAD is refused', async ([, reply], { scene }) => {
    const [mirror, inputs] = await flatMirror(scene);
    mirror.intercept = ({ method, url }, response) =>
      url.endsWith('/stable.txt') ? reply(response) : method === 'HEAD' && answer(response, 405);
    expectSuccess(await scene.action({ version: '>=1.31 <1.34', ...inputs }), GOT);
  });

  test('gets the whole wait for a stable*.txt', async ({ scene }) => {
    const [, inputs] = await flatMirror(scene, mirrorFiles(), (url) => url.endsWith('.txt') && 5500);
    expectSuccess(await scene.action({ ...AT_33, ...inputs }), GOT);
  });

  test('keeps its signature when the binary is slow to come', async ({ scene }) => {
    const [sigstore, files] = [await mintSigstore(), mirrorFiles()];
    await sigstore.signMirror(files);
    const [, inputs] = await flatMirror(scene, files, (url) => url === moved(binaryUrl('v1.33.9')) && 11_000);
    const env = { KUBECTL_SKEW_TRUSTED_ROOT: scene.write('root.json', sigstore.trustedRoot) };
    expectSuccess(await scene.action({ version: 'v1.33.9', signature: 'require', ...inputs }, { env }), {
      ...GOT,
      verified: 'signature',
    });
  });

  test('is found after a silent stable*.txt', async ({ scene }) => {
    const [mirror, inputs] = await flatMirror(scene);
    mirror.intercept = ({ url }) => url === moved('/release/stable-1.33.txt');
    expectSuccess(
      await scene.action({ ...AT_33, ...inputs, 'download-timeout': 8 }),
      { 'kubectl-version': 'v1.33.5' },
      /timed out/,
    );
  });

  test('gives sync a signature that it has gained since the last run', async ({ scene }) => {
    const [sigstore, [mirror, inputs]] = await Promise.all([mintSigstore(), flatMirror(scene)]);
    const env = { KUBECTL_SKEW_TRUSTED_ROOT: scene.write('root.json', sigstore.trustedRoot) };
    const args = ['sync', scene.at('www'), '--json', '--version', 'v1.33.9', '--mirror', inputs.mirror];
    const sync = async () => JSON.parse((await scene.cli(args, { env })).stdout);
    expect(await sync()).toMatchObject([{ signed: false }]);
    await sigstore.signMirror(mirror.files);
    expect(await sync()).toMatchObject([{ signed: true }]);
  });

  test.for([
    ['stable*.txt', {}],
    ['binary', { patch: 'cluster' }],
  ])(
    'costs one warning and a part of the time on an ordinary one that is silent outside its folder, and lacks a %s',
    async ([missing, inputs], { scene }) => {
      const mirror = await scene.mirror(['v1.33.0']);
      if (missing === 'stable*.txt') mirror.files.delete('/release/stable-1.33.txt');
      mirror.intercept = ({ url }) => !url.startsWith('/release/');
      const result = await scene.action({ ...AT_33, ...inputs, 'download-timeout': 12 });
      expectSuccess(result, { 'kubectl-version': 'v1.33.0' }, /timed out.*end mirror in \/release/);
    },
  );

  test.for([
    [503, '/release/stable-1.33.txt', AT_33],
    [429, binaryUrl('v1.33.9'), { version: 'v1.33.9' }],
  ])('is asked again after one %d for %s', async ([status, path, request], { scene }) => {
    const [mirror, inputs] = await flatMirror(scene);
    let failures = 0;
    mirror.intercept = ({ url }, response) =>
      url === moved(path) && failures++ === 0 && answer(response, status);
    expectSuccess(await scene.action({ ...request, ...inputs }), GOT);
  });

  test.for(['install', 'matrix'])('warns in %s mode of a stable*.txt that fails', async (mode, { scene }) => {
    const [mirror, inputs] = await flatMirror(scene);
    mirror.intercept = ({ url }, response) =>
      url.endsWith('kubectl/stable-1.33.txt') && answer(response, 502);
    expectSuccess(await scene.action({ ...AT_33, ...inputs, mode }), { 'kubectl-version': 'v1.33.5' }, /502/);
  });

  test.for([
    ['a 403', (response) => answer(response, 403), /403/],
    ['a login page', (response) => answer(response, 200, '<html>'), /web page/],
  ])('never takes an older release quietly after %s', async ([, refuse, cause], { scene }) => {
    const [mirror, inputs] = await flatMirror(scene);
    mirror.intercept = ({ url }, response) => url.startsWith(moved(binaryUrl('v1.33.5'))) && refuse(response);
    expectSuccess(
      await scene.action({ ...AT_33, patch: 'cluster', ...inputs }),
      { 'kubectl-version': 'v1.33.0' },
      cause,
    );
  });

  test('names mirror-token if it wants a login', async ({ scene }) => {
    const [mirror, inputs] = await flatMirror(scene);
    mirror.intercept = ({ url }, response) => mirror.files.has(url) && answer(response, 401);
    expectFailure(await scene.action({ version: 'v1.33.9', ...inputs }), /401.*mirror-token/);
  });

  test('is given up after one binary on an ordinary one that is broken outside its folder', async ({
    scene,
  }) => {
    const mirror = await scene.mirror(['v1.32.0']);
    mirror.files.delete('/release/stable-1.32.txt');
    mirror.intercept = ({ url }, response) => !url.startsWith('/release/') && answer(response, 400);
    const { outputs, warnings } = await scene.action(AT_33);
    expect(outputs['kubectl-version']).toBe('v1.32.0');
    expect(warnings).toContainEqual(expect.stringMatching(/400.*end mirror in \/release/));
    expect(urlsOf(mirror).filter((url) => !url.startsWith('/release/'))).toEqual([
      '/stable-1.33.txt',
      '/v1.33.5/bin/linux/amd64/kubectl.sha256',
    ]);
  });

  test.for([
    ['JSON', '{"error":"not found"}'],
    ['a page with no content type', '<html>'],
  ])('is found on a server that answers every other path with %s', async ([, body], { scene }) => {
    const [mirror, inputs] = await flatMirror(scene);
    mirror.intercept = ({ url }, response) => !mirror.files.has(url) && answer(response, 200, body);
    expectSuccess(await scene.action({ ...AT_33, ...inputs }), GOT);
    expectSuccess(await scene.action({ version: 'v1.30.14', ...inputs }), { source: 'download' });
  });

  test.for([AT_33, { version: 'v1.33.9' }])(
    'leaves an ordinary mirror one GET of each file, and no HEAD, with %j',
    async (inputs, { scene }) => {
      const mirror = await scene.mirror();
      expectSuccess(await scene.action(inputs), GOT);
      expect(mirror.requests.map(({ method, url }) => `${method} ${url}`)).toEqual(
        [...new Set(urlsOf(mirror))].map((url) => `GET ${url}`),
      );
    },
  );

  test('costs an ordinary mirror no request outside its folder in a first and a second sync', async ({
    scene,
  }) => {
    const mirror = await scene.mirror();
    for (const _ of [1, 2]) expect((await scene.cli(['sync', scene.at('www')])).code).toBe(0);
    expect(urlsOf(mirror).filter((url) => !url.startsWith('/release/'))).toEqual([]);
  });

  test.for([AT_33, { version: 'v1.33.8' }, { 'cluster-version': '1.35', mode: 'matrix' }])(
    'costs an ordinary mirror no request outside its folder with %j',
    async (inputs, { scene }) => {
      const mirror = await scene.mirror();
      mirror.files.delete(binaryUrl('v1.33.9'));
      expectSuccess(await scene.action(inputs), {});
      expect(urlsOf(mirror).filter((url) => !url.startsWith('/release/'))).toEqual([]);
    },
  );
});

describe('the requests that find the layout', () => {
  const BINARY = binaryUrl('v1.33.9');
  const STABLE_FILE = '/release/stable-1.33.txt';
  const DOWNLOAD = ['', '.sha256', '.sig', '.cert', '.sigstore.json'].map(
    (suffix) => `GET ${BINARY}${suffix}`,
  );
  const EXACT = { version: 'v1.33.9' };
  const requestsOf = ({ requests }) => requests.map(({ method, url }) => `${method} ${url}`).sort();

  test.for([
    ['a cluster', AT_33, [`GET ${STABLE_FILE}`, ...DOWNLOAD]],
    ['an exact version', EXACT, DOWNLOAD],
    ['checksum: skip', { ...EXACT, checksum: 'skip' }, [`GET ${BINARY}`]],
    ['a digest', { ...EXACT, checksum: digest(standIn('v1.33.9')) }, [`GET ${BINARY}`]],
    ['no cluster', {}, ['GET /release/stable.txt', ...DOWNLOAD]],
  ])('are none on a usual mirror, with %s', async ([, inputs, expected], { scene }) => {
    const mirror = await scene.mirror(['v1.33.9']);
    expect((await scene.action(inputs)).outputs['kubectl-version']).toBe('v1.33.9');
    expect(requestsOf(mirror)).toEqual(expected.toSorted());
  });

  test('are one checksum on a usual mirror, if nothing is downloaded', async ({ scene }) => {
    const mirror = await scene.mirror(['v1.33.9']);
    expectSuccess(await scene.action({ ...EXACT, mode: 'matrix' }), { 'kubectl-version': 'v1.33.9' });
    expect(requestsOf(mirror)).toEqual(['GET /release/stable.txt', `GET ${BINARY}.sha256`, `HEAD ${BINARY}`]);
  });

  test('do not make the download wait for the checksum', async ({ scene }) => {
    const mirror = await scene.mirror();
    mirror.intercept = ({ url }, response) =>
      url === `${BINARY}.sha256` &&
      until(() => mirror.downloads().length > 0).then(() => answer(response, 200, mirror.files.get(url)));
    expectSuccess(await scene.action(EXACT), GOT);
  });

  test('do not leave release/ while another file there may prove the layout', async ({ scene }) => {
    const mirror = await scene.mirror(['v1.32.0', 'v1.33.9', 'v1.34.5']);
    mirror.files.delete('/release/stable-1.32.txt');
    mirror.intercept = ({ url }, response) =>
      url === STABLE_FILE && setTimeout(answer, 500, response, 200, 'v1.33.9');
    expectSuccess(await scene.action({ version: '>=1.32 <1.34', mode: 'matrix' }), {
      'kubectl-versions': '["v1.32.0","v1.33.9"]',
    });
    expect(urlsOf(mirror).filter((url) => !url.startsWith('/release/'))).toEqual([]);
  });

  test('do not make the checksum wait for the end of the download', async ({ scene }) => {
    const [mirror, binary] = [await scene.mirror(), standIn('v1.33.9')];
    let download;
    mirror.intercept = ({ url }, response) => {
      if (url === `${BINARY}.sha256`) download.end(binary.subarray(100));
      if (url !== BINARY) return false;
      download = response;
      response.write(binary.subarray(0, 100));
      return true;
    };
    expectSuccess(await scene.action({ ...EXACT, 'download-timeout': 10 }), GOT);
  });

  test('are one miss under release/ on a flat mirror', async ({ scene }) => {
    const mirror = await scene.mirror([]);
    const flat = (text) => text.replace('/release', '');
    for (const [path, content] of mirrorFiles()) mirror.files.set(flat(path), content);
    expectSuccess(await scene.action(AT_33), GOT);
    expect(requestsOf(mirror)).toEqual(
      [`GET ${STABLE_FILE}`, ...[`GET ${STABLE_FILE}`, ...DOWNLOAD].map(flat)].sort(),
    );
  });
});
