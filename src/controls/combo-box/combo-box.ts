import { enumeration } from '../../foundation/enumeration.js';
import { clamp } from '../../foundation/numbers.js';
import { define, event, property, readOnly } from '../../properties/define.js';
import { type DependencyProperty, Flags } from '../../properties/dependency-property.js';
import { atLeast, objectType } from '../../properties/value-type.js';
import { idOf, writeAttributes } from '../../ui/automation/dom-id.js';
import { Brush } from '../../ui/drawing/brush.js';
import type { FocusState } from '../../ui/input/focus-properties.js';
import type { KeyRoutedEventArgs, PointerRoutedEventArgs } from '../../ui/input/input-events.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { VisualStateManager } from '../../ui/states/visual-state-manager.js';
import type { Style } from '../../ui/styles/style.js';
import { DataTemplate } from '../../ui/templates/templates.js';
import { UIElement } from '../../ui/tree/ui-element.js';
import type { XamlRoot } from '../../ui/tree/xaml-root.js';
import { ContentPresenter } from '../content-presenter/content-presenter.js';
import { Popup } from '../popup/popup.js';
import { moveFocus, revealItem } from '../selector/item-navigation.js';
import { isChoosable } from '../selector/item-text.js';
import type { SelectorItem } from '../selector/selector-item.js';
import { Selector } from '../selector/selector.js';
import { TypeAhead } from '../selector/type-ahead.js';
import { TextBox } from '../text-box/text-box.js';
import { ComboBoxItem } from './combo-box-item.js';
import defaultStyle from './combo-box.xaml.js';
import { ComboEditor } from './combo-editor.js';
import { DropDown } from './drop-down.js';
import { SelectionBox } from './selection-box.js';

export const ComboBoxSelectionChangedTrigger = enumeration(
  'ComboBoxSelectionChangedTrigger',
  'Committed',
  'Always',
);
export type ComboBoxSelectionChangedTrigger = keyof typeof ComboBoxSelectionChangedTrigger;

export interface ComboBoxTextSubmittedEventArgs {
  readonly text: string;
  handled: boolean;
}

const labels = {
  header: property(Object, null),
  headerTemplate: property(DataTemplate, null),
  description: property(Object, null),
  placeholderText: property(String, ''),
};
const LABELS: readonly DependencyProperty[] = Object.values(labels);

const members = {
  ...labels,
  placeholderForeground: property(Brush, null),
  isDropDownOpen: property(Boolean, false, Flags.Paint),
  maxDropDownHeight: property(atLeast(0), Infinity),
  isTextSearchEnabled: property(Boolean, true),
  /** Always selects as the keys move through the open list. Committed waits for a choice. */
  selectionChangedTrigger: property(ComboBoxSelectionChangedTrigger, 'Committed'),
  /** Lets the user type a value, which need not be one of the items. */
  isEditable: property(Boolean, false, Flags.Paint),
  /** What an editable box holds. */
  text: property(String, ''),
  textBoxStyle: property(objectType<Style>('Style'), null),
  /** Raised when the user commits text that matches no item. Unless it is handled, the text becomes `selectedItem`. */
  textSubmitted: event<ComboBoxTextSubmittedEventArgs>(),
  selectionBoxItem: readOnly(Object, null),
  selectionBoxItemTemplate: readOnly(DataTemplate, null),
  dropDownOpened: event<null>(),
  dropDownClosed: event<null>(),
};
const LOOK: readonly DependencyProperty[] = [
  Selector.itemTemplateProperty,
  Selector.itemTemplateSelectorProperty,
  Selector.displayMemberPathProperty,
];

/** The keys that work the list while the user is in the text of an editable box. */
const LIST_KEYS = ['Up', 'Down', 'F4', 'Escape', 'Tab'];

