import { SETTINGS, type SettingName } from '../settings/definitions.ts';

interface OwnFlag {
  /** Absent for a setting that is also an input, whose description is in action.yml. */
  description?: string;
  default?: string;
  /** The placeholder that `--help` shows after the flag, such as `DIR`. A flag with no `argument` is a switch. */
  argument?: string;
}

/** The flags that action.yml does not describe. */
const OWN_FLAGS = {
  'cache-dir': {
    argument: 'DIR',
    description: "The cache. Unset: `RUNNER_TOOL_CACHE`, else the user's cache directory.",
  },
  json: { description: 'Prints the result as JSON.' },
  link: {
    argument: 'DIR',
    description: 'Also links `DIR/kubectl` to the chosen kubectl, which stays fixed.',
  },
  platform: {
    argument: 'LIST',
    description: "The platforms, as in `linux/amd64,windows/amd64`. Unset: this machine's.",
  },
  remote: { description: 'Lists the newest release of recent minors on the mirror.' },
  verbose: { description: 'Also logs each request, and its status.' },
} satisfies Record<string, OwnFlag>;

export type FlagName = SettingName | keyof typeof OWN_FLAGS;

/** Every flag: the settings that make sense outside a workflow, then the command line's own. */
export const FLAGS = new Map<string, OwnFlag>([
  ...SETTINGS.filter(([, { actionOnly, notAnInput }]) => !actionOnly && !notAnInput),
  ...Object.entries(OWN_FLAGS),
]);

const PLACES: FlagName[] = ['cache-dir', 'system-path', 'verbose'];
const MIRROR: FlagName[] = ['mirror', 'mirror-token', 'download-timeout', 'allow-download'];
const VERSIONS: FlagName[] = ['version', 'version-file', 'patch', 'check-latest'];
const VERIFICATION: FlagName[] = ['checksum', 'signature', 'signer'];
const RULES: FlagName[] = [...VERSIONS, ...VERIFICATION, 'max-skew', 'allow-unsupported', 'timeout'];
const CLUSTERS: FlagName[] = ['kubeconfig', 'context', 'cluster-version', 'fallback', 'upgrade-to', 'wait'];
/** The settings that apply to a kubectl call. Each of them has a variable. */
const CALL: FlagName[] = [...PLACES, ...MIRROR, ...RULES, 'strict'];
const LIST: FlagName[] = [...CALL, ...CLUSTERS, 'architecture', 'json'];
const INSTALL: FlagName[] = [...LIST, 'link'];
/** sync always downloads, for each --platform, and fills a directory whatever this machine has. */
const NOT_FOR_SYNC = [
  'system-path',
  'allow-download',
  'check-latest',
  'strict',
  'upgrade-to',
  'architecture',
];

export interface CommandDefinition {
  /** The arguments that the command takes, in commander's notation: `<REQUIRED>` or `[OPTIONAL]`. */
  operands: string;
  description: string;
  flags: FlagName[];
  examples: [commandLine: string, meaning: string][];
}

export const COMMANDS = {
  install: {
    operands: '[VERSION]',
    description:
      'Gets the kubectl that fits the clusters, and prints its path. With VERSION, gets that one, and asks no cluster unless a flag names one.',
    flags: INSTALL,
    examples: [
      ['install --link ~/.local/bin', 'the kubectl for the current context'],
      ['install 1.33', 'kubectl 1.33, whatever the context'],
      ['install --cluster-version 1.33', 'a kubectl for a cluster at 1.33'],
    ],
  },
  link: {
    operands: '[DIR]',
    description:
      'Writes DIR/kubectl, a script that chooses a kubectl on each call. DIR is ~/.local/bin by default. The flags are stored in the script, in place of any earlier ones. A token is not: set KUBECTL_SKEW_MIRROR_TOKEN.',
    flags: CALL.filter((name) => name !== 'mirror-token'),
    examples: [
      ['link', 'a kubectl that follows the context'],
      ['link --strict', 'the same, which refuses a call that may not fit'],
    ],
  },
  matrix: {
    operands: '',
    description: 'Prints the kubectl versions that the clusters support, as JSON. Installs nothing.',
    flags: LIST,
    examples: [['matrix --context prod', 'every kubectl that "prod" supports']],
  },
  fleet: {
    operands: '',
    description: 'Prints one row for each context, with its own kubectl version, as JSON. Installs nothing.',
    flags: LIST,
    examples: [["fleet --context 'prod-*'", 'a kubectl version for each cluster']],
  },
  list: {
    operands: '',
    description: 'Lists the kubectls on this machine, or with --remote those on the mirror.',
    flags: [...PLACES, ...MIRROR, 'architecture', 'json', 'remote'],
    examples: [['list --remote', 'the newest release of recent minors']],
  },
  remove: {
    operands: '<VERSION>',
    description: 'Takes one release out of the cache.',
    flags: [...PLACES, ...MIRROR, 'architecture'],
    examples: [['remove v1.33.2', 'deletes that release']],
  },
  sync: {
    operands: '<DIR>',
    description:
      'Fills or updates a directory that can serve as a mirror in a closed network: with the three maintained minors, with those that --version allows, or with what the named clusters need. It asks no cluster unless a flag names one.',
    flags: [...LIST.filter((name) => !NOT_FOR_SYNC.includes(name)), 'platform'],
    examples: [
      ['sync mirror --signature require', 'the maintained minors, for this machine'],
      ['sync mirror --cluster-version 1.33', 'what a cluster at 1.33 needs'],
    ],
  },
  doctor: {
    operands: '[VERSION]',
    description:
      'Shows which kubectl install would take and why, and why a probe fails. Downloads no kubectl, and exits with 1 if it finds a problem.',
    flags: INSTALL,
    examples: [['doctor --context prod', 'why this kubectl for "prod"?']],
  },
  kubectl: {
    operands: '[ARGS...]',
    description: 'Chooses a kubectl for this call and runs it. Our own flags go before "kubectl".',
    flags: CALL,
    examples: [['kubectl --context dev get pods', 'one call, with the kubectl for "dev"']],
  },
} satisfies Record<string, CommandDefinition>;

export type OwnCommand = keyof typeof COMMANDS;
