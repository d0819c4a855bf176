import { DynamicValue } from '../../properties/dynamic-value.js';
import type { ValuePlan } from '../plan.js';
import type { Builder } from './builder.js';
import { defer, isDeferred, type Place } from './deferral.js';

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
  const items = new Array<unknown>(plans.length);
  plans.forEach((plan, position) => {
    if (isDeferred(plan)) defer(plan, owner, new Gap(list, items, position), builder);
    else addItem(list, (items[position] = builder.fixedValue(plan)));
  });
}

/** The place of a deferred item in a list, which is after those that were written before it. */
class Gap implements Place {
  readonly #list: List;
  /** What each of the list's plans has put in it. */
  readonly #items: unknown[];
  readonly #position: number;

  constructor(list: List, items: unknown[], position: number) {
    this.#list = list;
    this.#items = items;
    this.#position = position;
  }

  put(item: unknown): void {
    const list = this.#list;
    const before = this.#items.slice(0, this.#position).flatMap((other) => list.indexOf?.(other) ?? []);
    const index = Math.max(-1, ...before) + 1;
    this.#items[this.#position] = item;
    if (Array.isArray(list)) list.splice(index, 0, item);
    else if (list.insert) list.insert(index, item);
    else list.add(item);
  }

  take(item: unknown): void {
    const list = this.#list;
    this.#items[this.#position] = undefined;
    if (!Array.isArray(list)) list.remove?.(item);
    else if (list.includes(item)) list.splice(list.indexOf(item), 1);
  }
}
