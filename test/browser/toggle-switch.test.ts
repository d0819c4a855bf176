import { expect, it } from 'vitest';
import { useTab } from '../support/browser.js';

const tab = useTab();

async function showSwitch(attributes = '') {
  await tab.show(`<Canvas><ToggleSwitch x:Name="Wifi" ${attributes}/></Canvas>`);
  await tab.run(() => listen('Wifi', 'toggled', (_, sender) => sender.isOn));
}

it('toggles once for the mouse, a finger and Space', async () => {
  await showSwitch();
  await tab.page.mouse.click(20, 20);
  await tab.page.touchscreen.tap(20, 20);
  await tab.press('Space', 'Enter');
  expect(await tab.heard()).toEqual(['Wifi.toggled true', 'Wifi.toggled false', 'Wifi.toggled true']);
});

it('ends on the side that it is dragged to', async () => {
  await showSwitch();
  await tab.swipe([10, 20], [40, 0]);
  await tab.swipe([10, 20], [40, 0]);
  await tab.until(() => log).toEqual(['Wifi.toggled true']);
});

it('is a switch that its header names', async () => {
  await showSwitch('Header="Wi-Fi" IsOn="True"');
  expect(await tab.page.locator('main').ariaSnapshot()).toContain('switch "Wi-Fi" [checked]');
});
