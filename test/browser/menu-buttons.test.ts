import { expect, it } from 'vitest';
import { useTab } from '../support/browser.js';
import { violationsIn } from '../support/violations.js';

const tab = useTab();
const focusAfter = async (...keys) => (await tab.press(...keys), tab.run(() => focused()));
const withMenu = (type) => `<StackPanel><${type} x:Name="Main" Content="List" Width="100" Command="{Binding}">
  <${type}.Flyout><MenuFlyout x:Name="Fly"><MenuFlyoutItem x:Name="Item" Text="Bullets"/></MenuFlyout></${type}.Flyout></${type}></StackPanel>`;

it('drops the flyout of a DropDownButton below it', async () => {
  await tab.show(withMenu('DropDownButton'));
  expect(await focusAfter('Tab', 'Alt+ArrowDown')).toBe('Item');
  expect(await tab.run(() => drawn(ui.Item)[1] - ui.Main.actualHeight)).toBe(7);
  expect(await violationsIn(tab)).toEqual([]);
});

it('gives each half of a ToggleSplitButton its own job', async () => {
  await tab.show(withMenu('ToggleSplitButton'));
  await tab.run(() => [
    listen('Main', 'isCheckedChanged click'),
    void (ui.Main.dataContext = { execute: () => log.push('ran') }),
  ]);
  await tab.page.touchscreen.tap(20, 15);
  expect(await tab.heard()).toEqual(['Main.isCheckedChanged', 'Main.click', 'ran']);
  expect(await tab.page.getByRole('button', { name: 'List', pressed: true }).count()).toBe(1);
  await tab.page.mouse.click(85, 15);
  expect(await tab.run(() => [ui.Fly.isOpen, log.length])).toEqual([true, 0]);
  expect(await violationsIn(tab)).toEqual([]);
  expect(await focusAfter('Escape', 'Space', 'F4')).toBe('Item');
  expect(await tab.run(() => ui.Main.isChecked)).toBe(false);
});

it('repeats the click of a RepeatButton until it is released', async () => {
  await tab.show('<RepeatButton x:Name="More" Content="More" Delay="20" Interval="5"/>');
  await tab.run(() => listen('More', 'click'));
  await tab.page.mouse.move(...(await tab.middle('More')));
  await tab.page.mouse.down();
  await tab.until(() => log.length).toBeGreaterThan(3);
  await tab.page.mouse.up();
  await tab.heard();
  await tab.run(() => new Promise((resolve) => setTimeout(resolve, 50)));
  expect(await tab.heard()).toEqual([]);
});

const MENU_BAR = `<StackPanel><MenuBar>
  <MenuBarItem x:Name="File" Title="File"><MenuFlyoutItem x:Name="New" Text="New"/></MenuBarItem>
  <MenuBarItem x:Name="Edit" Title="Edit"><MenuFlyoutItem x:Name="Undo" Text="Undo"/></MenuBarItem>
  </MenuBar><Button x:Name="After" Content="After"/></StackPanel>`;

it('follows the pointer along a MenuBar once a menu is open', async () => {
  await tab.show(MENU_BAR);
  const shown = () => tab.run(() => [ui.New.isLoaded, ui.Undo.isLoaded]);
  await tab.click('File');
  expect([await shown(), await violationsIn(tab)]).toEqual([[true, false], []]);
  await tab.page.mouse.move(...(await tab.middle('Edit')));
  expect(await shown()).toEqual([false, true]);
  await tab.click('Edit');
  expect(await shown()).toEqual([false, false]);
  await tab.tap('File');
  await tab.tap('Edit');
  expect(await shown()).toEqual([false, true]);
});

it('makes a MenuBar one tab stop, with arrows within it', async () => {
  await tab.show(MENU_BAR);
  expect(await focusAfter('Tab', 'ArrowRight', 'ArrowDown')).toBe('Undo');
  expect(await focusAfter('ArrowRight')).toBe('New');
  expect(await focusAfter('Escape')).toBe('File');
  expect(await focusAfter('Tab')).toBe('After');
});
