/** scripts/bundle.js parses action.yml at build time. */
declare module '*/action.yml' {
  export const inputs: Record<string, { description: string }>;
}
