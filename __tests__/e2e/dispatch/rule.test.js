// A dispatched call runs a kubectl that fits, or warns on that very call. Under strict, it is refused instead.
import { rmSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { stringify } from 'yaml';
import { standIn } from '../../support/binaries.js';
import { TOKEN } from '../../support/cluster.js';
import { age, DISPATCHERS, dispatching, expectRefusal, STRICT } from '../../support/dispatch.js';
import { answer, freePort, silent } from '../../support/listen.js';
import { execUser, writePlugin } from '../../support/plugin.js';
import { test } from '../../support/test.js';

const HOME_CONFIG = 'home/.kube/config';
const warnings = (cause, count = 1) =>
  expect.stringMatching(new RegExp(`^(kubectl-skew: warning: .*${cause}.*\\n){${count}}$`));

/** Counts the connections to a server that never answers. */
async function firewall(scene, port) {
  const server = await scene.own(silent('https', port));
  server.connections = 0;
  server.server.on('connection', () => server.connections++);
  return server;
}

describe.for(DISPATCHERS)('through %s', ([, start]) => {
  test('the call after a refused connection gets the cluster that has started meanwhile', async ({
    scene,
  }) => {
    const [shell, port] = [await start(scene), await freePort()];
    scene.kubeconfig({ prod: { url: `https://127.0.0.1:${port}` } }, HOME_CONFIG);
    expect(await shell('kubectl get; kubectl get')).toMatchObject({
      stderr: warnings('refused.*default kubectl', 2),
    });
    expectRefusal(await shell('kubectl apply', STRICT), /refused/);
    await scene.cluster('v1.30.1', { port });
    expect(await shell('kubectl apply')).toMatchObject({ stdout: 'v1.30.14 apply\n', stderr: '' });
  });

  test('a time-out is remembered for 30 s with its cause, but not by a strict call', async ({ scene }) => {
    const [shell, server] = [await start(scene), await firewall(scene)];
    scene.kubeconfig({ prod: server }, HOME_CONFIG);
    const env = { KUBECTL_SKEW_TIMEOUT: '0.5' };
    expect(await shell('kubectl get; kubectl get', { env })).toMatchObject({
      stdout: 'v1.35.2 get\nv1.35.2 get\n',
      stderr: warnings('timed out', 2),
    });
    expect(server.connections).toBe(1);
    age(shell, 30_000);
    await shell('kubectl get', { env });
    expect(server.connections).toBe(2);
    for (const count of [3, 4]) {
      expectRefusal(await shell('kubectl get', { env: { ...env, ...STRICT.env } }), /timed out/);
      expect(server.connections).toBe(count);
    }
  });

  test('a failed download is remembered with its cause, until a kubectl that fits arrives', async ({
    scene,
  }) => {
    const [mirror, shell] = [await scene.mirror(), await start(scene)];
    scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, HOME_CONFIG);
    mirror.intercept = (_, response) => answer(response, 400);
    const failed = { stdout: 'v1.35.2 get\n', stderr: warnings('400 Bad Request.*default kubectl') };
    expect(await shell('kubectl get')).toMatchObject(failed);
    mirror.requests.length = 0;
    expect(await shell('kubectl get')).toMatchObject(failed);
    expect(mirror.requests).toEqual([]);
    expectRefusal(await shell('kubectl get', STRICT), /400 Bad Request/);
    scene.write('system/kubectl1.30.2', standIn('v1.30.2'));
    expect(await shell('kubectl get')).toMatchObject({ stdout: 'v1.30.2 get\n', stderr: '' });
  });

  test.for([
    ['our timeout', { KUBECTL_SKEW_TIMEOUT: '3' }, /in 3 s/],
    ["kuberlr's timeout", { KUBERLR_TIMEOUT: '3' }, /no connection in 2 s/],
    ['strict', STRICT.env, /in 10 s/],
  ])('the 2 s limit for a known server, with %s', async ([, env, pattern], { scene }) => {
    const [shell, prod] = [await start(scene), await scene.cluster('v1.30.1')];
    scene.kubeconfig({ prod }, HOME_CONFIG);
    await shell('kubectl get');
    age(shell, 300_000);
    await prod.close();
    await firewall(scene, prod.port);
    expect((await shell('kubectl get', { env })).stderr).toMatch(pattern);
  });

  test.for([
    ['a pin that does not fit', { KUBECTL_SKEW_VERSION: '1.35' }],
    ['allow-unsupported', { KUBECTL_SKEW_VERSION: '1.35', KUBECTL_SKEW_ALLOW_UNSUPPORTED: 'true' }],
  ])('%s warns on every call', async ([, env], { scene }) => {
    const shell = await start(scene);
    scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, HOME_CONFIG);
    expect(await shell('kubectl get; kubectl get', { env })).toMatchObject({
      stdout: 'v1.35.2 get\nv1.35.2 get\n',
      stderr: warnings('does not fit', 2),
    });
    const refused = await shell('kubectl get', { env: { ...env, ...STRICT.env } });
    expectRefusal(refused, /does not fit/);
    expect(refused.stderr).not.toMatch(/unsupported/i);
  });

  test('two clusters behind one address each get their own kubectl', async ({ scene }) => {
    const shell = await start(scene);
    const gateway = await scene.cluster('', {
      intercept: ({ headers }, response) =>
        answer(response, 200, JSON.stringify({ gitVersion: headers.authorization.slice('Bearer '.length) })),
    });
    const contextOf = (token) => ({ ...gateway, user: { token } });
    scene.kubeconfig({ a: contextOf('v1.35.1'), b: contextOf('v1.30.1') }, HOME_CONFIG);
    const { stdout } = await shell('kubectl get; kubectl get --context b; kubectl get', STRICT);
    expect(stdout.match(/^\S+/gm)).toEqual(['v1.35.2', 'v1.30.14', 'v1.35.2']);
  });

  test('a kubeconfig in a pipe warns, and a damaged one too', async ({ scene }) => {
    const shell = await start(scene);
    scene.write('work/broken', 'users: [');
    for (const [script, cause] of [
      ['kubectl --kubeconfig <(echo) get', 'is a pipe'],
      ['echo | KUBECONFIG=/dev/stdin kubectl get', 'is a pipe'],
      ['kubectl --kubeconfig broken get', 'not valid YAML'],
    ]) {
      expect(await shell(`${script}; ${script}`)).toMatchObject({ code: 0, stderr: warnings(cause, 2) });
      expectRefusal(await shell(script, STRICT), new RegExp(cause));
    }
  });

  test('calls that need no cluster run in silence, under strict too', async ({ scene }) => {
    const shell = await start(scene);
    const runs = writePlugin(scene, 'bin/login');
    const prod = await scene.cluster('v1.30.1');
    scene.kubeconfig({ prod: { ...prod, user: execUser('login') } }, HOME_CONFIG);
    scene.write('bin/kubectl-ctx', '#!/bin/sh\n');
    const calls = [
      'kubectl config view',
      'kubectl ctx',
      'kubectl __complete get po',
      `KUBERNETES_EXEC_INFO='{"kind":"ExecCredential"}' kubectl get`,
      'kubectl --kubeconfig missing get',
      'kubectl --context unknown get',
      'kubectl create secret generic x --dry-run=client -o yaml',
      'kubectl label --local -f app.yaml a=b',
    ];
    const { stdout, stderr } = await shell(calls.join('\n'), STRICT);
    expect([stdout.match(/^\S+/gm), stderr]).toEqual([calls.map(() => 'v1.35.2'), '']);
    expect([prod.requests, runs()]).toEqual([[], []]);
  });

  test('a command that makes no request gets the last known kubectl, and one that does is probed', async ({
    scene,
  }) => {
    const [shell, prod] = [await start(scene), await scene.cluster('v1.30.1')];
    scene.kubeconfig({ prod }, HOME_CONFIG);
    await shell('kubectl create job x --from=cronjob/y --dry-run=client');
    age(shell, 300_000);
    expect(await shell('kubectl create cm x --dry-run=client')).toMatchObject({
      stdout: expect.stringMatching(/^v1.30.14/),
      stderr: '',
    });
    expect(prod.requests).toHaveLength(1);
  });

  test('Tab does not read the kubeconfig again, until the server has told its version', async ({ scene }) => {
    const shell = await start(scene);
    const user = { tokenFile: scene.write('work/token', TOKEN) };
    scene.kubeconfig({ prod: { ...(await scene.cluster('v1.30.1')), user } }, HOME_CONFIG);
    const tab = async () => (await shell('kubectl __complete get po')).stdout.split(' ')[0];
    expect(await tab()).toBe('v1.35.2');
    await shell('kubectl get --context prod');
    expect(await tab()).toBe('v1.30.14');
    // A call that read the kubeconfig would now fail to find its cluster, and run the default.
    rmSync(user.tokenFile);
    expect(await tab()).toBe('v1.30.14');
  });

  describe('a kuberc default that applies', () => {
    const options = [{ name: 'interactive', default: 'true' }];
    const kuberc = stringify({
      apiVersion: 'kubectl.config.k8s.io/v1beta1',
      kind: 'Preference',
      defaults: [{ command: 'delete', options }],
    });

    test.for([
      ['v1.33.1', {}, 'v1.34.5', undefined, 'v1.33.9'],
      ['v1.31.1', {}, 'v1.34.5', 'reads only from 1.34', 'v1.31.9'],
      ['v1.33.1', { KUBECTL_SKEW_VERSION: '1.33' }, 'v1.33.9', 'kuberc is ignored', 'v1.33.9'],
    ])('for %s with %j runs %s', async ([version, env, expected, cause, other], { scene }) => {
      const shell = await start(scene);
      scene.kubeconfig({ prod: await scene.cluster(version) }, HOME_CONFIG);
      scene.write('home/.kube/kuberc', kuberc);
      const others = await shell('kubectl get; kubectl delete --interactive=false; kubectl delete -i', {
        env,
      });
      expect([others.stdout.match(/^\S+/gm), others.stderr]).toEqual([[other, other, other], '']);
      expect(await shell('kubectl delete; kubectl delete', { env })).toMatchObject({
        stdout: `${expected} delete\n`.repeat(2),
        stderr: cause ? warnings(cause, 2) : '',
      });
      const strict = { env: { ...env, ...STRICT.env } };
      if (cause) expectRefusal(await shell('kubectl delete', strict), /KUBERC=off/);
      expect((await shell('kubectl delete --help', strict)).code).toBe(0);
      expect(await shell('KUBERC=off kubectl delete', strict)).toMatchObject({
        stdout: `${other} delete\n`,
        stderr: '',
      });
    });
  });
});

