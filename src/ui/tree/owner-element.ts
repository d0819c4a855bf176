import type { DependencyObject } from '../../properties/dependency-object.js';
import { FrameworkElement } from './framework-element.js';

/** The object itself if it is an element, or else the element that it is a part of. */
export function ownerElement(part: DependencyObject): FrameworkElement | undefined {
  let owner: DependencyObject | undefined = part;
  while (owner && !(owner instanceof FrameworkElement)) owner = owner.$owner;
  return owner;
}
