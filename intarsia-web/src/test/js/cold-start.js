// npm run bench -- FILE.ita: how long after the navigation starts the element has painted the file, in a new browser
// with an empty profile. The server is on the loopback address, so the download costs next to nothing.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { launch, serve } from './support/browser.js';
import { MODULE } from './support/places.js';

const RUNS = 7;

/** In milliseconds: the browser's own start is not the page's. */
const SETTLING = 2000;

const server = await serve(join(MODULE, 'src/main/js'), {
  '/a.ita': readFileSync(resolve(process.env.INIT_CWD ?? '', process.argv[2])),
  '/intarsia.wasm': readFileSync(join(MODULE, 'target/wasm/intarsia.wasm')),
  '/index.html': `<!doctype html><intarsia-image src="a.ita"></intarsia-image><script>
    const painted = new Promise((resolve, reject) => Object.assign(document.querySelector('intarsia-image'), {
      onload: () => requestAnimationFrame(() => setTimeout(() => resolve(performance.now()))),
      onerror: (event) => reject(event.error),
    }));</script><script type="module" src="element.js"></script>`,
});
const times = [];
for (let run = 0; run < RUNS; run++) {
  const browser = await launch();
  const page = await browser.newPage();
  await sleep(SETTLING);
  await page.goto(`${server.origin}/index.html`);
  times.push(Math.round(await page.evaluate('painted')));
  await browser.close();
}
server.close();
times.sort((a, b) => a - b);
console.log(`median ${times[RUNS >> 1]} ms of ${times.join(' ')}`);
