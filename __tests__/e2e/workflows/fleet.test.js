import { describe, expect } from 'vitest';
import { standIn } from '../../support/binaries.js';
import { freePort } from '../../support/listen.js';
import { EXEC_GROUP, execUser, writePlugin } from '../../support/plugin.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const row = (kubectl, cluster, context, supported = 'true') => ({
  'kubectl-version': kubectl,
  'cluster-version': cluster,
  context,
  supported,
});
const rowsOf = ({ outputs }) => JSON.parse(outputs.matrix).include;

/** Inputs for a server of each version, and a dead address for each null. */
async function fleet(scene, versions, more) {
  const start = async ([name, version]) => [
    name,
    version ? await scene.cluster(version) : { url: `https://127.0.0.1:${await freePort()}` },
  ];
  const entries = Object.fromEntries(await Promise.all(Object.entries(versions).map(start)));
  return { kubeconfig: scene.kubeconfig(entries), context: '*', mode: 'fleet', ...more };
}

describe('mode: fleet', () => {
  test('has one row for each chosen context, in order, and installs nothing', async ({ scene }) => {
    const mirror = await scene.mirror();
    scene.write('system/kubectl1.33.2', standIn('v1.33.2'));
    const versions = {
      'eu-a': 'v1.35.1-gke.1',
      dev: 'v1.31.1',
      'eu-b': 'v1.29.2+k3s1',
      us: 'v1.33.5',
      ap: 'v1.33.5',
    };
    const result = await scene.action(
      await fleet(scene, versions, { context: 'us,eu-*,ap,us', fallback: 'fail' }),
    );
    expectSuccess(result, {
      supported: 'true',
      'kubectl-versions': '["v1.29.15","v1.33.9","v1.35.2"]',
      'kubectl-path': '',
      source: '',
    });
    expect(rowsOf(result)).toEqual([
      row('v1.33.9', 'v1.33.5', 'us'),
      row('v1.35.2', 'v1.35.1', 'eu-a'),
      row('v1.29.15', 'v1.29.2', 'eu-b'),
      row('v1.33.9', 'v1.33.5', 'ap'),
    ]);
    expect([...result.path, ...scene.files('cache'), ...scene.files('temp'), ...mirror.downloads()]).toEqual(
      [],
    );
  });

  test.for([
    [{}, ['v1.31.9', 'v1.33.9']],
    [{ 'max-skew': 0 }, ['v1.31.9', 'v1.33.9']],
    [{ patch: 'cluster' }, ['v1.31.0', 'v1.33.5']],
    [{ version: 'latest' }, ['v1.32.3', 'v1.34.5']],
    [{ version: '!=1.33' }, ['v1.31.9', 'v1.34.5']],
    [{ version: '1.32' }, ['v1.32.3', 'v1.32.3']],
  ])('with %j gives %j, which each cluster alone would download', async ([inputs, kubectls], { scene }) => {
    const all = await fleet(scene, { a: 'v1.31.4', b: 'v1.33.5' }, inputs);
    for (const [index, context] of ['a', 'b'].entries()) {
      const alone = await scene.action({ ...all, context, mode: 'install', 'check-latest': true });
      expectSuccess(alone, { 'kubectl-version': kubectls[index] });
    }
    const result = await scene.action(all);
    expectSuccess(result, { supported: 'true' });
    expect(rowsOf(result)).toEqual([row(kubectls[0], 'v1.31.4', 'a'), row(kubectls[1], 'v1.33.5', 'b')]);
  });

  test("limits only its own row for a cluster's old plugin, or a minor that the mirror lacks", async ({
    scene,
  }) => {
    writePlugin(scene, 'bin/login');
    const user = execUser('login', { apiVersion: `${EXEC_GROUP}/v1alpha1` });
    const [old, plain, gap] = await Promise.all(
      ['v1.24.3', 'v1.24.3', 'v1.27.1'].map((each) => scene.cluster(each)),
    );
    const kubeconfig = scene.kubeconfig({ old: { ...old, user }, plain, gap, twin: plain });
    const result = await scene.action({ kubeconfig, context: '*', mode: 'fleet' });
    expectSuccess(result, { supported: 'true' });
    expect(rowsOf(result).map((each) => each['kubectl-version'])).toEqual([
      'v1.23.17',
      'v1.24.17',
      'v1.28.15',
      'v1.24.17',
    ]);
  });

  test.for([
    [{}, 'v1.34.5'],
    [{ version: '1.30' }, 'v1.30.14'],
  ])("with %j, a silent cluster keeps its row with the fallback's %s", async ([more, kubectl], { scene }) => {
    const inputs = await fleet(scene, { down: null, up: 'v1.30.1' }, more);
    const result = await scene.action(inputs);
    expectSuccess(result, { supported: 'unknown' }, /"down".*refused/s);
    expect(rowsOf(result)).toEqual([row(kubectl, '', 'down', 'unknown'), row('v1.30.14', 'v1.30.1', 'up')]);
    expectFailure(await scene.action({ ...inputs, fallback: 'fail' }), /"down".*refused/s);
  });

  test('keeps every row when all are silent', async ({ scene }) => {
    const result = await scene.action(await fleet(scene, { a: null, b: null }));
    expect(result).toMatchObject({ code: 0, outputs: { supported: 'unknown' } });
    expect(result.warnings.join()).toMatch(/"a".*"b"/s);
    expect(rowsOf(result)).toEqual([row('v1.34.5', '', 'a', 'unknown'), row('v1.34.5', '', 'b', 'unknown')]);
  });

  test('fails for a version outside one window, or marks that row under allow-unsupported', async ({
    scene,
  }) => {
    const inputs = await fleet(scene, { near: 'v1.30.1', far: 'v1.35.1' }, { version: '1.30' });
    expectFailure(await scene.action(inputs), /1\.35/);
    const result = await scene.action({ ...inputs, 'allow-unsupported': true });
    expectSuccess(result, { supported: 'false' }, /1\.35/);
    expect(rowsOf(result)).toEqual([
      row('v1.30.14', 'v1.30.1', 'near'),
      row('v1.30.14', 'v1.35.1', 'far', 'false'),
    ]);
  });

  test('has a row for each stated version', async ({ scene }) => {
    const result = await scene.action({ mode: 'fleet', 'cluster-version': '1.35.1 1.29' });
    expectSuccess(result, { supported: 'true' });
    expect(rowsOf(result)).toEqual([row('v1.35.2', 'v1.35.1', ''), row('v1.29.15', 'v1.29', '')]);
  });

  test('is also a command', async ({ scene }) => {
    const { kubeconfig } = await fleet(scene, { a: 'v1.35.1', b: 'v1.29.1', down: null });
    const run = (...args) => scene.cli(['fleet', '--kubeconfig', kubeconfig, '--context', '*', ...args]);
    const { code, stdout, stderr } = await run();
    expect([code, stderr.match(/warning:/g)]).toEqual([0, ['warning:']]);
    expect(JSON.parse(stdout).matrix.include).toEqual([
      row('v1.35.2', 'v1.35.1', 'a'),
      row('v1.29.15', 'v1.29.1', 'b'),
      row('v1.34.5', '', 'down', 'unknown'),
    ]);
    expect(await run('--fallback', 'fail')).toMatchObject({ code: 1, stdout: '' });
    expect(scene.files('cache')).toEqual([]);
  });

  test.for(['install', 'matrix'])(
    'leaves the rows and the warning of %s mode alone',
    async (mode, { scene }) => {
      const result = await scene.action(
        await fleet(scene, { a: 'v1.35.1', b: 'v1.29.1' }, { mode, dispatch: false }),
      );
      expectSuccess(result, { supported: 'false' }, /apart/);
      expect(rowsOf(result)).toEqual([
        { 'kubectl-version': 'v1.35.2', 'cluster-version': 'v1.35.1', context: 'a' },
        { 'kubectl-version': 'v1.29.15', 'cluster-version': 'v1.29.1', context: 'b' },
      ]);
    },
  );
});

describe.for(['install', 'matrix'])('in %s mode, an upgrade', (mode) => {
  const upgrade = { mode, 'upgrade-to': '1.35' };

  test.for(['1.32.3', '1.32.3 1.33.5'])(
    'from %s is no warning, though its stops are far apart',
    async (from, { scene }) => {
      expectSuccess(await scene.action({ ...upgrade, 'cluster-version': from }), {
        'upgrade-path': '["v1.33.9","v1.34.5","v1.35.2"]',
        'kubectl-versions': '["v1.33.9","v1.35.2"]',
        supported: 'false',
      });
    },
  );

  test('still warns of clusters that are far apart themselves', async ({ scene }) => {
    expectSuccess(
      await scene.action({ ...upgrade, 'cluster-version': '1.30.1 1.34.1', dispatch: false }),
      { supported: 'false' },
      /apart/,
    );
  });
});
