import { posix } from 'node:path';
import { unique } from '../../collections.ts';
import type { Blob, Image } from './image.ts';
import { absolute, type Entry, type Scan } from './layer.ts';

/** Downloads and reads a layer. The first of the `wanted` paths that it holds is written to the destination file. */
type ScanLayer = (layer: Blob, wanted: readonly string[]) => Promise<Scan>;

const USUAL_FOLDERS = [
  '/usr/local/bin',
  '/usr/bin',
  '/bin',
  '/usr/local/sbin',
  '/usr/sbin',
  '/sbin',
  '/opt/bitnami/kubectl/bin',
  '/',
];
/** Matches `kubectl`, also with a version or a platform in its name, but not a script such as kubectl-entrypoint.sh. */
const KUBECTL = /(^|\/)kubectl([-_.]?v?\d[\d.]*)?([-_]linux[-_]\w+)?$/;
const MAX_LINKS = 8;

/** Extracts the kubectl that the image starts, else one from the usual folders. Returns false if there is none. */
export async function takeKubectl(image: Image, scanLayer: ScanLayer): Promise<boolean> {
  const inFolders = (name: string): string[] =>
    unique([...image.path, ...USUAL_FOLDERS].map((folder) => absolute(posix.join(folder, name))));
  // kubectl need not be the command's first word: a shell or an init program may come before it.
  const program = image.command.find((word) => KUBECTL.test(word));
  const started = !program
    ? []
    : program.includes('/')
      ? [posix.resolve('/', image.workingDir, program)]
      : inFolders(program);
  const usual = inFolders('kubectl');

  const seen = new Map<Blob, Scan['entries']>();
  let held: { layer: Blob; path: string } | undefined;

  async function scan(layer: Blob, wanted: readonly string[]): Promise<Scan['entries']> {
    const { entries, taken } = await scanLayer(layer, wanted);
    seen.set(layer, entries);
    if (taken) held = { layer, path: taken };
    return entries;
  }

  /** Puts this file into the destination. The layer is read again, unless its first scan extracted that file. */
  async function take(layer: Blob, path: string): Promise<boolean> {
    const isHeld = (): boolean => held?.layer === layer && held.path === path;
    if (!isHeld()) await scan(layer, [path]);
    return isHeld();
  }

  async function find(paths: readonly string[], links: number): Promise<boolean> {
    let visible = links > MAX_LINKS ? [] : paths;
    for (const layer of image.layers) {
      if (visible.length === 0) break;
      const entries = seen.get(layer) ?? (await scan(layer, unique([...visible, ...usual])));
      for (const path of visible) {
        const entry = entries.get(path);
        if (entry?.type === 'file') return take(layer, path);
        if (entry?.type === 'link') return take(layer, absolute(entry.linkname));
        const target = throughSymlink(path, entries);
        if (target && (await find([target], links + 1))) return true;
      }
      visible = visible.filter((path) => !hides(entries, path));
    }
    return false;
  }

  return (await find(started, 0)) || find(usual, 0);
}

/** For "/a/b", returns "/a" and "/a/b". */
function prefixesOf(path: string): string[] {
  return path === '/' ? [] : [...prefixesOf(posix.dirname(path)), path];
}

/** Where `path` leads if the file, or a folder above the file, is a symbolic link in this layer. */
function throughSymlink(path: string, entries: Map<string, Entry>): string | undefined {
  const link = prefixesOf(path).find((prefix) => entries.get(prefix)?.type === 'symlink');
  return (
    link &&
    posix.resolve(posix.dirname(link), entries.get(link)?.linkname ?? '', `.${path.slice(link.length)}`)
  );
}

/** Whether this layer deletes or replaces what lower layers have at `path`. */
function hides(entries: Map<string, Entry>, path: string): boolean {
  return prefixesOf(path).some((prefix) => {
    const { dir, base } = posix.parse(prefix);
    const entry = entries.get(prefix);
    const replaced = entry !== undefined && (entry.type !== 'directory' || prefix === path);
    return (
      replaced || [`.wh.${base}`, '.wh..wh..opq'].some((whiteout) => entries.has(posix.join(dir, whiteout)))
    );
  });
}
