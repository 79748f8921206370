// The post step, which runs at the end of the job. It reports the dispatched calls, and never fails.
import { existsSync } from 'node:fs';
import * as core from '@actions/core';
import { type JobFolder, jobFolder } from '../dispatch/job/job-folder.ts';
import { messageOf } from '../errors.ts';
import { kindOfOwnKubectl } from '../install/own-kubectl.ts';
import { escapeCommands } from '../log.ts';
import { currentHost } from '../system/host.ts';
import { findPrograms } from '../system/which.ts';
import { truncate } from '../text.ts';
import { type Annotation, LONGEST_MESSAGE, paragraphs, table, writeSummary } from './html.ts';
import { COLUMNS, inColumns, readReport } from './report-calls.ts';

/** The runner shows 10 warnings for a step: nine problems, and one that counts the rest. */
const SHOWN_PROBLEMS = 9;

const info = (text: string): void => core.info(escapeCommands(text));

function reportCalls(folder: JobFolder): void {
  if (!existsSync(folder.notes)) {
    info(`The calls of kubectl cannot be reported, because ${folder.notes} is gone.`);
    return;
  }
  const { rows, problems, passed } = readReport(folder.notes);
  problems.unshift(...hiddenByAnother(folder));
  if (rows.length + problems.length === 0) return;
  if (rows.length > 0) inColumns(rows).forEach(info);
  for (const text of passed) info(`Before its cluster answered, a read had this problem: ${text}`);

  const shown = problems.slice(0, SHOWN_PROBLEMS);
  const leftOut = problems.slice(SHOWN_PROBLEMS);
  if (leftOut.length > 0)
    shown.push(
      `Problems of kubectl calls that are left out here: ${leftOut.length}. This step's log has them.`,
    );
  for (const text of shown) core.warning(escapeCommands(truncate(text, LONGEST_MESSAGE)));
  leftOut.forEach(info);

  const annotations = shown.map((text): Annotation => ({ level: 'Warning', text }));
  writeSummary(
    `<h3>kubectl calls</h3>${paragraphs(annotations)}${rows.length > 0 ? table(COLUMNS, rows) : ''}`,
  );
}

/** The warning if another step has put its own kubectl before ours. The post step gets the job's final PATH. */
function hiddenByAnother({ replaced }: JobFolder): string[] {
  const [first] = findPrograms('kubectl', currentHost());
  if (!first || kindOfOwnKubectl(first) || existsSync(replaced)) return [];
  return [
    `Another kubectl hid ours: a later step put ${first} first on PATH. Unless that file is a wrapper for our kubectl, later calls of kubectl were not checked, and are not in this report. Move the setup-kubectl-skew step after that step.`,
  ];
}

try {
  // A step without `dispatch`, or one that failed, has saved no folder.
  const root = core.getState('folder');
  if (root) reportCalls(jobFolder(root));
} catch (error) {
  info(`The calls of kubectl cannot be reported: ${messageOf(error)}.`);
}
