import { appendFileSync } from 'node:fs';
import { unique } from '../collections.ts';
import { bestEffort } from '../errors.ts';
import type { Log } from '../log.ts';
import { isKnown } from '../policy/facts.ts';
import type { Decision } from '../policy/plan.ts';
import { compareVersions, formatMinors, formatVersion, type Release } from '../policy/version.ts';
import { MAINTAINED_MINORS, reportedVersions, supports, windowOf } from '../policy/window.ts';
import { listOf, truncate } from '../text.ts';

const COLUMNS = ['Cluster', 'Reported version', 'Supported kubectl', 'kubectl', 'Source', 'Verified'];
const SHOWN_ROWS = 100;
const SHOWN_MESSAGES = 10;
const LONGEST_CELL = 600;
const LONGEST_MESSAGE = 4000;

/** An error, a warning or a notice, with the same text as in the log. */
export interface Annotation {
  level: 'Error' | 'Warning' | 'Notice';
  text: string;
}

/** The job summary of a step that has passed: what was chosen, its messages, and a row for each cluster. */
export function summaryOfSuccess(
  decision: Decision,
  maxSkew: number,
  annotations: readonly Annotation[],
  log: Log,
): string {
  const row = (cells: readonly string[], tag = 'td'): string =>
    `<tr>${cells.map((text) => `<${tag}>${escapeHtml(truncate(log.redact(text), LONGEST_CELL))}</${tag}>`).join('')}</tr>`;
  const rows = tableOf(decision, maxSkew);
  const more = rows.length > SHOWN_ROWS ? [[`and ${rows.length - SHOWN_ROWS} more`]] : [];
  const body = [...rows.slice(0, SHOWN_ROWS), ...more].map((cells) => row(cells)).join('');
  const verb = decision.kubectls.length > 0 ? 'Set up' : 'Listed';
  const heading = `${verb} kubectl ${listOf(chosenReleases(decision).map(formatVersion))}`;
  return `<h3>${heading}</h3>${paragraphs(annotations, log)}<table>${row(COLUMNS, 'th')}${body}</table>`;
}

export function summaryOfFailure(annotations: readonly Annotation[], log: Log): string {
  return `<h3>Could not set up kubectl</h3>${paragraphs(annotations, log)}`;
}

/**
 * Appends to the job summary, if the job has one. We do not use the toolkit's `summary`: it escapes nothing, and
 * throws when there is no summary file.
 */
export function writeSummary(html: string): void {
  bestEffort(() => appendFileSync(process.env.GITHUB_STEP_SUMMARY ?? '', `${html}\n\n`));
}

function paragraphs(annotations: readonly Annotation[], log: Log): string {
  const shown = annotations.slice(0, SHOWN_MESSAGES).map(({ level, text }) => {
    // A secret may have become known after the message was logged.
    const lines = truncate(log.redact(text), LONGEST_MESSAGE).split('\n');
    return `<p><strong>${level}:</strong> ${lines.map(escapeHtml).join('<br>')}</p>`;
  });
  const more = annotations.length - SHOWN_MESSAGES;
  return shown.join('') + (more > 0 ? `<p>The log has ${more} more.</p>` : '');
}

function chosenReleases({ kubectls, releases }: Decision): Release[] {
  return (kubectls.length > 0 ? kubectls.map(({ release }) => release) : releases).toSorted(compareVersions);
}

/** Line breaks are escaped too: after a blank line, GitHub would end the table and read the rest as Markdown. */
function escapeHtml(text: string): string {
  const names: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };
  return text.replace(/[&<>"'`|[\]\p{Cc}]/gu, (char) => `&${names[char] ?? `#${char.codePointAt(0)}`};`);
}

/** One row of plain text for each cluster. */
function tableOf(decision: Decision, maxSkew: number): string[][] {
  const { clusters, kubectls, newestMinor, rows } = decision;
  const isOld = ({ minor }: Release): boolean =>
    newestMinor !== undefined && minor <= newestMinor - MAINTAINED_MINORS;
  const offered = chosenReleases(decision);

  function cells(shown: readonly Release[], note = ''): string[] {
    const names = shown.map(
      (release) => formatVersion(release) + (isOld(release) ? ' (no longer patched)' : note),
    );
    const installed = kubectls.filter(({ release }) => shown.includes(release));
    const column = (field: 'source' | 'verified'): string =>
      unique(installed.map((kubectl) => kubectl[field])).join(', ');
    return [names.join(', '), column('source') || 'not installed', column('verified')];
  }

  if (clusters.length === 0) return [['none', '', '', ...cells(offered)]];
  // In fleet mode, `rows` has one row for each cluster, with that cluster's own release. The stops of an upgrade
  // have no row.
  const isFleet = rows[0]?.supported !== undefined;
  return clusters.slice(0, isFleet ? rows.length : undefined).map((cluster, index) => {
    const own = offered.filter(
      (release) => !isFleet || formatVersion(release) === rows[index]?.['kubectl-version'],
    );
    if (!isKnown(cluster)) return [cluster.context, 'unknown', 'unknown', ...cells(own)];
    const fitting = own.filter(({ minor }) => supports(minor, cluster, maxSkew));
    return [
      cluster.upgradeStop ? '(upgrade stop)' : cluster.stated ? '(stated)' : cluster.context,
      reportedVersions(cluster).join(', '),
      formatMinors(windowOf([cluster], maxSkew)),
      ...(fitting.length > 0 ? cells(fitting) : cells(own, ' (unsupported)')),
    ];
  });
}
