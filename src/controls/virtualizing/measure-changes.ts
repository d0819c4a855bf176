import type { UIElement } from '../../ui/tree/ui-element.js';

/** Does now the measuring that changes deep inside an element have queued, so that its size is the new one. */
export function measureChanges(element: UIElement): void {
  const box = element.$box;
  if (!box.available) return;
  box.measure(box.available);
  for (const child of element.$children) measureChanges(child);
  box.measure(box.available);
}
