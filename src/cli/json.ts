/** A value as the lines of JSON for stdout. */
export function json(value: unknown): string[] {
  // Azure Pipelines and GitHub obey "##" commands anywhere in a line, and a context's name could hold one.
  return [JSON.stringify(value, null, 2).replaceAll('##', '#\\u0023')];
}
