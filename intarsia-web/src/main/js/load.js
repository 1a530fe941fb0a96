import { loaderOf } from './runtime.js';

/** In a variable, so that bundlers for the browser leave it alone. */
const NODE_FILES = 'node:fs/promises';

/** Loads the decoder that lies beside this file. */
export const load = loaderOf(async () => {
  const url = new URL('./intarsia.wasm', import.meta.url);
  if (url.protocol === 'file:' && 'process' in globalThis) {
    const files = await import(/* webpackIgnore: true */ /* @vite-ignore */ NODE_FILES);
    return WebAssembly.compile(await files.readFile(url));
  }
  const response = await fetch(url);
  if (!response.ok) {
    throw new Error(`${url} answered ${response.status}`);
  }
  return WebAssembly.compile(await response.arrayBuffer());
});
