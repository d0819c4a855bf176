import { type Color, Colors } from '../../foundation/color.js';
import { builtInLabel } from '../../foundation/localized.js';
import { Reaction, untracked } from '../../foundation/signal.js';
import { define, readOnly } from '../../properties/define.js';
import { Flags } from '../../properties/dependency-property.js';
import { objectType } from '../../properties/value-type.js';
import { type Brush, SolidColorBrush } from '../../ui/drawing/brush.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { Control } from '../../ui/templates/control.js';
import { Selector } from '../selector/selector.js';
import { Slider } from '../slider/slider.js';
import type { InkToolbarPenButton } from './pen-buttons.js';
import defaultStyle from './pen-configuration.xaml.js';

/** The colours and the width of the pen in whose flyout it is. */
export class InkToolbarPenConfigurationControl extends define('InkToolbarPenConfigurationControl', Control, {
  penButton: readOnly(objectType<InkToolbarPenButton>('InkToolbarPenButton'), null, Flags.Inherits),
}) {
  #followers: { unwatch(): void }[] = [];
  /** While the parts are being set from the pen, their changes are not the user's. */
  #isShowing = false;

  protected override onApplyTemplate(): void {
    const palette = this.$part('PenColorPalette', Selector);
    const slider = this.$part('PenStrokeWidthSlider', Slider);
    palette?.selectionChanged.add(() => this.#choose('selectedBrushIndex', palette.selectedIndex));
    slider?.valueChanged.add(() => this.#choose('selectedStrokeWidth', slider.value));

    for (const follower of this.#followers) follower.unwatch();
    this.#followers = [
      this.#follow(palette, (pen) => ({
        itemsSource: Array.from(pen.palette, swatchOf),
        selectedIndex: untracked(() => indexIn(pen)),
      })),
      this.#follow(palette, (pen) => ({ selectedIndex: indexIn(pen) })),
      this.#follow(slider, (pen) => ({
        minimum: pen.minStrokeWidth,
        maximum: pen.maxStrokeWidth,
        value: pen.$width,
      })),
    ];
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  #follow<Part extends object>(part: Part | undefined, read: (pen: InkToolbarPenButton) => Partial<Part>) {
    return new Reaction(
      () => this.penButton && read(this.penButton),
      (values) => {
        this.#isShowing = true;
        if (part) Object.assign(part, values);
        this.#isShowing = false;
      },
    );
  }

  #choose(setting: 'selectedBrushIndex' | 'selectedStrokeWidth', value: number): void {
    if (this.penButton && !this.#isShowing && value >= 0) this.penButton[setting] = value;
  }
}

function indexIn({ palette, selectedBrushIndex: index }: InkToolbarPenButton): number {
  return index >= 0 && index < palette.count ? index : -1;
}

function swatchOf(brush: Brush, index: number) {
  const name = brush instanceof SolidColorBrush ? nameOf(brush.color) : builtInLabel('Colour {0}', index + 1);
  return { brush, name };
}

/** The nearest colour that has a name, for a screen reader to say. */
function nameOf({ r, g, b }: Color): string {
  const distance = ([, named]: [string, Color]) => Math.hypot(named.r - r, named.g - g, named.b - b);
  const opaque = Object.entries(Colors).filter(([, named]) => named.a > 0);
  const [name] = opaque.reduce((a, b) => (distance(b) < distance(a) ? b : a));
  return builtInLabel(name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`));
}
