import type { TypedEvent } from '../../foundation/event.js';
import { listenWeakly } from '../../foundation/weak-listener.js';

/** A collection that has a current item, as the view of a CollectionViewSource does. */
interface View {
  /** True while its items change. The view then says for itself which is current. */
  readonly $isChanging?: boolean;
  readonly currentPosition: number;
  readonly currentChanged: TypedEvent<unknown, null>;
  moveCurrentToPosition(index: number): boolean;
}

interface Linked {
  readonly selectedIndex: number;
  readonly isSynchronizedWithCurrentItem: boolean | null;
  readonly $capacity: number;
  $selectOnly(index: number): void;
}

/** Keeps a single selection and the current item of its source the same. */
export class CurrentItemLink {
  readonly #selector: Linked;
  #view: View | undefined;
  #stop: (() => void) | undefined;

  constructor(selector: Linked) {
    this.#selector = selector;
  }

  /** A selection that is there already, or is awaited, wins over the current item. */
  follow(source: object | null, isAwaited = false): void {
    const hasCurrent =
      source && 'currentChanged' in source && this.#selector.isSynchronizedWithCurrentItem !== false;
    const view = hasCurrent ? (source as View) : undefined;
    if (view !== this.#view) {
      this.#stop?.();
      this.#view = view;
      this.#stop = view && listenWeakly(view.currentChanged, this, CurrentItemLink.#currentChanged);
    }
    if (isAwaited) return;
    if (this.#selector.selectedIndex < 0) CurrentItemLink.#currentChanged(this);
    else this.selectionChanged();
  }

  selectionChanged(): void {
    const { selectedIndex, $capacity } = this.#selector;
    if ($capacity === 1 && !this.#view?.$isChanging) this.#view?.moveCurrentToPosition(selectedIndex);
  }

  static #currentChanged(link: CurrentItemLink): void {
    if (link.#view && link.#selector.$capacity === 1) link.#selector.$selectOnly(link.#view.currentPosition);
  }
}
