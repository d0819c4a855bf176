import { readFileSync } from 'node:fs';
import { decodeText } from '../../markup/syntax/decode.js';
import { parseXml, type XmlElement } from '../../markup/syntax/xml.js';

/** The root of an XML file, or undefined if it is unreadable or broken: one bad file never stops the rest. */
export function readRootElement(file: string): XmlElement | undefined {
  try {
    return parseXml(decodeText(readFileSync(file)));
  } catch {
    return undefined;
  }
}
