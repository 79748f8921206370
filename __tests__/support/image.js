import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { pack } from 'tar-stream';
import { answer, serve } from './listen.js';
import { digest } from './mirror.js';

const TYPES = {
  oci: [
    'oci.image.index.v1+json',
    'oci.image.manifest.v1+json',
    'oci.image.config.v1+json',
    'oci.image.layer.v1.tar+gzip',
  ],
  docker: [
    'docker.distribution.manifest.list.v2+json',
    'docker.distribution.manifest.v2+json',
    'docker.container.image.v1+json',
    'docker.image.rootfs.diff.tar.gzip',
  ],
};

/** A layer's bytes. An entry is a file's content, or a tar header such as a link's. */
export async function layer(entries, compress = (tar) => gzipSync(tar, { level: 1 })) {
  const archive = pack();
  for (const [name, entry] of Object.entries(entries)) {
    if (entry.type) archive.entry({ name, ...entry });
    else archive.entry({ name, mode: 0o755 }, entry);
  }
  archive.finalize();
  return compress(await buffer(archive));
}

/**
 * An image as a registry stores it: `parts` in the order in which they can be pushed, the tagged one last.
 * `platforms` maps each to its layers, the lowest first. An empty name is no platform. `titles` name the layers, as oras does.
 */
export function image(platforms, { config = {}, format = 'oci', index = true, titles = [] } = {}) {
  const [indexType, manifestType, configType, layerType] = TYPES[format].map(
    (type) => `application/vnd.${type}`,
  );
  const parts = [];
  function add(kind, mediaType, content) {
    const bytes = Buffer.isBuffer(content) ? content : Buffer.from(JSON.stringify(content));
    const descriptor = { mediaType, digest: `sha256:${digest(bytes)}`, size: bytes.length };
    parts.push({ kind, bytes, ...descriptor });
    return descriptor;
  }
  const manifests = Object.entries(platforms).map(([name, layers]) => {
    const [os, architecture] = name.split('/');
    const manifest = {
      schemaVersion: 2,
      mediaType: manifestType,
      config: add('blobs', configType, os ? { os, architecture, config } : config),
      layers: layers.map((bytes, position) => ({
        ...add('blobs', layerType, bytes),
        annotations: titles[position] && { 'org.opencontainers.image.title': titles[position] },
      })),
    };
    return { ...add('manifests', manifestType, manifest), platform: { os, architecture } };
  });
  if (index) add('manifests', indexType, { schemaVersion: 2, mediaType: indexType, manifests });
  return parts;
}

/** Uploads an image to a real registry. */
export async function push(origin, repository, tag, parts) {
  async function send(method, url, body, type = 'application/octet-stream') {
    const reply = await fetch(new URL(url, `${origin}/v2/${repository}/`), {
      method,
      body,
      headers: { 'content-type': type },
    });
    if (!reply.ok) throw new Error(`${method} ${url}: ${await reply.text()}`);
    return reply.headers.get('location');
  }
  for (const part of parts) {
    if (part.kind === 'blobs') {
      await send('PUT', `${await send('POST', 'blobs/uploads/')}&digest=${part.digest}`, part.bytes);
    } else
      await send('PUT', `manifests/${part === parts.at(-1) ? tag : part.digest}`, part.bytes, part.mediaType);
  }
}

/** A registry of one repository, `k8s/kubectl`, for the faults that a real one will not show. It lists two tags a page. */
export async function startRegistry(images) {
  const files = new Map();
  for (const [tag, parts] of Object.entries(images)) {
    for (const part of parts) files.set(`${part.kind}/${part.digest}`, { ...part });
    files.set(`manifests/${tag}`, { ...parts.at(-1) });
  }
  const registry = await serve((request, response) => {
    if (registry.intercept?.(request, response)) return;
    const { pathname, searchParams } = new URL(request.url, registry.url);
    const path = pathname.replace('/v2/k8s/kubectl/', '');
    if (path === 'tags/list') {
      const rest = Object.keys(images)
        .sort()
        .filter((tag) => tag > (searchParams.get('last') ?? ''));
      const link = rest.length > 2 && { link: `<${pathname}?last=${rest[1]}>; rel="next"` };
      return answer(response, 200, JSON.stringify({ tags: rest.slice(0, 2) }), link);
    }
    const file = files.get(path);
    return file
      ? answer(response, 200, file.bytes, {
          'content-type': file.mediaType,
          'docker-content-digest': file.digest,
        })
      : answer(response, 404);
  });
  return Object.assign(registry, { files, mirror: `oci://127.0.0.1:${registry.port}/k8s/kubectl` });
}
