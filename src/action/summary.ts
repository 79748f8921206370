import { summary } from '@actions/core';
import { messageOf } from '../failure.ts';
import type { Log } from '../log.ts';
import { COLUMNS, tableOf } from '../report/table.ts';
import type { Outcome } from '../setup.ts';
import { clip } from '../words.ts';

const SHOWN_ROWS = 100;

/** Writes the job summary. A job can do without one, so this never fails. */
export async function writeSummary(outcome: Outcome, maxSkew: number, log: Log): Promise<void> {
  const rows = tableOf(outcome, maxSkew);
  const shown = rows
    .slice(0, SHOWN_ROWS)
    .map((row) => row.map((cell) => escapeHtml(clip(log.redact(cell), 600))));
  const more =
    rows.length > SHOWN_ROWS
      ? [[{ data: `and ${rows.length - SHOWN_ROWS} more`, colspan: `${COLUMNS.length}` }]]
      : [];
  await summary
    .addTable([COLUMNS.map((data) => ({ data, header: true })), ...shown, ...more])
    .write()
    .catch((error: unknown) => log.debug(`No job summary: ${messageOf(error)}`));
}

/** The toolkit escapes nothing, and a blank line would end the table and let Markdown in. */
function escapeHtml(text: string): string {
  const names: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };
  return text.replace(/[&<>"'`|[\]\p{Cc}]/gu, (char) => `&${names[char] ?? `#${char.codePointAt(0)}`};`);
}
