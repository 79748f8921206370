// Servers that are not one plain version: several behind one address, and one that emulates an older minor.
import { describe, expect } from 'vitest';
import { standIn } from '../../support/binaries.js';
import { AUTH, versionReply } from '../../support/cluster.js';
import { answer } from '../../support/listen.js';
import { execUser, writePlugin } from '../../support/plugin.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

/** One address whose connections go to `versions` in turn. A number among them is a status to fail with. */
async function balanced(scene, versions, user) {
  const sockets = [];
  const cluster = await scene.cluster('', {
    intercept(request, response) {
      if (!sockets.includes(request.socket)) sockets.push(request.socket);
      const version = versions[sockets.indexOf(request.socket) % versions.length];
      if (!AUTH.token(request)) return false;
      if (typeof version === 'number') return answer(response, version);
      return answer(response, 200, JSON.stringify(versionReply(version)));
    },
  });
  scene.kubeconfig({ prod: { ...cluster, user } }, 'home/.kube/config');
  return sockets;
}

const [OLD, NEW] = ['v1.33.4', 'v1.34.3'];
const BOTH = { 'kubectl-version': 'v1.34.5', 'cluster-version': OLD, supported: 'true' };

describe('a control plane in mid-upgrade', () => {
  test.for([
    ['a local 1.32', [OLD, NEW], {}, 'v1.32.3'],
    ['a local 1.35', [NEW, OLD], {}, 'v1.35.2'],
    ['version: latest', [NEW, OLD], { version: 'latest' }],
    ['max-skew: 0 and the other minor', [OLD, NEW], { 'max-skew': 0, version: '1.34' }],
  ])('gets a kubectl that fits both servers, with %s', async ([, servers, inputs, local], { scene }) => {
    const sockets = await balanced(scene, servers);
    if (local) scene.write(`system/kubectl${local.slice(1)}`, standIn(local));
    const result = await scene.action(inputs);
    expectSuccess(result, BOTH);
    expect(sockets).toHaveLength(9);
    for (const text of [result.log, result.summary]) expect(text).toContain(`${OLD}, ${NEW}`);
  });

  test.for([
    [{ mode: 'matrix' }, ['v1.33.9', 'v1.34.5']],
    [{ mode: 'fleet', version: 'latest' }, ['v1.34.5']],
  ])('has with %j the rows %j', async ([inputs, expected], { scene }) => {
    await balanced(scene, [NEW, OLD]);
    const { include } = JSON.parse((await scene.action(inputs)).outputs.matrix);
    expect(include).toMatchObject(
      expected.map((version) => ({ 'kubectl-version': version, 'cluster-version': OLD })),
    );
  });

  test('refuses a pin that fits one server only, and downloads nothing', async ({ scene }) => {
    await balanced(scene, [OLD, NEW]);
    expectFailure(await scene.action({ version: '1.32', context: 'prod' }), /v1.33.4, v1.34.3/);
    expect(scene.files('cache')).toEqual([]);
  });

  test('runs the plugin once', async ({ scene }) => {
    const runs = writePlugin(scene, 'bin/login');
    await balanced(scene, [NEW, OLD], execUser('login'));
    expectSuccess(await scene.action({ version: 'latest' }), BOTH);
    expect(runs()).toHaveLength(1);
  });

  test('is not changed by further probes that fail', async ({ scene }) => {
    await balanced(scene, [NEW, ...Array(8).fill(503)]);
    expectSuccess(await scene.action({ version: 'latest', fallback: 'fail' }), {
      'kubectl-version': 'v1.35.2',
      'cluster-version': NEW,
      supported: 'true',
    });
  });

  test('counts for dispatch too', async ({ scene }) => {
    const after = await scene.action();
    await balanced(scene, [NEW, OLD]);
    expect(await scene.run(['kubectl', 'get'], { after })).toMatchObject({
      stdout: 'v1.34.5 get\n',
      stderr: '',
    });
  });
});

test.for([
  ['32', 'v1.33.9'],
  ['33', 'v1.33.9'],
  ['31', 'v1.31.9'],
])(
  'a 1.34 that emulates 1.%s gets %s, and the log says so',
  async ([emulationMinor, expected], { scene }) => {
    const prod = await scene.cluster('', { reply: { ...versionReply(NEW), emulationMinor } });
    const result = await scene.action({ kubeconfig: scene.kubeconfig({ prod }) });
    expectSuccess(result, { 'kubectl-version': expected, 'cluster-version': `v1.${emulationMinor}` });
    expect(result.log).toContain(`is 1.34 and emulates 1.${emulationMinor}`);
  },
);
