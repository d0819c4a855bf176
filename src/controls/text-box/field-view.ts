import type { DependencyProperty } from '../../properties/dependency-property.js';
import type { Control } from '../../ui/templates/control.js';
import { fontOf, LINE_SPACING } from '../../ui/text/font.js';
import { cssAlignment, cssInk, textAlignment, textFlow } from '../../ui/text/text-format.js';
import { cssWrapping } from '../../ui/text/text-metrics.js';
import { cssSelection, selectionHighlightColor } from '../../ui/text/text-view.js';
import { isFontProperty, typography } from '../../ui/text/typography.js';
import { isRightToLeft } from '../../ui/tree/coordinates.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';
import { scrolling } from '../scroll-viewer/scroll-properties.js';

/** Room for the caret at the end of a line. */
export const CARET = 1;

/** The element in a text box's template that holds the browser's field, in the box's font and colours. */
export abstract class FieldView extends FrameworkElement {
  abstract makeField(): HTMLElement;

  /** Brings the field's text up to date. */
  abstract showText(): void;

  override get $isUnmirrored(): boolean {
    return true;
  }

  /** Puts the field in `node`, and gives the CSS of that. */
  protected paintField(node: HTMLElement, box: Control): string {
    const field = this.makeField();
    if (field.parentNode !== node) {
      const { focusState } = box;
      node.replaceChildren(field);
      // The field that it replaces may have had the focus.
      box.focus(focusState);
    }
    this.showText();
    const hasBar =
      box.$store.has(scrolling.verticalScrollBarVisibility) &&
      /Auto|Visible/.test(box.getValue(scrolling.verticalScrollBarVisibility));
    const { width, height } = this.$box.size;
    const ink = this.$store.get(typography.foreground);
    // The letters of a gradient are holes that show a background, and the caret would be as clear as they are.
    field.style.cssText =
      `${cssInk(this.$store, width, height)}caret-color:${ink?.$color() ?? 'gray'};` +
      `scrollbar-width:${hasBar ? 'thin' : 'none'}`;
    return (
      this.cssOfLines(box) +
      cssAlignment(box.$store.get(textAlignment)) +
      cssSelection(box.getValue(selectionHighlightColor)) +
      (isRightToLeft(this) ? 'direction:rtl;' : '')
    );
  }

  protected cssOfLines(box: Control): string {
    const font = fontOf(this.$store);
    const wrapping = cssWrapping(box.$store.get(textFlow.textWrapping)) || 'white-space:pre;';
    return `${font.css}line-height:${font.size * LINE_SPACING}px;${wrapping}`;
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (isFontProperty(property)) this.invalidateMeasure();
    if (property.$inheritedBit) this.$invalidatePaint();
  }
}
