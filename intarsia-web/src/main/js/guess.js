/** @import { Frame } from './index.js' */

/** The rows that a guess looks at. */
const ROWS = 128;

/** A label map or a stepped depth map has fewer unlike neighbours than this. */
const FLAT_SHARE = 0.25;

/** Smoothed edges and noise change again at the next pixel more often than this. */
const BURST_SHARE = 0.4;

/** Depth takes at least so many values, and mostly moves to the next of them. */
const LEAST_DEPTHS = 16;
const NEXT_VALUE_SHARE = 0.6;

/**
 * Tells from the samples how a frame is best shown, or returns null if it is blank and so tells nothing.
 *
 * @param {Frame} frame
 * @returns {'picture' | 'labels' | 'scale' | null}
 */
export function guessDisplay(frame) {
  if (frame.palette || frame.channels > 1 || frame.bits === 1) {
    return 'picture';
  }
  if (frame.type.startsWith('float')) {
    return 'scale';
  }
  const { pairs, steps, bursts } = stepsOf(frame);
  if (steps.length === 0) {
    return frame.samples.some((sample) => sample !== frame.samples[0]) ? 'labels' : null;
  }
  const plainGrey = frame.type === 'uint8' && frame.noData === null;
  if (steps.length > FLAT_SHARE * pairs) {
    return plainGrey ? 'picture' : 'scale';
  }
  const values = [...new Set(steps.flat())].sort((a, b) => a - b);
  const ranks = new Map(values.map((value, rank) => [value, rank]));
  const toNext = steps.filter(([from, to]) => Math.abs((ranks.get(from) ?? 0) - (ranks.get(to) ?? 0)) === 1).length;
  if (values.length >= LEAST_DEPTHS && toNext > NEXT_VALUE_SHARE * steps.length) {
    return 'scale';
  }
  const blackAndWhite = values.length === 2 && values[0] === 0 && values[1] === 2 ** frame.bits - 1;
  if (blackAndWhite || (values.length >= LEAST_DEPTHS && bursts > BURST_SHARE * steps.length)) {
    return plainGrey ? 'picture' : 'scale';
  }
  return 'labels';
}

/**
 * The pairs of unlike neighbours in some rows, across and down, and how many of them follow another at once.
 *
 * @param {Frame} frame
 */
function stepsOf({ samples, width, height }) {
  const steps = [];
  let pairs = 0;
  let bursts = 0;
  for (let y = 0; y < height; y += Math.ceil(height / ROWS)) {
    for (let i = y * width + 2; i < (y + 1) * width; i++) {
      // Labels that are numbered in raster order also move to the next value, but only across.
      for (const stride of y < 2 ? [1] : [1, width]) {
        pairs++;
        if (samples[i] !== samples[i - stride]) {
          steps.push([Number(samples[i - stride]), Number(samples[i])]);
          bursts += samples[i - stride] === samples[i - 2 * stride] ? 0 : 1;
        }
      }
    }
  }
  return { pairs, steps, bursts };
}
