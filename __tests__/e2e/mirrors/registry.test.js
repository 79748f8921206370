import { readFileSync } from 'node:fs';
import { zstdCompressSync } from 'node:zlib';
import { describe, expect } from 'vitest';
import { official, standIn } from '../../support/binaries.js';
import { image, layer, push, startRegistry } from '../../support/image.js';
import { CAN_ISOLATE, privateNames } from '../../support/isolation.js';
import { answer, serve } from '../../support/listen.js';
import { digest } from '../../support/mirror.js';
import { ca } from '../../support/pki.js';
import { dockerRegistry, lacks } from '../../support/services.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const AT_33 = { 'cluster-version': 'v1.33.5' };
const GOT = { 'kubectl-version': 'v1.33.9', source: 'download' };
const [GOOD, OTHER] = [standIn('v1.33.9'), standIn('v1.33.9', { size: 777 })];
const LOGIN = `Basic ${btoa('me:registry-secret')}`;

const imageOf = async (layers, options) =>
  image({ 'linux/amd64': await Promise.all(layers.map((entries) => layer(entries))) }, options);
const release = (version) => imageOf([{ 'bin/kubectl': standIn(version) }]);
const installed = ({ outputs }) => digest(readFileSync(outputs['kubectl-path']));
const holding = async (scene, parts) =>
  scene.own(startRegistry({ 'v1.33.9': await (parts ?? release('v1.33.9')) }));

describe.skipIf(lacks('docker-registry'))('a real registry', () => {
  test.for(['oci', 'docker'])(
    "gives a cluster's official kubectl from an %s index",
    async (format, { scene }) => {
      const { port } = await dockerRegistry(scene);
      const binary = official('v1.33.9');
      const [base, top, foreign] = await Promise.all(
        [{ 'etc/passwd': 'root' }, { 'bin/kubectl': binary }, { 'bin/kubectl': OTHER }].map((entries) =>
          layer(entries),
        ),
      );
      const parts = image(
        { 'linux/arm64': [base, foreign], 'linux/amd64': [base, top] },
        { format, config: { Entrypoint: ['kubectl'] } },
      );
      await push(`http://127.0.0.1:${port}`, 'k8s/kubectl', 'v1.33.9', parts);

      const inputs = {
        kubeconfig: scene.kubeconfig({ prod: await scene.cluster() }),
        mirror: `oci://127.0.0.1:${port}/k8s/kubectl`,
      };
      const after = await scene.action({ ...inputs, 'export-kubeconfig': true });
      expectSuccess(after, GOT);
      expect(installed(after)).toBe(digest(binary));
      expect(await scene.run(['kubectl', 'version'], { after })).toMatchObject({ code: 0, stderr: '' });
      expect(installed(await scene.action({ ...inputs, architecture: 'arm64' }))).toBe(digest(OTHER));
      expectFailure(
        await scene.action({ ...inputs, architecture: 's390x' }),
        /no image for linux\/s390x, only for linux\/arm64, linux\/amd64/,
      );
      expectFailure(await scene.action({ mirror: `${inputs.mirror}x`, mode: 'matrix' }), /no repository/);
    },
  );

  test('works over https with a password', async ({ scene }) => {
    await push(
      `http://127.0.0.1:${(await dockerRegistry(scene)).port}`,
      'kubectl',
      'v1.33.9',
      await release('v1.33.9'),
    );
    // The bcrypt hash of the password in LOGIN.
    const path = scene.write('htpasswd', 'me:$2b$04$abcdefghijklmnopqrstuu2fZl/x3nh66sAonKfBpDesaK60ZV4zW\n');
    const { port } = await dockerRegistry(scene, { tls: true, auth: { htpasswd: { realm: 'test', path } } });
    const run = (inputs) =>
      scene.action(
        { ...AT_33, mirror: `oci://127.0.0.1:${port}/kubectl`, ...inputs },
        { env: { SSL_CERT_FILE: scene.write('ca.pem', ca.cert) } },
      );
    expectFailure(await run(), /401.*mirror-token/);
    expectSuccess(await run({ 'mirror-token': LOGIN }), GOT);
  });
});

