// Reads a kubectl command line as kubectl does.
import type { Kuberc } from '../kubeconfig/kuberc.ts';

export interface KubectlCommand {
  /** The command and its subcommands, by their full names. */
  command: string[];
  /**
   * The command is not built into kubectl. Its flags then belong to the plugin, even if they have the names of
   * kubectl's flags.
   */
  isPlugin: boolean;
  /** The last value of each flag. A switch has "true". */
  flags: Map<string, string>;
  /** The user typed an alias from kuberc, and this is the command that it stands for. */
  isAlias: boolean;
  /** The flags whose values come from the defaults in kuberc. */
  defaultedFlags: string[];
}

const names = (text: string): Set<string> => new Set(text.split(' '));

const COMMANDS = names(
  'alpha annotate api-resources api-versions apply attach auth autoscale certificate cluster-info completion config ' +
    'cordon cp create debug delete describe diff drain edit events exec explain expose get help kuberc kustomize label ' +
    'logs options patch plugin port-forward proxy replace rollout run scale set taint top uncordon version wait',
);
const WITH_SUBCOMMANDS = names(
  'alpha apply auth certificate cluster-info create rollout secret service set top',
);
/** The built-in subcommands of `create`. Any other word after `create` names a plugin. */
const CREATE = names(
  'clusterrole clusterrolebinding configmap cronjob deployment ingress job namespace poddisruptionbudget ' +
    'priorityclass quota role rolebinding secret service serviceaccount token',
);
// biome-ignore format: a table
const SUBCOMMAND_ALIASES = new Map([
  ['cj', 'cronjob'], ['cm', 'configmap'], ['deploy', 'deployment'], ['ing', 'ingress'], ['ns', 'namespace'],
  ['pc', 'priorityclass'], ['pdb', 'poddisruptionbudget'], ['resourcequota', 'quota'], ['sa', 'serviceaccount'],
  ['svc', 'service'], ['no', 'node'], ['nodes', 'node'], ['po', 'pod'], ['pods', 'pod'],
]);

const GLOBAL_SWITCHES = names(
  'disable-compression insecure-skip-tls-verify match-server-version warnings-as-errors',
);
/**
 * These flags take the next word as their value even if it starts with a dash. For other flags, such a value would
 * not be valid.
 */
const TEXT_FLAGS = names(
  'annotation as cluster context description env field-manager field-selector filename from-file from-literal ' +
    'kubeconfig labels overrides password patch selector template token user username',
);
const SHORT_SWITCHES = 'AiRqtw';
// biome-ignore format: a table
const SHORT_FORMS = new Map([
  ['all-namespaces', 'A'], ['container', 'c'], ['filename', 'f'], ['follow', 'f'], ['interactive', 'i'],
  ['kustomize', 'k'], ['label-columns', 'L'], ['namespace', 'n'], ['output', 'o'], ['previous', 'p'], ['quiet', 'q'],
  ['recursive', 'R'], ['selector', 'l'], ['stdin', 'i'], ['tty', 't'], ['watch', 'w'],
]);
/** The short flags that we read. */
const SHORT_NAMES: Record<string, string> = { s: 'server', h: 'help' };

/** Gives nothing if the line has no command. */
export function readCommand(args: readonly string[], kuberc?: Kuberc): KubectlCommand | undefined {
  const at = commandIndex(args);
  const name = args[at];
  if (name === undefined) return undefined;
  const [before, after] = [args.slice(0, at), args.slice(at + 1)];

  const alias = COMMANDS.has(name) ? undefined : kuberc?.aliases.find((each) => each.name === name);
  if (alias) {
    const { command, options, prependArgs, appendArgs } = alias;
    const given = [...before, ...prependArgs, ...after, ...appendArgs];
    const optionFlags = options.map(([flag, value]) => `--${flag}=${value}`);
    const expanded = readCommand([...command.split(' '), ...optionFlags, ...given]);
    return expanded && { ...expanded, isAlias: true };
  }

  const { words, flags } = parseFlags([...before, ...after], name);
  const command = fullCommand([name, ...words]);
  const isPlugin = !COMMANDS.has(name) || (name === 'create' && !CREATE.has(command[1] ?? 'job'));
  // kubectl compares only the last word of the command: a default for `rollout status` is matched by `status`.
  const defaults = (isPlugin ? [] : (kuberc?.defaults ?? []))
    .filter((entry) => fullCommand(entry.command.split(' ')).at(-1) === command.at(-1))
    .flatMap(({ options }) => options)
    .filter(([flag]) => !flags.has(flag) && !standsInLine(flag, args));
  for (const [flag, value] of defaults) if (!flags.has(flag)) flags.set(flag, value);
  return { command, isPlugin, flags, isAlias: false, defaultedFlags: defaults.map(([flag]) => flag) };
}

