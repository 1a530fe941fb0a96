import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { after, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { SIDE, depthAt, labelAt, volumeLabel } from './support/arrays.js';
import { launch, opaque, pixelsOf } from './support/browser.js';
import { PROJECT, bytesOf, intarsia } from './support/places.js';

const AWKWARD_NAME = '<img src=x onerror=alert(1)><!--$1&amp;.ita';
const HOLE = '255,0,255,255';

cpSync(join(PROJECT, 'photo.ita'), join(PROJECT, AWKWARD_NAME));
intarsia(['view', AWKWARD_NAME, '-o', 'photo.html', '--force']);
intarsia(['view', '-o', 'viewer.html', '--force']);
const browser = await launch();
after(() => browser.close());

const textOf = (page, id) => page.$eval(`#${id}`, (node) => node.textContent);
const settled = (page) => page.waitForSelector('#stage[aria-busy=false]');

async function visit(name) {
  const page = await browser.newPage();
  await page.goto(pathToFileURL(join(PROJECT, name)).href);
  return page;
}

async function drop(page, ...names) {
  await page.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    files.forEach(([name, bytes]) => dataTransfer.items.add(new File([Uint8Array.from(bytes)], name)));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, names.map((name) => [name, [...bytesOf(name)]]));
  await settled(page);
  return page;
}

async function colours(page) {
  const rgba = await page.$eval('#canvas', pixelsOf);
  return (y, x) => String(rgba.slice(4 * (y * SIDE + x), 4 * (y * SIDE + x + 1)));
}

/** Points at a pixel of a square picture, and reads what the page says of it. */
async function pointAt(page, y, x) {
  const box = await (await page.$('#canvas')).boundingBox();
  await page.mouse.move(Math.round(box.x + ((x + 0.5) * box.width) / SIDE), Math.round(box.y + ((y + 0.5) * box.height) / SIDE));
  return textOf(page, 'pointer');
}

test('the page that the command writes shows its file from disk, and its name as text', async () => {
  const page = await visit('photo.html');
  await settled(page);
  const rgba = await page.$eval('#canvas', pixelsOf);

  assert.deepEqual(rgba, opaque(bytesOf('photo.ppm'), rgba.length / 4));
  assert.ok((await textOf(page, 'facts')).includes(AWKWARD_NAME));
  assert.equal(await page.$('img'), null);
});

test('the page is small, and may reach nothing', async () => {
  const page = await visit('viewer.html');

  assert.ok(gzipSync(bytesOf('viewer.html')).length <= 800_000);
  assert.equal(await page.evaluate(() => fetch('data:,').then(() => 'fetched', () => 'refused')), 'refused');
});

test('labels get distinct colours, and are named under the pointer through zooming and panning', async () => {
  const page = await drop(await visit('viewer.html'), 'mask.ita');
  const colourAt = await colours(page);
  const label = `x 37, y 20: label ${labelAt(20, 37)}`;

  assert.equal(new Set(Array.from({ length: 16 }, (_, i) => colourAt(16 * (i >> 2), 16 * (i % 4)))).size, 16);
  assert.equal(await pointAt(page, 20, 37), label);

  const canvas = await page.$('#canvas');
  const fitted = await canvas.boundingBox();
  await page.mouse.wheel({ deltaY: -300 });
  await page.waitForFunction((width) => document.querySelector('#canvas').clientWidth > 1.2 * width, {}, fitted.width);
  const zoomed = await canvas.boundingBox();
  await page.mouse.down();
  assert.equal(await textOf(page, 'pointer'), label);
  await page.mouse.move(300, 400);
  await page.mouse.up();
  assert.notEqual((await canvas.boundingBox()).x, zoomed.x);
  assert.equal(await pointAt(page, 20, 37), label);

  await page.keyboard.press('1');
  assert.equal((await canvas.boundingBox()).width, SIDE);
  await page.click('#fit');
  assert.deepEqual(await canvas.boundingBox(), fitted);
});

test('depth lies under a colour scale, with its holes marked', async () => {
  const page = await drop(await visit('viewer.html'), 'depth.ita');
  const colourAt = await colours(page);

  assert.deepEqual([colourAt(0, 0), colourAt(8, 0), colourAt(63, 63)], [HOLE, '68,1,84,255', '253,231,37,255']);
  assert.deepEqual([await textOf(page, 'low'), await textOf(page, 'high')], [`${depthAt(8, 0)}`, `${depthAt(63, 63)}`]);
  assert.equal(await pointAt(page, 3, 4), 'x 4, y 3: value 0 (no data)');

  await page.click('#no-data', { count: 3 });
  await page.keyboard.type(`${depthAt(63, 63)}\n`);
  await settled(page);
  assert.equal((await colours(page))(63, 63), HOLE);
});

test('a volume is stepped through, and its wide labels are told exactly', async () => {
  const page = await drop(await visit('viewer.html'), 'volume.ita');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await settled(page);

  assert.equal(await textOf(page, 'frame-number'), '2 of 0–3');
  assert.equal(await pointAt(page, 30, 38), `x 38, y 30: label ${volumeLabel(2, 30, 38)}`);
});

test('a saved PNG holds the samples, translucent ones too', async () => {
  const page = await drop(await visit('viewer.html'), 'golden/v1/alpha-exact.ita');
  const saved = await page.evaluate(() => new Promise((resolve) => {
    const create = URL.createObjectURL;
    HTMLAnchorElement.prototype.click = () => {};
    URL.createObjectURL = (blob) => {
      blob.arrayBuffer().then((buffer) => resolve([...new Uint8Array(buffer)]));
      return create(blob);
    };
    document.querySelector('#save').click();
  }));
  writeFileSync(join(PROJECT, 'saved.png'), Uint8Array.from(saved));

  assert.equal(JSON.parse(intarsia(['compare', 'saved.png', 'golden/v1/alpha-exact.ita', '--json'])).identical, true);
});

test('a damaged file is named with its fault, and the next one still opens', async () => {
  const page = await drop(await visit('viewer.html'), 'cut.ita', 'golden/v1/metadata.ita');
  assert.match(await textOf(page, 'message'), /^cut.ita: .*(truncated|cut|ends)/);

  await page.keyboard.press('ArrowDown');
  await settled(page);
  assert.equal(await textOf(page, 'message'), '');
  assert.match(await textOf(page, 'blocks'), /xmp, 300 bytes/);
});

test('a browser without WebAssembly GC is told so', async () => {
  const page = bytesOf('photo.html').toString().replace("'use strict';", '$& WebAssembly.validate = () => false;');
  writeFileSync(join(PROJECT, 'old.html'), page);
  const old = await visit('old.html');
  await settled(old);

  assert.match(await textOf(old, 'message'), /needs WebAssembly GC/);
});

test('the command opens the page on a desktop', { skip: process.platform !== 'linux' }, async () => {
  const tools = join(PROJECT, 'tools');
  mkdirSync(tools, { recursive: true });
  rmSync(join(tools, 'opened'), { force: true });
  writeFileSync(join(tools, 'xdg-open'), '#!/bin/sh\necho "$1" >tools/part && mv tools/part tools/opened\n', { mode: 0o755 });

  const page = intarsia(['view', 'mask.ita'], { DISPLAY: ':99', PATH: tools + delimiter + process.env.PATH }).toString().trim();
  for (let tries = 0; tries < 200 && !existsSync(join(tools, 'opened')); tries++) {
    await sleep(50);
  }

  assert.equal(bytesOf('tools/opened').toString().trim(), pathToFileURL(page).href);
  assert.ok(existsSync(page));
  rmSync(dirname(page), { recursive: true });
});
