// Arrays whose every value is known, and NumPy's format for the command to read them in.

export const SHAPE = [3, 9, 11];
const COUNT = SHAPE[0] * SHAPE[1] * SHAPE[2];
const filled = (Type, value) => Type.from({ length: COUNT }, (_, i) => value(i));

/** Halves, and what IEEE 754 says that they are. */
const HALVES = [[0x3c00, 1], [0xc100, -2.5], [0x7bff, 65504], [0x0001, 2 ** -24], [0x8000, -0], [0xfc00, -Infinity], [0x7e00, NaN]];

/** For each type: NumPy's code, the stored values, and those that the package gives if they differ. */
export const ARRAYS = {
  bool: ['|b1', filled(Uint8Array, (i) => i % 3 === 0)],
  uint8: ['|u1', filled(Uint8Array, (i) => i * 7)],
  int8: ['|i1', filled(Int8Array, (i) => i * 7)],
  uint16: ['<u2', filled(Uint16Array, (i) => i * 211)],
  int16: ['<i2', filled(Int16Array, (i) => i * 211)],
  uint32: ['<u4', filled(Uint32Array, (i) => i * 14000029)],
  int32: ['<i4', filled(Int32Array, (i) => i * 14000029)],
  uint64: ['<u8', filled(BigUint64Array, (i) => 2n ** 64n - 1n - BigInt(i >> 2))],
  int64: ['<i8', filled(BigInt64Array, (i) => BigInt(i - 100) * (2n ** 54n + 1n))],
  float16: ['<f2', filled(Uint16Array, (i) => HALVES[i % 7][0]), filled(Float32Array, (i) => HALVES[i % 7][1])],
  float32: ['<f4', filled(Float32Array, (i) => (i - 50) / (i % 40))],
  float64: ['<f8', filled(Float64Array, (i) => Math.sqrt(i) - 5)],
};

export const SIDE = 64;

/** Four slices of 64-bit labels: the first is blank, and in slice z a square of label 2^60 + z has the side 8z. */
export const volumeLabel = (z, y, x) => (Math.max(Math.abs(x - 31.5), Math.abs(y - 31.5)) < 4 * z ? 2n ** 60n + BigInt(z) : 0n);

/** A slope, whose top left corner is a hole. */
export const depthAt = (y, x) => (x < 8 && y < 8 ? 0 : 1000 + 10 * x + y);

/** Sixteen squares, each with a label. */
export const labelAt = (y, x) => (x >> 4) + 4 * (y >> 4);

export function npy(code, shape, values) {
  const header = `{'descr': '${code}', 'fortran_order': False, 'shape': (${shape.join(', ')}), }`.padEnd(117) + '\n';
  const start = Buffer.from(`\x93NUMPY\x01\x00${String.fromCharCode(header.length)}\x00${header}`, 'latin1');
  return Buffer.concat([start, Buffer.from(values.buffer)]);
}
