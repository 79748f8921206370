import { posix } from 'node:path';
import { unique } from '../../collections.ts';
import type { Blob, Image } from './image.ts';
import { absolute, type Entry, type Scan } from './layer.ts';

/** Reads a layer, and writes the first of `wanted` that it holds to the destination. */
export type ScanLayer = (layer: Blob, wanted: readonly string[]) => Promise<Scan>;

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
/** With a version or a platform, but not a start-up script such as kubectl-entrypoint.sh. */
const KUBECTL = /(^|\/)kubectl([-_.]?v?\d[\d.]*)?([-_]linux[-_]\w+)?$/;
const MAX_LINKS = 8;

/** Takes an image's kubectl: its entrypoint if that is one, else from the usual folders. Gives false if it has none. */
export async function takeKubectl(image: Image, scanLayer: ScanLayer): Promise<boolean> {
  const inFolders = (name: string): string[] =>
    unique([...image.path, ...USUAL_FOLDERS].map((folder) => absolute(posix.join(folder, name))));
  // It may stand after a shell or an init program.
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

  /** A layer is read again only if the file turns out to have a name that was not looked for. */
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

/** "/a/b" gives "/a" and "/a/b". */
function prefixesOf(path: string): string[] {
  return path === '/' ? [] : [...prefixesOf(posix.dirname(path)), path];
}

/** Where `path` leads if it, or a folder on the way, is a symbolic link in this layer. */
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
