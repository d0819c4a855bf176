import { enumeration } from '../../foundation/enumeration.js';
import { clamp } from '../../foundation/numbers.js';
import { define, event, property } from '../../properties/define.js';
import { type DependencyProperty, Flags } from '../../properties/dependency-property.js';
import { atLeast, Int32 } from '../../properties/value-type.js';
import { idOf } from '../../ui/automation/dom-id.js';
import { Brush } from '../../ui/drawing/brush.js';
import type { PointerRoutedEventArgs, RoutedEventArgs } from '../../ui/input/input-events.js';
import type { Attributes, Visual } from '../../ui/rendering/visual.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { VisualStateManager } from '../../ui/states/visual-state-manager.js';
import { Control } from '../../ui/templates/control.js';
import { DataTemplate } from '../../ui/templates/templates.js';
import { normalizeLineEnds, textAlignment, textFlow } from '../../ui/text/text-format.js';
import { selectionHighlightColor } from '../../ui/text/text-view.js';
import { UIElement } from '../../ui/tree/ui-element.js';
import { scrolling } from '../scroll-viewer/scroll-properties.js';
import defaultStyle from './text-box.xaml.js';
import { TextEditor } from './text-editor.js';

export const CharacterCasing = enumeration('CharacterCasing', 'Normal', 'Lower', 'Upper');
export type CharacterCasing = keyof typeof CharacterCasing;

export interface TextBoxBeforeTextChangingEventArgs {
  readonly newText: string;
  cancel: boolean;
}

const editing = {
  /** Lines end in `\n`. A TwoWay binding takes it when the focus leaves, unless it says otherwise. */
  text: property(String, '', Flags.CommitsOnBlur),
  acceptsReturn: property(Boolean, false),
  textWrapping: textFlow.textWrapping,
  textAlignment,
  horizontalTextAlignment: textAlignment,
  selectionHighlightColor,
  isReadOnly: property(Boolean, false),
  /** How much the user may type; 0 for no limit. */
  maxLength: property(atLeast(0, Int32), 0),
  isSpellCheckEnabled: property(Boolean, true),
  isTextPredictionEnabled: property(Boolean, true),
  header: property(Object, null),
  headerTemplate: property(DataTemplate, null),
  description: property(Object, null),
  placeholderText: property(String, ''),
};
const EDITING: readonly DependencyProperty[] = [
  ...Object.values(editing),
  scrolling.verticalScrollBarVisibility,
];

const members = {
  ...editing,
  placeholderForeground: property(Brush, null),
  /** Applies to what the user types. */
  characterCasing: property(CharacterCasing, 'Normal'),
  /** Can refuse what the user has typed. */
  beforeTextChanging: event<TextBoxBeforeTextChangingEventArgs>(),
  /** Raised at once, before the new text shows. */
  textChanging: event<{ readonly isContentChanging: boolean }>(),
  /** Raised once the code that changed the text has finished. */
  textChanged: event<RoutedEventArgs>(),
  selectionChanged: event<RoutedEventArgs>(),
  paste: event<{ handled: boolean }>(),
};

/** Plain text that the user edits. Its template has a `ContentElement` for the browser's own field to go in. */
export class TextBox extends define('TextBox', Control, members) {
  readonly #editor: TextEditor = new TextEditor(this);
  #isPointerOver = false;
  #labels: Attributes = {};
  #lastSelection = '0,0';
  /** The text from before the composition that is under way. */
  #uncomposed: string | undefined;

  get selectionStart(): number {
    return this.#editor.field?.selectionStart ?? 0;
  }

  set selectionStart(start: number) {
    this.select(start, this.selectionLength);
  }

