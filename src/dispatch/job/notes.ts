// The notes that a job's calls leave for the post step. Each note is a file of its own, so parallel calls lose none.
import { dirname, join } from 'node:path';
import { bestEffort, type Problem } from '../../errors.ts';
import type { Log } from '../../log.ts';
import type { Kubectl } from '../../policy/kubectl.ts';
import { formatVersion } from '../../policy/versions/version.ts';
import { writeJson } from '../../system/replace-file.ts';
import { fileNameOf } from '../memory/memory.ts';
import type { Outcome } from '../outcome.ts';

export interface Note extends Pick<Outcome, 'result' | 'context' | 'isRedirected' | 'cluster'> {
  kubectl?: Pick<Kubectl, 'path' | 'source' | 'verified'> & { version: string };
  /** The call's warnings, or its refusal, as they are to be shown. */
  problems: string[];
}

export function notesFolder(stepFile: string): string {
  return join(dirname(stepFile), 'calls');
}

/** Equal notes get the same name. A call still runs if its note cannot be written. */
export function writeNote(folder: string, outcome: Outcome, warnings: readonly Problem[], log: Log): void {
  const { result, context, isRedirected, cluster } = outcome;
  const problems = outcome.result === 'refused' ? [...warnings, outcome.problem] : warnings;
  const note: Note = {
    result,
    context: context && log.redact(context),
    isRedirected,
    cluster,
    problems: problems.map((problem) => log.format(withoutDetails(problem))),
  };
  if (outcome.result !== 'refused') {
    const { release, path, source, verified } = outcome.kubectl;
    note.kubectl = { version: formatVersion(release), path, source, verified };
  }
  bestEffort(() => writeJson(join(folder, fileNameOf(note)), note, 0o600));
}

/** The details of a problem may quote one of the call's arguments. */
function withoutDetails({ code, cause, outcome, remedy, related }: Problem): Problem {
  return { code, cause, outcome, remedy, related: related?.map(withoutDetails) };
}
