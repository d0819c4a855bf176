/**
 * The longest that a panel gets. Chromium caps an element near 33 million device pixels, and places things
 * less exactly well before that.
 */
export const MAX_EXTENT = 5_000_000;
/** This much at each end of a longer list keeps its true size, so that the ends are reached smoothly. */
const EDGE = 500_000;

/** Maps a distance along the whole content to one along the panel, which is shorter if the content is huge. */
export class ScrollScale {
  /** The length of the stretch between the edges, in the content and in the panel. */
  readonly #middle: number;
  readonly #squeezed: number;

  constructor(contentLength: number) {
    this.#middle = Math.max(contentLength, MAX_EXTENT) - 2 * EDGE;
    this.#squeezed = MAX_EXTENT - 2 * EDGE;
  }

  toPanel(distance: number): number {
    return rescale(distance, this.#middle, this.#squeezed);
  }

  toContent(distance: number): number {
    return rescale(distance, this.#squeezed, this.#middle);
  }
}

function rescale(distance: number, from: number, to: number): number {
  if (distance <= EDGE || from === to) return distance;
  return distance >= EDGE + from ? distance - from + to : EDGE + ((distance - EDGE) * to) / from;
}
