/**
 * The materials behind a window. A page cannot see the desktop, so each shows the plain colour that Windows gives it
 * in a window that is not active.
 */
import { cssColor } from '../../foundation/color.js';
import { enumeration } from '../../foundation/enumeration.js';
import { attached, define, property } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import { Flags } from '../../properties/dependency-property.js';
import { $AcrylicBackgroundFillColorBaseBrush } from '../../theme/acrylic.xaml.js';
import {
  $SolidBackgroundFillColorBaseAltBrush,
  $SolidBackgroundFillColorBaseBrush,
} from '../../theme/surfaces.xaml.js';
import { AcrylicBrush } from '../../ui/drawing/acrylic-brush.js';
import type { Brush } from '../../ui/drawing/brush.js';
import { chrome, cssCorners } from '../../ui/panels/chrome.js';
import { adorn } from '../../ui/rendering/adorner.js';
import type { Visual } from '../../ui/rendering/visual.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';

export const MicaKind = enumeration('MicaKind', 'Base', 'BaseAlt');
export type MicaKind = keyof typeof MicaKind;

export abstract class SystemBackdrop extends define('SystemBackdrop', DependencyObject) {
  protected abstract get $brush(): PlatformResource;

  /** The CSS that puts it behind an element, in that element's theme. */
  $cssFor(element: FrameworkElement): string {
    const brush = this.$brush.get(element.$theme) as Brush;
    return `background:${brush instanceof AcrylicBrush ? cssColor(brush.fallbackColor) : brush.$color()};`;
  }
}

export class MicaBackdrop extends define('MicaBackdrop', SystemBackdrop, {
  kind: property(MicaKind, 'Base'),
}) {
  protected get $brush(): PlatformResource {
    return this.kind === 'Base' ? $SolidBackgroundFillColorBaseBrush : $SolidBackgroundFillColorBaseAltBrush;
  }
}

export class DesktopAcrylicBackdrop extends define('DesktopAcrylicBackdrop', SystemBackdrop) {
  protected get $brush(): PlatformResource {
    return $AcrylicBackgroundFillColorBaseBrush;
  }
}

export const systemBackdrop = property(SystemBackdrop, null, Flags.Paint);

/** A patch of a backdrop, anywhere in a window. */
export class SystemBackdropElement extends define('SystemBackdropElement', FrameworkElement, {
  systemBackdrop,
  cornerRadius: chrome.cornerRadius,
}) {
  override $paint(): string {
    return this.systemBackdrop ? this.systemBackdrop.$cssFor(this) + cssCorners(this.cornerRadius) : '';
  }
}

class MicaAdorner {
  readonly #mica = new MicaBackdrop();

  $paint({ element }: Visual): string {
    const isApplied =
      element instanceof FrameworkElement && BackdropMaterial.getApplyToRootOrPageBackground(element);
    return isApplied ? this.#mica.$cssFor(element) : '';
  }
}

function declare() {
  const applyToRootOrPageBackground = attached(Boolean, false, Flags.Paint);
  applyToRootOrPageBackground.$changed = (target) => {
    if (target instanceof FrameworkElement) adorn(target, MicaAdorner, () => new MicaAdorner());
  };
  return { applyToRootOrPageBackground };
}

/** WinUI 2's way to ask for Mica, in place of a page's background. */
export class BackdropMaterial extends define(
  'BackdropMaterial',
  DependencyObject,
  /* @__PURE__ */ declare(),
) {}
