import { enumeration } from '../../foundation/enumeration.js';
import type { TypedEvent } from '../../foundation/event.js';
import { typeNameOf } from '../../foundation/names.js';
import { attached, define } from '../../properties/define.js';
import { routeOf } from '../../ui/input/routing.js';
import type { FrameworkElement } from '../../ui/tree/framework-element.js';
import { Page } from '../page/page.js';
import { AppBar } from './app-bar.js';

export const AppBarDisplayFlags = enumeration('AppBarDisplayFlags', 'None', 'Bottom', 'Top', 'BottomAndTop');
export type AppBarDisplayFlags = keyof typeof AppBarDisplayFlags;

type List = FrameworkElement & { readonly selectedIndex: number; readonly selectionChanged: TypedEvent };

/** A bar that lists hold open, and whether it was sticky before they did. */
const holds = new WeakMap<AppBar, { readonly lists: Set<List>; readonly wasSticky: boolean }>();
const heldBars = new WeakMap<List, AppBar[]>();

/** Of the nearest page that has such a bar, as pages nest. */
function barsFor(list: List): AppBar[] {
  const flags = list.getValue(members.appBarDisplayOnListSelection);
  const pages = routeOf(list).filter((step) => step instanceof Page);
  const top = flags.includes('Top') && pages.find((page) => page.topAppBar)?.topAppBar;
  const bottom = flags.includes('Bottom') && pages.find((page) => page.bottomAppBar)?.bottomAppBar;
  return [top, bottom].filter((bar) => bar instanceof AppBar);
}

function update(list: List): void {
  const bars = list.$root && list.selectedIndex >= 0 ? barsFor(list) : [];
  for (const bar of heldBars.get(list) ?? []) if (!bars.includes(bar)) release(bar, list);
  heldBars.set(list, bars);
  for (const bar of bars) {
    const hold = holds.get(bar) ?? { lists: new Set(), wasSticky: bar.isSticky };
    holds.set(bar, hold);
    hold.lists.add(list);
    bar.$setCurrent(AppBar.isStickyProperty, true);
    bar.$setCurrent(AppBar.isOpenProperty, true);
  }
}

function release(bar: AppBar, list: List): void {
  const hold = holds.get(bar);
  if (!hold?.lists.delete(list) || hold.lists.size) return;
  holds.delete(bar);
  bar.$setCurrent(AppBar.isOpenProperty, false);
  bar.$setCurrent(AppBar.isStickyProperty, hold.wasSticky);
}

function displayProperty() {
  const display = attached(AppBarDisplayFlags, 'None');
  display.$changed = (target) => {
    if (!('selectionChanged' in target && 'selectedIndex' in target))
      throw new TypeError(
        `AppBarDisplayOnListSelection is for a list, such as a GridView, not a ${typeNameOf(target)}.`,
      );
    const list = target as List;
    if (!heldBars.has(list))
      for (const event of [list.selectionChanged, list.loaded, list.unloaded]) event.add(() => update(list));
    update(list);
  };
  return display;
}

const members = {
  /** The bars of the list's page that open, and stick, while the list has a selection. */
  appBarDisplayOnListSelection: /* @__PURE__ */ displayProperty(),
};

export class AppBarExtensions extends define('AppBarExtensions', Object, members) {}
