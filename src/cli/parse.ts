import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { UsageFailure } from '../failure.ts';
import { quote } from '../words.ts';
import { COMMANDS, type CommandName, FLAGS, type FlagName } from './flags.ts';

export interface Invocation {
  command: CommandName | 'help' | 'own-version';
  /** A switch is "true" or "false". */
  flags: Partial<Record<FlagName, string>>;
  operands: string[];
}

const LISTS = ['kubeconfig', 'context', 'cluster-version', 'system-path'];
const SEE_HELP = 'See kubectl-skew --help.';

/** Reads a command line. `program` is the name under which we were called. No error quotes a flag's value. */
export function parseInvocation(program: string, args: string[]): Invocation {
  if (/^kubectl(\.\w+)?$/i.test(basename(program))) return { command: 'kubectl', flags: {}, operands: args };
  // With a command, --version is the setting of that name.
  if (args.length === 1 && /^(--version|-V|-v|version)$/.test(args[0] ?? '')) {
    return { command: 'own-version', flags: {}, operands: [] };
  }

  const options = Object.fromEntries(
    [...FLAGS].map(([name, { argument }]) => [name, { type: argument ? 'string' : 'boolean' } as const]),
  );
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const flags: Record<string, string> = {};
  const words: string[] = [];
  let openSwitch: string | undefined;
  for (const token of tokens) {
    const before = openSwitch;
    openSwitch = undefined;
    if (token.kind === 'option') {
      if (['help', 'h'].includes(token.name)) return { command: 'help', flags: {}, operands: [] };
      const [name, value] = readFlag(token);
      flags[name] = LISTS.includes(name) && flags[name] ? `${flags[name]}\n${value}` : value;
      if (token.name === name && token.value === undefined) openSwitch = name;
    } else if (token.kind === 'positional') {
      if (before && /^(true|false)$/i.test(token.value)) flags[before] = token.value.toLowerCase();
      else if (words.length === 0 && token.value === 'kubectl') {
        return checked(['kubectl', ...args.slice(token.index + 1)], flags);
      } else words.push(token.value);
    }
  }
  return words[0] === 'help' ? { command: 'help', flags: {}, operands: [] } : checked(words, flags);
}

function readFlag({
  name,
  rawName,
  value,
  inlineValue,
}: {
  name: string;
  rawName: string;
  value?: string;
  inlineValue?: boolean;
}): [string, string] {
  const positive = name.replace(/^no-/, '');
  const flag = FLAGS.get(positive);
  if (!flag || (positive !== name && (flag.argument || value !== undefined))) {
    throw new UsageFailure(`There is no flag ${quote(rawName)}. ${SEE_HELP}`);
  }
  if (flag.argument) {
    if (value === undefined || (!inlineValue && /^--[a-z]/.test(value))) {
      throw new UsageFailure(`${rawName} needs a value: ${rawName} ${flag.argument}.`);
    }
    return [name, value];
  }
  if (!/^(true|false)$/i.test(value ?? 'true')) {
    throw new UsageFailure(`${rawName} takes true or false, or no value.`);
  }
  return [positive, value?.toLowerCase() ?? String(positive === name)];
}

function checked([word, ...operands]: string[], flags: Invocation['flags']): Invocation {
  if (word === undefined || !Object.hasOwn(COMMANDS, word)) {
    const problem = word === undefined ? 'A command is missing' : `There is no command ${quote(word)}`;
    throw new UsageFailure(`${problem}. Use one of ${Object.keys(COMMANDS).join(', ')}. ${SEE_HELP}`);
  }
  const command = word as CommandName;
  const { usage, flags: accepted } = COMMANDS[command];
  const stray = Object.keys(flags).find((name) => !(accepted as string[]).includes(name));
  if (stray) {
    const remedy =
      command === 'kubectl'
        ? 'Give kubectl\'s own flags after "kubectl".'
        : `It takes --${accepted.join(', --')}.`;
    throw new UsageFailure(`--${stray} does not apply to ${command}. ${remedy}`);
  }
  if (command !== 'kubectl' && operands.length !== (command === 'remove' ? 1 : 0)) {
    const hint = command === 'install' ? ' To name a version, use --version.' : '';
    throw new UsageFailure(`Wrong number of arguments. Usage: kubectl-skew ${usage} [flags].${hint}`);
  }
  return { command, flags, operands };
}
