import { enumeration } from '../../foundation/enumeration.js';
import { boundsOf, cornersOf, type Point, type Rect } from '../../foundation/geometry.js';
import { InkPoint } from '../../ui/ink/ink-point.js';
import type { InkStroke } from '../../ui/ink/ink-stroke.js';

export const InkAnalysisStrokeKind = enumeration('InkAnalysisStrokeKind', 'Auto', 'Writing', 'Drawing');
export type InkAnalysisStrokeKind = keyof typeof InkAnalysisStrokeKind;

/** A stroke as it lay when the analyzer was given it. */
export interface Trace {
  readonly id: number;
  readonly kind: InkAnalysisStrokeKind;
  readonly points: readonly InkPoint[];
  readonly path: readonly Point[];
  readonly bounds: Rect;
}

export function traceOf(stroke: InkStroke, kind: InkAnalysisStrokeKind): Trace {
  const points = stroke
    .getInkPoints()
    .map(
      ({ position, pressure, tiltX, tiltY, timestamp }) =>
        new InkPoint(stroke.pointTransform.transform(position), pressure, tiltX, tiltY, timestamp),
    );
  const path = points.map(({ position }) => position);
  return { id: stroke.id, kind, points, path, bounds: boundsOf(path) };
}

export function boundsOfTraces(traces: readonly Trace[]): Rect {
  return boundsOf(traces.flatMap(({ bounds }) => cornersOf(bounds)));
}
