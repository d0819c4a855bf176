import { define, property } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { NO_THICKNESS, Thickness } from '../../foundation/thickness.js';
import { Layer } from '../../properties/value-store.js';
import { Brush } from '../../ui/drawing/brush.js';
import type { Visual } from '../../ui/rendering/visual.js';
import { ContentPresenter } from '../content-presenter/content-presenter.js';
import { SelectorItem } from '../selector/selector-item.js';

const members = {
  contentMargin: property(Thickness, NO_THICKNESS),
  pointerOverBackground: property(Brush, null),
  pressedBackground: property(Brush, null),
  selectedBackground: property(Brush, null),
  selectedPointerOverBackground: property(Brush, null),
  selectedPressedBackground: property(Brush, null),
  pointerOverForeground: property(Brush, null),
  selectedForeground: property(Brush, null),
  disabledOpacity: property(Number, 0.55),
};
const MEMBERS: readonly DependencyProperty[] = Object.values(members);

/** A whole item template in one element, which takes a brush for each state in place of visual states. */
export class ListViewItemPresenter extends define('ListViewItemPresenter', ContentPresenter, members) {
  /** Called by the item whenever its state may have changed. */
  $showState(): void {
    const item = this.$scope?.templatedParent;
    if (!(item instanceof SelectorItem)) return;
    const { isSelected, isEnabled, $pointerState: pointer } = item;
    const fills = {
      '': [this.selectedBackground, null],
      PointerOver: [this.selectedPointerOverBackground, this.pointerOverBackground],
      Pressed: [this.selectedPressedBackground, this.pressedBackground],
    };
    const [selected, unselected] = fills[isEnabled ? pointer : ''];
    const fill = isSelected ? (selected ?? this.selectedBackground) : unselected;
    const text = isSelected ? this.selectedForeground : pointer ? this.pointerOverForeground : null;
    this.#overrule(ContentPresenter.backgroundProperty, fill ?? item.background);
    this.#overrule(ContentPresenter.foregroundProperty, text);
    this.#overrule(ContentPresenter.opacityProperty, isEnabled ? null : this.disabledOpacity);
    this.#overrule(
      ContentPresenter.paddingProperty,
      this.contentMargin === NO_THICKNESS ? null : this.contentMargin,
    );
  }

  /** An item can be clicked whether or not it has a background. */
  override $paint(visual: Visual): string {
    return `${super.$paint(visual)}pointer-events:auto;`;
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (MEMBERS.includes(property) && this.$root) this.$showState();
  }

  #overrule(property: DependencyProperty, value: unknown): void {
    this.$store.claim(property, Layer.VisualState).set(value ?? undefined);
  }
}
