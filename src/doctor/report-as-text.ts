import type { EntryOrigin } from '../kubeconfig/target.ts';
import { listOf, quote } from '../text.ts';
import type { KubectlOnPath } from './kubectl-on-path.ts';
import type { ContextReport, Report } from './report.ts';

/** The report for a person to read. */
export function linesOf(report: Report): string[] {
  const { settings, kubeconfigs, missingKubeconfigs, contexts, local, onPath, mirrors, kubectls } = report;
  const missing = missingKubeconfigs.map((path) => `${path} does not exist, and is skipped`);
  const sections = [
    section('Settings', settings.map(settingLine), 'All are at their default.'),
    section('Kubeconfig files', [...kubeconfigs, ...missing]),
    ...contexts.map((context) => section(`Context ${quote(context.context.name)}`, contextLines(context))),
    section('Local kubectls', local.map(localLines)),
    section('kubectl on PATH', onPath ? [describeOnPath(onPath)] : []),
    section('Mirrors', mirrors.map(mirrorLine)),
    section('Notes', report.notes),
    section('Choice', kubectls.map(choiceLine), 'No kubectl would be installed.'),
    section('Problems', report.problems, 'None found.'),
  ];
  return [sections.join('\n\n')];
}

/** For a run that stopped before it examined anything, as after a setting that is not valid. */
export function problemLinesOf({ problems }: Report): string[] {
  return [section('Problems', problems)];
}

const settingLine = ({ name, value, from }: Report['settings'][0]): string =>
  `${name}: ${value} (from ${from})`;

const localLines = ({ version, path, taken, reason }: Report['local'][0]): string =>
  `${version} ${path}\n  ${taken ? 'Taken' : 'Passed over'}. ${reason}`;

const mirrorLine = ({ mirror, answers, detail }: Report['mirrors'][0]): string =>
  `${mirror} ${answers === undefined ? 'was not asked:' : answers ? 'answers.' : 'fails.'} ${detail}`;

const choiceLine = ({ version, path, mirror }: Report['kubectls'][0]): string =>
  `kubectl ${version} would be ${path ? `used: ${path}` : `downloaded from ${mirror}.`}`;

function describeOnPath({ path, kind, version }: KubectlOnPath): string {
  const descriptions = {
    script: `our ${path.endsWith('.exe') ? 'launcher' : 'script'}, which chooses a kubectl on each call`,
    link: 'a link to kubectl-skew, which chooses a kubectl on each call',
    kubectl: `a real kubectl, ${version}`,
    wrapper: 'a wrapper or another program, and not kubectl itself',
  };
  return `${path} is ${descriptions[kind]}.`;
}

function section(heading: string, lines: readonly string[], ifEmpty = 'None.'): string {
  return [heading, ...(lines.length > 0 ? lines : [ifEmpty])].join('\n').replaceAll('\n', '\n  ');
}

function contextLines(report: ContextReport): string[] {
  const { context, cluster, user, server, proxy, ca, credential, probe } = report;
  const entries = { context: origin(context), cluster: origin(cluster), user: origin(user) };
  return Object.entries({ ...entries, server, proxy, CA: ca, credential, probe }).map(
    ([label, text]) => `${`${label}:`.padEnd(12)}${text}`,
  );
}

function origin({ name, file, hiddenIn }: EntryOrigin): string {
  if (!file) return `${quote(name)}, which no file defines`;
  return `${quote(name)} from ${file}${hiddenIn.length > 0 ? `, which hides the one in ${listOf(hiddenIn)}` : ''}`;
}
