// Runs each workflow in docs/examples as it stands.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { kubeconfigOf } from '../support/cluster.js';
import { gitlabJob } from '../support/gitlab.js';
import { OFFLINE_NPM, toolsForNpm } from '../support/npm.js';
import { ROOT } from '../support/paths.js';
import { base64 } from '../support/pki.js';
import { KUBERNETES, mintSigstore } from '../support/signing.js';
import { test } from '../support/test.js';
import { runWorkflow } from './support/act.js';
import { startBalancer } from './support/balancer.js';
import { officialMirror } from './support/kubectl.js';
import { audit, emulating, kubectlsThat, rootOn, v31, v33, v34 } from './support/servers.js';
import { secretOf, writeManifests } from './support/user.js';

const FOLDER = join(ROOT, 'docs/examples');

/** By the example's file: a function that runs it, and checks what it did to the clusters. */
const CHECKS = {
  '.gitlab-ci.yml': gitlabWithVariable,
  'deploy-fleet.yml': deployFleet,
  'test-manifests.yml': testManifests,
  'upgrade-cluster.yml': upgradeCluster,
};

test.for(readdirSync(FOLDER))('%s does what it says', async (name, { scene }) => {
  expect(CHECKS, 'A new example needs a check in this file').toHaveProperty([name]);
  await CHECKS[name](scene, readFileSync(join(FOLDER, name), 'utf8'));
});

const configMapsOn = (scene, server) => rootOn(scene, server)('get configmaps -o name');

/**
 * Runs the job's lines in one shell, as a GitLab runner does. Only the package's URL, the mirror and the trusted root
 * are replaced, and the job's `script` if one is given.
 */
async function runGitlabJob(scene, kubeconfig, { variables, script } = {}) {
  const job = gitlabJob(scene);
  const sigstore = await mintSigstore();
  const mirror = await officialMirror(scene);
  await sigstore.signMirror(mirror.files);
  const env = {
    ...job.variables,
    ...variables,
    ...OFFLINE_NPM,
    PATH: [toolsForNpm(scene), scene.env.PATH].join(':'),
    RUNNER_TOOL_CACHE: '',
    // Where an install would go that is shared with other jobs.
    npm_config_prefix: scene.at('home/npm'),
    KUBECONFIG: scene.write('kubeconfig', kubeconfig),
    KUBECTL_SKEW_MIRROR: mirror.url,
    KUBECTL_SKEW_SYSTEM_PATH: scene.at('system'),
    KUBECTL_SKEW_TRUSTED_ROOT: scene.write('trusted-root.json', sigstore.trustedRoot),
  };
  return scene.run(['bash', '-ec', [...job.before_script, ...(script ?? job.script)].join('\n')], { env });
}

