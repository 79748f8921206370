import type { Fields } from '../collections.ts';
import { failure } from '../errors.ts';
import { readText } from './read-text.ts';

/** Reads a TOML file. The parser's own errors quote the source, which may hold a password. */
export async function readToml(path: string, what: string): Promise<Fields> {
  const text = readText(path, what);
  const { parse, TomlError } = await import('smol-toml');
  try {
    return parse(text);
  } catch (error) {
    const where = error instanceof TomlError ? ` at line ${error.line}, column ${error.column}` : '';
    throw failure(
      'file',
      `Cannot read ${what} ${path}: it is not valid TOML${where}.`,
      'Correct it. Text values need quotes.',
    );
  }
}
