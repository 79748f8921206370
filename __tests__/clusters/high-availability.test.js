import { describe, expect } from 'vitest';
import { standIn } from '../support/binaries.js';
import { execUser, writePlugin } from '../support/plugin.js';
import { expectSuccess, test } from '../support/test.js';
import { roundRobin } from './support/balancer.js';
import { TOKENS } from './support/control-plane.js';
import { v33, v34 } from './support/servers.js';

/** The kubectls that fit both servers. */
const SHARED = expect.toBeOneOf(['v1.33.9', 'v1.34.5']);

/** Runs the action against 1.33 and 1.34 behind one address. The first connection goes to `first`. */
async function againstPair(scene, first, inputs, user = first.user) {
  const balancer = await roundRobin(scene, first === v33 ? [v33, v34] : [v34, v33]);
  return scene.action({ kubeconfig: scene.kubeconfig({ prod: { ...balancer, user } }), ...inputs });
}

function expectBothSeen(result) {
  expect(result.outputs['cluster-version']).toBe(v33.version);
  expect(result.log).toContain(v33.version);
  expect(result.log).toContain(v34.version);
}

test.for([
  ['v1.32.3', v33],
  ['v1.35.2', v34],
])(
  'a local %s, which fits only the server that answers first, is passed over',
  async ([local, first], { scene }) => {
    scene.write(`system/kubectl${local.slice(1)}`, standIn(local));
    const result = await againstPair(scene, first);
    expectSuccess(result, { 'kubectl-version': SHARED, supported: 'true', source: 'download' });
    expectBothSeen(result);

    // With that server alone it is taken.
    const kubeconfig = scene.kubeconfig({ first });
    const alone = await scene.action({ kubeconfig }, { env: { RUNNER_TOOL_CACHE: scene.at('other-cache') } });
    expectSuccess(alone, { 'kubectl-version': local, source: 'system' });
  },
);

describe.for([v33, v34])('when $version answers first', (first) => {
  test('latest is the newest that fits both', async ({ scene }) => {
    const result = await againstPair(scene, first, { version: 'latest' });
    expectSuccess(result, { 'kubectl-version': 'v1.34.5', supported: 'true' });
    expectBothSeen(result);
  });

  test('a matrix lists only those that fit both', async ({ scene }) => {
    const result = await againstPair(scene, first, { mode: 'matrix' });
    expectSuccess(result, { 'kubectl-versions': '["v1.33.9","v1.34.5"]' });
    expect(JSON.parse(result.outputs.matrix).include).toHaveLength(2);
    expectBothSeen(result);
  });

  test('it is one row of a fleet', async ({ scene }) => {
    const result = await againstPair(scene, first, { mode: 'fleet', version: 'latest' });
    expectSuccess(result, { supported: 'true' });
    expect(JSON.parse(result.outputs.matrix).include).toEqual([
      { context: 'prod', 'cluster-version': v33.version, 'kubectl-version': 'v1.34.5', supported: 'true' },
    ]);
  });

  test.for(['v1.33.9', 'v1.34.5'])('max-skew 0 takes either minor: %s', async (version, { scene }) => {
    const result = await againstPair(scene, first, { version, 'max-skew': 0, fallback: 'fail' });
    expectSuccess(result, { 'kubectl-version': version, supported: 'true' });
  });

  test('a plugin still runs once', async ({ scene }) => {
    const runs = writePlugin(scene, 'bin/login', { status: { token: TOKENS.ci } });
    const result = await againstPair(scene, first, { version: 'latest' }, execUser('login'));
    expectSuccess(result, { 'kubectl-version': 'v1.34.5' });
    expectBothSeen(result);
    expect(runs()).toHaveLength(1);
  });
});
