import type { EntryOrigin } from '../kubeconfig/target.ts';
import { listOf, quote } from '../text.ts';
import type { KubectlOnPath } from './kubectl-on-path.ts';
import type { ContextReport, Report } from './report.ts';

/** The report for a person to read. */
export function linesOf({
  settings,
  kubeconfigs,
  missingKubeconfigs,
  contexts,
  local,
  onPath,
  mirrors,
  notes,
  kubectls,
  problems,
}: Report): string[] {
  const sections = [
    section(
      'Settings',
      settings.map(({ name, value, from }) => `${name}: ${value} (from ${from})`),
      'All are at their default.',
    ),
    section(
      'Kubeconfig files',
      [...kubeconfigs, ...missingKubeconfigs.map((path) => `${path} does not exist, and is skipped`)],
      'None.',
    ),
    ...contexts.map((context) => section(`Context ${quote(context.context.name)}`, contextLines(context))),
    section(
      'Local kubectls',
      local.flatMap(({ version, path, taken, reason }) => [
        `${version} ${path}`,
        `  ${taken ? 'Taken' : 'Passed over'}. ${reason}`,
      ]),
      'None.',
    ),
    section('kubectl on PATH', onPath ? [describeOnPath(onPath)] : [], 'None.'),
    section(
      'Mirrors',
      mirrors.map(({ mirror, answers, detail }) => {
        if (answers === undefined) return `${mirror} was not asked: ${detail}`;
        return `${mirror} ${answers ? 'answers' : 'fails'}. ${detail}`;
      }),
    ),
    section('Notes', notes, 'None.'),
    section('Choice', [
      ...kubectls.map(
        ({ version, path, mirror }) =>
          `kubectl ${version} would be ${path ? `used: ${path}` : `downloaded from ${mirror}.`}`,
      ),
      ...(kubectls.length === 0 ? ['No kubectl would be installed.'] : []),
    ]),
    section('Problems', problems, 'None found.'),
  ];
  return [sections.join('\n\n')];
}

/** For a run that stopped before it examined anything, as after a setting that is not valid. */
export function problemLinesOf({ problems }: Report): string[] {
  return [section('Problems', problems)];
}

function describeOnPath({ path, kind, version }: KubectlOnPath): string {
  const descriptions = {
    script: `our ${path.endsWith('.exe') ? 'launcher' : 'script'}, which chooses a kubectl on each call`,
    link: 'a link to kubectl-skew, which chooses a kubectl on each call',
    kubectl: `a real kubectl, ${version}`,
    wrapper: 'a wrapper or another program, and not kubectl itself',
  };
  return `${path} is ${descriptions[kind]}.`;
}

function section(heading: string, lines: readonly string[], ifEmpty = ''): string {
  return [heading, ...(lines.length > 0 ? lines : [ifEmpty])].join('\n').replaceAll('\n', '\n  ');
}

function contextLines({
  context,
  cluster,
  user,
  server,
  proxy,
  ca,
  credential,
  probe,
}: ContextReport): string[] {
  const entries = { context: origin(context), cluster: origin(cluster), user: origin(user) };
  return Object.entries({ ...entries, server, proxy, CA: ca, credential, probe }).map(
    ([label, text]) => `${`${label}:`.padEnd(12)}${text}`,
  );
}

function origin({ name, file, hiddenIn }: EntryOrigin): string {
  if (!file) return `${quote(name)}, which no file defines`;
  return `${quote(name)} from ${file}${hiddenIn.length > 0 ? `, which hides the one in ${listOf(hiddenIn)}` : ''}`;
}
