import type { Problem } from './errors.ts';
import { render, spellSettings, type Wording } from './render.ts';
import { splitList } from './text.ts';

export interface Progress {
  label: string;
  bytes: number;
  total: number | undefined;
  elapsedMs: number;
  done: boolean;
}

/** Where a front end writes messages. They arrive with secrets masked and workflow commands escaped. */
interface LogOutput
  extends Wording,
    Record<'debug' | 'info' | 'notice' | 'warn' | 'error', (message: string) => void> {
  mask(secret: string): void;
  progress(progress: Progress): void;
}

export interface Log {
  debug(message: string): void;
  info(message: string): void;
  notice(message: string): void;
  warn(problem: Problem): void;
  error(problem: Problem): void;
  progress(progress: Progress): void;
  /** Keeps `value` out of every later message, and asks the front end to mask it too. */
  secret(value: string): void;
  /** From now on, a message names each of these settings by the place where the user set it. */
  nameSettings(origins: Partial<Record<string, { origin: string }>>): void;
  /** `text` without the secrets known so far. */
  redact(text: string): string;
  /** The text that the log would print for a message or a problem. */
  format(message: string | Problem): string;
}

export function createLog(output: LogOutput): Log {
  const secrets = new Set<string>();
  const redact = (text: string): string => hide(text, secrets);
  let origins: Parameters<Log['nameSettings']>[0] = {};
  const wording: Wording = {
    isWorkflow: output.isWorkflow,
    nameOf(setting) {
      // The origin of an input or a flag is the setting's own name, which the front end spells.
      const origin = origins[setting]?.origin;
      return origin && origin !== `{${setting}}` ? origin : output.nameOf(setting);
    },
  };
  function format(message: string | Problem): string {
    const text = typeof message === 'string' ? spellSettings(message, wording) : render(message, wording);
    // Redact twice: removing colour codes may join the parts of a secret.
    return redact(escapeCommands(redact(text)));
  }

  return {
    debug: (message) => output.debug(format(message)),
    info: (message) => output.info(format(message)),
    notice: (message) => output.notice(format(message)),
    warn: (problem) => output.warn(format(problem)),
    error: (problem) => output.error(format(problem)),
    format,
    progress: output.progress,
    redact,
    nameSettings(given) {
      origins = given;
    },
    secret(value) {
      // The runner masks each line of a secret separately, so check each line by itself.
      for (const line of splitList(value, /[\r\n]/)) {
        if (!isMaskable(line) || secrets.has(line)) continue;
        secrets.add(line);
        output.mask(line);
      }
    },
  };
}

/** Replaces each of `secrets` with stars. The longest goes first, as it may contain a shorter secret. */
export function hide(text: string, secrets: Iterable<string>): string {
  return [...secrets]
    .filter((secret) => text.includes(secret))
    .sort((a, b) => b.length - a.length)
    .reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
}

/** Masking a short or common word such as "admin" would garble the log, and make the runner drop outputs. */
function isMaskable(text: string): boolean {
  return text.length >= 8 && !/^[A-Za-z][a-z]{0,9}$/.test(text) && !text.startsWith('-----');
}

/** Leaves text readable, but harmless to terminals and to the log commands of GitHub, Azure and TeamCity. */
export function escapeCommands(text: string): string {
  return withoutControlCharacters(text)
    .replace(/^([^\S\n]*):(?=:)/gm, '$1: ')
    .replace(/##(?=\w{0,12}\[)/g, '## ');
}

function withoutControlCharacters(text: string): string {
  return text
    .replace(/\p{Cc}\[[\d;]*m/gu, '')
    .replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n')
    .replace(/(?![\n\t])[\p{Cc}\p{Cf}]/gu, '?');
}
