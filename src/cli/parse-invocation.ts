import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { PRINT_PATH, RUN_KUBECTL } from '../dispatch/script/script-call.ts';
import { type Failure, failure } from '../errors.ts';
import type { Settings } from '../settings/settings.ts';
import { NO_PLACE_FOR_SECRETS } from '../settings/stored.ts';
import { didYouMean } from '../suggest.ts';
import { quote } from '../text.ts';
import {
  COMMANDS,
  type Command,
  type CommandName,
  FLAGS,
  type FlagName,
  isCommand,
  usageOf,
} from './flags.ts';

export interface Invocation {
  command: CommandName | 'help' | 'own-version' | 'none';
  /** A switch is "true" or "false". */
  flags: Partial<Record<FlagName, string>>;
  operands: string[];
  /**
   * We were called as `kubectl`, through a link or our script. All flags are then kubectl's, and our settings come
   * from variables.
   */
  isLinked?: boolean;
  /** `__which` or `__run`, if the call came through the script that `link` wrote. */
  scriptRequest?: string;
}

const LISTS = ['kubeconfig', 'context', 'cluster-version', 'system-path', 'mirror', 'platform'];
const SEE_HELP = 'See kubectl-skew --help.';
/** Hints for command names that users know from other tools. */
const OTHER_NAMES = new Map([
  [
    'get',
    "Did you mean install? It does what kuberlr's get does. For kubectl's get, run kubectl-skew kubectl get. ",
  ],
  ['bins', "Did you mean list? It does what kuberlr's bins does. "],
  ['uninstall', 'Did you mean remove? '],
]);

/** Reads a command line. `program` is the name under which we were called. No error quotes a flag's value. */
export function parseInvocation(program: string, args: string[]): Invocation {
  if (/^kubectl(\.\w+)?$/i.test(basename(program))) {
    return { command: 'kubectl', flags: {}, operands: args, isLinked: true };
  }
  const [scriptRequest = '', ...operands] = args;
  if ([PRINT_PATH, RUN_KUBECTL].includes(scriptRequest)) {
    return { command: 'kubectl', flags: {}, operands, isLinked: true, scriptRequest };
  }
  if (args.length === 0) return { command: 'none', flags: {}, operands: [] };
  // `--version` alone prints our own version. Together with a command, it is the `version` setting.
  if (args.length === 1 && /^(--version|-V|-v|version)$/.test(args[0] ?? '')) {
    return { command: 'own-version', flags: {}, operands: [] };
  }

  const options = Object.fromEntries(
    [...FLAGS].map(([name, { argument }]) => [name, { type: argument ? 'string' : 'boolean' } as const]),
  );
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const flags: Record<string, string> = {};
  const words: string[] = [];
  let help = false;
  let openSwitch: string | undefined;
  for (const token of tokens) {
    const before = openSwitch;
    openSwitch = undefined;
    if (token.kind === 'option' && ['help', 'h'].includes(token.name)) help = true;
    else if (token.kind === 'option' && !help) {
      // In `kubectl-skew apply -f app.yaml`, the mistake is the command and not the flag.
      if (words[0] && words[0] !== 'help' && !isCommand(words[0])) throw unknownCommand(words[0]);
      const [name, value] = readFlag(token);
      flags[name] = LISTS.includes(name) && flags[name] ? `${flags[name]}\n${value}` : value;
      if (token.name === name && token.value === undefined) openSwitch = name;
    } else if (token.kind === 'positional') {
      if (before && /^(true|false)$/i.test(token.value)) flags[before] = token.value.toLowerCase();
      else if (words.length === 0 && token.value === 'kubectl' && !help) {
        return checked(['kubectl', ...args.slice(token.index + 1)], flags);
      } else words.push(token.value);
    }
  }
  if (!help && words[0] !== 'help') return checked(words, flags);
  const [topic] = words[0] === 'help' ? words.slice(1) : words.filter(isCommand);
  if (topic !== undefined && !isCommand(topic)) throw unknownCommand(topic);
  return { command: 'help', flags: {}, operands: topic ? [topic] : [] };
}

