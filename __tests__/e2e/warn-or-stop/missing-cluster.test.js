import { chmodSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { stringify } from 'yaml';
import { officialPath } from '../../support/binaries.js';
import { kubeconfigOf, TOKEN } from '../../support/cluster.js';
import { CAN_ISOLATE, inPod } from '../../support/isolation.js';
import { base64 } from '../../support/pki.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const NONE = { 'kubectl-version': 'v1.35.2', 'cluster-version': '', supported: 'unknown' };
const FOUND = { 'kubectl-version': 'v1.33.9', 'cluster-version': 'v1.33.5', supported: 'true' };

async function officialVersion(scene, options) {
  const env = { KUBERNETES_MASTER: (await scene.cluster('', { plain: true })).url, ...options.env };
  return scene.run([officialPath('v1.33.9'), 'version'], { ...options, env });
}

describe('an empty kubeconfig input', () => {
  const EMPTY = /kubeconfig.*empty|empty.*kubeconfig/is;

  test.for([
    { kubeconfig: '' },
    { kubeconfig: ' \r\n' },
    { kubeconfig: '', mode: 'matrix' },
    { kubeconfig: '', version: '1.35' },
    { kubeconfig: '', dispatch: true },
  ])('warns: %j', async (inputs, { scene }) => {
    expectSuccess(await scene.action(inputs), { 'cluster-version': '', supported: 'unknown' }, EMPTY);
  });

  test('warns when the default file names no cluster', async ({ scene }) => {
    scene.write('home/.kube/config', 'apiVersion: v1\nkind: Config\nclusters: null\n');
    expectSuccess(await scene.action({ kubeconfig: '' }), NONE, EMPTY);
  });

  test('is the cause that fallback: fail gives', async ({ scene }) => {
    expectFailure(await scene.action({ kubeconfig: '', fallback: 'fail' }), EMPTY);
  });

  test.for([{}, { context: 'other' }, { 'export-kubeconfig': true }, { fallback: 'fail' }])(
    'names the context that is used instead, with %j',
    async (inputs, { scene }) => {
      const env = { KUBECONFIG: scene.kubeconfig({ other: await scene.cluster() }) };
      expectSuccess(
        await scene.action({ kubeconfig: '', ...inputs }, { env }),
        FOUND,
        /empty.*"other".*auto/,
      );
    },
  );

  test.for([{}, { 'cluster-version': '1.33' }])(
    'never exports another cluster under fallback: fail, with %j',
    async (inputs, { scene }) => {
      const other = await scene.cluster();
      scene.kubeconfig({ other }, 'home/.kube/config');
      const deploying = { kubeconfig: '', 'export-kubeconfig': true, fallback: 'fail', ...inputs };
      expectFailure(await scene.action(deploying), /empty.*"other".*auto/);
      expect(other.requests).toEqual([]);
    },
  );

  test.for([
    [{ version: '1.33' }, {}],
    [{ 'cluster-version': '1.33' }, {}],
    [{}, { KUBECTL_SKEW_VERSION: '1.33' }],
  ])(
    'with nothing to export under fallback: fail, is an error with %j and %j too',
    async ([inputs, env], { scene }) => {
      const deploying = { kubeconfig: '', 'export-kubeconfig': true, fallback: 'fail', ...inputs };
      expectFailure(await scene.action(deploying, { env }), EMPTY);
    },
  );

  test('is named before a damaged default kubeconfig', async ({ scene }) => {
    scene.write('home/.kube/config', 'users: [');
    expectFailure(
      await scene.action({ kubeconfig: '', version: '1.33' }),
      /^kubeconfig is empty.*not valid YAML/s,
    );
  });

  test('is quiet when cluster-version names the cluster', async ({ scene }) => {
    expectSuccess(await scene.action({ kubeconfig: '', 'cluster-version': '1.33.5' }), FOUND);
  });

  test.for([{}, { kubeconfig: 'auto' }, { kubeconfig: 'Auto' }])('is not %j', async (inputs, { scene }) => {
    const result = await scene.action(inputs);
    expectSuccess(result, NONE);
    expect(result.notices).toEqual([expect.stringContaining('dispatch: true')]);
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
    for (const inputs of [{}, { version: '1.35' }, { dispatch: true }]) {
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
    for (const inputs of [{}, { version: '1.35' }, { dispatch: true }]) {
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
      expectSuccess(await scene.action({}, { env }), NONE, /KUBECONFIG.*absent|absent.*KUBECONFIG/s);
      expect((await scene.cli(['install'], { env })).stderr).toMatch(/warning: .*absent/);
    },
  );

  test.for([
    { version: '1.35' },
    { 'version-file': '.tool-versions' },
    { dispatch: true },
    { 'cluster-version': '1.35' },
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
  ['KUBECONFIG', (path) => [{}, { KUBECONFIG: path }]],
  ['KUBECONFIG, after a good file', (path) => [{}, { KUBECONFIG: `kubeconfig:${path}` }]],
  ['KUBECONFIG, with a version', (path) => [{ version: '1.33' }, { KUBECONFIG: path }]],
  ['nothing but HOME', () => []],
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

test.skipIf(IS_ROOT && !CAN_ISOLATE)('a closed home only warns when version is set', async ({ scene }) => {
  await scene.mirror();
  chmodSync(scene.at('home'), 0);
  const result = await scene.action({ version: '1.35' }, { wrap: IS_ROOT ? ['/usr/bin/unshare', '-U'] : [] });
  chmodSync(scene.at('home'), 0o700);
  expectSuccess(result, NONE, /permission is denied.*HOME/);
});

test('a default kubeconfig with a cluster and no context warns', async ({ scene }) => {
  scene.write('home/.kube/config', { clusters: kubeconfigOf({ prod: await scene.cluster() }).clusters });
  expectSuccess(await scene.action(), NONE, /no current-context/);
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
    const after = await scene.action({ dispatch: true });
    scene.write('home/.kube/config', await nameless(scene));
    const result = await scene.run(['sh', '-c', 'kubectl get'], { after });
    expect(result).toMatchObject({ stdout: 'v1.33.9 get\n', stderr: '' });
  });
});

describe('the notice that names export-kubeconfig', () => {
  test.for([
    ['YAML', 1, (text) => [{ kubeconfig: text }]],
    ['base64', 1, (text) => [{ kubeconfig: base64(text) }]],
    ['content, with dispatch', 1, (text) => [{ kubeconfig: text, dispatch: true }]],
    ['content, and a missing KUBECONFIG', 1, (text) => [{ kubeconfig: text }, { KUBECONFIG: 'gone' }]],
    ['content that is exported', 0, (text) => [{ kubeconfig: text, 'export-kubeconfig': true }]],
    [
      'content, and a KUBECONFIG',
      0,
      (text, scene) => [{ kubeconfig: text }, { KUBECONFIG: scene.write('work/k', text) }],
    ],
    [
      'content, and a default file',
      0,
      (text, scene) => scene.write('home/.kube/config', text) && [{ kubeconfig: text }],
    ],
    ['the default file', 0, (text, scene) => scene.write('home/.kube/config', text) && []],
  ])('for %s comes %i times', async ([, count, arrange], { scene }) => {
    const [inputs, env] = arrange(stringify(kubeconfigOf({ prod: await scene.cluster() })), scene);
    const result = await scene.action(inputs, { env });
    expectSuccess(result, FOUND);
    expect(result.notices).toEqual(Array(count).fill(expect.stringContaining('export-kubeconfig')));
  });
});

describe('when later steps go to another cluster', () => {
  test.for([
    [{ kubeconfig: 'kubeconfig' }, 1],
    [{ context: 'prod' }, 1],
    [{ context: 'prod', 'export-kubeconfig': true }, 0],
    [{ context: 'prod', mode: 'matrix' }, 0],
  ])('%j gives %i notice, and that cluster is not probed', async ([inputs, count], { scene }) => {
    const [dev, prod] = await Promise.all([scene.cluster('v1.30.1'), scene.cluster()]);
    scene.kubeconfig({ dev, prod }, 'home/.kube/config');
    scene.kubeconfig({ prod });
    const result = await scene.action(inputs);
    expectSuccess(result, FOUND);
    expect(result.notices).toEqual(Array(count).fill(expect.stringMatching(/"dev".*export-kubeconfig/)));
    expect(dev.requests).toEqual([]);
  });

  test('another name for the same server is no reason for one', async ({ scene }) => {
    const prod = await scene.cluster();
    scene.kubeconfig({ alias: { url: `${prod.url}/` }, prod }, 'home/.kube/config');
    expect((await scene.action({ context: 'prod' })).notices).toEqual([]);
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
    for (const inputs of [{ version: '1.35' }, { dispatch: true }]) {
      expectSuccess(await scene.action(inputs), NONE, cause);
    }
  });

  test('fails otherwise', async ({ scene }) => {
    const kubeconfig = await leave(scene);
    for (const inputs of [{}, { version: '1.35', fallback: 'fail' }, { version: '1.35', kubeconfig }]) {
      expectFailure(await scene.action(inputs), cause);
    }
  });
});

describe('the advice for a job that logs in later', () => {
  const ADVICE = /`dispatch: true` or move this step after it\.$/m;

  test.for([
    [{}, 1, true],
    [{ version: 'latest' }, 0, true],
    [{ version: '1.33' }, 0, false],
    [{ dispatch: true }, 0, false],
    [{ mode: 'matrix' }, 0, false],
    [{ 'cluster-version': '1.33' }, 0, false],
  ])('with %j is %i notice, and in the log: %s', async ([inputs, notices, isLogged], { scene }) => {
    const result = await scene.action(inputs);
    expect([result.notices.length, ADVICE.test(result.log)]).toEqual([notices, isLogged]);
  });

  test.skipIf(!CAN_ISOLATE)(
    'also names in-cluster in a pod, whose cluster is not asked',
    async ({ scene }) => {
      const cluster = await scene.cluster();
      const { notices } = await scene.action({}, inPod(scene, cluster));
      expect([notices, cluster.requests]).toEqual([[expect.stringContaining('kubeconfig: in-cluster')], []]);
    },
  );
});
