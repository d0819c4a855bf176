import { ValueError } from '../../foundation/numbers.js';
import { ValueType } from '../../properties/value-type.js';

const NAMED =
  'None Back Tab Clear Enter Shift Control Menu Pause CapitalLock Escape Space PageUp PageDown End Home Left Up ' +
  'Right Down Select Print Execute Snapshot Insert Delete Help LeftWindows RightWindows Application Multiply Add ' +
  'Separator Subtract Decimal Divide NumberKeyLock Scroll GoBack GoForward Refresh Stop Search Favorites GoHome';

/** Keys of devices that a page does not hear from. They are valid, and never pressed. */
const OF_OTHER_DEVICES = /^(Gamepad\w+|Navigation\w+|XButton[12]|(Left|Right|Middle)Button)$/;

function keyNamed(text: string): string {
  const word = text.trim();
  const count = (length: number, name: (index: number) => string) =>
    Array.from({ length }, (_, index) => name(index));
  const names = [
    ...NAMED.split(' '),
    ...count(26, (index) => String.fromCharCode(65 + index)),
    ...count(24, (index) => `F${index + 1}`),
    ...count(10, (index) => `Number${index}`),
    ...count(10, (index) => `NumberPad${index}`),
  ];
  const name = names.find((candidate) => candidate.toLowerCase() === word.toLowerCase());
  if (name ?? OF_OTHER_DEVICES.test(word)) return name ?? word;
  throw new ValueError('Write the name of a VirtualKey, such as S, F5, Number1 or Delete.');
}

/** A name of Windows' VirtualKey. Every value is read as text, which puts it in its proper case. */
export const Key = /* @__PURE__ */ new ValueType<string>('VirtualKey', { is: () => false, parse: keyNamed });
