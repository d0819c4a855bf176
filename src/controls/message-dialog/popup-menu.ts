import { enumeration } from '../../foundation/enumeration.js';
import type { Point, Rect } from '../../foundation/geometry.js';
import { transformBounds } from '../../foundation/matrix.js';
import { ObservableCollection } from '../../foundation/observable-collection.js';
import { currentWindow } from '../../ui/hosting/windows.js';
import { matrixBetween } from '../../ui/tree/coordinates.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';
import { MenuFlyout } from '../menu-flyout/menu-flyout.js';
import { MenuFlyoutItem } from '../menu-flyout/menu-flyout-item.js';
import { MenuFlyoutSeparator } from '../menu-flyout/menu-flyout-separator.js';
import { choose, type UICommand, UICommandSeparator } from './ui-command.js';

export const Placement = enumeration('Placement', 'Default', 'Above', 'Below', 'Left', 'Right');
export type Placement = keyof typeof Placement;

const SIDES = { Default: 'Top', Above: 'Top', Below: 'Bottom', Left: 'Left', Right: 'Right' } as const;

/** A context menu made in code. Its methods resolve with the chosen command, or with null. */
export class PopupMenu {
  readonly commands = new ObservableCollection<UICommand>();

  /** Opens above a point of the window. */
  showAsync({ x, y }: Point): Promise<UICommand | null> {
    return this.showForSelectionAsync({ x, y, width: 0, height: 0 });
  }

  /** Opens beside a rectangle of the window. */
  async showForSelectionAsync(selection: Rect, placement: Placement = 'Default'): Promise<UICommand | null> {
    const target = currentWindow()?.content;
    if (!(target instanceof FrameworkElement))
      throw new Error('There is no window to show the PopupMenu in. Mount an element first.');
    const menu = new MenuFlyout();
    let chosen: UICommand | undefined;
    for (const command of this.commands) {
      if (command instanceof UICommandSeparator) {
        menu.items.add(new MenuFlyoutSeparator());
        continue;
      }
      const item = new MenuFlyoutItem();
      item.text = command.label;
      item.click.add(() => (chosen = command));
      menu.items.add(item);
    }
    const closed = new Promise((resolve) => menu.closed.add(resolve));
    const exclusionRect = transformBounds(matrixBetween(null, target), selection);
    menu.showAt(target, { exclusionRect, placement: SIDES[placement] });
    await closed;
    return choose(chosen);
  }
}
