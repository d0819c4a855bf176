import type { SourceLocation } from '../../foundation/diagnostics/diagnostic.js';
import { isLink, type Link } from '../../markup/link.js';
import { printName } from './imports.js';

/** A line of code, and the markup that it came from. */
export interface Line {
  text: string;
  readonly origin?: SourceLocation | undefined;
}

export interface PrintOptions {
  /** The expression that stands for a link. */
  readonly printLink: (link: Link) => string;
  /** The expression that stands for a location. Without it, plans carry none. */
  readonly printLocation?: ((location: SourceLocation) => string) | undefined;
}

/** A plan as a JavaScript expression. Each part that has a place in the markup starts a line. */
export function printPlan(plan: unknown, { printLink, printLocation }: PrintOptions): Line[] {
  let line: Line = { text: '' };
  const lines = [line];
  const print = (part: unknown, depth: number): void => {
    if (typeof part !== 'object' || part === null) line.text += JSON.stringify(part);
    else if (Array.isArray(part)) printList('[', part, (item) => print(item, depth), ']');
    else if (isLink(part)) line.text += printLink(part);
    else printObject(part, depth);
  };
  const printList = <T>(open: string, items: readonly T[], printItem: (item: T) => void, close: string) => {
    line.text += open;
    items.forEach((item, index) => {
      if (index > 0) line.text += ', ';
      printItem(item);
    });
    line.text += close;
  };
  const printObject = (part: object, depth: number): void => {
    const origin = locationOf(part);
    if (origin) lines.push((line = { text: ' '.repeat(Math.min(depth, 40)), origin }));
    const entries = Object.entries(part).filter(
      ([, value]) => value !== undefined && (value !== origin || printLocation),
    );
    const printEntry = ([key, value]: [string, unknown]) => {
      // Written plainly, this one key would set the object's prototype.
      line.text += `${key === '__proto__' ? '["__proto__"]' : printName(key)}: `;
      if (origin && value === origin) line.text += printLocation?.(origin);
      else print(value, depth + 1);
    };
    printList('{ ', entries, printEntry, ' }');
  };
  print(plan, 1);
  return lines;
}

function locationOf({ at }: { at?: Partial<SourceLocation> }): SourceLocation | undefined {
  return typeof at?.line === 'number' ? (at as SourceLocation) : undefined;
}
