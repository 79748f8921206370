// Keeps the bytes of a download as they arrive, so that the next process can resume it. A file named SIZE-START-PID
// holds an unbroken run of bytes. It is only ever appended to, so it is right even after a SIGKILL.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TempFile } from '../cache/temp-file.ts';
import { bestEffort } from '../errors.ts';
import { chunksOf, makeDirectory, namesIn } from '../system/files.ts';
import { giveToOwner } from '../system/owner.ts';

/** A range of bytes that still has to be downloaded. `end` is infinite while the file's size is unknown. */
export interface Part {
  next: number;
  end: number;
}

/** Writes the kept bytes of a download of `size` bytes into `file`, and returns the parts that are still missing. */
export function restoreParts(folder: string, size: number, file: TempFile): Part[] {
  const kept = namesIn(folder)
    .filter((name) => name.startsWith(`${size}-`))
    .map((name) => ({ path: join(folder, name), start: Number(name.split('-')[1]) }))
    .sort((a, b) => a.start - b.start);
  const missing: Part[] = [];
  let next = 0;
  for (const { path, start } of kept) {
    if (start > next) missing.push({ next, end: start });
    next = Math.max(next, start);
    // Another call may delete the file meanwhile. What we could not read is then downloaded.
    bestEffort(() => {
      for (const chunk of chunksOf(path, next - start)) {
        file.write(chunk, next);
        next += chunk.length;
      }
    });
  }
  return next < size ? [...missing, { next, end: size }] : missing;
}

/** Returns a `write` that also keeps the bytes in `folder`. The download goes on if they cannot be kept. */
export function keepingParts(folder: string, size: number, file: TempFile): TempFile['write'] {
  /** By the position at which each file ends. */
  const paths = new Map<number, string>();
  return (chunk, position) => {
    file.write(chunk, position);
    bestEffort(() => {
      const started = paths.get(position);
      const path = started ?? join(folder, `${size}-${position}-${process.pid}`);
      paths.delete(position);
      if (!started) makeDirectory(folder);
      appendFileSync(path, chunk, { flag: started ? 'a' : 'w' });
      if (!started) giveToOwner(path);
      paths.set(position + chunk.length, path);
    });
  };
}
