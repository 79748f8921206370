import { join, normalize } from 'node:path';
import { type Fields, isFields } from '../collections.ts';
import { bestEffort, type Failure, failure, problemOf } from '../errors.ts';
import type { Log } from '../log.ts';
import { FIRST_KUBERC_MINORS } from '../policy/call/kuberc.ts';
import { isFile, refuseUnreadable } from '../system/files.ts';
import { type Host, pathAsOpened, resolvePath } from '../system/host.ts';
import { readText } from '../system/read-text.ts';
import { findPrograms } from '../system/which.ts';
import { parseYaml } from '../system/yaml.ts';
import { quote } from '../text.ts';
import { readerOf } from './entry-reader.ts';

/** What kubectl's preferences file says, as far as it affects clusters and credentials. */
export interface Kuberc {
  path: string;
  defaults: CommandPreference[];
  aliases: CommandPreference[];
  /** The first minor of kubectl that reads these defaults and aliases. */
  firstMinor?: number;
  /** The first minor of kubectl that reads the document with the `pluginPolicy`. */
  policyMinor?: number;
  /** Set if the file limits credential plugins, but cannot be parsed. No plugin is run then. */
  fault?: Fault;
  pluginPolicy?: string;
  pluginAllowlist?: string[];
}

export interface CommandPreference {
  /** The name of an entry in kuberc's `aliases`. An entry in its `defaults` has no name. */
  name: string;
  command: string;
  options: [name: string, value: string][];
  prependArgs: string[];
  appendArgs: string[];
}

type Fault = [reason: string, remedy: string];

