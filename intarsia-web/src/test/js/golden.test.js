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

test("every golden file decodes to its hash, with the host's mathematics made to throw", async (context) => {
  const index = bytesOf('golden/hashes.txt').toString().trim().split('\n');
  const page = await browser.newPage();
  await page.goto(`${server.origin}/index.html`);

  const found = await page.evaluate(async (names) => {
    const { hashOf } = await import('/golden-page.js');
    const lines = [];
    for (const name of names) {
      lines.push(`${await hashOf(`/golden/${name}`).catch(String)} ${name}`);
    }
    return lines;
  }, index.map((line) => line.split(' ')[1]));

  assert.deepEqual(found.filter((line, i) => line !== index[i]), []);
  assert.equal(found.length, index.length);
  context.diagnostic(`${found.length} files in ${await browser.version()}`);
});
