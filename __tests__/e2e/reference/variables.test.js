import { describe, expect } from 'vitest';
import { standIn } from '../../support/binaries.js';
import { DISPATCHERS, dispatching } from '../../support/dispatch.js';
import { execUser, writePlugin } from '../../support/plugin.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const AT_33 = { 'cluster-version': '1.33.5' };
const SECRET = 'mirror-secret-1';

test.for([
  [{ MAX_SKEW: '0' }, { version: '1.32' }, /does not fit/],
  [{ SIGNATURE: 'require' }, {}, /no signature/],
  [{ ALLOW_DOWNLOAD: 'False' }, {}, /KUBECTL_SKEW_ALLOW_DOWNLOAD is false/],
  [{ CHECKSUM: '0'.repeat(64) }, {}, /was expected/],
  [{ DOWNLOAD_TIMEOUT: 'soon' }, {}, /KUBECTL_SKEW_DOWNLOAD_TIMEOUT "soon" is not valid/],
  [{ PATCH: 'zero' }, {}, 'v1.33.0'],
  [{ PATCH: 'zero' }, { patch: 'latest' }, 'v1.33.9'],
  [{ PATCH: ' ' }, {}, 'v1.33.9'],
  [{ VERSION: '1.32' }, {}, 'v1.32.3'],
  [{ VERSION: '1.32' }, { 'version-file': 'pin' }, 'v1.34.5'],
  [{ VERSION_FILE: 'pin' }, {}, 'v1.34.5'],
])('in the action, %j with %j gives %s', async ([variables, inputs, expected], { scene }) => {
  scene.write('work/pin', '1.34');
  const env = Object.fromEntries(
    Object.entries(variables).map(([name, text]) => [`KUBECTL_SKEW_${name}`, text]),
  );
  const result = await scene.action({ ...AT_33, ...inputs }, { env });
  if (expected instanceof RegExp) expectFailure(result, expected);
  else expectSuccess(result, { 'kubectl-version': expected });
});

test('the cache and the verbose log can be set for the action too', async ({ scene }) => {
  const env = { KUBECTL_SKEW_CACHE_DIR: scene.at('own'), KUBECTL_SKEW_VERBOSE: 'true' };
  const { outputs, log } = await scene.action(AT_33, { env });
  expect(outputs['kubectl-path']).toContain(scene.at('own'));
  expect(log).toMatch(/^GET http/m);
  expect(log).toContain('from the environment: KUBECTL_SKEW_CACHE_DIR, KUBECTL_SKEW_VERBOSE');
});

test("a flag wins, then our variable, then kuberlr's", async ({ scene }) => {
  const [, ours, flag] = await Promise.all(
    ['v1.33.1', 'v1.33.2', 'v1.33.3'].map((version) => scene.mirror([version])),
  );
  const latest = async (env, ...args) => (await scene.cli(['list', '--remote', ...args], { env })).stdout;
  const env = { KUBECTL_SKEW_MIRROR: ours.url };
  expect([await latest(), await latest(env), await latest(env, '--mirror', flag.url)].join('')).toBe(
    'v1.33.1\nv1.33.2\nv1.33.3\n',
  );
});

test('an unknown variable warns, and its value is not shown', async ({ scene }) => {
  const env = { KUBECTL_SKEW_MIROR_TOKEN: SECRET };
  const result = await scene.action(AT_33, { env });
  expectSuccess(result, {}, /"KUBECTL_SKEW_MIROR_TOKEN".*Did you mean KUBECTL_SKEW_MIRROR_TOKEN/);
  const { stderr } = await scene.cli(['kubectl', 'get'], { env });
  expect(stderr).toMatch(/warning: .*KUBECTL_SKEW_MIROR_TOKEN/);
  expect(result.log + stderr).not.toContain(SECRET);
});

