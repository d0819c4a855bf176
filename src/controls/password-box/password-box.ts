import { enumeration } from '../../foundation/enumeration.js';
import { define, event, property } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import type { KeyRoutedEventArgs, RoutedEventArgs } from '../../ui/input/input-events.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import type { UIElement } from '../../ui/tree/ui-element.js';
import { ButtonBase } from '../button/button-base.js';
import { TextControl } from '../text-box/text-control.js';
import { ToggleButton } from '../toggle-button/toggle-button.js';
import defaultStyle from './password-box.xaml.js';

export const PasswordRevealMode = enumeration('PasswordRevealMode', 'Peek', 'Hidden', 'Visible');
export type PasswordRevealMode = keyof typeof PasswordRevealMode;

const members = {
  password: property(String, ''),
  /** Peek shows the password while its button, or Alt+F8, is held. */
  passwordRevealMode: property(PasswordRevealMode, 'Peek'),
  /** The older way to ask for Hidden. */
  isPasswordRevealButtonEnabled: property(Boolean, true),
  /** Raised at once, before the new password shows. */
  passwordChanging: event<{ readonly isContentChanging: boolean }>(),
  /** Raised once the code that changed the password has finished. */
  passwordChanged: event<RoutedEventArgs>(),
};
const SHOWN: readonly unknown[] = Object.values(members);

/** One line of text that is masked, and cannot be copied while it is. */
export class PasswordBox extends define('PasswordBox', TextControl, members) {
  /** Only a password that was typed from its start in this visit may be peeked at: it is the typist's own. */
  #isFreshlyTyped = false;
  #isPeeking = false;
  #typed: string | undefined;

  protected override onKeyDown(args: KeyRoutedEventArgs): void {
    if (args.key !== 'F8' || !args.keyStatus.isMenuKeyDown || !this.#canPeek) return;
    args.handled = true;
    this.#peek(true);
  }

  protected override onKeyUp(): void {
    this.#peek(false);
  }

  protected override onLostFocus(): void {
    this.#isFreshlyTyped = false;
    this.#peek(false);
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  /** A field drops line ends. */
  get $shownText(): string {
    return this.$store.get(members.password).replace(/[\r\n]/g, '');
  }

  override get $drawnText(): string {
    return this.passwordRevealMode === 'Visible' ? this.$shownText : '•'.repeat(this.$shownText.length);
  }

  $edited(typed: string): void {
    this.#isFreshlyTyped ||= this.password === '';
    this.#typed = typed;
    this.$setCurrent(members.password, typed);
    this.#typed = undefined;
  }

  protected get $button() {
    return ['RevealButton', this.#canPeek] as const;
  }

  protected $wireButton(button: UIElement): void {
    if (!(button instanceof ButtonBase)) return;
    button.registerPropertyChangedCallback(ButtonBase.isPressedProperty, () => this.#peek(button.isPressed));
    // Windows' templates have a ToggleButton here, though it acts only while it is held.
    if (button instanceof ToggleButton) button.click.add(() => (button.isChecked = false));
  }

  override $describe(): Attributes {
    const isRevealed = this.passwordRevealMode === 'Visible' || (this.#isPeeking && this.#canPeek);
    return {
      ...super.$describe(),
      type: isRevealed ? 'text' : 'password',
      // Once it is revealed, these would send it to a spelling service or a keyboard's dictionary.
      spellcheck: false,
      autocorrect: 'off',
      autocapitalize: 'off',
    };
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property === members.password && newValue !== this.#typed) this.#isFreshlyTyped = false;
    if (SHOWN.includes(property)) this.$refresh();
    if (property !== members.password) return;
    this.$raise(members.passwordChanging, { isContentChanging: true });
    queueMicrotask(() => this.$raise(members.passwordChanged, { originalSource: this }));
  }

  get #canPeek(): boolean {
    const isOffered = this.passwordRevealMode === 'Peek' && this.isPasswordRevealButtonEnabled;
    return isOffered && this.#isFreshlyTyped && this.password !== '';
  }

  #peek(isPeeking: boolean): void {
    this.#isPeeking = isPeeking;
    this.$invalidatePaint();
  }
}
