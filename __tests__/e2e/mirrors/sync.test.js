import { readFileSync, rmSync, statSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { official, standIn } from '../../support/binaries.js';
import { binaryUrl, digest, mirrorFiles, startReply } from '../../support/mirror.js';
import { DIST } from '../../support/paths.js';
import { ca } from '../../support/pki.js';
import { until } from '../../support/process.js';
import { lacks, nginx } from '../../support/services.js';
import { addSignature, bundleOf, mintSigstore } from '../../support/signing.js';
import { expectSuccess, test } from '../../support/test.js';

const sigstore = await mintSigstore();
const trust = (scene) => ({ KUBECTL_SKEW_TRUSTED_ROOT: scene.write('root.json', sigstore.trustedRoot) });
const read = (scene, path) => readFileSync(scene.at(`www${path}`), 'utf8');
const BINARY = binaryUrl('v1.33.9');

async function sync(scene, ...args) {
  const result = await scene.cli(['sync', scene.at('www'), '--json', ...args], { env: trust(scene) });
  const rows = result.code === 0 ? JSON.parse(result.stdout) : [];
  return { ...result, rows, versions: rows.map(({ version }) => version) };
}

async function signedMirror(scene, releases) {
  const mirror = await scene.mirror(releases);
  await sigstore.signMirror(mirror.files);
  return mirror;
}

test.skipIf(lacks('nginx'))(
  'fills an air gap, which then serves signed installs directly and through nginx',
  async ({ scene }) => {
    const mirror = await signedMirror(scene, {
      'v1.33.9': official('v1.33.9'),
      'v1.35.2': official('v1.35.2'),
    });
    expect((await sync(scene, '--version', '1.33', '--signature', 'require')).versions).toEqual(['v1.33.9']);
    await mirror.close();

    const env = { ...trust(scene), NODE_EXTRA_CA_CERTS: scene.write('ca.pem', ca.cert) };
    const kubeconfig = scene.kubeconfig({ prod: await scene.cluster() });
    for (const address of [scene.at('www'), `https://127.0.0.1:${(await nginx(scene)).port}`]) {
      rmSync(scene.at('cache'), { recursive: true });
      const after = await scene.action(
        { kubeconfig, mirror: address, signature: 'require', 'export-kubeconfig': true },
        { env },
      );
      expectSuccess(after, { 'kubectl-version': 'v1.33.9', source: 'download', verified: 'signature' });
      expect(await scene.run(['kubectl', 'version'], { after })).toMatchObject({ code: 0, stderr: '' });
    }
  },
);

test.for([
  ['', 'v1.35.2 v1.34.5 v1.33.9'],
  ['--version >=1.30,<1.32', 'v1.31.9 v1.30.14'],
  ['--cluster-version 1.31,1.33', 'v1.33.9 v1.32.3 v1.31.9'],
  ['--context prod', 'v1.29.15'],
])('with "%s" takes %s', async ([flags, versions], { scene }) => {
  scene.kubeconfig({ prod: await scene.cluster('v1.29.1') }, 'home/.kube/config');
  expect((await sync(scene, ...flags.split(' ').filter(Boolean))).versions.join(' ')).toBe(versions);
  expect(scene.files('cache')).toEqual([]);
});

test.for(['auto', 'skip'])(
  'with --signature %s writes every file for each platform, and stable*.txt files of its own',
  async (rule, { scene }) => {
    const { files } = await scene.mirror();
    for (const entry of mirrorFiles({ 'v1.33.9': Buffer.from('MZ for Windows') }, 'windows/amd64'))
      if (!entry[0].endsWith('.txt')) files.set(...entry);
    await sigstore.signMirror(files);
    const { rows } = await sync(
      scene,
      '--version',
      '1.33',
      '--platform',
      'linux/amd64,windows/amd64',
      '--signature',
      rule,
    );
    const binaries = ['linux/amd64', 'windows/amd64'].map((platform) => [
      platform,
      binaryUrl('v1.33.9', platform),
    ]);
    expect(rows).toEqual(
      binaries.map(([platform, path]) => ({
        version: 'v1.33.9',
        platform,
        path: scene.at(`www${path}`),
        signed: true,
      })),
    );

    const copied = binaries.flatMap(([, path]) =>
      ['', '.cert', '.sha256', '.sig'].map((suffix) => path + suffix),
    );
    const stableFiles = ['/release/stable-1.33.txt', '/release/stable.txt'];
    expect(scene.files('www').map((path) => `/${path}`)).toEqual([...stableFiles, ...copied]);
    expect(copied.map((path) => read(scene, path))).toEqual(copied.map((path) => String(files.get(path))));
    expect(stableFiles.map((path) => read(scene, path))).toEqual(['v1.33.9', 'v1.33.9']);
  },
);

describe('a second run', () => {
  test('downloads no binary, deletes nothing, and adds a signature that has appeared', async ({ scene }) => {
    const mirror = await scene.mirror();
    scene.write('www/README', 'ours');
    await sync(scene, '--version', '1.33.7');
    await sync(scene, '--version', '1.33 || 1.30');
    const { ino } = statSync(scene.at(`www${BINARY}`));
    await sigstore.signMirror(mirror.files);
    mirror.requests.length = 0;

    const { rows } = await sync(scene, '--version', '1.33', '--signature', 'require');
    expect(rows.map(({ version, signed }) => `${version} ${signed}`)).toEqual([
      'v1.33.9 true',
      'v1.33.7 false',
      'v1.30.14 false',
    ]);
    expect([mirror.downloads(), statSync(scene.at(`www${BINARY}`)).ino, read(scene, '/README')]).toEqual([
      [],
      ino,
      'ours',
    ]);
    await sync(scene, '--version', '1.33.7');
    expect(read(scene, '/release/stable-1.33.txt')).toBe('v1.33.9');
  });

  test('replaces a damaged binary', async ({ scene }) => {
    await sync(scene, '--version', '1.33');
    scene.write(`www${BINARY}`, 'damaged');
    expect((await sync(scene, '--version', '1.33')).code).toBe(0);
    expect(read(scene, BINARY)).toBe(String(standIn('v1.33.9')));
  });

  test('does not take what --checksum skip wrote for verified', async ({ scene }) => {
    (await scene.mirror(['v1.33.9'])).files.set(`${BINARY}.sha256`, digest('other'));
    expect((await sync(scene, '--checksum', 'skip')).versions).toEqual(['v1.33.9']);
    expect(await sync(scene)).toMatchObject({ code: 1, stderr: expect.stringContaining(digest('other')) });
  });

  test('puts no other bytes beside a signature that it holds', async ({ scene }) => {
    await signedMirror(scene, ['v1.33.9']);
    await sync(scene);
    scene.write(`www${BINARY}`, 'damaged');
    const { url } = await scene.mirror({ 'v1.33.9': standIn('v1.33.9', { size: 999 }) });
    expect(await sync(scene, '--mirror', url)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/signature does not match/),
    });
  });

  test('warns if the stable*.txt files leave a platform behind', async ({ scene }) => {
    expect((await sync(scene, '--version', '1.33.5')).stderr).not.toContain('warning');
    const { url } = await scene.mirror(['v1.33.9'], { platform: 'windows/amd64' });
    expect((await sync(scene, '--mirror', url, '--platform', 'windows/amd64')).stderr).toMatch(
      /warning: .*v1.33.9.*lacks for linux\/amd64/,
    );
  });

  test('finishes what an interrupted one began, of which nothing was served', async ({ scene }) => {
    const binary = standIn('v1.33.9', { size: 100_000 });
    const mirror = await scene.mirror({ 'v1.33.9': binary, 'v1.34.5': standIn('v1.34.5') });
    mirror.intercept = (request, response) =>
      request.method === 'GET' &&
      request.url === BINARY &&
      (response.write(startReply(request, response, binary).subarray(0, 5000)) || true);
    const running = scene.run(['node', `${DIST}/cli.js`, 'sync', scene.at('www'), '--mirror', mirror.url]);
    await until(() => mirror.downloads().length === 2);
    running.child.kill('SIGKILL');
    await running;
    expect(scene.files('www').filter((path) => path.includes('1.33'))).toEqual([]);
    mirror.intercept = undefined;
    expect((await sync(scene)).versions).toEqual(['v1.34.5', 'v1.33.9']);
    expect(scene.files('cache')).toEqual([]);
  });
});

