// The job summary's HTML. All text is escaped, so a name from a kubeconfig or a server stays text.
import { appendFileSync } from 'node:fs';
import { bestEffort } from '../errors.ts';
import { truncate } from '../text.ts';

const SHOWN_ROWS = 100;
const SHOWN_MESSAGES = 10;
const LONGEST_CELL = 600;
/** The runner cuts an annotation at 4,096 characters. */
export const LONGEST_MESSAGE = 4000;

/** An error, a warning or a notice, with the same text as in the log. */
export interface Annotation {
  level: 'Error' | 'Warning' | 'Notice';
  text: string;
}

export function table(columns: readonly string[], rows: readonly string[][]): string {
  const row = (cells: readonly string[], tag = 'td'): string =>
    `<tr>${cells.map((text) => `<${tag}>${escapeHtml(truncate(text, LONGEST_CELL))}</${tag}>`).join('')}</tr>`;
  const more = rows.length > SHOWN_ROWS ? [[`and ${rows.length - SHOWN_ROWS} more`]] : [];
  const body = [...rows.slice(0, SHOWN_ROWS), ...more].map((cells) => row(cells)).join('');
  return `<table>${row(columns, 'th')}${body}</table>`;
}

/** Appends to any job summary. The toolkit's `summary` escapes nothing, and throws if there is no summary file. */
export function writeSummary(html: string): void {
  bestEffort(() => appendFileSync(process.env.GITHUB_STEP_SUMMARY ?? '', `${html}\n\n`));
}

export function paragraphs(annotations: readonly Annotation[]): string {
  const shown = annotations.slice(0, SHOWN_MESSAGES).map(({ level, text }) => {
    const lines = truncate(text, LONGEST_MESSAGE).split('\n');
    return `<p><strong>${level}:</strong> ${lines.map(escapeHtml).join('<br>')}</p>`;
  });
  const more = annotations.length - SHOWN_MESSAGES;
  return shown.join('') + (more > 0 ? `<p>The log has ${more} more.</p>` : '');
}

/** Line breaks are escaped too: after a blank line, GitHub would end the table and read the rest as Markdown. */
function escapeHtml(text: string): string {
  const names: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };
  return text.replace(/[&<>"'`|[\]\p{Cc}]/gu, (char) => `&${names[char] ?? `#${char.codePointAt(0)}`};`);
}
