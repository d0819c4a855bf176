import { expect, it } from 'vitest';
import { useTab } from '../support/browser.js';
import { violationsIn } from '../support/violations.js';

const tab = useTab();

async function showBox(attributes = '') {
  await tab.show(
    `<StackPanel x:Name="Root"><PasswordBox x:Name="Box" ${attributes}/><Button Content="Next"/><TextBlock Text="Sign in" AutomationProperties.HeadingLevel="Level1"/></StackPanel>`,
  );
  await tab.run(() => {
    ui.Root.dataContext = window.model = x.observable({ secret: '' });
    ui.Box.focus();
  });
}

const type = (text) => tab.page.keyboard.type(text);
const isMasked = () => tab.run(() => ui.Box.$visual.control.type === 'password');

async function isMaskedWhileHeld() {
  await isMasked();
  await tab.page.mouse.move(385, 16);
  await tab.page.mouse.down();
  const masked = await isMasked();
  await tab.page.mouse.up();
  return masked;
}

it('masks what is typed, gives it to a binding at once, and keeps it out of the markup', async () => {
  await showBox('Password="{Binding secret, Mode=TwoWay}" MaxLength="4"');
  await tab.run(() => listen('Box', 'passwordChanged', (_, box) => box.password));
  await type('zq123');
  expect([await isMasked(), await tab.run(() => model.secret)]).toEqual([true, 'zq12']);
  expect((await tab.heard()).at(-1)).toBe('Box.passwordChanged zq12');
  expect(await tab.run(() => ui.Root.$visual.node.outerHTML)).not.toContain('zq');
});

it('reveals only while its button is held, and typing goes on where it was', async () => {
  await showBox();
  await type('ab');
  expect([await isMaskedWhileHeld(), await isMasked()]).toEqual([false, true]);
  await type('c');
  expect(await tab.run(() => ui.Box.password)).toBe('abc');
});

it('reveals while Alt+F8 is held', async () => {
  await showBox();
  await type('ab');
  for (const key of ['Alt', 'F8']) await tab.page.keyboard.down(key);
  expect(await isMasked()).toBe(false);
  for (const key of ['F8', 'Alt']) await tab.page.keyboard.up(key);
  expect(await isMasked()).toBe(true);
});

it('offers no peek at a password from code or from an earlier visit', async () => {
  await showBox('Password="saved"');
  await type('a');
  expect(await isMaskedWhileHeld()).toBe(true);
  await tab.press('Control+a', 'Delete', 'b', 'Tab', 'Shift+Tab', 'End', 'c');
  expect(await isMaskedWhileHeld()).toBe(true);
});

it('follows PasswordRevealMode', async () => {
  await showBox('PasswordRevealMode="Hidden"');
  await type('a');
  expect(await isMaskedWhileHeld()).toBe(true);
  await tab.run(() => void (ui.Box.passwordRevealMode = 'Visible'));
  expect(await isMasked()).toBe(false);
});

it('gives axe-core nothing to find', async () => {
  await showBox('Header="Password" Description="Eight letters"');
  await type('a');
  expect(await violationsIn(tab)).toEqual([]);
});
