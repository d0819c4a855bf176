import { Size } from '../../foundation/geometry.js';
import { clamp } from '../../foundation/numbers.js';
import { Reaction } from '../../foundation/signal.js';
import { collection, define, property, readOnly } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { Layer } from '../../properties/value-store.js';
import { atLeast, Int32 } from '../../properties/value-type.js';
import { Brush, SolidColorBrush } from '../../ui/drawing/brush.js';
import { Path } from '../../ui/drawing/geometry-shapes.js';
import { listOf } from '../../ui/drawing/list.js';
import { InkDrawingAttributes } from '../../ui/ink/ink-drawing-attributes.js';
import type { UIElement } from '../../ui/tree/ui-element.js';
import { type Face, FACES } from './button-face.js';
import { InkToolbarPenConfigurationControl } from './pen-configuration.js';
import { configurationContent, type InkToolbarTool, InkToolbarToolButton } from './tool-buttons.js';

export class BrushCollection extends listOf('BrushCollection', Brush) {}

const PEN_COLORS =
  'Black White Silver Gray SaddleBrown Tan Crimson Red OrangeRed Orange Gold YellowGreen ' +
  'Green Teal DeepSkyBlue RoyalBlue Indigo DeepPink';
const HIGHLIGHTER_COLORS = 'Yellow Lime Aqua HotPink Orange MediumOrchid';

const Width = /* @__PURE__ */ atLeast(0.1);

const members = {
  palette: collection(BrushCollection),
  selectedBrushIndex: property(Int32, 0),
  selectedBrush: readOnly(Brush, null),
  minStrokeWidth: property(Width, 1),
  maxStrokeWidth: property(Width, 24),
  selectedStrokeWidth: property(Width, 4),
};

/** A tool that draws, in a colour and a width that the user chooses. */
export abstract class InkToolbarPenButton extends define(
  'InkToolbarPenButton',
  InkToolbarToolButton,
  members,
) {
  readonly $followsPalette: Reaction<Brush | undefined>;
  #configuration: InkToolbarPenConfigurationControl | undefined;

  constructor() {
    super();
    for (const name of this.$colors.split(' ')) this.palette.add(Brush.parse(name));
    this.$flyout.opening.add(() =>
      this.$flyout.content?.$setCurrent(InkToolbarPenConfigurationControl.penButtonProperty, this),
    );
    this.$followsPalette = new Reaction(
      () => [...this.palette][this.selectedBrushIndex],
      (brush) => this.$setCurrent(members.selectedBrush, brush ?? null),
    );
  }

  /** The chosen width, kept within the limits. */
  get $width(): number {
    return clamp(this.selectedStrokeWidth, this.minStrokeWidth, this.maxStrokeWidth);
  }

  /** How it draws with what is chosen now. */
  get $drawingAttributes(): InkDrawingAttributes {
    return tipped(new InkDrawingAttributes(), this.selectedBrush, this.$width);
  }

  protected get $colors(): string {
    return PEN_COLORS;
  }

  protected get $settings(): UIElement | null {
    return (this.#configuration ??= new InkToolbarPenConfigurationControl());
  }

  protected override onApplyTemplate(): void {
    super.onApplyTemplate();
    this.#showColor();
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property === members.selectedBrush) this.#showColor();
  }

  #showColor(): void {
    this.$part('Ink', Path)?.setValue(Path.fillProperty, this.selectedBrush);
  }
}

function tipped(attributes: InkDrawingAttributes, brush: Brush | null, width: number): InkDrawingAttributes {
  if (brush instanceof SolidColorBrush) attributes.color = brush.color;
  attributes.size = new Size(width, width);
  return attributes;
}

export class InkToolbarBallpointPenButton extends define(
  'InkToolbarBallpointPenButton',
  InkToolbarPenButton,
) {
  get toolKind(): InkToolbarTool {
    return 'BallpointPen';
  }

  protected override get $face(): Face {
    return FACES.ballpoint;
  }
}

export class InkToolbarPencilButton extends define('InkToolbarPencilButton', InkToolbarPenButton) {
  get toolKind(): InkToolbarTool {
    return 'Pencil';
  }

  override get $drawingAttributes(): InkDrawingAttributes {
    return tipped(InkDrawingAttributes.createForPencil(), this.selectedBrush, this.$width);
  }

  protected override get $face(): Face {
    return FACES.pencil;
  }
}

export class InkToolbarHighlighterButton extends define('InkToolbarHighlighterButton', InkToolbarPenButton) {
  constructor() {
    super();
    this.$store.add(members.minStrokeWidth, Layer.Default).value = 12;
    this.$store.add(members.maxStrokeWidth, Layer.Default).value = 64;
    this.$store.add(members.selectedStrokeWidth, Layer.Default).value = 20;
  }

  get toolKind(): InkToolbarTool {
    return 'Highlighter';
  }

  /** A chisel: the chosen width is its height. */
  override get $drawingAttributes(): InkDrawingAttributes {
    const attributes = tipped(new InkDrawingAttributes(), this.selectedBrush, this.$width);
    attributes.size = new Size(this.$width / 3, this.$width);
    attributes.penTip = 'Rectangle';
    attributes.drawAsHighlighter = attributes.ignorePressure = true;
    return attributes;
  }

  protected override get $colors(): string {
    return HIGHLIGHTER_COLORS;
  }

  protected override get $face(): Face {
    return FACES.highlighter;
  }
}

/** The base of an app's own pens. Override `createInkDrawingAttributesCore`. */
export class InkToolbarCustomPen extends define('InkToolbarCustomPen', DependencyObject) {
  createInkDrawingAttributes(brush: Brush | null, strokeWidth: number): InkDrawingAttributes {
    return this.createInkDrawingAttributesCore(brush, strokeWidth);
  }

  protected createInkDrawingAttributesCore(brush: Brush | null, strokeWidth: number): InkDrawingAttributes {
    return tipped(new InkDrawingAttributes(), brush, strokeWidth);
  }
}

export class InkToolbarCustomPenButton extends define('InkToolbarCustomPenButton', InkToolbarPenButton, {
  customPen: property(InkToolbarCustomPen, null),
  configurationContent,
}) {
  get toolKind(): InkToolbarTool {
    return 'CustomPen';
  }

  override get $drawingAttributes(): InkDrawingAttributes {
    const pen = this.customPen ?? new InkToolbarCustomPen();
    return pen.createInkDrawingAttributes(this.selectedBrush, this.$width);
  }

  protected override get $settings(): UIElement | null {
    return this.configurationContent;
  }
}
