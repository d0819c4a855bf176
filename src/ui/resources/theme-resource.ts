import { badValue, missingResource } from '../../foundation/diagnostics/catalogue.js';
import type { SourceLocation } from '../../foundation/diagnostics/diagnostic.js';
import { report } from '../../foundation/diagnostics/report.js';
import { messageOf } from '../../foundation/guard.js';
import type { DependencyObject } from '../../properties/dependency-object.js';
import { DynamicValue } from '../../properties/dynamic-value.js';
import type { Expression, Slot } from '../../properties/value-store.js';
import { ownerElement } from '../tree/owner-element.js';
import { FrameworkElement } from '../tree/framework-element.js';
import {
  addDependent,
  ambient,
  type Anchor,
  type Dependent,
  findInScope,
  findInTree,
  removeDependent,
  type ResourceScope,
} from './lookup.js';
import type { PlatformResource, Theme } from './platform-resource.js';

/** A resource as markup names it. */
export interface ResourceKey {
  readonly key: string;
  readonly platform?: PlatformResource;
  /** Finding nothing is no error. */
  readonly optional?: boolean;
  readonly at?: SourceLocation;
}

/** The value as `{StaticResource}` finds it: in the markup around, the application, then Xamlet's own. */
export function findStatic({ key, platform }: ResourceKey, scope: ResourceScope | undefined, theme: Theme) {
  let value = findInScope(scope, key, theme);
  if (value === undefined) value = ambient.resources?.$find(key, theme);
  return value === undefined ? platform?.get(theme) : value;
}

export function reportMissing({ key, optional, at }: ResourceKey): void {
  if (!optional) report(missingResource({ key }), at);
}

/** `{ThemeResource}`: looked up again whenever its element moves or changes theme. */
export class ThemeResource extends DynamicValue {
  readonly resource: ResourceKey;
  readonly scope: ResourceScope | undefined;
  /** Stands in for a target that is neither an element nor a part of one, such as a brush. */
  readonly anchor: Anchor | undefined;

  constructor(resource: ResourceKey, scope?: ResourceScope, anchor?: Anchor) {
    super();
    this.resource = resource;
    this.scope = scope;
    this.anchor = anchor;
  }

  $express(target: DependencyObject): Expression {
    return new ThemeExpression(this, ownerElement(target) ?? this.anchor ?? ambient);
  }
}

class ThemeExpression implements Expression, Dependent {
  readonly #recipe: ThemeResource;
  readonly #anchor: Anchor;
  #slot: Slot | undefined;

  constructor(recipe: ThemeResource, anchor: Anchor) {
    this.#recipe = recipe;
    this.#anchor = anchor;
  }

  start(slot: Slot): void {
    this.#slot = slot;
    addDependent(this.#anchor, this);
    this.#update();
  }

  stop(): void {
    this.#slot = undefined;
    removeDependent(this.#anchor, this);
  }

  refresh(): void {
    // An element on its way out keeps its look, and its template with it.
    const anchor = this.#anchor;
    if (!(anchor instanceof FrameworkElement) || anchor.$root || !anchor.$visual) this.#update();
  }

  #update(): void {
    const slot = this.#slot;
    if (!slot) return;
    const { resource, scope } = this.#recipe;
    const anchor = this.#anchor;
    const isElement = anchor instanceof FrameworkElement;
    // The tree comes first, which is what lets an ancestor override the brushes of a control's template.
    let value = isElement ? findInTree(anchor, resource.key) : undefined;
    if (value === undefined) value = findStatic(resource, scope, anchor.$theme);
    if (value === undefined) {
      if (!isElement || anchor.$root) reportMissing(resource);
      return;
    }
    try {
      value = slot.property.$convert(value);
    } catch (error) {
      const problem = { value: `"${resource.key}"`, target: String(slot.property), fix: messageOf(error) };
      return report(badValue(problem), resource.at);
    }
    slot.set(value);
  }
}
