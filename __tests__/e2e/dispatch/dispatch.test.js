import { cpSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { official, standIn } from '../../support/binaries.js';
import { TOKEN } from '../../support/cluster.js';
import { age, DISPATCHERS, dispatching, QUIET, warned } from '../../support/dispatch.js';
import { CAN_ISOLATE, inPod } from '../../support/isolation.js';
import { freePort } from '../../support/listen.js';
import { digest } from '../../support/mirror.js';
import { DIST } from '../../support/paths.js';
import { ca } from '../../support/pki.js';
import { execUser, writePlugin } from '../../support/plugin.js';
import { startProxy } from '../../support/proxy.js';
import { expectSuccess, test } from '../../support/test.js';

test('follows the context between clusters four minors apart, with no skew warning', async ({ scene }) => {
  await scene.mirror({ 'v1.31.9': official('v1.31.9'), 'v1.35.2': official('v1.35.2') });
  const shell = await dispatching(scene);
  // The credentials arrive after our step.
  scene.kubeconfig(
    { old: await scene.cluster('v1.31.4+k3s1'), fresh: await scene.cluster('v1.35.1-gke.1') },
    'home/.kube/config',
  );
  const { stdout, stderr } = await shell(
    'kubectl version && kubectl config use-context fresh && kubectl version && kubectl --context=old version',
  );
  expect(stderr).toBe('');
  expect(stdout.match(/v1\.\d+\.\d+/g)).toEqual([
    'v1.31.9',
    'v1.31.4',
    'v1.35.2',
    'v1.35.1',
    'v1.31.9',
    'v1.31.4',
  ]);

  const pinned = await shell(`'${shell.after.outputs['kubectl-path']}' --context old version`);
  expect(pinned.stderr).toMatch(/version difference/);
  // As with `| head`, a reader that has gone ends kubectl by SIGPIPE.
  expect((await shell('exec 5> >(exit); wait $!; kubectl completion bash >&5; exit $?')).code).toBe(141);
});

test('reads the flags that name a cluster, and KUBECONFIG', async ({ scene }) => {
  const [a, b, c] = await Promise.all(
    ['v1.28.1', 'v1.31.1', 'v1.22.1'].map((version) => scene.cluster(version)),
  );
  scene.kubeconfig({ a, b }, 'home/.kube/config');
  scene.kubeconfig({ c }, 'work/other');
  scene.write('work/ca.pem', ca.cert);
  const shell = await dispatching(scene, {
    kubeconfig: 'other',
    'export-kubeconfig': false,
    version: '>=1.22',
  });
  const calls = {
    'kubectl get': 'v1.28.15',
    'kubectl get --context b': 'v1.31.9',
    'kubectl --cluster=b get': 'v1.31.9',
    [`kubectl -s ${b.url} get`]: 'v1.31.9',
    [`KUBECONFIG=none kubectl --server=${b.url} --token ${TOKEN} --certificate-authority ca.pem get`]:
      'v1.31.9',
    'kubectl --kubeconfig other get': 'v1.22.17',
    'KUBECONFIG=none:other kubectl get': 'v1.22.17',
    'kubectl exec pod -- app --context b': 'v1.28.15',
  };
  const { stdout, stderr } = await shell(Object.keys(calls).join('\n'));
  expect({ stderr, versions: stdout.match(/^\S+/gm) }).toEqual({
    stderr: '',
    versions: Object.values(calls),
  });
});

describe('probes', () => {
  test('once for 50 calls, and again after five minutes', async ({ scene }) => {
    const shell = await dispatching(scene);
    const cluster = await scene.cluster('v1.30.1');
    scene.kubeconfig({ a: cluster, b: cluster }, 'home/.kube/config');
    expect(
      (await shell('for i in {1..25}; do kubectl get; kubectl --context b -n ns$i get; done')).stdout.match(
        /^v1.30.14 /gm,
      ),
    ).toHaveLength(50);
    age(shell, 240_000);
    await shell('kubectl get');
    expect(cluster.requests).toHaveLength(1);
    age(shell, 60_000);
    await shell('kubectl get');
    expect(cluster.requests).toHaveLength(2);
  });

  test('not for commands that need no cluster', async ({ scene }) => {
    const shell = await dispatching(scene);
    const cluster = await scene.cluster('v1.30.1');
    scene.kubeconfig({ cluster }, 'home/.kube/config');
    const { stdout } = await shell(
      'kubectl -n x config view; kubectl completion bash; kubectl version --client; kubectl kustomize .; kubectl',
    );
    expect(stdout.match(/v1.35.2/g)).toHaveLength(5);
    expect(cluster.requests).toEqual([]);
  });

  test("and on failure runs the step's kubectl, until the credentials change", async ({ scene }) => {
    const shell = await dispatching(scene);
    const cluster = await scene.cluster('v1.30.1');
    scene.kubeconfig({ prod: { ...cluster, user: { token: 'an-expired-token' } } }, 'home/.kube/config');
    const failed = await shell('kubectl get; kubectl get');
    expect(failed).toMatchObject({
      ...warned(/"prod".*401/),
      stdout: 'v1.35.2 get\nv1.35.2 get\n',
    });
    expect(cluster.requests.filter(({ headers }) => headers.authorization)).toHaveLength(2);
    scene.kubeconfig({ prod: cluster }, 'home/.kube/config');
    expect((await shell('kubectl get')).stdout).toBe('v1.30.14 get\n');
  });

  test('with a plugin that calls kubectl, and does not loop', async ({ scene }) => {
    const runs = writePlugin(scene, 'bin/login');
    await scene.mirror({
      'v1.30.14': standIn('v1.30.14'),
      'v1.35.2': standIn('v1.35.2', { otherwise: 'exec login' }),
    });
    const shell = await dispatching(scene);
    scene.kubeconfig(
      { prod: { ...(await scene.cluster('v1.30.1')), user: execUser('kubectl', { args: ['oidc-login'] }) } },
      'home/.kube/config',
    );
    expect(await shell('kubectl get')).toMatchObject({ stdout: 'v1.30.14 get\n', ...QUIET });
    expect(runs()).toHaveLength(1);
  });
});

test('fetches again a kubectl that was removed', async ({ scene }) => {
  const shell = await dispatching(scene);
  scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, 'home/.kube/config');
  await shell('kubectl get');
  rmSync(scene.at('cache/kubectl-linux/1.30.14'), { recursive: true });
  expect(await shell('kubectl get')).toMatchObject({ stdout: 'v1.30.14 get\n', ...QUIET });
});

