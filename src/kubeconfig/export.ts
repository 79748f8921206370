import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Host, makeTempDir } from '../system/host.ts';
import { replaceFile } from '../system/replace-file.ts';
import { KINDS, type Kubeconfig } from './load.ts';

/**
 * The layout in which kubectl writes a kubeconfig, and on which a later step's `sed` or `grep` may rely. kubectl reads
 * YAML 1.1, where a name such as `no` needs quotes.
 */
const LIKE_KUBECTL = {
  version: '1.1',
  sortMapEntries: true,
  indentSeq: false,
  lineWidth: 0,
  aliasDuplicateObjects: false,
} as const;

/**
 * Writes a private, merged copy of the kubeconfig for later steps, and returns its path. The copy is a single file,
 * because many tools take no list of files. With a copy, `kubectl config` cannot change the user's own files.
 */
export async function exportKubeconfig(
  config: Kubeconfig,
  currentContext: string,
  host: Host,
): Promise<string> {
  const lists = KINDS.map((kind) => [
    `${kind}s`,
    [...config[kind].keys()].sort().map((name) => ({ name, [kind]: config[kind].get(name) })),
  ]);
  const header = { apiVersion: 'v1', kind: 'Config', 'current-context': currentContext };
  const text = (await import('yaml')).stringify({ ...header, ...Object.fromEntries(lists) }, LIKE_KUBECTL);
  const path = join(makeTempDir(host), 'kubeconfig');
  replaceFile(path, (temp) => writeFileSync(temp, text, { mode: 0o600, flag: 'wx' }));
  return path;
}
