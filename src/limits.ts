export const MIB = 1024 * 1024;

/** Input past one of these limits is refused, with a message that names the limit. */
export const LIMITS = {
  kubeconfigBytes: 16 * MIB,
  yamlLines: 500_000,
  /** Fields and list items. */
  yamlItems: 1_000_000,
  yamlDepth: 100,
  contexts: 1000,
  /** A /version reply, a stable*.txt, a checksum file, a plugin's output, a settings file. */
  textBytes: MIB,
  /** A registry's manifest, image configuration or page of tags. */
  manifestBytes: 4 * MIB,
  tagPages: 200,
  binaryBytes: 512 * MIB,
  redirects: 10,
  /** How long to wait for the content of a file that is a pipe. */
  pipeSeconds: 30,
  seconds: 86_400,
  matrixRows: 256,
} as const;

export function overLimit(bytes: number): string {
  return `larger than the limit of ${bytes / MIB} MiB`;
}
