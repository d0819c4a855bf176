/** What a pointer does on an InkCanvas between its press and its release. */
import type { Point } from '../../foundation/geometry.js';
import { InkPoint } from './ink-point.js';
import type { InkPresenter, PointerEventArgs } from './ink-presenter.js';
import type { InkPresenterRuler } from './ink-presenter-ruler.js';
import { InkStroke } from './ink-stroke.js';
import { distance, minus, segmentsOf, turnBetween } from './plane.js';

/** One event of a pointer. A browser sends one a frame, with all the points that were read since the last. */
export interface Reading extends PointerEventArgs {
  readonly points: readonly InkPoint[];
}

export interface Gesture {
  move(reading: Reading): void;
  /** It is not completed if the browser or another element took the pointer. */
  end(reading: Reading, isCompleted: boolean): void;
}

/** How near the eraser must come to ink. */
const ERASER_REACH = 4;

/** `show` is given the stroke so far, and at last nothing. */
export function draw(presenter: InkPresenter, first: Reading, show: (wet?: InkStroke) => void): Gesture {
  const { strokeInput: input } = presenter;
  const attributes = presenter.copyDefaultDrawingAttributes();
  const clearance = Math.max(attributes.size.width, attributes.size.height) / 2;
  const started = new Date();
  const points: InkPoint[] = [];
  let toEdge: ((point: Point) => Point) | undefined;
  const add = (reading: Reading) => {
    for (const { position, pressure, tiltX, tiltY, timestamp } of reading.points) {
      toEdge ??= presenter.$ruler?.$edgeAt(position, !points.length, clearance);
      points.push(new InkPoint(toEdge?.(position) ?? position, pressure, tiltX, tiltY, timestamp));
    }
    show(new InkStroke(points, attributes));
  };
  add(first);
  input.strokeStarted.invoke(input, first);
  return {
    move(reading) {
      add(reading);
      input.strokeContinued.invoke(input, reading);
    },
    end(reading, isCompleted) {
      show();
      if (!isCompleted) return input.strokeCanceled.invoke(input, reading);
      const stroke = new InkStroke(points, attributes);
      stroke.strokeStartedTime = started;
      stroke.strokeDuration = (reading.currentPoint.timestamp - first.currentPoint.timestamp) / 1000;
      input.strokeEnded.invoke(input, reading);
      presenter.strokeContainer.addStroke(stroke);
      presenter.strokesCollected.invoke(presenter, { strokes: [stroke] });
    },
  };
}

/** Takes away each stroke that the pointer crosses, however fast it goes. */
export function erase(presenter: InkPresenter, first: Reading): Gesture {
  let last = first.currentPoint.position;
  const move = ({ points, currentPoint }: Reading) => {
    const path = segmentsOf([last, ...points.map(({ position }) => position)]);
    const isCrossed = ({ $shape }: InkStroke) => path.some((part) => $shape.meets(part, ERASER_REACH));
    last = currentPoint.position;
    presenter.$erase(presenter.strokeContainer.getStrokes().filter(isCrossed));
  };
  move(first);
  return { move, end() {} };
}

export function leaveToApp({ unprocessedInput: input }: InkPresenter, first: Reading): Gesture {
  input.pointerPressed.invoke(input, first);
  return {
    move: (reading) => input.pointerMoved.invoke(input, reading),
    end: (reading, isCompleted) =>
      input[isCompleted ? 'pointerReleased' : 'pointerLost'].invoke(input, reading),
  };
}

/** Fingers closer than this would spin the ruler at the least slip. */
const LEAST_SPAN = 10;

/** One pointer slides the ruler, and with two on it, each turns it about the other. `holds` is where they all are. */
export function moveRuler(ruler: InkPresenterRuler, first: Reading, holds: Map<number, Point>): Gesture {
  const { pointerId, position: start } = first.currentPoint;
  holds.set(pointerId, start);
  return {
    move({ currentPoint: { position: to } }) {
      const from = holds.get(pointerId) ?? to;
      const [, pivot] = [...holds].find(([other]) => other !== pointerId) ?? [];
      holds.set(pointerId, to);
      if (!pivot) return ruler.$moveBy(minus(to, from));
      if (distance(pivot, to) < LEAST_SPAN) return;
      ruler.$turnAbout(pivot, (turnBetween(minus(from, pivot), minus(to, pivot)) * 180) / Math.PI);
    },
    end: () => void holds.delete(pointerId),
  };
}
