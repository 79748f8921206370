import type { Constraint } from './versions/constraint.ts';
import type { Platform } from './versions/platform.ts';

/** The settings that affect which kubectl is chosen. */
export interface Rules {
  constraint: Constraint;
  maxSkew: number;
  patch: 'latest' | 'cluster' | 'zero';
  checkLatest: boolean;
  allowDownload: boolean;
  allowUnsupported: boolean;
  platform: Platform;
  /** Do not go on with a kubectl that is not known to fit, whatever the command is. */
  strict: boolean;
  signature: 'auto' | 'require' | 'skip';
}

export function withoutDownloads<T extends Rules>(rules: T): T {
  return { ...rules, allowDownload: false };
}
