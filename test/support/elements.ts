/** Builds element trees, and lays them out, with no DOM and no markup. */
import { onTestFinished } from 'vitest';
import { redirectReports } from '../../src/foundation/diagnostics/report.js';
import { Size } from '../../src/foundation/geometry.js';
import { findAttached } from '../../src/properties/dependency-property.js';
import { Border } from '../../src/ui/panels/border.js';
import { FrameworkElement } from '../../src/ui/tree/framework-element.js';
import { XamlRoot } from '../../src/ui/tree/xaml-root.js';

/** Sets properties by name, attached ones as `Grid.Row`. An array fills a collection. */
export function assign(object, values) {
  for (const [name, value] of Object.entries(values)) {
    if (name.includes('.')) object.setValue(findAttached(name), value);
    else if (Array.isArray(value)) object[name].replaceAll(value);
    else object[name] = value;
  }
  return object;
}

export const make = (type, values = {}) => assign(new type(), values);

export const box = (width = NaN, height = NaN, values = {}) => make(Border, { width, height, ...values });

/** Has a fixed area, like wrapping text: the narrower its room, the taller it is. */
export class Wrapping extends FrameworkElement {
  area = 1000;
  longest = 100;
  offered = [];

  measureOverride({ width, height }) {
    this.offered.push([width, height]);
    const used = Math.max(1, Math.min(width, this.longest));
    return new Size(used, Math.ceil(this.area / used));
  }
}

/** Lays an element out in a new window. */
export function show(element, width = 400, height = 300, scale = 1) {
  const root = new XamlRoot();
  root.$top.$setChild(element);
  root.$resize(new Size(width, height), scale);
  root.$update();
  return root;
}

/** `[x, y, width, height]` in the parent. */
export const boundsOf = ({ $box: { x, y, size } }) => [x, y, size.width, size.height];

export const desiredOf = ({ desiredSize }) => [desiredSize.width, desiredSize.height];

/** What is reported from now until the test ends. */
export function collectReports() {
  const reports = [];
  onTestFinished(redirectReports((diagnostic) => reports.push(diagnostic)));
  return reports;
}

/** Whether the object can be collected. */
export async function isCollected(reference) {
  for (let attempt = 0; attempt < 10; attempt++) {
    await new Promise((resolve) => setTimeout(resolve));
    globalThis.gc();
    if (!reference.deref()) return true;
  }
  return false;
}
