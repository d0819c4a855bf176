import type { SourceLocation } from '../../foundation/diagnostics/diagnostic.js';
import { define, property } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import { DependencyProperty, Flags } from '../../properties/dependency-property.js';
import { PropertyPath } from '../binding/path.js';
import type { NameScope } from '../tree/name-scope.js';

/** A value for a property: of a style's element, or of the `target` that a visual state names. */
export class Setter extends define('Setter', DependencyObject, {
  property: property(DependencyProperty, null),
  /** An element's name, then the way to its property: `title.FontSize`. */
  target: property(PropertyPath, null),
  /** Text is converted to the property's type. A binding or theme resource is worked out for each target. */
  value: property(Object, null, Flags.HoldsDynamicValue),
}) {
  $scope: NameScope | undefined;
  $at: SourceLocation | undefined;

  constructor(property?: DependencyProperty, value?: unknown) {
    super();
    if (property) this.property = property;
    if (value !== undefined) this.value = value;
  }
}
