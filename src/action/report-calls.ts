// The report at the end of a job: which kubectl ran against which cluster, from the notes that the calls left.
import { join } from 'node:path';
import { unique } from '../collections.ts';
import type { Note } from '../dispatch/job/notes.ts';
import { NO_ANSWER } from '../dispatch/script/no-answer.ts';
import { namesIn, readJson } from '../system/files.ts';
import { listOf, quote } from '../text.ts';

export const COLUMNS = ['Context', 'Cluster', 'kubectl', 'Source', 'Verified', 'Result'];

interface CallReport {
  /** One row of plain text for each distinct outcome. */
  rows: string[][];
  /** Each distinct warning and refusal. Refusals come first. */
  problems: string[];
  /** The problems of reads whose cluster answered later, as when a loop polls a new cluster. They are no warnings. */
  passed: string[];
}

export function readReport(folder: string): CallReport {
  const notes = namesIn(folder).flatMap((name) => readNote(folder, name) ?? []);
  const withRows = notes.filter(({ hasRow }) => hasRow);
  const rows = unique(withRows.map((note) => JSON.stringify(rowOf(note, withRows))));
  const problemsOf = (some: Note[]): string[] => some.flatMap(({ problems }) => problems).sort();
  const lasting = notes.filter((note) => !hasPassed(note, notes));
  const problems = unique([
    ...problemsOf(notes.filter(({ result }) => result === 'refused')),
    ...problemsOf(lasting),
  ]);
  return {
    rows: rows.sort().map((row) => JSON.parse(row) as string[]),
    problems: problems.map((problem) => withContexts(problem, lasting)),
    passed: unique(problemsOf(notes)).filter((problem) => !problems.includes(problem)),
  };
}

function hasPassed({ readWithoutVersion, context, server, at = 0 }: Note, all: readonly Note[]): boolean {
  const fittedLater = (other: Note): boolean =>
    other.result === 'fitted' && other.context === context && other.server === server && (other.at ?? 0) > at;
  return Boolean(readWithoutVersion) && all.some(fittedLater);
}

function readNote(folder: string, name: string): Note | undefined {
  const [, problem] = Object.entries(NO_ANSWER).find(([file]) => file === name) ?? [];
  if (problem)
    return { result: name.endsWith('refused') ? 'refused' : 'warned', problems: [problem], hasRow: true };
  const note = readJson(join(folder, name));
  return Array.isArray(note?.problems) ? (note as unknown as Note) : undefined;
}

function rowOf(note: Note, all: readonly Note[]): string[] {
  const { result, version: cluster = 'unknown', kubectl } = note;
  if (!kubectl)
    return [nameOf(note, all), cluster, result === 'refused' ? 'none' : 'the default', '', '', result];
  // The first call downloads a kubectl, and later calls find it in the cache. They still share a row.
  const isDownload = all.some(
    (other) => other.kubectl?.path === kubectl.path && other.kubectl.source === 'download',
  );
  const source = isDownload ? 'download' : kubectl.source;
  return [nameOf(note, all), cluster, kubectl.version, source, kubectl.verified ?? 'none', result];
}

/** The context's name. Several servers may have contexts of one name, such as "default", so then the server is added. */
function nameOf({ context, isRedirected, server }: Note, all: readonly Note[]): string {
  const name = context === undefined ? 'unknown' : context ? quote(context) : 'none';
  const namesakes = all.filter((other) => other.context === context && other.isRedirected === isRedirected);
  const isAmbiguous = server && namesakes.some((other) => other.server && other.server !== server);
  return `${name}${isRedirected ? ', with --cluster or --server' : ''}${isAmbiguous ? ` at ${server}` : ''}`;
}

/** Adds the contexts whose calls had `problem`, unless the problem names them itself. */
function withContexts(problem: string, notes: readonly Note[]): string {
  const names = notes.flatMap(({ context, problems }) =>
    context && problems.includes(problem) ? quote(context) : [],
  );
  const contexts = unique(names).sort();
  return contexts.every((name) => problem.includes(name))
    ? problem
    : `${problem} Contexts: ${listOf(contexts)}.`;
}

/** The rows as lines of the log, in columns under their headings. */
export function inColumns(rows: readonly string[][]): string[] {
  const all = [COLUMNS, ...rows];
  const widths = COLUMNS.map((_, column) => Math.max(...all.map((row) => row[column]?.length ?? 0)));
  return all.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}
