import { appendFileSync } from 'node:fs';
import type { Log } from '../log.ts';
import { COLUMNS, tableOf } from '../report/table.ts';
import type { Outcome } from '../setup.ts';
import { bestEffort } from '../system/files.ts';
import type { Host } from '../system/host.ts';
import { clip } from '../words.ts';

const SHOWN_ROWS = 100;
const LONGEST_CELL = 600;

/**
 * Writes the job summary, if the job has one. The toolkit's writer is not used: it escapes nothing, throws
 * when there is no file, and starts Node's thread pool, which a warm run otherwise does without.
 */
export function writeSummary(outcome: Outcome, maxSkew: number, { env }: Host, log: Log): void {
  const row = (cells: readonly string[], tag = 'td'): string =>
    `<tr>${cells.map((text) => `<${tag}>${escapeHtml(clip(log.redact(text), LONGEST_CELL))}</${tag}>`).join('')}</tr>`;
  const rows = tableOf(outcome, maxSkew);
  const more = rows.length > SHOWN_ROWS ? [[`and ${rows.length - SHOWN_ROWS} more`]] : [];
  const body = [...rows.slice(0, SHOWN_ROWS), ...more].map((cells) => row(cells)).join('');
  bestEffort(() =>
    appendFileSync(env.GITHUB_STEP_SUMMARY ?? '', `<table>${row(COLUMNS, 'th')}${body}</table>\n`),
  );
}

/** Line breaks too: a blank line would end the table, and let Markdown in. */
function escapeHtml(text: string): string {
  const names: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };
  return text.replace(/[&<>"'`|[\]\p{Cc}]/gu, (char) => `&${names[char] ?? `#${char.codePointAt(0)}`};`);
}
