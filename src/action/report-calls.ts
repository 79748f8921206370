// The report at the end of a job: which kubectl ran against which cluster, from the notes that the calls left.
import { join } from 'node:path';
import { unique } from '../collections.ts';
import type { Note } from '../dispatch/job/notes.ts';
import { NO_ANSWER } from '../dispatch/script/no-answer.ts';
import { namesIn, readJson } from '../system/files.ts';
import { quote } from '../text.ts';

export const COLUMNS = ['Context', 'Cluster', 'kubectl', 'Source', 'Verified', 'Result'];

interface CallReport {
  /** One row of plain text for each distinct outcome. */
  rows: string[][];
  /** Each distinct warning and refusal. Refusals come first. */
  problems: string[];
}

export function readReport(folder: string): CallReport {
  const notes = namesIn(folder).flatMap((name) => readNote(folder, name) ?? []);
  // The first call downloads a kubectl, and later calls find it in the cache. They still share a row.
  const downloaded = new Set(
    notes.flatMap(({ kubectl }) => (kubectl?.source === 'download' ? kubectl.path : [])),
  );
  const rows = unique(notes.map((note) => JSON.stringify(rowOf(note, downloaded))));
  const problemsOf = (some: Note[]): string[] => some.flatMap(({ problems }) => problems).sort();
  return {
    rows: rows.sort().map((row) => JSON.parse(row) as string[]),
    problems: unique([
      ...problemsOf(notes.filter(({ result }) => result === 'refused')),
      ...problemsOf(notes),
    ]),
  };
}

function readNote(folder: string, name: string): Note | undefined {
  const result = (['warned', 'refused'] as const).find((each) => NO_ANSWER[each].file === name);
  if (result)
    return { result, problems: [`${NO_ANSWER.cause}. ${NO_ANSWER[result].outcome} ${NO_ANSWER.remedy}`] };
  const note = readJson(join(folder, name));
  return Array.isArray(note?.problems) ? (note as unknown as Note) : undefined;
}

function rowOf({ result, context, isRedirected, cluster, kubectl }: Note, downloaded: Set<string>): string[] {
  const name = context === undefined ? 'unknown' : context ? quote(context) : 'none';
  const ran = kubectl
    ? [
        kubectl.version,
        downloaded.has(kubectl.path) ? 'download' : kubectl.source,
        kubectl.verified ?? 'none',
      ]
    : [result === 'refused' ? 'none' : 'the default', '', ''];
  return [isRedirected ? `${name}, with --cluster or --server` : name, cluster ?? 'unknown', ...ran, result];
}

/** The rows as lines of the log, in columns under their headings. */
export function linesOf(rows: readonly string[][]): string[] {
  const all = [COLUMNS, ...rows];
  const widths = COLUMNS.map((_, column) => Math.max(...all.map((row) => row[column]?.length ?? 0)));
  return all.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}
