// How a dispatched call gets a kubectl that is not there, or is no longer whole.
import { appendFileSync, readFileSync, rmSync, statSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { standIn } from '../../support/binaries.js';
import { age, DISPATCHERS, dispatching, QUIET, warned } from '../../support/dispatch.js';
import { answer, silent } from '../../support/listen.js';
import { binaryUrl, startReply } from '../../support/mirror.js';
import { until } from '../../support/process.js';
import { test } from '../../support/test.js';

const downloadsOf = (mirror, version) => mirror.downloads().filter(({ url }) => url === binaryUrl(version));

describe.for(DISPATCHERS)('through %s', ([, start]) => {
  async function arrange(scene, options) {
    const releases = { 'v1.30.14': standIn('v1.30.14', { size: 2 ** 20 }), 'v1.35.2': standIn('v1.35.2') };
    const [mirror, shell] = [await scene.mirror(releases, { ranges: false, ...options }), await start(scene)];
    scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, 'home/.kube/config');
    return [mirror, shell];
  }

  test('parallel calls share one download, even one that takes longer than the wait', async ({ scene }) => {
    const [mirror, shell] = await arrange(scene, { bytesPerSecond: 2 ** 20 / 10 });
    expect(await shell('for i in {1..20}; do kubectl get & done; wait')).toMatchObject({
      stdout: 'v1.30.14 get\n'.repeat(20),
    });
    expect(downloadsOf(mirror, 'v1.30.14')).toHaveLength(1);
  });

  test('waiting calls go on when the download of a live process makes no progress', async ({ scene }) => {
    const [mirror, shell] = await arrange(scene);
    mirror.intercept = ({ url }) =>
      url === binaryUrl('v1.30.14') && downloadsOf(mirror, 'v1.30.14').length === 1;
    const stuck = shell('kubectl get');
    await until(() => downloadsOf(mirror, 'v1.30.14').length === 1);
    expect(await shell('for i in {1..4}; do kubectl get & done; wait')).toMatchObject({
      stdout: 'v1.30.14 get\n'.repeat(4),
      ...QUIET,
    });
    expect(downloadsOf(mirror, 'v1.30.14')).toHaveLength(2);
    await mirror.close();
    await stuck;
  });

  test('a mirror that never finishes a handshake is tried once, within timeout', async ({ scene }) => {
    const firewall = await scene.own(silent());
    let connections = 0;
    firewall.server.on('connection', () => connections++);
    const shell = await start(
      scene,
      { mirror: '' },
      { env: { KUBECTL_SKEW_MIRROR: (await scene.mirror()).url } },
    );
    scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, 'home/.kube/config');
    const env = { KUBECTL_SKEW_MIRROR: firewall.url, KUBECTL_SKEW_TIMEOUT: '1' };
    expect(await shell('kubectl get', { env })).toMatchObject({
      stdout: 'v1.35.2 get\n',
      ...warned('no connection in 1 s'),
    });
    expect(connections).toBe(1);
  });

  test('a mirror that connects may take longer than timeout to answer', async ({ scene }) => {
    const [mirror, shell] = await arrange(scene);
    mirror.intercept = ({ url }, response) =>
      url === binaryUrl('v1.30.14') && setTimeout(answer, 2000, response, 200, mirror.files.get(url));
    expect(await shell('KUBECTL_SKEW_TIMEOUT=1 kubectl get')).toMatchObject({
      stdout: 'v1.30.14 get\n',
      ...QUIET,
    });
  });
});

