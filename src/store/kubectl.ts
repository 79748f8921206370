import type { Release } from '../policy/version.ts';

/** A kubectl on this machine. */
export interface Kubectl {
  release: Release;
  path: string;
  source: 'download' | 'tool-cache' | 'system';
  /** It is one of our cache's entries, alone in its directory. */
  ours: boolean;
}
