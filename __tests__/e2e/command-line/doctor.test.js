import { readFileSync, symlinkSync } from 'node:fs';
import { expect } from 'vitest';
import { standIn } from '../../support/binaries.js';
import { AUTH, TOKEN } from '../../support/cluster.js';
import { freePort } from '../../support/listen.js';
import { DIST } from '../../support/paths.js';
import { base64 } from '../../support/pki.js';
import { execUser } from '../../support/plugin.js';
import { startProxy } from '../../support/proxy.js';
import { test } from '../../support/test.js';

async function doctor(scene, args = [], env = {}) {
  const [text, data] = await Promise.all(
    [[], ['--json']].map((json) => scene.cli(['doctor', ...args, ...json], { env })),
  );
  expect([data.code, data.stderr, text.stderr]).toEqual([text.code, '', '']);
  return {
    code: text.code,
    text: text.stdout,
    report: JSON.parse(data.stdout),
    all: text.stdout + data.stdout,
  };
}

test('names the kubectl that install then takes, and downloads nothing', async ({ scene }) => {
  const [mirror, prod] = await Promise.all([scene.mirror(), scene.cluster()]);
  const file = scene.kubeconfig({ prod }, 'home/.kube/config');
  const { code, text, report } = await doctor(scene, ['--patch', 'cluster', '--max-skew', '1'], {
    KUBECTL_SKEW_TIMEOUT: '7',
  });
  expect(code).toBe(0);
  expect(report).toMatchObject({
    settings: [
      { name: 'patch', value: 'cluster', from: '--patch' },
      { name: 'mirror', from: 'KUBERLR_KUBEMIRRORURL' },
      { name: 'system-path' },
      { name: 'timeout', value: '7', from: 'KUBECTL_SKEW_TIMEOUT' },
    ],
    kubeconfigs: [file],
    contexts: [
      {
        user: { file },
        server: prod.url,
        proxy: 'none',
        credential: 'the token',
        probe: 'v1.33.5-eks-113cf36',
      },
    ],
    mirrors: [{ mirror: mirror.url, answers: true }],
    kubectls: [{ version: 'v1.33.5', source: 'download' }],
    problems: [],
  });
  expect(text).toMatch(/CA: +certificate-authority-data.*v1.33.5 would be downloaded/s);
  expect([mirror.downloads(), scene.files('cache')]).toEqual([[], []]);
  expect((await scene.cli(['install', '--patch', 'cluster'])).stdout).toContain('1.33.5');
});

test.for([
  ['refuses strangers', AUTH.token],
  ['tells strangers its version', (request) => !request.headers.authorization || AUTH.token(request)],
])('shows a stale token that hides a good one, on a server that %s', async ([, auth], { scene }) => {
  const prod = await scene.cluster('v1.33.5', { auth });
  const stale = scene.write('work/a.yaml', { users: [{ name: 'prod', user: { token: 'a-stale-token' } }] });
  const good = scene.kubeconfig({ prod }, 'work/b.yaml');
  const { code, text, report, all } = await doctor(scene, [], { KUBECONFIG: 'a.yaml:b.yaml' });
  expect(code).toBe(1);
  expect(text).toContain(`"prod" from ${stale}, which hides the one in ${good}`);
  expect(report.contexts).toMatchObject([
    { context: { file: good }, cluster: { file: good }, user: { file: stale } },
  ]);
  expect(report.problems).toEqual([
    expect.stringMatching(/refused the token of user "prod" in \S+a.yaml with 401/),
  ]);
  expect(all).not.toMatch(new RegExp(`a-stale-token|${TOKEN}`));
});

