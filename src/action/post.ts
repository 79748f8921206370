// The post step, which runs at the end of the job. It reports the dispatched calls, and never fails.
import { existsSync } from 'node:fs';
import * as core from '@actions/core';
import { messageOf } from '../errors.ts';
import { escapeCommands } from '../log.ts';
import { truncate } from '../text.ts';
import { type Annotation, LONGEST_MESSAGE, paragraphs, table, writeSummary } from './html.ts';
import { COLUMNS, linesOf, readReport } from './report-calls.ts';

/** The runner shows 10 warnings for a step: nine problems, and one that counts the rest. */
const SHOWN_PROBLEMS = 9;

const info = (text: string): void => core.info(escapeCommands(text));

function reportCalls(folder: string): void {
  if (!existsSync(folder)) info(`The calls of kubectl cannot be reported, because ${folder} is gone.`);
  const { rows, problems } = readReport(folder);
  if (rows.length === 0) return;
  linesOf(rows).forEach(info);

  const shown = problems.slice(0, SHOWN_PROBLEMS);
  const leftOut = problems.slice(SHOWN_PROBLEMS);
  if (leftOut.length > 0)
    shown.push(
      `Problems of kubectl calls that are left out here: ${leftOut.length}. This step's log has them.`,
    );
  for (const text of shown) core.warning(escapeCommands(truncate(text, LONGEST_MESSAGE)));
  leftOut.forEach(info);

  const annotations = shown.map((text): Annotation => ({ level: 'Warning', text }));
  writeSummary(`<h3>kubectl calls</h3>${paragraphs(annotations)}${table(COLUMNS, rows)}`);
}

try {
  // A step without `dispatch`, or one that failed, has saved no folder.
  const folder = core.getState('notes');
  if (folder) reportCalls(folder);
} catch (error) {
  info(`The calls of kubectl cannot be reported: ${messageOf(error)}.`);
}
