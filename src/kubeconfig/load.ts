import { dirname, isAbsolute, resolve } from 'node:path';
import { type Fields, isFields, memo } from '../collections.ts';
import { type Failure, failure } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import type { Log } from '../log.ts';
import type { Host } from '../system/host.ts';
import { isUtf16WithoutBom, readText, UTF_16_WITHOUT_BOM } from '../system/read-text.ts';
import { quote } from '../text.ts';
import { parseKubeconfig } from './parse.ts';
import { maskEntry } from './secrets.ts';
import type { Source } from './sources.ts';

export const KINDS = ['cluster', 'user', 'context'] as const;
export type Kind = (typeof KINDS)[number];

/** Merged kubeconfig files. The entries are not validated yet, but the paths in them are absolute. */
export interface Kubeconfig extends Record<Kind, Map<string, Fields>> {
  currentContext: string;
  /** The files that were read, in order. A kubeconfig that was given as text is listed as "the given kubeconfig". */
  files: string[];
  /** By an entry's name: the files that define it. The entry comes from the first of these files. */
  definedIn: Record<Kind, Map<string, string[]>>;
  /** The files that we had to unwrap or indent again. kubectl cannot read them. */
  repaired: string[];
}

export const PATH_FIELDS = ['certificate-authority', 'client-certificate', 'client-key', 'tokenFile'];

/** Merges `sources`. If several define the same name, the first source supplies the whole entry. */
export async function loadKubeconfig(sources: readonly Source[], host: Host, log: Log): Promise<Kubeconfig> {
  const merged: Kubeconfig = {
    cluster: new Map(),
    user: new Map(),
    context: new Map(),
    currentContext: '',
    files: [],
    definedIn: { cluster: new Map(), user: new Map(), context: new Map() },
    repaired: [],
  };
  for (const source of sources) {
    const [text, label, directory] =
      'path' in source
        ? [readText(source.path, 'the kubeconfig', LIMITS.kubeconfigBytes), source.path, dirname(source.path)]
        : [source.text, 'given as text', host.cwd];
    const refuse: Refuse = (cause, remedy) =>
      failure('kubeconfig', `Cannot read the kubeconfig ${label}: ${cause}.`, remedy);
    if (isUtf16WithoutBom(text)) throw refuse(...UTF_16_WITHOUT_BOM);
    const parsed = await parseKubeconfig(text, `the kubeconfig ${label}`);
    if (parsed.isRepaired) merged.repaired.push(label);
    const file = parsed.file ?? {};
    if (!isFields(file) || (file.kind || 'Config') !== 'Config' || (file.apiVersion || 'v1') !== 'v1') {
      throw refuse(
        'it is not a kubeconfig (apiVersion v1, kind Config)',
        'Check that it is the right file, and is not base64.',
      );
    }

    const place = 'path' in source ? source.path : source.isContent ? 'the given kubeconfig' : 'this pod';
    merged.files.push(place);
    for (const kind of KINDS) {
      for (const [name, entry] of entriesOf(file, kind, refuse)) {
        maskEntry(entry, log);
        memo(merged.definedIn[kind], name, () => []).push(place);
        if (!merged[kind].has(name)) merged[kind].set(name, withAbsolutePaths(entry, directory, host));
      }
    }
    const current = file['current-context'] ?? '';
    if (typeof current !== 'string') throw refuse('current-context is not text', 'Put it in quotes.');
    merged.currentContext ||= current;
  }
  return merged;
}

type Refuse = (cause: string, remedy: string) => Failure;

function entriesOf(file: Fields, kind: Kind, refuse: Refuse): Map<string, Fields> {
  const list = file[`${kind}s`] ?? [];
  if (!Array.isArray(list)) throw refuse(`${kind}s is not a list`, `Start each entry with "- ".`);
  const entries = new Map<string, Fields>();
  for (const item of list.filter((value) => value !== null)) {
    const [name, entry] = isFields(item) ? [item.name ?? '', item[kind] ?? {}] : [''];
    if (!isFields(entry)) {
      throw refuse(`an entry of ${kind}s is malformed`, `Give it a name and a ${kind} with fields.`);
    }
    if (typeof name !== 'string')
      throw refuse(
        `the name of a ${kind} is not text`,
        'Put it in quotes: YAML reads 123 as a number, and on, off, yes and no as booleans.',
      );
    if (entries.has(name)) {
      throw refuse(`it defines the ${kind} ${quote(name)} twice`, `Remove or rename one.`);
    }
    entries.set(name, entry);
  }
  return entries;
}

/** Paths are relative to the file that defined the entry. A plugin's bare command stays, to be found on PATH. */
function withAbsolutePaths(entry: Fields, directory: string, host: Host): Fields {
  const result = { ...entry };
  for (const field of PATH_FIELDS) {
    const path = entry[field];
    if (path && typeof path === 'string' && !isAbsolute(path)) result[field] = resolve(directory, path);
  }
  const { exec } = entry;
  const separator = host.os === 'windows' ? '\\' : '/';
  if (isFields(exec) && typeof exec.command === 'string' && exec.command.includes(separator)) {
    result.exec = { ...exec, command: resolve(directory, exec.command) };
  }
  return result;
}
