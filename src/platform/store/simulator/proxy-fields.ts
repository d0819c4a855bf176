/** The values in a proxy file. Each function throws an `XmlError` at the place of a wrong one. */
import type { Position } from '../../../markup/syntax/line-map.js';
import { textIn } from '../../../markup/syntax/xml-queries.js';
import { isElement, type XmlElement, XmlError } from '../../../markup/syntax/xml.js';

interface Field extends Position {
  readonly name: string;
  readonly value: string;
}

const TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?))?(Z|[+-]\d\d:\d\d)?$/;

export function isSame(first: string, second: string): boolean {
  return first.toLowerCase() === second.toLowerCase();
}

export function all(parent: XmlElement | undefined, name: string): XmlElement[] {
  return parent?.children.filter(isElement).filter(({ local }) => isSame(local, name)) ?? [];
}

export function child(parent: XmlElement, name: string): XmlElement {
  return all(parent, name)[0] ?? lacks(parent, name);
}

/** An attribute, or an element's text. One that is blank counts as absent. */
export function field(owner: XmlElement, name: string): Field | undefined {
  const found = owner.attributes.find(({ local }) => isSame(local, name)) ?? all(owner, name)[0];
  const value = found && ('value' in found ? found.value : textIn(found)).trim();
  return value ? { name, value, line: found.line, column: found.column } : undefined;
}

export function required(owner: XmlElement, name: string): Field {
  return field(owner, name) ?? lacks(owner, name);
}

export function oneOf<const Word extends string>(written: Field, words: readonly Word[]): Word {
  const word = words.find((candidate) => isSame(candidate, written.value));
  if (word === undefined) throw wrong(written, words.join(' or '));
  return word;
}

export function isTrue(written: Field): boolean {
  return /^[01]$/.test(written.value) ? written.value === '1' : oneOf(written, ['true', 'false']) === 'true';
}

export function wholeNumber(written: Field | undefined, least: number): number | undefined {
  if (written && !(/^\+?\d{1,7}$/.test(written.value) && Number(written.value) >= least))
    throw wrong(written, `a whole number from ${least} to 9999999`);
  return written && Number(written.value);
}

/** One with no zone is in UTC. */
export function timeOf(written: Field): number {
  const [, day = '', time = '00:00', zone = 'Z'] = TIME.exec(written.value.toUpperCase()) ?? [];
  const parsed = Date.parse(`${day}T${time}${zone}`);
  // Date takes 30 February for a day in March.
  if (Number.isNaN(parsed) || !new Date(day).toISOString().startsWith(day))
    throw wrong(written, 'a time such as 2030-01-19T05:00:00Z');
  return parsed;
}

export function wrong(written: Field, wanted: string): XmlError {
  return fault(`${written.name} is "${written.value}". Write ${wanted}.`, written);
}

export function fault(message: string, position: Position): XmlError {
  return new XmlError('malformed', message, position);
}

function lacks(owner: XmlElement, name: string): never {
  throw fault(`<${owner.local}> has no ${name}. Add it.`, owner);
}
