import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { make, show } from '../../../test/support/elements.js';
import { page, textsIn } from '../../../test/support/markup.js';
import { ItemsControl, ObservableCollection, StackPanel } from '../../index.js';

describe('ItemsControl', () => {
  it('shows its source after any edits, and keeps the containers of items that stay', () => {
    const edit = fc.tuple(
      fc.constantFrom('insert', 'removeAt', 'setAt', 'move', 'push', 'clear'),
      fc.nat(),
      fc.nat(),
    );
    fc.assert(
      fc.property(fc.array(edit), (edits) => {
        let next = 0;
        const fresh = () => `item ${next++}`;
        const source = new ObservableCollection([fresh()]);
        const control = make(ItemsControl, { itemsSource: source });
        const root = show(control);
        for (const [method, a, b] of edits) {
          const before = new Map([...source].map((item) => [item, control.containerFromItem(item)]));
          if (!source.count || method === 'push') source.push(fresh(), fresh());
          else source[method](a % source.count, method === 'move' ? b % source.count : fresh());
          root.$update();
          expect(textsIn(control)).toEqual([...source]);
          for (const item of source)
            if (before.has(item)) expect(control.containerFromItem(item)).toBe(before.get(item));
        }
      }),
    );
  });

  it('stays right when an earlier handler changes the source again', () => {
    const source = new ObservableCollection(['a', 'b']);
    source.collectionChanged.add(() => source.count > 2 && source.removeAt(0));
    const control = make(ItemsControl, { itemsSource: source });
    const root = show(control);
    source.add('c');
    root.$update();
    expect(textsIn(control)).toEqual(['b', 'c']);
  });

  it('takes elements as their own containers, in the panel that it is given', () => {
    const { ui } = page(
      `<ItemsControl x:Name="list">
         <ItemsControl.ItemsPanel><ItemsPanelTemplate><StackPanel Orientation="Horizontal"/></ItemsPanelTemplate></ItemsControl.ItemsPanel>
         <Border Width="10"/><Border x:Name="second" Width="10"/><x:String>text</x:String>
       </ItemsControl>`,
    );
    expect(ui.list.itemsPanelRoot).toBeInstanceOf(StackPanel);
    expect([ui.list.containerFromIndex(1), ui.second.actualOffset.x, textsIn(ui.list)]).toEqual([
      ui.second,
      10,
      ['text'],
    ]);
    ui.list.itemsPanel = null;
    ui.list.updateLayout();
    expect(ui.second.actualOffset.x).not.toBe(10);
  });

  it('styles containers, and shows a member or a template', () => {
    const { ui, update } = page(
      `<Page.Resources><DataTemplate x:Name="Long"><TextBlock Text="{Binding Name.Length}"/></DataTemplate></Page.Resources>
       <ItemsControl x:Name="list" ItemsSource="{x:Bind People}" DisplayMemberPath="Name">
         <ItemsControl.ItemContainerStyle><Style TargetType="ContentPresenter"><Setter Property="Tag" Value="{Binding Name}"/></Style></ItemsControl.ItemContainerStyle>
       </ItemsControl>`,
      { people: [{ name: 'one' }] },
    );
    expect([textsIn(ui.list), ui.list.containerFromIndex(0).tag]).toEqual([['one'], 'one']);
    ui.list.itemTemplate = ui.Long;
    update();
    expect(textsIn(ui.list)).toEqual(['3']);
  });

  it('refuses changes to Items while it has a source', () => {
    const control = new ItemsControl();
    control.itemsSource = ['a'];
    expect(() => control.items.add('b')).toThrow('The items come from ItemsSource.');
  });
});
