import { SETTINGS, type SettingName } from '../settings/definitions.ts';

export interface Flag {
  description: string;
  /** What `--help` shows after the flag. Flags without it are switches. */
  argument?: string;
  default?: string;
}

const OWN_FLAGS = {
  'cache-dir': {
    argument: 'DIR',
    description: "The cache. Unset: `RUNNER_TOOL_CACHE`, else the user's cache directory.",
  },
  json: { description: 'Prints the result as JSON.' },
  link: { argument: 'DIR', description: 'Also links `DIR/kubectl` to the chosen kubectl.' },
  remote: { description: 'Lists the newest release of recent minors on the mirror.' },
  verbose: { description: 'Also logs each request.' },
} satisfies Record<string, Flag>;

export type FlagName = SettingName | keyof typeof OWN_FLAGS;

/** Every flag: the settings that make sense outside a workflow, then the command line's own. */
export const FLAGS = new Map<string, Flag>([
  ...SETTINGS.filter(([, { actionOnly }]) => !actionOnly),
  ...Object.entries(OWN_FLAGS),
]);

const PLACES: FlagName[] = ['cache-dir', 'system-path', 'verbose'];
const MIRROR: FlagName[] = ['mirror', 'mirror-token', 'download-timeout', 'allow-download'];
const RULES: FlagName[] = [
  'version',
  'version-file',
  'max-skew',
  'patch',
  'check-latest',
  'checksum',
  'allow-unsupported',
  'timeout',
];
const CLUSTERS: FlagName[] = ['kubeconfig', 'context', 'cluster-version', 'fallback', 'upgrade-to'];

export const COMMANDS = {
  install: {
    usage: 'install',
    description: 'Gets the kubectl that fits the clusters, and prints its path.',
    flags: [...PLACES, ...MIRROR, ...RULES, ...CLUSTERS, 'architecture', 'json', 'link'],
  },
  matrix: {
    usage: 'matrix',
    description: 'Prints the kubectl versions that the clusters need, as JSON. Installs nothing.',
    flags: [...PLACES, ...MIRROR, ...RULES, ...CLUSTERS, 'architecture', 'json'],
  },
  list: {
    usage: 'list',
    description: 'Lists the kubectls on this machine, or with --remote those on the mirror.',
    flags: [...PLACES, ...MIRROR, 'architecture', 'json', 'remote'],
  },
  remove: {
    usage: 'remove VERSION',
    description: 'Takes one release out of the cache.',
    flags: [...PLACES, ...MIRROR, 'architecture'],
  },
  kubectl: {
    usage: 'kubectl ARGS...',
    description: 'Chooses a kubectl for this call and runs it. Our own flags go before "kubectl".',
    flags: [...PLACES, ...MIRROR, ...RULES],
  },
} satisfies Record<string, { usage: string; description: string; flags: FlagName[] }>;

export type CommandName = keyof typeof COMMANDS;
