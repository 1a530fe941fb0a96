/** @import { Answer, Job, Shown } from './service.js' */
import { IntarsiaError } from './error.js';

/** A page's end of a worker that runs service.js. A worker that has failed is replaced at the next job. */
export class Client {
  #create;
  /** @type {Worker | undefined} */
  #worker;
  /** @type {{ resolve: (shown: Shown) => void, reject: (error: Error) => void }[]} */
  #waiting = [];

  /** @param {() => Worker} create */
  constructor(create) {
    this.#create = create;
  }

  /** Starts the worker, which then loads the decoder, unless that has been done. */
  start() {
    if (!this.#worker) {
      this.#worker = this.#create();
      this.#worker.onmessage = ({ data }) => this.#settle(data);
      this.#worker.onerror = (event) => this.stop(new Error(`the decoder's worker failed: ${event.message ?? 'it did not load'}`));
    }
    return this.#worker;
  }

  /**
   * @param {Job} job
   * @returns {Promise<Shown>}
   */
  show(job) {
    return new Promise((resolve, reject) => {
      this.start().postMessage(job);
      this.#waiting.push({ resolve, reject });
    });
  }

  /**
   * Ends the work under way, which fails with this error.
   *
   * @param {Error} error
   */
  stop(error) {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#waiting.splice(0).forEach(({ reject }) => reject(error));
  }

  /** @param {Answer} answer */
  #settle(answer) {
    const first = this.#waiting.shift();
    if ('shown' in answer) {
      first?.resolve(answer.shown);
    } else {
      first?.reject(answer.code ? new IntarsiaError(answer.code, answer.reason) : new Error(answer.reason));
    }
  }
}

/**
 * Gives a canvas the size and the pixels of a painted frame.
 *
 * @param {HTMLCanvasElement} canvas
 * @param {Shown} shown
 */
export function draw(canvas, { rgba, frame }) {
  canvas.width = frame.width;
  canvas.height = frame.height;
  canvas.getContext('2d')?.putImageData(new ImageData(rgba, frame.width), 0, 0);
}
