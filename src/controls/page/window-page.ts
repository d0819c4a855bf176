import { define, property } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { systemBackdrop } from '../system-backdrop/system-backdrop.js';
import { Page } from './page.js';

const title = property(String, '');

/** What the markup of a WinUI 3 Window becomes. While it is shown, its title is the tab's. */
export class WindowPage extends define('WindowPage', Page, { title, systemBackdrop }) {
  override $paint(): string {
    return super.$paint() || (this.systemBackdrop?.$cssFor(this) ?? '');
  }

  protected override $onLoading(): void {
    super.$onLoading();
    if (this.$store.has(title)) this.#showTitle();
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property === title) this.#showTitle();
  }

  #showTitle(): void {
    if (this.$root && typeof document !== 'undefined') document.title = this.$store.get(title);
  }
}
