import type { Size } from '../../foundation/geometry.js';
import { define, event, property } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { atLeast, Int32, objectType } from '../../properties/value-type.js';
import { idOf, writeAttributes } from '../../ui/automation/dom-id.js';
import type { PointerRoutedEventArgs } from '../../ui/input/input-events.js';
import type { Attributes, Visual } from '../../ui/rendering/visual.js';
import { VisualStateManager } from '../../ui/states/visual-state-manager.js';
import { Control } from '../../ui/templates/control.js';
import { selectionHighlightColor } from '../../ui/text/text-view.js';
import { UIElement } from '../../ui/tree/ui-element.js';
import { headered, showHeader } from '../header/header.js';
import { scrolling } from '../scroll-viewer/scroll-properties.js';
import type { InputScope } from './input-scope.js';
import { TextEditor } from './text-editor.js';

/** What a control shares with the field in its template. */
export const fieldLook = {
  ...headered,
  description: property(Object, null),
  placeholderText: property(String, ''),
  selectionHighlightColor,
  /** Chooses the on-screen keyboard. It does not limit what can be typed. */
  inputScope: property(objectType<InputScope>('InputScope'), null),
};

const members = {
  ...fieldLook,
  /** How much the user may type; 0 for no limit. */
  maxLength: property(atLeast(0, Int32), 0),
  paste: event<{ handled: boolean }>(),
};
const SHOWN: readonly unknown[] = Object.values(members);

/** A box narrower than this many times its font size has no room for a button. */
const EMS_FOR_BUTTON = 5;

/** What TextBox and PasswordBox share. The template has a `ContentElement` for the browser's own field to go in. */
export abstract class TextControl extends define('TextControl', Control, members) {
  protected readonly $editor: TextEditor = new TextEditor(this);
  #labels: Attributes = {};
  #button: UIElement | undefined;
  #hasRoom = true;

  /** What the field holds. */
  abstract get $shownText(): string;

  /** The user has changed the field. */
  abstract $edited(typed: string, isComposing: boolean): void;

  /** The name of the button at the end of the field, and whether it has a use now. */
  protected abstract get $button(): readonly [name: string, isUseful: boolean];

  /** Called once for each such button, when it first shows. */
  protected abstract $wireButton(button: UIElement): void;

  /** What takes up the room in the field. */
  get $drawnText(): string {
    return this.$shownText;
  }

  get $acceptsReturn(): boolean {
    return false;
  }

  selectAll(): void {
    this.$select(0, this.$shownText.length);
  }

  protected override onApplyTemplate(): void {
    const editor = this.$editor;
    const show = (host: unknown, content: UIElement | null) => {
      if (host instanceof UIElement) Reflect.set(host, 'child' in host ? 'child' : 'content', content);
    };
    show(editor.$parent, null);
    const host = this.getTemplateChild('ContentElement');
    show(host, editor);
    if (host instanceof Control) {
      // Most templates have a ScrollViewer here. The field scrolls itself, so it must get no more than the viewport.
      host.setValue(scrolling.horizontalScrollBarVisibility, 'Disabled');
      host.setValue(scrolling.verticalScrollBarVisibility, 'Disabled');
      host.isTabStop = false;
    }
    this.$refresh();
  }

  protected override onPointerPressed(args: PointerRoutedEventArgs): void {
    args.handled = true;
  }

  protected $select(start: number, length: number): void {
    if (typeof document === 'undefined') return;
    this.$editor.makeField().setSelectionRange(start, start + length);
    this.$selected();
  }

  /** The selection may have changed. */
  $selected(): void {}

  /** Tells whether a handler has dealt with the paste. */
  $pasting(): boolean {
    const args = { handled: false };
    this.$raise(members.paste, args);
    return args.handled;
  }

  override $resized(previous: Size): void {
    super.$resized(previous);
    // The button may widen the box, so the room is judged without it.
    if (!this.#button || this.#button.$isCollapsed)
      this.#hasRoom = this.$box.size.width > EMS_FOR_BUTTON * this.fontSize;
  }

  override $paint(visual: Visual): string {
    visual.control = this.$editor.makeField();
    return 'cursor:text;';
  }

  override $describe(): Attributes {
    const placeholder = this.placeholderText || undefined;
    const isNamed = this.$attributes?.['aria-label'] !== undefined;
    return {
      ...super.$describe(),
      'aria-label': this.#labels['aria-labelledby'] ? undefined : placeholder,
      ...this.#labels,
      ...(isNamed && { 'aria-labelledby': undefined }),
      ...this.inputScope?.$attributes,
      'aria-placeholder': placeholder,
      disabled: this.isEnabled ? undefined : '',
      maxlength: this.maxLength || undefined,
    };
  }

  protected override $updateStates(useTransitions = true): void {
    const isFocused = this.focusState !== 'Unfocused';
    VisualStateManager.goToState(this, this.$stateFor(isFocused ? 'Focused' : undefined), useTransitions);
    const [name, isUseful] = this.$button;
    const button = this.$showPart(name, isUseful && isFocused && this.#hasRoom);
    VisualStateManager.goToState(this, button ? 'ButtonVisible' : 'ButtonCollapsed', useTransitions);
    if (!button || button === this.#button) return;
    this.#button = button;
    keepForPointer(button);
    this.$wireButton(button);
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (SHOWN.includes(property)) this.$refresh();
  }

  /** Brings the field and the template's parts up to date. */
  protected $refresh(): void {
    this.$editor.invalidateMeasure();
    this.$editor.$invalidatePaint();
    this.$editor.showText();
    const isPrompting = !this.$shownText && this.placeholderText !== '';
    const placeholder = this.$showPart('PlaceholderTextContentPresenter', isPrompting);
    // The field says it already.
    if (placeholder) writeAttributes(placeholder, { 'aria-hidden': true });
    this.#labels = showLabels(this);
    this.$updateStates();
  }
}

/** Shows the control's header and description, and gives the attributes that refer to them. */
export function showLabels(control: Control): Attributes {
  const description = control.$showPart(
    'DescriptionPresenter',
    (control.getValue(fieldLook.description) ?? '') !== '',
  );
  return { ...showHeader(control), 'aria-describedby': description && idOf(description) };
}

/** For a button beside a field, whose job the keyboard does already. The focus stays in the field. */
export function keepForPointer(button: UIElement): void {
  button.isTabStop = button.allowFocusOnInteraction = false;
  writeAttributes(button, { 'aria-hidden': true });
}