test('the paged tags, in numeric order, serve matrix mode, constraints and upgrades', async ({ scene }) => {
  const tags = [
    'latest',
    'sha256-0a.sig',
    'v1.9.11',
    'v1.32.3',
    'v1.33.9',
    'v1.33.10',
    '1.34.1',
    'v1.35.0-rc.1',
  ];
  const images = await Promise.all(tags.map(async (tag) => [tag, await release(tag.replace(/^v?/, 'v'))]));
  const { mirror } = await scene.own(startRegistry(Object.fromEntries(images)));
  expectSuccess(await scene.action({ mirror, mode: 'matrix' }), {
    'kubectl-versions': '["v1.32.3","v1.33.10","v1.34.1"]',
  });
  expectSuccess(await scene.action({ mirror, version: '<1.33.10' }), { 'kubectl-version': 'v1.33.9' });
  expectSuccess(await scene.action({ mirror, 'cluster-version': '1.32.3', 'upgrade-to': '1.34' }), {
    'upgrade-path': '["v1.33.10","v1.34.1"]',
  });
});

test('a tag for other platforms only is passed over, and so is a silent list of tags', async ({ scene }) => {
  const foreign = image({ 'linux/arm64': [await layer({ 'bin/kubectl': OTHER })] });
  const registry = await scene.own(
    startRegistry({ 'v1.33.9': foreign, 'v1.33.5': await release('v1.33.5') }),
  );
  const inputs = { ...AT_33, mirror: registry.mirror, 'check-latest': true };
  expectSuccess(
    await scene.action(inputs),
    { 'kubectl-version': 'v1.33.5' },
    /v1.33.9 has no image for linux\/amd64/,
  );
  registry.intercept = ({ url }) => url.endsWith('/tags/list');
  expectSuccess(await scene.action(inputs), { 'kubectl-version': 'v1.33.5' }, /list the tags.*in 10 s/);
});

