import { define, property } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import { PartCollection } from '../../properties/part-collection.js';
import { fontOf, LINE_SPACING } from './font.js';
import { rulerFor } from './ruler.js';
import { cssDecorations, cssInk, normalizeLineEnds, textDecorations } from './text-format.js';
import { isFontProperty, typography } from './typography.js';

/** Gives the DOM node for a text element: its lasting one when painting, and a new one when measuring. */
export type NodeSource = (element: TextElement, tag: string) => HTMLElement;

/** A part of a text, with its own font and colour. */
export abstract class TextElement extends define('TextElement', DependencyObject, {
  ...typography,
  textDecorations,
  name: property(String, ''),
  language: property(String, ''),
}) {
  /** Its characters, without format. */
  abstract get $text(): string;

  abstract $draw(nodeOf: NodeSource): HTMLElement;

  /** Whether it looks just like the text around it. */
  get $isPlain(): boolean {
    return false;
  }

  /** Its node, with what the element itself says of its look. */
  protected $styledNode(nodeOf: NodeSource, tag: string, more = ''): HTMLElement {
    const node = nodeOf(this, tag);
    const store = this.$store;
    let css = cssDecorations(this.textDecorations);
    if (store.slots().some((slot) => isFontProperty(slot.property))) {
      css += `${fontOf(store).css}line-height:max(var(--line),${LINE_SPACING}em * var(--grows));`;
    }
    if (store.has(typography.foreground)) css += this.#cssOfInk();
    node.style.cssText = css + more;
    if (this.language) node.lang = this.language;
    return node;
  }

  /** A gradient spans the text as if that were one line. */
  #cssOfInk(): string {
    const { foreground } = this;
    if (!foreground || foreground.$color()) return cssInk(this.$store, 0, 0);
    const font = fontOf(this.$store);
    return cssInk(this.$store, rulerFor(font).widthOf(this.$text), font.size * LINE_SPACING);
  }
}

/** A text element that flows within a line. */
export abstract class Inline extends define('Inline', TextElement) {}

/** A stretch of text in one format. */
export class Run extends define('Run', Inline, { text: property(String, '') }) {
  static readonly contentPropertyName: string = 'Text';

  constructor(text?: string) {
    super();
    if (text) this.text = text;
  }

  get $text(): string {
    return this.$store.get(Run.textProperty);
  }

  override get $isPlain(): boolean {
    return this.$store
      .slots()
      .every(({ property }) => property === Run.textProperty || property === Run.nameProperty);
  }

  $draw(nodeOf: NodeSource): HTMLElement {
    const node = this.$styledNode(nodeOf, 'span');
    const text = normalizeLineEnds(this.$text);
    if (node.textContent !== text) node.textContent = text;
    return node;
  }
}

/** Text elements that take their font from the owner of the list. */
export class TextElementCollection<T extends TextElement> extends PartCollection<T> {
  protected override $adopt(item: T): void {
    super.$adopt(item);
    item.$store.setParent(this.$owner.$store);
  }

  protected override $release(item: T): void {
    super.$release(item);
    item.$store.setParent(undefined);
  }

  get $text(): string {
    return this.$items.map((item) => item.$text).join('');
  }

  $draw(nodeOf: NodeSource): HTMLElement[] {
    return this.$items.map((item) => item.$draw(nodeOf));
  }
}

export class InlineCollection extends TextElementCollection<Inline> {
  constructor(owner: DependencyObject) {
    super(owner, Inline);
  }

  /** A string is added as a Run. */
  override add(item: Inline | string): void {
    super.add(typeof item === 'string' ? new Run(item) : item);
  }
}

/** Makes `nodes` the children of `parent`. If they are already, a selection in them is kept. */
export function showNodes(parent: HTMLElement, nodes: readonly Node[]): void {
  const shown = parent.childNodes;
  const isSame = shown.length === nodes.length && nodes.every((node, index) => node === shown[index]);
  if (!isSame) parent.replaceChildren(...nodes);
}
