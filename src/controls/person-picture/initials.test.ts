import { expect, it } from 'vitest';
import { initialsOf } from './initials.js';

it.each([
  ['first middle last', 'FL'],
  [' Solo ', 'S'],
  ['First Last (Sales, West)', 'FL'],
  ['"Nick" E\u0301tude', 'NE\u0301'],
  ['имя фамилия', 'ИФ'],
  ['名前', ''],
  ['', ''],
])('gives "%s" the initials "%s"', (name, initials) => expect(initialsOf(name)).toBe(initials));
