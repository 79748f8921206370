import { unique } from '../collections.ts';
import type { Log } from '../log.ts';
import type { Plan } from '../policy/step/plan.ts';
import { compareVersions, formatMinors, formatVersion, type Release } from '../policy/versions/version.ts';
import {
  isKnown,
  MAINTAINED_MINORS,
  reportedVersions,
  supports,
  windowOf,
} from '../policy/versions/window.ts';
import { listOf } from '../text.ts';
import { type Annotation, paragraphs, table } from './html.ts';

const COLUMNS = ['Cluster', 'Reported version', 'Supported kubectl', 'kubectl', 'Source', 'Verified'];

/** The job summary of a step that has passed: what was chosen, its messages, and a row for each cluster. */
export function summaryOfSuccess(
  plan: Plan,
  maxSkew: number,
  annotations: readonly Annotation[],
  log: Log,
): string {
  const rows = tableOf(plan, maxSkew).map((cells) => cells.map(log.redact));
  const verb = plan.kubectls.length > 0 ? 'Set up' : 'Listed';
  const heading = `${verb} kubectl ${listOf(chosenReleases(plan).map(formatVersion))}`;
  return `<h3>${heading}</h3>${messagesOf(annotations, log)}${table(COLUMNS, rows)}`;
}

export function summaryOfFailure(annotations: readonly Annotation[], log: Log): string {
  return `<h3>Could not set up kubectl</h3>${messagesOf(annotations, log)}`;
}

/** A secret may have become known after a message was logged, so the messages are redacted again. */
function messagesOf(annotations: readonly Annotation[], log: Log): string {
  return paragraphs(annotations.map(({ level, text }) => ({ level, text: log.redact(text) })));
}

function chosenReleases({ kubectls, releases }: Plan): Release[] {
  return (kubectls.length > 0 ? kubectls.map(({ release }) => release) : releases).toSorted(compareVersions);
}

/** One row of plain text for each cluster. */
function tableOf(plan: Plan, maxSkew: number): string[][] {
  const { clusters, kubectls, newestMinor, rows } = plan;
  const isOld = ({ minor }: Release): boolean =>
    newestMinor !== undefined && minor <= newestMinor - MAINTAINED_MINORS;
  const offered = chosenReleases(plan);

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
