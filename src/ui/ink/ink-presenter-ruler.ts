import { Color } from '../../foundation/color.js';
import { Point } from '../../foundation/geometry.js';
import { about, invert, Matrix, multiply, rotation, translation } from '../../foundation/matrix.js';
import { clamp } from '../../foundation/numbers.js';
import { observable } from '../../foundation/observable.js';
import type { InkPresenter } from './ink-presenter.js';

/** How far outside an edge a stroke may start and still follow it, and how far inside. */
const OUTER_REACH = 24;
const INNER_REACH = 10;

/** A straight edge that lies on the ink. A stroke that starts beside it, or runs into it, follows its edge. */
export class InkPresenterRuler {
  isVisible = false;
  length = 1600;
  width = 120;
  /** From the ruler's top left corner, with x along its length, to the canvas. */
  transform = rotation(45);
  areTickMarksVisible = true;
  /** Whether it shows its angle. */
  isCompassVisible = true;
  backgroundColor = new Color(204, 230, 230, 230);
  foregroundColor = new Color(255, 0, 0, 0);

  /** A presenter has one ruler, so this replaces any other. */
  constructor(inkPresenter: InkPresenter) {
    observable(this);
    inkPresenter.$ruler = this;
  }

  /** In degrees clockwise, from 0 to below 180. */
  get $angle(): number {
    const { m11, m12 } = this.transform;
    return (Math.round((Math.atan2(m12, m11) * 180) / Math.PI) + 360) % 180;
  }

  $moveBy({ x, y }: Point): void {
    this.transform = multiply(this.transform, translation(x, y));
  }

  $turnAbout({ x, y }: Point, degrees: number): void {
    this.transform = multiply(this.transform, about(rotation(degrees), x, y));
  }

  $centerOn({ x, y }: Point): void {
    const middle = this.transform.transform(new Point(this.length / 2, this.width / 2));
    this.$moveBy(new Point(x - middle.x, y - middle.y));
  }

  /** Whether a press here takes hold of the ruler. One just inside an edge is meant to draw along it. */
  $isHeldAt(point: Point): boolean {
    return this.#depthOf(point) > INNER_REACH;
  }

  /**
   * If a pen at this point is against the ruler, what moves a point onto that edge. `clearance` keeps the whole
   * width of the ink in sight.
   */
  $edgeAt(point: Point, isStart: boolean, clearance: number): ((point: Point) => Point) | undefined {
    if (this.#depthOf(point) < (isStart ? -OUTER_REACH : 0)) return undefined;
    const y = this.#toOwn(point).y < this.width / 2 ? -clearance : this.width + clearance;
    return (later) => this.transform.transform(new Point(clamp(this.#toOwn(later).x, 0, this.length), y));
  }

  #toOwn(point: Point): Point {
    return (invert(this.transform) ?? Matrix.identity).transform(point);
  }

  /** How far in from the nearer long edge. */
  #depthOf(point: Point): number {
    const { x, y } = this.#toOwn(point);
    return this.isVisible && x >= 0 && x <= this.length ? Math.min(y, this.width - y) : -Infinity;
  }
}
