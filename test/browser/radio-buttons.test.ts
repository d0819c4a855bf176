import { expect, it } from 'vitest';
import { useTab } from '../support/browser.js';
import { violationsIn } from '../support/violations.js';

const tab = useTab();
const WORDS = ['A', 'B', 'C', 'D'].map((word) => `<x:String>${word}</x:String>`).join('');

async function showGroup(attributes = '', items = WORDS) {
  await tab.show(`<StackPanel><TextBlock Text="Form" AutomationProperties.HeadingLevel="Level1"/>
    <Button x:Name="Before" Content="Before"/>
    <RadioButtons x:Name="Group" Header="Size" ${attributes}>${items}</RadioButtons>
    <Button x:Name="After" Content="After"/></StackPanel>`);
  await tab.run(() =>
    listen('Group', 'selectionChanged', (args) => `+${args.addedItems} -${args.removedItems}`),
  );
}

const checked = () => tab.page.getByRole('radio', { checked: true }).allTextContents();

it('selects once for a click, and follows code', async () => {
  await showGroup('SelectedIndex="1"');
  expect(await checked()).toEqual(['B']);
  await tab.page.getByRole('radio', { name: 'C' }).click();
  await tab.run(() => void (ui.Group.selectedItem = 'A'));
  expect(await checked()).toEqual(['A']);
  await tab.run(() => void (ui.Group.selectedIndex = -1));
  expect(await checked()).toEqual([]);
  expect(await tab.heard()).toEqual(
    ['+C -B', '+A -C', '+ -A'].map((change) => `Group.selectionChanged ${change}`),
  );
});

it('is one tab stop, at the checked button, and the arrow keys select', async () => {
  await showGroup('SelectedIndex="1"');
  await tab.run(() => ui.Before.focus());
  await tab.press('Tab', 'ArrowDown', 'Tab');
  expect(await tab.run(() => [ui.Group.selectedItem, focused()])).toEqual(['C', 'After']);
});

it('takes its selection from a button that is checked, and keeps it as items come and go', async () => {
  await showGroup('', '<RadioButton Content="A"/><RadioButton Content="B" IsChecked="True"/>');
  expect(await tab.run(() => ui.Group.selectedIndex)).toBe(1);
  await tab.run(() => ui.Group.items.insert(0, 'New'));
  expect([await tab.run(() => ui.Group.selectedIndex), await checked()]).toEqual([2, ['B']]);
});

it('fills its columns in order, the first ones longest', async () => {
  await showGroup('MaxColumns="3"');
  const cells = () =>
    [...ui.Group.itemsPanelRoot.children].map((item) => `${x.Grid.getColumn(item)},${x.Grid.getRow(item)}`);
  expect(await tab.run(cells)).toEqual(['0,0', '0,1', '1,0', '2,0']);
});

it('is a radio group that its header names', async () => {
  await showGroup();
  expect(await tab.page.getByRole('radiogroup', { name: 'Size' }).getByRole('radio').count()).toBe(4);
  expect(await violationsIn(tab)).toEqual([]);
});
