/** Where a kubectl command goes, and as whom. */
export interface Destination {
  context: string;
  /** Text that differs from one server to another. It may hold a password, so it is never shown. */
  server: string;
  /** The same for the user. One address can lead to several clusters, depending on the user, as with Teleport. */
  user: string;
  namespace: string;
}

/** The first part in which two destinations differ, if any. The context's name does not count. */
export function differenceOf(
  one: Destination | undefined,
  other: Destination | undefined,
): 'server' | 'user' | 'namespace' | undefined {
  return (['server', 'user', 'namespace'] as const).find((part) => one?.[part] !== other?.[part]);
}
