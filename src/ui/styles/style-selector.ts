import { define } from '../../properties/define.js';
import type { DependencyObject } from '../../properties/dependency-object.js';
import type { Style } from './style.js';

/** Chooses a style for each item's container. Override `selectStyleCore`. */
export class StyleSelector extends define('StyleSelector', Object) {
  selectStyle(item: unknown, container: DependencyObject): Style | null {
    return this.selectStyleCore(item, container) ?? null;
  }

  protected selectStyleCore(_item: unknown, _container: DependencyObject): Style | null | undefined {
    return null;
  }
}
