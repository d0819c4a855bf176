import { clamp } from '../../foundation/numbers.js';

const MIN_THUMB = 24;
/** Left free at each end of the track. */
const GAP = 4;

/** A scroll bar that lies over the content, as Fluent's do. The browser's own would take room from it. */
export class ScrollIndicator {
  readonly track = document.createElement('div');
  readonly #thumb = this.track.appendChild(document.createElement('div'));
  readonly #scroller: HTMLElement;
  readonly #isVertical: boolean;
  #viewport = 0;
  #extent = 0;

  constructor(scroller: HTMLElement, isVertical: boolean) {
    this.#scroller = scroller;
    this.#isVertical = isVertical;
    this.track.className = isVertical ? 'bar vertical' : 'bar horizontal';
    this.track.onpointerdown = (event) => this.#press(event);
    // The focus stays where it is, and the wheel works over the bar as it does beside it.
    this.track.onmousedown = (event) => event.preventDefault();
    this.track.onwheel = ({ deltaX, deltaY }) => scroller.scrollBy(deltaX, deltaY);
  }

  update(isWanted: boolean, viewport: number, extent: number, offset: number): void {
    this.#viewport = viewport;
    this.#extent = extent;
    this.track.style.display = isWanted && extent > viewport ? '' : 'none';
    const start = GAP + (this.#travel * offset) / Math.max(1, extent - viewport);
    const [side, length] = this.#isVertical ? ['top', 'height'] : ['left', 'width'];
    this.#thumb.style.cssText = `${side}:${start}px;${length}:${this.#length}px`;
  }

  get #length(): number {
    const room = Math.max(0, this.#viewport - 2 * GAP);
    return clamp((room * this.#viewport) / Math.max(1, this.#extent), Math.min(MIN_THUMB, room), room);
  }

  get #travel(): number {
    return Math.max(1, this.#viewport - 2 * GAP - this.#length);
  }

  /** A press on the thumb drags it. One beside it turns a page. */
  #press(event: PointerEvent): void {
    event.stopPropagation();
    const [along, offset] = this.#isVertical
      ? (['offsetY', 'scrollTop'] as const)
      : (['offsetX', 'scrollLeft'] as const);
    const scroller = this.#scroller;
    const start = scroller[offset];
    const ratio = (this.#extent - this.#viewport) / this.#travel;
    const origin = event[along];
    const onThumb = origin - GAP - start / ratio;
    if (onThumb < 0 || onThumb > this.#length) {
      scroller[offset] += Math.sign(onThumb) * this.#viewport;
      return;
    }
    this.track.setPointerCapture(event.pointerId);
    this.track.onpointermove = (move) => (scroller[offset] = start + (move[along] - origin) * ratio);
    this.track.onlostpointercapture = () => (this.track.onpointermove = null);
  }
}
