/** @import { Display } from './element.js' */
/** @import { Shown } from './service.js' */
import { Client, draw } from './client.js';
import { reasonOf } from './error.js';

const MOST_WORKERS = 4;
const DISPLAYS = /** @type {const} */ (['auto', 'picture', 'labels', 'scale']);

const STYLE = `
  :host { display: inline-block; }
  :host([hidden]), [hidden] { display: none !important; }
  canvas { display: block; width: 100%; height: 100%; object-fit: contain; }`;

/** @type {Client[]} */
const clients = [];
let filesLoaded = 0;

function createWorker() {
  if (new URL(import.meta.url).origin === location.origin) {
    // Bundlers know a worker by this very form.
    return new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
  }
  // A worker must come from the page's origin, though it may import from another.
  const script = `import ${JSON.stringify(import.meta.resolve('./worker.js'))};`;
  return new Worker(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })), { type: 'module' });
}

/** Deals files out to the workers in turn. A file stays with its worker, which keeps it open for other frames. */
class Download {
  key = filesLoaded++;

  /** @param {string} src */
  constructor(src) {
    const workers = Math.max(1, Math.min(MOST_WORKERS, navigator.hardwareConcurrency - 1));
    this.client = clients[this.key % workers] ??= new Client(createWorker);
    this.client.start();
    this.file = fetch(src).then((response) =>
      response.ok ? response.blob() : Promise.reject(new Error(`the server answered ${response.status}`)),
    );
  }
}

// A page that is rendered on a server may import this where there is no DOM.
const Base = globalThis.HTMLElement ?? Object;

export class IntarsiaImage extends Base {
  static observedAttributes = ['src', 'alt', 'frame', 'display'];

  #canvas = document.createElement('canvas');
  #message = document.createElement('span');
  /** @type {Download | undefined} */
  #download;
  #size = [0, 0];
  #frames = 0;
  /** Counts the changes, so that a picture which was overtaken by another is not shown. */
  #version = 0;
  #busy = false;

  constructor() {
    super();
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLE);
    const root = this.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [sheet];
    root.append(this.#canvas, this.#message);
    this.#canvas.part = 'picture';
    this.#message.part = 'message';
    this.#present(null, '');
    this.#label();
  }

  get src() { return this.getAttribute('src') ?? ''; }
  set src(value) { this.setAttribute('src', value); }
  get alt() { return this.getAttribute('alt') ?? ''; }
  set alt(value) { this.setAttribute('alt', value); }
  get frame() { return Number(this.getAttribute('frame')); }
  set frame(value) { this.setAttribute('frame', String(value)); }
  /** @returns {Display} */
  get display() { return DISPLAYS.find((name) => name === this.getAttribute('display')) ?? 'auto'; }
  set display(value) { this.setAttribute('display', value); }
  get naturalWidth() { return this.#size[0]; }
  get naturalHeight() { return this.#size[1]; }
  get frames() { return this.#frames; }

  /** @param {string} name */
  attributeChangedCallback(name) {
    if (name === 'alt') {
      this.#label();
      return;
    }
    if (name === 'src') {
      this.#download = undefined;
    }
    this.#version++;
    if (!this.#busy) {
      this.#busy = true;
      queueMicrotask(() => this.#catchUp());
    }
  }

  /** As in an img, an empty alt marks a decoration. */
  #label() {
    this.#canvas.role = 'img';
    this.#canvas.ariaLabel = this.alt;
    this.#canvas.ariaHidden = String(this.getAttribute('alt') === '');
  }

  /** Changes that come faster than the decoder are skipped, down to the last. */
  async #catchUp() {
    for (let version; version !== this.#version; ) {
      version = this.#version;
      const outcome = await this.#decode().then((shown) => ({ shown }), (error) => ({ error }));
      if (version !== this.#version) {
        continue;
      }
      if ('error' in outcome) {
        const message = `${this.src}: ${reasonOf(outcome.error)}`;
        this.#present(null, this.alt ? `${this.alt} (${message})` : message);
        this.dispatchEvent(new ErrorEvent('error', { message, error: outcome.error }));
      } else {
        this.#present(outcome.shown, '');
        if (outcome.shown) {
          this.dispatchEvent(new Event('load'));
        }
      }
    }
    this.#busy = false;
  }

  async #decode() {
    if (!this.src) {
      return null;
    }
    const { key, client, file } = (this.#download ??= new Download(this.src));
    return client.show({ key, file: await file, frame: this.frame, display: this.display });
  }

  /**
   * @param {Shown | null} shown
   * @param {string} message
   */
  #present(shown, message) {
    this.#size = shown?.size ?? [0, 0];
    this.#frames = shown?.frame.frames ?? 0;
    this.#message.textContent = message;
    this.#canvas.hidden = !shown;
    if (shown) {
      draw(this.#canvas, shown);
      this.#canvas.style.imageRendering = shown.style.display === 'labels' ? 'pixelated' : '';
    }
  }
}

if (globalThis.customElements && !customElements.get('intarsia-image')) {
  customElements.define('intarsia-image', IntarsiaImage);
}
