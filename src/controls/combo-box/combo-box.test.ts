import { describe, expect, it } from 'vitest';
import { page, textsIn } from '../../../test/support/markup.js';

describe('ComboBox', () => {
  it('shows the placeholder, or the selected item through its template, and makes no container while closed', () => {
    const { ui, update } = page(
      `<ComboBox x:Name="box" PlaceholderText="Pick" ItemsSource="{x:Bind People}">
         <ComboBox.ItemTemplate><DataTemplate><TextBlock Text="{x:Bind Name}"/></DataTemplate></ComboBox.ItemTemplate>
       </ComboBox>`,
      { people: [{ name: 'one' }, { name: 'two' }] },
    );
    const shown = [-1, 1, 0, -1].map((index) => {
      ui.box.selectedIndex = index;
      update();
      return textsIn(ui.box).join();
    });
    expect([shown, ui.box.itemsPanelRoot]).toEqual([['Pick', 'two', 'one', 'Pick'], null]);
  });

  it('follows the content of a ComboBoxItem that selects itself', () => {
    const { ui, update } = page(
      '<ComboBox x:Name="box"><ComboBoxItem Content="a"/><ComboBoxItem x:Name="b" Content="b" IsSelected="True"/></ComboBox>',
    );
    ui.b.content = 'changed';
    update();
    expect([ui.box.selectedIndex, ui.box.selectionBoxItem, textsIn(ui.box)]).toEqual([
      1,
      'changed',
      ['changed'],
    ]);
  });
});
