// A canvas would round the colours of translucent pixels, and some browsers add noise to what is read from one.

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const DEPTH = 8;
const COLOUR_WITH_ALPHA = 6;
const FILTER_UP = 2;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) {
    crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  }
  return crc;
});

/**
 * @param {Uint8ClampedArray} rgba
 * @param {number} width
 */
export async function encodePng(rgba, width) {
  const stride = 4 * width;
  const height = rgba.length / stride;
  const rows = new Uint8Array(rgba.length + height);
  for (let y = 0, to = 0; y < height; y++) {
    rows[to++] = FILTER_UP;
    for (let from = y * stride; from < (y + 1) * stride; from++) {
      rows[to++] = rgba[from] - (y > 0 ? rgba[from - stride] : 0);
    }
  }
  const deflated = await new Response(new Blob([rows]).stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const header = Uint8Array.of(...word(width), ...word(height), DEPTH, COLOUR_WITH_ALPHA, 0, 0, 0);
  const chunks = [chunk('IHDR', header), chunk('IDAT', new Uint8Array(deflated)), chunk('IEND', new Uint8Array())];
  return new Blob([SIGNATURE, ...chunks], { type: 'image/png' });
}

/**
 * @param {string} type
 * @param {Uint8Array<ArrayBuffer>} data
 */
function chunk(type, data) {
  const name = new TextEncoder().encode(type);
  const update = (/** @type {number} */ crc, /** @type {number} */ byte) => CRC_TABLE[(crc ^ byte) & 0xff] ^ (crc >>> 8);
  return new Blob([word(data.length), name, data, word(~data.reduce(update, name.reduce(update, -1)))]);
}

/** @param {number} value */
function word(value) {
  return Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
}
