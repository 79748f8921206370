import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { rebuildIfStale } from '../../support/fresh-bundle.js';
import { machineIn } from './machine.js';

/** Runs once, before all tests. It returns the function that cleans up after them. */
export default function prepare(project) {
  rebuildIfStale();
  const directory = mkdtempSync(join(tmpdir(), 'kubectl-skew-windows-'));
  const machine = machineIn(directory);
  const cleanUp = () => {
    machine.stop();
    rmSync(directory, { recursive: true, force: true, maxRetries: 3 });
  };
  try {
    machine.start();
    machine.compile('kubectl.c', join(directory, 'kubectl.exe'));
  } catch (error) {
    cleanUp();
    throw error;
  }
  project.provide('windowsDirectory', directory);
  return cleanUp;
}
