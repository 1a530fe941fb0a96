// Turns samples into the colours of a screen.
/** @import { Frame } from './index.js' */

/**
 * @typedef {object} Style
 * @property {'picture' | 'labels' | 'scale'} display
 * @property {number} channel the one that labels and the scale show
 * @property {string} noData the value of holes, or nothing
 *
 * @typedef {object} Painting
 * @property {Uint8ClampedArray<ArrayBuffer>} rgba
 * @property {[number, number] | null} range the values at the ends of the scale, or of a stretched picture
 */

/** Five stops of Smith and van der Walt's viridis, whose lightness rises evenly. */
export const SCALE_COLOURS = [[68, 1, 84], [59, 82, 139], [33, 145, 140], [94, 201, 98], [253, 231, 37]];
export const HOLE_COLOUR = [255, 0, 255];

const SCALE_STEPS = 1024;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** Wide labels are folded below this prime, so that those which differ only in their high bits differ in colour. */
const LABEL_MODULUS = 2147483629n;

/**
 * @param {Frame} frame
 * @param {Style} style
 * @returns {Painting}
 */
export function paint(frame, style) {
  const rgba = new Uint8ClampedArray(4 * frame.width * frame.height);
  const painter = { picture: paintPicture, labels: paintLabels, scale: paintScale }[style.display];
  return { rgba, range: painter(frame, style, rgba) };
}

/**
 * Makes the test of whether a sample is a hole. A float that is not finite always is.
 *
 * @param {Frame} frame
 * @param {string} noData
 * @returns {(sample: number | bigint) => boolean}
 */
export function holeTest({ samples }, noData) {
  if (typeof samples[0] === 'bigint') {
    const hole = /^\s*-?\d+\s*$/.test(noData) ? BigInt(noData) : null;
    return (sample) => sample === hole;
  }
  const number = noData.trim() === '' ? NaN : Number(noData);
  const hole = samples instanceof Float32Array ? Math.fround(number) : number;
  return (sample) => sample === hole || !Number.isFinite(sample);
}

/** @typedef {(frame: Frame, style: Style, rgba: Uint8ClampedArray) => Painting['range']} Painter */

/** @type {Painter} */
function paintPicture(frame, style, rgba) {
  const { samples, channels, palette } = frame;
  const words = new Uint32Array(rgba.buffer);
  if (palette) {
    const colours = palette.map((argb) => pack([(argb >> 16) & 0xff, (argb >> 8) & 0xff, argb & 0xff], argb >>> 24));
    words.forEach((_, pixel) => (words[pixel] = colours[Number(samples[pixel * channels])]));
    return null;
  }
  const alpha = frame.roles.indexOf('alpha');
  const colours = frame.roles.flatMap((role, channel) => (role === 'alpha' ? [] : [channel]));
  const shown = colours.length >= 3 ? colours.slice(0, 3) : Array(3).fill(colours[0] ?? 0);
  const bounded = ['bool', 'uint8', 'uint16'].includes(frame.type) && frame.roles[shown[0]] !== 'band';
  const range = bounded ? null : rangeOf(frame, shown, holeTest(frame, style.noData));
  const full = frame.type.startsWith('float') ? 1 : 2 ** frame.bits - 1;
  if (alpha < 0) {
    rgba.fill(0xff);
  }
  [...shown, ...(alpha < 0 ? [] : [alpha])].forEach((channel, place) => {
    const [low, high] = range && channel !== alpha ? range : [0, full];
    const gain = 0xff / (high - low || 1);
    for (let from = channel, to = place; to < rgba.length; from += channels, to += 4) {
      rgba[to] = (Number(samples[from]) - low) * gain;
    }
  });
  return range;
}

/** @type {Painter} */
function paintLabels(frame, style, rgba) {
  const isHole = holeTest(frame, style.noData);
  const words = new Uint32Array(rgba.buffer);
  let last;
  let colour = 0;
  for (let pixel = 0; pixel < words.length; pixel++) {
    const label = frame.samples[pixel * frame.channels + style.channel];
    if (label !== last) {
      last = label;
      colour = pack(isHole(label) ? HOLE_COLOUR : labelColour(label));
    }
    words[pixel] = colour;
  }
  return null;
}

/** @type {Painter} */
function paintScale(frame, style, rgba) {
  const isHole = holeTest(frame, style.noData);
  const [low, high] = rangeOf(frame, [style.channel], isHole);
  const colours = Uint32Array.from({ length: SCALE_STEPS + 1 }, (_, step) => pack(scaleColour(step / SCALE_STEPS)));
  const hole = pack(HOLE_COLOUR);
  const words = new Uint32Array(rgba.buffer);
  // Halves, since the span of 64-bit floats can overflow.
  const halfSpan = high / 2 - low / 2 || 1;
  for (let pixel = 0; pixel < words.length; pixel++) {
    const sample = frame.samples[pixel * frame.channels + style.channel];
    words[pixel] = isHole(sample) ? hole : colours[Math.round(((Number(sample) / 2 - low / 2) / halfSpan) * SCALE_STEPS)];
  }
  return [low, high];
}

/**
 * @param {Frame} frame
 * @param {number[]} channels
 * @param {(sample: number | bigint) => boolean} isHole
 * @returns {[number, number]}
 */
function rangeOf(frame, channels, isHole) {
  let low = Infinity;
  let high = -Infinity;
  for (const channel of new Set(channels)) {
    for (let i = channel; i < frame.samples.length; i += frame.channels) {
      if (!isHole(frame.samples[i])) {
        low = Math.min(low, Number(frame.samples[i]));
        high = Math.max(high, Number(frame.samples[i]));
      }
    }
  }
  return low <= high ? [low, high] : [0, 0];
}

/** @param {number} share */
function scaleColour(share) {
  const place = share * (SCALE_COLOURS.length - 1);
  const stop = Math.min(Math.floor(place), SCALE_COLOURS.length - 2);
  return SCALE_COLOURS[stop].map((from, c) => Math.round(from + (place - stop) * (SCALE_COLOURS[stop + 1][c] - from)));
}

/**
 * Black for 0. Successive labels are a golden angle apart in hue, and vary in lightness and saturation too.
 *
 * @param {number | bigint} label
 */
function labelColour(label) {
  if (Number(label) === 0) {
    return [0, 0, 0];
  }
  const number = typeof label === 'bigint' ? Number(label % LABEL_MODULUS) : label;
  const spread = (/** @type {number} */ step) => (((number * step) % 1) + 1) % 1;
  const hue = spread(GOLDEN_RATIO);
  const lightness = 0.3 + 0.5 * spread(Math.SQRT2);
  const chroma = (0.55 + 0.45 * spread(Math.sqrt(3))) * Math.min(lightness, 1 - lightness);
  return [0, 1 / 3, 2 / 3].map((turn) => Math.round(0xff * (lightness + chroma * Math.cos(2 * Math.PI * (hue - turn)))));
}

/**
 * A pixel of ImageData as one word.
 *
 * @param {number[]} colour
 */
function pack([red, green, blue], alpha = 0xff) {
  return (red | (green << 8) | (blue << 16) | (alpha << 24)) >>> 0;
}
