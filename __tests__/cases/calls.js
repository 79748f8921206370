// Every rule of a call: [rule, situation, outcome, what the server was asked]. support/caller.js explains a situation.
const READ = { kind: 'read' };
const AT_30 = { server: '1.30.1' };
const DOWN = { server: 'probe' };
const NO_MIRROR = { faults: { '': 'mirror' } };
const STRICT = { strict: true };
const ALLOW = { allowUnsupported: true };
const PIN = { version: '1.33', step: '1.33.9' };
const KUBERC = { kuberc: { firstMinor: 34, redirects: false } };
const REDIRECT = { kuberc: { firstMinor: 34, redirects: true } };
const WRONG_FILE = { kuberc: { firstMinor: 0, wrongMinor: 34, redirects: false } };
const NO_CLUSTER = { kind: 'no-cluster' };

// biome-ignore format: one rule on each line
export const CALLS = {
  'A kubectl that fits': [
    ['runs a write', AT_30, 'fitted v1.30.14, serves all', 'probe'],
    ['runs a read, whose probe is quick', { ...AT_30, ...READ }, 'fitted v1.30.14, serves all', 'quick probe'],
    ['runs a strict read, whose probe is not', { ...AT_30, ...READ, ...STRICT }, 'fitted v1.30.14, serves all', 'probe'],
    ['serves no later write if it is older than the cluster', { ...AT_30, local: '1.29.1' }, 'fitted v1.29.1, serves reads', 'probe, further probes'],
    ['serves later writes if it is newer', { ...AT_30, local: '1.31.1' }, 'fitted v1.31.1, serves all'],
    ['serves no later write with max-skew 0', { ...AT_30, maxSkew: 0 }, 'fitted v1.30.14, serves reads'],
    ['fits a second server too', { server: '1.33.1+1.34.1', local: '1.32.1' }, 'fitted v1.34.5, serves all'],
  ],
  'An unknown version': [
    ['refuses a write, after asking kubectl', DOWN, 'refused probe', 'probe, ask v1.20.0'],
    ['warns a read, with no such delay', { ...DOWN, ...READ }, 'warned default: probe', 'quick probe'],
    ['refuses a strict read', { ...DOWN, ...READ, ...STRICT }, 'refused probe', 'probe, ask v1.20.0'],
    ['warns a write under allow-unsupported', { ...DOWN, ...ALLOW }, 'warned default: probe', 'quick probe'],
    ['refuses under strict, whatever allow-unsupported is', { ...DOWN, ...ALLOW, ...STRICT }, 'refused probe'],
    ['is known once kubectl has found it', { ...DOWN, byKubectl: '1.30.1' }, 'fitted v1.30.14, serves all'],
    ['is not asked of kubectl if that would drain a pipe', { ...DOWN, byKubectl: '1.30.1', mayAsk: false }, 'refused probe', 'probe'],
    ['is asked of a kubectl that a laptop downloads', { ...DOWN, byKubectl: '1.30.1', step: '' }, 'fitted v1.30.14, serves all', 'probe, ask v1.34.5'],
    ['is not asked if there is no kubectl', { ...DOWN, byKubectl: '1.30.1', step: '', ...NO_MIRROR }, 'refused probe', 'probe'],
    ['refuses a read if there is no kubectl', { ...DOWN, ...READ, step: '', ...NO_MIRROR }, 'refused probe'],
  ],
  'A last known version': [
    ['does not let a write run', { ...DOWN, lastKnown: '1.30.1', local: '1.30.2' }, 'refused probe'],
    ['chooses for a read', { ...DOWN, ...READ, lastKnown: '1.30.1' }, 'warned v1.30.14: probe'],
    ['needs no further probes', { ...DOWN, ...READ, lastKnown: '1.30.1', local: '1.31.1' }, 'warned v1.31.1: probe', 'quick probe'],
    ['leaves the default if nothing fits it', { ...DOWN, ...READ, lastKnown: '1.30.1', ...NO_MIRROR }, 'warned default: probe'],
    ['gives way to a new answer', { ...AT_30, lastKnown: '1.35.1' }, 'fitted v1.30.14, serves all', 'probe'],
  ],
  'A remembered version': [
    ['serves a write if the kubectl outlasts an upgrade', { ...AT_30, recent: '1.30.1' }, 'fitted v1.30.14, serves all', ''],
    ['serves a read', { ...AT_30, ...READ, recent: '1.30.1', maxSkew: 0 }, 'fitted v1.30.14, serves reads', ''],
    ['is asked again for any other write', { server: '1.31.1', recent: '1.30.1', maxSkew: 0, local: '1.30.1' }, 'fitted v1.31.9, serves reads', 'probe'],
    ['is not asked twice if further probes have answered', { server: '1.34.1', recent: '1.33.1', local: '1.32.1' }, 'fitted v1.34.5, serves all', 'further probes'],
    ['is new after further probes that found the same', { server: '1.33.1', recent: '1.33.1', local: '1.32.1' }, 'fitted v1.32.1, serves reads', 'further probes'],
    ['does not serve that write if the server is silent now', { ...DOWN, recent: '1.33.1', local: '1.32.1' }, 'refused probe', 'further probes, probe, ask v1.20.0'],
    ['never refuses without a new probe', { server: '1.33.1', recent: '1.30.1', ...PIN }, 'fitted v1.33.9, serves all', 'probe'],
    ['is no second server', { server: '1.35.1', recent: '1.30.1', local: '1.31.1' }, 'fitted v1.35.2, serves all'],
  ],
  'A server that forbids /version': [
    ['has the one cluster-version of the step', { server: 'probe-forbidden', stated: '1.30' }, 'fitted v1.30.14, serves all', 'probe'],
    ['has none of two', { server: 'probe-forbidden', stated: '1.30 1.31' }, 'refused probe-forbidden'],
    ['gets that remedy', { server: 'probe-forbidden' }, 'refused probe-forbidden'],
    ['is not any server that fails', { ...DOWN, stated: '1.30' }, 'refused probe'],
  ],
  'If no kubectl that fits is available': [
    ['a pin refuses a write', { ...AT_30, ...PIN }, 'refused empty-window', 'probe'],
    ['a pin warns a read', { ...AT_30, ...PIN, ...READ }, 'warned default: empty-window'],
    ['a pin refuses a strict read', { ...AT_30, ...PIN, ...READ, ...STRICT }, 'refused empty-window'],
    ['allow-unsupported takes the pin', { ...AT_30, version: '1.33', ...ALLOW }, 'warned v1.33.9: empty-window'],
    ['allow-unsupported takes the default if the pin is not there', { ...AT_30, version: '1.40', ...ALLOW }, 'warned default: empty-window'],
    ['allow-unsupported takes the newest local kubectl', { ...AT_30, ...NO_MIRROR, ...ALLOW, local: '1.35.1' }, 'warned v1.35.1: unavailable'],
    ['allow-unsupported takes the default after wrong bytes', { ...AT_30, faults: { get: 'corrupt' }, ...ALLOW, local: '1.35.1' }, 'warned default: corrupt'],
    ['a default that fits but is not allowed runs a read', { ...AT_30, ...READ, version: '1.33', step: '1.30.2' }, 'warned default: empty-window'],
    ['a failed download refuses a write', { ...AT_30, ...NO_MIRROR }, 'refused unavailable', 'probe, remember'],
    ['a failed download warns a read', { ...AT_30, ...NO_MIRROR, ...READ, local: '1.35.1' }, 'warned default: unavailable', 'quick probe, remember'],
    ['a remembered failure warns a read', { ...AT_30, ...READ, failed: 'corrupt' }, 'warned default: corrupt', 'quick probe'],
    ['a remembered failure ends when a kubectl arrives', { ...AT_30, ...READ, failed: 'corrupt', local: '1.30.2' }, 'fitted v1.30.2, serves all'],
    ['a remembered failure does not refuse a write', { ...AT_30, failed: 'corrupt' }, 'fitted v1.30.14, serves all'],
    ['nothing is remembered with downloads off', { ...AT_30, allowDownload: false }, 'refused unavailable', 'probe'],
    ['a read with no default is refused', { ...AT_30, ...READ, ...NO_MIRROR, step: '' }, 'refused unavailable'],
  ],
  'With no cluster to fit': [
    ['kubectl reports an unknown context itself', STRICT, 'unchecked default, serves all'],
    ['and an empty localhost:8080', { server: 'probe-refused', isLastResort: true, ...STRICT }, 'unchecked default, serves none', 'probe'],
    ['but not a named server that refuses', { server: 'probe-refused' }, 'refused probe-refused'],
    ['nor another failure at localhost:8080', { ...DOWN, isLastResort: true }, 'refused probe'],
    ['config runs the default', NO_CLUSTER, 'unchecked default, serves all'],
    ["the step's kubectl is downloaded again", { ...NO_CLUSTER, step: '1.33.9:broken', local: '1.35.1', checkLatest: true }, 'unchecked v1.33.9, serves all'],
    ["another kubectl replaces the step's", { ...NO_CLUSTER, step: '1.33.9:broken', local: '1.35.1', ...NO_MIRROR }, 'warned v1.35.1: unavailable', 'remember'],
    ['that failure is remembered', { ...NO_CLUSTER, step: '1.33.9:broken', local: '1.35.1', failed: 'corrupt' }, 'warned v1.35.1: corrupt'],
    ['but not if there is no other kubectl', { ...NO_CLUSTER, step: '1.33.9:broken', failed: 'corrupt' }, 'unchecked v1.33.9, serves all'],
    ['with no kubectl at all, the call is refused', { ...NO_CLUSTER, step: '1.33.9:broken', ...NO_MIRROR }, 'refused unavailable'],
    ["a laptop's default is its newest kubectl", { ...NO_CLUSTER, step: '', local: '1.30.1 1.31.1' }, 'unchecked v1.31.1, serves all'],
  ],
  'A command that makes no request': [
    ['takes a local kubectl for the last known version', { kind: 'no-request', ...AT_30, lastKnown: '1.30.1', local: '1.30.2' }, 'unchecked v1.30.2, serves all', ''],
    ['downloads none for it', { kind: 'no-request', ...AT_30, lastKnown: '1.30.1' }, 'unchecked default, serves all', ''],
    ['downloads the default if need be', { kind: 'no-request', ...AT_30, step: '' }, 'unchecked v1.34.5, serves all'],
    ['set --local gets a kubectl that fits', { kind: 'set-local', ...AT_30 }, 'fitted v1.30.14, serves all', 'probe'],
    ['set --local is refused if none does', { kind: 'set-local', ...AT_30, ...PIN }, 'refused empty-window'],
    ['set --local runs in silence if no cluster answers', { kind: 'set-local', ...DOWN, ...STRICT }, 'unchecked default, serves none', 'probe, ask v1.20.0'],
    ['set --local asks as hard under allow-unsupported', { kind: 'set-local', ...DOWN, ...ALLOW, byKubectl: '1.30.1' }, 'fitted v1.30.14, serves all'],
    ['completion takes a local kubectl for the last known version', { kind: 'completion', ...AT_30, lastKnown: '1.30.1', local: '1.30.2 1.35.1' }, 'unchecked v1.30.2, serves all', ''],
    ['a plugin downloads no default', { kind: 'plugin', ...AT_30, step: '' }, 'refused unavailable'],
  ],
  kuberc: [
    ['takes 1.34 for 1.33', { server: '1.33.1', ...KUBERC, local: '1.33.1 1.35.1' }, 'fitted v1.34.5, serves all'],
    ['in v1 takes 1.38 for 1.37', { server: '1.37.1', kuberc: { firstMinor: 38 }, mirror: '1.37.0 1.38.0' }, 'fitted v1.38.0, serves all'],
    ['refuses a write for 1.31, whatever allow-unsupported is', { server: '1.31.1', ...KUBERC, ...ALLOW, step: '1.35.1' }, 'refused empty-window'],
    ['refuses a write if version allows no reader', { server: '1.33.1', ...KUBERC, version: '<1.34' }, 'refused empty-window'],
    ['refuses a write if the mirror has no reader', { server: '1.33.1', ...KUBERC, mirror: '1.33.0' }, 'refused unavailable'],
    ['refuses a write if the pin does not fit', { ...AT_30, ...KUBERC, version: '1.35' }, 'refused empty-window'],
    ['warns a read, which gets a kubectl that fits', { server: '1.31.1', ...KUBERC, ...READ, step: '1.35.1' }, 'warned v1.31.9: empty-window'],
    ['is not said to be ignored by a kubectl that obeys it', { ...AT_30, ...KUBERC, ...READ, version: '1.35', step: '1.35.1' }, 'warned default: empty-window'],
    ['refuses a read that it would redirect', { server: '1.31.1', ...REDIRECT, ...READ }, 'refused empty-window'],
    ['refuses a strict read', { server: '1.31.1', ...KUBERC, ...READ, ...STRICT }, 'refused empty-window'],
    ['passes over a minor that reads the wrong file', { server: '1.34.1', ...WRONG_FILE, local: '1.34.1' }, 'fitted v1.35.2, serves all'],
    ['refuses if only that minor fits', { server: '1.34.1', ...WRONG_FILE, maxSkew: 0 }, 'refused empty-window'],
    ['limits the default of an unknown version', { ...DOWN, ...KUBERC, ...ALLOW }, 'warned v1.34.5: probe'],
    ['keeps a default that reads it', { ...NO_CLUSTER, ...KUBERC, step: '1.35.1' }, 'unchecked default, serves all'],
    ['replaces a default that does not', { ...NO_CLUSTER, ...KUBERC, local: '1.34.1 1.35.1' }, 'unchecked v1.35.1, serves all'],
    ['only warns a command that needs no cluster', { ...NO_CLUSTER, ...KUBERC, version: '1.31', ...STRICT }, 'warned default: empty-window'],
    ['refuses a write to a context that only it names', { ...REDIRECT, version: '1.31' }, 'refused empty-window'],
    ['says nothing to completion', { kind: 'completion', ...AT_30, ...REDIRECT }, 'unchecked default, serves all'],
  ],
  'A credential plugin that kuberc forbids': [
    ['refuses even a read with 1.34', { server: '1.34.1', ...READ, ...ALLOW, forbidsPlugin: true }, 'refused plugin'],
    ['is left to 1.35, which obeys', { server: '1.35.1', forbidsPlugin: true }, 'fitted v1.35.2, serves all'],
    ['is not run by asking kubectl', { ...DOWN, byKubectl: '1.30.1', forbidsPlugin: true }, 'refused plugin', 'probe'],
    ['refuses completion', { kind: 'completion', ...AT_30, forbidsPlugin: true }, 'refused plugin'],
    ['does not matter to a command that makes no request', { kind: 'set-local', ...AT_30, forbidsPlugin: true }, 'fitted v1.30.14, serves all'],
  ],
};
