// The notes that a job's calls leave for the post step. Each note is a file of its own, so parallel calls lose none.
import { dirname, join } from 'node:path';
import { bestEffort, type Problem } from '../../errors.ts';
import { hide, type Log } from '../../log.ts';
import type { Kubectl } from '../../policy/kubectl.ts';
import { formatVersion } from '../../policy/versions/version.ts';
import { writeJson } from '../../system/replace-file.ts';
import type { Call } from '../arguments/read-call.ts';
import { fileNameOf } from '../memory/memory.ts';
import type { Outcome } from '../outcome.ts';

export interface Note extends Pick<Outcome, 'result' | 'context' | 'isRedirected' | 'server' | 'cluster'> {
  kubectl?: Pick<Kubectl, 'path' | 'source' | 'verified'> & { version: string };
  /** The call's warnings, or its refusal, as they are to be shown. */
  problems: string[];
}

export function notesFolder(stepFile: string): string {
  return join(dirname(stepFile), 'calls');
}

/** Equal notes get the same name. A call still runs if its note cannot be written. */
export function writeNote(
  folder: string,
  call: Call,
  outcome: Outcome,
  warnings: readonly Problem[],
  log: Log,
): void {
  const { result, context = call.lookup?.flags.context, isRedirected, server, cluster } = outcome;
  const typed = typedValues(call, server);
  // Some problems, such as a variable that is not valid, do not say that the call was refused.
  const refusal =
    outcome.result === 'refused' ? [{ outcome: 'Refusing to run kubectl.', ...outcome.problem }] : [];
  const note: Note = {
    result,
    context: context && log.redact(context),
    isRedirected,
    server: server && hide(server, typed),
    cluster,
    problems: [...warnings, ...refusal].map((problem) => hide(log.format(withoutDetails(problem)), typed)),
  };
  if (outcome.result !== 'refused') {
    const { release, path, source, verified } = outcome.kubectl;
    note.kubectl = { version: formatVersion(release), path, source, verified };
  }
  bestEffort(() => writeJson(join(folder, fileNameOf(note)), note, 0o600));
}

/** The addresses, names and paths in the call's flags, which a problem may quote. The report shows no argument. */
function typedValues({ lookup }: Call, server: string | undefined): string[] {
  const { kubeconfig, overrides } = lookup?.flags ?? {};
  const fields = { ...overrides?.cluster, ...overrides?.user };
  const values = [kubeconfig, ...Object.values(fields), fields.server && server];
  // Hiding a very short value would garble the other words.
  return values.filter((value): value is string => typeof value === 'string' && value.length > 3);
}

/** The details of a problem may quote one of the call's arguments. */
function withoutDetails({ code, cause, outcome, remedy, related }: Problem): Problem {
  return { code, cause, outcome, remedy, related: related?.map(withoutDetails) };
}
