/** @import { Job, Shown } from '../js/service.js' */
import { Client, draw } from '../js/client.js';
import { reasonOf } from '../js/error.js';
import { fromBase64 } from './base64.js';
import { describePixel, showDetails } from './details.js';
import { byId } from './dom.js';
import { encodePng } from './png.js';
import { Viewport } from './viewport.js';

/** A picture that comes sooner than this, in milliseconds, is not announced. */
const PATIENCE = 300;
const ZOOM_STEP = 2;

/** How long, in milliseconds, a saved picture is kept for the browser to fetch. */
const DOWNLOAD_LIFETIME = 60000;

const stage = byId('stage');
const canvas = byId('canvas', HTMLCanvasElement);
const picker = byId('picker', HTMLInputElement);
const fileList = byId('files', HTMLSelectElement);
const displayList = byId('display', HTMLSelectElement);
const channelList = byId('channel', HTMLSelectElement);
const noDataField = byId('no-data', HTMLInputElement);
const frameSlider = byId('frame', HTMLInputElement);

const workerUrl = URL.createObjectURL(new Blob([byId('worker').textContent ?? ''], { type: 'text/javascript' }));
const client = new Client(() => new Worker(workerUrl));
const viewport = new Viewport(stage, canvas, () => {
  byId('zoom').textContent = `${Math.round((100 * viewport.zoom) / (current?.shown.scale ?? 1))}%`;
});

/** @type {File[]} */
const files = [];
/** @type {(Job & { file: File }) | undefined} */
let wanted;
/** @type {{ job: Job & { file: File }, shown: Shown } | undefined} */
let current;
let busy = false;
/** @type {PointerEvent | undefined} */
let pointer;

/** @param {Iterable<File>} added */
function addFiles(added) {
  const first = files.length;
  for (const file of added) {
    files.push(file);
    fileList.add(new Option(file.name));
  }
  fileList.hidden = files.length < 2;
  selectFile(first);
}

/** @param {number} index */
function selectFile(index) {
  if (!files[index]) {
    return;
  }
  fileList.selectedIndex = index;
  displayList.value = 'auto';
  wanted = { key: index, file: files[index], frame: 0, display: 'auto', withSamples: true };
  if (busy) {
    // A large file must not hold up the next.
    client.stop(new Error('another file was chosen'));
  }
  change({});
}

/**
 * Shows the file in another way. Changes that come faster than the decoder are skipped, down to the last.
 *
 * @param {Partial<Omit<Job, 'file'>>} changes
 */
async function change(changes) {
  wanted &&= { ...wanted, ...changes };
  if (busy || !wanted) {
    return;
  }
  busy = true;
  stage.ariaBusy = 'true';
  for (let job; job !== wanted; ) {
    job = wanted;
    const notice = setTimeout(say, PATIENCE, `Decoding ${job.file.name}…`);
    try {
      present(job, await client.show(job));
    } catch (thrown) {
      if (job.key === wanted.key) {
        fail(job, thrown);
      }
    }
    clearTimeout(notice);
  }
  busy = false;
  stage.ariaBusy = 'false';
}

/**
 * @param {Job & { file: File }} job
 * @param {Shown} shown
 */
function present(job, shown) {
  const isNew = current?.job.key !== job.key;
  const { frames, channels } = shown.frame;
  current = { job, shown };
  draw(canvas, shown);
  canvas.ariaLabel = job.file.name;
  document.title = `${job.file.name} – Intarsia`;
  showDetails(job.file, shown);
  reveal(true);
  say('');

  displayList.options[0].text = job.display === 'auto' ? `auto: ${shown.style.display}` : 'auto';
  byId('channel-field').hidden = channels === 1 || shown.style.display === 'picture';
  byId('no-data-field').hidden = shown.style.display === 'picture';
  noDataField.value = shown.style.noData;
  byId('frame-field').hidden = frames === 1;
  byId('frame-number').textContent = `${job.frame} of 0–${frames - 1}`;
  if (isNew) {
    channelList.replaceChildren(...Array.from({ length: channels }, (_, channel) => new Option(String(channel))));
    frameSlider.max = String(frames - 1);
    frameSlider.valueAsNumber = job.frame;
    viewport.fit();
  }
  showPointer();
}

