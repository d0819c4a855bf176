import { describe, expect, it } from 'vitest';
import { useTab } from '../support/browser.js';
import { violationsIn } from '../support/violations.js';

const tab = useTab();
const focus = () => tab.run(() => focused());
const isOpen = () => tab.run(() => ui.Fly.isOpen);
const attribute = (name, key) =>
  tab.run(([name, key]) => ui[name].$visual.node.getAttribute(key), [name, key]);
const heading = '<TextBlock Text="Test" AutomationProperties.HeadingLevel="Level1"/>';

describe('Flyout', () => {
  const page = (attributes = '', content = '<Button x:Name="Inside" Content="{Binding}"/>') =>
    `<Grid x:Name="Root" DataContext="Ada" RequestedTheme="Dark" Background="Black">${heading}
      <Grid.Resources><SolidColorBrush x:Key="FlyoutPresenterBackground" Color="Navy"/></Grid.Resources>
      <Button x:Name="Open" Content="Open" Width="100" Height="30" HorizontalAlignment="Center">
        <Button.Flyout><Flyout x:Name="Fly" ${attributes}>${content}</Flyout></Button.Flyout>
      </Button></Grid>`;

  it('opens above its button, with the data, theme and resources of that place', async () => {
    await tab.show(page());
    await tab.click('Open');
    const [left, top, width, height] = await tab.run(() => drawn(ui.Inside.parent));
    expect([left + width / 2, top + height]).toEqual([200, 131]);
    expect(await tab.colorsAt([left + 8, top + 8])).toEqual(['#000080']);
    expect(await tab.run(() => [ui.Inside.content, ui.Inside.actualTheme, focused()])).toEqual([
      'Ada',
      'Dark',
      'Inside',
    ]);
    expect(await attribute('Open', 'aria-expanded')).toBe('true');
    expect(await violationsIn(tab)).toEqual([]);
    await tab.run(() => Object.assign(ui.Root, { dataContext: 'Bo', requestedTheme: 'Light' }) && null);
    expect(await tab.run(() => [ui.Inside.content, ui.Inside.actualTheme])).toEqual(['Bo', 'Light']);
  });

  it('raises its events in order, and stays if Closing is cancelled', async () => {
    await tab.show(page('', '<TextBlock Text="Nothing to focus"/>'));
    await tab.run(() => {
      listen('Fly', 'opening opened closing closed');
      const stop = ui.Fly.closing.add((_, args) => [(args.cancel = true), stop()]);
    });
    await tab.press('Tab', 'Enter', 'Escape', 'Tab', 'Escape');
    expect(await tab.heard()).toEqual(
      ['opening', 'opened', 'closing', 'closing', 'closed'].map((name) => `Fly.${name}`),
    );
    expect([await focus(), await attribute('Open', 'aria-expanded')]).toEqual(['Open', 'false']);
  });

  it('leaves the focus and lets a press through when it is transient', async () => {
    await tab.show(page('ShowMode="Transient"'));
    await tab.run(() => listen('Root', 'tapped'));
    await tab.press('Tab', 'Enter');
    expect([await isOpen(), await focus()]).toEqual([true, 'Open']);
    await tab.page.mouse.click(20, 280);
    expect([await isOpen(), await tab.heard()]).toEqual([false, ['Root.tapped']]);
  });

  it('closes when its target leaves, and names a target that is in no window', async () => {
    await tab.show(page());
    await tab.click('Open');
    await tab.run(() => ui.Root.children.clear());
    expect(await isOpen()).toBe(false);
    await expect(tab.run(() => ui.Fly.showAt(ui.Open))).rejects.toThrow('This Button is not');
  });
});

