/** Measures text by having the browser lay it out. It is the reference, but each use costs a reflow. */
import { Size } from '../../foundation/geometry.js';
import { styledShadow } from '../rendering/style-sheet.js';

let probe: HTMLElement | undefined;

/** It stands outside every window, so that it measures truly while a window's host is hidden. */
function probeNode(): HTMLElement {
  if (probe?.isConnected) return probe;
  const host = document.createElement('div');
  const room = document.createElement('div');
  room.style.cssText = 'position:fixed;width:0;height:0;contain:strict;visibility:hidden';
  probe = room.appendChild(document.createElement('div'));
  probe.className = 'text';
  styledShadow(host, 'closed').append(room);
  host.hidden = true;
  document.documentElement.append(host);
  return probe;
}

/** Lays `content` out in `width`, which may be unlimited, and lets `read` look at the result. */
export function withProbe<T>(
  content: (Node | string)[],
  css: string,
  width: number,
  read: (node: HTMLElement) => T,
): T {
  const node = probeNode();
  node.style.cssText = `${css}width:${width < Infinity ? `${width}px` : 'max-content'};`;
  node.replaceChildren(...content);
  const result = read(node);
  node.replaceChildren();
  return result;
}

/** The size of the lines themselves. The content must be spans, bare or in paragraphs. */
export function sizeOfLines(node: HTMLElement): Size {
  const { left, width, height } = node.getBoundingClientRect();
  let right = left;
  for (const span of node.querySelectorAll(':scope>span,p>span')) {
    const margin = parseFloat(span.parentElement?.style.marginInlineEnd ?? '') || 0;
    right = Math.max(right, span.getBoundingClientRect().right + margin);
  }
  // Spaces at the end of a wrapped line hang outside it.
  return new Size(Math.min(right - left, Math.max(width, node.scrollWidth - 1)), height);
}
