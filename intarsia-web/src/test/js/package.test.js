import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { crc32 } from 'node:zlib';
import { ARRAYS, SHAPE } from './support/arrays.js';
import { MODULE, PROJECT, TARBALL, bytesOf } from './support/places.js';

const { decode, open, IntarsiaError } = await import(pathToFileURL(join(PROJECT, 'user.js')));
const [FRAMES, HEIGHT, WIDTH] = SHAPE;
const badData = (message) => ({ name: 'IntarsiaError', code: 'bad-data', message });

for (const [type, [, stored, values = stored]] of Object.entries(ARRAYS)) {
  test(`a stack of ${type} comes back frame by frame`, async () => {
    const reader = await open(bytesOf(`${type}.ita`));

    assert.deepEqual([reader.type, reader.shape, reader.frames, reader.channels], [type, SHAPE, FRAMES, 1]);
    for (const frame of [2, 0, 1]) {
      const { samples } = reader.decode(frame);
      assert.equal(samples.constructor, values.constructor);
      assert.deepEqual([...samples], [...values.subarray(frame * HEIGHT * WIDTH, (frame + 1) * HEIGHT * WIDTH)]);
    }
  });
}

test('a crop and a scale take those pixels of the frame', async () => {
  const at = (y, x) => ARRAYS.int16[1][(HEIGHT + y) * WIDTH + x];
  for (const crop of [{ x: 2, y: 4, width: 3, height: 2 }, [2, 4, 3, 2]]) {
    const { width, height, samples } = await decode(bytesOf('int16.ita'), { frame: 1, crop });

    assert.deepEqual([width, height], [3, 2]);
    assert.deepEqual([...samples], [at(4, 2), at(4, 3), at(4, 4), at(5, 2), at(5, 3), at(5, 4)]);
  }
  const { samples } = await decode(bytesOf('int16.ita'), { frame: 1, scale: 8 });
  assert.deepEqual([...samples], [at(0, 0), at(0, 8), at(8, 0), at(8, 8)]);
});

test('bytes may be a view into others, a buffer or a blob', async () => {
  const file = bytesOf('photo.ita');
  const padded = Uint8Array.of(1, ...file, 2);
  for (const source of [padded.subarray(1, -1), padded.slice(1, -1).buffer, new Blob([file])]) {
    const { samples, palette } = await decode(source);

    assert.deepEqual(Buffer.from(samples), bytesOf('photo.ppm').subarray(-samples.length));
    assert.equal(palette, null);
  }
});

for (const loss of ['0.2', '0.7']) {
  test(`a stream that lost ${loss} of its packets is concealed as the JVM does it`, async () => {
    const { samples, packets } = await decode(bytesOf(`lost-${loss}.ita`));

    assert.ok(Buffer.from(samples).equals(bytesOf(`lost-${loss}.ppm`).subarray(-samples.length)));
    assert.deepEqual(packets, { sent: bytesOf('stream.ita').length / 400, received: bytesOf(`lost-${loss}.ita`).length / 400 });
  });
}

test('bad files are refused with their cause', async () => {
  const flipped = bytesOf('photo.ita');
  flipped[flipped.length >> 1] ^= 1;

  await assert.rejects(decode(flipped), badData(/damaged|checksum/));
  await assert.rejects(decode(bytesOf('cut.ita')), badData(/truncated|cut|ends/));
  await assert.rejects(decode(bytesOf('volume.ita').subarray(0, -3)), badData(/truncated|cut|ends|index/));
  await assert.rejects(decode(bytesOf('photo.ppm')), badData(/not an Intarsia file/));
  await assert.rejects(decode(new Uint8Array()), IntarsiaError);
  await assert.rejects(decode(bytesOf('photo.ita'), { maxPixels: 100 }), badData(/over the limit of 100/));
});

test('damage behind a good checksum gives a picture or a refusal, and harms no later file', async () => {
  for (const name of ['photo.ita', 'mask.ita', 'depth.ita']) {
    for (let trial = 0; trial < 30; trial++) {
      const file = bytesOf(name);
      file[4 + ((trial * trial) % (file.length - 8))] ^= 1 << trial % 8;
      file.writeUInt32BE(crc32(file.subarray(0, -4)), file.length - 4);

      await decode(file, { maxPixels: 1e5 }).catch((error) => {
        assert.ok(error instanceof IntarsiaError, error);
        assert.doesNotMatch(error.message, /memory here|checksum/);
      });
    }
  }
  assert.equal((await decode(bytesOf('mask.ita'))).samples.at(-1), 15);
});

test('wrong arguments are not rounded or blamed on the file', async () => {
  const file = bytesOf('uint8.ita');
  for (const options of [{ frame: 3 }, { frame: 0.5 }, { frame: '1' }, { scale: 3 }, { maxPixels: NaN }, { crop: [0, 0, 0, 1] }, { crop: [10, 0, 2, 1] }, { crop: [2 ** 32, 0, 1, 1] }]) {
    await assert.rejects(decode(file, options), RangeError);
  }
  await assert.rejects(decode('uint8.ita'), TypeError);
});

test('an engine without WebAssembly GC is told so', async (context) => {
  context.mock.method(WebAssembly, 'validate', () => false);

  await assert.rejects(decode(bytesOf('photo.ita')), { code: 'unsupported', message: /WebAssembly GC/ });
});

test('the decoder asks its host only for functions that IEEE 754 fixes', () => {
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(bytesOf('node_modules/intarsia/intarsia.wasm')));

  assert.deepEqual(imports.filter(({ module }) => module === 'teavmMath').map(({ name }) => name).sort(), ['ceil', 'floor', 'sqrt']);
});

test('the package is small, needs no other, and has the licences of what it holds', () => {
  assert.ok(statSync(TARBALL).size <= 800_000, `${statSync(TARBALL).size} bytes`);
  assert.equal(JSON.parse(bytesOf('node_modules/intarsia/package.json')).dependencies, undefined);
  assert.match(bytesOf('node_modules/intarsia/THIRD-PARTY.txt').toString(), /Alexey Andreev.*END OF TERMS.*JCraft.*SUCH DAMAGE/s);
});

test('a program written against the released API still compiles', () => {
  cpSync(join(MODULE, 'src/test/released/program.ts'), join(PROJECT, 'program.ts'));
  const compiler = join(MODULE, 'node_modules/typescript/bin/tsc');
  const flags = ['--strict', '--noEmit', '--skipDefaultLibCheck', '--module', 'nodenext', '--target', 'es2022'];

  assert.equal(execFileSync(process.execPath, [compiler, ...flags, 'program.ts'], { cwd: PROJECT, encoding: 'utf8' }), '');
});

test('the element can be imported where there is no page', async () => {
  assert.ok((await import(pathToFileURL(join(PROJECT, 'node_modules/intarsia/element.js')))).IntarsiaImage);
});
