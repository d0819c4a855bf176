import type { KeyRoutedEventArgs } from '../../ui/input/input-events.js';
import type { FrameworkElement } from '../../ui/tree/framework-element.js';
import { FlyoutBase } from '../flyout/flyout-base.js';

/** Opens a flyout below its button, unless it has a placement of its own. */
export function dropDown(flyout: FlyoutBase | null, button: FrameworkElement): void {
  flyout?.showAt(
    button,
    flyout.$store.has(FlyoutBase.placementProperty) ? {} : { placement: 'BottomEdgeAlignedLeft' },
  );
}

export function isDropDownKey({ key, keyStatus, keyModifiers }: KeyRoutedEventArgs): boolean {
  return keyStatus.isMenuKeyDown ? key === 'Down' : key === 'F4' && !keyModifiers;
}
