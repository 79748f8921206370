import { DEFAULT_MIRROR, mirrors } from './mirror-address.ts';
import * as parsers from './parsers.ts';

interface Definition {
  parse: parsers.Parser<unknown>;
  default?: string;
  /** The placeholder that `--help` shows after the flag, such as `PATH`. A setting with no `argument` is a switch. */
  argument?: string;
  /** The name of the kuberlr setting that is used if this setting is unset. */
  kuberlr?: string;
  /** Azure/setup-kubectl's name for this input. The action accepts both names. */
  azure?: string;
  /** The setting is an input of the action, but not a flag. */
  actionOnly?: boolean;
  /** The setting is a flag, but not an input of the action. */
  notAnInput?: boolean;
  /** The setting also comes from `KUBECTL_SKEW_<NAME>`, and applies to calls. So it cannot name a cluster. */
  variable?: boolean;
  /** Do not trim the value: its leading white space matters. */
  verbatim?: boolean;
}

/** How each input and flag is read. action.yml describes them, for `--help` too. */
// biome-ignore format: a table
const DEFINITIONS = {
  kubeconfig: { argument: 'PATH', default: 'auto', parse: parsers.kubeconfig, verbatim: true },
  context: { argument: 'NAMES', parse: parsers.lines },
  'cluster-version': { argument: 'VERSIONS', parse: parsers.clusterVersions },
  version: { argument: 'CONSTRAINT', variable: true, parse: parsers.constraint },
  'version-file': { argument: 'PATH', variable: true, parse: parsers.path },
  'max-skew': { argument: 'N', default: '1', variable: true, parse: parsers.skew },
  patch: { argument: 'RULE', default: 'latest', variable: true, parse: parsers.oneOf('latest', 'cluster', 'zero') },
  'check-latest': { default: 'false', variable: true, parse: parsers.boolean },
  mirror: { argument: 'URL', default: DEFAULT_MIRROR, kuberlr: 'KubeMirrorUrl', azure: 'downloadBaseURL', variable: true, parse: mirrors },
  'mirror-token': { argument: 'TOKEN', azure: 'downloadAuthToken', variable: true, parse: parsers.mirrorToken },
  checksum: { argument: 'DIGEST', variable: true, parse: parsers.checksum },
  signature: { argument: 'RULE', default: 'auto', variable: true, parse: parsers.oneOf('auto', 'require', 'skip') },
  signer: { argument: "'IDENTITY ISSUER'", variable: true, parse: parsers.signer },
  'allow-download': { default: 'true', kuberlr: 'AllowDownload', variable: true, parse: parsers.boolean },
  'allow-unsupported': { default: 'false', kuberlr: 'UseLatestIfNoCompatible', variable: true, parse: parsers.boolean },
  'system-path': { argument: 'DIRS', default: '/usr/bin', kuberlr: 'SystemPath', variable: true, parse: parsers.directories },
  architecture: { argument: 'ARCH', parse: parsers.architecture },
  mode: { default: 'install', actionOnly: true, parse: parsers.oneOf('install', 'matrix', 'fleet') },
  fallback: { argument: 'RULE', default: 'matrix', parse: parsers.oneOf('matrix', 'fail') },
  strict: { default: 'false', variable: true, parse: parsers.boolean },
  'upgrade-to': { argument: 'VERSION', parse: parsers.stableVersion },
  timeout: { argument: 'SECONDS', default: '10', kuberlr: 'Timeout', variable: true, parse: parsers.duration },
  wait: { argument: 'SECONDS', default: '0', parse: parsers.durationOrZero },
  'download-timeout': { argument: 'SECONDS', default: '300', variable: true, parse: parsers.duration },
  'export-kubeconfig': { actionOnly: true, parse: parsers.boolean },
  dispatch: { actionOnly: true, parse: parsers.boolean },
  'cache-dir': { argument: 'DIR', notAnInput: true, variable: true, parse: parsers.path },
  verbose: { default: 'false', notAnInput: true, variable: true, parse: parsers.boolean },
} as const satisfies Record<string, Definition>;

export type SettingName = keyof typeof DEFINITIONS;

export const SETTINGS = Object.entries(DEFINITIONS) as [SettingName, Definition][];

/** Each setting's parsed value. A setting with no default may be undefined. */
type Parsed = {
  [Name in SettingName]:
    | Awaited<ReturnType<(typeof DEFINITIONS)[Name]['parse']>>
    | ((typeof DEFINITIONS)[Name] extends { default: string } ? never : undefined);
};

/** Each setting's value, and where it was set. This is plain data with absolute paths, which a step saves for its calls. */
export interface SettingValues extends Parsed {
  origins: Origins;
  /** The file of a Sigstore trusted root, in place of the bundled one. */
  trustedRoot?: string;
}

/** The variable that a setting can come from, if it has one. */
export function variableOf(setting: string): string | undefined {
  const hasOne = SETTINGS.some(([name, { variable }]) => name === setting && variable);
  return hasOne ? `KUBECTL_SKEW_${setting.toUpperCase().replaceAll('-', '_')}` : undefined;
}

/** Each setting's text, before it is parsed. */
export type GivenSettings = Partial<Record<SettingName, Given>>;

export interface Given extends Origin {
  text: string;
}

/** Where the user set each setting. A setting at its default has no entry. */
export type Origins = Partial<Record<SettingName, Origin>>;

interface Origin {
  /** `input` is an input or a flag, and `script` is the script that `link` wrote. */
  source: 'input' | 'variable' | 'script' | 'kuberlr';
  /** How a message names that place, as in `KUBECTL_SKEW_STRICT` or `Timeout in /etc/kuberlr.conf`. */
  origin: string;
}
