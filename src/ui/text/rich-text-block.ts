import { Rect, Size } from '../../foundation/geometry.js';
import { define } from '../../properties/define.js';
import type { DependencyObject } from '../../properties/dependency-object.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { Layer } from '../../properties/value-store.js';
import { innerRect } from '../layout/insets.js';
import type { Visual } from '../rendering/visual.js';
import { isRightToLeft } from '../tree/coordinates.js';
import type { UIElement } from '../tree/ui-element.js';
import { BlockCollection, InlineUIContainer, textIndent } from './blocks.js';
import { showNodes } from './text-element.js';
import { cssAlignment, textFlow } from './text-format.js';
import { MeasuredText } from './text-metrics.js';
import { TextView } from './text-view.js';

/** Shows paragraphs, with elements among their text. Unlike a TextBlock, it wraps and is selectable by default. */
export class RichTextBlock extends define('RichTextBlock', TextView, { textIndent }) {
  static readonly contentPropertyName = 'Blocks';

  readonly #blocks = new BlockCollection(this);
  /** Holds the paragraphs, apart from the nodes of embedded elements. */
  #flow: HTMLElement | undefined;

  constructor() {
    super();
    this.$store.add(textFlow.textWrapping, Layer.Default).value = 'Wrap';
    this.$store.add(TextView.isTextSelectionEnabledProperty, Layer.Default).value = true;
  }

  get blocks(): BlockCollection {
    return this.#blocks;
  }

  protected $measureLines(maxWidth: number): Size {
    for (const child of this.$children) child.$box.measure(new Size(maxWidth, Infinity));
    if (this.$children.length) this.$invalidatePaint();
    if (typeof document !== 'undefined')
      return this.$probeSize((nodeOf) => this.#blocks.$draw(nodeOf), maxWidth);
    const { count, width } = new MeasuredText(this.#blocks.$text.trimEnd(), this.$font).lines(
      this.textWrapping,
      maxWidth,
    );
    return new Size(width, count * this.$lineHeight);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const room = innerRect(finalSize, this.padding);
    const left = isRightToLeft(this) ? this.padding.right : room.x;
    const gaps = this.$children.length && typeof document !== 'undefined' ? this.#findGaps(room.width) : [];
    this.$children.forEach((child, index) => {
      const { x = 0, y = 0 } = gaps[index] ?? {};
      child.$box.arrange(new Rect(left + x, room.y + y, child.desiredSize.width, child.desiredSize.height));
    });
    return super.arrangeOverride(finalSize);
  }

  protected override $cssForInlines(): string {
    return `${super.$cssForInlines()}text-indent:${this.textIndent}px;`;
  }

  protected $paintLines({ node }: Visual): void {
    if (!this.#flow) node.prepend((this.#flow = document.createElement('section')));
    showNodes(this.#flow, this.#blocks.$draw(this.$liveNode));
  }

  override $heirs(): readonly DependencyObject[] {
    return [...this.#blocks.$items, ...this.$children];
  }

  override $partChanged(): void {
    super.$partChanged();
    const before = this.$children;
    const after = (this.$children = this.#blocks.$items.flatMap(embeddedIn));
    for (const child of before) if (!after.includes(child)) this.$releaseChild(child);
    for (const child of after) if (!before.includes(child)) this.$adoptChild(child);
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property === textIndent) super.$partChanged();
  }

  #findGaps(width: number): { x: number; y: number }[] {
    const read = (node: HTMLElement) =>
      [...node.querySelectorAll<HTMLElement>('.gap')].map((gap) => ({ x: gap.offsetLeft, y: gap.offsetTop }));
    const css = cssAlignment(this.textAlignment) + (isRightToLeft(this) ? 'direction:rtl;' : '');
    return this.$probe((nodeOf) => this.#blocks.$draw(nodeOf), width, read, css);
  }
}

function embeddedIn(element: DependencyObject): UIElement[] {
  if (element instanceof InlineUIContainer) return element.child ? [element.child] : [];
  return element.$heirs().flatMap(embeddedIn);
}
