import { isolated } from '../support/isolation.js';
import { expectSuccess, test } from '../support/test.js';
import { expectVersions, officialMirror } from './support/kubectl.js';
import { rootOn, v33 } from './support/servers.js';

/** The options that run a program as if in a pod of `server`, with a real token for a new service account. */
async function podOf(scene, server, account) {
  const root = rootOn(scene, server);
  await root(`create serviceaccount ${account}`);
  scene.write('account/token', (await root(`create token ${account}`)).trim());
  scene.write('account/ca.crt', server.ca);
  scene.write('account/namespace', 'default');
  const folder = '/var/run/secrets/kubernetes.io';
  return {
    env: { KUBERNETES_SERVICE_HOST: '127.0.0.1', KUBERNETES_SERVICE_PORT: server.port },
    wrap: isolated(
      'mount -t tmpfs none /var/run',
      `mkdir -p ${folder}`,
      `cp -r ${scene.at('account')} ${folder}/serviceaccount`,
    ),
  };
}

test("in-cluster gives a kubectl that fits the pod's cluster", async ({ scene }) => {
  await officialMirror(scene);
  const pod = await podOf(scene, v33, 'installing-runner');
  const after = await scene.action({ kubeconfig: 'in-cluster', fallback: 'fail' }, pod);
  expectSuccess(after, { 'cluster-version': v33.version, supported: 'true' });
  expectVersions(await scene.run(['kubectl', 'version'], { after, ...pod }), 'v1.33.9', v33.version);
});

test("with no kubeconfig, dispatch goes to the pod's cluster as kubectl does", async ({ scene }) => {
  await officialMirror(scene);
  const pod = await podOf(scene, v33, 'dispatching-runner');
  const after = await scene.action({}, pod);
  expectSuccess(after, { 'kubectl-version': 'v1.35.2' });
  expectVersions(await scene.run(['kubectl', 'version'], { after, ...pod }), 'v1.33.9', v33.version);
});
