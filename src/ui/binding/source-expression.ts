import { bindingFailed } from '../../foundation/diagnostics/catalogue.js';
import type { SourceLocation } from '../../foundation/diagnostics/diagnostic.js';
import { report } from '../../foundation/diagnostics/report.js';
import { enumeration } from '../../foundation/enumeration.js';
import { messageOf, reportUncaught } from '../../foundation/guard.js';
import { typeNameOf } from '../../foundation/names.js';
import { ValueError } from '../../foundation/numbers.js';
import { untracked, Watcher } from '../../foundation/signal.js';
import { DependencyProperty, Flags } from '../../properties/dependency-property.js';
import type { Expression, Slot } from '../../properties/value-store.js';
import { Double, valueTypeOf } from '../../properties/value-type.js';
import { FrameworkElement } from '../tree/framework-element.js';
import { UIElement } from '../tree/ui-element.js';
import { PathError } from './members.js';

export const BindingMode = /* @__PURE__ */ enumeration('BindingMode', 'OneWay', 'OneTime', 'TwoWay');
export type BindingMode = keyof typeof BindingMode;

export const UpdateSourceTrigger = /* @__PURE__ */ enumeration(
  'UpdateSourceTrigger',
  ...(['Default', 'PropertyChanged', 'Explicit', 'LostFocus'] as const),
);
export type UpdateSourceTrigger = keyof typeof UpdateSourceTrigger;

/** `targetType` is a Windows type's name, such as `Double`. Return `DependencyProperty.unsetValue` for no value. */
export interface IValueConverter {
  convert(value: unknown, targetType: string, parameter: unknown, language: string): unknown;
  convertBack?(value: unknown, targetType: string, parameter: unknown, language: string): unknown;
}

/** What `{Binding}` and `{x:Bind}` both take. */
export interface BindingOptions {
  mode?: BindingMode;
  converter?: IValueConverter | null;
  converterParameter?: unknown;
  converterLanguage?: string;
  /** Used when the path meets null or fails. */
  fallbackValue?: unknown;
  /** Used when the path ends in null. */
  targetNullValue?: unknown;
  updateSourceTrigger?: UpdateSourceTrigger;
  $at?: SourceLocation | undefined;
  /** There is no code-behind, so a path that leads nowhere is expected. */
  $isQuiet?: boolean;
}

/** What a source gives when its path meets null before its end. */
export const NO_VALUE = DependencyProperty.unsetValue;

/** Gives a value to a binding whose path fails for want of code-behind, or NO_VALUE. */
export type Sampler = (slot: Slot, path: string, options: BindingOptions) => unknown;

let sampler: Sampler | undefined;

/** For the design tools. */
export function setSampler(next: Sampler | undefined): void {
  sampler = next;
}

/** Carries values between a source and a slot. Subclasses say where the source is. */
export abstract class SourceExpression<Options extends BindingOptions> extends Watcher implements Expression {
  protected readonly $options: Options;
  protected $slot: Slot | undefined;
  #isWriting = false;
  #isPending = false;
  #stopBlur: (() => void) | undefined;
  #lastFailure: string | undefined;
  #hasFailed = false;

  constructor(options: Options) {
    super();
    this.$options = options;
  }

  abstract get survivesAssignment(): boolean;

  /** The path, for messages. */
  protected abstract get $text(): string;

  /** The source's value, or NO_VALUE. What it reads is followed. */
  protected abstract $read(): unknown;

  protected abstract $write(value: unknown): void;

  start(slot: Slot): void {
    this.$slot = slot;
    const { owner } = slot.store;
    if (this.#trigger === 'LostFocus' && owner instanceof UIElement) {
      this.#stopBlur = owner.lostFocus.add(() => this.#isPending && this.updateSource());
    }
    this.invalidate();
  }

  stop(): void {
    this.unwatch();
    this.#stopBlur?.();
    this.$slot = undefined;
  }

