import { enumeration } from '../../foundation/enumeration.js';
import { type Point, Rect } from '../../foundation/geometry.js';
import { define, event, property } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import type { RoutedEventArgs } from '../../ui/input/input-events.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { requestUpdate } from '../../ui/tree/frame-loop.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';
import { ContentControl } from '../content-control/content-control.js';
import { placeBeside, wishOf } from '../popup/placement.js';
import { Popup } from '../popup/popup.js';
import defaultStyle from './tool-tip.xaml.js';

export const PlacementMode = enumeration('PlacementMode', 'Bottom', 'Left', 'Mouse', 'Right', 'Top');
export type PlacementMode = keyof typeof PlacementMode;

const members = {
  isOpen: property(Boolean, false),
  placement: property(PlacementMode, 'Top'),
  placementTarget: property(FrameworkElement, null),
  /** The part of the target to keep clear of. */
  placementRect: property(Rect, null),
  /** The distance from a target to the left or right. */
  horizontalOffset: property(Number, 0),
  /** The distance from a target above or below. */
  verticalOffset: property(Number, 0),
  opened: event<RoutedEventArgs>(),
  closed: event<RoutedEventArgs>(),
};

/** What ToolTipService knows of a tip's element. The tip's own properties come first. */
export interface TipSite {
  readonly target: FrameworkElement;
  readonly placement: PlacementMode | undefined;
  /** Where the pointer is on the target, if that is what opens the tip. */
  readonly pointer: Point | undefined;
}

const GAP = 8;
const GAP_FROM_POINTER = 20;

/** A note about an element. `ToolTipService.ToolTip` gives it one. */
export class ToolTip extends define('ToolTip', ContentControl, members) {
  $site: (() => TipSite) | undefined;
  #popup: Popup | undefined;

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  override $describe(): Attributes {
    return { ...super.$describe(), role: 'tooltip' };
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property !== members.isOpen) return;
    if (this.#popup && !newValue) this.#popup.isOpen = false;
    // Markup opens it before it has an element, or that has a window.
    if (newValue && !this.#open()) requestUpdate(() => this.isOpen && !this.#open() && this.#noteClosed());
  }

  /** Tells whether there was anywhere to open. */
  #open(): boolean {
    const site = this.$site?.();
    const target = this.placementTarget ?? site?.target;
    if (!target?.$root || (this.$parent && !this.#popup)) return false;
    const asked = this.$store.has(members.placement) ? this.placement : site?.placement;
    const followsPointer = (asked ?? 'Mouse') === 'Mouse' && target === site?.target && !this.placementRect;
    const pointer = followsPointer ? site.pointer : undefined;
    const side = asked === 'Mouse' ? 'BottomEdgeAlignedLeft' : (asked ?? 'Top');
    const offset = side === 'Left' || side === 'Right' ? this.horizontalOffset : this.verticalOffset;
    const wish = wishOf(side, offset || (pointer ? GAP_FROM_POINTER : GAP));
    const popup = (this.#popup ??= this.#makePopup());
    popup.placementTarget = target;
    popup.$behavior.targetPart = this.placementRect ?? (pointer && new Rect(pointer.x, pointer.y));
    popup.$behavior.place = (beside, desired, screen) => placeBeside(beside, desired, screen, wish).rect;
    popup.isOpen = true;
    return true;
  }

  #makePopup(): Popup {
    const popup = new Popup();
    popup.child = this;
    popup.allowFocusOnInteraction = false;
    Object.assign(popup.$behavior, { hasShadow: true, closesOnEscape: true });
    popup.opened.add(() => this.$raise(members.opened, { originalSource: this }));
    popup.closed.add(() => {
      this.#noteClosed();
      this.$raise(members.closed, { originalSource: this });
    });
    return popup;
  }

  #noteClosed(): void {
    this.$setCurrent(members.isOpen, false);
  }
}
