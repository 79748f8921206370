import { inject } from 'vitest';
import { freePort } from '../support/listen.js';
import { until } from '../support/process.js';
import { expectSuccess, test } from '../support/test.js';
import { entryFor, startApiServer, TOKENS } from './support/control-plane.js';

test('wait lasts through the start of a new cluster', async ({ scene }) => {
  const port = await freePort();
  // Unlike root, this user is refused until the new server has made its roles.
  const kubeconfig = scene.kubeconfig({ fresh: { ...entryFor(port), user: { token: TOKENS.ci } } });
  let step;
  const started = (running) => {
    step = running;
  };
  const result = scene.action({ kubeconfig, wait: 90, fallback: 'fail' }, { started });
  await until(() => /refused/i.test(step?.output.stdout));

  const server = await startApiServer(scene, '1.34', {
    etcd: inject('etcd'),
    storage: `fresh-${port}`,
    port,
  });
  expectSuccess(await result, { 'cluster-version': server.version, 'kubectl-version': 'v1.34.5' });
});
