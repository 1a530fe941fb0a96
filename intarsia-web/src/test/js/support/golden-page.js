// Runs in a page. It hashes what GoldenFiles.java hashes, from what the package gives.

/** Every function of Math that may differ between hosts, or from Java's. */
const FORBIDDEN = /^(a?(sin|cos|tan)h?|atan2|exp|expm1|log.*|pow|cbrt|hypot|round|random)$/;

for (const name of Object.getOwnPropertyNames(Math).filter((name) => FORBIDDEN.test(name))) {
  Math[name] = () => {
    throw new Error(`the decoder asked the host for ${name}`);
  };
}
const { decode } = await import('/node_modules/intarsia/index.js');

/** Java's pictures keep a signed sample with its top bit flipped, and say so in a block; one file has that block. */
const SIGNED_BLOCK = ['signed', Uint8Array.of(6, 6, 6, 6)];

function words(values) {
  const view = new DataView(new ArrayBuffer(4 * values.length));
  values.forEach((value, i) => view.setUint32(4 * i, value));
  return view;
}

export async function hashOf(url) {
  const frame = await decode(await (await fetch(url)).arrayBuffer());
  const isFloat = frame.type === 'float32';
  const blocks = Object.entries(frame.metadata);
  let samples = isFloat ? new Uint32Array(frame.samples.buffer) : frame.samples;
  if (frame.type.startsWith('int')) {
    samples = Array.from(samples, (sample) => sample + 2 ** (frame.bits - 1));
    blocks.splice(blocks.findIndex(([kind]) => kind === 'max-value') + 1, 0, SIGNED_BLOCK);
  }
  const parts = [
    words([frame.width, frame.height, frame.channels, frame.bits, isFloat ? 1 : 0]),
    words(samples),
    words(frame.palette ?? []),
    ...blocks.flatMap(([kind, block]) => [kind.toUpperCase().replaceAll('-', '_'), block]),
    words(frame.partition ?? []),
  ];
  const digest = await crypto.subtle.digest('SHA-256', await new Blob(parts).arrayBuffer());
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
