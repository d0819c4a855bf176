import { type KeyRoutedEventArgs, VirtualKeyModifiers } from '../../ui/input/input-events.js';
import type { ItemsControl } from '../items-control/items-control.js';
import { isChoosable, readerOf, textOf } from './item-text.js';

/** After this many milliseconds, a key starts a new word. */
const PAUSE = 1000;

const plain = (text: string) =>
  /^[ -~]*$/.test(text) ? text.toLowerCase() : text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Finds the item whose text starts with what is being typed, whatever the letter case and accents. */
export class TypeAhead {
  #typed = '';
  #time = -Infinity;

  /** Undefined if the key types nothing, and -1 if no item matches. */
  find(
    control: ItemsControl,
    { $text = '', keyModifiers }: KeyRoutedEventArgs,
    from: number,
  ): number | undefined {
    const { Control, Menu, Shift } = VirtualKeyModifiers;
    const held = keyModifiers & ~Shift;
    const now = performance.now();
    const before = now - this.#time < PAUSE ? this.#typed : '';
    // Control with Alt is how Windows reports AltGr.
    const isShortcut = held !== 0 && held !== (Control | Menu);
    if ([...$text].length !== 1 || isShortcut || ($text === ' ' && !before)) {
      if ($text !== 'Shift') this.#typed = '';
      return undefined;
    }
    const letter = plain($text);
    const typed = (this.#typed = before + letter);
    this.#time = now;

    const { $items: items } = control.items;
    const read = readerOf(control.displayMemberPath);
    const search = (prefix: string, start: number) => {
      for (let offset = 0; offset < items.length; offset++) {
        const index = (start + offset) % items.length;
        const text = textOf(read(items[index])) || textOf(control.containerFromIndex(index)?.$children[0]);
        if (plain(text).startsWith(prefix) && isChoosable(items[index])) return index;
      }
      return -1;
    };
    // One letter typed again goes on to the next item that starts with it.
    const found = before ? search(typed, Math.max(0, from)) : -1;
    return found < 0 && !typed.replaceAll(letter, '') ? search(letter, from + 1) : found;
  }
}
