import { cached } from '../../foundation/cache.js';
import { NO_SIZE, Size } from '../../foundation/geometry.js';
import { NO_THICKNESS } from '../../foundation/thickness.js';
import { define, event, property, readOnly } from '../../properties/define.js';
import { type DependencyProperty, Flags } from '../../properties/dependency-property.js';
import { Brush } from '../drawing/brush.js';
import type { RoutedEventArgs } from '../input/input-events.js';
import { deflate, inflate } from '../layout/insets.js';
import { padding } from '../panels/chrome.js';
import { elementAt } from '../rendering/dom-box.js';
import type { Visual } from '../rendering/visual.js';
import { isRightToLeft } from '../tree/coordinates.js';
import { FrameworkElement } from '../tree/framework-element.js';
import { type Font, fontOf, LINE_SPACING } from './font.js';
import { rulerFor } from './ruler.js';
import type { NodeSource, TextElement } from './text-element.js';
import {
  cssAlignment,
  cssDecorations,
  cssFlowEdges,
  cssInk,
  lineFormat,
  textAlignment,
  textDecorations,
  textFlow,
  TextTrimming,
} from './text-format.js';
import { cssWrapping } from './text-metrics.js';
import { sizeOfLines, withProbe } from './text-probe.js';
import { selectedTextIn, watchSelection } from './text-selection.js';
import { isFontProperty, typography } from './typography.js';
import { endOfLastWord } from './word-ellipsis.js';

export const selectionHighlightColor = property(Brush, null, Flags.Paint);

const members = {
  ...typography,
  ...lineFormat,
  ...textFlow,
  padding,
  textAlignment,
  horizontalTextAlignment: textAlignment,
  textDecorations,
  textTrimming: property(TextTrimming, 'None', Flags.Measure | Flags.Paint),
  isTextTrimmed: readOnly(Boolean, false),
  isTextTrimmedChanged: event<null>(),
  isTextSelectionEnabled: property(Boolean, false, Flags.Paint),
  selectionHighlightColor,
  selectionChanged: event<RoutedEventArgs>(),
};

const freshNode: NodeSource = (_, tag) => document.createElement(tag);

/** What TextBlock and RichTextBlock share: format, trimming and selection. They supply the lines. */
export abstract class TextView extends define('TextView', FrameworkElement, members) {
  #font: Font | undefined;
  #nodes: WeakMap<TextElement, HTMLElement> | undefined;
  /** The size of all the lines, and how many of them show if that is not all. */
  #natural = NO_SIZE;
  #shownLines = 0;
  #shownHeight = 0;
  #isNarrowed = false;
  /** Set by a measure of formatted text, whose lines differ in height: the size of no more than so many. */
  #sizeOfFirst: ((count: number) => Size) | undefined;

  get selectedText(): string {
    return selectedTextIn(this.$visual?.node);
  }

  selectAll(): void {
    this.$root?.$update();
    const node = this.$visual?.node;
    if (node && this.isTextSelectionEnabled) getSelection()?.selectAllChildren(node);
  }

  /** The size of all the lines in that width. */
  protected abstract $measureLines(maxWidth: number): Size;

  /** Its characters, without format. */
  protected abstract get $text(): string;

  /** The lines as DOM, for a probe. */
  protected abstract $drawLines(nodeOf: NodeSource): Node[];

  /** Puts the lines into the DOM. */
  protected abstract $paintLines(visual: Visual): void;

