import { failure } from '../errors.ts';
import type { Digest } from '../policy/verification/verification.ts';
import { corrupt } from '../system/digest.ts';
import { ifForbidden, type ReleaseFiles } from './release-files.ts';

/** The digest in the `.sha256`, else the `.sha512`, beside the binary at `path`. Fails if neither holds a digest. */
export async function readChecksum(files: ReleaseFiles, path: string, fresh: boolean): Promise<Digest> {
  let garbled: string | undefined;
  for (const [algorithm, digits] of [
    ['sha256', 64],
    ['sha512', 128],
  ] as const) {
    const text = await files.read(`${path}.${algorithm}`, { fresh }).catch(ifForbidden);
    if (typeof text !== 'string') continue;
    // The digest is the file's first word, or its last in the BSD form "SHA256 (kubectl) = …".
    const hex = /^\s*(?:SHA[\d-]+ ?\(.*\) ?= |sha\d+:)?([0-9a-f]+)(?:\s|$)/i.exec(text)?.[1];
    if (hex?.length === digits) return { algorithm, hex: hex.toLowerCase() };
    garbled ??= algorithm;
  }
  if (garbled) {
    throw corrupt(`The .${garbled} file holds no digest. It may be a web page.`);
  }
  throw failure(
    'install',
    `Cannot verify ${files.address(path)}: there is no .sha256 or .sha512 file beside it that may be read.`,
    "Add one to the mirror, or set {checksum} to the binary's digest.",
  );
}