/**
 * Whether the user typed `flag`, in its long or short form. kubectl then ignores its default, even if the flag
 * stands after `--`.
 */
function standsInLine(flag: string, args: readonly string[]): boolean {
  const letter = SHORT_FORMS.get(flag);
  const shortForm = letter ? new RegExp(`^-[${SHORT_SWITCHES}]*${letter}`) : undefined;
  return args.some((arg) => arg.split('=')[0] === `--${flag}` || shortForm?.test(arg));
}

export function isSwitchOn({ flags }: KubectlCommand, name: string): boolean {
  return /^(1|t|true)$/i.test(flags.get(name) ?? '');
}

/** The value of --kuberc, which kubectl looks for before it knows the command. */
export function kubercFlag(args: readonly string[]): string | undefined {
  const at = args.findIndex((arg) => /^--(kuberc(=.*)?)?$/s.test(arg));
  return args[at] === '--kuberc' ? args[at + 1] : args[at]?.slice('--kuberc='.length);
}

/**
 * The position of the command. Before the command, kubectl assumes that every flag has a value, except for its
 * global switches.
 */
function commandIndex(args: readonly string[]): number {
  for (let index = 0; index < args.length && args[index] !== '--'; index++) {
    const arg = args[index] as string;
    if (arg && !arg.startsWith('-')) return index;
    if (/^(--[^=]+|-[^=])$/.test(arg) && !GLOBAL_SWITCHES.has(arg.slice(2).replaceAll('_', '-'))) index++;
  }
  return -1;
}

function fullCommand([name = '', next, ...rest]: readonly string[]): string[] {
  if (!next || !WITH_SUBCOMMANDS.has(name)) return [name];
  return [name, ...fullCommand([SUBCOMMAND_ALIASES.get(next) ?? next, ...rest])];
}

function parseFlags(
  args: readonly string[],
  command: string,
): { words: string[]; flags: Map<string, string> } {
  const shortSwitches = command === 'logs' ? 'fp' : command === 'proxy' ? '' : SHORT_SWITCHES;
  const shortFlag = new RegExp(`^-[${shortSwitches}]*([^${shortSwitches}=-])(?:=?(.+))?$`, 's');
  const flags = new Map<string, string>();
  const words: string[] = [];
  for (let index = 0; index < args.length && args[index] !== '--'; index++) {
    const arg = args[index] as string;
    const [, long, longValue] = /^--([^=]+)(?:=(.*))?$/s.exec(arg) ?? [];
    const [, letter = '', shortValue] = shortFlag.exec(arg) ?? [];
    // kubectl takes "_" for "-" in a flag's name.
    const name = long?.replaceAll('_', '-') ?? SHORT_NAMES[letter] ?? letter;
    if (!arg.startsWith('-')) words.push(arg);
    if (!name) continue;

    const next = args[index + 1];
    const isSwitch = GLOBAL_SWITCHES.has(name) || ['help', 'client', 'local'].includes(name);
    const takesAnyWord = TEXT_FLAGS.has(name) || (letter !== '' && COMMANDS.has(command));
    const takesNext = !isSwitch && next !== undefined && (takesAnyWord || !next.startsWith('-'));
    flags.set(name, longValue ?? shortValue ?? (takesNext ? (args[++index] as string) : 'true'));
  }
  return { words, flags };
}
