import type { Gate } from '../../ui/binding/compiled-binding.js';
import { requestUpdate } from '../../ui/tree/frame-loop.js';

/** A later phase waits no more frames than this. */
const LAST_PHASE = 25;

/** Holds back a binding that has an `x:Phase`, for that many frames after a list gives its template a new item. */
export class PhaseGate implements Gate {
  readonly #frames: number;
  readonly #opened: () => void;
  #item: unknown;
  #framesLeft = 0;

  constructor(phase: number, opened: () => void) {
    this.#frames = Math.min(phase, LAST_PHASE);
    this.#opened = opened;
  }

  holds(item: unknown): boolean {
    if (item !== this.#item) {
      this.#framesLeft = this.#frames;
      requestUpdate(this.#tick);
    }
    this.#item = item;
    return this.#framesLeft > 0;
  }

  readonly #tick = (): void => {
    if (--this.#framesLeft > 0) requestUpdate(this.#tick);
    else this.#opened();
  };
}
