// What a call needs a server or a mirror to show. ../../policy/call.test.js has the rule itself.
import { rmSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { standIn } from '../../support/binaries.js';
import { TOKEN } from '../../support/cluster.js';
import {
  age,
  DISPATCHERS,
  dispatching,
  expectRefusal,
  QUIET,
  STRICT,
  scripted,
  warned,
} from '../../support/dispatch.js';
import { answer, freePort, silent } from '../../support/listen.js';
import { execUser, writePlugin } from '../../support/plugin.js';
import { test } from '../../support/test.js';

const HOME_CONFIG = 'home/.kube/config';
const versionsIn = (stdout) => stdout.match(/^v\S+/gm);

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
    expect(await shell('kubectl get')).toMatchObject(warned(/refused.*v1.35.2, which may not fit/));
    const override = start === dispatching ? 'the input allow-unsupported' : 'KUBECTL_SKEW_ALLOW_UNSUPPORTED';
    expectRefusal(await shell('kubectl apply'), new RegExp(`refused.*is running.*set ${override} to true`));
    await scene.cluster('v1.30.1', { port });
    expect(await shell('kubectl apply')).toMatchObject({ ...QUIET, stdout: 'v1.30.14 apply\n' });
  });

  test('a time-out is remembered for 30 s with its cause, but refuses no call without a new try', async ({
    scene,
  }) => {
    const [shell, server] = [await start(scene), await firewall(scene)];
    scene.kubeconfig({ prod: server }, HOME_CONFIG);
    const env = { KUBECTL_SKEW_TIMEOUT: '0.5' };
    expect(await shell('kubectl get; kubectl get', { env })).toMatchObject({
      ...warned('timed out'),
      stdout: 'v1.35.2 get\nv1.35.2 get\n',
    });
    expect(server.connections).toBe(1);
    age(shell, 30_000);
    await shell('kubectl get', { env });
    expect(server.connections).toBe(2);
    expectRefusal(await shell('kubectl apply', { env }), /timed out/);
    expect(server.connections).toBe(3);
  });

  test('a failed download is remembered for reads, until a kubectl that fits arrives', async ({ scene }) => {
    const [mirror, shell] = [await scene.mirror(), await start(scene)];
    scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, HOME_CONFIG);
    mirror.intercept = (_, response) => answer(response, 400);
    const failed = { ...warned(/400 Bad Request.*does not fit/), stdout: 'v1.35.2 get\n' };
    expect(await shell('kubectl get')).toMatchObject(failed);
    mirror.requests.length = 0;
    expect(await shell('kubectl get')).toMatchObject(failed);
    expect(mirror.requests).toEqual([]);
    expectRefusal(await shell('kubectl apply'), /400 Bad Request/);
    expect(mirror.requests).not.toEqual([]);
    scene.write('system/kubectl1.30.2', standIn('v1.30.2'));
    expect(await shell('kubectl get')).toMatchObject({ ...QUIET, stdout: 'v1.30.2 get\n' });
  });

  test('two clusters behind one address each get their own kubectl', async ({ scene }) => {
    const shell = await start(scene);
    const gateway = await scene.cluster('', {
      intercept: ({ headers }, response) =>
        answer(response, 200, JSON.stringify({ gitVersion: headers.authorization.slice('Bearer '.length) })),
    });
    const contextOf = (token) => ({ ...gateway, user: { token } });
    const c = { ...gateway, user: { tokenFile: scene.write('work/token', 'v1.35.1') } };
    scene.kubeconfig({ a: contextOf('v1.35.1'), b: contextOf('v1.30.1'), c }, HOME_CONFIG);
    const { stdout } = await shell(`kubectl get; kubectl get --context b; kubectl get
      kubectl apply --context c; echo v1.30.1 >token; kubectl apply --context c`);
    expect(versionsIn(stdout)).toEqual(['v1.35.2', 'v1.30.14', 'v1.35.2', 'v1.35.2', 'v1.30.14']);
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
      'kubectl --kubeconfig missing apply',
      'kubectl --context unknown apply',
      'kubectl create secret generic x --dry-run=client -o yaml',
      'kubectl label --local -f app.yaml a=b',
    ];
    const result = await shell(calls.join('\n'), STRICT);
    expect(result).toMatchObject(QUIET);
    expect(versionsIn(result.stdout)).toEqual(calls.map(() => 'v1.35.2'));
    expect([prod.requests, runs()]).toEqual([[], []]);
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
});

