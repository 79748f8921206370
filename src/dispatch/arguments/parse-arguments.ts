// The two passes in which kubectl reads its arguments: it finds the command, and then parses that command's flags.
// In both, a flag with no "=" takes the next word, whatever that is, unless the flag is a switch.
import { type CommandName, flagsOf, type KubectlFlag, subcommandOf } from './command-table.ts';

/** The spellings, such as `--new` or `-Z`, of the unknown flags to read as switches. The others take a value. */
export type AssumedSwitches = ReadonlySet<string>;

export interface FoundCommand {
  command: CommandName;
  /** The arguments without the words of the command. */
  rest: readonly string[];
  /** The first word that is neither part of the command, nor a flag or its value. */
  nextWord?: string;
}

interface ParsedFlags {
  /** The last value of each flag that the command takes. A switch with no value has "true". */
  values: Map<KubectlFlag, string>;
  /** The spellings of the flags that are not in the table, and that may or may not take what follows them. */
  unknown: Set<string>;
}

/** kubectl adds this flag only after it has found the command. Until then, --help takes the next word. */
const HELP: KubectlFlag = { name: 'help', isSwitch: true, isGlobal: true };

/** Follows the words in `args` from `parent` down to a command. On the way, only the parent's flags are known. */
export function findCommand(
  parent: CommandName,
  args: readonly string[],
  assumed: AssumedSwitches,
): FoundCommand {
  const at = indexOfFirstWord(args, flagsOf(parent), assumed);
  const nextWord = args[at];
  const command = nextWord && subcommandOf(parent, nextWord);
  if (!command) return { command: parent, rest: args, nextWord };
  return findCommand(command, args.toSpliced(at, 1), assumed);
}

/** In this pass, kubectl takes combined letters such as -An for a flag with no value. Returns -1 if there is no word. */
function indexOfFirstWord(
  args: readonly string[],
  flags: Map<string, KubectlFlag>,
  assumed: AssumedSwitches,
): number {
  for (let index = 0; index < args.length && args[index] !== '--'; index++) {
    const arg = args[index] as string;
    if (arg && !arg.startsWith('-')) return index;
    if (!/^(--[^=]+|-[^=])$/.test(arg)) continue;
    const spelling = normalize(arg);
    if (!(flags.get(spelling)?.isSwitch ?? assumed.has(spelling))) index++;
  }
  return -1;
}

export function parseFlags({ command, rest }: FoundCommand, assumed: AssumedSwitches): ParsedFlags {
  const flags = flagsOf(command).set('--help', HELP).set('-h', HELP);
  const parsed: ParsedFlags = { values: new Map(), unknown: new Set() };

  for (let index = 0; index < rest.length && rest[index] !== '--'; index++) {
    for (const { spelling, afterEquals, attached } of flagsIn(rest[index] as string)) {
      const flag = flags.get(spelling);
      if (!flag && afterEquals === undefined) parsed.unknown.add(spelling);
      const standsAlone = afterEquals === undefined && (flag?.isSwitch ?? assumed.has(spelling));
      const value = standsAlone ? 'true' : (afterEquals ?? attached ?? rest[++index] ?? '');
      if (flag) parsed.values.set(flag, value);
      if (!standsAlone) break;
    }
  }
  return parsed;
}

interface WrittenFlag {
  spelling: string;
  /** The value in `--output=json` or `-o=json`. */
  afterEquals?: string;
  /** The text after a letter, as in `-ojson`. It is that flag's value, or after a switch, further letters. */
  attached?: string;
}

/** The flag in one argument, or each of its letters in turn. An argument that is no flag has none. */
function* flagsIn(arg: string): Generator<WrittenFlag> {
  const [, long, afterEquals] = /^(--[^=]*)(?:=(.*))?$/s.exec(arg) ?? [];
  if (long) yield { spelling: normalize(long), afterEquals };
  if (long || !arg.startsWith('-')) return;
  for (let at = 1; at < arg.length; at++) {
    const [spelling, after] = [`-${arg[at]}`, arg.slice(at + 1)];
    const hasEquals = after.length > 1 && after.startsWith('=');
    yield hasEquals ? { spelling, afterEquals: after.slice(1) } : { spelling, attached: after || undefined };
  }
}

/** kubectl takes "_" for "-" in a flag's name. */
export function normalize(longFlag: string): string {
  return longFlag.replaceAll('_', '-');
}
