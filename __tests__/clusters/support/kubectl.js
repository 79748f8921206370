import { expect } from 'vitest';
import { official, VERSIONS_FOR_CLUSTERS } from '../../support/binaries.js';

/** A mirror of the official kubectls from 1.31 to 1.35, for tests that go on to use the one that they get. */
export function officialMirror(scene) {
  return scene.mirror(
    Object.fromEntries(VERSIONS_FOR_CLUSTERS.map((version) => [version, official(version)])),
  );
}

/** `kubectl version` ran with these versions, and did not warn of skew. */
export function expectVersions({ code, stdout, stderr }, client, server) {
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(versionsIn(stdout)).toEqual([client, server]);
}

/** The client's and the server's version, each time that `kubectl version` printed them. */
export function versionsIn(text) {
  return text.match(/(?<=(?:Client|Server) Version: )v[\d.]+/g);
}
