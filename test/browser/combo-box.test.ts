import { expect, it } from 'vitest';
import { useTab } from '../support/browser.js';
import { violationsIn } from '../support/violations.js';

const tab = useTab();

const ITEMS = `<ComboBoxItem x:Name="red" Content="Red"/><ComboBoxItem x:Name="grey" Content="Grey" IsEnabled="False"/>
  <ComboBoxItem x:Name="green" Content="Green"/><ComboBoxItem x:Name="blue"><TextBlock x:Name="text" Text="Blue"/></ComboBoxItem>`;

async function showBox(attributes = '', items = ITEMS) {
  await tab.show(`<Grid>
    <ComboBox x:Name="box" Width="150" Header="Colour" PlaceholderText="Pick one" ${attributes}>${items}</ComboBox>
    <TextBlock Text="Shop" HorizontalAlignment="Center" VerticalAlignment="Top" AutomationProperties.HeadingLevel="Level1"/>
    <Button x:Name="after" Content="After" HorizontalAlignment="Right"/>
  </Grid>`);
  await tab.run(() => {
    window.face = ui.box.$children[0].findName('ContentPresenter');
    listen('box', 'selectionChanged dropDownOpened dropDownClosed');
  });
}

const open = () => tab.page.mouse.click(75, 45);
const state = () => tab.run(() => [face.$visual.node.textContent, ui.box.isDropDownOpen, focused()]);

it('opens on a click and takes a choice by mouse or finger', async () => {
  await showBox();
  expect(await state()).toEqual(['Pick one', false, '<body>']);
  await open();
  await tab.click('green');
  expect(await state()).toEqual(['Green', false, 'box']);
  expect(await tab.heard()).toEqual(['box.dropDownOpened', 'box.selectionChanged', 'box.dropDownClosed']);
  await tab.page.touchscreen.tap(75, 45);
  expect(await state()).toEqual(['Green', true, 'green']);
  await tab.tap('red');
  expect(await state()).toEqual(['Red', false, 'box']);
});

it('closes unchanged on a press outside, or on itself', async () => {
  await showBox('SelectedIndex="0"');
  for (const point of [
    [300, 280],
    [75, 45],
  ]) {
    await open();
    await tab.until(() => focused()).toBe('red');
    await tab.page.mouse.click(...point);
    expect(await state()).toEqual(['Red', false, 'box']);
  }
});

it('selects by arrows and letters while closed, passing over what is disabled', async () => {
  await showBox();
  await tab.run(() => ui.box.focus());
  const shown = [];
  for (const key of ['ArrowDown', 'ArrowDown', 'End', 'ArrowDown', 'Home', 'b', 'ArrowUp', 'Home', 'g']) {
    await tab.press(key);
    shown.push((await state())[0]);
  }
  expect(shown).toEqual(['Red', 'Green', 'Blue', 'Blue', 'Red', 'Blue', 'Green', 'Red', 'Green']);
});

it('waits for Enter while open, and leaves on Escape or Tab', async () => {
  await showBox();
  await tab.run(() => ui.box.focus());
  await tab.press('Space', 'ArrowDown', 'ArrowDown');
  expect(await state()).toEqual(['Pick one', true, 'green']);
  await tab.press('Enter');
  expect(await state()).toEqual(['Green', false, 'box']);
  await tab.press('Alt+ArrowDown', 'ArrowUp', 'Escape');
  expect(await state()).toEqual(['Green', false, 'box']);
  await tab.press('F4', 'Tab');
  expect(await state()).toEqual(['Green', false, 'after']);
});

it('selects as the keys move when asked to, and takes that back on Escape', async () => {
  await showBox('SelectedIndex="0" SelectionChangedTrigger="Always"');
  await tab.run(() => ui.box.focus());
  await tab.press('Enter', 'ArrowDown');
  expect(await state()).toEqual(['Green', true, 'green']);
  await tab.press('Escape');
  expect(await state()).toEqual(['Red', false, 'box']);
});

it('lends an element to the list while that is open', async () => {
  await showBox('SelectedIndex="3"');
  const holder = () =>
    tab.run(() => [ui.blue.$contains(ui.text), face.$contains(ui.text), drawn(ui.text)[3] > 0]);
  for (let turn = 0; turn < 2; turn++) {
    expect(await holder()).toEqual([false, true, true]);
    await open();
    expect(await holder()).toEqual([true, false, true]);
    await tab.press('Escape');
  }
});

it('opens a long list at the selected item, on the screen, with few containers', async () => {
  await showBox('VerticalAlignment="Bottom" DisplayMemberPath="Name"', '');
  await tab.run(() => {
    ui.box.itemsSource = Array.from({ length: 100_000 }, (_, index) => ({ name: `Shade ${index}` }));
    ui.box.selectedIndex = 70_000;
  });
  for (let turn = 0; turn < 2; turn++) {
    await tab.page.mouse.click(75, 285);
    const [left, top, width, height] = await tab.run(() => drawn(ui.box.containerFromIndex(70_000)));
    expect([left, width, top >= 0, top + height <= 268]).toEqual([1, 148, true, true]);
    expect(await tab.run(() => ui.box.itemsPanelRoot.children.count)).toBeLessThan(25);
    await tab.press('Escape');
  }
  expect(await state()).toEqual(['Shade 70000', false, 'box']);
});

it.each(['Light', 'Dark'])(
  'is a named combo box in which axe finds nothing, closed or open (%s)',
  async (theme) => {
    await showBox('SelectedIndex="0"');
    await tab.run((theme) => {
      ui.box.parent.requestedTheme = theme;
      ui.box.parent.background = new x.SolidColorBrush(x.Color.parse(theme === 'Dark' ? '#202020' : 'White'));
    }, theme);
    for (const expanded of [false, true]) {
      expect(await tab.page.getByRole('combobox', { name: 'Colour', expanded }).count()).toBe(1);
      expect(await violationsIn(tab)).toEqual([]);
      await open();
      await tab.run(() => nextFrame());
    }
  },
);
