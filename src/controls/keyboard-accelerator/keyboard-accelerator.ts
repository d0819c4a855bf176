import { ValueError } from '../../foundation/numbers.js';
import { define, event, property } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import { ValueType } from '../../properties/value-type.js';
import { VirtualKeyModifiers } from '../../ui/input/input-events.js';
import { UIElement } from '../../ui/tree/ui-element.js';
import { enlist } from './dispatch.js';
import { VirtualKey } from '../../ui/input/virtual-key.js';

export interface KeyboardAcceleratorInvokedEventArgs {
  readonly element: UIElement;
  readonly keyboardAccelerator: DependencyObject;
  /** Set it to keep the element from doing what a click does. */
  handled: boolean;
}

const Modifiers = /* @__PURE__ */ new ValueType<number>('VirtualKeyModifiers', {
  is: Number.isInteger,
  parse: (text) => text.split(',').reduce((flags, word) => flags | modifierNamed(word), 0),
});

function modifierNamed(word: string): number {
  const named = Object.entries(VirtualKeyModifiers).find(
    ([name]) => name.toLowerCase() === word.trim().toLowerCase(),
  );
  if (!named) throw new ValueError('Write None, or any of Control, Menu, Shift and Windows, with commas.');
  return named[1];
}

const members = {
  key: property(VirtualKey, 'None'),
  modifiers: property(Modifiers, 0),
  isEnabled: property(Boolean, true),
  /** With one, the keys act only while the focus is inside it. */
  scopeOwner: property(UIElement, null),
  invoked: event<KeyboardAcceleratorInvokedEventArgs>(),
};

/** Keys that invoke an element from anywhere in its window. */
export class KeyboardAccelerator extends define('KeyboardAccelerator', DependencyObject, members) {
  constructor() {
    super();
    enlist(this);
  }

  /** As a menu shows it: `Ctrl+Shift+S`. */
  get $text(): string {
    const { Control, Menu, Shift, Windows } = VirtualKeyModifiers;
    const held = Object.entries({ Ctrl: Control, Alt: Menu, Shift, Meta: Windows });
    const names = held.filter(([, flag]) => this.modifiers & flag).map(([name]) => name);
    const symbols: Record<string, string> = { Add: '+', Subtract: '-', Back: 'Backspace', Escape: 'Esc' };
    return [...names, symbols[this.key] ?? this.key.replace(/^Number(?=\d)/, '')].join('+');
  }

  /** Tells whether anything came of it. */
  $fire(element: UIElement): boolean {
    const args = { element, keyboardAccelerator: this, handled: false };
    const isHeard = Boolean(this.$events?.get(members.invoked)?.$handlers.length);
    this.$raise(members.invoked, args);
    return args.handled || element.$invoke() || isHeard || element.focus('Keyboard');
  }
}
