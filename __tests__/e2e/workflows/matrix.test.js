import { readdirSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { standIn } from '../../support/binaries.js';
import { kubeconfigOf, versionReply } from '../../support/cluster.js';
import { answer, freePort } from '../../support/listen.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const list = (...versions) => JSON.stringify(versions);
const rowsOf = ({ outputs }) =>
  JSON.parse(outputs.matrix).include.map((row) => Object.values(row).join(' ').trim());

/** A kubeconfig with a server for each version, and a dead address for each null. */
async function fleet(scene, versions) {
  const start = async ([name, version]) => [
    name,
    version ? await scene.cluster(version) : { url: `https://127.0.0.1:${await freePort()}` },
  ];
  return scene.kubeconfig(Object.fromEntries(await Promise.all(Object.entries(versions).map(start))));
}

describe('mode: matrix', () => {
  test('lists the window, installs nothing, and marks what is no longer patched', async ({ scene }) => {
    const mirror = await scene.mirror();
    const result = await scene.action({
      kubeconfig: await fleet(scene, { prod: 'v1.33.5+k3s1' }),
      mode: 'Matrix',
    });
    expectSuccess(result, {
      'kubectl-version': 'v1.33.9',
      'kubectl-versions': list('v1.32.3', 'v1.33.9', 'v1.34.5'),
      'kubectl-path': '',
      source: '',
      supported: 'true',
    });
    expect(rowsOf(result)).toEqual(['v1.32.3 v1.33.5 prod', 'v1.33.9 v1.33.5 prod', 'v1.34.5 v1.33.5 prod']);
    expect(result.summary).toContain('<td>v1.32.3 (no longer patched), v1.33.9, v1.34.5</td>');
    expect([...result.path, ...scene.files('cache'), ...mirror.downloads()]).toEqual([]);
  });

  test.for([
    [{ 'cluster-version': '1.35' }, ['v1.34.5', 'v1.35.2']],
    [{ 'cluster-version': '1.35', patch: 'zero' }, ['v1.34.0', 'v1.35.0']],
    [{ 'cluster-version': '1.33.5', patch: 'cluster' }, ['v1.32.0', 'v1.33.5', 'v1.34.0']],
    [{ 'cluster-version': '1.33\n1.34' }, ['v1.33.9', 'v1.34.5']],
    [{ 'cluster-version': '1.31 1.33' }, ['v1.32.3']],
    [{ 'cluster-version': '1.33', version: '>=1.33' }, ['v1.33.9', 'v1.34.5']],
    [{}, ['v1.33.9', 'v1.34.5', 'v1.35.2']],
    [{ version: 'latest' }, ['v1.35.2']],
    [{ version: '~> 1.30, != 1.32' }, ['v1.30.14', 'v1.31.9', 'v1.33.9', 'v1.34.5', 'v1.35.2']],
  ])('%j lists %j', async ([inputs, versions], { scene }) => {
    expectSuccess(await scene.action({ mode: 'matrix', ...inputs }), {
      'kubectl-versions': list(...versions),
    });
  });

  test('max-skew: 0 gives one row for each cluster', async ({ scene }) => {
    const kubeconfig = await fleet(scene, {
      'eu-a': 'v1.34.1',
      dev: 'v1.30.1',
      'eu-b': 'v1.33.2',
      'us,1': 'v1.33.5',
    });
    const result = await scene.action({
      kubeconfig,
      context: 'eu-*\nus,1\neu-a',
      mode: 'matrix',
      'max-skew': 0,
    });
    expectSuccess(result, { 'kubectl-versions': list('v1.33.9', 'v1.34.5') }, /too far apart for max-skew 0/);
    expect(rowsOf(result)).toEqual(['v1.34.5 v1.34.1 eu-a', 'v1.33.9 v1.33.2 eu-b', 'v1.33.9 v1.33.5 us,1']);
  });

  test('allow-download: false lists what is local', async ({ scene }) => {
    const mirror = await scene.mirror();
    for (const version of ['1.30.1', '1.32.1', '1.32.2', '1.34.1']) {
      scene.write(`system/kubectl${version}`, standIn(`v${version}`));
    }
    const result = await scene.action({ 'cluster-version': '1.33', mode: 'matrix', 'allow-download': false });
    expectSuccess(result, { 'kubectl-versions': list('v1.32.2', 'v1.34.1'), 'kubectl-version': 'v1.34.1' });
    expect(mirror.requests).toEqual([]);
  });

  test('a window with nothing published is an error', async ({ scene }) => {
    expectFailure(
      await scene.action({ 'cluster-version': '1.40.1', mode: 'matrix' }),
      /has none of these.*1.39, 1.40 or 1.41/,
    );
  });
});

describe('when no single kubectl is known to fit', () => {
  test('clusters too far apart get the fewest versions, each callable', async ({ scene }) => {
    const inputs = {
      kubeconfig: await fleet(scene, { a: 'v1.35.0', b: 'v1.29.1', c: 'v1.31.1' }),
      context: '*',
    };
    const after = await scene.action({ ...inputs, dispatch: false });
    const outputs = {
      'kubectl-version': 'v1.35.2',
      'kubectl-versions': list('v1.30.14', 'v1.35.2'),
      supported: 'false',
    };
    expectSuccess(after, outputs, /too far apart.*kubectl1.35, kubectl1.30/);
    expect(rowsOf(after)).toEqual(['v1.35.2 v1.35.0 a', 'v1.30.14 v1.29.1 b', 'v1.30.14 v1.31.1 c']);
    expect(readdirSync(after.path[0])).toEqual(['kubectl', 'kubectl1.30', 'kubectl1.35']);
    expect((await scene.run(['sh', '-c', 'kubectl; kubectl1.30; kubectl1.35'], { after })).stdout).toBe(
      'v1.35.2 \nv1.30.14 \nv1.35.2 \n',
    );
    expectFailure(await scene.action({ ...inputs, fallback: 'fail' }), /too far apart/);
  });

  test('clusters are grouped by the minors that can be had', async ({ scene }) => {
    await scene.mirror(['v1.29.15', 'v1.32.3']);
    const inputs = { 'cluster-version': '1.29, 1.31, 1.33', dispatch: false };
    for (const more of [{ mode: 'matrix' }, {}, { 'allow-download': false }]) {
      expectSuccess(
        await scene.action({ ...inputs, ...more }),
        { 'kubectl-versions': list('v1.29.15', 'v1.32.3') },
        /too far apart/,
      );
    }
    expectFailure(
      await scene.action({ 'cluster-version': '1.29, 1.35' }),
      /no kubectl that fits cluster v1.35 \(1.34, 1.35 or 1.36\)/,
    );
  });

  test('a cluster keeps its row under allow-unsupported', async ({ scene }) => {
    const result = await scene.action({
      'cluster-version': '1.33',
      version: '1.29',
      'allow-unsupported': true,
      mode: 'matrix',
    });
    expectSuccess(result, { supported: 'false' }, /unsupported kubectl/);
    expect(rowsOf(result)).toEqual(['v1.29.15 v1.33']);
  });

  test('the clusters that answered decide', async ({ scene }) => {
    const inputs = { kubeconfig: await fleet(scene, { up: 'v1.31.1', down: null }), context: '*' };
    const result = await scene.action(inputs);
    expectSuccess(
      result,
      { 'kubectl-version': 'v1.31.9', supported: 'unknown' },
      /context "down".*refused.*1 of 2 clusters/s,
    );
    expect(rowsOf(result)).toEqual(['v1.31.9 v1.31.1 up', 'v1.31.9  down']);
    expectFailure(await scene.action({ ...inputs, fallback: 'fail' }), /context "down".*refused/);
  });

  test('a failed probe shows in supported, even among clusters that are far apart', async ({ scene }) => {
    const kubeconfig = await fleet(scene, { a: 'v1.35.0', b: 'v1.29.1', down: null });
    expectSuccess(await scene.action({ kubeconfig, context: '*' }), { supported: 'unknown' }, /refused/);
  });

  test.for(['install', 'matrix'])(
    'with no answer, %s mode takes the middle maintained minor',
    async (mode, { scene }) => {
      scene.write('system/kubectl1.35.2', standIn('v1.35.2'));
      const result = await scene.action({ kubeconfig: await fleet(scene, { down: null }), mode });
      const source = mode === 'install' ? 'download' : '';
      expectSuccess(
        result,
        { 'kubectl-version': 'v1.34.5', 'cluster-version': '', supported: 'unknown', source },
        /refused.*minors that Kubernetes maintains/s,
      );
      expect(rowsOf(result)).toEqual(['v1.33.9  down', 'v1.34.5  down', 'v1.35.2  down']);
    },
  );

  test('with no answer, version decides', async ({ scene }) => {
    const inputs = { kubeconfig: await fleet(scene, { down: null }), version: '1.30' };
    expectSuccess(
      await scene.action(inputs),
      { 'kubectl-versions': list('v1.30.14') },
      /refused.*what version "1.30" allows/s,
    );
    expectFailure(await scene.action({ ...inputs, fallback: 'fail' }), /refused/);
  });

  test.for([true, false])(
    'with no answer and no mirror (allow-download: %s), the newest local one',
    async (allowed, { scene }) => {
      await scene.mirror([]);
      const inputs = { kubeconfig: await fleet(scene, { down: null }), 'allow-download': allowed };
      expectFailure(await scene.action(inputs), /refused.*has no kubectl(?!.*, only v)/s);
      for (const version of ['1.28.1', '1.30.1']) {
        scene.write(`system/kubectl${version}`, standIn(`v${version}`));
      }
      expectSuccess(await scene.action(inputs), { 'kubectl-version': 'v1.30.1' }, /newest local kubectl/);
    },
  );
});

describe('a fleet', () => {
  const contexts = (count, entry) =>
    JSON.stringify(
      kubeconfigOf(Object.fromEntries(Array.from({ length: count }, (_, n) => [`c${n}`, entry(n)]))),
    );

  test('is probed 32 at a time', async ({ scene }) => {
    const held = [];
    let most = 0;
    // Nothing is answered until 32 wait, so probes made one by one would never end.
    const intercept = (_, response) => {
      held.push(response);
      most = Math.max(most, held.length);
      if (held.length === 32) {
        setTimeout(
          () => held.splice(0).map((each) => answer(each, 200, JSON.stringify(versionReply('v1.33.5')))),
          200,
        );
      }
      return true;
    };
    const { url } = await scene.cluster('', { intercept });
    const kubeconfig = scene.write(
      'work/fleet',
      contexts(96, (n) => ({ url: `${url}/c${n}` })),
    );
    const result = await scene.action({ kubeconfig, context: '*', mode: 'matrix', timeout: 30 });
    expectSuccess(result, { supported: 'true' }, /288 rows.*256/);
    expect(most).toBe(32);
  });

  test('of 1,000 contexts probes each server and user once, and 1,001 are refused', async ({ scene }) => {
    const cluster = await scene.cluster();
    const run = (count) =>
      scene.action({
        kubeconfig: scene.write(
          'work/fleet',
          contexts(count, () => cluster),
        ),
        context: 'c*',
      });
    const result = await run(1000);
    expectSuccess(result, { supported: 'true' }, /1000 rows/);
    expect(result.summary).toContain('and 900 more');
    expectFailure(await run(1001), /limit of 1000/);
    expect(cluster.requests).toHaveLength(1);
  });
});

describe('upgrade-to', () => {
  test('stops at the newest patch of every minor, and the stops count as clusters', async ({ scene }) => {
    await scene.mirror(['v1.32.11', 'v1.33.9', 'v1.34.5', 'v1.35.2']);
    const result = await scene.action({ 'cluster-version': 'v1.32.4+k3s1', 'upgrade-to': '1.35' });
    expectSuccess(result, {
      'upgrade-path': list('v1.32.11', 'v1.33.9', 'v1.34.5', 'v1.35.2'),
      'cluster-version': 'v1.32.4',
    });
    expect(result.outputs['kubectl-versions']).toBe(list('v1.33.9', 'v1.35.2'));
  });

  test.for([
    ['v1.32.3', 'v1.33.7', ['v1.33.7'], 'v1.33.9'],
    ['v1.32.3', '1.34', ['v1.33.9', 'v1.34.5'], 'v1.33.9'],
    ['v1.33.9', '1.33', [], 'v1.33.9'],
  ])('from %s to %s', async ([from, to, stops, kubectl], { scene }) => {
    const result = await scene.action({ 'cluster-version': from, 'upgrade-to': to });
    expectSuccess(result, { 'upgrade-path': list(...stops), 'kubectl-version': kubectl, supported: 'true' });
  });

  test.for([
    [{ 'cluster-version': '1.33.5', 'upgrade-to': '1.32' }, /below the cluster's v1.33.5/],
    [{ 'cluster-version': '1.33.5', 'upgrade-to': '1.33.4' }, /below the cluster's v1.33.5/],
    [{ 'cluster-version': '1.33.5', 'upgrade-to': '1.350' }, /no release of 1.350/],
    [{ 'cluster-version': '1.33.5', 'upgrade-to': '1.35.9' }, /no v1.35.9/],
    [{ 'cluster-version': '1.24.5', 'upgrade-to': '1.28' }, /no release of 1.27/],
    [{ 'upgrade-to': '1.35' }, /needs the version that the cluster has now/],
  ])('%j is refused', async ([inputs, pattern], { scene }) => {
    expectFailure(await scene.action(inputs), pattern);
  });
});
