import { unique } from '../collections.ts';
import { examine } from '../doctor/examine.ts';
import { type Report, reportFindings, reportSettings } from '../doctor/report.ts';
import { linesOf, problemLinesOf } from '../doctor/report-as-text.ts';
import { type Problem, problemOf } from '../errors.ts';
import type { Log } from '../log.ts';
import type { GivenSettings } from '../settings/definitions.ts';
import type { Settings } from '../settings/settings.ts';
import type { Host } from '../system/host.ts';
import { json } from './json.ts';
import { type Invocation, onlyNamedClusters } from './parse-invocation.ts';

/** Doctor's default `download-timeout` is short, as doctor downloads nothing large and a person is waiting. */
const MIRROR_MS = 20_000;

/** The `doctor` command. The messages that an install would log are collected for the report. */
export async function doctor(
  { flags, operands }: Invocation,
  readSettings: (log: Log) => Promise<{ given: GivenSettings; settings: Settings }>,
  host: Host,
  log: Log,
): Promise<string[]> {
  const [notes, problems]: [string[], string[]] = [[], []];
  const addProblem = (problem: Problem): void => void problems.push(log.format(problem));
  const collecting: Log = { ...log, warn: addProblem, error: addProblem };
  const report: Report = {
    settings: [],
    kubeconfigs: [],
    missingKubeconfigs: [],
    contexts: [],
    local: [],
    onPath: null,
    mirrors: [],
    notes,
    kubectls: [],
    problems,
  };
  let toLines = problemLinesOf;
  try {
    const { given, settings } = await readSettings(collecting);
    report.settings = reportSettings(given);
    const examined = {
      ...(operands.length > 0 ? onlyNamedClusters(flags, settings) : settings),
      downloadTimeoutMs: given['download-timeout'] ? settings.downloadTimeoutMs : MIRROR_MS,
    };
    const findings = await examine(examined, host, { ...collecting, info: (note) => notes.push(note) });
    Object.assign(report, reportFindings(findings, examined, host));
    toLines = linesOf;
  } catch (error) {
    addProblem(problemOf(error));
  }
  report.problems = unique(problems);
  if (problems.length > 0) process.exitCode = 1;

  // Names, paths and versions come from outside. So mask and escape every string of the report, as the log would.
  const safe: Report = JSON.parse(JSON.stringify(report), (_, value) =>
    typeof value === 'string' ? log.format(value) : value,
  );
  return flags.json === 'true' ? json(safe) : toLines(safe);
}