test('kuberc is ignored, with a warning, if the mirror has no kubectl that reads it', async ({ scene }) => {
  await scene.mirror(['v1.31.9']);
  const shell = await dispatching(scene);
  scene.kubeconfig({ prod: await scene.cluster('v1.31.1') }, HOME_CONFIG);
  scene.write('home/.kube/kuberc', {
    apiVersion: 'kubectl.config.k8s.io/v1beta1',
    kind: 'Preference',
    aliases: [{ name: 'pods', command: 'get' }],
  });
  expect(await shell('kubectl pods; kubectl pods')).toMatchObject({
    stdout: 'v1.31.9 pods\n'.repeat(2),
    stderr: warnings('kuberc is ignored', 2),
  });
});

test('--kuberc needs a kubectl that knows the flag, and a dry run that only kuberc asks for is checked', async ({
  scene,
}) => {
  const shell = await dispatching(scene);
  scene.kubeconfig({ prod: await scene.cluster('v1.33.1') }, HOME_CONFIG);
  scene.write('work/kuberc', {
    apiVersion: 'kubectl.config.k8s.io/v1beta1',
    kind: 'Preference',
    defaults: [{ command: 'create namespace', options: [{ name: 'dry-run', default: 'client' }] }],
  });
  expectRefusal(
    await shell('KUBERC=kuberc KUBECTL_SKEW_VERSION=1.33 kubectl create ns x', STRICT),
    /KUBERC=off/,
  );
  expect((await shell('kubectl get --kuberc kuberc')).stdout).toMatch(/^v1.34.5/);
});

test('strict refuses if an ignored kuberc names an unknown context, as kubectl would use the current one', async ({
  scene,
}) => {
  const shell = await dispatching(scene, { version: '1.31', strict: true });
  scene.kubeconfig({ prod: await scene.cluster('v1.35.1') }, HOME_CONFIG);
  scene.write('home/.kube/kuberc', {
    apiVersion: 'kubectl.config.k8s.io/v1beta1',
    kind: 'Preference',
    defaults: [{ command: 'delete', options: [{ name: 'context', default: 'staging' }] }],
  });
  expectRefusal(await shell('kubectl delete pod x'), /KUBERC=off/);
});

test('the command line downloads its default for a command that makes no request', async ({ scene }) => {
  scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, HOME_CONFIG);
  expect(await scene.cli(['kubectl', 'label', '--local'])).toMatchObject({
    stdout: 'v1.34.5 label --local\n',
    stderr: '',
  });
});
