import { once } from '../collections.ts';
import { Failure, failure, type Problem, problemOf, withOutcome } from '../errors.ts';
import type { Log } from '../log.ts';
import { deadlineIn } from '../net/deadline.ts';
import { asksNextMirror, combineAnswers } from '../policy/choice/failover.ts';
import type { MirrorAddress } from '../settings/mirror-address.ts';
import type { Settings } from '../settings/settings.ts';
import { statOf } from '../system/files.ts';
import type { Host } from '../system/host.ts';
import { quote } from '../text.ts';
import { directoryMirror } from './directory-mirror.ts';
import { httpMirror } from './http-mirror.ts';
import type { Mirror, MirrorOptions } from './mirror.ts';

/** Asks the mirrors a question in order, until one has an answer. Fails if none has, and one has failed. */
export type AskMirrors = <T>(
  about: 'release' | 'list',
  question: (mirror: Mirror) => Promise<T>,
) => Promise<T>;

const ANSWER_MS = 10_000;

/** Mirrors that were found to be down. A run may open the mirrors several times, and should wait for each outage only once. */
const outages = new WeakMap<MirrorAddress, Problem>();

/** `download-timeout` starts to count with the first request. */
export function openMirrors(settings: Settings, host: Host, log: Log, connectMs?: number): AskMirrors {
  const { mirrors: addresses, platform, downloadTimeoutMs } = settings;
  const deadline = once(() => deadlineIn(downloadTimeoutMs));
  const several = addresses.length > 1;
  const mirrors = addresses.map((address) => {
    // Limit the wait for every mirror but the last, so that a mirror that hangs leaves time for the others.
    const answerMs =
      address === addresses.at(-1) ? undefined : Math.min(ANSWER_MS, downloadTimeoutMs / addresses.length);
    const options = { platform, deadline, answerMs, connectMs, isFirst: address === addresses[0], host, log };
    return { address, open: once(() => openMirror(address, options)) };
  });

  async function ask<T>(about: 'release' | 'list', question: (mirror: Mirror) => Promise<T>): Promise<T> {
    const answers: (T | Failure)[] = [];
    for (const { address, open } of mirrors) {
      const outage = outages.get(address);
      const answer = outage
        ? new Failure(outage)
        : await open()
            .then(question)
            .catch((error: unknown) => new Failure(problemOf(error)));
      answers.push(answer);
      if (!asksNextMirror(answer)) break;
      if (answer instanceof Failure && !outages.has(address)) noteFailure(address, answer.problem);
    }
    const combined = combineAnswers(answers, about);
    if (combined instanceof Failure) throw combined;
    return combined;
  }

  function noteFailure(address: MirrorAddress, problem: Problem): void {
    // If there is only one mirror and it fails for one file, we still ask it for the next file, unless we could not
    // even connect.
    const isOutage = problem.code === 'mirror-unreachable' || (several && problem.code === 'mirror-down');
    if (isOutage) outages.set(address, problem);
    if (!several) return;
    // A missing directory gets a warning: unlike a server's outage, it will not go away until someone mounts the
    // directory.
    if (isOutage && address.kind === 'directory') log.warn(withOutcome(problem, 'Skipping it.'));
    else log.info(`Skipping ${address.label}. ${problem.cause}`);
  }

  return ask;
}

async function openMirror(address: MirrorAddress, options: MirrorOptions): Promise<Mirror> {
  if (address.kind === 'http') return httpMirror(address, options);
  // Imported only here, as few runs need a registry's libraries.
  if (address.kind === 'oci') return (await import('./oci/registry-mirror.ts')).ociMirror(address, options);
  if (statOf(address.path)?.isDirectory()) return directoryMirror(address.path, options);
  throw failure(
    'mirror-down',
    `{mirror} ${quote(address.label)} is not a directory on this machine.`,
    'Mount it, name another, or start a URL with https:// or oci://.',
  );
}
