/** How samples become colours: as they are, a colour for each label, or along a colour scale. */
export type Display = 'auto' | 'picture' | 'labels' | 'scale';

/** `<intarsia-image>`. It fires `load` when it shows its picture, and an `ErrorEvent` named `error` when it cannot. */
export class IntarsiaImage extends HTMLElement {
  src: string;
  alt: string;
  frame: number;
  display: Display;
  /** These are 0 until a picture is shown. */
  readonly naturalWidth: number;
  readonly naturalHeight: number;
  readonly frames: number;
}

declare global {
  interface HTMLElementTagNameMap {
    'intarsia-image': IntarsiaImage;
  }
}
