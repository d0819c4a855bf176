import { enumeration } from '../../foundation/enumeration.js';
import { define, readOnly } from '../../properties/define.js';
import { objectType } from '../../properties/value-type.js';
import type { InkPresenterRuler } from '../../ui/ink/ink-presenter-ruler.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { CheckBox } from '../check-box/check-box.js';
import defaultStyle from './button.xaml.js';
import { describeFace, FACES, showFace } from './button-face.js';

export const InkToolbarToggle = enumeration('InkToolbarToggle', 'Ruler', 'Custom');
export type InkToolbarToggle = keyof typeof InkToolbarToggle;

/** Something that is on or off, whichever tool is active. */
export abstract class InkToolbarToggleButton extends define('InkToolbarToggleButton', CheckBox) {
  abstract get toggleKind(): InkToolbarToggle;

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  protected override get $role(): string {
    return 'button';
  }

  protected override $isClickKey(key: string): boolean {
    return key === 'Space' || key === 'Enter';
  }

  override $describe(): Attributes {
    return { ...super.$describe(), ...describeFace(this) };
  }
}

export class InkToolbarCustomToggleButton extends define(
  'InkToolbarCustomToggleButton',
  InkToolbarToggleButton,
) {
  get toggleKind(): InkToolbarToggle {
    return 'Custom';
  }
}

/** Shows and hides the ruler. */
export class InkToolbarRulerButton extends define('InkToolbarRulerButton', InkToolbarToggleButton, {
  /** Null until the toolbar has a canvas. */
  ruler: readOnly(objectType<InkPresenterRuler>('InkPresenterRuler'), null),
}) {
  get toggleKind(): InkToolbarToggle {
    return 'Ruler';
  }

  protected override onApplyTemplate(): void {
    showFace(this, FACES.ruler, this.$part.bind(this));
  }
}

/** The later name of the ruler's button. The ruler is its only stencil. */
export class InkToolbarStencilButton extends define('InkToolbarStencilButton', InkToolbarRulerButton) {}
