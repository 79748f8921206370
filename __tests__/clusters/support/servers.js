import { readFileSync } from 'node:fs';
import { expect, inject } from 'vitest';
import { officialPath } from '../../support/binaries.js';

/**
 * The servers that all tests share. Only `v31` answers strangers. `v33` and `v34` have one storage, as a control
 * plane in mid-upgrade has. `emulating` is a 1.34 that emulates 1.32.
 */
export const { v31, v33, v34, emulating } = inject('servers');

/** A kubectl that may do anything on `server`, to prepare and to inspect it. It returns what kubectl printed. */
export function rootOn(scene, server) {
  const kubeconfig = scene.kubeconfig({ root: server }, `root-${server.port}.yaml`);
  return async (command, input) => {
    const kubectl = [officialPath('v1.34.5'), `--kubeconfig=${kubeconfig}`];
    const { code, stdout, stderr } = await scene.run([...kubectl, ...command.split(' ')], { input });
    expect(code, stderr).toBe(0);
    return stdout;
  };
}

/**
 * Returns a function that lists the requests which `server` has answered from now on. The server notes a request
 * after it has answered, so poll for the last one.
 */
export function audit(server) {
  const lines = () => readFileSync(server.auditLog, 'utf8').split('\n').slice(0, -1);
  const start = lines().length;
  return () =>
    lines()
      .slice(start)
      .map((line) => JSON.parse(line))
      .map(({ verb, requestURI, objectRef, user, impersonatedUser, userAgent, responseStatus }) => ({
        verb,
        path: requestURI.split('?')[0],
        resource: objectRef?.resource,
        user: (impersonatedUser ?? user).username,
        kubectl: /^kubectl[\d.]*\/(\S+)/.exec(userAgent)?.[1],
        status: responseStatus.code,
      }));
}

/** Of such requests, the versions of the kubectls that did `verb` to `resource` with success. */
export function kubectlsThat(requests, verb, resource) {
  return requests()
    .filter((request) => request.verb === verb && request.resource === resource && request.status < 300)
    .map(({ kubectl }) => kubectl);
}
