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