interface FlagToken {
  name: string;
  rawName: string;
  value?: string;
  inlineValue?: boolean;
}

function readFlag({ name, rawName, value, inlineValue }: FlagToken): [string, string] {
  const positive = name.replace(/^no-/, '');
  const flag = FLAGS.get(positive);
  if (!flag || (positive !== name && (flag.argument || value !== undefined))) {
    const prefix = positive === name ? '--' : '--no-';
    const known = [...FLAGS.keys(), 'help'].map((other) => prefix + other);
    const hint = flag ? '' : didYouMean(`--${name}`, known);
    throw failure('usage', `There is no flag ${quote(rawName)}.`, `${hint}${SEE_HELP}`);
  }
  if (flag.argument) {
    if (value === undefined || (!inlineValue && /^--[a-z]/.test(value))) {
      throw failure('usage', `${rawName} needs a value.`, `Write ${rawName} ${flag.argument}.`);
    }
    return [name, value];
  }
  if (!/^(true|false)$/i.test(value ?? 'true')) {
    throw failure('usage', `${rawName} is a switch.`, 'Give it true, false or no value.');
  }
  return [positive, value?.toLowerCase() ?? String(positive === name)];
}

function unknownCommand(word: string | undefined): Failure {
  const names = Object.keys(COMMANDS);
  const useOne = `Use one of ${names.join(', ')}. `;
  if (word === undefined) return failure('usage', 'A command is missing.', useOne + SEE_HELP);
  const hint =
    OTHER_NAMES.get(word) ||
    didYouMean(word, [...names, 'help']) ||
    `${useOne}kubectl's own commands go after "kubectl-skew kubectl". `;
  return failure('usage', `There is no command ${quote(word)}.`, hint + SEE_HELP);
}

function checked([command, ...operands]: string[], flags: Invocation['flags']): Invocation {
  if (!isCommand(command)) throw unknownCommand(command);
  const { flags: accepted, operands: expected }: Command = COMMANDS[command];
  const stray = Object.keys(flags).find((name) => !accepted.includes(name as FlagName));
  if (command === 'link' && stray === 'mirror-token') {
    throw failure('usage', '--mirror-token does not apply to link.', NO_PLACE_FOR_SECRETS);
  }
  if (stray) {
    const own = command === 'kubectl' ? 'Give kubectl\'s own flags after "kubectl". ' : '';
    throw failure(
      'usage',
      `--${stray} does not apply to ${command}.`,
      `${own}See kubectl-skew help ${command}.`,
    );
  }
  const [least, most] = [/^[A-Z]/.test(expected) ? 1 : 0, expected ? 1 : 0];
  if (command !== 'kubectl' && (operands.length < least || operands.length > most)) {
    throw failure(
      'usage',
      'The number of arguments is wrong.',
      `Usage: kubectl-skew ${usageOf(command)} [flags].`,
    );
  }
  if (command !== 'kubectl' && operands[0]?.trim() === '') {
    throw failure('usage', 'The argument is empty.', `Usage: kubectl-skew ${usageOf(command)} [flags].`);
  }
  if (expected !== '[VERSION]' || operands.length === 0) return { command, flags, operands };
  if (flags.version) {
    throw failure('usage', 'The version is given twice.', 'Remove --version, or the argument.');
  }
  return { command, flags: { ...flags, version: operands[0] }, operands };
}

/** Makes a command ignore the current context, unless one of its flags names a cluster. */
export function onlyNamedClusters(flags: Invocation['flags'], settings: Settings): Settings {
  const named = ['kubeconfig', 'context', 'cluster-version', 'upgrade-to'].some((name) => name in flags);
  return named ? settings : { ...settings, asksNoCluster: true };
}