describe('finding the binary', () => {
  const symlink = (linkname) => ({ type: 'symlink', linkname });
  test.for([
    [
      'the entrypoint first',
      [{ 'opt/k/kubectl': GOOD }, { 'bin/kubectl': OTHER }],
      { config: { Entrypoint: ['/opt/k/kubectl'] } },
    ],
    [
      "the image's PATH",
      [{ './usr/bin/kubectl': OTHER, './tools/kubectl': GOOD }],
      { config: { Entrypoint: ['kubectl'], Env: ['PATH=/tools'] } },
    ],
    [
      'a usual folder, past a shell as entrypoint',
      [{ 'usr/local/bin/kubectl': GOOD, 'bin/sh': OTHER }],
      { config: { Entrypoint: ['/bin/sh'] } },
    ],
    [
      'a symbolic link into a lower layer',
      [{ 'opt/kubectl-1.33': GOOD }, { 'bin/kubectl': symlink('../opt/kubectl-1.33') }],
    ],
    [
      'a relative entrypoint',
      [{ 'app/kubectl': GOOD }],
      { config: { Entrypoint: ['./kubectl'], WorkingDir: '/app' } },
    ],
    [
      'a command behind a shell',
      [{ 'app/kubectl-linux-amd64': GOOD }],
      { config: { Entrypoint: ['sh', '-c'], Cmd: ['exec /app/kubectl-linux-amd64 "$@"'] } },
    ],
    ['a hard link', [{ 'opt/k': GOOD, 'bin/kubectl': { type: 'link', linkname: 'opt/k' } }]],
    ['past a whiteout', [{ 'usr/bin/kubectl': OTHER, 'bin/kubectl': GOOD }, { 'usr/bin/.wh.kubectl': '' }]],
    ['a manifest with no index', [{ 'bin/kubectl': GOOD }], { index: false, format: 'docker' }],
  ])('%s', async ([, layers, options], { scene }) => {
    const result = await scene.action({
      ...AT_33,
      mirror: (await holding(scene, imageOf(layers, options))).mirror,
    });
    expectSuccess(result, GOT);
    expect(installed(result)).toBe(digest(GOOD));
  });

  test.for([
    ['zstd', zstdCompressSync],
    ['plain tar', (tar) => tar],
  ])('in a layer of %s', async ([, compress], { scene }) => {
    const { mirror } = await holding(
      scene,
      image({ 'linux/amd64': [await layer({ 'bin/kubectl': GOOD }, compress)] }),
    );
    expectSuccess(await scene.action({ ...AT_33, mirror }), GOT);
  });

  test('after a directory whose header states a size', async ({ scene }) => {
    const withSize = (tar) => {
      tar.write('00000010000', 124);
      const sum = tar
        .fill(' ', 148, 156)
        .subarray(0, 512)
        .reduce((total, byte) => total + byte);
      tar.write(`${sum.toString(8).padStart(6, '0')}\0`, 148);
      return tar;
    };
    const bytes = await layer({ bin: { type: 'directory' }, 'bin/kubectl': GOOD }, withSize);
    const { mirror } = await holding(scene, image({ 'linux/amd64': [bytes] }));
    expect(installed(await scene.action({ ...AT_33, mirror }))).toBe(digest(GOOD));
  });

  test('reads from the top, no further than it must, and unpacks nothing else', async ({ scene }) => {
    const parts = await imageOf([{ 'bin/kubectl': OTHER }, { '../../escape': 'x', 'bin/kubectl': GOOD }]);
    const { mirror, requests } = await holding(scene, parts);
    expect(installed(await scene.action({ ...AT_33, mirror }))).toBe(digest(GOOD));
    expect(requests.filter(({ url }) => url.endsWith(parts[1].digest))).toEqual([]);
    expect(scene.files('').filter((file) => /^cache|escape/.test(file))).toHaveLength(3);
  });

  test.for([
    ['none', [{ 'bin/helm': GOOD }]],
    ['a deleted one', [{ 'bin/kubectl': GOOD }, { 'bin/.wh..wh..opq': '' }]],
    ['a loop of links', [{ 'bin/kubectl': symlink('kubectl') }]],
  ])('an image with %s says so', async ([, layers], { scene }) => {
    expectFailure(
      await scene.action({ ...AT_33, mirror: (await holding(scene, imageOf(layers))).mirror }),
      /has no kubectl/,
    );
  });
});

describe('verification', () => {
  test.for([
    ['configuration', 0],
    ['layer', 1],
    ['manifest', 2],
    ['index', 3],
  ])('a changed %s is refused', async ([, position], { scene }) => {
    const parts = await release('v1.33.9');
    const { mirror, files } = await holding(scene, parts);
    for (const file of files.values()) {
      if (file.digest === parts[position].digest) file.bytes = Buffer.from(file.bytes).fill(' ', 4, 5);
    }
    expectFailure(
      await scene.action({ ...AT_33, mirror }),
      `where ${parts[position].digest.slice(7)} was expected`,
    );
    expect(scene.files('cache')).toEqual([]);
  });

  test('checksum applies to the binary', async ({ scene }) => {
    const { mirror } = await holding(scene);
    expectFailure(
      await scene.action({ ...AT_33, mirror, checksum: digest(OTHER) }),
      digest(GOOD),
      digest(OTHER),
    );
    expectSuccess(await scene.action({ ...AT_33, mirror, checksum: digest(GOOD) }), GOT);
  });

  test('a cut layer is fetched again, and a silent one meets download-timeout', async ({ scene }) => {
    const parts = await release('v1.33.9');
    const registry = await holding(scene, parts);
    const isLayer = ({ url }) => url.endsWith(parts[1].digest);
    registry.intercept = isLayer;
    expectFailure(
      await scene.action({ ...AT_33, mirror: registry.mirror, 'download-timeout': 2 }),
      /Raise download-timeout/,
    );
    registry.intercept = (request, response) => {
      if (!isLayer(request)) return false;
      registry.intercept = undefined;
      response
        .writeHead(200, { 'content-length': parts[1].size })
        .write(parts[1].bytes.subarray(0, 50), () => response.destroy());
      return true;
    };
    expectSuccess(await scene.action({ ...AT_33, mirror: registry.mirror }), GOT);
  });
});

