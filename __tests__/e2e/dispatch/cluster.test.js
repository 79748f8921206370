// A call goes by the cluster that client-go finds. The official kubectl is the judge.
import { mkdirSync, symlinkSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { officialPath } from '../../support/binaries.js';
import { AUTH, kubeconfigOf, TOKEN } from '../../support/cluster.js';
import { DISPATCHERS, dispatching, expectRefusal, QUIET, STRICT, warned } from '../../support/dispatch.js';
import { CAN_ISOLATE, inPod } from '../../support/isolation.js';
import { binaryUrl } from '../../support/mirror.js';
import { base64, ca, certificate, clientPair } from '../../support/pki.js';
import { test } from '../../support/test.js';

const HOME_CONFIG = 'home/.kube/config';
const [renewedPair, bobsPair] = await Promise.all(
  ['admin', 'bob'].map((name) => certificate(name, { issuer: ca })),
);
const KUBECTLS = { a: 'v1.30.14', b: 'v1.28.15', master: 'v1.33.9', pod: 'v1.23.17' };

/** Starts the clusters. Returns a function that checks that both kubectl and dispatch go to the one that it names. */
async function arrange(scene) {
  const shell = await dispatching(scene, { strict: true, 'max-skew': 0 });
  const clusters = {
    a: await scene.cluster('v1.30.1'),
    b: await scene.cluster('v1.28.1'),
    master: await scene.cluster('v1.33.1', { plain: true, auth: () => true }),
    pod: await scene.cluster('v1.23.1'),
  };
  async function expectCluster(script, name, { env, ...options } = {}) {
    const all = { ...options, env: { KUBERNETES_MASTER: clusters.master.url, ...env } };
    const theirs = await shell(script.replaceAll('kubectl', officialPath('v1.35.2')), all);
    const asked = Object.keys(clusters).filter((each) => clusters[each].requests.splice(0).length > 0);
    expect(asked, theirs.stderr).toEqual([name]);
    const ours = await shell(script, all);
    expect([/^v\S+(?= version)/m.exec(ours.stdout)?.[0], ours.stderr]).toEqual([KUBECTLS[name], '']);
  }
  return { ...clusters, shell, expectCluster };
}

const withContext = (context, more) => ({
  'current-context': 'work',
  contexts: [{ name: 'work', context }],
  ...more,
});

test.for([
  ['no kubeconfig', undefined],
  ['no current context', { contexts: [{ name: 'work', context: {} }] }],
  ['a context with no cluster', withContext({ namespace: 'shop' })],
  ['a context whose cluster was deleted', withContext({ cluster: 'gone' })],
  ['a cluster with no server', withContext({ cluster: 'c' }, { clusters: [{ name: 'c', cluster: {} }] })],
])('with %s, KUBERNETES_MASTER is the server', async ([, kubeconfig], { scene }) => {
  const { expectCluster } = await arrange(scene);
  if (kubeconfig) scene.write(HOME_CONFIG, kubeconfig);
  await expectCluster('kubectl version', 'master');
});

test('a server that is not a URL is blamed on the place that names it', async ({ scene }) => {
  const shell = await dispatching(scene, { strict: true });
  expectRefusal(await shell('KUBERNETES_MASTER=ftp://x kubectl get'), /KUBERNETES_MASTER is not a URL/);
  expectRefusal(await shell('kubectl get -s ftp://x'), /--server is not a URL/);
});

test('a choice is not remembered for another KUBERNETES_MASTER', async ({ scene }) => {
  const { shell, expectCluster } = await arrange(scene);
  await expectCluster('kubectl version', 'master');
  const other = await scene.cluster('v1.30.1', { plain: true, auth: () => true });
  expect((await shell(`KUBERNETES_MASTER=${other.url} kubectl get`)).stdout).toBe('v1.30.14 get\n');
});

describe('a path names the file that kubectl opens', () => {
  test.for(['unset HOME', 'HOME='])('after %s, in the working directory', async (prepare, { scene }) => {
    const { a, b, expectCluster } = await arrange(scene);
    scene.kubeconfig({ a }, HOME_CONFIG);
    scene.kubeconfig({ b }, 'work/.kube/config');
    await expectCluster(`${prepare}; kubectl version`, 'b');
  });

  test('with no HOME, a step still reads nothing from the working directory', async ({ scene }) => {
    const cluster = await scene.cluster();
    scene.kubeconfig({ cluster }, 'work/.kube/config');
    await scene.action({}, { env: { HOME: undefined, KUBERNETES_MASTER: cluster.url } });
    expect(cluster.requests).toEqual([]);
  });

  test("with no HOME, the working directory's kuberc", async ({ scene }) => {
    const { a, shell } = await arrange(scene);
    scene.kubeconfig({ a }, 'work/.kube/config');
    scene.write('work/.kube/kuberc', {
      apiVersion: 'kubectl.config.k8s.io/v1beta1',
      kind: 'Preference',
      aliases: [{ name: 'v', command: 'version' }],
    });
    expect((await shell(`unset HOME; ${officialPath('v1.35.2')} v`)).stdout).toContain('v1.30.1');
    expectRefusal(await shell('unset HOME; kubectl v'), /relies on kuberc/);
  });

  test('the legacy file, which kubectl copies to ~/.kube/config', async ({ scene }) => {
    const { b, expectCluster } = await arrange(scene);
    scene.kubeconfig({ b }, 'home/.kube/.kubeconfig');
    await expectCluster('/bin/rm -f ~/.kube/config; kubectl version', 'b');
  });

  test.for([
    'kubectl version --kubeconfig link/../config',
    'KUBECONFIG=link/../config kubectl version',
    'KUBECONFIG=$PWD/link/../config kubectl version',
    'cd link; KUBECONFIG=../config kubectl version',
  ])('%s goes through the symbolic link', async (script, { scene }) => {
    const { a, b, expectCluster } = await arrange(scene);
    scene.kubeconfig({ a }, 'work/config');
    scene.kubeconfig({ b }, 'elsewhere/config');
    mkdirSync(scene.at('elsewhere/folder'));
    symlinkSync(scene.at('elsewhere/folder'), scene.at('work/link'));
    await expectCluster(script, 'b');
  });

  test("a path inside a kubeconfig starts from the shell's name for the working directory", async ({
    scene,
  }) => {
    const { b, expectCluster } = await arrange(scene);
    scene.kubeconfig({ b: { ...b, user: { tokenFile: '../token' } } }, 'elsewhere/folder/config');
    scene.write('work/token', TOKEN);
    symlinkSync(scene.at('elsewhere/folder'), scene.at('work/link'));
    await expectCluster('cd link; kubectl version --kubeconfig config', 'b');
  });

  test.for(['kubectl version --kubeconfig $name', 'KUBECONFIG=$name kubectl version'])(
    'a name that is not UTF-8 cannot be checked: %s',
    async (call, { scene }) => {
      const { b, shell } = await arrange(scene);
      scene.kubeconfig({ b }, 'work/config');
      const script = String.raw`name=$'caf\xe9'; /bin/cp config $name; ${call}`;
      expect((await shell(script.replace('kubectl', officialPath('v1.35.2')))).stdout).toContain('v1.28.1');
      expectRefusal(await shell(script), /is not UTF-8/);
    },
  );
});

describe.skipIf(!CAN_ISOLATE)('in a pod', () => {
  test.for([
    ['', 'pod'],
    ['--namespace shop', 'pod'],
    ['--request-timeout=0', 'pod'],
    ['--token TOKEN', 'pod'],
    ['--request-timeout=5s', 'master'],
    ['--request-timeout=+5s', 'master'],
    ['--as jane', 'master'],
    ['--disable-compression', 'master'],
  ])('with no kubeconfig, kubectl version %s goes to %s', async ([flags, name], { scene }) => {
    const { pod, expectCluster } = await arrange(scene);
    await expectCluster(`kubectl version ${flags.replace('TOKEN', TOKEN)}`, name, inPod(scene, pod));
  });

  test("a context that names only a namespace keeps the pod's own cluster", async ({ scene }) => {
    const { pod, expectCluster } = await arrange(scene);
    const script =
      'kubectl config set-context work --namespace shop; kubectl config use-context work; kubectl version';
    await expectCluster(script, 'pod', inPod(scene, pod));
  });

  test('a user that impersonates another loses it', async ({ scene }) => {
    const { pod, expectCluster } = await arrange(scene);
    scene.write(HOME_CONFIG, withContext({ user: 'u' }, { users: [{ name: 'u', user: { as: 'jane' } }] }));
    await expectCluster('kubectl version', 'master', inPod(scene, pod));
  });
});

describe.for(DISPATCHERS)('through %s', ([, start]) => {
  test('a flag that we do not know matters only if it could change the cluster', async ({ scene }) => {
    const shell = await start(scene);
    scene.kubeconfig({ a: await scene.cluster('v1.30.1'), b: await scene.cluster('v1.28.1') }, HOME_CONFIG);
    const { stdout, stderr } = await shell(
      'kubectl get --new x --context b; kubectl get --new=true --context b; kubectl get --new --context a',
      STRICT,
    );
    expect([stdout.match(/^\S+/gm), stderr]).toEqual([['v1.28.15', 'v1.28.15', 'v1.30.14'], '']);
    expectRefusal(await shell('kubectl get --new --context b', STRICT), /--flag=value.*"--new"/);
    expect(await shell('kubectl get --new --context b')).toMatchObject({
      ...warned(/may not fit.*--flag=value/),
      stdout: expect.stringMatching(/^v1.35.2/),
    });
  });

  test('a cluster that is replaced within the five minutes is not taken for a second server', async ({
    scene,
  }) => {
    const [shell, old] = [await start(scene), await scene.cluster('v1.33.1')];
    scene.kubeconfig({ prod: old }, HOME_CONFIG);
    expect((await shell('kubectl get')).stdout).toBe('v1.33.9 get\n');
    await old.close();
    await scene.cluster('v1.29.1', { port: old.port });
    // This `version` rules out the remembered minor, so the server is asked again.
    const env = { ...STRICT.env, KUBECTL_SKEW_VERSION: '<1.33' };
    expect(await shell('kubectl get', { env })).toMatchObject({ stdout: 'v1.29.15 get\n', stderr: '' });
    expect(await shell('kubectl get', STRICT)).toMatchObject({ stdout: 'v1.29.15 get\n', stderr: '' });
  });

  const inShop = (config) => Object.assign(config.contexts[0].context, { namespace: 'shop' });
  const toProd = (config) => Object.assign(config, { 'current-context': 'prod' });
  const toOtherUser = (config) => Object.assign(config, { 'current-context': 'teleport' });
  const logInAs = (user) => (config) => Object.assign(config.users[0].user, user);
  const jwt = (claims) => `x.${Buffer.from(JSON.stringify(claims)).toString('base64url')}.x`;
  const pemOf = ({ cert, key }) => ({
    'client-certificate-data': base64(cert),
    'client-key-data': base64(key),
  });
  const oidcOf = (sub) => ({ name: 'oidc', config: { 'id-token': jwt({ sub, exp: 9e9 }) } });
  /** Moves the certificate and the token into files. */
  const toFiles =
    ({ cert }, sub) =>
    (config, scene) =>
      logInAs({
        token: undefined,
        tokenFile: scene.write('token', jwt({ sub })),
        'client-certificate-data': undefined,
        'client-certificate': scene.write('cert.pem', cert),
      })(config);
  const ALICE = { token: jwt({ sub: 'alice', exp: 1 }), ...pemOf(clientPair) };
  const renew = logInAs({ token: jwt({ sub: 'alice', exp: 2 }), ...pemOf(renewedPair) });

  test.for([
    [
      'the context is switched',
      'download',
      toProd,
      '',
      /"staging".*another server.*"prod".*run the command again/,
    ],
    ['the context is switched', 'probe', toProd, '', /"staging".*another server.*"prod"/],
    ['the user is switched', 'download', toOtherUser, '', /"staging".*another user.*"teleport"/],
    ["the token becomes Bob's", 'download', logInAs({ token: jwt({ sub: 'bob' }) }), '', /another user/],
    ["the certificate becomes Bob's", 'download', logInAs(pemOf(bobsPair)), '', /another user/],
    ["a file has Bob's token", 'download', toFiles(clientPair, 'bob'), '', /another user/],
    ["a file has Bob's certificate", 'download', toFiles(bobsPair, 'alice'), '', /another user/],
    ['the credentials move into files', 'download', toFiles(clientPair, 'alice'), ''],
    [
      'the token moves to OIDC',
      'download',
      logInAs({ token: undefined, 'auth-provider': oidcOf('alice') }),
      '',
    ],
    ['the namespace is switched', 'download', inShop, '', /namespace "shop" and not "default"/],
    ['the context is switched', 'download', toProd, ' --context staging'],
    ['the namespace is switched', 'download', inShop, ' -n bank'],
    ['the namespace is switched', 'download', inShop, ' -A'],
    ['the credentials are renewed', 'download', renew, ''],
  ])('when %s during the %s, case %#', async ([, during, change, flags, cause], { scene }) => {
    const [mirror, shell] = [await scene.mirror(), await start(scene)];
    const changeAt = (path) => (request) => {
      if (request.url !== path) return;
      change(config, scene);
      scene.write(HOME_CONFIG, config);
    };
    const staging = await scene.cluster('v1.30.1', {
      auth: AUTH.anyone,
      intercept: changeAt(during === 'probe' && '/version'),
    });
    mirror.intercept = changeAt(during === 'download' && binaryUrl('v1.30.14'));
    const config = kubeconfigOf({
      staging: { ...staging, user: { ...ALICE } },
      prod: await scene.cluster('v1.30.1'),
      teleport: staging,
    });
    scene.write(HOME_CONFIG, config);
    const result = await shell(`kubectl delete pod x${flags}`);
    if (cause) expectRefusal(result, cause);
    else expect(result).toMatchObject({ stdout: `v1.30.14 delete pod x${flags}\n`, ...QUIET });
  });
});
