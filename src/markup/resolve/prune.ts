import type { ObjectNode } from '../syntax/xaml.js';
import type { DocumentFacts } from './context.js';

function partsOf(plan: object): object[] {
  return Object.values(plan).filter((part): part is object => typeof part === 'object' && part !== null);
}

/** The named objects that are in the finished plan, each with its own plan. */
export function findKept(root: object, { made }: DocumentFacts): Map<ObjectNode, object> {
  const kept = new Map<ObjectNode, object>();
  const visit = (plan: object): void => {
    const node = made.get(plan);
    if (node) kept.set(node, plan);
    partsOf(plan).forEach(visit);
  };
  visit(root);
  return kept;
}

/** Takes out the setters, animations and bindings that are aimed at objects which were left out. */
export function prune<T extends object>(
  root: T,
  kept: ReadonlyMap<ObjectNode, object>,
  { needs }: DocumentFacts,
): T {
  const isLost = (part: unknown): boolean => {
    if (typeof part !== 'object' || part === null) return false;
    const needed = needs.get(part);
    if (needed && !kept.has(needed)) return true;
    const { values, kind, value } = part as { values?: unknown; kind?: unknown; value?: unknown };
    return Array.isArray(values) ? values.every(isLost) : kind === 'setter' && isLost(value);
  };
  const copy = (part: unknown): unknown => {
    if (typeof part !== 'object' || part === null) return part;
    if (Array.isArray(part)) return part.filter((item) => !isLost(item)).map(copy);
    return Object.fromEntries(Object.entries(part).map(([key, value]) => [key, copy(value)]));
  };
  return [...needs.values()].every((node) => kept.has(node)) ? root : (copy(root) as T);
}