test.for([
  ['anonymously', undefined],
  ['with a login', LOGIN],
])('a bearer challenge is answered %s, and blob redirects carry nothing', async ([, login], { scene }) => {
  const registry = await holding(scene);
  const tokens = await scene.own(
    serve(({ headers }, response) =>
      answer(response, headers.authorization === login ? 200 : 401, '{"token":"short-lived-token"}'),
    ),
  );
  const storage = await scene.own(
    serve(({ url }, response) => answer(response, 200, registry.files.get(url.slice(1)).bytes)),
  );
  registry.intercept = ({ headers, url }, response) => {
    if (headers.authorization !== 'Bearer short-lived-token') {
      return answer(response, 401, '', {
        'www-authenticate': `Bearer realm="${tokens.url}/token",service="test"`,
      });
    }
    return (
      url.includes('/blobs/') &&
      answer(response, 307, '', { location: storage.url + url.slice(url.indexOf('/blobs/')) })
    );
  };
  const result = await scene.action({ ...AT_33, mirror: registry.mirror, 'mirror-token': login ?? '' });
  expectSuccess(result, GOT);
  expect(result.masks).toContain('short-lived-token');
  expect(tokens.requests.map(({ url }) => decodeURIComponent(url))).toEqual([
    '/token?service=test&scope=repository:k8s/kubectl:pull',
  ]);
  expect(storage.requests.map(({ headers }) => headers.authorization)).toEqual([undefined, undefined]);
});

test.skipIf(!CAN_ISOLATE)('plain http is only for a loopback registry', async ({ scene }) => {
  const { mirror, requests } = await holding(scene);
  const result = await scene.action(
    { ...AT_33, mirror: mirror.replace('127.0.0.1', 'mirror.test') },
    { wrap: privateNames(scene) },
  );
  expectFailure(result, /plain http is only for a loopback registry/);
  expect(requests).toEqual([]);
});

describe('with no platform', () => {
  const pushed = (binary, titles = ['README.md', 'kubectl']) =>
    image({ '': [Buffer.from('notes'), binary] }, { index: false, titles });

  test.for([
    ['a file that oras pushed', () => pushed(GOOD)],
    ['a file that oras pushed from a folder', () => pushed(GOOD, ['README.md', 'bin/kubectl'])],
    [
      'an image with no base',
      async () =>
        image(
          { '': [await layer({ 'bin/kubectl': GOOD })] },
          { index: false, config: { os: '', architecture: '' } },
        ),
    ],
  ])('%s is installed, but not for another architecture', async ([, make], { scene }) => {
    const { mirror } = await holding(scene, await make());
    const result = await scene.action({ ...AT_33, mirror });
    expectSuccess(result, GOT);
    expect(installed(result)).toBe(digest(GOOD));
    expectFailure(await scene.action({ ...AT_33, mirror, architecture: 'arm64' }), /names no platform/);
  });

  test('a file with another name is not taken for a damaged archive', async ({ scene }) => {
    const { mirror } = await holding(scene, pushed(GOOD, ['README.md', 'kubectl-linux-amd64']));
    expectFailure(await scene.action({ ...AT_33, mirror }), /has no kubectl.*oras/);
  });

  test('a file is still run before it is used', async ({ scene }) => {
    const { mirror } = await holding(scene, pushed(standIn('v1.30.1')));
    expectFailure(await scene.action({ ...AT_33, mirror }), /really v1.30.1/);
  });
});
