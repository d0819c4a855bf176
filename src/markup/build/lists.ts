import { DynamicValue } from '../../properties/dynamic-value.js';
import type { ValuePlan } from '../plan.js';
import type { Builder } from './builder.js';
import { defer, isDeferred } from './deferral.js';

interface Collection {
  add(item: unknown): unknown;
  insert?(index: number, item: unknown): unknown;
  indexOf?(item: unknown): number;
  remove?(item: unknown): unknown;
}

export type List = Collection | unknown[];

export function isList(value: unknown): value is List {
  return Array.isArray(value) || typeof (value as Partial<Collection> | null | undefined)?.add === 'function';
}

export function addItem(list: List, item: unknown): void {
  if (item === undefined) return;
  if (item instanceof DynamicValue) throw new TypeError('A binding cannot be an item of a collection.');
  if (Array.isArray(list)) list.push(item);
  else list.add(item);
}

export function addItems(list: List, plans: readonly ValuePlan[], owner: object, builder: Builder): void {
  /** What each plan has put in the list, for a deferred item to find its place by. */
  const items: unknown[] = [];
  plans.forEach((plan, position) => {
    if (!isDeferred(plan)) return addItem(list, (items[position] = builder.fixedValue(plan)));
    const put = (item: unknown) => {
      const before = items.slice(0, position).map((other) => list.indexOf?.(other) ?? -1);
      insertItem(list, Math.max(-1, ...before.filter((index) => index >= 0)) + 1, (items[position] = item));
    };
    const take = (item: unknown) => {
      items[position] = undefined;
      if (!Array.isArray(list)) list.remove?.(item);
      else if (list.includes(item)) list.splice(list.indexOf(item), 1);
    };
    defer(plan, owner, { put, take }, builder);
  });
}

function insertItem(list: List, index: number, item: unknown): void {
  if (Array.isArray(list)) list.splice(index, 0, item);
  else if (list.insert) list.insert(index, item);
  else list.add(item);
}
