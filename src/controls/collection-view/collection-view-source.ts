import { memberKey } from '../../foundation/names.js';
import type { ObservableCollection } from '../../foundation/observable-collection.js';
import { untracked } from '../../foundation/signal.js';
import { define, property } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { PropertyPath } from '../../ui/binding/path.js';
import { Items } from '../items-control/items-type.js';
import { readerOf } from '../selector/item-text.js';
import { CollectionView, type ICollectionViewGroup } from './collection-view.js';

const members = {
  source: property(Items, null),
  /** Whether each item of the source is a group of items. */
  isSourceGrouped: property(Boolean, false),
  /** The member of a group that holds its items, where the group is not a collection itself. */
  itemsPath: property(PropertyPath, null),
};

/** Gives a collection groups and a current item. An ItemsSource takes it, or its `view`. */
export class CollectionViewSource extends define('CollectionViewSource', DependencyObject, members) {
  readonly #view = new CollectionView();
  #isShared = false;

  /** One object for the life of the source, empty while there is no collection. */
  get view(): CollectionView {
    return this.$view;
  }

  get collectionGroups(): ObservableCollection<ICollectionViewGroup> {
    return this.$view.collectionGroups;
  }

  get $view(): CollectionView {
    if (!this.#isShared) untracked(() => this.#follow());
    this.#isShared = true;
    return this.#view;
  }

  $holderOf(member: string): unknown {
    return memberKey(this, member) === undefined ? this.$view.$holderOf(member) : this;
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    // Markup sets the properties in any order, so a view that nobody has yet waits for them all.
    if (this.#isShared) this.#follow();
  }

  #follow(): void {
    this.#view.$follow(this.source, this.isSourceGrouped ? readerOf(this.itemsPath?.path ?? '') : undefined);
  }
}