test('says why each local kubectl is taken or passed over', async ({ scene }) => {
  for (const version of ['1.30.1', '1.32.1', '1.33.1', '1.33.2'])
    scene.write(`system/kubectl${version}`, standIn(`v${version}`));
  scene.write('system/kubectl1.34.1', '#!/bin/sh\nexit 1\n');
  const { code, report } = await doctor(scene, ['--cluster-version', '1.33', '--version', '!=1.33.2']);
  expect(code).toBe(0);
  expect(report.local.map(({ version, taken, reason }) => `${version} ${taken} ${reason}`)).toEqual([
    expect.stringMatching(/v1.30.1 false .*supports only 1.32, 1.33, 1.34/),
    expect.stringMatching(/v1.32.1 false .*v1.33.1 ranks before it/),
    expect.stringMatching(/v1.33.1 true/),
    expect.stringMatching(/v1.33.2 false --version "!=1.33.2" does not allow it/),
    expect.stringMatching(/v1.34.1 false .*does not start/),
  ]);
});

test('asks every mirror, and one that fails is a problem', async ({ scene }) => {
  const [{ url }, down] = [await scene.mirror(), `http://127.0.0.1:${await freePort()}`];
  const { code, report } = await doctor(scene, ['1.33', '--mirror', url, '--mirror', down]);
  expect([code, report.mirrors.map(({ answers }) => answers)]).toEqual([1, [true, false]]);
  expect(report.problems).toEqual([expect.stringContaining('refused')]);
});

test.for([
  ['a damaged kubeconfig', ['--kubeconfig', 'broken'], {}, /not valid YAML/],
  ['a pin that does not fit', ['--cluster-version', '1.33', '--version', '1.29'], {}, /1.32, 1.33 or 1.34/],
  ['a bad variable', [], { KUBECTL_SKEW_PATCH: 'newest' }, /KUBECTL_SKEW_PATCH/],
  ['an unknown variable', [], { KUBECTL_SKEW_SKEW: '0' }, /KUBECTL_SKEW_SKEW/],
])('reports %s', async ([, args, env, pattern], { scene }) => {
  scene.write('work/broken', 'users: [');
  expect(await doctor(scene, args, env)).toMatchObject({
    code: 1,
    report: { problems: [expect.stringMatching(pattern)] },
  });
});

test('fetches no kubectl for a plugin, and prints no secret or command', async ({ scene }) => {
  const [mirror, proxy] = await Promise.all([scene.mirror(), scene.own(startProxy({ login: 'me:short' }))]);
  const cluster = { 'proxy-url': proxy.url.replace('//', '//me:short@') };
  const prod = {
    ...(await scene.cluster()),
    cluster,
    user: execUser('kubectl', { args: ['--token', TOKEN] }),
  };
  const kubeconfig = base64(readFileSync(scene.kubeconfig({ '##[error]\x1b[2J': prod })));
  const args = [
    '--kubeconfig',
    kubeconfig,
    '--mirror-token',
    'short',
    '--mirror',
    mirror.url.replace('//', '//me:short@'),
  ];
  const { report, all } = await doctor(scene, args);
  expect(report.contexts).toMatchObject([
    { proxy: `${proxy.url}, from proxy-url`, credential: 'the credential plugin "kubectl"' },
  ]);
  for (const text of ['short', TOKEN, kubeconfig.slice(0, 40), '##[', '\x1b'])
    expect(all).not.toContain(text);
  expect(mirror.downloads()).toEqual([]);
});

test('lets no linked kubectl download one as a plugin', async ({ scene }) => {
  const mirror = await scene.mirror();
  symlinkSync(`${DIST}/cli.js`, scene.at('bin/kubectl'));
  scene.kubeconfig(
    { prod: { ...(await scene.cluster()), user: execUser('kubectl', { args: ['oidc-login'] }) } },
    'home/.kube/config',
  );
  expect([(await doctor(scene)).code, mirror.downloads()]).toEqual([1, []]);
});

test('shows the last known version of a cluster that is down, and a file that is missing', async ({
  scene,
}) => {
  const prod = await scene.cluster('v1.30.1');
  scene.kubeconfig({ prod });
  const env = { KUBECONFIG: 'typo:kubeconfig' };
  await scene.cli(['kubectl', 'get'], { env });
  await prod.close();
  expect((await doctor(scene, [], env)).text).toMatch(
    /typo does not exist.*last known version of context "prod": v1.30.1/s,
  );
});
