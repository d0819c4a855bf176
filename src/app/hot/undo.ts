import type { TypedEvent } from '../../foundation/event.js';
import { classOf, memberKey } from '../../foundation/names.js';
import { isList, type List } from '../../markup/build/lists.js';
import type { DocumentPlan, MemberPlan } from '../../markup/plan.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import { findProperty } from '../../properties/dependency-property.js';
import { Layer } from '../../properties/value-store.js';
import { ResourceDictionary } from '../../ui/resources/resource-dictionary.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';

type Undo = () => void;

/** Builds a view's markup, and gives a function that takes back what that did to the view, and nothing else. */
export function buildUndoably(view: object, plan: DocumentPlan, build: (plan: DocumentPlan) => void): Undo {
  const members = plan.root.kind === 'object' ? (plan.root.members ?? []) : [];
  const watchers = [
    watchValues(view),
    watchScope(view),
    ...members.map((member) => watchMember(view, member)),
  ];
  build(plan);
  const undos = watchers.map((settle) => settle?.());
  return () => {
    for (const undo of undos) undo?.();
    if (view instanceof ResourceDictionary) empty(view);
  };
}

/** Each watcher is made before the build, and called after it to give its undo. */
type Watcher = (() => Undo) | undefined;

function watchValues(view: object): Watcher {
  if (!(view instanceof DependencyObject)) return undefined;
  const before = new Set(view.$store.slots());
  return () => {
    const added = view.$store.slots().filter((slot) => slot.layer === Layer.Local && !before.has(slot));
    const values = added.map(({ value }) => value);
    return () =>
      added
        .filter((slot, index) => slot.expression ?? Object.is(slot.value, values[index]))
        .forEach((slot) => slot.remove());
  };
}

function watchScope(view: object): Watcher {
  if (!(view instanceof FrameworkElement)) return undefined;
  const { $scope } = view;
  return () => () => (view.$scope = $scope);
}

function watchMember(view: object, { name, owner }: MemberPlan): Watcher {
  const property = findProperty(owner ?? classOf(view), name);
  const key = memberKey(view, name) ?? '';
  if (name === 'Resources') return () => () => Reflect.set(view, key, new ResourceDictionary());
  const held: unknown =
    property && view instanceof DependencyObject ? view.$store.get(property) : Reflect.get(view, key);
  const itemsOf = isEvent(held)
    ? () => [...held.$handlers]
    : isList(held)
      ? () => [...(held as Iterable<unknown>)]
      : undefined;
  if (!itemsOf) return undefined;
  const before = new Set(itemsOf());
  return () => {
    const added = itemsOf().filter((item) => !before.has(item));
    return () => added.forEach((item) => remove(held as List, item));
  };
}

function isEvent(value: unknown): value is TypedEvent {
  return typeof value === 'object' && value !== null && '$handlers' in value;
}

function remove(list: List, item: unknown): void {
  if (!Array.isArray(list)) list.remove?.(item);
  else if (list.includes(item)) list.splice(list.indexOf(item), 1);
}

function empty(dictionary: ResourceDictionary): void {
  dictionary.clear();
  dictionary.mergedDictionaries.clear();
  dictionary.themeDictionaries.clear();
}
