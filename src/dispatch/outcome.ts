import type { Problem } from '../errors.ts';
import type { Kubectl } from '../policy/kubectl.ts';

/** What one call came to. `verbose` and the job's report show it, so it holds no secret. */
export type Outcome = {
  /** Empty if the kubeconfig has no context to use. Absent if we could not tell. */
  context?: string;
  /** --cluster or --server sent the call to another cluster than the context's own. */
  isRedirected?: boolean;
  /** The server's URL. */
  server?: string;
  /** The cluster's version, as its servers reported it. */
  cluster?: string;
} & (
  | {
      /** `unchecked` is for a call that needs no cluster, or makes no request. */
      result: 'fitted' | 'warned' | 'unchecked';
      kubectl: Kubectl;
    }
  | { result: 'refused'; problem: Problem }
);
