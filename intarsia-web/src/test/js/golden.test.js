import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { launch, serve } from './support/browser.js';
import { PROJECT, bytesOf } from './support/places.js';

const server = await serve(PROJECT, {
  '/index.html': '<!doctype html>',
  '/golden-page.js': readFileSync(new URL('./support/golden-page.js', import.meta.url)),
});
const browser = await launch();
after(() => browser.close().then(server.close));

for (const [list, method] of Object.entries({ 'hashes.txt': 'hashOfPicture', 'arrays.txt': 'hashOfArray' })) {
  test(`every golden file in ${list} decodes to its hash, with the host's mathematics made to throw`, async (context) => {
    const index = bytesOf(`golden/${list}`).toString().trim().split('\n').map((line) => line.split(' ', 2));
    const page = await browser.newPage();
    await page.goto(`${server.origin}/index.html`);

    const found = await page.evaluate(async (names, exported) => {
      const hashOf = (await import('/golden-page.js'))[exported];
      const lines = [];
      for (const name of names) {
        lines.push([await hashOf(await (await fetch(`/golden/${name}`)).blob()).catch(String), name]);
      }
      return lines;
    }, index.map(([, name]) => name), method);

    assert.deepEqual(found, index);
    context.diagnostic(`${found.length} files in ${await browser.version()}`);
  });
}
