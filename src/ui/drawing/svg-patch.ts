import { SVG_NAMESPACE, type SvgNode } from './svg.js';

/** Makes `parent`'s children, which were last drawn as `before`, match `after`. Only what differs is written. */
export function patchSvg(parent: Element, before: readonly SvgNode[], after: readonly SvgNode[]): void {
  after.forEach((node, index) => {
    const old = before[index]?.tag === node.tag ? before[index] : undefined;
    const present = parent.children[index];
    const element = (old && present) ?? parent.ownerDocument.createElementNS(SVG_NAMESPACE, node.tag);
    for (const name in { ...old?.attributes, ...node.attributes }) {
      const value = node.attributes[name];
      if (value === old?.attributes[name]) continue;
      if (value === undefined) element.removeAttribute(name);
      else element.setAttribute(name, String(value));
    }
    patchSvg(element, old?.children ?? [], node.children);
    if (!present) parent.append(element);
    else if (present !== element) present.replaceWith(element);
  });
  while (parent.children.length > after.length) parent.lastElementChild?.remove();
}
