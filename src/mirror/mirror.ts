import type { TempFile } from '../cache/temp-file.ts';
import type { Log } from '../log.ts';
import type { Deadline } from '../net/deadline.ts';
import type { Latest } from '../policy/facts.ts';
import type { Platform } from '../policy/platform.ts';
import type { Release } from '../policy/version.ts';
import type { Host } from '../system/host.ts';

/** Where releases come from, for one platform. */
export interface Mirror {
  /** Its address, safe to print. */
  label: string;
  /** The newest stable release. Unless it `isNeeded`, a slow answer is not waited for long. */
  latest(isNeeded?: boolean): Promise<Latest>;
  /** The stable releases of a minor, newest first. None if the mirror does not say. */
  releases(minor: number): Promise<Release[]>;
  has(release: Release): Promise<boolean>;
  /** Writes the binary into `file`. Gives false if the mirror does not have it. */
  fetch(release: Release, file: TempFile, options: FetchOptions): Promise<boolean>;
  /** Never fails: a mirror that cannot give a signature has none. */
  signature(release: Release): Promise<SignatureFiles>;
}

/** The text of `.sig` and `.cert`, and of the `bundle` if they are from one. Or a sentence on why there are none. */
export type SignatureFiles =
  { sig: string; cert: string; bundle?: string } | { reason: string; isOutage?: boolean };

export interface MirrorOptions {
  platform: Platform;
  /** That of download-timeout, whose clock starts at the first call. */
  deadline(): Deadline;
  /** How long it may take to begin an answer, if another mirror can be asked instead. */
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
}
