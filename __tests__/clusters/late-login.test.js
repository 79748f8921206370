// Workflows that were moved to us by changing only `uses:`. The servers' audit logs say which kubectl did the work.
import { expect } from 'vitest';
import { officialPath } from '../support/binaries.js';
import { base64 } from '../support/pki.js';
import { test } from '../support/test.js';
import { ACTION, runWorkflow, workflowOf } from './support/act.js';
import { audit, kubectlsThat, v31, v33, v34 } from './support/servers.js';
import { secretOf, writeAws, writeManifests } from './support/user.js';

const CHECKOUT = '- uses: actions/checkout@v7';
const OURS = `- uses: ${ACTION}`;
const logIn = (name) => `- run: aws eks update-kubeconfig --name ${name}`;
const APPLY = '- run: kubectl apply -f k8s/';

const expectCreatedBy = (requests, version) =>
  expect.poll(() => kubectlsThat(requests, 'create', 'configmaps')).toEqual([version]);

test.for([
  ['a login after our step, and then a second cluster', [OURS, logIn('old'), APPLY, logIn('new'), APPLY]],
  ['a login before our step, and then a second cluster', [logIn('old'), OURS, APPLY, logIn('new'), APPLY]],
])('%s', async ([name, steps], { scene }) => {
  writeAws(scene, { old: v31, new: v34 });
  writeManifests(scene, `login-${name.split(' ')[2]}`);
  const [old, fresh] = [v31, v34].map(audit);
  await runWorkflow(scene, workflowOf([CHECKOUT, ...steps].join('\n')));
  await expectCreatedBy(old, 'v1.31.9');
  await expectCreatedBy(fresh, steps[0] === OURS ? 'v1.35.2' : 'v1.34.5');
});

test.for([
  [
    'version: latest, and a kubeconfig that a step writes',
    'shape-latest',
    'v1.34.5',
    `${OURS}
  with:
    version: latest
- run: /bin/mkdir -p ~/.kube && echo "$CONFIG" | /usr/bin/base64 -d >~/.kube/config
  env:
    CONFIG: \${{ secrets.KUBE_CONFIG }}
- run: |
    kubectl version --client
    kubectl create namespace shape --dry-run=client -o yaml | kubectl apply -f -
    kubectl apply -f k8s/
    kubectl get configmaps`,
  ],
  [
    'an exact version that fits, and a KUBECONFIG of the job that does not exist yet',
    'shape-pinned',
    'v1.32.3',
    `- run: echo "KUBECONFIG=$RUNNER_TEMP/config" >>"$GITHUB_ENV"
${OURS}
  id: install
  with:
    version: v1.32.3
- run: echo "$CONFIG" | /usr/bin/base64 -d >"$KUBECONFIG"
  env:
    CONFIG: \${{ secrets.KUBE_CONFIG }}
- run: |
    kubectl config use-context prod
    "\${{ steps.install.outputs.kubectl-path }}" cluster-info
    kubectl apply -f k8s/`,
  ],
  [
    'no inputs, a cloud login, and a tool that takes any stderr for an error',
    'shape-plain',
    'v1.33.9',
    `${OURS}
${logIn('prod')}
- run: |
    test -z "$(kubectl version -o json 2>&1 >/dev/null)"
    kubectl apply -f - <k8s/app.yaml
    kubectl wait configmap/shape-plain --for=create`,
  ],
])('a usual public workflow passes with no warning: %s', async ([, name, version, steps], { scene }) => {
  writeAws(scene, { prod: v33 });
  writeManifests(scene, name);
  const requests = audit(v33);
  const secrets = { KUBE_CONFIG: base64(secretOf({ prod: v33 })) };
  const printed = await runWorkflow(scene, workflowOf(`${CHECKOUT}\n${steps}`), { secrets });
  expect(printed).not.toMatch(/::notice|kubectl-skew:/);
  await expectCreatedBy(requests, version);
});

test("the job's end says that a later step has put its own kubectl first on PATH", async ({ scene }) => {
  const steps = `${OURS}\n- run: /usr/bin/dirname ${officialPath('v1.35.2')} >>"$GITHUB_PATH"`;
  const printed = await runWorkflow(scene, workflowOf(steps), { mayWarn: true });
  expect(printed.match(/::warning::.*/g)).toEqual([expect.stringContaining(officialPath('v1.35.2'))]);
});