/** Shows one selected item, and a list to choose another from. */
export class ComboBox extends define('ComboBox', Selector, members) {
  #dropDown: DropDown | undefined;
  readonly #box = new SelectionBox(() => this.#showSelection());
  readonly #typeAhead = new TypeAhead();
  readonly #editor: ComboEditor = new ComboEditor(this, {
    typed: (text) => this.$setCurrent(members.text, text),
    submitted: (args) => this.$raise(members.textSubmitted, args),
  });
  #isPointerOver = false;
  #isPressed = false;
  /** What was selected when the list opened, which Escape goes back to. */
  #indexAtOpening = -1;
  #naming: Attributes = {};

  override focus(state?: FocusState): boolean {
    return this.#editor.box?.focus(state) ?? super.focus(state);
  }

  protected override isItemItsOwnContainerOverride(item: unknown): boolean {
    return item instanceof ComboBoxItem;
  }

  protected override getContainerForItemOverride(): UIElement {
    return new ComboBoxItem();
  }

  /** For the template. The list opens beside the box and not over it, so it has no offset. */
  get templateSettings() {
    const list = this.$part('Popup', Popup)?.child;
    return {
      dropDownContentMinWidth: this.actualWidth,
      dropDownOpenedHeight: list && 'actualHeight' in list ? Number(list.actualHeight) : 0,
      dropDownClosedHeight: this.actualHeight,
      dropDownOffset: 0,
    } as const;
  }

  protected override onApplyTemplate(): void {
    const presenter = this.getTemplateChild('ContentPresenter');
    this.#box.attach(presenter instanceof ContentPresenter ? presenter : undefined);
    this.#dropDown = undefined;
    this.#showEditor();
    this.#showLabels();
    this.#showSelection();
    if (this.isDropDownOpen) this.$root?.$afterPaint(() => this.#showDropDown());
  }

  protected override onPointerEntered({ pointer }: PointerRoutedEventArgs): void {
    this.#isPointerOver = pointer.pointerDeviceType !== 'Touch';
    this.$updateStates();
  }

  protected override onPointerExited(): void {
    this.#rest();
  }

  protected override onPointerCanceled(): void {
    this.#rest();
  }

  protected override onPointerPressed(args: PointerRoutedEventArgs): void {
    if (this.isDropDownOpen || !args.getCurrentPoint(null).properties.isLeftButtonPressed) return;
    args.handled = this.#isPressed = true;
    if (this.allowFocusOnInteraction) this.focus('Pointer');
    this.$updateStates();
  }

  protected override onPointerReleased(args: PointerRoutedEventArgs): void {
    if (!this.#isPressed) return;
    args.handled = true;
    this.#rest();
    this.#setOpen(true);
  }

  protected override onKeyDown(args: KeyRoutedEventArgs): void {
    const { key, keyStatus } = args;
    const isOpen = this.isDropDownOpen;
    const isTyping = args.originalSource === this.#editor.box;
    if (isTyping && this.#editor.answer(key, isOpen)) {
      args.handled = true;
      return this.#setOpen(false);
    }
    if (isTyping ? !LIST_KEYS.includes(key) : !isOpen && args.originalSource !== this) return;
    const focused = isOpen ? this.$indexAround(args.originalSource) : -1;
    const from = focused < 0 ? this.$selection.first : focused;
    const typed = this.isTextSearchEnabled && !isTyping ? this.#typeAhead.find(this, args, from) : undefined;
    if (typed !== undefined) {
      if (typed >= 0 && !isOpen) this.$selectOnly(typed);
      else if (typed >= 0 && isOpen && revealItem(this, typed)?.focus('Keyboard')) this.#preview(typed);
    } else if (key === 'F4' || (keyStatus.isMenuKeyDown && (key === 'Down' || key === 'Up'))) {
      this.#setOpen(!isOpen);
    } else if (key === 'Space' || key === 'Enter') {
      if (focused >= 0 && !keyStatus.wasKeyDown) this.$selectOnly(focused);
      if (!keyStatus.wasKeyDown) this.#setOpen(!isOpen);
    } else if (isOpen && (key === 'Escape' || key === 'Tab')) {
      const isUndone = key === 'Escape' && this.selectionChangedTrigger === 'Always';
      if (isUndone && this.#indexAtOpening < this.items.$items.length) this.$selectOnly(this.#indexAtOpening);
      this.#setOpen(false);
      if (key === 'Tab') return;
    } else if (
      keyStatus.isMenuKeyDown ||
      !(isOpen ? this.#moveInList(from, key) : this.#moveClosed(from, key))
    ) {
      return;
    }
    args.handled = true;
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  $itemInvoked(container: SelectorItem): void {
    this.$selectOnly(this.indexFromContainer(container));
    this.#setOpen(false);
  }

  override $invoke(): boolean {
    this.#setOpen(!this.isDropDownOpen);
    return true;
  }

  override $describe(): Attributes {
    const { 'aria-label': label, 'aria-labelledby': labelledBy } = this.$attributes ?? {};
    const { 'aria-describedby': describedBy, ...own } = this.#naming;
    const naming = label || labelledBy ? { 'aria-label': label, 'aria-labelledby': labelledBy } : own;
    const list = this.isDropDownOpen ? this.itemsPanelRoot : null;
    this.$describeList(naming);
    const attributes = {
      ...naming,
      role: 'combobox',
      'aria-describedby': describedBy,
      'aria-haspopup': 'listbox',
      'aria-expanded': list !== null,
      'aria-controls': list ? idOf(list) : undefined,
      'aria-disabled': !this.isEnabled || undefined,
    };
    return { ...super.$describe(), ...this.#editor.describe(attributes) };
  }

  override $leave(root: XamlRoot): void {
    super.$leave(root);
    this.#rest();
  }

  protected override $selectionPublished(hasChanged: boolean): void {
    if (hasChanged) this.#showSelection();
    this.#editor.followSelection();
  }

  protected override $updateStates(useTransitions = true): void {
    const pointer = this.#isPressed ? 'Pressed' : this.#isPointerOver ? 'PointerOver' : 'Normal';
    const focused =
      { Keyboard: 'Focused', Unfocused: 'Unfocused' }[this.focusState as string] ?? 'PointerFocused';
    const open = this.isDropDownOpen ? ['FocusedDropDown', 'Opened'] : [focused, 'Closed'];
    for (const state of [this.isEnabled ? pointer : 'Disabled', ...open])
      VisualStateManager.goToState(this, state, useTransitions);
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property === members.isDropDownOpen) {
      this.#indexAtOpening = this.$selection.first;
      // The selected item's content may be an element, which the box and the list take turns to show.
      if (newValue) this.#showSelection();
      this.#showDropDown();
      if (!newValue) this.#showSelection();
      this.$updateStates();
      this.$raise(newValue ? members.dropDownOpened : members.dropDownClosed, null);
    } else if (property === ComboBox.isEnabledProperty && !newValue) {
      this.#setOpen(false);
    } else if (property === members.isEditable || property === members.textBoxStyle) {
      this.#showEditor();
    } else if (property === members.text) {
      this.#editor.showText();
    } else if (LABELS.includes(property)) {
      this.#showLabels();
    } else if (LOOK.includes(property)) {
      this.#showSelection();
    }
  }

  #setOpen(isOpen: boolean): void {
    if (isOpen !== this.isDropDownOpen) this.$setCurrent(members.isDropDownOpen, isOpen);
  }

  #rest(): void {
    this.#isPointerOver = this.#isPressed = false;
    this.$updateStates();
  }

  #focusSelected(): void {
    const index = this.$selection.first;
    if (index >= 0) revealItem(this, index)?.focus();
  }

  #preview(index: number): void {
    if (this.selectionChangedTrigger === 'Always' && index >= 0) this.$selectOnly(index);
  }

  #moveInList(from: number, key: string): boolean {
    const isOnItem = this.$root?.$focus.focused !== this && from >= 0;
    const next = isOnItem
      ? moveFocus(this, from, key)
      : moveFocus(this, -1, key.replace(/^(Page)?(Up|Down)$/, 'Home'));
    if (next !== undefined) this.#preview(next);
    return next !== undefined;
  }

  #moveClosed(from: number, key: string): boolean {
    const last = this.items.$items.length - 1;
    const moves: Record<string, [start: number, step: number]> = {
      Down: [from + 1, 1],
      Up: [clamp(from - 1, 0, last), -1],
      Home: [0, 1],
      End: [last, -1],
    };
    const [start, step] = moves[key] ?? [];
    if (start === undefined || !step) return false;
    let index = start;
    while (index >= 0 && index <= last && !isChoosable(this.items.$items[index])) index += step;
    if (index >= 0 && index <= last) this.$selectOnly(index);
    return true;
  }

  /** Most boxes are never opened, so the popup is asked for only now. */
  #showDropDown(): void {
    const popup = this.$part('Popup', Popup);
    if (!popup) return;
    this.#dropDown ??= new DropDown(popup, this.$part('Background', UIElement) ?? this, {
      opened: () => this.#focusSelected(),
      closed: () => this.#setOpen(false),
    });
    this.#dropDown.show(this.isDropDownOpen, this.maxDropDownHeight);
  }

  #showEditor(): void {
    const box = this.$showPart('EditableText', this.isEditable);
    this.#editor.attach(box instanceof TextBox ? box : undefined);
    this.$showPart('DropDownOverlay', this.isEditable);
    this.$showPart('ContentPresenter', !this.#editor.box);
  }

  #showSelection(): void {
    const index = this.$selection.first;
    const shown = this.#box.show(
      this,
      index < 0 ? undefined : { item: this.items.$items[index] },
      this.isDropDownOpen,
    );
    this.$setCurrent(members.selectionBoxItem, shown.content);
    this.$setCurrent(members.selectionBoxItemTemplate, shown.template);
  }

  #showLabels(): void {
    const idOfPart = (name: string, isWanted: boolean) => {
      const part = isWanted ? this.getTemplateChild(name) : this.$templateScope?.peek(name);
      if (!(part instanceof UIElement)) return undefined;
      part.visibility = isWanted ? 'Visible' : 'Collapsed';
      // It would otherwise be read as a part of the value.
      writeAttributes(part, { 'aria-hidden': true });
      return isWanted ? idOf(part) : undefined;
    };
    const header = idOfPart('HeaderContentPresenter', (this.header ?? this.headerTemplate ?? '') !== '');
    this.#naming = {
      'aria-labelledby': header,
      'aria-label': header ? undefined : this.placeholderText || undefined,
      'aria-describedby': idOfPart('DescriptionPresenter', (this.description ?? '') !== ''),
    };
    this.$invalidatePaint();
  }
}
