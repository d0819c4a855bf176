import { unsupported } from '../../foundation/diagnostics/catalogue.js';
import { report } from '../../foundation/diagnostics/report.js';
import { EMPTY_RECT, NO_SIZE, Rect, Size } from '../../foundation/geometry.js';
import { define, property, readOnly } from '../../properties/define.js';
import type { DependencyObject } from '../../properties/dependency-object.js';
import { type DependencyProperty, Flags } from '../../properties/dependency-property.js';
import { Layer } from '../../properties/value-store.js';
import { objectType } from '../../properties/value-type.js';
import { deflate, innerRect } from '../layout/insets.js';
import type { Visual } from '../rendering/visual.js';
import { isRightToLeft } from '../tree/coordinates.js';
import type { UIElement } from '../tree/ui-element.js';
import { BlockCollection, InlineUIContainer, textIndent } from './blocks.js';
import type * as Slices from './flow-slices.js';
import { type NodeSource, showNodes } from './text-element.js';
import { cssAlignment, textFlow } from './text-format.js';
import { MeasuredText } from './text-metrics.js';
import { TextView } from './text-view.js';

/** A box of a chain that one text flows through. */
export interface FlowBox {
  /** The head of the chain. */
  readonly $source: RichTextBlock | null;
  readonly $slice: Slices.Slice;
  readonly $previous?: FlowBox | undefined;
  overflowContentTarget: OverflowTarget | null;
}

/** A RichTextBlockOverflow, as far as its own declaration can name it. */
export interface OverflowTarget extends FlowBox {
  $previous: FlowBox | undefined;
  readonly $cutter: Pick<typeof Slices, 'fitSlice' | 'keepSlice'>;
  invalidateMeasure(): void;
  $invalidatePaint(): void;
}

export const overflowing = {
  /** Shows the lines that do not fit here. */
  overflowContentTarget: property(
    objectType<OverflowTarget>('RichTextBlockOverflow'),
    null,
    Flags.Measure | Flags.Paint,
  ),
  hasOverflowContent: readOnly(Boolean, false),
};

/** Call when a box has a new target. */
export function relink(box: FlowBox, old: OverflowTarget | null): void {
  const target = box.overflowContentTarget;
  if (old?.$previous === box) old.$previous = undefined;
  old?.invalidateMeasure();
  for (let earlier: FlowBox | undefined = box; earlier; earlier = earlier.$previous) {
    if (earlier !== target) continue;
    box.overflowContentTarget = null;
    throw new Error('OverflowContentTarget leads back to an earlier box of its chain. Give it another box.');
  }
  if (target) target.$previous = box;
  target?.invalidateMeasure();
}

/** Shows paragraphs, with elements among their text. Unlike a TextBlock, it wraps and is selectable by default. */
export class RichTextBlock extends define('RichTextBlock', TextView, { textIndent, ...overflowing }) {
  static readonly contentPropertyName: string = 'Blocks';

  override readonly $stylesChildNodes = true;

  readonly #blocks = new BlockCollection(this);
  /** Holds the paragraphs, apart from the nodes of embedded elements. */
  #flow: HTMLElement | undefined;
  #room: Size | undefined;
  #slice: Slices.Slice | undefined;

  constructor() {
    super();
    this.$store.add(textFlow.textWrapping, Layer.Default).value = 'Wrap';
    this.$store.add(TextView.isTextSelectionEnabledProperty, Layer.Default).value = true;
  }

  get blocks(): BlockCollection {
    return this.#blocks;
  }

  get $source(): RichTextBlock {
    return this;
  }

  /** The lines that stay here. They are worked out at need, as a panel may add a target after measuring this. */
  get $slice(): Slices.Slice {
    if (!this.#room) return { start: 0, end: Infinity, size: NO_SIZE };
    return (this.#slice ??= this.$fit(0, this.#room, this.maxLines));
  }

  /** The lines from a position that fit a box of the chain. */
  $fit(start: number, { width, height }: Size, maxLines: number): Slices.Slice {
    const cutter = this.overflowContentTarget?.$cutter;
    if (!cutter || typeof document === 'undefined') return { start, end: Infinity, size: NO_SIZE };
    const limit = Math.min(height, maxLines * this.$lineHeight || Infinity);
    return this.$probe(width, (node) => cutter.fitSlice(node, start, limit));
  }

  protected get $text(): string {
    return this.#blocks.$text;
  }

  protected override measureOverride(availableSize: Size): Size {
    this.#room = deflate(availableSize, this.padding);
    this.#slice = undefined;
    const size = super.measureOverride(availableSize);
    const target = this.overflowContentTarget;
    const isCut = target
      ? this.$slice.end < Infinity
      : this.$dropsLines || size.height > availableSize.height + 0.5;
    this.$setCurrent(overflowing.hasOverflowContent, isCut);
    target?.invalidateMeasure();
    if (target) this.$invalidatePaint();
    return size;
  }

  protected $measureLines(maxWidth: number): Size {
    for (const child of this.$children) child.$box.measure(new Size(maxWidth, Infinity));
    if (this.$children.length) this.$invalidatePaint();
    if (typeof document !== 'undefined')
      return this.overflowContentTarget ? this.$slice.size : this.$probeSize(maxWidth);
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
      if (this.overflowContentTarget && y >= this.$slice.size.height && this.hasOverflowContent) {
        report(unsupported({ feature: 'an InlineUIContainer in a RichTextBlockOverflow' }));
        return child.$box.arrange(EMPTY_RECT);
      }
      child.$box.arrange(new Rect(left + x, room.y + y, child.desiredSize.width, child.desiredSize.height));
    });
    return super.arrangeOverride(finalSize);
  }

  protected override $cssForInlines(): string {
    return `${super.$cssForInlines()}text-indent:${this.textIndent}px;`;
  }

  protected $drawLines(nodeOf: NodeSource): Node[] {
    return this.#blocks.$draw(nodeOf);
  }

  protected $paintLines({ node }: Visual): void {
    if (!this.#flow) node.prepend((this.#flow = document.createElement('section')));
    showNodes(this.#flow, this.#blocks.$draw(this.$liveNode));
    this.overflowContentTarget?.$cutter.keepSlice(this.#flow, 0, this.$slice.end);
    this.overflowContentTarget?.$invalidatePaint();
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
    if (property === overflowing.overflowContentTarget) relink(this, oldValue as OverflowTarget | null);
    if (property === textIndent) super.$partChanged();
  }

  #findGaps(width: number): { x: number; y: number }[] {
    const read = (node: HTMLElement) =>
      [...node.querySelectorAll<HTMLElement>('.gap')].map((gap) => ({ x: gap.offsetLeft, y: gap.offsetTop }));
    const css = cssAlignment(this.textAlignment) + (isRightToLeft(this) ? 'direction:rtl;' : '');
    return this.$probe(width, read, css);
  }
}

function embeddedIn(element: DependencyObject): UIElement[] {
  if (element instanceof InlineUIContainer) return element.child ? [element.child] : [];
  return element.$heirs().flatMap(embeddedIn);
}
