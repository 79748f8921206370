import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect } from 'vitest';
import { standIn } from '../../support/binaries.js';
import { CAN_ISOLATE, privateNames } from '../../support/isolation.js';
import { answer, silent } from '../../support/listen.js';
import { binaryUrl, digest, mirrorFiles } from '../../support/mirror.js';
import { base64, ca } from '../../support/pki.js';
import { startProxy } from '../../support/proxy.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const AT_33 = { 'cluster-version': 'v1.33.5' };
const GOT = { 'kubectl-version': 'v1.33.9', source: 'download' };
const [BINARY, STABLE_FILE] = [binaryUrl('v1.33.9'), '/release/stable-1.33.txt'];
const GOOD = standIn('v1.33.9');
const PAGE = '<!DOCTYPE html><title>Sign in</title>';
const trusting = (scene) => ({ env: { SSL_CERT_FILE: scene.write('ca.pem', ca.cert) } });

describe('checksums', () => {
  test.for([
    ['wrong bytes', standIn('v1.33.9', { size: 999 })],
    ['a login page', PAGE],
  ])('%s: one fresh try, then both digests, and no other version', async ([, served], { scene }) => {
    const mirror = await scene.mirror();
    mirror.files.set(BINARY, served);
    scene.write('system/kubectl1.33.1', standIn('v1.33.1'));
    expectFailure(
      await scene.action({ ...AT_33, 'check-latest': true, 'allow-unsupported': true }),
      digest(served),
      digest(GOOD),
    );
    expect(mirror.downloads().map(({ url, headers }) => [url, headers['cache-control']])).toEqual([
      [BINARY, undefined],
      [BINARY, 'no-cache'],
    ]);
    expect(scene.files('cache')).toEqual([]);
  });

  test('a login page on every path is named as a likely cause', async ({ scene }) => {
    const mirror = await scene.mirror([], { intercept: (_, response) => answer(response, 200, PAGE) });
    expectFailure(await scene.action(AT_33), /holds no digest.*login page/);
    // Two tries, and a look at the first bytes in search of the layout.
    expect(mirror.downloads().filter(({ url }) => url.startsWith('/release/'))).toHaveLength(3);
  });

  test('wrong bytes only once are forgiven', async ({ scene }) => {
    const mirror = await scene.mirror();
    mirror.intercept = ({ url }, response) =>
      url === BINARY && mirror.downloads().length === 1 && answer(response, 200, PAGE.repeat(99));
    expectSuccess(await scene.action(AT_33), GOT);
  });

  test.for([
    ['upper case and CRLF', '.sha256', `${digest(GOOD).toUpperCase()}\r\n`],
    ['a file name', '.sha256', `${digest(GOOD)} *kubectl\n`],
    ['UTF-16', '.sha256', Buffer.from(`\uFEFF${digest(GOOD)}\r\n`, 'utf16le')],
    ['only a .sha512', '.sha512', digest(GOOD, 'sha512')],
  ])('a checksum file with %s', async ([, suffix, content], { scene }) => {
    const { files } = await scene.mirror();
    files.delete(`${BINARY}.sha256`);
    files.set(BINARY + suffix, content);
    files.set(BINARY, Buffer.concat([GOOD, Buffer.from('\n')]));
    expectFailure(await scene.action(AT_33), /checksum [0-9a-f]+, where [0-9a-f]+ was expected/);
    files.set(BINARY, GOOD);
    expectSuccess(await scene.action(AT_33), GOT);
  });

  test('with none, the error points to checksum, which can give a digest or skip', async ({ scene }) => {
    (await scene.mirror()).files.delete(`${BINARY}.sha256`);
    expectFailure(await scene.action(AT_33), /no .sha256 or .sha512.*set checksum/);
    expectSuccess(await scene.action({ ...AT_33, checksum: 'Skip' }), GOT, /not verified/);
    // What one job took on trust, another does not.
    expectFailure(await scene.action(AT_33), /set checksum/);
    expectSuccess(await scene.action({ ...AT_33, checksum: digest(GOOD, 'sha512').toUpperCase() }), {
      source: 'tool-cache',
    });
  });

  test("a given digest beats the mirror's, and binds the cache too", async ({ scene }) => {
    expectSuccess(await scene.action(AT_33), GOT);
    expectFailure(await scene.action({ ...AT_33, checksum: digest('other') }), digest('other'), digest(GOOD));
  });

  test.for([
    ['a page', PAGE, /is a web page/],
    ['another minor', standIn('v1.29.0'), /is really v1.29.0/],
    ['no program', '\x7fELF junk', /does not start/],
  ])('%s with a matching checksum is not installed', async ([, served, pattern], { scene }) => {
    await scene.mirror({ 'v1.33.9': served });
    expectFailure(await scene.action(AT_33), pattern);
    expect(scene.files('cache')).toEqual([]);
  });
});

