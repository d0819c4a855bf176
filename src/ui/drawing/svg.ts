export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

/** An SVG element as plain data, so that drawings can be made and compared without a DOM. */
export interface SvgNode {
  readonly tag: string;
  /** One that is undefined is left out. */
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly children: readonly SvgNode[];
}

export function svg(tag: string, attributes: SvgNode['attributes'], ...children: SvgNode[]): SvgNode {
  return { tag, attributes, children };
}

/** Only for nodes whose attributes are numbers, colours and keywords: nothing is escaped. */
function markup({ tag, attributes, children }: SvgNode): string {
  const written = Object.entries(attributes).map(([name, value]) =>
    value === undefined ? '' : ` ${name}="${value}"`,
  );
  return `<${tag}${written.join('')}>${children.map(markup).join('')}</${tag}>`;
}

/** A CSS image of the nodes. Under a content security policy it needs `img-src data:`. */
export function svgPicture(width: number, height: number, ...content: SvgNode[]): string {
  const picture = svg('svg', { xmlns: SVG_NAMESPACE, width, height }, ...content);
  return `url("data:image/svg+xml,${encodeURIComponent(markup(picture))}")`;
}
