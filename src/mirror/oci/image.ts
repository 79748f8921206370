import { createHash } from 'node:crypto';
import { type Fields, isFields, parseJsonObject } from '../../collections.ts';
import { LIMITS } from '../../limits.ts';
import { readBody } from '../../net/body.ts';
import type { Deadline } from '../../net/deadline.ts';
import { ifMissing, NetError } from '../../net/error.ts';
import { retrying } from '../../net/retry.ts';
import type { Digest } from '../../policy/verification/verification.ts';
import { executableName, formatPlatform, type Platform } from '../../policy/versions/platform.ts';
import { type Algorithm, checkDigest } from '../../system/digest.ts';
import { truncate } from '../../text.ts';
import { withBackoff } from '../backoff.ts';
import type { Registry } from './registry-client.ts';

export interface Blob {
  digest: Digest;
  size: number;
}

export interface Image {
  /** Neither the image nor its index names a platform. */
  hasNoPlatform: boolean;
  /** A layer that is the kubectl binary itself and not an archive, as `oras push` stores it. */
  file?: Blob;
  /** The top layer comes first. */
  layers: Blob[];
  /** The words of the command that the image starts. */
  command: string[];
  workingDir: string;
  /** The folders in the image's PATH. */
  path: string[];
}

/** The tag exists, but for other platforms only. */
interface OtherPlatforms {
  platforms: string[];
}

const ACCEPT = [
  'application/vnd.oci.image.index.v1+json',
  'application/vnd.oci.image.manifest.v1+json',
  'application/vnd.docker.distribution.manifest.list.v2+json',
  'application/vnd.docker.distribution.manifest.v2+json',
].join(', ');

const MAX_INDEX_DEPTH = 3;

/** Follows a tag to the image for `platform`, and checks each manifest's digest. Returns nothing for an unknown tag. */
export async function resolveImage(
  registry: Registry,
  tag: string,
  platform: Platform,
  deadline: Deadline,
): Promise<Image | OtherPlatforms | undefined> {
  const wanted = formatPlatform(platform);

  const read = (kind: 'manifests' | 'blobs', reference: string | Digest): Promise<Fields> =>
    retrying(withBackoff, deadline, async () => {
      const byTag = typeof reference === 'string';
      const { body } = await registry(`${kind}/${byTag ? reference : formatDigest(reference)}`, {
        deadline,
        headers: { accept: ACCEPT },
      });
      const bytes = await readBody(body, deadline, LIMITS.manifestBytes);
      const expected = byTag ? parseDigest(body.headers['docker-content-digest']) : reference;
      const what = kind === 'blobs' ? "The image's configuration" : "The image's manifest";
      if (expected) checkDigest(expected, createHash(expected.algorithm).update(bytes).digest('hex'), what);
      return parseJsonObject(String(bytes)) ?? malformed();
    });

  let manifest = await read('manifests', tag).catch(ifMissing);
  let namedPlatform = '';
  for (let depth = 0; manifest?.manifests !== undefined; depth++) {
    if (depth === MAX_INDEX_DEPTH) malformed();
    const entries = arrayOf(manifest.manifests).filter(isFields);
    // An entry with no platform may be a further index, or an image that names its platform itself.
    const entry =
      entries.find((item) => platformOf(item.platform) === wanted) ??
      entries.find((item) => !platformOf(item.platform));
    if (!entry) {
      const platforms = entries.map((item) => platformOf(item.platform));
      return { platforms: platforms.filter((name) => name !== 'unknown/unknown') };
    }
    namedPlatform ||= platformOf(entry.platform);
    manifest = await read('manifests', blobOf(entry).digest);
  }
  if (!manifest) return undefined;

  const configBlob = blobOf(manifest.config);
  const config = configBlob.size > '{}'.length ? await read('blobs', configBlob.digest) : {};
  namedPlatform = platformOf(config) || namedPlatform;
  if (namedPlatform && namedPlatform !== wanted) return { platforms: [namedPlatform] };
  const layers = arrayOf(manifest.layers);
  const file = layers.find((layer) => fileNameOf(layer) === executableName('kubectl', platform));
  // An image that names a platform comes from an image builder. All its layers are archives, whatever their titles
  // are.
  const archives = namedPlatform ? layers : layers.filter((layer) => fileNameOf(layer) === undefined);
  const { Entrypoint, Cmd, Env, WorkingDir } = isFields(config.config) ? config.config : ({} as Fields);
  const command = [...arrayOf(Entrypoint), ...arrayOf(Cmd)].join(' ').split(/\s+/);
  const path = arrayOf(Env)
    .map(String)
    .findLast((variable) => variable.startsWith('PATH='));
  return {
    hasNoPlatform: !namedPlatform,
    file: file === undefined ? undefined : blobOf(file),
    layers: archives.map(blobOf).reverse(),
    command,
    workingDir: String(WorkingDir ?? ''),
    path: path?.slice('PATH='.length).split(':') ?? [],
  };
}

export function formatDigest({ algorithm, hex }: Digest): string {
  return `${algorithm}:${hex}`;
}

/** A digest goes into a URL, so accept only the exact form of a digest. */
function parseDigest(value: unknown): Digest | undefined {
  if (typeof value !== 'string' || !/^(sha256:[0-9a-f]{64}|sha512:[0-9a-f]{128})$/.test(value)) {
    return undefined;
  }
  const [algorithm, hex] = value.split(':') as [Algorithm, string];
  return { algorithm, hex };
}

function blobOf(descriptor: unknown): Blob {
  if (!isFields(descriptor) || typeof descriptor.size !== 'number') malformed();
  return { digest: parseDigest(descriptor.digest) ?? malformed(), size: descriptor.size };
}

/** The name of a layer that is a single file and no archive. oras makes it the title, and marks archives `unpack`. */
function fileNameOf(layer: unknown): string | undefined {
  const annotations = isFields(layer) && isFields(layer.annotations) ? layer.annotations : {};
  const title = annotations['org.opencontainers.image.title'];
  if (typeof title !== 'string' || annotations['io.deis.oras.content.unpack'] === 'true') return undefined;
  return /\.(tar|tgz|gz|zst)$/.test(title) ? undefined : title.split('/').at(-1);
}

function platformOf(value: unknown): string {
  return isFields(value) && value.os && value.architecture
    ? truncate(`${value.os}/${value.architecture}`, 40)
    : '';
}

function arrayOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function malformed(): never {
  throw new NetError('content', 'The reply is not an OCI or Docker image.');
}
