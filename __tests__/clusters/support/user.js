// Stand-ins for the things that the documented workflows leave to their user.
import { stringify } from 'yaml';
import { kubeconfigOf } from '../../support/cluster.js';
import { EXEC_GROUP, execUser } from '../../support/plugin.js';

/** The text of a kubeconfig, as a secret holds it. */
export const secretOf = (entries) => stringify(kubeconfigOf(entries), { lineWidth: 0 });

/** Puts one ConfigMap into k8s/. `kubectl apply -k` needs a kustomization, and `-f` would stumble on one. */
export function writeManifests(scene, name, { kustomization = false } = {}) {
  scene.write('work/k8s/app.yaml', { apiVersion: 'v1', kind: 'ConfigMap', metadata: { name } });
  if (kustomization) scene.write('work/k8s/kustomization.yaml', { resources: ['app.yaml'] });
}

/** An `aws` that knows `clusters` by name. As the real one does, it logs in by naming itself as the plugin. */
export function writeAws(scene, clusters) {
  for (const [name, server] of Object.entries(clusters)) {
    const user = execUser('aws', { args: ['eks', 'get-token', '--cluster-name', name] });
    const credential = { apiVersion: `${EXEC_GROUP}/v1beta1`, kind: 'ExecCredential', status: server.user };
    scene.kubeconfig({ [name]: { ...server, user } }, `aws/${name}.yaml`);
    scene.write(`aws/${name}.json`, JSON.stringify(credential));
  }
  scene.write(
    'bin/aws',
    `#!/bin/sh
    case "$1 $2 $3" in
      'eks update-kubeconfig --name') /bin/mkdir -p ~/.kube && cat "${scene.at('aws')}/$4.yaml" >~/.kube/config ;;
      'eks get-token --cluster-name') cat "${scene.at('aws')}/$4.json" ;;
      *) echo "The stand-in for aws does not know: $*" >&2; exit 2 ;;
    esac`,
  );
}
