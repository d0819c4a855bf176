import { VirtualKeyModifiers } from './input-events.js';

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
