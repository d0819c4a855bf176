import { ResourceDictionary } from '../../../ui/resources/resource-dictionary.js';
import { Border } from '../../../ui/panels/border.js';
import type { Panel } from '../../../ui/panels/panel.js';
import { Style } from '../../../ui/styles/style.js';
import { Control } from '../../../ui/templates/control.js';
import { ControlTemplate, FrameworkTemplate } from '../../../ui/templates/templates.js';
import { FrameworkElement } from '../../../ui/tree/framework-element.js';

/**
 * Makes all that `start` would otherwise put off, so that its faults are reported: each entry of a dictionary,
 * and each template, wherever it is held. Templates are stamped into `stage`, which must be in a window.
 */
export function instantiateAll(start: unknown, stage: Panel): void {
  const reached = new Set([start]);
  // A template inside a view is a new object for each stamping, so templates are told apart by their place.
  const stamped = new Set<unknown>();
  for (const value of reached) {
    if (value instanceof FrameworkTemplate && value.$at && !stamped.has(value.$at)) {
      stamped.add(value.$at);
      reached.add(stamp(value, stage));
    }
    for (const part of partsOf(value)) reached.add(part);
  }
}

function partsOf(value: unknown): unknown[] {
  if (value instanceof ResourceDictionary) {
    const entries = [...value].map(([, entry]) => entry);
    return [...entries, ...value.mergedDictionaries, ...value.themeDictionaries.values()];
  }
  if (value instanceof Style) return [...value.setters].map((setter) => setter.value);
  if (!(value instanceof FrameworkElement)) return [];
  return [value.$resources, ...value.$store.slots().map((slot) => slot.value), ...value.$children];
}

function stamp(template: FrameworkTemplate, stage: Panel): FrameworkElement {
  const host = template instanceof ControlTemplate ? controlFor(template) : new Border();
  stage.children.add(host);
  if (host instanceof Control) host.applyTemplate();
  else template.$stampInto(host);
  return host;
}

function controlFor(template: ControlTemplate): Control {
  const { targetType } = template;
  const control = new (targetType?.prototype instanceof Control ? (targetType as typeof Control) : Control)();
  control.template = template;
  return control;
}
