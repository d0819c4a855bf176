import { define, property } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import { prefersReducedMotion } from '../animation/reduced-motion.js';
import { TimeSpanType } from '../animation/timing.js';
import type { Brush } from '../drawing/brush.js';
import { background } from '../panels/chrome.js';
import { paintObservers, type Visual } from '../rendering/visual.js';
import { backgroundTransition } from './transition-properties.js';

const shown = new WeakMap<DependencyObject, { brush: Brush | null; animation?: Animation }>();

/** Fades a background from one plain colour to the next, when it is given another brush. */
export class BrushTransition extends define('BrushTransition', DependencyObject, {
  duration: property(TimeSpanType, 150),
}) {
  override $attachTo(host: DependencyObject): void {
    paintObservers.add(observePaint);
    if (!shown.has(host)) shown.set(host, { brush: host.$store.get(background) });
  }
}

function observePaint({ element, box }: Visual): void {
  const before = shown.get(element);
  const brush = before && element.$store.get(background);
  if (!before || brush === undefined || brush === before.brush) return;
  const { node } = box;
  const [last, to] = [before.brush, brush].map((it) => (it ? it.$color() : 'transparent'));
  const from = before.animation?.playState === 'running' ? getComputedStyle(node).backgroundColor : last;
  before.animation?.cancel();
  before.brush = brush;
  const duration = element.$store.get(backgroundTransition)?.duration;
  if (duration && from && to && box.size && node.isConnected && !prefersReducedMotion())
    before.animation = node.animate({ backgroundColor: [from, to] }, duration);
}
