/** The elements for the texts, pictures and groups of a toast or a tile. */
import { CornerRadius, Thickness } from '../../../foundation/thickness.js';
import { AutomationProperties } from '../../../ui/automation/automation-properties.js';
import { Image } from '../../../ui/drawing/image.js';
import { ImageBrush } from '../../../ui/drawing/image-brush.js';
import { ImageSource } from '../../../ui/drawing/image-source.js';
import { Border } from '../../../ui/panels/border.js';
import { Grid } from '../../../ui/panels/grid.js';
import { ColumnDefinition } from '../../../ui/panels/grid-definitions.js';
import { GridLength } from '../../../ui/panels/grid-length.js';
import { StackPanel } from '../../../ui/panels/stack-panel.js';
import { TextBlock } from '../../../ui/text/text-block.js';
import { FontWeight } from '../../../ui/text/typography.js';
import type { FrameworkElement } from '../../../ui/tree/framework-element.js';
import { Size } from '../../../foundation/geometry.js';
import type { AdaptiveImage, AdaptiveText, Block, TextStyle } from '../content/adaptive.js';
import { fill, make } from './make.js';

const FONTS: Readonly<Record<TextStyle, readonly [size: number, weight: number, lineHeight: number]>> = {
  caption: [12, 400, 16],
  body: [14, 400, 20],
  base: [14, 600, 20],
  subtitle: [20, 400, 26],
  title: [24, 350, 32],
  subheader: [34, 300, 44],
  header: [46, 300, 60],
};
const HORIZONTAL = { left: 'Left', center: 'Center', right: 'Right' } as const;
export const VERTICAL = { top: 'Top', center: 'Center', bottom: 'Bottom' } as const;
/** Any fainter, and white text on the default accent has too little contrast. */
const SUBTLE = 0.9;
const GAP = 8;

/** A picture that is cropped to its box, and to a circle if it is round. With no height it is a square. */
export class CroppedPicture extends Border {
  constructor({ src, alt, isRound }: Pick<AdaptiveImage, 'src' | 'alt' | 'isRound'>) {
    super();
    if (src)
      this.background = make(ImageBrush, { imageSource: ImageSource.parse(src), stretch: 'UniformToFill' });
    if (isRound) this.cornerRadius = new CornerRadius(9999);
    if (alt) AutomationProperties.setName(this, alt);
  }

  override $describe() {
    return { ...super.$describe(), role: AutomationProperties.getName(this) ? 'img' : undefined };
  }

  protected override measureOverride({ width, height }: Size): Size {
    const side = Math.min(width, height);
    return side < Infinity ? new Size(side, side) : new Size(0, 0);
  }
}

function viewOfText({
  text,
  style,
  isSubtle,
  isNumeral,
  maxLines,
  minLines = 1,
  align,
}: AdaptiveText): TextBlock {
  const [fontSize, weight, usualHeight] = FONTS[style];
  const lineHeight = isNumeral ? fontSize + 2 : usualHeight;
  return make(TextBlock, {
    text,
    fontSize,
    fontWeight: new FontWeight(weight),
    lineHeight,
    lineStackingStrategy: 'BlockLineHeight',
    minHeight: minLines * lineHeight,
    maxLines,
    textWrapping: maxLines === 1 ? 'NoWrap' : 'Wrap',
    textTrimming: 'CharacterEllipsis',
    textAlignment: HORIZONTAL[align ?? 'left'],
    opacity: isSubtle ? SUBTLE : 1,
  });
}

function viewOfImage(image: AdaptiveImage): FrameworkElement {
  const { src, alt, align, height, isRound, hasNoMargin } = image;
  const isWhole = !isRound && (height === undefined || align !== undefined);
  const stretch = align && height === undefined ? 'None' : 'Uniform';
  const view = isWhole
    ? make(Image, { source: src ? ImageSource.parse(src) : null, stretch })
    : new CroppedPicture(image);
  if (alt) AutomationProperties.setName(view, alt);
  if (height !== undefined) view.height = height;
  view.horizontalAlignment = align ? HORIZONTAL[align] : 'Stretch';
  view.margin = hasNoMargin ? new Thickness(0) : new Thickness(0, GAP / 2, 0, GAP / 2);
  return view;
}

/** Side by side, each as wide as its weight has it. A weight of 0 is as wide as its content. */
export function inColumns(columns: readonly (readonly [weight: number, view: FrameworkElement])[]): Grid {
  const grid = make(Grid, { columnSpacing: GAP });
  for (const [index, [weight, view]] of columns.entries()) {
    const width = weight > 0 ? new GridLength(weight, 'Star') : GridLength.auto;
    grid.columnDefinitions.add(make(ColumnDefinition, { width }));
    Grid.setColumn(view, index);
    grid.children.add(view);
  }
  return grid;
}

export function viewOfBlock(block: Block): FrameworkElement {
  if (block.kind === 'text') return viewOfText(block);
  if (block.kind === 'image') return viewOfImage(block);
  return inColumns(
    block.columns.map(({ weight, stacking, blocks }) => [
      weight,
      fill(make(StackPanel, { verticalAlignment: VERTICAL[stacking] }), blocks.map(viewOfBlock)),
    ]),
  );
}
