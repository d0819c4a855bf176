import type { DocumentPlan } from './plan.js';

/**
 * A plan's reference to something outside it.
 *
 * | Kind | Stands for | `name` | `file` |
 * |---|---|---|---|
 * | `type` | an export of `xamlet/runtime` | the export | empty |
 * | `platform` | a PlatformResource | its key, without `$` | empty |
 * | `user` | a class or enum of the app's | the export | its module |
 * | `view` | a class known only by its XAML | the class, without its namespace | that XAML |
 * | `dictionary` | a function that gives a file's plan | the URI as written | that XAML |
 * | `asset` | a URL | the URI as written | the file |
 */
export interface Link {
  readonly kind: 'type' | 'platform' | 'user' | 'view' | 'dictionary' | 'asset';
  readonly name: string;
  readonly file: string;
}

export function isLink(part: object): part is Link {
  const { kind, file } = part as Partial<Link>;
  return typeof kind === 'string' && typeof file === 'string';
}

export function typeLink(name: string): Link {
  return { kind: 'type', name, file: '' };
}

/** A copy of the plan, for the builder, with each link swapped for what `resolve` gives. */
export function link(plan: DocumentPlan<Link>, resolve: (link: Link) => unknown): DocumentPlan {
  const swap = (part: unknown): unknown => {
    if (typeof part !== 'object' || part === null) return part;
    if (Array.isArray(part)) return part.map(swap);
    if (isLink(part)) return resolve(part);
    return Object.fromEntries(Object.entries(part).map(([key, value]) => [key, swap(value)]));
  };
  return swap(plan) as DocumentPlan;
}
