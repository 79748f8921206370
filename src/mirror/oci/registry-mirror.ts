import type { TempFile } from '../../cache/temp-file.ts';
import { once, unique } from '../../collections.ts';
import { failure } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';
import { tooLarge } from '../../net/body.ts';
import { hasStatus, NetError } from '../../net/error.ts';
import { formatPlatform } from '../../policy/versions/platform.ts';
import { formatVersion, type Release, stableReleases } from '../../policy/versions/version.ts';
import type { MirrorAddress } from '../../settings/mirror-address.ts';
import { listOf } from '../../text.ts';
import { downloadFile, type Send } from '../download-file.ts';
import { mirrorFailure } from '../explain-failure.ts';
import type { FetchOptions, Mirror, MirrorOptions } from '../mirror.ts';
import { findLogin } from './docker-login.ts';
import { takeKubectl } from './find-kubectl.ts';
import { type Blob, formatDigest, type Image, resolveImage } from './image.ts';
import { scanLayer } from './layer.ts';
import { connectRegistry } from './registry-client.ts';
import { listTags } from './tags.ts';

/** A repository of container images, tagged by version, each with a kubectl in it. */
export function ociMirror(address: MirrorAddress & { kind: 'oci' }, options: MirrorOptions): Mirror {
  const { platform } = options;
  const deadline = options.deadline();
  const { label } = address;
  const login = once(() => findLogin(address, options));
  const registry = connectRegistry(address, login, options);
  const failureTo = (task: string): ((error: unknown) => never) =>
    mirrorFailure(task, deadline, () => login().remedy);
  const nameOf = (release: Release): string => `${label}:${formatVersion(release)}`;

  const published = once(async () => {
    const tags = await listTags(registry, deadline)
      .catch((error: unknown) => {
        if (!hasStatus(error, 404)) throw error;
        throw failure('mirror', `The registry has no repository ${label}.`, 'Check the name in {mirror}.');
      })
      .catch(failureTo(`list the tags of ${label}`));
    return stableReleases(unique(tags.map((tag) => tag.replace(/^v/, ''))));
  });

  async function imageOf(release: Release): Promise<Image | undefined> {
    const tag = formatVersion(release);
    // Kubernetes tags its images as v1.33.9, and some vendors as 1.33.9.
    const image =
      (await resolveImage(registry, tag, platform, deadline)) ??
      (await resolveImage(registry, tag.slice(1), platform, deadline));
    if (!image) return undefined;
    if ('layers' in image) {
      // If an image names no platform, we can check it only by running its kubectl. So accept it only for this
      // machine's platform.
      if (!image.hasNoPlatform || formatPlatform(platform) === formatPlatform(options.host)) return image;
      throw failure(
        'release-skipped',
        `${nameOf(release)} names no platform, and a kubectl for ${formatPlatform(platform)} cannot be run here to check it.`,
        'Push it with its platform, as `oras push --artifact-platform` does.',
      );
    }
    throw failure(
      'release-skipped',
      `${nameOf(release)} has no image for ${formatPlatform(platform)}, only for ${listOf(unique(image.platforms))}.`,
      'Use an http(s) or directory mirror on this platform.',
    );
  }

  async function pull({ digest, size }: Blob, file: TempFile, how: FetchOptions): Promise<void> {
    if (size > LIMITS.binaryBytes) throw tooLarge(LIMITS.binaryBytes);
    const send: Send = (deadline, headers) =>
      registry(`blobs/${formatDigest(digest)}`, { deadline, headers });
    if (!(await downloadFile(send, file, deadline, how)))
      throw new NetError('content', 'A layer of the image is missing.');
    file.check(digest, 'A layer');
  }

  return {
    label,
    trust: () => 'own',
    signature: async () => ({ status: 'absent', reason: 'A registry has no signature files.' }),
    async latest() {
      const [release] = await published();
      if (!release) {
        throw failure(
          'mirror',
          `${label} has no tag that names a stable release.`,
          'Push one such as v1.33.2.',
        );
      }
      return { ...release, listed: true };
    },
    releases: async (minor) => (await published()).filter((release) => release.minor === minor),
    has: (release) => imageOf(release).then(Boolean, failureTo(`look for ${nameOf(release)}`)),
    async fetch(release, file, how) {
      const explain = failureTo(`pull ${nameOf(release)}`);
      const image = await imageOf(release).catch(explain);
      if (!image) return false;
      if (image.file) {
        await pull(image.file, file, how).catch(explain);
        return true;
      }
      const found = await takeKubectl(image, async (layer, wanted) => {
        const archive = file.createArchive();
        try {
          await pull(layer, archive, how);
          return await scanLayer(archive.path, wanted, file, deadline);
        } finally {
          archive.discard();
        }
      }).catch(explain);
      if (found) return true;
      throw failure(
        'install',
        `The image ${nameOf(release)} has no kubectl, neither as its entrypoint nor in the usual bin folders.`,
        'Set {mirror} to a copy of registry.k8s.io/kubectl. With oras, push a file that is named kubectl.',
      );
    },
  };
}
