// The record of the package's API: a program that uses all of it. It gains lines, and never loses or changes one.
import { decode, open, IntarsiaError } from 'intarsia';
import type { DecodeOptions, Frame, Layout, OpenOptions, Reader, Rectangle, Samples, SampleType, Source } from 'intarsia';
import type { Display, IntarsiaImage } from 'intarsia/element';
import 'intarsia/element';
import 'intarsia/element.js';

const sources: Source[] = [new Uint8Array(), new ArrayBuffer(0), new Blob()];
const rectangle: Rectangle = { x: 0, y: 0, width: 1, height: 1 };
const opening: OpenOptions = { crop: [0, 0, 1, 1], scale: 2, maxPixels: 100 };
const decoding: DecodeOptions = { ...opening, crop: rectangle, frame: 1 };

const reader: Reader = await open(sources[0], opening);
const frames: Frame[] = [await decode(sources[0]), await decode(sources[0], decoding), reader.decode(), reader.decode(1)];

const layout: Layout = await open(sources[0]);
const sizes: number[] = [layout.width, layout.height, layout.channels, layout.bits, layout.frames, ...layout.shape];
const types: SampleType[] = [layout.type, 'bool', 'uint8', 'uint16', 'uint32', 'uint64', 'int8', 'int16', 'int32', 'int64'];
const floats: SampleType[] = ['float16', 'float32', 'float64'];
const roles: Layout['roles'] = ['colour', 'alpha', 'band'];
const packets: { sent: number; received: number } | null = layout.packets;

const samples: Samples = frames[0].samples;
const palette: Uint32Array | null = frames[0].palette;
const texts: (string | null)[] = [frames[0].name, frames[0].noData];
const metadata: Record<string, Uint8Array> = frames[0].metadata;
const partition: Int32Array | null = frames[0].partition;

const error: Error = new IntarsiaError('bad-data', '');
const codes: IntarsiaError['code'][] = ['bad-data', 'unsupported'];

const image: IntarsiaImage = document.createElement('intarsia-image');
const displays: Display[] = [image.display, 'auto', 'picture', 'labels', 'scale'];
image.src = image.alt = '';
image.frame = image.naturalWidth + image.naturalHeight + image.frames;

// @ts-expect-error The types are really there.
decode('a name');
