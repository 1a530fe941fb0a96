// Installs the package as a user would, and has the command write the files that the tests read.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ARRAYS, SHAPE, SIDE, depthAt, labelAt, npy, volumeLabel } from './arrays.js';
import { GOLDEN, PROJECT, ROOT, TARBALL, bytesOf, intarsia } from './places.js';

const write = (name, content) => writeFileSync(join(PROJECT, name), content);
const grid = (Type, frames, value) =>
  Type.from({ length: frames * SIDE * SIDE }, (_, i) => value(Math.floor(i / SIDE / SIDE), Math.floor(i / SIDE) % SIDE, i % SIDE));

rmSync(PROJECT, { recursive: true, force: true });
mkdirSync(PROJECT, { mode: 0o700 });
write('package.json', '{ "type": "module" }');
execFileSync('npm', ['install', '--offline', '--no-audit', '--no-fund', TARBALL], { cwd: PROJECT });
write('user.js', "export * from 'intarsia';");
cpSync(GOLDEN, join(PROJECT, 'golden'), { recursive: true });

const inputs = {
  ...Object.fromEntries(Object.entries(ARRAYS).map(([type, [code, values]]) => [type, npy(code, SHAPE, values)])),
  volume: npy('<u8', [4, SIDE, SIDE], grid(BigUint64Array, 4, volumeLabel)),
  depth: npy('<u2', [SIDE, SIDE], grid(Uint16Array, 1, (z, y, x) => depthAt(y, x))),
  mask: npy('|u1', [SIDE, SIDE], grid(Uint8Array, 1, (z, y, x) => labelAt(y, x))),
};
Object.entries(inputs).forEach(([name, bytes]) => write(`${name}.npy`, bytes));
intarsia(['encode', ...Object.keys(inputs).map((name) => `${name}.npy`)]);

intarsia(['decode', 'golden/v1/lossy-fine-auto.ita', '-o', 'photo.ppm']);
cpSync(join(PROJECT, 'golden/v1/lossy-fine-auto.ita'), join(PROJECT, 'photo.ita'));
write('cut.ita', bytesOf('photo.ita').subarray(0, -9));

intarsia(['encode', join(ROOT, 'examples/still-life.png'), '--bpp', '0.5', '--effort', '1', '--packet-size', '400', '-o', 'stream.ita']);
for (const loss of ['0.2', '0.7']) {
  intarsia(['drop', 'stream.ita', '--loss', loss, '-o', `lost-${loss}.ita`]);
  intarsia(['decode', `lost-${loss}.ita`, '--conceal', '-o', `lost-${loss}.ppm`]);
}