const GROUP = 'kubectl.config.k8s.io/';
const LIMITING_POLICY = /^[^#\n]*credentialPluginPolicy\W+(DenyAll|Allowlist)/m;

interface KubercFile {
  path: string;
  /** The file comes from KUBERC or --kuberc, and is not the default one. */
  isNamed: boolean;
}

/** The file that kubectl would read, if any. `flag` is the value of its --kuberc. */
export function findKuberc(home: string | undefined, host: Host, flag?: string): KubercFile | undefined {
  const { KUBERC, KUBECTL_KUBERC } = host.env;
  if (KUBERC === 'off' || KUBECTL_KUBERC?.toLowerCase() === 'false') return undefined;
  const named = flag || KUBERC;
  if (named) return { path: resolveNamed(named, host), isNamed: true };
  return kubercInHome(home, host);
}

export function kubercInHome(home: string | undefined, host: Host): KubercFile | undefined {
  const path = home && pathAsOpened(join(home, '.kube', 'kuberc'), host);
  return path && isFile(path) ? { path, isNamed: false } : undefined;
}

/** kubectl does not expand `~`, and so fails on such a path. A step still obeys the file that the user meant. */
function resolveNamed(path: string, host: Host): string {
  return path.startsWith('~') ? resolvePath(path, host) : pathAsOpened(path, host);
}

/** Reads the first valid Preference. As in kubectl, a broken ~/.kube/kuberc warns, and a broken named file fails. */
export async function readKuberc(file: KubercFile | undefined, log: Log): Promise<Kuberc | undefined> {
  if (!file) return undefined;
  const { path, isNamed } = file;
  try {
    refuseUnreadable(path, 'the kuberc');
    const texts = readText(path, 'the kuberc').split(/^---.*$/m);
    const documents = await Promise.all(
      texts.map((text) => parseYaml(text, `the kuberc ${path}`).catch(() => undefined)),
    );
    const preferences = documents.map((document) =>
      isFields(document) ? bestEffort(() => preferenceOf(document, path)) : undefined,
    );
    for (const [index, kuberc] of preferences.entries()) {
      if (kuberc)
        return { ...kuberc, policyMinor: kuberc.firstMinor, firstMinor: firstMinorFor(kuberc, preferences) };
      // kubectl may be able to parse a document that we cannot. So never skip a document that seems to limit
      // plugins.
      if (LIMITING_POLICY.test(texts[index] ?? ''))
        return { path, defaults: [], aliases: [], fault: faultOf([documents[index]]) };
    }
    if (!texts.some((text) => /^\s*[^\s#]/m.test(text))) return undefined;
    const [reason, remedy] = faultOf(documents);
    throw failure('file', `The kuberc ${path} ${reason}.`, `${remedy} Or set KUBERC to off.`);
  } catch (error) {
    if (isNamed) throw error;
    log.warn(problemOf(error));
  }
}

function faultOf(documents: readonly unknown[]): Fault {
  const unknown = documents
    .map((document) => (isFields(document) ? String(document.apiVersion) : ''))
    .find(
      (apiVersion) =>
        apiVersion.startsWith(GROUP) && !FIRST_KUBERC_MINORS.has(apiVersion.slice(GROUP.length)),
    );
  if (!unknown) return ['holds no valid Preference', 'Check its indentation, quotes and lists.'];
  return [
    `has the apiVersion ${quote(unknown)}, which this tool does not know`,
    `Update this tool, or use ${GROUP}v1.`,
  ];
}

/** A file may repeat its defaults and aliases in an older apiVersion, which an older kubectl then reads. */
function firstMinorFor(kuberc: Kuberc, all: readonly (Kuberc | undefined)[]): number {
  const meaning = (each?: Kuberc): string => JSON.stringify([each?.defaults, each?.aliases]);
  return Math.min(
    ...all.flatMap((other) => (meaning(other) === meaning(kuberc) ? (other?.firstMinor ?? []) : [])),
  );
}

function preferenceOf(document: Fields, path: string): Kuberc | undefined {
  const apiVersion = String(document.apiVersion);
  const version = apiVersion.startsWith(GROUP) ? apiVersion.slice(GROUP.length) : '';
  const firstMinor = FIRST_KUBERC_MINORS.get(version);
  if (!firstMinor || document.kind !== 'Preference') return undefined;
  const file = readerOf(document, path);
  const commands = (field: string): CommandPreference[] =>
    file.children(field).map((entry) => ({
      name: entry.text('name') ?? '',
      command: entry.text('command') ?? '',
      options: entry
        .children(version === 'v1alpha1' ? 'flags' : 'options')
        .map((option) => [option.text('name') ?? '', option.text('default') ?? '']),
      prependArgs: entry.texts('prependArgs'),
      appendArgs: entry.texts('appendArgs'),
    }));
  const aliases = commands('aliases');
  if (version === 'v1alpha1') {
    return { path, firstMinor, aliases, defaults: commands('overrides'), pluginPolicy: 'AllowAll' };
  }

  const entries = file.children('credentialPluginAllowlist').map((entry) => ({
    command: entry.text('command'),
    name: version === 'v1' ? undefined : entry.text('name'),
  }));
  // `name` is the older word for `command`. If an entry has both and they differ, kubectl 1.36 rejects the
  // document.
  if (entries.some(({ command, name }) => command && name && command !== name)) return undefined;
  const allowlist = entries.map(({ command, name }) => command ?? name ?? '');
  return {
    path,
    firstMinor,
    aliases,
    defaults: commands('defaults'),
    pluginPolicy: file.text('credentialPluginPolicy') ?? 'AllowAll',
    pluginAllowlist: document.credentialPluginAllowlist ? allowlist : undefined,
  };
}

/** Fails unless kuberc lets `command` run as a credential plugin. A policy that is not valid allows no plugin. */
export function checkPluginPolicy(
  { path, fault, pluginPolicy: policy = '', pluginAllowlist: list }: Kuberc,
  command: string,
  host: Host,
): void {
  const refuse = (reason: string, remedy = 'Correct that file.'): Failure =>
    failure(
      'plugin',
      `The credential plugin ${quote(command)} was not run: the kuberc ${path} ${reason}.`,
      remedy,
    );
  const askOwner = "Ask the machine's owner to allow it, or use a token or a certificate.";

  if (fault) throw refuse(`limits plugins, but ${fault[0]}`, fault[1]);
  if (!['AllowAll', 'DenyAll', 'Allowlist'].includes(policy)) {
    throw refuse(`has the unknown credentialPluginPolicy ${quote(policy)}`);
  }
  if (policy !== 'Allowlist' && list) {
    throw refuse(`has a credentialPluginAllowlist, but the policy ${policy}`);
  }
  if (policy === 'AllowAll') return;
  if (policy === 'DenyAll') throw refuse('denies all plugins', askOwner);
  if (!list?.length) throw refuse('has the policy Allowlist, but no entry in credentialPluginAllowlist');
  if (list.includes('')) throw refuse('has an entry with no command in credentialPluginAllowlist');
  const invalid = list.find((entry) => normalize(entry) !== entry);
  if (invalid !== undefined) throw refuse(`allows ${quote(invalid)}, which is not a normalized path`);

  // A bare name matches both itself and the full path that PATH gives for it. A relative path matches only itself.
  const meanings = (name: string): string[] => [
    name,
    ...(/[/\\]/.test(name) ? [] : findPrograms(name, host).slice(0, 1)),
  ];
  const allowed = list.flatMap(meanings);
  if (!meanings(command).some((name) => allowed.includes(name))) {
    throw refuse('does not have it in credentialPluginAllowlist', askOwner);
  }
}
