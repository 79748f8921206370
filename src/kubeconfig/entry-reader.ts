import { type Fields, isFields } from '../collections.ts';
import { type Failure, failure } from '../errors.ts';
import { decodeText, readText } from '../system/read-text.ts';

/** Typed access to one kubeconfig entry. Errors name the field, and never its value. */
export interface Reader {
  raw: Fields;
  text(field: string): string | undefined;
  flag(field: string): boolean;
  texts(field: string): string[];
  child(field: string): Reader | undefined;
  children(field: string): Reader[];
  /** The contents of the file that `field` names. */
  file(field: string): string | undefined;
  /** PEM text, from the file in `field` or the base64 in `<field>-data`. */
  pem(field: string): string | undefined;
  /** Fails if `kubectl config view` has hidden the field's value. */
  refuseRedacted(field: string): void;
  refuse(cause: string, remedy: string): Failure;
}

const isText = (value: unknown): value is string => typeof value === 'string';
const isTexts = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);
const isEntries = (value: unknown): value is Fields[] => Array.isArray(value) && value.every(isFields);

/** `owner` names the entry in errors, as in `user "ci"`. `within` is the path to a nested field, such as `exec.`. */
export function readerOf(raw: Fields, owner: string, within = ''): Reader {
  const refuse = (cause: string, remedy: string): Failure =>
    failure('kubeconfig', `The kubeconfig's ${owner} cannot be used: ${cause}.`, remedy);

  function typed<T>(field: string, is: (value: unknown) => value is T, remedy: string): T | undefined {
    const value = raw[field] ?? undefined;
    if (value === undefined || is(value)) return value;
    throw refuse(`${within}${field} has the wrong type`, remedy);
  }

  const text = (field: string): string | undefined => typed(field, isText, 'Put it in quotes.') || undefined;

  function file(field: string): string | undefined {
    const path = text(field);
    return path && readText(path, `the ${field} of ${owner},`);
  }

  function refuseRedacted(field: string): void {
    if (!['REDACTED', 'DATA+OMITTED'].includes(text(field) ?? '')) return;
    throw refuse(`\`kubectl config view\` has hidden its ${field}`, 'Run that command again with --raw.');
  }

  return {
    raw,
    refuse,
    refuseRedacted,
    text,
    file,
    flag: (field) =>
      typed(field, (value) => typeof value === 'boolean', 'Write true or false, with no quotes.') ?? false,
    texts: (field) => typed(field, isTexts, 'Give a list, and put numbers, yes and no in quotes.') ?? [],
    child(field) {
      const fields = typed(field, isFields, 'Give it fields.');
      return fields && readerOf(fields, owner, `${within}${field}.`);
    },
    children: (field) =>
      (typed(field, isEntries, 'Give a list of entries.') ?? []).map((item, index) =>
        readerOf(item, owner, `${within}${field}[${index}].`),
      ),
    pem(field) {
      const data = text(`${field}-data`)?.replace(/[\r\n]/g, '');
      if (data === undefined) return file(field);
      refuseRedacted(`${field}-data`);
      if (text(field)) throw refuse(`it has both ${field} and ${field}-data`, `Remove one.`);
      if (!/^[A-Za-z0-9+/]*={0,2}$/.test(data) || data.length % 4 !== 0) {
        throw refuse(`${field}-data is not base64`, 'Copy it again, whole.');
      }
      return decodeText(Buffer.from(data, 'base64'));
    },
  };
}
