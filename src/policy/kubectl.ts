import type { Release } from './versions/version.ts';

/** A kubectl on this machine. */
export interface Kubectl {
  release: Release;
  /** The file's name has only the minor, as `kubectl1.33` does, and the kubectl has not been run yet. */
  patchIsUnknown?: boolean;
  path: string;
  source: 'download' | 'tool-cache' | 'system';
  /** The kubectl is an entry of our own cache, and so is alone in its directory. */
  inOurCache: boolean;
  /** Set once the kubectl has been checked or downloaded. */
  verified?: Verified;
  /** Set if the kubectl was downloaded in this run: the mirror that it came from. */
  mirror?: string;
}

export type Verified = 'signature' | 'digest' | 'checksum' | 'none';
