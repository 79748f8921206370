import { chmodSync, lchownSync, lstatSync, statSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import { bestEffort, succeeds } from '../errors.ts';

const STICKY = 0o1000;

/**
 * Gives a file or folder that we have just made to the owner of the folder that it is in. Under sudo, or in a
 * container job, we run as another user than the runner. The job's own calls could not use our files then, and a
 * single folder that the runner cannot enter would stop its whole clean-up.
 */
export function giveToOwner(path: string): void {
  const uid = process.getuid?.();
  if (uid === undefined) return;
  bestEffort(() => {
    if (uid !== 0) return letRunnerDelete(path, uid);
    const folder = statSync(dirname(path));
    if (folder.uid !== 0) lchownSync(path, folder.uid, folder.gid);
  });
}

/**
 * Only root may change an owner. So a folder under RUNNER_TEMP gets that folder's group and mode instead, which lets
 * in only users who could already rename the folder. Files keep their modes.
 */
function letRunnerDelete(path: string, uid: number): void {
  const temp = process.env.RUNNER_TEMP && resolve(process.env.RUNNER_TEMP);
  if (!temp || !path.startsWith(temp + sep) || !lstatSync(path).isDirectory()) return;
  const owner = statSync(temp);
  if (owner.uid === uid || owner.mode & STICKY) return;
  const sameGroup = succeeds(() => lchownSync(path, -1, owner.gid));
  if (sameGroup || owner.mode & 0o002) chmodSync(path, (owner.mode & 0o777) | 0o700);
}
