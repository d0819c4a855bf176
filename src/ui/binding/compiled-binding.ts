import { messageOf } from '../../foundation/guard.js';
import { type Class, displayText, memberKey } from '../../foundation/names.js';
import { Signal, untracked } from '../../foundation/signal.js';
import { DynamicValue } from '../../properties/dynamic-value.js';
import type { Expression } from '../../properties/value-store.js';
import { routeOf } from '../input/routing.js';
import type { NameScope } from '../tree/name-scope.js';
import {
  keyOf,
  memberStep,
  PathError,
  readIndex,
  readMember,
  readStep,
  writeIndex,
  writeStep,
} from './members.js';
import { type BindingOptions, NO_VALUE, SourceExpression } from './source-expression.js';

/** The path of an `{x:Bind}`. `L` is what stands for a class before the plan is linked. */
export type BindExpression<L = never> =
  /** The page; in a DataTemplate, the item; in a ControlTemplate, the control. */
  | { readonly op: 'root' }
  /** A named element or resource of this name scope or one around it. */
  | { readonly op: 'named'; readonly name: string }
  /** A literal, or a class whose static member follows. */
  | { readonly op: 'value'; readonly value: string | number | boolean | null | object | L }
  | {
      readonly op: 'member';
      readonly of: BindExpression<L>;
      readonly name: string;
      readonly owner?: Class | L;
    }
  | { readonly op: 'index'; readonly of: BindExpression<L>; readonly key: string | number }
  | {
      readonly op: 'call';
      readonly of: BindExpression<L>;
      readonly name: string;
      readonly args: readonly BindExpression<L>[];
    }
  /** Casts to classes change nothing in JavaScript, so the resolver drops them. */
  | {
      readonly op: 'cast';
      readonly of: BindExpression<L>;
      readonly to: 'Visibility' | 'String' | 'Double' | 'Int32' | 'Boolean';
    };

/** The `{x:Bind}`s of one page, or of one stamping of a template. */
export class Bindings {
  readonly $scope: NameScope;
  /** There is no code-behind, so a path that leads nowhere is expected. */
  readonly $isQuiet: boolean;
  $isTracking = true;
  readonly #root: () => unknown;
  /** Absent for a template, whose bindings start at once and have nobody to update them. */
  readonly #updates: Signal | undefined;
  #isStarted: boolean;

  constructor(root: () => unknown, scope: NameScope, isPage: boolean, isQuiet: boolean) {
    this.#root = root;
    this.$scope = scope;
    this.$isQuiet = isQuiet;
    this.#updates = isPage ? new Signal() : undefined;
    this.#isStarted = !isPage;
  }

  /** Starts the bindings ahead of the page's first layout, if they have not started. */
  initialize(): void {
    if (!this.#isStarted) this.update();
  }

  /** Reads every path again, OneTime ones too. */
  update(): void {
    this.#isStarted = this.$isTracking = true;
    this.#updates?.notify();
  }

  /** Stops following changes until the next `update`. */
  stopTracking(): void {
    this.$isTracking = false;
  }

  /** Where paths start, or NO_VALUE while they wait. */
  $root(): unknown {
    this.#updates?.track();
    return this.#isStarted ? this.#root() : NO_VALUE;
  }

  /** The value of an expression, or NO_VALUE if it meets null on the way. */
  $evaluate(expression: BindExpression, root: unknown): unknown {
    if (expression.op === 'root') return root;
    if (expression.op === 'value') return expression.value;
    if (expression.op === 'named') return this.#named(expression.name, root);
    const of = this.$evaluate(expression.of, root);
    if (expression.op === 'cast') return of === NO_VALUE ? of : CASTS[expression.to](of);
    if (of === NO_VALUE || of === null || of === undefined) return NO_VALUE;
    if (expression.op === 'index') return readIndex(of, expression.key);
    if (expression.op === 'member') {
      const { name, owner } = expression;
      return owner ? readStep(of, memberStep(name, owner)) : readMember(of, name);
    }
    const args = expression.args.map((argument) => this.$evaluate(argument, root));
    return args.includes(NO_VALUE) ? NO_VALUE : invoke(of, expression.name, args);
  }

  /** In a template a member of the item wins, so that `x:Name="Title" Text="{x:Bind Title}"` reads the item. */
  #named(name: string, root: unknown): unknown {
    const isMember = this.$scope.outer && memberKey(Object(root) as object, name) !== undefined;
    return isMember ? readMember(root, name) : this.$scope.resolve(name);
  }

