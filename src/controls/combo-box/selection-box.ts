import type { DataTemplate } from '../../ui/templates/templates.js';
import { UIElement } from '../../ui/tree/ui-element.js';
import type { ContentPresenter } from '../content-presenter/content-presenter.js';
import type { ItemsControl } from '../items-control/items-control.js';
import { ComboBoxItem } from './combo-box-item.js';

interface Shown {
  readonly content: unknown;
  readonly template: DataTemplate | null;
}

/** The part of a ComboBox that shows the selected item, or else the placeholder that its template put there. */
export class SelectionBox {
  readonly #changed: () => void;
  #presenter: ContentPresenter | undefined;
  #placeholder: unknown = null;
  #stops: (() => void)[] = [];

  /** `changed` is called when the selected ComboBoxItem gets other content. */
  constructor(changed: () => void) {
    this.#changed = changed;
  }

  attach(presenter: ContentPresenter | undefined): void {
    this.#presenter = presenter;
    this.#placeholder = presenter?.content ?? null;
  }

  show(owner: ItemsControl, selected: { readonly item: unknown } | undefined, isOpen: boolean): Shown {
    const item = selected?.item ?? null;
    const container = item instanceof ComboBoxItem ? item : undefined;
    for (const stop of this.#stops.splice(0)) stop();
    if (container) {
      const watched = [ComboBoxItem.contentProperty, ComboBoxItem.contentTemplateProperty];
      this.#stops = watched.map((property) => container.$event(property).add(this.#changed));
    }
    const presenter = this.#presenter;
    const content = container ? container.content : item;
    const isData = selected && !container && !(item instanceof UIElement);
    const template =
      (isData ? owner.$templateFor(item, presenter ?? owner) : container?.contentTemplate) ?? null;
    if (presenter) {
      // An element can be in only one place. While the list has it, the box keeps its size.
      const isLent = isOpen && content instanceof UIElement;
      presenter.minWidth = isLent ? presenter.renderSize.width : 0;
      presenter.minHeight = isLent ? presenter.renderSize.height : 0;
      presenter.contentTemplate = template;
      presenter.content = isLent ? null : selected ? content : this.#placeholder;
    }
    return { content, template };
  }
}
