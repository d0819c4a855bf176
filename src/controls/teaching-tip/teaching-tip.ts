import { enumeration } from '../../foundation/enumeration.js';
import { NO_SIZE, type Size } from '../../foundation/geometry.js';
import type { ICommand } from '../../foundation/command.js';
import { builtInLabel } from '../../foundation/localized.js';
import { NO_THICKNESS, Thickness } from '../../foundation/thickness.js';
import { define, event, property } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { objectType } from '../../properties/value-type.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { VisualStateManager } from '../../ui/states/visual-state-manager.js';
import type { Style } from '../../ui/styles/style.js';
import { requestUpdate } from '../../ui/tree/frame-loop.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';
import { UIElement } from '../../ui/tree/ui-element.js';
import { ButtonBase } from '../button/button-base.js';
import { ContentControl } from '../content-control/content-control.js';
import { type DeferrableEventArgs, raiseDeferrable } from '../../foundation/deferral.js';
import { IconSource } from '../icons/icon-sources.js';
import { liftIntoPopup } from '../popup/lift.js';
import { Popup } from '../popup/popup.js';
import defaultStyle from './teaching-tip.xaml.js';
import { placeAtTarget, placeOnScreen, TeachingTipPlacementMode } from './tip-placement.js';

export const TeachingTipCloseReason = enumeration(
  'TeachingTipCloseReason',
  'CloseButton',
  'LightDismiss',
  'Programmatic',
);
export type TeachingTipCloseReason = keyof typeof TeachingTipCloseReason;

export interface TeachingTipClosedEventArgs {
  readonly reason: TeachingTipCloseReason;
}

export interface TeachingTipClosingEventArgs extends DeferrableEventArgs, TeachingTipClosedEventArgs {}

const members = {
  isOpen: property(Boolean, false),
  title: property(String, ''),
  subtitle: property(String, ''),
  iconSource: property(IconSource, null),
  heroContent: property(UIElement, null),
  target: property(FrameworkElement, null),
  preferredPlacement: property(TeachingTipPlacementMode, 'Auto'),
  /** Room to keep between the tip and its target, or the screen's edge. */
  placementMargin: property(Thickness, NO_THICKNESS),
  isLightDismissEnabled: property(Boolean, false),
  actionButtonContent: property(Object, null),
  actionButtonStyle: property(objectType<Style>('Style'), null),
  actionButtonCommand: property(objectType<ICommand>('ICommand'), null),
  actionButtonCommandParameter: property(Object, null),
  /** With none, a tip that is not light-dismiss has a cross in its corner. */
  closeButtonContent: property(Object, null),
  closeButtonStyle: property(objectType<Style>('Style'), null),
  closeButtonCommand: property(objectType<ICommand>('ICommand'), null),
  closeButtonCommandParameter: property(Object, null),
  actionButtonClick: event<null>(),
  closeButtonClick: event<null>(),
  closing: event<TeachingTipClosingEventArgs>(),
  closed: event<TeachingTipClosedEventArgs>(),
};
const OWN: readonly unknown[] = /* @__PURE__ */ Object.values(members);

/** A note that stays until it is closed, beside a target or at an edge of the screen. It takes no room. */
export class TeachingTip extends define('TeachingTip', ContentControl, members) {
  readonly #popup = new Popup();
  /** Takes a tip that has no parent, such as one in a dictionary, into a window. */
  #carrier: Popup | undefined;
  #reason: TeachingTipCloseReason = 'Programmatic';

  constructor() {
    super();
    const popup = this.#popup;
    Object.assign(popup.$behavior, {
      hasShadow: true,
      closesOnEscape: true,
      dismiss: () => this.#close('LightDismiss'),
    });
    popup.$behavior.place = (target, size, screen) =>
      this.target
        ? placeAtTarget(this.preferredPlacement, target, size, screen, this.placementMargin)
        : placeOnScreen(this.preferredPlacement, size, screen, this.placementMargin);
    popup.closed.add(() => this.#closed());
  }

  override $describe(): Attributes | undefined {
    return this.isOpen
      ? { role: 'dialog', 'aria-label': this.title || this.subtitle || builtInLabel('Tip') }
      : undefined;
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  protected override onApplyTemplate(): void {
    liftIntoPopup(this.getTemplateChild('Container'), this.#popup);
    const onClick = (name: string, action: () => void) => {
      const button = this.getTemplateChild(name);
      if (button instanceof ButtonBase) button.click.add(action);
    };
    onClick('ActionButton', () => this.$raise(members.actionButtonClick, null));
    for (const name of ['CloseButton', 'AlternateCloseButton']) {
      onClick(name, () => {
        this.$raise(members.closeButtonClick, null);
        this.#close('CloseButton');
      });
    }
    this.#open();
  }

  protected override measureOverride(availableSize: Size): Size {
    super.measureOverride(availableSize);
    return NO_SIZE;
  }

  protected override $updateStates(useTransitions = true): void {
    const hasClose = this.closeButtonContent !== null;
    const buttons =
      this.actionButtonContent === null ? ['NoButtons', 'CloseButton'] : ['ActionButton', 'BothButtons'];
    const states = [
      `${buttons[Number(hasClose)]}Visible`,
      hasClose || this.isLightDismissEnabled ? 'FooterCloseButton' : 'HeaderCloseButton',
      this.iconSource ? 'Icon' : 'NoIcon',
      this.content === null ? 'NoContent' : 'Content',
      `${this.title ? 'Show' : 'Collapse'}TitleTextBlock`,
      `${this.subtitle ? 'Show' : 'Collapse'}SubtitleTextBlock`,
    ];
    for (const state of states) VisualStateManager.goToState(this, state, useTransitions);
    this.$invalidatePaint();
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (!OWN.includes(property) && property !== ContentControl.contentProperty) return;
    this.$updateStates();
    this.#popup.placementTarget = this.target;
    this.#popup.invalidateArrange();
    if (property !== members.isOpen) return;
    // Markup opens it before it has its parent.
    if (newValue) requestUpdate(() => this.#open());
    else if (this.#popup.isOpen) this.#askToClose();
  }

  #open(): void {
    if (!this.isOpen) return;
    if (this.#carrier ?? !(this.$parent ?? this.$owner)) {
      const carrier = (this.#carrier ??= new Popup());
      Object.assign(carrier, { child: this, placementTarget: this.target, isOpen: true });
      if (this.$root) this.applyTemplate();
    }
    this.#popup.isLightDismissEnabled = this.isLightDismissEnabled;
    if (this.#popup.$parent) this.#popup.isOpen = true;
  }

  #close(reason: TeachingTipCloseReason): void {
    this.#reason = reason;
    this.$setCurrent(members.isOpen, false);
  }

  #askToClose(): void {
    raiseDeferrable(
      (args) => this.$raise(members.closing, Object.assign(args, { reason: this.#reason })),
      (isCancelled) => {
        if (isCancelled) this.$setCurrent(members.isOpen, true);
        else if (!this.isOpen) this.#popup.isOpen = false;
        this.#reason = 'Programmatic';
      },
    );
  }

  #closed(): void {
    this.$setCurrent(members.isOpen, false);
    if (this.#carrier) this.#carrier.isOpen = false;
    this.$raise(members.closed, { reason: this.#reason });
  }
}
