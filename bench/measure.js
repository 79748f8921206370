import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * Runs each contender once a round, after one round to warm up, and returns their times in milliseconds.
 * The order turns round each time, so that drift and the state of the disk favour nobody.
 */
export async function race(rounds, contenders, prepare = () => {}) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = rounds > 3 ? -1 : 0; round < rounds; round++) {
    const order = Object.entries(contenders);
    for (const [name, run] of round % 2 ? order.reverse() : order) {
      await prepare();
      const began = performance.now();
      const { code, stdout, stderr } = await run();
      if (round >= 0) times[name].push(performance.now() - began);
      assert.equal(code, 0, `${name} failed: ${stdout}${stderr}`);
    }
  }
  return times;
}

/** The median of `compare` over the rounds, each of which is compared within itself. */
export function paired(ours, theirs, compare = (a, b) => a / b) {
  return median(ours.map((time, round) => compare(time, theirs[round])));
}

/** The most memory that one Node process held, in MiB, as the kernel counted it. `run` is given the variables to add. */
export async function peakMemory(scene, run) {
  const report = scene.at('status');
  const hook = `const fs = require('fs'); process.on('exit', () => fs.writeFileSync('${report}', fs.readFileSync('/proc/self/status')));`;
  assert.equal((await run({ NODE_OPTIONS: `--require ${scene.write('memory.cjs', hook)}` })).code, 0);
  return /VmHWM:\s*(\d+)/.exec(readFileSync(report, 'utf8'))[1] / 1024;
}
