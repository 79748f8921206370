// Reads a kubectl command line as kubectl does, with the aliases and defaults of kuberc.
import type { CommandPreference, Kuberc } from '../../kubeconfig/kuberc.ts';
import type { CommandLine } from '../../policy/call/kind.ts';
import { type CommandName, flagsOf, isOwnDefault, type KubectlFlag, ROOT } from './command-table.ts';
import {
  type AssumedSwitches,
  type FoundCommand,
  findCommand,
  normalize,
  parseFlags,
} from './parse-arguments.ts';

export interface KubectlCommand extends CommandLine {
  /** The command is not in our table. It is a plugin, a mistake, or a command of a newer kubectl. */
  isUnknown: boolean;
  /** Like `flags`, but without a flag such as the --user of `create rolebinding`, which is that command's own. */
  globalFlags: Map<string, string>;
  /** The flags that are not in our table and have no "=", as they are spelt. */
  unknownFlags: string[];
  /** The user typed an alias from kuberc, and this is the command that it stands for. */
  isAlias: boolean;
}

type FlagValue = [flag: KubectlFlag, value: string];

interface Expanded extends FoundCommand {
  /** All the arguments, with those that an alias adds. */
  args: readonly string[];
  /** Set for an alias: the command that the alias stands for, and the values that it gives to flags. */
  alias?: { command: CommandName; values: FlagValue[] };
}

const NONE: AssumedSwitches = new Set();

/** Each unknown flag doubles the number of ways to read a line. This allows for six such flags. */
const MOST_READINGS = 64;

/** Reads the line in one way: an unknown flag takes a value, unless it is among `assumed`. */
export function readCommand(args: readonly string[], kuberc?: Kuberc, assumed = NONE): KubectlCommand {
  const found = expandAlias(args, kuberc?.aliases ?? [], assumed);
  const { command, rest, nextWord, alias } = found;
  // kubectl matches a default by the command's name, and an alias has a name of its own.
  const defaults = command === alias?.command ? [] : defaultsFor(found, kuberc?.defaults ?? []);
  const { values, unknown } = parseFlags(found, assumed);
  const all = [...(alias?.values ?? []), ...defaults, ...values];
  const byName = (list: FlagValue[]): Map<string, string> =>
    new Map(list.map(([{ name }, value]) => [name, value]));
  const changesDefault = ([name, value]: [string, string]): boolean =>
    !defaults.some(([flag]) => flag.name === name && isOwnDefault(command, flag, value));
  return {
    command,
    nextWord,
    // `create` is the only built-in command under which kubectl looks for plugins.
    isUnknown: nextWord !== undefined && (command === ROOT || (command === 'create' && rest[0] === nextWord)),
    flags: byName(all),
    globalFlags: byName(all.filter(([{ isGlobal }]) => isGlobal)),
    unknownFlags: [...unknown],
    isAlias: alias !== undefined,
    defaultedFlags: [...byName(defaults)].filter(changesDefault).map(([name]) => name),
  };
}

/** Each unknown flag may be a switch or take a value. Returns all these readings, or nothing if there are too many. */
export function allReadings(args: readonly string[], kuberc?: Kuberc): KubectlCommand[] | undefined {
  const assumptions = new Map([['', NONE]]);
  const readings: KubectlCommand[] = [];
  // The loop also visits the entries that it adds.
  for (const assumed of assumptions.values()) {
    const reading = readCommand(args, kuberc, assumed);
    readings.push(reading);
    for (const flag of reading.unknownFlags) {
      const more = new Set([...assumed, flag].sort());
      assumptions.set([...more].join(' '), more);
      if (assumptions.size > MOST_READINGS) return undefined;
    }
  }
  return readings;
}

function expandAlias(
  args: readonly string[],
  aliases: readonly CommandPreference[],
  assumed: AssumedSwitches,
): Expanded {
  const found = findCommand(ROOT, args, assumed);
  // kubectl takes the first argument with no dash for the alias, even if that argument is a flag's value.
  const at = args.findIndex((arg) => !arg.startsWith('-'));
  const name = found.command === ROOT && found.nextWord === args[at] ? found.nextWord : undefined;
  const alias = aliases.find((each) => each.name === name);
  const command = alias && commandNamedBy(alias);
  if (!command) return { ...found, args };

  const expanded = [...args.slice(0, at), ...alias.prependArgs, ...args.slice(at + 1), ...alias.appendArgs];
  const below = findCommand(command, expanded, assumed);
  const values = valuesOf(alias, command, args).filter(
    ([flag]) => flag.isGlobal || below.command === command,
  );
  return { ...below, args: expanded, alias: { command, values } };
}

/** The values of the defaults that apply, in the order of the file. So the last default for a flag wins. */
function defaultsFor({ command, args }: Expanded, defaults: readonly CommandPreference[]): FlagValue[] {
  // kubectl compares only the last word, so a default for `create serviceaccount` applies to `set serviceaccount`.
  const lastWord = (name: CommandName): string | undefined => name.split(' ').at(-1);
  return defaults
    .filter((entry) => command !== ROOT && lastWord(commandNamedBy(entry)) === lastWord(command))
    .flatMap((entry) => valuesOf(entry, command, args));
}

/** kubectl drops whatever follows the command's own words, so an alias for `version --client` runs `version`. */
function commandNamedBy({ command }: CommandPreference): CommandName {
  return findCommand(ROOT, command.split(/\s+/), NONE).command;
}

/** The values that an entry of kuberc gives to the flags of `command`, except for flags that stand in `args`. */
function valuesOf(
  { options }: CommandPreference,
  command: CommandName,
  args: readonly string[],
): FlagValue[] {
  const flags = flagsOf(command);
  return options.flatMap(([name, value]): FlagValue[] => {
    // A flag that is not in our table may be a newer kubectl's, and then the command still relies on kuberc.
    const flag = flags.get(normalize(`--${name}`)) ?? { name, isSwitch: false, isGlobal: false };
    return args.some((arg) => mentions(arg, flag)) ? [] : [[flag, value]];
  });
}

/** kubectl's rough test of whether the user typed a flag. It also counts a flag's value, and what follows `--`. */
function mentions(arg: string, { name, letter }: KubectlFlag): boolean {
  if (arg === `--${name}` || arg.startsWith(`--${name}=`)) return true;
  if (!letter) return false;
  return arg.startsWith(`-${letter}`) || (/^-[a-zA-Z]+$/.test(arg) && arg.includes(letter));
}

/** The value of --kuberc, which kubectl looks for before it knows the command. */
export function kubercFlag(args: readonly string[]): string | undefined {
  const at = args.findIndex((arg) => /^--(kuberc(=.*)?)?$/s.test(arg));
  return args[at] === '--kuberc' ? args[at + 1] : args[at]?.split('=')[1];
}
