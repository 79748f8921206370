import type { TempFile } from '../cache/temp-file.ts';
import type { Log } from '../log.ts';
import type { Deadline } from '../net/deadline.ts';
import type { MirrorTrust, SignatureCheck } from '../policy/verification/signature.ts';
import type { Platform } from '../policy/versions/platform.ts';
import type { Release } from '../policy/versions/version.ts';
import type { Latest } from '../policy/world.ts';
import type { Host } from '../system/host.ts';

/** Where releases come from, for one platform. */
export interface Mirror {
  /** The mirror's address, without secrets. */
  label: string;
  /** Ask this after a download, as a redirect may have led to plain http. */
  trust(): MirrorTrust;
  /** The newest stable release. The wait for the answer is short, unless `isNeeded` is set. */
  latest(isNeeded?: boolean): Promise<Latest>;
  /** The stable releases of a minor, newest first. Empty if the mirror does not list them. */
  releases(minor: number): Promise<Release[]>;
  has(release: Release): Promise<boolean>;
  /** Writes the binary into `file`. Returns false if the mirror does not have it. */
  fetch(release: Release, file: TempFile, options: FetchOptions): Promise<boolean>;
  /** Never fails. If the mirror has no signature for us, the result has the reason. */
  signature(release: Release): Promise<SignatureFiles>;
}

/** The text of `.sig` and `.cert`, with the `bundle` if they come from a `.sigstore.json`. Or why there are none. */
export type SignatureFiles =
  { sig: string; cert: string; bundle?: string } | Exclude<SignatureCheck, { status: 'checked' }>;

export interface MirrorOptions {
  platform: Platform;
  /** The deadline for all requests to mirrors. `download-timeout` starts to count when this is first called. */
  deadline(): Deadline;
  /** How long this mirror may take to begin an answer. Set only if another mirror can be asked instead. */
  answerMs?: number;
  /** The time limit for connecting. Absent: only `deadline` applies. */
  connectMs?: number;
  /** Only the first mirror is sent mirror-token. */
  isFirst: boolean;
  host: Host;
  log: Log;
}

export interface FetchOptions {
  /** Check the binary against the mirror's own checksum. */
  verify: boolean;
  /** Ask caches on the way for a new copy. */
  fresh: boolean;
  /** Where to keep what has arrived, so that a later process can resume the download. */
  partsFolder?: string;
}
