import { define } from '../../properties/define.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { ButtonBase } from '../button/button-base.js';
import { hrefOf, navigateUri } from '../hyperlink/link-target.js';
import defaultStyle from './hyperlink-button.xaml.js';

/** A button that looks like a link. A click opens `navigateUri`, if there is one, in a new tab. */
export class HyperlinkButton extends define('HyperlinkButton', ButtonBase, { navigateUri }) {
  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  protected override $click(): void {
    super.$click();
    const href = hrefOf(this.navigateUri);
    if (href && typeof open === 'function') open(href, '_blank', 'noopener');
  }

  override $paint(): string {
    return 'cursor:pointer;';
  }

  override $describe(): Attributes {
    return { ...super.$describe(), role: 'link' };
  }
}