test.for([
  ['wrong bytes', (files) => files.set(`${BINARY}.sha256`, digest('other')), /checksum/],
  [
    'a bad signature',
    async (files) => addSignature(files, BINARY, await sigstore.sign(Buffer.from('other'))),
    /does not match/,
  ],
  ['no signature', (files) => addSignature(files, BINARY, {}), /--signature is require/],
])('writes nothing for %s', async ([, spoil, pattern], { scene }) => {
  await spoil((await signedMirror(scene, ['v1.33.9'])).files);
  scene.write('www/README', '');
  expect(await sync(scene, '--signature', 'require')).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(pattern),
  });
  expect(scene.files('www')).toEqual(['README']);
});

test('refuses a platform that kubectl does not have', async ({ scene }) => {
  expect(await sync(scene, '--platform', 'linux/../x')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/--platform "linux\/..\/x"/),
  });
});

test('a bundle replaces an earlier signature that no longer passes', async ({ scene }) => {
  const { files } = await signedMirror(scene, ['v1.33.9']);
  const args = ['--version', '1.33', '--signature', 'require'];
  await sync(scene, ...args);
  scene.write(`www${BINARY}.sig`, (await sigstore.sign(standIn('v1.33.8'))).sig);
  files.delete(`${BINARY}.sig`);
  files.set(`${BINARY}.sigstore.json`, bundleOf(await sigstore.sign(files.get(BINARY))));
  expect((await sync(scene, ...args)).code).toBe(0);

  const inputs = { version: '1.33', signature: 'require', mirror: scene.at('www') };
  expectSuccess(await scene.action(inputs, { env: trust(scene) }), { verified: 'signature' });
});

test.for([
  ['a web server', async (scene) => (await scene.mirror()).url],
  [
    'a directory',
    (scene) => {
      for (const [path, content] of mirrorFiles()) scene.write(`share${path}`, content);
      return scene.at('share');
    },
  ],
])('names the platform that %s lacks', async ([, start], { scene }) => {
  const { code, stderr } = await sync(
    scene,
    '--mirror',
    await start(scene),
    '--platform',
    'linux/amd64,windows/amd64',
  );
  expect([code, stderr]).toEqual([1, expect.stringMatching(/error: Cannot sync windows\/amd64: /)]);
  expect(stderr).not.toContain('This machine');
});

test.for(['KUBECTL_SKEW_ALLOW_DOWNLOAD', 'KUBERLR_ALLOWDOWNLOAD'])(
  'downloads although %s is false',
  async (name, { scene }) => {
    const { code } = await scene.cli(['sync', scene.at('www'), '--version', '1.33'], {
      env: { [name]: 'false' },
    });
    expect([code, scene.files('www')]).toEqual([0, expect.arrayContaining([BINARY.slice(1)])]);
  },
);
