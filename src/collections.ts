import { bestEffort } from './errors.ts';

export type Fields = Record<string, unknown>;

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The JSON object in `text`, or nothing. The parser's error is dropped, as it would quote text that may be secret. */
export function parseJsonObject(text: string): Fields | undefined {
  const value: unknown = bestEffort(() => JSON.parse(text));
  return isFields(value) ? value : undefined;
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

/** The value that `cache` holds for `key`. On first use, `make` creates it. */
export function memo<K, V>(cache: Map<K, V>, key: K, make: () => V): V {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as V;
}

export function once<T>(make: () => T): () => T {
  const cache = new Map<null, T>();
  return () => memo(cache, null, make);
}
