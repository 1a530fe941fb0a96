// Runs the compiled decoder. The other side of this protocol is Host.java.
import { IntarsiaError, reasonOf } from './error.js';

/** A module that declares one struct type, which only WebAssembly GC has. */
const GC_PROBE = Uint8Array.of(0x00, 0x61, 0x73, 0x6d, 0x01, 0x00, 0x00, 0x00, 0x01, 0x03, 0x01, 0x5f, 0x00);

const PAGE_BYTES = 1 << 16;

/** Linear memory holds only the fitted tables and the window that bytes pass through. */
const HEAP_PAGES = 64;

/** TeaVM calls its bindings to JavaScript only as it starts and for stack traces, neither of which is used. */
const INERT = new Proxy({}, { get: () => () => '' });

export const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** @typedef {Map<string, Uint8Array<ArrayBuffer>>} Fields */

/** One instance of the decoder. */
class Runtime {
  /** After a trap the instance's state is unknown, so new files get another. */
  broken = false;
  /** @type {WebAssembly.Exports} */
  #exports = {};
  /** @type {Uint8Array} */
  #input = new Uint8Array();
  /** @type {Uint8Array<ArrayBuffer>[]} */
  #output = [];

  /** @param {WebAssembly.Module} module */
  async start(module) {
    const [requirements] = WebAssembly.Module.customSections(module, 'teavm.memoryRequirements');
    const dataPages = Math.ceil(JSON.parse(utf8.decode(requirements)).dataSize / PAGE_BYTES);
    const pages = dataPages + HEAP_PAGES;
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const constant = (/** @type {number} */ value) => new WebAssembly.Global({ value: 'i32' }, value);
    /** @typedef {(position: number, address: number, count: number) => void} Copy */
    const instance = await WebAssembly.instantiate(module, {
      env: { memory },
      host: {
        /** @type {Copy} */
        fetch: (position, address, count) =>
          new Uint8Array(memory.buffer).set(this.#input.subarray(position, position + count), address),
        begin: (/** @type {number} */ length) => this.#output.push(new Uint8Array(length)),
        /** @type {Copy} */
        store: (position, address, count) =>
          this.#output[this.#output.length - 1].set(new Uint8Array(memory.buffer, address, count), position),
      },
      teavmMemory: {
        heapOffset: constant(dataPages * PAGE_BYTES),
        maxSize: constant(pages * PAGE_BYTES),
        notifyHeapResized() {},
      },
      teavm: { takeStackTrace: () => null, decorateException() {} },
      // IEEE 754 fixes these three. The host is asked for no other function, so none can decide a sample.
      teavmMath: { sqrt: Math.sqrt, floor: Math.floor, ceil: Math.ceil },
      teavmDate: { currentTimeMillis: Date.now },
      teavmJso: INERT,
      'wasm:js-string': INERT,
    });
    this.#exports = instance.exports;
    return this;
  }

  /**
   * Calls a method of Exports.java, and returns its result and the fields of its reply.
   *
   * @param {string} method
   * @param {unknown[]} parameters
   * @param {Uint8Array} [input]
   * @returns {{ result: unknown, fields: Fields }}
   */
  call(method, parameters, input = new Uint8Array()) {
    this.#input = input;
    const output = this.#output;
    let result;
    try {
      result = /** @type {Function} */ (this.#exports[method])(...parameters);
    } catch (cause) {
      this.broken = true;
      const message = `it is damaged, or too large for the memory here (${reasonOf(cause)})`;
      throw new IntarsiaError('bad-data', message, { cause });
    } finally {
      this.#input = new Uint8Array();
      this.#output = [];
    }
    /** @type {Fields} */
    const fields = new Map();
    for (let i = 0; i < output.length; i += 2) {
      fields.set(utf8.decode(output[i]), output[i + 1]);
    }
    if (fields.has('bad-argument')) {
      throw new RangeError(utf8.decode(fields.get('bad-argument')));
    }
    if (fields.has('bad-data')) {
      throw new IntarsiaError('bad-data', utf8.decode(fields.get('bad-data')));
    }
    return { result, fields };
  }
}

/** @typedef {() => Promise<Runtime>} Loader */

/**
 * Makes a function that gives a working instance, and compiles the decoder when it is first called.
 *
 * @param {() => Promise<WebAssembly.Module>} compile
 * @returns {Loader}
 */
export function loaderOf(compile) {
  /** @type {Promise<WebAssembly.Module> | undefined} */
  let module;
  /** @type {Runtime | undefined} */
  let runtime;
  return async () => {
    if (typeof WebAssembly !== 'object' || !WebAssembly.validate(GC_PROBE)) {
      throw new IntarsiaError('unsupported', 'Intarsia needs WebAssembly GC: use a current browser, or Node 22 or later');
    }
    module ??= compile().catch((cause) => {
      module = undefined;
      throw new Error(`the decoder could not be loaded: ${reasonOf(cause)}`, { cause });
    });
    const compiled = await module;
    if (!runtime || runtime.broken) {
      runtime = await new Runtime().start(compiled);
    }
    return runtime;
  };
}