describe('MenuFlyout', () => {
  const page = (direction = 'LeftToRight') => `<Grid FlowDirection="${direction}">${heading}
    <Button x:Name="Open" Content="Area" Width="300" Height="200"><Button.ContextFlyout><MenuFlyout x:Name="Fly">
      <MenuFlyoutItem x:Name="Copy" Text="Copy" Icon="Copy" Command="{Binding}" CommandParameter="it">
        <MenuFlyoutItem.KeyboardAccelerators><KeyboardAccelerator Key="k" Modifiers="Control, Shift"/></MenuFlyoutItem.KeyboardAccelerators>
      </MenuFlyoutItem>
      <MenuFlyoutItem Text="Off" IsEnabled="False"/><MenuFlyoutSeparator/>
      <ToggleMenuFlyoutItem x:Name="Wrap" Text="Wrap"/>
      <MenuFlyoutSubItem x:Name="Sort" Text="Sort">
        <RadioMenuFlyoutItem x:Name="ByName" Text="Name" IsChecked="True"/><RadioMenuFlyoutItem x:Name="ByDate" Text="Date"/>
      </MenuFlyoutSubItem>
    </MenuFlyout></Button.ContextFlyout></Button></Grid>`;
  const rightClick = () => tab.page.mouse.click(20, 60, { button: 'right' });

  it('opens at a right click, and follows a resting pointer into a sub-menu', async () => {
    await tab.show(page());
    await rightClick();
    expect(await tab.run(() => drawn(ui.Copy).slice(0, 2))).toEqual([21, 63]);
    await tab.page.mouse.move(...(await tab.middle('Sort')));
    await tab.until(() => ui.ByDate.isLoaded).toBe(true);
    expect(await violationsIn(tab)).toEqual([]);
    await tab.click('ByDate');
    expect(await tab.run(() => [ui.ByName.isChecked, ui.ByDate.isChecked, ui.ByDate.isLoaded])).toEqual([
      false,
      true,
      false,
    ]);
    expect(await isOpen()).toBe(false);
  });

  it('opens on a long press, and takes a tap', async () => {
    await tab.show(page());
    await tab.run(() => listen('Open', 'holding click'));
    await tab.touch('touchStart', 20, 60);
    await tab.until(() => log.length).toBe(1);
    await tab.touch('touchEnd');
    await tab.tap('Wrap');
    expect(await tab.run(() => [ui.Wrap.isChecked, ui.Fly.isOpen, log.includes('Open.click')])).toEqual([
      true,
      false,
      false,
    ]);
  });

  it.each([
    ['LeftToRight', 'ArrowRight', 'ArrowLeft'],
    ['RightToLeft', 'ArrowLeft', 'ArrowRight'],
  ])('works by the keyboard, %s', async (direction, into, back) => {
    await tab.show(page(direction));
    await tab.press('Tab');
    const steps = [
      ['Shift+F10', 'Copy'],
      ['ArrowDown', 'Wrap'],
      ['Home', 'Copy'],
      ['ArrowUp', 'Sort'],
      [into, 'ByName'],
      ['d', 'ByDate'],
      [back, 'Sort'],
      ['Enter', 'ByName'],
      ['Escape', 'Sort'],
      ['w', 'Wrap'],
      ['Space', 'Open'],
    ];
    for (const [key, expected] of steps) {
      await tab.press(key);
      expect([key, await focus()]).toEqual([key, expected]);
    }
    expect([await tab.run(() => ui.Wrap.isChecked), await isOpen()]).toEqual([true, false]);
  });

  it('runs the bound command of an item from its keys, though it has never opened', async () => {
    await tab.show(page());
    await tab.run(() => void (ui.Open.dataContext = { execute: (value) => log.push(value) }));
    await tab.press('Control+k', 'Control+Shift+K');
    expect(await tab.heard()).toEqual(['it']);
    expect(await tab.run(() => ui.Copy.keyboardAcceleratorTextOverride)).toBe('Ctrl+Shift+K');
  });
});

describe('KeyboardAccelerator', () => {
  const button = (name, attributes = '', keys = 'Key="F2"') =>
    `<Button x:Name="${name}" Content="${name}" ${attributes}><Button.KeyboardAccelerators><KeyboardAccelerator ${keys}/></Button.KeyboardAccelerators></Button>`;

  it('prefers the focused element, and passes over what is disabled, hidden or behind a popup', async () => {
    await tab.show(`<StackPanel>${button('Off', 'IsEnabled="False"')}${button('Gone', 'Visibility="Collapsed"')}${button('A')}${button('B')}
      <Popup x:Name="Pop" IsLightDismissEnabled="True"><Button Content="In"/></Popup></StackPanel>`);
    await tab.run(() => listen('Off Gone A B', 'click'));
    await tab.press('F2', 'Tab', 'Tab', 'F2');
    await tab.run(() => void (ui.Pop.isOpen = true));
    await tab.press('F2');
    expect(await tab.heard()).toEqual(['A.click', 'B.click']);
  });

  it('leaves a text field the keys that it needs', async () => {
    await tab.show(
      `<StackPanel><TextBox x:Name="Box"/>${button('A', '', 'Key="A"')}${button('Save', '', 'Key="S" Modifiers="Control"')}</StackPanel>`,
    );
    await tab.run(() => listen('A Save', 'click'));
    await tab.press('Tab', 'a', 'Control+s');
    expect([await tab.run(() => ui.Box.text), await tab.heard()]).toEqual(['a', ['Save.click']]);
  });

  it('refuses a key that does not exist', async () => {
    await expect(tab.run(() => void (new x.KeyboardAccelerator().key = 'Ctrl'))).rejects.toThrow(
      'is not a value for KeyboardAccelerator.Key',
    );
  });
});

describe('ToolTip', () => {
  const PAGE = `<Grid Background="White" ToolTipService.ToolTip="Outer">${heading}
    <Button x:Name="Save" Content="Save" HorizontalAlignment="Center" ToolTipService.ToolTip="Keeps &lt;it&gt;"/>
    <Button x:Name="Side" Content="Side" DataContext="Ada" ToolTipService.Placement="Right">
      <ToolTipService.ToolTip><ToolTip x:Name="Tip" Content="{Binding}"/></ToolTipService.ToolTip></Button></Grid>`;
  const tips = () => tab.page.locator('[role=tooltip]').allTextContents();

  it('shows the innermost tip under a resting pointer, until a press', async () => {
    await tab.show(PAGE);
    expect(await attribute('Save', 'aria-description')).toBe('Keeps <it>');
    await tab.page.mouse.move(...(await tab.middle('Save')));
    await expect.poll(tips, { timeout: 20_000 }).toEqual(['Keeps <it>']);
    expect(await violationsIn(tab)).toEqual([]);
    await tab.click('Save');
    await tab.run(() => null);
    expect(await tips()).toEqual([]);
  });

  it('shows beside what the keyboard reaches, until Escape', async () => {
    await tab.show(PAGE.replace(' ToolTipService.ToolTip="Outer"', ''));
    await tab.press('Tab', 'Tab');
    await tab.until(() => ui.Tip.isOpen).toBe(true);
    expect(await tab.run(() => [ui.Tip.content, drawn(ui.Tip)[0] - ui.Side.actualWidth])).toEqual(['Ada', 8]);
    await tab.press('Escape');
    expect([await tab.run(() => ui.Tip.isOpen), await focus()]).toEqual([false, 'Side']);
  });
});
