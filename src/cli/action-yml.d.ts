/** Importing action.yml gives its text. scripts/bundle.js sets up that loader. */
declare module '*/action.yml';
