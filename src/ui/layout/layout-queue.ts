import { cycle } from '../../foundation/diagnostics/catalogue.js';
import { report } from '../../foundation/diagnostics/report.js';
import type { Size } from '../../foundation/geometry.js';
import { guard } from '../../foundation/guard.js';
import type { FrameworkElement } from '../tree/framework-element.js';
import type { LayoutBox } from './layout-box.js';

/** A change climbs one level a round, so this leaves room for the deepest tree to settle several times. */
const MAX_ROUNDS = 2000;

/**
 * The layout work that one window has waiting. A box is laid out again in the room that it last had, and its
 * parent follows only if its desired size changed, so a change costs work along its own path alone.
 */
export class LayoutQueue {
  isRunning = false;
  #toMeasure: LayoutBox[] = [];
  #toArrange: LayoutBox[] = [];
  /** Elements with a SizeChanged handler, and the size that it last heard of. */
  #resized = new Map<FrameworkElement, Size>();
  readonly #wake: () => void;

  constructor(wake: () => void) {
    this.#wake = wake;
  }

  get isEmpty(): boolean {
    return !this.#toMeasure.length && !this.#toArrange.length && !this.#resized.size;
  }

  queueMeasure(box: LayoutBox): void {
    this.#toMeasure.push(box);
    this.#wake();
  }

  queueArrange(box: LayoutBox): void {
    this.#toArrange.push(box);
    this.#wake();
  }

  queueSizeChanged(element: FrameworkElement, previous: Size): void {
    if (!this.#resized.has(element)) this.#resized.set(element, previous);
    this.#wake();
  }

  /** Measures, arranges and raises SizeChanged until nothing is left; or only measures. */
  run(measureOnly = false): void {
    if (this.isRunning) return;
    this.isRunning = true;
    for (let round = 0; measureOnly ? this.#toMeasure.length : !this.isEmpty; round++) {
      if (round === MAX_ROUNDS) this.#giveUp();
      else if (this.#toMeasure.length) this.#measure();
      else if (this.#toArrange.length) this.#arrange();
      else this.#raiseSizeChanged();
    }
    this.isRunning = false;
  }

  #measure(): void {
    for (const box of outermostFirst(this.#toMeasure.splice(0))) {
      const { available } = box;
      if (available && box.needsMeasure) guard(() => box.measure(available));
    }
  }

  #arrange(): void {
    for (const box of outermostFirst(this.#toArrange.splice(0))) {
      const { slot } = box;
      if (slot && box.needsArrange) guard(() => box.arrange(slot));
    }
  }

  #raiseSizeChanged(): void {
    const resized = this.#resized;
    this.#resized = new Map();
    resized.forEach((previous, element) => element.$raiseSizeChanged(previous));
  }

  #giveUp(): void {
    const boxes = [...this.#toMeasure.splice(0), ...this.#toArrange.splice(0)];
    const elements = new Set([...boxes.map((box) => box.element), ...this.#resized.keys()]);
    for (const box of boxes) box.needsMeasure = box.needsArrange = false;
    this.#resized.clear();
    const names = [...elements].slice(0, 4).map((element) => element.$label);
    report(cycle({ kind: 'layout', chain: `${names.join(', ')} never settles on a size` }));
  }
}

function outermostFirst(boxes: LayoutBox[]): LayoutBox[] {
  return boxes.filter(({ element }) => element.$root).sort((a, b) => a.element.$depth - b.element.$depth);
}
