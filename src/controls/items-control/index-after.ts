import type { NotifyCollectionChangedEventArgs } from '../../foundation/observable-collection.js';

/** Where the item at `index` is after a change other than Reset, or -1 if it has gone. */
export function indexAfter(index: number, change: NotifyCollectionChangedEventArgs): number {
  const { action, oldItems, newItems, oldStartingIndex: from, newStartingIndex: to } = change;
  if (index >= from && index < from + oldItems.length) return action === 'Move' ? to + index - from : -1;
  const closedUp = index >= from ? index - oldItems.length : index;
  return closedUp >= to ? closedUp + newItems.length : closedUp;
}
