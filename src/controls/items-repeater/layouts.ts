import { enumeration } from '../../foundation/enumeration.js';
import { Signal } from '../../foundation/signal.js';
import { define, property } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import { atLeast, Int32 } from '../../properties/value-type.js';
import { Orientation } from '../../ui/layout/alignment.js';

export const UniformGridLayoutItemsStretch = enumeration(
  'UniformGridLayoutItemsStretch',
  'None',
  'Fill',
  'Uniform',
);
export type UniformGridLayoutItemsStretch = keyof typeof UniformGridLayoutItemsStretch;

/** How an ItemsRepeater places its elements. It has no state, so repeaters can share one. */
export abstract class Layout extends define('Layout', DependencyObject) {
  readonly $changed = new Signal();

  protected override $onChanged(): void {
    this.$changed.notify();
  }
}

export class StackLayout extends define('StackLayout', Layout, {
  orientation: property(Orientation, 'Vertical'),
  spacing: property(atLeast(0), 0),
}) {}

export class UniformGridLayout extends define('UniformGridLayout', Layout, {
  /** The direction that a line fills in. */
  orientation: property(Orientation, 'Horizontal'),
  /** Where it is not set, every cell takes the size of the first item. */
  minItemWidth: property(atLeast(0), 0),
  minItemHeight: property(atLeast(0), 0),
  minRowSpacing: property(atLeast(0), 0),
  minColumnSpacing: property(atLeast(0), 0),
  maximumRowsOrColumns: property(Int32, -1),
  /** Fill widens the cells to use a whole line. Uniform also keeps their shape. */
  itemsStretch: property(UniformGridLayoutItemsStretch, 'None'),
}) {}
