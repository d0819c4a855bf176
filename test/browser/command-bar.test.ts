import { describe, expect, it } from 'vitest';
import { useTab } from '../support/browser.js';
import { violationsIn } from '../support/violations.js';

const tab = useTab();
const isOpen = () => tab.run(() => ui.Bar.isOpen);
const more = () => tab.page.getByRole('button', { name: 'More options' });
const button = (name, attributes = '') =>
  `<AppBarButton x:Name="${name}" Label="${name}" Icon="${name}" ${attributes}/>`;
const bar = (attributes = '') => `<CommandBar x:Name="Bar" ${attributes}>
  ${button('Add')}${button('Edit', 'DynamicOverflowOrder="1"')}<AppBarSeparator/><AppBarToggleButton x:Name="Bold" Label="Bold" Icon="Bold"/>
  <CommandBar.SecondaryCommands>
    <AppBarButton x:Name="Help" Label="Help" Command="{Binding}"><AppBarButton.KeyboardAccelerators><KeyboardAccelerator Key="F2"/></AppBarButton.KeyboardAccelerators></AppBarButton>
    <AppBarButton x:Name="Share" Label="Share"><AppBarButton.Flyout><MenuFlyout><MenuFlyoutItem x:Name="Mail" Text="Mail"/></MenuFlyout></AppBarButton.Flyout></AppBarButton>
  </CommandBar.SecondaryCommands></CommandBar>`;
const page = (attributes) =>
  `<StackPanel x:Name="Root">${bar(attributes)}<Button x:Name="Below" Content="Below" Margin="0,30"/></StackPanel>`;

describe('CommandBar', () => {
  it('opens over what is below it, and closes on a command, Escape or a press outside', async () => {
    await tab.show(page());
    await tab.run(() => [listen('Bar', 'opening opened closing closed'), listen('Add Below', 'click')]);
    await more().tap();
    expect(await tab.run(() => [ui.Bar.actualHeight, ui.Add.isCompact, ui.Help.isLoaded])).toEqual([
      48,
      false,
      true,
    ]);
    expect(await violationsIn(tab)).toEqual([]);
    await tab.click('Add');
    expect(await tab.heard()).toEqual([
      'Bar.opening',
      'Bar.opened',
      'Bar.closing',
      'Add.click',
      'Bar.closed',
    ]);
    for (const dismiss of [() => tab.press('Escape'), () => tab.click('Below')]) {
      await more().click();
      expect(await isOpen()).toBe(true);
      await dismiss();
      expect(await isOpen()).toBe(false);
    }
    expect(await tab.heard()).not.toContain('Below.click');
  });

  it('stays open while it is sticky', async () => {
    await tab.show(page('IsOpen="True" IsSticky="True"'));
    await tab.run(() => listen('Below', 'click'));
    await tab.click('Below');
    await tab.click('Bold');
    await tab.press('Escape');
    expect([await isOpen(), await tab.heard()]).toEqual([true, ['Below.click']]);
  });

  it('moves commands to the menu in their order as it narrows, and back as it widens', async () => {
    await tab.show(page());
    const movedAt = async (width) => {
      await tab.run((width) => void (ui.Root.width = width), width);
      return tab.run(() => ['Add', 'Edit', 'Bold'].filter((name) => ui[name].isInOverflow).join());
    };
    const seen = [];
    for (const width of [261, 260, 192, 119, 193, 400]) seen.push(await movedAt(width));
    expect(seen).toEqual(['', 'Edit', 'Edit,Bold', 'Add,Edit,Bold', 'Edit', '']);
    await movedAt(200);
    await tab.run(() => void (ui.Add.visibility = 'Collapsed'));
    expect(await movedAt(200)).toBe('');
  });

  it('lets go of a removed command, and has no More button with no more to show', async () => {
    await tab.show(page('DefaultLabelPosition="Right"'));
    await tab.run(() => {
      ui.Bar.secondaryCommands.clear();
      ui.Bar.primaryCommands.remove(ui.Add);
      ui.Root.children.add(ui.Add);
    });
    expect(await more().count()).toBe(0);
    expect(await tab.run(() => [ui.Edit.actualHeight, ui.Add.actualWidth, ui.Add.actualHeight])).toEqual([
      48, 68, 64,
    ]);
  });

  it('works by the keyboard, down to the flyout of a secondary command', async () => {
    await tab.show(page());
    const focusAfter = async (...keys) => (await tab.press(...keys), tab.run(() => focused()));
    expect(await focusAfter('Tab', 'ArrowRight', 'ArrowRight')).toBe('Bold');
    expect(await focusAfter('End', 'Enter')).toBe('Help');
    expect(await focusAfter('ArrowDown', 'ArrowRight')).toBe('Mail');
    expect([await focusAfter('Enter'), await isOpen()]).toEqual(['MoreButton', false]);
  });

  it('binds a secondary command, and runs it from its keys, while closed', async () => {
    await tab.show(page());
    await tab.run(() => void (ui.Root.dataContext = { execute: () => log.push('ran') }));
    await tab.press('F2');
    expect(await tab.heard()).toEqual(['ran']);
  });
});

describe('a page’s bars', () => {
  const PAGE = `<Page x:Name="Page"><Page.TopAppBar><AppBar x:Name="Top" ClosedDisplayMode="Hidden"><Border Height="70"/></AppBar></Page.TopAppBar>
    <Page.BottomAppBar>${bar()}</Page.BottomAppBar>
    <ListView x:Name="List" AutomationProperties.Name="Items" AppBarExtensions.AppBarDisplayOnListSelection="BottomAndTop">
      <ListViewItem x:Name="One" Content="One"/></ListView></Page>`;

  it('take their closed size from the content, and the bottom one opens upwards', async () => {
    await tab.show(PAGE);
    await more().click();
    expect(await tab.run(() => [drawn(ui.List), drawn(ui.Add)[1]])).toEqual([[0, 0, 400, 252], 236]);
    expect(await tab.run(() => drawn(ui.Share)[1] + ui.Share.actualHeight)).toBeLessThan(236);
  });

  it('open and stick while a list has a selection, and again when the page returns', async () => {
    await tab.show(PAGE);
    const state = () => tab.run(() => [ui.Top, ui.Bar].flatMap((bar) => [bar.isOpen, bar.isSticky]));
    await tab.run(() => void (ui.List.selectedIndex = 0));
    expect(await state()).toEqual([true, true, true, true]);
    await tab.run(() => unmount());
    await tab.run(() => void show(ui.Page));
    expect(await state()).toEqual([true, true, true, true]);
    await tab.run(() => void (ui.List.selectedIndex = -1));
    expect(await state()).toEqual([false, false, false, false]);
  });
});
