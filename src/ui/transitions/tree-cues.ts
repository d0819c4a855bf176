/** Tells transitions of elements that appear, move, go, or show new content. */
import { Point } from '../../foundation/geometry.js';
import type { Visual } from '../rendering/visual.js';
import type { FrameworkElement } from '../tree/framework-element.js';
import type { UIElement } from '../tree/ui-element.js';
import { cue, transitionsIn } from './gesture.js';
import type { Transition } from './transition.js';
import {
  childrenTransitions,
  childTransitions,
  contentTransitions,
  transitioning,
} from './transition-properties.js';

/** True for an element that was drawn with transitions, and false for any that has left its window since. */
const hasShown = new WeakMap<UIElement, boolean>();
const families = new WeakMap<
  UIElement,
  { pass: number | undefined; children: UIElement[]; hasChanged: boolean }
>();

function transitionsFor(element: UIElement, parent: UIElement): Transition[] {
  // A popup's layer stands between it and its child.
  if (element.$isTopLayer) return [];
  const popup = parent.$isTopLayer ? parent.$parent : undefined;
  return [
    ...transitionsIn(element, transitioning.transitions),
    ...transitionsIn(popup, transitioning.transitions),
    ...transitionsIn(popup ?? parent, childTransitions),
    // A virtualising panel's children come and go as it scrolls, so its control gives the cues.
    ...('$hostItems' in parent ? [] : transitionsIn(parent, childrenTransitions)),
  ];
}

export function observePaint({ element, box }: Visual): void {
  const parent = element.$parent as FrameworkElement | undefined;
  if (!element.$root) {
    hasShown.set(element, false);
    // Its box is still where the element was.
    const home = parent ? undefined : box.parent?.element;
    if (home?.$root) cue(element, transitionsFor(element, home), { kind: 'remove' });
    return;
  }
  const transitions = parent ? transitionsFor(element, parent) : [];
  if (!parent || !transitions.length) return void hasShown.delete(element);
  const wasShown = hasShown.get(element);
  hasShown.set(element, true);
  const isAmongChanges = haveChildrenChanged(parent);

  // The box is still as it was last drawn.
  if (!(wasShown ?? box.size)) {
    cue(element, transitions, { kind: parent.isLoaded ? 'add' : 'load' });
  } else if (box.size) {
    const { x, y } = element.$box;
    const from = new Point(box.x - x, box.y - y);
    if (Math.hypot(from.x, from.y) >= 0.5) cue(element, transitions, { kind: 'move', from, isAmongChanges });
  }
}

/** Whether the parent has other children in this pass than in the last one that drew any. */
function haveChildrenChanged(parent: UIElement): boolean {
  const pass = parent.$root?.$passCount;
  const before = families.get(parent);
  if (before && before.pass === pass) return before.hasChanged;
  const children = [...parent.$children];
  const hasChanged =
    before?.children.length !== children.length ||
    before.children.some((it, index) => it !== children[index]);
  families.set(parent, { pass, children, hasChanged });
  return hasChanged;
}

export function contentChanged(presenter: FrameworkElement): void {
  const control = presenter.$scope?.templatedParent as (UIElement & { content?: unknown }) | undefined;
  const own = transitionsIn(presenter, contentTransitions);
  const transitions = own.length || !control ? own : transitionsIn(control, contentTransitions);
  if (!transitions.length) return;
  presenter.$root?.$afterPaint(() => {
    // A control's other presenters, such as its header's, are not meant.
    const isMeant = own.length || control?.content === (presenter as { content?: unknown }).content;
    const [child] = presenter.$children;
    if (child && isMeant) cue(child, transitions, { kind: 'content' });
  });
}
