export interface Progress {
  label: string;
  bytes: number;
  total: number | undefined;
  elapsedMs: number;
  done: boolean;
}

type Level = 'debug' | 'info' | 'warn' | 'error';

/** Where a front end puts messages. They arrive free of secrets and of anything a CI system obeys. */
export interface Sink extends Record<Level, (message: string) => void> {
  mask(secret: string): void;
  progress(progress: Progress): void;
}

export interface Log extends Record<Level, (message: string) => void> {
  /** Keeps `value` out of every later message, and asks the front end to mask it too. */
  secret(value: string): void;
  /** `text` without the secrets known so far. */
  redact(text: string): string;
  progress(progress: Progress): void;
}

export function createLog(sink: Sink): Log {
  const secrets = new Set<string>();

  const redact = (text: string): string => hide(text, secrets);

  // Taking colours out of a message may join the parts of a secret.
  const level = (name: Level) => (message: string) => sink[name](redact(defuse(redact(message))));

  return {
    debug: level('debug'),
    info: level('info'),
    warn: level('warn'),
    error: level('error'),
    progress: sink.progress,
    redact,
    secret(value) {
      // The runner masks line by line, so each line has to be worth masking by itself.
      for (const line of value.split(/[\r\n]+/).map((part) => part.trim())) {
        if (!isMaskable(line) || secrets.has(line)) continue;
        secrets.add(line);
        sink.mask(line);
      }
    },
  };
}

/** `text` with stars for each of `secrets`. The longest goes first, as a shorter one may be a part of it. */
export function hide(text: string, secrets: Iterable<string>): string {
  return [...secrets]
    .filter((secret) => text.includes(secret))
    .sort((a, b) => b.length - a.length)
    .reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
}

/** Masking "admin" or "kubernetes" would garble the log, and make the runner drop outputs that hold them. */
function isMaskable(text: string): boolean {
  return text.length >= 8 && !/^[A-Za-z][a-z]{0,9}$/.test(text) && !text.startsWith('-----');
}

/** Leaves text readable, but inert to terminals and to the log commands of GitHub, Azure and TeamCity. */
function defuse(text: string): string {
  return text
    .replace(/\p{Cc}\[[\d;]*m/gu, '')
    .replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n')
    .replace(/(?![\n\t])[\p{Cc}\p{Cf}]/gu, '?')
    .replace(/^([^\S\n]*):(?=:)/gm, '$1: ')
    .replace(/##(?=\w{0,12}\[)/g, '## ');
}
