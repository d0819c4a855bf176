import { cycle } from '../../foundation/diagnostics/catalogue.js';
import type { SourceLocation } from '../../foundation/diagnostics/diagnostic.js';
import { report } from '../../foundation/diagnostics/report.js';
import type { Class } from '../../foundation/names.js';
import { define } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import type { FrameworkElement } from '../tree/framework-element.js';
import type { UIElement } from '../tree/ui-element.js';

/** Makes a template's elements for `host`. It may call `attach` before it starts their bindings. */
export type TemplateFactory = (
  host: FrameworkElement | undefined,
  attach: (root: UIElement) => void,
) => UIElement | null;

/** Deeper than any real tree, and well short of the stack's limit. */
const MAX_DEPTH = 400;

/** A recipe for a tree of elements. */
export class FrameworkTemplate extends define('FrameworkTemplate', DependencyObject) {
  $factory: TemplateFactory | undefined;
  $at: SourceLocation | undefined;
  #isEndless = false;

  /** In code, give it a function that makes the tree. */
  constructor(factory?: () => UIElement) {
    super();
    this.$factory = factory;
  }

  /** Makes the tree, and makes it the only child of `host`. */
  $stampInto(host: FrameworkElement): void {
    if (host.$depth > MAX_DEPTH && !this.#isEndless) {
      this.#isEndless = true;
      report(cycle({ kind: 'templates', chain: `the template of ${host.$label} contains itself` }), this.$at);
    }
    const attach = (root: UIElement | null | undefined) => host.$setChild(root);
    attach(this.#isEndless ? null : this.$factory?.(host, attach));
  }

  /** Makes the tree with no place yet. */
  $load(): UIElement | null {
    return this.$factory?.(undefined, () => {}) ?? null;
  }
}

/** Shows an item of data, which is the tree's data context. */
export class DataTemplate extends define('DataTemplate', FrameworkTemplate) {
  loadContent(): UIElement | null {
    return this.$load();
  }
}

/** A control's look. */
export class ControlTemplate extends define('ControlTemplate', FrameworkTemplate) {
  targetType: Class | null = null;
}

/** The panel that lays out the items of an ItemsControl. */
export class ItemsPanelTemplate extends define('ItemsPanelTemplate', FrameworkTemplate) {}

/** Chooses a template for each item. Override `selectTemplateCore`. */
export class DataTemplateSelector extends define('DataTemplateSelector', Object) {
  selectTemplate(item: unknown, container?: DependencyObject): DataTemplate | null {
    return this.selectTemplateCore(item, container) ?? null;
  }

  protected selectTemplateCore(
    _item: unknown,
    _container?: DependencyObject,
  ): DataTemplate | null | undefined {
    return null;
  }
}
