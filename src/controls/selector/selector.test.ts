import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyEdit, edit, numbers } from '../../../test/support/edits.js';
import { make, show } from '../../../test/support/elements.js';
import { page, textsIn } from '../../../test/support/markup.js';
import {
  ItemsPanelTemplate,
  ListBox,
  ListView,
  observable,
  ObservableCollection,
  StackPanel,
} from '../../index.js';

describe('Selector', () => {
  it('keeps its selection, containers and events equal to a plain model', () => {
    const step = fc.tuple(fc.constantFrom('edit', 'edit', 'index', 'item', 'container', 'toggle'), edit);
    const mode = fc.constantFrom('Single', 'Multiple');
    fc.assert(
      fc.property(mode, fc.boolean(), fc.array(step, { maxLength: 30 }), (selectionMode, isPlain, steps) => {
        let next = 12;
        let model = [];
        const source = new ObservableCollection(numbers(next));
        const list = make(ListView, { selectionMode, itemsSource: source });
        if (isPlain) list.itemsPanel = new ItemsPanelTemplate(() => new StackPanel());
        const heard = new Set();
        list.selectionChanged.add((_, { addedItems, removedItems }) => {
          for (const item of removedItems) heard.delete(item);
          for (const item of addedItems) heard.add(item);
        });
        const root = show(list);
        for (const [kind, change] of steps) {
          const index = change[1] % Math.min(source.count, 7);
          const item = source.at(index);
          const toggled = model.includes(item)
            ? model.filter((other) => other !== item)
            : [...(selectionMode === 'Single' ? [] : model), item];
          if (kind === 'edit' || !source.count) {
            applyEdit(source, change, () => next++);
            model = model.filter((other) => source.contains(other));
          } else if (kind === 'index' || kind === 'item') {
            if (item !== model[0]) model = [item];
            Object.assign(list, kind === 'index' ? { selectedIndex: index } : { selectedItem: item });
          } else if (kind === 'container' || selectionMode === 'Single') {
            list.containerFromIndex(index).isSelected = !model.includes(item);
            model = toggled;
          } else {
            if (!list.selectedItems.remove(item)) list.selectedItems.add(item);
            model = toggled;
          }
          root.$update();
          expect([[...list.selectedItems], [...heard].sort()]).toEqual([model, model.toSorted()]);
          expect([list.selectedItem, list.selectedIndex]).toEqual([
            model[0] ?? null,
            source.indexOf(model[0]),
          ]);
          for (const container of list.itemsPanelRoot.children) {
            const shown = list.itemFromContainer(container);
            expect([textsIn(container), container.isSelected]).toEqual([
              [String(shown)],
              model.includes(shown),
            ]);
          }
        }
      }),
    );
  });

  it('selects what markup names, whichever comes first', () => {
    const { ui } = page(`<StackPanel>
      <ListBox x:Name="a" SelectedIndex="1"><x:String>one</x:String><x:String>two</x:String></ListBox>
      <ListBox x:Name="b"><ListBoxItem Content="one"/><ListBoxItem x:Name="two" IsSelected="True"/></ListBox>
    </StackPanel>`);
    expect([ui.a.selectedItem, ui.b.selectedIndex]).toEqual(['two', 1]);
    ui.b.selectedIndex = 0;
    expect(ui.two.isSelected).toBe(false);
  });

  it('leaves a bound value alone until its item arrives', () => {
    const model = observable({ id: 2 });
    const people = new ObservableCollection();
    const { ui } = page(
      '<ListBox x:Name="list" SelectedValue="{x:Bind Model.Id, Mode=TwoWay}" SelectedValuePath="Id" ItemsSource="{x:Bind People}"/>',
      { model, people },
    );
    people.add({ id: 1 });
    expect([model.id, ui.list.selectedIndex]).toEqual([2, -1]);
    people.add({ id: 2 });
    expect([model.id, ui.list.selectedIndex]).toEqual([2, 1]);
    ui.list.selectedIndex = 0;
    expect(model.id).toBe(1);
  });

  it('tells equal items apart, and drops the selection with the source', () => {
    const list = make(ListBox, { selectionMode: 'Multiple' });
    list.itemsSource = ['a', 'a', 'a'];
    list.selectedIndex = 2;
    show(list);
    expect(numbers(3).map((index) => list.containerFromIndex(index).isSelected)).toEqual([
      false,
      false,
      true,
    ]);
    list.itemsSource = ['a', 'a', 'a'];
    expect(list.selectedIndex).toBe(-1);
  });

  it('can select a new item from a handler that hears of it before the list does', () => {
    const source = new ObservableCollection(['a', 'b']);
    source.collectionChanged.add((_, { newStartingIndex }) => (list.selectedIndex = newStartingIndex));
    const list = make(ListView, { itemsSource: source });
    const root = show(list);
    source.insert(0, 'new');
    source.insert(0, 'newer');
    root.$update();
    expect([list.selectedItem, textsIn(list)]).toEqual(['newer', ['newer', 'new', 'a', 'b']]);
  });

  it('lets a handler refuse a selection', () => {
    const list = new ListView();
    list.itemsSource = ['a', 'b'];
    list.selectionChanged.add(() => list.selectedIndex === 1 && (list.selectedIndex = 0));
    list.selectedItem = 'b';
    expect([list.selectedItem, list.selectedValue, [...list.selectedItems]]).toEqual(['a', 'a', ['a']]);
  });

  it('selects ranges, and says why it cannot', () => {
    const list = new ListView();
    list.itemsSource = numbers(100_000);
    expect(() => list.selectAll()).toThrow('selectAll needs a SelectionMode of Multiple or Extended.');
    list.selectionMode = 'Extended';
    expect(() => list.selectedItems.add('stranger')).toThrow('Only one of the list’s own items');
    list.selectAll();
    list.deselectRange({ firstIndex: 5, length: 99_990 });
    expect(list.selectedRanges).toEqual([
      { firstIndex: 0, length: 5 },
      { firstIndex: 99_995, length: 5 },
    ]);
    list.selectionMode = 'Single';
    expect([...list.selectedItems]).toEqual([0]);
  });
});
