/** Reads XAML's "move and draw" syntax: SVG's path data, after an optional fill rule. */
import { ORIGIN, Point, Size } from '../../foundation/geometry.js';
import type { FillRule } from './geometry.js';
import { between } from './outline.js';
import { PathFigure } from './path-figure.js';
import { PathScanner } from './path-scanner.js';
import {
  ArcSegment,
  BezierSegment,
  LineSegment,
  type PathSegment,
  QuadraticBezierSegment,
} from './path-segments.js';

/** Throws ValueError, which says where the fault is. */
export function parsePathData(text: string): { fillRule: FillRule; figures: PathFigure[] } {
  const scanner = new PathScanner(text);
  const fillRule = scanner.isNonzero() ? 'Nonzero' : 'EvenOdd';
  const pen = new Pen(scanner);
  while (!scanner.isDone) pen.follow(scanner.command());
  return { fillRule, figures: pen.figures };
}

class Pen {
  readonly figures: PathFigure[] = [];
  readonly #scanner: PathScanner;
  #figure: PathFigure | undefined;
  #previous: PathSegment | undefined;
  #at: Point = ORIGIN;

  constructor(scanner: PathScanner) {
    this.#scanner = scanner;
  }

  /** Carries out a command once for each set of arguments that follows it. */
  follow(letter: string): void {
    let command = letter.toUpperCase();
    const isRelative = command !== letter;
    if (command === 'Z') return this.#close();
    do {
      const origin = isRelative ? this.#at : ORIGIN;
      if (command === 'M') {
        this.#at = this.#point(origin);
        this.#begin();
        command = 'L';
      } else {
        const { segments } = this.#figure ?? this.#begin();
        this.#previous = this.#segment(command, origin);
        segments.add(this.#previous);
      }
    } while (this.#scanner.hasNumber);
  }

  #begin(): PathFigure {
    this.#previous = undefined;
    this.#figure = Object.assign(new PathFigure(), { startPoint: this.#at });
    this.figures.push(this.#figure);
    return this.#figure;
  }

  #close(): void {
    if (!this.#figure) return;
    this.#figure.isClosed = true;
    this.#at = this.#figure.startPoint;
    this.#figure = undefined;
  }

  #point(origin: Point): Point {
    return new Point(origin.x + this.#scanner.number(), origin.y + this.#scanner.number());
  }

  /** Reads one segment, and moves to its end. */
  #segment(command: string, origin: Point): PathSegment {
    const scanner = this.#scanner;
    const from = this.#at;
    const previous = this.#previous;
    const next = () => (this.#at = this.#point(origin));
    const lineTo = (point: Point) => Object.assign(new LineSegment(), { point: (this.#at = point) });
    const mirror = (control: Point | false) => (control ? between(control, from, 2) : from);
    switch (command) {
      case 'H':
        return lineTo(new Point(origin.x + scanner.number(), from.y));
      case 'V':
        return lineTo(new Point(from.x, origin.y + scanner.number()));
      case 'C':
      case 'S': {
        const point1 =
          command === 'C' ? next() : mirror(previous instanceof BezierSegment && previous.point2);
        return Object.assign(new BezierSegment(), { point1, point2: next(), point3: next() });
      }
      case 'Q':
      case 'T': {
        const point1 =
          command === 'Q' ? next() : mirror(previous instanceof QuadraticBezierSegment && previous.point1);
        return Object.assign(new QuadraticBezierSegment(), { point1, point2: next() });
      }
      case 'A':
        return Object.assign(new ArcSegment(), {
          size: new Size(Math.abs(scanner.number()), Math.abs(scanner.number())),
          rotationAngle: scanner.number(),
          isLargeArc: scanner.flag(),
          sweepDirection: scanner.flag() ? 'Clockwise' : 'Counterclockwise',
          point: next(),
        });
      default:
        return lineTo(next());
    }
  }
}
