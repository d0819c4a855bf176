import { expect, it } from 'vitest';
import { useTab } from '../support/browser.js';
import { violationsIn } from '../support/violations.js';

const tab = useTab();

async function showBox(attributes = '', around = '') {
  await tab.show(`<StackPanel x:Name="Root" ${around}><NumberBox x:Name="Box" ${attributes}/>
    <TextBlock Text="Order" AutomationProperties.HeadingLevel="Level1"/><Button Content="Next"/></StackPanel>`);
  await tab.run(() => {
    ui.Root.dataContext = window.model = x.observable({ count: 1 });
    listen('Box', 'valueChanged', ({ oldValue, newValue }) => `${oldValue} ${newValue}`);
    ui.Box.focus();
  });
}

async function enter(text, key = 'Enter') {
  await tab.press('Control+a', 'Delete');
  await tab.page.keyboard.type(text);
  await tab.press(key);
}

/** The value, and what the user sees. */
const shown = () => tab.run(() => [ui.Box.value, ui.Box.$visual.node.querySelector('input').value]);

it('takes what is typed on Enter or on leaving, within its range, and gives it to a binding', async () => {
  await showBox('Value="{Binding count, Mode=TwoWay}" Maximum="10"');
  await enter('2.50');
  expect(await shown()).toEqual([2.5, '2.5']);
  await enter('99', 'Tab');
  expect([await shown(), await tab.run(() => model.count)]).toEqual([[10, '10'], 10]);
  expect(await tab.heard()).toEqual(['Box.valueChanged 1 2.5', 'Box.valueChanged 2.5 10']);
});

it('overwrites bad input, goes back on Escape, and is NaN when empty', async () => {
  await showBox('Value="3"');
  await enter('1+1');
  expect(await shown()).toEqual([3, '3']);
  await enter('7', 'Escape');
  expect(await shown()).toEqual([3, '3']);
  await enter('');
  expect(await shown()).toEqual([NaN, '']);
});

it('leaves bad input and values out of range alone when validation is off', async () => {
  await showBox('ValidationMode="Disabled" Maximum="5"');
  await enter('9');
  await enter('abc');
  expect(await shown()).toEqual([9, 'abc']);
});

it('works out expressions, in the language around it', async () => {
  await showBox('Value="0.5" AcceptsExpression="True"', 'Language="de"');
  expect(await shown()).toEqual([0.5, '0,5']);
  await enter('(1.000 + 0,5) * 3');
  expect(await shown()).toEqual([3001.5, '3001,5']);
});

it('keeps its value exact under a formatter that rounds', async () => {
  await showBox('Value="1.26"');
  await tab.run(
    () => void (ui.Box.numberFormatter = { formatDouble: (n) => n.toFixed(1), parseDouble: Number }),
  );
  await tab.press('Enter', 'Tab');
  expect(await shown()).toEqual([1.26, '1.3']);
});

it('steps by keys with no drift, and wraps', async () => {
  await showBox('Value="0.3" SmallChange="0.1" Minimum="0" Maximum="20" IsWrapEnabled="True"');
  await tab.press('ArrowDown', 'ArrowDown', 'ArrowDown');
  expect(await shown()).toEqual([0, '0']);
  await tab.press('ArrowDown', 'PageDown');
  expect(await shown()).toEqual([10, '10']);
});

it('steps by a tap, and again and again while a button is held, up to its maximum', async () => {
  await showBox('Value="1" Maximum="5" SpinButtonPlacementMode="Inline"');
  await tab.page.touchscreen.tap(380, 16);
  expect(await shown()).toEqual([0, '0']);
  await tab.page.mouse.move(346, 16);
  await tab.page.mouse.down();
  await tab.until(() => ui.Box.value).toBe(5);
  await tab.page.mouse.up();
  await tab.page.mouse.click(380, 16);
  await tab.page.mouse.click(346, 16);
  expect(await tab.heard()).toHaveLength(8);
  expect(await tab.run(() => activeNode().localName)).toBe('input');
});

it('is a spin button that its header names', async () => {
  await showBox('Header="Count" Value="2" Minimum="0" SpinButtonPlacementMode="Inline"');
  const field = tab.page.getByRole('spinbutton', { name: 'Count' });
  expect([await field.getAttribute('aria-valuenow'), await field.getAttribute('inputmode')]).toEqual([
    '2',
    'decimal',
  ]);
  expect(await violationsIn(tab)).toEqual([]);
});
