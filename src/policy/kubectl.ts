import type { Release } from './version.ts';

/** A kubectl on this machine. */
export interface Kubectl {
  release: Release;
  /** Its name gives only the minor, as `kubectl1.33` does, and it has not been asked yet. */
  patchIsUnknown?: boolean;
  path: string;
  source: 'download' | 'tool-cache' | 'system';
  /** It is an entry of our own cache, alone in its directory. */
  inOurCache: boolean;
  /** Known once it has been checked or downloaded. */
  verified?: Verified;
  /** The mirror that it was downloaded from in this run. */
  mirror?: string;
}

export type Verified = 'signature' | 'digest' | 'checksum' | 'none';
