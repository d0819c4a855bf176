import { unsupported } from '../../foundation/diagnostics/catalogue.js';
import { report } from '../../foundation/diagnostics/report.js';
import type { UIElement } from '../tree/ui-element.js';
import { writeAttributes } from './dom-id.js';

/** The browser clicks the node when the key is pressed with its own modifiers. */
export function writeAccessKey(element: UIElement): void {
  const key = element.accessKey.toLowerCase();
  if (key.length > 1) report(unsupported({ feature: 'AccessKey of more than one character' }));
  writeAttributes(element, { accesskey: key.length === 1 ? key : undefined });
}