  invalidate(): void {
    if (this.$slot && !this.#isWriting) this.#show(this.#watchSource());
  }

  assigned(): void {
    this.#isPending = true;
    if (this.#trigger === 'PropertyChanged') this.updateSource();
  }

  /** Sends the target's value to the source of a TwoWay binding now. */
  updateSource(): void {
    const slot = this.$slot;
    if (!slot || !this.#trigger || this.#isWriting) return;
    this.#isPending = false;
    this.#isWriting = true;
    const sent = this.#attempt(() => untracked(() => this.#send(slot)));
    this.#isWriting = false;
    // A source that corrected the value has the last word. Otherwise "1." stays as it was typed.
    const now = this.#watchSource();
    if (sent !== NO_VALUE && !Object.is(now, sent)) this.#show(now);
  }

  /** When the source is updated; undefined if it never is. */
  get #trigger(): UpdateSourceTrigger | undefined {
    const { mode, updateSourceTrigger = 'Default' } = this.$options;
    if (mode !== 'TwoWay' || !this.$slot) return undefined;
    if (updateSourceTrigger !== 'Default') return updateSourceTrigger;
    return this.$slot.property.$flags & Flags.CommitsOnBlur ? 'LostFocus' : 'PropertyChanged';
  }

  #watchSource(): unknown {
    this.#hasFailed = false;
    return this.#attempt(() => this.watch(() => this.$read()));
  }

  #show(raw: unknown): void {
    const slot = this.$slot;
    if (!slot) return;
    const { fallbackValue } = this.$options;
    this.#isPending = false;
    let value = raw === NO_VALUE ? raw : this.#attempt(() => this.#convert(raw, slot.property));
    if (value === NO_VALUE && fallbackValue !== undefined)
      value = this.#attempt(() => toTarget(fallbackValue, slot.property));
    else if (sampler && this.#hasFailed && this.$options.$isQuiet) value = this.#sample(sampler, slot);
    // The parent's context is not what the children's bindings were written for.
    else if (value === NO_VALUE && !this.#hasFailed && slot.property === FrameworkElement.dataContextProperty)
      value = null;
    untracked(() => slot.set(value === NO_VALUE ? undefined : value));
  }

  #sample(give: Sampler, slot: Slot): unknown {
    const raw = untracked(() => give(slot, this.$text, this.$options));
    return raw === NO_VALUE ? raw : this.#attempt(() => this.#convert(raw, slot.property));
  }

  #convert(raw: unknown, property: DependencyProperty): unknown {
    const { converter, converterParameter = null, converterLanguage = '', targetNullValue } = this.$options;
    const value = converter
      ? untracked(() =>
          converter.convert(raw ?? null, property.$type.name, converterParameter, converterLanguage),
        )
      : raw;
    return value === NO_VALUE ? value : toTarget(value ?? targetNullValue, property);
  }

  #send(slot: Slot): unknown {
    const { converter, converterParameter = null, converterLanguage = '' } = this.$options;
    const current = this.$read();
    if (current === NO_VALUE) return NO_VALUE;
    if (converter && !converter.convertBack) throw new PathError('Its converter has no convertBack method.');
    const shown =
      slot.value === undefined || slot.property.$flags & Flags.Coerced
        ? slot.store.get(slot.property)
        : slot.value;
    const value = converter?.convertBack
      ? converter.convertBack(shown, sourceTypeName(current), converterParameter, converterLanguage)
      : this.$toSource(shown, current);
    if (value !== NO_VALUE) this.$write(value);
    return value;
  }

  /** JavaScript has no declared types, so the source's current value shows which one it wants. */
  protected $toSource(value: unknown, current: unknown): unknown {
    if (typeof value !== 'string') return value;
    if (typeof current === 'number') return Double.convert(value);
    if (typeof current !== 'boolean') return value;
    return value === 'Visible' || (value !== 'Collapsed' && valueTypeOf(Boolean).convert(value));
  }

  #attempt(step: () => unknown): unknown {
    try {
      return step();
    } catch (error) {
      if (error instanceof PathError || error instanceof ValueError) this.#fail(messageOf(error));
      else reportUncaught(error);
      return NO_VALUE;
    }
  }

  #fail(cause: string): void {
    const slot = this.$slot;
    this.#hasFailed = true;
    if (!slot || this.$options.$isQuiet || cause === this.#lastFailure) return;
    this.#lastFailure = cause;
    const target = `${typeNameOf(slot.store.owner)}.${slot.property.name}`;
    report(bindingFailed({ path: this.$text, target, cause }), this.$options.$at);
  }
}

function toTarget(value: unknown, property: DependencyProperty): unknown {
  const type = property.$type;
  if (typeof value === 'boolean' && type.name === 'Visibility') return value ? 'Visible' : 'Collapsed';
  if (value !== null && value !== undefined) return type.convert(value);
  if (property.$default === null || type.rules.is(null)) return null;
  return type.name === 'String' ? '' : NO_VALUE;
}

function sourceTypeName(value: unknown): string {
  if (value === null || value === undefined) return 'Object';
  return typeof value === 'number' ? 'Double' : typeNameOf(value);
}
