import { enumeration } from '../../foundation/enumeration.js';
import { builtInLabel } from '../../foundation/localized.js';
import { define, property } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { UIElement } from '../../ui/tree/ui-element.js';
import { Button } from '../button/button.js';
import { Flyout } from '../flyout/flyout.js';
import type { FlyoutPlacementMode } from '../flyout/flyout-base.js';
import { RadioButton } from '../radio-button/radio-button.js';
import defaultStyle from './button.xaml.js';
import { describeFace, type Face, FACES, showFace } from './button-face.js';

export const InkToolbarTool = enumeration(
  'InkToolbarTool',
  ...(['BallpointPen', 'Pencil', 'Highlighter', 'Eraser', 'CustomPen', 'CustomTool'] as const),
);
export type InkToolbarTool = keyof typeof InkToolbarTool;

/** What a button needs of its toolbar. */
interface Toolbar {
  readonly $flyoutPlacement: FlyoutPlacementMode;
  $eraseAll(): void;
}

/** One of the tools, of which one is active. A click on the active one opens its settings. */
export abstract class InkToolbarToolButton extends define('InkToolbarToolButton', RadioButton, {
  /** Whether it shows that it has settings while it is active. */
  isExtensionGlyphShown: property(Boolean, true),
}) {
  $toolbar: Toolbar | undefined;
  protected readonly $flyout = new Flyout();

  abstract get toolKind(): InkToolbarTool;

  protected get $face(): Face | undefined {
    return undefined;
  }

  /** What its flyout holds, if it has one. */
  protected abstract get $settings(): UIElement | null;

  /** Tells whether it has any. */
  $showSettings(): boolean {
    const flyout = this.$flyout;
    flyout.content = this.$settings;
    if (flyout.content) flyout.showAt(this, { placement: this.$toolbar?.$flyoutPlacement ?? 'Bottom' });
    return flyout.isOpen;
  }

  protected override onToggle(): void {
    if (this.isChecked) this.$showSettings();
    else super.onToggle();
  }

  protected override onApplyTemplate(): void {
    showFace(this, this.$face, this.$part.bind(this));
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  protected override $isClickKey(key: string): boolean {
    return key === 'Space' || key === 'Enter';
  }

  protected override $updateStates(useTransitions?: boolean): void {
    super.$updateStates(useTransitions);
    this.$showPart('ExtensionGlyph', Boolean(this.isChecked && this.isExtensionGlyphShown && this.$settings));
  }

  override $describe(): Attributes {
    return { ...super.$describe(), ...describeFace(this) };
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property === InkToolbarToolButton.isExtensionGlyphShownProperty) this.$updateStates();
  }
}

/** Erases whole strokes. */
export class InkToolbarEraserButton extends define('InkToolbarEraserButton', InkToolbarToolButton, {
  isClearAllVisible: property(Boolean, true),
}) {
  #clearAll: Button | undefined;

  get toolKind(): InkToolbarTool {
    return 'Eraser';
  }

  protected override get $face(): Face {
    return FACES.eraser;
  }

  protected get $settings(): UIElement | null {
    return this.isClearAllVisible ? (this.#clearAll ??= this.#makeClearAll()) : null;
  }

  #makeClearAll(): Button {
    const button = new Button();
    button.content = builtInLabel('Erase all ink');
    button.click.add(() => {
      this.$flyout.hide();
      this.$toolbar?.$eraseAll();
    });
    return button;
  }
}

export const configurationContent = property(UIElement, null);

/** A tool of the app's own, such as a lasso. While it is active, input goes to the presenter's `unprocessedInput`. */
export class InkToolbarCustomToolButton extends define('InkToolbarCustomToolButton', InkToolbarToolButton, {
  configurationContent,
}) {
  get toolKind(): InkToolbarTool {
    return 'CustomTool';
  }

  protected get $settings(): UIElement | null {
    return this.configurationContent;
  }
}
