import { enumeration } from '../../foundation/enumeration.js';
import { define, event, property } from '../../properties/define.js';
import { $HyperlinkForeground } from '../../theme/accent.xaml.js';
import { Brush } from '../../ui/drawing/brush.js';
import type { RoutedEventArgs } from '../../ui/input/input-events.js';
import { findInTree } from '../../ui/resources/lookup.js';
import { Span } from '../../ui/text/inlines.js';
import type { NodeSource } from '../../ui/text/text-element.js';
import { ownerElement } from '../../ui/tree/owner-element.js';
import { hrefOf, navigateUri } from './link-target.js';

export const UnderlineStyle = enumeration('UnderlineStyle', 'None', 'Single');
export type UnderlineStyle = keyof typeof UnderlineStyle;

/** A link within a text. It is a real anchor, and opens in a new tab. */
export class Hyperlink extends define('Hyperlink', Span, {
  navigateUri,
  underlineStyle: property(UnderlineStyle, 'Single'),
  click: event<RoutedEventArgs>(),
}) {
  override $draw(nodeOf: NodeSource): HTMLElement {
    const underline = this.underlineStyle === 'None' ? 'text-decoration:none;' : 'text-decoration:underline;';
    const anchor = super.$draw(nodeOf, 'a', underline + this.#cssOfThemeColor()) as HTMLAnchorElement;
    const href = hrefOf(this.navigateUri);
    if (href) Object.assign(anchor, { href, target: '_blank', rel: 'noopener' });
    else anchor.removeAttribute('href');
    // With no address, the browser gives an anchor neither a role, nor the focus, nor the Enter key.
    Object.assign(anchor, { role: 'link', tabIndex: 0 });
    anchor.onkeydown = ({ key }) => void (key === 'Enter' && !href && anchor.click());
    anchor.onclick = () => this.$raise(Hyperlink.clickEvent, { originalSource: this });
    return anchor;
  }

  #cssOfThemeColor(): string {
    const text = ownerElement(this);
    if (!text || this.$store.has(Hyperlink.foregroundProperty)) return '';
    const brush = findInTree(text, 'HyperlinkForeground') ?? $HyperlinkForeground.get(text.$theme);
    return brush instanceof Brush ? `color:${brush.$color() ?? 'inherit'};` : '';
  }
}