describe('the token', () => {
  const env = { KUBECTL_SKEW_MIRROR_TOKEN: SECRET };
  const shownTo = ({ requests }) => new Set(requests.map(({ headers }) => headers.authorization));

  test('goes to the mirror, masked, and not to a credential plugin', async ({ scene }) => {
    const [runs, mirror] = [writePlugin(scene, 'bin/login'), await scene.mirror()];
    const kubeconfig = scene.kubeconfig({ prod: { ...(await scene.cluster()), user: execUser('login') } });
    expect((await scene.action({ kubeconfig }, { env })).masks).toContain(SECRET);
    expect(shownTo(mirror)).toEqual(new Set([`Bearer ${SECRET}`]));
    expect(runs()).toHaveLength(1);
    expect(JSON.stringify(runs())).not.toContain(SECRET);
  });

  test("of the admin's mirror does not go to the job's own", async ({ scene }) => {
    const [own, admins] = await Promise.all([scene.mirror(), scene.mirror()]);
    expectSuccess(await scene.action(AT_33, { env: { ...env, KUBECTL_SKEW_MIRROR: admins.url } }), {});
    expect(shownTo(own)).toEqual(new Set([undefined]));
  });

  test.for([
    ["our step's variable", {}, env, {}, undefined],
    ["the job's variable", {}, env, env, undefined],
    ['an input', { 'mirror-token': SECRET }, {}, {}, undefined],
    [
      'an input',
      { 'mirror-token': SECRET },
      {},
      { KUBECTL_SKEW_MIRROR_TOKEN: 'their-own' },
      'Bearer their-own',
    ],
  ])(
    "from %s does not go to a later step's mirror, case %#",
    async ([, inputs, ofStep, later, expected], { scene }) => {
      const [first, other] = await Promise.all([scene.mirror(), scene.mirror()]);
      const shell = await dispatching(
        scene,
        { mirror: '', ...inputs },
        { env: { ...ofStep, KUBECTL_SKEW_MIRROR: first.url } },
      );
      scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, 'home/.kube/config');
      await shell('kubectl get', { env: { ...later, KUBECTL_SKEW_MIRROR: other.url } });
      expect([shownTo(first), shownTo(other)]).toEqual([new Set([`Bearer ${SECRET}`]), new Set([expected])]);
    },
  );

  test.for(DISPATCHERS)(
    'does not reach a plugin through the kubectl that %s starts',
    async ([, start], { scene }) => {
      await scene.mirror({ 'v1.35.2': standIn('v1.35.2', { otherwise: 'env' }) });
      const { stdout } = await (await start(scene))('kubectl get', { env });
      expect(stdout).toContain('HOME=');
      expect(stdout).not.toContain(SECRET);
    },
  );
});

test.for(DISPATCHERS)('%s obeys a variable that is set for one call', async ([, start], { scene }) => {
  const shell = await start(scene);
  scene.kubeconfig({ prod: await scene.cluster('v1.34.1') }, 'home/.kube/config');
  const { stdout } = await shell('kubectl get; KUBECTL_SKEW_MAX_SKEW=0 kubectl get');
  expect(stdout).toBe('v1.35.2 get\nv1.34.5 get\n');
});

test("the step's input wins over a later step's variable", async ({ scene }) => {
  const shell = await dispatching(scene, { 'max-skew': 1 });
  scene.kubeconfig({ prod: await scene.cluster('v1.34.1') }, 'home/.kube/config');
  expect((await shell('KUBECTL_SKEW_MAX_SKEW=0 kubectl get')).stdout).toBe('v1.35.2 get\n');
});

test.for(DISPATCHERS)(
  '%s runs nothing that a variable forbids, nor with a bad one',
  async ([, start], { scene }) => {
    const shell = await start(scene);
    scene.kubeconfig({ prod: await scene.cluster('v1.35.1') }, 'home/.kube/config');
    for (const variable of ['SIGNATURE=require', 'MAX_SKEW=5', 'VERSION_FILE=missing']) {
      const { code, stdout, stderr } = await shell(`KUBECTL_SKEW_${variable} kubectl get`);
      expect([code > 0, stdout, stderr]).toEqual([true, '', expect.stringContaining('error: ')]);
    }
  },
);
