import { typeNameOf } from '../../foundation/names.js';
import { ValueError } from '../../foundation/numbers.js';
import {
  type NotifyCollectionChangedEventArgs,
  ObservableCollection,
} from '../../foundation/observable-collection.js';
import { UIElement } from '../tree/ui-element.js';

/** A panel's children. An element can be in only one place. */
export class UIElementCollection extends ObservableCollection<UIElement> {
  readonly #panel: UIElement;

  constructor(panel: UIElement) {
    super();
    this.#panel = panel;
  }

  protected override $admit(added: readonly UIElement[], removed: readonly UIElement[]): void {
    for (const child of added) {
      if (!(child instanceof UIElement)) {
        throw new ValueError(`${this.#panel.$label} holds elements, not ${typeNameOf(child)}.`);
      }
      if (!child.$parent || !removed.includes(child)) this.#panel.$checkChild(child);
    }
    if (added.length > 1 && new Set(added).size < added.length)
      throw new Error('An element can be added only once.');
  }

  protected override $edited(change: NotifyCollectionChangedEventArgs<UIElement>): void {
    const panel = this.#panel;
    panel.$children = this.$items;
    if (change.action === 'Move') return panel.$childrenChanged();
    for (const child of change.oldItems) panel.$releaseChild(child);
    for (const child of change.newItems) panel.$adoptChild(child);
  }
}
