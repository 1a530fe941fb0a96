import { loaderOf } from '../js/runtime.js';
import { serve } from '../js/service.js';
import { fromBase64 } from './base64.js';

/** The build puts the decoder here, gzipped. */
const DECODER = '<!--decoder-->';

serve(
  loaderOf(async () => {
    const stream = new Blob([fromBase64(DECODER)]).stream().pipeThrough(new DecompressionStream('gzip'));
    return WebAssembly.compile(await new Response(stream).arrayBuffer());
  }),
);
