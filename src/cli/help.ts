import { COMMANDS, FLAGS } from './flags.ts';

const WIDTH = 100;
const INDENT = 32;

const EXAMPLES = `Examples:
  kubectl-skew install --link ~/.local/bin      the kubectl for the current context
  kubectl-skew install --cluster-version 1.33   the same, with no cluster to ask
  kubectl-skew matrix --context 'prod-*'        the versions that a fleet needs
  kubectl-skew kubectl --context dev get pods   one call, with the kubectl for "dev"

A switch also takes =true or =false. Exit codes: 0 done, 1 failed, 2 wrong usage.`;

export function helpText(): string {
  const commands = Object.values(COMMANDS).map(({ usage, description }) => entry(usage, description));
  const flags = [...FLAGS].map(([name, { argument = '', description, default: value }]) =>
    entry(
      `--${name} ${argument}`,
      `${description.replaceAll('`', '')}${value && value !== 'false' ? ` Default: ${value}.` : ''}`,
    ),
  );
  return [
    'kubectl-skew gets the kubectl that fits a cluster, by the Kubernetes version skew policy.',
    'Usage: kubectl-skew COMMAND [flags]\n       kubectl-skew --help | --version',
    ['Commands:', ...commands].join('\n'),
    ['Flags:', ...flags].join('\n'),
    EXAMPLES,
  ].join('\n\n');
}

function entry(term: string, text: string): string {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - INDENT - 1}}(?=\\s|$)`, 'g')) ?? [];
  return `  ${term}`.padEnd(INDENT) + lines.join(`\n${' '.repeat(INDENT)}`);
}
