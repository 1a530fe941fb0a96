import { load } from './load.js';
import { openWith } from './reader.js';

export { IntarsiaError } from './error.js';

/** @type {typeof import('./index.d.ts').open} */
export function open(source, options) {
  return openWith(load, source, options);
}

/** @type {typeof import('./index.d.ts').decode} */
export async function decode(source, options) {
  return (await open(source, options)).decode(options?.frame);
}