test('a server that has answered before may take longer than 2 s to connect', async ({ scene }) => {
  const [shell, prod] = [await scripted(scene), await scene.cluster('v1.30.1')];
  scene.kubeconfig({ prod }, HOME_CONFIG);
  await shell('kubectl get');
  age(shell, 300_000);
  const [handshake] = prod.server.listeners('connection');
  prod.server.off('connection', handshake);
  prod.server.on('connection', (socket) => setTimeout(() => handshake.call(prod.server, socket), 2500));
  expect(await shell('kubectl get')).toMatchObject({ ...QUIET, stdout: 'v1.30.14 get\n' });
});

test('a last known version runs a read, and never a write', async ({ scene }) => {
  const [shell, prod] = [await scripted(scene), await scene.cluster('v1.30.1')];
  scene.kubeconfig({ prod }, HOME_CONFIG);
  await shell('kubectl get');
  age(shell, 300_000);
  await prod.close();
  expect(await shell('kubectl get')).toMatchObject({
    ...warned(/last known version, v1.30.1/),
    stdout: 'v1.30.14 get\n',
  });
  expectRefusal(await shell('kubectl apply'), /may not fit/);
});

test('a damaged kubeconfig runs a read, and refuses a write', async ({ scene }) => {
  const shell = await dispatching(scene);
  scene.write('work/broken', 'users: [');
  expect(await shell('kubectl --kubeconfig broken get')).toMatchObject(warned('not valid YAML'));
  expectRefusal(await shell('kubectl --kubeconfig broken apply'), /not valid YAML/);
});

describe('a remembered version', () => {
  test("from the step's probe serves the first calls", async ({ scene }) => {
    const prod = await scene.cluster('v1.30.1');
    scene.kubeconfig({ prod }, HOME_CONFIG);
    const shell = await dispatching(scene);
    expect(versionsIn((await shell('kubectl apply; kubectl get')).stdout)).toEqual(['v1.30.14', 'v1.30.14']);
    expect(prod.requests).toHaveLength(1);
  });

  test('serves no write whose kubectl would not outlast an upgrade', async ({ scene }) => {
    scene.write('system/kubectl1.32.3', standIn('v1.32.3'));
    const [shell, old] = [await dispatching(scene), await scene.cluster('v1.33.1')];
    scene.kubeconfig({ prod: old }, HOME_CONFIG);
    expect((await shell('kubectl apply')).stdout).toBe('v1.32.3 apply\n');
    await old.close();
    await scene.cluster('v1.34.1', { port: old.port });
    expect(await shell('kubectl get; kubectl apply')).toMatchObject({
      ...QUIET,
      stdout: 'v1.32.3 get\nv1.35.2 apply\n',
    });
  });
});

test.for([[{ 'cluster-version': '1.30' }, 'v1.30.14 apply\n'], [{ 'cluster-version': '1.30 1.31' }], [{}]])(
  'for a server that forbids /version, a write with %j runs as %j',
  async ([inputs, stdout], { scene }) => {
    const shell = await dispatching(scene, inputs);
    const prod = await scene.cluster('', { intercept: (_, response) => answer(response, 403) });
    scene.kubeconfig({ prod }, HOME_CONFIG);
    const result = await shell('kubectl apply');
    if (stdout) expect(result).toMatchObject({ ...QUIET, stdout });
    else expectRefusal(result, /403 Forbidden.*in the input cluster-version/);
  },
);

describe('a command that makes no request', () => {
  const CALLS = 'kubectl create cm x --dry-run=client; kubectl get --help; kubectl version --client';
  const clientsIn = (stdout) => stdout.match(/v1\.\d+\.\d+/g);

  test('gets a local kubectl for the last known version, else the default', async ({ scene }) => {
    const [shell, prod] = [await dispatching(scene), await scene.cluster('v1.30.1')];
    scene.kubeconfig({ prod }, HOME_CONFIG);
    expect(clientsIn((await shell(CALLS)).stdout)).toEqual(Array(3).fill('v1.35.2'));
    await shell('kubectl create job x --from=cronjob/y --dry-run=client');
    age(shell, 300_000);
    const result = await shell(CALLS);
    expect(result).toMatchObject(QUIET);
    expect(clientsIn(result.stdout)).toEqual(Array(3).fill('v1.30.14'));
    expect(prod.requests).toHaveLength(1);
  });

  test.for([['label', '--local'], ['--help']])(
    'downloads the default on a laptop: %s',
    async (args, { scene }) => {
      scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, HOME_CONFIG);
      expect(await scene.cli(['kubectl', ...args])).toMatchObject({
        stdout: `v1.34.5 ${args.join(' ')}\n`,
        stderr: '',
      });
    },
  );
});