describe('stable*.txt files', () => {
  test.for(
    [PAGE, 'v1.33.9/../../../x', 'v1.34.5', 'v1.33.10-rc.1', '', 'v'.repeat(2 ** 21)].map((text) => [
      text.slice(0, 20),
      text,
    ]),
  )('%j is not believed', async ([, text], { scene }) => {
    const mirror = await scene.mirror();
    mirror.files.set(STABLE_FILE, text);
    expectSuccess(
      await scene.action({ ...AT_33, mirror: `${mirror.url}/release` }),
      { 'kubectl-version': 'v1.33.5' },
      ...(text.length > 2 ** 20 ? [/limit of 1 MiB/] : []),
    );
    expect(mirror.requests.map(({ url }) => url).sort()).toEqual([
      STABLE_FILE,
      binaryUrl('v1.33.5'),
      ...['cert', 'sha256', 'sig', 'sigstore.json'].map((suffix) => `${binaryUrl('v1.33.5')}.${suffix}`),
    ]);
  });

  test.for(['', '/release'])(
    'a silent one only skips its part, with the URL ending in "%s"',
    async (end, { scene }) => {
      const mirror = await scene.mirror(undefined, { intercept: ({ url }) => url === STABLE_FILE });
      expectSuccess(
        await scene.action({ ...AT_33, mirror: mirror.url + end }),
        { 'kubectl-version': 'v1.33.5' },
        /in 10 s.*may have been missed/,
      );
    },
  );

  test('a failing one never changes a result without a word', async ({ scene }) => {
    await scene.mirror(undefined, {
      intercept: ({ url }, response) => url === STABLE_FILE && answer(response, 401),
    });
    scene.write('system/kubectl1.33.5', standIn('v1.33.5'));
    for (const inputs of [{ 'check-latest': true }, { mode: 'matrix' }]) {
      expectSuccess(
        await scene.action({ ...AT_33, ...inputs }),
        { 'kubectl-version': 'v1.33.5' },
        /401.*may have been missed/,
      );
    }
    expectFailure(await scene.action({ ...AT_33, 'upgrade-to': '1.34' }), /stable-1.33.txt.*401/);
  });
});

describe('redirects', () => {
  const sendingTo = (base) => ({
    intercept: ({ url }, response) => answer(response, 302, '', { location: base + url }),
  });

  test('a relative one keeps the credentials', async ({ scene }) => {
    const mirror = await scene.mirror();
    mirror.intercept = ({ url }, response) =>
      url.startsWith('/old') && answer(response, 301, '', { location: url.slice(4) });
    expectSuccess(
      await scene.action({ ...AT_33, mirror: `${mirror.url}/old/release/`, 'mirror-token': 'mirror-secret' }),
      GOT,
    );
    expect(new Set(mirror.requests.map(({ headers }) => headers.authorization))).toEqual(
      new Set(['Bearer mirror-secret']),
    );
  });

  test('one from http to https at another origin drops them', async ({ scene }) => {
    const target = await scene.mirror(undefined, { secure: true });
    const { url } = await scene.mirror([], sendingTo(target.url));
    expectSuccess(
      await scene.action({ ...AT_33, mirror: url, 'mirror-token': 'mirror-secret' }, trusting(scene)),
      GOT,
    );
    expect(new Set(target.requests.map(({ headers }) => headers.authorization))).toEqual(
      new Set([undefined]),
    );
  });

  test('https never drops to http', async ({ scene }) => {
    const target = await scene.mirror();
    const { url } = await scene.mirror([], { secure: true, ...sendingTo(target.url) });
    expectFailure(await scene.action({ ...AT_33, mirror: url }, trusting(scene)), /from https to plain http/);
    expect(target.requests).toEqual([]);
  });

  test('the eleventh is refused', async ({ scene }) => {
    const mirror = await scene.mirror([], sendingTo(''));
    expectFailure(await scene.action({ version: '1.33.9' }), /limit of 10 redirects/);
    expect(mirror.downloads()).toHaveLength(11);
  });
});

