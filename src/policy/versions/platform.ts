/** The platform that a kubectl is for. */
export interface Platform {
  /** In Go's spelling, such as `windows`. Mirrors and our cache use this spelling. */
  os: string;
  /** In Node's spelling, such as `x64`. The tool cache uses this spelling. */
  arch: string;
}

const GO_ARCHITECTURES: Record<string, string> = {
  x64: 'amd64',
  arm64: 'arm64',
  arm: 'arm',
  ia32: '386',
  ppc64: 'ppc64le',
  s390x: 's390x',
};

/** The spellings of `runner.arch` and `uname -m`, and Node's name for each. */
const ALIASES: Record<string, string> = { x86: 'ia32', x86_64: 'x64', aarch64: 'arm64' };

/** The first minor that Kubernetes built for each platform. */
const FIRST_BUILDS: Record<string, Record<string, number>> = {
  linux: { x64: 0, arm64: 0, arm: 0, ia32: 0, ppc64: 0, s390x: 0 },
  darwin: { x64: 0, arm64: 21 },
  windows: { x64: 0, ia32: 0, arm64: 23 },
};

export const ARCHITECTURES = Object.values(GO_ARCHITECTURES);

export function goOs(nodePlatform: string): string {
  return nodePlatform === 'win32' ? 'windows' : nodePlatform;
}

export function goArch({ arch }: Platform): string {
  return GO_ARCHITECTURES[arch] ?? arch;
}

/** Node's name for an architecture in any usual spelling. */
export function parseArchitecture(text: string): string | undefined {
  const name = text.toLowerCase();
  return Object.entries(GO_ARCHITECTURES).find(
    ([node, go]) => [name, ALIASES[name]].includes(node) || go === name,
  )?.[0];
}

/** Reads a platform such as `linux/amd64`. Returns nothing if Kubernetes has never built kubectl for that platform. */
export function parsePlatform(text: string): Platform | undefined {
  const [os = '', architecture = '', ...rest] = text.toLowerCase().split('/');
  const platform = { os: goOs(os), arch: parseArchitecture(architecture) ?? '' };
  return rest.length === 0 && Number.isFinite(firstBuild(platform)) ? platform : undefined;
}

export function formatPlatform(platform: Platform): string {
  return `${platform.os}/${goArch(platform)}`;
}

export function executableName(name: string, { os }: Platform): string {
  return os === 'windows' ? `${name}.exe` : name;
}

/** The oldest minor with a build for this platform, or infinity if there has never been a build. */
export function firstBuild({ os, arch }: Platform): number {
  return FIRST_BUILDS[os]?.[arch] ?? Number.POSITIVE_INFINITY;
}
