// In a container job we are root, and the runner's own user clears RUNNER_TEMP afterwards.
import { chmodSync, chownSync, lstatSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { stringify } from 'yaml';
import { standIn } from '../../support/binaries.js';
import { kubeconfigOf, TOKEN } from '../../support/cluster.js';
import { CAN_ISOLATE, isolated } from '../../support/isolation.js';
import { startReply } from '../../support/mirror.js';
import { until } from '../../support/process.js';
import { expectSuccess, test } from '../../support/test.js';

const RUNNER = { uid: 4101, gid: 4102 };
/** Even one of the runner's group. */
const STRANGER = { uid: 4103, gid: RUNNER.gid };
const MIRROR_TOKEN = 'the-mirror-secret';

/** Gives RUNNER_TEMP to the runner's user, and returns the inputs that put secrets there. */
async function containerJob(scene) {
  chmodSync(scene.at(), 0o755);
  chownSync(scene.at('temp'), RUNNER.uid, RUNNER.gid);
  const kubeconfig = stringify(kubeconfigOf({ prod: await scene.cluster() }));
  return { kubeconfig, 'export-kubeconfig': true, dispatch: true, 'mirror-token': MIRROR_TOKEN };
}

/** Nothing can be made below a file, even by root. */
const withNoCache = (scene) => ({ RUNNER_TOOL_CACHE: `${scene.write('file', '')}/cache` });

async function expectCleared(scene) {
  const paths = readdirSync(scene.at('temp'), { recursive: true }).map((name) => scene.at('temp', name));
  expect(paths).not.toEqual([]);
  expect(paths.filter((path) => lstatSync(path).uid !== RUNNER.uid)).toEqual([]);
  const removal = await scene.run(['/bin/rm', '-rf', ...paths], RUNNER);
  expect([removal.stderr, ...readdirSync(scene.at('temp'))]).toEqual(['']);
}

describe.skipIf(process.getuid() !== 0)("the runner's user can delete", () => {
  test.for([
    ['the exported kubeconfig', 'export-kubeconfig', TOKEN],
    ["dispatch's copy of the mirror's token", 'dispatch', MIRROR_TOKEN],
  ])('%s, which no other can read', async ([, input, secret], { scene }) => {
    const inputs = {
      ...(await containerJob(scene)),
      'export-kubeconfig': false,
      dispatch: false,
      [input]: true,
    };
    expectSuccess(await scene.action(inputs), { supported: 'true' });
    const holders = scene
      .files('temp')
      .map((name) => scene.at('temp', name))
      .filter((path) => readFileSync(path, 'utf8').includes(secret));
    expect(holders).toHaveLength(1);
    expect((await scene.run(['cat', ...holders], STRANGER)).stderr).toMatch(/Permission denied/);
    expect((await scene.run(['cat', ...holders], RUNNER)).stdout).toContain(secret);
    await expectCleared(scene);
  });

  test.for([
    ['a kubectl of the system', { 'cluster-version': '1.30' }],
    ['several kubectls', { 'cluster-version': '1.30 1.35' }],
  ])('the links to %s, whose targets stay ours', async ([, inputs], { scene }) => {
    await containerJob(scene);
    scene.write('system/kubectl1.30.2', standIn('v1.30.2'));
    expect((await scene.action(inputs)).outputs).toMatchObject({ 'kubectl-version': 'v1.30.2' });
    const targets = ['system', 'cache'].flatMap((folder) =>
      scene.files(folder).map((name) => scene.at(folder, name)),
    );
    expect(targets.filter((path) => lstatSync(path).uid !== 0)).toEqual([]);
    await expectCleared(scene);
  });

  test.for([
    ['', () => ({})],
    [', and the fallback cache', withNoCache],
  ])('what later calls of dispatch leave%s', async ([, envOf], { scene }) => {
    const env = envOf(scene);
    const after = await scene.action(await containerJob(scene), { env });
    expectSuccess(after, { source: 'download' });
    const old = await scene.cluster('v1.30.1');
    scene.kubeconfig({ old, refusing: { ...old, url: `${old.url}/other` } });
    const script = 'export KUBECONFIG=kubeconfig; kubectl get; kubectl --context refusing get';
    expect((await scene.run(['sh', '-c', script], { after, env })).stdout).toBe(
      'v1.30.14 get\nv1.33.9 --context refusing get\n',
    );
    await expectCleared(scene);
  });

  test('what a job leaves that is killed in a download to the fallback cache', async ({ scene }) => {
    const binary = standIn('v1.33.9', { size: 100_000 });
    const intercept = (request, response) =>
      request.url.endsWith('/kubectl') &&
      (response.write(startReply(request, response, binary, false).subarray(0, 50_000)) || true);
    await scene.mirror({ 'v1.33.9': binary }, { intercept });
    const isBegun = () => scene.files('temp').some((name) => lstatSync(scene.at('temp', name)).size > 10_000);
    const started = ({ child }) => until(isBegun).then(() => child.kill('SIGKILL'));
    const result = await scene.action(await containerJob(scene), { env: withNoCache(scene), started });
    expect(result.signal).toBe('SIGKILL');
    await expectCleared(scene);
  });

  // As in a rootless container, where the folder's owner has no id and nothing can be given to it.
  test.skipIf(!CAN_ISOLATE)(
    'nothing more where it cannot be named, but the step passes',
    async ({ scene }) => {
      const inputs = await containerJob(scene);
      chmodSync(scene.at('temp'), 0o777);
      const result = await scene.action(inputs, { wrap: isolated('true') });
      expect(result).toMatchObject({ code: 0, outputs: { supported: 'true' } });
      expect(lstatSync(result.exported.KUBECONFIG).mode & 0o077).toBe(0);
    },
  );
});
