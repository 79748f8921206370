// Who signs a release, and what a check of its signature can find.
export interface Signer {
  identity: string;
  issuer: string;
}

/** The result of checking a download against the mirror's signature files. */
export type SignatureCheck =
  | { status: 'absent'; reason: string; isOutage?: boolean }
  | { status: 'untrusted'; isForOtherUse?: boolean }
  | { status: 'checked'; signer: Signer; matches: boolean };

export const KUBERNETES_SIGNER: Signer = {
  identity: 'krel-staging@k8s-releng-prod.iam.gserviceaccount.com',
  issuer: 'https://accounts.google.com',
};

export function isSameSigner(a: Signer, b: Signer): boolean {
  return a.identity === b.identity && a.issuer === b.issuer;
}
