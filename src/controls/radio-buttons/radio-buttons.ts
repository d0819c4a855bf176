import { define, property } from '../../properties/define.js';
import { type DependencyProperty, Flags } from '../../properties/dependency-property.js';
import { atLeast, Int32 } from '../../properties/value-type.js';
import { isFocusable } from '../../ui/input/tab-order.js';
import { Grid } from '../../ui/panels/grid.js';
import { ColumnDefinition, RowDefinition } from '../../ui/panels/grid-definitions.js';
import { GridLength } from '../../ui/panels/grid-length.js';
import type { Panel } from '../../ui/panels/panel.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { VisualStateManager } from '../../ui/states/visual-state-manager.js';
import type { UIElement } from '../../ui/tree/ui-element.js';
import { headered, isHeaderProperty, showHeader } from '../header/header.js';
import { RadioButton } from '../radio-button/radio-button.js';
import { Selector } from '../selector/selector.js';
import defaultStyle from './radio-buttons.xaml.js';

const members = {
  ...headered,
  /** The items run down one column, then down the next. */
  maxColumns: property(atLeast(1, Int32), 1, Flags.Measure),
};

/** A labelled group of radio buttons, one for each item. Tab stops once in it. */
export class RadioButtons extends define('RadioButtons', Selector, members) {
  #label: Attributes = {};
  readonly #followed = new Map<UIElement, () => void>();

  protected override isItemItsOwnContainerOverride(item: unknown): boolean {
    return item instanceof RadioButton;
  }

  protected override getContainerForItemOverride(): UIElement {
    return new RadioButton();
  }

  protected override onApplyTemplate(): void {
    this.#label = showHeader(this);
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  /** Its containers are buttons, which take their own input. */
  $itemInvoked(): void {}

  override $showItemsIn(panel: Panel): void {
    super.$showItemsIn(panel);
    this.#place();
    panel.$tabChildren = () => {
      const stops = panel.$children.filter(isFocusable);
      const focused = stops.find((stop) => stop.$contains(this.$root?.$focus.focused));
      const stop = focused ?? stops.find((button) => (button as RadioButton).isChecked) ?? stops[0];
      return stop ? [stop] : [];
    };
  }

  override $containerShown(container: UIElement, index: number): void {
    if (!(container instanceof RadioButton)) return;
    if (container.isChecked) this.$selectOnly(index);
    else if (this.$selection.has(index)) container.$setCurrent(RadioButton.isCheckedProperty, true);
    const stop = container.$event(RadioButton.isCheckedProperty).add(() => {
      // When one button unchecks another, the new one is checked already.
      const buttons = [...this.#followed.keys()] as RadioButton[];
      const checked = container.isChecked ? container : buttons.find((button) => button.isChecked);
      if (checked) this.$selectOnly(this.indexFromContainer(checked));
      else if (this.$selection.has(this.indexFromContainer(container))) this.$selectOnly(-1);
    });
    this.#followed.set(container, stop);
  }

  override $containerCleared(container: UIElement, item: unknown): void {
    this.#followed.get(container)?.();
    this.#followed.delete(container);
    super.$containerCleared(container, item);
  }

  protected override $selectionPublished(): void {
    const chosen = this.containerFromIndex(this.$selection.first);
    // The chosen one goes first, so that there is never a moment with none.
    for (const button of [chosen, ...this.#followed.keys()]) {
      if (button instanceof RadioButton && button.isChecked !== (button === chosen))
        button.$setCurrent(RadioButton.isCheckedProperty, button === chosen);
    }
  }

  protected override onItemsChanged(): void {
    this.#place();
  }

  override $describe(): Attributes {
    return {
      ...super.$describe(),
      ...this.#label,
      role: 'radiogroup',
      'aria-disabled': !this.isEnabled || undefined,
    };
  }

  protected override $updateStates(useTransitions = true): void {
    VisualStateManager.goToState(this, this.isEnabled ? 'Normal' : 'Disabled', useTransitions);
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (isHeaderProperty(property)) this.#label = showHeader(this);
    if (property === members.maxColumns) this.#place();
  }

  /** Where the columns cannot be of one length, the first ones are longer by one. */
  #place(): void {
    const grid = this.itemsPanelRoot;
    if (!(grid instanceof Grid)) return;
    const buttons = [...grid.$children];
    grid.rowDefinitions.clear();
    grid.columnDefinitions.clear();
    for (let column = 0; buttons.length; column++) {
      grid.columnDefinitions.add(Object.assign(new ColumnDefinition(), { width: GridLength.auto }));
      buttons.splice(0, Math.ceil(buttons.length / (this.maxColumns - column))).forEach((button, row) => {
        if (!column) grid.rowDefinitions.add(Object.assign(new RowDefinition(), { height: GridLength.auto }));
        Grid.setRow(button, row);
        Grid.setColumn(button, column);
      });
    }
  }
}
