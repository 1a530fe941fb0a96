// The words beside the picture.
/** @import { Shown } from '../js/service.js' */
import { HOLE_COLOUR, SCALE_COLOURS, holeTest } from '../js/paint.js';
import { byId, element } from './dom.js';

/** More of a block than this would only slow the page. */
const MOST_CHARACTERS = 20000;

/** The digits that tell any two 32-bit floats apart. */
const FLOAT_DIGITS = 9;

/**
 * @param {File} file
 * @param {Shown} shown
 */
export function showDetails(file, { frame, size, scale, style, range }) {
  const { packets } = frame;
  const facts = {
    File: file.name,
    Frame: frame.name,
    Bytes: file.size.toLocaleString('en'),
    Pixels: size.join(' × '),
    Frames: frame.frames > 1 && frame.frames.toLocaleString('en'),
    Samples: `${frame.channels} × ${frame.type}${frame.bits % 8 && frame.type !== 'bool' ? `, ${frame.bits} bits` : ''}`,
    Palette: frame.palette && `${frame.palette.length} colours`,
    Packets: packets && `${packets.received} of ${packets.sent}${packets.received < packets.sent ? '; pixels may be guesses' : ''}`,
    Reduced: scale > 1 && `1 pixel in ${scale} each way is shown and saved`,
    Stretched: style.display === 'picture' && range && `black is ${spell(range[0], frame)}, white ${spell(range[1], frame)}`,
  };
  byId('facts').replaceChildren(
    ...Object.entries(facts).flatMap(([name, value]) => (value ? [element('dt', name), element('dd', value)] : [])),
  );
  byId('blocks').replaceChildren(...Object.entries(frame.metadata).map(([kind, block]) => describeBlock(kind, block)));

  byId('legend').hidden = style.display !== 'scale';
  byId('ramp').style.background = `linear-gradient(to right, ${SCALE_COLOURS.map((stop) => `rgb(${stop})`)})`;
  byId('hole').style.background = `rgb(${HOLE_COLOUR})`;
  byId('low').textContent = range && spell(range[0], frame);
  byId('high').textContent = range && spell(range[1], frame);
}

/**
 * The place and the value of a pixel of the painted frame.
 *
 * @param {Shown} shown
 * @param {{ x: number, y: number }} place
 */
export function describePixel({ frame, scale, style }, { x, y }) {
  const pixel = y * frame.width + x;
  const values = [...frame.samples.subarray(pixel * frame.channels, (pixel + 1) * frame.channels)];
  const noun = style.display === 'labels' ? 'label' : frame.palette ? 'index' : 'value';
  const hole = style.display !== 'picture' && holeTest(frame, style.noData)(values[style.channel]) ? ' (no data)' : '';
  const region = frame.partition ? `, region ${frame.partition[pixel]}` : '';
  return `x ${x * scale}, y ${y * scale}: ${noun} ${values.map((value) => spell(value, frame)).join(', ')}${hole}${region}`;
}

/**
 * A 32-bit float gets the fewest digits that stand for it.
 *
 * @param {number | bigint} value
 * @param {Shown['frame']} frame
 */
function spell(value, { samples }) {
  for (let digits = 1; samples instanceof Float32Array && digits <= FLOAT_DIGITS; digits++) {
    const short = Number(Number(value).toPrecision(digits));
    if (Math.fround(short) === value) {
      return String(short);
    }
  }
  return String(value);
}

/**
 * @param {string} kind
 * @param {Uint8Array} block
 */
function describeBlock(kind, block) {
  const title = `${kind}, ${block.length.toLocaleString('en')} ${block.length === 1 ? 'byte' : 'bytes'}`;
  const text = new TextDecoder().decode(block.subarray(0, MOST_CHARACTERS));
  const binary = (text.match(/[^\P{Cc}\s]|\ufffd/gu)?.length ?? 0) > text.length / 10;
  if (binary || text === '') {
    return element('div', title);
  }
  const legible = text.replace(/[^\P{Cc}\s]+/gu, ' ') + (block.length > MOST_CHARACTERS ? '…' : '');
  return element('details', element('summary', title), element('pre', legible));
}