/**
 * The slider stays if the file is the same, since the other frames of a damaged stack may be whole.
 *
 * @param {Job & { file: File }} job
 * @param {unknown} thrown
 */
function fail(job, thrown) {
  if (current?.job.key !== job.key) {
    current = undefined;
    byId('frame-field').hidden = true;
  }
  reveal(false);
  showPointer();
  say(`${job.file.name}: ${reasonOf(thrown)}`, true);
}

/** @param {boolean} visible */
function reveal(visible) {
  canvas.hidden = byId('details').hidden = byId('tools', HTMLFieldSetElement).disabled = !visible;
}

/** @param {string} text */
function say(text, failure = false) {
  byId('message').textContent = text;
  byId('message').classList.toggle('failure', failure);
}

function showPointer() {
  const place = pointer && !canvas.hidden && viewport.pixelAt(pointer);
  byId('pointer').textContent = place && current ? describePixel(current.shown, place) : '';
}

/** @param {number} count */
function stepFrame(count) {
  if (current && current.job.key === wanted?.key) {
    frameSlider.stepUp(count);
    change({ frame: frameSlider.valueAsNumber });
  }
}

async function save() {
  if (!current) {
    return;
  }
  const { job, shown } = current;
  const link = document.createElement('a');
  link.href = URL.createObjectURL(await encodePng(shown.rgba, shown.frame.width));
  link.download = `${job.file.name.replace(/\.ita$/i, '')}${shown.frame.frames > 1 ? `-${job.frame}` : ''}.png`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_LIFETIME);
}

const zoomIn = () => viewport.zoomBy(ZOOM_STEP);
const zoomOut = () => viewport.zoomBy(1 / ZOOM_STEP);
const fit = () => viewport.fit();
const actualSize = () => viewport.zoomBy((current?.shown.scale ?? 1) / viewport.zoom);

/** @type {Record<string, (() => void) | undefined>} */
const KEYS = {
  '+': zoomIn,
  '=': zoomIn,
  '-': zoomOut,
  0: fit,
  1: actualSize,
  ArrowRight: () => stepFrame(1),
  ArrowLeft: () => stepFrame(-1),
  ArrowDown: () => selectFile(fileList.selectedIndex + 1),
  ArrowUp: () => selectFile(fileList.selectedIndex - 1),
};

byId('open').onclick = () => picker.click();
byId('zoom-in').onclick = zoomIn;
byId('zoom-out').onclick = zoomOut;
byId('fit').onclick = fit;
byId('actual').onclick = actualSize;
byId('save').onclick = save;
picker.onchange = () => {
  addFiles([...(picker.files ?? [])]);
  picker.value = '';
};
fileList.onchange = () => selectFile(fileList.selectedIndex);
displayList.onchange = () => change({ display: /** @type {Job['display']} */ (displayList.value) });
channelList.onchange = () => change({ channel: channelList.selectedIndex });
noDataField.onchange = () => change({ noData: noDataField.value });
frameSlider.oninput = () => stepFrame(0);

for (const type of /** @type {const} */ (['pointerdown', 'pointermove', 'pointerleave'])) {
  stage.addEventListener(type, (event) => {
    pointer = type === 'pointerleave' && event.pointerType !== 'touch' ? undefined : event;
    showPointer();
  });
}

addEventListener('keydown', (event) => {
  const inField = event.target instanceof HTMLInputElement || event.target instanceof HTMLSelectElement;
  const action = KEYS[event.key];
  if (action && !inField && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    action();
  }
});
addEventListener('dragover', (event) => {
  event.preventDefault();
  document.body.classList.add('dropping');
});
addEventListener('dragleave', () => document.body.classList.remove('dropping'));
addEventListener('drop', (event) => {
  event.preventDefault();
  document.body.classList.remove('dropping');
  addFiles([...(event.dataTransfer?.files ?? [])]);
});

client.start();
// `intarsia view` puts a name and a file here, each in Base64, with a comma between.
const [embeddedName, embeddedBytes] = (byId('embedded').textContent ?? '').split(',');
if (embeddedBytes !== undefined) {
  addFiles([new File([fromBase64(embeddedBytes)], new TextDecoder().decode(fromBase64(embeddedName)))]);
}
