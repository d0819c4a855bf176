/** What a transition is asked, what it answers, and how the browser plays the answer. */
import type { Point, Size } from '../../foundation/geometry.js';
import type { DependencyObject } from '../../properties/dependency-object.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { prefersReducedMotion } from '../animation/reduced-motion.js';
import type { UIElement } from '../tree/ui-element.js';
import { snapshotOf } from './snapshot.js';
import type { Transition } from './transition.js';
import type { TransitionCollection } from './transition-properties.js';

export const SETTLING = 'cubic-bezier(0.1,0.9,0.2,1)';

const STAGGER = 35;
/** Later elements all come with the last of these, so that a long list is not kept waiting. */
const MOST_STAGGERED = 10;

export interface Cue {
  /** An element is loaded along with its parent, and added to one that shows already. */
  readonly kind: 'load' | 'add' | 'content' | 'remove' | 'move';
  readonly size: Size;
  /** For a move: where it was, from where it is. */
  readonly from?: Point;
  /** For a move: whether siblings came, went or changed places. */
  readonly isAmongChanges?: boolean;
}

/** How an element differs from its resting self at the start of an arrival, or at the end of a removal. */
export interface Gesture {
  readonly duration: number;
  readonly x?: number;
  readonly y?: number;
  /** About its middle. */
  readonly scale?: number;
  readonly fades?: boolean;
  readonly isStaggered?: boolean;
}

/** Reads a list without making it. */
export function transitionsIn(
  owner: DependencyObject | undefined,
  list: DependencyProperty<TransitionCollection | null>,
): readonly Transition[] {
  return (owner?.$store.has(list) && owner.$store.get(list)?.$items) || [];
}

const playing = new WeakMap<Element, Animation>();
const turns = new WeakMap<UIElement, { pass: number | undefined; count: number }>();

/** Plays the first of the transitions that answers the cue. */
export function cue(
  element: UIElement,
  transitions: readonly Transition[],
  details: Omit<Cue, 'size'>,
): void {
  const asked = { ...details, size: element.renderSize };
  const gesture = transitions.map((transition) => transition.$gesture(asked)).find(Boolean);
  if (gesture && details.kind === 'remove') depart(element, gesture);
  else if (gesture) arrive(element, gesture, details.kind === 'move');
}

/** CSS's `translate` and `scale` add to `transform`, so the element's own transforms are undisturbed. */
export function arrive(element: UIElement, gesture: Gesture, isMove = false): void {
  const node = element.$visual?.node;
  if (!node || prefersReducedMotion()) return;
  const earlier = playing.get(node);
  // A move that interrupts another starts from where the element shows, not from where it was going.
  const [x = 0, y = 0] =
    isMove && earlier?.playState === 'running'
      ? getComputedStyle(node)
          .translate.split(' ')
          .map((it) => parseFloat(it) || 0)
      : [];
  if (isMove && earlier?.id === 'move') earlier.cancel();
  const start = keyframeOf(
    { ...gesture, x: (gesture.x ?? 0) + x, y: (gesture.y ?? 0) + y },
    element.renderSize,
  );
  const delay = gesture.isStaggered ? STAGGER * Math.min(takeTurn(element), MOST_STAGGERED) : 0;
  const timing = { duration: gesture.duration, delay, easing: SETTLING, id: isMove ? 'move' : 'arrival' };
  const end = { translate: '0px 0px', ...(gesture.scale && { scale: 1 }) };
  playing.set(node, node.animate([start, end], { ...timing, fill: 'backwards' }));
}

/** The element is gone at once, so a picture of it does the leaving. */
function depart(element: UIElement, gesture: Gesture): void {
  const node = element.$visual?.node;
  if (!node?.isConnected || element.$isCollapsed || prefersReducedMotion()) return;
  // The picture goes behind the element's siblings, and no further.
  element.$visual?.box.parent?.needNode();
  const picture = snapshotOf(node);
  node.parentNode?.prepend(picture);
  const animation = picture.animate([keyframeOf(gesture, element.renderSize)], {
    duration: gesture.duration,
    easing: SETTLING,
    fill: 'forwards',
  });
  animation.onfinish = animation.oncancel = () => picture.remove();
}

function keyframeOf({ x = 0, y = 0, scale, fades }: Gesture, { width, height }: Size): Keyframe {
  // Nodes scale about their top left corner.
  const shrink = (1 - (scale ?? 1)) / 2;
  return {
    translate: `${x + width * shrink}px ${y + height * shrink}px`,
    ...(scale && { scale }),
    ...(fades && { opacity: 0 }),
  };
}

/** How many of its siblings have started before it in this pass. */
function takeTurn({ $parent: parent, $root: root }: UIElement): number {
  if (!parent) return 0;
  const last = turns.get(parent);
  const count = last && last.pass === root?.$passCount ? last.count + 1 : 0;
  turns.set(parent, { pass: root?.$passCount, count });
  return count;
}
