import type { Log } from '../log.ts';
import type { Kubectl } from './kubectl.ts';
import type { Release } from './versions/version.ts';
import type { Server } from './versions/window.ts';

/**
 * All that the policy can see and do. install/world.ts is the real one. It asks each question only once, so the
 * policy may repeat a question at no cost. A method that fails throws a `Failure`.
 */
export interface World {
  local: {
    /** The kubectls whose path tells their version. Of two with the same version, the earlier is preferred. */
    named(): Kubectl[];
    /** The kubectl on PATH, as a list of zero or one. It has to be run, to learn its version. */
    onPath(): Promise<Kubectl[]>;
    /** The kubectl with its real version and how it is verified, or why it cannot be used. */
    check(kubectl: Kubectl): Promise<LocalCheck>;
  };
  mirror: {
    name: string;
    /** With `isNeeded`, waits as long as `download-timeout` allows. Otherwise the wait is short. */
    latest(isNeeded: boolean): Promise<Latest>;
    /** The stable releases of a minor that the mirror lists, newest first. */
    releases(minor: number): Promise<Release[]>;
    has(release: Release): Promise<boolean>;
    /** Returns nothing if the mirror does not have the release. */
    download(release: Release): Promise<Kubectl | undefined>;
    /** The first mirror that is a directory, with all the releases that it holds. */
    directory(): { path: string; releases: Release[] } | undefined;
  };
  /** Probes a context several more times, and returns the servers that answered. Never fails. */
  probeAgain(context: string): Promise<Server[]>;
  log: Pick<Log, 'info' | 'notice' | 'warn'>;
}

export type LocalCheck = Kubectl | { whyUnusable: string };

export interface Latest extends Release {
  /** The release is not from stable.txt, but is the newest in the mirror's own list, which may be years behind. */
  listed?: boolean;
}