  get selectionLength(): number {
    return (this.#editor.field?.selectionEnd ?? 0) - this.selectionStart;
  }

  set selectionLength(length: number) {
    this.select(this.selectionStart, length);
  }

  /** Setting it replaces the selection. */
  get selectedText(): string {
    return this.$shownText.slice(this.selectionStart, this.selectionStart + this.selectionLength);
  }

  set selectedText(replacement: string) {
    const { selectionStart: start, selectionLength: length, $shownText: text } = this;
    this.$setCurrent(members.text, text.slice(0, start) + replacement + text.slice(start + length));
    this.select(start, replacement.length);
  }

  select(start: number, length: number): void {
    if (typeof document === 'undefined') return;
    this.#editor.makeField().setSelectionRange(start, start + length);
    this.$selected();
  }

  selectAll(): void {
    this.select(0, this.text.length);
  }

  protected override onApplyTemplate(): void {
    const editor = this.#editor;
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
    this.#updateParts();
  }

  protected override onPointerPressed(args: PointerRoutedEventArgs): void {
    args.handled = true;
  }

  protected override onPointerEntered(): void {
    this.#isPointerOver = true;
    this.$updateStates();
  }

  protected override onPointerExited(): void {
    this.#isPointerOver = false;
    this.$updateStates();
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  /** A box of one line shows only the first of a text that has several. */
  get $shownText(): string {
    const text = normalizeLineEnds(this.$store.get(members.text));
    return this.acceptsReturn ? text : text.replace(/\n[^]*/, '');
  }

  /** The user has changed the field. A composition is left alone until it ends. */
  $edited(typed: string, isComposing: boolean): void {
    const { selectionStart: caret, characterCasing: casing } = this;
    let newText = this.acceptsReturn ? typed : typed.replace(/\n/g, ' ');
    if (!isComposing && casing !== 'Normal')
      newText = casing === 'Upper' ? newText.toUpperCase() : newText.toLowerCase();
    const before = this.#uncomposed ?? this.text;
    this.#uncomposed = isComposing ? before : undefined;
    const question = { newText, cancel: false };
    if (!isComposing && newText !== before) this.$raise(members.beforeTextChanging, question);
    if (!question.cancel || before !== this.text)
      this.$setCurrent(members.text, question.cancel ? before : newText);
    const { length } = this.$shownText;
    if (isComposing || this.$shownText === typed) return;
    // The text is not what was typed, and showing it has put the caret at the end.
    this.#editor.showText();
    this.select(clamp(caret + length - typed.length, 0, length), 0);
  }

  $selected(): void {
    const selection = `${this.selectionStart},${this.selectionLength}`;
    if (selection === this.#lastSelection) return;
    this.#lastSelection = selection;
    this.$raise(members.selectionChanged, { originalSource: this });
  }

  /** Tells whether a handler has dealt with the paste. */
  $pasting(): boolean {
    const args = { handled: false };
    this.$raise(members.paste, args);
    return args.handled;
  }

  override $paint(visual: Visual): string {
    visual.control = this.#editor.makeField();
    return 'cursor:text;';
  }

  override $describe(): Attributes {
    const flag = (isSet: boolean) => (isSet ? '' : undefined);
    const placeholder = this.placeholderText || undefined;
    const isNamed = this.$attributes?.['aria-label'] !== undefined;
    return {
      ...super.$describe(),
      'aria-label': this.#labels['aria-labelledby'] ? undefined : placeholder,
      ...this.#labels,
      ...(isNamed && { 'aria-labelledby': undefined }),
      'aria-placeholder': placeholder,
      disabled: flag(!this.isEnabled),
      readonly: flag(this.isReadOnly),
      maxlength: this.maxLength || undefined,
      spellcheck: this.isSpellCheckEnabled,
      autocorrect: this.isTextPredictionEnabled ? undefined : 'off',
    };
  }

  protected override $updateStates(useTransitions = true): void {
    const resting = this.#isPointerOver ? 'PointerOver' : 'Normal';
    const active = this.focusState === 'Unfocused' ? resting : 'Focused';
    VisualStateManager.goToState(this, this.isEnabled ? active : 'Disabled', useTransitions);
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (!EDITING.includes(property)) return;
    this.$invalidatePaint();
    this.#editor.invalidateMeasure();
    this.#editor.$invalidatePaint();
    this.#updateParts();
    if (property !== members.text) return;
    this.#editor.showText();
    this.$raise(members.textChanging, { isContentChanging: true });
    if (this.$events?.has(members.textChanged))
      queueMicrotask(() => this.$raise(members.textChanged, { originalSource: this }));
  }

  #updateParts(): void {
    const header = this.#showPart(
      'HeaderContentPresenter',
      (this.header ?? this.headerTemplate ?? '') !== '',
    );
    const description = this.#showPart('DescriptionPresenter', (this.description ?? '') !== '');
    const placeholder = this.#showPart(
      'PlaceholderTextContentPresenter',
      !this.text && this.placeholderText !== '',
    );
    // The field says it already.
    if (placeholder) (placeholder.$attributes ??= {})['aria-hidden'] = true;
    this.#labels = {
      'aria-labelledby': header && idOf(header),
      'aria-describedby': description && idOf(description),
    };
  }

  /** A part under `x:Load` is not made until it is first wanted. Returns the part if it shows. */
  #showPart(name: string, isWanted: boolean): UIElement | undefined {
    const part = isWanted ? this.getTemplateChild(name) : this.$templateScope?.peek(name);
    if (!(part instanceof UIElement)) return undefined;
    part.visibility = isWanted ? 'Visible' : 'Collapsed';
    return isWanted ? part : undefined;
  }
}
