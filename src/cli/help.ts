import { type Command, Option } from 'commander';
import { inputs } from '../../action.yml';
import { type CommandDefinition, FLAGS } from './flags.ts';

const NOTES = `kubectl-skew help COMMAND lists a command's flags, and kubectl-skew --version prints our version.
A switch also takes =true or =false. Repeat a flag to give a list, or several mirrors.
Each flag of the kubectl command can also be a variable, as in KUBECTL_SKEW_MAX_SKEW=0.
Exit codes: 0 done, 1 failed, 2 wrong usage or a refused call. Once kubectl has started, the code is its own.`;

/** Sets the flags and the examples that the help of `command` shows. */
export function addHelp(command: Command, flags: string[], examples: CommandDefinition['examples']): void {
  const lines = examples.map(([line, meaning]) => `  kubectl-skew ${line.padEnd(36)}  ${meaning}`);
  command.addHelpText('after', `\nExamples:\n${lines.join('\n')}\n\n${NOTES}`);
  command.configureHelp({ visibleOptions: () => flags.toSorted().map(describeFlag) });
}

function describeFlag(name: string): Option {
  const {
    argument,
    default: byDefault,
    description = inputs[name]?.description ?? '',
  } = FLAGS.get(name) ?? {};
  const text = description.replace(/`([^`]*)`/g, (_, word: string) =>
    FLAGS.has(word) ? `--${word}` : `"${word}"`,
  );
  if (!argument) return new Option(`--${name}`, text);
  return new Option(`--${name} <${argument}>`, text).default(text.includes('Unset:') ? undefined : byDefault);
}
