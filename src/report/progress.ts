import { MIB } from '../limits.ts';
import type { Progress } from '../log.ts';

const LINE_EVERY_MS = 5000;

export function describeProgress({ label, bytes, total }: Progress): string {
  const mib = (size: number): string => (size / MIB).toFixed(1);
  return `Downloading ${label}: ${mib(bytes)}${total ? ` of ${mib(total)}` : ''} MiB`;
}

/** Progress for a log whose lines cannot be redrawn: one line every few seconds, and none for a quick download. */
export function progressLines(write: (line: string) => void): (progress: Progress) => void {
  let written = 0;
  return (progress) => {
    const due = Math.floor(progress.elapsedMs / LINE_EVERY_MS);
    if (!progress.done && due > written) write(describeProgress(progress));
    written = progress.done ? 0 : due;
  };
}
