import { join } from 'node:path';
import { type Host, makeTempDir } from '../system/host.ts';
import { writeJson } from '../system/replace-file.ts';
import { KINDS, type Kubeconfig } from './load.ts';

/**
 * Writes a private, merged copy of the kubeconfig for later steps, and gives its path. The copy is a single file,
 * because many tools take no list of files. With a copy, `kubectl config` cannot change the user's own files.
 */
export function exportKubeconfig(config: Kubeconfig, currentContext: string, host: Host): string {
  const lists = KINDS.map((kind) => [
    `${kind}s`,
    [...config[kind]].map(([name, entry]) => ({ name, [kind]: entry })),
  ]);
  const path = join(makeTempDir(host), 'kubeconfig');
  const header = { apiVersion: 'v1', kind: 'Config', 'current-context': currentContext };
  writeJson(path, { ...header, ...Object.fromEntries(lists) }, 0o600);
  return path;
}
