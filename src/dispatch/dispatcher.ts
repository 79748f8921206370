import type { Kuberc } from '../kubeconfig/kuberc.ts';
import type { Settings } from '../settings/settings.ts';
import type { ClusterFlags } from './arguments.ts';

/** One kubectl command, as far as it affects the choice. */
export interface Call {
  flags: ClusterFlags;
  /** Its kubeconfig files. */
  files: readonly string[];
  kuberc: Kuberc | undefined;
  /** If it would mean something else without kuberc: the first kubectl that reads that file. */
  kubercMinor?: number;
  /** It must not wait for a probe or a download. */
  offline: boolean;
}

/** What stays the same from call to call. */
export interface Dispatcher {
  settings: Settings;
  /** Where versions and choices are kept for later calls. */
  memoryDir: string;
  /** The path of the kubectl to run when there is no cluster to go by. */
  defaultKubectl(allowDownload: boolean): Promise<string>;
}

export const USING_DEFAULT = 'Running the default kubectl, which may not fit the cluster.';
