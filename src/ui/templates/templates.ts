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

/** Few trees are deeper, so only below this is a template checked for containing itself. */
const SUSPECT_DEPTH = 100;
/** A template may contain itself to show a tree of data, but no such tree is this deep. */
const MAX_NESTING = 64;

/** A recipe for a tree of elements. */
export class FrameworkTemplate extends define('FrameworkTemplate', DependencyObject) {
  $factory: TemplateFactory | undefined;
  $at: SourceLocation | undefined;
  #isEndless = false;
  #deepHosts: WeakSet<UIElement> | undefined;

  /** In code, give it a function that makes the tree. */
  constructor(factory?: () => UIElement) {
    super();
    this.$factory = factory;
  }

  /** Makes the tree, and makes it the only child of `host`. */
  $stampInto(host: FrameworkElement): void {
    if (host.$depth > SUSPECT_DEPTH && !this.#isEndless && this.#nestingAt(host) > MAX_NESTING) {
      this.#isEndless = true;
      report(cycle({ kind: 'templates', chain: `the template of ${host.$label} contains itself` }), this.$at);
    }
    const attach = (root: UIElement | null | undefined) => host.$setChild(root);
    attach(this.#isEndless ? null : this.$factory?.(host, attach));
  }

  /** How many stampings of this template have led to `host`. Content that is merely inside one does not count. */
  #nestingAt(host: FrameworkElement): number {
    const hosts = (this.#deepHosts ??= new WeakSet()).add(host);
    let count = 0;
    let element: FrameworkElement | undefined = host;
    while (element) {
      if (hosts.has(element)) count++;
      // An item's container is declared nowhere, and belongs to whatever made its panel.
      element = element.$scope
        ? element.$scope.templatedParent
        : (element.$parent as FrameworkElement | undefined);
    }
    return count;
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
