import type { Point } from '../../foundation/geometry.js';
import { clamp } from '../../foundation/numbers.js';
import { Vector3 } from '../../foundation/vector.js';
import { define, property } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import type { PointerRoutedEventArgs } from '../../ui/input/input-events.js';
import { Panel } from '../../ui/panels/panel.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { UIElement } from '../../ui/tree/ui-element.js';
import type { XamlRoot } from '../../ui/tree/xaml-root.js';
import { AppBarButton } from '../app-bar-button/app-bar-button.js';
import { ContentControl } from '../content-control/content-control.js';
import defaultStyle from './swipe-control.xaml.js';
import { SwipeItem, SwipeItems } from './swipe-item.js';

const members = {
  /** Shown by a swipe to the right. */
  leftItems: property(SwipeItems, null),
  rightItems: property(SwipeItems, null),
};

const ITEM_WIDTH = 68;
/** How far a finger goes before it is swiping, and before that runs a command. */
const SLOP = 8;
const EXECUTE_DISTANCE = 100;

/** One is open at a time. */
let opened: SwipeControl | undefined;

/** Content that a finger or a pen slides aside, to reach the commands under it. */
export class SwipeControl extends define('SwipeControl', ContentControl, members) {
  /** How far the content is to the right. */
  #offset = 0;
  #shown: SwipeItems | null = null;
  #buttons: AppBarButton[] = [];
  #drag: { pointerId: number; start: Point; startOffset: number; isSwiping: boolean } | undefined;

  constructor() {
    super();
    // A button in the content has handled its press, but gives it up when the finger moves.
    this.addHandler(UIElement.pointerPressedEvent, (_, args) => this.#press(args), true);
    this.addHandler(UIElement.pointerMovedEvent, (_, args) => this.#move(args), true);
    this.addHandler(UIElement.pointerReleasedEvent, (_, args) => this.#release(args), true);
    this.addHandler(UIElement.pointerCanceledEvent, () => this.#drag && this.close(), true);
  }

  close(): void {
    this.#drag = undefined;
    this.#slideTo(0);
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  override get $overflow(): 'clips' {
    return 'clips';
  }

  override $paint(): string {
    return 'pointer-events:auto;overflow:clip;touch-action:pan-y;';
  }

  override $leave(root: XamlRoot): void {
    super.$leave(root);
    this.close();
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    // A list reuses its rows, and an open one must not pass to another item.
    const isStale = [members.leftItems, members.rightItems, SwipeControl.dataContextProperty];
    if (this.#offset && isStale.some((other) => other === property)) this.close();
  }

  #press(args: PointerRoutedEventArgs): void {
    const { pointerId, pointerDeviceType, position } = args.getCurrentPoint(this);
    if (opened !== this) opened?.close();
    if (this.#buttons.some((button) => button.$contains(args.originalSource as UIElement))) return;
    if (pointerDeviceType === 'Mouse') return this.close();
    this.#drag = { pointerId, start: position, startOffset: this.#offset, isSwiping: false };
    // A tap that closes it is not also a tap on the content.
    if (this.#offset) args.handled = this.capturePointer(args.pointer);
  }

  #move(args: PointerRoutedEventArgs): void {
    const { pointerId, position, isInContact } = args.getCurrentPoint(this);
    const drag = this.#drag;
    if (drag?.pointerId !== pointerId || !isInContact) return;
    const across = position.x - drag.start.x;
    const offset = clamp(
      drag.startOffset + across,
      -this.#reachOf(this.rightItems),
      this.#reachOf(this.leftItems),
    );
    const isSideways = Math.abs(across) > Math.max(SLOP, Math.abs(position.y - drag.start.y));
    drag.isSwiping ||= isSideways && offset !== drag.startOffset && this.capturePointer(args.pointer);
    if (drag.isSwiping) this.#slideTo(offset);
  }

  #release({ pointer }: PointerRoutedEventArgs): void {
    if (this.#drag?.pointerId !== pointer.pointerId) return;
    const reach = this.#reachOf(this.#shown);
    const isExecuting = this.#shown?.mode === 'Execute';
    const isFarEnough = Math.abs(this.#offset) > Math.min(reach / 2, isExecuting ? EXECUTE_DISTANCE : reach);
    if (!this.#drag.isSwiping || !isFarEnough) return this.close();
    this.#drag = undefined;
    this.#slideTo(Math.sign(this.#offset) * reach);
    const [button] = isExecuting ? this.#buttons : [];
    if (button?.isEnabled) button.$invoke();
    else if (button) this.close();
  }

  #reachOf(items: SwipeItems | null): number {
    if (!items?.count) return 0;
    return Math.min(items.mode === 'Execute' ? Infinity : items.count * ITEM_WIDTH, this.renderSize.width);
  }

  #slideTo(offset: number): void {
    const items = offset ? this[offset > 0 ? 'leftItems' : 'rightItems'] : null;
    this.#offset = offset;
    if (offset || opened === this) opened = offset ? this : undefined;
    this.$part('ContentRoot', UIElement)?.setValue(UIElement.translationProperty, new Vector3(offset, 0, 0));
    const panel = this.$part('SwipeContentStackPanel', Panel);
    if (!panel) return;
    if (items !== this.#shown) {
      const wanted = [...(items ?? [])].slice(0, items?.mode === 'Execute' ? 1 : undefined);
      this.#shown = items;
      this.#buttons = wanted.map((item) => this.#buttonFor(item));
      panel.children.clear();
      for (const button of this.#buttons) panel.children.add(button);
    }
    panel.horizontalAlignment = offset > 0 ? 'Left' : 'Right';
    for (const button of this.#buttons) button.width = Math.abs(offset) / this.#buttons.length;
  }

  #buttonFor(item: SwipeItem): AppBarButton {
    const { text, iconSource, background, foreground, command, commandParameter } = item;
    const button = new AppBarButton();
    const given = { label: text, icon: iconSource?.createIconElement(), background, foreground };
    // What is left out comes from the command, or from the theme.
    Object.assign(button, Object.fromEntries(Object.entries(given).filter(([, value]) => value)));
    Object.assign(button, { command, commandParameter });
    button.click.add(() => {
      item.$raise(SwipeItem.invokedEvent, { swipeControl: this });
      if (item.behaviorOnInvoked !== 'RemainOpen') this.close();
    });
    return button;
  }
}
