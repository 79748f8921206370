// Runs the action as a runner would, against a cluster and a mirror on loopback.
import assert from 'node:assert/strict';
import { OFFICIAL_RUNS_HERE, official } from '../__tests__/support/binaries.js';
import { createScene } from '../__tests__/support/scene.js';

const VERSION = 'v1.33.9';
const scene = createScene('kubectl-skew-demo-');
const heading = (text) => console.log(`\n== ${text}`);

async function step(inputs, env) {
  const result = await scene.action(inputs, { env });
  console.log(result.log.replace(/^::debug::.*\n/gm, '').trim());
  assert.equal(result.code, 0, 'The action failed.');
  const { 'kubectl-version': version, supported, source } = result.outputs;
  console.log(`Outputs: kubectl-version=${version} supported=${supported} source=${source}`);
  return result;
}

try {
  const cluster = await scene.cluster('v1.33.5-eks-113cf36');
  const mirror = OFFICIAL_RUNS_HERE && (await scene.mirror({ [VERSION]: official(VERSION) }));
  const inputs = {
    kubeconfig: scene.kubeconfig({ prod: cluster }),
    'export-kubeconfig': true,
    mirror: mirror ? mirror.url : '',
  };
  // The default mirror may be behind this machine's proxy.
  const proxies = mirror
    ? {}
    : Object.fromEntries(Object.entries(process.env).filter(([name]) => /_proxy$|_CA_CERTS$/i.test(name)));

  heading(`A cluster that answers like EKS is at ${cluster.url}. The action runs with an empty cache`);
  const first = await step(inputs, proxies);

  heading('A later step runs: kubectl version');
  const { code, stdout, stderr } = await scene.run(['kubectl', 'version'], { after: first });
  console.log((stdout + stderr).trim());
  assert.deepEqual({ code, stderr }, { code: 0, stderr: '' }, 'kubectl failed, or warned of skew.');

  heading('The action runs again, with the same cache');
  const before = mirror?.requests?.length;
  assert.equal((await step(inputs, proxies)).outputs.source, 'tool-cache');
  if (mirror) {
    console.log(
      `Requests to the mirror: ${before} in the first run, ${mirror.requests.length - before} in the second.`,
    );
    assert.equal(mirror.requests.length, before);
  }
} finally {
  await scene.close();
}
