// No error here quotes a flag's value or a stray operand, as either may be a token.
import { Command, type CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { type Failure, failure } from '../errors.ts';
import type { Settings } from '../settings/settings.ts';
import { NO_PLACE_FOR_SECRETS } from '../settings/stored.ts';
import { didYouMean } from '../suggest.ts';
import { quote } from '../text.ts';
import { COMMANDS, FLAGS, type FlagName, type OwnCommand } from './flags.ts';
import { addHelp } from './help.ts';

export interface Invocation {
  command: OwnCommand;
  /** A switch is "true" or "false". */
  flags: Partial<Record<FlagName, string>>;
  operands: string[];
}

const LISTS = ['kubeconfig', 'context', 'cluster-version', 'system-path', 'mirror', 'platform'];
const SWITCHES = [...FLAGS].filter(([, { argument }]) => !argument).map(([name]) => name);
const BOOLEAN = /^(true|false)$/i;
/** Hints for command names that users know from other tools. */
const OTHER_NAMES = new Map([
  [
    'get',
    "Did you mean install? It does what kuberlr's get does. For kubectl's get, run kubectl-skew kubectl get. ",
  ],
  ['bins', "Did you mean list? It does what kuberlr's bins does. "],
  ['uninstall', 'Did you mean remove? '],
]);

/** Returns the command to run, or else the text to print: the help, or our version. */
export function parseInvocation(args: string[]): Invocation | string {
  if (args.length === 0) return parseInvocation(['--help']);
  // `--version` alone prints our own version. Together with a command, it is the `version` setting.
  if (args.length === 1 && /^(--version|-V|-v|version)$/.test(args[0] ?? '')) return manifest.version;

  let help = '';
  const flags: Record<string, string> = {};
  const program = new Command('kubectl-skew')
    .description('Gets the kubectl that fits a cluster, by the Kubernetes version skew policy.')
    .enablePositionalOptions()
    .configureOutput({ writeOut: (text) => (help += text), writeErr: () => {} });
  const allExamples = Object.values(COMMANDS).flatMap(({ examples }) => examples);
  addHelp(program, [], allExamples);
  readFlags(program, args, flags);
  for (const [name, { operands, description, flags: taken, examples }] of Object.entries(COMMANDS)) {
    const command = program.command(`${name} ${operands}`).description(description);
    addHelp(command, taken, examples);
    if (name === 'kubectl') command.helpOption(false).allowUnknownOption();
    else readFlags(command, args, flags);
  }

  try {
    program.parse(args.map(withSwitchValue), { from: 'user' });
  } catch (error) {
    // commander also throws once it has written the help.
    if (help) return help.trimEnd();
    throw error;
  }
  const command = program.args[0] as OwnCommand;
  // kubectl gets its arguments as they were typed. In commander's copy, a `--` is dropped and our switches have values.
  const operands =
    command === 'kubectl'
      ? args.slice(-program.args.length).slice(1)
      : (program.commands.find((each) => each.name() === command) as Command).args;
  return checked({ command, flags, operands });
}

/**
 * commander's switches take no `=false`, and an optional value would swallow DIR in `link --strict DIR`. So to
 * commander every flag has a value, and we write `--x` as `--x=true`, and `--no-x` as `--x=false`.
 */
function withSwitchValue(arg: string, index: number, args: string[]): string {
  const [, no, name = ''] = /^--(no-)?(.*)/s.exec(arg) ?? [];
  if (!SWITCHES.includes(name) || (!no && BOOLEAN.test(args[index + 1] ?? ''))) return arg;
  return `--${name}=${!no}`;
}

/** Makes `command` write our flags to `flags`, and throw its errors. `checked` refuses a flag that does not apply. */
function readFlags(command: Command, args: string[], flags: Record<string, string>): void {
  command.exitOverride((error) => {
    throw error.exitCode === 0 ? error : usageFailure(error, command, args);
  });
  for (const [name, { argument }] of FLAGS) {
    command.option(`--${name} <${argument ?? 'BOOLEAN'}>`).on(`option:${name}`, (value: string) => {
      if (!argument && !BOOLEAN.test(value)) {
        throw failure('usage', `--${name} is a switch.`, 'Give it true, false or no value.');
      }
      // In `--context $UNSET --strict`, commander takes the next flag as the value.
      if (/^--[a-z]/.test(value) && !args.includes(`--${name}=${value}`)) {
        throw failure('usage', `--${name} needs a value.`, `Write --${name} ${argument}.`);
      }
      const earlier = LISTS.includes(name) && flags[name] ? `${flags[name]}\n` : '';
      flags[name] = argument ? earlier + value : value.toLowerCase();
    });
  }
}

function usageFailure({ code, message }: CommanderError, command: Command, args: string[]): Failure {
  const seeHelp = `See kubectl-skew help${command.parent ? ` ${command.name()}` : ''}.`;
  if (code === 'commander.unknownOption') {
    // commander's message quotes the whole argument, with its value.
    const flag = /--[\w-]*|-./s.exec(message)?.[0] ?? '';
    const known = [...FLAGS.keys(), ...SWITCHES.map((name) => `no-${name}`), 'help'].map(
      (name) => `--${name}`,
    );
    if (known.includes(flag)) return failure('usage', `${flag} is not written correctly.`, seeHelp);
    return failure('usage', `There is no flag ${quote(flag)}.`, didYouMean(flag, known) + seeHelp);
  }
  // `commander.help` means that there is no command, or that `help` names an unknown command.
  if (code === 'commander.unknownCommand' || code === 'commander.help') {
    const names = Object.keys(COMMANDS);
    const useOne = `Use one of ${names.join(', ')}. kubectl's own commands go after "kubectl-skew kubectl". `;
    const place = command.args[0] === 'help' ? 1 : 0;
    const word = command.args[place];
    if (word === undefined) return failure('usage', 'A command is missing.', useOne + seeHelp);
    const hint = OTHER_NAMES.get(word) || didYouMean(word, [...names, 'help']) || useOne;
    const mayBeSecret = args.slice(0, place + 1).some((arg) => arg.startsWith('-'));
    const cause = mayBeSecret ? 'There is no such command.' : `There is no command ${quote(word)}.`;
    return failure('usage', cause, hint + seeHelp);
  }
  // What is left is a missing value, or a wrong number of operands. Those messages quote nothing that was typed.
  return failure('usage', `${message.replace(/^error: /, 'Wrong usage: ').replace(/\.$/, '')}.`, seeHelp);
}

function checked({ command, flags, operands }: Invocation): Invocation {
  const seeHelp = `See kubectl-skew help ${command}.`;
  const taken: readonly string[] = COMMANDS[command].flags;
  const stray = Object.keys(flags).find((name) => !taken.includes(name));
  if (stray) {
    const own = command === 'kubectl' ? 'Give kubectl\'s own flags after "kubectl". ' : '';
    const remedy = command === 'link' && stray === 'mirror-token' ? NO_PLACE_FOR_SECRETS : own + seeHelp;
    throw failure('usage', `--${stray} does not apply to ${command}.`, remedy);
  }
  // Without quotes, the token in `--mirror-token Bearer TOKEN` would become the operand, which messages show.
  if (/^(Bearer|Basic)$/i.test(flags['mirror-token'] ?? '')) {
    throw failure('usage', '--mirror-token has a scheme, but no token.', 'Put both into one pair of quotes.');
  }
  if (command !== 'kubectl' && operands[0]?.trim() === '') {
    throw failure('usage', 'The argument is empty.', seeHelp);
  }
  if (COMMANDS[command].operands !== '[VERSION]' || operands.length === 0)
    return { command, flags, operands };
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
