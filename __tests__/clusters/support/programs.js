import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { DOWNLOADS } from '../../support/paths.js';

/** The releases of Kubernetes that .ci/clusters installs. */
const RELEASES = ['v1.31.4', 'v1.33.4', 'v1.34.3'];

export const releaseOf = (minor) => RELEASES.find((release) => release.startsWith(`v${minor}.`));

function installed(folder, name) {
  const path = join(DOWNLOADS, 'conda', folder, 'bin', name);
  if (!existsSync(path)) throw new Error(`${path} is not installed. Run .ci/clusters.`);
  return path;
}

/** The path of etcd, act or cosign. */
export const tool = (name) => installed('tools', name);

/** The path of a part of Kubernetes, such as kube-apiserver. */
export const component = (name, minor) => installed(`kubernetes-${releaseOf(minor).slice(1)}`, name);
