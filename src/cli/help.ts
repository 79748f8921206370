import actionYml from '../../action.yml';
import { parseYaml } from '../system/yaml.ts';
import { COMMANDS, type Command, type CommandName, FLAGS, isCommand, usageOf } from './flags.ts';

type Input = { description?: string };

const WIDTH = 100;
const INDENT = 32;

const NAMES = Object.keys(COMMANDS).filter(isCommand);
const OVERVIEW = [
  'kubectl-skew gets the kubectl that fits a cluster, by the Kubernetes version skew policy.',
  'Usage: kubectl-skew COMMAND [flags]\n       kubectl-skew help [COMMAND]\n       kubectl-skew --version',
];

/** For a call with no arguments: the help without the long list of flags. */
export function shortHelp(): string {
  return [
    ...OVERVIEW,
    commandList(),
    examplesOf(NAMES),
    'For the flags, run kubectl-skew help [COMMAND].',
  ].join('\n\n');
}

/** The help for one command, or else for the whole program. */
export async function helpText(topic: string | undefined): Promise<string> {
  const names = isCommand(topic) ? [topic] : NAMES;
  const head = isCommand(topic)
    ? [wrap(COMMANDS[topic].description, 0), `Usage: kubectl-skew [flags] ${usageOf(topic)}`]
    : [...OVERVIEW, commandList()];
  return [
    ...head,
    examplesOf(names),
    await flagsOf(names),
    'A switch also takes =true or =false. Repeat a flag to give a list, or several mirrors.\nEach flag of the kubectl command can also be a variable, as in KUBECTL_SKEW_MAX_SKEW=0.\nExit codes: 0 done, 1 failed, 2 wrong usage or a refused call. Once kubectl has started, the code is its own.',
  ].join('\n\n');
}

function commandList(): string {
  return ['Commands:', ...NAMES.map((name) => entry(usageOf(name), COMMANDS[name].description))].join('\n');
}

function examplesOf(names: CommandName[]): string {
  const examples = names
    .flatMap((name): Command['examples'] => COMMANDS[name].examples)
    .map(([commandLine, meaning]) => `  kubectl-skew ${commandLine.padEnd(36)}  ${meaning}`);
  return ['Examples:', ...examples].join('\n');
}

async function flagsOf(names: CommandName[]): Promise<string> {
  const { inputs } = (await parseYaml(actionYml, 'action.yml')) as { inputs: Record<string, Input> };
  const taken = names.flatMap((name): string[] => COMMANDS[name].flags);
  const flags = [...FLAGS]
    .filter(([name]) => taken.includes(name))
    .map(([name, { argument = '', ...flag }]) => {
      const description = (inputs[name] ?? flag).description;
      const value = !description?.includes('Unset:') && flag.default;
      return entry(
        `--${name} ${argument}`,
        `${description}${value && argument ? ` Default: ${value}.` : ''}`,
      );
    });
  return ['Flags:', ...flags].join('\n');
}

function entry(term: string, text: string): string {
  return `  ${term} `.padEnd(INDENT) + wrap(text, INDENT);
}

function wrap(text: string, indent: number): string {
  const lines =
    text
      .replace(/`([^`]*)`/g, (_, word: string) => (FLAGS.has(word) ? `--${word}` : `"${word}"`))
      .match(new RegExp(`\\S.{0,${WIDTH - indent - 1}}(?=\\s|$)`, 'g')) ?? [];
  return lines.join(`\n${' '.repeat(indent)}`);
}
