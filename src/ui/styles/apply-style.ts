import { badTarget, badValue, cycle } from '../../foundation/diagnostics/catalogue.js';
import { report } from '../../foundation/diagnostics/report.js';
import { messageOf } from '../../foundation/guard.js';
import { nameOfType } from '../../foundation/names.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { DynamicValue, fill } from '../../properties/dynamic-value.js';
import { Layer, type SharedValues } from '../../properties/value-store.js';
import { describeValue } from '../../properties/value-type.js';
import type { FrameworkElement } from '../tree/framework-element.js';
import type { Style } from './style.js';

/** A style merged with its bases and a default style. All elements with that pair share one. */
export interface FlatStyle {
  readonly constants: SharedValues;
  readonly dynamic: readonly (readonly [DependencyProperty, DynamicValue])[];
}

const flattened = new WeakMap<Style, WeakMap<Style, FlatStyle>>();

/** Gives an element the values of its style, over those of its default style. */
export function applyStyle(
  element: FrameworkElement,
  style: Style | undefined,
  base: Style | undefined,
): void {
  const own = style && fits(style, element) ? style : base;
  const flat = own && flatStyleOf(own, base ?? own);
  const previous = element.$flatStyle;
  if (flat === previous) return;
  element.$flatStyle = flat;

  // The old values go last, so that no property falls to its default in between.
  const store = element.$store;
  const stale = previous ? store.slots().filter((slot) => slot.layer === Layer.Style) : [];
  for (const [property, value] of flat?.dynamic ?? []) fill(store.add(property, Layer.Style), value);
  store.share(flat?.constants);
  for (const slot of stale) slot.remove();
}

function fits({ targetType, $at }: Style, element: FrameworkElement): boolean {
  if (!targetType || element.$standsFor(targetType)) return true;
  report(badTarget({ target: element.$label, cause: `Its style is for ${nameOfType(targetType)}.` }), $at);
  return false;
}

function flatStyleOf(style: Style, base: Style): FlatStyle {
  let byBase = flattened.get(style);
  if (!byBase) flattened.set(style, (byBase = new WeakMap()));
  let flat = byBase.get(base);
  if (!flat) byBase.set(base, (flat = flatten([...new Set([base, style])].flatMap(lineageOf))));
  return flat;
}

/** A style after all that it is based on. */
function lineageOf(style: Style): Style[] {
  const lineage: Style[] = [];
  for (let next: Style | null = style; next; next = next.basedOn) {
    if (lineage.includes(next)) {
      const chain = [next, ...lineage].map(({ targetType }) =>
        targetType ? nameOfType(targetType) : 'Style',
      );
      report(cycle({ kind: 'BasedOn', chain: chain.join(' -> ') }), style.$at);
      break;
    }
    lineage.unshift(next);
  }
  return lineage;
}

function flatten(styles: readonly Style[]): FlatStyle {
  const constants = new Map<DependencyProperty, unknown>();
  const dynamic = new Map<DependencyProperty, DynamicValue>();
  for (const style of new Set(styles)) {
    style.seal();
    for (const { property, value, $at } of style.setters.$items) {
      if (!property) continue;
      try {
        if (value instanceof DynamicValue) dynamic.set(property, value);
        else constants.set(property, property.$convert(value));
        (value instanceof DynamicValue ? constants : dynamic).delete(property);
      } catch (error) {
        report(
          badValue({ value: describeValue(value), target: String(property), fix: messageOf(error) }),
          $at,
        );
      }
    }
  }
  return { constants, dynamic: [...dynamic] };
}