/** The job deploys `name` to the 1.33 cluster with that kubectl, signed, and leaves only caches in the home. */
async function expectGitlabToDeploy(scene, name, kubeconfig, { kubectl = '1.33.9', ...options } = {}) {
  writeManifests(scene, name);
  const requests = audit(v33);
  const { code, stderr } = await runGitlabJob(scene, kubeconfig, options);

  expect(code, stderr).toBe(0);
  const record = readFileSync(scene.at(`home/.cache/kubectl-skew/kubectl-linux/${kubectl}/x64.json`), 'utf8');
  expect(JSON.parse(record).signer).toEqual(KUBERNETES);
  expect(stderr).not.toContain('kubectl-skew: warning');
  expect(await configMapsOn(scene, v33)).toContain(name);
  await expect.poll(() => kubectlsThat(requests, 'create', 'configmaps')).toEqual([`v${kubectl}`]);
  expect(scene.files('home').filter((file) => !/^\.(cache|npm|kube\/cache)\//.test(file))).toEqual([]);
}

function gitlabWithVariable(scene) {
  return expectGitlabToDeploy(scene, 'gitlab-app', kubeconfigOf({ prod: v33 }));
}

describe(".gitlab-ci.yml, with the kubeconfig of GitLab's agent,", () => {
  const KUBE_CONTEXT = 'team/agents:prod';
  const kubeconfig = {
    ...kubeconfigOf({ 'team/agents:old': v31, [KUBE_CONTEXT]: v33 }),
    'current-context': undefined,
  };

  // use-context runs with the fallback kubectl, 1.34. That fits 1.33, so it is used again.
  test('deploys to KUBE_CONTEXT', ({ scene }) =>
    expectGitlabToDeploy(scene, 'gitlab-agent-app', kubeconfig, {
      variables: { KUBE_CONTEXT },
      kubectl: '1.34.5',
    }));

  test('deploys with --context in place of use-context', ({ scene }) =>
    expectGitlabToDeploy(scene, 'gitlab-flag-app', kubeconfig, {
      script: [`kubectl --context ${KUBE_CONTEXT} apply -f k8s/`],
    }));
});

test('.gitlab-ci.yml runs no kubectl if the cluster does not tell its version', async ({ scene }) => {
  const kubeconfig = kubeconfigOf({ prod: { ...v33, user: { token: 'an-expired-token' } } });
  const { code, stderr } = await runGitlabJob(scene, kubeconfig);
  expect(code, stderr).toBe(2);
  expect(stderr).toMatch(/kubectl-skew: error: .*401.*Refusing to run kubectl/);
});

async function deployFleet(scene, workflow) {
  writeManifests(scene, 'fleet-app', { kustomization: true });
  const [old, fresh] = [audit(v31), audit(v34)];
  const kubeconfig = secretOf({ staging: emulating, 'prod-old': v31, 'prod-new': v34 });
  await runWorkflow(scene, workflow, { secrets: { FLEET_KUBECONFIG_BASE64: base64(kubeconfig) } });

  expect(await configMapsOn(scene, v31)).toContain('fleet-app');
  expect(await configMapsOn(scene, v34)).toContain('fleet-app');
  expect(await configMapsOn(scene, emulating)).not.toContain('fleet-app');
  await expect.poll(() => kubectlsThat(old, 'create', 'configmaps')).toEqual(['v1.31.9']);
  await expect.poll(() => kubectlsThat(fresh, 'create', 'configmaps')).toEqual(['v1.34.5']);
}

async function testManifests(scene, workflow) {
  writeManifests(scene, 'tested-app', { kustomization: true });
  const requests = audit(v33);
  const secrets = { KUBECONFIG: secretOf({ staging: v33 }) };
  await runWorkflow(scene, workflow, { event: 'pull_request', secrets });

  await expect
    .poll(() => kubectlsThat(requests, 'create', 'configmaps').sort())
    .toEqual(['v1.32.3', 'v1.33.9', 'v1.34.5']);
  // They were dry runs.
  expect(await configMapsOn(scene, v33)).not.toContain('tested-app');
}

async function upgradeCluster(scene, workflow) {
  // The user's script notes each stop. From the stop at 1.34, the cluster's address leads to that server.
  const log = scene.write('stops', '');
  const stops = () => readFileSync(log, 'utf8').split('\n').slice(0, -1);
  scene.write('work/scripts/upgrade-cluster.sh', `#!/bin/sh\necho "$1" >>${log}\n`);
  const prod = await startBalancer(scene, v33, () => (stops().includes('v1.34.5') ? v34 : v33));
  const status = { conditions: [{ type: 'Ready', status: 'True' }] };
  const node = { apiVersion: 'v1', kind: 'Node', metadata: { name: 'worker' }, status };
  await rootOn(scene, v33)('create -f -', JSON.stringify(node));

  const [before, after] = [audit(v33), audit(v34)];
  const printed = await runWorkflow(scene, workflow, {
    event: 'workflow_dispatch',
    inputs: { target: '1.34' },
    secrets: { KUBECONFIG: secretOf({ prod }) },
  });

  expect(stops()).toEqual(['v1.33.9', 'v1.34.5']);
  expect(printed.match(/node\/worker/g)).toHaveLength(2);
  await expect.poll(() => new Set(kubectlsThat(before, 'list', 'nodes'))).toEqual(new Set(['v1.33.9']));
  await expect.poll(() => new Set(kubectlsThat(after, 'list', 'nodes'))).toEqual(new Set(['v1.34.5']));
}