describe('reaching the mirror', () => {
  test.for([
    [
      'a scheme in mirror-token',
      (url) => ({ mirror: url, 'mirror-token': `Basic ${base64('me:p@ssword')}` }),
    ],
    ['a login in the URL', (url) => ({ mirror: url.replace('//', '//me:p%40ssword@') })],
  ])('%s', async ([, inputs], { scene }) => {
    const intercept = ({ headers }, response) =>
      headers.authorization !== `Basic ${base64('me:p@ssword')}` && answer(response, 401);
    const result = await scene.action({
      ...AT_33,
      ...inputs((await scene.mirror(undefined, { intercept })).url),
    });
    expectSuccess(result, GOT);
    expect(result.log).not.toMatch(new RegExp(`ssword|${base64('me:p@ssword')}`));
  });

  test.skipIf(!CAN_ISOLATE)('HTTPS_PROXY is used, and asked for no other host', async ({ scene }) => {
    const [{ port }, proxy] = await Promise.all([
      scene.mirror(undefined, { secure: true }),
      scene.own(startProxy()),
    ]);
    const options = { env: { ...trusting(scene).env, HTTPS_PROXY: proxy.url }, wrap: privateNames(scene) };
    const mirror = `https://mirror.test:${port}`;
    expectSuccess(await scene.action({ ...AT_33, mirror }, options), GOT);
    expectFailure(await scene.action({ 'cluster-version': '1.50', mirror }, options), /has none of these/);
    expect(new Set(proxy.targets)).toEqual(new Set([`mirror.test:${port}`]));
  });

  test('download-timeout is not blamed for the shorter wait for a stable*.txt', async ({ scene }) => {
    await scene.mirror(undefined, { intercept: ({ url }) => url.endsWith('stable-1.33.txt') });
    expectSuccess(await scene.action(AT_33), {}, /stable-1.33.txt.* in 10 s\..* Check mirror/);
  });

  test('a silent one fails at download-timeout', async ({ scene }) => {
    const { url } = await scene.own(silent());
    expectFailure(
      await scene.action({ ...AT_33, mirror: url, 'download-timeout': 1 }),
      /in 1 s\..* Raise download-timeout/,
    );
  });
});

describe('a directory', () => {
  function fill(scene, keep = () => true) {
    for (const [path, content] of mirrorFiles()) if (keep(path)) scene.write(`air gap${path}`, content);
    return scene.at('air gap');
  }

  test.for([
    ['a path', (path) => path],
    ['a relative path to its release folder', () => '../air gap/release/'],
    ['a file: URL', (path) => pathToFileURL(path).href],
  ])('as %s', async ([, form], { scene }) => {
    const result = await scene.action({ ...AT_33, mirror: form(fill(scene)) });
    expectSuccess(result, GOT);
    expect(readFileSync(result.outputs['kubectl-path'])).toEqual(GOOD);
  });

  test('needs no stable*.txt files, but is verified like any mirror', async ({ scene }) => {
    const mirror = fill(scene, (path) => !path.endsWith('.txt'));
    expectSuccess(await scene.action({ mirror, mode: 'matrix' }), {
      'kubectl-versions': '["v1.33.9","v1.34.5","v1.35.2"]',
    });
    scene.write(`air gap${BINARY}`, GOOD.subarray(0, 200));
    expectFailure(await scene.action({ ...AT_33, mirror }), digest(GOOD));
  });
});

test('a release that reports another patch is installed, with a warning that names both', async ({
  scene,
}) => {
  await scene.mirror({ 'v1.33.9': standIn('v1.33.2') });
  for (const source of ['download', 'tool-cache']) {
    expectSuccess(
      await scene.action({ version: '1.33' }),
      { 'kubectl-version': 'v1.33.9', source },
      /v1.33.9.*really v1.33.2/,
    );
  }
});