  protected get $font(): Font {
    return (this.#font ??= fontOf(this.$store));
  }

  protected get $dropsLines(): boolean {
    return this.#shownLines > 0;
  }

  protected get $lineHeight(): number {
    const asked = this.$store.get(lineFormat.lineHeight);
    return asked && !this.#linesGrow ? asked : Math.max(asked, this.$font.size * LINE_SPACING);
  }

  /** The lasting DOM nodes of the text elements, so that painting again keeps the selection and the focus. */
  protected get $liveNode(): NodeSource {
    return (element, tag) => cached((this.#nodes ??= new WeakMap()), element, () => freshNode(element, tag));
  }

  /** Has the browser lay out formatted text, and lets `read` look at it. */
  protected $probe<T>(width: number, read: (node: HTMLElement) => T, css = ''): T {
    return withProbe(
      this.$drawLines(freshNode),
      this.#cssOfLines() + this.$cssForInlines() + css,
      width,
      read,
    );
  }

  protected $probeSize(maxWidth: number): Size {
    const width = this.textWrapping === 'NoWrap' ? Infinity : maxWidth;
    this.#sizeOfFirst = (count) => this.$probe(width, sizeOfLines, cssClamp(count));
    return this.$probe(width, sizeOfLines);
  }

  /** What an inline with a font of its own needs to work out its line height. */
  protected $cssForInlines(): string {
    return `--line:${this.lineHeight}px;--grows:${this.#linesGrow || !this.lineHeight ? 1 : 0};`;
  }

  protected override measureOverride(availableSize: Size): Size {
    const { $store: store, $box: box } = this;
    const insets = store.get(padding);
    const room = deflate(availableSize, insets);
    const isTrimming = store.get(members.textTrimming) !== 'None';
    const line = this.$lineHeight;
    this.#sizeOfFirst = undefined;
    const natural = (this.#natural = this.$measureLines(room.width));

    // Lines go when there are more than MaxLines, or when trimming finds no room for them.
    const ceiling = isTrimming ? room.height + 0.5 : Infinity;
    let limit = store.get(textFlow.maxLines) || Infinity;
    if (natural.height > ceiling) limit = Math.min(limit, Math.max(1, Math.floor(ceiling / line)));
    let shownHeight = this.#heightOfFirst(limit);
    while (shownHeight > ceiling && limit > 1) shownHeight = this.#heightOfFirst(--limit);
    const shownLines = shownHeight < natural.height - 0.5 ? limit : 0;
    // A word that may not be broken is cut off. Given the width that it asks for, the rest would wrap anew.
    const isNarrowed = natural.width > room.width && store.get(textFlow.textWrapping) !== 'NoWrap';
    const isCropChanged =
      shownLines !== this.#shownLines || (shownLines && shownHeight !== this.#shownHeight);
    if (isCropChanged || isNarrowed !== this.#isNarrowed) this.$invalidatePaint();
    this.#isNarrowed = isNarrowed;
    this.#shownLines = shownLines;
    this.#shownHeight = shownHeight;
    const width = box.roundUp(natural.width);
    const height = box.roundUp(shownHeight || line);
    return inflate(new Size(isTrimming || isNarrowed ? Math.min(width, room.width) : width, height), insets);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    if (this.$store.get(members.textTrimming) === 'None' && !this.$store.get(members.isTextTrimmed))
      return finalSize;
    const isCut = this.#shownLines > 0 || this.#natural.width > deflate(finalSize, this.padding).width + 0.5;
    this.$setCurrent(members.isTextTrimmed, isCut && this.textTrimming !== 'None');
    return finalSize;
  }

  override get $isUnmirrored(): boolean {
    return true;
  }

  override $innerTabStops(): HTMLElement[] {
    const links = this.#nodes && this.$visual?.node.querySelectorAll<HTMLElement>('span>a');
    return links ? [...links].filter((link) => elementAt(link) === this) : [];
  }

  override $paint(visual: Visual): string {
    const insets = this.$store.get(padding);
    this.$paintLines(visual);
    const css = this.$cssOfText(visual) + (insets === NO_THICKNESS ? '' : cssFlowEdges('padding', insets));
    return css + (this.#cssOfWordEllipsis(visual) ?? this.#cssOfTrimming());
  }

  /** Gives a visual that holds this text, or some of it, the text's format. */
  $cssOfText(visual: Visual): string {
    const store = this.$store;
    const alignment = store.get(textAlignment);
    const { width, height } = visual.element.$box.size;
    visual.classes += 'text ';
    let css = this.#cssOfLines() + cssInk(store, width, height);
    if (this.#nodes) css += this.$cssForInlines();
    if (alignment !== 'Left') css += cssAlignment(alignment);
    if (isRightToLeft(this)) css += 'direction:rtl;';
    if (store.get(members.isTextSelectionEnabled)) {
      visual.classes += 'selectable ';
      css += cssSelection(store.get(selectionHighlightColor));
    }
    return css + cssDecorations(store.get(textDecorations));
  }

  override $event<Args>(key: object) {
    if (key === members.selectionChanged && !this.$events?.has(key)) watchSelection(this);
    return super.$event<Args>(key);
  }

  override $partChanged(): void {
    this.$box.invalidateMeasure();
    this.$invalidatePaint();
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (!property.$inheritedBit) return;
    if (property === typography.foreground) this.$invalidatePaint();
    if (!isFontProperty(property)) return;
    this.#font = undefined;
    this.$box.invalidateMeasure();
    this.$invalidatePaint();
  }

  #heightOfFirst(count: number): number {
    const { height } = this.#natural;
    if (count === Infinity) return height;
    return this.#sizeOfFirst?.(count).height ?? Math.min(height, count * this.$lineHeight);
  }

  /** Undefined if no word is to go, or if one is too long for a line and so has to be cut. */
  #cssOfWordEllipsis(visual: Visual): string | undefined {
    if (this.$store.get(members.textTrimming) !== 'WordEllipsis') return undefined;
    const { width } = deflate(this.$box.size, this.padding);
    const isUnwrapped = this.textWrapping === 'NoWrap';
    const isOneLine = this.#natural.height < this.$lineHeight * 1.5;
    if (isUnwrapped ? !isOneLine || this.#natural.width <= width + 0.5 : !this.#shownLines) return undefined;
    const room = width - this.$font.size;
    if (this.$text.split(/\s/).some((word) => rulerFor(this.$font).widthOfWord(word) > room))
      return undefined;
    const [height, isReversed] = [this.#shownHeight, isRightToLeft(this)];
    const lines = `white-space:pre-wrap;--shown:${height}px;`;
    const setting = lines + cssAlignment(this.textAlignment) + (isReversed ? 'direction:rtl;' : '');
    const end = this.$probe(width, (node) => endOfLastWord(node, height, isReversed), setting);
    visual.classes += 'by-word ';
    return `${lines}--end:${this.padding.left + end}px;${this.#cssOfCrop}`;
  }

  /** The box may be taller than its lines, and those that were dropped must not show in the rest. */
  get #cssOfCrop(): string {
    return `padding-bottom:0;max-height:${Math.ceil(this.#shownHeight) + this.padding.top}px;overflow:clip;`;
  }

  get #linesGrow(): boolean {
    return this.$store.get(lineFormat.lineStackingStrategy) === 'MaxHeight';
  }

  #cssOfLines(): string {
    return `${this.$font.css}line-height:${this.$lineHeight}px;${cssWrapping(this.$store.get(textFlow.textWrapping))}`;
  }

  #cssOfTrimming(): string {
    const trimming = this.$store.get(members.textTrimming);
    const lines = this.#shownLines;
    if (trimming === 'None' && !lines) return this.#isNarrowed ? 'overflow-x:clip;' : '';
    const crop = this.#cssOfCrop;
    if (!trimming.endsWith('Ellipsis')) return lines ? crop : 'overflow:clip;';
    if (lines) return `${cssClamp(lines)}${crop}text-overflow:ellipsis;`;
    return 'overflow-x:clip;text-overflow:ellipsis;';
  }
}

function cssClamp(lines: number): string {
  return `display:-webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:${lines};`;
}

export function cssSelection(brush: Brush | null): string {
  return `--selection:${brush?.$color() ?? '#0078d4'};`;
}
