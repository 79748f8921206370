import { sha256 } from '@noble/hashes/sha2.js';

/** The SHA-256 of a small value's JSON. Loading node:crypto would cost each kubectl call a fifth of Node's start. */
export function digestOf(value: unknown): string {
  return Buffer.from(sha256(Buffer.from(JSON.stringify(value)))).toString('hex');
}
