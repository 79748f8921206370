import { because } from './text.ts';

/** What kind of thing went wrong. Code that has to react to a problem looks at this code, never at the wording. */
export type ProblemCode =
  | 'usage'
  | 'file'
  | 'kubeconfig'
  /** A call names a file that kubectl can read, but that we cannot or must not read, such as a pipe. */
  | 'only-for-kubectl'
  /** A dispatched call is not run at all. The exit code is 2. */
  | 'refused'
  | 'probe'
  /** A probe could not connect, as nothing listens at the server's address. */
  | 'probe-refused'
  /** A probe ran out of time. Dispatch remembers this, as a new probe would wait just as long. */
  | 'probe-timeout'
  /** The server answers, but does not let this user read /version. */
  | 'probe-forbidden'
  /** Further probes have found other servers behind a cluster's address, so a choice has to start again. */
  | 'other-servers'
  | 'plugin'
  /** The mirror cannot be reached, or does not have what we need. A local kubectl may be used instead. */
  | 'mirror'
  /** Like `mirror`, but an outage: asking this mirror again would repeat the retries or the time-out. */
  | 'mirror-down'
  /** The connection to the mirror timed out, so no further file is requested from it. */
  | 'mirror-unreachable'
  /** The mirror answered for one file with 403 or a login page. The file may be missing, or access may be denied. */
  | 'forbidden'
  /** The mirror cannot serve this one release. Another release may do. */
  | 'release-skipped'
  /** A download does not match its checksum, or is a web page. */
  | 'corrupt'
  | 'signature'
  | 'install'
  | 'no-cluster'
  | 'empty-window'
  | 'unavailable'
  | 'too-far-apart'
  | 'upgrade'
  | 'limit'
  | 'unexpected';

/**
 * An error or a warning, as data: what went wrong (`cause`), what we did about it (`outcome`), and what to do
 * (`remedy`). Each is in whole sentences. A setting is written as `{cluster-version}`, and each front end shows its
 * own spelling, such as `--cluster-version`.
 */
export interface Problem {
  code: ProblemCode;
  cause: string;
  outcome?: string;
  /** A sentence of the remedy is left out if it names a setting that this front end does not take. */
  remedy: string;
  /** A further sentence of the remedy, which only the action shows. */
  workflowHint?: string;
  /** How to go on without a remedy. It is shown after the remedies. */
  override?: string;
  /** Facts that help to find the fault, shown last. */
  details?: string;
  /** A credential plugin's stderr, which is shown unchanged after the message. */
  output?: string;
  /** Further problems, each shown on a line of its own. */
  related?: Problem[];
}

/** The error that is thrown to report a `Problem`. */
export class Failure extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.cause);
    this.problem = problem;
  }
}

export function failure(code: ProblemCode, cause: string, remedy: string): Failure {
  return new Failure({ code, cause, remedy });
}

export function hasCode(error: unknown, ...codes: ProblemCode[]): error is Failure {
  return error instanceof Failure && codes.includes(error.problem.code);
}

/** Returns the result of `work`, or the `Failure` that it throws. Any other error is thrown again. */
export function orFailure<T>(work: Promise<T>): Promise<T | Failure> {
  return work.catch((error: unknown) => (error instanceof Failure ? error : Promise.reject(error)));
}

/** Puts `lead` before the problem's cause, as in "Cannot use the mirror: the file is empty." */
export function withLead(lead: string, problem: Problem): Problem {
  return { ...problem, cause: because(lead, problem.cause) };
}

/** Adds a sentence to the problem's `outcome`. */
export function withOutcome(problem: Problem, sentence: string): Problem {
  return { ...problem, outcome: problem.outcome ? `${problem.outcome} ${sentence}` : sentence };
}

/** Adds `other`, if given, to the problem's `related`. */
export function withRelated(problem: Problem, other: Problem | undefined): Problem {
  return other ? { ...problem, related: [...(problem.related ?? []), other] } : problem;
}

/** The problem to report, whatever was thrown. */
export function problemOf(error: unknown): Problem {
  if (error instanceof Failure) return error.problem;
  const message = messageOf(error);
  return codeOf(error)
    ? { code: 'file', cause: `${message}.`, remedy: 'Check that the directory can be written, and has room.' }
    : { code: 'unexpected', cause: `Unexpected error: ${message}.`, remedy: 'Please report this as a bug.' };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The code of a system or TLS error, such as `ENOENT`; empty if it has none. */
export function codeOf(error: unknown): string {
  const code = (error as { code?: unknown } | undefined)?.code;
  return typeof code === 'string' ? code : '';
}

export function isDiskFull(error: unknown): boolean {
  return ['ENOSPC', 'EDQUOT'].includes(codeOf(error));
}

/** The result of `work`, or nothing if it throws. For work whose failure needs no message. */
export function bestEffort<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export function succeeds(work: () => unknown): boolean {
  return bestEffort(() => [work()]) !== undefined;
}
