const MOST_ZOOM = 128;
const LEAST_ZOOM = 1 / 256;

/** A wheel doubles the zoom in so many pixels; one that counts lines moves this many for each. */
const WHEEL_PER_OCTAVE = 300;
const WHEEL_PER_LINE = 32;

/** Zooms and pans a canvas on a stage, by wheel, drag and pinch. */
export class Viewport {
  /** Screen pixels for each of the canvas's. */
  zoom = 1;
  #left = 0;
  #top = 0;
  /** Until the user moves the picture, it follows the size of the window. */
  #fitted = true;
  /** @type {Map<number, [number, number]>} */
  #pointers = new Map();
  #stage;
  #canvas;
  #onChange;

  /**
   * @param {HTMLElement} stage
   * @param {HTMLCanvasElement} canvas
   * @param {() => void} onChange
   */
  constructor(stage, canvas, onChange) {
    this.#stage = stage;
    this.#canvas = canvas;
    this.#onChange = onChange;
    stage.addEventListener('wheel', (event) => this.#wheel(event), { passive: false });
    stage.onpointerdown = (event) => {
      if (event.button === 0) {
        stage.setPointerCapture(event.pointerId);
        this.#pointers.set(event.pointerId, this.#place(event));
      }
    };
    stage.addEventListener('pointermove', (event) => this.#drag(event));
    stage.onpointerup = stage.onpointercancel = (event) => this.#pointers.delete(event.pointerId);
    new ResizeObserver(() => this.#fitted && this.fit()).observe(stage);
  }

  fit() {
    const { clientWidth, clientHeight } = this.#stage;
    const { width, height } = this.#canvas;
    const most = Math.min(MOST_ZOOM, clientWidth / width, clientHeight / height);
    // A whole factor keeps every pixel the same size.
    this.zoom = Math.max(LEAST_ZOOM, most > 1 ? Math.floor(most) : most);
    this.#moveTo(Math.round((clientWidth - this.zoom * width) / 2), Math.round((clientHeight - this.zoom * height) / 2));
    this.#fitted = true;
  }

  /**
   * Zooms about a place on the stage.
   *
   * @param {number} factor
   */
  zoomBy(factor, [x, y] = [this.#stage.clientWidth / 2, this.#stage.clientHeight / 2]) {
    const change = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, this.zoom * factor)) / this.zoom;
    this.zoom *= change;
    this.#moveTo(x - (x - this.#left) * change, y - (y - this.#top) * change);
  }

  /**
   * The canvas's pixel under a pointer, if there is one.
   *
   * @param {MouseEvent} event
   */
  pixelAt(event) {
    const [across, down] = this.#place(event);
    const x = Math.floor((across - this.#left) / this.zoom);
    const y = Math.floor((down - this.#top) / this.zoom);
    return x >= 0 && y >= 0 && x < this.#canvas.width && y < this.#canvas.height ? { x, y } : null;
  }

  /** @param {WheelEvent} event */
  #wheel(event) {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_PER_LINE);
    this.zoomBy(2 ** (-pixels / WHEEL_PER_OCTAVE), this.#place(event));
  }

  /** @param {PointerEvent} event */
  #drag(event) {
    const before = this.#pointers.get(event.pointerId);
    if (!before) {
      return;
    }
    const now = this.#place(event);
    const other = [...this.#pointers.values()].find((place) => place !== before);
    this.#pointers.set(event.pointerId, now);
    if (other) {
      const gap = (/** @type {number[]} */ [x, y]) => Math.max(1, Math.hypot(x - other[0], y - other[1]));
      this.zoomBy(gap(now) / gap(before), other);
    } else {
      this.#moveTo(this.#left + now[0] - before[0], this.#top + now[1] - before[1]);
    }
  }

  /**
   * @param {MouseEvent} event
   * @returns {[number, number]}
   */
  #place(event) {
    const box = this.#stage.getBoundingClientRect();
    return [event.clientX - box.left, event.clientY - box.top];
  }

  /**
   * @param {number} left
   * @param {number} top
   */
  #moveTo(left, top) {
    this.#left = left;
    this.#top = top;
    this.#fitted = false;
    Object.assign(this.#canvas.style, {
      left: `${left}px`,
      top: `${top}px`,
      width: `${this.zoom * this.#canvas.width}px`,
      height: `${this.zoom * this.#canvas.height}px`,
      imageRendering: this.zoom >= 1 ? 'pixelated' : 'auto',
    });
    this.#onChange();
  }
}