describe.for([
  ['the script', undefined],
  ["the command line's execve", ''],
  ["the command line's child", 'delete process.execve'],
])('through %s, it is transparent', ([, preload]) => {
  async function running(scene, otherwise) {
    await scene.mirror({ 'v1.35.2': standIn('v1.35.2', { otherwise }) });
    scene.kubeconfig({ prod: await scene.cluster('v1.35.1') }, 'home/.kube/config');
    if (preload === undefined) return dispatching(scene);
    symlinkSync(join(DIST, 'cli.js'), scene.at('bin/kubectl'));
    const env = { NODE_OPTIONS: `--require ${scene.write('preload.cjs', preload)}` };
    return (script, options) => scene.cli(['--norc', '-c', script], { program: ['bash'], env, ...options });
  }

  test('to arguments, streams and the exit code', async ({ scene }) => {
    const shell = await running(scene, `printf '[%s]' "$@"; cat; echo said >&2; exit 42`);
    const result = await shell(`kubectl apply '' 'a b' '$HOME' "it's" --eval -- '*'`, {
      input: 'piped ✓',
    });
    expect(result).toMatchObject({
      code: 42,
      stdout: "[apply][][a b][$HOME][it's][--eval][--][*]piped ✓",
      stderr: 'said\n',
    });
  });

  test('to files given as descriptors', async ({ scene }) => {
    const shell = await running(scene, 'cat "$3"');
    const { stdout } = await shell(
      'kubectl apply -f <(echo high); kubectl apply -f /dev/fd/3 3< <(echo low); kubectl get --kubeconfig <(echo whole)',
    );
    expect(stdout).toBe('high\nlow\nwhole\n');
  });

  test('to signals, both ways', async ({ scene }) => {
    const shell = await running(
      scene,
      `[ "$1" = die ] && kill -HUP $$; trap 'exit 7' TERM; echo ready; while :; do sleep 0.05; done`,
    );
    expect((await shell('exec kubectl die')).signal).toBe('SIGHUP');
    expect(
      (await shell('coproc { exec kubectl wait; }; pid=$!; read -u $COPROC; kill $pid; wait $pid')).code,
    ).toBe(7);
  });
});

