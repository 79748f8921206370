import https from 'node:https';
import { freePort } from '../../support/listen.js';
import { base64, ca, clientPair, serverPair } from '../../support/pki.js';
import { until } from '../../support/process.js';
import { component, releaseOf, tool } from './programs.js';

/** By user. `root` may do anything. `ci` has no role, so it may only do what every user may. */
export const TOKENS = { root: 'cm9vdC10b2tlbi00Mg', ci: 'Y2ktdG9rZW4tNDI' };

/** One line for each request that is not the server's own. */
const AUDIT_POLICY = {
  apiVersion: 'audit.k8s.io/v1',
  kind: 'Policy',
  omitStages: ['RequestReceived', 'ResponseStarted'],
  rules: [{ level: 'None', users: ['system:apiserver'] }, { level: 'Metadata' }],
};

const flagsOf = (values) => Object.entries(values).map(([name, value]) => `--${name}=${value}`);

/** Returns its URL at once: an API server waits for its etcd. */
export async function startEtcd(scene) {
  const url = `http://127.0.0.1:${await freePort()}`;
  const flags = {
    'data-dir': scene.at('etcd'),
    'listen-client-urls': url,
    'advertise-client-urls': url,
    'listen-peer-urls': 'http://127.0.0.1:0',
  };
  scene.run([tool('etcd'), ...flagsOf(flags)]);
  return url;
}

/**
 * A kubeconfig entry for a server that this process starts on `port`. It holds the CA, since each process of the
 * test runner makes one of its own.
 */
export function entryFor(port) {
  return {
    url: `https://127.0.0.1:${port}`,
    cluster: { 'certificate-authority-data': base64(ca.cert) },
    user: { token: TOKENS.root },
  };
}

/**
 * Starts a real kube-apiserver, and returns plain data that also serves as a kubeconfig entry. Servers with the same
 * `storage` are one cluster. Like a managed one, it refuses strangers unless `flags` say otherwise.
 */
export async function startApiServer(scene, minor, { etcd, storage, port, flags }) {
  port ??= await freePort();
  const write = (name, content) => scene.write(`server-${port}/${name}`, content);
  const cert = write('cert.pem', serverPair.cert);
  const key = write('key.pem', serverPair.key);
  const server = {
    ...entryFor(port),
    port,
    version: releaseOf(minor),
    ca: ca.cert,
    clientPair: { cert: clientPair.cert, key: clientPair.key },
    auditLog: write('audit.log', ''),
  };
  const all = {
    'etcd-servers': etcd,
    'etcd-prefix': `/${storage}`,
    'secure-port': port,
    'bind-address': '127.0.0.1',
    'advertise-address': '127.0.0.1',
    // The reconciler refuses a loopback address.
    'endpoint-reconciler-type': 'none',
    'service-cluster-ip-range': '10.96.0.0/24',
    'tls-cert-file': cert,
    'tls-private-key-file': key,
    'anonymous-auth': false,
    'authorization-mode': 'RBAC',
    'client-ca-file': write('ca.pem', ca.cert),
    'token-auth-file': write('tokens.csv', `${TOKENS.root},root,1,system:masters\n${TOKENS.ci},ci,2\n`),
    'service-account-issuer': 'https://kubernetes.default.svc',
    'service-account-key-file': cert,
    'service-account-signing-key-file': key,
    'audit-policy-file': write('audit-policy.yaml', AUDIT_POLICY),
    'audit-log-path': server.auditLog,
    ...flags,
  };
  const { child, output } = scene.run([component('kube-apiserver', minor), ...flagsOf(all)]);
  await until(() => {
    if (child.exitCode !== null) throw new Error(`kube-apiserver ${minor} ended: ${output.stderr}`);
    return isReady(server);
  });
  return server;
}

/** Not /version, which answers before the roles exist. */
function isReady({ url }) {
  const options = { ca: ca.cert, headers: { authorization: `Bearer ${TOKENS.root}` } };
  return new Promise((resolve) => {
    https
      .get(`${url}/readyz`, options, (response) => resolve(response.resume().statusCode === 200))
      .on('error', () => resolve(false));
  });
}

/** Starts the controller that keeps a Deployment's revisions. No pod is ever made. */
export function startDeploymentController(scene, minor, kubeconfig) {
  const flags = { kubeconfig, controllers: 'deployment-controller', 'leader-elect': false, 'secure-port': 0 };
  scene.run([component('kube-controller-manager', minor), ...flagsOf(flags)]);
}
