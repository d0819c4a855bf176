import { enumeration } from '../../foundation/enumeration.js';
import { CornerRadius } from '../../foundation/thickness.js';
import { define, property } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import { valueTypeOf } from '../../properties/value-type.js';

export const CornerRadiusFilterKind = enumeration(
  'CornerRadiusFilterKind',
  ...(['None', 'Top', 'Right', 'Bottom', 'Left', 'TopLeftValue', 'BottomRightValue'] as const),
);
export type CornerRadiusFilterKind = keyof typeof CornerRadiusFilterKind;

/** Keeps the two corners of one side, or gives one corner as a number. WinUI's own templates bind through it. */
export class CornerRadiusFilterConverter extends define('CornerRadiusFilterConverter', DependencyObject, {
  filter: property(CornerRadiusFilterKind, 'None'),
  scale: property(Number, 1),
}) {
  convert(value: unknown): CornerRadius | number {
    const { topLeft, topRight, bottomRight, bottomLeft } = valueTypeOf(CornerRadius).convert(value);
    const { filter, scale } = this;
    if (filter === 'TopLeftValue') return topLeft * scale;
    if (filter === 'BottomRightValue') return bottomRight * scale;
    const kept = (radius: number, ...sides: CornerRadiusFilterKind[]) =>
      filter === 'None' || sides.includes(filter) ? radius * scale : 0;
    return new CornerRadius(
      kept(topLeft, 'Top', 'Left'),
      kept(topRight, 'Top', 'Right'),
      kept(bottomRight, 'Bottom', 'Right'),
      kept(bottomLeft, 'Bottom', 'Left'),
    );
  }
}
