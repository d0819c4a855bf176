import { displayText } from '../../foundation/names.js';
import { PathError, readStep } from '../../ui/binding/members.js';
import { parsePath } from '../../ui/binding/path.js';
import { TextBlock } from '../../ui/text/text-block.js';
import { UIElement } from '../../ui/tree/ui-element.js';
import { ContentControl } from '../content-control/content-control.js';

/** Reads a path on any item. The result is null where an item has no such member. */
export function readerOf(path: string): (item: unknown) => unknown {
  const steps = parsePath(path);
  return (item) => {
    try {
      return steps.reduce(
        (value, step) => (value === null ? null : (readStep(value, step) ?? null)),
        item ?? null,
      );
    } catch (error) {
      if (error instanceof PathError) return null;
      throw error;
    }
  };
}

/** False for an item that is an element, and is disabled or collapsed. */
export function isChoosable(item: unknown): boolean {
  return !(item instanceof UIElement) || (item.$isEnabled && !item.$isCollapsed);
}

/** The words that an item shows, as far as they can be known without its template. */
export function textOf(item: unknown): string {
  if (item instanceof ContentControl) return textOf(item.content);
  if (item instanceof TextBlock) return item.text;
  if (item instanceof UIElement) return item.$children.map(textOf).join(' ').trim();
  const hasWords = (item as object | null)?.toString !== Object.prototype.toString;
  return hasWords ? displayText(item) : '';
}
