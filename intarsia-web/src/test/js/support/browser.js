import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { delimiter, extname, join } from 'node:path';
import { once } from 'node:events';
import puppeteer from 'puppeteer-core';

/** A name on the PATH, or a path: Chromium's or Firefox's. */
const BROWSER = process.env.INTARSIA_BROWSER ?? 'chromium';
export const IS_FIREFOX = BROWSER.includes('firefox');

const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Beyond Puppeteer's own, these keep Firefox off the network. */
const FIREFOX_PREFERENCES = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'dom.push.connection.enabled': false,
  'app.normandy.enabled': false,
  'browser.region.update.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
};

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.wasm': 'application/wasm' };

export function launch(options = {}) {
  const executablePath = [BROWSER, ...process.env.PATH.split(delimiter).map((folder) => join(folder, BROWSER))].find(existsSync);
  if (!executablePath) {
    throw new Error(`${BROWSER} is not installed; INTARSIA_BROWSER names another browser`);
  }
  const own = IS_FIREFOX ? { browser: 'firefox', extraPrefsFirefox: FIREFOX_PREFERENCES } : { args: CHROMIUM_FLAGS };
  return puppeteer.launch({ executablePath, defaultViewport: { width: 1000, height: 700 }, ...own, ...options });
}

/** Serves a folder on the loopback address. A path in `pages` is answered with its text instead. */
export async function serve(folder, pages = {}, headers = {}) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const body = pages[pathname] ?? (await readFile(join(folder, pathname)).catch(() => null));
    const type = TYPES[extname(pathname)] ?? 'application/octet-stream';
    response.writeHead(body === null ? 404 : 200, { 'Content-Type': type, ...headers }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}

/** In a page: the RGBA of a canvas. */
export const pixelsOf = (canvas) => [...canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data];

/** The samples at the end of a binary PPM file, as opaque RGBA. */
export function opaque(ppm, pixels) {
  return [...ppm.subarray(-3 * pixels)].flatMap((sample, i) => (i % 3 === 2 ? [sample, 255] : [sample]));
}
