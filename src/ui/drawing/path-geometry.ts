import { collection, define, property } from '../../properties/define.js';
import { ValueType } from '../../properties/value-type.js';
import { FillRule, Geometry } from './geometry.js';
import { listOf } from './list.js';
import type { Outline } from './outline.js';
import { parsePathData } from './path-data.js';
import { PathFigure } from './path-figure.js';

export class PathFigureCollection extends listOf('PathFigureCollection', PathFigure) {
  static parse(text: string): PathFigureCollection {
    return new PathFigureCollection(parsePathData(text).figures);
  }
}

export class PathGeometry extends define('PathGeometry', Geometry, {
  figures: collection(PathFigureCollection),
  fillRule: property(FillRule, 'EvenOdd'),
}) {
  static contentPropertyName = 'Figures';

  /** Reads path data, such as `M0,0 L10,5 Z`. */
  static parse(text: string): PathGeometry {
    const { fillRule, figures } = parsePathData(text);
    return Object.assign(new PathGeometry(), { fillRule, figures: new PathFigureCollection(figures) });
  }

  override $fillRule(): FillRule {
    return this.fillRule;
  }

  protected $untransformed(): Outline {
    return [...this.figures].map((figure) => figure.$contour()).filter(({ pieces }) => pieces.length);
  }
}

/** Any geometry, which XAML may write as path data. `Geometry` has no `parse`, so a Clip bundles no parser. */
export const GeometryOrData = /* @__PURE__ */ new ValueType<Geometry>('Geometry', {
  class: Geometry,
  is: (value) => value instanceof Geometry,
  parse: (text) => PathGeometry.parse(text),
});
