// The notes that a job's calls leave for the post step. Each note is a file of its own, so parallel calls lose none.
import { join } from 'node:path';
import { type Problem, succeeds } from '../../errors.ts';
import { hide, type Log } from '../../log.ts';
import { usesCluster } from '../../policy/call/kind.ts';
import type { Kubectl } from '../../policy/kubectl.ts';
import { formatVersion } from '../../policy/versions/version.ts';
import { writeJson } from '../../system/replace-file.ts';
import type { ParsedCall } from '../arguments/read-call.ts';
import type { Outcome } from '../dispatcher.ts';
import { fileNameOf } from '../memory/memory.ts';

export interface Note extends Pick<Outcome, 'result' | 'context' | 'isRedirected' | 'server' | 'version'> {
  kubectl?: Pick<Kubectl, 'path' | 'source' | 'verified'> & { version: string };
  /** The call's warnings, or its refusal, as they are to be shown. */
  problems: string[];
  /** The call used a cluster. Any other call is noted only for its problems. */
  hasRow: boolean;
  /** The call only read, and ran although the cluster did not tell its version. */
  readWithoutVersion?: boolean;
  /** When the latest of the equal calls was made, in milliseconds since the epoch. */
  at?: number;
}

/** Leaves a note if the call has anything new to report. Returns false if that note cannot be written. */
export function noteCall(
  folder: string,
  call: ParsedCall,
  outcome: Outcome,
  warnings: readonly Problem[],
  log: Log,
): boolean {
  const { result, context, isRedirected, server, version } = outcome;
  const hasRow = usesCluster(call.kind) && result !== 'unchecked';
  // Some problems, such as a variable that is not valid, do not say that the call was refused.
  const problems =
    outcome.result === 'refused'
      ? [...warnings, { outcome: 'Refusing to run kubectl.', ...outcome.problem }]
      : warnings;
  // The call that made a remembered choice has left its row already.
  if (problems.length === 0 && (!hasRow || outcome.isRemembered)) return true;

  const typed = typedValues(call, server);
  const note: Note = {
    result,
    context: context && log.redact(context),
    isRedirected,
    server: server && hide(server, typed),
    version,
    problems: problems.map((problem) => hide(log.format(withoutDetails(problem)), typed)),
    hasRow,
    readWithoutVersion: call.kind === 'read' && result === 'warned' && outcome.isLastKnown,
  };
  if (outcome.result !== 'refused') {
    const { release, path, source, verified } = outcome.kubectl;
    note.kubectl = { version: formatVersion(release), path, source, verified };
  }
  // Equal notes get the same name.
  return succeeds(() => writeJson(join(folder, fileNameOf(note)), { ...note, at: Date.now() }, 0o600));
}

/** The addresses and paths in the call's flags, which a problem may quote. The report shows no argument. */
function typedValues({ lookup, kubercFlag }: ParsedCall, server: string | undefined): string[] {
  // These three are shown only if they name an entry of the kubeconfig.
  const { context, cluster, user, ...flags } = lookup?.flags ?? {};
  const values = [...Object.values(flags), kubercFlag, flags.server && server];
  // Hiding a very short value, or a switch's "true", would garble the other words.
  return values.filter(
    (value): value is string => value !== undefined && value.length > 3 && value !== 'true',
  );
}

/** The details of a problem may quote one of the call's arguments. */
function withoutDetails({ details, output, related, ...problem }: Problem): Problem {
  return { ...problem, related: related?.map(withoutDetails) };
}
