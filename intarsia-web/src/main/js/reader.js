/** @import { Frame, Layout, OpenOptions, Reader, Samples, SampleType, Source } from './index.js' */
/** @import { Fields, Loader } from './runtime.js' */
import { IntarsiaError } from './error.js';
import { utf8 } from './runtime.js';

const DEFAULT_MAX_PIXELS = 2 ** 27;
const MOST_INT = 2 ** 31 - 1;
const METADATA_PREFIX = 'metadata:';

/** @type {Record<SampleType, (buffer: ArrayBuffer) => Samples>} */
const VIEWS = {
  bool: (buffer) => new Uint8Array(buffer),
  uint8: (buffer) => new Uint8Array(buffer),
  uint16: (buffer) => new Uint16Array(buffer),
  uint32: (buffer) => new Uint32Array(buffer),
  uint64: (buffer) => new BigUint64Array(buffer),
  int8: (buffer) => new Int8Array(buffer),
  int16: (buffer) => new Int16Array(buffer),
  int32: (buffer) => new Int32Array(buffer),
  int64: (buffer) => new BigInt64Array(buffer),
  float16: (buffer) => widenHalves(new Uint16Array(buffer)),
  float32: (buffer) => new Float32Array(buffer),
  float64: (buffer) => new Float64Array(buffer),
};

/**
 * @param {Loader} load
 * @param {Source} source
 * @param {OpenOptions} [options]
 * @returns {Promise<Reader>}
 */
export async function openWith(load, source, { crop, scale = 1, maxPixels = DEFAULT_MAX_PIXELS } = {}) {
  if (!(maxPixels >= 1)) {
    throw new RangeError(`maxPixels must be at least 1, not ${maxPixels}`);
  }
  const parameters = [...cropOf(crop), whole('scale', scale, 1), maxPixels];
  const [bytes, runtime] = await Promise.all([bytesOf(source), load()]);
  const { result: file, fields } = runtime.call('open', [bytes.length, ...parameters], bytes);
  const layout = layoutOf(fields);
  return {
    ...layout,
    decode(frame = 0) {
      return frameOf(layout, runtime.call('decode', [file, whole('frame', frame, 0, layout.frames - 1)]).fields);
    },
  };
}

/** @param {Source} source */
async function bytesOf(source) {
  const tag = Object.prototype.toString.call(source).slice('[object '.length, -1);
  if (!ArrayBuffer.isView(source) && !['ArrayBuffer', 'SharedArrayBuffer', 'Blob', 'File'].includes(tag)) {
    throw new TypeError(`expected the bytes of a file, as a typed array, an ArrayBuffer or a Blob, not ${tag}`);
  }
  if (('size' in source ? source.size : source.byteLength) > MOST_INT) {
    throw new IntarsiaError('bad-data', 'it is over the limit of 2 GiB for a file in JavaScript');
  }
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  }
  return new Uint8Array('arrayBuffer' in source ? await source.arrayBuffer() : source);
}

/**
 * No crop is one of width 0.
 *
 * @param {OpenOptions['crop']} crop
 */
function cropOf(crop) {
  if (crop === undefined || crop === null) {
    return [0, 0, 0, 0];
  }
  if (typeof crop !== 'object') {
    throw new TypeError('crop must be { x, y, width, height } or [x, y, width, height]');
  }
  const [x, y, width, height] = 'length' in crop ? crop : [crop.x, crop.y, crop.width, crop.height];
  return [whole('crop.x', x, 0), whole('crop.y', y, 0), whole('crop.width', width, 1), whole('crop.height', height, 1)];
}

/**
 * WebAssembly would round or wrap any other number in silence.
 *
 * @param {string} name
 * @param {number} value
 * @param {number} least
 */
function whole(name, value, least, most = MOST_INT) {
  if (!Number.isInteger(value) || value < least || value > most) {
    throw new RangeError(`${name} must be a whole number from ${least} to ${most}, not ${value}`);
  }
  return value;
}

/**
 * @param {Fields} fields
 * @returns {Layout}
 */
function layoutOf(fields) {
  const text = (/** @type {string} */ name) => utf8.decode(fields.get(name));
  const number = (/** @type {string} */ name) => Number(text(name));
  return {
    width: number('width'),
    height: number('height'),
    channels: number('channels'),
    bits: number('bits'),
    frames: number('frames'),
    type: /** @type {SampleType} */ (text('type')),
    shape: [...new Int32Array(fields.get('shape')?.buffer ?? new ArrayBuffer(0))],
    roles: /** @type {Layout['roles']} */ (text('roles').toLowerCase().split(' ')),
    packets: fields.has('sent') ? { sent: number('sent'), received: number('received') } : null,
  };
}

/**
 * @param {Layout} layout
 * @param {Fields} fields
 * @returns {Frame}
 */
function frameOf(layout, fields) {
  const text = (/** @type {string} */ name) => (fields.has(name) ? utf8.decode(fields.get(name)) : null);
  const [samples, palette, partition] = ['samples', 'palette', 'partition'].map((name) => fields.get(name)?.buffer);
  const blocks = [...fields].filter(([name]) => name.startsWith(METADATA_PREFIX));
  return {
    ...layout,
    samples: VIEWS[layout.type](samples ?? new ArrayBuffer(0)),
    palette: palette ? new Uint32Array(palette) : null,
    name: text('name'),
    noData: text('no-data'),
    metadata: Object.fromEntries(
      blocks.map(([name, block]) => [name.slice(METADATA_PREFIX.length).toLowerCase().replaceAll('_', '-'), block]),
    ),
    partition: partition ? new Int32Array(partition) : null,
  };
}

/**
 * Every half is a float exactly. Working on the bits keeps the payload of a NaN too.
 *
 * @param {Uint16Array} halves
 */
function widenHalves(halves) {
  const [sign, exponent, fraction] = [0x8000, 0x7c00, 0x03ff];
  const extraFractionBits = 13;
  const extraBias = (127 - 15) << 23;
  const floats = new Float32Array(halves.length);
  const bits = new Uint32Array(floats.buffer);
  halves.forEach((half, i) => {
    if ((half & exponent) === 0) {
      floats[i] = (half & fraction) / (1 << 24);
    } else {
      bits[i] = ((half & ~sign) << extraFractionBits) + ((half & exponent) === exponent ? 2 : 1) * extraBias;
    }
    bits[i] |= (half & sign) << 16;
  });
  return floats;
}