test('set --local gets the kubectl that fits, and the default in silence only if no cluster answers', async ({
  scene,
}) => {
  const shell = await dispatching(scene);
  const down = { url: `https://127.0.0.1:${await freePort()}` };
  scene.kubeconfig({ prod: await scene.cluster('v1.30.1'), down }, HOME_CONFIG);
  const call = 'kubectl set image --local -f pod.json app=new -o yaml';
  const result = await shell(`${call}; ${call} --context down`);
  expect(result).toMatchObject(QUIET);
  expect(versionsIn(result.stdout)).toEqual(['v1.30.14', 'v1.35.2']);
});

describe('kuberc', () => {
  function writeKuberc(scene, fields, path = 'home/.kube/kuberc') {
    scene.write(path, { apiVersion: 'kubectl.config.k8s.io/v1beta1', kind: 'Preference', ...fields });
  }
  const byDefault = (command, name, value) => ({
    defaults: [{ command, options: [{ name, default: value }] }],
  });

  test('narrows the window for the commands that it affects', async ({ scene }) => {
    const shell = await scripted(scene);
    scene.kubeconfig({ prod: await scene.cluster('v1.33.1') }, HOME_CONFIG);
    writeKuberc(scene, byDefault('delete', 'interactive', 'true'));
    const result = await shell('kubectl get; kubectl delete -i; KUBERC=off kubectl delete; kubectl delete');
    expect(result).toMatchObject(QUIET);
    expect(versionsIn(result.stdout)).toEqual(['v1.33.9', 'v1.33.9', 'v1.33.9', 'v1.34.5']);
  });

  test.for([
    ['delete', 'namespace', 'shop', 'refused'],
    ['delete', 'interactive', 'true', 'refused'],
    ['delete', 'interactive', 'false', 'runs'],
    ['delete', 'wait', 'true', 'runs'],
    ['delete', 'wait', 'false', 'refused'],
    ['delete', 'context', 'unknown', 'refused'],
    ['get', 'output', 'wide', 'warns'],
    ['get', 'namespace', 'shop', 'refused'],
    ['get -A', 'namespace', 'shop', 'warns'],
  ])(
    'that no fitting kubectl reads: %s with --%s=%s %s',
    async ([command, name, value, result], { scene }) => {
      const shell = await dispatching(scene, { version: '1.31', 'allow-unsupported': true });
      scene.kubeconfig({ prod: await scene.cluster('v1.31.1') }, HOME_CONFIG);
      writeKuberc(scene, byDefault(command, name, value));
      const ran = { ...QUIET, stdout: `v1.31.9 ${command}\n` };
      const call = await shell(`kubectl ${command}`);
      if (result === 'refused') expectRefusal(call, /reads only from 1.34.*set KUBERC=off\./);
      else expect(call).toMatchObject(result === 'runs' ? ran : { ...ran, ...warned('kuberc is ignored') });
      expect(await shell(`KUBERC=off kubectl ${command}`)).toMatchObject(ran);
    },
  );

  test('a kubectl that reads it but does not fit is neither downloaded nor run', async ({ scene }) => {
    const mirror = await scene.mirror();
    scene.kubeconfig({ prod: await scene.cluster('v1.31.1') }, HOME_CONFIG);
    const shell = await dispatching(scene);
    writeKuberc(scene, { aliases: [{ name: 'pods', command: 'get' }] });
    expect(await shell('kubectl pods')).toMatchObject({
      ...warned('kuberc is ignored'),
      stdout: 'v1.31.9 pods\n',
    });
    expect(mirror.downloads()).toHaveLength(1);
  });

  test('--kuberc needs a kubectl that knows the flag, and a dry run that only kuberc asks for is checked', async ({
    scene,
  }) => {
    const shell = await dispatching(scene);
    scene.kubeconfig({ prod: await scene.cluster('v1.33.1') }, HOME_CONFIG);
    writeKuberc(scene, byDefault('create namespace', 'dry-run', 'client'), 'work/kuberc');
    expectRefusal(await shell('KUBERC=kuberc KUBECTL_SKEW_VERSION=1.33 kubectl create ns x'), /KUBERC=off/);
    expect((await shell('kubectl get --kuberc kuberc')).stdout).toMatch(/^v1.34.5/);
  });
});
