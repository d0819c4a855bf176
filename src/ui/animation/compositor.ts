/**
 * Hands storyboards of opacity and transforms to the browser's compositor, which needs no main thread.
 *
 * Clocks go on ticking, so properties, bindings and events are as they would be without it.
 * 1. When an element is painted, its animated slots lead to their playbacks. Starting from the element finds it
 *    even if the storyboard knows only its transform.
 * 2. A clock is a function of time, so the element's coming poses are sampled and played as a web animation.
 * 3. That is dropped when a playback is interrupted, or when something else changes the pose.
 */
import type { DependencyObject } from '../../properties/dependency-object.js';
import type { Slot } from '../../properties/value-store.js';
import { paintObservers, type Visual } from '../rendering/visual.js';
import { UIElement } from '../tree/ui-element.js';
import { isPlaying, type Playback } from './clock.js';
import { poseWith, sample } from './pose.js';

/** How far ahead the browser is told, in milliseconds. It is told again when half of that has passed. */
const HORIZON = 4000;

interface Forecast {
  readonly start: number;
  readonly playbacks: readonly Playback[];
  /** The pose at `start`. If sampling it again gives another, something else has changed the element. */
  readonly check: string;
  readonly animation: Animation | undefined;
  readonly drop: () => void;
}

const playbacks = new WeakMap<Slot, Playback>();
const forecasts = new WeakMap<Visual, Forecast>();

/** Lets the compositor play what the playback does to this slot, on whichever elements that shows. */
export function composite(slot: Slot, playback: Playback): void {
  playbacks.set(slot, playback);
  paintObservers.add(forecast);
}

function forecast(visual: Visual): void {
  const { element } = visual;
  const old = forecasts.get(visual);
  const slots = element.$root && isPlaying() ? movingSlots(element) : [];
  if (!slots.length) return old?.drop();

  const sources = [...new Set(slots.flatMap((slot) => playbacks.get(slot) ?? []))];
  const fades = slots.some((slot) => slot.property === UIElement.opacityProperty);
  const moves = slots.some((slot) => slot.property !== UIElement.opacityProperty);
  const poseAt = (frameTime: number) => {
    const values = new Map<Slot, unknown>(slots.map((slot) => [slot, undefined]));
    for (const { clock, startTime = 0 } of sources) clock.foresee(frameTime - startTime, values);
    return poseWith(element, values, { fades, moves });
  };
  // Start times are worked out anew in each frame, which leaves noise in the last digits.
  const checkAt = (time: number) =>
    JSON.stringify(poseAt(time)).replace(/-?[\d.]+(e-?\d+)?/g, (it) => String(Math.round(Number(it) * 1e4)));

  const start = Math.max(...sources.map((source) => source.lastFrame ?? 0));
  const isSameCast =
    old?.playbacks.length === sources.length && sources.every((it) => old.playbacks.includes(it));
  const isDisturbed = isSameCast && old.check !== checkAt(old.start);
  if (isSameCast && !isDisturbed && old.animation && start < old.start + HORIZON / 2) return;
  old?.drop();

  // While something else keeps changing the element, as a drag does, a forecast would be wrong at once.
  let animation: Animation | undefined;
  if (!isDisturbed) {
    const end = Math.max(...sources.map(({ clock, startTime = 0 }) => startTime + clock.end));
    const duration = Math.min(Math.max(0, end - start), HORIZON);
    animation = visual.node.animate(
      sample(duration, (time) => poseAt(start + time)),
      { duration, fill: 'forwards' },
    );
    animation.startTime = document.timeline.currentTime;
  }
  const drop = () => {
    animation?.cancel();
    forecasts.delete(visual);
    for (const source of sources) source.onInterrupted.delete(drop);
  };
  for (const source of sources) source.onInterrupted.add(drop);
  forecasts.set(visual, { start, playbacks: sources, check: checkAt(start), animation, drop });
}

/** The slots of the element, and of its transforms, that a running playback fills. */
function movingSlots(element: UIElement): Slot[] {
  return [element, element.projection, element.transform3D, ...withParts(element.renderTransform)]
    .flatMap((object) => object?.$store.slots() ?? [])
    .filter((slot) => playbacks.get(slot)?.startTime !== undefined);
}

type Grouped = DependencyObject & { readonly children?: Iterable<Grouped> };

function withParts(transform: Grouped | null): DependencyObject[] {
  return transform ? [transform, ...[...(transform.children ?? [])].flatMap(withParts)] : [];
}
