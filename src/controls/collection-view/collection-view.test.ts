import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyEdit, edit, numbers } from '../../../test/support/edits.js';
import { page, textsIn } from '../../../test/support/markup.js';
import { CollectionViewSource, ObservableCollection } from '../../index.js';

const grouped = (groups, style = '', height = 300) =>
  page(
    `<Page.Resources>
       <CollectionViewSource x:Name="source" Source="{x:Bind Groups}" IsSourceGrouped="True" ItemsPath="Items"/>
     </Page.Resources>
     <StackPanel><ListView x:Name="list" Height="${height}" ItemsSource="{Binding Source={StaticResource source}}">
       <ListView.GroupStyle><GroupStyle ${style}>
         <GroupStyle.HeaderTemplate><DataTemplate><TextBlock Text="{Binding Key}"/></DataTemplate></GroupStyle.HeaderTemplate>
       </GroupStyle></ListView.GroupStyle>
     </ListView></StackPanel>`,
    { groups },
  );

describe('CollectionViewSource', () => {
  it('shows headers and items equal to a plain model after any edits to groups and their items', () => {
    fc.assert(
      fc.property(
        fc.boolean(),
        fc.array(fc.tuple(fc.option(fc.nat(), { freq: 3 }), edit), { maxLength: 15 }),
        (hides, edits) => {
          let next = 0;
          const item = () => `item ${next++}`;
          const group = () => ({
            key: `group ${next++}`,
            items: new ObservableCollection(numbers(next % 3).map(item)),
          });
          const groups = new ObservableCollection([group(), group(), group()]);
          const { ui, update } = grouped(groups, `HidesIfEmpty="${hides}"`, 5000);
          for (const [which, change] of edits) {
            const current = ui.source.view.currentItem;
            if (which === null || !groups.count) applyEdit(groups, change, group);
            else applyEdit(groups.at(which % groups.count).items, change, item);
            update();
            const shown = [...groups].filter(({ items }) => items.count || !hides);
            const flat = shown.flatMap(({ items }) => [...items]);
            expect([...ui.source.view]).toEqual(flat);
            expect(textsIn(ui.list)).toEqual(shown.flatMap(({ key, items }) => [key, ...items]));
            expect([...ui.source.view.collectionGroups].map(({ group }) => group)).toEqual([...groups]);
            if (flat.includes(current)) expect(ui.source.view.currentItem).toBe(current);
            expect(ui.list.selectedItem).toBe(ui.source.view.currentItem);
          }
        },
      ),
      { numRuns: 50 },
    );
  });

  it('scrolls to an item below its sticky header, with few containers', () => {
    const groups = numbers(2000).map((key) => ({ key, items: numbers(50).map((item) => `${key}.${item}`) }));
    const { ui, update } = grouped(groups);
    ui.list.scrollIntoView('1500.30', 'Leading');
    update();
    const { y } = ui.list
      .containerFromItem('1500.30')
      .transformToVisual(ui.list)
      .transformPoint({ x: 0, y: 0 });
    expect([y, textsIn(ui.list)[0]]).toEqual([48, '1500']);
    expect(textsIn(ui.list).length).toBeLessThan(20);
  });

  it('keeps a selection, the current item and bindings to its members in step', () => {
    const { ui } = page(
      `<Page.Resources><CollectionViewSource x:Name="source" Source="{x:Bind People}"/></Page.Resources>
       <StackPanel DataContext="{Binding Source={StaticResource source}}">
         <ListBox x:Name="list" ItemsSource="{Binding}"/>
         <ListBox x:Name="apart" IsSynchronizedWithCurrentItem="False" ItemsSource="{x:Bind source.View}"/>
         <TextBlock x:Name="detail" Text="{Binding Name}"/>
       </StackPanel>`,
      { people: [{ name: 'one' }, { name: 'two' }] },
    );
    const state = () => [ui.list.selectedIndex, ui.apart.selectedIndex, ui.detail.text];
    expect(state()).toEqual([0, -1, 'one']);
    ui.list.selectedIndex = 1;
    expect(state()).toEqual([1, -1, 'two']);
    ui.source.view.moveCurrentToFirst();
    expect(state()).toEqual([0, -1, 'one']);
  });

  it('says so when a group is no collection', () => {
    const source = Object.assign(new CollectionViewSource(), { source: [{}], isSourceGrouped: true });
    const errors = [];
    globalThis.reportError = (error) => errors.push(error.message);
    expect([...source.view]).toEqual([]);
    delete globalThis.reportError;
    expect(errors).toEqual([expect.stringContaining('Set ItemsPath')]);
  });
});
