import { Frame } from '../../controls/frame/frame.js';
import type { View } from '../../markup/build/view.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import { Flags } from '../../properties/dependency-property.js';
import { Layer, type Slot } from '../../properties/value-store.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';

/**
 * Notes how a view's named objects are just after its markup made them. The function that it gives moves the
 * values and handlers that they have gained since to the objects that now have those names.
 */
export function noteCodeChanges(view: View): () => void {
  // Asking `ui` for every name would make the resources that are still waiting for their first use.
  const scopeOf = () => (view instanceof FrameworkElement ? view.$scope : undefined);
  const scope = scopeOf();
  const notes = (scope?.names ?? []).flatMap((name) => {
    const object = scope?.peek(name);
    return object instanceof DependencyObject && object !== (view as object)
      ? { name, carryTo: note(object) }
      : [];
  });
  return () => {
    for (const { name, carryTo } of notes) carryTo(scopeOf()?.peek(name));
  };
}

function note(old: DependencyObject): (heir: unknown) => void {
  const values = new Map(old.$store.slots().map((slot) => [slot, slot.value]));
  const handlers = new Set([...(old.$events?.values() ?? [])].flatMap((event) => event.$handlers));
  const isChanged = (slot: Slot) =>
    slot.layer === Layer.Local &&
    !slot.expression &&
    !(slot.property.$flags & Flags.ReadOnly) &&
    !Object.is(slot.value, values.get(slot));
  return (heir) => {
    if (!(heir instanceof DependencyObject) || heir.constructor !== old.constructor) return;
    if (heir instanceof Frame && old instanceof Frame) heir.$succeed(old);
    for (const slot of old.$store.slots().filter(isChanged)) {
      const { property, value } = slot;
      // An element can have only one parent.
      if (value instanceof DependencyObject) slot.remove();
      if (value !== undefined) heir.$setCurrent(property, value);
    }
    for (const [key, event] of old.$events ?? []) {
      for (const handler of event.$handlers) if (!handlers.has(handler)) heir.$event<never>(key).add(handler);
    }
  };
}
