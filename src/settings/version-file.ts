import { basename } from 'node:path';
import { isFields } from '../collections.ts';
import { failure } from '../errors.ts';
import { readText } from '../system/read-text.ts';
import { readToml } from '../system/toml.ts';
import { parseYaml } from '../system/yaml.ts';
import { splitList } from '../text.ts';
import type { Given } from './definitions.ts';

const WHAT = '{version-file}';

/** kubectl's name in asdf and mise, perhaps with a backend such as `aqua:`. It must not match `kubectl-convert`. */
const TOOL = /^(kubectl|(asdf|aqua|vfox):([\w./-]+\/)?(asdf-)?kubectl)$/i;

const FORMATS =
  'The formats that are read are .tool-versions, mise.toml, mise.lock, aqua.yaml, and a file that holds only the version.';

/** By file name: how to add kubectl. A file of an unknown format gets no such advice, as the line could break it. */
const ADDITIONS: [name: RegExp, remedy: string][] = [
  [/tool-versions$/i, 'Add the line "kubectl 1.33.2".'],
  [/mise.*\.toml$/i, 'Add kubectl = "1.33.2" under [tools].'],
  [/mise.*\.lock$/i, 'Add kubectl to mise.toml, and run "mise lock".'],
  [/aqua.*\.ya?ml$/i, 'Add "- name: kubernetes/kubectl@v1.33.2" under packages; imports are not followed.'],
];

/** The constraint that a version file holds. */
export async function readVersionFile(path: string): Promise<Pick<Given, 'text' | 'origin'>> {
  const name = basename(path);
  const found = await versionIn(path);
  if (!found) {
    const remedy =
      ADDITIONS.find(([pattern]) => pattern.test(name))?.[1] ??
      `${FORMATS} Name one of those, or set {version}.`;
    throw failure('file', `${WHAT} ${path} names no kubectl version that can be read.`, remedy);
  }
  // In asdf and mise, "latest:1.33" and "prefix:1.33" mean the newest patch of 1.33. A plain "1.33" means the same
  // to us.
  return { text: found.replace(/^(latest|prefix):/i, ''), origin: `the version in ${path}` };
}

async function versionIn(path: string): Promise<string | undefined> {
  if (/(\.toml|mise[/\\]?[^/\\]*\.lock)$/i.test(path)) return fromMise(path);
  return /\.ya?ml$/i.test(path) ? fromAqua(path) : fromLines(path);
}

async function fromMise(path: string): Promise<string | undefined> {
  const { tools } = await readToml(path, WHAT);
  const entry = Object.entries(isFields(tools) ? tools : {}).find(([name]) => TOOL.test(name))?.[1];
  const first: unknown = Array.isArray(entry) ? entry[0] : entry;
  const version = isFields(first) ? (first.version ?? first.prefix) : first;
  return quotedVersion(version, path);
}

async function fromAqua(path: string): Promise<string | undefined> {
  // A .yaml file may also hold just a constraint, such as ">=1.30", which is not valid YAML.
  const text = readText(path, WHAT);
  if (!/\b(packages|name)["']?\s*:/.test(text)) return fromLines(path);
  const file = await parseYaml(text, `${WHAT} ${path}`);
  const list = isFields(file) ? file.packages : file;
  const packages = Array.isArray(list) ? list.filter(isFields) : [];
  for (const { name, version } of packages) {
    const [tool = '', pinned] = String(name).split('@');
    if (/^kubernetes\/(kubernetes\/)?kubectl$/i.test(tool)) return pinned ?? quotedVersion(version, path);
  }
}

function quotedVersion(version: unknown, path: string): string | undefined {
  if (typeof version !== 'number') return typeof version === 'string' ? version : undefined;
  throw failure(
    'file',
    `The kubectl version in ${path} is a number, and an unquoted 1.30 is read as 1.3.`,
    'Put it in quotes.',
  );
}

function fromLines(path: string): string | undefined {
  const lines = splitList(readText(path, WHAT).replace(/#.*/g, ''), '\n');
  // A line of .tool-versions may list several versions. The first is in use, and the others are fallbacks.
  const listed = lines.map((line) => line.split(/\s+/)).find(([tool = '']) => TOOL.test(tool));
  // A line such as `kubectl = "1.33"` is TOML in a file that is not named .toml, such as .prototools. We do not
  // read that format.
  if (listed && /= ?["']/.test(listed.join(' '))) return undefined;
  // If the rest of the line is a range such as ">=1.30 <1.33", read all of it. Otherwise read only the first
  // version.
  if (listed) return /[<>=~^!|,]| - /.test(listed.join(' ')) ? listed.slice(1).join(' ') : listed[1];
  const isOtherFormat = /[{}]|^(?!v\d|latest|prefix:)[a-z_][\w.-]*([ =]|: )/i.test(lines[0] ?? '');
  const plain = lines.length === 1 && !isOtherFormat && !/tool-versions$/i.test(basename(path));
  return plain ? lines[0]?.replace(/^(["'])(.*)\1$/, '$2') : undefined;
}
