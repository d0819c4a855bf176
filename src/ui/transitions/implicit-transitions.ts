/** Transitions that ease a change of opacity, rotation, scale or translation. The property has its new value at once. */
import { Vector3 } from '../../foundation/vector.js';
import { define, property } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { Layer } from '../../properties/value-store.js';
import { flagsType } from '../../properties/value-type.js';
import { between, numbers } from '../animation/blending.js';
import { KeySpline } from '../animation/key-spline.js';
import { poseWith, sample } from '../animation/pose.js';
import { prefersReducedMotion } from '../animation/reduced-motion.js';
import { vectors } from '../animation/theme-animation.js';
import { TimeSpanType } from '../animation/timing.js';
import { paintObservers, type Visual } from '../rendering/visual.js';
import { UIElement } from '../tree/ui-element.js';

export const Vector3TransitionComponents = { X: 1, Y: 2, Z: 4 } as const;
export type Vector3TransitionComponents = number;

export class ScalarTransition extends define('ScalarTransition', DependencyObject, {
  duration: property(TimeSpanType, 300),
}) {
  override $attachTo(host: DependencyObject): void {
    if (host instanceof UIElement) follow(host);
  }

  $between(from: unknown, to: unknown, progress: number): unknown {
    return between(numbers, from, to, progress);
  }
}

export class Vector3Transition extends define('Vector3Transition', DependencyObject, {
  duration: property(TimeSpanType, 300),
  /** The others change at once. */
  components: property(flagsType('Vector3TransitionComponents', Vector3TransitionComponents), 7),
}) {
  override $attachTo(host: DependencyObject): void {
    if (host instanceof UIElement) follow(host);
  }

  $between(from: unknown, to: unknown, progress: number): unknown {
    const eased = vectors.read(between(vectors, from, to, progress));
    const source = (bit: number) => (this.components & bit ? eased : vectors.read(to));
    return new Vector3(source(1).x, source(2).y, source(4).z);
  }
}

/** One property on its way. */
interface Glide {
  readonly to: unknown;
  readonly end: number;
  at(time: number): unknown;
}

const followed = new WeakMap<
  UIElement,
  { glides: Map<DependencyProperty, Glide>; animation?: Animation | undefined }
>();

function transitionsOf(element: UIElement) {
  return [
    [UIElement.opacityProperty, element.opacityTransition],
    [UIElement.rotationProperty, element.rotationTransition],
    [UIElement.scaleProperty, element.scaleTransition],
    [UIElement.translationProperty, element.translationTransition],
  ] as [DependencyProperty, ScalarTransition | Vector3Transition | null][];
}

function resting(to: unknown): Glide {
  return { to, end: 0, at: () => to };
}

function follow(element: UIElement): void {
  paintObservers.add(observePaint);
  if (followed.has(element)) return;
  const glides = new Map(transitionsOf(element).map(([it]) => [it, resting(element.$store.get(it))]));
  followed.set(element, { glides });
}

function observePaint({ element, box }: Visual): void {
  const state = followed.get(element);
  if (!state) return;
  const { glides } = state;
  const { node } = box;
  const now = Number(document.timeline.currentTime);
  let hasChanged = false;
  for (const [target, transition] of transitionsOf(element)) {
    const to = element.$store.get(target);
    const earlier = glides.get(target);
    if (String(earlier?.to) === String(to)) continue;
    hasChanged = true;
    // A first showing is no change, and a storyboard has its own pace.
    const isAtOnce = !box.size || !node.isConnected || element.$store.at(target, Layer.Animation);
    const eases = transition?.duration && !isAtOnce && !prefersReducedMotion();
    glides.set(target, eases ? glide(transition, earlier?.at(now), to, now) : resting(to));
  }
  if (!hasChanged) return;
  state.animation?.cancel();
  state.animation = play(
    element,
    node,
    [...glides].filter(([, { end }]) => end > now),
    now,
  );
}

function glide(
  transition: ScalarTransition | Vector3Transition,
  from: unknown,
  to: unknown,
  start: number,
): Glide {
  const { duration } = transition;
  const pace = KeySpline.parse('0.41,0.52 0,0.94');
  const at = (time: number) => {
    const fraction = (time - start) / duration;
    return fraction >= 1 ? to : transition.$between(from, to, fraction > 0 ? pace.$ease(fraction) : 0);
  };
  return { to, end: start + duration, at };
}

/** Sampled, since the browser would take the short way round from one matrix to another. */
function play(element: UIElement, node: HTMLElement, glides: [DependencyProperty, Glide][], now: number) {
  if (!glides.length) return undefined;
  const fades = glides.some(([target]) => target === UIElement.opacityProperty);
  const channels = { fades, moves: glides.length > Number(fades) };
  const duration = Math.max(...glides.map(([, { end }]) => end)) - now;
  const slots = glides.map(([target, it]) => [element.$store.add(target, Layer.Animation), it] as const);
  const frames = sample(duration, (time) =>
    poseWith(element, new Map(slots.map(([slot, it]) => [slot, it.at(now + time)])), channels),
  );
  for (const [slot] of slots) slot.remove();
  return node.animate(frames, duration);
}
