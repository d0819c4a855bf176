import { enumeration } from '../../foundation/enumeration.js';
import { EMPTY_RECT, NO_SIZE, ORIGIN, Rect, Size } from '../../foundation/geometry.js';
import { define, event, property } from '../../properties/define.js';
import { type DependencyProperty, Flags } from '../../properties/dependency-property.js';
import { Layer } from '../../properties/value-store.js';
import { writeAttributes } from '../../ui/automation/dom-id.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import { findInTree } from '../../ui/resources/lookup.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { VisualStateManager } from '../../ui/states/visual-state-manager.js';
import { matrixBetween } from '../../ui/tree/coordinates.js';
import type { XamlRoot } from '../../ui/tree/xaml-root.js';
import { ButtonBase } from '../button/button-base.js';
import { ContentControl } from '../content-control/content-control.js';
import { LightDismissOverlayMode, Popup } from '../popup/popup.js';
import defaultStyle from './app-bar.xaml.js';

export const AppBarClosedDisplayMode = enumeration('AppBarClosedDisplayMode', 'Compact', 'Minimal', 'Hidden');
export type AppBarClosedDisplayMode = keyof typeof AppBarClosedDisplayMode;

const CLOSED_HEIGHTS = { Compact: 48, Minimal: 24, Hidden: 0 };

const members = {
  isOpen: property(Boolean, false, Flags.Measure | Flags.Paint),
  /** Keeps it open through Escape, a press outside, and its own commands. */
  isSticky: property(Boolean, false),
  closedDisplayMode: property(AppBarClosedDisplayMode, 'Minimal', Flags.Measure),
  lightDismissOverlayMode: property(LightDismissOverlayMode, 'Auto'),
  opening: event<null>(),
  opened: event<null>(),
  closing: event<null>(),
  closed: event<null>(),
};

/** A bar of commands. It takes the room of its closed size, and opens over what is beside it. */
export class AppBar extends define('AppBar', ContentControl, members) {
  protected $moreButton: ButtonBase | undefined;
  protected $opensUp = false;
  /** An empty light-dismiss popup, which the bar shows through. */
  #shield: Popup | undefined;

  /** One of its commands is about to run. */
  $commandRan(): void {
    if (!this.isSticky) this.$setCurrent(members.isOpen, false);
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  protected override onApplyTemplate(): void {
    const button = this.getTemplateChild('MoreButton') ?? this.getTemplateChild('ExpandButton');
    this.$moreButton = button instanceof ButtonBase ? button : undefined;
    this.$moreButton?.click.add(() => this.$setCurrent(members.isOpen, !this.isOpen));
    this.#syncSoon();
  }

  protected override measureOverride({ width, height }: Size): Size {
    const [root] = this.$children;
    const mode = this.closedDisplayMode;
    const themed = findInTree(this, `AppBarTheme${mode}Height`);
    const closedHeight = typeof themed === 'number' ? themed : CLOSED_HEIGHTS[mode];
    const shownHeight = Math.min(height, Math.max(closedHeight, this.minHeight, this.height || 0));
    root?.$box.measure(new Size(width, this.isOpen ? Infinity : shownHeight));
    return root ? new Size(root.desiredSize.width, closedHeight) : NO_SIZE;
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const box = this.$children[0]?.$box;
    const height = Math.max(finalSize.height, (this.isOpen && box?.desired.height) || 0);
    box?.arrange(new Rect(0, this.$opensUp ? finalSize.height - height : 0, finalSize.width, height));
    return finalSize;
  }

  protected override $updateStates(useTransitions = true): void {
    const open = this.$opensUp ? 'OpenUp' : 'OpenDown';
    for (const state of [
      this.isEnabled ? 'Normal' : 'Disabled',
      this.closedDisplayMode + (this.isOpen ? open : 'Closed'),
    ])
      VisualStateManager.goToState(this, state, useTransitions);
    if (this.$moreButton) writeAttributes(this.$moreButton, { 'aria-expanded': this.isOpen });
  }

  /** Brings what shows outside the layout into line with `isOpen`. It runs when the bar has been laid out. */
  protected $syncPopups(): void {
    const isShielded = this.isOpen && !this.isSticky && this.$root !== undefined && this.renderSize.width > 0;
    this.$store
      .claim(AppBar.tabFocusNavigationProperty, Layer.Animation)
      .set(isShielded ? 'Cycle' : undefined);
    if (!isShielded && !this.#shield) return;
    const shield = (this.#shield ??= new Popup());
    Object.assign(shield.$behavior, {
      takesFocus: false,
      passThrough: this.$children[0],
      place: () => EMPTY_RECT,
      dismiss: () => this.$setCurrent(members.isOpen, false),
    });
    shield.placementTarget = this;
    shield.lightDismissOverlayMode = this.lightDismissOverlayMode;
    shield.isLightDismissEnabled = true;
    shield.isOpen = isShielded;
  }

  override $describe(): Attributes {
    return { ...super.$describe(), role: 'toolbar' };
  }

  override $paint(): string {
    return this.isOpen ? 'z-index:1;' : '';
  }

  override $enter(root: XamlRoot): void {
    super.$enter(root);
    this.#syncSoon();
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property === members.isOpen) this.#toggled(newValue === true);
    else if (property === members.closedDisplayMode) this.$updateStates();
    else if (property === members.isSticky || property === AppBar.visibilityProperty) this.#syncSoon();
  }

  #toggled(isOpen: boolean): void {
    const [before, after] = isOpen ? (['opening', 'opened'] as const) : (['closing', 'closed'] as const);
    this.$raise(members[before], null);
    this.$updateStates();
    if (!this.isOpen) this.$syncPopups();
    this.#syncSoon();
    this.$root?.$afterPaint(() => {
      if (this.isOpen === isOpen) this.$raise(members[after], null);
    });
  }

  #syncSoon(): void {
    this.$root?.$afterPaint(() => {
      if (this.isOpen) this.#chooseDirection();
      this.$syncPopups();
    });
  }

  /** Downwards, unless that would leave the window and there is room above. */
  #chooseDirection(): void {
    const top = matrixBetween(this, null).transform(ORIGIN).y;
    const height = this.$children[0]?.desiredSize.height ?? 0;
    const below = (this.$root?.size.height ?? 0) - top;
    const isBottomBar = (this.$parent as { bottomAppBar?: unknown } | undefined)?.bottomAppBar === this;
    this.$opensUp = isBottomBar || (below < height && top > below);
    this.$updateStates();
    this.invalidateArrange();
  }
}
