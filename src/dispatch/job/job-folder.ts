// The folder that the action's step makes under RUNNER_TEMP, for the job's later calls.
import { join } from 'node:path';

export interface JobFolder {
  /** Goes on PATH. Any user may enter it, or the shell would run the next kubectl on PATH with no message. */
  bin: string;
  /** The step's settings, with any secrets. */
  stepFile: string;
  /** The same without secrets, for calls by other users. */
  guestFile: string;
  memory: string;
  /** What the calls leave for the post step. */
  notes: string;
  /** Exists if a later use of the action has taken the script's place. */
  replaced: string;
}

export function jobFolder(root: string): JobFolder {
  return {
    bin: join(root, 'bin'),
    stepFile: join(root, 'dispatch.json'),
    guestFile: join(root, 'guest.json'),
    memory: join(root, 'memory'),
    notes: join(root, 'calls'),
    replaced: join(root, 'replaced'),
  };
}
