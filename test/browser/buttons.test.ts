import { expect, it } from 'vitest';
import { useTab } from '../support/browser.js';

const tab = useTab();

async function showButton(xaml = '<Button x:Name="Go" Content="Go"/>', events = 'click') {
  await tab.show(`<StackPanel x:Name="Root" Background="White">${xaml}</StackPanel>`);
  await tab.run((events) => listen('Go', events), events);
}

const state = () =>
  x.VisualStateManager.getVisualStateGroups(x.VisualTreeHelper.getChild(ui.Go, 0)).at(0).currentState.name;

it('clicks once for the mouse, a finger, Space and Enter', async () => {
  await showButton();
  await tab.click('Go');
  await tab.tap('Go');
  await tab.press('Space', 'Enter');
  await tab.click('Go', { button: 'right' });
  expect(await tab.heard()).toHaveLength(4);
});

it('clicks once for assistive technology, with or without pointer events, even out of view', async () => {
  await showButton('<Button x:Name="Go" Content="Go" Margin="0,900,0,0"/>');
  const counts = await tab.run(() => {
    const node = ui.Go.$visual.node;
    const send = (type, init) =>
      node.dispatchEvent(
        new PointerEvent(type, { bubbles: true, pointerId: 1, pointerType: 'mouse', ...init }),
      );
    node.click();
    const bare = log.length;
    send('pointerdown', { buttons: 1 });
    send('pointerup');
    send('click', { detail: 1 });
    ui.Go.isEnabled = false;
    node.click();
    return [bare, log.length];
  });
  expect(counts).toEqual([1, 2]);
});

it('shows its states, and does not click when released elsewhere', async () => {
  await showButton();
  const { mouse } = tab.page;
  const states = [];
  const middle = await tab.middle('Go');
  for (const step of [
    () => mouse.move(...middle),
    () => mouse.down(),
    () => mouse.move(300, 200),
    () => mouse.up(),
  ]) {
    await step();
    states.push(await tab.run(state));
  }
  expect(states).toEqual(['PointerOver', 'Pressed', 'Normal', 'Normal']);
  expect(await tab.heard()).toEqual([]);
});

it('is left at rest by a finger, and does not click when the finger scrolls', async () => {
  await showButton(
    '<ScrollViewer Height="200"><Button x:Name="Go" Width="200" Height="600"/></ScrollViewer>',
  );
  await tab.page.touchscreen.tap(50, 150);
  await tab.until(state).toBe('Normal');
  await tab.swipe([50, 150], [0, -90]);
  await tab.until(state).toBe('Normal');
  expect(await tab.heard()).toEqual(['Go.click']);
});

it('clicks on the press in ClickMode Press, and is not stuck if that disables it', async () => {
  await showButton('<Button x:Name="Go" Content="Go" ClickMode="Press"/>');
  await tab.run(() => void ui.Go.click.add(() => (ui.Go.isEnabled = false)));
  await tab.page.mouse.move(...(await tab.middle('Go')));
  await tab.page.mouse.down();
  expect(await tab.run(() => [log.length, ui.Go.isPressed])).toEqual([1, false]);
  await tab.page.mouse.up();
});

it('runs its command, and is disabled while that cannot run', async () => {
  await showButton('<Button x:Name="Go" Content="Go" CommandParameter="7"/>');
  await tab.run(() => {
    const model = x.observable({ isFree: true });
    ui.Go.command = {
      canExecute: () => model.isFree,
      execute: (parameter) => (log.push(parameter), (model.isFree = false)),
    };
  });
  await tab.click('Go');
  await tab.click('Go');
  expect(await tab.heard()).toEqual(['Go.click', '7']);
  expect(await tab.run(state)).toBe('Disabled');
});

it('takes a CheckBox through three states by Space, and leaves Enter alone', async () => {
  await showButton('<CheckBox x:Name="Go" IsThreeState="True"/>', 'checked indeterminate unchecked');
  await tab.run(() => ui.Go.focus());
  await tab.press('Space', 'Enter', 'Space', 'Space');
  expect(await tab.heard()).toEqual(['Go.checked', 'Go.indeterminate', 'Go.unchecked']);
});

it('follows a link in a CheckBox’s label without checking the box', async () => {
  await showButton(
    '<CheckBox x:Name="Go"><TextBlock x:Name="Label"><Hyperlink x:Name="Link">the terms</Hyperlink></TextBlock></CheckBox>',
  );
  await tab.run(() => listen('Link', 'click'));
  await tab.click('Label');
  await tab.press('Enter');
  expect(await tab.heard()).toEqual(['Link.click', 'Link.click']);
});

it('moves among the enabled radio buttons of a group by the arrow keys', async () => {
  await showButton(
    '<RadioButton x:Name="Go"/><RadioButton IsEnabled="False"/><RadioButton x:Name="Last"/>',
    'checked unchecked',
  );
  await tab.click('Go');
  await tab.press('ArrowDown');
  expect(await tab.run(() => [focused(), ui.Last.isChecked])).toEqual(['Last', true]);
  await tab.press('ArrowDown');
  expect(await tab.heard()).toEqual(['Go.checked', 'Go.unchecked', 'Go.checked']);
});

it('opens a HyperlinkButton’s address in a tab that cannot reach the app', async () => {
  await showButton('<HyperlinkButton x:Name="Go" Content="Go" NavigateUri="/elsewhere"/>');
  const [opened] = await Promise.all([tab.page.context().waitForEvent('page'), tab.click('Go')]);
  await opened.waitForURL('**/elsewhere');
  expect(await opened.evaluate(() => opener)).toBe(null);
  await opened.close();
});
