// Runs in a page. It hashes what the core's golden tests do, from what the package gives.

/** Every function of Math that may differ between hosts, or from Java's. */
const FORBIDDEN = /^(a?(sin|cos|tan)h?|atan2|exp|expm1|log.*|pow|cbrt|hypot|round|random)$/;

for (const name of Object.getOwnPropertyNames(Math).filter((name) => FORBIDDEN.test(name))) {
  Math[name] = () => {
    throw new Error(`the decoder asked the host for ${name}`);
  };
}
const { decode, open } = await import('/node_modules/intarsia/index.js');

/** Java's pictures keep a signed sample with its top bit flipped, and say so in a block; one file has that block. */
const SIGNED_BLOCK = ['signed', Uint8Array.of(6, 6, 6, 6)];

function words(values) {
  const view = new DataView(new ArrayBuffer(4 * values.length));
  values.forEach((value, i) => view.setUint32(4 * i, value));
  return view;
}

export async function hashOfPicture(bytes) {
  const frame = await decode(bytes);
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
  return sha256(parts);
}

/** The samples of all frames, each with its lowest byte first. */
export async function hashOfArray(bytes) {
  const reader = await open(bytes);
  const frames = Array.from({ length: reader.frames }, (_, frame) => reader.decode(frame).samples);
  return sha256(reader.type === 'float16' ? frames.map(narrowed) : frames);
}

/** The halves that these floats stand for. A conversion by value would lose the payloads of NaNs. */
function narrowed(floats) {
  const halves = new Uint16Array(Float16Array.from(floats).buffer);
  const bits = new Uint32Array(floats.buffer);
  return halves.map((half, i) => (Number.isNaN(floats[i]) ? ((bits[i] >>> 16) & 0x8000) | ((bits[i] >>> 13) & 0x7fff) : half));
}

async function sha256(parts) {
  const digest = await crypto.subtle.digest('SHA-256', await new Blob(parts).arrayBuffer());
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
