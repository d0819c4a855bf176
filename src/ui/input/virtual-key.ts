import { enumeration } from '../../foundation/enumeration.js';
import { VirtualKeyModifiers } from './input-events.js';

/** The keys that a page hears of. Windows has more, such as a gamepad's. */
// prettier-ignore
export const VirtualKey = /* @__PURE__ */ enumeration(
  'VirtualKey',
  'None', 'Back', 'Tab', 'Clear', 'Enter', 'Shift', 'Control', 'Menu', 'Pause', 'CapitalLock', 'Escape',
  'Space', 'PageUp', 'PageDown', 'End', 'Home', 'Left', 'Up', 'Right', 'Down', 'Snapshot', 'Insert',
  'Delete', 'Help', 'LeftWindows', 'Application', 'Multiply', 'Add', 'Subtract', 'Decimal', 'Divide',
  'NumberKeyLock', 'Scroll', 'GoBack', 'GoForward', 'A', 'B', 'C', 'D', 'E', 'F', 'G', 'H', 'I', 'J', 'K',
  'L', 'M', 'N', 'O', 'P', 'Q', 'R', 'S', 'T', 'U', 'V', 'W', 'X', 'Y', 'Z', 'F1', 'F2', 'F3', 'F4', 'F5',
  'F6', 'F7', 'F8', 'F9', 'F10', 'F11', 'F12', 'F13', 'F14', 'F15', 'F16', 'F17', 'F18', 'F19', 'F20',
  'F21', 'F22', 'F23', 'F24', 'Number0', 'Number1', 'Number2', 'Number3', 'Number4', 'Number5', 'Number6',
  'Number7', 'Number8', 'Number9', 'NumberPad0', 'NumberPad1', 'NumberPad2', 'NumberPad3', 'NumberPad4',
  'NumberPad5', 'NumberPad6', 'NumberPad7', 'NumberPad8', 'NumberPad9',
);
export type VirtualKey = keyof typeof VirtualKey;

/** The keys whose Windows name is not the browser's. */
const RENAMED: Readonly<Record<string, string>> = {
  ' ': 'Space',
  Backspace: 'Back',
  Alt: 'Menu',
  Meta: 'LeftWindows',
  CapsLock: 'CapitalLock',
  NumLock: 'NumberKeyLock',
  ScrollLock: 'Scroll',
  PrintScreen: 'Snapshot',
  ContextMenu: 'Application',
  BrowserBack: 'GoBack',
  BrowserForward: 'GoForward',
};

const SAME = /^(Enter|Tab|Escape|Shift|Control|Pause|Page(Up|Down)|End|Home|Insert|Delete|Clear|Help|F\d+)$/;

/** The name that Windows' VirtualKey has for the key of a DOM event. */
export function virtualKeyOf({ key, code }: Pick<KeyboardEvent, 'key' | 'code'>): string {
  if (SAME.test(key)) return key;
  if (key.startsWith('Arrow')) return key.slice(5);
  // A letter follows the layout, as on Windows. Where that has no Latin letters, the key's place decides.
  if (/^[a-z]$/i.test(key)) return key.toUpperCase();
  const [, letter, digit, pad, operator] =
    /^(?:Key(\w)|Digit(\d)|Numpad(\d)|Numpad(Add|Subtract|Multiply|Divide|Decimal))$/.exec(code) ?? [];
  return RENAMED[key] ?? letter ?? operator ?? (digit ? `Number${digit}` : pad ? `NumberPad${pad}` : 'None');
}

export function modifiersOf({ ctrlKey, altKey, shiftKey, metaKey }: MouseEvent | KeyboardEvent): number {
  const { Control, Menu, Shift, Windows } = VirtualKeyModifiers;
  return (ctrlKey ? Control : 0) | (altKey ? Menu : 0) | (shiftKey ? Shift : 0) | (metaKey ? Windows : 0);
}
