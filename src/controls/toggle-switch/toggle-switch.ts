import { guard } from '../../foundation/guard.js';
import { builtInLabel } from '../../foundation/localized.js';
import { Signal } from '../../foundation/signal.js';
import { define, event, property } from '../../properties/define.js';
import { type DependencyProperty, Flags } from '../../properties/dependency-property.js';
import { Layer } from '../../properties/value-store.js';
import { writeAttributes } from '../../ui/automation/dom-id.js';
import type {
  KeyRoutedEventArgs,
  PointerRoutedEventArgs,
  RoutedEventArgs,
} from '../../ui/input/input-events.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { VisualStateManager } from '../../ui/states/visual-state-manager.js';
import { Control } from '../../ui/templates/control.js';
import { DataTemplate } from '../../ui/templates/templates.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';
import { headered, isHeaderProperty, showHeader } from '../header/header.js';
import defaultStyle from './toggle-switch.xaml.js';

/** A press that has moved this far sideways is a drag, and ends on the side that it went to. */
const DRAG = 10;

const members = {
  ...headered,
  isOn: property(Boolean, false, Flags.Paint),
  onContent: property(Object, 'On'),
  onContentTemplate: property(DataTemplate, null),
  offContent: property(Object, 'Off'),
  offContentTemplate: property(DataTemplate, null),
  toggled: event<RoutedEventArgs>(),
};

/** Turns a setting on or off, by a tap, a drag or the space bar. */
export class ToggleSwitch extends define('ToggleSwitch', Control, members) {
  #press: { readonly pointerId: number; readonly x: number } | undefined;
  #label: Attributes = {};
  readonly #parts = new Signal();

  constructor() {
    super();
    this.$store.add(members.onContent, Layer.Default).value = builtInLabel('On');
    this.$store.add(members.offContent, Layer.Default).value = builtInLabel('Off');
    // Many templates have a Thumb over the switch, which handles the press.
    this.addHandler(Control.pointerPressedEvent, (_, args) => this.#pressed(args), true);
  }

  /** For the template: how far the knob is from where it is going, as a transition starts. */
  get templateSettings() {
    this.#parts.track();
    const widthOf = (name: string) => this.$part(name, FrameworkElement)?.actualWidth ?? 0;
    const travel = (widthOf('SwitchKnobBounds') || widthOf('OuterBorder')) - widthOf('SwitchKnob');
    return {
      knobOffToOnOffset: -travel,
      knobOnToOffOffset: travel,
      knobCurrentToOnOffset: this.isOn ? 0 : -travel,
      knobCurrentToOffOffset: this.isOn ? travel : 0,
    } as const;
  }

  protected onToggled(): void {}

  protected override onApplyTemplate(): void {
    this.#parts.notify();
    this.#label = showHeader(this);
    // Both words are always there, one of them unseen, and the role says the state already.
    for (const name of ['OnContentPresenter', 'OffContentPresenter']) {
      const part = this.$part(name, FrameworkElement);
      if (part) writeAttributes(part, { 'aria-hidden': true });
    }
  }

  #pressed(args: PointerRoutedEventArgs): void {
    const { position, properties, pointerId } = args.getCurrentPoint(this);
    if (this.#press || !properties.isLeftButtonPressed) return;
    args.handled = this.capturePointer(args.pointer);
    this.#press = { pointerId, x: position.x };
    this.$updateStates();
  }

  protected override onPointerReleased(args: PointerRoutedEventArgs): void {
    if (this.#press?.pointerId !== args.pointer.pointerId) return;
    args.handled = true;
    const moved = args.getCurrentPoint(this).position.x - this.#press.x;
    if (Math.abs(moved) >= DRAG) this.$setCurrent(members.isOn, moved > 0);
    else if (this.$isHovered) this.$invoke();
  }

  protected override onPointerCaptureLost(): void {
    this.#press = undefined;
    this.$updateStates();
  }

  protected override onKeyDown(args: KeyRoutedEventArgs): void {
    if (args.key !== 'Space' || args.originalSource !== this) return;
    args.handled = true;
    if (!args.keyStatus.wasKeyDown) this.$invoke();
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  override $invoke(): boolean {
    this.$setCurrent(members.isOn, !this.isOn);
    return true;
  }

  override $paint(): string {
    return 'touch-action:pan-y;';
  }

  override $describe(): Attributes {
    const words = this.isOn ? this.onContent : this.offContent;
    return {
      ...super.$describe(),
      ...this.#label,
      role: 'switch',
      'aria-label': typeof words === 'string' && !this.#label['aria-labelledby'] ? words : undefined,
      'aria-checked': this.isOn,
      'aria-disabled': !this.isEnabled || undefined,
    };
  }

  protected override $updateStates(useTransitions = true): void {
    const side = this.isOn ? 'On' : 'Off';
    for (const state of [this.$stateFor(this.#press ? 'Pressed' : undefined), side, `${side}Content`]) {
      VisualStateManager.goToState(this, state, useTransitions);
    }
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (isHeaderProperty(property)) this.#label = showHeader(this);
    if (property !== members.isOn) return;
    this.$updateStates();
    guard(() => this.onToggled());
    this.$raise(members.toggled, { originalSource: this });
  }
}