describe.for(DISPATCHERS)('through %s, a call that is ended during its download', ([, start]) => {
  const BINARY = standIn('v1.30.14', { size: 2 ** 20 });
  const PIECE = 200_000;

  /** The mirror sends one piece for each call, and the test then ends that call. */
  async function arrange(scene) {
    const mirror = await scene.mirror({ 'v1.30.14': BINARY, 'v1.35.2': standIn('v1.35.2') });
    const shell = await start(scene);
    scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, 'home/.kube/config');
    const parts = () => scene.files('.').filter((path) => path.includes('/parts-'));
    const keptBytes = () => parts().reduce((sum, path) => sum + statSync(scene.at(path)).size, 0);

    async function getPiece(signal, source = BINARY) {
      const from = keptBytes();
      mirror.intercept = (request, response) => {
        if (request.url !== binaryUrl('v1.30.14')) return false;
        const body = startReply(request, response, source);
        response.flushHeaders();
        if (source.length - body.length === from) response.write(body.subarray(0, PIECE));
        return true;
      };
      const call = shell('echo $$ >pid; exec kubectl cluster-info');
      await until(() => keptBytes() === from + PIECE);
      process.kill(-Number(readFileSync(scene.at('work/pid'), 'utf8')), signal);
      await call;
      mirror.intercept = undefined;
      mirror.requests.length = 0;
    }
    return { mirror, shell, parts, getPiece };
  }

  test('is resumed by the next call, which leaves no part behind', async ({ scene }) => {
    const { mirror, shell, parts, getPiece } = await arrange(scene);
    const signals = ['SIGTERM', 'SIGKILL', 'SIGKILL', 'SIGKILL'];
    for (const signal of signals) await getPiece(signal);
    expect(await shell('kubectl apply')).toMatchObject({ ...QUIET, stdout: 'v1.30.14 apply\n' });
    const ranges = downloadsOf(mirror, 'v1.30.14').flatMap(({ headers }) => headers.range ?? []);
    expect([ranges, parts()]).toEqual([[`bytes=${signals.length * PIECE}-`], []]);
  });

  test('is not waited for', async ({ scene }) => {
    const { shell, getPiece } = await arrange(scene);
    await getPiece('SIGKILL');
    // The claim stays fresh, so only the end of its process can free the next call.
    const script = `(while /usr/bin/touch ${shell.memory}/download-*-1 && sleep 0.2; do :; done) & kubectl apply; kill $!`;
    expect(await shell(script)).toMatchObject({ ...QUIET, stdout: 'v1.30.14 apply\n' });
  });

  test('does not keep later calls from sharing a download', async ({ scene }) => {
    const { mirror, shell, getPiece } = await arrange(scene);
    await getPiece('SIGKILL');
    await getPiece('SIGKILL');
    mirror.intercept = (request, response) =>
      request.headers.range && setTimeout(() => response.end(startReply(request, response, BINARY)), 2000);
    const { stdout } = await shell('for i in 1 2 3 4; do kubectl get & done; wait');
    expect(stdout).toBe('v1.30.14 get\n'.repeat(4));
    const ranges = downloadsOf(mirror, 'v1.30.14').flatMap(({ headers }) => headers.range ?? []);
    expect(ranges.filter((range) => range.startsWith(`bytes=${2 * PIECE}-`))).toHaveLength(1);
  });

  test('may leave wrong bytes, which the checksum finds', async ({ scene }) => {
    const { shell, getPiece } = await arrange(scene);
    await getPiece('SIGTERM', standIn('v1.30.14', { size: 2 ** 20, otherwise: 'echo altered' }));
    expect(await shell('kubectl apply')).toMatchObject({ ...QUIET, stdout: 'v1.30.14 apply\n' });
  });

  test('leaves a part that a later call deletes once it is stale', async ({ scene }) => {
    const { shell, parts, getPiece } = await arrange(scene);
    await getPiece('SIGTERM');
    age(shell, 301_000);
    await shell('kubectl config view');
    expect(parts()).toEqual([]);
  });
});

describe.for([
  ['damaged', (path) => appendFileSync(path, 'damage')],
  ['deleted', (path) => rmSync(path)],
])("the step's own kubectl, when it is %s,", ([, harm]) => {
  const CALL = 'kubectl config view';

  test('is replaced', async ({ scene }) => {
    const [mirror, shell] = [await scene.mirror(), await dispatching(scene, { 'cluster-version': '1.33' })];
    await shell(CALL);
    harm(shell.after.outputs['kubectl-path']);
    expect(await shell(`${CALL}; ${CALL}`)).toMatchObject({
      stdout: 'v1.33.9 config view\n'.repeat(2),
      ...QUIET,
    });
    expect(downloadsOf(mirror, 'v1.33.9')).toHaveLength(2);
  });

  test('is not run if it cannot be replaced, and another kubectl is, with a warning', async ({ scene }) => {
    const [mirror, shell] = [await scene.mirror(), await dispatching(scene)];
    harm(shell.after.outputs['kubectl-path']);
    await mirror.close();
    expect(await shell(CALL)).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/^kubectl-skew: error: .*refused.*\n$/),
    });
    scene.write('system/kubectl1.30.2', standIn('v1.30.2'));
    expect(await shell(CALL)).toMatchObject({
      stdout: 'v1.30.2 config view\n',
      ...warned('no longer usable'),
    });
  });
});

test("wrong bytes in place of the step's kubectl are remembered, and another kubectl runs", async ({
  scene,
}) => {
  const [mirror, shell] = [await scene.mirror(), await dispatching(scene)];
  rmSync(shell.after.outputs['kubectl-path']);
  mirror.files.set(binaryUrl('v1.35.2'), '<html>');
  scene.write('system/kubectl1.30.2', standIn('v1.30.2'));
  scene.write('work/broken', 'users: [');
  const call = async () => [
    (await shell('kubectl --kubeconfig broken get')).stdout.split(' ')[0],
    mirror.requests.length,
  ];
  const first = await call();
  expect([first[0], await call()]).toEqual(['v1.30.2', first]);
});
