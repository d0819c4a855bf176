import type { Size } from '../../foundation/geometry.js';
import { define } from '../../properties/define.js';
import type {
  KeyRoutedEventArgs,
  PointerRoutedEventArgs,
  TappedRoutedEventArgs,
} from '../../ui/input/input-events.js';
import { isFocusable } from '../../ui/input/tab-order.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import type { UIElement } from '../../ui/tree/ui-element.js';
import type { XamlRoot } from '../../ui/tree/xaml-root.js';
import { ItemsControl } from '../items-control/items-control.js';
import { MenuFlyoutItemBase } from './menu-flyout-item-base.js';
import defaultStyle from './menu-flyout-presenter.xaml.js';
import { isForTouch, itemForKey, markAsMenu } from './menu-navigation.js';

/** An item that opens a menu of its own. */
interface Branch {
  $expand(takesFocus: boolean): void;
  $collapse(): void;
}

/** How long the pointer rests on an item before sub-menus follow it, so that it can cut a corner. */
const HOVER_DELAY = 300;

/** One level of a menu. */
export class MenuFlyoutPresenter extends define('MenuFlyoutPresenter', ItemsControl) {
  #hovered: UIElement | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Gives all the items the same columns. */
  $lineUp(): void {
    const items = this.#items;
    const look = {
      hasChecks: items.some((item) => item.$isCheckable),
      hasIcons: items.some((item) => item.$icon),
      isForTouch: isForTouch(),
    };
    for (const item of items) item.$lineUp(look);
  }

  /** Closes the sub-menus of all items but one. */
  $collapseAllBut(kept: unknown): void {
    for (const item of this.#items) if (item !== kept) (item as Partial<Branch>).$collapse?.();
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  protected override arrangeOverride(finalSize: Size): Size {
    markAsMenu(this.itemsPanelRoot);
    return super.arrangeOverride(finalSize);
  }

  override $enter(root: XamlRoot): void {
    super.$enter(root);
    this.$lineUp();
  }

  override $leave(root: XamlRoot): void {
    this.#hover(undefined);
    super.$leave(root);
  }

  protected override onPointerMoved({ originalSource, pointer }: PointerRoutedEventArgs): void {
    if (pointer.pointerDeviceType !== 'Touch')
      this.#hover(this.#items.find((item) => item.$contains(originalSource as UIElement)));
  }

  protected override onPointerExited(): void {
    this.#hover(undefined);
  }

  /** Keeps the browser's own menu away. */
  protected override onRightTapped(args: TappedRoutedEventArgs): void {
    args.handled = true;
  }

  protected override onKeyDown(args: KeyRoutedEventArgs): void {
    const { key, originalSource } = args;
    const items = this.#items;
    const next =
      itemForKey(items, originalSource, key, ['Up', 'Down']) ??
      (args.keyModifiers ? undefined : this.#startingWith(key.replace(/^Number(Pad)?/, ''), originalSource));
    if (next) this.$collapseAllBut(undefined);
    if (key === 'Tab') items[0]?.$flyout?.hide();
    args.handled = next?.focus('Keyboard') ?? key === 'Tab';
  }

  get #items(): MenuFlyoutItemBase[] {
    return [...this.items].filter((item) => item instanceof MenuFlyoutItemBase);
  }

  #startingWith(letter: string, from: unknown): MenuFlyoutItemBase | undefined {
    if (letter.length !== 1) return undefined;
    const items = this.#items;
    const after = items.indexOf(from as MenuFlyoutItemBase) + 1;
    return [...items.slice(after), ...items.slice(0, after)].find(
      (item) => isFocusable(item) && item.$text.normalize('NFD').toUpperCase().startsWith(letter),
    );
  }

  #hover(item: UIElement | undefined): void {
    if (item === this.#hovered) return;
    this.#hovered = item;
    clearTimeout(this.#timer);
    if (!item) return;
    this.#timer = setTimeout(() => {
      this.$collapseAllBut(item);
      (item as Partial<Branch>).$expand?.(false);
    }, HOVER_DELAY);
  }
}
