import type { UIElement } from '../tree/ui-element.js';
import type { Pointer } from './input-events.js';

/** Which element each pressed pointer of a window belongs to. */
export class PointerCaptures {
  /** Set by the window's source of input, which has the means to act on a change. */
  onChange: ((pointerId: number, loser: UIElement | undefined) => void) | undefined;
  readonly #owners = new Map<number, UIElement>();

  ownerOf(pointerId: number): UIElement | undefined {
    return this.#owners.get(pointerId);
  }

  capture(element: UIElement, { pointerId, isInContact }: Pointer): boolean {
    const previous = this.#owners.get(pointerId);
    if (!isInContact || previous === element) return isInContact;
    this.#owners.set(pointerId, element);
    this.onChange?.(pointerId, previous);
    return true;
  }

  /** Releases one of the element's pointers, or all of them. */
  release(element: UIElement, pointer?: Pick<Pointer, 'pointerId'>): void {
    if (!this.#owners.size) return;
    for (const [pointerId, owner] of [...this.#owners]) {
      if (owner !== element || (pointer && pointer.pointerId !== pointerId)) continue;
      this.#owners.delete(pointerId);
      this.onChange?.(pointerId, element);
    }
  }
}
