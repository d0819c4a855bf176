import { untracked } from '../../foundation/signal.js';
import type { DependencyObject } from '../../properties/dependency-object.js';
import type { Slot } from '../../properties/value-store.js';
import { addDependent, type Dependent, removeDependent } from '../resources/lookup.js';
import { FrameworkElement } from '../tree/framework-element.js';
import { ownerElement } from '../tree/owner-element.js';
import type { Binding } from './binding.js';
import { PathError, readStep, resolveSteps, type Step, writeStep } from './members.js';
import { PropertyPath } from './path.js';
import { NO_VALUE, SourceExpression } from './source-expression.js';

const resolved = new WeakMap<PropertyPath, readonly Step[]>();

function stepsOf(path: PropertyPath | string = ''): readonly Step[] {
  const parsed = typeof path === 'string' ? new PropertyPath(path) : path;
  let steps = resolved.get(parsed);
  if (!steps) resolved.set(parsed, (steps = resolveSteps(parsed.$steps, parsed.$owners)));
  return steps;
}

/** One `{Binding}` at work on one property. */
export class BindingExpression extends SourceExpression<Binding> implements Dependent {
  readonly #target: DependencyObject;
  readonly #steps: readonly Step[];
  readonly #anchor: FrameworkElement | undefined;
  #usesParentContext = false;
  #lastSource: unknown = null;

  constructor(binding: Binding, target: DependencyObject) {
    super(binding);
    this.#target = target;
    this.#steps = stepsOf(binding.path);
    this.#anchor = ownerElement(target) ?? binding.$anchor;
  }

  get parentBinding(): Binding {
    return this.$options;
  }

  /** The object that the path starts from. */
  get dataItem(): unknown {
    return untracked(() => this.#source()) ?? null;
  }

  get survivesAssignment(): boolean {
    return this.$options.mode === 'TwoWay';
  }

  override start(slot: Slot): void {
    const anchor = this.#anchor;
    this.#usesParentContext = anchor === this.#target && anchor.$setsDataContext(slot.property);
    if (anchor && this.#dependsOnPlace) addDependent(anchor, this);
    super.start(slot);
  }

  override stop(): void {
    if (this.#anchor && this.#dependsOnPlace) removeDependent(this.#anchor, this);
    super.stop();
  }

  /** Only a new source matters here: the old one's changes are followed already. */
  refresh(): void {
    if (this.dataItem !== this.#lastSource || this.#usesParentContext || this.#lastSource === null)
      this.invalidate();
  }

  protected get $text(): string {
    return String(this.$options.path ?? '');
  }

  protected $read(): unknown {
    const { mode, elementName } = this.$options;
    const source = this.#source();
    if (this.#dependsOnPlace) this.#lastSource = source ?? null;
    if (source === undefined && elementName && this.#anchor?.$root)
      throw new PathError(`No element is named "${elementName}".`);
    if (source === undefined) return NO_VALUE;
    const count = this.#steps.length;
    // OneTime still follows its data context, as on Windows.
    return mode === 'OneTime' ? untracked(() => this.#walk(source, count)) : this.#walk(source, count);
  }

  protected $write(value: unknown): void {
    const last = this.#steps.at(-1);
    if (!last) throw new PathError('A TwoWay binding needs a path.');
    writeStep(holderOf(this.#walk(this.#source(), this.#steps.length - 1), last), last, value);
  }

  get #dependsOnPlace(): boolean {
    return this.#usesParentContext || this.$options.elementName !== undefined;
  }

  #walk(source: unknown, count: number): unknown {
    let value = source;
    for (let index = 0; index < count; index++) {
      const step = this.#steps[index];
      if (value === null || value === undefined || !step) return NO_VALUE;
      value = holderOf(value, step);
      if (value === null) return NO_VALUE;
      value = readStep(value, step);
      if (value === undefined && 'key' in step) return NO_VALUE;
    }
    return value;
  }

  #source(): unknown {
    const { source, elementName, relativeSource, $scope } = this.$options;
    const anchor = this.#anchor;
    if (source !== undefined) return source;
    if (elementName) return this.#findElement(elementName);
    if (relativeSource?.mode === 'Self') return this.#target;
    if (relativeSource?.mode === 'TemplatedParent')
      return $scope?.templatedParent ?? anchor?.$scope?.templatedParent;
    const holder = this.#usesParentContext ? anchor?.$store.parent : anchor?.$store;
    return holder?.read(FrameworkElement.dataContextProperty);
  }

  /** In the markup around the binding, then in that around the place where its template is shown. */
  #findElement(name: string): unknown {
    let found = this.$options.$scope?.resolve(name);
    let element = this.#anchor;
    while (found === undefined && element) {
      found = element.$scope?.resolve(name);
      element = element.$parent instanceof FrameworkElement ? element.$parent : undefined;
    }
    return found;
  }
}

/** A collection view passes a member that it lacks on to its current item. */
function holderOf(value: unknown, step: Step): unknown {
  const view = value as { $holderOf?(name: string): unknown } | null | undefined;
  return view?.$holderOf && 'name' in step ? view.$holderOf(step.name) : value;
}
