/** Finds the accelerator that a key press is meant for. It hears only keys that nothing else has handled. */
import type { DependencyObject } from '../../properties/dependency-object.js';
import { currentWindow, windows } from '../../ui/hosting/windows.js';
import { routeOf } from '../../ui/input/routing.js';
import { modifiersOf, virtualKeyOf } from '../../ui/input/virtual-key.js';
import { UIElement } from '../../ui/tree/ui-element.js';
import type { XamlRoot } from '../../ui/tree/xaml-root.js';
import { openPopups } from '../popup/open-popups.js';
import type { KeyboardAccelerator } from './keyboard-accelerator.js';

/** Something whose parts, such as the items of a closed menu, are not in the tree yet. */
type Holder = DependencyObject & { $readyParts?(): void };

const accelerators = new Set<WeakRef<KeyboardAccelerator>>();

export function enlist(accelerator: KeyboardAccelerator): void {
  accelerators.add(new WeakRef(accelerator));
  // On the window, so that a popup's Escape comes first.
  globalThis.addEventListener?.('keydown', onKeyDown);
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing || isTyping(event)) return;
  const root = windowOf(event);
  const key = virtualKeyOf(event);
  if (!root || key === 'None') return;
  const focusRoute = routeOf(root.$focus.focused);
  const blocker = openPopups().find((popup) => popup.$blocksInput);
  const candidates = living().flatMap((accelerator) => {
    const { isEnabled, modifiers, scopeOwner, $owner: element } = accelerator;
    if (!isEnabled || accelerator.key !== key || modifiers !== modifiersOf(event)) return [];
    if (!(element instanceof UIElement) || (scopeOwner && !focusRoute.includes(scopeOwner))) return [];
    const place = placeOf(element, root);
    if (!place || blocker?.$admits(place) === false) return [];
    const distance = focusRoute.indexOf(place);
    return [{ accelerator, element, distance: distance < 0 ? focusRoute.length : distance }];
  });
  candidates.sort((a, b) => a.distance - b.distance);
  if (candidates.some(({ accelerator, element }) => accelerator.$fire(element))) event.preventDefault();
}

function living(): KeyboardAccelerator[] {
  for (const reference of accelerators) if (!reference.deref()) accelerators.delete(reference);
  return [...accelerators].flatMap((reference) => reference.deref() ?? []);
}

function windowOf(event: KeyboardEvent): XamlRoot | undefined {
  if (event.target === document.body) return currentWindow();
  const path = event.composedPath();
  return [...windows].find(({ $top }) => $top.$visual && path.includes($top.$visual.node));
}

/** Whether the key is one that a text field, which has the focus, has a use for. */
function isTyping(event: KeyboardEvent): boolean {
  const [target] = event.composedPath();
  if (!(target instanceof HTMLElement) || !target.matches('input,textarea,[contenteditable]')) return false;
  const { key, ctrlKey, metaKey, altKey } = event;
  if (event.getModifierState('AltGraph')) return true;
  if (/^(Arrow(Left|Right)|Home|End|Backspace|Delete)$/.test(key)) return !altKey;
  return !altKey && (ctrlKey || metaKey ? /^[acvxyz]$/i.test(key) : key.length === 1);
}

/** The element itself if it is in the window, or what it opens from; but nothing if any of them is out of use. */
function placeOf(element: UIElement, root: XamlRoot): UIElement | undefined {
  const holders: Holder[] = [];
  let place: DependencyObject | undefined = element;
  while (place && !(place instanceof UIElement && place.$root)) {
    place = place.$owner;
    if (place) holders.unshift(place);
  }
  if (!(place instanceof UIElement) || place.$root !== root) return undefined;
  for (const holder of holders) holder.$readyParts?.();
  const isInUse = (step: DependencyObject) =>
    !(step instanceof UIElement) || (step.$isEnabled && !step.$isCollapsed);
  return [element, ...holders, ...routeOf(place)].every(isInUse) ? place : undefined;
}
