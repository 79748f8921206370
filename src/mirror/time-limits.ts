import { type Deadline, deadlineIn } from '../net/deadline.ts';

/** An unused connection is closed soon, because a mirror that limits connections makes new connections wait. */
export const IDLE_MS = 200;

export const SHORT_WAIT_MS = 10_000;

/** The deadline for a file that we can do without: `stable-1.X.txt`, a page of tags or a signature. */
export function shortDeadline(overall: Deadline): Deadline {
  return deadlineIn(SHORT_WAIT_MS, { within: overall });
}
