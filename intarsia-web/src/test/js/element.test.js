import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { SIDE } from './support/arrays.js';
import { launch, opaque, pixelsOf, serve } from './support/browser.js';
import { PROJECT, bytesOf } from './support/places.js';

const ELEMENT = '/node_modules/intarsia/element.js';
const pageWith = (script) => `<!doctype html><script type="module" src="${script}"></script>
  <intarsia-image src="photo.ita" alt="A photograph"></intarsia-image>`;

const other = await serve(PROJECT, {}, { 'Access-Control-Allow-Origin': '*' });
const strict = await serve(PROJECT, { '/index.html': pageWith(ELEMENT) }, {
  'Content-Security-Policy': "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'",
});
const plain = await serve(PROJECT, { '/index.html': pageWith(other.origin + ELEMENT) });
const browser = await launch();
after(async () => {
  await browser.close();
  [other, strict, plain].forEach((server) => server.close());
});

async function visit(server) {
  const page = await browser.newPage();
  await page.goto(`${server.origin}/index.html`);
  await page.waitForFunction(() => document.querySelector('intarsia-image').naturalWidth > 0);
  return { image: await page.$('intarsia-image'), canvas: await page.$('intarsia-image >>> canvas') };
}

/** Sets properties, and tells which event follows. */
function set(image, properties) {
  return image.evaluate((element, values) => new Promise((resolve) => {
    element.onload = element.onerror = (event) => resolve(event.message ?? event.type);
    Object.assign(element, values);
  }), properties);
}

for (const [name, server] of Object.entries({ 'under a policy that forbids eval': strict, 'from another origin': plain })) {
  test(`shows the JVM's samples at their own size, ${name}`, async () => {
    const { image, canvas } = await visit(server);
    const { width, height } = await image.boundingBox();

    assert.deepEqual(await canvas.evaluate(pixelsOf), opaque(bytesOf('photo.ppm'), width * height));
    assert.deepEqual(await canvas.evaluate((node) => [node.role, node.ariaLabel]), ['img', 'A photograph']);
  });
}

test('decodes off the main thread, and follows its attributes to the last', async () => {
  const { image, canvas } = await visit(strict);
  await image.evaluate(() => (globalThis.WebAssembly = undefined));

  assert.equal(await set(image, { src: 'volume.ita', frame: 3 }), 'load');
  assert.equal(await image.evaluate((element) => element.frames), 4);
  const coloured = (await canvas.evaluate(pixelsOf)).filter((_, i, rgba) => i % 4 === 0 && rgba[i] + rgba[i + 1] + rgba[i + 2] > 0);
  assert.equal(coloured.length, 24 * 24);

  await image.evaluate((element) => Object.assign(element, { src: 'stream.ita', frame: 0 }));
  assert.equal(await set(image, { src: 'mask.ita', display: 'picture' }), 'load');
  assert.equal(await image.evaluate((element) => element.naturalWidth), SIDE);
  assert.deepEqual((await canvas.evaluate(pixelsOf)).slice(-4), [15, 15, 15, 255]);
});

test('says why it cannot show a file, as text, and recovers', async () => {
  const { image } = await visit(strict);

  assert.match(await set(image, { src: 'cut.ita', alt: '<b>bold</b>' }), /^cut.ita: .*(truncated|cut|ends)/);
  assert.match(await image.evaluate((element) => element.shadowRoot.textContent), /^<b>bold<\/b> \(cut.ita: /);
  assert.equal(await set(image, { src: 'absent.ita' }), 'absent.ita: the server answered 404');
  assert.match(await set(image, { src: 'mask.ita', frame: 1 }), /frame must be .* 0 to 0/);
  assert.equal(await set(image, { frame: 0 }), 'load');
  assert.equal(await image.evaluate((element) => element.shadowRoot.textContent), '');
});
