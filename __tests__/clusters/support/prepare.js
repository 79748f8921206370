import { networkInterfaces } from 'node:os';
import prepareAnySuite from '../../support/prepare.js';
import { createScene } from '../../support/scene.js';
import { startApiServer, startEtcd } from './control-plane.js';

/** Runs once, before all tests, and starts the servers that they share. */
export default async function prepare({ provide }) {
  if (Object.keys(networkInterfaces()).join() !== 'lo') {
    throw new Error(
      'These tests need a network that has only loopback. Run them with npm run test:clusters.',
    );
  }
  prepareAnySuite();

  const scene = createScene();
  try {
    const etcd = await startEtcd(scene);
    const start = (minor, storage, flags) => startApiServer(scene, minor, { etcd, storage, flags });
    provide('etcd', etcd);
    // One at a time, so that each is ready within its time limit on a busy machine.
    provide('servers', {
      v31: await start('1.31', 'old', { 'anonymous-auth': true }),
      v33: await start('1.33', 'upgrading'),
      v34: await start('1.34', 'upgrading'),
      emulating: await start('1.34', 'emulating', { 'emulated-version': '1.32' }),
    });
  } catch (error) {
    await scene.close();
    throw error;
  }
  return scene.close;
}
