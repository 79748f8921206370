import { chmodSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { stringify } from 'yaml';
import { officialPath } from '../../support/binaries.js';
import { kubeconfigOf, TOKEN } from '../../support/cluster.js';
import { CAN_ISOLATE, inPod } from '../../support/isolation.js';
import { base64 } from '../../support/pki.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const PLAIN = { dispatch: false };
const NONE = { 'kubectl-version': 'v1.35.2', 'cluster-version': '', supported: 'unknown' };
const FOUND = { 'kubectl-version': 'v1.33.9', 'cluster-version': 'v1.33.5', supported: 'true' };

async function officialVersion(scene, options) {
  const env = { KUBERNETES_MASTER: (await scene.cluster('', { plain: true })).url, ...options.env };
  return scene.run([officialPath('v1.33.9'), 'version'], { ...options, env });
}

describe('an empty kubeconfig input', () => {
  const EMPTY = /^kubeconfig is empty.*Correct the name.*fork's.*secrets.KUBECONFIG \|\| 'auto'/;

  test.for([
    {},
    { kubeconfig: ' \r\n' },
    { mode: 'matrix' },
    { version: '1.35' },
    { dispatch: false },
    { context: 'prod' },
    { 'export-kubeconfig': true },
    { 'export-kubeconfig': false },
    { 'allow-unsupported': true },
    { 'cluster-version': '1.33' },
    { 'cluster-version': '1.33', 'export-kubeconfig': true },
  ])("fails with %j, and the runner's own cluster is not asked", async (inputs, { scene }) => {
    const prod = await scene.cluster();
    scene.kubeconfig({ prod }, 'home/.kube/config');
    expectFailure(await scene.action({ kubeconfig: '', ...inputs }), EMPTY);
    expect(prod.requests).toEqual([]);
  });

  test('fails on a runner with no kubeconfig too', async ({ scene }) => {
    expectFailure(await scene.action({ kubeconfig: '' }), EMPTY);
  });

  test('is not used if cluster-version names the cluster, and later steps have none', async ({ scene }) => {
    expectSuccess(await scene.action({ kubeconfig: '', 'cluster-version': '1.33.5' }), FOUND);
  });

  test.for([{}, { kubeconfig: 'auto' }, { kubeconfig: 'Auto' }])('is not %j', async (inputs, { scene }) => {
    const result = await scene.action(inputs);
    expectSuccess(result, NONE);
    expect(result.notices).toEqual([]);
    scene.kubeconfig({ prod: await scene.cluster() }, 'home/.kube/config');
    expectSuccess(await scene.action(inputs), FOUND);
  });
});

describe('KUBECONFIG', () => {
  test.for([
    ['YAML', stringify],
    ['YAML that lost its line breaks', (config) => stringify(config).replace(/\s+/g, ' ')],
    ['JSON', JSON.stringify],
    ['base64', (config) => base64(stringify(config))],
    ['wrapped base64', (config) => base64(stringify(config)).replace(/.{76}/g, '$&\n')],
  ])('that holds %s warns, and is never shown', async ([, form], { scene }) => {
    const cluster = await scene.cluster();
    const KUBECONFIG = form(kubeconfigOf({ 'private-name': cluster }));
    const pieces = [TOKEN, 'private-name', cluster.url, ...KUBECONFIG.match(/[\w+]{20}/g)];
    const shownIn = (text) => pieces.filter((piece) => text.includes(piece));
    for (const inputs of [{}, { dispatch: false }]) {
      const result = await scene.action(inputs, { env: { KUBECONFIG } });
      expectSuccess(result, NONE, /KUBECONFIG.*(content|text|itself)/s);
      expect(shownIn(result.log + result.summary)).toEqual([]);
    }
    const { stderr } = await scene.cli(['install', '--verbose'], { env: { KUBECONFIG } });
    expect(stderr).toMatch(/warning: .*KUBECONFIG/);
    expect(shownIn(stderr)).toEqual([]);
  });

  test.for([
    '$HOME/.kube/config',
    // biome-ignore lint/suspicious/noTemplateCurlyInString: It is the shell's.
    '${HOME}/.kube/config',
    '~/.kube/config',
    '$(pwd)/config',
    '%USERPROFILE%\\.kube\\config',
    'gone:$GITHUB_WORKSPACE/config',
  ])('of %s warns that it was not expanded', async (KUBECONFIG, { scene }) => {
    scene.kubeconfig({ prod: await scene.cluster() }, 'home/.kube/config');
    const env = { KUBECONFIG };
    expect((await officialVersion(scene, { env })).stdout).not.toContain('Server Version');
    for (const inputs of [{}, { dispatch: false }]) {
      expectSuccess(await scene.action(inputs, { env }), NONE, /KUBECONFIG.*expand/s);
    }
  });

  test('may name a file that really has a $ in its name', async ({ scene }) => {
    scene.kubeconfig({ prod: await scene.cluster() }, 'work/$HOME/config');
    expectSuccess(await scene.action({}, { env: { KUBECONFIG: '$HOME/config' } }), FOUND);
  });

  test.for(['absent.yaml', 'no/folder/absent.yaml', 'absent.yaml:other.yaml'])(
    'of the missing %s warns',
    async (KUBECONFIG, { scene }) => {
      const env = { KUBECONFIG };
      expectSuccess(
        await scene.action({ dispatch: false }, { env }),
        NONE,
        /KUBECONFIG.*absent|absent.*KUBECONFIG/s,
      );
      expect((await scene.cli(['install'], { env })).stderr).toMatch(/warning: .*absent/);
    },
  );

  test.for([
    {},
    { dispatch: false, version: '1.35' },
    { dispatch: false, 'version-file': '.tool-versions' },
    { dispatch: false, 'cluster-version': '1.35' },
  ])('of a missing file is quiet with %j', async (inputs, { scene }) => {
    scene.write('work/.tool-versions', 'kubectl 1.35.2\n');
    const result = await scene.action(inputs, { env: { KUBECONFIG: 'absent.yaml' } });
    expectSuccess(result, { 'kubectl-version': 'v1.35.2' });
  });
});

// Root may enter any folder, but not from a user namespace of its own.
const IS_ROOT = process.getuid() === 0;
test.skipIf(IS_ROOT && !CAN_ISOLATE).for([
  ['the input', (path) => [{ kubeconfig: path }]],
  ['KUBECONFIG', (path) => [PLAIN, { KUBECONFIG: path }]],
  ['KUBECONFIG, after a good file', (path) => [PLAIN, { KUBECONFIG: `kubeconfig:${path}` }]],
  ['nothing but HOME', () => [PLAIN]],
])('a kubeconfig in a closed folder, named by %s, is an error', async ([, name], { scene }) => {
  const prod = await scene.cluster();
  scene.kubeconfig({ prod });
  const path = scene.kubeconfig({ prod }, 'home/.kube/config');
  const [inputs, env] = name(path);
  const wrap = IS_ROOT ? ['/usr/bin/unshare', '-U'] : [];
  chmodSync(scene.at('home/.kube'), 0);
  const [ours, theirs] = await Promise.all([
    scene.action(inputs, { env, wrap }),
    officialVersion(scene, { env: { KUBECONFIG: inputs?.kubeconfig, ...env }, wrap }),
  ]).finally(() => chmodSync(scene.at('home/.kube'), 0o700));
  expect(theirs.stderr).toMatch(/permission denied/);
  expectFailure(ours, /permission.*denied/i, path);
});

test.skipIf(IS_ROOT && !CAN_ISOLATE)('a closed home only warns under dispatch', async ({ scene }) => {
  await scene.mirror();
  chmodSync(scene.at('home'), 0);
  const result = await scene.action({}, { wrap: IS_ROOT ? ['/usr/bin/unshare', '-U'] : [] });
  chmodSync(scene.at('home'), 0o700);
  expectSuccess(result, NONE, /permission is denied.*HOME/);
});

test('a default kubeconfig with a cluster and no context warns, unless a later login may follow', async ({
  scene,
}) => {
  scene.write('home/.kube/config', { clusters: kubeconfigOf({ prod: await scene.cluster() }).clusters });
  expectSuccess(await scene.action(PLAIN), NONE, /no current-context/);
  expectSuccess(await scene.action(), NONE);
});

test('a variable in the input is named as not expanded', async ({ scene }) => {
  expectFailure(await scene.action({ kubeconfig: '$HOME/.kube/config' }), /not expanded/);
});

describe('a cluster and a user with no names', () => {
  const nameless = async (scene) => {
    const { clusters, users } = kubeconfigOf({ '': await scene.cluster() });
    return stringify({ clusters: [{ cluster: clusters[0].cluster }], users: [{ user: users[0].user }] });
  };

  test('are probed in the input, and exported so that kubectl reaches them', async ({ scene }) => {
    const after = await scene.action({ kubeconfig: await nameless(scene), 'export-kubeconfig': true });
    expectSuccess(after, FOUND);
    expect((await officialVersion(scene, { after })).stdout).toContain('Server Version: v1.33.5');
  });

  test('are probed by dispatch', async ({ scene }) => {
    const after = await scene.action();
    scene.write('home/.kube/config', await nameless(scene));
    const result = await scene.run(['sh', '-c', 'kubectl get'], { after });
    expect(result).toMatchObject({ stdout: 'v1.33.9 get\n', stderr: '' });
  });
});

describe.for([
  ['is not YAML', () => 'clusters: [\n', /not valid YAML/],
  ['has lost its current context', (config) => ({ ...config, contexts: [] }), /no contexts/],
  [
    'names a deleted context',
    (config) => ({ ...config, 'current-context': 'gone' }),
    /"gone" does not exist/,
  ],
  ['has lost its cluster', (config) => ({ ...config, clusters: [] }), /does not define/],
  [
    'names a deleted file',
    (config) => ({ ...config, users: [{ name: 'old', user: { tokenFile: 'gone' } }] }),
    /no such file/,
  ],
])('a default kubeconfig that %s', ([, damage, cause]) => {
  const leave = async (scene) =>
    scene.write('home/.kube/config', damage(kubeconfigOf({ old: await scene.cluster() })));

  test('only warns with version or dispatch', async ({ scene }) => {
    await leave(scene);
    for (const inputs of [{}, { strict: true }, { ...PLAIN, version: '1.35' }]) {
      expectSuccess(await scene.action(inputs), NONE, cause);
    }
  });

  test('fails otherwise', async ({ scene }) => {
    const kubeconfig = await leave(scene);
    for (const inputs of [PLAIN, { fallback: 'fail' }, { version: '1.35', kubeconfig }]) {
      expectFailure(await scene.action(inputs), cause);
    }
  });
});

test.skipIf(!CAN_ISOLATE)("in a pod, the step does not ask the pod's own cluster", async ({ scene }) => {
  const cluster = await scene.cluster();
  expectSuccess(await scene.action({}, inPod(scene, cluster)), NONE);
  expect(cluster.requests).toEqual([]);
});
