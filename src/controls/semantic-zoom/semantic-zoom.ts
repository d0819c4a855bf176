import { guard } from '../../foundation/guard.js';
import { define, event, property } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import {
  type KeyRoutedEventArgs,
  type PointerRoutedEventArgs,
  VirtualKeyModifiers,
} from '../../ui/input/input-events.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { VisualStateManager } from '../../ui/states/visual-state-manager.js';
import { Control } from '../../ui/templates/control.js';
import { UIElement } from '../../ui/tree/ui-element.js';
import { ButtonBase } from '../button/button-base.js';
import { ListViewBase } from '../list-view/list-view-base.js';
import { listenForPinches } from './pinch.js';
import { type ISemanticZoomInformation, SemanticZoomLocation } from './semantic-zoom-information.js';
import defaultStyle from './semantic-zoom.xaml.js';

export interface SemanticZoomViewChangedEventArgs {
  readonly isSourceZoomedInView: boolean;
  sourceItem: SemanticZoomLocation;
  /** A handler of ViewChangeStarted may choose another. */
  destinationItem: SemanticZoomLocation;
}

type View = UIElement & ISemanticZoomInformation;

const members = {
  zoomedInView: property(UIElement, null),
  zoomedOutView: property(UIElement, null),
  isZoomedInViewActive: property(Boolean, true),
  canChangeViews: property(Boolean, true),
  isZoomOutButtonEnabled: property(Boolean, false),
  viewChangeStarted: event<SemanticZoomViewChangedEventArgs>(),
  viewChangeCompleted: event<SemanticZoomViewChangedEventArgs>(),
};
const OWN: readonly unknown[] = Object.values(members);

/** Switches between a list and a summary of it, such as its groups, and keeps the user's place. */
export class SemanticZoom extends define('SemanticZoom', Control, members) {
  static readonly contentPropertyName: string = 'ZoomedInView';

  #showsZoomedIn = true;

  toggleActiveView(): void {
    this.#zoom(!this.isZoomedInViewActive);
  }

  protected override onApplyTemplate(): void {
    this.$part('ZoomOutButton', ButtonBase)?.click.add(() => this.#zoom(false));
  }

  protected override onKeyDown(args: KeyRoutedEventArgs): void {
    const isIn = { '+': true, '=': true, '-': false }[args.$text ?? ''];
    const isControl = args.keyModifiers & (VirtualKeyModifiers.Control | VirtualKeyModifiers.Windows);
    if (isIn === undefined || !isControl || !this.canChangeViews) return;
    args.handled = true;
    this.#zoom(isIn);
  }

  protected override onPointerWheelChanged(args: PointerRoutedEventArgs): void {
    if (!(args.keyModifiers & VirtualKeyModifiers.Control) || !this.canChangeViews) return;
    args.handled = true;
    this.#zoom(args.getCurrentPoint(null).properties.mouseWheelDelta > 0);
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  override $setUpNode(node: HTMLElement): void {
    listenForPinches(node, (isSpread) => this.#zoom(isSpread));
  }

  protected override $updateStates(useTransitions = true): void {
    const isIn = this.#showsZoomedIn;
    this.$showPart('ZoomedInPresenter', isIn);
    this.$showPart('ZoomedOutPresenter', !isIn);
    this.$showPart('ZoomOutButton', isIn && this.isZoomOutButtonEnabled && this.canChangeViews);
    VisualStateManager.goToState(this, isIn ? 'ZoomInView' : 'ZoomOutView', useTransitions);
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (oldValue instanceof UIElement && OWN.includes(property)) (oldValue as View).semanticZoomOwner = null;
    if (property === members.isZoomedInViewActive && this.$root) this.#changeView();
    else if (OWN.includes(property)) this.#showActive();
  }

  #zoom(isIn: boolean): void {
    if (this.canChangeViews && this.zoomedInView && this.zoomedOutView)
      this.$setCurrent(members.isZoomedInViewActive, isIn);
  }

  #showActive(): void {
    this.#showsZoomedIn = this.isZoomedInViewActive;
    [this.zoomedOutView, this.zoomedInView].forEach((view: View | null, index) => {
      if (!view) return;
      view.semanticZoomOwner = this;
      view.isZoomedInView = index === 1;
      view.isActiveView = view.isZoomedInView === this.#showsZoomedIn;
    });
    this.$updateStates();
  }

  #changeView(): void {
    const isSourceZoomedInView = this.#showsZoomedIn;
    const views: (View | null)[] = [this.zoomedInView, this.zoomedOutView];
    const [from, to] = isSourceZoomedInView ? views : views.toReversed();
    const [sourceItem, destinationItem] = [new SemanticZoomLocation(), new SemanticZoomLocation()];
    const args = { isSourceZoomedInView, sourceItem, destinationItem };
    const hadFocus = this.$contains(this.$root?.$focus.focused);
    guard(() => {
      for (const view of views) view?.initializeViewChange?.();
      from?.startViewChangeFrom?.(sourceItem, destinationItem);
      to?.startViewChangeTo?.(sourceItem, destinationItem);
    });
    this.$raise(members.viewChangeStarted, args);
    this.#showActive();
    this.updateLayout();
    guard(() => {
      to?.makeVisible?.(args.destinationItem);
      if (hadFocus)
        (to instanceof ListViewBase ? (to.$zooming.containerAt(args.destinationItem) ?? to) : to)?.focus();
      from?.completeViewChangeFrom?.(args.sourceItem, args.destinationItem);
      to?.completeViewChangeTo?.(args.sourceItem, args.destinationItem);
      for (const view of views) view?.completeViewChange?.();
    });
    this.$raise(members.viewChangeCompleted, args);
  }
}
