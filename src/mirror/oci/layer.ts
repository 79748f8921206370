import { createReadStream } from 'node:fs';
import { posix } from 'node:path';
import { PassThrough, pipeline, type Transform } from 'node:stream';
import zlib from 'node:zlib';
import { extract, type Header } from 'tar-stream';
import type { TempFile } from '../../cache/temp-file.ts';
import { Failure, failure } from '../../errors.ts';
import type { Deadline } from '../../net/deadline.ts';
import { corrupt } from '../../system/digest.ts';
import { chunksOf } from '../../system/files.ts';

const [GZIP, ZSTD] = [0x1f, 0x28];

export type Entry = Pick<Header, 'type' | 'linkname'>;

/** A layer's entries, by absolute path. `taken` is the path of the file that was written to the destination. */
export interface Scan {
  entries: Map<string, Entry>;
  taken?: string;
}

export function absolute(name: string): string {
  return posix.resolve('/', name);
}

/** Reads a verified layer. Unpacks only the first of the `wanted` paths that is a regular file, into `destination`. */
export async function scanLayer(
  layerPath: string,
  wanted: readonly string[],
  destination: TempFile,
  { signal }: Deadline,
): Promise<Scan> {
  const archive = extract();
  // The callback is empty, because a failure anywhere in the pipeline makes the loop over `archive` throw.
  pipeline(
    createReadStream(layerPath, { signal }),
    decompressorFor(layerPath),
    archive as unknown as Transform,
    () => {},
  );

  const scan: Scan = { entries: new Map() };
  try {
    for await (const content of archive) {
      const { name, type, linkname, size } = content.header;
      const path = absolute(name);
      scan.entries.set(path, { type, linkname });
      // A directory has no content, whatever size its header states.
      if (type === 'directory') continue;

      const rank = wanted.indexOf(path);
      const isBestSoFar = type === 'file' && rank >= 0 && (!scan.taken || rank <= wanted.indexOf(scan.taken));
      if (isBestSoFar) {
        scan.taken = path;
        destination.reset();
        destination.expect(size);
      }
      let position = 0;
      for await (const chunk of content as AsyncIterable<Buffer>) {
        signal.throwIfAborted();
        if (isBestSoFar) destination.write(chunk, position);
        position += chunk.length;
      }
    }
  } catch (error) {
    signal.throwIfAborted();
    throw error instanceof Failure ? error : corrupt('A layer is not a tar archive.');
  }
  return scan;
}

/** Goes by the first byte, as media types are often wrong. A plain tar starts with a file name instead. */
function decompressorFor(layerPath: string): Transform {
  const [start] = chunksOf(layerPath);
  if (start?.[0] === GZIP) return zlib.createGunzip();
  if (start?.[0] !== ZSTD) return new PassThrough();
  if (!zlib.createZstdDecompress) {
    throw failure(
      'install',
      "The image's layers are compressed with zstd, which this Node cannot read.",
      'Use Node 24.',
    );
  }
  return zlib.createZstdDecompress();
}
