/** The shapes that draw a geometry at its own coordinates, unless they are told to stretch it. */
import { NO_SIZE, Point, type Rect, Size } from '../../foundation/geometry.js';
import { Matrix } from '../../foundation/matrix.js';
import { Watcher } from '../../foundation/signal.js';
import { collection, define, property } from '../../properties/define.js';
import { Flags } from '../../properties/dependency-property.js';
import { FillRule } from './geometry.js';
import { PointCollection } from './number-lists.js';
import { type Outline, outlineBounds, polylineOutline, transformOutline } from './outline.js';
import { GeometryOrData } from './path-geometry.js';
import { RESHAPES, Shape } from './shape.js';
import { stretchFactors } from './stretch.js';

/** Measures a shape again when its points or geometry, which it may share, are edited. */
class OutlineWatcher extends Watcher {
  readonly #shape: Shape;

  constructor(shape: Shape) {
    super();
    this.#shape = shape;
  }

  override follows(source: object): boolean {
    return source !== this.#shape;
  }

  invalidate(): void {
    this.#shape.invalidateMeasure();
  }
}

/** Shares its name with Shape, since Windows has no class between the two. */
abstract class GeometryShape extends define('Shape', Shape) {
  readonly #watcher = new OutlineWatcher(this);
  #bounds: Rect | undefined;
  /** The size that it was last stretched to, before layout rounded it. */
  #arranged = NO_SIZE;

  override get $overflow(): 'spills' {
    return 'spills';
  }

  $outline(): Outline {
    const outline = this.$naturalOutline();
    if (this.stretch === 'None' || !this.#bounds) return outline;
    const { x, y } = this.#bounds;
    const { width: across, height: down } = this.#factors(this.#bounds, this.#arranged);
    const half = this.$thickness / 2;
    return transformOutline(outline, new Matrix(across, 0, 0, down, half - x * across, half - y * down));
  }

  protected abstract $naturalOutline(): Outline;

  protected override measureOverride(availableSize: Size): Size {
    const outline = this.#watcher.watch(() => this.$naturalOutline());
    const bounds = outlineBounds(outline);
    const isDrawable = outline.length && Number.isFinite(bounds.width + bounds.height);
    this.#bounds = isDrawable ? bounds : undefined;
    return this.#sizeIn(availableSize);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    this.#arranged = finalSize;
    return this.stretch === 'None' ? finalSize : this.#sizeIn(finalSize);
  }

  /** Unstretched, it reaches from the origin to its far edges. A stroke is never scaled. */
  #sizeIn(room: Size): Size {
    if (!this.#bounds) return NO_SIZE;
    const { x, y, width, height } = this.#bounds;
    const thickness = this.$thickness;
    if (this.stretch === 'None') {
      return new Size(Math.max(0, x + width + thickness / 2), Math.max(0, y + height + thickness / 2));
    }
    const factors = this.#factors(this.#bounds, room);
    return new Size(width * factors.width + thickness, height * factors.height + thickness);
  }

  #factors(bounds: Rect, { width, height }: Size): Size {
    const inside = (length: number) => Math.max(0, length - this.$thickness);
    if (this.stretch !== 'Fill')
      return stretchFactors(this.stretch, bounds, new Size(inside(width), inside(height)));
    // Unlike a picture, a shape that fills keeps its own length in a direction that has no limit.
    const orOne = (factor: number) => (Number.isFinite(factor) ? factor : 1);
    return new Size(orOne(inside(width) / bounds.width), orOne(inside(height) / bounds.height));
  }
}

export class Line extends define('Line', GeometryShape, {
  x1: property(Number, 0, RESHAPES),
  y1: property(Number, 0, RESHAPES),
  x2: property(Number, 0, RESHAPES),
  y2: property(Number, 0, RESHAPES),
}) {
  protected $naturalOutline(): Outline {
    return polylineOutline([new Point(this.x1, this.y1), new Point(this.x2, this.y2)], false);
  }
}

export class Polyline extends define('Polyline', GeometryShape, {
  points: collection(PointCollection, RESHAPES),
  fillRule: property(FillRule, 'EvenOdd', Flags.Paint),
}) {
  protected $naturalOutline(): Outline {
    return polylineOutline(this.points, false);
  }

  protected override $fillRule(): FillRule {
    return this.fillRule;
  }
}

export class Polygon extends define('Polygon', GeometryShape, {
  points: collection(PointCollection, RESHAPES),
  fillRule: property(FillRule, 'EvenOdd', Flags.Paint),
}) {
  protected $naturalOutline(): Outline {
    return polylineOutline(this.points, true);
  }

  protected override $fillRule(): FillRule {
    return this.fillRule;
  }
}

export class Path extends define('Path', GeometryShape, { data: property(GeometryOrData, null, RESHAPES) }) {
  protected $naturalOutline(): Outline {
    return this.data?.$outline() ?? [];
  }

  protected override $fillRule(): FillRule {
    return this.data?.$fillRule() ?? 'EvenOdd';
  }
}
