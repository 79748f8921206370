import { chmodSync, lchownSync, lstatSync, statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { bestEffort } from '../errors.ts';

const STICKY = 0o1000;

/**
 * Lets the owner of RUNNER_TEMP delete a file or folder that we have just made there. In a container job we run as
 * another user, usually root. A single folder that the runner cannot enter would stop its whole clean-up.
 */
export function giveToRunner(path: string): void {
  const temp = process.env.RUNNER_TEMP && resolve(process.env.RUNNER_TEMP);
  if (!temp || !process.getuid || !path.startsWith(temp + sep)) return;
  const owner = bestEffort(() => statSync(temp));
  if (!owner || owner.uid === process.getuid()) return;
  try {
    lchownSync(path, owner.uid, owner.gid);
  } catch {
    // Only root may change an owner. So give a folder the group and mode of RUNNER_TEMP instead, which lets in only
    // users who could already rename the folder. Files keep their modes.
    if (owner.mode & STICKY || !lstatSync(path).isDirectory()) return;
    const sameGroup = bestEffort(() => lchownSync(path, -1, owner.gid) ?? true);
    if (sameGroup || owner.mode & 0o002) bestEffort(() => chmodSync(path, (owner.mode & 0o777) | 0o700));
  }
}
