import type { Class } from '../../foundation/names.js';
import { ValueError } from '../../foundation/numbers.js';

/** `Name`, `(Owner.Name)` or `[key]`. */
export type PathStep = { readonly name: string; readonly owner?: string } | { readonly key: string };

/** The classes that a path's `(Owner.Name)` steps mean, by the name written there, with any prefix. */
export type PathOwners = Readonly<Record<string, Class>>;

const STEP = /\s*(?:\[([^\]]*)\]|\.?\s*(?:\(\s*(?:([^\s.()]+)\.)?([^\s.()]+)\s*\)|([^\s.[\]()]+)))\s*/y;

/** The steps of a `{Binding}`, Setter or Storyboard path. Throws ValueError. */
export function parsePath(text: string): PathStep[] {
  const steps: PathStep[] = [];
  const path = text.trim().replace(/^\.$/, '');
  for (let position = 0; position < path.length; position = STEP.lastIndex) {
    STEP.lastIndex = position;
    const [whole, key, owner, enclosed, bare] = STEP.exec(path) ?? [];
    const isJoined = key !== undefined || whole?.trimStart().startsWith('.') === position > 0;
    if (!whole || !isJoined) {
      throw new ValueError(
        `"${path.slice(position)}" is not a step. Write Name, (Owner.Name) or [key], joined by dots.`,
      );
    }
    const name = enclosed ?? bare ?? '';
    if (key !== undefined) steps.push({ key: key.trim().replace(/^(['"])(.*)\1$/, '$2') });
    else steps.push(owner ? { name, owner } : { name });
  }
  return steps;
}

/** A route from an object to one of its values, such as `Items[0].(Grid.Row)`. */
export class PropertyPath {
  readonly path: string;
  readonly $steps: readonly PathStep[];
  readonly $owners: PathOwners | undefined;

  constructor(path: string, owners?: PathOwners) {
    this.path = path;
    this.$steps = parsePath(path);
    this.$owners = owners;
  }

  static parse(text: string): PropertyPath {
    return new PropertyPath(text);
  }

  toString(): string {
    return this.path;
  }
}
