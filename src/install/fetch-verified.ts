import { dirname } from 'node:path';
import { identifyDownloaded } from '../cache/identify.ts';
import type { TempFile } from '../cache/temp-file.ts';
import { Failure, hasCode, type Problem, problemOf, withLead } from '../errors.ts';
import type { Log } from '../log.ts';
import type { Mirror } from '../mirror/mirror.ts';
import type { Verified } from '../policy/kubectl.ts';
import {
  checkReportedVersion,
  checksSignature,
  type Evidence,
  verifyDownload,
} from '../policy/verification/verification.ts';
import { formatVersion, type Release } from '../policy/versions/version.ts';
import type { Settings } from '../settings/settings.ts';
import { corrupt } from '../system/digest.ts';
import { startOf } from '../system/files.ts';
import type { Host } from '../system/host.ts';
import { looksLikePage } from '../text.ts';
import { prepareSignatureCheck } from './check-signature.ts';

/** A binary that has passed every check. */
interface Fetched {
  evidence: Evidence;
  verified: Verified;
}

const PROGRESS_MS = 100;

/** Downloads and verifies a release, and only then runs it to ask its version. Returns nothing if it is missing. */
export async function fetchVerified(
  release: Release,
  mirror: Mirror,
  temp: TempFile,
  settings: Settings,
  host: Host,
  log: Log,
): Promise<Fetched | undefined> {
  const { platform, checksum } = settings;
  const name = `kubectl ${formatVersion(release)}`;
  const refuse = (problem: Problem): Failure =>
    new Failure(withLead(`Cannot use ${name} from ${mirror.label}`, problem));

  function orRefuse<T>(judge: () => T): T {
    try {
      return judge();
    } catch (error) {
      throw refuse(problemOf(error));
    }
  }

  async function fetch(fresh: boolean): Promise<boolean> {
    temp.reset();
    const found = await withProgress(name, temp, log, () =>
      mirror.fetch(release, temp, { verify: checksum === undefined, fresh }),
    );
    if (found && typeof checksum === 'object') temp.check(checksum);
    // Under `checksum: skip`, only this check keeps a login page from being run as a shell script.
    if (found && looksLikePage(startOf(temp.path))) throw corrupt('The file is empty, or is a web page.');
    return found;
  }

  /** A corrupt download gets one more try. Any failure then counts as corrupt, so no other release or mirror is tried. */
  async function fetchAgain(first: unknown): Promise<true> {
    if (!hasCode(first, 'corrupt')) throw first;
    log.info(`The download of ${name} is damaged. ${first.problem.cause} Trying once more.`);
    const second = await fetch(true).catch((error: unknown) => error);
    if (second === true) return true;
    const { problem } = hasCode(second, 'corrupt') ? second : first;
    const remedy = 'Check that {checksum} is the one for this version and platform.';
    throw refuse(typeof checksum === 'object' ? { ...problem, remedy } : problem);
  }

  const download = fetch(false).catch(fetchAgain);
  // The signature is requested together with the binary. If the binary is missing, this promise is never awaited.
  const signature = checksSignature(settings)
    ? mirror.signature(release).then((files) => prepareSignatureCheck(files, settings.trustedRoot))
    : undefined;
  signature?.catch(() => {});
  if (!(await download)) return undefined;

  const sha256 = temp.finish();
  const check = (await signature)?.(temp.path);
  const { verified, note } = orRefuse(() =>
    verifyDownload({ release, sha256, from: mirror.trust(), signature: check }, settings),
  );
  if (note) log.info(note);

  const runsHere = platform.os === host.os && platform.arch === host.arch;
  const actual = runsHere ? await identifyDownloaded(temp.path, host) : release;
  if (typeof actual === 'string') {
    const remedy = `Check that the mirror has the right file for this platform, and that programs may run from ${dirname(temp.path)}.`;
    throw refuse({ code: 'install', cause: actual, remedy });
  }
  const warning = orRefuse(() => checkReportedVersion(actual, release, verified));
  if (warning) log.warn(warning);
  const reported = warning && actual;
  const signer = verified === 'signature' ? settings.signer : undefined;
  return { verified, evidence: { sha256, verified: verified !== 'none', signer, reported } };
}

async function withProgress<T>(label: string, temp: TempFile, log: Log, work: () => Promise<T>): Promise<T> {
  const began = Date.now();
  const report = (done: boolean): void =>
    log.progress({ label, ...temp.progress(), elapsedMs: Date.now() - began, done });
  const timer = setInterval(report, PROGRESS_MS, false);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    report(true);
  }
}
