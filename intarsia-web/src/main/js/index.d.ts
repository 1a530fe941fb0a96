/** The bytes of an `.ita` file, or of a stream of packets. */
export type Source = ArrayBuffer | ArrayBufferView | Blob;

/** NumPy's name for the type of the samples. */
export type SampleType =
  | 'bool'
  | 'uint8' | 'uint16' | 'uint32' | 'uint64'
  | 'int8' | 'int16' | 'int32' | 'int64'
  | 'float16' | 'float32' | 'float64';

/** `bool` comes as a `Uint8Array`, and `float16` as a `Float32Array` of the same numbers. */
export type Samples =
  | Uint8Array | Uint16Array | Uint32Array | BigUint64Array
  | Int8Array | Int16Array | Int32Array | BigInt64Array
  | Float32Array | Float64Array;

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface OpenOptions {
  /** Only this part of each frame, also as `[x, y, width, height]`. Only the tiles that it touches are decoded. */
  crop?: Rectangle | readonly [number, number, number, number];
  /** Only every 2nd, 4th or 8th pixel each way. */
  scale?: 1 | 2 | 4 | 8;
  /** The most pixels that one frame may be decoded to. Default: 2^27. */
  maxPixels?: number;
}

export interface DecodeOptions extends OpenOptions {
  /** The frame of a stack, from 0. Default: 0. */
  frame?: number;
}

/** What all frames have in common. Sizes are those after cropping and scaling. */
export interface Layout {
  width: number;
  height: number;
  channels: number;
  /** The bits of a sample that are in use. */
  bits: number;
  frames: number;
  type: SampleType;
  /** Every axis, slowest first. */
  shape: number[];
  /** What each channel means. */
  roles: ('colour' | 'alpha' | 'band')[];
  /** Of a stream, the packets that were sent and those that arrived; the pixels of the others may be guesses. */
  packets: { sent: number; received: number } | null;
}

export interface Frame extends Layout {
  /** Row-major, with the channels interleaved. */
  samples: Samples;
  /** The colours that the samples index, as 0xAARRGGBB. */
  palette: Uint32Array | null;
  /** The frame's own name. It is any text: do not take it for markup or a path. */
  name: string | null;
  /** The value that the file declares to mean no data, as text, since it may be too wide for a number. */
  noData: string | null;
  /** Each block of metadata as it is stored, by its kind, such as `icc-profile` or `exif`. A crop does not adjust it. */
  metadata: Record<string, Uint8Array>;
  /** The label of each pixel, if the file was written with a partition. */
  partition: Int32Array | null;
}

/** An open file. Frames that were coded together are decoded once. It needs no closing. */
export interface Reader extends Layout {
  decode(frame?: number): Frame;
}

/** The file cannot be read. A wrong argument is a `TypeError` or a `RangeError` instead. */
export class IntarsiaError extends Error {
  constructor(code: 'bad-data' | 'unsupported', message: string, options?: ErrorOptions);
  /** `bad-data`: foreign, damaged, over a limit or of a newer version. `unsupported`: there is no WebAssembly GC. */
  readonly code: 'bad-data' | 'unsupported';
}

/** Decodes one frame, on the calling thread. */
export function decode(source: Source, options?: DecodeOptions): Promise<Frame>;

/** Opens a file, to learn its layout or to decode several frames. */
export function open(source: Source, options?: OpenOptions): Promise<Reader>;