test("the script keeps nohup and bytes that are not UTF-8, and is deaf to the job's NODE_OPTIONS", async ({
  scene,
}) => {
  const otherwise = 'kill -HUP $$; printf %s "$2" > bytes; echo "$NODE_OPTIONS"';
  await scene.mirror({ 'v1.30.14': standIn('v1.30.14', { otherwise }), 'v1.35.2': standIn('v1.35.2') });
  const shell = await dispatching(scene);
  scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, 'home/.kube/config');
  const result = await shell(
    String.raw`trap '' HUP; NODE_OPTIONS='-r ./gone' kubectl get $'\xe9\xff' --env-file=gone`,
  );
  expect(result).toMatchObject({ code: 0, stdout: '-r ./gone\n', stderr: '' });
  expect(readFileSync(scene.at('work/bytes'), 'hex')).toBe('e9ff');
});

test.for([
  [{}, 'script'],
  [{ 'cluster-version': '1.33' }, 'script'],
  [{ checksum: digest(standIn('v1.35.2')) }, 'script'],
  [{ dispatch: false }, 'binary'],
  [{ architecture: 'arm64' }, 'binary'],
  [{ architecture: 'arm64', dispatch: true }, 'script'],
  [{ mode: 'matrix' }, 'nothing'],
  [{ mode: 'matrix', dispatch: false }, 'nothing'],
  [{ mode: 'matrix', dispatch: true }, 'nothing', /no effect in matrix mode/],
])('with %j, PATH gets: %s', async ([inputs, expected, ...warnings], { scene }) => {
  await scene.mirror(undefined, { platform: inputs.architecture && 'linux/arm64' });
  const result = await scene.action(inputs);
  expectSuccess(result, {}, ...warnings);
  expect(result.notices).toEqual([]);
  const texts = result.path.map((folder) => readFileSync(join(folder, 'kubectl'), 'utf8'));
  const kinds = texts.map((text) => (text.includes('Written by setup-kubectl-skew') ? 'script' : 'binary'));
  expect(kinds.join() || 'nothing').toBe(expected);
});

test('works from paths with spaces and quotes, and keeps secrets off PATH', async ({ scene }) => {
  const odd = scene.at(`it's "odd" $(exit 1) \\`);
  cpSync(DIST, join(odd, 'dist'), { recursive: true });
  const kubeconfig = readFileSync(scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }), 'utf8');
  const inputs = { kubeconfig, 'mirror-token': 'mirror-secret' };
  const shell = await dispatching(scene, inputs, {
    script: join(odd, 'dist/index.js'),
    env: { RUNNER_TEMP: odd, RUNNER_TOOL_CACHE: odd },
  });
  scene.kubeconfig({ later: await scene.cluster('v1.33.1') }, 'home/.kube/config');
  expect(await shell('kubectl get')).toMatchObject({ stdout: 'v1.33.9 get\n', ...QUIET });

  const [bin] = shell.after.path;
  expect(readdirSync(bin)).toEqual(['kubectl']);
  const written = readdirSync(join(bin, '..'), { recursive: true })
    .map((name) => join(bin, '..', name))
    .filter((path) => statSync(path).isFile());
  const holding = (secret) => written.filter((path) => readFileSync(path, 'utf8').includes(secret));
  expect(holding(TOKEN)).toEqual([]);
  expect(holding('mirror-secret').map((path) => [path, statSync(path).mode & 0o777])).toEqual([
    [join(bin, '../dispatch.json'), 0o600],
  ]);
});

describe.for(DISPATCHERS)('%s goes where kubectl goes', ([, start]) => {
  test.skipIf(!CAN_ISOLATE)("to a pod's own cluster, if there is no kubeconfig", async ({ scene }) => {
    await scene.mirror({ 'v1.31.9': official('v1.31.9'), 'v1.35.2': official('v1.35.2') });
    const shell = await start(scene);
    const pod = inPod(scene, await scene.cluster('v1.31.4'));
    const versions = async () =>
      (await shell('kubectl version 2>&1', pod)).stdout.match(/v1\.\d+\.\d+|warning/gi);
    expect(await versions()).toEqual(['v1.31.9', 'v1.31.4']);
    scene.kubeconfig({ prod: await scene.cluster('v1.35.1') }, 'home/.kube/config');
    expect(await versions()).toEqual(['v1.35.2', 'v1.35.1']);
  });

  test('through --proxy-url', async ({ scene }) => {
    const shell = await start(scene);
    const [cluster, proxy] = await Promise.all([scene.cluster('v1.30.1'), scene.own(startProxy())]);
    const unused = { 'proxy-url': `http://127.0.0.1:${await freePort()}` };
    scene.kubeconfig({ prod: { ...cluster, cluster: unused } }, 'home/.kube/config');
    expect((await shell(`kubectl --proxy-url ${proxy.url} get`)).stdout).toMatch(/^v1.30.14/);
    expect(proxy.targets).toEqual([`127.0.0.1:${cluster.port}`]);
  });
});
