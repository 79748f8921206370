// A later step runs kubectl as another user, with the job's PATH. Only root can start programs as several users.
import { chmodSync, chownSync, cpSync, lstatSync, readdirSync, rmSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { standIn } from '../../support/binaries.js';
import { TOKEN } from '../../support/cluster.js';
import { expectRefusal } from '../../support/dispatch.js';
import { answer } from '../../support/listen.js';
import { DIST } from '../../support/paths.js';
import { prepareStep } from '../../support/runner.js';
import { expectSuccess, test } from '../../support/test.js';

const RUNNER = { uid: 4101, gid: 4102 };
const GUEST = { uid: 4103, gid: 4104 };
const MIRROR_TOKEN = 'the-mirror-secret';

const everythingIn = (scene, ...folders) =>
  folders.flatMap((folder) =>
    readdirSync(scene.at(folder), { recursive: true }).map((name) => scene.at(folder, name)),
  );

/** Runs the step as the runner's user, from a place that all users can read, and logs in to a cluster at 1.30. */
async function startJob(scene) {
  const mirror = await scene.mirror();
  cpSync(DIST, scene.at('action'), { recursive: true });
  rmSync(scene.at('bin/node'));
  cpSync(process.execPath, scene.at('bin/node'));
  scene.write('bin/kubectl', standIn('v1.22.1'));
  chmodSync(scene.at(), 0o755);
  chmodSync(scene.at('tmp'), 0o1777);
  const inputs = { mirror: mirror.url, 'mirror-token': MIRROR_TOKEN, 'system-path': scene.at('system') };
  const step = prepareStep(scene.at('home'), inputs);
  for (const path of [
    ...everythingIn(scene, 'home'),
    ...['home', 'temp', 'cache'].map((name) => scene.at(name)),
  ])
    chownSync(path, RUNNER.uid, RUNNER.gid);
  const after = step.collect(
    await scene.run(['node', scene.at('action/index.js')], { env: step.env, ...RUNNER }),
  );
  expectSuccess(after, {});

  const env = { KUBECONFIG: scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }) };
  const as = (user, script) => scene.run(['bash', '--norc', '-c', script], { after, env, ...user });
  return { after, mirror, as };
}

describe.skipIf(process.getuid() !== 0)('a call', () => {
  test("by another user is checked, and cannot read or write the job's own files", async ({ scene }) => {
    const { mirror, as } = await startJob(scene);
    const before = everythingIn(scene, 'temp', 'cache');
    mirror.requests.length = 0;
    expect(await as(GUEST, 'kubectl apply')).toMatchObject({ stdout: 'v1.30.14 apply\n', stderr: '' });
    expectRefusal(await as(GUEST, 'KUBECTL_SKEW_VERSION=1.35 kubectl apply'), /does not fit/);
    expect(mirror.requests.filter(({ headers }) => headers.authorization)).toEqual([]);
    expect(everythingIn(scene, 'temp', 'cache')).toEqual(before);

    // The job's own call trusts nothing of the guest's, so it downloads for itself.
    await as(RUNNER, 'kubectl apply');
    expect(mirror.downloads()).toHaveLength(2);
    const paths = everythingIn(scene, 'temp', 'cache').map((path) => `'${path}'`);
    const { stdout } = await as(
      GUEST,
      `for path in ${paths.join(' ')}; do [ -w "$path" ] && echo "may write"; cat "$path"; done`,
    );
    expect(stdout).toContain('"settings"');
    expect(stdout).not.toMatch(new RegExp(`may write|${MIRROR_TOKEN}|${TOKEN}`));
  });

  test('by another user needs a token of its own for a private mirror', async ({ scene }) => {
    const { mirror, as } = await startJob(scene);
    mirror.intercept = ({ headers }, response) =>
      headers.authorization !== 'Bearer guest-secret' && answer(response, 401);
    expectRefusal(await as(GUEST, 'kubectl apply'), /Set KUBECTL_SKEW_MIRROR_TOKEN to a token/);
    const { stdout } = await as(GUEST, 'KUBECTL_SKEW_MIRROR_TOKEN=guest-secret kubectl apply');
    expect(stdout).toBe('v1.30.14 apply\n');
  });

  test("by root leaves only files of the runner's user, and is in the report", async ({ scene }) => {
    const { after, mirror, as } = await startJob(scene);
    expect(await as({}, 'umask 077; kubectl apply')).toMatchObject({
      stdout: 'v1.30.14 apply\n',
      stderr: '',
    });
    expect(everythingIn(scene, 'temp', 'cache').filter((path) => lstatSync(path).uid !== RUNNER.uid)).toEqual(
      [],
    );

    mirror.requests.length = 0;
    expect(await as(RUNNER, 'kubectl delete')).toMatchObject({ stdout: 'v1.30.14 delete\n', stderr: '' });
    expect(mirror.requests).toEqual([]);
    const post = await as(
      RUNNER,
      `STATE_folder='${after.state.folder}' node '${scene.at('action/post.js')}'`,
    );
    expect(post.stdout).toMatch(/"prod" +v1.30.1 +v1.30.14 +download +checksum +fitted/);
  });
});
