// What a worker does: decode a frame and paint it.
/** @import { Frame, Layout, Reader } from './index.js' */
/** @import { Painting, Style } from './paint.js' */
/** @import { Loader } from './runtime.js' */
import { IntarsiaError, reasonOf } from './error.js';
import { guessDisplay } from './guess.js';
import { paint } from './paint.js';
import { openWith } from './reader.js';

/**
 * @typedef {object} Job
 * @property {number} key the same for every job on one file
 * @property {Blob} file
 * @property {number} frame
 * @property {Style['display'] | 'auto'} display
 * @property {number} [channel]
 * @property {string} [noData] instead of the usual value
 * @property {boolean} [withSamples]
 *
 * @typedef {object} Details
 * @property {Frame} frame as it is painted; its samples are empty unless they were asked for
 * @property {number} scale the frame has every so many pixels
 * @property {[number, number]} size the width and height of the whole
 * @property {Style} style
 *
 * @typedef {Painting & Details} Shown
 * @typedef {{ shown: Shown } | { reason: string, code?: IntarsiaError['code'] }} Answer
 */

/** What a canvas holds in every browser. A larger frame is shown by every 2nd, 4th or 8th pixel. */
const CANVAS_PIXELS = 2 ** 24;
const CANVAS_SIDE = 2 ** 14;
const SCALES = /** @type {const} */ ([1, 2, 4, 8]);

/** The library's own limit, since a frame this large is not decoded whole. */
const MAX_PIXELS = 2 ** 28;

/** An open file, its last frame, and how its frames were judged. */
class Session {
  /** @type {{ index: number, frame: Frame } | undefined} */
  #last;
  /** @type {Style['display'] | null} */
  #guess = null;

  /**
   * @param {number} key
   * @param {Layout} whole
   * @param {Reader} reader
   * @param {number} scale
   */
  constructor(key, whole, reader, scale) {
    this.key = key;
    /** @type {[number, number]} */
    this.size = [whole.width, whole.height];
    this.reader = reader;
    this.scale = scale;
  }

  /**
   * @param {Loader} load
   * @param {Job} job
   */
  static async open(load, { key, file }) {
    const whole = await openWith(load, file, { maxPixels: MAX_PIXELS });
    const { width, height } = whole;
    const scale = SCALES.find(
      (step) => (width * height) / step ** 2 <= CANVAS_PIXELS && Math.max(width, height) / step <= CANVAS_SIDE,
    );
    if (!scale || width * height > MAX_PIXELS) {
      throw new IntarsiaError('bad-data', `at ${width}x${height} pixels it is over the limit of what a page can show`);
    }
    const reader = scale === 1 ? whole : await openWith(load, file, { scale, maxPixels: MAX_PIXELS });
    return new Session(key, whole, reader, scale);
  }

  /**
   * @param {Job} job
   * @returns {Shown}
   */
  show(job) {
    if (this.#last?.index !== job.frame) {
      this.#last = { index: job.frame, frame: this.reader.decode(job.frame) };
    }
    const { frame } = this.#last;
    // The first frame that tells anything decides for all, so that a stack does not change its look.
    this.#guess ??= guessDisplay(frame);
    const display = job.display === 'auto' ? (this.#guess ?? 'picture') : job.display;
    // Depth sensors write 0 where they saw nothing, and seldom declare it.
    const usualHole = display === 'scale' && frame.type.startsWith('uint') ? '0' : '';
    const style = { display, channel: job.channel ?? 0, noData: job.noData ?? frame.noData ?? usualHole };
    return {
      ...paint(frame, style),
      frame: job.withSamples ? frame : { ...frame, samples: new Uint8Array(), partition: null },
      scale: this.scale,
      size: this.size,
      style,
    };
  }
}

/**
 * Answers the jobs that are posted to this worker, in their order.
 *
 * @param {Loader} load
 */
export function serve(load) {
  /** @type {Session | undefined} */
  let session;
  // The decoder is compiled while the first file is on its way. A failure shows again in the first job.
  let queue = load().then(() => {}, () => {});

  const answer = async (/** @type {Job} */ job) => {
    try {
      if (session?.key !== job.key) {
        session = await Session.open(load, job);
      }
      const shown = session.show(job);
      postMessage({ shown }, { transfer: [shown.rgba.buffer] });
    } catch (thrown) {
      postMessage({ reason: reasonOf(thrown), code: thrown instanceof IntarsiaError ? thrown.code : undefined });
    }
  };
  addEventListener('message', ({ data }) => {
    queue = queue.then(() => answer(data));
  });
}
