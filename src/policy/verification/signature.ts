// Who signs a release, and what a check of its signature can find.
import type { Problem } from '../../errors.ts';

export interface Signer {
  identity: string;
  issuer: string;
}

/** The result of checking a download against the mirror's signature files. */
export type SignatureCheck =
  | { status: 'absent'; reason: string }
  /** The mirror has failed, so we cannot tell whether it has a signature. */
  | { status: 'unreadable'; problem: Problem }
  | { status: 'untrusted'; reason: 'unknown-ca' | 'other-use' | 'key-pair' }
  | { status: 'checked'; signer: Signer; matches: boolean };

/** Where a download has come from. `own` is a mirror that the user chose, and that we reach safely. */
export type MirrorTrust = 'official' | 'plain-http' | 'own';

export const FIRST_SIGNED_MINOR = 26;

export const KUBERNETES_SIGNER: Signer = {
  identity: 'krel-staging@k8s-releng-prod.iam.gserviceaccount.com',
  issuer: 'https://accounts.google.com',
};

export function isSameSigner(a: Signer, b: Signer): boolean {
  return a.identity === b.identity && a.issuer === b.issuer;
}
