/** An expected failure. Its message gives the cause and the remedy, and is all that the user sees. */
export class Failure extends Error {}

/** A setting or a command line that cannot be understood. */
export class UsageFailure extends Failure {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The code of a system or TLS error, such as `ENOENT`; empty if it has none. */
export function codeOf(error: unknown): string {
  const code = (error as { code?: unknown } | undefined)?.code;
  return typeof code === 'string' ? code : '';
}

/** The last words of a run that failed, whatever was thrown. */
export function explain(error: unknown): string {
  if (error instanceof Failure) return error.message;
  return codeOf(error)
    ? `${messageOf(error)}. Check that the directory is one, can be written, and has room.`
    : `Unexpected error: ${messageOf(error)}. Please report this as a bug.`;
}