  /** Calls the method that an expression names, as for an event or BindBack. */
  $call(expression: BindExpression, args: unknown[]): void {
    const root = this.#root();
    if (expression.op !== 'member') {
      this.$evaluate(expression, root);
      return;
    }
    const of = this.$evaluate(expression.of, root);
    if (of !== NO_VALUE && of !== null && of !== undefined) invoke(of, expression.name, args);
  }
}

const CASTS = {
  Visibility: (value: unknown) => (value && value !== 'Collapsed' ? 'Visible' : 'Collapsed'),
  Boolean: (value: unknown) => Boolean(value) && value !== 'Collapsed',
  String: displayText,
  Double: Number,
  Int32: (value: unknown) => Math.trunc(Number(value)),
};

function invoke(target: unknown, name: string, args: unknown[]): unknown {
  const method = readMember(target, name);
  if (typeof method !== 'function')
    throw new PathError(`"${keyOf(Object(target) as object, name)}" is not a method.`);
  return Reflect.apply(method, target, args);
}

/** Holds back a binding that has an `x:Phase`. A list supplies it, so an app without one carries none. */
export interface Gate {
  holds(item: unknown): boolean;
}

interface PhasingList {
  $gateFor(phase: number, opened: () => void): Gate;
}

/** What the markup says of an `{x:Bind}`. */
export interface CompiledBindingOptions extends BindingOptions {
  readonly text: string;
  readonly expression: BindExpression;
  readonly bindBack?: BindExpression;
  readonly phase?: number | undefined;
}

/** `{x:Bind}`. */
export class CompiledBinding extends DynamicValue {
  readonly #options: CompiledBindingOptions;
  readonly #bindings: Bindings;

  constructor(options: CompiledBindingOptions, bindings: Bindings) {
    super();
    this.#options = options;
    this.#bindings = bindings;
  }

  $express(): Expression {
    return new CompiledExpression(this.#options, this.#bindings);
  }
}

class CompiledExpression extends SourceExpression<CompiledBindingOptions> {
  readonly #bindings: Bindings;
  #gate: Gate | undefined;

  constructor(options: CompiledBindingOptions, bindings: Bindings) {
    super(options);
    this.#bindings = bindings;
  }

  /** On Windows it is code that sets the property, so other code that does so takes nothing away. */
  get survivesAssignment(): boolean {
    return true;
  }

  override invalidate(): void {
    if (this.#bindings.$isTracking) super.invalidate();
    else this.watch(() => this.#bindings.$root());
  }

  protected get $text(): string {
    return this.$options.text;
  }

  protected $read(): unknown {
    const { expression, mode = 'OneTime', phase } = this.$options;
    const bindings = this.#bindings;
    const root = bindings.$root();
    if (root === NO_VALUE) return root;
    if (phase && !this.#gate) {
      const list = routeOf(bindings.$scope.templatedParent).find((element) => '$gateFor' in element);
      this.#gate = (list as PhasingList | undefined)?.$gateFor(phase, () => this.invalidate());
    }
    if (this.#gate?.holds(root)) return NO_VALUE;
    try {
      return mode === 'OneTime'
        ? untracked(() => bindings.$evaluate(expression, root))
        : bindings.$evaluate(expression, root);
    } catch (error) {
      // With no code-behind there is no app either, which a member such as Package.Current needs.
      throw bindings.$isQuiet ? new PathError(messageOf(error)) : error;
    }
  }

  protected override $toSource(value: unknown, current: unknown): unknown {
    return this.$options.bindBack ? value : super.$toSource(value, current);
  }

  protected $write(value: unknown): void {
    const bindings = this.#bindings;
    if (this.$options.bindBack) return bindings.$call(this.$options.bindBack, [value]);
    let { expression } = this.$options;
    while (expression.op === 'cast') expression = expression.of;
    if (expression.op !== 'member' && expression.op !== 'index')
      throw new PathError('A TwoWay binding needs a property to write to, or BindBack.');
    const holder = bindings.$evaluate(expression.of, bindings.$root());
    if (expression.op === 'index') writeIndex(holder, expression.key, value);
    else writeStep(holder, memberStep(expression.name, expression.owner), value);
  }
}
