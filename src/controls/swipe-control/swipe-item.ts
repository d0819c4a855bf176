import type { ICommand } from '../../foundation/command.js';
import { enumeration } from '../../foundation/enumeration.js';
import { define, event, property } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import { objectType, valueTypeOf } from '../../properties/value-type.js';
import { Brush } from '../../ui/drawing/brush.js';
import { listOf } from '../../ui/drawing/list.js';
import { IconSource } from '../icons/icon-sources.js';
import type { SwipeControl } from './swipe-control.js';

export const SwipeMode = enumeration('SwipeMode', 'Reveal', 'Execute');
export type SwipeMode = keyof typeof SwipeMode;

export const SwipeBehaviorOnInvoked = enumeration('SwipeBehaviorOnInvoked', 'Auto', 'Close', 'RemainOpen');
export type SwipeBehaviorOnInvoked = keyof typeof SwipeBehaviorOnInvoked;

export interface SwipeItemInvokedEventArgs {
  /** An item may be shared, as by all the rows of a list. This is the one that was swiped. */
  readonly swipeControl: SwipeControl;
}

/** A command that lies under a SwipeControl's content. */
export class SwipeItem extends define('SwipeItem', DependencyObject, {
  text: property(String, ''),
  iconSource: property(IconSource, null),
  background: property(Brush, null),
  foreground: property(Brush, null),
  command: property(objectType<ICommand>('ICommand'), null),
  commandParameter: property(Object, null),
  behaviorOnInvoked: property(SwipeBehaviorOnInvoked, 'Auto'),
  invoked: event<SwipeItemInvokedEventArgs>(),
}) {}

export class SwipeItems extends listOf('SwipeItems', SwipeItem) {
  #mode: SwipeMode = 'Reveal';

  /** Reveal shows the items to be tapped. Execute runs the first one when the swipe is long enough. */
  get mode(): SwipeMode {
    return this.#mode;
  }

  set mode(mode: SwipeMode) {
    this.#mode = valueTypeOf(SwipeMode).convert(mode);
  }
}
