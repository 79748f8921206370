import { chmodSync, readFileSync, rmSync, statSync, truncateSync, utimesSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { official, standIn } from '../../support/binaries.js';
import { CAN_ISOLATE, isolated } from '../../support/isolation.js';
import { binaryUrl, digest, startReply } from '../../support/mirror.js';
import { until } from '../../support/process.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const AT_33 = { 'cluster-version': 'v1.33.5' };
const ENTRY = 'kubectl-linux/1.33.9';
const WHOLE = ['x64.complete', 'x64.json', 'x64/kubectl'].map((name) => `${ENTRY}/${name}`);
const BIG = standIn('v1.33.9', { size: 2 ** 22 });

test('eight jobs fill one cache at once, and each can run what it got', async ({ scene }) => {
  const mirror = await scene.mirror({ 'v1.33.9': official('v1.33.9') });
  // No download is answered until all eight have begun.
  const held = [];
  mirror.intercept = (request, response) => {
    if (request.url !== binaryUrl('v1.33.9') || held.length === 8) return false;
    held.push(() => response.end(startReply(request, response, mirror.files.get(request.url))));
    if (held.length === 8) for (const release of held) release();
    return true;
  };
  const job = async () => {
    const after = await scene.action(AT_33);
    expectSuccess(after, { source: 'download' });
    return scene.run(['sh', '-c', 'for i in 1 2 3; do kubectl version --client || exit; done'], { after });
  };
  for (const used of await Promise.all(Array.from({ length: 8 }, job))) {
    expect(used).toMatchObject({ code: 0, stderr: '' });
  }
  expect(scene.files('cache')).toEqual(WHOLE);
  expectSuccess(await scene.action(AT_33), { source: 'tool-cache' });
});

describe('two builds of one release', () => {
  const BUILDS = [1000, 2000].map((size) => standIn('v1.33.9', { size }));
  async function jobFor(scene, build) {
    const { url } = await scene.mirror({ 'v1.33.9': build });
    return () => scene.action({ version: 'v1.33.9', mirror: url, checksum: digest(build) });
  }
  const digestsOf = (results) => results.map(({ outputs }) => digest(readFileSync(outputs['kubectl-path'])));

  test('never replace each other, are both reused, and are both removed', async ({ scene }) => {
    const [first, second] = await Promise.all(BUILDS.map((build) => jobFor(scene, build)));
    for (const source of ['download', 'tool-cache']) {
      const results = [await first(), await second()];
      for (const result of results) expectSuccess(result, { source });
      expect(digestsOf(results)).toEqual(BUILDS.map((build) => digest(build)));
    }
    expect((await scene.cli(['remove', 'v1.33.9'])).code).toBe(0);
    expect(scene.files('cache')).toEqual([]);
  });

  test('stay apart while the first job has not written its record yet', async ({ scene }) => {
    const path = scene.write(`cache/${ENTRY}/x64/kubectl`, BUILDS[0]);
    const second = await (await jobFor(scene, BUILDS[1]))();
    expect([digest(readFileSync(path)), ...digestsOf([second])]).toEqual(
      BUILDS.map((build) => digest(build)),
    );
  });
});

test("a killed job's leftovers are cleared, and a live job's are not", async ({ scene }) => {
  const mirror = await scene.mirror({ 'v1.33.9': BIG });
  mirror.intercept = (request, response) =>
    request.url === binaryUrl('v1.33.9') &&
    mirror.downloads().length === 1 &&
    (response.write(startReply(request, response, BIG).subarray(0, 9999)) || true);
  let stuck;
  const killed = scene.action(AT_33, {
    started: ({ child }) => {
      stuck = child;
    },
  });
  await until(() => scene.files('cache').some((file) => statSync(scene.at('cache', file)).size > 0));
  const [draft] = scene.files('cache');
  expect(statSync(scene.at('cache', draft)).mode & 0o777).toBe(0o600);

  expectSuccess(await scene.action(AT_33), { source: 'download' });
  expect(scene.files('cache')).toEqual([draft, ...WHOLE]);
  stuck.kill('SIGKILL');
  expect((await killed).path).toEqual([]);
  expectSuccess(await scene.action(AT_33), { source: 'tool-cache' });
  expect(scene.files('cache')).toEqual(WHOLE);
});

test("another machine's leftovers are cleared once they are an hour old", async ({ scene }) => {
  const [old, recent] = ['old', 'recent'].map((name) =>
    scene.write(`cache/kubectl-linux/.draft-0123abcd-99999999-${name}`, 'x'),
  );
  utimesSync(old, new Date(0), new Date(0));
  expectSuccess(await scene.action(AT_33), {});
  expect(scene.files('cache').map((file) => scene.at('cache', file))).toEqual([
    recent,
    ...WHOLE.map((file) => scene.at('cache', file)),
  ]);
});

describe('an entry', () => {
  test.for([
    ['was truncated', (path) => truncateSync(path, 1000), 'download'],
    [
      'was changed in place',
      (_, scene) => scene.write(`cache/${ENTRY}/x64/kubectl`, Buffer.from(BIG).fill(0, 5000, 5001)),
      'download',
    ],
    ['lost its binary', (path) => rmSync(path), 'download'],
    ['lost its .complete file', (_, scene) => rmSync(scene.at(`cache/${ENTRY}/x64.complete`)), 'download'],
    ['was only touched', (path) => utimesSync(path, new Date(0), new Date(0)), 'tool-cache'],
    ['lost its mode', (path) => chmodSync(path, 0o644), 'tool-cache'],
    ['has a garbled record', (_, scene) => scene.write(`cache/${ENTRY}/x64.json`, '{"form'), 'tool-cache'],
  ])('that %s is whole after the next run', async ([, damage, source], { scene }) => {
    await scene.mirror({ 'v1.33.9': BIG });
    const path = (await scene.action(AT_33)).outputs['kubectl-path'];
    damage(path, scene);
    expectSuccess(await scene.action(AT_33), { source, 'kubectl-path': path });
    expect([digest(readFileSync(path)), statSync(path).mode & 0o777]).toEqual([digest(BIG), 0o755]);
    expect(scene.files('cache')).toEqual(WHOLE);
  });

  test('that is damaged does not come back through PATH', async ({ scene }) => {
    const binary = official('v1.33.9');
    await scene.mirror({ 'v1.33.9': binary });
    const after = await scene.action(AT_33);
    // This short, it still starts.
    truncateSync(after.outputs['kubectl-path'], binary.length - 100);
    expectFailure(
      await scene.action({ ...AT_33, 'allow-download': false }, { after }),
      /has no kubectl(?!.*, only v)/,
    );
    expectSuccess(await scene.action(AT_33, { after }), { source: 'download' });
  });

  // Users have these on disk. Never change this test to fit a new format: add another.
  test('in format 1 is read, and checked', async ({ scene }) => {
    const binary = standIn('v1.33.2');
    const record = `{"format":1,"sha256":"${digest(binary)}","size":${binary.length},"mtimeMs":1797850000000.5,"verified":true}`;
    scene.write('cache/kubectl-linux/1.33.2/x64.json', record);
    scene.write('cache/kubectl-linux/1.33.2/x64.complete', '');
    scene.write('cache/kubectl-linux/1.33.2/x64/kubectl', binary);
    const offline = { ...AT_33, 'allow-download': false };
    expectSuccess(await scene.action(offline), { 'kubectl-version': 'v1.33.2', source: 'tool-cache' });
    scene.write('cache/kubectl-linux/1.33.2/x64/kubectl', standIn('v1.33.2', { size: 999 }));
    expectFailure(await scene.action(offline), /has no kubectl(?!.*, only v)/);
  });
});

describe.skipIf(!CAN_ISOLATE)('the disk', () => {
  test('is full: a clear error, and nothing left behind', async ({ scene }) => {
    await scene.mirror({ 'v1.33.9': BIG });
    const listing = `"$@"; code=$?; /usr/bin/find ${scene.at('cache')} -type f > ${scene.at('left')}; exit $code`;
    const wrap = [
      ...isolated(`mount -t tmpfs -o size=1m none ${scene.at('cache')}`),
      'bash',
      '--norc',
      '-c',
      listing,
      'sh',
    ];
    expectFailure(await scene.action(AT_33, { wrap }), /the disk is full/);
    expect(readFileSync(scene.at('left'), 'utf8')).toBe('');
  });

  test('is read-only: the cache is read, and downloads go under RUNNER_TEMP', async ({ scene }) => {
    await scene.action(AT_33);
    const wrap = isolated(`mount --bind -o ro ${scene.at('cache')} ${scene.at('cache')}`);
    expectSuccess(await scene.action(AT_33, { wrap }), { source: 'tool-cache' });
    const spare = scene.at('temp/kubectl-skew-cache/kubectl-linux/1.30.14/x64/kubectl');
    for (const source of ['download', 'tool-cache']) {
      expectSuccess(await scene.action({ 'cluster-version': '1.30' }, { wrap }), {
        source,
        'kubectl-path': spare,
      });
    }
    expect(scene.files('cache')).toEqual(WHOLE);
  });
});
