import { DEFAULT_MIRROR, mirror } from './mirror.ts';
import * as values from './values.ts';

export interface Definition {
  /** As action.yml, the docs and `--help` give it. */
  description: string;
  parse: values.Parser<unknown>;
  default?: string;
  /** What `--help` shows after the flag. Settings without it are switches. */
  argument?: string;
  /** The kuberlr setting that fills this one when it is unset. */
  kuberlr?: string;
  /** It has no flag. */
  actionOnly?: boolean;
  /** Leading white space matters. */
  verbatim?: boolean;
}

/** The one definition of the settings. action.yml, the flags and the docs follow it. */
const DEFINITIONS = {
  kubeconfig: {
    description:
      'A path or list of paths, the YAML or JSON itself, its base64, or `in-cluster`. Unset: `KUBECONFIG`, else `~/.kube/config`.',
    argument: 'PATH',
    parse: (text: string) => text,
    verbatim: true,
  },
  context: {
    description: 'A list of context names; `*` is a wildcard. Unset: the current context.',
    argument: 'NAMES',
    parse: values.lines,
  },
  'cluster-version': {
    description: 'A list of server versions, as any vendor writes them or as `X.Y`. No cluster is probed.',
    argument: 'VERSIONS',
    parse: values.clusterVersions,
  },
  version: {
    description: 'Limits the kubectl: an exact version, `X.Y`, `latest`, or a constraint.',
    argument: 'CONSTRAINT',
    parse: values.constraint,
  },
  'version-file': {
    description: 'Reads `version` from `.tool-versions`, `mise.toml`, or a file that holds just that.',
    argument: 'PATH',
    parse: values.path,
  },
  'max-skew': {
    description: 'How many minors kubectl may be from a cluster: `1` or `0`.',
    argument: 'N',
    default: '1',
    parse: values.skew,
  },
  patch: {
    description: "Which patch to download: the `latest` of the minor, the `cluster`'s own, or `zero`.",
    argument: 'RULE',
    default: 'latest',
    parse: values.oneOf('latest', 'cluster', 'zero'),
  },
  'check-latest': {
    description: 'Chooses as if nothing were local, and reuses only that exact release.',
    default: 'false',
    parse: values.boolean,
  },
  mirror: {
    description:
      'Where releases come from: an http(s) URL, a directory, a `file:` URL, or `oci://host/repository`.',
    argument: 'URL',
    default: DEFAULT_MIRROR,
    kuberlr: 'KubeMirrorUrl',
    parse: mirror,
  },
  'mirror-token': {
    description: 'A bearer token for the mirror, or a whole Authorization value such as `Basic …`.',
    argument: 'TOKEN',
    parse: values.token,
  },
  checksum: {
    description: "A SHA-256 or SHA-512 digest that the binary must have, or `skip`. Unset: the mirror's.",
    argument: 'DIGEST',
    parse: values.checksum,
  },
  'allow-download': {
    description: 'With `false`, the mirror is never contacted.',
    default: 'true',
    kuberlr: 'AllowDownload',
    parse: values.boolean,
  },
  'allow-unsupported': {
    description:
      'When nothing in the window can be had, takes `version`, else the newest local kubectl, and warns.',
    default: 'false',
    kuberlr: 'UseLatestIfNoCompatible',
    parse: values.boolean,
  },
  'system-path': {
    description: 'A list of directories that hold `kubectl1.30.2`, `kubectl1.30` or `kubectl.1.30`.',
    argument: 'DIRS',
    default: '/usr/bin',
    kuberlr: 'SystemPath',
    parse: values.directories,
  },
  architecture: {
    description: "The architecture to install for, in Node's or Go's spelling. Unset: this machine's.",
    argument: 'ARCH',
    parse: values.architecture,
  },
  mode: {
    description: '`install`, or `matrix` to install nothing and only write outputs.',
    default: 'install',
    actionOnly: true,
    parse: values.oneOf('install', 'matrix'),
  },
  fallback: {
    description: 'When no single kubectl is known to fit: `matrix` warns and goes on, `fail` stops.',
    argument: 'RULE',
    default: 'matrix',
    parse: values.oneOf('matrix', 'fail'),
  },
  'upgrade-to': {
    description: 'The minor or release that the cluster is about to be upgraded to.',
    argument: 'VERSION',
    parse: values.stableVersion,
  },
  timeout: {
    description: "Seconds for one cluster's whole probe. A credential plugin gets three times this.",
    argument: 'SECONDS',
    default: '10',
    kuberlr: 'Timeout',
    parse: values.duration,
  },
  'download-timeout': {
    description: 'Seconds for all the work with the mirror.',
    argument: 'SECONDS',
    default: '300',
    parse: values.duration,
  },
  'export-kubeconfig': {
    description: 'Gives later steps a `KUBECONFIG` with the same clusters and the first chosen context.',
    default: 'false',
    actionOnly: true,
    parse: values.boolean,
  },
  dispatch: {
    description: 'The `kubectl` on PATH chooses the binary on every call.',
    default: 'false',
    actionOnly: true,
    parse: values.boolean,
  },
} as const satisfies Record<string, Definition>;

export type SettingName = keyof typeof DEFINITIONS;

export const SETTINGS = Object.entries(DEFINITIONS) as [SettingName, Definition][];

/** Each setting's parsed value. One with no default may be absent. */
export type Parsed = {
  [Name in SettingName]:
    | Awaited<ReturnType<(typeof DEFINITIONS)[Name]['parse']>>
    | ((typeof DEFINITIONS)[Name] extends { default: string } ? never : undefined);
};

/** A setting's text, and how to name its source in a message. */
export interface Given {
  text: string;
  origin: string;
}
