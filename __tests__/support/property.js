import fc from 'fast-check';

const SEEDED = { seed: 133, numRuns: 500 };

/** Checks a property on the same generated cases in every run. */
export function holds(...arbitrariesAndCheck) {
  fc.assert(fc.property(...arbitrariesAndCheck), SEEDED);
}

/** The same, for a check that is asynchronous. */
export function holdsAsync(...arbitrariesAndCheck) {
  return fc.assert(fc.asyncProperty(...arbitrariesAndCheck), SEEDED);
}

export const minor = fc.integer({ min: 20, max: 30 });
export const patch = fc.integer({ min: 0, max: 6 });
export const release = fc.record({ minor, patch }, { noNullPrototype: true });

/** Every release that the generators can name, and a margin around them. */
export const UNIVERSE = Array.from({ length: 15 * 9 }, (_, n) => ({
  minor: 18 + Math.floor(n / 9),
  patch: n % 9,
}));
